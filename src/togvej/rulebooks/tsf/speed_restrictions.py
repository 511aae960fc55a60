"""Temporary speed restrictions: their signs (11), the daily bulletin IH (19), and their place in ATP (31)."""

from math import inf

from togvej.layout.graph import Marker, Path
from togvej.layout.routes import Route
from togvej.operations import terms
from togvej.operations.acts import (
    bulletins,
    others,
    restrictions,
    signaller,
    signals,
)
from togvej.operations.acts.base import TrainMessage
from togvej.operations.judge import Clause, clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.footplate import has_it_in_writing
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Force, Procedure, Situation, Step, may, must
from togvej.operations.safety import Bound
from togvej.operations.terms import Sign, Subject
from togvej.operations.works import SpeedRestriction, Stage
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import is_a, may_move_into, only_after, restriction_of, trains, works
from togvej.rulebooks.common.orders import the_train_stands, way_of
from togvej.rulebooks.tsf.hindering import (
    signals_into,
    signals_named,
)
from togvej.rulebooks.tsf.signal_working import SETTING
from togvej.signalling import lineside
from togvej.units import EPSILON, KMH, figure

LEAST_IN_ATP = Bound("TSF 31", lineside.LOWEST_BY_BALISE)


def _is_on_main_track(restriction: SpeedRestriction) -> bool:
    return any(span.track.signalling == "lineside" for span in restriction.path)


def _is_too_low(restriction: SpeedRestriction) -> bool:
    return _is_on_main_track(restriction) and restriction.speed < LEAST_IN_ATP.value - EPSILON


def _is_unchecked(restriction: SpeedRestriction, path: Path) -> bool:
    in_atp = _is_on_main_track(restriction) and not _is_too_low(restriction)
    return in_atp and restriction.direction_of(path) not in restriction.checked


def _holds_it(seen: SignallerView, train: str, restriction: SpeedRestriction) -> bool:
    """As far as the signaller knows: a driver has the IH who has not said otherwise."""
    footplate, lacks = seen.trains[train].footplate, seen.desk.serial_of(bulletins.ReportNoBulletin, terms.train(train))
    return footplate is not None and (has_it_in_writing(footplate, restriction) or (restriction.listed and not lacks))


def unaware(seen: SignallerView, restriction: SpeedRestriction) -> list[str]:
    """Of one that the IH leaves out: the trains that are running, and have not signed for its correction."""
    running = (train.number for train in seen.traffic.journeys if seen.trains[train.number].next_call)
    return [] if restriction.listed else [train for train in running if not _holds_it(seen, train, restriction)]


def owed(seen: SignallerView, train: str, restriction: SpeedRestriction, path: Path) -> str | None:
    """The clause under which a driver must be told of a restriction before being signalled along a path."""
    if not (restriction.in_force and restriction.meets(path)):
        return None
    shown = seen.trains[train]
    asked_for = shown.footplate.checking.get(restriction.id) if shown.footplate else None
    if _is_unchecked(restriction, path) and not shown.cut_out and asked_for is not restriction.direction_of(path):
        return "TSF 31.3.2"
    if restriction.id in shown.train.told:
        return None
    if _is_too_low(restriction):
        return LEAST_IN_ATP.clause
    return None if _holds_it(seen, train, restriction) else "TSF 19.5.2"


def told_first(citation: str) -> Clause:
    def check(act: signaller.SetRoute | signaller.OrderProceed, seen: SignallerView) -> Reason | None:
        routes = way_of(act, seen) if isinstance(act, signaller.OrderProceed) else seen.routes_of(act)
        train = act.train or (seen.next_from(routes[0]) if routes else None)
        path = tuple(span for route in routes for span in route.path)
        for restriction in seen.desk.all(SpeedRestriction):
            if train and owed(seen, train, restriction, path) == citation:
                return reason(Why.SPEED_UNTOLD, train=train, limit=figure(restriction.speed / KMH))
        return None

    return Clause(citation, (*SETTING, signaller.OrderProceed), check)


TELLING = [told_first(citation) for citation in (LEAST_IN_ATP.clause, "TSF 31.3.2", "TSF 19.5.2")]


def _needs_each_driver_told(seen: SignallerView, restriction: SpeedRestriction, routes: list[Route]) -> bool:
    over_it = [route for route in routes if restriction.meets(route.path) and not lineside.lacks_line_block(route)]
    unchecked = any(_is_unchecked(restriction, route.path) for route in over_it)
    return bool(over_it) and (unchecked or _is_too_low(restriction) or bool(unaware(seen, restriction)))


def kept_manual_for(seen: SignallerView, signal: Marker) -> SpeedRestriction | None:
    announced = (one for one in seen.desk.all(SpeedRestriction) if _is_announced(seen, one))
    return next((one for one in announced if _needs_each_driver_told(seen, one, seen.layout.routes[signal])), None)


def _is_announced(seen: SignallerView, restriction: SpeedRestriction) -> bool:
    return restriction.stage is not Stage.ENDED and bool(
        seen.desk.serial_of(bulletins.AnnounceChange, terms.work(restriction.id))
    )


@clause("TSF 31.3.3", signals.SwitchToAutomatic)
def normal_signalling_waits_for_the_check(act: signals.SwitchToAutomatic, seen: SignallerView) -> Reason | None:
    kept = (kept_manual_for(seen, signal) for signal in signals_named(act, seen))
    return next((reason(Why.ATP_UNCHECKED, work=one.id) for one in kept if one), None)


@clause("TSF 31.3.4", bulletins.ReportAtpCheck)
def the_check_is_reported_once_it_is_made(report: bulletins.ReportAtpCheck, cab: Cab) -> Reason | None:
    return reason(Why.NOT_YET_PASSED, train=cab.train, work=report.work) if report.work in cab.yet_to_check else None


it_is_dictated_at_rest = clause("TSF 19.5.2", restrictions.TellSpeed, bulletins.AskAtpCheck)(the_train_stands)


@clause("TSF 19.5.2", bulletins.AcknowledgeCorrection)
def and_read_only_in_one(_: TrainMessage, cab: Cab) -> Reason | None:
    return None if cab.stands else reason(Why.NOT_STANDING, train=cab.train)


@clause("TSF 19.6", bulletins.LayRestriction)
def the_work_waits_until_it_is_made_known(act: bulletins.LayRestriction, seen: SignallerView) -> Reason | None:
    restriction = seen.desk.work(SpeedRestriction, act.work)
    return None if restriction.listed or restriction.corrected else reason(Why.NOT_LISTED, work=act.work)


THE_SIGNALLER_HEARS_FIRST = [
    only_after("TSF 31.3.1", kind, bulletins.AnnounceChange, since=bulletins.ReportChangeMade)
    for kind in (bulletins.LayRestriction, bulletins.TakeUpRestriction)
]


def is_made_known(s: Situation) -> bool:
    return restriction_of(s).listed or restriction_of(s).corrected


def _leading(s: Situation) -> list[Subject]:
    return [terms.signal(signal.id) for signal in signals_into(s.seen, restriction_of(s).sections)]


def _must_be_manual(s: Situation) -> bool:
    signal = s.seen.layout.markers[s.id]
    return _is_announced(s.seen, restriction_of(s)) and _needs_each_driver_told(
        s.seen, restriction_of(s), s.seen.layout.routes[signal]
    )


def _is_automatic(s: Situation) -> bool:
    return s.seen.traffic.interlocking.signals.is_automatic(s.seen.layout.markers[s.id])


def _is_worked_from_the_centre(s: Situation) -> bool:
    signals, station = s.seen.traffic.interlocking.signals, s.seen.layout.markers[s.id].station
    return station not in signals.unlinked and station not in signals.local


def _may_be_automatic(s: Situation) -> bool:
    signal = s.seen.layout.markers[s.id]
    is_free = not kept_manual_for(s.seen, signal) and not any(
        s.seen.way_kept_for(t.number) for t in s.seen.traffic.journeys
    )
    return signal in s.seen.traffic.interlocking.signals.manual and is_free


def _was_found_wrong(s: Situation) -> bool:
    report = s.seen.desk.latest(bulletins.ReportAtpCheck, s.subject)
    return bool(report and not report.supervised) and s.awaits(bulletins.ReportAtpCheck, bulletins.LayRestriction)


def is_to_be_laid(s: Situation) -> bool:
    return (restriction_of(s).stage is Stage.PLANNED and is_made_known(s)) or (
        restriction_of(s).in_force and _was_found_wrong(s)
    )


def is_to_be_taken_up(s: Situation) -> bool:
    restriction = restriction_of(s)
    if restriction.site:
        desk, site = s.seen.desk, restriction.site
        looked_at = restriction.by_technician or desk.is_newer(others.ReportRepair, restrictions.RestrictSpeed, site)
        return restriction.in_force and looked_at and site not in desk.assessed_speeds
    jobs = (work for work in s.seen.desk.works.values() if work.job and work.job.restriction == restriction.id)
    is_over = s.seen.now >= (restriction.end or inf)
    return restriction.in_force and is_over and all(work.job_stage != "working" for work in jobs)


def _change_is_announced(s: Situation) -> bool:
    return s.awaits(bulletins.AnnounceChange, bulletins.ReportChangeMade) and not _change_is_made(s)


def _change_is_made(s: Situation) -> bool:
    return max(map(s.serial, (bulletins.LayRestriction, bulletins.TakeUpRestriction))) > s.serial(
        bulletins.ReportChangeMade
    )


def _may_be_laid(s: Situation) -> bool:
    """Simulated staff wait for the trains that were signalled before anyone knew."""
    restriction = restriction_of(s)
    surprised = (
        train for train in may_move_into(s.seen, restriction.sections) if not _holds_it(s.seen, train, restriction)
    )
    leading = map(s.turned_to, _leading(s))
    beyond_reach = (not _is_worked_from_the_centre(at) and _is_automatic(at) and _must_be_manual(at) for at in leading)
    return _change_is_announced(s) and is_to_be_laid(s) and not any(surprised) and not any(beyond_reach)


def _waiting(s: Situation) -> list[Subject]:
    """The trains that stand where they are to be told: at the last signal before it."""
    seen, restriction = s.seen, restriction_of(s)
    coming = (
        (train for train in seen.heading_for(restriction.path) if seen.stands(train)) if restriction.in_force else ()
    )
    return trains([train for train in coming if _is_next(seen, train, restriction)])


def _is_next(seen: SignallerView, train: str, restriction: SpeedRestriction) -> bool:
    steps = seen.traffic.journeys[seen.trains[train].train].stand.steps
    ahead = [
        *(claim.route for claim in seen.routes_ahead(train)),
        *(step.move.whole for step in steps if step.move.whole),
    ]
    return any(restriction.meets(route.path) for route in ahead)


def _telling(citation: str, kind: type[restrictions.TellSpeed | bulletins.AskAtpCheck]) -> Step:
    def is_owed(s: Situation) -> bool:
        return owed(s.seen, s.id, restriction_of(s), s.seen.path_ahead(s.id)) == citation

    return must(
        citation, kind, each=_waiting, again=True, when=is_owed, fill=lambda s: kind(train=s.id, work=s.subject.id)
    )


def _checking(s: Situation) -> list[Subject]:
    """Those that have been asked, and have passed it."""
    seen, restriction = s.seen, restriction_of(s)
    asked = (
        t
        for t in seen.traffic.journeys
        if (footplate := seen.trains[t.number].footplate) and restriction.id in footplate.checking
    )
    return trains([t.number for t in asked if not restriction.meets((*t.body(seen.now), *seen.path_ahead(t.number)))])


def _yet_to_sign(s: Situation) -> list[Subject]:
    restriction = restriction_of(s)
    return trains(
        unaware(s.seen, restriction) if restriction.corrected and restriction.stage is not Stage.ENDED else []
    )


def _signing(force: Force) -> Step:
    """It is a duty only for a driver who is to pass the place."""
    return Step(
        "TSF 19.5.1",
        force,
        bulletins.AcknowledgeCorrection,
        each=_yet_to_sign,
        again=True,
        when=lambda s: s.cab.stands and restriction_of(s).meets(s.seen.path_ahead(s.id, inf)) is (force is Force.MUST),
        fill=lambda s: bulletins.AcknowledgeCorrection(train=s.id, work=s.subject.id),
        takes=5,
    )


RESTRICT = Procedure(
    "TSF 31.3",
    starts_on=(Sign.WORK_DUE, restrictions.RestrictSpeed, bulletins.AnnounceChange, bulletins.LayRestriction),
    only_if=is_a(SpeedRestriction),
    steps=[
        must("TSF 19.3", bulletins.ReportUnlisted, when=lambda s: restriction_of(s).planned and not is_made_known(s)),
        must("TSF 19.3", bulletins.IssueCorrection, after=(bulletins.ReportUnlisted,), takes=60),
        must("TSF 19.4", bulletins.IssueCorrection, when=lambda s: not restriction_of(s).planned, takes=60),
        _signing(Force.MUST),
        _signing(Force.MAY),
        may(
            "TSF 31.3.1",
            bulletins.AnnounceChange,
            again=True,
            when=lambda s: (
                (is_to_be_laid(s) or is_to_be_taken_up(s))
                and not s.awaits(bulletins.AnnounceChange, bulletins.ReportChangeMade)
                and not _change_is_made(s)
            ),
            takes=20,
        ),
        must(
            "TSF 31.3.2",
            signals.SwitchToManual,
            each=_leading,
            again=True,
            when=lambda s: _is_automatic(s) and _must_be_manual(s) and _is_worked_from_the_centre(s),
            takes=5,
        ),
        may("TSF 11.2.1", bulletins.LayRestriction, again=True, when=_may_be_laid, takes=180),
        may(
            "TSF 11.2.5",
            bulletins.TakeUpRestriction,
            when=lambda s: _change_is_announced(s) and is_to_be_taken_up(s),
            takes=120,
        ),
        must("TSF 31.3.1", bulletins.ReportChangeMade, again=True, when=_change_is_made),
        must("TSF 31.3.2", signaller.WriteLog, after=(bulletins.ReportChangeMade,)),
        _telling(LEAST_IN_ATP.clause, restrictions.TellSpeed),
        _telling("TSF 19.5.2", restrictions.TellSpeed),
        _telling("TSF 31.3.2", bulletins.AskAtpCheck),
        must(
            "TSF 31.3.4",
            bulletins.ReportAtpCheck,
            each=_checking,
            again=True,
            fill=lambda s: bulletins.ReportAtpCheck(train=s.id, work=s.subject.id),
        ),
        may(
            "TSF 31.3.3",
            signals.SwitchToAutomatic,
            each=lambda s: s.involved(signals.SwitchToManual),
            again=True,
            when=_may_be_automatic,
            takes=3,
        ),
    ],
    until=lambda s: restriction_of(s).stage is Stage.ENDED,
    wakes=lambda s: restriction_of(s).end,
)


def _undictated(s: Situation) -> list[Subject]:
    told = s.seen.trains[s.id].train.told
    listed = (one for one in s.seen.desk.all(SpeedRestriction) if one.listed or one.corrected)
    return works(one for one in listed if one.stage is not Stage.ENDED and one.id not in told)


WITHOUT_A_BULLETIN = Procedure(
    "TSF 19.2",
    starts_on=(Sign.NO_BULLETIN, bulletins.ReportNoBulletin),
    steps=[
        must("TSF 19.2", bulletins.ReportNoBulletin, takes=5),
        must(
            "TSF 19.2",
            restrictions.TellSpeed,
            after=(bulletins.ReportNoBulletin,),
            each=_undictated,
            again=True,
            when=lambda s: s.seen.stands(s.subject.id),
            fill=lambda s: restrictions.TellSpeed(train=s.subject.id, work=s.id),
            takes=5,
        ),
    ],
    until=lambda s: not _undictated(s),
)
