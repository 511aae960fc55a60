"""Letting trains in one at a time (3.1.1, 3.2 and 4.3), and the change of level at the platform (3.4, 4.2 and 4.3)."""

from togvej.layout.graph import Marker
from togvej.operations import approach, terms
from togvej.operations.acts import borders, link, signaller
from togvej.operations.acts.base import Act
from togvej.operations.approach import Entry
from togvej.operations.judge import Clause, clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.footplate import Halt
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Force, Procedure, Situation, Step, may, must
from togvej.operations.terms import Role, Sign
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.assumed.tables import awaits_its_start, is_in_the_wrong_level
from togvej.rulebooks.common.driving import stops_for
from togvej.rulebooks.common.gates import for_a_train, gate, not_done, once, said_of, whenever
from togvej.rulebooks.common.orders import way_of
from togvej.rulebooks.ssb811.station import BRANDE, ENTRY_SIGNALS, NEW, OLD, entry_route

_BY_CENTRE = {OLD: "SSB811 3.2", NEW: "SSB811 4.3"}


def _entry_ahead(seen: SignallerView, train: str) -> Entry | None:
    return next((one for one in approach.entries_ahead(seen, train) if one.signal.id in ENTRY_SIGNALS.values()), None)


def _is_running_in(seen: SignallerView, train: str, centre: Role) -> bool:
    """It has been given the way in from that side, and has not come to rest where it calls."""
    signal, front = seen.layout.markers[ENTRY_SIGNALS[centre]], seen.front(train)
    # One that a fault has stopped on its way in has lost its route, and will go on with no further word.
    way_in = (span for route in seen.layout.routes[signal] for span in route.path)
    is_on_it = any(
        (span.track, span.up) == (front.track, front.up) and span.lo < front.offset < span.hi for span in way_in
    )
    is_due = seen.trains[train].is_due_at(train, seen.layout.stations[BRANDE])
    let_in = is_on_it or any(claim.route.start is signal for claim in seen.routes_ahead(train))
    return let_in and (is_due or not (seen.stands(train) and seen.trains[train].at_platform))


def _promise_for(seen: SignallerView, train: str) -> int:
    """The serial of the other centre's word that this train may be let in, or 0."""
    return (
        seen.desk.serial_of(borders.ClearEntry, terms.train(train)) if said_of(seen, borders.ClearEntry, train) else 0
    )


def _may_be_let_in(seen: SignallerView, train: str, centre: Role) -> bool:
    """The centre has the other's word for it, and has not since given its own."""
    word = said_of(seen, borders.ClearEntry, train)
    own = (entry for entry in seen.desk.log if isinstance(entry.what, borders.ClearEntry) and entry.what.role is centre)
    since = max((_promise_for(seen, entry.subject.id) for entry in own), default=0)
    return bool(word and word.to_role is centre) and _promise_for(seen, train) > since


def _coming_in(seen: SignallerView, centre: Role) -> str | None:
    """A train that this centre has let in, or may let in at any moment."""
    for train in (one.number for one in seen.traffic.journeys):
        entry = _entry_ahead(seen, train)
        signalled = entry and entry.centre is centre and entry.signal.spot in seen.traffic.interlocking.awaiting_train
        promised = entry and entry.centre is centre and _may_be_let_in(seen, train, centre)
        if signalled or promised or _is_running_in(seen, train, centre):
            return train
    return None


def one_at_a_time(centre: Role) -> list[Clause]:
    def to_let_in(act: signaller.SetRoute | signaller.OrderProceed, seen: SignallerView) -> Reason | None:
        ordered = isinstance(act, signaller.OrderProceed)
        routes = way_of(act, seen) if isinstance(act, signaller.OrderProceed) else seen.routes_of(act)
        if not any(route.start and route.start.id == ENTRY_SIGNALS[centre] for route in routes):
            return None
        train = act.train if ordered else next((entry.train for entry in approach.entries_by(act, seen)), None)
        return None if train and _may_be_let_in(seen, train, centre) else not_done(borders.ClearEntry)

    def to_promise(word: borders.ClearEntry, seen: SignallerView) -> Reason | None:
        train = _coming_in(seen, centre) if word.role is centre else None
        return reason(Why.ENTRY_GIVEN, train=train) if train else None

    def to_report(report: borders.ReportStanding, seen: SignallerView) -> Reason | None:
        moves = report.role is centre and not (seen.stands(report.train) and seen.trains[report.train].at_platform)
        return reason(Why.NOT_STANDING, train=report.train) if moves else None

    citation = _BY_CENTRE[centre]
    return [
        Clause(citation, (signaller.SetRoute, signaller.OrderProceed), to_let_in),
        Clause(citation, (borders.ClearEntry,), to_promise),
        Clause(citation, (borders.ReportStanding,), to_report),
    ]


ENTERING = [one for centre in _BY_CENTRE for one in one_at_a_time(centre)]


def _due_at_brande(seen: SignallerView, train: str) -> float | None:
    trips = (trip for trip in seen.trains[train].working.trips if trip.number == train)
    calls = (call for trip in trips for call in trip.calls if call.station.id == BRANDE)
    return next((call.depart or call.arrive for call in calls), None)


def _goes_out_of_turn(seen: SignallerView, train: str) -> bool:
    """Another train was to have been there no later than this one, and its time has passed."""
    own, station = _due_at_brande(seen, train), seen.layout.stations[BRANDE]
    others = (number for number, shown in seen.trains.items() if number != train and shown.is_due_at(number, station))
    times = (_due_at_brande(seen, number) for number in others if not _promise_for(seen, number))
    return own is not None and any(time is not None and time <= own and time < seen.now for time in times)


def _order_is_untold(seen: SignallerView, train: str) -> bool:
    return _goes_out_of_turn(seen, train) and not said_of(seen, borders.ReportOrder, train)


@gate("SSB811 3.1.1", BRANDE)
def a_changed_order_is_reported(entry: Entry, seen: SignallerView) -> Reason | None:
    return not_done(borders.ReportOrder) if _order_is_untold(seen, entry.train) else None


def _nears(s: Situation, centre: Role | None = None) -> bool:
    """The entry signal is its next, and its track is free. A promise given sooner could shut another train out."""
    entry = _entry_ahead(s.seen, s.id)
    if entry is None or centre not in (None, entry.centre) or entry != approach.entries_ahead(s.seen, s.id)[0]:
        return False
    # A train whose own track is blocked would choose the other, which it will never be given.
    ways_in = (entry.route, entry_route(s.seen.layout, entry.centre))
    return approach.is_near(s.seen, entry) and all(t == s.id for route in ways_in for t in s.seen.trains_on(route))


def _has_asked(seen: SignallerView, train: str) -> bool:
    pending = seen.desk.is_newer(borders.AskForEntry, borders.ClearEntry, terms.train(train))
    return pending and bool(said_of(seen, borders.AskForEntry, train))


def _letting_in(centre: Role) -> list[Step]:
    citation, other = _BY_CENTRE[centre], OLD if centre is NEW else NEW

    def must_ask(s: Situation) -> bool:
        return _nears(s, centre) and not (_has_asked(s.seen, s.id) or _may_be_let_in(s.seen, s.id, centre))

    def may_answer(s: Situation) -> bool:
        return _nears(s, centre) and _has_asked(s.seen, s.id) and not _coming_in(s.seen, other)

    def is_awaited(s: Situation) -> bool:
        """It stands, and the other centre has a train to cross it."""
        seen, word = s.seen, said_of(s.seen, borders.ClearEntry, s.id)
        stands = word and word.to_role is centre and _is_at_the_platform(s) and seen.stands(s.id)
        crossing = (_entry_ahead(seen, train.number) for train in seen.traffic.journeys)
        return bool(stands) and any(one and one.centre is other and approach.is_near(seen, one) for one in crossing)

    return [
        may(citation, borders.AskForEntry, again=True, when=must_ask, by=centre),
        once(citation, Force.MUST, borders.ReportStanding, is_awaited, by=centre, takes=5),
        must(_BY_CENTRE[other], borders.ClearEntry, again=True, when=may_answer, by=other),
    ]


def _is_at_the_platform(s: Situation) -> bool:
    return s.seen.trains[s.id].at_platform and s.seen.front(s.id).track.zone == BRANDE


def _has_yet_to_leave(s: Situation) -> bool:
    return any(entry.signal.unlinked for entry in approach.entries_ahead(s.seen, s.id))


def _concerns_brande(s: Situation) -> bool:
    """A train that ends or turns there passes no signal between the two systems, and must be let in all the same."""
    if not s.seen.knows(s.about):
        return False
    return bool(_has_yet_to_leave(s) or _entry_ahead(s.seen, s.id) or s.seen.front(s.id).track.zone == BRANDE)


def _entering_centre(s: Situation) -> Role:
    entry = _entry_ahead(s.seen, s.id)
    return entry.centre if entry else OLD


LET_IN = for_a_train(
    "SSB811 3.2",
    _concerns_brande,
    [
        once(
            "SSB811 3.1.1",
            Force.MAY,
            borders.ReportOrder,
            lambda s: _nears(s) and _goes_out_of_turn(s.seen, s.id),
            by=_entering_centre,
        ),
        *_letting_in(OLD),
        *_letting_in(NEW),
    ],
)


def _is_under_etcs(cab: Cab) -> bool:
    return bool(cab.footplate and cab.footplate.under_etcs)


def _at_the_boundary(halt: Halt) -> bool:
    return isinstance(halt.what, Marker) and halt.what.unlinked


STOPPING = [
    stops_for("SSB811 3.4.2", lambda halt, cab: halt.kind == "level" and _is_under_etcs(cab)),
    stops_for("SSB811 4.3", lambda halt, cab: _at_the_boundary(halt) and cab.centre == NEW),
    stops_for("SSB811 4.2", lambda halt, cab: _at_the_boundary(halt) and cab.centre == OLD),
]


@clause("SSB811 4.2", link.PressStart)
def start_is_pressed_in_level_2(_: link.PressStart, cab: Cab) -> Reason | None:
    return None if _is_under_etcs(cab) else reason(Why.WRONG_LEVEL, train=cab.train)


def _lacks_its_authority(s: Situation) -> Act | None:
    """When it is ready, and its time has come."""
    shown, ahead = s.seen.trains[s.id], approach.entries_ahead(s.seen, s.id)[:1]
    ready = _is_under_etcs(s.cab) and not awaits_its_start(s) and shown.ready_at <= s.seen.now
    waits = ready and shown.refusal and shown.refusal.reason.why is Why.AWAITS_ROUTE
    free = (e for e in ahead if waits and e.signal.unlinked and e.centre is NEW)
    return next((signaller.SetRoute(from_=e.signal.id, to=e.route.destination) for e in free), None)


def _changing(citation: str, *, to_etcs: bool) -> Step:
    def is_due(s: Situation) -> bool:
        return is_in_the_wrong_level(s) and _is_under_etcs(s.cab) is not to_etcs

    return must(citation, link.ChangeLevel, again=True, when=is_due, takes=45)


TO_LEVEL_2 = Procedure(
    "SSB811 4.2",
    starts_on=(Sign.LEVEL_CHANGE_DUE,),
    only_if=lambda s: not _is_under_etcs(s.cab),
    steps=[
        _changing("SSB811 3.4.1", to_etcs=True),
        may("SSB811 4.2", link.PressStart, again=True, when=awaits_its_start, takes=5),
        whenever("SSB811 4.2", Force.MUST, signaller.SetRoute, _lacks_its_authority, takes=5),
    ],
    until=lambda s: not _has_yet_to_leave(s),
)

TO_ATC = Procedure(
    "SSB811 4.3",
    starts_on=(Sign.LEVEL_CHANGE_DUE,),
    only_if=lambda s: _is_under_etcs(s.cab),
    steps=[_changing("SSB811 3.4.2", to_etcs=False)],
    until=lambda s: not _is_under_etcs(s.cab),
)
