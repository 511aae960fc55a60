"""Where a train that cannot be signalled should go next, as a signaller would read it from the timetable."""

from collections.abc import Iterator

from togvej.layout.graph import Junction, Marker, Section
from togvej.layout.paths import length_of, shared_length, shortest_path
from togvej.layout.routes import Route
from togvej.operations import centres
from togvej.operations.knowledge.view import SignallerView, Way, passages
from togvej.reasons import Why
from togvej.signalling import lineside
from togvej.signalling.deadlock import deadlock_with
from togvej.signalling.left_track import worth_trying
from togvej.signalling.plans import Step
from togvej.trains.train import Train
from togvej.units import EPSILON

FAULTS_IN_THE_WAY = (Why.POINTS_UNDETECTED, Why.SECTION_DISTURBED, Why.PAST_A_SIGNAL, *lineside.FAULTS)


def is_held_by_fault(seen: SignallerView, train: str) -> bool:
    """Only a written order can get it on, though nothing is wrong with the train itself."""
    shown, interlocking = seen.trains[train], seen.traffic.interlocking
    obstacle, call = shown.held_by, shown.next_call
    # A train that has given up its routes still holds the points under it, but that takes it nowhere.
    at_its_reach = shown.train.front(seen.now) >= seen.traffic.journeys[shown.train].reach - EPSILON
    if (claims := seen.routes_ahead(train)) and (obstacle or not at_its_reach):
        if isinstance(obstacle, Marker):
            refusal = lineside.at_stop(interlocking, claims[0].route)
            return bool(refusal and refusal.reason.why in FAULTS_IN_THE_WAY)
        if isinstance(obstacle, Train):
            return bool(call and call.shares and not obstacle.reports)
        if isinstance(obstacle, Junction):
            return interlocking.points[obstacle].failed
        return isinstance(obstacle, Section) and seen.is_disturbed(obstacle)
    why = shown.refusal.reason.why if shown.refusal else None
    if why is Why.BLOCKED and shown.refusal and shown.footplate:
        return _may_pass_the_block(seen, train, seen.section(shown.refusal.reason.facts["section"]))
    return why in FAULTS_IN_THE_WAY or (why is Why.TRAIN_AHEAD and _must_enter_an_occupied_block(seen, train))


def _may_pass_the_block(seen: SignallerView, train: str, section: Section) -> bool:
    """That of its own possession, or one that is kept on a track until a train has run through its reset counters."""
    interlocking = seen.traffic.interlocking
    blocks, own = interlocking.blocked.get(section, ()), seen.blocks_of_its_possession(train)
    swept = (one for one in blocks if one.kind == "hold" and interlocking.resetting & set(interlocking.blocks[one]))
    return any(block in own and block.is_absolute for block in blocks) or any(swept)


def _must_enter_an_occupied_block(seen: SignallerView, train: str) -> bool:
    """To share a platform, which no signal lets it do."""
    shown, call = seen.trains[train], seen.trains[train].next_call
    routes = (step.move.route for step in seen.traffic.journeys[shown.train].stand.steps if step.move.route)
    there = any(call and platform.station is call.station for route in routes for _, platform in route.stops)
    return bool(shown.footplate and call and (call.shares or call.couples) and there)


def ways_on(seen: SignallerView, train: str) -> Iterator[Way]:
    """One marker's worth, the best first. A train that has failed is taken no farther than its next stop."""
    if failed := seen.desk.assistants.get(train):
        yield from _toward(seen, train, failed)
        return
    shown = seen.trains[train]
    call = shown.next_call
    if claims := seen.routes_ahead(train):
        wanted = [(claims[0].route, False)]
    else:
        steps = list(seen.traffic.journeys[shown.train].stand.steps)
        if seen.traffic.has_left_tracks and len(steps) > 1:
            steps = worth_trying(seen.traffic, shown.train, steps)
        wanted = [
            (step.move.route, step.move.reverses) for step in steps if step.move.route and _is_safe(seen, train, step)
        ]
    for route, reverse in wanted:
        front = seen.front(train, reverse=reverse)
        whole = max(seen.layout.routes_from(front), key=lambda r: shared_length(r.path, route.path), default=route)
        calls_on_it = call and any(platform.station is call.station and at for at, platform in route.stops)
        ends_there = call and calls_on_it and (not shown.train.reports or route.destination == call.station.id)
        to = call.station.id if call and ends_there else whole.destination
        if way := _by_way_of(
            seen,
            Way(
                train, to, [whole], reverse, occupied=bool(call and (call.shares or (shown.footplate and call.couples)))
            ),
        ):
            yield way


def longer_ways(seen: SignallerView, way: Way) -> list[Way]:
    """The same way carried on to each further marker and to the train's next call, the longest first."""
    shown = seen.trains[way.train]
    call, routes, found = shown.next_call, list(way.routes), []
    if call is None or way.occupied or way.train in seen.desk.assistants:
        return []
    for route in _planned_after(seen, way):
        if any(platform.station is call.station and at for at, platform in routes[-1].stops) or not routes[-1].end:
            break
        routes.append(seen.whole_of(route))
        calls_on_it = any(platform.station is call.station and at for at, platform in route.stops)
        ends_there = calls_on_it and (not shown.train.reports or route.destination == call.station.id)
        longer = _named(seen, way._replace(to=call.station.id if ends_there else routes[-1].destination), routes)
        if longer is None:
            break
        found.append(longer)
    return found[::-1]


def _planned_after(seen: SignallerView, way: Way) -> Iterator[Route]:
    """The routes that the train has, and then those that its plan likes best, while they trap no other train."""
    claims, stand = seen.routes_ahead(way.train), seen.traffic.journeys[seen.trains[way.train].train].stand
    yield from (claim.route for claim in claims[1:])
    if not claims:
        path = way.routes[0].path
        taken = (s for s in stand.steps if s.move.route and s.move.reverses == way.reverse)
        stand = max(taken, key=lambda step: shared_length(step.move.route.path, path) if step.move.route else 0).to
    while step := next((s for s in stand.steps if not s.move.reverses and _is_safe(seen, way.train, s)), None):
        if step.move.route is None:
            return
        yield step.move.route
        stand = step.to


def _named(seen: SignallerView, way: Way, meant: list[Route]) -> Way | None:
    """With the track that the order must name, if it is to be taken for these routes and no others."""
    path = tuple(span for route in meant for span in route.path)
    chooses = any(passage.facing for passage in passages(meant))
    front, lies = seen.front(way.train, reverse=way.reverse), seen.traffic.interlocking.lies

    def is_meant(route: Route) -> bool:
        return shared_length(route.path, path) >= route.length - 0.01

    for via in [span.track.id for span in reversed(path)] if chooses else [None]:
        # Were another way to fit the same words, the order would come to mean that as points and trains moved.
        routes = seen.layout.chain(front, way.to, lies, via, shun=is_meant) or []
        if len(routes) == len(meant) and all(map(is_meant, routes)):
            return way._replace(routes=routes, via=via)
    return None


def _by_way_of(seen: SignallerView, way: Way) -> Way | None:
    """Where several routes lead to the same end, the order must say which track is meant."""
    meant = way.routes[0]
    others = [r for r in seen.layout.routes_from(meant.path[0].first) if r is not meant and _leads_to(r, way.to)]
    own = (span.track for span in meant.path if all(span.track not in (s.track for s in r.path) for r in others))
    tracks = [*own, *(span.track for span in meant.path)] if others else []
    choices: list[str | None] = [track.id for track in tracks]
    for via in choices or [None]:
        routes = seen.way_to(way.train, way.to, reverse=way.reverse, via=via)
        if len(routes) == 1 and shared_length(routes[0].path, meant.path) >= routes[0].length - 0.01:
            return way._replace(routes=routes, via=via)
    return None


def _leads_to(route: Route, to: str) -> bool:
    return route.destination == to or any(platform.station.id == to for _, platform in route.stops)


def nearest_assistant(seen: SignallerView, failed: str) -> str | None:
    """A sound train that stands with nothing between it and the failed one."""
    found = []
    for train in seen.traffic.journeys:
        number = train.number
        busy = (
            number == failed
            or seen.trains[number].marked
            or number in seen.desk.failed
            or train.stock.work_vehicle
            or number in seen.desk.assistants
        )
        waits = seen.stands(number) and seen.trains[number].ready_at <= seen.now
        if not busy and waits and train.reports and (approach := _approach(seen, number, failed)):
            routes = approach[1].routes
            between = {other for route in routes[:-1] for other in seen.trains_on(route)}
            between |= {given.train for route in routes for given in seen.permissions_on(route, number)}
            may_go = centres.has_one(seen) or _is_plain_at_a_border(approach[1])
            if (
                may_go
                and between <= {number, failed}
                and seen.trains[number].held_by in (None, seen.trains[failed].train)
            ):
                found.append((approach[0], number))
    return min(found)[1] if found else None


def _is_plain_at_a_border(way: Way) -> bool:
    """A way back, or one into the other system, may be one that the other centre cannot give. A fitter goes instead."""
    return not way.reverse and len({span.track.signalling for route in way.routes for span in route.path}) == 1


def comes_from_behind(seen: SignallerView, assistant: str, failed: str) -> bool:
    approach = _approach(seen, assistant, failed) if seen.trains[assistant].on_layout else None
    own = {(span.track, span.up) for span in seen.trains[failed].train.body(seen.now)}
    return approach is None or any((span.track, span.up) in own for span in approach[1].routes[-1].path)


def _is_safe(seen: SignallerView, train: str, step: Step) -> bool:
    return not deadlock_with(seen.traffic, seen.trains[train].train, step, seen.now)


def _toward(seen: SignallerView, train: str, failed: str) -> Iterator[Way]:
    if seen.trains[failed].on_layout and (approach := _approach(seen, train, failed)):
        routes = approach[1].routes
        first = approach[1]._replace(to=routes[0].destination, routes=routes[:1], occupied=len(routes) == 1)
        yield from filter(None, [_by_way_of(seen, first)])


def _approach(seen: SignallerView, train: str, failed: str) -> tuple[float, Way] | None:
    """The shortest way to the failed train, either way round, with its length."""
    body = seen.trains[failed].train.body(seen.now)
    middle = body[len(body) // 2]
    found = []
    for reverse in (False, True):
        spot = seen.front(train, reverse=reverse)
        path = shortest_path([spot], middle.track, (middle.lo + middle.hi) / 2)
        routes: list[Route] = []
        while path and (route := _along(seen.layout.routes_from(spot), {(span.track, span.up) for span in path})):
            routes.append(route)
            if failed in seen.trains_on(route):
                found.append((length_of(path), Way(train, route.destination, routes, reverse)))
                break
            if route.end is None or route in routes[:-1]:
                break
            spot = route.end.spot
    return min(found, key=lambda entry: entry[0], default=None)


def _along(routes: list[Route], wanted: set[tuple[object, bool]]) -> Route | None:
    return max(routes, key=lambda route: sum((span.track, span.up) in wanted for span in route.path), default=None)
