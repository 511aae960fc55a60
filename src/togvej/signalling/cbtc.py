"""Moving block (ORS Def.497): how far a train may run, given its routes and the trains ahead."""

from typing import NamedTuple

from togvej.layout.graph import Limit, Section
from togvej.layout.routes import SEPARATION
from togvej.signalling.interlocking import Check, Interlocking
from togvej.signalling.locks import Hindrance
from togvej.trains.train import Train
from togvej.units import EPSILON, KMH

REPORT_INTERVAL = 2.0
"""Assumed: the least time, in seconds, between two authorities that follow a moving train."""

CLOSE_UP = 2.0
"""Assumed: how near to a standing train another draws up in CM."""

COUPLING_REACH = 12.0
"""Assumed: a train that stands this near to another can be drawn up and coupled."""

CM_SPEED = 25 * KMH
"""ORS Def.348."""

NO_OVERLAP_SPEED, NO_OVERLAP_DISTANCE = 40 * KMH, 200.0
"""Assumed, after ORS Def.776 for ICI vehicles: the approach to a marker that has no overlap beyond it."""


class Authority(NamedTuple):
    end: float
    held_by: Hindrance | None = None
    """What ends it short of the end of its routes."""


def locked_until(interlocking: Interlocking, train: Train, front: float, reach: float) -> Authority:
    """How far the train's routes are locked, with their points detected (ORS Def.173)."""
    for claim in interlocking.claims[train]:
        if claim.end <= front + EPSILON:
            continue
        if claim.cancelled or claim.advisory:
            return Authority(claim.origin)
        for hold in claim.holds:
            use = hold.use
            if (use.settings or use.flank) and claim.origin + use.enter >= front - EPSILON:
                for junction, _ in use.settings + use.flank:
                    if not interlocking.points[junction].detected and Check.DETECTION not in interlocking.disabled:
                        entered = front > claim.origin + EPSILON
                        return Authority(claim.origin + use.enter if entered else claim.origin, junction)
    return Authority(reach)


def authority(
    interlocking: Interlocking, train: Train, now: float, reach: float, separation: float = SEPARATION
) -> Authority:
    """`reach` is the end of the last route that the train has been given."""
    front = train.front(now)
    found = locked_until(interlocking, train, front, reach)
    train.way.extend_to(found.end, interlocking.lies)
    if interlocking.disabled and Check.SEPARATION in interlocking.disabled:
        return found
    for start, section in _sections_taken(interlocking, train, found.end):
        if section in interlocking.disturbed and front - EPSILON <= start < found.end - EPSILON:
            found = Authority(start, section)
        for other in interlocking.occupants[section]:
            if other is not train:
                contact = train.way.first_contact(other.body(now), front)
                if contact is None and (not section.junctions or section in train.way.occupied):
                    continue
                if contact is None or not other.reports:
                    contact = start
                if contact - separation < found.end - EPSILON:
                    found = Authority(contact - separation, other)
    return found


def short_of_blocks(interlocking: Interlocking, train: Train, found: Authority, now: float) -> Authority:
    """A block takes back no authority, but lets none grow in the area or into it."""
    for near, _, section in train.way.sections(max(train.authority, train.front(now)) + EPSILON, found.end):
        if near < found.end and any(block.is_absolute for block in interlocking.blocked.get(section, ())):
            found = Authority(near, section)
    return found


def approach_limits(interlocking: Interlocking, train: Train) -> list[Limit]:
    """The limits that the signalling, or word from the signaller, adds to those of the line."""
    limits: list[Limit] = []
    if interlocking.restrictions or train.told:
        for path, speed in (interlocking.restrictions | train.told if train.mode.supervised else train.told).values():
            limits += (Limit(near, far + train.stock.length, speed) for near, far in train.way.stretches_on(path))
    claims = interlocking.claims[train]
    last = claims[-1] if claims else None
    no_overlap = last and last.holds and last.route.overlap and not last.overlap
    if last and no_overlap and last.route.path[-1].last not in interlocking.awaiting_train:
        limits.append(Limit(last.end - NO_OVERLAP_DISTANCE, last.end, NO_OVERLAP_SPEED))
    return limits


def train_just_ahead(interlocking: Interlocking, train: Train, now: float) -> Train | None:
    """Near enough to couple to, with both at rest."""
    if not train.stands(now):
        return None
    front = train.front(now)
    way = train.way.seen_to(front + COUPLING_REACH, interlocking.lies)
    for _, _, section in way.sections(front, front + COUPLING_REACH):
        for other in interlocking.occupants[section]:
            contact = None if other is train else way.first_contact(other.body(now), front)
            if contact is not None and contact <= front + COUPLING_REACH and other.stands(now):
                return other
    return None


def _sections_taken(interlocking: Interlocking, train: Train, end: float) -> list[tuple[float, Section]]:
    """Those up to `end`, and just beyond it, that show as occupied. Each comes with where it starts."""
    taken, horizon = [], end + SEPARATION
    for claim in interlocking.claims[train]:
        if claim.origin < horizon:
            for hold in claim.holds:
                if claim.origin + hold.use.enter < horizon and interlocking.shows_occupied(hold.use.section):
                    taken.append((claim.origin + hold.use.enter, hold.use.section))
            if claim.route.beyond and abs(claim.end - end) <= EPSILON:
                train.way.extend_to(end + claim.route.beyond[-1].leave, interlocking.lies)
                for use in claim.route.beyond:
                    if end + use.enter < horizon and interlocking.shows_occupied(use.section):
                        taken.append((end + use.enter, use.section))
    return taken
