"""Making a speed restriction known, by the daily bulletin or by word, and laying it out on the ground."""

from togvej.operations.acts.base import WorkAct, WorkId, WorkMessage
from togvej.operations.acts.driver import FromDriver
from togvej.operations.acts.signaller import ToDriver
from togvej.operations.terms import Role
from togvej.operations.works import SpeedRestriction


class ByTechnician(WorkAct, frozen=True):
    role = Role.TECHNICIAN
    about = SpeedRestriction
    laborious = True


class FromTechnician(WorkMessage, frozen=True):
    role = Role.TECHNICIAN
    about = SpeedRestriction


class ReportUnlisted(FromTechnician, frozen=True):
    """Tell the signaller that a restriction is missing from the IH."""

    name = "report_unlisted"
    unprompted = True
    says = "Hastighedsnedsættelse {work} er ikke optaget i IH"


class IssueCorrection(WorkAct, frozen=True):
    """Send out a correction to the IH, which lists the restriction."""

    name = "issue_correction"
    about = SpeedRestriction


class AcknowledgeCorrection(FromDriver, frozen=True, kw_only=True):
    """Read a correction to the IH, and sign for it."""

    name = "acknowledge_correction"
    about = SpeedRestriction
    unprompted = True
    says = "Tog {train} kvitterer for rettelse til IH om {work}"
    work: WorkId


class ReportNoBulletin(FromDriver, frozen=True):
    """Say that you lack the day's IH."""

    name = "report_no_bulletin"
    unprompted = True
    says = "Tog {train} er ikke i besiddelse af IH"


class AnnounceChange(FromTechnician, frozen=True):
    """Say that the signs and balises are about to be put up, or taken away."""

    name = "announce_change"
    unprompted = True
    says = "Mærker og baliser for {work} ændres nu {limits}"


class LayRestriction(ByTechnician, frozen=True):
    """Put up the signs and, where ATP can supervise the speed, lay the balises. The work then begins."""

    name = "lay_restriction"


class TakeUpRestriction(ByTechnician, frozen=True):
    """Take the signs and the balises away. The track is then sound."""

    name = "take_up_restriction"


class ReportChangeMade(FromTechnician, frozen=True):
    """Report the signs and balises put up, or taken away."""

    name = "report_change_made"
    says = "Mærker og baliser for {work} er ændret {limits}"


class AskAtpCheck(ToDriver, frozen=True, kw_only=True):
    """Tell a driver of a restriction, and ask whether ATP supervises it."""

    name = "ask_atp_check"
    about = SpeedRestriction
    says = "Tog {train} skal kontrollere, at ATP overvåger hastighedsnedsættelse {work} {limits}"
    work: WorkId


class ReportAtpCheck(FromDriver, frozen=True, kw_only=True):
    """Say, once past it, whether ATP `supervised` the restriction."""

    name = "report_atp_check"
    about = SpeedRestriction
    says = "Hastighedsnedsættelse {work} var {supervised} af ATP"
    work: WorkId
    supervised: bool | None = None
