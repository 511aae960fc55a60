"""Bringing a speed restriction into force, signing it, and removing it."""

from typing import Annotated

from msgspec import Meta, field

from togvej.layout.spec import Speed
from togvej.operations.acts.base import PlaceAct, Spot, WorkAct, WorkId, WorkMessage
from togvej.operations.acts.driver import FromDriver
from togvej.operations.acts.signaller import ToDriver
from togvej.operations.terms import Role
from togvej.operations.works import SpeedRestriction


class ByCoordinator(WorkAct, frozen=True):
    role = Role.MAINTENANCE_COORDINATOR
    about = SpeedRestriction
    unprompted = False


class FromCoordinator(WorkMessage, frozen=True):
    role = Role.MAINTENANCE_COORDINATOR
    about = SpeedRestriction


class FromSignaller(WorkMessage, frozen=True):
    about = SpeedRestriction


class Particulars(WorkMessage, frozen=True):
    """What a technician leaves out is taken from the plan."""

    role = Role.TECHNICIAN
    about = SpeedRestriction
    unprompted = True
    from_: Spot | None = field(name="from", default=None)
    until: Spot | None = None
    speed: Speed | None = None


class RequestRestriction(Particulars, frozen=True):
    """Ask for a planned restriction to be activated, giving its place and speed."""

    name = "request_restriction"
    says = "Hastighedsnedsættelse {work} til {speed} fra {from_} til {until} ønskes aktiveret"


class RestrictSpeed(PlaceAct, frozen=True, kw_only=True):
    """Plan an unexpected restriction, `margin` metres each side of a place. The default `id` is U1, U2 and so on."""

    name = "restrict_speed"
    role = Role.MAINTENANCE_COORDINATOR
    speed: Speed
    margin: Annotated[float, Meta(ge=1, le=10_000)] = 200
    id: str | None = None


class ReportRestriction(FromCoordinator, frozen=True):
    """Give the signaller the details of an unexpected restriction."""

    name = "report_restriction"
    says = "Uventet hastighedsnedsættelse {work} er planlagt {limits}"


class ActivateRestriction(WorkAct, frozen=True):
    """Activate a restriction. Supervised trains keep to it, and ICI vehicles get a yellow lamp."""

    name = "activate_restriction"
    about = SpeedRestriction
    unprompted = False


class DeclineRestriction(FromSignaller, frozen=True):
    """Turn down a restriction whose details do not agree, and tell the maintenance coordinator."""

    name = "decline_restriction"
    to_role = Role.MAINTENANCE_COORDINATOR
    says = "Aktivering af hastighedsnedsættelse {work} er afvist, da oplysningerne ikke stemmer"


class ConfirmRestriction(FromSignaller, frozen=True):
    """Tell the technician that the restriction is active. The work that needs it then begins."""

    name = "confirm_restriction"
    to_role = Role.TECHNICIAN
    says = "Hastighedsnedsættelse {work} er aktiveret"


class AssessBoards(ByCoordinator, frozen=True):
    """Work out which markers need a speed board put up, changed or taken down."""

    name = "assess_boards"


class OrderBoards(FromCoordinator, frozen=True):
    """Give the signaller the plan for the boards, and send a technician to carry it out."""

    name = "order_boards"
    says = "En tekniker er tilkaldt til mærkerne for hastighedsnedsættelse {work}"


class ReportBoards(WorkMessage, frozen=True):
    """Put up, change or take down the boards, and report it."""

    name = "report_boards"
    role = Role.TECHNICIAN
    about = SpeedRestriction
    laborious = True
    says = "Mærkerne for hastighedsnedsættelse {work} står nu som planlagt"


class TellSpeed(ToDriver, frozen=True, kw_only=True):
    """Tell a driver to keep to a restriction that the train is not shown, or that is not yet active."""

    name = "tell_speed"
    about = SpeedRestriction
    says = "Tog {train} må højst køre {speed} {limits}"
    work: WorkId
    speed: Speed | None = None


class ReportStopped(FromDriver, frozen=True):
    """Report that the train stands."""

    name = "report_stopped"
    says = "Tog {train} holder stille i {here}"


class RequestRemoval(Particulars, frozen=True):
    """Ask for a restriction to be removed, giving its place and speed. The track is then sound."""

    name = "request_removal"
    to_role = Role.MAINTENANCE_COORDINATOR
    says = "Hastighedsnedsættelse {work} til {speed} fra {from_} til {until} ønskes fjernet"


class ReviewRestrictions(ByCoordinator, frozen=True):
    """Find out which other restrictions still hold on the same track."""

    name = "review_restrictions"


class RemoveRestriction(ByCoordinator, frozen=True):
    """Take a restriction out of the signalling system. Any others on the same track stay."""

    name = "remove_restriction"
    unprompted = True


class ReportWind(FromCoordinator, frozen=True):
    """Tell the signaller that the wind calls for its restriction."""

    name = "report_wind"
    says = "Vinden kræver hastighedsnedsættelse {work} {limits}"


class ConfirmSlowed(FromSignaller, frozen=True):
    """Tell the coordinator that every train there stands, or is slow enough."""

    name = "confirm_slowed"
    to_role = Role.MAINTENANCE_COORDINATOR
    says = "Alle tog i hastighedsnedsættelse {work} holder stille eller kører langsomt nok"


class ActivateWindRestriction(ByCoordinator, frozen=True):
    """Activate the restriction for high winds."""

    name = "activate_wind_restriction"


class ReportWindOver(FromCoordinator, frozen=True):
    """Tell the signaller that the restriction for high winds has been removed."""

    name = "report_wind_over"
    says = "Hastighedsnedsættelse {work} er ophævet, da vinden er aftaget"
