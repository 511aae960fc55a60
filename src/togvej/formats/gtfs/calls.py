"""The calls that a feed's trip makes on the layout, within the scenario's hours."""

from collections.abc import Sequence
from dataclasses import replace

from togvej.formats.gtfs.feed import FeedTrip, StopTime
from togvej.layout.graph import Station
from togvej.trains.timetable import Call

DWELL = 15.0
"""Assumed: the least time at a stop on the way. Most feeds give the same minute for arriving and departing."""


def calls_on_layout(rows: list[StopTime], stations: Sequence[Station | None]) -> list[Call]:
    """`stations` has an entry for each row, and at least two different stations. The first call always has a time."""
    calls: list[Call] = []
    for index, (row, station) in enumerate(zip(rows, stations, strict=True)):
        if station is None:
            continue
        call = Call(station, row.arrive, row.depart, DWELL, stops=not row.passes)
        if not calls and row.depart is None:
            call = replace(call, depart=_estimate(rows, index))
        calls.append(_merged(calls.pop(), call) if calls and calls[-1].station is station else call)
    between = [call if call.stops else replace(call, arrive=call.depart, dwell=0) for call in calls[1:-1]]
    return [_terminal(calls[0]), *between, _terminal(calls[-1])]


def shifts(trip: FeedTrip) -> list[float]:
    """What to add to the trip's times for each of its runs. Under frequencies.txt only their differences count."""
    if not trip.headways:
        return [0.0]
    origin = trip.stop_times[0].depart or 0.0
    return [start - origin for start in sorted({start for starts in trip.headways for start in starts})]


def within(calls: list[Call], shift: float, start: float, end: float) -> tuple[Call, ...]:
    """From the first stop that departs at or after `start`. Nothing if that is too late, or is the last."""
    for index, call in enumerate(calls[:-1]):
        if call.stops and call.depart is not None and call.depart + shift >= start:
            if call.depart + shift >= end:
                break
            return tuple(_shifted(each, shift) for each in (_terminal(call), *calls[index + 1 :]))
    return ()


def _terminal(call: Call) -> Call:
    """A train comes on to the layout and leaves it standing, even where the real one passes."""
    return replace(call, stops=True, dwell=0)


def _merged(first: Call, second: Call) -> Call:
    """Two stops of one station in a row, such as an arrival and a departure platform."""
    arrive = second.arrive if first.arrive is None else first.arrive
    depart = first.depart if second.depart is None else second.depart
    return replace(first, arrive=arrive, depart=depart, stops=first.stops or second.stops)


def _shifted(call: Call, shift: float) -> Call:
    if not shift:
        return call
    arrive, depart = (None if time is None else time + shift for time in (call.arrive, call.depart))
    return Call(call.station, arrive, depart, call.dwell, call.stops)


def _estimate(rows: list[StopTime], index: int) -> float:
    """A train needs a time to appear, so the stops between two timepoints are taken to be evenly spaced."""
    before, left = [(at, row.depart) for at, row in enumerate(rows[:index]) if row.depart is not None][-1]
    later = ((at, row.arrive) for at, row in enumerate(rows) if at > index and row.arrive is not None)
    after, due = next(later, (index, left))
    return float(round(left + (due - left) * (index - before) / (after - before)))
