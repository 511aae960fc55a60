"""The way that a simulated signaller is securing for a train, and when the train needs one."""

from togvej.operations import terms
from togvej.operations.acts import driver, signaller
from togvej.operations.knowledge.view import Passage, SignallerView, Way, passages
from togvej.operations.terms import Cap
from togvej.operations.ways import is_held_by_fault, ways_on
from togvej.rulebooks.common.orders import is_unlit, no_train_is_sent_into_danger, the_area_is_clear
from togvej.rulebooks.common.wayfinder import Wayfinder, is_free
from togvej.rulebooks.ors import orders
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


WAYS = Wayfinder(
    lambda seen, train: ways_on(seen, train) if needs_order(seen, train) else (),
    is_barred,
    orders.TRAFFIC_CONDITIONS,
    orders.one_marker_at_a_time,
)


def in_the_way(seen: SignallerView, train: str) -> list[str]:
    """Standing trains whose unused routes are all that keeps a train from its order."""
    ways = [] if WAYS.free(seen, train) or seen.way_kept_for(train) else WAYS.passable(seen, train)
    # Nobody is held up merely so that an order can be longer.
    for way in (way for way in ways if len(way.routes) == 1):
        routes = seen.with_section_after(way.routes)
        holders = list(dict.fromkeys(given.train for route in routes for given in seen.permissions_on(route, train)))
        can_be_held = all(seen.stands(other) and seen.trains[other].train.mode.supervised for other in holders)
        if can_be_held and is_free(seen, way, the_area_is_clear, no_train_is_sent_into_danger):
            return holders
    return []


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
        no_tail_signal=any(is_unlit(seen, train) for train in ahead),
    )
