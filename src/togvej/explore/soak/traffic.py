"""The trains of one shift on a bundled layout."""

from collections.abc import Collection
from math import ceil

from msgspec import structs

from togvej.formats import values
from togvej.formats.bundled import DATA, bundled
from togvej.formats.layout_file import read_layout
from togvej.formats.sources import Sources, Tree, gather
from togvej.rulebooks import book_for
from togvej.units import exact_clock

TIME_TO_RECOVER = 10 * 3600.0
"""From a shift's start to its end. A train that has not arrived by then is not merely late."""

_SLICES = {"s-bane": 1800.0, "letbane": 5400.0, "oresund": 3600.0}
"""Where there is a weekday, a shift has the trips that leave in so many of its first seconds."""


def traffic(layout: str, without: tuple[str, ...] = ()) -> Sources:
    is_sliced = layout in _SLICES
    sources = gather(bundled("scenario")[f"{layout}-weekday"] if is_sliced else DATA / "soak" / f"{layout}.yaml")
    start = values.time(sources.scenario["start"])
    tree = {key: value for key, value in sources.scenario.items() if key not in ("expect", "note")}
    tree["end"] = exact_clock(start + TIME_TO_RECOVER)
    if own := [citation for citation in without if citation in enforced_on(layout)]:
        tree["without"] = own
    if is_sliced:
        tree["trains"] = _leaving_before(tree["trains"], start + _SLICES[layout])
    return structs.replace(sources, scenario=tree)


def enforced_on(layout: str) -> Collection[str]:
    return book_for(read_layout(bundled("layout")[layout])[0]).enforced


def _leaving_before(trains: list[Tree], time: float) -> list[Tree]:
    kept, numbers = [], set[int]()
    for train in trains:
        left, repeat = time - values.time(train["calls"][0]["depart"]), train.get("repeat")
        if left > 0:
            count = min(int(repeat["count"]), ceil(left / float(repeat["every"]))) if repeat else 1
            kept.append(train | ({"repeat": repeat | {"count": str(count)}} if repeat else {}))
            numbers.update(int(train["number"]) + 2 * index for index in range(count))
    return [{key: value for key, value in t.items() if key != "becomes" or int(value) in numbers} for t in kept]
