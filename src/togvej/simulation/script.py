"""Carrying out acts and faults. Equipment rejects; then the rules judge; then the act has its effect."""

from collections.abc import Callable, Iterable
from typing import Any

from togvej.operations import acts
from togvej.operations.judge import Clause, judge
from togvej.operations.view import SignallerView
from togvej.reasons import Reason, Why, reason
from togvej.simulation import driving, milestones, route_commands, train_commands
from togvej.simulation.agenda import Task
from togvej.simulation.faults import Fault, OnboardFault, PointsDetectionFault, ServiceBrakeFault
from togvej.simulation.results import Command, Outcome
from togvej.simulation.route_commands import Answer
from togvej.simulation.world import World

_HANDLERS: dict[type[acts.Act], Callable[[World, Any], Answer]] = {
    acts.SetRoute: route_commands.set_route,
    acts.ReleaseRoute: route_commands.release_route,
    acts.MovePoints: route_commands.move_points,
    acts.LockPoints: route_commands.lock_points,
    acts.UnlockPoints: route_commands.lock_points,
    acts.StopOrder: train_commands.stop_order,
    acts.CancelStopOrder: train_commands.cancel_stop_order,
    acts.ReleaseBrake: train_commands.release_brake,
    acts.PermitCm: train_commands.permit_cm,
    acts.OrderProceed: train_commands.order_proceed,
    acts.OrderStay: train_commands.order_stay,
    acts.Drive: train_commands.drive,
    acts.DriveAsPermitted: train_commands.drive_as_permitted,
    acts.ConfirmRm40: train_commands.confirm_rm40,
}


def perform(world: World, act: acts.Act, clauses: Iterable[Clause[Any]]) -> None:
    now = world.agenda.now
    answer = _absent(world, act) or _HANDLERS[type(act)](world, act)
    if isinstance(answer, Reason):
        command = Command(now, act, "rejected", rejection=answer)
    else:
        trains = {train.number: train for train in world.duty_of}
        objections = judge(clauses, act, SignallerView(world.scenario.layout, world.interlocking, trains, now))
        if_broken: Outcome = "refused" if world.scenario.mode == "guard" else "breach"
        command = Command(now, act, if_broken if objections else "done", objections)
    world.commands.append(command)
    world.log("command", act.name, command.outcome)
    if command.outcome in ("done", "breach") and not isinstance(answer, Reason):
        answer()


def strike(world: World, fault: Fault) -> None:
    world.log("fault", fault.name)
    match fault:
        case PointsDetectionFault():
            milestones.lose_detection(world, fault.points)
        case ServiceBrakeFault():
            duty = world.duty_by_number[fault.train]
            duty.intervention_faults += 1
            world.soon(Task.DRIVE, duty)
        case OnboardFault():
            duty = world.duty_by_number[fault.train]
            duty.onboard_faults += 1
            if duty.on_layout:
                duty.train.reports = False
                driving.emergency_stop(world, duty)


def repair(world: World, fault: Fault) -> None:
    """Faults are counted, so that the end of one does not hide another of the same kind."""
    world.log("repaired", fault.name)
    match fault:
        case PointsDetectionFault():
            junction = world.scenario.layout.junctions[fault.points]
            world.points_faults[fault.points] -= 1
            world.interlocking.points[junction].failed = world.points_faults[fault.points] > 0
            world.changed(junction)
        case ServiceBrakeFault():
            duty = world.duty_by_number[fault.train]
            duty.intervention_faults -= 1
            world.soon(Task.DRIVE, duty)
        case OnboardFault():
            duty = world.duty_by_number[fault.train]
            duty.onboard_faults -= 1
            if duty.on_layout and not duty.onboard_faults and not duty.wrecked:
                duty.train.reports = duty.may_release_brake = True
                world.soon(Task.DRIVE, duty)
                world.changed(duty.train)


def _absent(world: World, act: acts.Act) -> Reason | None:
    number: str | None = getattr(act, "train", None)
    if number is None:
        return None
    duty = world.duty_by_number[number]
    if not duty.on_layout or duty.train.number != number:
        return reason(Why.NOT_ON_LAYOUT, train=number)
    return reason(Why.WRECKED, train=number) if duty.wrecked else None
