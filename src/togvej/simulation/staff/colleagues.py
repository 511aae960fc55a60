"""Simulated staff. They do the steps that are due to their roles, and never one that draws an objection."""

from typing import cast

from togvej.operations.acts.base import Act, Message
from togvej.operations.acts.signaller import OrderProceed
from togvej.operations.procedures import Case, Due, Force, Ring, Situation
from togvej.operations.terms import CENTRES, Role
from togvej.simulation import driving
from togvej.simulation.agenda import Task
from togvej.simulation.effects import completed
from togvej.simulation.scenario import Seating
from togvej.simulation.staff import acting, cases
from togvej.simulation.world import World

GLANCE, LONGEST_GLANCE = 2.0, 600.0
"""Seconds between looks at a case that waits for the railway. They grow longer while nothing at all happens."""

_AT_A_DESK = (*CENTRES, Role.MAINTENANCE_COORDINATOR)
"""One person fills each of these roles. Of the others there are as many as are needed."""


def review(world: World, case: Case) -> None:
    now, seen = world.agenda.now, cases.situation(world, case)
    cases.bring_up_to_date(world, seen)
    if all(entry.step.starts for entry in case.due) and cases.is_over(world, case):
        cases.close(world, case)
        return
    quiet = now - world.events[-1].milliseconds / 1000 if world.events else 0.0
    times = [now + min(max(GLANCE, quiet / 4), LONGEST_GLANCE)]
    if case.procedure.wakes and (moment := case.procedure.wakes(seen)) and moment > now:
        times.append(moment)
    for entry, since in list(case.due.items()):
        step = entry.step
        if step.force is Force.MUST and entry not in case.omitted:
            times.append(cases.open_to_do(world, case, entry) + step.within)
        if (role := seen.turned_to(entry.about).role_for(step)) and cases.is_simulated(world, case, entry, role):
            ready = max(since, 0.0 if step.urgent else world.free_at.get(_person(world, role), 0.0)) + step.takes
            if ready > now:
                times.append(ready)
            elif _do(world, seen, entry):
                return
    world.agenda.set(Task.REVIEW, case, min(times))


def change_seats(world: World, seating: Seating) -> None:
    duty = world.duty_by_number[seating.train] if seating.train else None
    (world.seated.discard if seating.vacated else world.seated.add)((seating.seat, duty))
    if duty:
        duty.seated = not seating.vacated
        if seating.vacated:
            driving.let_go(world, duty)
        world.soon(Task.DRIVE, duty)
    for case in world.open_cases.values():
        case.ringing = {due: ring for due, ring in case.ringing.items() if cases.is_simulated(world, case, due)}
    cases.look_again(world)


def act_on_cue(world: World, act: Act) -> None:
    if (
        not world.is_seated(act.role, getattr(act, "train", None))
        and acting.attempt(world, act)
        and act.role in _AT_A_DESK
    ):
        world.free_at[_person(world, act.role)] = world.agenda.now


def _do(world: World, seen: Situation, entry: Due) -> bool:
    step, ringing = entry.step, seen.case.ringing
    if ring := ringing.get(entry):
        if _needs_an_answer(world, ring.message) and acting.would_pass(world, ring.message):
            return False
        del ringing[entry]
    act = seen.turned_to(entry.about).act_for(step)
    if isinstance(act, Message) and _needs_an_answer(world, act) and acting.would_pass(world, act):
        ringing[entry] = _ring(world, act)
        return False
    if act is None or not acting.attempt(world, act):
        if isinstance(act, OrderProceed):
            cases.see_to_its_signals(world, entry.about)
        return False
    if act.role in _AT_A_DESK and not step.urgent:
        world.free_at[_person(world, act.role)] = world.agenda.now
    return True


def _needs_an_answer(world: World, message: Message) -> bool:
    return (
        bool(world.seated) and not message.urgent and world.is_seated(message.to_role, getattr(message, "train", None))
    )


def _ring(world: World, message: Message) -> Ring:
    about = world.seen().subjects_of
    for ring in world.ringing():
        same = type(ring.message) is type(message) and message.to_role is ring.message.to_role
        if same and about(ring.message) == about(message):
            return ring
    world.rings += 1
    return Ring(world.rings, world.agenda.now, cast(Message, completed(world, message)))


def _person(world: World, role: Role) -> str:
    return next((post.person for post in world.desk.roster if post.role is role), role)
