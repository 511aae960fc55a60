"""Sending a train over the border: by hand and with leave (3.1, 3.2 and 7.1), and when signals fail (3.6)."""

from togvej.layout.graph import TUNNEL
from togvej.operations import approach, centres
from togvej.operations.acts import borders, driver, link, signaller, signals
from togvej.operations.acts.base import Act
from togvej.operations.approach import Entry
from togvej.operations.judge import Clause, cite, clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Force, Procedure, Situation
from togvej.operations.terms import Lack, Subject
from togvej.operations.ways import is_held_by_fault
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.assumed.checks import a_signal_is_passed_on_the_word_of_its_centre
from togvej.rulebooks.common.conditions import sections_of, trains
from togvej.rulebooks.common.gates import (
    Gate,
    coming,
    for_a_train,
    gate,
    nearing,
    offering,
    once,
    said_of,
    unless_accepted,
)
from togvej.rulebooks.tf.link import (
    DANISH,
    SWEDISH,
    exit_block_signals,
    is_known_to_lack,
    stock_of,
    trains_within,
)

_NEEDS_LEAVE = (Lack.PASSENGER_SAFETY, Lack.REAR_BRAKE, Lack.ATC)


@clause("TF 3.1", signals.SwitchToAutomatic, signals.StoreRoute, signaller.SetRoute)
def no_route_toward_kastrup_sets_itself(act: Act, seen: SignallerView) -> Reason | None:
    """One that is set before any train is making for it would let through whatever came."""
    if isinstance(act, signaller.SetRoute):
        concerned = [] if approach.entries_by(act, seen) else [route.start for route in seen.routes_of(act)]
    elif isinstance(act, signals.StoreRoute):
        concerned = [seen.layout.markers[act.from_]]
    else:
        concerned = [*centres.signals_meant(seen, act)]
    by_hand = (signal for signal in exit_block_signals(seen.layout) if signal in concerned) if concerned else ()
    return next((reason(Why.WORKED_BY_HAND, signal=signal.id) for signal in by_hand), None)


def _special_trains(entry: Entry, seen: SignallerView) -> Reason | None:
    stock = stock_of(seen, entry.train)
    defective = any(is_known_to_lack(seen, SWEDISH, entry.train, lack) for lack in _NEEDS_LEAVE)
    needs_leave = entry.centre is SWEDISH and (stock.freight or stock.work_vehicle or defective)
    return unless_accepted(seen, entry, TUNNEL) if needs_leave else None


def _extra_trains(entry: Entry, seen: SignallerView) -> Reason | None:
    return unless_accepted(seen, entry, TUNNEL) if seen.trains[entry.train].working.extra else None


def _past_the_exit_signal(entry: Entry, seen: SignallerView) -> Reason | None:
    applies = entry.by_order and entry.centre is SWEDISH
    return unless_accepted(seen, entry, TUNNEL, past_signal=True) if applies else None


def as_it_would_go(s: Situation, entry: Entry | None) -> Entry | None:
    """On an order, if the train stands at a signal that cannot clear for it."""
    there = entry and centres.signal_at(s.seen, entry.train) is entry.signal
    cannot_clear = entry and there and (entry.train in s.seen.desk.assistants or is_held_by_fault(s.seen, entry.train))
    return entry._replace(by_order=True) if entry and cannot_clear else entry


def with_leave(citation: str, needed: Gate) -> list[Clause | Procedure]:
    def unaccepted(s: Situation, entry: Entry | None) -> Entry | None:
        entry = as_it_would_go(s, entry)
        return entry if entry and needed(entry, s.seen) else None

    steps = offering(citation, TUNNEL, lambda s: unaccepted(s, nearing(s, TUNNEL)))
    table = for_a_train(
        citation, lambda s: unaccepted(s, coming(s, TUNNEL)), steps, driver.RequestAuthority, link.ReportDefect
    )
    return [gate(citation, TUNNEL)(needed), table]


WITH_LEAVE = [
    *with_leave("TF 3.2", _special_trains),
    *with_leave("TF 7.1", _extra_trains),
    *with_leave("TF 3.6.1.1", _past_the_exit_signal),
]

WHO_GIVES_THE_WORD = cite("TF 3.6.1.2", a_signal_is_passed_on_the_word_of_its_centre)


def _unreported_ahead(entry: Entry, seen: SignallerView) -> str | None:
    """Where the screen cannot show the block beyond a signal in the tunnel free, the last train sent toward Sweden."""
    track = entry.signal.spot.track
    doubtful = track.zone == TUNNEL and any(map(seen.is_disturbed, sections_of([entry.route])))
    entered = seen.desk.border.entered.get((TUNNEL, track.number), ()) if doubtful else ()
    if [(one.sent_by, one.train == entry.train) for one in entered] != [(DANISH, True), (DANISH, False)]:
        return None
    return None if said_of(seen, borders.ReportArrival, entered[1].train) else entered[1].train


@gate("TF 3.6.1.2")
def the_train_ahead_is_in_at_peberholm(entry: Entry, seen: SignallerView) -> Reason | None:
    ahead = _unreported_ahead(entry, seen) if entry.by_order else None
    return reason(Why.ARRIVAL_UNREPORTED, train=ahead) if ahead else None


def _to_be_reported_in(s: Situation) -> list[Subject]:
    ahead = (_unreported_ahead(entry, s.seen) for entry in approach.entries_ahead(s.seen, s.subject.id)[:1])
    return trains([train for train in ahead if train])


PAST_A_BLOCK_SIGNAL = for_a_train(
    "TF 3.6.1.2",
    _to_be_reported_in,
    [
        once(
            "TF 3.6.1.2",
            Force.MAY,
            borders.ReportArrival,
            lambda s: s.id not in trains_within(s.seen, TUNNEL),
            each=_to_be_reported_in,
            by=SWEDISH,
        )
    ],
    driver.RequestAuthority,
)
