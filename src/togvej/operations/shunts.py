"""A shunting movement: its way, whose ground that crosses, and where a train that is being shunted must go next."""

from togvej.layout.graph import Marker, Path, Section, Spot
from togvej.layout.lineside import is_an_exit
from togvej.layout.paths import cut_out, distance_along, length_of, shortest_path, with_links
from togvej.layout.routes import Route
from togvej.operations.knowledge.desk import Movement
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.terms import HandSignal
from togvej.operations.works import Possession, Stage
from togvej.signalling import bounds
from togvej.signalling.deadlock import deadlock_with
from togvej.units import EPSILON

SHORT_OF_BOARD = 20.0
"""Assumed: how far from a worksite's stop board a work train is placed."""


def way_to(seen: SignallerView, train: str, end: Spot) -> Path | None:
    """From whichever end of the train is nearer."""
    own = seen.trains[train].train
    path = shortest_path([own.head(seen.now), own.head(seen.now, reverse=True)], end.track, end.offset)
    return path if path and length_of(path) > 0.5 else None


def next_route(seen: SignallerView, train: str) -> Route | None:
    steps = seen.traffic.journeys[seen.trains[train].train].stand.steps
    return steps[0].move.route if steps else None


def possessions_on(seen: SignallerView, route: Route) -> list[Possession]:
    sections = {use.section for use in route.uses}
    return [p for p in seen.desk.all(Possession) if p.in_force and not sections.isdisjoint(p.sections)]


def bound_for(seen: SignallerView, train: str) -> Possession | None:
    """The possession that it is to work in, while there is work left."""
    possession = seen.desk.works.get(seen.trains[train].works_in or "")
    waits = isinstance(possession, Possession) and possession.stage is not Stage.ENDED
    return possession if isinstance(possession, Possession) and waits else None


def may_rejoin(seen: SignallerView, train: str) -> bool:
    """Whether the signalling could take the train on from where it stands."""
    route = next_route(seen, train)
    if route is None or possessions_on(seen, route) or seen.trains[train].train.stock.work_vehicle:
        return False
    target = bound_for(seen, train)
    waits = target and target.job_stage != "done" and target.meets(route.path)
    return not waits and not bounds.needs_shunter(route, ici=seen.trains[train].train.stock.ici)


def wanted_leg(seen: SignallerView, train: str) -> Path | None:
    """One route's worth of its timetable or, toward a worksite, as far as the stop board."""
    shown, route = seen.trains[train], next_route(seen, train)
    if route is None or not shown.shunted or shown.on_order or not seen.stands(train) or may_rejoin(seen, train):
        return None
    target = bound_for(seen, train)
    if target and target.meets(route.path) and (target.job_stage != "done" or target.marked):
        board = distance_along(route.path, target.worksite)
        length = route.length if board is None else board - SHORT_OF_BOARD
        return cut_out(route.path, 0, length) if target.marked and length > 1 else None
    return route.path


def must_give_way(seen: SignallerView, train: str, path: Path) -> bool:
    """Its next leg would shut in another train, as on a single line with no signals. Shunters agree who goes first."""
    own = seen.trains[train].train
    step = next(iter(seen.traffic.journeys[own].stand.steps), None)
    is_the_leg = step and step.move.route and step.move.route.path == path
    return bool(is_the_leg and deadlock_with(seen.traffic, own, step, seen.now))


def signal_for(movement: Movement, *, cab_leads: bool) -> HandSignal:
    """Ahead is toward the end where the driver sits (ORS CS.109)."""
    return HandSignal.AHEAD if cab_leads != (movement.reverse and not movement.begun) else HandSignal.BACK


def own_ground(seen: SignallerView) -> set[Section]:
    return {s for p in seen.desk.all(Possession) if p.stage is Stage.ESTABLISHED for s in p.sections}


def needs_signaller(seen: SignallerView, train: str, route: Route) -> bool:
    """It runs on track that the signalling controls, or enters a possession from there (ORS STW.39)."""
    ground, own = own_ground(seen), seen.trains[train].train
    for track, _, lo, hi in route.path:
        cells = (cell for cell in track.cells if min(hi, cell.hi) - max(lo, cell.lo) > 0.01)
        if not track.shunting_area and any(cell.section not in ground for cell in cells):
            return True
    return any(set(p.sections).isdisjoint(own.way.occupied) for p in possessions_on(seen, route))


def shunters_points(seen: SignallerView, points: str) -> bool:
    junction = seen.layout.junctions[points]
    return junction.section in own_ground(seen) or all(leg.track.shunting_area for leg in junction.legs)


def signals_passed(route: Route) -> list[Marker]:
    """By a movement, which runs past them at Stop."""
    return [
        marker
        for distance, _, span in with_links(route.path)
        for marker in span.track.markers[span.up]
        if marker.is_signal and span.lo <= marker.spot.offset <= span.hi
        if distance + span.distance_to(marker.spot.offset) < route.length - EPSILON
    ]


def _sets_out_on(way: Route, movement: Route) -> bool:
    """From beyond its signal, and nearer to that than to the next station."""
    first = movement.path[0]
    same_way = any(span.track is first.track and span.up is first.up for span in way.path)
    distance = distance_along(way.path, movement.path) if same_way else None
    return distance is not None and 0 < distance < way.length / 2


def left_for_the_open_line(seen: SignallerView, route: Route) -> list[Route]:
    """The exit routes that a movement runs out on, beyond the last points of its station."""
    passed, ends = signals_passed(route), route.uses[-1].section
    exits = ((signal, way) for signal, own in seen.layout.routes.items() if is_an_exit(signal) for way in own)
    onward = (way for signal, way in exits if signal in passed or _sets_out_on(way, route))
    return [
        way
        for way in onward
        if not ends.junctions and not way.path[-1].track.shunting_area and any(use.section is ends for use in way.uses)
    ]
