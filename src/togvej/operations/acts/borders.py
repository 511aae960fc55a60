"""What two control centres tell each other, and how each holds its own signals at Stop."""

from togvej.operations.acts.base import (
    Act,
    BetweenCentres,
    SectionId,
    TrackNumber,
    TrainNumber,
    WorkId,
    ZoneId,
)
from togvej.operations.terms import Lack
from togvej.operations.works import Possession, SpeedRestriction


class AboutATrain(BetweenCentres, frozen=True, kw_only=True):
    train: TrainNumber


class AboutAPossession(BetweenCentres, frozen=True, kw_only=True):
    about = Possession

    work: WorkId


class Handing(AboutATrain, frozen=True, kw_only=True):
    track: TrackNumber | None = None
    past_signal: bool = False
    """It is to pass the exit signal at Stop."""


class OfferTrain(Handing, frozen=True, kw_only=True):
    """Ask to send a train over the border, by default on the track that it is making for."""

    name = "offer_train"
    says = "Må tog {train} afsendes til hovedspor {track}{past_signal}{driver}"

    person: str | None = None
    """Who drives a work vehicle."""


class AcceptTrain(Handing, frozen=True):
    """Let the other centre send a train, by default as it was offered."""

    name = "accept_train"
    says = "Tog {train} må afsendes til hovedspor {track}{past_signal}. Det er {name}, FC"


class ReportArrival(AboutATrain, frozen=True):
    """Report that a train from the other centre has come in."""

    name = "report_arrival"
    outlives = True
    says = "Tog {train} er ankommet. Det er {name}, FC"


class ReportOrder(AboutATrain, frozen=True):
    """Say that a train goes ahead of its turn, or that its crossing is moved."""

    name = "report_order"
    says = "Togrækkefølgen ændres, så tog {train} kommer først"


class AskForEntry(AboutATrain, frozen=True):
    """Ask the other centre to keep its own trains out while this one comes in."""

    name = "ask_for_entry"
    says = "Tog {train} ønskes taget ind. Gives der indkørsel fra din side"


class ClearEntry(AboutATrain, frozen=True):
    """Promise that nothing is let in from this side until that train stands."""

    name = "clear_entry"
    says = "Der gives ikke indkørsel herfra, før tog {train} holder stille"


class ReportStanding(AboutATrain, frozen=True):
    """Report that the train that was let in now stands."""

    name = "report_standing"
    says = "Tog {train} holder stille i {here}"


class PassOnDefect(AboutATrain, frozen=True, kw_only=True):
    """Tell the other centre what a train is without."""

    name = "pass_on_defect"
    says = "Tog {train} kører uden {lack}"

    lack: Lack


class PassOnNumber(AboutATrain, frozen=True):
    """Give the other centre the number of a radio that cannot register."""

    name = "pass_on_number"
    says = "Tog {train} har ikke funktionsnummer. Telefonnummeret er noteret og videregives"


class PassOnExplosives(AboutATrain, frozen=True):
    """Tell the other centre that a train carries explosives."""

    name = "pass_on_explosives"
    says = "Tog {train} medfører vogne med eksplosiver"


class PassOnCheck(BetweenCentres, frozen=True, kw_only=True):
    """Pass on what a driver found when checking a restriction."""

    name = "pass_on_check"
    about = SpeedRestriction
    says = "Hastighedsnedsættelse {work} er kontrolleret i dansk ATC {limits}"

    work: WorkId


class ConfirmTold(AboutATrain, frozen=True):
    """Confirm that a driver who was referred to you has been told."""

    name = "confirm_told"
    says = "Lokomotivføreren på tog {train} er underrettet"


class AgreeMeasures(AboutATrain, frozen=True):
    """Agree what is done about a train that stands on both sides of the border."""

    name = "agree_measures"
    says = "Tog {train} holder over systemgrænsen. Foranstaltningerne er aftalt"


class AgreePossession(AboutAPossession, frozen=True):
    """Go through a possession by the border, and agree which signals are held at Stop for it."""

    name = "agree_possession"
    says = "Sporspærring {work} {limits} ønskes etableret. Signalgivningen hindres"


class ReportPossession(AboutAPossession, frozen=True):
    """Tell the other centre that a possession is established."""

    name = "report_possession"
    says = "Sporspærring {work} er etableret {limits}"


class ReportLifted(AboutAPossession, frozen=True):
    """Tell the other centre that a possession is lifted."""

    name = "report_lifted"
    says = "Sporspærring {work} er ophævet"


class AgreeResumption(BetweenCentres, frozen=True):
    """Agree how traffic starts again after the possessions."""

    name = "agree_resumption"
    says = "Sporspærringerne er ophævet, og driften kan genoptages"


class AgreeTraffic(BetweenCentres, frozen=True):
    """Agree that trains which may not cross the bridge wait at the ends of the link."""

    name = "agree_traffic"
    says = "Tog, der ikke må køre på broen, holdes tilbage før forbindelsen"


class RequestLookout(BetweenCentres, frozen=True):
    """Say that drivers into the tunnel must first be told to keep a sharp lookout."""

    name = "request_lookout"
    says = "Lokomotivførere mod Kastrup skal underrettes om skærpet udkig"


class RequestTrainStop(BetweenCentres, frozen=True):
    """Demand that all traffic at Peberholm be stopped."""

    name = "request_train_stop"
    says = "Al trafik på Peberholm forlanges standset"


class Holding(Act, frozen=True, kw_only=True):
    zone: ZoneId
    track: TrackNumber | None = None
    train: TrainNumber | None = None
    work: WorkId | None = None
    section: SectionId | None = None


class HinderRoutes(Holding, frozen=True):
    """Let no route be set into your track in a zone. Name what it is for, and it can be ended by itself."""

    name = "hinder_routes"


class AllowRoutes(Holding, frozen=True):
    """End that. If it names no purpose and none was without one, it ends all on the track."""

    name = "allow_routes"
    outlives = True
