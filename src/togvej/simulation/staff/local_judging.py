"""Holding an act against local rules: the track that it reaches over, and the speeds that a driver must keep."""

from collections.abc import Iterator

from togvej.layout.graph import Track
from togvej.layout.routes import Route
from togvej.layout.spec import Position
from togvej.operations import approach, terms
from togvej.operations.acts import borders
from togvej.operations.acts.base import Act
from togvej.operations.acts.signaller import SetRoute
from togvej.operations.judge import Objection
from togvej.operations.knowledge.cab import Cab
from togvej.operations.terms import Cap
from togvej.rulebooks.common.driving import keeps_to
from togvej.simulation import local_speeds
from togvej.simulation.effects.routes import still_to_set
from togvej.simulation.world import World

_ASKING_FOR_A_WAY = (borders.OfferTrain, borders.AcceptTrain, borders.AskForEntry, borders.ClearEntry)


def tracks_reached(world: World, act: Act) -> list[Track]:
    """Those of the way that it sets, orders or asks for, and of the ends that it names."""
    if all(layer.ground is None for layer in world.rules.layers):
        return []
    layout = world.scenario.layout
    tracks = [span.track for route in _way(world, act) for span in route.path if span.length]
    for end in (getattr(act, key, None) for key in ("from_", "at", "until")):
        if isinstance(end, Position):
            tracks.append(layout.tracks[end.track])
        elif isinstance(end, str) and not tracks:
            tracks.append(layout.markers[end].spot.track if end in layout.markers else layout.tracks[_track_of(end)])
    return tracks


def speeding(world: World, act: Act, cab: Cab) -> Iterator[Objection]:
    for rule, speed in local_speeds.here(world, world.duty_by_number[cab.train].train).items():
        _, acts, check = keeps_to(rule, Cap.LOCAL_RULE)
        if isinstance(act, acts) and (broken := check(act, cab._replace(caps={Cap.LOCAL_RULE: speed}))):
            yield Objection(rule, broken)


def _way(world: World, act: Act) -> list[Route]:
    seen, layout = world.seen(), world.scenario.layout
    if isinstance(act, SetRoute):
        # A route from a train may start at its other end.
        return seen.routes_of(act) or [route for route, _ in still_to_set(world, act)]
    if isinstance(act, _ASKING_FOR_A_WAY):
        return [entry.route for entry in approach.entries_ahead(seen, act.train)]
    start, to, train, via = (getattr(act, key, None) for key in ("from_", "to", "train", "via"))
    if to and start in layout.markers:
        return layout.chain(layout.markers[start].spot, to, world.interlocking.lies, via) or []
    if to and train and seen.knows(terms.train(train)):
        return seen.way_to(train, to, reverse=getattr(act, "reverse", False), via=via)
    return []


def _track_of(buffer_stop: str) -> str:
    return buffer_stop.rpartition(".")[0]
