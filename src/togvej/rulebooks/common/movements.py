"""One shunting movement: what must hold before it, and how simulated staff carry it out."""

from collections.abc import Callable, Iterator

from togvej.layout.paths import last_metres, length_of, shared_length
from togvej.layout.routes import Route, route_over
from togvej.operations import shunts, terms
from togvej.operations.acts import driver, shunting, signaller
from togvej.operations.acts.base import Act, TrainAct
from togvej.operations.judge import Clause, Rule, rule
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.desk import Movement
from togvej.operations.knowledge.view import Passage, SignallerView, passages
from togvej.operations.procedures import AT_ONCE, Condition, Procedure, Situation, Step, may, must
from togvej.operations.terms import HandSignal, Restraint, Sign, Subject
from togvej.operations.works import Possession
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import bars, pending, sections_of
from togvej.rulebooks.common.wayfinder import own_locks
from togvej.rulebooks.common.wires import dead_wire_on
from togvej.signalling.cbtc import COUPLING_REACH
from togvej.trains.train import Train
from togvej.units import EPSILON

Check = Callable[[str, Movement, SignallerView], Reason | None]


@rule(driver.DriveOn)
def the_driver_waits_for_the_shunter(_: driver.DriveOn, cab: Cab) -> Reason | None:
    waits = Restraint.SHUNT_STOPPED in cab.restraints or (cab.shunted and not cab.on_order)
    return reason(Why.AWAITS_SHUNTER) if waits else None


def of_the_movement(kind: type[Act]) -> Callable[[Check], Rule]:
    """A signal to slow down or stop is always in order."""

    def of(check: Check) -> Rule:
        def on_act(act: TrainAct, seen: SignallerView) -> Reason | None:
            movement = seen.desk.movements.get(act.train)
            cautions = isinstance(act, shunting.SignalDriver) and act.signal in (HandSignal.SLOW, HandSignal.STOP)
            return check(act.train, movement, seen) if movement and not cautions else None

        return Rule((kind,), on_act)

    return of


def undone(seen: SignallerView, train: str, kind: type[Act], since: type[Act] = shunting.PlanShunt) -> Reason | None:
    done = seen.desk.is_newer(kind, since, terms.train(train))
    return None if done else reason(Why.OUT_OF_ORDER, act=kind.name)


@of_the_movement(shunting.SignalDriver)
def the_traction_unit_is_prepared(train: str, _: Movement, seen: SignallerView) -> Reason | None:
    return undone(seen, train, shunting.PrepareForShunting, shunting.HandToShunter)


@of_the_movement(shunting.SignalDriver)
def the_stock_is_checked(train: str, _: Movement, seen: SignallerView) -> Reason | None:
    return undone(seen, train, shunting.CheckWagons, shunting.HandToShunter)


@of_the_movement(shunting.SignalDriver)
def the_driver_is_briefed(train: str, _: Movement, seen: SignallerView) -> Reason | None:
    return undone(seen, train, shunting.BriefDriver)


@of_the_movement(shunting.SignalDriver)
def it_is_coordinated(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    areas = {span.track.shunting_area for span in movement.route.path} - {None}
    others_there = (m for other, m in seen.desk.movements.items() if other != train)
    shared = any(span.track.shunting_area in areas for other in others_there for span in other.route.path)
    return (
        undone(seen, train, shunting.CoordinateShunt) if shared or shunts.possessions_on(seen, movement.route) else None
    )


def _ahead(train: str, movement: Movement, seen: SignallerView) -> Route:
    """What is left of it."""
    own = seen.trains[train].train
    left = seen.traffic.journeys[own].reach - own.front(seen.now)
    return route_over(last_metres(movement.route.path, left)) if movement.begun and left > 0.5 else movement.route


def points_on(seen: SignallerView, route: Route, *, shunters: bool) -> list[Passage]:
    return [passage for passage in passages([route]) if shunts.shunters_points(seen, passage.points.id) is shunters]


def _crossing(train: str, route: Route, seen: SignallerView) -> str | None:
    """Another movement that is under way there."""
    own = set(sections_of([route]))
    begun = ((other, m) for other, m in seen.desk.movements.items() if other != train and m.begun)
    return next((other for other, m in begun if not own.isdisjoint(sections_of([m.route]))), None)


@of_the_movement(shunting.SignalDriver)
def the_way_is_set_and_clear(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    route = _ahead(train, movement, seen)
    for points, lie, _ in points_on(seen, route, shunters=True):
        if seen.lie_of(points) != lie or seen.traffic.interlocking.points[points].moving_until is not None:
            return reason(Why.POINTS_LIE_WRONG, points=points.id)
    for possession in shunts.possessions_on(seen, route):
        if possession.marked and shared_length(route.path, possession.worksite) > EPSILON:
            return reason(Why.BOARD_IN_THE_WAY, work=possession.id)
    if other := _crossing(train, route, seen):
        return reason(Why.MOVEMENT_GOES_ON, train=other)
    sites = (site for site, _ in seen.concerns_in(sections_of([route])) if bars(seen, site, train))
    return next((reason(Why.AREA_UNSAFE, site=site.id) for site in sites), None)


def under_dead_wire(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    return dead_wire_on(seen, train, [movement.route])


@of_the_movement(shunting.SignalDriver)
def signalled_track_needs_the_signaller(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    lacks = not (movement.permitted or movement.begun) and shunts.needs_signaller(seen, train, movement.route)
    return reason(Why.OUT_OF_ORDER, act=shunting.PermitShunt.name) if lacks else None


def contested(train: str, route: Route, seen: SignallerView) -> Reason | None:
    """A possession that it is let into is no hindrance, and nor is a bar on electric trains to one that is not."""
    for section in sections_of([route]):
        for block in seen.traffic.interlocking.blocked.get(section, ()):
            # Where the signalling knows no possessions, one is protected by a block on its work.
            of_a_possession = block.kind == "work" and seen.layout.has_signals
            if (
                block.kind not in ("possession", "electric", "entry", "parked")
                and block != ("way", train)
                and not of_a_possession
            ):
                return reason(Why.BLOCKED, section=section.id)
    other = next((given.train for given in seen.permissions_on(route, train)), None)
    return reason(Why.AREA_AUTHORISED, train=other) if other else None


@rule(signaller.UnblockArea)
def the_route_is_kept_until_the_end(act: signaller.UnblockArea, seen: SignallerView) -> Reason | None:
    movement = seen.desk.movements.get(act.train or "")
    return reason(Why.STILL_NEEDED, site=act.train or "") if act.way and movement and movement.permitted else None


def movement_of(s: Situation) -> Movement | None:
    return s.seen.desk.movements.get(s.subject.id)


def to_be_secured(s: Situation) -> dict[Subject, Passage]:
    movement = movement_of(s)
    waits = movement and not movement.permitted and s.seen.way_kept_for(s.subject.id)
    wanted = points_on(s.seen, movement.route, shunters=False) if movement and waits else []
    return {terms.place(passage.points.id): passage for passage in wanted}


def lies_right(s: Situation) -> bool:
    points, lie, _ = to_be_secured(s)[s.about]
    return s.seen.lie_of(points) == lie


def is_asked_for(s: Situation) -> bool:
    return pending(s, shunting.RequestShunt, shunting.DeclineShunt)


def may_reserve(s: Situation) -> bool:
    movement, seen = movement_of(s), s.seen
    if movement is None or movement.permitted or seen.way_kept_for(s.id) or contested(s.id, movement.route, seen):
        return False
    held = (seen.traffic.interlocking.holder_of(points, lie, seen.now) for points, lie in movement.route.settings())
    return is_asked_for(s) and not any(held) and not under_dead_wire(s.id, movement, seen)


def was_reported_ended(s: Situation) -> bool:
    return s.did(shunting.ReportShuntEnded)


def may_request(s: Situation) -> bool:
    return bool(movement_of(s)) and not undone(s.seen, s.id, shunting.CheckWagons, shunting.HandToShunter)


def to_be_thrown(s: Situation) -> dict[Subject, Passage]:
    movement = movement_of(s)
    route = _ahead(s.subject.id, movement, s.seen) if movement else None
    wanted = points_on(s.seen, route, shunters=True) if route and not _crossing(s.subject.id, route, s.seen) else []
    return {terms.place(p.points.id): p for p in wanted if s.seen.lie_of(p.points) != p.lie}


def going_ahead(s: Situation) -> Act | None:
    movement = movement_of(s)
    if movement is None or (movement.begun and Restraint.SHUNT_STOPPED not in s.cab.restraints) or not s.cab.stands:
        return None
    if not (movement.begun or movement.permitted) and shunts.must_give_way(s.seen, s.id, movement.route.path):
        return None
    go = shunting.SignalDriver(train=s.id, signal=shunts.signal_for(movement, cab_leads=s.seen.trains[s.id].cab_leads))
    return None if signalled_track_needs_the_signaller.check(go, s.seen) else go


def has_arrived(s: Situation) -> bool:
    """At its end, or up against a train that stands there."""
    movement, shown = movement_of(s), s.seen.trains[s.id]
    drawn_up = isinstance(shown.held_by, Train) and shown.held_by.stands(s.seen.now) and not s.cab.restraints
    return bool(movement and movement.begun) and s.cab.stands and (not shown.on_order or drawn_up)


def briefing(s: Situation) -> Act:
    return shunting.BriefDriver(train=s.id, by_hand=s.cab.tone_lost)


def entered(train: str, movement: Movement | None, seen: SignallerView) -> Possession | None:
    return next(entered_over(train, [movement.route], seen), None) if movement else None


def to_be_entered(s: Situation) -> Possession | None:
    possession = entered(s.id, movement_of(s), s.seen)
    return possession if possession and s.id not in possession.admitted else None


def about_the_possession(
    kind: type[shunting.AboutEntry], which: Callable[[Situation], Possession | None]
) -> Callable[[Situation], Act | None]:
    return lambda s: kind(train=s.id, work=possession.id) if (possession := which(s)) else None


def wants_a_movement(s: Situation) -> bool:
    leg = None if movement_of(s) or s.seen.way_kept_for(s.id) else shunts.wanted_leg(s.seen, s.id)
    if leg is None or Restraint.NOT_READY in s.cab.restraints:
        return False
    head = s.seen.trains[s.id].train.head(s.seen.now)
    onward = (leg[0].track, leg[0].up) == (head.track, head.up)
    drawn_up = onward and s.cab.may_couple and length_of(leg) > COUPLING_REACH
    return not drawn_up and not shunts.must_give_way(s.seen, s.id, leg)


def not_since_handover(kind: type[Act]) -> Condition:
    return lambda s: movement_of(s) and undone(s.seen, s.id, kind, shunting.HandToShunter)


def is_uncoordinated(s: Situation) -> object:
    return it_is_coordinated.check(shunting.EndShunt(train=s.id), s.seen)


def before_it(citation: str, kind: type[Act]) -> Callable[[Check], Clause]:
    return lambda check: Clause(citation, *of_the_movement(kind)(check))


def moving(heading: str, *, points: str, signals: str) -> Procedure:
    return Procedure(
        heading,
        starts_on=(shunting.SignalDriver,),
        steps=[
            may(
                points,
                shunting.SetPoints,
                each=to_be_thrown,
                again=True,
                fill=lambda s: shunting.SetPoints(points=s.id, position=to_be_thrown(s)[s.about].lie),
            ),
            may(signals, shunting.SignalDriver, again=True, when=going_ahead, fill=going_ahead),
            must(signals, shunting.EndShunt, again=True, when=has_arrived, takes=5),
        ],
        until=lambda s: not movement_of(s),
    )


def losing_the_tone(heading: str, *, stop: str, brief: str) -> Procedure:
    return Procedure(
        heading,
        starts_on=(Sign.TONE_LOST,),
        steps=[
            must(stop, driver.StopTrain, takes=1, within=AT_ONCE),
            must(stop, shunting.ReportToneLost, when=lambda s: s.cab.stands, takes=15),
            must(
                brief, shunting.BriefDriver, after=(shunting.ReportToneLost,), when=movement_of, fill=briefing, takes=30
            ),
        ],
        until=lambda s: s.did(shunting.ReportToneLost),
    )


def securing(citation: str) -> list[Step]:
    """The signaller keeps the way for a movement that is asked for, and sets and locks its points."""
    return [
        must(
            citation,
            shunting.ReserveShuntRoute,
            again=True,
            unless=(shunting.DeclineShunt,),
            when=may_reserve,
            takes=15,
        ),
        may(
            citation,
            signaller.MovePoints,
            each=to_be_secured,
            again=True,
            when=lambda s: not lies_right(s) and not s.seen.is_undetected(s.id),
            fill=lambda s: signaller.MovePoints(points=s.id, position=to_be_secured(s)[s.about].lie),
            takes=5,
        ),
        may(
            citation,
            signaller.LockPoints,
            each=to_be_secured,
            again=True,
            when=lambda s: lies_right(s) and not s.seen.is_locked(s.id),
            takes=5,
        ),
    ]


def giving_the_way_back(citation: str, over: type[Act]) -> list[Step]:
    return [
        may(citation, signaller.UnlockPoints, each=own_locks, again=True, when=lambda s: s.did(over), takes=3),
        may(
            citation,
            signaller.UnblockArea,
            after=(over,),
            # The same act frees the place where it was parked, and that must not count as this step.
            again=True,
            when=lambda s: s.seen.way_kept_for(s.id) and not own_locks(s),
            fill=lambda s: signaller.UnblockArea(train=s.id, way=True),
            takes=3,
        ),
    ]


def entered_over(train: str, routes: list[Route], seen: SignallerView) -> Iterator[Possession]:
    on_the_way = (one for route in routes for one in shunts.possessions_on(seen, route))
    return (one for one in on_the_way if train not in seen.trains_in(one.sections))


def it_is_admitted(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    possession = entered(train, movement, seen)
    return (
        reason(Why.OUT_OF_ORDER, act=shunting.Admit.name) if possession and train not in possession.admitted else None
    )
