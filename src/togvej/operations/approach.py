"""Where a train on a main line is making for, and so which zone it is about to enter."""

from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

from togvej.layout.graph import Marker, Path, Track
from togvej.layout.paths import shared_length
from togvej.layout.routes import Route
from togvej.operations.acts.signaller import OrderProceed, SetRoute
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.terms import Role
from togvej.signalling.left_track import worth_trying
from togvej.units import EPSILON

NEAR, SOON = 6000.0, 120.0
"""Assumed: the metres from a signal, and the seconds before its departure, within which staff turn to a train."""


class Entry(NamedTuple):
    """A train's passing of a signal."""

    train: str
    route: Route
    signal: Marker
    by_order: bool = False

    @property
    def centre(self) -> Role:
        return Role(self.signal.centre)

    def track_in(self, zone: str) -> Track | None:
        """The one that it leads on to, from outside the zone."""
        inside = (span.track for span in self.route.path if span.length > EPSILON and span.track.lies_in(zone))
        return None if self.signal.spot.track.lies_in(zone) else next(inside, None)


def entries_ahead(seen: SignallerView, train: str) -> list[Entry]:
    """On the routes that it has, those that are set for it, and then those that it would choose."""
    return [entry for _, entry in _with_distances(seen, train)]


def entry_into(seen: SignallerView, train: str, zone: str) -> Entry | None:
    return next((entry for entry in entries_ahead(seen, train) if entry.track_in(zone)), None)


def first_at(seen: SignallerView, signal: Marker) -> str | None:
    coming = (
        (distance, train.number)
        for train in seen.traffic.journeys
        for distance, entry in _with_distances(seen, train.number)
        if entry.signal is signal
    )
    return min(coming, default=(0.0, None))[1]


def is_near(seen: SignallerView, entry: Entry) -> bool:
    distance = next(at for at, one in _with_distances(seen, entry.train) if one.signal is entry.signal)
    shown = seen.trains[entry.train]
    # A test without ATC may need its whole way set before it starts.
    is_in_reach = distance <= NEAR or bool(shown.working.test and shown.cut_out)
    return is_in_reach and shown.ready_at <= seen.now + SOON and first_at(seen, entry.signal) == entry.train


def entries_by(act: SetRoute | OrderProceed, seen: SignallerView) -> list[Entry]:
    """Those that an act would let a train make. A route that no train is making for has none."""
    return seen.once(act, lambda: list(_entries_by(act, seen)))


def _entries_by(act: SetRoute | OrderProceed, seen: SignallerView) -> Iterator[Entry]:
    by_order = isinstance(act, OrderProceed)
    if isinstance(act, OrderProceed):
        routes = seen.way_to(act.train, act.to, reverse=act.reverse, via=act.via)
    else:
        routes = seen.routes_of(act)
    first = routes[0].start if routes else None
    train = act.train or (first and (first_at(seen, first) or seen.next_from(routes[0])))
    if not train:
        return iter(())
    # An order that ends short of the next signal still takes the train past the only one that guards what lies beyond.
    planned = {entry.signal: entry.route for entry in entries_ahead(seen, train)} if by_order else {}
    return (
        Entry(train, route if route.end else planned.get(route.start, route), route.start, by_order)
        for route in routes
        if route.start
    )


def past_the_signal(seen: SignallerView, ground: Path) -> list[str]:
    """The trains that have no signal left between them and some track that they are making for."""

    def unguarded() -> list[tuple[str, Route]]:
        trains = (one.number for one in seen.traffic.journeys)
        ahead = ((train, takewhile(lambda at: not at[1].start, _routes_ahead(seen, train))) for train in trains)
        return [(train, route) for train, routes in ahead for _, route in routes]

    found = seen.once("unguarded", unguarded)
    return [train for train, route in found if shared_length(route.path, ground) > EPSILON]


def _with_distances(seen: SignallerView, train: str) -> list[tuple[float, Entry]]:
    def work_out() -> list[tuple[float, Entry]]:
        shown = seen.trains[train]
        ahead = _routes_ahead(seen, train) if shown.on_layout and shown.train.number == train else ()
        return [(at, Entry(train, route, route.start)) for at, route in ahead if route.start]

    return seen.once(("entries", train), work_out)


def _routes_ahead(seen: SignallerView, train: str) -> Iterator[tuple[float, Route]]:
    traffic, own = seen.traffic, seen.trains[train].train
    front, journey = own.front(seen.now), traffic.journeys[own]
    yield from ((c.origin - front, c.route) for c in seen.routes_ahead(train) if c.origin >= front - EPSILON)
    stand, distance = journey.stand, journey.reach - front
    while stand.steps and not stand.ends_trip:
        waiting = (traffic.interlocking.awaiting_train.get(spot) for _, spot in stand.place.starting_spots())
        are_set = [claim.route for claim in waiting if claim]
        steps = [step for step in stand.steps if step.move.whole in are_set] or list(stand.steps)
        step = worth_trying(traffic, own, steps)[0] if len(steps) > 1 else steps[0]
        if route := step.move.route:
            yield distance, step.move.whole or route
            distance += route.length
        stand = step.to
