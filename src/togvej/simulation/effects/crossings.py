"""Level crossings and street signals that are out of order, guarded or worked on."""

from togvej.layout.graph import Road
from togvej.operations.acts import roads
from togvej.operations.acts.base import TrainAct
from togvej.operations.terms import RoadReport
from togvej.reasons import Reason, Why, reason
from togvej.signalling.locks import RoadState
from togvej.simulation.agenda import Task
from togvej.simulation.effects.registry import effect, footplate_of, rejects
from togvej.simulation.faults import defects
from togvej.simulation.lineside import roads as installation
from togvej.simulation.lineside.limits import ROAD_WIDTH
from togvej.simulation.lineside.running import is_at_its_halt
from togvej.simulation.staff.cabs import road_ahead
from togvej.simulation.world import World

TEST = 60.0
"""Assumed: seconds that the test of a crossing takes."""

AboutOne = roads.AtARoad | roads.AboutARoad


def _state(world: World, act: AboutOne) -> RoadState:
    return world.interlocking.roads[world.scenario.layout.roads[act.road]]


@rejects(roads.StartCrossing, roads.CrossRoad)
def it_stands_at_no_road(world: World, act: TrainAct) -> Reason | None:
    duty = world.duty_by_number[act.train]
    there = road_ahead(world, duty) and is_at_its_halt(duty, footplate_of(world, act), world.agenda.now)
    return None if there else reason(Why.NOT_AT_THE_ROAD, train=act.train)


@effect(roads.StartCrossing, roads.CrossRoad)
def deal_with_the_road(world: World, act: TrainAct) -> None:
    duty, footplate = world.duty_by_number[act.train], footplate_of(world, act)
    assert footplate.halt is not None
    line, _, road = footplate.halt
    assert isinstance(road, Road)
    installation.call(world, duty, footplate, line + ROAD_WIDTH, road)
    if isinstance(act, roads.StartCrossing):
        installation.close(world, road)
    else:
        footplate.crossing = road
    world.soon(Task.DRIVE, duty)


@effect(roads.ReportRoad)
def note_report(world: World, report: roads.ReportRoad) -> None:
    footplate, road = footplate_of(world, report), world.scenario.layout.roads[report.road]
    footplate.news = [news for news in footplate.news if news != (report.road, report.state)]
    if report.state is RoadReport.NOT_SECURED:
        world.desk.road_is_out(report.road, world.agenda.now).seen_working.clear()
    elif report.state is RoadReport.SECURED and (known := world.desk.roads_out.get(report.road)):
        known.seen_working.add(world.duty_by_number[report.train].train.head(world.agenda.now).up)
        state = world.interlocking.roads[road]
        if len(known.seen_working) == 2 and not (state.alarm or state.disconnected):
            put_in_order(world, road)


def put_in_order(world: World, road: Road) -> None:
    """Drivers who have been told still stop there, this once."""
    state = world.interlocking.roads[road]
    world.desk.roads_out.pop(road.id, None)
    state.guarded = state.closed_to_traffic = state.disconnected = False
    defects.look_at_road(world, road)


@effect(roads.TellRoadOut)
def tell(world: World, act: roads.TellRoadOut) -> None:
    duty, road = world.duty_by_number[act.train], world.scenario.layout.roads[act.road]
    if known := world.desk.roads_out.get(act.road):
        known.told.add(act.train)
    footplate_of(world, act).doubted.add(road)
    world.soon(Task.DRIVE, duty)


@effect(roads.AnnounceRoadWork)
def note_work(world: World, act: AboutOne) -> None:
    world.desk.road_is_out(act.road, world.agenda.now)


@effect(roads.DisconnectRoad)
def disconnect(world: World, act: AboutOne) -> None:
    state = _state(world, act)
    state.disconnected, state.shut_at = True, None
    for train in state.users:
        world.soon(Task.DRIVE, world.duty_of[train])
    defects.look_at_road(world, world.scenario.layout.roads[act.road])


@effect(roads.ReportRoadInOrder)
def reconnect(world: World, act: AboutOne) -> None:
    put_in_order(world, world.scenario.layout.roads[act.road])


@effect(roads.TakeUpGuard)
def take_up_guard(world: World, act: AboutOne) -> None:
    _state(world, act).guarded = True


@rejects(roads.StopRoadTraffic)
def nobody_is_there(world: World, act: AboutOne) -> Reason | None:
    return None if _state(world, act).guarded else reason(Why.NO_GUARD, road=act.road)


@effect(roads.StopRoadTraffic)
def stop_road_traffic(world: World, act: AboutOne) -> None:
    _state(world, act).traffic_stopped = True


@effect(roads.DecideGuarding)
def decide(world: World, act: roads.DecideGuarding) -> None:
    _state(world, act).closed_to_traffic = act.close_road
    world.changed(world.scenario.layout.roads[act.road])


@effect(roads.TestRoad)
def test(world: World, act: AboutOne) -> None:
    """It ends with the barriers going up, for a train that has called it too."""
    state, road = _state(world, act), world.scenario.layout.roads[act.road]
    state.shut_at, state.free_until = None, world.agenda.now + TEST
    for train in state.users:
        world.soon(Task.DRIVE, world.duty_of[train])
    world.log("road_tested", road.id)
