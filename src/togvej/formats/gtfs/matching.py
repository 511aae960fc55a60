"""Which station of the layout a feed's stop is."""

import re
import unicodedata
from collections.abc import Callable, Iterable

from togvej.formats.gtfs.feed import Stop
from togvej.layout.graph import Station
from togvej.layout.layout import Layout

_SUFFIX = re.compile(r" (st\.?|stn\.?|station|stasjon|bahnhof)$")
"""Not what stands in brackets: `Nørreport St. (Metro)` is on another railway."""


class _Index:
    """Stations by one spelling of their ids or names."""

    def __init__(self, layout: Layout, keys: Callable[[Station], Iterable[str]], spell: Callable[[str], str]) -> None:
        self._spell = spell
        self._stations: dict[str, list[Station]] = {}
        for station in layout.stations.values():
            for key in set(map(spell, keys(station))):
                self._stations.setdefault(key, []).append(station)

    def find(self, text: str) -> list[Station]:
        return self._stations.get(self._spell(text), [])


class Matcher:
    def __init__(self, layout: Layout, stops: dict[str, Stop]) -> None:
        self.ambiguous: dict[str, list[str]] = {}
        self._stops = stops
        self._found: dict[str, Station | None] = {}
        # The closer spelling comes first, so that it settles what the looser one would leave open.
        self._by_id = [
            _Index(layout, keys, spell)
            for spell in (str, _unpadded)
            for keys in (lambda station: station.gtfs, lambda station: [station.id])
        ]
        self._by_name = [
            _Index(layout, lambda station: [station.name, station.id], spell) for spell in (_folded, _bare)
        ]

    def station(self, stop: Stop) -> Station | None:
        if stop.id not in self._found:
            fitting = self._fitting(stop)
            if len(fitting) > 1:
                self.ambiguous[self.name(stop)] = [station.id for station in fitting]
            self._found[stop.id] = fitting[0] if len(fitting) == 1 else None
        return self._found[stop.id]

    def name(self, stop: Stop) -> str:
        """The parent's, where there is one: a platform's own name may be no more than `Track 2`."""
        return self._stops.get(stop.parent, stop).name

    def _fitting(self, stop: Stop) -> list[Station]:
        found = [index.find(key) for key in (stop.id, stop.parent) if key for index in self._by_id]
        found += [index.find(name) for name in (stop.name, self.name(stop)) for index in self._by_name]
        return next(filter(None, found), [])


def _unpadded(key: str) -> str:
    return (key.lstrip("0") or "0") if key.isdigit() else key


def _folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFC", name.casefold()).split())


def _bare(name: str) -> str:
    return _SUFFIX.sub("", _folded(name))
