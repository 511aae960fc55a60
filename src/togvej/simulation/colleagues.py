"""Simulated staff. They do the steps that are due to their roles, and never one that draws an objection."""

from togvej.operations.procedures import Case, Due, Force, Situation
from togvej.operations.terms import Role
from togvej.simulation import acting, cases
from togvej.simulation.agenda import Task
from togvej.simulation.world import World

GLANCE, LONGEST_GLANCE = 2.0, 600.0
"""Seconds between looks at a case that waits for the railway. They grow longer while nothing at all happens."""

_AT_A_DESK = (Role.SIGNALLER, Role.MAINTENANCE_COORDINATOR)
"""One person fills each of these roles. Of the others there are as many as are needed."""


def review(world: World, case: Case) -> None:
    now, seen = world.agenda.now, cases.situation(world, case)
    cases.bring_up_to_date(world, seen)
    if all(entry.step.starts for entry in case.due) and cases.is_over(world, case):
        cases.close(world, case)
        return
    quiet = now - world.events[-1].milliseconds / 1000
    times = [now + min(max(GLANCE, quiet / 4), LONGEST_GLANCE)]
    for entry, since in list(case.due.items()):
        step = entry.step
        if step.force is Force.MUST and entry not in case.omitted:
            times.append(since + step.within)
        if step.role and step.role not in world.scenario.play and step.clause not in world.lapses:
            ready = max(since, 0.0 if step.urgent else world.free_at.get(_person(world, step.role), 0.0)) + step.takes
            if ready > now:
                times.append(ready)
            elif _do(world, seen, entry):
                return
    world.agenda.set(Task.REVIEW, case, min(times))


def _do(world: World, seen: Situation, entry: Due) -> bool:
    step = entry.step
    act = seen.turned_to(entry.about).act_for(step)
    if act is None or not acting.attempt(world, act):
        return False
    if act.role in _AT_A_DESK and not step.urgent:
        world.free_at[_person(world, act.role)] = world.agenda.now
    return True


def _person(world: World, role: Role) -> str:
    return next((post.person for post in world.desk.roster if post.role is role), role)
