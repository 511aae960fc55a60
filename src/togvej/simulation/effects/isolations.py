"""Switching, earthing, and keeping electric trains away."""

from msgspec.structs import replace

from togvej.layout.graph import Segment
from togvej.operations import terms
from togvej.operations.acts import traction
from togvej.operations.acts.base import Act, TrainAct, WorkAct, WorkMessage
from togvej.operations.terms import Danger
from togvej.operations.works import (
    Isolation,
    Job,
    Stage,
)
from togvej.reasons import Reason, Why, reason
from togvej.signalling.locks import Block
from togvej.simulation import power, worksites
from togvej.simulation.duty import Duty
from togvej.simulation.effects import areas
from togvej.simulation.effects.registry import completes, effect, rejects, site_of
from togvej.simulation.faults import defects
from togvej.simulation.faults.kinds.track import OverheadFault
from togvej.simulation.hazards import Presence
from togvej.simulation.world import World

AboutOne = WorkAct | WorkMessage

_STAGES: dict[type[Act], tuple[Stage, ...]] = {
    traction.RequestIsolation: (Stage.PLANNED,),
    traction.RequestSwitchOff: (Stage.PLANNED,),
    traction.AcceptIsolation: (Stage.PLANNED,),
    traction.DeclineIsolation: (Stage.PLANNED, Stage.AVAILABLE),
    traction.SwitchOff: (Stage.PLANNED, Stage.AVAILABLE),
    traction.ReportBridging: (Stage.ESTABLISHED,),
    traction.SwitchOn: (Stage.ACTIVE, Stage.ESTABLISHED),
    traction.ReportPowerOff: (Stage.ACTIVE, Stage.ESTABLISHED),
    traction.ReportPowerOn: (Stage.ENDED,),
}


def _of(world: World, act: AboutOne) -> Isolation:
    return world.desk.work(Isolation, act.work)


@rejects(*_STAGES)
def it_is_not_open_to_that(world: World, act: AboutOne) -> Reason | None:
    return None if _of(world, act).stage in _STAGES[type(act)] else reason(Why.WRONG_STAGE, work=act.work)


@completes(traction.PlanIsolation, traction.EmergencySwitchOff)
def with_an_id(world: World, act: traction.PlanIsolation | traction.EmergencySwitchOff) -> Act:
    return replace(act, id=act.id or world.desk.free_id("K" if isinstance(act, traction.PlanIsolation) else "N"))


@effect(traction.PlanIsolation)
def plan(world: World, act: traction.PlanIsolation) -> None:
    isolation = power.isolation_of(act.id or "", (world.scenario.layout.traction[act.segment],))
    isolation.end, isolation.job = (
        world.agenda.now + 60 * act.minutes,
        Job(to_live=0.5, isolation=isolation.id, safety_plan=False),
    )
    world.desk.works[isolation.id] = isolation


@effect(traction.AcceptIsolation, traction.DeclineIsolation)
def answer(world: World, act: AboutOne) -> None:
    accepted = isinstance(act, traction.AcceptIsolation)
    _of(world, act).stage = Stage.AVAILABLE if accepted else Stage.PLANNED
    if not accepted:
        world.interlocking.unblock(Block("electric", act.work))


@rejects(traction.BarElectric)
def the_system_does_not_know_it(world: World, act: AboutOne) -> Reason | None:
    known = _of(world, act).planned or world.desk.serial_of(traction.EnterIsolation, terms.work(act.work))
    return None if known else reason(Why.NO_SUCH_WORK, work=act.work)


@effect(traction.BarElectric)
def bar(world: World, act: AboutOne) -> None:
    world.interlocking.block(Block("electric", act.work), _of(world, act).sections)


@effect(traction.UnbarElectric)
def unbar(world: World, act: AboutOne) -> None:
    world.interlocking.unblock(Block("electric", act.work))


@effect(traction.ReportPantographsDown)
def lower_all(world: World, act: AboutOne) -> None:
    for train, duty in world.duty_of.items():
        if train.stands(world.agenda.now) and _of(world, act).meets(train.body(world.agenda.now)):
            set_pantographs(world, duty, up=False)


@effect(traction.PermitPantographsUp)
def raise_all(world: World, act: AboutOne) -> None:
    """Apart from those under some other isolation."""
    elsewhere = [
        other
        for other in world.desk.all(Isolation)
        if other.id != act.work and Stage.PLANNED < other.stage < Stage.ENDED
    ]
    for train, duty in world.duty_of.items():
        if not train.pantographs_up and not any(other.meets(train.body(world.agenda.now)) for other in elsewhere):
            set_pantographs(world, duty, up=True)


@rejects(traction.OrderPantographsDown, traction.LowerPantographs, traction.RaisePantographs)
def it_has_none(world: World, act: TrainAct) -> Reason | None:
    return None if world.duty_by_number[act.train].train.stock.electric else reason(Why.NOT_FITTED, train=act.train)


@effect(traction.LowerPantographs, traction.RaisePantographs)
def move_pantographs(world: World, act: TrainAct) -> None:
    set_pantographs(world, world.duty_by_number[act.train], up=isinstance(act, traction.RaisePantographs))


@effect(traction.SwitchOff)
def switch_off(world: World, act: AboutOne) -> None:
    _of(world, act).stage = Stage.ACTIVE
    world.log("power_off", act.work)
    power.refresh(world)


@effect(traction.Earth)
def earth(world: World, act: AboutOne) -> None:
    isolation = _of(world, act)
    if isolation.stage is Stage.ACTIVE:
        isolation.stage = Stage.ESTABLISHED
    segments = tuple(segment.id for segment in isolation.segments)
    defects.put(world, Presence("at_the_wire", isolation.path, ("earthing", act.work), segments=segments))


@effect(traction.RemoveEarthing)
def remove_earthing(world: World, act: AboutOne) -> None:
    isolation = _of(world, act)
    if isolation.stage is Stage.ESTABLISHED:
        isolation.stage = Stage.ACTIVE
    defects.remove(world, ("earthing", act.work), "at_the_wire")


@effect(traction.IssuePermit, traction.ReturnPermit)
def pass_the_permit(world: World, act: AboutOne) -> None:
    _of(world, act).permit = isinstance(act, traction.IssuePermit)


@effect(traction.ReportBridging)
def call_the_teams_off(world: World, act: AboutOne) -> None:
    """Each must be started afresh, which ORS STW.239 allows only after the inspection."""
    for work in world.desk.works.values():
        if work.job and work.job.isolation == act.work and work.job_stage == "working":
            work.job_stage = "waiting"
            worksites.get_clear(world, work.id)


@effect(traction.SwitchOn)
def switch_on(world: World, act: AboutOne) -> None:
    """On to a fault, the segment trips again."""
    isolation = _of(world, act)
    worksites.end(world, isolation)
    power.refresh(world)
    for defect in world.defects:
        if isinstance(defect.fault, OverheadFault) and defect.fault.trips:
            defects.trip(world, defect.site, defect.fault.at)


@effect(traction.ReportPowerOn)
def note_power_on(world: World, act: AboutOne) -> None:
    world.desk.settle(terms.work(act.work), Danger.NO_POWER)


def _segments(world: World, act: traction.EmergencySwitchOff) -> tuple[Segment, ...]:
    return power.segments_over(world, areas.ground_at(world, site_of(world, replace(act, id=None)), beside=False))


@rejects(traction.EmergencySwitchOff)
def there_is_no_wire(world: World, act: traction.EmergencySwitchOff) -> Reason | None:
    return None if _segments(world, act) else reason(Why.NO_WIRE)


@effect(traction.EmergencySwitchOff)
def emergency_switch_off(world: World, act: traction.EmergencySwitchOff) -> None:
    power.cut(world, act.id or "", site_of(world, replace(act, id=None)), _segments(world, act))


@effect(traction.ReportPowerOff)
def note_power_off(world: World, act: AboutOne) -> None:
    if _of(world, act).site:
        areas.raise_concern(world, terms.work(act.work), Danger.NO_POWER)


@effect(traction.ReleaseIsolation)
def release(world: World, act: AboutOne) -> None:
    _of(world, act).for_services = False


def set_pantographs(world: World, duty: Duty, *, up: bool) -> None:
    if duty.train.stock.electric:
        duty.train.pantographs_up = up
        power.feel(world, duty)
        world.watch(duty.train)
