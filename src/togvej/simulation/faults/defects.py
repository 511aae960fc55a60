"""Faults in the infrastructure: their symptoms, and their repair."""

from collections.abc import Iterable
from math import inf

from togvej.layout.graph import Junction, Marker, Path, Road, Section, Span
from togvej.layout.spec import Lie, Position
from togvej.operations import sites, terms
from togvej.operations.knowledge.cab import Sight
from togvej.operations.terms import Danger, Sign, Subject
from togvej.operations.works import Isolation
from togvej.signalling.blocks import undetected
from togvej.signalling.locks import Block
from togvej.simulation import driving, power
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.faults import adhesion
from togvej.simulation.faults.kinds.track import (
    AxleCounterFault,
    Defect,
    InterlockingFault,
    LinkFault,
    Obstacle,
    OverheadFault,
    PersonOnTrack,
    PointsDetectionFault,
    RoadFault,
    SignalFault,
    SlipperyRail,
    Snow,
    TrackDefect,
    TrackFault,
    TrailedPoints,
)
from togvej.simulation.hazards import Presence, PresenceKind
from togvej.simulation.staff import lookout
from togvej.simulation.world import World
from togvej.units import EPSILON, KMH

AT_THE_LINESIDE = (SignalFault, InterlockingFault, LinkFault, RoadFault)
AT_THE_POINTS = (PointsDetectionFault, TrailedPoints)
FOR_A_TECHNICIAN = (*AT_THE_POINTS, AxleCounterFault, Obstacle, TrackDefect, OverheadFault, *AT_THE_LINESIDE)

TIME_TO_STOP = 120.0
"""Assumed: seconds in which a train that is past the signal can be stopped by radio, short of points that fail."""

_ALARMS = {
    SignalFault: Sign.SIGNAL_DARK,
    InterlockingFault: Sign.INTERLOCKING_FAILED,
    LinkFault: Sign.LINK_LOST,
    RoadFault: Sign.ROAD_FAILED,
}
_PRESENCES = {
    Obstacle: "obstacle",
    PersonOnTrack: "trespasser",
    TrackDefect: "defect",
    OverheadFault: "torn_wire",
    Snow: "snow",
}


def arise(world: World, fault: TrackFault, *, noticed: bool = True) -> None:
    layout = world.scenario.layout
    site = sites.subjects_of(fault, layout)[0]
    world.defects.append(Defect(fault, site, world.agenda.now))
    match fault:
        case PointsDetectionFault() | TrailedPoints():
            _update_points(world, layout.junctions[fault.points])
            if noticed:
                world.notice(Sign.POINTS_UNDETECTED, site)
            if isinstance(fault, TrailedPoints) and fault.seen_by:
                see_trailed(world, world.duty_by_number[fault.seen_by], fault.points)
        case AxleCounterFault():
            update_counter(world, sites.section_named(site.id, layout))
            if noticed:
                world.notice(Sign.SECTION_DISTURBED, site)
        case SlipperyRail():
            _update_grip(world)
            world.desk.slipping.add(site.id)
            world.notice(Sign.WHEEL_SLIP, site)
        case Obstacle():
            put(world, Presence("obstacle", _around(world, fault.at), site))
        case PersonOnTrack():
            put(world, Presence("trespasser", _around(world, fault.at), site))
        case TrackDefect():
            put(world, Presence("defect", _around(world, fault.at), site, fault.speed * KMH))
        case OverheadFault():
            _fail_overhead(world, fault, site)
        case SignalFault() | InterlockingFault() | LinkFault() | RoadFault():
            _update_lineside(world)
            if not isinstance(fault, RoadFault) or (fault.shown and not fault.minor):
                if isinstance(fault, RoadFault):
                    world.desk.road_is_out(fault.road, world.agenda.now)
                world.notice(_ALARMS[type(fault)], site)
        case Snow():
            world.interlocking.block(Block("snow", site.id), (sites.section_named(site.id, layout),))
            put(world, Presence("snow", _around(world, fault.at), site))


def cease(world: World, defect: Defect) -> None:
    layout, fault = world.scenario.layout, defect.fault
    world.defects.remove(defect)
    world.log("repaired", fault.name)
    match fault:
        case PointsDetectionFault() | TrailedPoints():
            _update_points(world, layout.junctions[fault.points])
        case AxleCounterFault():
            update_counter(world, sites.section_named(defect.site.id, layout))
        case SignalFault() | InterlockingFault() | LinkFault() | RoadFault():
            _update_lineside(world)
        case SlipperyRail():
            world.desk.slipping.discard(defect.site.id)
            _update_grip(world)
        case Obstacle() | PersonOnTrack() | TrackDefect() | OverheadFault() | Snow():
            which = _PRESENCES[type(fault)], _around(world, fault.at)
            take_away(world, [p for p in world.monitor.presences if (p.kind, p.path) == which][:1])
            if not at_site(world, defect.site, Snow):
                world.interlocking.unblock(Block("snow", defect.site.id))
            for isolation in world.desk.all(Isolation):
                isolation.needs_repair &= isolation.site != defect.site or bool(
                    at_site(world, defect.site, OverheadFault)
                )


def at_site(world: World, site: Subject, *kinds: type[TrackFault]) -> list[Defect]:
    return [defect for defect in world.defects if defect.site == site and isinstance(defect.fault, kinds)]


def faulty_wire(world: World, site: Subject) -> Path:
    """Where a repair must reach the wire. The rest of the site may be fed from elsewhere."""
    faults = (defect.fault for defect in at_site(world, site, OverheadFault))
    return tuple(span for fault in faults if isinstance(fault, OverheadFault) for span in _around(world, fault.at))


def put(world: World, presence: Presence) -> None:
    if presence.path:
        world.monitor.presences.append(presence)
        lookout.rouse(world)
        if any(other.segments for other in world.monitor.presences):
            power.refresh(world)


def remove(world: World, site: object, *kinds: PresenceKind) -> None:
    take_away(
        world, [presence for presence in world.monitor.presences if presence.site == site and presence.kind in kinds]
    )


def take_away(world: World, presences: list[Presence]) -> None:
    world.monitor.presences = [presence for presence in world.monitor.presences if presence not in presences]
    if presences:
        # A hazard that was forecast for what has gone lapses with the motion that it was forecast for.
        for train, duty in world.duty_of.items():
            if duty.moving and any(True for presence in presences for _ in train.way.stretches_on(presence.path)):
                world.soon(Task.DRIVE, duty)
        lookout.rouse(world)
        if any(presence.segments for presence in presences):
            power.refresh(world)


def trail(world: World, junction: Junction, lie: Lie, duty: Duty) -> None:
    """The wheels force the blades over, and the points are damaged (ORS Def.83)."""
    world.interlocking.lies[junction] = lie
    world.interlocking.points[junction].clamped = False
    on_purpose = bool(duty.train.leave and duty.train.leave.trail is junction)
    arise(world, TrailedPoints(points=junction.id), noticed=not on_purpose)
    if on_purpose:
        known = world.desk.points[junction.id]
        known.lie, known.ordered, known.trailed, known.on_purpose = lie, None, True, True
    else:
        see_trailed(world, duty, junction.id)


def see_trailed(world: World, duty: Duty, points: str) -> None:
    if duty.on_layout:
        duty.sights.append(Sight(Danger.TRAILED_POINTS, points=points))
        world.sign_on(duty, Sign.POINTS_TRAILED)


def blades_are_loose(world: World, junction: Junction, duty: Duty) -> bool:
    """Points that fail just ahead of a train are taken to hold for it, but not if it is sent or left to go there."""
    faults = at_site(world, terms.place(junction.id), *AT_THE_POINTS)
    sent = duty.order is not None and any(defect.since <= duty.order.given for defect in faults)
    if duty.footplate and not duty.shunted:
        sent = sent or any(defect.since < world.agenda.now - TIME_TO_STOP for defect in faults)
    # A light vehicle does not shake blades that its driver has just seen to be closed.
    seen_closed = duty.footplate is not None and junction in duty.footplate.inspected
    return sent and not (world.interlocking.points[junction].clamped or seen_closed)


def lie_ahead(world: World, duty: Duty) -> bool:
    """Whether a train's routes lead it on to points without detection, which no order has allowed for."""
    given = duty.order.given if duty.order else -inf
    front, interlocking = duty.train.front(world.agenda.now), world.interlocking
    uses = ((claim.origin + use.enter, use) for claim in interlocking.claims[duty.train] for use in claim.route.uses)
    failed = (points for at, use in uses if at > front - EPSILON and (points := undetected(interlocking, use)))
    faults = (defect for points in failed for defect in at_site(world, terms.place(points.id), *AT_THE_POINTS))
    return any(defect.since >= given for defect in faults)


def sweep(world: World, section: Section) -> None:
    """A train has run through a section that was being reset. It shows clear, unless the counter itself is at fault."""
    world.interlocking.resetting.discard(section)
    for defect in at_section(world, section):
        if isinstance(defect.fault, AxleCounterFault) and not defect.fault.stays:
            cease(world, defect)


def at_section(world: World, section: Section) -> list[Defect]:
    """The faults of its axle counter."""
    counters = (defect for defect in world.defects if isinstance(defect.fault, AxleCounterFault))
    return [defect for defect in counters if sites.section_named(defect.site.id, world.scenario.layout) is section]


def look_at_signals(world: World, signals: Iterable[Marker]) -> None:
    """Something that holds them at Stop has changed."""
    changed = dict.fromkeys(signals)
    for signal in changed:
        world.changed(signal)
    for train, duty in world.duty_of.items():
        if any(claim.route.start in changed for claim in world.interlocking.claims[train]):
            driving.withdraw(world, duty)


def look_at_road(world: World, road: Road) -> None:
    world.changed(road)
    routes = world.scenario.layout.routes.items()
    look_at_signals(world, [signal for signal, own in routes if any(road in route.tied for route in own)])


def withdraw_from(world: World, sections: tuple[Section, ...]) -> None:
    claims = (hold.claim for section in sections for hold in world.interlocking.holds[section])
    for train in dict.fromkeys(claim.train for claim in claims):
        if train:
            driving.withdraw(world, world.duty_of[train])
            world.soon(Task.DRIVE, world.duty_of[train])


def trip(world: World, site: Subject, at: Position) -> None:
    segments = power.segments_over(world, _around(world, at))
    if any(segment.id not in world.monitor.dead for segment in segments):
        isolation = power.cut(world, world.desk.free_id("N"), site, segments)
        isolation.needs_repair = True
        world.notice(Sign.POWER_TRIPPED, terms.work(isolation.id))


def _fail_overhead(world: World, fault: OverheadFault, site: Subject) -> None:
    path = _around(world, fault.at)
    if fault.trips:
        trip(world, site, fault.at)
    if fault.torn:
        put(world, Presence("torn_wire", path, site, segments=tuple(s.id for s in power.segments_over(world, path))))


def _around(world: World, at: Position) -> Path:
    track = world.scenario.layout.tracks[at.track]
    lo = min(at.metres, max(0.0, track.length - 0.1))
    return (Span(track, True, lo, min(track.length, lo + 0.1)),)


def _update_points(world: World, junction: Junction) -> None:
    state = world.interlocking.points[junction]
    faults = [defect.fault for defect in at_site(world, terms.place(junction.id), *AT_THE_POINTS)]
    was_failed, state.failed = state.failed, bool(faults)
    state.trailed = any(isinstance(fault, TrailedPoints) for fault in faults)
    state.jammed = state.trailed or any(isinstance(fault, PointsDetectionFault) and fault.jammed for fault in faults)
    if state.failed and not was_failed:
        world.log("detection_lost", junction.id)
        world.desk.points.pop(junction.id, None)
        for train in dict.fromkeys(lock.hold.claim.train for lock in state.locks):
            if train:
                driving.withdraw(world, world.duty_of[train])
    elif not state.failed:
        state.clamped = False
        world.desk.points.pop(junction.id, None)
    world.changed(junction)


def update_counter(world: World, section: Section) -> None:
    """A section shows occupied for a fault, or for a possession that has covered it."""
    covered = any(section in world.desk.works[name].sections for name in world.desk.border.covered)
    if at_section(world, section) or covered:
        world.interlocking.disturbed.add(section)
        world.desk.empty.discard(section)
        withdraw_from(world, (section,))
    else:
        world.interlocking.disturbed.discard(section)
    world.changed(section)


def _update_lineside(world: World) -> None:
    layout, signals, faults = world.scenario.layout, world.interlocking.signals, [d.fault for d in world.defects]
    were_dark, signals.dark = signals.dark, {layout.markers[f.marker] for f in faults if isinstance(f, SignalFault)}
    signals.unsound = {layout.stations[f.station] for f in faults if isinstance(f, InterlockingFault)}
    signals.unlinked = {layout.stations[f.station] for f in faults if isinstance(f, LinkFault)}
    look_at_signals(world, sorted(were_dark ^ signals.dark, key=lambda signal: signal.id))
    for train in world.duty_of if signals.unsound else ():
        world.changed(train)
    for road, state in world.interlocking.roads.items():
        own = [fault for fault in faults if isinstance(fault, RoadFault) and fault.road == road.id]
        grave = [fault for fault in own if not fault.minor]
        was_out = state.is_out
        state.failed, state.misleads = bool(grave), bool(grave) and all(fault.misleads for fault in grave)
        state.lamp, state.alarm = bool(own), any(fault.shown for fault in grave)
        if state.failed and not state.shows_secured(world.agenda.now):
            state.barriers_up = True
            state.shut_at = state.shut_at if state.misleads else None
            for train in state.users:
                world.soon(Task.DRIVE, world.duty_of[train])
        state.barriers_up &= state.failed
        if state.is_out != was_out:
            look_at_road(world, road)


def _update_grip(world: World) -> None:
    world.grip = {}
    for defect in world.defects:
        if isinstance(defect.fault, SlipperyRail):
            for section in world.seen().area_now(defect.site):
                world.grip[section] = min(world.grip.get(section, 1.0), adhesion.SHARES[defect.fault.level])
    withdraw_from(world, tuple(world.grip))
