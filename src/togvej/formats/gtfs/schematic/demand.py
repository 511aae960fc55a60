"""What the timetable asks of the track: how fast each hop must be, and how many trains a station must hold at once."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate, pairwise
from math import sqrt

from togvej.formats.gtfs.calls import DWELL
from togvej.formats.gtfs.schematic.hops import Hop, Hops, hop
from togvej.formats.gtfs.schematic.lines import Berth, Lines
from togvej.formats.gtfs.schematic.services import Halt, Railway, Service, timed_legs
from togvej.formats.workings import BOARDING
from togvej.units import KMH

LEAST_SPEED, SPEED_STEP = 30, 10
RECOVERY = 0.1
"""The share of its running time that a train should have to spare."""

CLEARING = 20.0
"""Seconds from one train's leaving a platform until the next can stand there."""
PASSING = 60.0
"""A train that does not stop needs a clear track this long before it comes."""
MOST_TRACKS = 6
"""For one direction at one station."""


def speeds(railway: Railway, hops: Hops) -> dict[Hop, int]:
    """In km/h, the lowest at which every train keeps its times. At a higher one they would queue for the platforms."""
    mode, found = railway.mode, dict.fromkeys(hops.lengths, LEAST_SPEED)
    for halts in dict.fromkeys(service.halts for service in railway.services):
        late = 0.0
        for first, last, allowed in timed_legs(halts):
            runs = _runs(halts[first : last + 1], hops)
            lengths = [sum(hops.lengths[ends] for ends in run) for run in runs]
            standing = (halts[last].depart or 0.0) - (halts[last].arrive or 0.0)
            allowed -= late + DWELL * (len(runs) - 1) + max(DWELL - standing, 0.0)
            reachable = min(mode.top_speed, sqrt(max(lengths) * mode.rate) / KMH)
            for speed in range(LEAST_SPEED, mode.top_speed + 1, SPEED_STEP):
                needed = sum(mode.running_time(metres, speed * KMH) for metres in lengths)
                if needed <= allowed * (1 - RECOVERY) or speed >= reachable:
                    break
            # Whole minutes leave some hops too little time, and the next ones must make up for it.
            late = max(0.0, needed - allowed - max(standing - DWELL, 0.0))
            for ends in (ends for run in runs for ends in run):
                found[ends] = max(found[ends], speed)
    return found


def platform_tracks(railway: Railway, hops: Hops, lines: Lines) -> dict[Berth, int]:
    """For each berth that is used, the most trains that want it at one time: to wait, to start or to overtake."""
    limits = speeds(railway, hops)
    changes: defaultdict[Berth, list[tuple[float, int]]] = defaultdict(list)
    for service in railway.services:
        way = lines.ways[service]
        berths = [lines.start(way[0], way[1]), *(lines.end(*pair) for pair in pairwise(way))]
        for berth, (since, until) in zip(berths, _stays(service, railway, hops, limits), strict=True):
            changes[lines.platforms(berth)] += (
                change for start in service.starts for change in ((start + since, 1), (start + until, -1))
            )
    return {berth: min(MOST_TRACKS, max(accumulate(n for _, n in sorted(some)))) for berth, some in changes.items()}


def _runs(halts: tuple[Halt, ...], hops: Hops) -> list[list[Hop]]:
    """The hops from each stop to the next."""
    runs: list[list[Hop]] = []
    for here, there in pairwise(halts):
        if here.stops:
            runs.append([])
        runs[-1] += (hop(*pair) for pair in pairwise(hops.way(here.station, there.station)))
    return runs


def _stays(service: Service, railway: Railway, hops: Hops, limits: dict[Hop, int]) -> Iterator[tuple[float, float]]:
    """At each station on its way, from the earliest that a train can come until the latest that it should go."""
    yield -BOARDING, 0.0
    leaves = 0.0
    stops = [halt for halt in service.halts[1:] if halt.stops]
    for run, stop in zip(_runs(service.halts, hops), stops, strict=True):
        starting, stopping = (limits[ends] * KMH / railway.mode.rate / 2 for ends in (run[0], run[-1]))
        *passed, reached = (leaves + starting + t for t in accumulate(hops.lengths[e] / limits[e] / KMH for e in run))
        arrives = reached + stopping
        spare = max(0.0, (stop.arrive or 0.0) - arrives)
        yield from ((passes - PASSING, passes + spare) for passes in passed)
        leaves = max(arrives + DWELL, stop.depart or 0.0)
        yield arrives - CLEARING, leaves
