"""Preparing a work train, agreeing its run, and driving it by the lamps in its cab."""

from typing import Annotated, Literal

from msgspec import Meta

from togvej.layout.spec import Speed
from togvej.operations.acts.base import (
    Destination,
    Minutes,
    TrainAct,
    TrainMessage,
)
from togvej.operations.acts.driver import FromDriver, InCab
from togvej.operations.acts.signaller import ToDriver
from togvej.operations.terms import Role


class Preparing(TrainAct, frozen=True):
    role = Role.ICI_PREPARER
    laborious = True


class ToMainLine(TrainMessage, frozen=True):
    to_role = Role.MAIN_LINE_SIGNALLER


class FromMainLine(TrainMessage, frozen=True):
    role = Role.MAIN_LINE_SIGNALLER


class SwitchOnIci(InCab, frozen=True):
    """Switch the ICI panel on. It tests itself, and its blue lamp flashes."""

    name = "switch_on_ici"


class AcknowledgeSelfTest(InCab, frozen=True):
    """Say that all lamps and the alarm worked. The blue lamp is then steady, and the panel shows indications."""

    name = "acknowledge_self_test"


class SwitchOffIci(InCab, frozen=True):
    """Switch the ICI panel off. The run that was agreed is then over."""

    name = "switch_off_ici"


class SetBrakes(InCab, frozen=True, kw_only=True):
    """Set every working brake to one `setting`, or to P for want of R. The train then needs a new brake sheet."""

    name = "set_brakes"
    laborious = True
    setting: Literal["g", "p", "r"]


class TestBrakes(Preparing, frozen=True):
    """Test that the brakes apply and release along the whole train."""

    name = "test_brakes"


class IssueBrakeSheet(Preparing, frozen=True):
    """Make out the brake sheet, with its `brake_percent` and its top `speed`, and hand the train over."""

    name = "issue_brake_sheet"
    brake_percent: Annotated[int, Meta(ge=0, le=1000)] | None = None
    speed: Speed = 70


class AcceptBrakeSheet(InCab, frozen=True):
    """Check the brake sheet. The train keeps to its speed from then on."""

    name = "accept_brake_sheet"


class RequestRun(FromDriver, frozen=True):
    """Dictate part A of the request for an ICI run. `goods` and `exceptional` say that those are noted on it."""

    name = "request_run"
    unprompted = True
    says = "Anmodning om ICI-kørsel, del A: {train} fra {here} til {to}{goods}{exceptional}"
    to: Destination | None = None
    goods: bool | None = None
    exceptional: bool | None = None


class AttachId(TrainAct, frozen=True):
    """Attach the ICI id to the occupancy on the screen, which shows no number until then."""

    name = "attach_id"


class AgreeRun(ToMainLine, frozen=True):
    """Agree a run that will reach the main-line network with the signaller there."""

    name = "agree_run"
    says = "{train} er planlagt til at køre ind i dit område"


class AnnounceTransport(ToMainLine, frozen=True):
    """Announce an exceptional transport, with its permit's `transport` number, to the next signaller on its way."""

    name = "announce_transport"
    says = "UT-melding: {train} befordrer usædvanlig transport nummer {transport} fra {here} til {to}"
    transport: str | None = None
    to: Destination | None = None


class AcknowledgeTransport(FromMainLine, frozen=True):
    """Sign for the announcement of an exceptional transport."""

    name = "acknowledge_transport"
    says = "UT-meldingen for {train} er modtaget"


class GrantRun(ToDriver, frozen=True):
    """Dictate part B of the request, with the timetable."""

    name = "grant_run"
    unprompted = False
    says = "Anmodning om ICI-kørsel, del B: {train} kører til {to} efter køreplanen"
    to: Destination | None = None


class ReportReady(FromDriver, frozen=True):
    """Say that part B is filled in, and the train ready to leave."""

    name = "report_ready"
    says = "{train} er klar til afgang"


class StartRun(TrainAct, frozen=True):
    """Let the run begin. Its routes are then set from its timetable, or by hand."""

    name = "start_run"
    unprompted = False


class TellNoOverlap(ToDriver, frozen=True):
    """Tell the driver that the next route has no overlap, so that it can be set."""

    name = "tell_no_overlap"
    says = "Den næste rute for {train} er uden sikkerhedsafstand"


class TellDelay(ToDriver, frozen=True):
    """Tell a driver who waits at a marker how long it will be."""

    name = "tell_delay"
    says = "{train} må vente omkring {minutes} minutter"
    minutes: Minutes = 5


class ReportRunEnded(FromDriver, frozen=True):
    """Say that the run has ended, and whether the train is `parked` there."""

    name = "report_run_ended"
    says = "{train} har afsluttet kørslen og holder stille i {here}{parked}"
    parked: bool | None = None


class SecureStock(InCab, frozen=True):
    """Secure the train against rolling, and leave it."""

    name = "secure_stock"
    laborious = True


class ProtectParked(TrainAct, frozen=True):
    """Block the sections under a parked vehicle, attach its id, and log its place."""

    name = "protect_parked"


class RelieveDriver(InCab, frozen=True, kw_only=True):
    """A new driver comes to take over the train."""

    name = "relieve_driver"
    person: str


class HandOverForm(InCab, frozen=True):
    """Give the new driver the forms and notes that still hold, and what else there is to know."""

    name = "hand_over_form"
    unprompted = False


class CheckForm(InCab, frozen=True):
    """As the new driver, check form A against the train."""

    name = "check_form"
    unprompted = False
    laborious = True


class ReportIciAlarm(FromDriver, frozen=True):
    """Report the ICI alarm, and whether the train has passed its end point."""

    name = "report_ici_alarm"
    says = "{train} har ICI-alarm{overran}"
    overran: bool | None = None


class AcknowledgeAlarm(InCab, frozen=True):
    """Silence the ICI alarm. The train then needs a written order as far as the next marker."""

    name = "acknowledge_alarm"


class RequestIciCutOut(FromDriver, frozen=True):
    """Report a fault in the ICI unit, and ask to cut it out."""

    name = "request_ici_cut_out"
    says = "{train} har fejl på ICI og anmoder om at udkoble anlægget"


class ApproveIci(TrainAct, frozen=True):
    """Examine and mend an ICI unit that has been cut out, and pass it for use."""

    name = "approve_ici"
    role = Role.TECHNICIAN
    laborious = True


class ReportReadyToClear(FromDriver, frozen=True):
    """Report the plough ready to clear the snow ahead."""

    name = "report_ready_to_clear"
    unprompted = True
    says = "{train} er klar til snerydning"


class ReserveForSnow(TrainAct, frozen=True):
    """Keep the snowed-in track section for the plough, and the one that it stands in."""

    name = "reserve_for_snow"
    unprompted = False


class PermitSnowClearing(TrainAct, frozen=True):
    """Let the plough have its route into the snow."""

    name = "permit_snow_clearing"
    unprompted = False


class RequestRunUp(FromDriver, frozen=True):
    """Say that the plough must set back for a run at the drift."""

    name = "request_run_up"
    says = "{train} skal køre tilbage for at få tilløb"


class PermitRunUp(ToDriver, frozen=True):
    """Secure the way back, and let the plough set back along it."""

    name = "permit_run_up"
    unprompted = False
    says = "Ruten tilbage er sikret. {train} må køre tilbage"


class ChargeDrift(InCab, frozen=True):
    """Run at the drift, and on to the next marker."""

    name = "charge_drift"
    unprompted = False


class ReportSnowCleared(FromDriver, frozen=True):
    """Report the snow cleared."""

    name = "report_snow_cleared"
    says = "{train} har afsluttet snerydningen"
