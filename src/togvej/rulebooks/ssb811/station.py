"""Brande as the supplement divides it: who has which signal, and which routes may be used (2.1 to 2.6 and 3.3)."""

from collections.abc import Callable, Iterator

from togvej.layout.graph import Marker, Path, Span
from togvej.layout.layout import Layout
from togvej.layout.routes import Route
from togvej.operations import centres, sites
from togvej.operations.acts import driver, others, signaller, signals
from togvej.operations.acts.base import Act
from togvej.operations.judge import Clause, cite
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Procedure, Situation, Step, must
from togvej.operations.terms import IN_THE_INFRASTRUCTURE, Role, Sign
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.assumed.checks import a_signal_is_passed_on_the_word_of_its_centre
from togvej.rulebooks.common.conditions import all_clear, always, concerning, sections_of
from togvej.rulebooks.common.orders import way_of

BRANDE = "Brande"
OLD, NEW = Role.STATION_MASTER, Role.SIGNALLER
"""The centres with the lineside signals, and with ETCS."""

ENTRY_SIGNALS = {OLD: "I-21", NEW: "Bb-001"}
OWN_TRACK = {OLD: "2", NEW: "1"}
_ETCS_ROUTES = {"Bb-001": "Bb-017", "Bb-044": "Bb-048", "Bb-048": "Ft-002"}


def missing_from(layout: Layout) -> Iterator[str]:
    named = dict.fromkeys((*ENTRY_SIGNALS.values(), *_ETCS_ROUTES, *_ETCS_ROUTES.values()))
    yield from (f"the marker {name}" for name in named if name not in layout.markers)
    if {span.track.centre for span in layout.zone(BRANDE)} != {OLD, NEW} or BRANDE not in layout.stations:
        yield f"a station and a zone called {BRANDE}, which the {OLD} and the {NEW} share"


def signals_at_brande(layout: Layout) -> list[Marker]:
    return [one for one in layout.markers.values() if one.spot.track.zone == BRANDE or one.id in ENTRY_SIGNALS.values()]


def with_its_entry_signals(layout: Layout) -> Path:
    spots = (layout.markers[name].spot for name in ENTRY_SIGNALS.values())
    return (*layout.zone(BRANDE), *(Span(spot.track, spot.up, spot.offset, spot.offset) for spot in spots))


def entry_route(layout: Layout, centre: Role) -> Route:
    own = layout.routes[layout.markers[ENTRY_SIGNALS[centre]]]
    return next((route for route in own if route.path[-1].track.number == OWN_TRACK[centre]), own[0])


def never_automatic(citation: str, centre: Role, *only: str) -> Clause:
    def check(act: Act, seen: SignallerView) -> Reason | None:
        meant = (
            [seen.layout.markers[act.from_]]
            if isinstance(act, signals.StoreRoute)
            else centres.signals_meant(seen, act)
        )
        own = (one for one in signals_at_brande(seen.layout) if one.centre == centre and one.id in (only or (one.id,)))
        return next((reason(Why.WORKED_BY_HAND, signal=one.id) for one in own if one in meant), None)

    return Clause(citation, (signals.SwitchToAutomatic, signals.StoreRoute), check)


def _is_not_listed(route: Route, centre: Role) -> bool:
    start = route.start
    if start is None or start.centre != centre:
        return False
    if centre is NEW and start.spot.track.zone == BRANDE:
        return _ETCS_ROUTES.get(start.id) != route.destination
    return _enters_the_wrong_track(route, centre)


def _enters_the_wrong_track(route: Route, centre: Role) -> bool:
    enters = route.start is not None and route.start.id == ENTRY_SIGNALS[centre]
    return enters and any(span.track.number not in (None, OWN_TRACK[centre]) for span in route.path)


def uses_only(citation: str, centre: Role, is_barred: Callable[[Route, Role], bool], *kinds: type[Act]) -> Clause:
    def check(act: signaller.SetRoute | signaller.OrderProceed, seen: SignallerView) -> Reason | None:
        routes = way_of(act, seen) if isinstance(act, signaller.OrderProceed) else seen.routes_of(act)
        barred = next((route for route in routes if route.start and is_barred(route, centre)), None)
        return (
            reason(Why.ROUTE_NOT_ALLOWED, start=barred.start.id, end=barred.destination)
            if barred and barred.start
            else None
        )

    return Clause(citation, kinds, check)


THE_DIVISION = [
    never_automatic("SSB811 2.1", NEW),
    never_automatic("SSB811 3.2", OLD, ENTRY_SIGNALS[OLD]),
    *cite("SSB811 2.2", a_signal_is_passed_on_the_word_of_its_centre),
    uses_only("SSB811 2.3", OLD, _is_not_listed, signaller.SetRoute),
    uses_only("SSB811 2.4", NEW, _is_not_listed, signaller.SetRoute),
    uses_only("SSB811 3.3", OLD, _enters_the_wrong_track, signaller.SetRoute, signaller.OrderProceed),
    uses_only("SSB811 4.3", NEW, _enters_the_wrong_track, signaller.SetRoute, signaller.OrderProceed),
]


def _closes_the_track_of(s: Situation, centre: Role) -> bool:
    route, site = entry_route(s.seen.layout, centre), s.subject
    if site.kind == "signal":
        return site.id == ENTRY_SIGNALS[centre]
    return site.kind == "place" and sites.section_named(site.id, s.seen.layout) in sections_of([route])


def _sending_for_help(citation: str, centre: Role) -> Step:
    def is_due(s: Situation) -> bool:
        return _closes_the_track_of(s, centre)

    return must(citation, signaller.InformMaintenance, when=is_due, by=centre, takes=10, within=2 * AT_ONCE)


THE_TRACK_CANNOT_BE_USED = Procedure(
    "SSB811 3.3",
    starts_on=(
        Sign.POINTS_UNDETECTED,
        Sign.SIGNAL_DARK,
        Sign.SECTION_DISTURBED,
        driver.ReportObservation,
        others.ReportIncident,
    ),
    only_if=lambda s: all_clear(s) or concerning(*IN_THE_INFRASTRUCTURE)(s),
    steps=[_sending_for_help("SSB811 3.3", OLD), _sending_for_help("SSB811 4.3", NEW)],
    until=always,
)
