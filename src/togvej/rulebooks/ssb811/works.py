"""Possessions at Brande, which are taken on both sides of the border at once (2.7 and 3.5)."""

from dataclasses import replace

from togvej.operations import sites, terms
from togvej.operations.acts import borders, possessions, teams
from togvej.operations.acts.base import Act, WorkAct, WorkMessage
from togvej.operations.approach import Entry
from togvej.operations.judge import clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Force, Procedure, Situation, Step, may, must
from togvej.operations.terms import CENTRE, Role
from togvej.operations.works import Possession, Stage, Work
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.assumed.tables import declining
from togvej.rulebooks.common.conditions import is_a
from togvej.rulebooks.common.gates import at_the_centre, gate, letting_go, not_done, tracks_held, whenever
from togvej.rulebooks.common.possessed import possession_of
from togvej.rulebooks.ssb811.station import BRANDE, ENTRY_SIGNALS, NEW, OLD
from togvej.units import EPSILON

AboutOne = WorkAct | WorkMessage


def _sides(work: Work) -> set[Role]:
    """At Brande."""
    return {Role(span.track.centre) for span in work.path if span.length > EPSILON and span.track.zone == BRANDE}


def _at_brande(seen: SignallerView) -> list[Possession]:
    return [one for one in seen.desk.all(Possession) if _sides(one)]


def _own(act: AboutOne, seen: SignallerView) -> Possession | None:
    return next((one for one in _at_brande(seen) if one.id == act.work), None)


def _on_the_line(seen: SignallerView) -> str | None:
    """A train that has left, or been given leave to leave, the station at either end."""
    for train in (one.number for one in seen.traffic.journeys if not one.stock.work_vehicle):
        at_an_end = seen.trains[train].at_platform and seen.front(train).track.zone != BRANDE
        if not at_an_end or any(claim.route.start for claim in seen.routes_ahead(train)):
            return train
    return None


def _is_not_allowed(seen: SignallerView, possession: Possession) -> Reason | None:
    purpose = possession.job.purpose if possession.job else "maintenance"
    if purpose not in ("repair", "preparation"):
        return reason(Why.WORK_NOT_ALLOWED, work=possession.id)
    train = _on_the_line(seen) if purpose == "preparation" else None
    return reason(Why.LINE_NOT_FREE, train=train) if train else None


@clause("SSB811 2.7", possessions.GrantPossession)
def only_repairs_and_preparations_close_the_track(act: AboutOne, seen: SignallerView) -> Reason | None:
    own = _own(act, seen)
    return _is_not_allowed(seen, own) if own else None


@gate("SSB811 2.7")
def the_line_stays_free_while_they_prepare(entry: Entry, seen: SignallerView) -> Reason | None:
    sets_out = (
        entry.route.destination in ENTRY_SIGNALS.values() and not seen.trains[entry.train].train.stock.work_vehicle
    )
    held = (one for one in _at_brande(seen) if one.in_force and one.job and one.job.purpose == "preparation")
    return next((reason(Why.STILL_NEEDED, site=one.id) for one in held if sets_out), None)


@clause("SSB811 2.7", teams.StartWork)
def work_waits_for_both_sides(act: AboutOne, seen: SignallerView) -> Reason | None:
    closed = {side for one in _at_brande(seen) if one.stage is Stage.ESTABLISHED for side in _sides(one)}
    return reason(Why.OTHER_SIDE_OPEN, work=act.work) if _own(act, seen) and closed != {OLD, NEW} else None


def _is_agreed(seen: SignallerView) -> bool:
    resumed = seen.desk.serial_of(borders.AgreeResumption, CENTRE)
    return any(seen.desk.serial_of(borders.AgreePossession, terms.work(one.id)) > resumed for one in _at_brande(seen))


def _unheld(seen: SignallerView, after: Act | None = None) -> list[tuple[Role, str | None]]:
    held = set(tracks_held(seen, BRANDE, after))
    tracks = dict.fromkeys((Role(span.track.centre), span.track.number) for span in seen.layout.zone(BRANDE))
    return [track for track in tracks if track not in held]


@clause("SSB811 3.5.1", possessions.GrantPossession)
def both_centres_agree_and_hold_the_whole_station(act: AboutOne, seen: SignallerView) -> Reason | None:
    own = _own(act, seen)
    if own is None:
        return None
    if len(_sides(own)) > 1:
        return reason(Why.ON_BOTH_SIDES, work=own.id)
    if act.role not in _sides(own):
        return reason(Why.OTHER_CENTRE, centre=min(_sides(own)))
    if not _is_agreed(seen):
        return not_done(borders.AgreePossession)
    return next(
        (reason(Why.TRACK_NOT_HELD, zone=BRANDE, track=number or "") for _, number in _unheld(seen) if number), None
    )


@clause("SSB811 3.5.2", possessions.ReportTrackFree, possessions.LiftPossession)
def work_has_ended_on_both_sides(act: AboutOne, seen: SignallerView) -> Reason | None:
    working = (one for one in _at_brande(seen) if one.job_stage == "working") if _own(act, seen) else ()
    return next((reason(Why.WORK_GOES_ON, work=one.id) for one in working), None)


@clause("SSB811 3.5.2", borders.AgreeResumption)
def both_are_lifted_before_traffic_is_agreed(_: Act, seen: SignallerView) -> Reason | None:
    return next((reason(Why.STILL_NEEDED, site=one.id) for one in _at_brande(seen) if one.in_force), None)


@clause("SSB811 3.5.2", borders.AllowRoutes)
def and_that_comes_before_the_signals(act: borders.AllowRoutes, seen: SignallerView) -> Reason | None:
    return not_done(borders.AgreeResumption) if _is_agreed(seen) and _unheld(seen, act) != _unheld(seen) else None


def _is_empty(seen: SignallerView) -> bool:
    sections = sites.sections_under(seen.layout.zone(BRANDE))
    there = (*seen.trains_in(sections), *seen.routed_into(sections))
    return all(seen.trains[train].train.stock.work_vehicle for train in there)


def _may_be_agreed(s: Situation) -> bool:
    own = possession_of(s)
    waits = own.stage is Stage.PLANNED and not _is_agreed(s.seen)
    return waits and not _is_not_allowed(s.seen, own) and _is_empty(s.seen)


def _holding(centre: Role) -> Step:
    def hinder(s: Situation) -> Act | None:
        wanted = _is_agreed(s.seen) and any(owner is centre for owner, _ in _unheld(s.seen))
        return borders.HinderRoutes(zone=BRANDE) if wanted else None

    return whenever("SSB811 3.5.1", Force.MUST, borders.HinderRoutes, hinder, each=at_the_centre, by=centre, takes=5)


ESTABLISH = Procedure(
    "SSB811 3.5.1",
    starts_on=(possessions.RequestPossession,),
    only_if=lambda s: is_a(Possession)(s) and _sides(possession_of(s)),
    steps=[
        declining("SSB811 2.7", _is_not_allowed),
        declining("SSB811 3.5.1", lambda _, own: len(_sides(own)) > 1),
        may("SSB811 3.5.1", borders.AgreePossession, again=True, when=_may_be_agreed, takes=30),
        _holding(OLD),
        _holding(NEW),
    ],
    until=lambda s: possession_of(s).stage is not Stage.PLANNED,
)


def _are_all_over(s: Situation) -> bool:
    """None that has been asked for is left."""
    asked = (
        one for one in _at_brande(s.seen) if s.seen.desk.serial_of(possessions.RequestPossession, terms.work(one.id))
    )
    return _is_agreed(s.seen) and all(one.stage is Stage.ENDED for one in asked)


RESUME = Procedure(
    "SSB811 3.5.2",
    starts_on=(possessions.LiftPossession, possessions.CancelPossession),
    only_if=_are_all_over,
    steps=[
        must(
            "SSB811 3.5.2",
            borders.AgreeResumption,
            each=at_the_centre,
            again=True,
            when=_are_all_over,
            by=OLD,
            takes=20,
        ),
        *(
            replace(letting_go("SSB811 3.5.2", lambda s: not _is_agreed(s.seen), by), each=at_the_centre)
            for by in (OLD, NEW)
        ),
    ],
    until=lambda s: not _are_all_over(s),
)
