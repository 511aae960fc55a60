"""What happens as a train on a main line comes under another system, centre, zone or traction current."""

from togvej.layout.graph import TUNNEL, Track
from togvej.operations.knowledge.border import Entrant
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.terms import Cap, Role, Sign
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.faults import ailments
from togvej.simulation.faults.kinds.trains import DetectorAlarm, Fire, TractionFault
from togvej.simulation.lineside.wayside import Boundary
from togvej.simulation.world import World

TO_CHANGE_CURRENT = 60.0
"""Assumed: seconds after the neutral section at which a train that is still set for the old current trips."""


def cross(world: World, duty: Duty, footplate: Footplate, boundary: Boundary) -> None:
    before, after = boundary
    if before.signalling != after.signalling and footplate.under_etcs != (after.signalling == "etcs"):
        _change_level(world, duty, footplate, before)
    if before.centre != after.centre and _needs_retuning(duty):
        footplate.off_the_net = True
        world.sign_on(duty, Sign.RADIO_CHANGE_DUE)
    if before.current != after.current and None not in (before.current, after.current) and duty.train.stock.electric:
        _change_current(world, duty, footplate, after)
    if after.zone and after.zone != before.zone:
        _enter(world, duty, footplate, boundary, after.zone)
    world.soon(Task.DRIVE, duty)


def trip_unless_changed(world: World, duty: Duty) -> None:
    if duty.on_layout and duty.footplate and duty.footplate.breaker_closed:
        duty.footplate.breaker_closed = False
        ailments.arise(world, TractionFault(train=duty.train.number, outcome="cured"))


def _change_level(world: World, duty: Duty, footplate: Footplate, left: Track) -> None:
    """It changes by itself, unless the two systems have no link."""
    if not any(marker.unlinked for facing in left.markers for marker in facing):
        footplate.under_etcs = not footplate.under_etcs
        world.log("level", duty.train.number, "2" if footplate.under_etcs else "ATC")


def _needs_retuning(duty: Duty) -> bool:
    """Line radio is retuned by balises, which only a working ATC reads."""
    radio = duty.train.stock.radio
    return radio in ("gsm_r_manual", "str_manual") or (radio == "str" and duty.cut_out)


def _change_current(world: World, duty: Duty, footplate: Footplate, track: Track) -> None:
    """Simulated drivers do it without its being recorded as an act."""
    world.log("current", duty.train.number, track.current or "")
    if duty.seated or Role.DRIVER in world.scenario.play:
        footplate.breaker_closed = True
        world.sign_on(duty, Sign.CURRENT_CHANGE_DUE)
        world.agenda.set(Task.BREAKER, duty, world.agenda.now + TO_CHANGE_CURRENT)


def _enter(world: World, duty: Duty, footplate: Footplate, boundary: Boundary, zone: str) -> None:
    train, border, track = duty.train, world.desk.border, boundary.after
    entrant = Entrant(train.number, Role(boundary.before.centre), world.agenda.now)
    border.entered[zone, track.number] = (entrant, *border.entered.get((zone, track.number), ())[:1])
    if footplate.cautions.get(zone) is Cap.ON_SIGHT:
        border.unproved.discard((zone, track.number))
    if zone == TUNNEL:
        for hazard in world.monitor.front_in_tunnel(train, track, world.agenda.now):
            world.report(hazard)
        if duty.suffers(DetectorAlarm) and not duty.suffers(Fire):
            ailments.arise(world, Fire(train=train.number))
