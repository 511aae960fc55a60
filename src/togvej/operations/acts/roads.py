"""Level crossings and street junctions: passing one that is not secured, guarding it, and working on it."""

from togvej.operations.acts.base import Act, Message, Minutes, RoadId
from togvej.operations.acts.driver import FromDriver, InCab
from togvej.operations.acts.signaller import ToDriver
from togvej.operations.terms import RoadReport, Role


class AtARoad(Act, frozen=True, kw_only=True):
    road: RoadId


class AboutARoad(Message, frozen=True, kw_only=True):
    road: RoadId


class Guarding(AtARoad, frozen=True):
    role = Role.CROSSING_GUARD


class StartCrossing(InCab, frozen=True):
    """Try to start the level crossing ahead from its control box."""

    name = "start_crossing"
    laborious = True


class RingBell(InCab, frozen=True):
    """Ring the bell."""

    name = "ring_bell"


class CrossRoad(InCab, frozen=True):
    """Move with caution over the road ahead, though it is not secured."""

    name = "cross_road"


class ReportRoad(FromDriver, frozen=True, kw_only=True):
    """Report how a road was at the passage: its `state`."""

    name = "report_road"
    unprompted = True
    says = "Tog {train} melder, at {road} {state}"
    road: RoadId
    state: RoadReport = RoadReport.NOT_SECURED


class TellRoadOut(ToDriver, frozen=True, kw_only=True):
    """Tell a driver that a road ahead is out of order. The driver then stops there, whatever it shows."""

    name = "tell_road_out"
    says = "{road} ved {there} er i uorden"
    road: RoadId


class InformRoadAuthority(AtARoad, frozen=True):
    """Report a street signal out of order to the road authority, which sends its technician."""

    name = "inform_road_authority"


class InformPolice(AtARoad, frozen=True):
    """Report a road user to the police."""

    name = "inform_police"


class CallGuard(AtARoad, frozen=True):
    """Send for a guard."""

    name = "call_guard"
    role = Role.MAINTENANCE_COORDINATOR


class DecideGuarding(AtARoad, frozen=True, kw_only=True):
    """Settle how a crossing that stays out is protected: by a guard or, with `close_road`, by closing the road."""

    name = "decide_guarding"
    role = Role.MAINTENANCE_COORDINATOR
    close_road: bool = False


class TakeUpGuard(Guarding, frozen=True):
    """Arrive at the road, and guard it until it is in order."""

    name = "take_up_guard"
    laborious = True


class StopRoadTraffic(Guarding, frozen=True):
    """Show "Stop for vejtrafik" both ways, until the train has passed."""

    name = "stop_road_traffic"


class AnnounceRoadWork(AboutARoad, frozen=True, kw_only=True):
    """Report a road out of order, for planned work on it of so many `minutes`."""

    name = "announce_road_work"
    role = Role.WORK_SUPERVISOR
    unprompted = True
    says = "{road} meldes i uorden i omkring {minutes} minutter på grund af arbejde"
    minutes: Minutes = 20


class DisconnectRoad(AtARoad, frozen=True):
    """Switch the installation off, so that no signal shows it secured."""

    name = "disconnect_road"
    role = Role.WORK_SUPERVISOR


class ReportRoadInOrder(AboutARoad, frozen=True):
    """Switch the installation on again, and report it in order."""

    name = "report_road_in_order"
    role = Role.WORK_SUPERVISOR
    laborious = True
    unprompted = True
    says = "{road} meldes i orden"


class RequestRoadTest(AboutARoad, frozen=True):
    """Ask to test a level crossing."""

    name = "request_road_test"
    role = Role.TECHNICIAN
    unprompted = True
    says = "Der anmodes om at afprøve {road}"


class PermitRoadTest(AboutARoad, frozen=True):
    """Agree to the test."""

    name = "permit_road_test"
    to_role = Role.TECHNICIAN
    says = "{road} må afprøves"


class TestRoad(AtARoad, frozen=True):
    """Work a level crossing for a minute, in which it answers no train."""

    name = "test_road"
    role = Role.TECHNICIAN
