"""What is in force, in a screenful that leads with what is special about the place."""

import datetime
from collections import Counter
from collections.abc import Iterable, Iterator
from textwrap import wrap

from togvej.layout.graph import Path
from togvej.operations.layers import Layer
from togvej.report.in_force.survey import InForce, Override, is_assumed
from togvej.report.wording import Language
from togvej.units import KMH, figure

_KINDS = {"local_instruction": "local instruction", "ssb": "SSB", "operator": "operator's rule"}
_PASSIVE = {"waives": "waived", "tightens": "tightened", "raises": "raised", "replaces": "replaced"}

MOST_TRACKS = 6
"""A place with more is told by its first few."""

WIDTH = 110


def in_force_lines(found: InForce, language: Language) -> Iterator[str]:
    yield from heading(found)
    own = [entry for entry in found.clauses.values() if found.place_of(entry.id) is not None]
    assumed = ", ".join(citation.removeprefix("Assumed ") for citation in found.clauses if is_assumed(citation))
    sections = {
        "Local rules": [line for layer in found.local for line in rule_lines(layer)],
        "Overrides": [override_line(override) for override in found.overrides],
        "Clauses for this place": [f"{entry.id:<14} {entry.summary[language]}" for entry in own if found.at],
        "Figures": [line for citation in found.clauses for line in figure_lines(found, citation)],
        "Assumptions, in place of base rulebooks that togvej lacks": wrap(assumed, WIDTH),
    }
    for title, lines in sections.items():
        if lines:
            yield from ("", title, *(f"  {line}" for line in lines))
    yield from ("", _tally(found))


def heading(found: InForce) -> Iterator[str]:
    at = found.at
    yield f"{found.layout.name}{f' at {at}' if at else ''}, {found.date}"
    yield book_line(found)
    if at and found.line_speed:
        zones = "".join(f", in {name}" for name in (at.track.zone, at.track.shunting_area) if name)
        yield f"Worked by the {at.track.centre.replace('_', ' ')}, with signalling {at.track.signalling}{zones}"
        limits = ((layer.speed, layer.id) for layer in found.local if layer.speed and layer.speed < found.line_speed)
        lowest = min(limits, default=None)
        yield f"Line speed {_kmh(found.line_speed)}" + (f", but {_kmh(lowest[0])} under {lowest[1]}" if lowest else "")


def book_line(found: InForce) -> str:
    name, period = found.rules.book.name, found.rules.period
    if period is None:
        return f"Book: {name}"
    if found.rules.is_in_force(name, 0):
        return f"Book: {name}, in force {_dates(*period)}"
    return f"Book: {name} is not in force on {found.date}, so its clauses are left out. It holds {_dates(*period)}"


def rule_lines(layer: Layer) -> Iterator[str]:
    about = (_KINDS[layer.kind], where(layer.ground), _dates(layer.first_day, layer.last_day))
    yield f"{layer.id} ({', '.join(filter(None, about))}): {gist(layer)}"
    yield from wrap(layer.text, WIDTH, initial_indent="  ", subsequent_indent="  ")


def gist(layer: Layer) -> str:
    parts = {
        "at most": [_kmh(layer.speed)] if layer.speed else [],
        "gives": [f"{_kmh(speed)} for {clause}" for clause, speed in layer.speeds.items()],
        "forbids": [act.name for act in layer.forbids],
        "waives": list(layer.waives),
        "before an evacuation,": [act.name for act in layer.before_evacuation],
        "alerts": list(layer.alerts),
    }
    return "; ".join(f"{verb} {_listed(things)}" for verb, things in parts.items() if things)


def where(ground: Path | None) -> str:
    if ground is None:
        return "everywhere"
    names = [
        track.id if hi - lo == track.length else f"{track.id}+{figure(lo)} to {track.id}+{figure(hi)}"
        for track, _, lo, hi in ground
    ]
    if len(names) > MOST_TRACKS:
        names[MOST_TRACKS - 1 :] = [f"{len(names) - MOST_TRACKS + 1} more tracks"]
    return f"on {_listed(names)}"


def override_line(override: Override) -> str:
    by, how, target, throughout = override
    return f"{target} is {_PASSIVE[how]} by {by}{'' if throughout else ', where that holds'}"


def figure_lines(found: InForce, citation: str) -> Iterator[str]:
    in_the_book = found.rules.book.speeds_of(citation)
    for cap, speed in found.figures(citation).items():
        changed = f", in place of {_kmh(in_the_book[cap])}" if speed != in_the_book[cap] else ""
        waived = ", waived" if found.is_waived(citation) else ""
        yield f"{citation:<14} {_kmh(speed):>8}  {cap.replace('_', ' ')}{changed}{waived}"


def _tally(found: InForce) -> str:
    duties = [entry for entry in found.clauses.values() if not entry.is_a_heading]
    counts = Counter(entry.status for entry in duties if not found.is_waived(entry.id))
    statuses = ", ".join(f"{count} {status}" for status, count in counts.most_common())
    waived = len(duties) - counts.total()
    return (
        f"{counts.total()} steps and duties in force{f' ({statuses})' if statuses else ''}"
        f"{f', and {waived} waived' if waived else ''}. Name one to see it, or list all with --json."
    )


def _dates(first: datetime.date, last: datetime.date) -> str:
    ends = (f"from {first}" * (first != datetime.date.min), f"until {last}" * (last != datetime.date.max))
    return " ".join(filter(None, ends))


def _listed(things: Iterable[str]) -> str:
    *first, last = things
    return f"{', '.join(first)} and {last}" if first else last


def _kmh(speed: float) -> str:
    return f"{figure(speed / KMH)} km/h"
