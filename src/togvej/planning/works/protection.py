"""Whether the work is kept from the trains: by a possession, or by distance."""

from collections.abc import Iterator

from togvej.planning.works.chainage import Chainage
from togvej.planning.works.findings import Finding, Issue
from togvej.planning.works.ground import line_speed, widened, without
from togvej.planning.works.index import Index
from togvej.planning.works.items import Barrier, Item, Job, Kind, Permit


def protection(item: Item, job: Job, index: Index, chainage: Chainage) -> Iterator[Finding]:
    distances = [] if job.to_next_track is None else [job.to_next_track]
    if item.kind is Kind.WORK:
        gap = index.gap(Kind.POSSESSION, item, item.ground)
        margin = item.figures.worksite_margin
        if gap and not job.to_track:
            yield item.finding(Issue.MACHINE_UNPROTECTED if job.has_machine else Issue.UNPROTECTED, **gap.facts())
        elif gap:
            distances.append(job.to_track)
        # Work that would be far enough from its track without the possession does not depend on its limits.
        elif not job.to_track or any(_too_near(item, job, job.to_track, line_speed(item.ground))):
            short = index.gap(Kind.POSSESSION, item, widened(item.ground, margin.value))
            if short:
                yield item.finding(Issue.NEAR_THE_LIMIT, margin, limit=margin.value, **short.facts())
    if distances:
        # The layout does not say which track is the next one, so the fastest at the place counts.
        beside = item.ground if job.to_next_track is None else chainage.abreast(item.ground)
        yield from _too_near(item, job, min(distances), line_speed(beside))
    if job.has_machine and job.to_next_track is None and not job.to_track:
        beside = without(chainage.abreast(item.ground), item.ground)
        if index.gap(Kind.POSSESSION, item, beside):
            yield item.finding(Issue.NEXT_TRACK_UNKNOWN, item.figures.machine_distance(job.on_rails))


def _too_near(item: Item, job: Job, distance: float, speed: float) -> Iterator[Finding]:
    figures = item.figures
    if distance >= figures.work_zone.value:
        return
    if job.has_machine:
        issue, least = Issue.MACHINE_NEAR_TRACK, figures.machine_distance(job.on_rails)
        if not job.slew_limiter:
            yield item.finding(Issue.NO_SLEW_LIMITER, distance=distance)
    elif item.kind is Kind.LOOKOUT:
        return
    elif job.barrier is Barrier.SCREEN and distance < figures.safety_distance(speed).value:
        shunting = job.shunting or any(span.track.shunting_area for span in item.ground)
        issue, least = Issue.SCREEN_NEAR_TRACK, figures.screen_distance(shunting)
    else:
        issue, least = Issue.PEOPLE_NEAR_TRACK, figures.safety_distance(speed)
    unfenced = figures.unfenced_distance(speed)
    if distance < least.value:
        yield item.finding(issue, least, distance=distance, limit=least.value)
    elif distance < unfenced.value and job.barrier is Barrier.NONE and Permit.FENCE not in job.permits:
        yield item.finding(Issue.NO_FENCE, unfenced, distance=distance, limit=unfenced.value)
