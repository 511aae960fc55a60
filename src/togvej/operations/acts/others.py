"""What coordinators, technicians and other staff do and say."""

from typing import Annotated

from msgspec import Meta, field

from togvej.layout.spec import Speed
from togvej.operations.acts.base import (
    Act,
    Destination,
    Message,
    PlaceAct,
    PlaceMessage,
    PointsId,
    SiteAct,
    SiteMessage,
    TrainAct,
    TrainMessage,
    TrainNumber,
)
from togvej.operations.terms import ON_A_TRAIN, Danger, Role


class ConsultSignaller(PlaceMessage, frozen=True):
    """Talk a fault over with the signaller."""

    name = "consult_signaller"
    role = Role.MAINTENANCE_COORDINATOR
    says = "Forholdet ved {site} skal vurderes"


class CallTechnician(PlaceAct, frozen=True):
    """Send a technician to a fault."""

    name = "call_technician"
    role = Role.MAINTENANCE_COORDINATOR


class SetBrakingValue(PlaceAct, frozen=True):
    """Have trains around a place plan for weaker braking. `level` is 1 to 4, or 0 for normal."""

    name = "set_braking_value"
    role = Role.MAINTENANCE_COORDINATOR
    level: Annotated[int, Meta(ge=0, le=4)] = 4


class ConfirmSafe(PlaceMessage, frozen=True):
    """Tell the signaller that traffic may resume over a fault."""

    name = "confirm_safe"
    role = Role.MAINTENANCE_COORDINATOR
    says = "Driften kan genoptages ved {site}"
    unprompted = True


class ReportOnSite(PlaceMessage, frozen=True):
    """Arrive at the fault, and say whether its repair needs the track protected."""

    name = "report_on_site"
    laborious = True
    role = Role.TECHNICIAN
    says = "Teknikeren er fremme ved {site}{needs_protection}"
    needs_protection: bool | None = None


class StartRepair(PlaceAct, frozen=True):
    """Start work, on the track if the repair needs that."""

    name = "start_repair"
    role = Role.TECHNICIAN
    unprompted = False


class ReportRepair(PlaceMessage, frozen=True):
    """End the work and leave the track. A first visit may leave a `speed` limit, or the points `clamped`."""

    name = "report_repair"
    laborious = True
    role = Role.TECHNICIAN
    says = "Arbejdet ved {site} er afsluttet{clamped}"
    speed: Speed | None = None
    clamped: bool | None = None


class AssignAssistance(TrainMessage, frozen=True, kw_only=True):
    """Choose the train that will assist a failed one. It gets no more automatic routes."""

    name = "assign_assistance"
    role = Role.COORDINATION_GROUP
    says = "Tog {assistant} skal hjælpe tog {train}"
    assistant: TrainNumber


class GivePhoneNumber(TrainMessage, frozen=True):
    """Give the signaller a driver's mobile number."""

    name = "give_phone_number"
    role = Role.COORDINATION_GROUP
    says = "Mobilnummeret til tog {train} er {mobile}"
    mobile: str | None = None


class ClearTrain(TrainMessage, frozen=True):
    """Let a train go on after an incident."""

    name = "clear_train"
    role = Role.COORDINATION_GROUP
    says = "Tog {train} må fortsætte efter hændelsen"


class WaiveTailSignal(TrainMessage, frozen=True):
    """Approve running without a tail signal."""

    name = "waive_tail_signal"
    role = Role.COORDINATION_GROUP
    says = "Tog {train} må køre uden slutsignal"


class PermitTrailing(Message, frozen=True, kw_only=True):
    """Let the signaller have points trailed."""

    name = "permit_trailing"
    role = Role.COORDINATION_GROUP
    says = "Sporskifte {points} må driftsopskæres"
    points: PointsId


class RequestAccess(SiteMessage, frozen=True):
    """Ask for a protected area, perhaps `isolated`, for the emergency services, who go in when it is confirmed."""

    name = "request_access"
    laborious = True
    role = Role.COORDINATION_GROUP
    says = "Beredskaberne skal i sporet ved {site}{isolated}"
    unprompted = True
    isolated: bool = False


class ReleaseAccess(SiteMessage, frozen=True):
    """Report that the emergency services have dealt with the danger and left the track."""

    name = "release_access"
    laborious = True
    role = Role.COORDINATION_GROUP
    says = "Beredskaberne har forladt sporet ved {site}"


class RequestTest(TrainMessage, frozen=True, kw_only=True):
    """Ask to start a test run as far as `to`. The train waits for leave."""

    name = "request_test"
    role = Role.TEST_MANAGER
    says = "Prøvekørsel med tog {train} til {to} ønskes startet"
    unprompted = True
    to: Destination
    speed: Speed | None = None


class EndTest(TrainMessage, frozen=True):
    """Report the test run ended."""

    name = "end_test"
    role = Role.TEST_MANAGER
    says = "Prøvekørslen med tog {train} er afsluttet"


class RequestProtection(SiteMessage, frozen=True):
    """Ask for a protected area, for a short errand on the track or to take a `load` across it."""

    name = "request_protection"
    role = Role.STAFF
    says = "Der anmodes om et beskyttet område ved {site} til et kort ærinde i sporet{load}"
    unprompted = True
    load: bool = False


class EnterTrack(SiteAct, frozen=True):
    """Step on to the track, perhaps with a `load` of materials or a machine."""

    name = "enter_track"
    role = Role.STAFF
    load: bool = False


class GiveDangerSignal(TrainAct, frozen=True):
    """Show a driver the hand signal "Fare"."""

    name = "give_danger_signal"
    role = Role.STAFF


class OpenInvestigation(SiteMessage, frozen=True):
    """Say that a train or a place is under investigation, so that its equipment is left as it is."""

    name = "open_investigation"
    role = Role.INVESTIGATOR
    says = "Der er iværksat uheldsundersøgelse ved {site}"
    unprompted = True


class CloseInvestigation(SiteMessage, frozen=True):
    """Let the equipment be used again."""

    name = "close_investigation"
    laborious = True
    role = Role.INVESTIGATOR
    says = "Udstyret ved {site} må igen betjenes"


class ReleaseProtection(SiteMessage, frozen=True):
    """Leave the track, and say that the protection is no longer needed."""

    name = "release_protection"
    role = Role.STAFF
    says = "Beskyttelsen ved {site} er ikke længere nødvendig"
    unprompted = True


class ReportIncident(SiteMessage, frozen=True, kw_only=True):
    """Tell the signaller of a danger."""

    name = "report_incident"
    role = Role.STAFF
    says = "Der er {what} ved {site}"
    unprompted = True
    what: Danger

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.what is Danger.TRAILED_POINTS and not self.points:
            raise ValueError("trailed_points needs points")
        if self.what in ON_A_TRAIN and not self.train:
            raise ValueError(f"{self.what} is about a train, so it needs train")


class TakeRole(Act, frozen=True):
    """A person takes on a role; a shunter does so for one `movement`. A person does one thing at a time."""

    name = "take_role"
    role = Role.STAFF
    person: str
    as_: Role = field(name="as")
    movement: str | None = None


class LeaveRole(Act, frozen=True):
    """A person gives up a role."""

    name = "leave_role"
    role = Role.STAFF
    person: str
    as_: Role = field(name="as")


class Relief(Act, frozen=True):
    role = Role.RELIEF_SIGNALLER
    unprompted = False


class ReportForDuty(Relief, frozen=True):
    """Come to take over the area."""

    name = "report_for_duty"
    unprompted = True
    person: str


class ReadLog(Relief, frozen=True):
    """Read the log, and sign for it."""

    name = "read_log"


class AskForBriefing(Relief, frozen=True):
    """Ask for what is not in the log."""

    name = "ask_for_briefing"


class TakeOver(Relief, frozen=True):
    """Sign for the area. What was neither read nor told is no longer known."""

    name = "take_over"
