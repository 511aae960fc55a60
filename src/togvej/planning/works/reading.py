"""Reading a plan's rows, and checking each against the layout."""

import re
from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from functools import cache
from typing import NamedTuple, TypeVar

from togvej.formats.errors import Complaint
from togvej.formats.table import Column, Row, fold, numbers, parse_table
from togvej.formats.table.measures import UNITS, converted
from togvej.layout.graph import Road
from togvej.layout.problems import suggestion
from togvej.operations.safety import Equipment
from togvej.planning.works import columns
from togvej.planning.works.books import WORK_RULES
from togvej.planning.works.ground import Ground, crossings_on, ground_of
from togvej.planning.works.items import DAY, MACHINES, Barrier, Item, Job, Kind, Watch, person, seconds_of
from togvej.planning.works.places import Places, listed
from togvej.units import KMH

T = TypeVar("T")

LONGEST_DAYS = 366
"""A longer item is more likely a mistyped year."""
SHORTEST_POSSESSION = 2.0

_FIGURE = re.compile(r"-?\d[\d., ]*", re.ASCII)
_NOBODY = ("no", "none", "false", "nej", "ingen", "falsk", "mangler", "tbd")

_UNUSED: dict[Kind, tuple[Column, ...]] = {
    Kind.POSSESSION: columns.SPEED + columns.WATCH,
    Kind.RESTRICTION: columns.JOB + columns.WATCH,
    Kind.ISOLATION: columns.SPEED + columns.JOB + columns.WATCH,
    Kind.WORK: columns.SPEED + columns.WATCH,
    Kind.LOOKOUT: columns.SPEED,
}


class Plan(NamedTuple):
    items: list[Item]
    warnings: list[Complaint]


def read_plan(data: bytes, name: str, places: Places) -> Plan:
    """Raises BadInput with every fault."""
    table = parse_table(data, name, columns.COLUMNS)
    items: dict[str, Item] = {}
    for row in table.rows:
        if item := _item(row, places):
            if (first := items.setdefault(item.id, item)) is not item:
                row.complain("id", f"{item.id} is already the id of line {first.line}")
            if unused := [c.key.replace("_", " ") for c in _UNUSED[item.kind] if row.text(c.key)]:
                row.warn(f"a row of kind {item.kind} has no use for {', '.join(unused)}, which is not checked")
    table.check()
    table.warnings += (Complaint(table.name, *doubt) for doubt in _look_alikes(items.values()))
    return Plan(list(items.values()), table.warnings)


def _look_alikes(items: Iterable[Item]) -> Iterator[tuple[int, str]]:
    """`Åge Berg`, `Aage Berg` and `Berg, Åge` count as three people, who may then be in three places."""
    seen: set[str] = set()
    firsts: dict[str, tuple[str, int]] = {}
    for item in items:
        for name in item.people:
            if person(name) not in seen:
                seen.add(person(name))
                words = sorted(fold(word).replace("oe", "o") for word in re.split(r"[\s,.-]+", name))
                first, line = firsts.setdefault("".join(words), (name, item.line))
                if first != name:
                    hint = "if they are one, write the name alike"
                    yield item.line, f"{name!r} is taken for another person than {first!r} on line {line}; {hint}"


def _item(row: Row, places: Places) -> Item | None:
    row.require("kind", "start", "end")
    kind = _word(row, "kind", columns.KINDS)
    ground, segments, place = _place(row, kind, places)
    period = _period(row, kind)
    if kind is Kind.RESTRICTION:
        row.require("speed")
    speed = _figure(row, "speed", least=1, most=400) if kind is Kind.RESTRICTION else None
    has_job = kind in (Kind.POSSESSION, Kind.WORK, Kind.LOOKOUT)
    job = _job(row, kind, _crossings(row, ground, places)) if has_job else None
    watch = _watch(row) if kind is Kind.LOOKOUT else None
    books = sorted({span.track.rulebook for span in ground})
    if len(books) > 1:
        row.complain(None, f"the place lies under both {' and '.join(books)}; give each part a row")
    elif books and books[0] not in WORK_RULES:
        row.complain(None, f"the place is under {books[0]}, but only work under {' or '.join(WORK_RULES)} is checked")
    elif kind and ground and period:
        return Item(
            id=row.text("id") or f"#{row.line}",
            line=row.line,
            kind=kind,
            description=row.text("description") or "",
            place=place or ", ".join(segments),
            ground=ground,
            segments=segments,
            start=period[0],
            end=period[1],
            rules=WORK_RULES[books[0]],
            responsible=_named(row, "responsible") if row.has("responsible") else None,
            safety_plan=_named(row, "safety_plan") if row.has("safety_plan") else None,
            speed=speed and speed * KMH,
            job=job,
            watch=watch,
        )
    return None


def _named(row: Row, key: str) -> str:
    text = row.text(key) or ""
    return "" if fold(text) in _NOBODY else text


def _place(row: Row, kind: Kind | None, places: Places) -> tuple[Ground, tuple[str, ...], str]:
    """Its track, its segments, and what to call it."""
    start, end, track, line, named = (row.text(key) or "" for key in ("from", "to", "track", "line", "segments"))
    try:
        if named and kind not in (None, Kind.ISOLATION):
            raise ValueError("only an isolation has segments; give it a row of its own")
        if not (start or end or track or named):
            raise ValueError("the place is missing; give from and to, or a track")
        if places.may_be_kilometres(start, end, track) and not (row.unit("from") or row.unit("to")):
            row.warn(f"{start} and {end} are read as metres along {track}; for kilometres, write km {start}")
        start, end = (_end(row, key, track, places) for key in ("from", "to"))
        ends = (text if text.startswith("km ") else row.text(key) for key, text in (("from", start), ("to", end)))
        name = ", ".join(filter(None, (line, " – ".join(filter(None, ends)), track)))
        ground = places.find(start, end, track, line) if start or end or track else ()
        if kind is Kind.POSSESSION and sum(span.length for span in ground) < SHORTEST_POSSESSION:
            raise ValueError("a possession needs two ends; give both from and to")
        if kind is not Kind.ISOLATION:
            return ground, (), name
        # Where both are given, the place is the worksite and the segments are what is switched off.
        segments = places.segments(named) or places.segments_over(ground)
        if not segments:
            raise ValueError("the place has no overhead line to isolate")
        return ground_of(span for one in segments for span in places.layout.traction[one].stretches), segments, name
    except ValueError as error:
        row.complain("segments" if named and not (start or end or track) else None, str(error))
        return (), (), ""


def _end(row: Row, key: str, track: str, places: Places) -> str:
    """As `Places` takes it. Only the table knows the unit of a bare figure, and what the point in W+1.500 is."""
    text = row.text(key) or ""
    figure, unit = numbers.parted(text)
    is_a_name = places.is_a_name(text)
    if _FIGURE.fullmatch(figure) and not (unit and is_a_name):
        unit = unit or row.unit(key, None if is_a_name else "m")
        if unit == UNITS["km"]:
            return f"km {figure}"
        if unit and not is_a_name:
            metres = _plain(converted(row.figure_in(key, figure), unit, UNITS["m"]))
            return f"{track}+{metres}" if places.is_a_name(track) else metres
    parts = places.marked_metres(text, track)
    return parts[0] + _plain(row.figure_in(key, parts[1])) if parts else text


def _plain(metres: Fraction) -> str:
    return f"{float(metres):f}".rstrip("0").rstrip(".")


def _crossings(row: Row, ground: Ground, places: Places) -> tuple[Road, ...]:
    """Those that the row is about: by its kind, or by having a road as its whole place."""
    start, end = (places.road(row.text(key) or "") for key in ("from", "to"))
    if start and (start is end or not row.text("to")):
        return (start,) if start.has_barriers else ()
    if fold(row.text("kind") or "") not in _folded(columns.CROSSING_WORK):
        return ()
    if ground and not crossings_on(ground):
        row.complain(None, "the place has no level crossing; give its id under from")
    return crossings_on(ground)


def _period(row: Row, kind: Kind | None) -> tuple[float, float] | None:
    if (start := _when(row, "start", "date")) is None:
        if row.text("start") and not row.text("date") and not _is_dated(row, "start"):
            row.complain("date", "a value is missing; give the day here, or in start as in 02-06-2026 7:05")
        return None
    if _is_dated(row, "end") or row.text("end_date"):
        end = _when(row, "end", "end_date")
    elif (end := row.time("end")) is not None:
        end += seconds_of(day) if (day := row.date("date")) else start // DAY * DAY
        end += DAY if end < start else 0
    if end is None:
        return None
    if end <= start:
        row.complain("end", "it must be after the start; for a whole day or more, give an end date")
    elif end - start > (DAY if kind is Kind.LOOKOUT else LONGEST_DAYS * DAY):
        most = "a day; give each shift a row" if kind is Kind.LOOKOUT else f"{LONGEST_DAYS} days; check the year"
        row.complain("end", f"the item lasts more than {most}")
    else:
        return start, end
    return None


def _is_dated(row: Row, key: str) -> bool:
    """A time alone has at most three groups of digits."""
    text = row.text(key) or ""
    return len(re.findall(r"\d+", text)) > 3 or bool(re.search(r"\d[-/]\d|\d\D20\d\d", text))


def _when(row: Row, key: str, date_key: str) -> float | None:
    day = row.date(date_key)
    if not _is_dated(row, key):
        time = row.time(key)
        return None if day is None or time is None else seconds_of(day, time)
    if (moment := row.moment(key)) is None:
        return None
    if day and day != moment.date():
        row.complain(date_key, f"{day:%d-%m-%Y} is not the day that {key} gives")
    return seconds_of(moment, moment.hour * 3600 + moment.minute * 60 + moment.second)


def _job(row: Row, kind: Kind | None, crossings: tuple[Road, ...]) -> Job:
    equipment = _words(row, "equipment", columns.EQUIPMENT) or (Equipment.HAND_TOOLS,)
    on_rails = bool(row.truth("on_rails"))
    if on_rails and MACHINES.isdisjoint(equipment):
        row.complain("on_rails", "only a machine is on the rails; name it under equipment")
    team = _figure(row, "team", least=1)
    if team and team != int(team):
        row.complain("team", "write a whole number of people")
    to_track, to_next = _figure(row, "distance_to_track") or 0.0, _figure(row, "distance_to_next_track")
    if kind is Kind.POSSESSION or on_rails:
        # Its own track is closed or under its wheels, so the only track that it can keep clear of is another.
        to_track, to_next = 0.0, min((d for d in (to_track or None, to_next) if d is not None), default=None)
    return Job(
        equipment=equipment,
        on_rails=on_rails,
        slew_limiter=bool(row.truth("slew_limiter")),
        reach=_figure(row, "reach"),
        tool_length=_figure(row, "tool_length") or 0.0,
        to_track=to_track,
        to_next_track=to_next,
        barrier=_word(row, "barrier", columns.BARRIERS) or Barrier.NONE,
        shunting=bool(row.truth("shunting")),
        to_live=_figure(row, "distance_to_live_parts"),
        wire_work=bool(row.truth("wire_work")),
        team=int(team) if team else None,
        permits=frozenset(_words(row, "permits", columns.PERMITS)),
        crossings=crossings,
        guard=_named(row, "guard"),
    )


def _lookouts(row: Row) -> tuple[str, ...]:
    """What stands in brackets, or is a telephone number, is about a person and names no other."""
    text = re.sub(r"\([^)]*\)|\b(tlf|mobil|tel)\b.?[\d +]*", "", row.text("lookout") or "", flags=re.IGNORECASE)
    parts = (name.strip() for name in re.split(r"[;/&+]|,| og | and ", text))
    names = {person(name): name for name in parts if any(map(str.isalpha, name)) and fold(name) not in _NOBODY}
    if len(names) == 2 and "," in text and any(" " not in name for name in names.values()):
        cause = f"{text.strip()!r} is read as two lookouts who take turns; if it is one person, leave out the comma"
        row.warn(cause)
    return tuple(names.values())


def _watch(row: Row) -> Watch:
    turn, pause = _figure(row, "watch", least=5), _figure(row, "break")
    return Watch(
        lookouts=_lookouts(row),
        turn=turn and turn * 60,
        pause=(pause or 0.0) * 60,
        clearing=_figure(row, "clearing_time", most=600),
        sight=_figure(row, "sight"),
        by_voice=bool(_word(row, "warning", columns.BY_VOICE)),
        refuge=_figure(row, "refuge"),
        across_track=bool(row.truth("across_track")),
    )


def _figure(row: Row, key: str, least: float = 0, most: float = 100_000) -> float | None:
    value = row.number(key)
    if value is None or least <= value <= most:
        return value
    row.complain(key, f"{row.text(key)} is out of range; it must be from {least} to {most}")
    return None


@cache
def _folded(spellings: str) -> frozenset[str]:
    return frozenset(map(fold, listed(spellings)))


def _meaning(row: Row, key: str, word: str, words: Mapping[T, str]) -> T | None:
    folded = fold(word)
    for value, spellings in words.items():
        if folded in _folded(spellings):
            return value
    known = [listed(spellings) for spellings in words.values()]
    hint = suggestion(word, (one for some in known for one in some)) or f"; write {', '.join(s[0] for s in known)}"
    row.complain(key, f"{word!r} is not known{hint}")
    return None


def _word(row: Row, key: str, words: Mapping[T, str]) -> T | None:
    return _meaning(row, key, text, words) if (text := row.text(key)) else None


def _words(row: Row, key: str, words: Mapping[T, str]) -> tuple[T, ...]:
    meanings = (_meaning(row, key, word, words) for word in listed(row.text(key) or ""))
    return tuple(meaning for meaning in meanings if meaning is not None)
