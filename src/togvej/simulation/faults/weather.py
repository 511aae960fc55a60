"""Wind and snow on a bridge: what the instruments show, and what trains can really bear."""

from math import inf
from typing import get_args

from togvej.layout.graph import Path
from togvej.operations.knowledge.border import Weather
from togvej.operations.terms import CENTRE, Sign
from togvej.simulation.faults import defects
from togvej.simulation.faults.kinds.general import BadWeather
from togvej.simulation.hazards import Presence
from togvej.simulation.worksites import WIND_BUILDS
from togvej.simulation.world import World
from togvej.trains.stock import TrainKind
from togvej.trains.train import Train

_SITE = "weather"


def change(world: World, fault: BadWeather, *, over: bool) -> None:
    """Assumed: the book's table gives just what each kind of train can bear. A later fault replaces an earlier."""
    table = world.rules.book.main_line and world.rules.book.main_line.wind
    latest = next(event.fault for event in reversed(world.faults) if isinstance(event.fault, BadWeather))
    if not table or fault is not latest:
        return
    now, ground = world.agenda.now, world.scenario.layout.zone(table.zone)
    weather = Weather() if over else Weather(table.level(fault.actual, fault.effective), fault.snow)
    world.desk.border.measured = weather
    defects.remove(world, _SITE, "defect")
    committed = _committed(world, ground)
    for kind in get_args(TrainKind):
        for speed in sorted({table.speed(weather, kind), table.speed_to_get_off(weather, kind)} - {inf}):
            spared = () if speed else committed
            defects.put(
                world, Presence("defect", ground, _SITE, speed, now + WIND_BUILDS, only_for=kind, spared=spared)
            )
    world.notice(Sign.WEATHER_CHANGED, CENTRE)


def spare_the_committed(world: World) -> None:
    """A train that was let on to the bridge before its centre could have known is taken to get off it, if slowly."""
    for presence in world.monitor.presences:
        if presence.site == _SITE and not presence.speed and world.agenda.now < presence.unsafe_from:
            presence.spared = _committed(world, presence.path)


def _committed(world: World, ground: Path) -> tuple[Train, ...]:
    return tuple(train for train in world.duty_of if any(train.way.stretches_on(ground)))
