"""Fixed block for work trains (ORS Def.194): what the lamp in the cab shows for the route from the next marker."""

from enum import StrEnum, auto

from togvej.layout.graph import Junction, Section
from togvej.layout.paths import with_links
from togvej.layout.routes import Route
from togvej.reasons import Why, reason
from togvej.signalling.blocks import occupier, undetected
from togvej.signalling.interlocking import Interlocking
from togvej.signalling.locks import Claim, Refusal
from togvej.trains.train import Train
from togvej.units import KMH, figure

GREEN_SPEED = 70 * KMH
"""ORS Def.212."""

YELLOW_SPEED = 40 * KMH
"""ORS Def.216, at a marker without a speed board."""

STOPPING_DISTANCE = 800.0
"""ORS Def.425: from the activation balise to its marker. In a shorter section it lies just past the marker before."""


class Aspect(StrEnum):
    DARK = auto()
    RED = auto()
    YELLOW = auto()
    GREEN = auto()


def obstacle(interlocking: Interlocking, claim: Claim, train: Train, now: float) -> Train | Junction | Section | None:
    """What keeps the lamp at red though the route is set."""
    route = claim.route
    for use in route.uses:
        if any(block.is_absolute and block.kind != "snow" for block in interlocking.blocked.get(use.section, ())):
            return use.section
        if junction := undetected(interlocking, use):
            return junction
    guarded = route.overlap if route.start and not claim.lacks_overlap else ()
    return occupier(interlocking, route.uses, train, now, whole=route.start is not None) or occupier(
        interlocking, guarded, train, now, whole=False
    )


def slow_speed(interlocking: Interlocking, route: Route, *, lacks_overlap: bool) -> float | None:
    """What a yellow lamp allows, or None where the lamp would be green. A driver draws up to a marker as on yellow."""
    turnouts = (link.speed for _, link, _ in with_links(route.path) if link and link.speed)
    restricted = (restriction.speed for restriction in interlocking.restrictions_on(route.path).values())
    if route.start and not lacks_overlap and all(speed >= GREEN_SPEED for speed in (*turnouts, *restricted)):
        return None
    signed = interlocking.boards.get(route.start, YELLOW_SPEED) if route.start else YELLOW_SPEED
    return min(signed, YELLOW_SPEED) if lacks_overlap else signed


def untold(interlocking: Interlocking, route: Route, train: Train) -> dict[str, float]:
    """The restrictions on a route that neither lamp nor board would bring its driver down to (ORS Def.79)."""
    shown = slow_speed(interlocking, route, lacks_overlap=False) or GREEN_SPEED
    on_it = interlocking.restrictions_on(route.path).items()
    return {name: speed for name, (_, speed) in on_it if speed < shown and name not in train.told}


def objection(interlocking: Interlocking, route: Route, train: Train, now: float) -> Refusal | None:
    """Why automatic route setting holds back a route that a train under moving block could have."""
    if isinstance(other := occupier(interlocking, route.uses, train, now, whole=route.start is not None), Train):
        return Refusal(reason(Why.TRAIN_AHEAD, train=other.number), (other,))
    for speed in untold(interlocking, route, train).values():
        wake = (train, *(use.section for use in route.uses))
        return Refusal(reason(Why.SPEED_UNTOLD, train=train.number, limit=figure(speed / KMH)), wake)
    return None


def overlap_objection(interlocking: Interlocking, route: Route, train: Train, now: float) -> Refusal | None:
    uses = route.overlap if route.start else ()
    closed = any(block.is_absolute for use in uses for block in interlocking.blocked.get(use.section, ()))
    other = occupier(interlocking, uses, train, now, whole=False)
    if not (closed or other):
        return None
    return Refusal(reason(Why.NO_OVERLAP, end=route.destination), (other, *(use.section for use in uses)))
