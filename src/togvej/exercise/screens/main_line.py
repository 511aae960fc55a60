"""What the main-line books add to a screen: what is known of each train, hindered tracks, the weather, rust running."""

from collections.abc import Container, Iterator
from math import inf
from typing import get_args

from togvej.exercise import words
from togvej.exercise.screens.diagram import spans
from togvej.exercise.whereabouts import route_owed_by
from togvej.exercise.words import Data
from togvej.layout.graph import Station
from togvej.operations import centres, terms
from togvej.operations.acts import borders
from togvej.operations.acts.base import Act
from togvej.operations.knowledge.border import WIND, Weather
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.main_line import RustRunning, WindTable
from togvej.operations.terms import CENTRE, Lack, Role
from togvej.simulation.duty import Duty
from togvej.simulation.world import World
from togvej.trains.stock import TrainKind
from togvej.trains.timetable import Trip
from togvej.units import KMH

Items = Iterator[tuple[str, Data]]

LISTED_FOR = 1800.0
"""Seconds before its first time in the timetable, and after its last, for which a train is listed as due."""

_HANDING: dict[type[Act], str] = {
    borders.OfferTrain: "offered",
    borders.AcceptTrain: "accepted",
    borders.ReportArrival: "reported_in",
}


def on_the_panel(world: World) -> Items:
    """Each names the centre that has it."""
    main_line, layout, border = world.rules.book.main_line, world.scenario.layout, world.desk.border
    if main_line is None:
        return
    for one in border.hindrances:
        own = tuple(span for span in layout.zone(one.zone, one.track) if span.track.centre == one.centre)
        shown = {
            "centre": one.centre,
            "zone": one.zone,
            "track": one.track,
            "purpose": None if one.purpose == CENTRE else one.purpose,
            "about": words.about(one.purpose, layout),
            "spans": spans(tuple(span for span in own if span.track.number == one.track)),
        }
        yield f"hindrance:{one.centre} {one.zone} {one.track} {one.purpose.kind} {one.purpose.id}", shown
    if table := main_line.wind:
        for centre in map(Role, layout.centres):
            has_the_bridge = any(span.track.centre == centre for span in layout.zone(table.zone))
            unproved = sorted(filter(None, border.unproved)) if has_the_bridge else []
            heard = _weather(table, border.weather.get(centre, Weather()))
            yield f"weather:{centre}", heard | {"centre": centre, "heard_by": words.term(centre), "unproved": unproved}
    if main_line.rust:
        yield from _rust_log(world, main_line.rust)


def measured(world: World) -> Items:
    """What the instruments show."""
    if table := world.rules.book.main_line and world.rules.book.main_line.wind:
        yield "weather:measured", _weather(table, world.desk.border.measured) | {"heard_by": None, "unproved": []}


def _weather(table: WindTable, weather: Weather) -> Data:
    speeds = ((kind, table.speed(weather, kind)) for kind in get_args(TrainKind))
    return weather._asdict() | {"limits": [(kind, round(speed / KMH)) for kind, speed in speeds if speed < inf]}


def _rust_log(world: World, rule: RustRunning) -> Items:
    border, today = world.desk.border, world.rules.day(world.agenda.now)
    for road in (road for road in world.scenario.layout.roads.values() if road.track_circuits):
        logged = [(line.day, line.number) for line in border.axle_log if line.road == road.id]
        recent = [(day, axles) for day, axles in logged if axles and 0 <= (today - day).days < rule.within_days]
        shown = {
            "centre": road.places[0].track.centre,
            "axles": sum(axles for _, axles in recent),
            "days": len({day for day, _ in recent}),
            "met": rule.is_met(logged, today),
            "unlogged": sum(line.number for line in border.unlogged if line.road == road.id),
            "rule": rule._asdict(),
        }
        yield f"rust:{road.id}", shown


def train_facts(world: World, duty: Duty, number: str, centre: Role | None = None) -> Data:
    """As a centre knows them, or all that either does. Both have what the operator has declared."""
    if world.rules.book.main_line is None:
        return {}
    stock, reported = (duty.train if duty.on_layout else duty.working).stock, world.desk.border.lacks.get(number, {})
    lacks = (lack for lack in Lack if lack in stock.lacks or (lack in reported and centre in (None, *reported[lack])))
    goods = stock.goods
    traits = {"extra": duty.working.extra, "test_run": duty.working.test, "exceptional": stock.permit}
    return {
        "kind": "work_vehicle" if stock.work_vehicle else stock.kind,
        "length": round(stock.length),
        "goods": goods and goods._asdict() | {"explosive": goods.is_explosive},
        "traits": [trait for trait, holds in traits.items() if holds],
        "lacks": [words.term(lack) for lack in lacks],
        "handing": _handing(world, number),
    }


def _handing(world: World, number: str) -> Data | None:
    desk, train = world.desk, terms.train(number)
    kind = max(_HANDING, key=lambda kind: desk.serial_of(kind, train))
    act = desk.latest(kind, train)
    if getattr(act, "train", None) != number:
        return None
    return {"stage": _HANDING[kind], "track": getattr(act, "track", None)}


def trains_due(world: World, centre: Role, on_the_screen: Container[str]) -> Items:
    """By the timetable, whatever has become of them on the other side."""
    now = world.agenda.now
    for duty in world.duties:
        for result in duty.results:
            trip = result.trip
            if trip.number in on_the_screen or not any(centre in _centres_at(call.station) for call in trip.calls):
                continue
            times = _times(trip) or [duty.working.enters or world.scenario.start]
            ends_here = _centres_at(trip.calls[-1].station) == {centre}
            signal = _signal_at(world, duty, trip, centre)
            is_past = result.status == "finished" if ends_here else now > times[-1] + LISTED_FOR
            if signal or (now >= times[0] - LISTED_FOR and not is_past):
                shown = {
                    "line": trip.line,
                    "from": trip.calls[0].station.name,
                    "to": trip.calls[-1].station.name,
                    "departs": times[0],
                    "signal": signal,
                    "flags": ["needs_route"] if signal and route_owed_by(world, duty) is centre else [],
                }
                yield f"due:{trip.number}", shown | train_facts(world, duty, trip.number, centre)


def _centres_at(station: Station) -> set[str]:
    return {span.track.centre for platform in station.platforms for span in platform.path}


def _times(trip: Trip) -> list[float]:
    return [time for call in trip.calls for time in (call.arrive, call.depart) if time is not None]


def _signal_at(world: World, duty: Duty, trip: Trip, centre: Role) -> str | None:
    """A centre deals with a train that stands at its signal, though the track there is the other's."""
    is_running = duty.on_layout and duty.train.number == trip.number
    signal = centres.signal_at(world.seen(), trip.number) if is_running else None
    return signal.id if signal and signal.centre == centre else None


def in_the_cab(world: World, duty: Duty, footplate: Footplate) -> Data:
    """The train protection that it runs under, and what its driver has been told of the line ahead."""
    if world.rules.book.main_line is None:
        return {}
    wind = duty.train.told.get(WIND)
    return {
        "system": "etcs" if footplate.under_etcs else "atc",
        "wind": wind and round(wind.speed / KMH),
        "cautions": [{"zone": zone, "how": words.term(cap)} for zone, cap in footplate.cautions.items()],
    }
