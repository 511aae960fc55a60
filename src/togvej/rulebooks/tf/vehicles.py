"""What a train must have, and its operator must have done, before it comes on to the link (2.8, 2.9, 3.3 and 3.4)."""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from togvej.layout.graph import TUNNEL
from togvej.operations import terms
from togvej.operations.acts import borders, bulletins, driver, link, trams
from togvej.operations.acts.base import Act
from togvej.operations.acts.signaller import SetRoute
from togvej.operations.approach import Entry
from togvej.operations.judge import Clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Force, Procedure, Situation, Step, must
from togvej.operations.safety import Bound
from togvej.operations.terms import Cap, Lack, Restraint, Role, Sign
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import always
from togvej.rulebooks.common.driving import keeps_to
from togvej.rulebooks.common.gates import (
    Gate,
    coming,
    for_a_train,
    gate,
    not_done,
    objections_to,
    once,
    said_of,
    whenever,
)
from togvej.rulebooks.tf.link import (
    BRIDGE,
    DANISH,
    ISLAND,
    SWEDISH,
    crosses_from,
    is_known_to_lack,
    is_toward_denmark,
    sets_out,
    setting_out,
    stock_of,
    trains_within,
    trip_of,
)
from togvej.rulebooks.tf.tunnel import has_explosives
from togvej.trains.stock import Stock
from togvej.trains.timetable import Trip
from togvej.units import figure

EXPLOSIVE_IN_A_WAGON = Bound("TF 3.3.3.1", 1000.0)
WITHOUT_ATC = {SWEDISH: "TF 2.8.2.2", DANISH: "TF 2.8.2.3"}
"""The same demands stand twice: once for each side."""


def before_setting_out(citation: str) -> Callable[[Gate], Clause]:
    def of(condition: Gate) -> Clause:
        return gate(citation, TUNNEL, BRIDGE)(
            lambda entry, seen: condition(entry, seen) if sets_out(seen, entry) else None
        )

    return of


def needs(citation: str, *lacks: Lack, of: Callable[[Stock], object] = bool) -> Clause:
    def check(entry: Entry, seen: SignallerView) -> Reason | None:
        # A test may be run without ATC (appendix 3, 1.7).
        excused = (Lack.ATC,) if seen.trains[entry.train].working.test else ()
        wanted = (lack for lack in lacks if lack not in excused and of(stock_of(seen, entry.train)))
        lack = next((lack for lack in wanted if is_known_to_lack(seen, entry.centre, entry.train, lack)), None)
        return reason(Why.TRAIN_LACKS, train=entry.train, lack=lack) if lack else None

    return before_setting_out(citation)(check)


def _carries_passengers(stock: Stock) -> bool:
    return not (stock.freight or stock.work_vehicle)


@gate(EXPLOSIVE_IN_A_WAGON.clause, TUNNEL, BRIDGE)
def no_wagon_holds_more_than_a_tonne(entry: Entry, seen: SignallerView) -> Reason | None:
    goods = stock_of(seen, entry.train).goods
    too_much = goods and goods.is_explosive and goods.net_kg > EXPLOSIVE_IN_A_WAGON.value
    return (
        reason(Why.TOO_MUCH_EXPLOSIVE, train=entry.train, limit=figure(EXPLOSIVE_IN_A_WAGON.value))
        if too_much
        else None
    )


@before_setting_out("TF 8.3")
def odd_numbers_run_to_denmark_and_go_right_through(entry: Entry, seen: SignallerView) -> Reason | None:
    digits = [sign for sign in entry.train if sign in "0123456789"]
    if digits and int(digits[-1]) % 2 != is_toward_denmark(entry):
        return reason(Why.WRONG_PARITY, train=entry.train)
    own, trips = trip_of(seen, entry.train), seen.trains[entry.train].working.trips
    before = next((earlier for earlier, later in pairwise(trips) if later is own), None)
    goes_on = (
        entry.signal.spot.track.zone == ISLAND and before and _began_in_denmark(before) != is_toward_denmark(entry)
    )
    return reason(Why.RENUMBERED, train=entry.train) if goes_on else None


def _began_in_denmark(trip: Trip) -> bool:
    return trip.calls[0].station.platforms[0].path[0].track.centre == DANISH


@before_setting_out("TF 7.4.1.1")
def the_driver_has_la(entry: Entry, seen: SignallerView) -> Reason | None:
    footplate, report = seen.trains[entry.train].footplate, said_of(seen, bulletins.ReportNoBulletin, entry.train)
    reported = entry.centre is DANISH and report and footplate and not footplate.has_bulletin
    lacks = reported or Lack.LA in stock_of(seen, entry.train).lacks
    return reason(Why.TRAIN_LACKS, train=entry.train, lack=Lack.LA) if lacks else None


BARS = [
    needs("TF 2.6.1", Lack.RADIO),
    needs("TF 2.8.1", Lack.APPROVAL, Lack.TUNNEL_APPROVAL),
    needs("TF 2.8.2.1", Lack.ATC),
    needs("TF 2.8.3", Lack.REAR_BRAKE),
    needs("TF 2.8.5", Lack.APPROVAL, Lack.TRACK_CIRCUITS, of=lambda stock: stock.work_vehicle),
    needs("TF 2.9", Lack.CREW, of=_carries_passengers),
    needs("TF 2.10", Lack.RULEBOOK),
    needs("TF 3.3.4", Lack.TRANSPORT_PERMIT),
    needs("TF 3.4", Lack.TAIL_SIGNAL),
    needs("TF B3.1.2", Lack.TEST_APPROVAL),
    the_driver_has_la,
    no_wagon_holds_more_than_a_tonne,
    odd_numbers_run_to_denmark_and_go_right_through,
]
"""No word from anyone lifts these."""


def _first_bar(s: Situation) -> Clause | None:
    entry, footplate = setting_out(s), s.seen.trains[s.id].footplate
    if entry is None or footplate is None or footplate.ends_at_next_station or not s.seen.trains[s.id].at_platform:
        return None
    act = SetRoute(from_=entry.signal.id, to=entry.route.destination, centre=entry.centre)
    return next((bar for bar in BARS if bar.check(act, s.seen) and bar.id in objections_to(s.seen, entry)), None)


def _turning_away(bar: Clause) -> Step:
    """The record names the clause that bars it."""
    return once(bar.id, Force.MAY, trams.TakeOutOfService, lambda s: _first_bar(s) is bar, takes=60)


TURN_AWAY = for_a_train("TF 8.4", _first_bar, [*map(_turning_away, BARS)])


def _papers(citation: str, kind: type[Act], of: Callable[[SignallerView, str], object]) -> tuple[Clause, Step]:
    def check(entry: Entry, seen: SignallerView) -> Reason | None:
        return not_done(kind) if of(seen, entry.train) and not said_of(seen, kind, entry.train) else None

    return before_setting_out(citation)(check), once(citation, Force.MAY, kind, lambda s: of(s.seen, s.id), takes=5)


def _has_a_special_load(seen: SignallerView, train: str) -> object:
    return stock_of(seen, train).goods or stock_of(seen, train).permit


_PAPERS = (
    _papers("TF 3.3.1", link.SendWagonList, _has_a_special_load),
    _papers("TF 3.3.4", link.DeclareExceptional, lambda seen, train: stock_of(seen, train).permit),
    _papers("TF 3.3.3.3", link.DeclareExplosives, has_explosives),
    _papers(
        "TF 3.3.3.3",
        borders.PassOnExplosives,
        lambda seen, train: has_explosives(seen, train) and said_of(seen, link.DeclareExplosives, train),
    ),
)
PAPERS = [check for check, _ in _PAPERS]

DECLARE_THE_LOAD = for_a_train(
    "TF 3.3.1",
    lambda s: _has_a_special_load(s.seen, s.id) and setting_out(s),
    [step for _, step in _PAPERS],
)


def _has_an_alarm(seen: SignallerView, train: str) -> bool:
    subject = terms.train(train)
    alarms = [entry.time for entry in seen.desk.log if entry.what is Sign.DETECTOR_ALARM and entry.subject == subject]
    return bool(alarms) and seen.desk.time_of(driver.ReportFinding, subject) < alarms[-1]


@before_setting_out("TF 3.3.5")
def a_train_that_set_off_a_detector_is_examined(entry: Entry, seen: SignallerView) -> Reason | None:
    return not_done(link.OrderExamination) if _has_an_alarm(seen, entry.train) else None


DETECTOR = Procedure(
    "TF 3.3.5",
    starts_on=(Sign.DETECTOR_ALARM,),
    steps=[must("TF 3.3.5", link.OrderExamination, takes=15)],
    until=lambda s: s.did(link.OrderExamination),
)


def without_atc(centre: Role) -> list[Clause]:
    citation, keeps = WITHOUT_ATC[centre], keeps_to("", Cap.NO_ATP)

    def reports_first(_: driver.DriveOn, cab: Cab) -> Reason | None:
        untold = cab.centre == centre and cab.cut_out and Restraint.FAULT in cab.restraints
        return not_done(link.ReportDefect) if untold else None

    return [
        Clause(citation, (driver.DriveOn,), reports_first),
        Clause(citation, keeps.acts, lambda act, cab: keeps.check(act, cab) if cab.centre == centre else None),
    ]


RUNNING_WITHOUT_ATC = [one for centre in WITHOUT_ATC for one in without_atc(centre)]


def _has(s: Situation, lack: Lack) -> bool:
    return s.cab.cut_out and Lack.ATC not in s.cab.stock.lacks if lack is Lack.ATC else lack in s.cab.faults


def _reporting(citation: str, lack: Lack, side: Role | None = None) -> list[Step]:
    def knowing(s: Situation) -> set[Role]:
        return s.seen.desk.border.lacks.get(s.id, {}).get(lack, set())

    def report(s: Situation) -> Act | None:
        is_due = side in (None, s.cab.centre) and _has(s, lack) and not knowing(s)
        return link.ReportDefect(train=s.id, lack=lack) if is_due else None

    def pass_on(s: Situation) -> Act | None:
        """The duty stays with the centre that was told, though the train has crossed since."""
        told, ran_on = knowing(s), s.seen.front(s.id).track.centre
        if len(told) != 1 or side not in (None, *told):
            return None
        (centre,) = told
        is_due = crosses_from(s) is centre or ran_on != centre
        return borders.PassOnDefect(train=s.id, lack=lack, centre=centre) if is_due else None

    return [
        whenever(citation, Force.MUST, link.ReportDefect, report, takes=15),
        whenever(citation, Force.MUST, borders.PassOnDefect, pass_on),
    ]


CUT_OUT = Procedure(
    "TF 2.8.2.2",
    starts_on=(driver.CutOut,),
    steps=[step for side, citation in WITHOUT_ATC.items() for step in _reporting(citation, Lack.ATC, side)],
    until=always,
)


def _must_be_emptied(seen: SignallerView, centre: Role, train: str, lack: Lack) -> bool:
    applies = _carries_passengers(stock_of(seen, train)) and is_known_to_lack(seen, centre, train, lack)
    return applies and not seen.desk.is_newer(link.EmptyCoaches, link.ReportDefect, terms.train(train))


_EMPTIED = {"TF 2.8.3": Lack.REAR_BRAKE, "TF 2.8.4": Lack.PASSENGER_SAFETY}


def nobody_rides_in_them(citation: str) -> Clause:
    def check(entry: Entry, seen: SignallerView) -> Reason | None:
        occupied = _must_be_emptied(seen, entry.centre, entry.train, _EMPTIED[citation])
        return not_done(link.EmptyCoaches) if occupied else None

    return gate(citation, TUNNEL)(check)


EMPTY_COACHES = [nobody_rides_in_them(citation) for citation in _EMPTIED]


def _emptying(citation: str) -> Step:
    def is_due(s: Situation) -> bool:
        matters = _EMPTIED[citation] is Lack.REAR_BRAKE or coming(s, TUNNEL) or s.id in trains_within(s.seen, TUNNEL)
        return bool(matters) and any(_must_be_emptied(s.seen, c, s.id, _EMPTIED[citation]) for c in WITHOUT_ATC)

    return must(citation, link.EmptyCoaches, again=True, when=is_due, takes=60)


DEFECTS = Procedure(
    "TF 2.8.3",
    starts_on=(Sign.EQUIPMENT_FAULT, Sign.TRAIN_ANNOUNCED),
    only_if=lambda s: any(lack in (*s.cab.faults, *s.cab.stock.lacks) for lack in _EMPTIED.values()),
    steps=[
        *_reporting("TF 2.8.3", Lack.REAR_BRAKE),
        replace(_reporting("Assumed Failure", Lack.PASSENGER_SAFETY)[0], force=Force.MAY),
        *map(_emptying, _EMPTIED),
    ],
    until=always,
)
