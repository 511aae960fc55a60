"""Shunting from one regime into another: shunting areas, possessions and the main line."""

from togvej.layout.paths import last_metres
from togvej.layout.routes import Route
from togvej.operations import shunts, terms
from togvej.operations.acts import ici, shunting, signaller
from togvej.operations.acts.base import Act
from togvej.operations.judge import clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.desk import Movement
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Procedure, Situation, may, must, option, start
from togvej.operations.terms import Restraint, Sign
from togvej.operations.works import Possession, Stage
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.movements import (
    about_the_possession,
    before_it,
    briefing,
    entered_over,
    is_uncoordinated,
    it_is_admitted,
    may_request,
    movement_of,
    not_since_handover,
    to_be_entered,
    undone,
    wants_a_movement,
)
from togvej.rulebooks.common.orders import way_of
from togvej.rulebooks.ors.shunting_moves import ON_SIGNALLED_TRACK, SHUNT, is_secured
from togvej.rulebooks.ors.work import WORK
from togvej.signalling.bounds import crosses_border


def _held_in(train: str, seen: SignallerView) -> Possession | None:
    return next(
        (one for one in seen.desk.all(Possession) if one.in_force and train in seen.trains_in(one.sections)), None
    )


the_manager_lets_it_in = before_it("ORS STW.39", shunting.PermitShunt)(it_is_admitted)


@clause("ORS Def.96", signaller.OrderProceed)
def nor_is_a_train_ordered_in_past_the_manager(order: signaller.OrderProceed, seen: SignallerView) -> Reason | None:
    shut = any(order.train not in one.admitted for one in entered_over(order.train, way_of(order, seen), seen))
    return reason(Why.OUT_OF_ORDER, act=shunting.Admit.name) if shut else None


@clause("ORS PS.1047", shunting.Admit)
def only_when_the_worksite_is_marked(act: shunting.Admit, seen: SignallerView) -> Reason | None:
    possession = seen.desk.work(Possession, act.work)
    if possession.stage is not Stage.ESTABLISHED:
        return reason(Why.NOT_IN_FORCE, work=act.work)
    return (
        reason(Why.NOT_MARKED_OUT, work=act.work) if possession.job_stage != "done" and not possession.marked else None
    )


def _left(train: str, movement: Movement, seen: SignallerView) -> Possession | None:
    """The possession to whose limit, or out of which, a movement is about to lead."""
    possession = None if movement.begun else _held_in(train, seen)
    stays = possession and (possession.margin_of(last_metres(movement.route.path, 0.1)) or 0) > 1
    return None if stays else possession


@before_it("ORS PS.2173", shunting.SignalDriver)
def the_way_out_is_agreed_with_the_signaller(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    possession = _left(train, movement, seen)
    unagreed = possession and train not in possession.sent_out
    return reason(Why.OUT_OF_ORDER, act=shunting.AgreeToSendOut.name) if unagreed else None


@before_it("ORS PS.2174", shunting.SignalDriver)
def and_with_the_manager(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    return undone(seen, train, shunting.CoordinateShunt) if _left(train, movement, seen) else None


@clause("ORS PS.2176", shunting.LeaveShunting)
def nothing_lies_between_cab_and_marker(_: shunting.LeaveShunting, cab: Cab) -> Reason | None:
    if not cab.at_exit:
        return reason(Why.NOT_AT_EXIT, train=cab.train)
    return reason(Why.EXIT_OBSTRUCTED, train=cab.train) if cab.exit_obstructed else None


def _comes_over(movement: Movement | None) -> bool | None:
    """Whether it comes from the main line. None unless it crosses the boundary."""
    if movement is None or not crosses_border(movement.route) or all(span.track.border for span in movement.route.path):
        return None
    return movement.route.path[0].track.border is not None


@before_it("ORS PS.2529", shunting.PermitShunt)
def the_main_line_lets_it_come(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    return undone(seen, train, shunting.PermitToBoundary) if _comes_over(movement) is False else None


@before_it("ORS PS.2523", shunting.PermitShunt)
def the_main_line_has_been_let_send_it(train: str, movement: Movement, seen: SignallerView) -> Reason | None:
    return undone(seen, train, shunting.PermitMainLine) if _comes_over(movement) else None


its_way_on_is_secured_first = before_it("ORS PS.2523", shunting.PermitMainLine)(is_secured)

TO_THE_MAIN_LINE = Procedure(
    "ORS PS.933",
    steps=[
        must("ORS PS.2526", shunting.RequestShunt, when=may_request, takes=20),
        must("ORS PS.2527", shunting.AgreeCrossing, after=(shunting.RequestShunt,), takes=30),
        must("ORS PS.2528", shunting.AskMainLine, after=(shunting.AgreeCrossing,), strict=True, takes=15),
        may("ORS PS.2529", shunting.PermitToBoundary, after=(shunting.AskMainLine,), takes=45),
    ],
    until=lambda s: s.did(shunting.PermitToBoundary) or not movement_of(s),
)

FROM_THE_MAIN_LINE = Procedure(
    "ORS PS.912",
    steps=[
        must("ORS PS.2522", shunting.AgreeCrossing, takes=30),
        may("ORS PS.2523", shunting.AskToSendOver, after=(shunting.AgreeCrossing,), takes=20),
        option("ORS PS.2523", shunting.ReserveShuntRoute),
        must("ORS PS.2524", shunting.RequestShunt, after=(shunting.AskToSendOver,), when=may_request, takes=20),
        start("ORS PS.2525", ON_SIGNALLED_TRACK, after=(shunting.RequestShunt,)),
        may(
            "ORS PS.2523",
            shunting.PermitMainLine,
            after=(shunting.AskToSendOver,),
            when=lambda s: s.seen.way_kept_for(s.id),
        ),
    ],
    until=lambda s: s.did(shunting.PermitMainLine) or not movement_of(s),
)


ENTER_A_POSSESSION = Procedure(
    "ORS PS.1043",
    steps=[
        must(
            "ORS PS.1046",
            shunting.AskToAdmit,
            when=to_be_entered,
            fill=about_the_possession(shunting.AskToAdmit, to_be_entered),
        ),
        may(
            "ORS PS.1047",
            shunting.Admit,
            after=(shunting.AskToAdmit,),
            when=to_be_entered,
            fill=about_the_possession(shunting.Admit, to_be_entered),
            takes=20,
        ),
        start("ORS PS.1048", ON_SIGNALLED_TRACK, after=(shunting.Admit,)),
    ],
    until=lambda s: not to_be_entered(s),
)


def _early_answer(s: Situation) -> Act | None:
    """To a signaller who asks while the train is still on its way, with no movement planned."""
    asked, possession = s.latest(shunting.AskToAdmit), s.seen.desk.work(Possession, s.id)
    if not asked or not possession.in_force or asked.train in possession.admitted:
        return None
    early = s.seen.knows(terms.train(asked.train)) and asked.train not in s.seen.desk.movements
    return shunting.Admit(train=asked.train, work=s.id) if early else None


ASKED_AHEAD = Procedure(
    "ORS PS.1043",
    starts_on=(shunting.AskToAdmit,),
    only_if=_early_answer,
    steps=[may("ORS PS.1047", shunting.Admit, again=True, when=_early_answer, fill=_early_answer, takes=20)],
    until=lambda s: not _early_answer(s),
)


def _needs_asking(s: Situation) -> bool:
    movement = movement_of(s)
    if (
        movement is None
        or movement.begun
        or movement.permitted
        or to_be_entered(s)
        or _comes_over(movement) is not None
    ):
        return False
    return shunts.needs_signaller(s.seen, s.id, movement.route)


def _is_on(s: Situation) -> bool:
    return bool(s.cab.panel and s.cab.panel.on)


def _leaves_the_signalling(route: Route) -> bool:
    return any(span.track.shunting_area or span.track.border for span in route.path)


def _was_left_on(s: Situation) -> bool:
    """By a driver who handed the train over without switching off, for a movement that the lamps do not serve."""
    movement = movement_of(s)
    if movement is None or not _is_on(s):
        return False
    return _leaves_the_signalling(movement.route) or bool(shunts.possessions_on(s.seen, movement.route))


_planned = (shunting.PlanShunt,)

PREPARE = Procedure(
    "ORS PS.2148",
    starts_on=(Sign.SHUNT_DUE, shunting.PlanShunt),
    steps=[
        must("ORS PS.2153", shunting.PlanShunt, again=True, when=wants_a_movement, takes=15),
        must(
            "ORS PS.2152", shunting.PrepareForShunting, when=not_since_handover(shunting.PrepareForShunting), takes=30
        ),
        must("ORS Def.406", ici.SwitchOffIci, again=True, when=_was_left_on, takes=5),
        must("ORS PS.2156", shunting.CheckWagons, when=not_since_handover(shunting.CheckWagons), takes=30),
        must("ORS PS.2154", shunting.CoordinateShunt, after=_planned, when=is_uncoordinated, takes=15),
        must("ORS PS.2157", shunting.BriefDriver, after=_planned, when=movement_of, fill=briefing, takes=20),
        start("ORS PS.1046", ENTER_A_POSSESSION, after=_planned, when=to_be_entered),
        start("ORS PS.2526", TO_THE_MAIN_LINE, after=_planned, when=lambda s: _comes_over(movement_of(s)) is False),
        start("ORS PS.2522", FROM_THE_MAIN_LINE, after=_planned, when=lambda s: _comes_over(movement_of(s))),
        start("ORS PS.2224", ON_SIGNALLED_TRACK, again=True, when=_needs_asking),
        start("ORS PS.2165", SHUNT, after=(shunting.BriefDriver,), again=True, when=movement_of),
    ],
    until=lambda s: not movement_of(s) and shunts.wanted_leg(s.seen, s.id) is None,
)


def _to_be_left(s: Situation) -> Possession | None:
    possession = _held_in(s.id, s.seen) if s.seen.trains[s.id].shunted and s.seen.trains[s.id].next_call else None
    stays = (
        possession
        and possession is shunts.bound_for(s.seen, s.id)
        and (possession.job_stage != "done" or possession.marked)
    )
    return possession if possession and not stays and s.id not in possession.sent_out else None


def _may_rejoin(s: Situation) -> bool:
    busy = movement_of(s) or s.seen.way_kept_for(s.id) or Restraint.NOT_READY in s.cab.restraints
    return s.cab.at_exit and s.cab.stands and not (busy or s.cab.exit_obstructed)


LEAVE = Procedure(
    "ORS PS.2170",
    starts_on=(Sign.SHUNT_DUE,),
    only_if=lambda s: _to_be_left(s) or s.cab.at_exit,
    steps=[
        must(
            "ORS PS.2173",
            shunting.AskToSendOut,
            when=_to_be_left,
            fill=about_the_possession(shunting.AskToSendOut, _to_be_left),
            takes=20,
        ),
        must(
            "ORS Def.96",
            shunting.AgreeToSendOut,
            after=(shunting.AskToSendOut,),
            when=_to_be_left,
            fill=about_the_possession(shunting.AgreeToSendOut, _to_be_left),
        ),
        must("ORS PS.2175", shunting.LeaveShunting, when=_may_rejoin, takes=20),
    ],
    until=lambda s: not s.cab.shunted or s.seen.trains[s.id].next_call is None,
)

ENTER_A_SHUNTING_AREA = Procedure(
    "ORS PS.2531",
    starts_on=(Sign.SHUNTING_AREA_AHEAD,),
    steps=[
        must(
            "ORS PS.2535",
            shunting.ConfirmRm,
            when=lambda s: s.cab.rm_offered and s.cab.speed <= WORK.possession_speed.value,
            takes=1,
        ),
        must(
            "ORS PS.2536",
            shunting.HandToShunter,
            after=(shunting.ConfirmRm,),
            when=lambda s: s.cab.stands and not s.cab.on_order,
        ),
        start("ORS PS.2537", PREPARE, after=(shunting.HandToShunter,)),
    ],
    until=lambda s: s.cab.shunted or not (s.seen.trains[s.id].refusal or s.did(shunting.ConfirmRm)),
)


def _waits_for_a_shunter(s: Situation) -> bool:
    return not s.cab.shunted and s.seen.waits_for(s.id, Why.AWAITS_SHUNTER)


def _must_switch_off(s: Situation) -> bool:
    """It stays on only for the move up to the marker where a run begins."""
    route, target = shunts.next_route(s.seen, s.id), shunts.bound_for(s.seen, s.id)
    if route is None or not _is_on(s):
        return False
    return bool(target and target.meets(route.path)) or _leaves_the_signalling(route)


def _may_hand_over(s: Situation) -> bool:
    return _waits_for_a_shunter(s) and not _must_switch_off(s)


END_OF_THE_LAMPS = Procedure(
    "ORS PS.1018",
    starts_on=(Sign.SHUNTER_NEEDED,),
    steps=[
        must("ORS Def.406", ici.SwitchOffIci, when=lambda s: _waits_for_a_shunter(s) and _must_switch_off(s)),
        must("ORS PS.1001", shunting.HandToShunter, when=lambda s: _may_hand_over(s) and _is_on(s)),
        must("ORS Def.26", shunting.HandToShunter, when=lambda s: _may_hand_over(s) and not _is_on(s)),
    ],
    until=lambda s: s.cab.shunted or not s.seen.trains[s.id].refusal,
)
