"""The daily bulletin IH (TSF 19), made from a plan of works, and the corrections to one that has gone out."""

import datetime
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from typing import Any, Literal, NamedTuple

import msgspec

from togvej.formats.errors import BadInput, Complaint, bad_input
from togvej.layout.graph import Span, Spot
from togvej.layout.layout import Layout
from togvej.layout.paths import length_of, outward, walk
from togvej.planning.paper import Fact, Finding, Listing, Paper, in_language, render_paper, written
from togvej.planning.words import BULLETIN
from togvej.planning.works.check import WorksCheck
from togvej.planning.works.ground import Ground, line_speed, without
from togvej.planning.works.items import DAY, Item, Kind, moment_of, seconds_of
from togvej.planning.works.sentences import period, shown
from togvej.report.wording import Language
from togvej.rulebooks import book_for
from togvej.signalling.lineside import LOWEST_BY_BALISE
from togvej.units import EPSILON, KMH

BEGINS, GOES_OUT = 3 * 3600, 17 * 3600
"""Seconds after midnight: on its own day, and on the day before (TSF 19.1)."""

WITHIN_A_STATION = 400.0
"""Assumed: an item with no more track than this may keep to some of a station's platform tracks."""

Change = Literal["new", "changed", "withdrawn"]


class Entry(NamedTuple):
    """An item on one line."""

    line: str
    id: str
    kind: Kind
    place: str
    track: str
    """`up`, `down`, `both`, or the platform tracks that it keeps to."""
    speed: float | None
    """In km/h."""
    outside_atp: bool
    from_km: float
    to_km: float
    start: datetime.datetime
    end: datetime.datetime
    remarks: str
    crossings: tuple[str, ...]
    """The level crossings that are worked on."""
    above_line_speed: bool


class Listed(NamedTuple):
    number: int
    """Its serial number on its line."""
    entry: Entry
    change: Change | None = None


class Bulletin(NamedTuple):
    layout: Layout
    day: datetime.date
    listed: list[Listed]
    is_correction: bool = False
    faults: tuple[Complaint, ...] = ()
    """With any, it can be corrected, but `data`, `paper` and `form` raise BadInput."""

    def corrected_by(self, now: "Bulletin") -> "Bulletin":
        """What drivers who hold this one must be told. Entries keep their numbers, and new ones follow on."""
        issued = {_key(one.entry): one for one in self.listed}
        current = {_key(one.entry): one.entry for one in now.listed}
        changes = [one._replace(change="withdrawn") for key, one in issued.items() if key not in current]
        counts = Counter(one.entry.line for one in self.listed)
        for key, entry in current.items():
            if key not in issued:
                counts[entry.line] += 1
                changes.append(Listed(counts[entry.line], entry, "new"))
            elif entry._replace(id="") != issued[key].entry._replace(id=""):
                changes.append(Listed(issued[key].number, entry, "changed"))
        changes.sort(key=lambda one: (one.entry.line, one.number))
        return self._replace(listed=changes, is_correction=True, faults=now.faults)

    @property
    def validity(self) -> tuple[datetime.datetime, datetime.datetime]:
        """Its first minute, and its last."""
        begins = seconds_of(self.day, BEGINS)
        return moment_of(begins), moment_of(begins + DAY - 60)

    @property
    def goes_out(self) -> datetime.datetime:
        return moment_of(seconds_of(self.day, GOES_OUT) - DAY)

    def _check_fit_to_go_out(self) -> None:
        if self.faults:
            raise BadInput(*self.faults)

    def data(self) -> dict[str, Any]:
        self._check_fit_to_go_out()
        first, last = self.validity
        entries = [{"number": number, **entry._asdict(), "change": change} for number, entry, change in self.listed]
        head = {"layout": self.layout.name, "date": self.day, "valid_from": first, "valid_to": last}
        whole = {**head, "goes_out": self.goes_out, "correction": self.is_correction, "entries": entries}
        return dict(msgspec.to_builtins(whole))

    def paper(self, language: Language = "en") -> Paper:
        self._check_fit_to_go_out()
        words, correction = in_language(BULLETIN, language), self.is_correction
        lines = {line: list(some) for line, some in groupby(self.listed, key=lambda one: one.entry.line)}
        quiet = sorted({track.line for track in self.layout.tracks.values() if track.line} - lines.keys())
        valid = Fact(
            words["valid"], words["until"].format(*(shown(at, language) for at in self.validity)), ["TSF 19.1"]
        )
        last = Fact(words["train"]) if correction else Fact(words["issued"], shown(self.goes_out, language))
        cited = ["TSF 19.4" if correction else "TSF 19.1"]
        return Paper(
            title=words["correction" if correction else "title"],
            language=language,
            verdict=Finding(words["changes" if correction else "entries"].format(len(self.listed)), cited, "warn"),
            subtitle=shown(self.day, language),
            facts=[Fact(words["layout"], self.layout.name), valid, last],
            tables=[
                Listing(line, words["headings"].split("|"), [_row(one, language) for one in some], figures={0, 4, 5})
                for line, some in lines.items()
            ],
            notes=[words["standing"]] * bool(self.listed)
            if correction
            else [words["nothing"].format(", ".join(quiet))] * bool(quiet),
            signatures=[words["signaller"], *[words["driver"]] * (correction and bool(self.listed))],
            landscape=True,
        )

    def form(self, language: Language = "en") -> str:
        return render_paper(self.paper(language))


def bulletin_for(plan: WorksCheck, day: datetime.date) -> Bulletin:
    """Raises BadInput for a railway whose book has no IH."""
    if "TSF 19.1" not in (book := book_for(plan.layout)).simulated:
        raise bad_input(plan.name, None, f"{plan.layout.name} is under {book.name}, which has no daily bulletin")
    begins = seconds_of(day, BEGINS)
    listed = (item for item in plan.items if item.kind not in (Kind.WORK, Kind.LOOKOUT) or _crossings(item))
    today = [item for item in listed if item.start < begins + DAY and item.end > begins]
    entries = [entry for item in today for entry in _entries(item, plan)]
    entries.sort(key=lambda entry: (entry.line, entry.from_km, entry.start))
    by_line = groupby(entries, key=lambda entry: entry.line)
    numbered = [Listed(*pair) for _, some in by_line for pair in enumerate(some, 1)]
    return Bulletin(plan.layout, day, numbered, faults=tuple(_impossible_speeds(today, plan.name)))


def _crossings(item: Item) -> tuple[str, ...]:
    return tuple(road.id for road in item.job.crossings) if item.job else ()


def _impossible_speeds(items: list[Item], name: str) -> Iterator[Complaint]:
    """The 120 that was meant as 20 must not reach a driver, and nobody here can tell what was meant."""
    for item in items:
        if item.speed and (top := item.rules.top_speed) and item.is_above_top_speed:
            limit = f"the railway's top speed of {top.value / KMH:g} km/h ({top.clause})"
            yield Complaint(name, item.line, f"{item.speed / KMH:g} km/h is above {limit}; correct the figure")


def _key(entry: Entry) -> tuple[object, ...]:
    """A row without an id is named after its line in the file, which any edit above it would change."""
    unnamed = entry.id.startswith("#")
    return (entry.line, entry.kind, entry.from_km, entry.track, entry.start) if unnamed else (entry.line, entry.id)


def _entries(item: Item, plan: WorksCheck) -> Iterator[Entry]:
    chainage = plan.chainage
    for line in dict.fromkeys(chainage.of(span).line for span in item.ground):
        ground = tuple(span for span in item.ground if chainage.of(span).line == line)
        ends = [end for span in ground for end in chainage.of(span)[1:]]
        in_a_block = any(span.track.signalling == "lineside" for span in ground)
        yield Entry(
            line=line,
            id=item.id,
            kind=item.kind,
            place=_place(plan, ground),
            track=_track(plan, ground),
            speed=item.speed and round(item.speed / KMH, 3),
            outside_atp=bool(item.speed and in_a_block and item.speed < LOWEST_BY_BALISE - EPSILON),
            from_km=round(min(ends) / 1000, 3),
            to_km=round(max(ends) / 1000, 3),
            start=moment_of(item.start),
            end=moment_of(item.end),
            remarks=item.description,
            crossings=_crossings(item),
            above_line_speed=bool(item.speed and item.speed > line_speed(ground) + EPSILON),
        )


def _place(plan: WorksCheck, ground: Ground) -> str:
    """The stops on either side of it, or the one that it lies at."""

    def metres(spot: Spot) -> float:
        return plan.chainage.of(Span(spot.track, True, spot.offset, spot.offset)).first

    ends = sorted(outward(ground), key=metres)
    return " – ".join(dict.fromkeys(filter(None, map(_next_stop, (ends[0], ends[-1])))))


def _next_stop(end: Spot) -> str | None:
    """At an end of an item, or the nearest beyond it."""
    found: list[tuple[float, str]] = []
    for gone, spot, _ in walk([end]):
        if found and gone > min(found)[0]:
            break
        for offset, platform in spot.track.stops[spot.up]:
            if (far := offset - spot.offset if spot.up else spot.offset - offset) >= -EPSILON:
                found.append((gone + far, platform.station.name))
    return min(found)[1] if found else None


def _track(plan: WorksCheck, ground: Ground) -> str:
    if not without(plan.chainage.abreast(ground), ground):
        return "both"
    rising = {plan.chainage.of(span).first < plan.chainage.of(span).last for span in ground}
    directions = {span.track.direction for span in ground} - {None}
    if len(directions) == len(rising) == 1:
        return "up" if directions == rising else "down"
    own = {span.track for span in ground} if length_of(ground) <= WITHIN_A_STATION else set()
    platforms = (p.id for station in plan.layout.stations.values() for p in station.platforms if p.path[0].track in own)
    return ", ".join(dict.fromkeys(platforms)) or "both"


def _row(listed: Listed, language: Language) -> list[str]:
    (number, entry, change), words = listed, in_language(BULLETIN, language)
    remarks = (change and words[change], not entry.id.startswith("#") and entry.id, entry.remarks)
    notices = entry.outside_atp and words["told"], entry.above_line_speed and words["no_higher"]
    what = words.get(entry.kind) or words["crossing"].format(", ".join(entry.crossings))
    return [
        str(number),
        entry.place,
        words.get(entry.track, entry.track),
        f"{written(entry.speed, language)} {words['km/h']}" if entry.speed else what,
        *(written(km, language) for km in (entry.from_km, entry.to_km)),
        period(entry.start, entry.end),
        "; ".join(part for part in (*remarks, *notices) if part),
    ]
