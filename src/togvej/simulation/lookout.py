"""What a driver sees from the cab, or feels from the track."""

from math import isfinite

from togvej.layout.graph import Spot
from togvej.layout.spec import Position
from togvej.operations.cab import Sight
from togvej.operations.terms import Danger, Sign
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.hazards import Presence
from togvej.simulation.world import World
from togvej.units import EPSILON

SIGHTING_DISTANCE = 300.0
"""Assumed, in metres."""

WORSENING = 120.0
"""Assumed: a track defect becomes unsafe this many seconds after a train first strikes it."""

_DANGERS = {"obstacle": Danger.OBSTACLE, "trespasser": Danger.PERSON, "defect": Danger.TRACK_DEFECT}


def position_of(spot: Spot) -> Position:
    return Position(spot.track.id, round(spot.offset, 1))


def look_ahead(world: World, duty: Duty) -> None:
    nearest = min((at for at, _ in _coming(world, duty)), default=None)
    if nearest is None:
        world.agenda.cancel(Task.SIGHT, duty)
    else:
        front = duty.train.front(world.agenda.now)
        world.agenda.set(Task.SIGHT, duty, duty.train.profile.time_at(nearest) if nearest > front else world.agenda.now)


def catch_sight(world: World, duty: Duty) -> None:
    if not duty.on_layout:
        return
    now = world.agenda.now
    for at, presence in _coming(world, duty):
        if at <= duty.train.front(now) + 0.01:
            duty.seen.add(presence)
            duty.sights.append(Sight(_DANGERS[presence.kind], position_of(presence.path[0].first)))
            world.sign_on(duty, Sign.SIGHTING)
            if presence.kind == "defect":
                presence.unsafe_from = now + WORSENING
                rouse(world)
    look_ahead(world, duty)


def rouse(world: World) -> None:
    """Something has come on to the track or left it. This is rare enough for every train to be looked at."""
    for train, duty in world.duty_of.items():
        world.watch(train)
        look_ahead(world, duty)
        if duty.order or duty.observing_until is not None:
            world.soon(Task.DRIVE, duty)


def _coming(world: World, duty: Duty) -> list[tuple[float, Presence]]:
    """Where the front will be when the driver notices each thing. A known defect is no news."""
    train, found = duty.train, []
    for presence in world.monitor.presences:
        felt = presence.kind == "defect"
        if presence.kind in _DANGERS and presence not in duty.seen and not (felt and isfinite(presence.unsafe_from)):
            contact = train.way.first_contact(presence.path, train.front(world.agenda.now))
            if (
                contact is not None
                and (at := contact - (0 if felt else SIGHTING_DISTANCE)) < train.profile.end - EPSILON
            ):
                found.append((at, presence))
    return found
