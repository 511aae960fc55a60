"""What binds a driver: speeds, the places to stop, and the change from one kind of track to the other."""

from togvej.layout.graph import Marker, Road, Spot
from togvej.layout.lineside import is_an_exit
from togvej.operations.acts import (
    driver,
    ici,
    trams,
)
from togvej.operations.book import Figure
from togvej.operations.judge import Clause, cite, clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.footplate import Halt
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Procedure, may, must
from togvej.operations.terms import Cap, Sign
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import always
from togvej.rulebooks.common.driving import keep_to_the_speed_on_the_order, keeps_to, stops_for
from togvej.rulebooks.tsf.work import WORK
from togvej.units import KMH

FIGURES = {
    Cap.TOP: Figure("TSF 1.7", 100 * KMH),
    Cap.NO_HORN: Figure("TSF 2.1.16", 40 * KMH),
    Cap.NO_BELL: Figure("TSF 2.1.16", 40 * KMH),
    Cap.EMERGENCY_RUNNING: Figure("TSF 2.1.16", 30 * KMH),
    Cap.WRONG_LINE: Figure("TSF 2.1.18", 30 * KMH),
    Cap.SHARP_LOOKOUT: Figure("TSF 2.1.19", 60 * KMH),
    Cap.STREET_PLATFORM: Figure("TSF 5.2", 30 * KMH),
    Cap.UNCOVERED_POINTS: Figure("TSF 5.6.1", 15 * KMH),
    Cap.FAULTY_POINTS: Figure("TSF 9.2.6", 15 * KMH),
    Cap.NO_HEADLIGHT: Figure("TSF 10.1", 40 * KMH),
    Cap.RELAYED_SIGNALS: Figure("TSF 14.3", 5 * KMH),
    Cap.SHUNTING: Figure("TSF 14.4", 40 * KMH),
    Cap.PLATFORM: Figure("TSF 16", 45 * KMH),
    Cap.ON_SIGHT: Figure("TSF 18.2", 40 * KMH),
    Cap.IN_POSSESSION: Figure(WORK.possession_speed.clause, WORK.possession_speed.value),
    Cap.PULLED: Figure("TSF 27.5", 30 * KMH),
    Cap.PUSHED: Figure("TSF 27.5", 15 * KMH),
    Cap.START_UP: Figure("TSF 32.1", 30 * KMH),
    Cap.AFTER_ATP_BRAKE: Figure("TSF 32.2.2", 40 * KMH),
    # The speed without ATP stands in an instruction that we lack. This is the most that 2.1.16 allows without it.
    Cap.NO_ATP: Figure("TSF 32.4", 25 * KMH),
}

_WITHOUT_A_FIGURE = {
    Cap.LINE: "TSF 8.6",
    Cap.RESTRICTION: "TSF 11.2.3",
    Cap.VISIBILITY: "TSF 5.9",
    Cap.OPEN_ROAD: "TSF 4.3.1",
}

SPEEDS = [
    *(keeps_to(given.clause, cap) for cap, given in FIGURES.items()),
    *(keeps_to(citation, cap) for cap, citation in _WITHOUT_A_FIGURE.items()),
    *cite("TSF 18.2", keep_to_the_speed_on_the_order),
]


def _citation_for(halt: Halt) -> str:
    if isinstance(halt.what, Road):
        return "TSF 4.3" if halt.what.has_barriers else "TSF 5.5"
    if halt.kind == "signal" and isinstance(halt.what, Marker):
        return "TSF 2" if halt.what.spot.track.signalling == "lineside" else "TSF 5.3"
    return {"spacing": "TSF 5", "word": "TSF 17.4.2", "boundary": "TSF 32.5", "look": "TSF 27.2.6"}.get(
        halt.kind, "TSF 18.2"
    )


def _stops_under(citation: str) -> Clause:
    return stops_for(citation, lambda halt, _: _citation_for(halt) == citation)


HALTS = [
    _stops_under(f"TSF {section}") for section in ("2", "4.3", "5", "5.3", "5.5", "17.4.2", "18.2", "27.2.6", "32.5")
]


@clause("TSF 17.4.2", driver.DriveOn)
def a_signal_that_went_back_is_not_obeyed(_: driver.DriveOn, cab: Cab) -> Reason | None:
    return reason(Why.AWAITS_WORD, train=cab.train) if cab.footplate and cab.footplate.awaits_word else None


@clause("TSF 2.1.9", ici.SecureStock)
def parking_needs_leave_and_a_clear_berth(_: ici.SecureStock, cab: Cab) -> Reason | None:
    if cab.fouls and not cab.shunted:
        return reason(Why.FOULS_POINTS, train=cab.train, points=cab.fouls)
    return reason(Why.NO_LEAVE) if cab.parks and not (cab.footplate and cab.footplate.may_park) else None


@clause("TSF 2.1.9", trams.PermitParking)
def it_stands_between_two_exit_signals(act: trams.PermitParking, seen: SignallerView) -> Reason | None:
    """At a terminus, a buffer stop does for one of them."""
    at_a_station = all(_is_closed_in(seen, end) for end in (seen.front(act.train), seen.front(act.train, reverse=True)))
    return None if at_a_station else reason(Why.NOT_AT_PLATFORM, train=act.train)


def _is_closed_in(seen: SignallerView, end: Spot) -> bool:
    if signal := seen.layout.marker_at(end):
        return is_an_exit(signal)
    return all(
        not route.settings() and (route.end is None or is_an_exit(route.end)) for route in seen.layout.routes_from(end)
    )


PARK = Procedure(
    "TSF 2.1.9",
    starts_on=(trams.RequestParking,),
    steps=[
        may("TSF 2.1.9", trams.PermitParking),
        must("TSF 2.1.9", ici.SecureStock, after=(trams.PermitParking,), takes=30),
    ],
    until=lambda s: s.did(ici.SecureStock),
)

SHARP_LOOKOUT = Procedure(
    "TSF 2.1.19",
    starts_on=(trams.OrderSharpLookout,),
    steps=[may("TSF 2.1.19", driver.ReportBack, when=lambda s: not s.cab.observing)],
    until=lambda s: not s.cab.observing,
)

INTO_THE_STREET = Procedure(
    "TSF 32.1.1",
    starts_on=(Sign.STREET_ENTERED,),
    steps=[must("TSF 32.1.1", trams.AcknowledgeAtp, takes=2, within=AT_ONCE)],
    until=always,
)

ON_TO_MAIN_TRACK = Procedure(
    "TSF 32.1.2",
    starts_on=(Sign.BLOCK_ENTERED,),
    steps=[must("TSF 32.1.2", trams.ConfirmAtp, takes=2, within=AT_ONCE)],
    until=always,
)
