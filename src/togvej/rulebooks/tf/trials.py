"""Test runs (appendix 3)."""

from math import inf

from togvej.layout.layout import Layout
from togvej.operations import approach, terms
from togvej.operations.acts import link, others, signaller
from togvej.operations.acts.base import Act, TrainMessage
from togvej.operations.approach import Entry
from togvej.operations.book import Figure
from togvej.operations.judge import Clause, clause
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Force, Situation
from togvej.operations.safety import Bound
from togvej.operations.terms import Cap, Lack
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.driving import keeps_to, stops_for
from togvej.rulebooks.common.gates import for_a_train, not_done, once, said_of, whenever
from togvej.rulebooks.common.messages import the_phone_is_for_when_the_radio_fails
from togvej.rulebooks.tf.link import ISLAND, ZONES, signals_at_the_border, trip_of
from togvej.trains.timetable import Working
from togvej.units import KMH

FAST_WITHOUT_ATC = Bound("TF B3.1.7", 60 * KMH)
FIGURES = {
    Cap.TEST_AT_THE_END: Figure("TF B3.2.1", 40 * KMH),
    Cap.TEST_AT_THE_BORDER: Figure("TF B3.2.2", 40 * KMH),
}


def brief(layout: Layout, working: Working, footplate: Footplate) -> None:
    """A test train waits at the first signal of its run, and comes slowly past the last."""
    first = working.trips[0].calls[0].station.platforms[0].path if working.trips[0].calls else ()
    begins_in = next((span.track.zone for span in (working.place or first)[-1:]), None)
    for signal, routes in layout.routes.items():
        inside = signal.spot.track.zone in ZONES
        beyond = [route.path[-1].track.zone in ZONES for route in routes]
        leaves_it = signal.spot.track.zone == begins_in and any(r.path[-1].track.zone != begins_in for r in routes)
        if (not inside or leaves_it) and any(beyond):
            footplate.waits_at.add(signal)
        elif inside and beyond and not any(beyond):
            footplate.slow_at[signal] = Cap.TEST_AT_THE_END
    ends = (trip.calls[-1].station.platforms[0].path[0].track for trip in working.trips if trip.calls)
    if any(track.zone == ISLAND for track in ends):
        footplate.slow_at |= dict.fromkeys(signals_at_the_border(layout), Cap.TEST_AT_THE_BORDER)


def _in_a_test(check: Clause) -> Clause:
    return check._replace(check=lambda act, cab: check.check(act, cab) if cab.working.test else None)


DRIVING = [
    *(keeps_to(figure.clause, cap) for cap, figure in FIGURES.items()),
    _in_a_test(keeps_to("TF B3.2.5", Cap.LINE)),
    _in_a_test(Clause("TF B3.1.5", *the_phone_is_for_when_the_radio_fails)),
    stops_for("TF B3.1.1", lambda halt, cab: cab.working.test and halt.kind == "word"),
]


@clause("TF B3.1.1", signaller.PermitTest)
def a_test_has_a_leader(act: signaller.PermitTest, seen: SignallerView) -> Reason | None:
    return None if said_of(seen, others.RequestTest, act.train) else not_done(others.RequestTest)


@clause("TF B3.1.3", signaller.PermitTest)
def and_a_programme(act: signaller.PermitTest, seen: SignallerView) -> Reason | None:
    return None if seen.desk.latest(link.SubmitProgramme, terms.train(act.train)) else not_done(link.SubmitProgramme)


@clause("TF B3", signaller.PermitTest)
def and_its_schedule_states_the_level(act: signaller.PermitTest, seen: SignallerView) -> Reason | None:
    return None if seen.trains[act.train].working.test_level else reason(Why.NO_TEST_LEVEL, train=act.train)


def _still_to_set(seen: SignallerView, train: str) -> Entry | None:
    """For a fast test without ATC, the first route of its run that is neither set nor given."""
    shown, request = seen.trains[train], said_of(seen, others.RequestTest, train)
    speed = min(shown.train.stock.max_speed, (request.speed or inf) * KMH if request else inf)
    if not shown.cut_out or speed <= FAST_WITHOUT_ATC.value:
        return None
    are_set = [
        claim.route.start for claim in (*seen.routes_ahead(train), *seen.traffic.interlocking.awaiting_train.values())
    ]
    return next((entry for entry in approach.entries_ahead(seen, train) if entry.signal not in are_set), None)


@clause(FAST_WITHOUT_ATC.clause, signaller.PermitTest)
def without_atc_the_whole_way_is_set(act: signaller.PermitTest, seen: SignallerView) -> Reason | None:
    entry = _still_to_set(seen, act.train)
    return reason(Why.ROUTE_NOT_SET, start=entry.signal.id) if entry else None


@clause("TF B3.2.3", signaller.PermitTest)
def atc_is_tested_switched_on(act: TrainMessage, seen: SignallerView) -> Reason | None:
    shown = seen.trains[act.train]
    without = shown.working.test == "atc" and shown.cut_out
    return reason(Why.TRAIN_LACKS, train=act.train, lack=Lack.ATC) if without else None


def _waits(s: Situation) -> bool:
    return bool(s.seen.trains[s.id].working.test) and not said_of(s.seen, signaller.PermitTest, s.id)


def _request(s: Situation) -> Act:
    return others.RequestTest(train=s.id, to=trip_of(s.seen, s.id).calls[-1].station.id)


def _set_the_next(s: Situation) -> Act | None:
    entry = _still_to_set(s.seen, s.id) if said_of(s.seen, others.RequestTest, s.id) else None
    return signaller.SetRoute(from_=entry.signal.id, to=entry.route.destination) if entry else None


TEST_RUN = for_a_train(
    "TF B3.1.1",
    _waits,
    [
        once("TF B3.1.3", Force.MAY, link.SubmitProgramme, lambda s: not s.latest(link.SubmitProgramme)),
        once(
            "TF B3.1.1", Force.MAY, others.RequestTest, lambda s: trip_of(s.seen, s.id).calls, fill=_request, takes=20
        ),
        whenever(FAST_WITHOUT_ATC.clause, Force.MAY, signaller.SetRoute, _set_the_next, takes=5),
        once("TF B3.1.1", Force.MAY, signaller.PermitTest, lambda s: said_of(s.seen, others.RequestTest, s.id)),
    ],
)
