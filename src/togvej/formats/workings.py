"""Turning a scenario's trains into workings: repeats written out, and trips chained by `becomes`."""

import re
from dataclasses import replace
from typing import NamedTuple

from togvej.formats.document import Document
from togvej.formats.scenario_spec import CallSpec, ScenarioSpec, TrainSpec
from togvej.layout.graph import Path, Spot, Track
from togvej.layout.layout import Layout
from togvej.layout.paths import body_behind, touch
from togvej.layout.problems import Problem, suggestion
from togvej.limits import MAX_CALLS, MAX_TRAINS
from togvej.trains.stock import Stock
from togvej.trains.timetable import Call, Trip, Working
from togvej.units import clock, figure

BOARDING = 60.0
"""A train that is given no place appears at its first platform this long before it departs."""
WELL_OUTSIDE = 3600.0
"""A train may start late, or stand through a scenario. One that is due this far outside its hours is mistyped."""


class _Run(NamedTuple):
    spec: TrainSpec
    trip: Trip
    shift: float
    place: Path | None
    becomes: str | None


def appears_at(trip: Trip, start: float) -> float:
    """When a train that has no place and no time of its own comes on to the layout."""
    first = trip.calls[0]
    return start if first.depart is None else max(start, first.depart - max(BOARDING, first.dwell))


class WorkingsReader:
    def __init__(self, document: Document, spec: ScenarioSpec, layout: Layout, stock: dict[str, Stock]) -> None:
        self.document = document
        self.spec = spec
        self.layout = layout
        self.stock = stock
        self.runs: dict[str, _Run] = {}
        self._any_couples = any(call.couples for train in spec.trains for call in train.calls)
        self._split_off: set[str] = set()
        self._standing: dict[Track, list[_Run]] = {}

    def read(self) -> tuple[Working, ...]:
        if sum(map(_count, self.spec.trains)) > MAX_TRAINS:
            self._fault(self.spec, f"with their repeats there are more than {MAX_TRAINS:,} trains", "trains")
            return ()
        if sum(len(train.calls) * _count(train) for train in self.spec.trains) > MAX_CALLS:
            self._fault(self.spec, f"with their repeats the trains make more than {MAX_CALLS:,} calls", "trains")
            return ()
        for train in self.spec.trains:
            self._add(train)
        following = self._successors()
        self._check_formations()
        continued = {run.trip.number for run in following.values()}
        self._check_hours(continued | self._split_off)
        workings = [self._working(run, following) for number, run in self.runs.items() if number not in continued]
        reached = {trip.number for working in workings if working for trip in working.trips}
        if all(workings) and (lost := next((run for number, run in self.runs.items() if number not in reached), None)):
            self._fault(lost.spec, f"train {lost.trip.number} becomes itself in the end, so it never starts", "becomes")
        return tuple(working for working in workings if working)

    def _fault(self, record: object, text: str, key: str | None = None, missing: str | None = None) -> None:
        self.document.note(Problem(record, text, key, missing))

    def _check_hours(self, continued: set[str]) -> None:
        """One warning for the early and one for the late, since a wrong start or end makes many."""
        start, end = self.spec.start, self.spec.end
        early, late = [], []
        for train in self.spec.trains:
            times = (train.enters, *(time for call in train.calls for time in (call.arrive, call.passes, call.depart)))
            due = min((time for time in times if time is not None), default=start)
            if due < start - WELL_OUTSIDE:
                early.append((train, due))
            elif due > end + (WELL_OUTSIDE if train.at and train.enters is None else 0):
                late += [] if train.number in continued else [(train, due)]
        for found, when in (
            (early, f"long before the start at {clock(start)}"),
            (late, f"after the end at {clock(end)}"),
        ):
            if found:
                (train, due), others = found[0], len(found) - 1
                more = {0: "", 1: ", and so is one more"}.get(others, f", and so are {others} more")
                text = f"train {train.number} is first due at {clock(due)}, {when}{more}"
                self.document.note(Problem(train, text, warning=True))

    def _add(self, train: TrainSpec) -> None:
        if train.stock not in self.stock:
            text = f"train {train.number}: there is no stock {train.stock}{suggestion(train.stock, self.stock)}"
            self._fault(train, text, "stock", train.stock)
        calls = self._calls(train)
        place = self._place(train)
        for index in range(_count(train)):
            number = _raised(train.number, 2 * index)
            if number is None:
                self._fault(train, f"train {train.number} repeats, so its number must end in digits", "number")
                return
            if number in self.runs:
                line = self.document.line_of(self.runs[number].spec)
                self._fault(train, f"train number {number} is already used on line {line} (ORS Def.14)", "number")
                return
            shift = index * train.repeat.every if train.repeat else 0
            trip = Trip(number, tuple(_repeated(call, shift, 2 * index) for call in calls), train.line)
            becomes = _raised(train.becomes, 2 * index) if train.becomes else None
            self.runs[number] = _Run(train, trip, shift, place, becomes)

    def _calls(self, train: TrainSpec) -> list[Call]:
        latest = 0.0
        for spec in train.calls:
            for time in (spec.arrive, spec.passes, spec.depart):
                if time is not None and time < latest:
                    text = f"train {train.number} is due at {spec.station} at {clock(time)}, before {clock(latest)}"
                    self._fault(spec, f"{text}. After midnight the hours go on: 24:01")
                latest = latest if time is None else time
        for spec in train.calls[:1] + train.calls[-1:]:
            if spec.passes is not None:
                self._fault(spec, f"train {train.number} must stop at its first and last calls", "passes")
        return [call for spec in train.calls if (call := self._call(spec))]

    def _call(self, spec: CallSpec) -> Call | None:
        station = self.layout.station(spec.station)
        if station is None:
            names = [name for known in self.layout.stations.values() for name in (known.id, known.name)]
            self._fault(spec, f"there is no station {spec.station}{suggestion(spec.station, names)}", "station")
            return None
        platform = next((platform for platform in station.platforms if platform.id == spec.platform), None)
        if spec.platform and not platform:
            known = ", ".join(platform.id for platform in station.platforms)
            self._fault(spec, f"{station.id} has no platform {spec.platform}, only {known}", "platform")
        if spec.passes is not None:
            return Call(station, spec.passes, spec.passes, stops=False, platform=platform)
        shares = spec.shares or spec.couples is not None
        return Call(
            station,
            spec.arrive,
            spec.depart,
            spec.dwell,
            platform=platform,
            shares=shares,
            couples=spec.couples,
            splits=spec.splits,
        )

    def _place(self, train: TrainSpec) -> Path | None:
        if train.at is None:
            if not train.calls:
                self._fault(train, f"train {train.number} has no calls, so it needs at and facing", missing="")
            return None
        where = f"train {train.number} is at {train.at.track}+{figure(train.at.metres)}"
        track = self.layout.tracks.get(train.at.track)
        if track is None:
            hint = suggestion(train.at.track, self.layout.tracks)
            self._fault(train.at, f"{where}, but there is no track {train.at.track}{hint}")
        elif train.at.metres > track.length:
            self._fault(train.at, f"{where}, but track {track.id} is {figure(track.length)} m long")
        elif stock := self.stock.get(train.stock):
            if body := body_behind(Spot(track, train.at.metres, train.facing == "up"), stock.length):
                return body
            self._fault(train.at, f"{where} with its front, and its {figure(stock.length)} m reach past a buffer stop")
        return None

    def _check_formations(self) -> None:
        for number, run in self.runs.items():
            for call in run.trip.calls:
                if call.couples and (text := self._coupling_fault(run, call, call.couples)):
                    self._fault(
                        run.spec, f"train {number} couples to {call.couples}, but {text}", "calls", call.couples
                    )
                if call.splits and (text := self._splitting_fault(run, call, call.splits)):
                    self._fault(run.spec, f"train {number} splits off {call.splits}, but {text}", "calls", call.splits)
                self._split_off.update([call.splits] if call.splits else ())

    def _coupling_fault(self, run: _Run, call: Call, number: str) -> str | None:
        other = self.runs.get(number)
        theirs = (
            [c for c in other.trip.calls if c.station is call.station and c.stops] if other and other is not run else []
        )
        if not theirs:
            return f"no other train of that number calls at {call.station.id}"
        if call is not run.trip.calls[-1] or run.spec.leaves or run.spec.becomes:
            return "it must end there, with no later call, leaves or becomes. The two go on as the other train"
        if len(call.station.platforms) > 1 and (call.platform is None or call.platform is not theirs[0].platform):
            return f"{call.station.id} has several platforms, so both calls must name the same one"
        return None

    def _splitting_fault(self, run: _Run, call: Call, number: str) -> str | None:
        rear = self.runs.get(number)
        if rear is None or rear is run or not rear.trip.calls or rear.trip.calls[0].station is not call.station:
            return f"no other train of that number has its first call at {call.station.id}"
        if rear.spec.at or rear.spec.enters is not None or number in self._split_off:
            return "that train comes on to the layout in another way too"
        lengths = [stock.length for entry in (run, rear) if (stock := self.stock.get(entry.spec.stock))]
        return (
            "the stock of that train is not shorter"
            if len(lengths) > 1 and lengths[1] >= lengths[0] and not self._any_couples
            else None
        )

    def _successors(self) -> dict[str, _Run]:
        """A repeat whose next trip lies past the end of the other's repeats has none, and ends its day."""
        following: dict[str, _Run] = {}
        taken: dict[str, str] = {}
        for number, run in self.runs.items():
            after = self.runs.get(run.becomes or "")
            if after is None:
                if run.becomes and not run.shift:
                    text = f"train {number} becomes {run.becomes}, but there is no such train"
                    self._fault(run.spec, text + suggestion(run.becomes, self.runs), "becomes", run.becomes)
            elif after.trip.number in taken:
                text = f"trains {taken[after.trip.number]} and {number} both become {after.trip.number}"
                self._fault(run.spec, text, "becomes")
            elif after.spec.stock != run.spec.stock:
                self._fault(run.spec, f"train {number} becomes {run.becomes}, which has other stock", "becomes")
            elif not (run.spec.calls and after.spec.calls):
                self._fault(run.spec, f"train {number} becomes {run.becomes}, so both need calls", "becomes")
            else:
                following[number] = after
                taken[after.trip.number] = number
        return following

    def _working(self, first: _Run, following: dict[str, _Run]) -> Working | None:
        chain = [first]
        while after := following.get(chain[-1].trip.number):
            chain.append(after)
        if first.spec.stock not in self.stock or not (first.place or first.trip.calls):
            return None
        if first.spec.enters is not None:
            enters: float | None = first.spec.enters + first.shift
        elif first.place is None:
            enters = appears_at(first.trip, self.spec.start + (0 if first.trip.calls[0].depart else first.shift))
        else:
            enters = self.spec.start + first.shift if first.shift else None
        if enters is None and first.place:
            self._stand(first, first.place)
        trips = tuple(run.trip for run in chain)
        return Working(
            self.stock[first.spec.stock],
            trips,
            first.place,
            enters,
            chain[-1].spec.leaves,
            first.trip.number in self._split_off,
            first.spec.unprepared,
            first.spec.works_in,
            first.spec.extra,
            first.spec.test,
            first.spec.test_level,
        )

    def _stand(self, run: _Run, place: Path) -> None:
        near = [span.track for span in place]
        near += [leg.track for track in near for own in track.legs if own for leg in own.junction.legs]
        for other in (other for track in near for other in self._standing.get(track, ())):
            if other.place and touch(place, other.place):
                text = f"train {run.trip.number} stands on or foul of train {other.trip.number} at the start"
                self._fault(run.spec, f"{text}; move it, or give it enters so that it waits for room", "at")
                return
        for span in place:
            self._standing.setdefault(span.track, []).append(run)


def _count(train: TrainSpec) -> int:
    return train.repeat.count if train.repeat else 1


def _raised(number: str, by: int) -> str | None:
    """`0101` raised by 2 is `0103`, and `S9` is `S11`."""
    if not by:
        return number
    match = re.fullmatch(r"(.*?)([0-9]{1,18})", number)
    return f"{match[1]}{int(match[2]) + by:0{len(match[2])}}" if match else None


def _repeated(call: Call, shift: float, rise: int) -> Call:
    if rise and (call.couples or call.splits):
        couples, splits = (number and _raised(number, rise) for number in (call.couples, call.splits))
        call = replace(call, couples=couples, splits=splits)
    if not shift or (call.arrive is None and call.depart is None):
        return call
    arrive, depart = (None if time is None else time + shift for time in (call.arrive, call.depart))
    return replace(call, arrive=arrive, depart=depart)
