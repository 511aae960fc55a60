"""A light rail vehicle's ATP, its failures and its drivers, and the evacuation of the control centre."""

from math import inf

from msgspec.structs import replace

from togvej.layout.graph import Limit
from togvej.layout.lineside import is_an_exit
from togvej.layout.paths import shared_length
from togvej.operations import sites, terms
from togvej.operations.acts import centre, driver, ici, trams
from togvej.operations.acts.base import Act, TrainAct, TrainMessage
from togvej.operations.terms import Cap, Restraint
from togvej.reasons import Reason, Why, reason
from togvej.simulation import calls
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.effects import failed_trains, isolations
from togvej.simulation.effects.registry import completes, effect, footplate_of, rejects
from togvej.simulation.faults import ailments, defects
from togvej.simulation.faults.kinds.trains import DeadManFault, OnboardFault, PantographFault, RadioFault
from togvej.simulation.lineside import service
from togvej.simulation.world import World
from togvej.units import KMH

FITTER_ON_THE_LINE = 1800.0
"""Assumed: seconds until a fitter has come to a train, and mended it."""

AboutOne = TrainAct | TrainMessage


def _of(world: World, act: AboutOne) -> Duty:
    return world.duty_by_number[act.train]


@effect(trams.AcknowledgeAtp)
def acknowledge(world: World, act: AboutOne) -> None:
    footplate_of(world, act).unacknowledged = False


@rejects(trams.CutIn)
def it_will_not_start(world: World, act: AboutOne) -> Reason | None:
    duty = _of(world, act)
    if duty.moving:
        return reason(Why.NOT_STANDING, train=act.train)
    return reason(Why.ATP_FAILED, train=act.train) if duty.suffers(OnboardFault) else None


@effect(trams.CutIn)
def cut_in(world: World, act: AboutOne) -> None:
    duty = _of(world, act)
    if duty.cut_out:
        duty.cut_out, duty.may_cut_out, footplate_of(world, act).until_balise = False, False, Cap.START_UP
        world.soon(Task.DRIVE, duty)


@effect(trams.TakeSecondPerson, trams.ChangePantograph)
def make_do(world: World, act: AboutOne) -> None:
    duty, kind = _of(world, act), DeadManFault if isinstance(act, trams.TakeSecondPerson) else PantographFault
    if kind is PantographFault:
        isolations.set_pantographs(world, duty, up=True)
    ailments.cease(world, duty, [ailment for ailment in duty.ailments if isinstance(ailment.fault, kind)])


@effect(trams.ReportWireFault, trams.DeclareFailed)
def wait_for_leave(world: World, act: AboutOne) -> None:
    failed_trains.hold_as_failed(world, _of(world, act))


@effect(trams.OrderSharpLookout)
def keep_a_sharp_lookout(world: World, act: trams.OrderSharpLookout) -> None:
    duty, now, routes = _of(world, act), world.agenda.now, world.seen().way_to(act.train, act.to)
    front, most = duty.train.front(now), world.rules.speed(Cap.SHARP_LOOKOUT, now, [routes[0].path[0].track])
    limit = Limit(front, front + sum(route.length for route in routes), min(most, (act.speed or inf) * KMH))
    footplate_of(world, act).zones.append((limit, Cap.SHARP_LOOKOUT))
    world.soon(Task.DRIVE, duty)


@effect(trams.OrderStopAndLook)
def stop_and_look(world: World, act: trams.OrderStopAndLook) -> None:
    footplate_of(world, act).look_at = sites.ground_of(terms.place(act.section), world.scenario.layout)
    world.soon(Task.DRIVE, _of(world, act))


@effect(driver.ReportBack)
def report_back(world: World, act: AboutOne) -> None:
    """A driver who has stopped to look sends away whoever is still there."""
    duty = _of(world, act)
    if duty.footplate and duty.footplate.look_at:
        ground, duty.footplate.look_at = duty.footplate.look_at, ()
        there = [one for one in world.monitor.presences if one.kind == "people" and shared_length(one.path, ground)]
        defects.take_away(world, there)
        world.soon(Task.DRIVE, duty)


@effect(trams.HoldPassengers)
def hold_passengers(world: World, act: AboutOne) -> None:
    footplate_of(world, act).passengers_held = True


@effect(trams.SendFitter)
def send_fitter(world: World, act: AboutOne) -> None:
    world.agenda.set(Task.MEND, _of(world, act), world.agenda.now + FITTER_ON_THE_LINE)


@completes(trams.ReportReadyToTow)
def with_the_speed(world: World, report: trams.ReportReadyToTow) -> Act:
    towed = footplate_of(world, report).towed
    speed = round(world.rules.speed(towed, world.agenda.now, []) / KMH, 3) if towed else None
    return replace(report, speed=report.speed or speed)


@effect(trams.ReportReadyToTow)
def note_ready(world: World, act: AboutOne) -> None:
    duty = _of(world, act)
    duty.restraints -= {Restraint.FAULT, Restraint.NOT_READY, Restraint.DEFECTIVE}
    world.desk.failed.discard(act.train)


@effect(trams.TakeOutOfService)
def take_out_of_service(world: World, act: trams.TakeOutOfService) -> None:
    duty, footplate = _of(world, act), footplate_of(world, act)
    calls.withdraw_later_trips(duty)
    duty.journey.leaves = True
    if not act.after_trip:
        footplate.ends_at_next_station = "withdrawn"
        service.hold_if_due(world, duty, footplate)


@rejects(trams.ReportArrivedWhole)
def it_is_not_in(world: World, act: AboutOne) -> Reason | None:
    duty = _of(world, act)
    unprepared = Restraint.NOT_READY in duty.restraints and not duty.moving
    return None if duty.at_platform or unprepared else reason(Why.NOT_AT_PLATFORM, train=act.train)


@effect(trams.ReportArrivedWhole)
def withdraw(world: World, act: AboutOne) -> None:
    duty = _of(world, act)
    world.desk.halted.pop(act.train, None)
    world.desk.failed.discard(act.train)
    calls.close_trip(world, duty)
    calls.withdraw_trips(duty)
    calls.take_off(world, duty)


@effect(trams.PermitParking)
def permit_parking(world: World, act: AboutOne) -> None:
    footplate_of(world, act).may_park = True


@effect(trams.TakePilot)
def take_pilot(world: World, act: trams.TakePilot) -> None:
    footplate_of(world, act).pilot = act.person


@effect(ici.HandOverForm)
def hand_over(world: World, act: AboutOne) -> None:
    duty = _of(world, act)
    if duty.footplate:
        duty.train.told, duty.footplate.notes = duty.footplate.notes | duty.train.told, {}
        world.soon(Task.DRIVE, duty)


@effect(centre.HoldExits, centre.ReleaseExits)
def hold_exits(world: World, act: Act) -> None:
    exits = [signal for signal in world.scenario.layout.markers.values() if is_an_exit(signal)]
    world.interlocking.signals.held = set(exits if isinstance(act, centre.HoldExits) else ())
    defects.look_at_signals(world, exits)


@effect(centre.AnnounceEvacuation)
def stop_the_service(world: World, _: Act) -> None:
    world.desk.centre = "leaving"
    for duty in world.duty_of.values():
        if duty.footplate and not duty.suffers(RadioFault) and not duty.finished:
            duty.footplate.ends_at_next_station = duty.footplate.ends_at_next_station or "held"
            service.hold_if_due(world, duty, duty.footplate)


@effect(centre.LeaveCentre)
def leave_the_centre(world: World, _: Act) -> None:
    world.desk.centre = "empty"


@rejects(centre.ReturnToCentre)
def it_is_not_safe(world: World, _: Act) -> Reason | None:
    return None if world.desk.centre_is_safe else reason(Why.CENTRE_EMPTY)


@effect(centre.ReturnToCentre)
def return_to_the_centre(world: World, _: Act) -> None:
    world.desk.centre = "manned"
    for duty in world.duty_of.values():
        if (
            duty.footplate
            and duty.footplate.ends_at_next_station == "held"
            and duty.train.number not in world.desk.halted
        ):
            duty.footplate.ends_at_next_station = None
