"""A driver's part when the train fails or meets a danger, and the help that is sent."""

from togvej.operations import terms
from togvej.operations.acts import driver, others, signaller
from togvej.operations.acts.base import Act, TrainAct
from togvej.operations.judge import rule
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import AT_ONCE, Condition, Situation, Step, must
from togvej.operations.terms import Danger, Finding, Restraint, Subject
from togvej.operations.ways import comes_from_behind, nearest_assistant
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import all_clear, finding, trains

NO_HELP_IN = 1200.0
"""Assumed: seconds after which simulated staff who cannot get a failed train away try something else."""


@rule(signaller.OrderProceed)
def an_assisting_driver_is_told_first(order: signaller.OrderProceed, seen: SignallerView) -> Reason | None:
    untold = order.train in seen.desk.assistants and not seen.desk.latest(
        signaller.TellAssistant, terms.train(order.train)
    )
    return reason(Why.NOT_TOLD_ASSISTING, train=order.train) if untold else None


def fit_to_run(s: Situation) -> bool:
    return finding(s) in (Finding.CURED, Finding.LIMITED)


def examining(citation: str) -> Step:
    def unexamined(s: Situation) -> bool:
        return s.cab.stands and s.cab.finding is None

    after = (driver.ReportFault,)
    return must(citation, driver.ExamineTrain, after=after, again=True, when=unexamined, takes=180, within=1800)


def telling(citation: str, *findings: Finding) -> Step:
    """Any finding, unless some are named. It is told afresh whenever it changes."""

    def is_news(s: Situation) -> bool:
        has_changed = s.cab.finding in (findings or tuple(Finding)) and s.cab.finding is not finding(s)
        return has_changed and not _help_has_set_out_toward_it(s)

    return must(citation, driver.ReportFinding, after=(driver.ReportFault,), again=True, when=is_news, takes=15)


def _help_has_set_out_toward_it(s: Situation) -> bool:
    """That is then waited for even if the fault clears, or the two would stand nose to nose."""
    return any(
        s.seen.desk.is_newer(signaller.OrderProceed, signaller.TellAssistant, one)
        and not comes_from_behind(s.seen, one.id, s.id)
        for one in assistants(s)
    )


def reporting(citation: str) -> Step:
    return must(citation, driver.ReportFault, when=lambda s: s.cab.stands, takes=20)


def assistants(s: Situation) -> list[Subject]:
    return trains([train for train, failed in s.seen.desk.assistants.items() if failed == s.subject.id])


def assigning(s: Situation) -> Act | None:
    train = nearest_assistant(s.seen, s.id) if all_clear(s) else None
    return others.AssignAssistance(train=s.id, assistant=train) if train else None


def help_is_kept_away(s: Situation) -> bool:
    """No assisting train has moved for long, and none has reached it."""
    kept_away = all(s.seen.stands(one.id) and not s.turned_to(one).cab.may_couple for one in assistants(s))
    moved = (s.turned_to(one).since(signaller.OrderProceed) for one in assistants(s))
    asked = (s.since(kind) for kind in (driver.RequestAssistance, others.AssignAssistance))
    return kept_away and min((*asked, *moved)) >= NO_HELP_IN


def needs_help(s: Situation) -> bool:
    report = s.latest(driver.ReportFinding)
    return s.subject.id in s.seen.desk.failed and bool(report and report.finding is Finding.IMMOBILE)


def failed_part(part: str) -> Condition:
    return lambda s: (report := s.latest(driver.ReportSignalFault)) and report.part == part


GRAVE = (Danger.PERSON_STRUCK, Danger.DERAILMENT)


NEEDS_SERVICES = (Danger.PERSON, Danger.PERSON_STRUCK, Danger.FIRE, Danger.DERAILMENT)


def calling(citation: str, message: type[driver.Sighting], *dangers: Danger, takes: float) -> Step:
    """The driver reports each such thing seen, once."""

    def report(s: Situation) -> Act | None:
        seen = next((sight for sight in s.cab.sights if sight.what in dangers and not sight.reported), None)
        return seen and message(train=s.id, what=seen.what, at=seen.at)

    return must(citation, message, again=True, when=report, fill=report, takes=takes, within=AT_ONCE)


def stopping(citation: str, *dangers: Danger) -> Step:
    def must_stop(s: Situation) -> bool:
        return Restraint.DANGER not in s.cab.restraints and any(sight.what in dangers for sight in s.cab.sights)

    return must(citation, driver.StopTrain, again=True, when=must_stop, takes=1, within=AT_ONCE)


@rule(driver.Evacuate)
def evacuate_only_with_leave(_: driver.Evacuate, cab: Cab) -> Reason | None:
    return None if cab.may_evacuate else reason(Why.NO_LEAVE)


_DISTURBING = (
    signaller.MovePoints,
    signaller.ResetAxleCounter,
    signaller.ReleaseBrake,
    signaller.OrderProceed,
    signaller.UnmarkFailed,
    signaller.PermitMove,
)


@rule(*_DISTURBING)
def what_is_under_investigation_is_left_alone(act: Act, seen: SignallerView) -> Reason | None:
    return next(
        (reason(Why.UNDER_INVESTIGATION, site=s.id) for s in seen.subjects_of(act) if s in seen.desk.sealed), None
    )


@rule(driver.DriveOn, driver.CutOut, driver.Couple, driver.Split, driver.ExamineTrain)
def the_driver_leaves_it_alone_too(_: TrainAct, cab: Cab) -> Reason | None:
    return reason(Why.UNDER_INVESTIGATION, site=cab.train) if cab.sealed else None
