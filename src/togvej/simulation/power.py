"""The traction current: which wire is dead, and what that does to trains."""

from togvej.layout.graph import Path, Segment, Span
from togvej.layout.paths import last_metres, shared_length
from togvej.operations import terms
from togvej.operations.terms import Access, Subject
from togvej.operations.works import Isolation, Stage
from togvej.signalling.locks import Block
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.lineside.service import POWER_PATIENCE
from togvej.simulation.world import World
from togvej.units import EPSILON

NOSE = 0.1
"""Assumed: a train draws its power at its very front."""


def segments_over(world: World, path: Path) -> tuple[Segment, ...]:
    layout = world.scenario.layout
    return tuple(dict.fromkeys(s for track, _, lo, hi in path for s in layout.segments_on(track.id, lo, hi)))


def isolation_of(name: str, segments: tuple[Segment, ...]) -> Isolation:
    path = tuple(span for segment in segments for span in segment.stretches)
    return Isolation(id=name, path=path, segments=segments, planned=False)


def cut(world: World, name: str, site: Subject, segments: tuple[Segment, ...]) -> Isolation:
    """An emergency isolation. The power system tells the signalling, which bars electric trains (ORS Def.156)."""
    world.desk.works[name] = isolation = isolation_of(name, segments)
    isolation.site, isolation.stage = site, Stage.ACTIVE
    isolation.for_services = Access.SERVICES in world.desk.concerns.get(site, ())
    world.interlocking.block(Block("electric", name), isolation.sections)
    refresh(world)
    return isolation


def refresh(world: World) -> None:
    """After any switching. A segment that has only tripped puts nobody in danger when a train runs into it."""
    monitor, off = world.monitor, [isolation for isolation in world.desk.all(Isolation) if isolation.in_force]
    tracks = world.scenario.layout.tracks.values()
    unwired = tuple(Span(track, True, 0.0, track.length) for track in tracks if not track.wired)
    monitor.dead = {segment.id for isolation in off for segment in isolation.segments}
    touched = {
        segment for presence in monitor.presences if presence.kind == "at_the_wire" for segment in presence.segments
    }
    counted_on = {s: None for one in off for s in one.segments if one.site is None or s.id in touched}
    monitor.forbidden_to_pantographs = (*unwired, *(span for segment in counted_on for span in segment.stretches))
    world.dead_track = (*unwired, *(span for isolation in off for span in isolation.path))
    for hazard in monitor.shocks(world.agenda.now):
        world.report(hazard)
    for train, duty in world.duty_of.items():
        feel(world, duty)
        world.watch(train)


def feel(world: World, duty: Duty) -> None:
    """A driver whose train has lost its power brings it to a stand."""
    train = duty.train
    if not duty.on_layout or not train.stock.electric:
        return
    nose = last_metres(train.body(world.agenda.now), NOSE)
    powerless = not train.pantographs_up or shared_length(nose, world.dead_track) > NOSE / 2
    if powerless != duty.powerless:
        duty.powerless = powerless
        world.log("power_lost" if powerless else "power_back", train.number)
        world.soon(Task.DRIVE, duty)
        if duty.footplate and powerless:
            world.agenda.set(Task.UNPOWERED, duty, world.agenda.now + POWER_PATIENCE)
    look_ahead(world, duty)


def look_ahead(world: World, duty: Duty) -> None:
    train, front = duty.train, duty.train.front(world.agenda.now)
    edges = (edge + NOSE for stretch in train.way.stretches_on(world.dead_track) for edge in stretch)
    nearest = min((edge for edge in edges if front + EPSILON < edge <= train.profile.end), default=None)
    if nearest is None:
        world.agenda.cancel(Task.POWER, duty)
    else:
        world.agenda.set(Task.POWER, duty, train.profile.time_at(nearest))


def strike_earthing(world: World, duty: Duty) -> None:
    reach = duty.train.way.path(duty.train.front(world.agenda.now) - duty.train.stock.length, duty.train.profile.end)
    for isolation in world.desk.all(Isolation):
        if isolation.stage is Stage.ESTABLISHED and isolation.meets(reach):
            world.notice(terms.Sign.EARTHING_STRUCK, terms.work(isolation.id))
