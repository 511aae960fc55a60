"""Aarhus Logistikparken, where nothing is parked in the tail track, and the speed in the yards at Randers."""

from togvej.operations.acts import ici, shunting, trams
from togvej.operations.book import Figure
from togvej.operations.judge import clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.terms import Cap
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.driving import keeps_to
from togvej.units import EPSILON, KMH

TAIL_TRACK = "tail track"
RANDERS = ("Randers 001", "Randers 003")
AT_RANDERS = Figure("LI Randers.1", 10 * KMH)

keep_to_the_speed_at_randers = keeps_to("LI Randers.2", Cap.YARD)


@clause("LI Logistikparken.2", ici.SecureStock)
def nothing_is_left_in_the_tail_track(_: ici.SecureStock, cab: Cab) -> Reason | None:
    return reason(Why.NO_PARKING, train=cab.train) if TAIL_TRACK in cab.zones else None


@clause("LI Logistikparken.2", trams.PermitParking)
def nor_is_leave_given_for_it(act: trams.PermitParking, seen: SignallerView) -> Reason | None:
    under = (span.track for span in seen.trains[act.train].train.body(seen.now) if span.length > EPSILON)
    return reason(Why.NO_PARKING, train=act.train) if any(track.zone == TAIL_TRACK for track in under) else None


@clause("LI Logistikparken.2", shunting.PlanShunt)
def nor_is_it_shunted_there_to_stay(plan: shunting.PlanShunt, seen: SignallerView) -> Reason | None:
    """To draw in and change ends is no parking."""
    shown = seen.trains[plan.train]
    stays = not shown.working.leaves and shown.next_call is shown.working.trips[-1].calls[-1]
    in_the_tail = plan.until is not None and seen.layout.tracks[plan.until.track].zone == TAIL_TRACK
    return reason(Why.NO_PARKING, train=plan.train) if stays and in_the_tail else None
