"""Where the signalling's reach ends, and a shunter must take over."""

from togvej.layout.paths import length_of, with_links
from togvej.layout.routes import Route
from togvej.units import EPSILON

AT_THE_MARKER = 200.0
"""Assumed: a work train with this much plain track, or less, between it and a marker counts as standing at it."""


def into_shunting_area(route: Route) -> float | None:
    """How far a route leads before it is in a shunting area. One from the marker at an area's exit only leaves it."""
    spans = [(distance, span) for distance, _, span in with_links(route.path) if span.length > EPSILON]
    leaving = route.start is not None and any(not span.track.shunting_area for _, span in spans)
    for distance, span in spans:
        leaving &= span.track.shunting_area is not None
        if span.track.shunting_area and not leaving:
            return distance
    return None


def crosses_border(route: Route) -> bool:
    return any(span.track.border and span.length > EPSILON for span in route.path)


def starts_at_marker(route: Route) -> bool:
    """ORS PS.2176."""
    plain = not any(use.section.junctions and use.settings for use in route.uses)
    return route.start is not None or (plain and length_of(route.path) <= AT_THE_MARKER)


def needs_shunter(route: Route, *, ici: bool) -> bool:
    """From its very start. A supervised train is signalled as far as a shunting area's board (ORS PS.2531)."""
    distance = into_shunting_area(route)
    if crosses_border(route) or (ici and not starts_at_marker(route)):
        return True
    return distance is not None and (ici or distance <= EPSILON)
