"""Brabrand: running toward Aarhus on the second main track, and restrictions by the transition area."""

from collections.abc import Iterator

from togvej.layout.graph import TRANSITION, Marker
from togvej.layout.layout import Layout
from togvej.layout.paths import last_metres
from togvej.operations import approach
from togvej.operations.acts import borders, bulletins, local, restrictions
from togvej.operations.acts.base import Act, WorkAct
from togvej.operations.approach import Entry
from togvej.operations.judge import clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Force, Procedure, Situation, must
from togvej.operations.safety import Bound
from togvej.operations.terms import Role
from togvej.operations.works import SpeedRestriction, Stage, Work, path_between
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import restriction_of
from togvej.rulebooks.common.gates import (
    for_a_train,
    gate,
    not_done,
    offering,
    once,
    said_of,
    unless_accepted,
    whenever,
)
from togvej.units import EPSILON, KMH

ON_THE_SECOND, ON_THE_FIRST = "Br-022", "Br-020"
PREDEFINED = "Ar-904"
OVER_THE_BORDER, BEFORE_THE_BORDER = Bound("LI Brabrand.6", 70 * KMH), Bound("LI Brabrand.6", 50.0)
_BY_THE_TRANSITION = (("Br-015", "Br-301"), ("Br-013", "Br-101"))


def lying_ready(layout: Layout) -> Iterator[Work]:
    """From 50 m before the system boundary to the end of the transition area, in the direction of Aarhus."""
    routes = layout.routes[layout.markers[ON_THE_SECOND]] if ON_THE_SECOND in layout.markers else []
    spans = [span for route in routes[:1] for span in route.path if span.length > EPSILON]
    before = [span for span in spans if span.track.signalling == "etcs"]
    beyond = [span for span in spans if span.track.signalling != "etcs" and span.track.zone == TRANSITION]
    if before and beyond:
        path = (*last_metres(tuple(before), BEFORE_THE_BORDER.value), *beyond)
        yield SpeedRestriction(id=PREDEFINED, path=path, speed=OVER_THE_BORDER.value, predefined=True, balises="sound")


def _passing(seen: SignallerView, train: str, signal: str) -> Entry | None:
    return next((entry for entry in approach.entries_ahead(seen, train) if entry.signal.id == signal), None)


def _predefined(seen: SignallerView) -> SpeedRestriction | None:
    return next((one for one in seen.desk.all(SpeedRestriction) if one.predefined), None)


def _unagreed(entry: Entry, seen: SignallerView) -> Reason | None:
    return unless_accepted(seen, entry, TRANSITION) if entry.signal.id == ON_THE_SECOND else None


it_is_agreed_with_the_station_master = gate("LI Brabrand.2")(_unagreed)


def _leads_on_to_the_second(entry: Entry, seen: SignallerView) -> bool:
    """With a train that is to go on past the marker, and not to stop short of it."""
    ends_there = entry.route.destination == ON_THE_SECOND
    onward = any(one.track_in(TRANSITION) for one in approach.entries_ahead(seen, entry.train))
    return ends_there and onward


@gate("LI Brabrand.3")
def the_driver_knows_of_the_left_track(entry: Entry, seen: SignallerView) -> Reason | None:
    applies = _leads_on_to_the_second(entry, seen) or entry.signal.id == ON_THE_SECOND
    return not_done(local.TellLeftTrack) if applies and not said_of(seen, local.TellLeftTrack, entry.train) else None


def _is_routed_there(seen: SignallerView, train: str, signal: Marker) -> bool:
    """Past the marker, or up to it on the way past."""
    claims = (*seen.routes_ahead(train), *seen.traffic.interlocking.awaiting_train.values())
    own = [claim for claim in claims if (claim.train.number if claim.train else claim.set_for) == train]
    goes_on = _passing(seen, train, ON_THE_SECOND) is not None
    return any(claim.route.start is signal or (goes_on and claim.route.end is signal) for claim in own)


def _let_on_to_the_second(seen: SignallerView) -> list[str]:
    """Those that have been given the way toward the boundary, and have not been reported in."""
    signal = seen.layout.markers.get(ON_THE_SECOND)
    if signal is None:
        return []
    routed = (train.number for train in seen.traffic.journeys if _is_routed_there(seen, train.number, signal))
    entered = seen.desk.border.entered.get((TRANSITION, signal.spot.track.number), ())
    sent = (one.train for one in entered if one.sent_by is Role.SIGNALLER)
    return [train for train in dict.fromkeys((*routed, *sent)) if not said_of(seen, borders.ReportArrival, train)]


@gate("LI Brabrand.4")
def no_train_passes_on_the_first_meanwhile(entry: Entry, seen: SignallerView) -> Reason | None:
    others = _let_on_to_the_second(seen) if entry.signal.id == ON_THE_FIRST else []
    return reason(Why.ARRIVAL_UNREPORTED, train=others[0]) if others else None


def _is_short_of_aarhus(seen: SignallerView, train: str) -> bool:
    shown = seen.trains[train]
    running = shown.on_layout and shown.train.number == train
    return running and not (shown.at_platform and Role(seen.front(train).track.centre) is Role.STATION_MASTER)


@clause("LI Brabrand.4", borders.ReportArrival)
def until_it_has_really_arrived(report: borders.ReportArrival, seen: SignallerView) -> Reason | None:
    if report.role is not Role.STATION_MASTER and report.train in _let_on_to_the_second(seen):
        return reason(Why.OTHER_CENTRE, centre=Role.STATION_MASTER)
    return reason(Why.NOT_ARRIVED, train=report.train) if _is_short_of_aarhus(seen, report.train) else None


@gate("LI Brabrand.7")
def the_restriction_is_active_first(entry: Entry, seen: SignallerView) -> Reason | None:
    ready = _predefined(seen) if entry.signal.id == ON_THE_SECOND else None
    return reason(Why.NOT_IN_FORCE, work=ready.id) if ready and not ready.in_force else None


def _needing_it(seen: SignallerView, restriction: SpeedRestriction) -> list[str]:
    running = (train for train in _let_on_to_the_second(seen) if _is_short_of_aarhus(seen, train))
    return [t for t in running if restriction.meets((*seen.trains[t].train.body(seen.now), *seen.path_ahead(t)))]


@clause("LI Brabrand.9", local.DeactivatePredefined)
def and_stays_so_until_the_train_has_passed(act: WorkAct, seen: SignallerView) -> Reason | None:
    needing = _needing_it(seen, seen.desk.work(SpeedRestriction, act.work))
    return reason(Why.STILL_NEEDED, site=needing[0]) if needing else None


def _nears(s: Situation) -> Entry | None:
    entry = _passing(s.seen, s.id, ON_THE_SECOND)
    return entry if entry and approach.is_near(s.seen, entry) else None


def _activate(s: Situation) -> Act | None:
    ready = _predefined(s.seen)
    return local.ActivatePredefined(work=ready.id) if ready and not ready.in_force and _nears(s) else None


def _is_spent(s: Situation) -> bool:
    seen = s.seen
    coming = (_passing(seen, train.number, ON_THE_SECOND) for train in seen.traffic.journeys)
    awaited = any(entry and approach.is_near(seen, entry) for entry in coming)
    return restriction_of(s).in_force and not awaited and not _needing_it(seen, restriction_of(s))


SECOND_MAIN_TRACK = for_a_train(
    "LI Brabrand.1",
    lambda s: _passing(s.seen, s.id, ON_THE_SECOND) or s.id in _let_on_to_the_second(s.seen),
    [
        once("LI Brabrand.3", Force.MAY, local.TellLeftTrack, _nears),
        *offering("LI Brabrand.2", TRANSITION, lambda s: e if (e := _nears(s)) and _unagreed(e, s.seen) else None),
        whenever("LI Brabrand.7", Force.MAY, local.ActivatePredefined, _activate),
        once(
            "LI Brabrand.4",
            Force.MUST,
            borders.ReportArrival,
            lambda s: s.id in _let_on_to_the_second(s.seen) and not _is_short_of_aarhus(s.seen, s.id),
            by=Role.STATION_MASTER,
        ),
    ],
)

PREDEFINED_RESTRICTION = Procedure(
    "LI Brabrand.5",
    starts_on=(local.ActivatePredefined,),
    steps=[must("LI Brabrand.10", local.DeactivatePredefined, when=_is_spent)],
    until=lambda s: not restriction_of(s).in_force,
)


def _stops_short(seen: SignallerView, restriction: SpeedRestriction) -> bool:
    layout = seen.layout
    ends = ((layout.markers[a], layout.markers[b]) for a, b in _BY_THE_TRANSITION if {a, b} <= layout.markers.keys())
    between = (path_between(first.spot, last.spot, layout) for first, last in ends)
    near = not restriction.planned and any(path and restriction.meets(path) for path in between)
    return near and not restriction.meets(layout.zone(TRANSITION))


@clause("LI Brabrand.13", bulletins.LayRestriction)
def an_unplanned_restriction_reaches_into_the_transition(act: WorkAct, seen: SignallerView) -> Reason | None:
    short = _stops_short(seen, seen.desk.work(SpeedRestriction, act.work))
    return reason(Why.SHORT_OF_TRANSITION, work=act.work) if short else None


def _must_be_extended(s: Situation) -> bool:
    return restriction_of(s).stage is Stage.PLANNED and _stops_short(s.seen, restriction_of(s))


UNPLANNED_RESTRICTION = Procedure(
    "LI Brabrand.12",
    starts_on=(restrictions.RestrictSpeed,),
    only_if=_must_be_extended,
    steps=[must("LI Brabrand.13", local.ExtendRestriction, when=_must_be_extended, takes=30)],
    until=lambda s: not _must_be_extended(s),
)
