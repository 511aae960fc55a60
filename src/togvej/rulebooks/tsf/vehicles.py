"""Start-up, faults on a vehicle (2.1.16, 10.1 and 32), and a failed vehicle with its help (27.3 to 27.5)."""

from collections.abc import Callable

from togvej.operations import terms
from togvej.operations.acts import (
    driver,
    others,
    signaller,
    trams,
)
from togvej.operations.acts.base import Act
from togvej.operations.judge import Clause, cite, clause
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Condition, Force, Procedure, Situation, Step, may, must, option, start
from togvej.operations.terms import Finding, Restraint, Sign
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import all_clear, always, found
from togvej.rulebooks.common.driving import stays_for
from togvej.rulebooks.common.mishaps import (
    an_assisting_driver_is_told_first,
    assigning,
    assistants,
    examining,
    failed_part,
    help_is_kept_away,
    needs_help,
    reporting,
    telling,
)
from togvej.rulebooks.common.orders import others_on_the_way
from togvej.rulebooks.tsf.passage import is_in_the_street
from togvej.rulebooks.tsf.passage_steps import PASS_A_SIGNAL, needs_order


def stays_while(citation: str, why: Why, holds: Callable[[Cab], object]) -> Clause:
    return Clause(citation, (driver.DriveOn,), lambda _, cab: reason(why, train=cab.train) if holds(cab) else None)


def _is_unready(cab: Cab, *faults: str) -> bool:
    return Restraint.NOT_READY in cab.restraints and not cab.faults.isdisjoint(faults)


STAYING = [
    stays_while("TSF 2.1.15", Why.ATP_FAILED, lambda cab: _is_unready(cab, "onboard")),
    stays_while("TSF 10.1", Why.NOT_READY, lambda cab: _is_unready(cab, "lights", "headlight")),
    stays_while("TSF 32.1", Why.NOT_READY, lambda cab: Restraint.NOT_READY in cab.restraints and cab.ready is None),
    stays_while("TSF 2.1.16", Why.DEFECTIVE, lambda cab: "dead_man" in cab.faults),
    stays_while("TSF 32.2.2", Why.EMERGENCY_BRAKE, lambda cab: cab.emergency_brake),
    stays_for("TSF 27.3.2", Why.AWAITS_WORD, Restraint.FAILED),
    *cite("TSF 27.4", an_assisting_driver_is_told_first),
]


def cut_out_by_agreement(citation: str, *, street: bool) -> list[Clause]:
    def by_the_driver(_: driver.CutOut, cab: Cab) -> Reason | None:
        return reason(Why.NO_LEAVE) if cab.on_sight is street and not cab.may_cut_out else None

    def by_the_signaller(act: signaller.PermitCutOut, seen: SignallerView) -> Reason | None:
        report = seen.desk.latest(driver.ReportFinding, terms.train(act.train))
        needless = is_in_the_street(seen, act.train) is street and not (report and report.finding is Finding.CUT_OUT)
        return reason(Why.OUT_OF_ORDER, act=driver.ReportFinding.name) if needless else None

    return [
        Clause(citation, (driver.CutOut,), by_the_driver),
        Clause(citation, (signaller.PermitCutOut,), by_the_signaller),
    ]


CUTTING_OUT = [*cut_out_by_agreement("TSF 32.4", street=False), *cut_out_by_agreement("TSF 32.5", street=True)]


@clause("TSF 32.2.2", signaller.ReleaseBrake)
def the_cause_is_known_and_the_track_free(act: signaller.ReleaseBrake, seen: SignallerView) -> Reason | None:
    subject = terms.train(act.train)
    if not seen.desk.is_newer(driver.ReportBrake, signaller.ReleaseBrake, subject):
        return reason(Why.OUT_OF_ORDER, act=driver.ReportBrake.name)
    front = seen.front(act.train)
    in_a_block = front.track.signalling == "lineside" and not seen.layout.marker_at(front)
    for route in seen.layout.routes_from(front)[:1] if in_a_block and act.train not in seen.desk.assistants else ():
        coming = (given.train for given in seen.permissions_on(route, act.train) if given.opposing)
        if other := next((train for train in coming if not seen.stands(train)), None):
            return reason(Why.AREA_AUTHORISED, train=other)
    return None


@clause("TSF 27.3.2", signaller.PermitOnward)
def help_that_is_on_its_way_is_waited_for(act: signaller.PermitOnward, seen: SignallerView) -> Reason | None:
    helping = (train for train, failed in seen.desk.assistants.items() if failed == act.train)
    near = (train for train in helping if seen.trains[train].on_order or seen.has_drawn_up(train))
    return next((reason(Why.ORDER_IN_FORCE, train=train) for train in near), None)


@clause("TSF 27.4.1", signaller.OrderProceed)
def the_assistant_is_told_that_the_track_is_occupied(
    order: signaller.OrderProceed, seen: SignallerView
) -> Reason | None:
    failed = seen.desk.assistants.get(order.train)
    untold = failed in others_on_the_way(order, seen) and not order.occupied
    return reason(Why.AREA_OCCUPIED, train=failed or "") if untold else None


@clause("TSF 27.4.2", signaller.UnblockArea)
def the_track_stays_closed_until_both_are_in(act: signaller.UnblockArea, seen: SignallerView) -> Reason | None:
    footplate = seen.trains[act.train].footplate if act.train and not act.way else None
    under_it = not seen.is_blocked(terms.train(act.train or ""))
    return reason(Why.STILL_NEEDED, site=act.train or "") if footplate and footplate.towed and under_it else None


@clause("TSF 27.3.2", signaller.UnblockArea)
def and_while_a_failed_one_stands_there(act: signaller.UnblockArea, seen: SignallerView) -> Reason | None:
    train = terms.train(act.train or "")
    under_it = not act.way and seen.is_blocked(train, "entry") and not seen.is_blocked(train)
    return reason(Why.STILL_FAILED, train=train.id) if under_it and train.id in seen.desk.failed else None


def _withdrawing(
    citation: str, force: Force, *, after: type[Act], when: Condition = always, after_trip: bool = False
) -> Step:
    def fill(s: Situation) -> Act:
        return trams.TakeOutOfService(train=s.id, after_trip=after_trip)

    def is_due(s: Situation) -> object:
        return when(s) and not (at_once and _is_to_be_withdrawn(s))

    # Such a duty is not met by a withdrawal after the trip.
    at_once = force is Force.MUST and not after_trip
    return Step(citation, force, trams.TakeOutOfService, after=(after,), when=is_due, fill=fill, again=at_once)


def _is_in(s: Situation) -> bool:
    at_its_end = s.cab.ready is False or (s.cab.at_platform and Restraint.FAILED in s.cab.restraints)
    return s.cab.stands and at_its_end and all_clear(s) and "fire" not in s.cab.faults


def _is_towed(s: Situation) -> bool:
    footplate = s.seen.trains[s.id].footplate
    return bool(footplate and footplate.towed)


def _is_to_be_withdrawn(s: Situation) -> bool:
    footplate = s.seen.trains[s.id].footplate
    return bool(footplate and footplate.ends_at_next_station == "withdrawn")


WITHDRAW = Procedure(
    "TSF 27.3",
    starts_on=(trams.TakeOutOfService,),
    only_if=_is_to_be_withdrawn,
    steps=[
        must("TSF 27.4.2", trams.ReportArrivedWhole, when=lambda s: _is_towed(s) and _is_in(s), takes=90),
        may("TSF 27.3.2", trams.ReportArrivedWhole, when=lambda s: not _is_towed(s) and _is_in(s), takes=90),
    ],
    until=lambda s: not _is_to_be_withdrawn(s),
)

START_UP = Procedure(
    "TSF 32.1",
    starts_on=(Sign.TRAIN_TAKEN_OVER,),
    steps=[
        must("TSF 32.1", driver.PrepareTrain, takes=60),
        _withdrawing("TSF 2.1.15", Force.MUST, after=driver.PrepareTrain, when=lambda s: s.cab.ready is False),
    ],
    until=lambda s: s.cab.ready is not None,
)

COUPLE_OR_SPLIT = Procedure(
    "TSF 1.5",
    starts_on=(Sign.COUPLING_AHEAD, Sign.DUE_TO_SPLIT),
    steps=[
        may(
            "TSF 1.5",
            driver.Couple,
            when=lambda s: Restraint.COUPLING in s.cab.restraints and s.cab.may_couple,
            takes=60,
        ),
        may("TSF 1.5", driver.Split, when=lambda s: Restraint.SPLITTING in s.cab.restraints, takes=60),
    ],
    until=lambda s: s.cab.restraints.isdisjoint((Restraint.COUPLING, Restraint.SPLITTING)),
)


def _has(*faults: str) -> Condition:
    return lambda s: not s.cab.faults.isdisjoint(faults)


HORN_BELL_OR_LIGHTS = Procedure(
    "TSF 10.1",
    starts_on=(Sign.SIGNAL_FAULT,),
    steps=[
        must("TSF 10.1", driver.ReportSignalFault, when=_has("lights", "headlight"), takes=20),
        must("TSF 10.1", signaller.WriteLog, after=(driver.ReportSignalFault,), when=failed_part("lights")),
        may("TSF 2.1.16", driver.ReportSignalFault, when=_has("horn", "bell"), takes=20),
        _withdrawing(
            "TSF 2.1.16",
            Force.MUST,
            after=driver.ReportSignalFault,
            when=lambda s: failed_part("horn")(s) or failed_part("bell")(s),
            after_trip=True,
        ),
    ],
    until=always,
)

DEAD_MAN = Procedure(
    "TSF 2.1.16",
    starts_on=(Sign.DEAD_MAN_FAULT,),
    steps=[
        reporting("TSF 2.1.16"),
        must("TSF 2.1.16", trams.TakeSecondPerson, after=(driver.ReportFault,), when=_has("dead_man"), takes=120),
        _withdrawing("TSF 2.1.16", Force.MAY, after=trams.TakeSecondPerson),
    ],
    until=lambda s: not _has("dead_man")(s),
)

DISPLAY = Procedure(
    "TSF 32.2",
    starts_on=(Sign.DISPLAY_FAULT,),
    steps=[
        must("TSF 32.2", driver.ReportFault, takes=20),
        _withdrawing("TSF 32.2.1", Force.MUST, after=driver.ReportFault),
    ],
    until=always,
)


def _is_closed(s: Situation) -> bool:
    return s.seen.is_blocked(s.subject, "entry")


def _send_help(s: Situation) -> Act | None:
    chosen = assigning(s)
    return (
        trams.SendAssistance(train=s.id, assistant=chosen.assistant)
        if isinstance(chosen, others.AssignAssistance)
        else None
    )


def _needs_a_fitter(s: Situation) -> bool:
    unaided = needs_help(s) and help_is_kept_away(s)
    report = s.latest(driver.ReportFinding)
    return unaided or bool(report and report.finding is Finding.DEFECTIVE)


def _is_mended(s: Situation) -> bool:
    return s.id not in s.seen.desk.failed and not _is_towed(s) and all_clear(s)


def _closing(after: type[Act], has_failed: Condition) -> Step:
    return must(
        "TSF 27.3.2",
        signaller.BlockArea,
        again=True,
        after=(after,),
        when=lambda s: has_failed(s) and not (_is_closed(s) or _is_towed(s) or s.seen.is_blocked(s.subject)),
        fill=lambda s: signaller.BlockArea(train=s.id, lets_out=True),
    )


FAILED = Procedure(
    "TSF 27.3",
    steps=[
        must("TSF 27.3.2", driver.RequestAssistance, takes=20),
        _closing(driver.RequestAssistance, lambda s: s.id in s.seen.desk.failed),
        may(
            "TSF 27.3.2",
            trams.SendAssistance,
            after=(driver.RequestAssistance,),
            when=lambda s: needs_help(s) and not s.did(trams.SendFitter),
            fill=_send_help,
            takes=60,
        ),
        may("TSF 27.3.2", trams.SendFitter, after=(driver.RequestAssistance,), when=_needs_a_fitter, takes=30),
        must("TSF 27.4", signaller.TellAssistant, each=assistants, takes=20),
        start(
            "TSF 27.4.1",
            PASS_A_SIGNAL,
            each=assistants,
            after=(signaller.TellAssistant,),
            again=True,
            when=lambda s: needs_order(s.seen, s.id),
        ),
        must("TSF 27.5", driver.Couple, each=assistants, when=lambda s: s.cab.may_couple, takes=240),
        may("TSF 27.3.2", signaller.UnblockArea, again=True, when=lambda s: _is_mended(s) and _is_closed(s)),
        may("TSF 27.3.2", signaller.PermitOnward, when=lambda s: _is_mended(s) and s.id in s.seen.desk.halted),
        option("TSF 27.3.2", trams.DeclareFailed),
    ],
    until=lambda s: s.id not in s.seen.desk.failed,
)


def _is_held_where_it_is(s: Situation) -> bool:
    return s.id in s.seen.desk.halted and not _is_to_be_withdrawn(s)


DECLARED = Procedure(
    "TSF 27.3",
    starts_on=(trams.DeclareFailed,),
    only_if=lambda s: s.id not in s.seen.desk.failed,
    steps=[
        _closing(trams.DeclareFailed, lambda s: _is_held_where_it_is(s) and s.seen.stands(s.id)),
        must(
            "TSF 27.3.2",
            trams.SendFitter,
            when=lambda s: _is_held_where_it_is(s) and not s.did(trams.SendAssistance),
            unless=(trams.SendAssistance, trams.TakeOutOfService),
            takes=30,
        ),
        may("TSF 27.3.2", signaller.PermitOnward, after=(trams.SendFitter,), when=_is_held_where_it_is, takes=1800),
        may(
            "TSF 27.3.2",
            signaller.UnblockArea,
            again=True,
            when=lambda s: _is_closed(s) and not _is_held_where_it_is(s),
        ),
    ],
    until=lambda s: not _is_held_where_it_is(s),
)

TOW = Procedure(
    "TSF 27.4",
    starts_on=(Sign.ASSISTANT_COUPLED,),
    steps=[
        must("TSF 27.4.2", trams.ReportReadyToTow, takes=120),
        _withdrawing("TSF 27.5", Force.MUST, after=trams.ReportReadyToTow),
        may(
            "TSF 27.4.2",
            signaller.PermitOnward,
            after=(trams.ReportReadyToTow, trams.TakeOutOfService),
            strict=True,
            when=all_clear,
        ),
    ],
    until=lambda s: s.did(signaller.PermitOnward),
)


def looking_into_it(citation: str) -> list[Step]:
    return [
        reporting(citation),
        must(
            "TSF 28.7.1",
            trams.HoldPassengers,
            after=(driver.ReportFault,),
            when=lambda s: not s.cab.at_platform,
            takes=15,
        ),
        examining("TSF 27.3.1"),
        telling("TSF 27.3.1"),
        _withdrawing(
            "TSF 2.1.16",
            Force.MAY,
            after=driver.ReportFinding,
            when=lambda s: found(Finding.LIMITED)(s) and not _is_towed(s),
        ),
        start("TSF 27.3.2", FAILED, after=(driver.ReportFinding,), when=found(Finding.IMMOBILE, Finding.DEFECTIVE)),
    ]


def _is_over(s: Situation) -> bool:
    return s.did(driver.ReportFault) and s.id not in s.seen.desk.failed


UNINTENDED_STOP = Procedure(
    "TSF 27.3", starts_on=(Sign.TRAIN_FAULT, Sign.PASSENGER_ALARM), steps=looking_into_it("TSF 27.3.1"), until=_is_over
)


def _cutting_out(citation: str, *, street: bool) -> list[Step]:
    def is_wanted(s: Situation) -> bool:
        return bool(found(Finding.CUT_OUT)(s)) and is_in_the_street(s.seen, s.id) is street

    return [
        may(citation, signaller.PermitCutOut, when=is_wanted, takes=20),
        may(citation, driver.CutOut, after=(signaller.PermitCutOut,), when=is_wanted, takes=20),
    ]


ATP_FAULT = Procedure(
    "TSF 32.2",
    starts_on=(Sign.ONBOARD_FAULT,),
    steps=[
        *looking_into_it("TSF 32.2"),
        *_cutting_out("TSF 32.4", street=False),
        *_cutting_out("TSF 32.5", street=True),
        # How it may go on stands in an instruction that we lack.
        _withdrawing("TSF 32.4", Force.MAY, after=driver.CutOut, when=lambda s: not is_in_the_street(s.seen, s.id)),
    ],
    until=_is_over,
)

AT_THE_BOUNDARY = Procedure(
    "TSF 32.5",
    starts_on=(Sign.ATP_NEEDED,),
    steps=[
        may("TSF 32.5", driver.RequestAuthority, when=_has("onboard")),
        may("TSF 32.5", trams.SendFitter, after=(driver.RequestAuthority,), when=_has("onboard")),
        must("TSF 32.5", trams.CutIn, when=lambda s: not _has("onboard")(s), takes=60),
    ],
    until=lambda s: not s.seen.trains[s.id].cut_out,
)


def _may_release(s: Situation) -> bool:
    return s.seen.trains[s.id].emergency_brake and all_clear(s) and s.id not in s.seen.desk.failed


ATP_BRAKE = Procedure(
    "TSF 32.2.2",
    starts_on=(Sign.EMERGENCY_BRAKE,),
    steps=[
        must(
            "TSF 32.2.2",
            driver.ReportBrake,
            again=True,
            when=lambda s: s.cab.emergency_brake and not s.awaits(driver.ReportBrake, signaller.ReleaseBrake),
            takes=15,
        ),
        may("TSF 32.2.2", signaller.ReleaseBrake, after=(driver.ReportBrake,), when=_may_release, takes=30),
        must("TSF 32.2.2", signaller.FileIncident, after=(driver.ReportBrake,), takes=30, within=1800),
    ],
    until=lambda s: not s.seen.trains[s.id].emergency_brake,
)
