"""The way that a simulated signaller is securing for a train which needs an order."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from togvej.operations import terms
from togvej.operations.acts import driver, signaller
from togvej.operations.acts.base import Act
from togvej.operations.judge import Clause, Rule
from togvej.operations.knowledge.view import Passage, SignallerView, Way, passages
from togvej.operations.procedures import Condition, Situation, Step, must
from togvej.operations.terms import Subject
from togvej.operations.ways import longer_ways
from togvej.rulebooks.common.conditions import always, sections_of


@dataclass(frozen=True)
class Wayfinder:
    """Each book says what a signaller may do, and so which ways are worth securing."""

    ways: Callable[[SignallerView, str], Iterable[Way]]
    """The best first. There are none for a train that needs no order."""
    is_barred: Callable[[SignallerView, Passage], bool]
    conditions: tuple[Rule | Clause, ...]
    """Those on the traffic, which securing the way does not change."""
    limit: Clause | None = None
    """The clause that says how far one order may reach. Without one, orders go from marker to marker."""

    def planned(self, seen: SignallerView, train: str) -> list[Way]:
        return seen.once(("ways", train), lambda: [w for way in self.ways(seen, train) for w in self._from(seen, way)])

    def _from(self, seen: SignallerView, way: Way) -> Iterator[Way]:
        """As far as the limit allows, where it is lifted or where that is the habit; else to the next marker."""
        if self.limit:
            binds = seen.rules.binds(self.limit.id, seen.now, seen.tracks_of(terms.train(way.train)))
            for longer in longer_ways(seen, way) if seen.desk.long_orders or not binds else ():
                if not (binds and self.limit.check(_order_over(longer), seen)):
                    yield longer
        yield way

    def passable(self, seen: SignallerView, train: str) -> list[Way]:
        return [w for w in self.planned(seen, train) if not any(self.is_barred(seen, p) for p in passages(w.routes))]

    def free(self, seen: SignallerView, train: str) -> Way | None:
        """A way is kept only when nothing else has a claim on it, so that two trains never wait on each other."""
        return next((way for way in self.passable(seen, train) if is_free(seen, way, *self.conditions)), None)

    def kept(self, seen: SignallerView, train: str) -> Way | None:
        """The way that has been kept for a train, and not yet used."""
        subject = terms.train(train)
        block = seen.desk.latest(signaller.BlockArea, subject)
        if (
            not block
            or not seen.way_kept_for(train)
            or seen.desk.is_newer(signaller.OrderProceed, type(block), subject)
        ):
            return None
        return next((way for way in self.passable(seen, train) if (way.to, way.via) == (block.to, block.via)), None)

    def wanted_over(self, seen: SignallerView, points: str) -> tuple[str, Passage] | None:
        """The train whose turn it is at some points, and how it must pass them."""
        for block in seen.traffic.interlocking.blocked.get(seen.section(points), ()):
            way = self.kept(seen, block.id) if block.kind == "way" else None
            for passage in passages(way.routes if way else ()):
                if passage.points.id == points:
                    return block.id, passage
        return None

    def keeping(self, s: Situation) -> Act | None:
        way = self.free(s.seen, s.id)
        return way and signaller.BlockArea(train=s.id, to=way.to, via=way.via, reverse=way.reverse)

    def answering(
        self, citation: str, *beginnings: type[Act], after: tuple[type[Act], ...] = (), only: Condition = always
    ) -> Step:
        """A driver who has asked to go on is not left waiting while the way is free. The order is a step of its own."""

        def is_left_waiting(s: Situation) -> bool:
            begun = any(s.seen.desk.is_newer(kind, driver.RequestAuthority, s.subject) for kind in beginnings)
            return bool(only(s)) and has_asked(s) and not begun and self.free(s.seen, s.id) is not None

        return must(
            citation,
            signaller.OrderProceed,
            after=after,
            again=True,
            unless=beginnings,
            when=is_left_waiting,
            fill=lambda _: None,
        )

    def passages(self, s: Situation) -> dict[Subject, Passage]:
        """Over the points on the way that is kept for the train of the case."""
        way = self.kept(s.seen, s.subject.id)
        return {terms.place(passage.points.id): passage for passage in passages(way.routes if way else ())}

    def lies_wrong(self, s: Situation) -> bool:
        junction, lie, _ = self.passages(s)[s.about]
        return not s.seen.is_undetected(s.id) and s.seen.lie_of(junction) != lie

    def needs_lock(self, s: Situation) -> bool:
        return not (s.seen.is_undetected(s.id) or self.lies_wrong(s) or s.seen.is_locked(s.id))


def is_free(seen: SignallerView, way: Way, *conditions: Rule | Clause) -> bool:
    interlocking = seen.traffic.interlocking
    if seen.is_closed_to(way.train, sections_of(seen.with_section_after(way.routes))):
        return False
    if any(interlocking.holder_of(points, lie, seen.now) for route in way.routes for points, lie in route.settings()):
        return False
    order = _order_over(way)
    return not any(condition.check(order, seen) for condition in conditions)


def _order_over(way: Way) -> signaller.OrderProceed:
    return signaller.OrderProceed(train=way.train, to=way.to, via=way.via, reverse=way.reverse, occupied=way.occupied)


def own_locks(s: Situation) -> list[Subject]:
    """Those made since the way was kept. A clamp keeps its lock."""
    if s.seen.knows(s.subject) and not s.seen.way_kept_for(s.subject.id):
        return []
    serial, kept = s.seen.desk.serial_of, s.seen.desk.serial_of(signaller.BlockArea, s.subject)
    locked = (
        p for p in s.involved(signaller.LockPoints) if s.seen.is_locked(p.id) and serial(signaller.LockPoints, p) > kept
    )
    return [points for points in locked if not s.seen.desk.points[points.id].clamped]


def has_asked(s: Situation) -> bool:
    return s.subject.id in s.seen.desk.positions
