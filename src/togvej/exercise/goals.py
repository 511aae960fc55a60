"""Whose an exercise's goals are, and whether they are met."""

from collections.abc import Sequence

from togvej.formats.scenario_spec import ExerciseSpec, GoalSpec
from togvej.operations import terms
from togvej.operations.acts import ACTS
from togvej.operations.acts.base import Act
from togvej.operations.terms import CENTRES, Role
from togvej.simulation.world import World

Owners = tuple[tuple[Role, str | None], ...]
"""Seats, by role and train. A goal with none is everyone's."""


def owners_of(goal: GoalSpec, plan: ExerciseSpec, world: World) -> Owners:
    """The seats that the goal names, or else those of the exercise's that have a hand in it."""
    roles: set[Role | None]
    if goal.arrives:
        roles = {Role.SIGNALLER, Role.DRIVER, Role.SHUNTER}
    elif goal.do:
        roles = {ACTS[goal.do].role}
    else:
        roles = {step.role for one in world.rules.book.procedures if one.id == goal.procedure for step in one.steps}
    if Role.SIGNALLER in roles:
        roles.update(CENTRES)
    concerned = (seat for seat in plan.seats if seat.role in roles and _same_train(seat.train, goal.train))
    return tuple((seat.role, seat.train) for seat in goal.seats or concerned)


def own(owners: Sequence[Owners], role: Role, train: str | None) -> list[int]:
    """The places of a seat's goals in the list. A seat that no goal is meant for shares the whole team's."""
    meant = [any(one == role and _same_train(cab, train) for one, cab in seats) for seats in owners]
    return [index for index, seats in enumerate(owners) if meant[index] or not seats or not any(meant)]


def _same_train(one: str | None, other: str | None) -> bool:
    return one == other or None in (one, other)


def met_at(goal: GoalSpec, world: World) -> float | None:
    """A goal that is reached too late is not met."""
    time = reached_at(goal, world)
    return time if time is not None and time <= (goal.before or time) else None


def reached_at(goal: GoalSpec, world: World) -> float | None:
    times: list[float | None]
    if goal.arrives:
        trips = (trip for trip in world.duty_by_number[goal.train or ""].results if trip.trip.number == goal.train)
        calls = (made for trip in trips for made in trip.calls if made.call.stops)
        times = [made.arrived for made in calls if made.call.station.id == goal.arrives]
    elif goal.procedure:
        cases = (case for case in world.cases if case.procedure.id == goal.procedure and case.met)
        times = [case.closed for case in cases if goal.train in (None, case.subject.id)]
    else:
        done = (c for c in world.acts if c.act.name == goal.do and c.outcome in ("done", "breach"))
        own = (command for command in done if _is_by_the_centre_meant(command.act, goal))
        times = [command.time for command in own if not goal.train or terms.train(goal.train) in command.subjects]
    return min((time for time in times if time is not None), default=None)


def _is_by_the_centre_meant(act: Act, goal: GoalSpec) -> bool:
    """A goal for one centre is not met by the other doing the same, unless that is said to the first."""
    meant = {seat.role for seat in goal.seats if seat.role in CENTRES}
    parties = {act.role, getattr(act, "to_role", None)}.intersection(CENTRES)
    return not (meant and parties) or not meant.isdisjoint(parties)
