"""Faults on a train, and getting it moving again by itself or with help."""

from togvej.operations.acts import driver, others, signaller
from togvej.operations.acts.base import Act
from togvej.operations.judge import cite
from togvej.operations.procedures import AT_ONCE, Condition, Force, Procedure, Situation, Step, may, must, option, start
from togvej.operations.terms import Cap, Finding, Sign
from togvej.rulebooks.common.conditions import always, finding, found, trains
from togvej.rulebooks.common.mishaps import (
    an_assisting_driver_is_told_first,
    assigning,
    assistants,
    examining,
    failed_part,
    fit_to_run,
    help_is_kept_away,
    needs_help,
    reporting,
    telling,
)
from togvej.rulebooks.ors.definitions import a_stop_order_stays_until_all_is_safe, neighbours
from togvej.rulebooks.ors.end_points import PASS_END_POINT, answering, needs_order
from togvej.rulebooks.ors.formations import MOVE_DEFECTIVE_STOCK

_ORDERS = (signaller.OrderProceed, signaller.OrderStay)


the_assistant_knows = cite("ORS Def.488", an_assisting_driver_is_told_first)


def _marked(s: Situation) -> bool:
    return s.seen.trains[s.id].marked


def _may_go(s: Situation) -> bool:
    return not a_stop_order_stays_until_all_is_safe.check(signaller.UnmarkFailed(train=s.id), s.seen)


def marking(citation: str, report: type[Act], *, only: Condition = always, force: Force = Force.MUST) -> Step:
    """A written order holds or moves the train as surely as the mark would, and so stands in for it."""

    def wanted(s: Situation) -> bool:
        return (
            s.id in s.seen.desk.failed and s.seen.stands(s.id) and not (s.did(*_ORDERS) or _marked(s) or fit_to_run(s))
        )

    return Step(
        citation, force, signaller.MarkFailed, after=(report,), unless=_ORDERS, when=lambda s: wanted(s) and only(s)
    )


def unmarking(cured: str, limited: str, *, only: Condition = always) -> list[Step]:
    def when(result: Finding) -> Condition:
        return lambda s: finding(s) is result and _marked(s) and only(s) and _may_go(s)

    return [
        must(cured, signaller.UnmarkFailed, again=True, when=when(Finding.CURED)),
        must(limited, signaller.UnmarkFailed, again=True, when=when(Finding.LIMITED)),
    ]


def _needs_a_train_sent(s: Situation) -> bool:
    """Another is chosen if the first cannot get there."""
    unanswered = s.awaits(signaller.InformCoordination, others.AssignAssistance)
    return needs_help(s) and (unanswered or help_is_kept_away(s))


ASSIST = Procedure(
    "ORS PS.588",
    steps=[
        must("ORS PS.591", driver.RequestAssistance, takes=20),
        must("ORS PS.592", signaller.InformCoordination, after=(driver.RequestAssistance,), takes=20),
        may(
            "ORS PS.592",
            others.AssignAssistance,
            after=(signaller.InformCoordination,),
            again=True,
            when=_needs_a_train_sent,
            fill=assigning,
            takes=60,
        ),
        must("ORS Def.488", signaller.TellAssistant, each=assistants, takes=20),
        must("ORS PS.594", signaller.WarnDriver, after=(others.AssignAssistance,), takes=15),
        start(
            "ORS PS.594",
            PASS_END_POINT,
            each=assistants,
            after=(signaller.TellAssistant, signaller.WarnDriver),
            again=True,
            when=needs_order,
        ),
        must("ORS PS.595", driver.Couple, each=assistants, when=lambda s: s.cab.may_couple, takes=90),
    ],
    until=lambda s: not needs_help(s),
)


def _unable(immobile: str) -> list[Step]:
    return [
        start(immobile, ASSIST, after=(driver.ReportFinding,), when=found(Finding.IMMOBILE)),
        start("ORS Def.225", MOVE_DEFECTIVE_STOCK, after=(driver.ReportFinding,), when=found(Finding.DEFECTIVE)),
    ]


def _is_over(s: Situation) -> bool:
    return (fit_to_run(s) or (s.did(driver.ReportFault) and s.id not in s.seen.desk.failed)) and not _marked(s)


PASSENGER_ALARM = Procedure(
    "ORS PS.598",
    starts_on=(Sign.PASSENGER_ALARM,),
    steps=[
        reporting("ORS PS.601"),
        marking("ORS PS.603", driver.ReportFault),
        examining("ORS PS.601"),
        telling("ORS PS.604"),
        *unmarking("ORS PS.605", "ORS PS.606"),
        *_unable("ORS PS.607"),
    ],
    until=_is_over,
)

TRAIN_FAULT = Procedure(
    "ORS PS.415",
    starts_on=(Sign.TRAIN_FAULT,),
    steps=[
        reporting("ORS PS.419"),
        marking("ORS PS.421", driver.ReportFault),
        examining("ORS PS.422"),
        telling("ORS PS.422"),
        must("ORS PS.423", signaller.OrderStay, after=(driver.RequestBrakeRelease,), takes=30),
        must(
            "ORS PS.423", signaller.UnmarkFailed, after=(driver.RequestBrakeRelease, signaller.OrderStay), when=_marked
        ),
        option("ORS PS.422", driver.RequestBrakeRelease),
        *unmarking("ORS PS.2307", "ORS PS.424"),
        start(
            "ORS PS.2307",
            PASS_END_POINT,
            after=(signaller.OrderStay,),
            when=lambda s: s.did(driver.RequestBrakeRelease) and fit_to_run(s),
        ),
        *_unable("ORS PS.425"),
    ],
    until=_is_over,
)


HORN_OR_LIGHTS = Procedure(
    "ORS PS.415",
    starts_on=(Sign.SIGNAL_FAULT,),
    steps=[
        must("ORS Def.504", driver.SlowDown, when=lambda s: Cap.NO_HORN in s.cab.caps, takes=2, within=AT_ONCE),
        must("ORS Def.504", driver.ReportSignalFault, when=lambda s: Cap.NO_HORN in s.cab.caps, takes=20),
        must("ORS Def.370", driver.ReportSignalFault, when=lambda s: Cap.NO_HORN not in s.cab.caps, takes=20),
        must("ORS Def.369", signaller.RequestTailWaiver, after=(driver.ReportSignalFault,), when=failed_part("lights")),
        may("ORS Def.369", others.WaiveTailSignal, after=(signaller.RequestTailWaiver,), takes=60),
        must("ORS Def.649", signaller.WriteLog, after=(driver.ReportSignalFault,), when=failed_part("lights")),
    ],
    until=always,
)


def _wants_cut_out(s: Situation) -> bool:
    report = s.seen.desk.latest(driver.ReportFinding, s.subject)
    return bool(report and report.finding is Finding.CUT_OUT) and not s.seen.trains[s.subject.id].train.reports


def _can_be_emptied(s: Situation) -> bool:
    shown = s.seen.trains[s.id]
    return shown.at_platform and s.seen.stands(s.id) and not shown.on_order


def _to_be_cancelled(*, calls_left: bool) -> Condition:
    return lambda s: (
        _wants_cut_out(s) and _can_be_emptied(s) and (s.seen.trains[s.id].next_call is not None) is calls_left
    )


def _awaits_an_answer(s: Situation) -> bool:
    """A written order is an answer too, since a train can often be moved in RM without a cut-out."""
    shown = s.seen.trains[s.id]
    return _wants_cut_out(s) and not (_can_be_emptied(s) or shown.stay_order or shown.train.leave)


CUT_OUT = Procedure(
    "ORS PS.581",
    steps=[
        may(
            "ORS PS.898",
            signaller.WarnDriver,
            each=lambda s: trains(
                [] if s.did(signaller.PermitCutOut) or not _awaits_an_answer(s) else neighbours(s.seen, s.id)
            ),
            when=_wants_cut_out,
            fill=lambda s: signaller.WarnDriver(train=s.id, of="cut_out"),
        ),
        must("ORS PS.898", signaller.PermitCutOut, unless=_ORDERS, when=_awaits_an_answer, takes=30),
        may("ORS Def.102", driver.CutOut, after=(signaller.PermitCutOut,), when=_wants_cut_out, takes=20),
        answering("ORS PS.584", after=(driver.CutOut,)),
        start("ORS PS.584", PASS_END_POINT, after=(driver.CutOut,), again=True, when=needs_order),
        must("ORS PS.585", signaller.CancelTrain, unless=_ORDERS, when=_to_be_cancelled(calls_left=True), takes=20),
        may("ORS PS.585", signaller.CancelTrain, when=_to_be_cancelled(calls_left=False), takes=20),
    ],
    until=lambda s: not _wants_cut_out(s),
)

ONBOARD_FAULT = Procedure(
    "ORS PS.428",
    starts_on=(Sign.ONBOARD_FAULT,),
    steps=[
        reporting("ORS PS.432"),
        marking("ORS PS.434", driver.ReportFault),
        examining("ORS PS.435"),
        telling("ORS PS.435"),
        *unmarking("ORS PS.575", "ORS PS.576"),
        *_unable("ORS PS.577"),
        start("ORS PS.578", CUT_OUT, after=(driver.ReportFinding,), when=found(Finding.CUT_OUT)),
    ],
    until=_is_over,
)

DISPLAY_FAULT = Procedure(
    "ORS PS.428",
    starts_on=(Sign.DISPLAY_FAULT,),
    steps=[
        must("ORS Def.18", driver.StopTrain, takes=2, within=AT_ONCE),
        start("ORS Def.18", ONBOARD_FAULT, after=(driver.StopTrain,)),
    ],
    until=lambda s: s.did(driver.StopTrain),
)
