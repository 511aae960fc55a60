"""What is in force at a place on a date, and what overrides what."""

import datetime
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from togvej.formats.catalogue import Entry
from togvej.layout.graph import Path, Spot
from togvej.layout.layout import Layout
from togvej.layout.paths import line_speed
from togvej.operations.judge import covers
from togvej.operations.layers import Layer, Rules, is_under, place_of
from togvej.operations.terms import Cap


class Override(NamedTuple):
    by: str
    how: str
    """`waives`, `tightens`, `raises` or `replaces`."""
    target: str
    throughout: bool
    """As against on some of the layout, where no position is asked about."""


@dataclass(frozen=True)
class InForce:
    layout: Layout
    rules: Rules
    at: Spot | None
    """None for anywhere on the layout."""
    catalogue: Iterable[Entry]

    @property
    def date(self) -> datetime.date:
        return self.rules.date

    @property
    def line_speed(self) -> float | None:
        return line_speed(self.at.track, self.at.offset) if self.at else None

    @cached_property
    def clauses(self) -> dict[str, Entry]:
        """A waived one is among them."""
        own = (entry for entry in self.catalogue if self.rules.book.holds(entry.id))
        return {e.id: e for e in own if self.rules.is_in_force(e.id, 0) and self._is_here(self.place_of(e.id))}

    @cached_property
    def local(self) -> list[Layer]:
        """One that only gives a supplement its dates is not a rule of its own."""
        rules = (layer for layer in self.rules.layers if layer.demands or layer.waives)
        return [layer for layer in rules if layer.holds_on(self.date) and self._is_here(layer.ground)]

    @cached_property
    def overrides(self) -> list[Override]:
        main_line = self.rules.book.main_line
        replaced = (
            Override(clause, "replaces", target, self._is_throughout(self.place_of(clause)))
            for clause, target in (main_line.overrides.items() if main_line else ())
            if clause in self.clauses
        )
        by_rules = (
            Override(layer.id, how, target, self._is_throughout(layer.ground))
            for layer in self.local
            for target, how in self._targets(layer).items()
        )
        return [*replaced, *by_rules]

    def place_of(self, citation: str) -> Path | None:
        return place_of(citation, self._places)

    def overrides_of(self, citation: str) -> list[Override]:
        return [override for override in self.overrides if covers(override.target, citation)]

    def is_waived(self, citation: str) -> bool:
        return any(override.how == "waives" and override.throughout for override in self.overrides_of(citation))

    def figures(self, citation: str) -> dict[Cap, float]:
        """As they stand here."""
        tracks = [self.at.track] if self.at else []
        own = {cap: self.rules.speed(cap, 0, tracks) for cap in self.rules.book.speeds_of(citation)}
        for by, how, _, throughout in self.overrides_of(citation):
            if how == "replaces" and throughout and (instead := self.figures(by)):
                return dict.fromkeys(own, min(instead.values()))
        return own

    @cached_property
    def _places(self) -> dict[str, Path]:
        return self.rules.book.places_on(self.layout)

    def _is_here(self, ground: Path | None) -> bool:
        at = self.at
        return ground is None or any(not at or (s.track is at.track and s.lo <= at.offset <= s.hi) for s in ground)

    def _is_throughout(self, ground: Path | None) -> bool:
        return self.at is not None or ground is None

    def _targets(self, layer: Layer) -> dict[str, str]:
        targets = dict.fromkeys(layer.tightens, "tightens") | dict.fromkeys(layer.waives, "waives")
        for clause, speed in layer.speeds.items():
            targets[clause] = "raises" if speed > min(self.rules.book.speeds_of(clause).values()) else "tightens"
        slower = (other for other in self.local if layer.overlaps(other) and _undercuts(layer, other))
        return targets | {other.id: "tightens" for other in slower}


def is_assumed(citation: str) -> bool:
    return is_under(citation, "Assumed")


def _undercuts(one: Layer, other: Layer) -> bool:
    if one.speed and other.speed and one.speed < other.speed:
        return True
    return any(speed < other.speeds.get(clause, speed) for clause, speed in one.speeds.items())
