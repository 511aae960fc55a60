"""Stopping and starting a train, from the screen or from the cab."""

from togvej.operations import terms
from togvej.operations.acts import driver, others, roads, signaller, trams
from togvej.operations.acts.base import TrainAct
from togvej.operations.terms import Cap, Restraint
from togvej.reasons import Reason, Why, reason
from togvej.simulation import dispatch, driving, milestones
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.effects.registry import effect, rejects
from togvej.simulation.faults import defects
from togvej.simulation.faults.kinds.track import PersonOnTrack, TrackDefect
from togvej.simulation.faults.kinds.trains import (
    BellFault,
    Derailment,
    DisplayFault,
    HornFault,
    OnboardFault,
    PantographFault,
)
from togvej.simulation.lineside import running, service
from togvej.simulation.permission import set_mode
from togvej.simulation.staff import lookout
from togvej.simulation.staff.cabs import caps_called_for, road_ahead
from togvej.simulation.world import World
from togvej.trains.train import Mode
from togvej.units import KMH


@rejects(signaller.StopOrder)
def only_a_supervised_train_is_reached(world: World, act: TrainAct) -> Reason | None:
    """ORS Def.48."""
    train = world.duty_by_number[act.train].train
    return None if train.mode.supervised and train.reports else reason(Why.NOT_SUPERVISED, train=act.train)


@effect(signaller.StopOrder)
def stop_order(world: World, act: TrainAct) -> None:
    duty = world.duty_by_number[act.train]
    duty.stop_order = True
    driving.emergency_stop(world, duty)


@rejects(signaller.CancelStopOrder)
def there_is_no_stop_order(world: World, act: TrainAct) -> Reason | None:
    return None if world.duty_by_number[act.train].stop_order else reason(Why.NO_STOP_ORDER, train=act.train)


@effect(signaller.CancelStopOrder)
def cancel_stop_order(world: World, act: TrainAct) -> None:
    duty = world.duty_by_number[act.train]
    duty.stop_order, duty.may_release_brake = False, True
    world.soon(Task.DRIVE, duty)


@rejects(signaller.ReleaseBrake)
def brake_cannot_be_released(world: World, act: TrainAct) -> Reason | None:
    duty = world.duty_by_number[act.train]
    if duty.moving:
        return reason(Why.NOT_STANDING, train=act.train)
    if duty.footplate and duty.suffers(OnboardFault) and Restraint.FAULT in duty.restraints:
        return reason(Why.ATP_FAILED, train=act.train)
    return reason(Why.STOP_ORDER, train=act.train) if duty.stop_order else None


@effect(signaller.ReleaseBrake)
def release_brake(world: World, act: TrainAct) -> None:
    milestones.release_brake(world, world.duty_by_number[act.train])


@rejects(signaller.PermitCm, driver.ConfirmCm)
def cm_cannot_be_had(world: World, act: TrainAct) -> Reason | None:
    train = world.duty_by_number[act.train].train
    return reason(Why.NOT_SUPERVISED, train=act.train) if train.mode is Mode.RM or not train.reports else None


@effect(signaller.PermitCm, driver.ConfirmCm)
def change_to_cm(world: World, act: TrainAct) -> None:
    duty = world.duty_by_number[act.train]
    duty.cm_permitted = True
    if Restraint.SPLITTING in duty.restraints:
        set_mode(world, duty, Mode.CM)
    world.soon(Task.DRIVE, duty)


@rejects(driver.ConfirmRm40)
def not_in_rm(world: World, act: TrainAct) -> Reason | None:
    return None if world.duty_by_number[act.train].train.mode is Mode.RM else reason(Why.NOT_IN_RM, train=act.train)


@effect(driver.ConfirmRm40)
def confirm_rm40(world: World, act: TrainAct) -> None:
    duty = world.duty_by_number[act.train]
    duty.rm40 = True
    driving.drive(world, duty)


@effect(driver.Drive)
def take_the_controller(world: World, act: driver.Drive) -> None:
    """To touch the controller takes a train from AM to SM (ORS Def.2)."""
    duty = world.duty_by_number[act.train]
    duty.driver_speed, duty.effort = act.speed * KMH, None
    if duty.train.mode is Mode.AM:
        duty.train.mode = Mode.SM
    driving.drive(world, duty)


@effect(driver.SetController)
def set_controller(world: World, act: driver.SetController) -> None:
    duty = world.duty_by_number[act.train]
    driving.hold_controller(duty, act.percent / 100)
    driving.drive(world, duty)


@rejects(driver.DriveAsPermitted)
def still_too_fast(world: World, act: TrainAct) -> Reason | None:
    duty = world.duty_by_number[act.train]
    if duty.seated and not duty.train.mode.supervised:
        return reason(Why.NOT_SUPERVISED, train=act.train)
    too_fast = duty.driver_speed is not None and driving.is_above_permitted(world, duty)
    return reason(Why.ABOVE_PERMITTED, train=act.train) if too_fast else None


@effect(driver.DriveAsPermitted)
def hand_back(world: World, act: TrainAct) -> None:
    duty = world.duty_by_number[act.train]
    driving.let_go(world, duty)
    driving.drive(world, duty)


@effect(driver.SlowDown)
def slow_down(world: World, act: TrainAct) -> None:
    duty = world.duty_by_number[act.train]
    duty.caps.update(cap for cap in caps_called_for(world, duty) if cap in (Cap.NO_HORN, Cap.EMERGENCY_CALL))
    if duty.driver_speed is not None:
        duty.driver_speed = min(duty.driver_speed, driving.top_speed(world, duty))
    driving.drive(world, duty)


@effect(others.GiveDangerSignal)
def show_danger(world: World, act: TrainAct) -> None:
    """The driver stops, and waits for the signaller's word."""
    tell_to_stop(world, signaller.OrderStop(train=act.train))


@effect(signaller.OrderStop)
def tell_to_stop(world: World, act: signaller.OrderStop) -> None:
    world.duty_by_number[act.train].told_to_stop = True
    world.desk.halted[act.train] = terms.train(act.train)


@effect(driver.StopTrain)
def stop_train(world: World, act: TrainAct) -> None:
    duty = world.duty_by_number[act.train]
    if duty.shunted and not (duty.told_to_stop or duty.sights):
        duty.restraints.add(Restraint.SHUNT_STOPPED)
    elif _stops_for_its_own_fault(duty):
        duty.restraints |= {Restraint.FAULT, Restraint.TOLD_TO_STOP} if duty.told_to_stop else {Restraint.FAULT}
    elif duty.seated and not (duty.told_to_stop or duty.sights):
        # With no danger to report, there is nobody's word to wait for.
        driving.hold_controller(duty, -duty.train.stock.emergency_braking / duty.train.stock.braking)
    else:
        duty.restraints.add(Restraint.TOLD_TO_STOP if duty.told_to_stop else Restraint.DANGER)
    if duty.sights:
        duty.restraints.add(Restraint.DANGER)
    driving.drive(world, duty)


def _stops_for_its_own_fault(duty: Duty) -> bool:
    """Not for one that has been dealt with already, as nobody would then let it go on."""
    if duty.footplate:
        return duty.suffers(PantographFault)
    if duty.unit:
        return duty.unit.alarm or (duty.suffers(OnboardFault, DisplayFault) and not duty.cut_out)
    return any(isinstance(ailment.fault, DisplayFault) and not ailment.examined for ailment in duty.ailments)


@effect(driver.SoundHorn, roads.RingBell)
def sound_horn(world: World, act: TrainAct) -> None:
    duty = world.duty_by_number[act.train]
    works = not duty.suffers(BellFault if isinstance(act, roads.RingBell) else HornFault)
    in_sight = [sight.at for sight in duty.sights] if works else []
    ahead = road_ahead(world, duty)
    # A bell is not enough where nobody has stopped the road traffic, unless there is no horn.
    if (
        duty.footplate
        and ahead
        and works
        and (ahead.too_near or running.is_at_its_halt(duty, duty.footplate, world.agenda.now))
        and (isinstance(act, driver.SoundHorn) or ahead.traffic_stopped or duty.suffers(HornFault))
    ):
        duty.footplate.warned = ahead.road
    for defect in list(world.defects):
        if isinstance(defect.fault, PersonOnTrack) and defect.fault.heeds_horn and defect.fault.at in in_sight:
            defects.cease(world, defect)


@effect(signaller.PermitOnward)
def permit_onward(world: World, act: signaller.PermitOnward) -> None:
    duty = world.duty_by_number[act.train]
    duty.restraints -= {Restraint.DANGER, Restraint.TOLD_TO_STOP, Restraint.FAILED}
    if footplate := duty.footplate:
        footplate.awaits_word, footplate.look_at = False, ()
        footplate.ends_at_next_station = (
            None if footplate.ends_at_next_station == "held" else footplate.ends_at_next_station
        )
    duty.sights, duty.told_to_stop = [sight for sight in duty.sights if not sight.reported], False
    duty.seen.clear()
    world.desk.halted.pop(act.train, None)
    if duty.footplate:
        if not duty.shunted and defects.lie_ahead(world, duty):
            # The word to go on is no leave to pass faulty points, so the driver will have to ask for that.
            dispatch.give_up_routes(world, duty)
        service.hold_if_due(world, duty, duty.footplate)
    world.soon(Task.DRIVE, duty)


@rejects(driver.DriveOn)
def it_has_no_power(world: World, act: TrainAct) -> Reason | None:
    duty = world.duty_by_number[act.train]
    if duty.powerless:
        return reason(Why.NO_POWER, train=act.train)
    return reason(Why.CANNOT_MOVE, train=act.train) if duty.immobile and not duty.suffers(Derailment) else None


@effect(driver.DriveOn)
def drive_on(world: World, act: TrainAct) -> None:
    """A derailed train gets nowhere, and tears up the track in trying."""
    duty = world.duty_by_number[act.train]
    train = duty.train
    if duty.suffers(Derailment):
        defects.arise(world, TrackDefect(at=lookout.position_of(train.head(world.agenda.now))))
        return
    duty.restraints.clear()
    duty.sights, duty.stay_order, duty.told_to_stop = [], False, False
    if duty.footplate:
        duty.footplate.awaits_word, duty.footplate.ends_at_next_station = False, None
        milestones.release_brake(world, duty)
    world.soon(Task.DRIVE, duty)


@rejects(signaller.AskToObserve, trams.OrderSharpLookout)
def nothing_to_observe(world: World, act: signaller.AskToObserve) -> Reason | None:
    return None if world.seen().way_to(act.train, act.to) else reason(Why.NOT_AHEAD, train=act.train, end=act.to)


@effect(signaller.AskToObserve)
def observe(world: World, act: signaller.AskToObserve) -> None:
    duty = world.duty_by_number[act.train]
    length = sum(route.length for route in world.seen().way_to(act.train, act.to))
    duty.observing_until = duty.train.front(world.agenda.now) + length
    duty.caps.add(Cap.ON_SIGHT)
    driving.drive(world, duty)
