"""Whether an exercise's goals are met."""

from togvej.formats.scenario_spec import GoalSpec
from togvej.operations import terms
from togvej.simulation.world import World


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
        times = [command.time for command in done if not goal.train or terms.train(goal.train) in command.subjects]
    return min((time for time in times if time is not None), default=None)
