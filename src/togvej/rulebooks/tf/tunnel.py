"""Tunnel distance (1.3.4) and who needs it, the arrival report (3.2.1), and explosives (3.3.3.2)."""

from togvej.layout.graph import TUNNEL
from togvej.operations import approach
from togvej.operations.acts import borders, link
from togvej.operations.acts.base import Act
from togvej.operations.approach import Entry
from togvej.operations.judge import Clause, clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Force, Situation
from togvej.operations.terms import Lack, Role, Subject
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import trains
from togvej.rulebooks.common.gates import (
    coming,
    for_a_train,
    gate,
    is_held,
    is_hindered_for,
    letting_go,
    nearing,
    objections_to,
    once,
    said_of,
    whenever,
)
from togvej.rulebooks.tf.link import (
    DANISH,
    SWEDISH,
    is_known_to_lack,
    number_in,
    stock_of,
    trains_within,
    unreported,
)

EXPLOSIVES = "TF 3.3.3.2"
_DISTANCES = ("TF 3.3.2", "TF 3.5.1", "TF 2.8.2.4", "TF 2.8.3")


def _demanding_distance(seen: SignallerView, centre: Role, train: str, *, ahead_of_it: bool) -> list[str]:
    stock = stock_of(seen, train)
    demands = (
        stock.goods,
        stock.work_vehicle,
        ahead_of_it and is_known_to_lack(seen, centre, train, Lack.ATC),
        not ahead_of_it and is_known_to_lack(seen, centre, train, Lack.REAR_BRAKE),
    )
    return [citation for citation, holds in zip(_DISTANCES, demands, strict=True) if holds]


def _ahead_on(seen: SignallerView, entry: Entry, number: str | None) -> list[str]:
    """The station master sees the tunnel. The dispatcher knows what he has sent, and what has been reported in."""
    within = trains_within(seen, TUNNEL, number)
    if entry.centre is SWEDISH:
        within = [*unreported(seen, number), *(train for train in within if seen.front(train).track.centre == SWEDISH)]
    return [train for train in within if train != entry.train]


def _too_close(seen: SignallerView, entry: Entry, citation: str) -> str | None:
    own = _demanding_distance(seen, entry.centre, entry.train, ahead_of_it=True)
    for other in _ahead_on(seen, entry, number_in(entry, TUNNEL)):
        if citation in (*own, *_demanding_distance(seen, entry.centre, other, ahead_of_it=False)):
            return other
    return None


def tunnel_distance(citation: str) -> Clause:
    def check(entry: Entry, seen: SignallerView) -> Reason | None:
        other = _too_close(seen, entry, citation)
        return reason(Why.TUNNEL_DISTANCE, train=entry.train, other=other) if other else None

    return gate(citation, TUNNEL)(check)


DISTANCES = [tunnel_distance(citation) for citation in _DISTANCES]


@clause("TF 3.2.1", borders.ReportArrival)
def a_train_is_reported_in_when_it_is_through(report: borders.ReportArrival, seen: SignallerView) -> Reason | None:
    entered = (one for (zone, _), last in seen.desk.border.entered.items() if zone == TUNNEL for one in last)
    if any((one.train, one.sent_by) == (report.train, report.role) for one in entered):
        return reason(Why.OTHER_CENTRE, centre=report.to_role)
    short = report.train in trains_within(seen, TUNNEL) or approach.entry_into(seen, report.train, TUNNEL)
    return reason(Why.NOT_ARRIVED, train=report.train) if short else None


def has_explosives(seen: SignallerView, train: str) -> bool:
    goods = stock_of(seen, train).goods
    return bool(goods and goods.is_explosive)


def _numbers(seen: SignallerView) -> list[str | None]:
    return list(dict.fromkeys(span.track.number for span in seen.layout.zone(TUNNEL)))


def _explosives_let_in(seen: SignallerView) -> dict[str, str | None]:
    """As the station master knows them, each with its track: in the tunnel, or accepted and still to come."""
    found = {
        train: n for n in _numbers(seen) for train in trains_within(seen, TUNNEL, n) if has_explosives(seen, train)
    }
    for train in (one.number for one in seen.traffic.journeys if has_explosives(seen, one.number)):
        answer = said_of(seen, borders.AcceptTrain, train)
        if answer and answer.role is DANISH and approach.entry_into(seen, train, TUNNEL):
            found.setdefault(train, answer.track)
    return found


def _short_of_the_points(seen: SignallerView) -> list[str]:
    """The trains between the tunnel and the station master's first points, up to which the track must be free."""
    tracks = [span.track for span in seen.layout.zone(TUNNEL)]
    for track in tracks:
        plain = (link.track for links in track.exits for link in links if link.junction is None)
        tracks += [onward for onward in plain if onward.centre == DANISH and onward not in tracks]
    there = (t for t in seen.traffic.journeys if any(span.track in tracks for span in t.body(seen.now)))
    return [train.number for train in there]


def _in_the_way_of_explosives(seen: SignallerView, train: str, number: str | None) -> Reason | None:
    """What the station master must see to, whichever end the train comes from."""
    explosive = has_explosives(seen, train)
    others = (
        *_explosives_let_in(seen),
        *(trains_within(seen, TUNNEL) + _short_of_the_points(seen) if explosive else ()),
    )
    if other := next((other for other in others if other != train), None):
        return reason(Why.TUNNEL_TAKEN, train=train, other=other)
    unheld = (n for n in _numbers(seen) if explosive and n != number and not is_held(seen, TUNNEL, n))
    return next((reason(Why.TRACK_NOT_HELD, zone=TUNNEL, track=n or "") for n in unheld), None)


def _sharing_with(seen: SignallerView, entry: Entry) -> str | None:
    """From Peberholm."""
    others = (other for number in _numbers(seen) for other in _ahead_on(seen, entry, number))
    return next((other for other in others if has_explosives(seen, other) or has_explosives(seen, entry.train)), None)


@gate(EXPLOSIVES, TUNNEL)
def explosives_have_the_tunnel_to_themselves(entry: Entry, seen: SignallerView) -> Reason | None:
    if entry.centre is DANISH:
        return _in_the_way_of_explosives(seen, entry.train, number_in(entry, TUNNEL))
    other = _sharing_with(seen, entry)
    return reason(Why.TUNNEL_TAKEN, train=entry.train, other=other) if other else None


@clause(EXPLOSIVES, borders.AcceptTrain)
def and_are_accepted_only_then(answer: borders.AcceptTrain, seen: SignallerView) -> Reason | None:
    return _in_the_way_of_explosives(seen, answer.train, answer.track) if answer.role is DANISH else None


@clause(EXPLOSIVES, borders.AllowRoutes)
def the_other_track_stays_held(act: borders.AllowRoutes, seen: SignallerView) -> Reason | None:
    freed = [n for n in _numbers(seen) if is_held(seen, TUNNEL, n) and not is_held(seen, TUNNEL, n, after=act)]
    relying = (train for train, own in _explosives_let_in(seen).items() if any(n != own for n in freed))
    return next((reason(Why.STILL_NEEDED, site=train) for train in relying), None)


def _is_to_pass(s: Situation) -> bool:
    return bool(coming(s, TUNNEL)) or s.subject.id in trains_within(s.seen, TUNNEL)


def _another_must_go_first(s: Situation) -> bool:
    """One that is past its signal can only go on, and a hindrance would shut it in."""
    return any(train != s.id for train in approach.past_the_signal(s.seen, s.seen.layout.zone(TUNNEL)))


def _hinder_the_other_track(s: Situation) -> Act | None:
    """Not for a train that something else holds back, and not while its own track is held for another."""
    entry = nearing(s, TUNNEL)
    own = entry and number_in(entry, TUNNEL)
    if not entry or is_hindered_for(s) or is_held(s.seen, TUNNEL, own) or _another_must_go_first(s):
        return None
    announced = entry.centre is DANISH or said_of(s.seen, borders.OfferTrain, s.id)
    ready = announced and objections_to(s.seen, entry) <= {EXPLOSIVES, "TF 3.2", "TF 7.1", *_DISTANCES}
    other = next((number for number in _numbers(s.seen) if number != own), None)
    return borders.HinderRoutes(zone=TUNNEL, track=other, train=s.id) if ready and other else None


def _has_no_use_for_it(s: Situation) -> bool:
    """It is through, or has since been stopped or turned on to the track that is held."""
    if s.id in _explosives_let_in(s.seen):
        return False
    entry = nearing(s, TUNNEL)
    if entry is None or is_held(s.seen, TUNNEL, number_in(entry, TUNNEL)) or _another_must_go_first(s):
        return True
    return not objections_to(s.seen, entry) <= {EXPLOSIVES, "TF 3.2", "TF 7.1", "TF 3.6.1.1", *_DISTANCES}


EXPLOSIVES_THROUGH = for_a_train(
    EXPLOSIVES,
    lambda s: has_explosives(s.seen, s.subject.id) and (_is_to_pass(s) or is_hindered_for(s)),
    [
        whenever(EXPLOSIVES, Force.MAY, borders.HinderRoutes, _hinder_the_other_track, by=DANISH, takes=5),
        letting_go(EXPLOSIVES, _has_no_use_for_it, DANISH),
    ],
)


def _awaited(s: Situation) -> list[Subject]:
    """The trains whose arrival the dispatcher needs: this one if none may follow it closely, and any that hold it."""
    seen, train = s.seen, s.subject.id
    sent = [other for number in _numbers(seen) for other in unreported(seen, number)]
    own = [train] if train in sent and _demanding_distance(seen, DANISH, train, ahead_of_it=False) else []
    entry = nearing(s, TUNNEL)
    if not (entry and entry.centre is SWEDISH):
        return trains(own)
    holding = (_sharing_with(seen, entry), *(_too_close(seen, entry, citation) for citation in _DISTANCES))
    return trains([*own, *(other for other in dict.fromkeys(holding) if other in sent and other)])


def _concerns_the_tunnel_distance(s: Situation) -> object:
    entry = coming(s, TUNNEL)
    to_come = entry and entry.centre is SWEDISH and _demanding_distance(s.seen, SWEDISH, s.id, ahead_of_it=False)
    on_its_way = s.id in trains_within(s.seen, TUNNEL) and s.seen.front(s.id).track.centre == SWEDISH
    return to_come or (on_its_way and _demanding_distance(s.seen, SWEDISH, s.id, ahead_of_it=False)) or _awaited(s)


REPORT_IN = for_a_train(
    "TF 3.2.1",
    _concerns_the_tunnel_distance,
    [
        once(
            "TF 3.2.1",
            Force.MUST,
            borders.ReportArrival,
            lambda s: s.id not in trains_within(s.seen, TUNNEL),
            each=_awaited,
            by=DANISH,
        )
    ],
    link.ReportDefect,
)
