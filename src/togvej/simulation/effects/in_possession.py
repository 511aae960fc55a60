"""Work inside a possession: its boards, its machines, its movements, and what it leaves behind."""

from msgspec.structs import replace

from togvej.layout.graph import Path
from togvej.layout.paths import (
    cut_out,
    junctions_under,
    last_metres,
    shared_length,
    turned,
)
from togvej.operations import sites, terms
from togvej.operations.acts import possessions, teams
from togvej.operations.acts.base import Act
from togvej.operations.knowledge.desk import LogEntry
from togvej.operations.terms import Danger, Restraint
from togvej.operations.works import (
    middle_of,
    spot_of,
)
from togvej.reasons import Reason, Why, reason
from togvej.simulation import driving, worksites
from togvej.simulation.effects.possessions import AboutOne, possession_in
from togvej.simulation.effects.registry import completes, effect, rejects
from togvej.simulation.effects.reports import know_of
from togvej.simulation.faults import defects
from togvej.simulation.hazards import Presence
from togvej.simulation.staff import lookout
from togvej.simulation.world import World
from togvej.trains.way import track_ahead


def marked_out(world: World, act: possessions.MarkWorksite) -> Path | None:
    """A manager at the wrong marker puts the boards out from there."""
    possession, layout = possession_in(world, act), world.scenario.layout
    if possession.stands_at not in possession.limits:
        ahead = track_ahead(spot_of(possession.stands_at, layout), 100, world.interlocking.lies)
        return cut_out(ahead, 20, 100) or None
    return possession.marked_by(act.from_, act.until, layout)


@rejects(possessions.MarkWorksite)
def there_is_no_such_worksite(world: World, act: possessions.MarkWorksite) -> Reason | None:
    return None if marked_out(world, act) else reason(Why.NOT_INSIDE, work=act.work)


@effect(possessions.MarkWorksite)
def mark(world: World, act: possessions.MarkWorksite) -> None:
    possession, site = possession_in(world, act), terms.work(act.work)
    possession.worksite, possession.marked = marked_out(world, act) or possession.worksite, True
    defects.remove(world, site, "board")
    for end in (possession.worksite, turned(possession.worksite)):
        defects.put(world, Presence("board", last_metres(end, 0.1), site))
    if possession.job_stage == "working":
        worksites.go_out(world, possession)
    worksites.wake_work_trains(world)


@effect(possessions.RemoveBoards)
def remove_boards(world: World, act: AboutOne) -> None:
    possession = possession_in(world, act)
    possession.marked = False
    defects.remove(world, terms.work(act.work), "board")
    worksites.come_in(world, possession)
    worksites.wake_work_trains(world)


@effect(possessions.PutMachineOnTrack, possessions.TakeMachineOffTrack)
def move_machine(world: World, act: AboutOne) -> None:
    possession, site = possession_in(world, act), terms.work(act.work)
    possession.machine_on_track = isinstance(act, possessions.PutMachineOnTrack)
    defects.remove(world, site, "obstacle")
    if possession.machine_on_track:
        defects.put(world, Presence("obstacle", middle_of(possession.worksite), site))


@completes(possessions.ReportOverrun)
def with_the_overrun(world: World, act: possessions.ReportOverrun) -> Act:
    return replace(act, minutes=act.minutes or max(1, round(possession_in(world, act).overrun / 60)))


@effect(possessions.ReportOverrun)
def agree_a_later_end(world: World, act: possessions.ReportOverrun) -> None:
    possession, more = possession_in(world, act), 60 * (act.minutes or 0)
    possession.end, possession.overrun = (possession.end or world.agenda.now) + more, max(0, possession.overrun - more)


@completes(possessions.ReportLimitation)
def with_the_speed(world: World, act: possessions.ReportLimitation) -> Act:
    report = world.desk.latest(teams.ReportWorkDone, terms.work(act.work))
    return replace(act, speed=act.speed or (report.speed if report else None))


@rejects(possessions.ReportLimitation)
def there_is_no_limitation(_: World, act: possessions.ReportLimitation) -> Reason | None:
    return None if act.speed else reason(Why.WRONG_STAGE, work=act.work)


@effect(possessions.ReportLimitation)
def note_limitation(world: World, act: possessions.ReportLimitation) -> None:
    at = lookout.position_of(middle_of(possession_in(world, act).worksite)[0].first)
    site = terms.place(sites.section_at(world.scenario.layout.tracks[at.track], at.metres).id)
    know_of(world, site, Danger.TRACK_DEFECT, at)
    world.desk.assessed_speeds[site] = act.speed or 0


@effect(possessions.LogHandback)
def log_handback(world: World, act: AboutOne) -> None:
    world.desk.log.append(LogEntry(world.agenda.now, terms.work(act.work), act, manual=True))


@effect(possessions.StopMovements)
def stop_movements(world: World, act: AboutOne) -> None:
    for number in world.seen().routed_into(possession_in(world, act).sections):
        duty = world.duty_by_number[number]
        if duty.shunted and duty.on_order:
            duty.restraints.add(Restraint.SHUNT_STOPPED)
            driving.drive(world, duty)


@completes(possessions.ReportPointsInspected)
def with_what_lies_there(world: World, act: possessions.ReportPointsInspected) -> Act:
    junction, now = world.scenario.layout.junctions[act.points], world.agenda.now
    ground = sites.spans_of(junction.section)
    things = (p for p in world.monitor.presences if p.kind in ("people", "obstacle") and shared_length(p.path, ground))
    vehicles = (train for train in world.duty_of if junction in junctions_under(train.body(now)))
    return act if act.clear is not None else replace(act, clear=not (any(things) or any(vehicles)))
