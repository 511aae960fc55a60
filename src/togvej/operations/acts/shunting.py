"""Shunting: in a shunting area or a possession, on signalled track, and over the system boundary."""

from togvej.layout.spec import Lie, Speed
from togvej.operations.acts.base import Act, PointsId, RouteEnd, Spot, TrainAct, TrainMessage, WorkId
from togvej.operations.acts.driver import FromDriver, InCab
from togvej.operations.acts.ici import FromMainLine, ToMainLine
from togvej.operations.acts.signaller import ToDriver
from togvej.operations.terms import HandSignal, Role
from togvej.operations.works import Possession


class ByShunter(TrainAct, frozen=True):
    role = Role.SHUNTER


class FromShunter(TrainMessage, frozen=True):
    role = Role.SHUNTER


class ToShunter(TrainMessage, frozen=True):
    to_role = Role.SHUNTER


class AboutEntry(TrainMessage, frozen=True, kw_only=True):
    about = Possession
    work: WorkId


class PermitRm(ToDriver, frozen=True):
    """Let the driver of a standing train change to RM."""

    name = "permit_rm"
    says = "Tog {train} må bekræfte RM"


class ConfirmRm(InCab, frozen=True):
    """Change to RM. On the open line, supervised trains in the same and the next sections are emergency-braked."""

    name = "confirm_rm"


class HandToShunter(InCab, frozen=True):
    """Put the train in a shunter's charge. It then moves only at the shunter's word."""

    name = "hand_to_shunter"


class PrepareForShunting(InCab, frozen=True):
    """Test the brakes, the radio with its control tone, and the lights."""

    name = "prepare_for_shunting"
    laborious = True


class PlanShunt(ByShunter, frozen=True):
    """Plan one movement, `to` a marker or buffer stop or `until` a position. The default is the timetable's next."""

    name = "plan_shunt"
    to: RouteEnd | None = None
    until: Spot | None = None


class CheckWagons(ByShunter, frozen=True):
    """See that all the stock is coupled, piped and safe to shunt."""

    name = "check_wagons"
    laborious = True


class CoordinateShunt(FromShunter, frozen=True):
    """Agree the movement with the possession manager, or with the other shunters in the area."""

    name = "coordinate_shunt"
    to_role = Role.POSSESSION_MANAGER
    says = "{train} rangeres fra {here} til {goal}"


class BriefDriver(FromShunter, frozen=True):
    """Tell the driver where the movement ends, and whether it is led `by_hand` or by radio."""

    name = "brief_driver"
    to_role = Role.DRIVER
    says = "{train} rangeres fra {here} til {goal}{by_hand}{relayed}"
    by_hand: bool = False
    relayed: bool = False
    """Helpers pass the hand signals on."""


class SetPoints(Act, frozen=True, kw_only=True):
    """Throw points in a shunting area or a possession."""

    name = "set_points"
    role = Role.SHUNTER
    points: PointsId
    position: Lie


class SignalDriver(FromShunter, frozen=True, kw_only=True):
    """Give one of the four shunting messages. It goes by radio or by hand, as the driver was briefed."""

    name = "signal_driver"
    to_role = Role.DRIVER
    unprompted = True
    urgent = True
    says = "{signal}"
    signal: HandSignal


class ReportToneLost(FromDriver, frozen=True):
    """Tell the shunter that the control tone cannot be heard."""

    name = "report_tone_lost"
    to_role = Role.SHUNTER
    says = "{train} er standset, da kontroltonen ikke kan høres"


class EndShunt(ByShunter, frozen=True):
    """End the movement where the train stands."""

    name = "end_shunt"


class RequestShunt(FromShunter, frozen=True):
    """Ask the signaller for the planned movement, which runs on signalled track."""

    name = "request_shunt"
    unprompted = True
    says = "Der anmodes om rangerrute for {train} fra {here} til {goal}"


class ReserveShuntRoute(TrainAct, frozen=True):
    """Keep the way of the planned movement for it alone. `unblock_area` with `way` gives it back."""

    name = "reserve_shunt_route"
    unprompted = False


class PermitShunt(ToShunter, frozen=True):
    """Permit the movement, with the lowest restriction below 25 km/h as `speed`."""

    name = "permit_shunt"
    says = "{train} må rangere fra {here} til {goal}{limited}"
    speed: Speed | None = None


class DeclineShunt(ToShunter, frozen=True):
    """Say that the movement cannot be made."""

    name = "decline_shunt"
    says = "Rangeringen med {train} kan ikke udføres"


class ReportShuntEnded(FromShunter, frozen=True):
    """Tell the signaller that the movement has ended, and whether the train is `parked`."""

    name = "report_shunt_ended"
    says = "Rangeringen med {train} er afsluttet i {here}{parked}"
    parked: bool | None = None


class AskToAdmit(AboutEntry, frozen=True):
    """Ask a possession's manager to let a work train in."""

    name = "ask_to_admit"
    to_role = Role.POSSESSION_MANAGER
    unprompted = True
    says = "Må {train} køre ind i sporspærring {work}"


class Admit(AboutEntry, frozen=True):
    """Let a work train into the possession."""

    name = "admit"
    role = Role.POSSESSION_MANAGER
    says = "{train} må køre ind i sporspærring {work}"


class AskToSendOut(AboutEntry, frozen=True):
    """Ask the signaller to take a work train out of the possession."""

    name = "ask_to_send_out"
    role = Role.POSSESSION_MANAGER
    unprompted = True
    says = "{train} ønskes rangeret ud af sporspærring {work}"


class AgreeToSendOut(AboutEntry, frozen=True):
    """Agree that the work train is shunted to the possession's limit."""

    name = "agree_to_send_out"
    to_role = Role.POSSESSION_MANAGER
    says = "{train} må rangeres til grænsen af sporspærring {work}"


class LeaveShunting(InCab, frozen=True):
    """Take the train back from the shunter, ready for the signalling to take it on."""

    name = "leave_shunting"


class AgreeCrossing(ToMainLine, frozen=True):
    """Agree with the main line's signaller when the train is to cross the system boundary."""

    name = "agree_crossing"
    says = "Passage af systemgrænsen med {train} aftales til klokken {clock}"


class AskMainLine(ToMainLine, frozen=True):
    """Ask the main line's signaller for leave to run to the boundary."""

    name = "ask_main_line"
    says = "Der anmodes om kørsel med {train} til systemgrænsen"


class PermitToBoundary(FromMainLine, frozen=True):
    """Let the train run to the boundary."""

    name = "permit_to_boundary"
    says = "{train} må køre til systemgrænsen"


class AskToSendOver(FromMainLine, frozen=True):
    """Ask for leave to send a train from the main line to the boundary."""

    name = "ask_to_send_over"
    says = "Der anmodes om kørsel med {train} fra fjernbanen til systemgrænsen"


class PermitMainLine(ToMainLine, frozen=True):
    """Let the main line's signaller send the train to the boundary."""

    name = "permit_main_line"
    says = "{train} må køre fra fjernbanen til systemgrænsen"
