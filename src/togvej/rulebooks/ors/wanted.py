"""The way that a simulated signaller is securing for a train, and when the train needs one."""

from togvej.operations import terms
from togvej.operations.acts import driver, signaller
from togvej.operations.judge import Clause
from togvej.operations.terms import Cap
from togvej.operations.view import Passage, SignallerView, Way, passages
from togvej.operations.ways import is_held_by_fault, ways_on
from togvej.rulebooks.ors import orders
from togvej.rulebooks.ors.conditions import sections_of
from togvej.units import KMH


def needs_order(seen: SignallerView, train: str) -> bool:
    shown = seen.trains[train]
    if not shown.on_layout or shown.on_order or not seen.stands(train) or shown.ready_at > seen.now:
        return False
    if shown.stop_order or train in seen.desk.halted or terms.train(train) in seen.desk.concerns:
        return False
    if shown.shunted:
        return False
    if shown.train.stock.ici:
        return bool(shown.next_call) and (
            shown.awaits_order or (not shown.stay_order and is_held_by_fault(seen, train))
        )
    if shown.stay_order:
        subject, serial = terms.train(train), seen.desk.serial_of
        for_repair = serial(driver.RequestBrakeRelease, subject) > serial(signaller.OrderProceed, subject)
        return for_repair and train not in seen.desk.failed
    if train in seen.desk.assistants:
        return not seen.has_drawn_up(train)
    if not shown.train.reports:
        return shown.cut_out and not shown.at_platform and shown.next_call is not None
    return not shown.marked and not shown.emergency_brake and is_held_by_fault(seen, train)


def is_barred(seen: SignallerView, passage: Passage) -> bool:
    """Nothing that a signaller can do would make these points passable that way."""
    points, lie, facing = passage
    known = seen.desk.points[points.id]
    if not seen.is_undetected(points.id):
        return False
    if known.on_purpose:
        return facing or lie != known.lie
    if known.trailed:
        return log_bars(seen, points.id) or not (known.clamped and known.inspected) or lie != known.lie
    return known.jammed and facing and lie != known.lie


def log_bars(seen: SignallerView, points: str) -> bool:
    entry = seen.desk.latest(signaller.WriteLog, terms.place(points))
    return bool(entry and entry.bars)


def planned_ways(seen: SignallerView, train: str) -> list[Way]:
    if train not in seen.ways:
        seen.ways[train] = list(ways_on(seen, train)) if needs_order(seen, train) else []
    return seen.ways[train]


def open_ways(seen: SignallerView, train: str) -> list[Way]:
    return [w for w in planned_ways(seen, train) if not any(is_barred(seen, p) for p in passages(w.routes))]


def free_way(seen: SignallerView, train: str) -> Way | None:
    """A way is kept only when nothing else has a claim on it, so that two trains never wait on each other."""
    return next((way for way in open_ways(seen, train) if is_free(seen, way)), None)


def is_free(seen: SignallerView, way: Way, *only: Clause) -> bool:
    interlocking = seen.traffic.interlocking
    if seen.is_closed_to(way.train, sections_of(seen.with_section_after(way.routes))):
        return False
    if any(interlocking.holder_of(points, lie, seen.now) for route in way.routes for points, lie in route.settings()):
        return False
    order = signaller.OrderProceed(train=way.train, to=way.to, via=way.via, reverse=way.reverse, occupied=way.occupied)
    return not any(rule.check(order, seen) for rule in only or orders.TRAFFIC_CONDITIONS)


def in_the_way(seen: SignallerView, train: str) -> list[str]:
    """Standing trains whose unused routes are all that keeps a train from its order."""
    ways = [] if free_way(seen, train) or seen.way_kept_for(train) else open_ways(seen, train)
    for way in ways:
        routes = seen.with_section_after(way.routes)
        holders = list(dict.fromkeys(given.train for route in routes for given in seen.permissions_on(route, train)))
        can_be_held = all(seen.stands(other) and seen.trains[other].train.mode.supervised for other in holders)
        if can_be_held and is_free(seen, way, orders.the_area_is_clear, orders.no_train_is_sent_into_danger):
            return holders
    return []


def kept_way(seen: SignallerView, train: str) -> Way | None:
    """The way that has been kept for a train, and not yet used."""
    subject, serial = terms.train(train), seen.desk.serial_of
    block = seen.desk.latest(signaller.BlockArea, subject)
    if (
        not block
        or not seen.way_kept_for(train)
        or serial(signaller.OrderProceed, subject) > serial(type(block), subject)
    ):
        return None
    return next((way for way in open_ways(seen, train) if (way.to, way.via) == (block.to, block.via)), None)


def wanted_over(seen: SignallerView, points: str) -> tuple[str, Passage] | None:
    """The train whose turn it is at some points, and how it must pass them."""
    for block in seen.traffic.interlocking.blocked.get(seen.section(points), ()):
        way = kept_way(seen, block.id) if block.kind == "way" else None
        for passage in passages(way.routes if way else ()):
            if passage.points.id == points:
                return block.id, passage
    return None


def order_for(seen: SignallerView, way: Way) -> signaller.OrderProceed:
    wrong = (p.points.id for p in passages(way.routes) if not p.facing and seen.lie_of(p.points) != p.lie)
    trail = next((points for points in wrong if seen.desk.points[points].may_trail), None)
    speeds = [seen.restriction_on(way.routes), seen.rules.speed(Cap.TRAILING, seen.now, []) if trail else None]
    lowest = min(filter(None, speeds), default=None)
    ahead = [train for route in way.routes for train in seen.trains_on(route) if train != way.train]
    return signaller.OrderProceed(
        train=way.train,
        to=way.to,
        via=way.via,
        speed=lowest and round(lowest / KMH, 3),
        occupied=way.occupied,
        reverse=way.reverse,
        trail=trail,
        no_tail_signal=any(orders.is_unlit(seen, train) for train in ahead),
    )
