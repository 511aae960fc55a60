"""The random events of a run.

No draw comes from a stream. Each is a hash of the seed and of what it decides, so a variant with one more train or one
set of points less gets the same draws for all else.
"""

from collections.abc import Iterator, Sequence
from hashlib import blake2b
from itertools import count, pairwise
from math import log
from typing import Any, NamedTuple

from togvej.explore.campaign.spec import DelaysSpec, FaultsSpec
from togvej.explore.campaign.targets import targets
from togvej.explore.campaign.yardstick import Due, Yardstick
from togvej.simulation.scenario import Scenario

Spell = tuple[float, float]


class Drawn(NamedTuple):
    time: float
    fields: dict[str, Any]


class Exposed(NamedTuple):
    """A target, and when it can be struck."""

    fields: dict[str, Any]
    spells: list[Spell]

    @property
    def seconds(self) -> float:
        return sum(until - since for since, until in self.spells)

    def time_at(self, share: float) -> float:
        left = share * self.seconds
        for since, until in self.spells:
            if left <= until - since:
                return since + left
            left -= until - since
        return self.spells[-1][1]


def uniform(*key: object) -> float:
    """Strictly between 0 and 1, and the same on any machine."""
    bits = int.from_bytes(blake2b(repr(key).encode(), digest_size=8).digest()) >> 12
    return (bits + 0.5) / 2**52


def exponential(*key: object) -> float:
    return -log(uniform(*key))


def usual_window(scenario: Scenario, due: Yardstick) -> Spell:
    """While trains run, but only for half the time that is left, so that the railway can get over a fault."""
    first = min((calls[0].depart for calls in due.values() if calls), default=scenario.start)
    last = max((calls[-1].arrive for calls in due.values() if len(calls) > 1), default=scenario.end)
    first = max(first, scenario.start)
    return first, min(last, (first + scenario.end) / 2)


class FaultSource:
    """One entry of a campaign's `faults`, in one variant."""

    def __init__(self, index: int, entry: FaultsSpec, scenario: Scenario, due: Yardstick, usual: Spell) -> None:
        self.index, self.entry = index, entry
        since, until = (
            usual[0] if entry.from_ is None else entry.from_,
            usual[1] if entry.until is None else entry.until,
        )
        if until <= since:
            since, until = (since, scenario.end) if entry.until is None else (scenario.start, until)
        window = max(since, scenario.start), min(until, scenario.end)
        self.hours = (window[1] - window[0]) / 3600
        self.exposed: dict[str, list[Exposed]] = {}
        for name in entry.kinds:
            for fields, train in targets(scenario, name, entry):
                spells = _at_stations(due[train], entry.stations) if train else [window]
                spells = [(a, b) for lo, hi in spells if (a := max(lo, window[0])) < (b := min(hi, window[1]))]
                if spells:
                    self.exposed.setdefault(name, []).append(Exposed(fields, spells))

    def draw(self, seed: int) -> Iterator[Drawn]:
        """The kinds are equally likely. A target is as likely as the time for which it is exposed.

        Each choice is a race of exponential clocks, whose winner stays the winner when a loser is taken away.
        """
        for number in range(self._how_many(seed) if self.exposed else 0):
            key = (seed, "fault", self.index, number)
            name = min(self.exposed, key=lambda name: uniform(*key, name))
            struck = min(self.exposed[name], key=lambda one: exponential(*key, *one.fields.values()) / one.seconds)
            options = {name: value for name, value in (self.entry.options or {}).items() if value is not None}
            yield Drawn(struck.time_at(uniform(*key, "time")), struck.fields | options)

    def _how_many(self, seed: int) -> int:
        entry, key = self.entry, (seed, "how many", self.index)
        if entry.chance is not None:
            return int(uniform(*key) < entry.chance)
        if entry.per_hour is None:
            return 1 if entry.count is None else entry.count
        # A Poisson process: the gaps are exponential.
        left, gaps = entry.per_hour * self.hours, count()
        while (left := left - exponential(*key, number := next(gaps))) > 0:
            pass
        return number


def _at_stations(calls: Sequence[Due], stations: Sequence[str]) -> list[Spell]:
    """While it stands at one of them, or runs from one to another. With a single station, also to and from that."""
    wanted = [not stations or call.station in stations for call in calls]
    spells = []
    for index, (before, after) in enumerate(pairwise(calls)):
        ends = wanted[index : index + 2]
        if any(ends) if len(stations) == 1 else all(ends):
            spells.append((before.depart, after.arrive))
        if ends[1]:
            spells.append((after.arrive, after.depart))
    return spells


def late_departures(seed: int, entries: Sequence[DelaysSpec], due: Yardstick) -> Iterator[Drawn]:
    for index, entry in enumerate(entries):
        for train in (train for train in due if not entry.trains or train in entry.trains):
            for call in due[train][:-1]:
                key = (seed, "delay", index, train, call.station)
                is_wanted = call.stops and (not entry.stations or call.station in entry.stations)
                if is_wanted and uniform(*key) < entry.chance:
                    seconds = min(max(1, round(entry.mean * exponential(*key, "length"))), 86400)
                    yield Drawn(call.depart - 1, {"fault": "late_departure", "train": train, "seconds": seconds})
