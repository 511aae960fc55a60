"""The things beside the track that a train is about to pass."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from togvej.layout.graph import Marker, Road, Track
from togvej.operations.knowledge.footplate import Footplate
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.lineside.limits import ROAD_WIDTH
from togvej.simulation.world import World
from togvej.trains.way import Way
from togvej.units import EPSILON

PAST = 0.5
"""Metres beyond a signal at which its balise is read, and beyond a stop line at which it counts as passed."""


class Boundary(NamedTuple):
    """Where the signalling, the control centre, the zone or the traction current changes."""

    before: Track
    after: Track


Thing = Marker | Road | Boundary


def roads_on(way: Way) -> list[tuple[float, Road]]:
    """Each with the odometer at its middle, the nearest first."""
    pieces = ((start, track, up) for start, track, up in way.pieces if track.roads)
    found = [
        (start + (at if up else track.length - at), road) for start, track, up in pieces for at, road in track.roads
    ]
    return sorted(found, key=lambda entry: entry[0])


def changes_on(way: Way) -> Iterator[tuple[float, Boundary]]:
    for (_, old, _), (start, new, _) in pairwise(way.pieces):
        if (old.signalling, old.centre, old.zone, old.current) != (new.signalling, new.centre, new.zone, new.current):
            yield start, Boundary(old, new)


def signals_on(way: Way) -> Iterator[tuple[float, Marker]]:
    for start, track, up in way.pieces:
        for signal in track.markers[up]:
            yield start + (signal.spot.offset if up else track.length - signal.spot.offset), signal


def things_on(way: Way, after: float) -> list[tuple[float, Thing]]:
    """Each with where the front has passed it, the nearest first."""
    things: list[tuple[float, Thing]] = [*signals_on(way), *changes_on(way)]
    things += ((middle - ROAD_WIDTH, road) for middle, road in roads_on(way))
    return sorted(
        ((at + PAST, thing) for at, thing in things if at + PAST > after + EPSILON), key=lambda entry: entry[0]
    )


def plan_next(world: World, duty: Duty, footplate: Footplate) -> None:
    train = duty.train
    places = [at for at, _ in things_on(train.way, footplate.passed)[:1]]
    places += (middle + ROAD_WIDTH + train.stock.length for middle in footplate.called.values())
    if duty.driver_speed is not None and footplate.halt and footplate.halt.kind == "spacing" and not footplate.missed:
        places.append(footplate.halt.at + 2 * PAST)
    nearest = min((at for at in places if footplate.passed + EPSILON < at <= train.profile.end), default=None)
    if nearest is None:
        world.agenda.cancel(Task.WAYSIDE, duty)
    else:
        world.agenda.set(Task.WAYSIDE, duty, train.profile.time_at(nearest))
