"""Taking a possession, working in it, and giving it back."""

from msgspec import field

from togvej.layout.spec import Lie, Speed
from togvej.operations.acts.base import (
    MarkerId,
    Minutes,
    PlaceMessage,
    PointsId,
    RouteEnd,
    Spot,
    TrackId,
    WorkAct,
    WorkMessage,
)
from togvej.operations.terms import Role
from togvej.operations.works import Possession


class OnSite(WorkAct, frozen=True):
    role = Role.POSSESSION_MANAGER
    about = Possession


class OnTerminal(OnSite, frozen=True):
    unprompted = False


class FromManager(WorkMessage, frozen=True):
    role = Role.POSSESSION_MANAGER
    about = Possession


class ToManager(WorkMessage, frozen=True):
    to_role = Role.POSSESSION_MANAGER
    about = Possession


class AtTheScreen(WorkAct, frozen=True):
    about = Possession
    unprompted = False


class AssessWork(WorkAct, frozen=True):
    """Assess a planned possession or speed restriction. One that is `rejected` cannot be taken."""

    name = "assess_work"
    role = Role.MAINTENANCE_COORDINATOR
    unprompted = False
    rejected: bool = False


class RequestRepairPossession(PlaceMessage, frozen=True, kw_only=True):
    """Ask for an unplanned possession around a fault, between two markers or buffer stops."""

    name = "request_repair_possession"
    role = Role.POSSESSION_MANAGER
    unprompted = True
    says = "Der anmodes om en fejlretningssporspærring ved {site}, mellem {from_} og {to}, i omkring {minutes} minutter"
    from_: RouteEnd = field(name="from")
    to: RouteEnd
    via: TrackId | None = None
    minutes: Minutes = 20


class PlanPossession(PlaceMessage, frozen=True):
    """Enter the possession that was asked for at a place, and give its `id`: by default F1, F2 and so on."""

    name = "plan_possession"
    to_role = Role.POSSESSION_MANAGER
    says = "Sporspærringen ved {site} er planlagt med sporspærrings-id {id}"
    id: str | None = None


class RefuseRepairPossession(PlaceMessage, frozen=True):
    """Say that a possession cannot be planned there."""

    name = "refuse_repair_possession"
    to_role = Role.POSSESSION_MANAGER
    says = "Sporspærringen ved {site} kan ikke planlægges"


class RequestPossession(FromManager, frozen=True):
    """Give your name and number, and ask for the possession to be made available."""

    name = "request_possession"
    unprompted = True
    says = "Sporspærringsleder {person}, telefon {mobile}, anmoder om sporspærring {work}"
    person: str | None = None
    mobile: str | None = None


class RequestLock(FromManager, frozen=True, kw_only=True):
    """Ask for points to be locked with the possession, as extra technical protection."""

    name = "request_lock"
    says = "Sporspærring {work} ønskes suppleret med sporskifte {points} aflåst {position}"
    points: PointsId
    position: Lie


class AddLock(AtTheScreen, frozen=True, kw_only=True):
    """Add locked points to a possession. They are moved and locked when it is activated."""

    name = "add_lock"
    points: PointsId
    position: Lie


class TellRestrictions(ToManager, frozen=True):
    """Tell the manager of the speed restrictions below 25 km/h in the possession."""

    name = "tell_restrictions"
    says = "I sporspærring {work} er den laveste hastighedsnedsættelse {speed}"
    speed: Speed | None = None


class MakeAvailable(AtTheScreen, frozen=True):
    """Put the possession on its manager's handheld terminal."""

    name = "make_available"


class DeclinePossession(ToManager, frozen=True):
    """Turn down the manager's latest request, with the reason as `text`."""

    name = "decline_possession"
    says = "Anmodningen om sporspærring {work} afvises"
    text: str = ""


class CheckProtection(OnTerminal, frozen=True):
    """Compare the extra protection on the terminal with what was agreed."""

    name = "check_protection"


class ScanTag(OnSite, frozen=True):
    """Scan the RFID tag where you stand. The terminal wants a fresh scan at a limit before each request."""

    name = "scan_tag"
    tag: RouteEnd | None = None


class WalkToLimit(OnSite, frozen=True):
    """Go to the marker or buffer stop where the possession begins."""

    name = "walk_to_limit"
    laborious = True


class RequestEstablishment(OnTerminal, frozen=True):
    """Ask on the terminal for the possession to be established."""

    name = "request_establishment"


class RequestEstablishmentByPhone(FromManager, frozen=True):
    """Ask for the possession to be established without a terminal."""

    name = "request_establishment_by_phone"
    unprompted = True
    says = "Sporspærring {work} {limits} ønskes etableret uden håndholdt terminal, da den ikke kan bruges"


class CloseApproach(AtTheScreen, frozen=True):
    """Set no more routes into a possession that has been asked for, so that its track empties."""

    name = "close_approach"


class ApprovePossession(AtTheScreen, frozen=True):
    """Activate the possession in the signalling system: its track is blocked, and its points are locked."""

    name = "approve_possession"


class ViewLimits(OnTerminal, frozen=True):
    """Study the limits on the terminal, which then shows the possession as established."""

    name = "view_limits"


class ConfirmLimits(FromManager, frozen=True):
    """Name the limits, and the `tag` where you stand."""

    name = "confirm_limits"
    says = "Sporspærring {work} ligger {limits}. Jeg står ved {tag}"
    tag: RouteEnd | None = None


class DeclareEstablished(ToManager, frozen=True):
    """The safety message that establishes a possession without a terminal."""

    name = "declare_established"
    says = "Der er etableret en sporspærring {limits}. Klokken er {clock}"


class WriteLogbook(WorkAct, frozen=True):
    """Note the time of the latest step in your logbook, with any `text`."""

    name = "write_logbook"
    role = Role.POSSESSION_MANAGER
    text: str = ""


class MarkWorksite(OnSite, frozen=True):
    """Put up two-way stop boards at both ends of the worksite: by default where the plan has it."""

    name = "mark_worksite"
    laborious = True
    from_: Spot | None = field(name="from", default=None)
    until: Spot | None = None


class RemoveBoards(OnSite, frozen=True):
    """Take the stop boards down. A team that is at work stands clear until they are up again."""

    name = "remove_boards"


class PutMachineOnTrack(OnSite, frozen=True):
    """Put a road-rail machine on the rails at the worksite. No axle counter sees it."""

    name = "put_machine_on_track"


class TakeMachineOffTrack(OnSite, frozen=True):
    """Take the road-rail machine off the rails."""

    name = "take_machine_off_track"
    laborious = True


class ReportOverrun(FromManager, frozen=True):
    """Say that the work will last so many `minutes` longer than agreed."""

    name = "report_overrun"
    says = "Arbejdet i sporspærring {work} varer omkring {minutes} minutter længere end aftalt"
    minutes: Minutes | None = None


class ReportLimitation(FromManager, frozen=True):
    """Pass on that the track bears no more than a `speed` after the work."""

    name = "report_limitation"
    says = "Efter arbejdet i sporspærring {work} må der højst køres {speed} på arbejdsstedet"
    speed: Speed | None = None


class ReportHandback(WorkMessage, frozen=True):
    """Tell the maintenance coordinator that the infrastructure is handed back."""

    name = "report_handback"
    role = Role.WORK_SUPERVISOR
    to_role = Role.MAINTENANCE_COORDINATOR
    about = Possession
    says = "Infrastrukturen i sporspærring {work} er tilbageleveret til drift"


class LogHandback(WorkAct, frozen=True):
    """Have the handback entered in the signaller's log."""

    name = "log_handback"
    role = Role.MAINTENANCE_COORDINATOR
    unprompted = False
    about = Possession


class HandOverPossession(OnSite, frozen=True, kw_only=True):
    """Hand the possession over to another manager. Until the signaller is told, calls go to the old one."""

    name = "hand_over_possession"
    person: str


class ReportHandover(FromManager, frozen=True):
    """Tell the signaller who now has the possession."""

    name = "report_handover"
    says = "Sporspærring {work} er overdraget til {person}, telefon {mobile}. Klokken er {clock}"
    person: str | None = None
    mobile: str | None = None


class AgreeSplit(FromManager, frozen=True, kw_only=True):
    """Agree to split the possession at a `marker`. The part without the worksite gets a B after its id."""

    name = "agree_split"
    unprompted = True
    says = "Sporspærring {work} ønskes opdelt ved {marker}"
    marker: MarkerId


class BriefStaff(OnTerminal, frozen=True):
    """Tell the staff of the possession's new limits."""

    name = "brief_staff"
    laborious = True


class RequestSplit(OnTerminal, frozen=True):
    """Ask on the terminal for the split, by default at the marker that was agreed."""

    name = "request_split"
    marker: MarkerId | None = None


class ApproveSplit(AtTheScreen, frozen=True):
    """Make two possessions of one."""

    name = "approve_split"


class RequestLifting(OnSite, frozen=True):
    """Ask on the terminal for the possession to be lifted."""

    name = "request_lifting"


class RequestLiftingByPhone(FromManager, frozen=True):
    """Ask for the possession to be lifted without a terminal."""

    name = "request_lifting_by_phone"
    unprompted = True
    says = "Sporspærringsleder {person} anmoder om at ophæve sporspærring {work} {limits} uden håndholdt terminal"
    person: str | None = None


class ApproveLifting(AtTheScreen, frozen=True):
    """Approve the request to lift the possession."""

    name = "approve_lifting"


class FinishLifting(OnTerminal, frozen=True):
    """Complete the lifting on the terminal. Trains may then run."""

    name = "finish_lifting"


class DeclareLifted(FromManager, frozen=True):
    """The safety message that lifts a possession without a terminal."""

    name = "declare_lifted"
    says = "Sporspærring {work} {limits} ophæves. Området er sikkert til brug i drift"


class DeactivatePossession(ToManager, frozen=True):
    """Give the manager the time, and lift the possession in the signalling system. Trains may then run."""

    name = "deactivate_possession"
    says = "Sporspærring {work} er ophævet. Klokken er {clock}"


class OrderMovementsStopped(ToManager, frozen=True):
    """Order all movements in a possession stopped."""

    name = "order_movements_stopped"
    unprompted = True
    urgent = True
    says = "Stands straks al kørsel i sporspærring {work}"


class StopMovements(OnSite, frozen=True):
    """Stop every movement in the possession. Each goes on only at its shunter's word."""

    name = "stop_movements"


class AskToInspectPoints(ToManager, frozen=True, kw_only=True):
    """Ask the manager whether anything hinders points in the possession from moving."""

    name = "ask_to_inspect_points"
    unprompted = True
    says = "Undersøg, om noget hindrer omstilling af sporskifte {points} i sporspærring {work}"
    points: PointsId


class ReportPointsInspected(FromManager, frozen=True, kw_only=True):
    """Say whether the points are `clear` of tools and vehicles."""

    name = "report_points_inspected"
    laborious = True
    says = "Sporskifte {points} i sporspærring {work} er {clear}"
    points: PointsId
    clear: bool | None = None


class GrantPossession(ToManager, frozen=True):
    """The safety message that establishes a possession which the signalling itself does not know of."""

    name = "grant_possession"
    says = "Der er etableret en sporspærring {limits}"


class CancelPossession(FromManager, frozen=True):
    """Say that a planned possession is no longer wanted."""

    name = "cancel_possession"
    unprompted = True
    says = "Sporspærring {work} bortfalder"


class ReportTrackFree(FromManager, frozen=True):
    """The safety message that the track is free and fit for trains."""

    name = "report_track_free"
    unprompted = True
    says = "Sporspærring {limits} kan hæves og sporet er frit og farbart"


class LiftPossession(AtTheScreen, frozen=True):
    """Lift a possession whose track has been reported free. What hinders signalling is ended separately."""

    name = "lift_possession"
