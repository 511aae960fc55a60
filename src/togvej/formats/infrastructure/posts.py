"""Kilometres from posts, which are rounded, may belong to another line, and do not say where the count jumps."""

import re
from bisect import bisect_right
from collections.abc import Collection, Iterable
from itertools import pairwise
from math import inf

from togvej.formats.infrastructure.network import Network, Post, Way

MILE = 1.609344
SLACK = 150.0
"""Metres by which two posts may disagree with the track between them. Many are rounded to 100 m."""
DRIFT = 0.05
"""And this share of the distance, since a track on a map is not the line that was surveyed."""
STRETCHED = 2.0
"""Posts that rise evenly are believed if their kilometres are up to this many times too long or too short."""
AT_THE_END = 1.0
"""Metres. A post this near a way's end may be that of the line that it meets."""
OPEN_RUNS = 4
"""A post is tried on this many of the latest runs, which keeps the work linear."""

_POSITION = re.compile(r"(mi: ?)?(-?\d{1,6})(?:([+-])(\d{1,6}(?:[.,]\d+)?)|([.,]\d+))?(?: ?km)?", re.ASCII)

Run = list[Post]
"""Posts of one count, in the order of their offsets."""


def kilometre(text: str) -> float | None:
    """From `12.4`, from `12+400` or, in miles, from `mi:7.7`."""
    if not (found := _POSITION.fullmatch(text.strip())):
        return None
    in_miles, whole, sign, metres, fraction = (part.replace(",", ".") for part in found.groups(""))
    if metres:
        return None if in_miles else int(whole) + float(sign + metres) / 1000
    return float(whole + fraction) * (MILE if in_miles else 1)


def sense_of(run: Run) -> int:
    """1 where the kilometres rise with the offset, -1 where they fall, and 0 where the run does not say."""
    (start, first), (end, last) = run[0], run[-1]
    return 0 if end == start or last == first else 1 if last > first else -1


def runs_of(posts: Iterable[Post]) -> list[Run]:
    """In order and side by side. Of two counts along the same track, the one with more posts is kept."""
    in_order = sorted(dict.fromkeys(posts), key=lambda post: post.offset)
    if not in_order or _are_even(in_order):
        return [_steady(in_order)] if in_order else []
    runs: list[Run] = []
    for post in in_order:
        best = min(runs[-OPEN_RUNS:], key=lambda run: _miss(run, post), default=None)
        if best and _miss(best, post) < inf:
            best.append(post)
        else:
            runs.append([post])
    kept: list[Run] = []
    for run in runs:
        clashes = [other for other in kept[-OPEN_RUNS:] if _overlap(run, other)]
        if all(len(run) > len(other) for other in clashes):
            kept[-OPEN_RUNS:] = [*(other for other in kept[-OPEN_RUNS:] if other not in clashes), run]
    return [_steady(run) for run in kept]


def _are_even(posts: list[Post]) -> bool:
    (start, first), (end, last) = posts[0], posts[-1]
    length, counted = end - start, abs(last - first) * 1000
    if not length or not length / STRETCHED <= counted <= length * STRETCHED:
        return False
    return all(abs(first + (last - first) * (at - start) / length - km) * 1000 <= SLACK for at, km in posts)


def _miss(run: Run, post: Post) -> float:
    """Metres from where the run would have the post, or infinity if that is too far."""
    along, counted = post.offset - run[-1].offset, (post.km - run[-1].km) * 1000
    is_sure = abs(run[-1].km - run[0].km) * 1000 > SLACK
    miss = abs((counted * sense_of(run) if is_sure else abs(counted)) - along)
    return miss if miss <= SLACK + DRIFT * along else inf


def _overlap(later: Run, earlier: Run) -> bool:
    """Two runs may share the offset of a jump, but a post that is alone there begins or ends nothing."""
    if later[0].offset == earlier[-1].offset:
        return not (sense_of(later) and sense_of(earlier))
    return later[0].offset < earlier[-1].offset


def _steady(run: Run) -> Run:
    """Rounding must not make the count stand still or step back, nor give it a direction."""
    sense, kept = sense_of(run), run[:1]
    for post in run[1:]:
        if (post.km - kept[-1].km) * sense > 0 and post.offset > kept[-1].offset:
            kept.append(post)
    return kept


def add_kilometres(network: Network) -> None:
    """Makes each way's kilometres of its posts, and splits it where they jump."""
    cuts = network.cuts()
    for way in (way for way in network.ways if way.posts):
        runs = runs_of(way.posts)
        if len(runs) > 1:
            inner = [run for run in runs if sense_of(run) or AT_THE_END < run[0].offset < way.length - AT_THE_END]
            runs = inner if any(map(sense_of, runs)) else []
        if len(runs) > 1:
            _add_runs(network, way, runs, cuts[way])
        elif runs:
            way.kilometres = list(runs[0])
        if not all(any(_miss([near], post) < inf for near in _before(runs, post)) for post in way.posts):
            network.losses.add("left out", "kilometre posts that disagree with the others on their track", way.id)


def _before(runs: list[Run], post: Post) -> list[Post]:
    """Of each run, the last post that is not beyond this one."""
    places = ((run, bisect_right(run, post.offset, key=lambda one: one.offset)) for run in runs)
    return [run[index - 1] for run, index in places if index]


def _add_runs(network: Network, way: Way, runs: list[Run], cuts: Collection[float]) -> None:
    usual = next(filter(None, map(sense_of, runs)))
    if not all(map(sense_of, runs)):
        what = "which way the kilometres rise at a single post beyond a jump: as on the rest of its track"
        network.losses.add("guessed", what, way.id)
    jumps = []
    for before, after in pairwise(runs):
        lo, hi = before[-1].offset, after[0].offset
        junctions = [cut for cut in cuts if lo <= cut <= hi]
        jumps.append(min(junctions, key=lambda cut: abs(2 * cut - lo - hi), default=round((lo + hi) / 2, 2)))
        if not junctions:
            network.split_at_jump(way, jumps[-1])
        if hi > lo:
            what = "where the kilometres jump between two posts: at a junction there, or else halfway"
            network.losses.add("guessed", what, way.id)
    for run, (lo, hi) in zip(runs, pairwise([0.0, *jumps, way.length]), strict=True):
        rise = (sense_of(run) or usual) / 1000
        first, last = run[0], run[-1]
        way.kilometres += [(lo, first.km - (first.offset - lo) * rise), *run, (hi, last.km + (hi - last.offset) * rise)]
