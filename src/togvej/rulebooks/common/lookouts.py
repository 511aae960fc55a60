"""Work on track that is in traffic, under a lookout."""

from collections.abc import Callable
from math import inf

from togvej.layout.graph import Span
from togvej.layout.paths import shared_length, spread
from togvej.operations import terms
from togvej.operations.acts import teams
from togvej.operations.acts.base import Act
from togvej.operations.judge import Rule, rule
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Condition, Procedure, Situation, Step, may, must
from togvej.operations.safety import Equipment, suits_a_lookout
from togvej.operations.terms import Sign
from togvej.operations.works import Job, Stage, Team
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import always, is_a
from togvej.rulebooks.common.worksites import before_work, job_is, time_is_up_at
from togvej.units import EPSILON, KMH

RELIEF_LEAD = 300.0
"""Assumed: seconds before the hour is up at which a lookout's relief falls due."""


TeamCheck = Callable[[Team, Job, SignallerView], Reason | None]


def under_a_lookout(check: TeamCheck) -> Rule:
    """It holds for going back on to the track too."""
    on_start = before_work(lambda work, job, seen: check(work, job, seen) if isinstance(work, Team) else None)
    return on_start._replace(acts=(teams.StartWork, teams.ResumeWork))


def _not_done(kind: type[Act], team: Team, seen: SignallerView) -> Reason | None:
    return None if seen.desk.serial_of(kind, terms.work(team.id)) else reason(Why.OUT_OF_ORDER, act=kind.name)


@under_a_lookout
def a_lookout_is_posted(team: Team, _: Job, seen: SignallerView) -> Reason | None:
    return _not_done(teams.PostLookout, team, seen)


@under_a_lookout
def the_team_is_briefed(team: Team, _: Job, seen: SignallerView) -> Reason | None:
    return _not_done(teams.BriefTeam, team, seen)


@under_a_lookout
def the_team_is_small_and_lightly_equipped(team: Team, job: Job, seen: SignallerView) -> Reason | None:
    suits = suits_a_lookout(Equipment(job.tools)) and (team.assessed or job.people <= seen.rules.work.team_size.value)
    return None if suits else reason(Why.NOT_FOR_A_LOOKOUT, work=team.id)


@under_a_lookout
def the_team_clears_in_time(team: Team, _: Job, seen: SignallerView) -> Reason | None:
    slow = team.clearing_time > seen.rules.work.clearing_time.value and not team.assessed
    return reason(Why.TOO_SLOW_TO_CLEAR, work=team.id) if slow else _not_done(teams.TestClearing, team, seen)


@under_a_lookout
def the_lookout_sees_far_enough(team: Team, _: Job | None, seen: SignallerView) -> Reason | None:
    """A row of the table will do if no train may run faster within that row's distance."""
    table = seen.rules.work.sighting
    distances = {speed: table.look_up(speed, team.clearing_time).metres for speed in sorted(table.metres)}
    enough = (far for speed, far in distances.items() if _speed_within(far, team, seen) <= speed * KMH + EPSILON)
    needed = next(enough, max(distances.values()))
    return reason(Why.SIGHT_TOO_SHORT, work=team.id, metres=str(needed)) if team.sight < needed else None


@under_a_lookout
def more_than_two_are_warned_by_horn(team: Team, job: Job, seen: SignallerView) -> Reason | None:
    too_many = job.people > seen.rules.work.warned_by_voice.value
    return reason(Why.NEEDS_HORN, work=team.id) if too_many and not team.horn else None


@under_a_lookout
def the_warning_can_be_heard(team: Team, _: Job, __: SignallerView) -> Reason | None:
    return reason(Why.NOT_HEARD, work=team.id) if team.noisy else None


def _rested_at(person: str, seen: SignallerView) -> float:
    """After the person's watches for every team. One that goes on has no end yet."""
    last = -inf
    for team in seen.desk.all(Team):
        stops = (seen.desk.time_of(kind, terms.work(team.id)) for kind in (teams.ReportWorkDone, teams.BreakOffWork))
        ends = (*(since for _, since in team.watches[1:]), max(stops) if team.stage is Stage.ENDED else inf)
        own = (end for (name, _), end in zip(team.watches, ends, strict=False) if name.casefold() == person.casefold())
        last = max((last, *own))
    return last + seen.rules.work.rest.value


@rule(teams.PostLookout)
def a_lookout_is_free_and_has_had_a_break(act: teams.PostLookout, seen: SignallerView) -> Reason | None:
    return None if seen.now >= _rested_at(act.person or "", seen) else reason(Why.NOT_RESTED, person=act.person or "")


def _speed_within(distance: float, team: Team, seen: SignallerView) -> float:
    """The highest. A limit counts only on a piece of track that it covers whole."""
    temporary = seen.traffic.interlocking.restrictions.values()

    def on(span: Span) -> float:
        fixed = (speed for lo, hi, speed in span.track.limits if lo <= span.lo and hi >= span.hi)
        passing = (speed for path, speed in temporary if shared_length((span,), path) >= span.length - 0.01)
        return min((span.track.speed, *fixed, *passing))

    return max(map(on, spread(team.path, distance)))


def _team(s: Situation) -> Team:
    return s.seen.desk.work(Team, s.subject.id)


def _is_blind(s: Situation) -> bool:
    return bool(the_lookout_sees_far_enough.check(teams.StartWork(work=s.id), s.seen))


def _relief_at(s: Situation) -> float:
    watches = _team(s).watches
    return watches[-1][1] + s.seen.rules.work.watch.value - RELIEF_LEAD if watches else inf


def _needs_relief(s: Situation, *, has_one: bool) -> bool:
    another = len({name.casefold() for name in _team(s).lookouts}) > 1
    return bool(_working(s)) and s.seen.now >= _relief_at(s) and another is has_one


def _wakes(s: Situation) -> float:
    moments = (_relief_at(s), time_is_up_at(s) or inf, *(_rested_at(name, s.seen) for name in _team(s).lookouts))
    return min((moment for moment in moments if moment > s.seen.now), default=inf)


def _is_out_unwarned(s: Situation) -> bool:
    return _team(s).on_track and s.serial(teams.WarnTeam) < max(map(s.serial, (teams.StartWork, teams.ResumeWork)))


_waiting, _working = job_is("waiting"), job_is("working")


def working(
    heading: str,
    job: Callable[[str, Condition], list[Step]],
    *first: Step,
    clearing: str,
    posting: str,
    briefing: str,
    resuming: str,
    relief: str,
    warning: str,
    poor_sight: str,
    noise: str,
) -> Procedure:
    return Procedure(
        heading,
        starts_on=(Sign.WORK_DUE, teams.TestClearing, teams.PostLookout, teams.StartWork),
        only_if=lambda s: is_a(Team)(s) and _team(s).stage is not Stage.ENDED,
        steps=[
            *first,
            may(clearing, teams.TestClearing, when=_waiting, takes=30),
            may(posting, teams.PostLookout, after=(teams.TestClearing,), when=lambda s: not _team(s).watches),
            may(briefing, teams.BriefTeam, after=(teams.PostLookout,), strict=True, when=_waiting, takes=45),
            *job(posting, lambda s: s.did(teams.BriefTeam)),
            may(resuming, teams.ResumeWork, again=True, when=lambda s: _working(s) and not _team(s).on_track),
            must(
                relief,
                teams.PostLookout,
                again=True,
                when=lambda s: _needs_relief(s, has_one=True),
                within=RELIEF_LEAD,
            ),
            must(relief, teams.BreakOffWork, when=lambda s: _needs_relief(s, has_one=False), within=RELIEF_LEAD),
            must(
                warning,
                teams.WarnTeam,
                again=True,
                when=lambda s: _is_out_unwarned(s) and _is_blind(s),
                takes=2,
                within=AT_ONCE,
            ),
            must(poor_sight, teams.BreakOffWork, when=lambda s: _working(s) and _is_blind(s), takes=15, within=AT_ONCE),
            must(noise, teams.BreakOffWork, when=lambda s: _working(s) and _team(s).noisy, takes=5, within=AT_ONCE),
        ],
        until=lambda s: _team(s).stage is Stage.ENDED,
        wakes=_wakes,
    )


def warning_the_team(heading: str, warning: str) -> Procedure:
    return Procedure(
        heading,
        starts_on=(Sign.TRAIN_IN_SIGHT,),
        steps=[must(warning, teams.WarnTeam, when=lambda s: _team(s).on_track, takes=5, within=AT_ONCE)],
        until=always,
    )
