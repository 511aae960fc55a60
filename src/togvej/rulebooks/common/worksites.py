"""What must hold before any team starts work, and the steps that all work shares."""

from collections.abc import Callable, Iterator
from math import inf

from togvej.layout.paths import length_of, shared_length
from togvej.operations import sites, terms
from togvej.operations.acts import teams
from togvej.operations.judge import Clause, Rule, cite
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Condition, Situation, Step, may, must
from togvej.operations.safety import Bound, Equipment, WorkFigures
from togvej.operations.works import Isolation, Job, Team, Work
from togvej.reasons import Reason, Why, reason
from togvej.units import EPSILON, figure

UNTIMED_WORK = 600.0
"""Assumed: seconds that work takes when its plan gives no end."""


Check = Callable[[Work, Job, SignallerView], Reason | None]


def before_work(check: Check) -> Rule:
    def on_start(act: teams.StartWork, seen: SignallerView) -> Reason | None:
        work = seen.desk.works[act.work]
        return check(work, work.job, seen) if work.job else None

    return Rule((teams.StartWork,), on_start)


@before_work
def planned_work_has_a_safety_plan(work: Work, job: Job, _: SignallerView) -> Reason | None:
    return reason(Why.NO_SAFETY_PLAN, work=work.id) if work.planned and not job.safety_plan else None


@before_work
def a_repair_is_planned_on_site(work: Work, _: Job, seen: SignallerView) -> Reason | None:
    assessed = work.planned or seen.desk.serial_of(teams.AssessSafety, terms.work(work.id))
    return None if assessed else reason(Why.OUT_OF_ORDER, act=teams.AssessSafety.name)


@before_work
def its_restriction_is_active(_: Work, job: Job, seen: SignallerView) -> Reason | None:
    waits = job.restriction and not seen.desk.works[job.restriction].in_force
    return reason(Why.NOT_IN_FORCE, work=job.restriction or "") if waits else None


@before_work
def its_isolation_has_a_permit(_: Work, job: Job, seen: SignallerView) -> Reason | None:
    waits = job.isolation and not seen.desk.work(Isolation, job.isolation).permit
    return reason(Why.NO_PERMIT, work=job.isolation or "") if waits else None


@before_work
def it_lies_within_its_isolation(work: Work, job: Job, seen: SignallerView) -> Reason | None:
    wired = tuple(span for span in work.ground if span.track.wired)
    outside = job.isolation and shared_length(wired, seen.desk.works[job.isolation].path) < length_of(wired) - 0.01
    return (
        reason(Why.NOT_INSIDE, work=job.isolation or "")
        if outside
        else _touches_dead_wire(work, job, seen.rules.work.to_dead_wire.value)
    )


def _touches_dead_wire(work: Work, job: Job, least: float) -> Reason | None:
    """Assumed: an isolation's own job is maintenance of the overhead line, and no other is."""
    near = job.isolation and not isinstance(work, Isolation) and job.to_live is not None and job.to_live < least
    return reason(Why.TOO_NEAR_WIRE, work=work.id, metres=figure(least)) if near else None


@before_work
def a_machine_cannot_swing_foul(work: Work, job: Job, _: SignallerView) -> Reason | None:
    swings = _has_machine(job) and job.to_track is not None and not job.slew_limiter
    return reason(Why.NO_SLEW_LIMITER, work=work.id) if swings else None


def _has_machine(job: Job) -> bool:
    return Equipment(job.tools) in (Equipment.SMALL_MACHINE, Equipment.LARGE_MACHINE)


def _nearer_than(work: Work, job: Job, seen: SignallerView) -> Iterator[tuple[Bound, Why]]:
    """Each distance that applies to this work, and is not kept. A lookout watches the next track too."""
    figures = seen.rules.work
    watched = isinstance(work, Team) and not job.barrier
    if job.to_track is not None and not watched:
        beside = [span.track for span in sites.alongside(work.ground, seen.layout) or work.ground]
        speed, shunted = max(track.speed for track in beside), any(track.shunting_area for track in beside)
        people = figures.screen_distance(shunted) if job.barrier == "screen" else figures.safety_distance(speed)
        if job.to_track < people.value:
            yield people, Why.TOO_NEAR_TRACK
        elif not job.barrier and job.to_track < (unfenced := figures.unfenced_distance(speed)).value:
            yield unfenced, Why.NO_FENCE
        if _has_machine(job) and job.to_track < (machine := figures.machine_distance(job.on_rails)).value:
            yield machine, Why.TOO_NEAR_TRACK
    live = figures.live_distance(Equipment(job.tools), job.tool_length, job.reach)
    if job.to_live is None:
        # Assumed: people on the ground are far enough below the wire, and a jet or a large machine is not.
        near = live in figures.far_reaching and any(span.track.wired for span in work.ground)
    else:
        near = job.to_live < live.value - EPSILON
    if near and not job.isolation:
        yield live, Why.TOO_NEAR_WIRE


def keeping_distances(figures: WorkFigures) -> list[Clause]:
    """One check for each clause that gives a distance."""

    def keeps(citation: str) -> list[Clause]:
        def check(work: Work, job: Job, seen: SignallerView) -> Reason | None:
            broken = ((least, why) for least, why in _nearer_than(work, job, seen) if least.clause == citation)
            return next((reason(why, work=work.id, metres=figure(least.value)) for least, why in broken), None)

        return cite(citation, before_work(check))

    to_tracks = (figures.safety_distance(0), figures.screen_distance(False), figures.unfenced_distance(0))
    to_machines = map(figures.machine_distance, (False, True))
    bounds = (*to_tracks, *to_machines, *map(figures.live_distance, Equipment))
    return [clause for citation in dict.fromkeys(bound.clause for bound in bounds) for clause in keeps(citation)]


def work_of(s: Situation) -> Work:
    return s.seen.desk.works[s.subject.id]


def time_is_up_at(s: Situation) -> float | None:
    work = work_of(s)
    started = s.seen.desk.time_of(teams.StartWork, s.subject)
    return work.winds_up_at if work.end is not None else started + UNTIMED_WORK if work.job_stage == "working" else None


def time_is_up(s: Situation) -> bool:
    return s.seen.now >= (time_is_up_at(s) or inf)


def job_is(stage: str) -> Condition:
    return lambda s: work_of(s).job is not None and work_of(s).job_stage == stage


def doing_the_job(citation: str, ready: Condition, *, on_site: str, done: str) -> list[Step]:
    """Work that cannot start by the book is given up when its time has run out."""
    waiting = job_is("waiting")
    return [
        may(on_site, teams.AssessSafety, when=lambda s: waiting(s) and not work_of(s).planned, takes=90),
        may(
            citation,
            teams.StartWork,
            again=True,
            when=lambda s: waiting(s) and ready(s) and not time_is_up(s),
            takes=20,
        ),
        may(citation, teams.BreakOffWork, when=lambda s: waiting(s) and time_is_up(s), takes=30),
        must(done, teams.ReportWorkDone, when=lambda s: job_is("working")(s) and time_is_up(s), takes=60),
    ]
