"""Resetting an axle counter, and letting a technician work."""

from togvej.operations.acts import others, signaller
from togvej.operations.judge import rule
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Situation
from togvej.operations.terms import Access
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.conditions import concerning


@rule(signaller.ResetAxleCounter)
def only_a_section_known_to_be_empty_is_reset(reset: signaller.ResetAxleCounter, seen: SignallerView) -> Reason | None:
    section = seen.section(seen.subjects_of(reset)[0].id)
    return None if section in seen.desk.empty else reason(Why.NOT_KNOWN_EMPTY, section=section.id)


@rule(others.StartRepair)
def work_that_lessens_safety_needs_leave(work: others.StartRepair, seen: SignallerView) -> Reason | None:
    site, serial = seen.subjects_of(work)[0], seen.desk.serial_of
    report = seen.desk.latest(others.ReportOnSite, site)
    permitted = serial(signaller.PermitRepair, site) > serial(others.ReportOnSite, site)
    return None if report and (permitted or not report.needs_protection) else reason(Why.NO_LEAVE)


def disturbed(s: Situation) -> bool:
    return s.seen.is_disturbed(s.seen.section(s.id))


def known_empty(s: Situation) -> bool:
    return s.seen.section(s.id) in s.seen.desk.empty


def worth_asking(s: Situation) -> bool:
    return not s.did(signaller.EstablishOccupancy) or not s.seen.trains_in([s.seen.section(s.id)])


def left_speed(s: Situation) -> float | None:
    report = s.latest(others.ReportRepair)
    return report.speed if report else None


def left_clamped(s: Situation) -> bool:
    report = s.latest(others.ReportRepair)
    return bool(report and report.clamped)


ASSESSED_MARGIN = 20.0
"""Assumed: metres on each side of a defect that a technician asks to have restricted."""


needs_protection = concerning(Access.REPAIR)
