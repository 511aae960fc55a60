"""Assumed: what any railway with signals demands before a train is moved, or people go on the track."""

from togvej.operations import centres, shunts
from togvej.operations.acts import roads, signaller, signals
from togvej.operations.book import Figure
from togvej.operations.judge import Clause, Rule, cite, clause, rule
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.terms import Cap, Restraint, Role
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.assumed.radio import FORM
from togvej.rulebooks.common import messages, movements, orders, wires, worksites
from togvej.rulebooks.common.driving import keep_to_the_speed_on_the_order, keeps_to, stays_for, stops_for
from togvej.rulebooks.common.possessed import work_waits_for_the_possession_and_its_boards
from togvej.rulebooks.tsf import (
    crossings,
    emergencies,
    infrastructure,
    overhead_line,
    passage,
    possession,
    signal_working,
)
from togvej.rulebooks.tsf import shunting_moves as moves
from togvej.units import KMH

FIGURES = {
    Cap.ON_SIGHT: Figure("Assumed Sight", 40 * KMH),
    Cap.SHARP_LOOKOUT: Figure("Assumed Caution", 60 * KMH),
    Cap.FAULTY_POINTS: Figure("Assumed Points", 15 * KMH),
    Cap.SHUNTING: Figure("Assumed Shunting", 40 * KMH),
    Cap.NO_ATP: Figure("Assumed Unsupervised", 70 * KMH),
    Cap.PULLED: Figure("Assumed Pulled", 30 * KMH),
    Cap.PUSHED: Figure("Assumed Pushed", 15 * KMH),
}
_ONLY_ON_THE_LIGHT_RAILWAY = (signals.LiftEmergencyStop, signals.RestoreSignalling, roads.ReportRoadInOrder)


def assumed(citation: str, *checks: Clause | Rule) -> list[Clause]:
    kept = ((tuple(act for act in one.acts if act not in _ONLY_ON_THE_LIGHT_RAILWAY), one.check) for one in checks)
    return [Clause(citation, acts, check) for acts, check in kept if acts]


@rule(signaller.OrderProceed)
def a_signal_is_passed_on_the_word_of_its_centre(order: signaller.OrderProceed, seen: SignallerView) -> Reason | None:
    owners = (Role(route.start.centre) for route in orders.way_of(order, seen) if route.start)
    owner = next(owners, centres.concerned_with(seen, order))
    return None if owner is order.role else reason(Why.OTHER_CENTRE, centre=owner)


MESSAGES = cite(
    FORM,
    messages.both_parties_say_who_they_are,
    messages.the_receiver_reads_back,
    messages.only_a_right_read_back_is_confirmed,
)

DRIVING = assumed(
    "Assumed Driving",
    *(keeps_to("", cap) for cap in (*FIGURES, Cap.LINE, Cap.RESTRICTION, Cap.OPEN_ROAD)),
    keep_to_the_speed_on_the_order,
    stops_for("", lambda *_: True),
    stays_for("", Why.AWAITS_WORD, Restraint.FAILED, Restraint.DANGER, Restraint.EVACUATING, Restraint.TOLD_TO_STOP),
    movements.the_driver_waits_for_the_shunter,
    crossings.with_caution("", shunted=False),
)

PASSAGE = assumed(
    "Assumed Passage",
    a_signal_is_passed_on_the_word_of_its_centre,
    signal_working.a_route_is_released_when_its_train_stands,
    passage.the_way_is_clear,
    passage.no_hostile_move_is_permitted,
    Rule((signaller.OrderProceed,), passage.points_are_right_and_locked),
    passage.nothing_will_be_set_by_itself,
    passage.one_signal_at_a_time,
    passage.trailed_points_wait_for_a_technician,
    passage.bolted_points_are_passed_as_they_lie,
    passage.faulty_points_are_seen_to_lie_right,
    passage.points_that_show_occupied_are_known_to_be_clear,
    orders.points_stay_secured_for_an_order,
    orders.no_route_crosses_an_order,
    orders.no_train_is_sent_into_danger,
    wires.nor_ordered_under_it,
)

PROTECTION = assumed(
    "Assumed Protection",
    *emergencies.CLOSING,
    *infrastructure.AS_AT_ANY_REPAIR,
    infrastructure.the_track_is_mended_or_restricted,
    emergencies.evacuate_with_leave_unless_life_is_at_risk,
    overhead_line.electric_running_has_ceased_and_is_hindered,
    overhead_line.in_an_emergency_all_running_has_ceased,
    wires.no_electric_train_is_routed_under_dead_wire,
    wires.the_work_is_over_and_the_line_sound,
)

POSSESSION = assumed(
    "Assumed Possession",
    *possession.AS_IN_ANY_POSSESSION,
    possession.the_track_is_empty_and_signalling_hindered,
    possession.and_it_stays_so,
    possession.boards_and_vehicles_are_gone,
    work_waits_for_the_possession_and_its_boards,
    worksites.its_restriction_is_active,
    worksites.its_isolation_has_a_permit,
)


@clause("Assumed Possession", signaller.SetRoute, signaller.OrderProceed)
def only_an_admitted_vehicle_is_sent_in(
    act: signaller.SetRoute | signaller.OrderProceed, seen: SignallerView
) -> Reason | None:
    ordered = isinstance(act, signaller.OrderProceed)
    routes = orders.way_of(act, seen) if isinstance(act, signaller.OrderProceed) else seen.routes_of(act)
    entered = (one for route in routes for one in shunts.possessions_on(seen, route))
    inside = ordered and act.train
    closed = (one for one in entered if inside not in (*one.admitted, *seen.trains_in(one.sections)))
    return next((reason(Why.AREA_UNSAFE, site=one.id) for one in closed), None)


SHUNTING = assumed(
    "Assumed Shunting",
    movements.the_driver_is_briefed,
    movements.signalled_track_needs_the_signaller,
    movements.the_route_is_kept_until_the_end,
    movements.the_way_is_set_and_clear,
    moves.the_points_are_set_and_nothing_else_is_let_in,
    moves.the_works_leader_has_named_the_vehicle,
    moves.stock_is_left_clear_of_the_running_track,
)
