"""A feed as a layout file, and as a scenario file that has its trains written out and so needs the feed no more."""

import datetime
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from togvej.formats.gtfs.alone import FeedRailway, railway_of
from togvej.formats.gtfs.feed import Choice
from togvej.formats.gtfs.summary import FeedSummary
from togvej.simulation.scenario import Scenario
from togvej.trains.timetable import Call, Working
from togvej.units import exact_clock

_Dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


@dataclass(frozen=True)
class ImportedFeed:
    railway: FeedRailway
    scenario: Scenario
    summary: FeedSummary

    @property
    def layout(self) -> dict[str, Any]:
        """What the layout file holds."""
        return self.railway.schematic.layout

    @property
    def left_out(self) -> list[str]:
        """What was left out or guessed, in sentences."""
        return self.summary.lines()

    def layout_text(self) -> str:
        return file_text(self.layout)

    def scenario_head(self, layout: str) -> dict[str, Any]:
        """All but the trains. `layout` is the layout file's path from the scenario file's folder."""
        scenario = self.scenario
        return {
            "format": 1,
            "title": scenario.title,
            "layout": layout,
            "date": str(scenario.date),
            "start": exact_clock(scenario.start),
            "end": exact_clock(scenario.end),
            "note": "The times are the feed's. The stock and the dwell are assumed.",
            "stock": self.railway.schematic.stock,
        }

    def scenario_text(self, layout: str) -> str:
        return file_text(self.scenario_head(layout) | {"trains": [_train(one) for one in self.scenario.workings]})


def import_feed(
    path: Path, date: datetime.date | None = None, routes: Iterable[str] = (), route_types: Iterable[int] = ()
) -> ImportedFeed:
    """A schematic layout for one day of a feed: by default all rail routes, on a normal weekday. Raises BadInput."""
    railway = railway_of(path, date, Choice(tuple(routes), tuple(route_types)))
    return ImportedFeed(railway, *railway.whole_day())


def _train(working: Working) -> dict[str, Any]:
    trip = working.trips[0]
    line = {"line": trip.line} if trip.line else {}
    return {
        "number": trip.number,
        **line,
        "stock": working.stock.name,
        "leaves": True,
        "calls": [_call(call) for call in trip.calls if call.stops or call.depart is not None],
    }


def _call(call: Call) -> dict[str, Any]:
    times = {"arrive": call.arrive, "depart": call.depart} if call.stops else {"passes": call.depart}
    given = {key: exact_clock(time) for key, time in times.items() if time is not None}
    return {"station": call.station.id, **given, **({"dwell": int(call.dwell)} if call.dwell else {})}


def file_text(tree: dict[str, Any]) -> str:
    """One entry to a line."""
    lines = []
    for key, value in tree.items():
        if key != "trains" and isinstance(value, list):
            lines += ["\n", f"{key}:\n", *(f"  - {_dump(entry, True, 2**20)}" for entry in value)]
        else:
            lines.append(_dump({key: value}, None if isinstance(value, list | dict) else False, 110))
    return "".join(lines)


def _dump(value: object, flow: bool | None, width: int) -> str:
    return yaml.dump(value, Dumper=_Dumper, default_flow_style=flow, width=width, sort_keys=False, allow_unicode=True)
