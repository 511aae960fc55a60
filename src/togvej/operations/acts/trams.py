"""A light rail vehicle: its ATP, its failures, and those who drive it."""

from togvej.layout.spec import Speed
from togvej.operations.acts.base import Destination, SectionId, TrainAct, TrainMessage, TrainNumber
from togvej.operations.acts.driver import FromDriver, InCab
from togvej.operations.acts.signaller import ToDriver
from togvej.operations.terms import Role


class AcknowledgeAtp(InCab, frozen=True):
    """Press the flashing key, on passing from signals to running on sight."""

    name = "acknowledge_atp"


class ConfirmAtp(InCab, frozen=True):
    """See that the display shows full supervision, on passing from running on sight to signals."""

    name = "confirm_atp"


class CutIn(InCab, frozen=True):
    """Cut the ATP in again. It starts up afresh."""

    name = "cut_in"


class TakeSecondPerson(InCab, frozen=True):
    """Cut out the dead man's device, and show a second person the emergency brake."""

    name = "take_second_person"
    laborious = True


class OrderSharpLookout(ToDriver, frozen=True, kw_only=True):
    """Have a driver keep a sharp lookout as far as `to`, at no more than any `speed`, and report back."""

    name = "order_sharp_lookout"
    says = "Tog {train} skal køre med skærpet udkig fra {here} til {to}{limited}"
    to: Destination
    speed: Speed | None = None


class OrderStopAndLook(ToDriver, frozen=True, kw_only=True):
    """Have a driver stop short of a `section`, and report whether anyone is there."""

    name = "order_stop_and_look"
    says = "Tog {train} skal standse før {section} og melde tilbage om forholdene"
    section: SectionId


class HoldPassengers(InCab, frozen=True):
    """Keep the doors shut, and tell the passengers why they must stay on board."""

    name = "hold_passengers"


class DeclareFailed(ToDriver, frozen=True):
    """Declare the vehicle failed. It stops, and then moves only with leave."""

    name = "declare_failed"
    says = "Tog {train} er erklæret nedbrudt"


class SendAssistance(TrainAct, frozen=True, kw_only=True):
    """Choose the train that will assist a failed one. It gets no more routes."""

    name = "send_assistance"
    assistant: TrainNumber


class SendFitter(TrainAct, frozen=True):
    """Send a fitter, who mends the train where it stands."""

    name = "send_fitter"


class ReportReadyToTow(FromDriver, frozen=True, kw_only=True):
    """Report the pair coupled and ready, and how fast it may run."""

    name = "report_ready_to_tow"
    says = "Tog {train} er klar til bugsering med højst {speed}"
    speed: Speed | None = None


class TakeOutOfService(ToDriver, frozen=True, kw_only=True):
    """Have the train emptied and withdrawn at its next station or street stop, or `after_trip`."""

    name = "take_out_of_service"
    says = "Tog {train} tømmes og tages ud af drift {after_trip}"
    after_trip: bool = False


class ReportArrivedWhole(FromDriver, frozen=True):
    """Report the whole train in and emptied. It then leaves the layout for its depot."""

    name = "report_arrived_whole"
    laborious = True
    says = "Hele tog {train} er ankommet og tømt"


class ReportWireFault(FromDriver, frozen=True):
    """Report a fault on the pantograph, or a loss of power."""

    name = "report_wire_fault"
    unprompted = True
    says = "Tog {train} er standset i {here} med sænket strømaftager"


class InformPowerController(TrainMessage, frozen=True):
    """Pass a driver's report on to the power controller."""

    name = "inform_power_controller"
    to_role = Role.POWER_CONTROLLER
    says = "Tog {train} er standset i {here} med fejl ved strømaftager eller kørestrøm"


class ChangePantograph(InCab, frozen=True):
    """Raise the other pantograph, and report the first as faulty."""

    name = "change_pantograph"
    laborious = True


class ClearPantograph(TrainMessage, frozen=True):
    """Say that the train can go on without harm to the overhead line."""

    name = "clear_pantograph"
    role = Role.POWER_CONTROLLER
    says = "Tog {train} kan fortsætte uden at beskadige køreledningen"


class ReleaseStock(TrainMessage, frozen=True):
    """Pass a train that has been in an accident as fit to be moved."""

    name = "release_stock"
    role = Role.INVESTIGATOR
    laborious = True
    says = "Tog {train} er godkendt til kørsel fra uheldsstedet"


class RequestParking(FromDriver, frozen=True):
    """Ask to leave the train on a running track."""

    name = "request_parking"
    unprompted = True
    says = "Tog {train} ønskes parkeret i {here}"


class PermitParking(ToDriver, frozen=True):
    """Let the train be left where it stands."""

    name = "permit_parking"
    unprompted = False
    says = "Tog {train} må parkeres i {here}"


class TakePilot(InCab, frozen=True, kw_only=True):
    """Take a pilot into the cab, whose knowledge of the line then counts."""

    name = "take_pilot"
    person: str
