"""The chapter Rangering: one movement, from its plan to its end (PS.2148, PS.2160, PS.2220)."""

from collections.abc import Callable
from math import inf

from togvej.layout.paths import last_metres, shared_length
from togvej.layout.routes import Route, route_over
from togvej.operations import shunts, sites, terms
from togvej.operations.acts import driver, ici, shunting, signaller
from togvej.operations.acts.base import Act, TrainAct
from togvej.operations.cab import Cab
from togvej.operations.desk import Movement
from togvej.operations.judge import Clause, clause
from togvej.operations.procedures import AT_ONCE, Procedure, Situation, may, must, option
from togvej.operations.terms import Cap, HandSignal, Restraint, Sign, Subject
from togvej.operations.view import Passage, SignallerView, passages
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.ors.conditions import bars, may_move_into, pending, sections_of
from togvej.rulebooks.ors.definitions import keeps_to
from togvej.rulebooks.ors.end_points import own_locks
from togvej.rulebooks.ors.in_possession import asking
from togvej.rulebooks.ors.isolations import dead_wire_on
from togvej.rulebooks.ors.orders import is_safe_to_pass
from togvej.rulebooks.ors.work import POSSESSION_SPEED
from togvej.signalling.locks import Block
from togvej.trains.train import Train
from togvej.units import EPSILON, KMH, figure

Check = Callable[[str, Movement, SignallerView], Reason | None]

slow_while_shunting = keeps_to("ORS Def.791", Cap.SHUNTING)


@clause("ORS Def.26", driver.DriveOn)
def the_driver_waits_for_the_shunter(_: driver.DriveOn, cab: Cab) -> Reason | None:
    waits = Restraint.SHUNT_STOPPED in cab.restraints or (cab.shunted and not cab.on_order)
    return reason(Why.AWAITS_SHUNTER) if waits else None


def of_the_movement(citation: str, kind: type[Act]) -> Callable[[Check], Clause]:
    """A signal to slow down or stop is always in order."""

    def of(check: Check) -> Clause:
        def on_act(act: TrainAct, seen: SignallerView) -> Reason | None:
            movement = seen.desk.movements.get(act.train)
            cautions = isinstance(act, shunting.SignalDriver) and act.signal in (HandSignal.SLOW, HandSignal.STOP)
            return check(act.train, movement, seen) if movement and not cautions else None

        return Clause(citation, (kind,), on_act)

    return of


def undone(seen: SignallerView, train: str, kind: type[Act], since: type[Act] = shunting.PlanShunt) -> Reason | None:
    done = seen.desk.is_newer(kind, since, terms.train(train))
    return None if done else reason(Why.OUT_OF_ORDER, act=kind.name)


@of_the_movement("ORS Def.432", shunting.SignalDriver)
def the_traction_unit_is_prepared(train: str, _: Movement, seen: SignallerView) -> Reason | None:
    return undone(seen, train, shunting.PrepareForShunting, shunting.HandToShunter)


@of_the_movement("ORS Def.431", shunting.SignalDriver)
def the_stock_is_checked(train: str, _: Movement, seen: SignallerView) -> Reason | None:
    return undone(seen, train, shunting.CheckWagons, shunting.HandToShunter)


@of_the_movement("ORS PS.2223", shunting.RequestShunt)
def and_so_before_the_signaller_is_asked(train: str, _: Movement, seen: SignallerView) -> Reason | None:
    return undone(seen, train, shunting.CheckWagons, shunting.HandToShunter)


@of_the_movement("ORS PS.2157", shunting.SignalDriver)
def the_driver_is_briefed(train: str, _: Movement, seen: SignallerView) -> Reason | None:
    return undone(seen, train, shunting.BriefDriver)


@of_the_movement("ORS Def.28", shunting.SignalDriver)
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


def _points(seen: SignallerView, route: Route, *, shunters: bool) -> list[Passage]:
    return [passage for passage in passages([route]) if shunts.shunters_points(seen, passage.points.id) is shunters]


def _crossing(train: str, route: Route, seen: SignallerView) -> str | None:
    """Another movement that is under way there."""
    own = set(sections_of([route]))
    begun = ((other, m) for other, m in seen.desk.movements.items() if other != train and m.begun)
    return next((other for other, m in begun if not own.isdisjoint(sections_of([m.route]))), None)


@of_the_movement("ORS PS.2164", shunting.SignalDriver)
def the_way_is_set_and_clear(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    route = _ahead(train, movement, seen)
    for points, lie, _ in _points(seen, route, shunters=True):
        if seen.lie_of(points) != lie or seen.traffic.interlocking.points[points].moving_until is not None:
            return reason(Why.POINTS_LIE_WRONG, points=points.id)
    for possession in shunts.possessions_on(seen, route):
        if possession.marked and shared_length(route.path, possession.worksite) > EPSILON:
            return reason(Why.BOARD_IN_THE_WAY, work=possession.id)
    if other := _crossing(train, route, seen):
        return reason(Why.MOVEMENT_GOES_ON, train=other)
    sites = (site for site, _ in seen.concerns_in(sections_of([route])) if bars(seen, site, train))
    return next((reason(Why.AREA_UNSAFE, site=site.id) for site in sites), None)


def _under_dead_wire(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    return dead_wire_on(seen, train, [movement.route])


no_electric_train_is_shunted_under_dead_wire = of_the_movement("ORS Def.325", shunting.SignalDriver)(_under_dead_wire)
nor_does_the_signaller_permit_it = of_the_movement("ORS Def.255", shunting.PermitShunt)(_under_dead_wire)


@of_the_movement("ORS PS.2227", shunting.SignalDriver)
def signalled_track_needs_the_signaller(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    lacks = not (movement.permitted or movement.begun) and shunts.needs_signaller(seen, train, movement.route)
    return reason(Why.OUT_OF_ORDER, act=shunting.PermitShunt.name) if lacks else None


def _contested(train: str, route: Route, seen: SignallerView) -> Reason | None:
    """A possession that it is let into is no hindrance, and nor is a bar on electric trains to one that is not."""
    for section in sections_of([route]):
        for block in seen.traffic.interlocking.blocked.get(section, ()):
            if block.kind not in ("possession", "electric", "entry", "parked") and block != ("way", train):
                return reason(Why.BLOCKED, section=section.id)
    other = next((given.train for given in seen.permissions_on(route, train)), None)
    return reason(Why.AREA_AUTHORISED, train=other) if other else None


def is_secured(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    route, own = movement.route, shunts.own_ground(seen)
    if not set(sections_of([route])) - own <= set(seen.way_kept_for(train)):
        return reason(Why.OUT_OF_ORDER, act=shunting.ReserveShuntRoute.name)
    for passage in _points(seen, route, shunters=False):
        if not is_safe_to_pass(passage, seen):
            return reason(Why.POINTS_NOT_SECURED, points=passage.points.id, lie=passage.lie)
    return _contested(train, route, seen)


the_route_is_secured = of_the_movement("ORS PS.2225", shunting.PermitShunt)(is_secured)


@clause("ORS PS.2226", shunting.PermitShunt)
def the_permission_gives_the_lowest_restriction(act: shunting.PermitShunt, seen: SignallerView) -> Reason | None:
    lowest = seen.restriction_on([seen.desk.movements[act.train].route]) or inf
    stated = lowest >= POSSESSION_SPEED.value or (act.speed and act.speed * KMH <= lowest + EPSILON)
    return None if stated else reason(Why.SPEED_MISSING, limit=figure(lowest / KMH))


@clause("ORS PS.2225", signaller.UnblockArea)
def the_route_is_kept_until_the_end(act: signaller.UnblockArea, seen: SignallerView) -> Reason | None:
    movement = seen.desk.movements.get(act.train or "")
    return reason(Why.STILL_NEEDED, site=act.train or "") if act.way and movement and movement.permitted else None


def _is_still_parked(seen: SignallerView, train: str) -> bool:
    return not set(seen.parked_in(train)).isdisjoint(seen.trains[train].train.way.occupied)


@clause("ORS Def.793", signaller.UnblockArea)
def a_parked_vehicle_stays_protected(act: signaller.UnblockArea, seen: SignallerView) -> Reason | None:
    if act.way or act.train is None or Block("train", act.train) in seen.traffic.interlocking.blocks:
        return None
    return reason(Why.STILL_PARKED, train=act.train) if _is_still_parked(seen, act.train) else None


@clause("ORS Def.320", shunting.ConfirmRm)
def rm_needs_leave_or_a_shunting_area(_: shunting.ConfirmRm, cab: Cab) -> Reason | None:
    if cab.rm_offered:
        return (
            reason(Why.ABOVE_CAP, limit=figure(POSSESSION_SPEED.value / KMH))
            if cab.speed > POSSESSION_SPEED.value
            else None
        )
    return None if cab.on_order or (cab.may_confirm_rm and cab.stands) else reason(Why.NO_LEAVE)


@clause("ORS Def.321", shunting.PermitRm)
def no_train_can_run_near_one_that_changes_to_rm(act: shunting.PermitRm, seen: SignallerView) -> Reason | None:
    near = sites.adjoining(seen.trains[act.train].train.way.occupied)
    other = next((train for train in may_move_into(seen, near) if train != act.train), None)
    return reason(Why.TRAIN_RUNS_NEAR, train=other) if other else None


def movement_of(s: Situation) -> Movement | None:
    return s.seen.desk.movements.get(s.subject.id)


def _to_be_secured(s: Situation) -> dict[Subject, Passage]:
    movement = movement_of(s)
    waits = movement and not movement.permitted and s.seen.way_kept_for(s.subject.id)
    wanted = _points(s.seen, movement.route, shunters=False) if movement and waits else []
    return {terms.place(passage.points.id): passage for passage in wanted}


def _lies_right(s: Situation) -> bool:
    points, lie, _ = _to_be_secured(s)[s.about]
    return s.seen.lie_of(points) == lie


def _is_asked(s: Situation) -> bool:
    return pending(s, shunting.RequestShunt, shunting.DeclineShunt)


def _may_reserve(s: Situation) -> bool:
    movement, seen = movement_of(s), s.seen
    if movement is None or movement.permitted or seen.way_kept_for(s.id) or _contested(s.id, movement.route, seen):
        return False
    held = (seen.traffic.interlocking.holder_of(points, lie, seen.now) for points, lie in movement.route.settings())
    return _is_asked(s) and not any(held) and not _under_dead_wire(s.id, movement, seen)


def _permission(s: Situation) -> Act | None:
    movement = movement_of(s)
    lowest = (movement and s.seen.restriction_on([movement.route])) or inf
    return shunting.PermitShunt(train=s.id, speed=round(lowest / KMH, 3) if lowest < POSSESSION_SPEED.value else None)


def _is_over(s: Situation) -> bool:
    return s.did(shunting.ReportShuntEnded)


def _is_parked(s: Situation) -> object:
    return (report := s.latest(shunting.ReportShuntEnded)) and report.parked


def _has_left_its_parking(s: Situation) -> bool:
    """If it is parked anew, its protection moves with it."""
    return _is_over(s) and not _is_parked(s) and bool(s.seen.parked_in(s.id)) and not _is_still_parked(s.seen, s.id)


def may_request(s: Situation) -> bool:
    return bool(movement_of(s)) and not undone(s.seen, s.id, shunting.CheckWagons, shunting.HandToShunter)


ON_SIGNALLED_TRACK = Procedure(
    "ORS PS.2220",
    starts_on=(shunting.RequestShunt,),
    steps=[
        *asking("ORS PS.2224", shunting.RequestShunt, may_request, shunting.DeclineShunt),
        must(
            "ORS PS.2225",
            shunting.ReserveShuntRoute,
            again=True,
            unless=(shunting.DeclineShunt,),
            when=_may_reserve,
            takes=15,
        ),
        may(
            "ORS PS.2225",
            signaller.MovePoints,
            each=_to_be_secured,
            again=True,
            when=lambda s: not _lies_right(s) and not s.seen.is_undetected(s.id),
            fill=lambda s: signaller.MovePoints(points=s.id, position=_to_be_secured(s)[s.about].lie),
            takes=5,
        ),
        may(
            "ORS PS.2225",
            signaller.LockPoints,
            each=_to_be_secured,
            again=True,
            when=lambda s: _lies_right(s) and not s.seen.is_locked(s.id),
            takes=5,
        ),
        may(
            "ORS PS.2226",
            shunting.PermitShunt,
            after=(shunting.RequestShunt,),
            when=lambda s: movement_of(s) and s.seen.way_kept_for(s.id) and _is_asked(s),
            fill=_permission,
            takes=15,
        ),
        option("ORS PS.2226", shunting.DeclineShunt),
        must("ORS PS.2228", shunting.ReportShuntEnded, after=(shunting.EndShunt,), takes=15),
        must("ORS Def.188", ici.SecureStock, after=(shunting.ReportShuntEnded,), when=_is_parked, takes=30),
        must("ORS PS.2229", ici.ProtectParked, after=(shunting.ReportShuntEnded,), when=_is_parked),
        may("ORS Def.793", signaller.UnblockArea, again=True, when=_has_left_its_parking, takes=3),
        may("ORS PS.2225", signaller.UnlockPoints, each=own_locks, again=True, when=_is_over, takes=3),
        may(
            "ORS PS.2225",
            signaller.UnblockArea,
            after=(shunting.ReportShuntEnded,),
            # The same act frees the place where it was parked, and that must not count as this step.
            again=True,
            when=lambda s: s.seen.way_kept_for(s.id) and not own_locks(s),
            fill=lambda s: signaller.UnblockArea(train=s.id, way=True),
            takes=3,
        ),
    ],
    until=lambda s: _is_over(s) or not s.seen.trains[s.id].shunted,
)


def _to_be_thrown(s: Situation) -> dict[Subject, Passage]:
    movement = movement_of(s)
    route = _ahead(s.subject.id, movement, s.seen) if movement else None
    wanted = _points(s.seen, route, shunters=True) if route and not _crossing(s.subject.id, route, s.seen) else []
    return {terms.place(p.points.id): p for p in wanted if s.seen.lie_of(p.points) != p.lie}


def _go(s: Situation) -> Act | None:
    movement = movement_of(s)
    if movement is None or (movement.begun and Restraint.SHUNT_STOPPED not in s.cab.restraints) or not s.cab.stands:
        return None
    go = shunting.SignalDriver(train=s.id, signal=shunts.signal_for(movement, cab_leads=s.seen.trains[s.id].cab_leads))
    return None if signalled_track_needs_the_signaller.check(go, s.seen) else go


def _has_arrived(s: Situation) -> bool:
    """At its end, or up against a train that stands there."""
    movement, shown = movement_of(s), s.seen.trains[s.id]
    drawn_up = isinstance(shown.held_by, Train) and shown.held_by.stands(s.seen.now) and not s.cab.restraints
    return bool(movement and movement.begun) and s.cab.stands and (not shown.on_order or drawn_up)


SHUNT = Procedure(
    "ORS PS.2160",
    starts_on=(shunting.SignalDriver,),
    steps=[
        may(
            "ORS PS.2164",
            shunting.SetPoints,
            each=_to_be_thrown,
            again=True,
            fill=lambda s: shunting.SetPoints(points=s.id, position=_to_be_thrown(s)[s.about].lie),
        ),
        may("ORS PS.2165", shunting.SignalDriver, again=True, when=_go, fill=_go),
        must("ORS PS.2165", shunting.EndShunt, again=True, when=_has_arrived, takes=5),
    ],
    until=lambda s: not movement_of(s),
)


def briefing(s: Situation) -> Act:
    return shunting.BriefDriver(train=s.id, by_hand=s.cab.tone_lost)


TONE_LOST = Procedure(
    "ORS PS.2160",
    starts_on=(Sign.TONE_LOST,),
    steps=[
        must("ORS PS.2400", driver.StopTrain, takes=1, within=AT_ONCE),
        must("ORS PS.2400", shunting.ReportToneLost, when=lambda s: s.cab.stands, takes=15),
        must(
            "ORS PS.2157",
            shunting.BriefDriver,
            after=(shunting.ReportToneLost,),
            when=movement_of,
            fill=briefing,
            takes=30,
        ),
    ],
    until=lambda s: s.did(shunting.ReportToneLost),
)
