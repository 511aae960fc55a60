"""People in or by the track: on the Swedish side (7.3.4), and in the tunnel (7.4.3)."""

from dataclasses import replace
from typing import Literal

from togvej.layout.graph import TUNNEL
from togvej.operations import centres, terms
from togvej.operations.acts import borders, driver, link, others
from togvej.operations.acts.base import Act
from togvej.operations.approach import Entry
from togvej.operations.judge import clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Condition, Force, Procedure, Situation, Step, may, must, option
from togvej.operations.terms import CENTRE, Cap, Role, Subject
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import trains
from togvej.rulebooks.common.gates import (
    at_the_centre,
    coming,
    for_a_train,
    gate,
    has_it,
    is_held,
    letting_go,
    nearing,
    not_done,
    said_of,
    taking_back,
    whenever,
)
from togvej.rulebooks.tf.communication import is_referred
from togvej.rulebooks.tf.link import DANISH, ISLAND, SWEDISH, trains_within

_REPORTS = (link.ReportPeople, driver.EmergencyCall, driver.ReportObservation, others.ReportIncident)
_ORDERS: dict[Role, tuple[str, Literal["on_sight", "sharp_lookout"]]] = {
    SWEDISH: (ISLAND, "on_sight"),
    DANISH: (TUNNEL, "sharp_lookout"),
}


def _are_near(seen: SignallerView, centre: Role) -> bool:
    return centre in seen.desk.border.people_near


def _is_unwarned(seen: SignallerView, centre: Role, train: str) -> bool:
    footplate, (zone, how) = seen.trains[train].footplate, _ORDERS[centre]
    return _are_near(seen, centre) and not (footplate and footplate.cautions.get(zone) in (Cap(how), Cap.ON_SIGHT))


def _is_demanded(seen: SignallerView, kind: type[Act]) -> bool:
    """By the station master, since the police last called it off."""
    has_a_cause = seen.desk.border.people_near if kind is borders.RequestTrainStop else _are_near(seen, DANISH)
    return bool(has_a_cause) and seen.desk.is_newer(kind, link.CallOffPeople, CENTRE)


def is_confirmed(seen: SignallerView, train: str, since: int) -> bool:
    return (
        bool(said_of(seen, borders.ConfirmTold, train))
        and seen.desk.serial_of(borders.ConfirmTold, terms.train(train)) > since
    )


def _awaits_the_station_master(seen: SignallerView, train: str) -> bool:
    asked = seen.desk.serial_of(borders.RequestLookout, CENTRE)
    return _is_demanded(seen, borders.RequestLookout) and not is_confirmed(seen, train, asked)


@gate("TF 7.3.4")
def trains_run_on_sight_at_peberholm_or_not_at_all(entry: Entry, seen: SignallerView) -> Reason | None:
    within = entry.signal.spot.track.zone == ISLAND
    if _is_demanded(seen, borders.RequestTrainStop) and (within or entry.track_in(ISLAND)):
        return reason(Why.TRAFFIC_STOPPED, zone=ISLAND)
    return not_done(link.OrderCaution) if entry.track_in(ISLAND) and _is_unwarned(seen, SWEDISH, entry.train) else None


@gate("TF 7.4.3", TUNNEL)
def drivers_from_kastrup_keep_a_sharp_lookout(entry: Entry, seen: SignallerView) -> Reason | None:
    if entry.centre is DANISH and seen.desk.border.police_want_it_closed:
        return reason(Why.TRAFFIC_STOPPED, zone=TUNNEL)
    return not_done(link.OrderCaution) if entry.centre is DANISH and _is_unwarned(seen, DANISH, entry.train) else None


@clause("TF 7.4.3", borders.AcceptTrain)
def nor_is_a_train_accepted_into_the_closed_tunnel(answer: borders.AcceptTrain, seen: SignallerView) -> Reason | None:
    is_closed = answer.role is DANISH and seen.desk.border.police_want_it_closed
    return reason(Why.TRAFFIC_STOPPED, zone=TUNNEL) if is_closed else None


@gate("TF 7.4.3.1", TUNNEL)
def those_from_peberholm_hear_it_from_the_station_master(entry: Entry, seen: SignallerView) -> Reason | None:
    waits = entry.centre is SWEDISH and _awaits_the_station_master(seen, entry.train)
    return not_done(borders.ConfirmTold) if waits else None


@clause("TF 7.4.3.1", borders.ConfirmTold)
def who_confirms_only_what_he_has_said(word: borders.ConfirmTold, seen: SignallerView) -> Reason | None:
    return not_done(link.OrderCaution) if _is_unwarned(seen, DANISH, word.train) else None


@clause("TF 7.4.3.1", link.OrderCaution)
def and_the_dispatcher_does_not_say_it_for_him(order: link.OrderCaution, seen: SignallerView) -> Reason | None:
    instead = (order.role, order.zone, order.how) == (SWEDISH, *_ORDERS[DANISH]) and _are_near(seen, DANISH)
    return reason(Why.OTHER_CENTRE, centre=DANISH) if instead else None


def _unheld(seen: SignallerView, zone: str, after: Act | None = None) -> list[str | None]:
    numbers = dict.fromkeys(span.track.number for span in seen.layout.zone(zone))
    return [number for number in numbers if not is_held(seen, zone, number, after)]


@clause("TF 7.4.3", link.ConfirmClosure)
def the_police_go_in_when_both_tracks_are_closed(_: link.ConfirmClosure, seen: SignallerView) -> Reason | None:
    if unheld := _unheld(seen, TUNNEL):
        return reason(Why.TRACK_NOT_HELD, zone=TUNNEL, track=unheld[0] or "")
    if inside := trains_within(seen, TUNNEL):
        return reason(Why.AREA_OCCUPIED, train=inside[0])
    return None if _is_demanded(seen, borders.RequestTrainStop) else not_done(borders.RequestTrainStop)


@clause("TF 7.4.3", borders.AllowRoutes)
def and_they_stay_closed(act: borders.AllowRoutes, seen: SignallerView) -> Reason | None:
    opens = seen.desk.border.police_want_it_closed and _unheld(seen, TUNNEL, act) != _unheld(seen, TUNNEL)
    return reason(Why.STILL_NEEDED, site=TUNNEL) if opens else None


def _order(centre: Role, train: str) -> Act:
    zone, how = _ORDERS[centre]
    return link.OrderCaution(train=train, zone=zone, how=how, centre=centre)


def _warning_those_there(citation: str, centre: Role) -> Step:
    def there(s: Situation) -> list[Subject]:
        within = trains_within(s.seen, _ORDERS[centre][0]) if _are_near(s.seen, centre) else []
        return trains([t for t in within if _is_unwarned(s.seen, centre, t) and has_it(s.seen, centre, t)])

    return whenever(
        citation, Force.MUST, link.OrderCaution, lambda s: _order(centre, s.id), each=there, takes=5, within=2 * AT_ONCE
    )


def _calling_off(citation: str, centre: Role) -> Step:
    """Assumed: the police take a quarter of an hour."""

    def is_due(s: Situation) -> bool:
        waits = centre is DANISH and s.seen.desk.border.police_want_it_closed and not s.did(link.ConfirmClosure)
        return _are_near(s.seen, centre) and not waits

    return may(citation, link.CallOffPeople, each=at_the_centre, again=True, when=is_due, by=centre, takes=900)


def _is_held_for_people(s: Situation, centre: Role) -> bool:
    return any((one.centre, one.purpose) == (centre, CENTRE) for one in s.seen.desk.border.hindrances)


def _stopping_all(citation: str, centre: Role, wanted: Condition) -> list[Step]:
    zone = _ORDERS[centre][0]

    def hinder(s: Situation) -> Act | None:
        return borders.HinderRoutes(zone=zone) if wanted(s) and not _is_held_for_people(s, centre) else None

    allow = letting_go(citation, lambda s: not wanted(s), centre)
    return [
        whenever(citation, Force.MUST, borders.HinderRoutes, hinder, each=at_the_centre, by=centre, takes=5),
        replace(allow, each=at_the_centre),
    ]


def _stop_is_demanded(s: Situation) -> bool:
    return _is_demanded(s.seen, borders.RequestTrainStop)


ON_THE_SWEDISH_SIDE = Procedure(
    "TF 7.3.4",
    starts_on=(*_REPORTS, borders.RequestTrainStop),
    only_if=lambda s: _are_near(s.seen, SWEDISH) or _stop_is_demanded(s),
    steps=[
        _warning_those_there("TF 7.3.4", SWEDISH),
        taking_back("TF 7.3.4"),
        *_stopping_all("TF 7.3.4", SWEDISH, _stop_is_demanded),
        _calling_off("TF 7.3.4", SWEDISH),
    ],
    until=lambda s: not (_are_near(s.seen, SWEDISH) or _stop_is_demanded(s)),
)


def _is_to_be_closed(s: Situation) -> bool:
    return s.seen.desk.border.police_want_it_closed


def _is_empty_and_closed(s: Situation) -> bool:
    """The trains in the tunnel must be able to leave it before Peberholm is stopped."""
    return _is_to_be_closed(s) and not _unheld(s.seen, TUNNEL) and not trains_within(s.seen, TUNNEL)


def _by_the_station_master(citation: str, kind: type[Act], when: Condition) -> Step:
    return must(citation, kind, each=at_the_centre, when=lambda s: _are_near(s.seen, DANISH) and when(s), by=DANISH)


def _came_from_the_cameras(s: Situation) -> bool:
    report = s.latest(link.ReportPeople)
    return s.did(link.ReportPeople) and bool(report and report.to_role is DANISH)


IN_THE_TUNNEL = Procedure(
    "TF 7.4.3",
    starts_on=(*_REPORTS, link.RequestClosure),
    only_if=lambda s: _are_near(s.seen, DANISH),
    steps=[
        _warning_those_there("TF 7.4.3", DANISH),
        _by_the_station_master(
            "TF 7.4.3.1", borders.RequestLookout, lambda s: not _is_demanded(s.seen, borders.RequestLookout)
        ),
        taking_back("TF 7.4.3"),
        taking_back("TF 7.4.3.1"),
        _by_the_station_master("TF 7.4.3", link.AlertPolice, _came_from_the_cameras),
        _by_the_station_master("TF 7.4.3", link.RequestTunnelLights, _came_from_the_cameras),
        option("TF 7.4.3", link.RequestClosure),
        *_stopping_all("TF 7.4.3", DANISH, _is_to_be_closed),
        _by_the_station_master("TF 7.4.3", borders.RequestTrainStop, _is_empty_and_closed),
        may(
            "TF 7.4.3",
            link.ConfirmClosure,
            each=at_the_centre,
            after=(borders.RequestTrainStop,),
            when=_is_empty_and_closed,
            by=DANISH,
            takes=20,
        ),
        _calling_off("TF 7.4.3", DANISH),
    ],
    until=lambda s: not _are_near(s.seen, DANISH),
)


def _warning_one_that_comes(citation: str, centre: Role) -> Procedure:
    zone = _ORDERS[centre][0]

    def is_owed(s: Situation) -> bool:
        entry = coming(s, zone) if _is_unwarned(s.seen, centre, s.id) else None
        return bool(entry and entry.centre is centre)

    def order(s: Situation) -> Act | None:
        return _order(centre, s.id) if is_owed(s) and nearing(s, zone) and has_it(s.seen, centre, s.id) else None

    return for_a_train(citation, is_owed, [whenever(citation, Force.MAY, link.OrderCaution, order)])


WARNING = [_warning_one_that_comes("TF 7.3.4", SWEDISH), _warning_one_that_comes("TF 7.4.3", DANISH)]


def referring(citation: str, waits: Condition, telling: Step, is_told: Condition) -> list[Step]:
    """The train waits at Peberholm while its driver calls the station master, who then tells the dispatcher."""

    def stands_there(s: Situation) -> bool:
        entry = coming(s, TUNNEL)
        return bool(waits(s) and entry and centres.signal_at(s.seen, s.id) is entry.signal)

    def has_called(s: Situation) -> bool:
        return stands_there(s) and is_referred(s.seen, s.id)

    return [
        must(citation, link.ReferDriver, again=True, when=lambda s: stands_there(s) and not has_called(s), by=SWEDISH),
        replace(telling, when=lambda s: has_called(s) and not is_told(s)),
        must(citation, borders.ConfirmTold, again=True, when=lambda s: has_called(s) and is_told(s), by=DANISH),
    ]


def _comes_from_peberholm(s: Situation) -> bool:
    entry = coming(s, TUNNEL) if _awaits_the_station_master(s.seen, s.id) else None
    return bool(entry and entry.centre is SWEDISH)


FROM_PEBERHOLM = for_a_train(
    "TF 7.4.3.1",
    _comes_from_peberholm,
    referring(
        "TF 7.4.3.1",
        _comes_from_peberholm,
        whenever("TF 7.4.3.1", Force.MUST, link.OrderCaution, lambda s: _order(DANISH, s.id)),
        lambda s: not _is_unwarned(s.seen, DANISH, s.id),
    ),
)
