"""Possessions in the signalling system and on the ground."""

from msgspec.structs import replace

from togvej.layout.graph import Path, Span
from togvej.layout.paths import (
    cut_out,
    junctions_under,
    last_metres,
    shared_length,
    spread,
    turned,
)
from togvej.operations import sites, terms
from togvej.operations.acts import possessions, shunting, teams
from togvej.operations.acts.base import Act, WorkAct, WorkMessage
from togvej.operations.knowledge.desk import LogEntry
from togvej.operations.terms import Danger, Restraint, Subject
from togvej.operations.works import (
    Entry,
    Job,
    Possession,
    Stage,
    middle_of,
    path_between,
    spot_at,
    spot_of,
)
from togvej.reasons import Reason, Why, reason
from togvej.signalling.locks import Block
from togvej.simulation import driving, worksites
from togvej.simulation.effects.registry import completes, effect, rejects, site_of
from togvej.simulation.effects.reports import know_of
from togvej.simulation.faults import defects
from togvej.simulation.hazards import Presence
from togvej.simulation.staff import lookout
from togvej.simulation.world import World
from togvej.trains.way import track_ahead
from togvej.units import KMH

AboutOne = WorkAct | WorkMessage

_STAGES: dict[type[Act], tuple[Stage, ...]] = {
    possessions.RequestPossession: (Stage.PLANNED,),
    possessions.MakeAvailable: (Stage.PLANNED,),
    possessions.AddLock: (Stage.PLANNED, Stage.AVAILABLE),
    possessions.RequestEstablishment: (Stage.AVAILABLE,),
    possessions.RequestEstablishmentByPhone: (Stage.AVAILABLE, Stage.ACTIVE),
    possessions.CloseApproach: (Stage.PLANNED, Stage.AVAILABLE),
    possessions.GrantPossession: (Stage.PLANNED,),
    possessions.CancelPossession: (Stage.PLANNED,),
    possessions.ApprovePossession: (Stage.AVAILABLE,),
    possessions.ViewLimits: (Stage.ACTIVE,),
    possessions.DeclareEstablished: (Stage.AVAILABLE, Stage.ACTIVE),
    **dict.fromkeys(
        (
            possessions.HandOverPossession,
            possessions.AgreeSplit,
            possessions.RequestSplit,
            possessions.ApproveSplit,
            possessions.RequestLifting,
            possessions.RequestLiftingByPhone,
            possessions.FinishLifting,
            possessions.DeactivatePossession,
            possessions.ReportTrackFree,
            possessions.LiftPossession,
        ),
        (Stage.ESTABLISHED,),
    ),
}

_AFTER_A_SCAN = (possessions.RequestEstablishment, possessions.RequestSplit, possessions.RequestLifting)
_ON_THE_TERMINAL = (
    *_AFTER_A_SCAN,
    possessions.ScanTag,
    possessions.CheckProtection,
    possessions.ViewLimits,
    possessions.FinishLifting,
)
_CALLS = (possessions.OrderMovementsStopped, possessions.AskToInspectPoints, shunting.AskToAdmit)


def _of(world: World, act: AboutOne) -> Possession:
    return world.desk.work(Possession, act.work)


@rejects(*_STAGES, possessions.ScanTag, possessions.CheckProtection, *_CALLS)
def it_is_not_open_to_that(world: World, act: AboutOne) -> Reason | None:
    possession, facts = _of(world, act), {"work": act.work}
    if possession.stage not in _STAGES.get(type(act), Stage):
        return reason(Why.WRONG_STAGE, **facts)
    if isinstance(act, _ON_THE_TERMINAL) and not possession.handheld:
        return reason(Why.NO_TERMINAL, **facts)
    scans = isinstance(act, _AFTER_A_SCAN) or (isinstance(act, possessions.HandOverPossession) and possession.handheld)
    if scans and not possession.scanned:
        return reason(Why.NOT_SCANNED, **facts)
    if isinstance(act, _CALLS) and possession.contact not in (None, possession.manager):
        return reason(Why.MANAGER_GONE, **facts)
    if isinstance(act, possessions.AgreeSplit | possessions.RequestSplit | possessions.ApproveSplit):
        return None if _parts(world, act) else reason(Why.NOT_INSIDE, **facts)
    if isinstance(act, possessions.ApprovePossession):
        junctions, now = world.scenario.layout.junctions, world.agenda.now
        refusals = (
            world.interlocking.throw_objection(junctions[name], lie, now) for name, lie in possession.locks.items()
        )
        return next((refusal.reason for refusal in refusals if refusal), None)
    return None


@rejects(possessions.AssessWork)
def it_has_begun(world: World, act: possessions.AssessWork) -> Reason | None:
    return reason(Why.WRONG_STAGE, work=act.work) if world.desk.works[act.work].stage is not Stage.PLANNED else None


@effect(possessions.AssessWork)
def assess(world: World, act: possessions.AssessWork) -> None:
    if act.rejected:
        worksites.give_up(world, world.desk.works[act.work], possessions.AssessWork(work=act.work))
        worksites.end(world, world.desk.works[act.work])


def _asked_for(world: World, site: Subject) -> tuple[possessions.RequestRepairPossession, Path] | None:
    request = world.desk.latest(possessions.RequestRepairPossession, site)
    path = request and _between_limits(world, request)
    return (request, path) if request and path else None


def _between_limits(world: World, request: possessions.RequestRepairPossession) -> Path | None:
    layout = world.scenario.layout
    return path_between(spot_of(request.from_, layout), spot_of(request.to, layout), layout, request.via)


@rejects(possessions.RequestRepairPossession)
def no_track_lies_between(world: World, request: possessions.RequestRepairPossession) -> Reason | None:
    return None if _between_limits(world, request) else reason(Why.NO_SUCH_ROUTE, start=request.from_, end=request.to)


@completes(possessions.PlanPossession)
def with_an_id(world: World, act: possessions.PlanPossession) -> Act:
    return replace(act, id=act.id or world.desk.free_id("F"))


@effect(possessions.PlanPossession)
def plan(world: World, act: possessions.PlanPossession) -> None:
    """The worksite is 10 m each way from the position that was given, or else the middle of the possession."""
    asked = _asked_for(world, site_of(world, replace(act, id=None)))
    assert asked and act.id
    request, path = asked
    spot = request.at and spot_at(request.at, world.scenario.layout)
    there = spread((Span(spot.track, True, spot.offset, spot.offset),), 10) if spot else middle_of(path)
    world.desk.works[act.id] = Possession(
        id=act.id,
        path=path,
        end=world.agenda.now + 60 * request.minutes,
        planned=False,
        job=Job(safety_plan=False, purpose="repair"),
        limits=(request.from_, request.to),
        worksite=there,
        handheld=not world.traffic.has_signals,
        stands_at=request.from_,
    )


@completes(possessions.RequestPossession, possessions.ReportHandover)
def with_the_manager(world: World, act: possessions.RequestPossession | possessions.ReportHandover) -> Act:
    """The number is an invented one, which no subscriber can have."""
    return replace(act, person=act.person or _of(world, act).manager, mobile=act.mobile or "00000000")


@completes(possessions.RequestLiftingByPhone)
def with_a_name(world: World, act: possessions.RequestLiftingByPhone) -> Act:
    return replace(act, person=act.person or _of(world, act).manager)


@effect(possessions.RequestPossession, possessions.ReportHandover)
def note_manager(world: World, act: possessions.RequestPossession | possessions.ReportHandover) -> None:
    possession = _of(world, act)
    possession.contact = act.person
    if isinstance(act, possessions.RequestPossession):
        possession.manager = act.person or possession.manager


@effect(possessions.RequestLock, possessions.AddLock)
def note_lock(world: World, act: possessions.RequestLock | possessions.AddLock) -> None:
    possession = _of(world, act)
    (possession.locks if isinstance(act, possessions.AddLock) else possession.asked_locks)[act.points] = act.position


@completes(possessions.TellRestrictions)
def with_the_lowest(world: World, act: possessions.TellRestrictions) -> Act:
    speeds = [one.speed for one in world.interlocking.restrictions_on(_of(world, act).path).values()]
    return replace(act, speed=act.speed or (round(min(speeds) / KMH, 3) if speeds else None))


@effect(possessions.MakeAvailable)
def make_available(world: World, act: AboutOne) -> None:
    _of(world, act).stage = Stage.AVAILABLE


@effect(possessions.DeclinePossession)
def decline(world: World, act: AboutOne) -> None:
    world.interlocking.unblock(Block("entry", act.work))


@completes(possessions.ScanTag, possessions.ConfirmLimits)
def with_the_tag(world: World, act: possessions.ScanTag | possessions.ConfirmLimits) -> Act:
    """A scan cannot be wrong about where it is made. A person can."""
    here = _of(world, act).stands_at
    return replace(act, tag=here if isinstance(act, possessions.ScanTag) else act.tag or here)


@effect(possessions.ScanTag)
def scan(world: World, act: possessions.ScanTag) -> None:
    possession = _of(world, act)
    possession.scanned = act.tag in possession.limits


@effect(possessions.WalkToLimit)
def walk(world: World, act: AboutOne) -> None:
    possession = _of(world, act)
    possession.stands_at = possession.limits[0]


@effect(*_AFTER_A_SCAN)
def use_the_scan(world: World, act: AboutOne) -> None:
    _of(world, act).scanned = False


@effect(possessions.CloseApproach)
def close_approach(world: World, act: AboutOne) -> None:
    world.interlocking.block(Block("entry", act.work), _of(world, act).sections)


@effect(possessions.ApprovePossession)
def activate(world: World, act: AboutOne) -> None:
    possession, interlocking = _of(world, act), world.interlocking
    possession.stage = Stage.ACTIVE
    interlocking.block(Block("possession", act.work), possession.sections)
    interlocking.unblock(Block("entry", act.work))
    for name, lie in possession.locks.items():
        junction = world.scenario.layout.junctions[name]
        interlocking.throw(junction, lie, world.agenda.now)
        interlocking.points[junction].locked_locally = True


@effect(possessions.CancelPossession)
def call_off(world: World, act: AboutOne) -> None:
    world.interlocking.unblock(Block("entry", act.work))
    worksites.end(world, _of(world, act))


@effect(possessions.ViewLimits, possessions.DeclareEstablished, possessions.GrantPossession)
def establish(world: World, act: AboutOne) -> None:
    """One that is declared established without having been activated protects nobody."""
    _of(world, act).stage = Stage.ESTABLISHED
    world.interlocking.unblock(Block("entry", act.work))
    world.log("possession_established", act.work)


@effect(possessions.WriteLogbook)
def write_logbook(world: World, act: possessions.WriteLogbook) -> None:
    subject, work = terms.work(act.work), world.desk.works[act.work]
    latest = max(_LOGGED, key=lambda kind: world.desk.serial_of(kind, subject))
    step = latest.name if world.desk.serial_of(latest, subject) > work.logged else ""
    work.logbook.append(Entry(world.agenda.now, step, act.text))
    work.logged = world.desk.serial


_LOGGED: tuple[type[Act], ...] = (
    possessions.ViewLimits,
    possessions.DeclareEstablished,
    possessions.HandOverPossession,
    possessions.AgreeSplit,
    possessions.ApproveSplit,
    possessions.FinishLifting,
    possessions.DeactivatePossession,
    possessions.GrantPossession,
    possessions.LiftPossession,
    teams.AssessSafety,
)


def marked_out(world: World, act: possessions.MarkWorksite) -> Path | None:
    """A manager at the wrong marker puts the boards out from there."""
    possession, layout = _of(world, act), world.scenario.layout
    if possession.stands_at not in possession.limits:
        ahead = track_ahead(spot_of(possession.stands_at, layout), 100, world.interlocking.lies)
        return cut_out(ahead, 20, 100) or None
    return possession.marked_by(act.from_, act.until, layout)


@rejects(possessions.MarkWorksite)
def there_is_no_such_worksite(world: World, act: possessions.MarkWorksite) -> Reason | None:
    return None if marked_out(world, act) else reason(Why.NOT_INSIDE, work=act.work)


@effect(possessions.MarkWorksite)
def mark(world: World, act: possessions.MarkWorksite) -> None:
    possession, site = _of(world, act), terms.work(act.work)
    possession.worksite, possession.marked = marked_out(world, act) or possession.worksite, True
    defects.remove(world, site, "board")
    for end in (possession.worksite, turned(possession.worksite)):
        defects.put(world, Presence("board", last_metres(end, 0.1), site))
    if possession.job_stage == "working":
        worksites.go_out(world, possession)
    worksites.wake_work_trains(world)


@effect(possessions.RemoveBoards)
def remove_boards(world: World, act: AboutOne) -> None:
    possession = _of(world, act)
    possession.marked = False
    defects.remove(world, terms.work(act.work), "board")
    worksites.come_in(world, possession)
    worksites.wake_work_trains(world)


@effect(possessions.PutMachineOnTrack, possessions.TakeMachineOffTrack)
def move_machine(world: World, act: AboutOne) -> None:
    possession, site = _of(world, act), terms.work(act.work)
    possession.machine_on_track = isinstance(act, possessions.PutMachineOnTrack)
    defects.remove(world, site, "obstacle")
    if possession.machine_on_track:
        defects.put(world, Presence("obstacle", middle_of(possession.worksite), site))


@completes(possessions.ReportOverrun)
def with_the_overrun(world: World, act: possessions.ReportOverrun) -> Act:
    return replace(act, minutes=act.minutes or max(1, round(_of(world, act).overrun / 60)))


@effect(possessions.ReportOverrun)
def agree_a_later_end(world: World, act: possessions.ReportOverrun) -> None:
    possession, more = _of(world, act), 60 * (act.minutes or 0)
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
    at = lookout.position_of(middle_of(_of(world, act).worksite)[0].first)
    site = terms.place(sites.section_at(world.scenario.layout.tracks[at.track], at.metres).id)
    know_of(world, site, Danger.TRACK_DEFECT, at)
    world.desk.assessed_speeds[site] = act.speed or 0


@effect(possessions.LogHandback)
def log_handback(world: World, act: AboutOne) -> None:
    world.desk.log.append(LogEntry(world.agenda.now, terms.work(act.work), act, manual=True))


@effect(possessions.HandOverPossession)
def hand_over(world: World, act: possessions.HandOverPossession) -> None:
    possession = _of(world, act)
    possession.manager, possession.scanned = act.person, False


def _split_marker(world: World, act: AboutOne) -> str | None:
    subject = terms.work(act.work)
    earlier = possessions.RequestSplit if isinstance(act, possessions.ApproveSplit) else possessions.AgreeSplit
    marker: str | None = getattr(act, "marker", None) or getattr(world.desk.latest(earlier, subject), "marker", None)
    return marker


def _parts(world: World, act: AboutOne) -> tuple[Path, Path] | None:
    marker = _split_marker(world, act)
    return _of(world, act).parts(world.scenario.layout.markers[marker].spot) if marker else None


@completes(possessions.RequestSplit)
def with_the_marker(world: World, act: possessions.RequestSplit) -> Act:
    return replace(act, marker=_split_marker(world, act))


@effect(possessions.ApproveSplit)
def split(world: World, act: AboutOne) -> None:
    """The part that holds most of the worksite keeps the id."""
    kept, marker, parts = _of(world, act), _split_marker(world, act), _parts(world, act)
    assert marker and parts
    halves = [(parts[0], (kept.limits[0], marker)), (parts[1], (marker, kept.limits[1]))]
    halves.sort(key=lambda half: -shared_length(half[0], kept.worksite))
    (kept.path, kept.limits), (path, limits) = halves
    kept.stands_at, kept.split_off = marker, f"{kept.split_off or kept.id}B"
    while kept.split_off in world.desk.works:
        kept.split_off += "B"
    world.desk.works[kept.split_off] = rest = Possession(
        id=kept.split_off,
        path=path,
        end=world.agenda.now,
        stage=Stage.ESTABLISHED,
        planned=False,
        limits=limits,
        worksite=(),
        manager=kept.manager,
        contact=kept.contact,
        stands_at=marker,
    )
    for part in (rest, kept):
        world.interlocking.block(Block("possession", part.id), part.sections)


@effect(possessions.FinishLifting, possessions.DeactivatePossession, possessions.LiftPossession)
def lift(world: World, act: AboutOne) -> None:
    possession = _of(world, act)
    world.interlocking.unblock(Block("possession", act.work))
    worksites.end(world, possession)
    needed = {name for other in world.desk.all(Possession) if other.in_force for name in other.locks}
    for name in possession.locks:
        if name not in needed:
            junction = world.scenario.layout.junctions[name]
            world.interlocking.points[junction].locked_locally = False
            world.changed(junction)


@effect(possessions.StopMovements)
def stop_movements(world: World, act: AboutOne) -> None:
    for number in world.seen().routed_into(_of(world, act).sections):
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
