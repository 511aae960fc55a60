"""Hindring af signalgivning: making sure that no signal can lead a train to a site."""

from collections.abc import Callable, Iterable
from functools import lru_cache

from togvej.layout.graph import Marker, Section
from togvej.layout.layout import Layout
from togvej.layout.routes import Route
from togvej.operations import centres, terms
from togvej.operations.acts import (
    roads,
    signaller,
    signals,
)
from togvej.operations.acts.base import Act
from togvej.operations.judge import Clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Condition, Situation, Step, may, must
from togvej.operations.terms import Restraint, Subject
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import all_clear, always, may_move_into, trains
from togvej.rulebooks.common.protection import halted
from togvej.signalling import lineside
from togvej.signalling.locks import Block


def signals_named(act: Act, seen: SignallerView) -> list[Marker]:
    if isinstance(act, signaller.ReleaseRoute):
        return [seen.layout.markers[act.from_]]
    return centres.signals_meant(seen, act)


def signals_into(seen: SignallerView, sections: Iterable[Section]) -> dict[Marker, list[Route]]:
    return _signals_into(seen.layout, frozenset(sections))


@lru_cache(maxsize=256)
def _signals_into(layout: Layout, sections: frozenset[Section]) -> dict[Marker, list[Route]]:
    leading = {
        signal: [route for route in own if any(use.section in sections for use in route.uses)]
        for signal, own in layout.routes.items()
    }
    return {signal: routes for signal, routes in leading.items() if routes}


def stored_into(seen: SignallerView, sections: Iterable[Section]) -> list[Marker]:
    stored = seen.traffic.interlocking.signals.stored
    leading = signals_into(seen, sections) if stored else {}
    return [signal for signal, to in stored if any(route.destination == to for route in leading.get(signal, ()))]


UNDOING = (
    signaller.UnblockArea,
    signaller.UnlockPoints,
    signals.LiftEmergencyStop,
    signals.RestoreSignalling,
    roads.ReportRoadInOrder,
)
"""Each ends one of the things that can hinder signalling."""


def unhindered(seen: SignallerView, site: Subject, undone: Act | None = None) -> Reason | None:
    """By a block, or by what holds a signal at Stop: as it is, or after an act has `undone` one of them."""
    sections, interlocking = seen.area(site), seen.traffic.interlocking
    lifts = isinstance(undone, signaller.UnblockArea) and not undone.way
    lifted = Block(*seen.subjects_of(undone)[0]) if undone and lifts else None
    for signal, routes in signals_into(seen, sections).items():
        waiting = interlocking.awaiting_train.get(signal.spot)
        for route in routes:
            blocks = (block for use in route.uses for block in interlocking.blocked.get(use.section, ()))
            is_set = waiting is not None and waiting.route is route
            blocked = not is_set and any(block.is_absolute and block != lifted for block in blocks)
            if not (blocked or _is_held_at_stop(seen, route, undone)):
                return reason(Why.NOT_HINDERED, signal=signal.id, site=site.id)
    return None


def _is_held_at_stop(seen: SignallerView, route: Route, undone: Act | None) -> bool:
    interlocking, signal = seen.traffic.interlocking, route.start
    assert signal is not None
    lifts = isinstance(undone, signals.LiftEmergencyStop) and undone.station == str(signal.station)
    restores = isinstance(undone, signals.RestoreSignalling) and signal in signals_named(undone, seen)
    unlocks = undone.points if isinstance(undone, signaller.UnlockPoints) else None
    reconnects = undone.road if isinstance(undone, roads.ReportRoadInOrder) else None
    locked_away = (
        p.id != unlocks and seen.is_locked(p.id) and seen.lie_of(p) not in (None, lie) for p, lie in route.settings()
    )
    return (
        (signal.station in interlocking.signals.emergency and not lifts)
        or (signal in interlocking.signals.suspended and not restores)
        or lineside.lacks_line_block(route)
        or any(interlocking.roads[road].disconnected and road.id != reconnects for road in route.tied)
        or any(locked_away)
    )


def stays_hindered(citation: str, relying: Callable[[SignallerView], Iterable[Subject]]) -> Clause:
    """Nothing is undone that is all there is between a signal and a site where people count on it."""

    def check(act: Act, seen: SignallerView) -> Reason | None:
        exposed = (site for site in relying(seen) if unhindered(seen, site, act) and not unhindered(seen, site))
        return next((reason(Why.STILL_NEEDED, site=site.id) for site in exposed), None)

    return Clause(citation, UNDOING, check)


def unlinked(seen: SignallerView, site: Subject) -> Reason | None:
    """What the screen shows of a station without a link, and what it is told, cannot be relied on."""
    lost = seen.traffic.interlocking.signals.unlinked
    stations = (signal.station for signal in signals_into(seen, seen.area(site))) if lost else ()
    return next((reason(Why.NO_LINK, station=str(station)) for station in stations if station in lost), None)


def unprotected(seen: SignallerView, site: Subject) -> Reason | None:
    train = next(iter(may_move_into(seen, seen.area(site))), None)
    return unlinked(seen, site) or unhindered(seen, site) or (reason(Why.NOT_PROTECTED, train=train) if train else None)


def protected_before(citation: str, kind: type[Act]) -> Clause:
    return Clause(citation, (kind,), lambda act, seen: unprotected(seen, seen.subjects_of(act)[0]))


def is_protected(s: Situation) -> bool:
    return not unprotected(s.seen, s.subject)


def is_open(s: Situation) -> bool:
    """A site that no signal leads to is blocked too, against trains that set out near it."""
    leads_there = signals_into(s.seen, s.seen.area(s.subject))
    return not s.seen.is_blocked(s.subject) and bool(not leads_there or unhindered(s.seen, s.subject))


def approaching(s: Situation) -> list[Subject]:
    return trains([train for train in may_move_into(s.seen, s.seen.area(s.subject)) if train not in s.seen.desk.halted])


def _left_clear(s: Situation) -> list[Subject]:
    """Signals with a route toward the site that no train has taken. A block does not put those back."""
    waiting, leading = s.seen.traffic.interlocking.awaiting_train, signals_into(s.seen, s.seen.area(s.subject))
    claims = ((signal, waiting.get(signal.spot), routes) for signal, routes in leading.items())
    return [terms.signal(signal.id) for signal, claim, routes in claims if claim and claim.route in routes]


def protecting(citation: str, wanted: Condition) -> list[Step]:
    """With no danger there is no hurry: trains that are moving run on until they are clear or at rest."""
    return [
        must(citation, signaller.BlockArea, again=True, when=lambda s: wanted(s) and is_open(s)),
        may(
            citation,
            signaller.ReleaseRoute,
            each=lambda s: _left_clear(s) if s.seen.is_blocked(s.subject) and wanted(s) else [],
            again=True,
            fill=lambda s: signaller.ReleaseRoute(from_=s.id),
        ),
        may(
            citation,
            signaller.OrderStop,
            each=approaching,
            again=True,
            when=lambda s: (
                wanted(s) and not is_open(s) and s.seen.stands(s.id) and s.seen.trains[s.id].ready_at <= s.seen.now
            ),
        ),
    ]


def lifting(citation: str, only: Condition = always) -> list[Step]:
    def is_safe(s: Situation) -> bool:
        return all_clear(s) and bool(only(s))

    return [
        may(citation, signaller.UnblockArea, again=True, when=lambda s: is_safe(s) and s.seen.is_blocked(s.subject)),
        may(
            citation, signaller.PermitOnward, each=halted, again=True, when=lambda s: is_safe(s) and is_only_waiting(s)
        ),
    ]


def is_only_waiting(s: Situation) -> bool:
    """One that has failed, or stands where it is withdrawn or kept for an evacuated centre, has its own procedure."""
    shown = s.seen.trains[s.id]
    ends = shown.footplate.ends_at_next_station if shown.footplate and shown.at_platform else None
    is_withdrawn = ends == "withdrawn" and Restraint.FAILED in s.cab.restraints
    is_kept = ends == "held" and s.seen.desk.centre != "manned"
    return not (s.id in s.seen.desk.failed or is_withdrawn or is_kept)
