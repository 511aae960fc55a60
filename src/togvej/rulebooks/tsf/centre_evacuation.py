"""Evacuating the control centre (28.6)."""

from togvej.layout.graph import Marker
from togvej.layout.lineside import is_an_exit
from togvej.operations import terms
from togvej.operations.acts import (
    centre,
    signaller,
)
from togvej.operations.judge import clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Procedure, Situation, may, must
from togvej.operations.terms import CENTRE, Sign
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.protection import halted
from togvej.units import EPSILON


def _is_evacuating(seen: SignallerView) -> bool:
    return seen.desk.centre in ("leaving", "empty")


def _exit_routes(seen: SignallerView) -> list[Marker]:
    """The exit signals that have a route which no train is about to use."""
    interlocking = seen.traffic.interlocking
    standing = (
        train.number for train in seen.traffic.journeys if train.number in seen.desk.halted and train.stands(seen.now)
    )
    given = (
        claim
        for train in standing
        for claim in seen.routes_ahead(train)
        if claim.origin >= seen.trains[train].train.front(seen.now) - EPSILON
    )
    starts = (claim.route.start for claim in (*interlocking.awaiting_train.values(), *given) if not claim.advisory)
    return [signal for signal in starts if signal and is_an_exit(signal)]


@clause("TSF 28.6.1", centre.LeaveCentre)
def the_service_is_stopped_first(_: centre.LeaveCentre, seen: SignallerView) -> Reason | None:
    if not _is_evacuating(seen):
        return reason(Why.OUT_OF_ORDER, act=centre.AnnounceEvacuation.name)
    exits = (signal for signal in seen.layout.markers.values() if is_an_exit(signal))
    if automatic := next(filter(seen.traffic.interlocking.signals.is_automatic, exits), None):
        return reason(Why.AUTOMATIC_ON, signal=automatic.id)
    return reason(Why.OUT_OF_ORDER, act=signaller.ReleaseRoute.name) if _exit_routes(seen) else None


@clause("TSF 28.6.1", signaller.SetRoute)
def no_exit_route_is_set(act: signaller.SetRoute, seen: SignallerView) -> Reason | None:
    leaves = _is_evacuating(seen) and any(route.start and is_an_exit(route.start) for route in seen.routes_of(act))
    return reason(Why.CENTRE_EMPTY) if leaves else None


@clause("TSF 28.6.1", centre.ReleaseExits)
def the_exits_stay_held(_: centre.ReleaseExits, seen: SignallerView) -> Reason | None:
    return reason(Why.CENTRE_EMPTY) if _is_evacuating(seen) else None


@clause("TSF 28.6.1", signaller.PermitOnward)
def and_so_do_the_trains_that_are_in(act: signaller.PermitOnward, seen: SignallerView) -> Reason | None:
    return reason(Why.CENTRE_EMPTY) if _is_evacuating(seen) and seen.desk.halted.get(act.train) == CENTRE else None


def _is_back(s: Situation) -> bool:
    return s.did(centre.ReturnToCentre)


EVACUATE_THE_CENTRE = Procedure(
    "TSF 28.6",
    starts_on=(Sign.CENTRE_ALARM,),
    steps=[
        must("TSF 28.6.1", centre.AnnounceEvacuation, takes=10, within=AT_ONCE),
        must("TSF 28.6.1", centre.HoldExits, takes=20),
        must(
            "TSF 28.6.1",
            signaller.ReleaseRoute,
            each=lambda s: [terms.signal(signal.id) for signal in _exit_routes(s.seen)],
            again=True,
            when=lambda s: s.seen.desk.centre == "leaving",
            fill=lambda s: signaller.ReleaseRoute(from_=s.id),
            takes=3,
        ),
        must("TSF 28.6.1", centre.WarnNeighbours),
        must("TSF 28.6.1", centre.WarnInvestigator),
        may(
            "TSF 28.6",
            centre.LeaveCentre,
            after=(centre.AnnounceEvacuation, centre.HoldExits, centre.WarnNeighbours, centre.WarnInvestigator),
            when=lambda s: not s.seen.desk.centre_is_safe,
        ),
        may(
            "TSF 28.6",
            centre.ReturnToCentre,
            after=(centre.AnnounceEvacuation,),
            when=lambda s: s.seen.desk.centre_is_safe,
            takes=60,
        ),
        may("TSF 28.6.2", centre.ReleaseExits, when=lambda s: _is_back(s) and s.did(centre.HoldExits)),
        may("TSF 28.6.2", signaller.PermitOnward, each=halted, again=True, when=_is_back),
    ],
    until=_is_back,
)
