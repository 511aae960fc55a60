"""Other work on a stretch of line that a possession closes, which TSF 23.1 allows only under a common safety plan."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice

from togvej.layout.graph import Section
from togvej.operations.sites import adjoining, sections_under, spans_of
from togvej.planning.works.clashes import MOST_PARTNERS, common_time
from togvej.planning.works.findings import Finding, Issue
from togvej.planning.works.ground import Ground, ground_of, shared
from togvej.planning.works.index import Index
from togvej.planning.works.items import Item, Kind


def on_one_stretch(items: Sequence[Item], index: Index) -> Iterator[Finding]:
    stretch_of = cache(_stretch)
    for item in items:
        if item.kind is Kind.POSSESSION and Issue.UNCOORDINATED in item.rules.clauses:
            stretch = ground_of(span for section in sections_under(item.ground) for span in stretch_of(section))
            plans, others = item.plans, list(_other_work(item, stretch, index))
            for issue, share_a_plan in ((Issue.UNCOORDINATED, False), (Issue.SAME_BLOCK, True)):
                alike = (other for other in others if bool(plans & other.plans) is share_a_plan)
                for other in islice(alike, MOST_PARTNERS):
                    yield item.finding(issue, None, [other], **common_time(item, other))


def _stretch(section: Section) -> Ground:
    """The book's runs from station to station. Here it is one track, past any halts and signals, up to the points."""
    found, seen = [section], {section}
    for known in found if not section.junctions else ():
        for beside in adjoining([known]):
            if beside not in seen and not beside.junctions and beside.track.signalling == section.track.signalling:
                seen.add(beside)
                found.append(beside)
    return ground_of(span for one in found for span in spans_of(one))


def _other_work(possession: Item, stretch: Ground, index: Index) -> Iterator[Item]:
    for other in index.meeting(Kind.POSSESSION, possession, stretch):
        # Two possessions that share track are a finding of their own.
        if other.line > possession.line and not shared(other.ground, possession.ground):
            yield other
    yield from index.meeting(Kind.LOOKOUT, possession, stretch)
    for other in index.meeting(Kind.WORK, possession, stretch):
        if _is_foreign(other, possession, index):
            yield other


def _is_foreign(work: Item, possession: Item, index: Index) -> bool:
    """Work in a possession is that one's own, unless their plans say otherwise. Work far from the track is nobody's."""
    if shared(work.ground, possession.ground):
        return bool(work.plans and possession.plans) and work.plans.isdisjoint(possession.plans)
    is_far = work.job is not None and work.job.to_track >= work.figures.work_zone.value
    return not is_far and not any(index.meeting(Kind.POSSESSION, work))
