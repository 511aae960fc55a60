"""Restrictions by a transition area, and a shunter's work at level crossings."""

from togvej.layout.graph import TRANSITION, Path, Road
from togvej.layout.paths import length_of
from togvej.operations.acts import local, roads
from togvej.operations.acts.base import TrainAct, WorkAct
from togvej.operations.works import SpeedRestriction, Stage, path_between
from togvej.reasons import Reason, Why, reason
from togvej.simulation.agenda import Task
from togvej.simulation.effects import crossings, restrictions
from togvej.simulation.effects.registry import effect, footplate_of, rejects
from togvej.simulation.world import World


def _of(world: World, act: WorkAct) -> SpeedRestriction:
    return world.desk.work(SpeedRestriction, act.work)


@rejects(local.ActivatePredefined, local.DeactivatePredefined)
def it_does_not_lie_ready(world: World, act: WorkAct) -> Reason | None:
    restriction = _of(world, act)
    fits = restriction.predefined and restriction.in_force is isinstance(act, local.DeactivatePredefined)
    return None if fits else reason(Why.WRONG_STAGE, work=act.work)


@effect(local.ActivatePredefined, local.DeactivatePredefined)
def switch(world: World, act: WorkAct) -> None:
    (restrictions.activate if isinstance(act, local.ActivatePredefined) else restrictions.remove)(world, act)


def _extended(world: World, restriction: SpeedRestriction) -> Path | None:
    """From its far end to the far end of the transition area on the same main track."""
    layout = world.scenario.layout
    numbers = {span.track.number for span in restriction.path}
    area = [span for span in layout.zone(TRANSITION) if span.track.number in numbers]
    near, far = ([spot for span in path for spot in (span.first, span.last)] for path in (restriction.path, area))
    paths = (path_between(start, end, layout) for start in near for end in far)
    return max(filter(None, paths), key=length_of, default=None)


@rejects(local.ExtendRestriction)
def it_cannot_be_extended(world: World, act: WorkAct) -> Reason | None:
    restriction = _of(world, act)
    open_to_it = restriction.stage is Stage.PLANNED and not restriction.predefined and _extended(world, restriction)
    return None if open_to_it else reason(Why.WRONG_STAGE, work=act.work)


@effect(local.ExtendRestriction)
def extend(world: World, act: WorkAct) -> None:
    restriction = _of(world, act)
    restriction.weak = restriction.weak or restriction.path
    restriction.path = _extended(world, restriction) or restriction.path


@rejects(local.ChangeEnds)
def it_is_not_at_rest_with_a_shunter(world: World, act: TrainAct) -> Reason | None:
    duty = world.duty_by_number[act.train]
    if not duty.shunted:
        return reason(Why.NOT_SHUNTED, train=act.train)
    return reason(Why.NOT_STANDING, train=act.train) if duty.moving else None


@effect(local.ChangeEnds)
def change_ends(world: World, act: TrainAct) -> None:
    duty = world.duty_by_number[act.train]
    duty.cab_leads = not duty.cab_leads


@rejects(local.WorkControlBox, local.HaltRoadTraffic, local.LeadOver)
def it_stands_at_no_crossing(world: World, act: TrainAct) -> Reason | None:
    if not world.duty_by_number[act.train].shunted:
        return reason(Why.NOT_SHUNTED, train=act.train)
    if absent := crossings.it_stands_at_no_road(world, act):
        return absent
    road = _road_ahead(world, act)
    lacks = isinstance(act, local.WorkControlBox) and road.protection == "signs"
    return reason(Why.NO_CONTROL_BOX, road=road.id) if lacks else None


def _road_ahead(world: World, act: TrainAct) -> Road:
    halt = footplate_of(world, act).halt
    assert halt and isinstance(halt.what, Road)
    return halt.what


@effect(local.WorkControlBox)
def work_control_box(world: World, act: TrainAct) -> None:
    footplate_of(world, act).tried = road = _road_ahead(world, act)
    world.interlocking.roads[road].switched_on = not road.is_automatic
    crossings.deal_with_the_road(world, roads.StartCrossing(train=act.train))


@effect(local.HaltRoadTraffic)
def halt_road_traffic(world: World, act: TrainAct) -> None:
    world.interlocking.roads[_road_ahead(world, act)].traffic_stopped = True


@effect(local.LeadOver)
def lead_over(world: World, act: TrainAct) -> None:
    crossings.deal_with_the_road(world, roads.CrossRoad(train=act.train))


@effect(local.SwitchOffCrossing)
def switch_off(world: World, act: local.SwitchOffCrossing) -> None:
    state = world.interlocking.roads[world.scenario.layout.roads[act.road]]
    if state.switched_on:
        state.switched_on, state.shut_at, state.traffic_stopped = False, None, False
        world.log("road_open", act.road)
        for train in state.users:
            world.soon(Task.DRIVE, world.duty_of[train])


@effect(local.ReportCrossing)
def note_report(world: World, report: local.ReportCrossing) -> None:
    crossings.note_report(world, roads.ReportRoad(train=report.train, road=report.road))


@effect(local.TellShunter)
def tell(world: World, act: local.TellShunter) -> None:
    crossings.tell(world, roads.TellRoadOut(train=act.train, road=act.road))


@effect(local.LogAxles)
def log_axles(world: World, act: local.LogAxles) -> None:
    border = world.desk.border
    border.axle_log += [line for line in border.unlogged if line.road == act.road]
    border.unlogged = [line for line in border.unlogged if line.road != act.road]
