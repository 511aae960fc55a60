"""What happens as a train passes a balise, a road, or a boundary."""

from togvej.layout.graph import Marker, Road, Track
from togvej.operations.knowledge.footplate import Footplate, Halt
from togvej.operations.terms import RoadReport, Role, Sign
from togvej.signalling import lineside
from togvej.simulation import driving
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.lineside import borders, roads, wayside
from togvej.simulation.lineside.limits import ROAD_WIDTH
from togvej.simulation.world import World
from togvej.units import EPSILON

TO_ACKNOWLEDGE = 10.0
"""Assumed: seconds that ATP waits for the driver's key at Dt1 before it brakes."""


def pass_things(world: World, duty: Duty) -> None:
    footplate = duty.footplate
    if footplate is None or not duty.on_layout:
        return
    train, front = duty.train, duty.train.front(world.agenda.now)
    behind = [entry for entry in wayside.things_on(train.way, footplate.passed) if entry[0] <= front + EPSILON]
    footplate.passed = front
    for at, thing in behind:
        if isinstance(thing, Marker):
            _pass_signal(world, duty, footplate, at - wayside.PAST, thing)
        elif isinstance(thing, Road):
            _run_on_to(world, duty, footplate, at - wayside.PAST, thing)
        elif (thing.before.signalling == "sight") != (thing.after.signalling == "sight"):
            _change_over(world, duty, footplate, at - wayside.PAST, thing.after)
        else:
            borders.cross(world, duty, footplate, thing)
    for road, middle in list(footplate.called.items()):
        if middle + ROAD_WIDTH + train.stock.length <= front + EPSILON:
            roads.leave(world, duty, footplate, road)
            roads.count_axles(world, duty, road)
    footplate.zones = [zone for zone in footplate.zones if zone[0].hi > front]
    if duty.driver_speed is not None and footplate.halt and footplate.halt.kind == "spacing":
        world.soon(Task.DRIVE, duty)
    wayside.plan_next(world, duty, footplate)


def brake_unless_acknowledged(world: World, duty: Duty) -> None:
    if duty.footplate and duty.footplate.unacknowledged:
        duty.footplate.unacknowledged = False
        driving.emergency_stop(world, duty)


def _pass_signal(world: World, duty: Duty, footplate: Footplate, at: float, signal: Marker) -> None:
    _read_balise(world, duty, footplate)
    at_stop = at >= duty.train.authority - EPSILON and not duty.order
    went_back = duty.emergency_brake and not duty.order and not _is_clear(world, duty, signal)
    if signal.spot.track.has_block and (at_stop or went_back):
        footplate.past_stop = signal
    if at_stop and not duty.emergency_brake:
        duty.overran = True
        if signal.spot.track.has_block and not duty.cut_out:
            driving.emergency_stop(world, duty)


def _is_clear(world: World, duty: Duty, signal: Marker) -> bool:
    own = (claim for claim in world.interlocking.claims[duty.train] if claim.route.start is signal)
    return any(lineside.shows_proceed(world.interlocking, claim, world.agenda.now) for claim in own)


def _read_balise(world: World, duty: Duty, footplate: Footplate) -> None:
    if footplate.until_balise and not duty.emergency_brake:
        footplate.until_balise = None
        world.soon(Task.DRIVE, duty)


def _run_on_to(world: World, duty: Duty, footplate: Footplate, line: float, road: Road) -> None:
    state, now = world.interlocking.roads[road], world.agenda.now
    if not roads.may_cross(world, footplate, road) and duty.driver_speed is not None and not duty.emergency_brake:
        footplate.missed = Halt(line, "road", road)
        world.soon(Task.SLIP, duty)
    elif footplate.missed and footplate.missed.what is road:
        footplate.missed = None
    shown = state.shows_secured(now)
    stopped = (shown and not state.barriers_up) or state.traffic_stopped or state.closed_to_traffic
    gives_way = road is footplate.crossing and (road is footplate.warned or not road.has_barriers)
    for hazard in world.monitor.front_on_road(duty.train, road, now, stopped=stopped, gives_way=gives_way):
        world.report(hazard)
    roads.call(world, duty, footplate, line + ROAD_WIDTH, road)
    _take_in(world, duty, footplate, road, shown=shown)


def _take_in(world: World, duty: Duty, footplate: Footplate, road: Road, *, shown: bool) -> None:
    """What the driver will have to report. A fault that the signaller told of is no news."""
    state, told = world.interlocking.roads[road], road in footplate.doubted
    if told:
        news = RoadReport.SECURED if shown and not state.failed else None
    elif state.barriers_up or state.disconnected:
        news = RoadReport.NOT_SECURED
    else:
        news = RoadReport.FAULT_LAMP if state.lamp else None
    if news and not state.closed_to_traffic:
        footplate.news.append((road.id, news))
        world.sign_on(duty, Sign.ROAD_PASSED)


def _change_over(world: World, duty: Duty, footplate: Footplate, at: float, track: Track) -> None:
    """Simulated drivers press the key and read the display without its being recorded."""
    _read_balise(world, duty, footplate)
    world.soon(Task.DRIVE, duty)
    into_block = track.signalling == "lineside"
    if into_block and duty.cut_out and not duty.order and duty.driver_speed is not None and not footplate.missed:
        footplate.missed = Halt(at, "boundary")
        world.soon(Task.SLIP, duty)
    elif footplate.missed and footplate.missed.kind == "boundary":
        footplate.missed = None
    if not (duty.cut_out or duty.shunted) and (duty.seated or Role.DRIVER in world.scenario.play or world.lapses):
        world.sign_on(duty, Sign.BLOCK_ENTERED if into_block else Sign.STREET_ENTERED)
        footplate.unacknowledged = not into_block
        world.agenda.set(Task.UNACKNOWLEDGED, duty, world.agenda.now + TO_ACKNOWLEDGE)
