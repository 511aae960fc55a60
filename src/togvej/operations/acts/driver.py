"""What a driver does and says. What a report leaves out is filled in from what the driver can see."""

from typing import Annotated, Literal

from msgspec import Meta

from togvej.layout.spec import Lie, Speed
from togvej.operations.acts.base import Destination, Minutes, PointsId, SectionId, Spot, TrainAct, TrainMessage
from togvej.operations.terms import Danger, Finding, Role


class InCab(TrainAct, frozen=True):
    role = Role.DRIVER


class FromDriver(TrainMessage, frozen=True):
    role = Role.DRIVER


class Drive(InCab, frozen=True, kw_only=True):
    """Hold a speed and stop at calls, but heed no limit or end point."""

    name = "drive"
    speed: Annotated[float, Meta(ge=0, le=600)]


class SetController(InCab, frozen=True, kw_only=True):
    """Drive by power and brake, from -100 to 100 `percent`. The train still brakes by itself for its calls."""

    name = "set_controller"
    percent: Annotated[int, Meta(ge=-100, le=100)]


class DriveAsPermitted(InCab, frozen=True):
    """Go back to the limits, once the speed is within them."""

    name = "drive_as_permitted"


class ConfirmRm40(InCab, frozen=True):
    """Raise the top speed in RM from 25 to 40 km/h."""

    name = "confirm_rm40"


class ConfirmCm(InCab, frozen=True):
    """Change to CM, to draw up to the standing train ahead or to split."""

    name = "confirm_cm"


class StopTrain(InCab, frozen=True):
    """Brake as hard as possible, and stay at rest."""

    name = "stop_train"


class SoundHorn(InCab, frozen=True):
    """Give the signal "Giv agt"."""

    name = "sound_horn"


class DriveOn(InCab, frozen=True):
    """Move off, whatever the reason for standing was."""

    name = "drive_on"


class SlowDown(InCab, frozen=True):
    """Come down to the speed for those who hear an emergency call, or whose horn has failed."""

    name = "slow_down"


class PassEndPoint(InCab, frozen=True):
    """Run a little past the end of an order, or past the next signal, road or marker that bids you stop."""

    name = "pass_end_point"


class PrepareTrain(InCab, frozen=True):
    """Make the tests that show whether the train is safe and ready."""

    name = "prepare_train"
    laborious = True


class ExamineTrain(InCab, frozen=True):
    """Look for the fault, and mend it if that can be done."""

    name = "examine_train"
    laborious = True


class CutOut(InCab, frozen=True):
    """Cut out the on-board unit or the ATP. Under CBTC, trains in this and the next sections are emergency-braked."""

    name = "cut_out"


class Couple(InCab, frozen=True):
    """Couple to the train that stands just ahead. The two go on under that train's number."""

    name = "couple"
    laborious = True


class Split(InCab, frozen=True):
    """Uncouple the rear part, as the timetable says."""

    name = "split"
    laborious = True


class Evacuate(InCab, frozen=True):
    """Let the passengers down on to the track."""

    name = "evacuate"


class RequestAuthority(FromDriver, frozen=True):
    """Give the train's position, and ask to go on."""

    name = "request_authority"
    says = "Tog {train} holder ved {at} og anmoder om at fortsætte"
    unprompted = True
    at: Spot | None = None


class ReportBrake(FromDriver, frozen=True):
    """Report an emergency brake, and whether the train has passed its end point."""

    name = "report_brake"
    says = "Tog {train} er nødbremset{overran}"
    overran: bool | None = None


class ReportFault(FromDriver, frozen=True):
    """Report a fault on the train, and how long it will take to examine."""

    name = "report_fault"
    says = "Tog {train} er fejlramt i {here}. Undersøgelsen tager omkring {minutes} minutter"
    minutes: Minutes = 3


class ReportSignalFault(FromDriver, frozen=True):
    """Report that the horn, the bell or the lights have failed."""

    name = "report_signal_fault"
    says = "Tog {train} har fejl på {part}"
    part: Literal["horn", "lights", "bell", "headlight"] | None = None


class RequestBrakeRelease(FromDriver, frozen=True):
    """Say that the brake must be released to mend the fault."""

    name = "request_brake_release"
    says = "Bremsen på tog {train} skal løses, for at fejlen kan rettes"


class ReportFinding(FromDriver, frozen=True):
    """Say what the examination found."""

    name = "report_finding"
    says = "Tog {train} {finding}"
    finding: Finding | None = None


class RequestAssistance(FromDriver, frozen=True):
    """Say where the train is, and that it needs help."""

    name = "request_assistance"
    says = "Tog {train} holder ved {at} og har brug for et hjælpetog: {news}"
    at: Spot | None = None


class ReportDefective(FromDriver, frozen=True):
    """Ask to move defective stock, by default toward the nearest buffer stop ahead. `onward` if more stages follow."""

    name = "report_defective"
    says = "Tog {train} er klar til at flyttes som defekt materiel til {to} med højst {speed}"
    to: Destination | None = None
    speed: Speed | None = None
    onward: bool = False


class ReportMoveEnded(FromDriver, frozen=True):
    """Report the defective stock at rest and whole. After its last stage it is parked there."""

    name = "report_move_ended"
    says = "Kørslen med tog {train} er afsluttet, og materiellet er intakt"


class PhoneSignaller(FromDriver, frozen=True):
    """Ring the signaller from a mobile phone. Later messages go that way."""

    name = "phone_signaller"
    says = "Togradioen på tog {train} virker ikke. Toget er ved {at}, og mobilnummeret er {mobile}"
    mobile: str | None = None
    unprompted = True
    at: Spot | None = None


class ReportPoints(FromDriver, frozen=True, kw_only=True):
    """Say how the points lie."""

    name = "report_points"
    laborious = True
    says = "Sporskifte {points} ligger {position}"
    points: PointsId
    position: Lie | None = None


class FitClamp(FromDriver, frozen=True, kw_only=True):
    """Clamp the points, or take the clamp off, and report it."""

    name = "fit_clamp"
    laborious = True
    says = "Låsebolten ved sporskifte {points} er nu {remove}"
    points: PointsId
    remove: bool = False


class Sighting(FromDriver, frozen=True):
    unprompted = True
    what: Danger | None = None
    points: PointsId | None = None
    section: SectionId | None = None
    at: Spot | None = None


class ReportObservation(Sighting, frozen=True):
    """Report something wrong on the line."""

    name = "report_observation"
    says = "Tog {train} melder {what} ved {site}"


class EmergencyCall(Sighting, frozen=True):
    """Make an emergency call, which the trains around hear too."""

    name = "emergency_call"
    says = "Nødopkald fra tog {train}: {what} ved {site}"
    urgent = True


class ReportBack(FromDriver, frozen=True):
    """Report having run through the area that was to be observed."""

    name = "report_back"
    says = "Tog {train} har gennemkørt området på sigt"


class ReportServicesCalled(FromDriver, frozen=True):
    """Say that the emergency services have been called from the train, and told of any dangerous `goods`."""

    name = "report_services_called"
    says = "Beredskaberne er tilkaldt til tog {train} i {here}{goods}"
    unprompted = True
    goods: bool | None = None


class RequestEvacuation(FromDriver, frozen=True):
    """Give the train's position, and ask for a protected area to evacuate it in."""

    name = "request_evacuation"
    says = "Tog {train} ved {at} skal evakueres og anmoder om et beskyttet område"
    unprompted = True
    at: Spot | None = None


class ReportEvacuated(FromDriver, frozen=True):
    """Report that everyone has left the track."""

    name = "report_evacuated"
    laborious = True
    says = "Tog {train} er evakueret, og sporet er frit"
