"""What an item needs of paperwork, boards, guards and limits, whatever is done in it."""

from collections.abc import Iterator

from togvej.layout.graph import Road, Spot
from togvej.layout.paths import onward, outward, spread
from togvej.planning.works.findings import Finding, Issue
from togvej.planning.works.ground import Ground, crossings_on, line_speed, shared, spot_in_brief, without
from togvej.planning.works.index import Index
from togvej.planning.works.items import Item, Job, Kind
from togvej.signalling.lineside import LOWEST_BY_BALISE
from togvej.units import EPSILON, KMH


def paperwork(item: Item) -> Iterator[Finding]:
    if item.responsible == "" and item.kind is not Kind.RESTRICTION:
        yield item.finding(Issue.NO_RESPONSIBLE)
    if item.safety_plan == "" and item.job:
        yield item.finding(Issue.NO_SAFETY_PLAN)


def restriction(item: Item) -> Iterator[Finding]:
    assert item.speed
    if (top := item.rules.top_speed) and item.is_above_top_speed:
        yield item.finding(Issue.ABOVE_TOP_SPEED, top, speed=item.speed / KMH, limit=top.value / KMH)
        return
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
    usual = item.figures.possession_speed
    for other in index.meeting(Kind.RESTRICTION, item):
        if other.speed and other.speed < usual.value:
            yield item.finding(Issue.SLOW_IN_POSSESSION, None, [other], speed=other.speed / KMH)


def guarding(item: Item, job: Job, index: Index) -> Iterator[Finding]:
    def is_open(road: Road) -> bool:
        tracks = without(spread(tuple(road.places), 0.5), item.ground if item.kind is Kind.POSSESSION else ())
        return index.gap(Kind.POSSESSION, item, tracks) is not None

    if not job.guard and (roads := [road.id for road in job.crossings or crossings_on(item.ground) if is_open(road)]):
        yield item.finding(Issue.NO_GUARD if job.crossings else Issue.PASSES_A_CROSSING, roads=", ".join(roads))


def _ends_nowhere(spot: Spot, ground: Ground) -> bool:
    track, offset, up = spot
    if any(abs(marker.spot.offset - offset) < EPSILON for markers in track.markers for marker in markers):
        return False
    if onward(spot).length > EPSILON:
        return True
    beyond = tuple(onward(link.entry, 1.0) for link in track.exits[up])
    return bool(beyond) and not shared(beyond, ground)
