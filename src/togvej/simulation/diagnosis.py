"""Which trains are stuck when a run ends, and why. One that is merely still on its way is not."""

from togvej.layout.graph import Junction, Marker, Road, Section
from togvej.operations import approach, terms
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.terms import Restraint
from togvej.reasons import Reason, Why, reason
from togvej.signalling import cbtc
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.lineside import roads
from togvej.simulation.staff import acting, cases, screening
from togvej.simulation.world import World
from togvej.trains.train import Mode, Train
from togvej.units import EPSILON

_RESTRAINTS = {
    Restraint.FAULT: Why.BEING_EXAMINED,
    Restraint.NOT_READY: Why.NOT_READY,
    Restraint.DEFECTIVE: Why.DEFECTIVE,
    Restraint.NO_RUN: Why.NO_RUN,
    Restraint.COUPLING: Why.AWAITS_COUPLING,
    Restraint.SPLITTING: Why.AWAITS_COUPLING,
}


def stuck_duties(world: World) -> dict[Duty, Reason]:
    """One failed train can hold up hundreds, so those that wait for no other come first."""
    waiting = {duty: wait for duty in world.duties if not duty.finished and (wait := wait_of(world, duty))}
    # A train that waits for one that can move can hope to move itself, and so can those that wait for it.
    hopeful = [duty for duty in world.duties if duty not in waiting and duty.on_layout and not duty.finished]
    waiters: dict[Duty, list[Duty]] = {}
    for duty, (_, trains) in waiting.items():
        for train in trains:
            if train in world.duty_of:
                waiters.setdefault(world.duty_of[train], []).append(duty)
    for duty in hopeful:
        hopeful += [waiter for waiter in waiters.get(duty, ()) if waiting.pop(waiter, None)]
    order = sorted(waiting, key=lambda duty: (not duty.on_layout, bool(waiting[duty][1]), duty.stopped_at))
    return {duty: _with_its_rule(world, duty, waiting[duty][0]) for duty in order}


def _with_its_rule(world: World, duty: Duty, wait: Reason) -> Reason:
    """On a main line, a train may lack its route or its shunter because the book forbids what it needs."""
    if world.rules.book.main_line is None or wait.why not in (Why.AWAITS_ROUTE, Why.AWAITS_SHUNTER):
        return wait
    own = terms.train(duty.train.number)
    acts = (
        cases.situation(world, case).turned_to(own).act_for(due.step)
        for case in world.open_cases.values()
        for due in case.due
        if due.about == own
    )
    ahead = approach.entries_ahead(world.seen(), own.id)[:1] if wait.why is Why.AWAITS_ROUTE else []
    objections = (
        *(objection for act in acts if act for objection in acting.foresee(world, act).objections),
        *(objection for entry in ahead for objection in screening.objections_to(world, entry.route)),
    )
    return next((reason(one.reason.why, **one.reason.facts, under=one.clause) for one in objections), wait)


def wait_of(world: World, duty: Duty) -> tuple[Reason, list[Train]] | None:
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
        held_by = duty.held_by
        if duty.footplate and (waits := _at_its_halt(world, duty, duty.footplate)):
            return waits, []
        if held_by and not (duty.order or duty.unit or duty.footplate):
            held_by = cbtc.authority(world.interlocking, duty.train, world.agenda.now, duty.journey.reach).held_by
        if isinstance(held_by, Train):
            return reason(Why.TRAIN_AHEAD, train=held_by.number), [held_by]
        if isinstance(held_by, Junction):
            failed = world.interlocking.points[held_by].failed
            return (reason(Why.POINTS_UNDETECTED, points=held_by.id), []) if failed else None
        if isinstance(held_by, Road) or (duty.footplate and duty.footplate.halt and duty.footplate.halt.kind == "road"):
            return None
        if isinstance(held_by, Section) and held_by in world.interlocking.disturbed:
            return reason(Why.SECTION_DISTURBED, section=held_by.id), []
        if isinstance(duty.held_by, Section):
            return reason(Why.BLOCKED, section=duty.held_by.id), []
        if duty.train.profile.end < min(duty.train.authority, duty.journey.reach) - EPSILON:
            return reason(Why.STALLED), []
    if duty.refusal is None or duty.refusal.reason.why is Why.POINTS_MOVING:
        return None
    return duty.refusal.reason, [thing for thing in duty.refusal.waits_on if isinstance(thing, Train)]


def _at_its_halt(world: World, duty: Duty, footplate: Footplate) -> Reason | None:
    """Where more than time and other trains stand in the way."""
    halt, number = footplate.halt, duty.train.number
    if halt is None:
        return None
    if isinstance(halt.what, Road) and (halt.what in footplate.doubted or not roads.answers(world, duty, halt.what)):
        return reason(Why.ROAD_OPEN, road=halt.what.id)
    if isinstance(duty.held_by, Marker):
        return reason(Why.SIGNAL_AT_STOP, signal=duty.held_by.id)
    if halt.kind == "level":
        return reason(Why.WRONG_LEVEL, train=number)
    if halt.kind in ("word", "look") or (halt.kind == "sight" and halt.what is None):
        return reason(Why.AWAITS_WORD, train=number)
    return reason(Why.ATP_FAILED, train=number) if halt.kind == "boundary" else None


def _awaits_lamps(world: World, duty: Duty) -> bool:
    """A sound panel counts from the time of departure, though the train is not yet running by it."""
    return duty.receives and (duty.train.mode is Mode.ICI or duty.ready_at > world.agenda.now)


def _own_cause(world: World, duty: Duty) -> Reason | None:
    train = duty.train
    if duty.wrecked:
        return reason(Why.WRECKED, train=train.number)
    if duty.stop_order:
        return reason(Why.STOP_ORDER, train=train.number)
    if duty.stay_order:
        return reason(Why.ORDERED_TO_STAY)
    if duty.powerless:
        return reason(Why.NO_POWER, train=train.number)
    if duty.shunted and not (duty.moving or duty.restraints or duty.ready_at > world.agenda.now):
        return reason(Why.AWAITS_SHUNTER)
    if duty.unit and not (duty.restraints or duty.shunted or duty.moving or duty.order or _awaits_lamps(world, duty)):
        return reason(Why.NO_INDICATION)
    if not train.reports and not duty.order and not duty.unit:
        return reason(Why.ONBOARD_FAILED)
    if duty.immobile or (duty.delays and not duty.moving):
        return reason(Why.CANNOT_MOVE, train=train.number)
    if Restraint.SEALED in duty.restraints:
        return reason(Why.UNDER_INVESTIGATION, site=train.number)
    if duty.restraints:
        return reason(_RESTRAINTS.get(min(duty.restraints), Why.AWAITS_WORD), train=train.number)
    if duty.marked and train.reports:
        return reason(Why.MARKED)
    if duty.moving:
        return None
    if duty.emergency_brake and not world.agenda.is_set(Task.RELEASE_BRAKE, duty):
        return reason(Why.EMERGENCY_BRAKE)
    if duty.driver_speed == 0 or (duty.effort is not None and duty.effort <= 0 and duty.ready_at <= world.agenda.now):
        return reason(Why.HELD_BY_DRIVER)
    if duty.order and not train.reports and train.profile.end >= duty.order.end - EPSILON:
        return reason(Why.END_OF_ORDER, end=duty.order.destination)
    return None
