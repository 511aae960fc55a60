"""Working lineside signals: who sets the routes, and how signals are held at Stop."""

from msgspec import field

from togvej.layout.spec import Lie
from togvej.operations.acts.base import (
    Act,
    MarkerId,
    Message,
    PlaceAct,
    PlaceMessage,
    PointsId,
    RouteEnd,
    StationId,
    one_site,
)
from togvej.operations.acts.driver import InCab
from togvej.operations.acts.signaller import SetRoute, ToDriver
from togvej.operations.terms import Role


class AtSignals(Act, frozen=True, kw_only=True):
    """About one signal, or all those of a station."""

    marker: MarkerId | None = None
    station: StationId | None = None

    def __post_init__(self) -> None:
        one_site(self, "marker", "station")


class AtAStation(Act, frozen=True, kw_only=True):
    station: StationId


class AboutAStation(Message, frozen=True, kw_only=True):
    station: StationId


class SwitchToManual(AtSignals, frozen=True):
    """Stop automatic working at a signal or a station. Its routes are then set by hand."""

    name = "switch_to_manual"


class SwitchToAutomatic(AtSignals, frozen=True):
    """Let a signal, or a station, be worked automatically again."""

    name = "switch_to_automatic"


class EngageEmergencyStop(AtAStation, frozen=True):
    """ES: put every signal of a station to Stop. It locks no points, and releases no route."""

    name = "engage_emergency_stop"


class LiftEmergencyStop(AtAStation, frozen=True):
    """Take ES back. Routes that are set or stored then clear their signals."""

    name = "lift_emergency_stop"


class StoreRoute(Act, frozen=True, kw_only=True):
    """Store a route, which is set by itself as soon as it can be."""

    name = "store_route"
    from_: MarkerId = field(name="from")
    to: RouteEnd

    def amounts_to(self) -> tuple[Act, ...]:
        return self, SetRoute(from_=self.from_, to=self.to, centre=self.centre)


class ClearStoredRoutes(AtSignals, frozen=True):
    """Remove the routes that are stored at a signal or a station."""

    name = "clear_stored_routes"


class TellSignalBack(ToDriver, frozen=True):
    """Tell a driver that the next signal goes back to Stop, and must not be obeyed without a new word."""

    name = "tell_signal_back"
    says = "Signalet foran tog {train} sættes på Stop, og må ikke efterkommes uden ny tilladelse"


class RequestSuspension(AboutAStation, frozen=True):
    """Demand that signalling at a station be suspended, for work in its interlocking."""

    name = "request_suspension"
    role = Role.TECHNICIAN
    unprompted = True
    says = "Signalgivningen på {station} forlanges aflyst"


class SuspendSignalling(AtSignals, frozen=True):
    """Bar all routes from a signal or a station. Trains then pass on orders."""

    name = "suspend_signalling"


class PermitRestoring(AboutAStation, frozen=True):
    """End the work in the interlocking, and let signalling be restored."""

    name = "permit_restoring"
    role = Role.TECHNICIAN
    laborious = True
    unprompted = True
    says = "Signalgivningen på {station} må tillyses"


class RestoreSignalling(AtSignals, frozen=True):
    """Let routes be signalled again."""

    name = "restore_signalling"


class RequestLocalWorking(AboutAStation, frozen=True):
    """Ask to work a station from its own panel, and ask how the traffic stands."""

    name = "request_local_working"
    role = Role.LOCAL_SIGNALLER
    unprompted = True
    says = "Der anmodes om lokaldrift på {station} og om oplysning om trafikken"


class BriefLocalSignaller(AboutAStation, frozen=True):
    """Tell the local signaller of the traffic, and of all that bears on safety there."""

    name = "brief_local_signaller"
    to_role = Role.LOCAL_SIGNALLER
    says = "Forholdene på {station} overleveres: {news}"


class PermitLocalWorking(AboutAStation, frozen=True):
    """Let the station go over to local working."""

    name = "permit_local_working"
    to_role = Role.LOCAL_SIGNALLER
    says = "{station} må overgå til lokaldrift"


class TakeLocalControl(AtAStation, frozen=True):
    """Take the station over, and note it in its logbook. The control centre can then no longer work it."""

    name = "take_local_control"
    role = Role.LOCAL_SIGNALLER


class SetRouteLocally(SetRoute, frozen=True):
    """Set routes from the station's own panel."""

    name = "set_route_locally"
    role = Role.LOCAL_SIGNALLER


class EndLocalWorking(AboutAStation, frozen=True):
    """Give the station back to the control centre."""

    name = "end_local_working"
    role = Role.LOCAL_SIGNALLER
    unprompted = True
    says = "Lokaldriften på {station} ophører"


class PermitReset(PlaceMessage, frozen=True):
    """Let the technician reset a section outright."""

    name = "permit_reset"
    to_role = Role.TECHNICIAN
    says = "Togdetekteringsafsnit {site} må nulstilles"


class ResetOnSite(PlaceAct, frozen=True):
    """Mend an axle counter, and make its section show clear, whatever is in it."""

    name = "reset_on_site"
    role = Role.TECHNICIAN
    laborious = True


class PermitHandThrow(ToDriver, frozen=True, kw_only=True):
    """Let a driver throw electric points by hand, this once."""

    name = "permit_hand_throw"
    says = "Sporskifte {points} må omstilles manuelt {position}"
    points: PointsId
    position: Lie


class ThrowByHand(InCab, frozen=True, kw_only=True):
    """Throw electric points with the rod, whatever locks them."""

    name = "throw_by_hand"
    laborious = True
    points: PointsId
    position: Lie
