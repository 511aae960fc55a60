"""Work vehicles over the border (3.5)."""

from togvej.layout.graph import TUNNEL
from togvej.operations import approach, centres, shunts
from togvej.operations.acts import borders, driver, link, shunting
from togvej.operations.acts.base import Act
from togvej.operations.approach import Entry
from togvej.operations.judge import Clause, clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.footplate import Halt
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Force, Situation, Step
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.assumed.tables import unadmitted
from togvej.rulebooks.common.driving import stops_for
from togvej.rulebooks.common.gates import for_a_train, gate, not_done, once, said_of, unless_accepted, whenever
from togvej.rulebooks.tf.link import DANISH, ISLAND, SWEDISH, stock_of
from togvej.rulebooks.tf.sending import with_leave


def _from_kastrup(entry: Entry, seen: SignallerView) -> Reason | None:
    applies = entry.centre is DANISH and stock_of(seen, entry.train).work_vehicle
    return unless_accepted(seen, entry, TUNNEL) if applies else None


FROM_KASTRUP = with_leave("TF 3.5.4", _from_kastrup)


def _waited_at(seen: SignallerView, train: str) -> Entry | None:
    """The next signal that its driver passes only with leave to start."""
    footplate = seen.trains[train].footplate
    waits = footplate.waits_at if footplate and stock_of(seen, train).work_vehicle else ()
    return next((entry for entry in approach.entries_ahead(seen, train) if entry.signal in waits), None)


def _citation_for(seen: SignallerView, entry: Entry) -> str:
    if entry.track_in(ISLAND):
        return "TF 3.5.5"
    return "TF 3.5.3" if shunts.possessions_on(seen, entry.route) else "TF 3.5.2"


def _is_not_ready(seen: SignallerView, entry: Entry) -> Reason | None:
    call = said_of(seen, link.AnnounceWorkVehicle, entry.train)
    if call is None or call.to_role is not SWEDISH:
        return not_done(link.AnnounceWorkVehicle)
    if unadmitted(seen, entry):
        return not_done(shunting.Admit)
    return unless_accepted(seen, entry, TUNNEL) if entry.track_in(TUNNEL) else None


def _is_misworded(leave: link.PermitStart, seen: SignallerView, entry: Entry) -> Reason | None:
    call, track = said_of(seen, link.AnnounceWorkVehicle, leave.train), entry.signal.spot.track.number
    person = call.person if call else None
    misnamed = person and (leave.person or "").casefold() != person.casefold()
    wrong = misnamed or leave.track != track
    return reason(Why.NOT_AS_ANNOUNCED, person=person or "", train=leave.train, track=track or "") if wrong else None


def started_by_agreement(citation: str) -> Clause:
    def check(act: link.PermitStart, seen: SignallerView) -> Reason | None:
        entry = _waited_at(seen, act.train)
        if entry is None or _citation_for(seen, entry) != citation:
            return None
        if act.role is not SWEDISH:
            return reason(Why.OTHER_CENTRE, centre=SWEDISH)
        return _is_not_ready(seen, entry) or _is_misworded(act, seen, entry)

    return Clause(citation, (link.PermitStart,), check)


_CITATIONS = ("TF 3.5.2", "TF 3.5.3", "TF 3.5.5")
STARTING = [started_by_agreement(citation) for citation in _CITATIONS]


@clause("TF 3.5.3", borders.AcceptTrain)
def the_works_leader_will_have_it(answer: borders.AcceptTrain, seen: SignallerView) -> Reason | None:
    entry = approach.entry_into(seen, answer.train, TUNNEL)
    unasked = entry and stock_of(seen, answer.train).work_vehicle and unadmitted(seen, entry)
    return not_done(shunting.Admit) if unasked else None


def _awaits_its_start(halt: Halt, cab: Cab) -> bool:
    return cab.stock.work_vehicle and bool(cab.footplate) and halt.kind == "word"


WAITING = [
    stops_for("TF 3.5.2", lambda halt, cab: _awaits_its_start(halt, cab) and cab.centre == SWEDISH),
    stops_for("TF 3.5.5", lambda halt, cab: _awaits_its_start(halt, cab) and cab.centre == DANISH),
]


@gate("TF 3.5.3", TUNNEL, ISLAND)
def an_order_comes_with_leave_to_start(entry: Entry, seen: SignallerView) -> Reason | None:
    waited_at = _waited_at(seen, entry.train)
    return not_done(link.PermitStart) if entry.by_order and waited_at and waited_at.signal is entry.signal else None


def _starting(citation: str) -> list[Step]:
    def here(s: Situation) -> Entry | None:
        entry = _waited_at(s.seen, s.id)
        reached = entry and centres.owner(s.seen, s.subject) is SWEDISH and approach.is_near(s.seen, entry)
        return entry if entry and reached and _citation_for(s.seen, entry) == citation else None

    def announce(s: Situation) -> Act | None:
        call = said_of(s.seen, link.AnnounceWorkVehicle, s.id)
        return link.AnnounceWorkVehicle(train=s.id) if here(s) and not (call and call.to_role is SWEDISH) else None

    def permit(s: Situation) -> Act | None:
        entry = here(s)
        return link.PermitStart(train=s.id) if entry and not _is_not_ready(s.seen, entry) else None

    return [
        whenever(citation, Force.MUST, link.AnnounceWorkVehicle, announce, takes=5),
        whenever(citation, Force.MAY, link.PermitStart, permit, by=SWEDISH),
    ]


def _leaves_kastrup(s: Situation) -> bool:
    entry = approach.entry_into(s.seen, s.id, TUNNEL)
    return bool(entry and entry.centre is DANISH and stock_of(s.seen, s.id).work_vehicle)


@clause("TF 3.5.4", borders.OfferTrain)
def its_driver_has_called(offer: borders.OfferTrain, seen: SignallerView) -> Reason | None:
    silent = offer.role is DANISH and stock_of(seen, offer.train).work_vehicle and not offer.person
    return not_done(link.AnnounceWorkVehicle) if silent else None


OVER_THE_BORDER = for_a_train(
    "TF 3.5.2",
    lambda s: _waited_at(s.seen, s.id) or _leaves_kastrup(s),
    [
        once("TF 3.5.4", Force.MUST, link.AnnounceWorkVehicle, _leaves_kastrup, takes=5),
        *(step for citation in _CITATIONS for step in _starting(citation)),
    ],
    driver.RequestAuthority,
)
