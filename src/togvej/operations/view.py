"""What the signaller can know: the screen, and what drivers say when asked. Rules read this, never the truth."""

from collections.abc import Iterator
from typing import NamedTuple

from togvej.layout.graph import Junction
from togvej.layout.layout import Layout
from togvej.layout.routes import Route
from togvej.layout.sections import Use, uses_of
from togvej.layout.spec import Lie
from togvej.signalling.interlocking import Interlocking
from togvej.trains.train import Train
from togvej.units import EPSILON


class Permission(NamedTuple):
    """A train's leave to run on a piece of track."""

    train: str
    opposing: bool


class SignallerView:
    def __init__(self, layout: Layout, interlocking: Interlocking, trains: dict[str, Train], now: float) -> None:
        self._layout = layout
        self._interlocking = interlocking
        self._trains = trains
        self._now = now

    def stands(self, train: str) -> bool:
        return self._trains[train].stands(self._now)

    def way_to(self, train: str, destination: str) -> list[Route]:
        """From where the driver says that the train is. Empty if the destination is not ahead."""
        own = self._trains[train]
        return self._layout.chain(own.way.spot(own.front(self._now)), destination, self._interlocking.lies) or []

    def section_after(self, route: Route) -> Route | None:
        """The next track section (ORS Def.447), as the points lie."""
        onward = self._layout.routes[route.end] if route.end else []
        lies = self._interlocking.lies
        return min(onward, key=lambda way: sum(lies[points] != lie for points, lie in way.settings()), default=None)

    def is_secured(self, points: Junction, lie: Lie) -> bool:
        state = self._interlocking.points[points]
        held = state.locked_locally or any(not lock.hold.is_overlap for lock in state.locks)
        return held and state.detected and self._interlocking.lies[points] == lie

    def trains_on(self, route: Route) -> Iterator[str]:
        for use in route.uses:
            for train in self._interlocking.occupants[use.section]:
                if any(use.meets(under) for under in uses_of(train.body(self._now))):
                    yield train.number

    def permissions_on(self, route: Route, apart_from: str) -> Iterator[Permission]:
        """A train that follows `apart_from` has none there, whatever its route: its authority ends behind it."""
        for use in route.uses:
            for hold in self._interlocking.holds[use.section]:
                train = hold.claim.train
                if train is None or train.number == apart_from or hold.is_overlap:
                    continue
                if hold.lies_across(use, self._now) and not self._follows(train, self._trains[apart_from], use):
                    yield Permission(train.number, not hold.goes_with(use))

    def moving_with_route_from(self, marker: str) -> Iterator[str]:
        for train, claims in self._interlocking.claims.items():
            ahead = [claim for claim in claims if claim.end > train.front(self._now) + EPSILON and not claim.cancelled]
            if not train.stands(self._now) and any(c.route.start and c.route.start.id == marker for c in ahead):
                yield train.number

    def _follows(self, train: Train, leader: Train, use: Use) -> bool:
        holds = [hold for claim in self._interlocking.claims[train] for hold in claim.holds]
        under = uses_of(leader.body(self._now))[-1]
        behind = any(h.use.section is under.section and h.lies_across(under, self._now) for h in holds)
        return behind and train.mode.supervised and all(h.goes_with(use) for h in holds if h.use.section is use.section)
