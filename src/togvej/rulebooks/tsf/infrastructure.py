"""Repairs (22.4.8), trailed points (9.2.4), and resetting train detection (18.4)."""

from togvej.layout.graph import Station
from togvej.operations import terms
from togvej.operations.acts import (
    driver,
    others,
    restrictions,
    signaller,
    signals,
)
from togvej.operations.acts.base import Act
from togvej.operations.judge import cite, clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Procedure, Situation, may, must
from togvej.operations.terms import IN_THE_INFRASTRUCTURE, Sign, Subject
from togvej.operations.works import SpeedRestriction, Stage
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import all_clear, always, concerning, only_after, trains
from togvej.rulebooks.common.repairs import (
    ASSESSED_MARGIN,
    disturbed,
    known_empty,
    left_clamped,
    left_speed,
    needs_protection,
    only_a_section_known_to_be_empty_is_reset,
    work_that_lessens_safety_needs_leave,
    worth_asking,
)
from togvej.rulebooks.tsf.hindering import (
    is_only_waiting,
    is_protected,
    lifting,
    protected_before,
    protecting,
    signals_into,
    unprotected,
)
from togvej.units import EPSILON

AS_AT_ANY_REPAIR = [
    *cite("TSF 18.4", only_a_section_known_to_be_empty_is_reset),
    *cite("TSF 22.4.8", work_that_lessens_safety_needs_leave),
    protected_before("TSF 22.4.8", signaller.PermitRepair),
]

a_reset_on_site_needs_leave = only_after(
    "TSF 18.4.1", signals.ResetOnSite, signals.PermitReset, since=signals.ResetOnSite
)


def _shows_occupied(seen: SignallerView, site: Subject) -> bool:
    return site.kind == "place" and site.id not in seen.layout.roads and seen.is_disturbed(seen.section(site.id))


def _stations_around(seen: SignallerView, site: Subject) -> list[Station]:
    leading = signals_into(seen, [seen.section(site.id)])
    return list(dict.fromkeys(signal.station for signal in leading if signal.station))


@clause("TSF 18.4.1", signals.PermitReset, signals.ResetOnSite)
def the_section_is_empty_and_closed(
    act: signals.PermitReset | signals.ResetOnSite, seen: SignallerView
) -> Reason | None:
    site = seen.subjects_of(act)[0]
    if site.kind != "place":
        return reason(Why.NOT_KNOWN_EMPTY, section=site.id)
    if train := next(iter(seen.trains_in([seen.section(site.id)])), None):
        return reason(Why.AREA_OCCUPIED, train=train)
    if any(station not in seen.traffic.interlocking.signals.emergency for station in _stations_around(seen, site)):
        return reason(Why.OUT_OF_ORDER, act=signals.EngageEmergencyStop.name)
    return unprotected(seen, site)


@clause("TSF 18.4.1", others.ReportRepair)
def a_counter_is_mended_by_its_reset(act: others.ReportRepair, seen: SignallerView) -> Reason | None:
    unreset = _shows_occupied(seen, seen.subjects_of(act)[0])
    return reason(Why.OUT_OF_ORDER, act=signals.ResetOnSite.name) if unreset else None


def _restrictions_for(seen: SignallerView, site: Subject) -> list[SpeedRestriction]:
    return [one for one in seen.desk.all(SpeedRestriction) if one.site == site and one.stage is not Stage.ENDED]


@clause("TSF 7.3", others.ConfirmSafe)
def the_track_is_mended_or_restricted(word: others.ConfirmSafe, seen: SignallerView) -> Reason | None:
    site, serial = seen.subjects_of(word)[0], seen.desk.serial_of
    reported = max(
        serial(kind, site) for kind in (others.ReportOnSite, others.ReportIncident, driver.ReportObservation)
    )
    assessed = site in seen.desk.assessed_speeds
    sound = (
        any(one.in_force for one in _restrictions_for(seen, site))
        if assessed
        else serial(others.ReportRepair, site) > reported
    )
    unsafe = not IN_THE_INFRASTRUCTURE.isdisjoint(seen.desk.concerns.get(site, ())) and not sound
    return reason(Why.AREA_UNSAFE, site=site.id) if unsafe else None


def _is_to_be_reset(s: Situation) -> bool:
    return s.did(others.ReportOnSite) and _shows_occupied(s.seen, s.subject)


def _may_be_closed(s: Situation) -> bool:
    """A train that is in the section must be able to leave it."""
    return _is_to_be_reset(s) and not s.seen.trains_in([s.seen.section(s.subject.id)])


def _in_emergency(s: Situation) -> bool:
    return s.seen.layout.stations[s.id] in s.seen.traffic.interlocking.signals.emergency


def _restriction(s: Situation) -> Act:
    spot = s.seen.desk.spots.get(s.subject)
    where = {"at": spot} if spot else s.site
    return restrictions.RestrictSpeed(**where, speed=s.seen.desk.assessed_speeds[s.subject], margin=ASSESSED_MARGIN)


def _needs_a_restriction(s: Situation) -> bool:
    return s.subject in s.seen.desk.assessed_speeds and not _restrictions_for(s.seen, s.subject)


def _may_resume(s: Situation) -> bool:
    sound = not the_track_is_mended_or_restricted.check(others.ConfirmSafe(**s.site), s.seen)
    return bool(concerning(*IN_THE_INFRASTRUCTURE)(s)) and sound and not needs_protection(s)


REPAIR = Procedure(
    "TSF 22.4.8",
    starts_on=(others.CallTechnician,),
    steps=[
        may("TSF 22.4.8", others.ReportOnSite, takes=1200),
        *protecting("TSF 22.4.8", needs_protection),
        may("TSF 22.4.8", signaller.PermitRepair, when=lambda s: needs_protection(s) and is_protected(s), takes=15),
        *protecting("TSF 18.4.1", _may_be_closed),
        may(
            "TSF 18.4.1",
            signals.EngageEmergencyStop,
            each=lambda s: (
                [terms.station(one.id) for one in _stations_around(s.seen, s.subject)] if _may_be_closed(s) else []
            ),
            again=True,
            when=lambda s: not _in_emergency(s) and is_protected(s),
            takes=5,
        ),
        may("TSF 18.4.1", signals.PermitReset, when=_may_be_closed),
        may("TSF 18.4.1", signals.ResetOnSite, after=(signals.PermitReset,), takes=120),
        may(
            "TSF 18.4.1",
            signals.LiftEmergencyStop,
            each=lambda s: s.involved(signals.EngageEmergencyStop),
            again=True,
            when=lambda s: _in_emergency(s) and not _is_to_be_reset(s),
            takes=5,
        ),
        may("TSF 22.4.8", others.StartRepair, after=(others.ReportOnSite,), when=lambda s: not _is_to_be_reset(s)),
        must("TSF 8.9", others.ReportRepair, after=(others.StartRepair,), takes=480, within=3600),
        must(
            "TSF 7.3",
            others.CallTechnician,
            after=(others.ReportRepair,),
            when=lambda s: left_speed(s) or left_clamped(s),
            takes=180,
        ),
        *lifting("TSF 27.2.4", lambda s: not _is_to_be_reset(s)),
    ],
    until=lambda s: s.did(others.ReportRepair) and all_clear(s),
)

SEND_FOR_A_TECHNICIAN = Procedure(
    "TSF 22.4.8",
    starts_on=(signaller.InformMaintenance,),
    steps=[
        may("TSF 7.3", others.CallTechnician, takes=30),
        must("TSF 7.3", restrictions.RestrictSpeed, when=_needs_a_restriction, fill=_restriction, takes=60),
        may("TSF 7.3", others.ConfirmSafe, again=True, when=_may_resume, takes=20),
    ],
    until=lambda s: s.did(others.CallTechnician) and not concerning(*IN_THE_INFRASTRUCTURE)(s),
)

ALARM = Procedure(
    "TSF 22.4.8",
    starts_on=(Sign.POINTS_UNDETECTED, Sign.SIGNAL_DARK, Sign.LINK_LOST),
    # The book has the signaller send for technicians in some cases, and is silent on these.
    steps=[may("TSF 22.4.8", signaller.InformMaintenance, takes=20)],
    until=always,
)


def _past_the_signal(s: Situation) -> list[Subject]:
    """The trains that are on their way to the points, with no signal left to stop them."""
    seen, found = s.seen, []
    for hold in seen.traffic.interlocking.holds[seen.section(s.subject.id)] if seen.is_undetected(s.subject.id) else ():
        train, claim = hold.claim.train, hold.claim
        if train is None or hold.is_overlap or claim.cancelled or seen.trains[train.number].shunted:
            continue
        front, ordered = train.front(seen.now), seen.desk.time_of(signaller.OrderProceed, terms.train(train.number))
        # An order that was given since has taken the fault into account.
        is_let_in = ordered <= s.case.opened if claim.advisory else front > claim.origin + EPSILON
        if is_let_in and front < claim.origin + hold.use.enter + EPSILON:
            found.append(train.number)
    return trains(found)


def _stopped_for_them(s: Situation) -> list[Subject]:
    return [train for train in s.involved(signaller.OrderStop) if train.id in s.seen.desk.halted]


POINTS_FAIL_AHEAD = Procedure(
    "TSF 9.2",
    starts_on=(Sign.POINTS_UNDETECTED,),
    only_if=_past_the_signal,
    steps=[
        must(
            "TSF 9.2.6",
            signaller.OrderStop,
            each=_past_the_signal,
            again=True,
            when=lambda s: s.id not in s.seen.desk.halted,
            takes=4,
            within=AT_ONCE,
        ),
        may(
            "TSF 9.2.6",
            signaller.PermitOnward,
            each=_stopped_for_them,
            again=True,
            when=lambda s: s.seen.stands(s.id) and s.did(driver.StopTrain) and is_only_waiting(s),
            takes=20,
        ),
    ],
    until=lambda s: not (_past_the_signal(s) or _stopped_for_them(s)),
)

TRAILED_POINTS = Procedure(
    "TSF 9.2",
    starts_on=(Sign.POINTS_TRAILED,),
    steps=[
        must("TSF 9.2.4", driver.StopTrain, takes=1, within=AT_ONCE),
        must("TSF 9.2.4", driver.ReportObservation, takes=15, within=AT_ONCE),
    ],
    until=always,
)


def _was_swept_in_vain(s: Situation) -> bool:
    return disturbed(s) and s.seen.section(s.id) not in s.seen.traffic.interlocking.resetting


RESET = Procedure(
    "TSF 18.4",
    starts_on=(Sign.SECTION_DISTURBED,),
    steps=[
        must(
            "TSF 18.4",
            signaller.EstablishOccupancy,
            again=True,
            when=lambda s: (
                disturbed(s) and not (known_empty(s) or s.did(signaller.ResetAxleCounter)) and worth_asking(s)
            ),
            takes=45,
        ),
        must("TSF 18.4", signaller.ResetAxleCounter, when=lambda s: disturbed(s) and known_empty(s), takes=5),
        must("TSF 18.4", signaller.InformMaintenance, after=(signaller.ResetAxleCounter,), when=_was_swept_in_vain),
    ],
    until=lambda s: not disturbed(s),
)
