"""Whether the work is kept from the overhead line: by an isolation, or by distance."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from togvej.layout.layout import Layout
from togvej.operations.safety import Bound, Equipment
from togvej.planning.works.chainage import Chainage
from togvej.planning.works.clashes import apart_at_once, common_time
from togvej.planning.works.findings import Finding, Issue
from togvej.planning.works.ground import Ground, ground_of, shared, without
from togvej.planning.works.index import Index
from togvej.planning.works.items import Item, Job, Kind, Permit

_ROUNDING = 1e-9


def live_parts(items: Sequence[Item], index: Index, layout: Layout, chainage: Chainage) -> Iterator[Finding]:
    served: defaultdict[Item, list[Item]] = defaultdict(list)
    for item in items:
        if (job := item.job) is None or (least := _distance_not_kept(item, job)) is None:
            continue
        distance = 0.0 if job.to_live is None and job.wire_work else job.to_live
        wired = _wired(item.ground, layout)
        if distance is None and not wired:
            continue
        # Live parts that are near though the track has no wire belong to another track, which the row does not name.
        gap = index.gap(Kind.ISOLATION, item, wired or item.ground)
        dead = item.figures.to_dead_wire
        if gap and distance is None:
            yield item.finding(Issue.LIVE_DISTANCE_UNKNOWN, least, limit=least.value)
        elif gap and distance is not None:
            yield item.finding(Issue.NOT_ISOLATED, least, distance=distance, limit=least.value, **gap.facts())
        elif len(isolations := list(index.meeting(Kind.ISOLATION, item))) == 1:
            served[isolations[0]].append(item)
        if not gap and job.to_next_track is not None and job.to_next_track < least.value:
            beside = _wired(without(chainage.abreast(item.ground), item.ground), layout)
            if beside and (live := index.gap(Kind.ISOLATION, item, beside)):
                facts = {"distance": job.to_next_track, "limit": least.value, **live.facts()}
                yield item.finding(Issue.NEXT_TRACK_LIVE, least, **facts)
        if distance is not None and distance < dead.value and not job.wire_work:
            yield item.finding(Issue.NEAR_DEAD_WIRE, dead, distance=distance, limit=dead.value)
    for isolation, jobs in served.items():
        yield from _one_worksite(isolation, jobs)


def _distance_not_kept(item: Item, job: Job) -> Bound | None:
    """The greatest that the plan does not show to be kept."""
    figures = item.figures
    own = figures.live_distance(Equipment.HAND_TOOLS, job.tool_length, None)
    bounds = [figures.live_distance(equipment, job.tool_length, job.reach) for equipment in job.equipment]
    if Permit.LIVE in job.permits:
        bounds = [own if bound in item.rules.waivable_live_distances else bound for bound in bounds]
    least = max(bounds, key=lambda bound: bound.value)
    if job.to_live is not None:
        return least if job.to_live < least.value - _ROUNDING or job.wire_work else None
    # Assumed: people who stand on the ground with short tools are well below the wire.
    return least if job.wire_work or job.tool_length or any(bound != own for bound in bounds) else None


def _wired(ground: Ground, layout: Layout) -> Ground:
    segments = (segment for track, _, lo, hi in ground for segment in layout.segments_on(track.id, lo, hi))
    return shared(ground, ground_of(span for segment in segments for span in segment.stretches))


def _one_worksite(isolation: Item, jobs: list[Item]) -> Iterator[Finding]:
    for pair in apart_at_once(jobs, lambda ground: ground):
        yield isolation.finding(Issue.ISOLATION_SHARED, None, pair, **common_time(*pair))
