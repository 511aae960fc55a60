"""What the local instructions add: running on the second main track, and shunting over level crossings."""

from togvej.operations.acts.base import Act, RoadId, WorkAct
from togvej.operations.acts.driver import InCab
from togvej.operations.acts.shunting import ByShunter, FromShunter, ToShunter
from togvej.operations.acts.signaller import ToDriver
from togvej.operations.terms import Role
from togvej.operations.works import SpeedRestriction


class AtTheScreen(WorkAct, frozen=True):
    about = SpeedRestriction


class TellLeftTrack(ToDriver, frozen=True):
    """Tell a driver that the train runs on the left track from the system boundary."""

    name = "tell_left_track"
    says = "Tog {train} kører ad venstre spor fra systemgrænsen"


class ActivatePredefined(AtTheScreen, frozen=True):
    """Activate a restriction that lies ready in the signalling system."""

    name = "activate_predefined"


class DeactivatePredefined(AtTheScreen, frozen=True):
    """Take it out again."""

    name = "deactivate_predefined"


class ExtendRestriction(AtTheScreen, frozen=True):
    """Have a restriction planned so that it reaches through the transition area."""

    name = "extend_restriction"


class ChangeEnds(InCab, frozen=True):
    """Go to the cab at the other end of the stock that is being shunted."""

    name = "change_ends"
    laborious = True


class WorkControlBox(ByShunter, frozen=True):
    """Try to switch on the crossing ahead from its control box."""

    name = "work_control_box"
    laborious = True


class HaltRoadTraffic(ByShunter, frozen=True):
    """Show "Stop for vejtrafik" at the crossing ahead."""

    name = "halt_road_traffic"
    laborious = True


class LeadOver(ByShunter, frozen=True):
    """Lead the movement over the crossing ahead, whatever it shows."""

    name = "lead_over"


class SwitchOffCrossing(Act, frozen=True, kw_only=True):
    """Switch off warning lights that are worked by hand."""

    name = "switch_off_crossing"
    role = Role.SHUNTER

    road: RoadId


class ReportCrossing(FromShunter, frozen=True, kw_only=True):
    """Report a crossing that was not secured."""

    name = "report_crossing"
    unprompted = True
    says = "{road} var ikke sikret"

    road: RoadId


class TellShunter(ToShunter, frozen=True, kw_only=True):
    """Tell the shunter that a crossing is faulty, and where it lies. The movement then stops there."""

    name = "tell_shunter"
    unprompted = True
    says = "{road} i {road_at} er fejlramt"

    road: RoadId


class LogAxles(Act, frozen=True, kw_only=True):
    """Enter the axles that have passed a crossing in the rust-running log."""

    name = "log_axles"

    road: RoadId


class CallFromHarbour(FromShunter, frozen=True):
    """Call the signaller before moving from the harbour toward the station."""

    name = "call_from_harbour"
    unprompted = True
    says = "{train} ønsker at rangere fra havnen mod stationen"


class AnswerHarbour(ToShunter, frozen=True):
    """Tell the shunter that the movement may leave the harbour."""

    name = "answer_harbour"
    says = "{train} må rangere fra havnen mod stationen"
