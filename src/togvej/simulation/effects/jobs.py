"""Teams going to work, getting clear for trains, and finishing."""

from msgspec.structs import replace

from togvej.layout.paths import (
    shared_length,
    spread,
)
from togvej.operations import terms
from togvej.operations.acts import teams
from togvej.operations.acts.base import Act, WorkAct, WorkMessage
from togvej.operations.works import (
    Entry,
    Job,
    Possession,
    Stage,
    Team,
    middle_of,
)
from togvej.reasons import Reason, Why, reason
from togvej.simulation import worksites
from togvej.simulation.agenda import Task
from togvej.simulation.effects.registry import completes, effect, rejects
from togvej.simulation.faults import defects
from togvej.simulation.faults.kinds.track import TrackDefect
from togvej.simulation.staff import lookout
from togvej.simulation.world import World

AboutOne = WorkAct | WorkMessage


@rejects(teams.StartWork, teams.ReportWorkDone, teams.ResumeWork, teams.BreakOffWork)
def the_team_is_not_at_that_point(world: World, act: AboutOne) -> Reason | None:
    work = world.desk.works[act.work]
    waits = isinstance(act, teams.StartWork) or (isinstance(act, teams.BreakOffWork) and work.job_stage == "waiting")
    unreported = world.desk.is_newer(teams.StartWork, teams.ReportWorkDone, terms.work(work.id))
    if isinstance(act, teams.ReportWorkDone) and isinstance(work, Possession) and unreported:
        return None
    if work.job is None or work.job_stage != ("waiting" if waits else "working") or not work.ground:
        return reason(Why.WRONG_STAGE, work=act.work)
    goes_out = isinstance(act, teams.StartWork | teams.ResumeWork)
    train = _in_sight(world, work) if goes_out and isinstance(work, Team) else None
    return reason(Why.TRAIN_IN_SIGHT, train=train) if train else None


def _in_sight(world: World, team: Team) -> str | None:
    """One that stands counts only if it is on the very spot, and one that has passed does not count."""
    now, view = world.agenda.now, spread(team.path, team.sight)
    for train in world.duty_of:
        body = train.body(now)
        if shared_length(body, view):
            way = train.way.seen_to(train.front(now) + team.sight, world.interlocking.lies)
            approaches = not train.stands(now) and way.first_contact(team.path, train.front(now)) is not None
            if approaches or team.meets(body):
                return train.number
    return None


@effect(teams.StartWork, teams.ResumeWork)
def go_to_work(world: World, act: AboutOne) -> None:
    work = world.desk.works[act.work]
    work.job_stage = "working"
    if isinstance(work, Team):
        work.stage = Stage.ACTIVE
    world.agenda.cancel(Task.CLEAR, work.id)
    worksites.go_out(world, work)


@completes(teams.ReportWorkDone)
def with_what_the_track_bears(world: World, act: teams.ReportWorkDone) -> Act:
    job = world.desk.works[act.work].job
    return replace(act, speed=act.speed or (job.leaves_speed if job else None))


@effect(teams.ReportWorkDone, teams.BreakOffWork)
def finish(world: World, act: AboutOne) -> None:
    work = world.desk.works[act.work]
    if work.job_stage == "waiting":
        worksites.give_up(world, work, teams.StartWork(work=work.id))
    work.job_stage = "done"
    worksites.come_in(world, work)
    if isinstance(work, Team):
        worksites.end(world, work)
    if isinstance(act, teams.ReportWorkDone) and act.speed and isinstance(work, Possession):
        at = lookout.position_of(middle_of(work.worksite)[0].first)
        defects.arise(world, TrackDefect(at=at, speed=act.speed))
        world.defects[-1].visited, world.monitor.presences[-1].unsafe_from = True, world.agenda.now
    worksites.wake_work_trains(world)


@effect(teams.AssessSafety)
def plan_on_site(world: World, act: AboutOne) -> None:
    work = world.desk.works[act.work]
    work.logbook.append(Entry(world.agenda.now, act.name, ""))


@completes(teams.PostLookout)
def with_the_next_in_turn(world: World, act: teams.PostLookout) -> Act:
    team = world.desk.work(Team, act.work)
    return replace(act, person=act.person or team.lookouts[len(team.watches) % len(team.lookouts)])


@effect(teams.PostLookout)
def post(world: World, act: teams.PostLookout) -> None:
    """To post the same person again gives nobody a rest."""
    watches = world.desk.work(Team, act.work).watches
    if not watches or watches[-1][0].casefold() != (act.person or "").casefold():
        watches.append((act.person or "", world.agenda.now))


@effect(teams.WarnTeam)
def warn(world: World, act: AboutOne) -> None:
    """Assumed: a team that has not been briefed takes three times as long. One of three or more hears only a horn."""
    team = world.desk.work(Team, act.work)
    heard = not team.noisy and (team.horn or (team.job or Job()).people <= 2)
    if team.on_track and heard and not world.agenda.is_set(Task.CLEAR, team.id):
        briefed = world.desk.serial_of(teams.BriefTeam, terms.work(team.id))
        world.agenda.set(Task.CLEAR, team.id, world.agenda.now + team.clearing_time * (1 if briefed else 3))
