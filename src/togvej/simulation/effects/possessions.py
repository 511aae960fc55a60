"""Taking a possession, handing it over, splitting it and giving it back."""

from msgspec.structs import replace

from togvej.layout.graph import Path, Span
from togvej.layout.paths import (
    shared_length,
    spread,
)
from togvej.operations import terms
from togvej.operations.acts import possessions, shunting, teams
from togvej.operations.acts.base import Act, WorkAct, WorkMessage
from togvej.operations.terms import Subject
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
from togvej.simulation import worksites
from togvej.simulation.effects.registry import completes, effect, rejects, site_of
from togvej.simulation.world import World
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


def possession_in(world: World, act: AboutOne) -> Possession:
    return world.desk.work(Possession, act.work)


@rejects(*_STAGES, possessions.ScanTag, possessions.CheckProtection, *_CALLS)
def it_is_not_open_to_that(world: World, act: AboutOne) -> Reason | None:
    possession, facts = possession_in(world, act), {"work": act.work}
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
    return replace(act, person=act.person or possession_in(world, act).manager, mobile=act.mobile or "00000000")


@completes(possessions.RequestLiftingByPhone)
def with_a_name(world: World, act: possessions.RequestLiftingByPhone) -> Act:
    return replace(act, person=act.person or possession_in(world, act).manager)


@effect(possessions.RequestPossession, possessions.ReportHandover)
def note_manager(world: World, act: possessions.RequestPossession | possessions.ReportHandover) -> None:
    possession = possession_in(world, act)
    possession.contact = act.person
    if isinstance(act, possessions.RequestPossession):
        possession.manager = act.person or possession.manager


@effect(possessions.RequestLock, possessions.AddLock)
def note_lock(world: World, act: possessions.RequestLock | possessions.AddLock) -> None:
    possession = possession_in(world, act)
    (possession.locks if isinstance(act, possessions.AddLock) else possession.asked_locks)[act.points] = act.position


@completes(possessions.TellRestrictions)
def with_the_lowest(world: World, act: possessions.TellRestrictions) -> Act:
    speeds = [one.speed for one in world.interlocking.restrictions_on(possession_in(world, act).path).values()]
    return replace(act, speed=act.speed or (round(min(speeds) / KMH, 3) if speeds else None))


@effect(possessions.MakeAvailable)
def make_available(world: World, act: AboutOne) -> None:
    possession_in(world, act).stage = Stage.AVAILABLE


@effect(possessions.DeclinePossession)
def decline(world: World, act: AboutOne) -> None:
    world.interlocking.unblock(Block("entry", act.work))


@completes(possessions.ScanTag, possessions.ConfirmLimits)
def with_the_tag(world: World, act: possessions.ScanTag | possessions.ConfirmLimits) -> Act:
    """A scan cannot be wrong about where it is made. A person can."""
    here = possession_in(world, act).stands_at
    return replace(act, tag=here if isinstance(act, possessions.ScanTag) else act.tag or here)


@effect(possessions.ScanTag)
def scan(world: World, act: possessions.ScanTag) -> None:
    possession = possession_in(world, act)
    possession.scanned = act.tag in possession.limits


@effect(possessions.WalkToLimit)
def walk(world: World, act: AboutOne) -> None:
    possession = possession_in(world, act)
    possession.stands_at = possession.limits[0]


@effect(*_AFTER_A_SCAN)
def use_the_scan(world: World, act: AboutOne) -> None:
    possession_in(world, act).scanned = False


@effect(possessions.CloseApproach)
def close_approach(world: World, act: AboutOne) -> None:
    world.interlocking.block(Block("entry", act.work), possession_in(world, act).sections)


@effect(possessions.ApprovePossession)
def activate(world: World, act: AboutOne) -> None:
    possession, interlocking = possession_in(world, act), world.interlocking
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
    worksites.end(world, possession_in(world, act))


@effect(possessions.ViewLimits, possessions.DeclareEstablished, possessions.GrantPossession)
def establish(world: World, act: AboutOne) -> None:
    """One that is declared established without having been activated protects nobody."""
    possession_in(world, act).stage = Stage.ESTABLISHED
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


@effect(possessions.HandOverPossession)
def hand_over(world: World, act: possessions.HandOverPossession) -> None:
    possession = possession_in(world, act)
    possession.manager, possession.scanned = act.person, False


def _split_marker(world: World, act: AboutOne) -> str | None:
    subject = terms.work(act.work)
    earlier = possessions.RequestSplit if isinstance(act, possessions.ApproveSplit) else possessions.AgreeSplit
    marker: str | None = getattr(act, "marker", None) or getattr(world.desk.latest(earlier, subject), "marker", None)
    return marker


def _parts(world: World, act: AboutOne) -> tuple[Path, Path] | None:
    marker = _split_marker(world, act)
    return possession_in(world, act).parts(world.scenario.layout.markers[marker].spot) if marker else None


@completes(possessions.RequestSplit)
def with_the_marker(world: World, act: possessions.RequestSplit) -> Act:
    return replace(act, marker=_split_marker(world, act))


@effect(possessions.ApproveSplit)
def split(world: World, act: AboutOne) -> None:
    """The part that holds most of the worksite keeps the id."""
    kept, marker, parts = possession_in(world, act), _split_marker(world, act), _parts(world, act)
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
    possession = possession_in(world, act)
    world.interlocking.unblock(Block("possession", act.work))
    worksites.end(world, possession)
    needed = {name for other in world.desk.all(Possession) if other.in_force for name in other.locks}
    for name in possession.locks:
        if name not in needed:
            junction = world.scenario.layout.junctions[name]
            world.interlocking.points[junction].locked_locally = False
            world.changed(junction)
