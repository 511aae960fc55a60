"""Work under a lookout: the conditions at the place, and each lookout's hours."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import cycle, pairwise
from math import inf
from typing import NamedTuple

from togvej.operations.safety import suits_a_lookout
from togvej.planning.works.chainage import Chainage
from togvej.planning.works.findings import Finding, Issue
from togvej.planning.works.ground import Ground, line_speed, widened
from togvej.planning.works.index import Index, whiles
from togvej.planning.works.items import Barrier, Item, Job, Kind, Permit, Watch, moment_of, person
from togvej.units import KMH


class Spell(NamedTuple):
    """One person on watch without a break."""

    start: float
    end: float
    name: str
    items: tuple[Item, ...]


def conditions(item: Item, job: Job, watch: Watch, index: Index, chainage: Chainage) -> Iterator[Finding]:
    figures, team, clearing = item.figures, job.team, watch.clearing
    needed = {"lookout": watch.lookouts or None, "team": team, "clearing_time": clearing, "sight": watch.sight}
    for column in (column for column, value in needed.items() if value is None):
        yield item.finding(Issue.NOT_STATED, column=column)
    if clearing and clearing > (most := figures.clearing_time).value and Permit.CLEARING not in job.permits:
        yield item.finding(Issue.SLOW_CLEARING, most, seconds=clearing, limit=most.value)
    if team and team > (most := figures.team_size).value and Permit.TEAM not in job.permits:
        yield item.finding(Issue.TEAM_TOO_LARGE, most, people=team, limit=most.value)
    if team and team > (most := figures.warned_by_voice).value and watch.by_voice:
        yield item.finding(Issue.NO_HORN, most, people=team, limit=most.value)
    if not all(map(suits_a_lookout, job.equipment)):
        yield item.finding(Issue.NOT_HAND_TOOLS)
    if watch.refuge is not None and watch.refuge < (least := figures.safety_distance(line_speed(item.ground))).value:
        yield item.finding(Issue.REFUGE_TOO_NEAR, least, distance=watch.refuge, limit=least.value)
    if watch.across_track and Permit.CROSSING not in job.permits:
        yield item.finding(Issue.REFUGE_ACROSS_TRACK)
    if len(watch.lookouts) == 1 and person(watch.lookouts[0]) == person(item.responsible or ""):
        yield item.finding(Issue.LOOKOUT_HAS_OTHER_WORK, person=watch.lookouts[0])
    if watch.sight is not None:
        yield from _sighting(item, _watched(item, job, chainage), watch.sight, clearing or 0.0, index)


def _watched(item: Item, job: Job, chainage: Chainage) -> Ground:
    """With nothing to keep it off the next track, the team must clear for trains there too."""
    if job.to_next_track is None or job.barrier is not Barrier.NONE:
        return item.ground
    abreast = chainage.abreast(item.ground)
    return abreast if job.to_next_track < item.figures.unfenced_distance(line_speed(abreast)).value else item.ground


def _sighting(item: Item, ground: Ground, sight: float, clearing: float, index: Index) -> Iterator[Finding]:
    def speed_under(restrictions: list[Item]) -> float:
        """A train that is seen beyond the end of a limit is not yet bound by it, and so must be seen sooner still."""
        limits = [(other.ground, other.speed) for other in restrictions if other.speed]
        speed = line_speed(ground, limits)
        while (farther := line_speed(widened(ground, sighting(speed, clearing).value), limits)) > speed:
            speed = farther
        return speed

    sighting = item.figures.sighting_distance
    usual = sighting(speed_under([]), clearing)
    if sight < usual.value:
        restrictions = list(index.meeting(Kind.RESTRICTION, item, widened(ground, usual.value)))
        speed = max(speed_under(present) for _, _, present in whiles(item, restrictions))
        least = sighting(speed, clearing)
        facts = {"distance": sight, "limit": least.value, "speed": speed / KMH}
        if least.value == inf:
            yield item.finding(Issue.TOO_FAST_TO_WATCH, least, speed=speed / KMH)
        elif sight < least.value:
            yield item.finding(Issue.SHORT_SIGHT, least, **facts)
        else:
            yield item.finding(Issue.RELIES_ON_RESTRICTION, least, restrictions, **facts)


def hours(items: Sequence[Item]) -> Iterator[Finding]:
    """Each fault is told once for a person and a set of items, however many turns repeat it."""
    by_person: defaultdict[str, list[Spell]] = defaultdict(list)
    for item in items:
        for spell in _turns(item, item.watch) if item.watch else ():
            by_person[person(spell.name)].append(spell)
    for spells in by_person.values():
        yield from {(found.kind, found.items): found for found in reversed(list(_faults(_joined(spells))))}.values()


def _turns(item: Item, watch: Watch) -> Iterator[Spell]:
    """Where the plan gives no length, one who has no relief and no break stands throughout, and others the most."""
    relieved = len(watch.lookouts) > 1 or watch.pause
    turn, start = watch.turn or (item.figures.watch.value if relieved else item.end - item.start), item.start
    for name in cycle(watch.lookouts):
        if start >= item.end:
            return
        yield Spell(start, min(start + turn, item.end), name, (item,))
        start += turn + watch.pause


def _joined(spells: list[Spell]) -> list[Spell]:
    joined: list[Spell] = []
    for spell in sorted(spells, key=lambda spell: spell.start):
        if joined and spell.start <= (last := joined[-1]).end:
            joined[-1] = last._replace(end=max(last.end, spell.end), items=(last.items[0], *spell.items))
        else:
            joined.append(spell)
    return joined


def _faults(spells: list[Spell]) -> Iterator[Finding]:
    for start, end, name, (item, *others) in spells:
        if end - start > (most := item.figures.watch).value:
            minutes, limit = (end - start) / 60, most.value / 60
            yield item.finding(
                Issue.LONG_WATCH, most, others, person=name, minutes=minutes, limit=limit, start=moment_of(start)
            )
    for before, (start, _, name, (item, *_)) in pairwise(spells):
        if start - before.end < (least := item.figures.rest).value:
            minutes, limit, other = (start - before.end) / 60, least.value / 60, before.items[-1]
            yield item.finding(
                Issue.SHORT_REST, least, [other], person=name, minutes=minutes, limit=limit, start=moment_of(start)
            )
