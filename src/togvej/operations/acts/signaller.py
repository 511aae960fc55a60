"""What the signaller does at the screen, and says to others."""

from typing import Annotated, Literal

from msgspec import Meta, field

from togvej.layout.spec import Lie, Speed
from togvej.operations.acts.base import (
    Act,
    Destination,
    MarkerId,
    Message,
    Minutes,
    PlaceAct,
    PlaceMessage,
    PointsId,
    RouteEnd,
    SiteAct,
    SiteMessage,
    Spot,
    TrackId,
    TrainAct,
    TrainMessage,
    TrainNumber,
)
from togvej.operations.terms import Role


class SetRoute(Act, frozen=True):
    """Set routes from a marker or from the front of a train. `bypass` overrides the bar on electric trains."""

    name = "set_route"
    to: RouteEnd
    from_: MarkerId | None = field(name="from", default=None)
    train: TrainNumber | None = None
    overlap: bool = True
    bypass: bool = False

    def __post_init__(self) -> None:
        if (self.from_ is None) == (self.train is None):
            raise ValueError("set_route starts either from a marker (from) or at the front of a train (train)")


class ReleaseRoute(Act, frozen=True):
    """Release a route: at once, or after `release_time` if a train has been given it."""

    name = "release_route"
    from_: MarkerId = field(name="from")
    to: RouteEnd | None = None


class MovePoints(Act, frozen=True):
    """Move points. `occupied` overrides an axle counter that shows them occupied."""

    name = "move_points"
    points: PointsId
    position: Lie
    occupied: bool = False


class LockPoints(Act, frozen=True):
    """Lock points locally, as they lie."""

    name = "lock_points"
    points: PointsId


class UnlockPoints(Act, frozen=True):
    """End the local locking."""

    name = "unlock_points"
    points: PointsId


class StopOrder(TrainAct, frozen=True):
    """Emergency-brake a supervised train. `agreed` says that its driver has agreed."""

    name = "stop_order"
    agreed: bool = False


class CancelStopOrder(TrainAct, frozen=True):
    """Let the train go on."""

    name = "cancel_stop_order"


class ReleaseBrake(TrainAct, frozen=True):
    """Release the emergency brake of a standing train."""

    name = "release_brake"


class PermitCm(TrainAct, frozen=True):
    """Let a train draw up to the standing train ahead."""

    name = "permit_cm"


class MarkFailed(TrainAct, frozen=True):
    """Set the failed-train mark, which holds the train while its on-board unit works, with the expected delay."""

    name = "mark_failed"
    minutes: Minutes | None = None


class UnmarkFailed(TrainAct, frozen=True):
    """Remove the failed-train mark."""

    name = "unmark_failed"


class BlockArea(SiteAct, frozen=True):
    """Let no new route be set around a site. With `train` and `to`, keep that train's way for it alone."""

    name = "block_area"
    to: Destination | None = None
    via: TrackId | None = None
    reverse: bool = False
    lets_out: bool = False
    """Only the track under a train is blocked, and the train itself may leave it."""

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.lets_out and (self.to or not self.train):
            raise ValueError("lets_out is for the track under a train, so it needs train, and takes no to")
        if self.to and not self.train:
            raise ValueError("to is the end of a train's way, so it needs train")


class UnblockArea(SiteAct, frozen=True):
    """End the block around a site or where a vehicle was parked or, with `way`, on a train's way."""

    name = "unblock_area"
    way: bool = False


class EstablishPosition(TrainAct, frozen=True):
    """Check the position that a driver gave against the screen, and have it put right."""

    name = "establish_position"


class EstablishOccupancy(PlaceAct, frozen=True):
    """Find out, by calling the drivers near it, whether a section really holds a train."""

    name = "establish_occupancy"


class ResetAxleCounter(PlaceAct, frozen=True):
    """Make a section show clear: at once under CBTC, and under signals when a train has run through it."""

    name = "reset_axle_counter"


class WriteLog(SiteAct, frozen=True):
    """Make an entry in the log. `bars` records that points may not be passed."""

    name = "write_log"
    text: str = ""
    bars: bool = False


class ConsultLog(Act, frozen=True):
    """Look up what the log holds against passing trailed points."""

    name = "consult_log"
    points: PointsId


class FileIncident(SiteAct, frozen=True):
    """Report an incident, which puts it in the log."""

    name = "file_incident"


class ToDriver(TrainMessage, frozen=True):
    to_role = Role.DRIVER
    unprompted = True


class WrittenOrder(ToDriver, frozen=True):
    number: Annotated[int, Meta(ge=1, le=999_999)] | None = None
    """The authorisation number. Left out, it is the next that is free."""
    at: Spot | None = None
    """Where it says that the train stands. The driver turns down an order that has this wrong."""


class OrderProceed(WrittenOrder, frozen=True, kw_only=True):
    """Fortsæt in ORS, Passage Stop in TSF: run on sight. `reverse` changes ends first; `trail` names points."""

    name = "order_proceed"
    to: Destination
    via: TrackId | None = None
    speed: Speed | None = None
    occupied: bool = False
    reverse: bool = False
    trail: PointsId | None = None
    no_tail_signal: bool = False


class OrderStay(WrittenOrder, frozen=True):
    """The written order Bliv holdende. It cancels an order to proceed, and holds until the next."""

    name = "order_stay"


class OrderStop(ToDriver, frozen=True):
    """Tell a driver, by emergency call, to stop at once."""

    name = "order_stop"
    says = "Tog {train}, stands straks"
    urgent = True


class ConfirmStopped(ToDriver, frozen=True):
    """Call a driver to make sure that the train stands."""

    name = "confirm_stopped"
    says = "Meld, om tog {train} holder stille"
    reply = "Tog {train} holder stille i {here}"


class PermitOnward(ToDriver, frozen=True):
    """Let a driver who stopped for a danger, or was told to, go on."""

    name = "permit_onward"
    says = "Tog {train} må genoptage kørslen"


class WarnDriver(ToDriver, frozen=True):
    """Tell a driver that another train will come close, or cut out its on-board unit near by."""

    name = "warn_driver"
    says = "{of} tog {train}"
    of: Literal["train", "assistant_from_behind", "assistant_from_ahead", "cut_out"] | None = None


class TellAssistant(ToDriver, frozen=True):
    """Tell a driver that the train is now an assisting train."""

    name = "tell_assistant"
    says = "Tog {train} er nu hjælpetog"
    unprompted = False


class PermitCutOut(ToDriver, frozen=True):
    """Let a driver cut out the on-board unit."""

    name = "permit_cut_out"
    says = "Tog {train} må udkoble det mobile togkontrolanlæg"


class CancelTrain(ToDriver, frozen=True):
    """Cancel a trip at a platform. Its passengers get off, and a fitter is sent to mend the train."""

    name = "cancel_train"
    says = "Tog {train} er aflyst, skal tømmes og afventer fejlretning"


class PermitMove(ToDriver, frozen=True):
    """Let defective stock make the move that its driver asked for."""

    name = "permit_move"
    says = "Området er beskyttet. Tog {train} må begynde kørslen"
    unprompted = False


class CheckPoints(ToDriver, frozen=True, kw_only=True):
    """Ask a driver how points without detection lie."""

    name = "check_points"
    says = "Stillingen på sporskifte {points} skal kontrolleres"
    points: PointsId


class OrderClamp(ToDriver, frozen=True, kw_only=True):
    """Ask a driver to clamp points or, with `remove`, to take the clamp off."""

    name = "order_clamp"
    says = "Låsebolten ved sporskifte {points} skal {remove}"
    points: PointsId
    remove: bool = False


class TellPointsBarred(ToDriver, frozen=True, kw_only=True):
    """Tell a driver that points cannot be passed."""

    name = "tell_points_barred"
    says = "Sporskifte {points} kan ikke befares"
    points: PointsId


class AskToObserve(ToDriver, frozen=True, kw_only=True):
    """Have a driver run on sight as far as `to`, and report back."""

    name = "ask_to_observe"
    says = "Tog {train} skal køre på sigt fra {here} til {to} og melde tilbage"
    to: Destination


class PermitEvacuation(ToDriver, frozen=True):
    """Let the driver evacuate the train."""

    name = "permit_evacuation"
    says = "Området er sikret. Tog {train} må evakueres"
    unprompted = False


class PhoneDriver(ToDriver, frozen=True):
    """Ring a driver's mobile phone, once its number is known. Later messages go that way."""

    name = "phone_driver"
    says = "Oplys dit tognummer, og hvor toget er"
    reply = "Det er tog {train} i {here}"


class EndEmergency(SiteMessage, frozen=True):
    """End an emergency call. The trains that heard it may run at full speed again."""

    name = "end_emergency"
    to_role = Role.DRIVER
    says = "Nødopkaldet om {site} er afsluttet"
    urgent = True


class InformCoordination(SiteMessage, frozen=True):
    """Pass on what is known to the coordination group."""

    name = "inform_coordination"
    to_role = Role.COORDINATION_GROUP
    says = "Status for {site}: {news}"
    unprompted = True


class RequestPhoneNumber(TrainMessage, frozen=True):
    """Ask the coordination group for a driver's mobile number."""

    name = "request_phone_number"
    to_role = Role.COORDINATION_GROUP
    says = "Der anmodes om mobilnummeret til tog {train}"


class RequestClearance(TrainMessage, frozen=True):
    """Ask the coordination group whether a train may go on after an incident."""

    name = "request_clearance"
    to_role = Role.COORDINATION_GROUP
    says = "Der anmodes om, at tog {train} må fortsætte efter hændelsen"


class RequestTailWaiver(TrainMessage, frozen=True):
    """Ask the coordination group to approve running without a tail signal."""

    name = "request_tail_waiver"
    to_role = Role.COORDINATION_GROUP
    says = "Der anmodes om, at tog {train} må køre uden slutsignal"


class RequestTrailing(Message, frozen=True, kw_only=True):
    """Ask the coordination group for leave to trail points on purpose."""

    name = "request_trailing"
    to_role = Role.COORDINATION_GROUP
    says = "Der anmodes om at driftsopskære sporskifte {points}"
    points: PointsId


class CallServices(SiteAct, frozen=True):
    """Call the emergency services. `goods` says that they are told of the dangerous goods on form A."""

    name = "call_services"
    goods: bool | None = None


class AlertParty(SiteAct, frozen=True, kw_only=True):
    """Tell a `party` that the local instruction names of an emergency."""

    name = "alert_party"
    unprompted = False
    party: str


class PassOn(SiteMessage, frozen=True):
    """Put a call or a message that belongs beyond the system boundary through to the signaller there."""

    name = "pass_on"
    to_role = Role.MAIN_LINE_SIGNALLER
    says = "Meldingen om {site} hører til dit område: {news}"


class InformMaintenance(PlaceMessage, frozen=True):
    """Tell the maintenance coordinator of a fault."""

    name = "inform_maintenance"
    to_role = Role.MAINTENANCE_COORDINATOR
    says = "Status for {site}: {trouble}"


class ConfirmProtection(SiteMessage, frozen=True):
    """Tell those who asked that their area is protected."""

    name = "confirm_protection"
    to_role = Role.STAFF
    says = "Det beskyttede område er {area}"


class RefuseProtection(SiteMessage, frozen=True):
    """Turn down a request from staff for a protected area."""

    name = "refuse_protection"
    to_role = Role.STAFF
    says = "Området omkring {site} kan ikke beskyttes nu"


class PermitRepair(PlaceMessage, frozen=True):
    """Let the technician start."""

    name = "permit_repair"
    to_role = Role.TECHNICIAN
    says = "Fejlretningen ved {site} må begynde"


class PermitTest(TrainMessage, frozen=True):
    """Let a test run begin."""

    name = "permit_test"
    to_role = Role.TEST_MANAGER
    says = "Prøvekørslen med tog {train} må begynde"


class BriefRelief(Act, frozen=True):
    """Tell the relief signaller what is not in the log."""

    name = "brief_relief"
    unprompted = False
