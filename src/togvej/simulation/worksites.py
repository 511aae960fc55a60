"""Planned work as time passes: when it falls due, what upsets it, and the teams that it puts on the track."""

from togvej.operations import sites, terms
from togvej.operations.acts.base import Act
from togvej.operations.acts.bulletins import LayRestriction
from togvej.operations.terms import Sign
from togvej.operations.works import Job, Possession, SpeedRestriction, Stage, Team, Work
from togvej.simulation import power
from togvej.simulation.agenda import Task
from togvej.simulation.faults import defects
from togvej.simulation.faults.kinds.works import (
    Fog,
    HighWind,
    Noise,
    TerminalFault,
    WorkFault,
    WorkOverrun,
    WrongBalises,
    WrongPlace,
)
from togvej.simulation.hazards import Presence
from togvej.simulation.results import Undone
from togvej.simulation.staff import lookout
from togvej.simulation.world import World

WIND_BUILDS = 600.0
"""Assumed: seconds from the alarm until the wind makes line speed unsafe."""

IN_THE_GAUGE, FLASHOVER, THROWN = 1.6, 1.75, 5.0
"""Assumed, in metres: what is nearer than this to a rail is struck; a person nearer to a live part is hurt, and so is
a water jet or a large machine."""

BELOW_THE_WIRE = 3.0
"""Metres above the rail. A small machine that can reach higher is in as much danger as a large one (ORS STW.162)."""


def schedule(world: World, work: Work) -> None:
    world.notice(Sign.WORK_PLANNED, terms.work(work.id))
    if isinstance(work, SpeedRestriction) and work.predefined:
        world.monitor.presences.append(Presence("defect", work.path, work.id, work.speed, 0.0, one_way=True))
    if work.start is not None:
        world.agenda.set(Task.NOTICE, (Sign.WORK_DUE, terms.work(work.id)), work.start)


def upset(world: World, fault: WorkFault, *, over: bool = False) -> None:
    work, subject = world.desk.works.get(fault.work), terms.work(fault.work)
    match fault, work:
        case HighWind(), SpeedRestriction() as restriction if restriction.blowing == over:
            restriction.blowing = not over
            weaken(world, restriction, None if over else WIND_BUILDS)
            world.notice(Sign.WIND_DROPPED if over else Sign.HIGH_WIND, subject)
        case TerminalFault(), Possession() as possession:
            possession.handheld = over
        case WrongPlace(marker=marker), Possession() as possession if not over:
            possession.stands_at, possession.scanned = marker, False
        case WorkOverrun(minutes=minutes), Possession() as possession if not over:
            possession.overrun += 60 * minutes
        case Fog(sight=sight), Team() as team:
            planned = next(plan for plan in world.scenario.works if plan.id == team.id)
            team.sight = planned.sight if over and isinstance(planned, Team) else min(team.sight, sight)
            lookout.rouse(world)
        case WrongBalises(), SpeedRestriction() as restriction:
            restriction.miscoded = not over
            if restriction.balises != "none":
                restriction.balises = "sound" if over else "wrong"
        case Noise(), Team() as team:
            team.noisy = not over


def weaken(world: World, restriction: SpeedRestriction, within: float | None) -> None:
    """Make what a restriction is for come true in so many seconds or, with None, cease."""
    site = terms.work(restriction.id)
    defects.remove(world, site, "defect")
    if within is not None:
        ground = restriction.weak or restriction.path
        defects.put(world, Presence("defect", ground, site, restriction.speed, world.agenda.now + within))


def go_out(world: World, work: Work) -> None:
    site, ground, job = terms.work(work.id), work.ground, work.job or Job()
    come_in(world, work)
    if isinstance(work, Team):
        work.on_track = True
        defects.put(world, Presence("team", ground, site))
    elif isinstance(work, Possession):
        defects.put(world, Presence("people", ground, site))
    if _fouls_next_track(job) and (job.barrier or not isinstance(work, Team)):
        defects.put(world, Presence("people", sites.alongside(ground, world.scenario.layout), site))
    if _reaches_the_wire(job):
        segments = tuple(segment.id for segment in power.segments_over(world, ground))
        defects.put(world, Presence("at_the_wire", ground, site, segments=segments))


def come_in(world: World, work: Work) -> None:
    if isinstance(work, Team):
        work.on_track = False
    defects.remove(world, terms.work(work.id), "people", "team", "at_the_wire")


def get_clear(world: World, name: str) -> None:
    come_in(world, world.desk.works[name])
    world.log("team_clear", name)


def end(world: World, work: Work) -> None:
    work.stage = Stage.ENDED
    world.log("work_ended", work.id)
    for duty in world.duty_of.values():
        if duty.works_in == work.id:
            duty.journey.bound_for = frozenset()
    wake_work_trains(world)


def give_up(world: World, work: Work, barred: Act) -> None:
    """Notes why work never began, as what the rules have against the act that would have let it."""
    world.undone.append(_undone(world, work, barred))


def never_laid(world: World) -> list[Undone]:
    """Restrictions that are overdue because the rules are against them. Nobody gives one up: it just stays planned."""
    planned = (one for one in world.desk.all(SpeedRestriction) if one.stage is Stage.PLANNED and one.start is not None)
    due = (one for one in planned if (one.start or 0) <= world.agenda.now and world.traffic.has_signals)
    return [found for one in due if (found := _undone(world, one, LayRestriction(work=one.id))).objections]


def _undone(world: World, work: Work, barred: Act) -> Undone:
    objections = world.rules.judge(barred, world.seen(), world.agenda.now, [span.track for span in work.path])
    return Undone(work.id, tuple(objections))


def wake_work_trains(world: World) -> None:
    for duty in world.duty_of.values():
        if (duty.shunted or duty.works_in) and duty.ready_at <= world.agenda.now and (duty.shunted or duty.refusal):
            world.soon(Task.ASK, duty)


def _fouls_next_track(job: Job) -> bool:
    if job.to_track is None:
        return False
    swings = job.tools.endswith("machine") and not job.slew_limiter
    return swings or job.to_track < IN_THE_GAUGE


def _reaches_the_wire(job: Job) -> bool:
    unchecked = job.tools == "small_machine" and (job.reach is None or job.reach > BELOW_THE_WIRE)
    danger = THROWN if unchecked or job.tools in ("water_jet", "large_machine") else FLASHOVER + job.tool_length
    return job.to_live is not None and job.to_live < danger
