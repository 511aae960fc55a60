"""What an item needs of paperwork, boards and limits, whatever is done in it."""

from collections.abc import Iterator
from itertools import chain, islice

from togvej.layout.graph import Spot
from togvej.layout.paths import onward, outward
from togvej.planning.works.clashes import MOST_PARTNERS, common_time
from togvej.planning.works.findings import Finding, Issue
from togvej.planning.works.ground import Ground, line_speed, shared, spot_in_brief, whole_sections
from togvej.planning.works.index import Index
from togvej.planning.works.items import Item, Kind
from togvej.signalling.lineside import LOWEST_BY_BALISE
from togvej.units import EPSILON, KMH


def paperwork(item: Item) -> Iterator[Finding]:
    if item.responsible == "" and item.kind is not Kind.RESTRICTION:
        yield item.finding(Issue.NO_RESPONSIBLE)
    if item.safety_plan == "" and item.job:
        yield item.finding(Issue.NO_SAFETY_PLAN)


def restriction(item: Item) -> Iterator[Finding]:
    assert item.speed
    if item.speed >= (usual := line_speed(item.ground)):
        yield item.finding(Issue.NO_EFFECT, speed=usual / KMH)
        return
    if item.speed < (bound := item.figures.boards_below).value:
        yield item.finding(Issue.NEEDS_BOARDS, bound, limit=bound.value / KMH)
    if all(span.track.signalling != "lineside" for span in item.ground):
        yield item.finding(Issue.NEEDS_SIGNS)
    elif item.speed < LOWEST_BY_BALISE - EPSILON:
        yield item.finding(Issue.BELOW_ATP, limit=LOWEST_BY_BALISE / KMH)
    else:
        yield item.finding(Issue.NEEDS_ATP_CHECK)


def possession(item: Item, index: Index) -> Iterator[Finding]:
    if loose := [spot_in_brief(spot) for spot in outward(item.ground) if _ends_nowhere(spot, item.ground)]:
        yield item.finding(Issue.LIMIT_OFF_MARKER, place=", ".join(loose))
    if Issue.SAME_BLOCK in item.rules.clauses:
        yield from _others_in_the_block(item, index)
    usual = item.figures.possession_speed
    for other in index.meeting(Kind.RESTRICTION, item):
        if other.speed and other.speed < usual.value:
            yield item.finding(Issue.SLOW_IN_POSSESSION, None, [other], speed=other.speed / KMH)


def _others_in_the_block(item: Item, index: Index) -> Iterator[Finding]:
    """Two possessions that share track are a finding of their own."""
    block = whole_sections(item.ground)
    apart = (
        o
        for o in index.meeting(Kind.POSSESSION, item, block)
        if o.line > item.line and not shared(o.ground, item.ground)
    )
    for other in islice(chain(apart, index.meeting(Kind.LOOKOUT, item, block)), MOST_PARTNERS):
        yield item.finding(Issue.SAME_BLOCK, None, [other], **common_time(item, other))


def _ends_nowhere(spot: Spot, ground: Ground) -> bool:
    track, offset, up = spot
    if any(abs(marker.spot.offset - offset) < EPSILON for markers in track.markers for marker in markers):
        return False
    if onward(spot).length > EPSILON:
        return True
    beyond = tuple(onward(link.entry, 1.0) for link in track.exits[up])
    return bool(beyond) and not shared(beyond, ground)
