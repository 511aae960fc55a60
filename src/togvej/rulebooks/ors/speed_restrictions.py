"""The chapter Hastighedsnedsættelse."""

from collections.abc import Callable
from math import inf

from msgspec.structs import replace

from togvej.operations import terms
from togvej.operations.acts import others, restrictions, signaller
from togvej.operations.acts.base import Act, WorkAct, WorkMessage
from togvej.operations.judge import Clause, clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Condition, Procedure, Situation, Step, may, must, start
from togvej.operations.terms import Cap, Sign, Subject
from togvej.operations.works import SpeedRestriction, Stage
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import always, is_a, may_move_into, pending, restriction_of, sections_of, trains
from togvej.rulebooks.common.orders import way_of
from togvej.signalling.ici import GREEN_SPEED
from togvej.units import EPSILON, KMH, figure

AboutOne = WorkAct | WorkMessage

UNASSESSED_MARGIN = 200.0
"""ORS PS.369: metres on each side of the place, where no technician has reported it."""


def _of(act: AboutOne, seen: SignallerView) -> SpeedRestriction:
    return seen.desk.work(SpeedRestriction, act.work)


def _differs(restriction: SpeedRestriction, said: restrictions.Particulars | None) -> Reason | None:
    agrees = said and restriction.agrees_with(said.from_, said.until, said.speed)
    return None if agrees else reason(Why.DETAILS_DIFFER, work=restriction.id)


def _moving_in(restriction: SpeedRestriction, seen: SignallerView, above: float = 0) -> Reason | None:
    inside = (seen.trains[number].train for number in seen.trains_in(restriction.sections))
    moving = (
        t for t in inside if t.profile.state(seen.now)[1] > above + EPSILON and restriction.meets(t.body(seen.now))
    )
    return next((reason(Why.NOT_STANDING, train=train.number) for train in moving), None)


@clause("ORS PS.1575", restrictions.ActivateRestriction)
def a_planned_one_is_as_asked_and_trains_stand(act: AboutOne, seen: SignallerView) -> Reason | None:
    restriction, asked = _of(act, seen), seen.desk.latest(restrictions.RequestRestriction, terms.work(act.work))
    return (_differs(restriction, asked) or _moving_in(restriction, seen)) if restriction.planned else None


def _not_as_reported(restriction: SpeedRestriction, seen: SignallerView) -> Reason | None:
    """A report gives a place and, if it is a technician's, a speed."""
    if restriction.site is None:
        return None
    spot, speed = seen.desk.spots.get(restriction.site), seen.desk.assessed_speeds.get(restriction.site, inf)
    covered = spot is None or any(
        track.id == spot.track and lo <= spot.metres <= hi for track, _, lo, hi in restriction.path
    )
    agrees = covered and restriction.speed <= speed * KMH + EPSILON
    return None if agrees else reason(Why.DETAILS_DIFFER, work=restriction.id)


def answers_the_report(restriction: SpeedRestriction, seen: SignallerView) -> bool:
    """One that was made for an earlier defect in the same section may not."""
    outdated = restriction.by_technician and restriction.site not in seen.desk.assessed_speeds
    return not outdated and not _not_as_reported(restriction, seen)


@clause("ORS PS.371", restrictions.ActivateRestriction)
def an_unexpected_one_is_as_reported_and_trains_stand(act: AboutOne, seen: SignallerView) -> Reason | None:
    restriction = _of(act, seen)
    return None if restriction.planned else _not_as_reported(restriction, seen) or _moving_in(restriction, seen)


def shown_first(citation: str, *, planned: bool) -> Clause:
    def check(act: AboutOne, seen: SignallerView) -> Reason | None:
        restriction = _of(act, seen)
        return (
            reason(Why.NOT_IN_FORCE, work=act.work)
            if restriction.planned is planned and not restriction.in_force
            else None
        )

    return Clause(citation, (restrictions.ConfirmRestriction,), check)


it_is_on_the_screen_before_the_technician_hears = shown_first("ORS PS.1577", planned=True)
and_so_is_an_unexpected_one = shown_first("ORS PS.2462", planned=False)


@clause("ORS PS.369", restrictions.RestrictSpeed)
def without_a_technician_it_is_slow_and_wide(act: restrictions.RestrictSpeed, seen: SignallerView) -> Reason | None:
    site = seen.subjects_of(act)[1]
    assessed, reported = seen.desk.assessed_speeds.get(site), seen.desk.spots.get(site)
    limit = assessed * KMH if assessed else seen.rules.speed(Cap.UNEXPECTED_RESTRICTION, seen.now, seen.tracks_of(site))
    if act.speed * KMH > limit + EPSILON:
        return reason(Why.ABOVE_CAP, limit=figure(limit / KMH))
    off_centre = abs(act.at.metres - reported.metres) if act.at and reported and act.at.track == reported.track else 0
    narrow = not assessed and act.margin - off_centre < UNASSESSED_MARGIN - EPSILON
    return reason(Why.MARGIN_TOO_SMALL, metres=figure(UNASSESSED_MARGIN)) if narrow else None


@clause("ORS PS.2277", restrictions.RemoveRestriction)
def only_the_one_that_was_asked_for_is_removed(act: AboutOne, seen: SignallerView) -> Reason | None:
    restriction = _of(act, seen)
    return (
        None
        if restriction.wind
        else _differs(restriction, seen.desk.latest(restrictions.RequestRemoval, terms.work(act.work)))
    )


@clause("ORS PS.635", restrictions.RemoveRestriction)
def the_wind_has_dropped(act: AboutOne, seen: SignallerView) -> Reason | None:
    return reason(Why.STILL_BLOWING, work=act.work) if _of(act, seen).blowing else None


def _untold(restriction: SpeedRestriction, seen: SignallerView) -> list[str]:
    return [t for t in may_move_into(seen, restriction.sections) if restriction.id not in seen.trains[t].train.told]


@clause("ORS PS.629", restrictions.ConfirmSlowed)
def every_train_there_is_told_and_slow(act: AboutOne, seen: SignallerView) -> Reason | None:
    restriction = _of(act, seen)
    untold = (
        reason(Why.SPEED_UNTOLD, train=t, limit=figure(restriction.speed / KMH)) for t in _untold(restriction, seen)
    )
    return next(untold, None) or _moving_in(restriction, seen, restriction.speed)


def _outruns(seen: SignallerView, train: str) -> float | None:
    """The restriction on what is left of a train's written order, if that order allows more."""
    order, shown = seen.desk.latest(signaller.OrderProceed, terms.train(train)), seen.trains[train]
    if order is None or not shown.on_layout or not shown.on_order or shown.shunted:
        return None
    ahead = shown.train.way.path(shown.train.front(seen.now), seen.traffic.journeys[shown.train].reach)
    lowest = min((one.speed for one in seen.traffic.interlocking.restrictions_on(ahead).values()), default=inf)
    allowed = order.speed * KMH if order.speed else seen.rules.speed(Cap.ON_SIGHT, seen.now, [])
    return lowest if lowest < allowed - EPSILON else None


@clause("ORS PS.852", signaller.PermitOnward)
def an_order_that_is_too_fast_is_replaced(act: signaller.PermitOnward, seen: SignallerView) -> Reason | None:
    lowest = _outruns(seen, act.train)
    return reason(Why.ORDER_TOO_FAST, train=act.train, limit=figure(lowest / KMH)) if lowest else None


def _is_active(s: Situation) -> bool:
    return restriction_of(s).in_force


def _is_signed(s: Situation) -> bool:
    return restriction_of(s).speed < GREEN_SPEED - EPSILON


def _new_order(s: Situation) -> signaller.OrderProceed | None:
    order, lowest = s.latest(signaller.OrderProceed), _outruns(s.seen, s.id)
    return (
        replace(order, speed=round(lowest / KMH, 3), number=None, at=None, reverse=False) if order and lowest else None
    )


def _may_be_sent_on(s: Situation) -> bool:
    """The new order is not owed while a danger, or people on the track, keep the train where it is."""
    order = _new_order(s)
    return bool(order and not s.seen.concerns_in(sections_of(way_of(order, s.seen))))


TELL_A_TRAIN_ON_AN_ORDER = Procedure(
    "ORS PS.848",
    steps=[
        must(
            "ORS Def.241",
            signaller.OrderStop,
            when=lambda s: _new_order(s) and s.id not in s.seen.desk.halted,
            takes=5,
            within=AT_ONCE,
        ),
        must("ORS PS.851", restrictions.ReportStopped, when=lambda s: s.cab.stands and s.id in s.seen.desk.halted),
        must(
            "ORS PS.852",
            signaller.OrderProceed,
            after=(restrictions.ReportStopped,),
            when=_may_be_sent_on,
            fill=_new_order,
            takes=40,
        ),
    ],
    until=lambda s: not _new_order(s),
)


def _signing(assess: str, order: str, report: str) -> list[Step]:
    return [
        must(assess, restrictions.AssessBoards, takes=30),
        must(order, restrictions.OrderBoards, after=(restrictions.AssessBoards,), strict=True, takes=30),
        must(report, restrictions.ReportBoards, after=(restrictions.OrderBoards,), takes=600, within=3600),
    ]


PUT_UP_BOARDS = Procedure("ORS PS.2233", steps=_signing("ORS PS.2236", "ORS PS.2237", "ORS PS.2239"), until=always)
TAKE_DOWN_BOARDS = Procedure("ORS PS.2285", steps=_signing("ORS PS.2288", "ORS PS.2289", "ORS PS.2291"), until=always)


def _telling(citation: str, whom: Callable[[Situation], list[str]], when: Condition = always) -> Step:
    def fill(s: Situation) -> Act:
        return restrictions.TellSpeed(train=s.id, work=s.subject.id)

    return must(
        citation, restrictions.TellSpeed, each=lambda s: trains(whom(s)), again=True, when=when, fill=fill, takes=5
    )


def _once_active(citation: str) -> list[Step]:
    def unaware(s: Situation) -> list[str]:
        return [train for train in _untold(restriction_of(s), s.seen) if train in restriction_of(s).unaware]

    def on_orders(s: Situation) -> list[Subject]:
        return trains([train for train in s.seen.routed_into(restriction_of(s).sections) if _outruns(s.seen, train)])

    return [
        _telling(citation, unaware, _is_active),
        start(citation, TELL_A_TRAIN_ON_AN_ORDER, each=on_orders, when=_is_active),
        start("ORS PS.2236", PUT_UP_BOARDS, when=lambda s: _is_active(s) and _is_signed(s)),
    ]


def _others_remain(s: Situation) -> bool:
    return len(s.seen.traffic.interlocking.restrictions_on(restriction_of(s).path)) > 1


def _may_be_removed(s: Situation) -> bool:
    return _is_active(s) and not _differs(restriction_of(s), s.latest(restrictions.RequestRemoval))


REMOVE = Procedure(
    "ORS PS.2273",
    starts_on=(restrictions.RequestRemoval,),
    only_if=lambda s: not restriction_of(s).wind,
    steps=[
        must("ORS PS.2276", restrictions.RequestRemoval, when=_is_active, takes=20),
        must("ORS PS.2278", restrictions.ReviewRestrictions, after=(restrictions.RequestRemoval,), when=_is_active),
        must(
            "ORS PS.2281",
            restrictions.RemoveRestriction,
            after=(restrictions.ReviewRestrictions,),
            when=lambda s: _may_be_removed(s) and _others_remain(s),
        ),
        must(
            "ORS PS.2282",
            restrictions.RemoveRestriction,
            after=(restrictions.ReviewRestrictions,),
            when=lambda s: _may_be_removed(s) and not _others_remain(s),
        ),
        start("ORS PS.2279", TAKE_DOWN_BOARDS, after=(restrictions.RemoveRestriction,), when=_is_signed),
    ],
    until=lambda s: not _is_active(s),
)


def _is_no_longer_needed(s: Situation) -> bool:
    jobs = (work for work in s.seen.desk.works.values() if work.job and work.job.restriction == s.id)
    is_over = s.seen.now >= (restriction_of(s).end or inf)
    return _is_active(s) and is_over and all(work.job_stage != "working" for work in jobs)


def _is_asked_for(s: Situation) -> bool:
    waits = restriction_of(s).stage is Stage.PLANNED
    return waits and pending(s, restrictions.RequestRestriction, restrictions.DeclineRestriction)


def _is_as_planned(s: Situation) -> bool:
    return not _differs(restriction_of(s), s.latest(restrictions.RequestRestriction))


def _trains_stand(s: Situation) -> bool:
    return not _moving_in(restriction_of(s), s.seen)


ACTIVATE = Procedure(
    "ORS PS.1571",
    starts_on=(Sign.WORK_DUE, restrictions.RequestRestriction),
    only_if=lambda s: (
        is_a(SpeedRestriction)(s) and restriction_of(s).stage is Stage.PLANNED and restriction_of(s).planned
    ),
    steps=[
        must("ORS PS.1574", restrictions.RequestRestriction, takes=20),
        must(
            "ORS PS.1575",
            restrictions.DeclineRestriction,
            again=True,
            when=lambda s: _is_asked_for(s) and not _is_as_planned(s),
        ),
        must(
            "ORS PS.1575",
            restrictions.ActivateRestriction,
            unless=(restrictions.DeclineRestriction,),
            when=lambda s: _is_asked_for(s) and _is_as_planned(s) and _trains_stand(s),
        ),
        must(
            "ORS PS.1577", restrictions.ConfirmRestriction, after=(restrictions.ActivateRestriction,), when=_is_active
        ),
        *_once_active("ORS Def.79"),
        start("ORS PS.2276", REMOVE, when=_is_no_longer_needed),
    ],
    until=lambda s: restriction_of(s).stage is Stage.ENDED or (_is_active(s) and restriction_of(s).end is None),
    wakes=lambda s: restriction_of(s).end,
)


def _unattended_site(s: Situation) -> list[Subject]:
    site, serial = restriction_of(s).site, s.seen.desk.serial_of
    return [site] if site and serial(others.CallTechnician, site) <= serial(others.ReportRepair, site) else []


def _is_as_reported(s: Situation) -> bool:
    return not _not_as_reported(restriction_of(s), s.seen)


UNEXPECTED = Procedure(
    "ORS PS.365",
    starts_on=(restrictions.RestrictSpeed,),
    steps=[
        must("ORS PS.368", restrictions.ReportRestriction, takes=15),
        must(
            "ORS PS.371",
            restrictions.ActivateRestriction,
            after=(restrictions.ReportRestriction,),
            unless=(restrictions.DeclineRestriction,),
            when=lambda s: _is_as_reported(s) and _trains_stand(s) and not s.did(restrictions.DeclineRestriction),
        ),
        must(
            "ORS PS.371",
            restrictions.DeclineRestriction,
            after=(restrictions.ReportRestriction,),
            when=lambda s: restriction_of(s).stage is Stage.PLANNED and not _is_as_reported(s),
        ),
        must(
            "ORS PS.2462",
            restrictions.ConfirmRestriction,
            after=(restrictions.ActivateRestriction,),
            when=lambda s: _is_active(s) and restriction_of(s).by_technician,
        ),
        *_once_active("ORS Def.241"),
        must(
            "ORS PS.373",
            others.CallTechnician,
            after=(restrictions.ActivateRestriction,),
            each=_unattended_site,
            takes=180,
        ),
    ],
    until=lambda s: s.did(restrictions.ActivateRestriction, restrictions.DeclineRestriction),
)


def _needs_it(s: Situation) -> bool:
    return restriction_of(s).blowing and not _is_active(s)


def _all_are_slow(s: Situation) -> bool:
    return not every_train_there_is_told_and_slow.check(restrictions.ConfirmSlowed(work=s.subject.id), s.seen)


HIGH_WIND = Procedure(
    "ORS PS.624",
    starts_on=(Sign.HIGH_WIND,),
    steps=[
        must("ORS PS.2399", restrictions.ReportWind, when=_needs_it, takes=15),
        _telling(
            "ORS PS.629",
            lambda s: _untold(restriction_of(s), s.seen),
            lambda s: _needs_it(s) and s.did(restrictions.ReportWind),
        ),
        must(
            "ORS PS.629",
            restrictions.ConfirmSlowed,
            after=(restrictions.ReportWind,),
            when=lambda s: _needs_it(s) and _all_are_slow(s),
            takes=5,
        ),
        may(
            "ORS PS.2403",
            restrictions.ActivateWindRestriction,
            after=(restrictions.ConfirmSlowed,),
            strict=True,
            when=_needs_it,
            takes=5,
        ),
        must("ORS PS.629", signaller.InformCoordination, after=(restrictions.ActivateWindRestriction,)),
        *_once_active("ORS Def.79"),
    ],
    until=lambda s: not _needs_it(s),
)

WIND_HAS_DROPPED = Procedure(
    "ORS PS.632",
    starts_on=(Sign.WIND_DROPPED,),
    steps=[
        may(
            "ORS PS.635",
            restrictions.RemoveRestriction,
            when=lambda s: _is_active(s) and not restriction_of(s).blowing,
            takes=60,
        ),
        must("ORS PS.635", restrictions.ReportWindOver, after=(restrictions.RemoveRestriction,)),
        must("ORS PS.636", signaller.InformCoordination, after=(restrictions.ReportWindOver,)),
        start("ORS PS.2279", TAKE_DOWN_BOARDS, after=(restrictions.RemoveRestriction,), when=_is_signed),
    ],
    until=lambda s: not _is_active(s) or restriction_of(s).blowing,
)
