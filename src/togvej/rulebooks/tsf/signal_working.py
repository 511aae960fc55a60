"""Who sets the routes (2.1.14), suspending signalling (13), and putting signals back to Stop (17)."""

from collections.abc import Iterator

from togvej.layout.graph import Marker
from togvej.operations import sites, terms
from togvej.operations.acts import (
    others,
    signaller,
    signals,
)
from togvej.operations.acts.base import Act
from togvej.operations.judge import clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Procedure, Situation, Step, may, must, option
from togvej.operations.terms import Sign, Subject
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import is_near_a_danger, only_after, sections_of
from togvej.rulebooks.tsf.hindering import (
    signals_named,
    stored_into,
)
from togvej.signalling import lineside
from togvej.signalling.route_setting import Grant, wanted_step
from togvej.units import EPSILON

FORESIGHT = 600.0
"""Assumed: metres before a signal from which its driver knows what it shows, by eye or from the cab."""

SETTING = (signaller.SetRoute, signals.SetRouteLocally)


def _unwarned(seen: SignallerView, train: str) -> bool:
    return train not in seen.desk.halted


def _sees_it_clear(seen: SignallerView, concerned: list[Marker]) -> Iterator[str]:
    interlocking = seen.traffic.interlocking
    for train in seen.traffic.journeys:
        for claim in seen.routes_ahead(train.number):
            near = -EPSILON <= claim.origin - train.front(seen.now) <= FORESIGHT
            if (
                near
                and claim.route.start in concerned
                and not (claim.advisory or lineside.obstacle(interlocking, claim, seen.now))
            ):
                yield train.number


@clause("TSF 17.4.1", signals.EngageEmergencyStop, signals.SuspendSignalling, signaller.ReleaseRoute)
def a_driver_hears_before_a_signal_goes_back(act: Act, seen: SignallerView) -> Reason | None:
    concerned = signals_named(act, seen)
    if any(signal.station in seen.traffic.interlocking.signals.unsound for signal in concerned):
        return None
    unwarned = (train for train in _sees_it_clear(seen, concerned) if _unwarned(seen, train))
    train = next((train for train in unwarned if not is_near_a_danger(seen, train)), None)
    return reason(Why.NOT_WARNED, train=train) if train else None


@clause("TSF 17.3", signaller.ReleaseRoute)
def a_route_is_released_when_its_train_stands(act: signaller.ReleaseRoute, seen: SignallerView) -> Reason | None:
    if moving := next((train for train in seen.with_route_from(act.from_) if not seen.stands(train)), None):
        return reason(Why.NOT_STANDING, train=moving)
    own = [route for route in seen.layout.routes[seen.layout.markers[act.from_]] if act.to in (None, route.destination)]
    return next((reason(Why.ROUTE_STORED, signal=signal.id) for signal in stored_into(seen, sections_of(own))), None)


@clause("TSF 17.3", signals.LiftEmergencyStop)
def stored_routes_take_no_driver_by_surprise(act: signals.LiftEmergencyStop, seen: SignallerView) -> Reason | None:
    stored = (signal for signal, _ in seen.traffic.interlocking.signals.stored if str(signal.station) == act.station)
    coming = (
        train for signal in stored for train in seen.heading_for(sites.ground_of(terms.signal(signal.id), seen.layout))
    )
    return next((reason(Why.NOT_WARNED, train=train) for train in coming if _unwarned(seen, train)), None)


@clause("TSF 13.2", signals.RestoreSignalling)
def signalling_is_restored_only_with_leave(act: signals.RestoreSignalling, seen: SignallerView) -> Reason | None:
    serial = seen.desk.serial_of
    for signal in signals_named(act, seen):
        own, station = terms.signal(signal.id), terms.station(str(signal.station))
        suspended = max(serial(signals.SuspendSignalling, site) for site in (own, station))
        if (
            signal in seen.traffic.interlocking.signals.suspended
            and serial(signals.PermitRestoring, station) < suspended
        ):
            return reason(Why.OUT_OF_ORDER, act=signals.PermitRestoring.name)
    return None


local_working_needs_leave = only_after(
    "TSF 2.1.14", signals.TakeLocalControl, signals.PermitLocalWorking, since=signals.EndLocalWorking
)


def _waits_for_a_route(s: Situation) -> bool:
    refusal = s.seen.trains[s.id].refusal
    held = s.id in s.seen.desk.assistants or s.id in s.seen.desk.halted
    return bool(refusal and refusal.reason.why is Why.AWAITS_ROUTE) and not held


def _route(s: Situation) -> Act | None:
    """The one that automatic working would have set."""
    seen, train = s.seen, s.seen.trains[s.id].train
    answer = _waits_for_a_route(s) and seen.once(("wanted", s.id), lambda: wanted_step(seen.traffic, train, seen.now))
    if not isinstance(answer, Grant) or answer.claim or (route := answer.step.move.whole) is None:
        return None
    if route.start is None:
        return signaller.SetRoute(train=s.id, to=route.destination, overlap=answer.overlap)
    local = route.start.station in s.seen.traffic.interlocking.signals.local
    return (signals.SetRouteLocally if local else signaller.SetRoute)(
        from_=route.start.id, to=s.seen.whole_of(route).destination, overlap=answer.overlap
    )


def _setting(kind: type[Act]) -> Step:
    return may("TSF 2.1.14", kind, again=True, when=lambda s: type(_route(s)) is kind, fill=_route, takes=5)


SET_A_ROUTE = Procedure(
    "TSF 2.1.14",
    starts_on=(Sign.ROUTE_WANTED,),
    steps=[*map(_setting, SETTING), option("TSF 2.1.14", signals.StoreRoute)],
    until=lambda s: not _waits_for_a_route(s),
)

LOCAL_WORKING = Procedure(
    "TSF 2.1.14",
    starts_on=(signals.RequestLocalWorking,),
    steps=[
        must("TSF 2.1.14", signals.BriefLocalSignaller, takes=40),
        may("TSF 2.1.14", signals.PermitLocalWorking, after=(signals.BriefLocalSignaller,), strict=True),
        may("TSF 2.1.14", signals.TakeLocalControl, after=(signals.PermitLocalWorking,)),
        must("TSF 8.2", signaller.WriteLog, after=(signals.TakeLocalControl,)),
        option("TSF 2.1.14", signals.EndLocalWorking),
    ],
    until=lambda s: s.did(signals.TakeLocalControl),
)


def _own_signals(s: Situation) -> list[Marker]:
    return signals_named(signals.SuspendSignalling(**s.site), s.seen)


def _is_suspended(s: Situation) -> bool:
    return not s.seen.traffic.interlocking.signals.suspended.isdisjoint(_own_signals(s))


def _station(s: Situation) -> list[Subject]:
    return [terms.station(str(signal.station)) for signal in _own_signals(s)[:1]]


def _is_unsound(s: Situation) -> bool:
    return any(signal.station in s.seen.traffic.interlocking.signals.unsound for signal in _own_signals(s))


def _may_be_restored(s: Situation) -> bool:
    return _is_suspended(s) and not signalling_is_restored_only_with_leave.check(
        signals.RestoreSignalling(**s.site), s.seen
    )


SUSPEND = Procedure(
    "TSF 13.1",
    starts_on=(Sign.INTERLOCKING_FAILED, signals.RequestSuspension, signals.SuspendSignalling),
    only_if=lambda s: _own_signals(s),
    steps=[
        must("TSF 13.1", signals.SuspendSignalling, when=_is_unsound, takes=5, within=AT_ONCE),
        must("TSF 13.1", signals.SuspendSignalling, after=(signals.RequestSuspension,)),
        must("TSF 13.1", signaller.WriteLog, after=(signals.SuspendSignalling,)),
        must(
            "TSF 13.1",
            signaller.InformMaintenance,
            after=(signals.SuspendSignalling,),
            when=lambda s: not s.did(signals.RequestSuspension),
        ),
        may(
            "TSF 13.2", signals.PermitRestoring, after=(signals.RequestSuspension, signals.SuspendSignalling), takes=900
        ),
        may("TSF 13.2", signals.PermitRestoring, after=(others.ReportRepair,), each=_station),
        may("TSF 13.2", signals.RestoreSignalling, when=_may_be_restored),
        must("TSF 13.2", signaller.WriteLog, after=(signals.RestoreSignalling,)),
    ],
    until=lambda s: not (_is_suspended(s) or _is_unsound(s)),
)

SIGNAL_PUT_BACK = Procedure(
    "TSF 17.4",
    starts_on=(signals.TellSignalBack,),
    steps=[
        option("TSF 17.4.1", signals.EngageEmergencyStop),
        option("TSF 17.3", signals.ClearStoredRoutes),
        may(
            "TSF 17.4.2",
            signaller.PermitOnward,
            when=lambda s: s.seen.stands(s.id) and s.id in s.seen.desk.halted,
            takes=120,
        ),
    ],
    until=lambda s: s.id not in s.seen.desk.halted,
)
