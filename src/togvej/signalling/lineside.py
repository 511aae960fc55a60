"""Fixed block, by lineside signals or by ETCS level 2: when a signal may show proceed, and so how far a train may run.

Where trains run on sight, a signal covers only its points. The plain track beyond may hold other trains.
"""

from togvej.layout.graph import Marker, Section
from togvej.layout.paths import shared_length
from togvej.layout.routes import Route
from togvej.layout.sections import Use
from togvej.reasons import Why, reason
from togvej.signalling.blocks import occupier, undetected
from togvej.signalling.bounds import into_shunting_area
from togvej.signalling.cbtc import Authority
from togvej.signalling.interlocking import Interlocking
from togvej.signalling.locks import Claim, Hindrance, Refusal
from togvej.trains.train import Train
from togvej.units import EPSILON, KMH

STREET_SPACING = 100.0
"""TSF 5: metres to the vehicle ahead."""

LOWEST_BY_BALISE = 30 * KMH
"""TSF 31: ATP cannot be given a lower temporary speed."""

STATION_THROAT = 300.0
"""Assumed: a route that runs against a track's direction for more than this is on the left track of the open line."""

FAULTS = (Why.SIGNALLING_SUSPENDED, Why.SIGNAL_DARK, Why.NO_LINE_BLOCK, Why.ROAD_OUT)
"""Why a signal cannot clear, though the way may be safe."""


def lacks_line_block(route: Route) -> bool:
    one_way = (span for span in route.path if span.track.has_block and not span.track.reversible)
    against = (span.length for span in one_way if span.track.direction == (not span.up))
    return sum(against) > STATION_THROAT


def at_stop(interlocking: Interlocking, route: Route) -> Refusal | None:
    """Why the signal cannot clear for a route, whatever the traffic."""
    signals, signal = interlocking.signals, route.start
    if signal and signal.station in signals.emergency:
        return Refusal(reason(Why.EMERGENCY_STOP, station=str(signal.station)), (signal,))
    if signal and signal in signals.suspended:
        return Refusal(reason(Why.SIGNALLING_SUSPENDED, signal=signal.id), (signal,))
    if signal and signal in signals.dark:
        return Refusal(reason(Why.SIGNAL_DARK, signal=signal.id), (signal,))
    if lacks_line_block(route):
        return Refusal(reason(Why.NO_LINE_BLOCK, start=signal.id if signal else str(route.path[0].first)), ())
    out = (road for road in route.tied if interlocking.roads[road].is_out)
    return next((Refusal(reason(Why.ROAD_OUT, road=road.id), (road,)) for road in out), None)


def objection(interlocking: Interlocking, route: Route, train: Train, now: float) -> Refusal | None:
    """Why a route is not worth setting yet. Where its block begins far down the street, the train waits there."""
    if refusal := at_stop(interlocking, route):
        return refusal
    block = _block_of(route)
    other = _in_the_block(interlocking, route, train, now) if block and block[0].enter <= STATION_THROAT else None
    return Refusal(reason(Why.TRAIN_AHEAD, train=other.number), (other,)) if isinstance(other, Train) else None


def overlap_objection(interlocking: Interlocking, route: Route, train: Train, now: float) -> Refusal | None:
    other = _in_the_overlap(interlocking, route, train, now)
    return Refusal(reason(Why.TRAIN_AHEAD, train=other.number), (other,)) if isinstance(other, Train) else None


def obstacle(interlocking: Interlocking, claim: Claim, now: float) -> Hindrance | None:
    """What keeps the signal at Stop though the route is set. A level crossing is the last thing that it waits for."""
    route = claim.route
    if route.start and at_stop(interlocking, route):
        return route.start
    for use in route.uses:
        if points := undetected(interlocking, use):
            return points
    block = _block_of(route)
    if block and block[0].enter <= EPSILON and (other := _occupied(interlocking, claim, now)):
        return other
    return next((road for road in route.tied if not interlocking.roads[road].shows_secured(now)), None)


def authority(interlocking: Interlocking, train: Train, now: float, reach: float) -> Authority:
    """As far as the signals are clear. Nothing reaches a train between two of them."""
    front = train.front(now)
    for claim in interlocking.claims[train]:
        if claim.end <= front + EPSILON:
            continue
        if claim.cancelled or claim.advisory:
            return Authority(claim.origin)
        if claim.origin >= front - EPSILON and (held_by := obstacle(interlocking, claim, now)):
            return Authority(claim.origin, held_by)
        block = _block_of(claim.route)
        begins = claim.origin + block[0].enter if block else claim.origin
        still_to_come = begins > claim.origin + EPSILON and begins >= front - EPSILON
        if still_to_come and (other := _first_in_line(interlocking, claim, now) or _occupied(interlocking, claim, now)):
            return Authority(begins, other)
    return Authority(reach)


def cleared(interlocking: Interlocking, now: float) -> dict[Marker, Route]:
    """The signals that show proceed, each with its route."""
    given = (
        c for train, claims in interlocking.claims.items() for c in claims if c.origin >= train.front(now) - EPSILON
    )
    claims = (*interlocking.awaiting_train.values(), *given)
    return {c.route.start: c.route for c in claims if c.route.start and shows_proceed(interlocking, c, now)}


def shows_proceed(interlocking: Interlocking, claim: Claim, now: float) -> bool:
    return not (claim.cancelled or claim.advisory or obstacle(interlocking, claim, now))


def _block_of(route: Route) -> tuple[Use, ...]:
    """A signal leads only as far as a shunting area's board, so what stands beyond does not keep it at Stop."""
    block = tuple(use for use in route.uses if use.section.track.has_block)
    board = into_shunting_area(route) if route.start and route.path[-1].track.shunting_area else None
    return tuple(use for use in block if use.enter < board - EPSILON) if board else block


def _occupied(interlocking: Interlocking, claim: Claim, now: float) -> Train | Section | None:
    other = _in_the_block(interlocking, claim.route, claim.train, now)
    return other or (None if claim.lacks_overlap else _in_the_overlap(interlocking, claim.route, claim.train, now))


def _in_the_block(interlocking: Interlocking, route: Route, train: Train | None, now: float) -> Train | Section | None:
    if route.start and route.start.station in interlocking.signals.unsound:
        return None
    return occupier(interlocking, _block_of(route), train, now, whole=route.start is not None)


def _in_the_overlap(interlocking: Interlocking, route: Route, train: Train | None, now: float) -> Train | None:
    """Assumed: an overlap has a counting point of its own at its end."""
    guarded = route.start and route.end and route.end.spot.track.has_block
    other = occupier(interlocking, route.overlap, train, now, whole=False) if guarded else None
    return other if isinstance(other, Train) else None


def _first_in_line(interlocking: Interlocking, claim: Claim, now: float) -> Train | None:
    """Several trains may follow each other down the street toward a block. It is given to one at a time.

    That is the one that asked first, unless it has come to stand behind one whose route was set again.
    """
    holds = interlocking.holds[_block_of(claim.route)[0].section]
    coming = [(h.claim, t, h.claim.origin + h.use.enter - t.front(now)) for h in holds if (t := h.claim.train)]
    for own, train, distance in coming:
        nearer = (other for _, other, theirs in coming if theirs < distance and other is not train)
        if not any(shared_length(own.route.path, other.body(now)) > EPSILON for other in nearer):
            return None if train is claim.train else train
    return None
