"""What went wrong. Hazards and stuck trains are numbered, so that tables and diagrams can point to each other."""

from collections import defaultdict
from typing import Literal, NamedTuple

from togvej.layout.layout import Layout
from togvej.reasons import Reason
from togvej.report.page.timegraph import Flag
from togvej.report.phrases import Phrases
from togvej.report.places import find_place, way_from
from togvej.report.schematic.drawing import Pin
from togvej.simulation.results import Intervention, Result, TripResult
from togvej.units import EPSILON

SPELL = 60.0
"""Like interventions that follow each other within this many seconds are told as one."""


class Finding(NamedTuple):
    kind: Literal["hazard", "stuck"]
    tag: str
    time: float | None
    what: str
    trains: tuple[str, ...]
    at: str | None
    near: str
    reason: Reason


def findings(layout: Layout, result: Result, words: Phrases) -> list[Finding]:
    hazards = [
        Finding(
            "hazard",
            words("hazard_tag", n=number),
            hazard.time,
            words.term(hazard.kind),
            hazard.trains,
            hazard.at,
            _near(layout, hazard.at, words),
            hazard.reason,
        )
        for number, hazard in enumerate(result.hazards, 1)
    ]
    return hazards + [
        Finding(
            "stuck",
            words("stuck_tag", n=number),
            _standing_since(result.trips.get(stuck.train)),
            "",
            (stuck.train,),
            stuck.at,
            _near(layout, stuck.at, words),
            stuck.reason,
        )
        for number, stuck in enumerate(result.stuck, 1)
    ]


def _standing_since(trip: TripResult | None) -> float | None:
    if trip is None or not trip.trace:
        return None
    return next(time for time, odometer in trip.trace if odometer >= trip.trace[-1][1] - EPSILON)


def pins(found: list[Finding]) -> list[Pin]:
    """One for each place, however often something happened there."""
    tags = defaultdict(list)
    for finding in found:
        if finding.at:
            tags[finding.kind, finding.at].append(finding.tag)
    return [Pin(kind, at, ", ".join(some[:3]) + " …" * (len(some) > 3)) for (kind, at), some in tags.items()]


def flags(found: list[Finding]) -> dict[str, list[Flag]]:
    by_train = defaultdict(list)
    for finding in found:
        for train in finding.trains:
            by_train[train].append(Flag(finding.kind, finding.tag, finding.time if finding.kind == "hazard" else None))
    return by_train


def spells(interventions: list[Intervention]) -> list[list[Intervention]]:
    """A driver who keeps pushing against the limit is braked every few seconds."""
    found: list[list[Intervention]] = []
    latest: dict[tuple[str, str], list[Intervention]] = {}
    for intervention in interventions:
        key = intervention.train, intervention.kind
        if key not in latest or intervention.time - latest[key][-1].time > SPELL:
            latest[key] = []
            found.append(latest[key])
        latest[key].append(intervention)
    return found


def _near(layout: Layout, at: str | None, words: Phrases) -> str:
    """A track's id means little to a reader who did not write the layout."""
    if (place := find_place(layout, at)) is None:
        return ""
    track, offset = place
    parts = []
    if way := way_from(track, offset):
        parts.append(words("near", station=way[-1][0].name))
    if (km := track.km_at(offset)) is not None:
        parts.append(f"{track.line or ''} km {words.number(km, 1)}".strip())
    return ", ".join(parts)
