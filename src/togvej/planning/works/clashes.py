"""Items that want the same track, or the same person, at once."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cache
from itertools import islice

from togvej.planning.works.chainage import Chainage
from togvej.planning.works.findings import Fact, Finding, Issue
from togvej.planning.works.ground import Ground, in_brief, shared, widened
from togvej.planning.works.index import Index, Timeline
from togvej.planning.works.items import Item, Kind, moment_of, person

MOST_PARTNERS = 10
"""For each item. Every item that overlaps is still named, but a row pasted 1,000 times gives no 500,000 pairs."""

_OVERLAPS = {
    Kind.POSSESSION: Issue.POSSESSIONS_OVERLAP,
    Kind.RESTRICTION: Issue.RESTRICTIONS_OVERLAP,
    Kind.ISOLATION: Issue.ISOLATIONS_OVERLAP,
    Kind.WORK: Issue.WORKSITES_OVERLAP,
    Kind.LOOKOUT: Issue.WORKSITES_OVERLAP,
}


def _in_order(one: Item, other: Item) -> tuple[Item, Item]:
    return (one, other) if one.line < other.line else (other, one)


def common_time(one: Item, other: Item) -> dict[str, Fact]:
    return {"start": moment_of(max(one.start, other.start)), "end": moment_of(min(one.end, other.end))}


def overlaps(items: Sequence[Item], index: Index) -> Iterator[Finding]:
    pairs = dict.fromkeys(
        _in_order(item, other)
        for item in items
        for kind, issue in _OVERLAPS.items()
        if issue is _OVERLAPS[item.kind]
        for other in islice(index.meeting(kind, item), MOST_PARTNERS)
    )
    for one, other in pairs:
        place = in_brief(shared(one.ground, other.ground))
        yield one.finding(_OVERLAPS[one.kind], None, [other], place=place, **common_time(one, other))


def people_in_two_places(items: Sequence[Item], chainage: Chainage) -> Iterator[Finding]:
    """Items that meet, or lie side by side, are one place. A sole lookout has time for no other item at all.

    Nobody need stay with a restriction.
    """

    @cache
    def around(ground: Ground) -> Ground:
        return chainage.abreast(widened(ground, 1.0))

    duties: defaultdict[str, dict[Item, str]] = defaultdict(dict)
    for item in items:
        if item.kind is not Kind.RESTRICTION:
            for name in item.people:
                duties[person(name)][item] = name
    for who, named in duties.items():
        alone = {item for item in named if item.watch and [*map(person, item.watch.lookouts)] == [who]}
        for one, other in apart_at_once(named, around, alone):
            yield one.finding(Issue.TWO_PLACES, None, [other], person=named[one], **common_time(one, other))


def apart_at_once(
    items: Collection[Item], around: Callable[[Ground], Ground], exclusive: Collection[Item] = ()
) -> list[tuple[Item, Item]]:
    """Each item with the first other that shares its time and, unless it is `exclusive`, no track around it."""
    timeline, pairs = Timeline(items), []
    for item in items:
        for other in timeline.during(item.start, item.end):
            if other is not item and (item in exclusive or not shared(around(item.ground), other.ground)):
                pairs.append(_in_order(item, other))
                break
    return list(dict.fromkeys(pairs))
