"""Which trains are stuck when a run ends, and why. One that is merely still on its way is not."""

from togvej.layout.graph import Junction
from togvej.reasons import Reason, Why, reason
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.world import World
from togvej.trains.train import Train
from togvej.units import EPSILON


def stuck_duties(world: World) -> dict[Duty, Reason]:
    waiting = {duty: wait for duty in world.duties if not duty.finished and (wait := _wait(world, duty))}
    # A train that waits for one that can move can hope to move itself, and so can those that wait for it.
    hopeful = [duty for duty in world.duties if duty not in waiting and duty.on_layout and not duty.finished]
    waiters: dict[Duty, list[Duty]] = {}
    for duty, (_, trains) in waiting.items():
        for train in trains:
            if train in world.duty_of:
                waiters.setdefault(world.duty_of[train], []).append(duty)
    for duty in hopeful:
        hopeful += [waiter for waiter in waiters.get(duty, ()) if waiting.pop(waiter, None)]
    return {duty: why for duty, (why, _) in waiting.items()}


def _wait(world: World, duty: Duty) -> tuple[Reason, list[Train]] | None:
    """What a train is waiting for, and the trains whose moving might end the wait. None if it needs only time."""
    if duty.on_layout:
        if duty.calls_made == len(duty.result.calls):
            return None
        if own := _own_cause(world, duty):
            return own, []
        if duty.moving or duty.ready_at > world.agenda.now or world.agenda.is_set(Task.RELEASE_BRAKE, duty):
            return None
        if world.agenda.is_set(Task.RELEASE_ROUTE, duty):
            return None
        if isinstance(duty.held_by, Train):
            return reason(Why.TRAIN_AHEAD, train=duty.held_by.number), [duty.held_by]
        if isinstance(duty.held_by, Junction):
            failed = world.interlocking.points[duty.held_by].failed
            return (reason(Why.POINTS_UNDETECTED, points=duty.held_by.id), []) if failed else None
        if duty.train.profile.end < min(duty.train.authority, duty.journey.reach) - EPSILON:
            return reason(Why.STALLED), []
    if duty.refusal is None or duty.refusal.reason.why is Why.POINTS_MOVING:
        return None
    return duty.refusal.reason, [thing for thing in duty.refusal.waits_on if isinstance(thing, Train)]


def _own_cause(world: World, duty: Duty) -> Reason | None:
    train = duty.train
    if duty.wrecked:
        return reason(Why.WRECKED, train=train.number)
    if duty.stop_order:
        return reason(Why.STOP_ORDER, train=train.number)
    if duty.stay_order:
        return reason(Why.ORDERED_TO_STAY)
    if not train.reports and not duty.order:
        return reason(Why.ONBOARD_FAILED)
    if duty.moving:
        return None
    if duty.emergency_brake and not world.agenda.is_set(Task.RELEASE_BRAKE, duty):
        return reason(Why.EMERGENCY_BRAKE)
    if duty.driver_speed == 0:
        return reason(Why.HELD_BY_DRIVER)
    if duty.order and not train.reports and train.profile.end >= duty.order.end - EPSILON:
        return reason(Why.END_OF_ORDER, end=duty.order.destination)
    return None
