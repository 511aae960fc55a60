"""The start and the end of a fault, whatever its kind."""

from math import inf

from togvej.operations import sites
from togvej.operations.acts.driver import Drive, PassEndPoint, SetController
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.terms import CENTRE, HumanError, Sign
from togvej.operations.works import Team
from togvej.reasons import Why
from togvej.simulation import calls, indications, movement, power, worksites
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.faults import ailments, defects, weather
from togvej.simulation.faults.kinds.base import Fault
from togvej.simulation.faults.kinds.general import (
    BadWeather,
    Delay,
    Lapse,
    LateDeparture,
    Mistake,
    PoorVisibility,
    SiteWideFault,
)
from togvej.simulation.faults.kinds.track import TrackFault
from togvej.simulation.faults.kinds.trains import Derailment, Impact, TrainFault
from togvej.simulation.faults.kinds.works import Fog, WorkFault
from togvej.simulation.results import FaultEvent
from togvej.simulation.staff import acting, cases, lookout
from togvej.simulation.world import World
from togvej.trains.train import Mode
from togvej.units import KMH

ONE_SPELL = 15.0
"""Assumed: seconds within which to be too fast once more is part of the same breach."""


def strike(world: World, fault: Fault) -> None:
    world.log("fault", fault.name)
    world.faults.append(FaultEvent(world.agenda.now, fault, sites.subjects_of(fault, world.scenario.layout)))
    match fault:
        case TrainFault():
            ailments.arise(world, fault)
        case WorkFault():
            worksites.upset(world, fault)
            cases.look_again(world)
        case TrackFault():
            defects.arise(world, fault)
        case SiteWideFault():
            _beset(world, fault, over=False)
        case Delay():
            world.duty_by_number[fault.train].delays += 1
        case LateDeparture():
            calls.detain(world, world.duty_by_number[fault.train], fault.seconds)
        case Mistake():
            world.arm(fault.error, world.duty_by_number[fault.train])
        case Lapse():
            world.lapses.add(fault.clause)


def end(world: World, fault: Fault) -> None:
    """It may have been mended already. Another of the same kind goes on."""
    match fault:
        case TrainFault():
            duty = world.duty_by_number[fault.train]
            ailments.cease(world, duty, [ailment for ailment in duty.ailments if ailment.fault == fault][:1])
        case WorkFault():
            worksites.upset(world, fault, over=True)
        case TrackFault():
            for defect in [defect for defect in world.defects if defect.fault == fault][:1]:
                defects.cease(world, defect)
        case SiteWideFault():
            _beset(world, fault, over=True)
        case Delay():
            _end_delay(world, world.duty_by_number[fault.train])
        case Lapse():
            world.lapses.discard(fault.clause)
    cases.look_again(world)


def _end_delay(world: World, duty: Duty) -> None:
    duty.delays -= 1
    world.changed(duty)
    if duty.on_layout:
        world.soon(Task.DRIVE, duty)
        world.changed(duty.train)


def _beset(world: World, fault: SiteWideFault, *, over: bool) -> None:
    if isinstance(fault, PoorVisibility):
        world.visibility = inf if over else fault.sight
        for team in world.desk.all(Team):
            worksites.upset(world, Fog(work=team.id, sight=fault.sight), over=over)
        lookout.rouse(world)
        cases.look_again(world)
    elif isinstance(fault, BadWeather):
        weather.change(world, fault, over=over)
    elif over:
        world.desk.centre_is_safe = True
    elif world.desk.centre == "manned":
        world.desk.centre, world.desk.centre_is_safe = "alarmed", False
        world.notice(Sign.CENTRE_ALARM, CENTRE)


def run_too_fast(world: World, duty: Duty) -> None:
    """To leave the controller where it is counts as an act, once the speed has passed a limit."""
    act: Drive | SetController
    if duty.on_layout and duty.effort is not None and duty.effort >= 0:
        act = SetController(train=duty.train.number, percent=round(duty.effort * 100))
    elif duty.on_layout and duty.effort is None and duty.driver_speed:
        act = Drive(train=duty.train.number, speed=round(duty.driver_speed / KMH, 3))
    else:
        return
    if _is_the_same_breach(world, duty, act):
        world.soon(Task.DRIVE, duty)
    else:
        acting.blunder(world, act)
    duty.too_fast_at = world.agenda.now


def _is_the_same_breach(world: World, duty: Duty, act: Drive | SetController) -> bool:
    """The supervision may bring the speed down again and again, but that is one mistake while nothing else changes."""
    own = (one for one in reversed(world.acts) if isinstance(one.act, Drive | SetController))
    last = next((one for one in own if one.subjects[0].id == act.train), None)
    if last is None or last.outcome != "breach" or world.agenda.now - max(last.time, duty.too_fast_at) > ONE_SPELL:
        return False
    return all(objection in last.objections for objection in acting.foresee(world, act).objections)


def run_past_a_halt(world: World, duty: Duty) -> None:
    if duty.on_layout:
        acting.blunder(world, PassEndPoint(train=duty.train.number))


def approach_red(world: World, duty: Duty) -> None:
    if not duty.on_layout:
        return
    misses_a_lamp = duty.unit and indications.will_miss_a_red(world, duty, duty.unit)
    if misses_a_lamp or (duty.footplate and _will_miss_a_signal(world, duty, duty.footplate)):
        run_past_a_halt(world, duty)


def _will_miss_a_signal(world: World, duty: Duty, footplate: Footplate) -> bool:
    nears_it = (
        duty.moving and duty.next_stop() is None and footplate.halt is not None and footplate.halt.kind == "signal"
    )
    return nears_it and not footplate.missed and world.errs(HumanError.OVERRUN, duty)


def come_to_harm(world: World, duty: Duty, why: Why) -> None:
    if why in (Why.TRAINS_COLLIDED, Why.BUFFER_STOP_HIT) and not duty.wrecked:
        movement.wreck(world, duty)
        ailments.arise(world, Derailment(train=duty.train.number))
    elif why in (Why.HIT_OBSTACLE, Why.HIT_PERSON):
        ailments.arise(world, Impact(train=duty.train.number, person=why is Why.HIT_PERSON))
    elif why is Why.BRIDGED:
        power.strike_earthing(world, duty)
    elif why is Why.PASSED_END and duty.driver_speed is not None and _was_meant_to_stop(duty):
        acting.blunder(world, PassEndPoint(train=duty.train.number))


def _was_meant_to_stop(duty: Duty) -> bool:
    """False once the driver has been found to run past: that is one mistake, however far the train goes."""
    if duty.unit and duty.train.mode is Mode.ICI:
        return not duty.unit.overshoot
    if duty.footplate and not duty.order:
        return not duty.footplate.missed and not duty.emergency_brake
    return duty.order is not None and duty.order.stops_at == duty.order.end
