"""A main-line train at a change of system, and what drivers, operators and others do on the Øresund link."""

from typing import Annotated, Literal

from msgspec import Meta

from togvej.operations.acts.base import Act, Message, PlaceAct, TrackNumber, TrainMessage, WorkAct, WorkId, ZoneId
from togvej.operations.acts.driver import FromDriver, InCab
from togvej.operations.acts.signaller import ToDriver
from togvej.operations.terms import Lack, Role
from togvej.operations.works import Possession, SpeedRestriction


class FromOperator(TrainMessage, frozen=True):
    role = Role.OPERATOR
    unprompted = True


class FromPolice(Message, frozen=True):
    """By way of the national control centre."""

    role = Role.COORDINATION_GROUP
    unprompted = True


class ChangeLevel(InCab, frozen=True):
    """Close the desk, and start the train up again under the other system: ETCS level 2, or ATC."""

    name = "change_level"
    laborious = True


class PressStart(InCab, frozen=True):
    """Ask the signalling system for an authority under ETCS."""

    name = "press_start"


class ChangeCurrent(InCab, frozen=True):
    """Open the main breaker for the neutral section, and choose the traction current beyond it."""

    name = "change_current"


class RegisterRadio(InCab, frozen=True):
    """Register in both countries' networks: first in the one ahead, unless `home_first`."""

    name = "register_radio"

    home_first: bool = False


class ChangeRadio(InCab, frozen=True):
    """Set the radio for the country that the train has come to."""

    name = "change_radio"


class GiveRadioNumber(FromDriver, frozen=True):
    """Give the number of a radio that cannot register."""

    name = "give_radio_number"
    unprompted = True
    says = "Tog {train} kan ikke registrere funktionsnummer og oplyser sit telefonnummer"


class ReportDefect(FromDriver, frozen=True, kw_only=True):
    """Report what the train is now without."""

    name = "report_defect"
    unprompted = True
    says = "Tog {train} er uden {lack}"

    lack: Lack


class EmptyCoaches(FromDriver, frozen=True):
    """Have the passengers moved out of the coaches at fault, and report it."""

    name = "empty_coaches"
    unprompted = True
    laborious = True
    says = "De fejlramte vogne i tog {train} er tømt for personer"


class SendWagonList(FromOperator, frozen=True):
    """Give both centres the list of wagons, with where the dangerous and exceptional loads are."""

    name = "send_wagon_list"
    says = "Vognlisten for tog {train} er sendt"


class DeclareExplosives(FromOperator, frozen=True):
    """Declare the train's explosives, and get a receipt."""

    name = "declare_explosives"
    says = "Tog {train} anmeldes med eksplosiver"


class DeclareExceptional(FromOperator, frozen=True):
    """Declare the train's exceptional transport."""

    name = "declare_exceptional"
    says = "Tog {train} anmeldes med usædvanlig transport"


class OrderExamination(ToDriver, frozen=True):
    """Have a train stopped and examined after a detector's alarm."""

    name = "order_examination"
    says = "Vognkontrolanlægget har givet alarm. Tog {train} skal standse og undersøges"


class AnnounceWorkVehicle(FromDriver, frozen=True):
    """Give your name, and ask to take the work vehicle over the border."""

    name = "announce_work_vehicle"
    unprompted = True
    says = "Arbejdskøretøj {train}, ført af {person}, ønsker at køre over systemgrænsen"

    person: str = "Bach"


class PermitStart(ToDriver, frozen=True):
    """Let a work vehicle pass the signal at Peberholm where it waits."""

    name = "permit_start"
    says = "{person}, arbejdskøretøj {train} må starte ad hovedspor {track}"

    person: str | None = None
    track: TrackNumber | None = None


class ReportWeather(Message, frozen=True):
    """Tell one centre the wind `level` on the bridge, and of any heavy `snow`: by default as they are."""

    name = "report_weather"
    role = Role.TRAFFIC_CENTRE
    unprompted = True
    says = "Vinden på broen er på niveau {level}{snow}"

    level: Annotated[int, Meta(ge=0, le=6)] | None = None
    snow: bool | None = None


class TellWindSpeed(ToDriver, frozen=True):
    """Give a driver the top speed on the bridge: by default the table's."""

    name = "tell_wind_speed"
    says = "Tog {train} må på grund af vinden højst køre {speed} på broen"

    speed: Annotated[float, Meta(ge=1, le=600)] | None = None


class OrderCaution(ToDriver, frozen=True, kw_only=True):
    """Have a driver run through a zone on sight, or with a sharp lookout."""

    name = "order_caution"
    says = "Tog {train} skal køre {how} {zone}"

    zone: ZoneId
    how: Literal["on_sight", "sharp_lookout"] = "on_sight"


class ReferDriver(ToDriver, frozen=True):
    """Ask a driver who stands at the border to call the other centre."""

    name = "refer_driver"
    says = "Tog {train} skal kontakte stationsbestyreren"


class SendCorrection(ToDriver, frozen=True, kw_only=True):
    """Send a driver a correction to La in writing, and get a receipt."""

    name = "send_correction"
    about = SpeedRestriction
    says = "Rettelse til La om {work} er sendt skriftligt til tog {train}"

    work: WorkId


class DeclineCheck(FromDriver, frozen=True, kw_only=True):
    """Say that the train is too slow or too short to check a restriction."""

    name = "decline_check"
    about = SpeedRestriction
    unprompted = True
    says = "Tog {train} kan ikke bruges til at kontrollere hastighedsnedsættelse {work}"

    work: WorkId


class ReportPeople(Message, frozen=True, kw_only=True):
    """Tell the centre concerned that there are people in or by the track in a zone."""

    name = "report_people"
    role = Role.TRAFFIC_CENTRE
    unprompted = True
    says = "Der er set personer i eller ved sporet {zone}"

    zone: ZoneId


class AlertPolice(Act, frozen=True):
    """Alert the police to people in the tunnel."""

    name = "alert_police"


class RequestTunnelLights(Message, frozen=True):
    """Have the lights in the tunnel switched on."""

    name = "request_tunnel_lights"
    to_role = Role.TRAFFIC_CENTRE
    unprompted = True
    says = "Tunnelbelysningen ønskes tændt"


class RequestClosure(FromPolice, frozen=True):
    """Demand that the tunnel be closed, so that the police can go in."""

    name = "request_closure"
    says = "Politiet skal i tunnelen og forlanger begge hovedspor spærret"


class ConfirmClosure(Message, frozen=True):
    """Say that the tunnel is closed. The police then go in."""

    name = "confirm_closure"
    to_role = Role.COORDINATION_GROUP
    says = "Begge hovedspor i tunnelen er spærret"


class CallOffPeople(FromPolice, frozen=True):
    """Tell a centre that the police have cleared its side, and have left the track."""

    name = "call_off_people"
    laborious = True
    says = "Politiet melder, at der ikke længere er personer ved sporet"


class PressCover(WorkAct, frozen=True):
    """Press the button that makes a possession's tunnel track show occupied or, to `remove` that, press it again."""

    name = "press_cover"
    role = Role.POSSESSION_MANAGER
    about = Possession

    remove: bool = False


class PrepareReset(PlaceAct, frozen=True):
    """Reset a tunnel track's axle counters from the panel. They show clear when a train has run through."""

    name = "prepare_reset"
    role = Role.TECHNICIAN
    laborious = True


class SubmitProgramme(TrainMessage, frozen=True):
    """Put the programme for a test run before those who answer for the link's safety."""

    name = "submit_programme"
    role = Role.TEST_MANAGER
    to_role = Role.TRAFFIC_CENTRE
    unprompted = True
    says = "Testprogrammet for tog {train} er forelagt"
