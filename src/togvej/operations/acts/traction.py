"""Switching the traction current off and on."""

from togvej.operations.acts.base import Act, Minutes, SegmentId, SiteAct, SiteMessage, WorkAct, WorkMessage
from togvej.operations.acts.driver import InCab
from togvej.operations.acts.signaller import ToDriver
from togvej.operations.terms import Role
from togvej.operations.works import Isolation


class AtTheScreen(WorkAct, frozen=True):
    about = Isolation
    unprompted = False


class Switching(WorkAct, frozen=True):
    role = Role.POWER_CONTROLLER
    about = Isolation


class FromController(WorkMessage, frozen=True):
    role = Role.POWER_CONTROLLER
    about = Isolation


class ToController(WorkMessage, frozen=True):
    to_role = Role.POWER_CONTROLLER
    about = Isolation


class FromLeader(ToController, frozen=True):
    role = Role.TEAM_LEADER


class ByLeader(WorkAct, frozen=True):
    role = Role.TEAM_LEADER
    about = Isolation


class ToOperator(WorkMessage, frozen=True):
    to_role = Role.OPERATOR
    about = Isolation


class AcknowledgeNotice(AtTheScreen, frozen=True):
    """Sign for the notice of a planned isolation."""

    name = "acknowledge_notice"


class RequestIsolation(FromLeader, frozen=True):
    """Ask the power controller for a planned isolation."""

    name = "request_isolation"
    unprompted = True
    says = "Der anmodes om kørestrømsafbrydelse {work}"


class PlanIsolation(Act, frozen=True, kw_only=True):
    """Make out an unplanned isolation of a `segment` for some `minutes`. The default `id` is K1, K2 and so on."""

    name = "plan_isolation"
    role = Role.POWER_CONTROLLER
    segment: SegmentId
    minutes: Minutes = 20
    id: str | None = None


class RequestSwitchOff(FromController, frozen=True):
    """Ask the signaller for leave to switch off."""

    name = "request_switch_off"
    unprompted = True
    says = "Der anmodes om udkobling efter kørestrømsafbrydelse {work}, {limits}"


class AcceptIsolation(AtTheScreen, frozen=True):
    """Accept the isolation, having weighed what it does to the service."""

    name = "accept_isolation"


class DeclineIsolation(ToController, frozen=True):
    """Turn the request down."""

    name = "decline_isolation"
    says = "Anmodningen om kørestrømsafbrydelse {work} afvises"


class EnterIsolation(AtTheScreen, frozen=True):
    """Enter an unplanned isolation in the signalling system, which cannot bar electric trains from it until then."""

    name = "enter_isolation"


class BarElectric(AtTheScreen, frozen=True):
    """Let no electric train be routed into the isolation. Those that are in it may leave."""

    name = "bar_electric"


class RequestPantographsDown(ToOperator, frozen=True):
    """Ask the operator to have the pantographs lowered on the trains in the isolation."""

    name = "request_pantographs_down"
    says = "Alle tog i {limits} skal rigges ned med sænkede strømaftagere"


class ReportPantographsDown(WorkMessage, frozen=True):
    """Have the pantographs lowered on the trains that stand in the isolation, and report it."""

    name = "report_pantographs_down"
    role = Role.OPERATOR
    about = Isolation
    laborious = True
    says = "Alle strømaftagere i {limits} er sænket"


class PermitSwitchOff(ToController, frozen=True):
    """Let the power controller switch off."""

    name = "permit_switch_off"
    says = "Kørestrømmen må udkobles i {limits}"


class SwitchOff(Switching, frozen=True):
    """Switch the isolation's segments off. Electric trains in them lose their power."""

    name = "switch_off"


class PermitEarthing(FromController, frozen=True):
    """Tell the team leader that the power is off."""

    name = "permit_earthing"
    to_role = Role.TEAM_LEADER
    says = "Kørestrømmen er udkoblet i {limits}. Arbejdsjording kan påbegyndes"


class Earth(ByLeader, frozen=True):
    """Earth the overhead line on both sides, and put up the work-limit boards."""

    name = "earth"
    laborious = True


class IssuePermit(ByLeader, frozen=True):
    """Give the work supervisor the written permit to work."""

    name = "issue_permit"


class ReturnPermit(WorkAct, frozen=True):
    """Give the permit back, which says that people and tools are clear of the overhead line."""

    name = "return_permit"
    role = Role.WORK_SUPERVISOR
    about = Isolation


class RemoveEarthing(FromLeader, frozen=True):
    """Take the earthing off, and say that the power may be restored."""

    name = "remove_earthing"
    laborious = True
    says = "Arbejdsjordingen i kørestrømsafbrydelse {work} er fjernet. Kørestrømmen kan genindkobles"


class ReportBridging(FromController, frozen=True):
    """Tell the team leader that an electric train has run into the earthed area. All work under the isolation stops."""

    name = "report_bridging"
    unprompted = True
    to_role = Role.TEAM_LEADER
    says = "Et elektrisk tog er kørt ind i kørestrømsafbrydelse {work}"


class InspectEarthing(FromLeader, frozen=True):
    """Inspect all the earthing, and report that work may go on."""

    name = "inspect_earthing"
    laborious = True
    says = "Jordingen i kørestrømsafbrydelse {work} er efterset, og arbejdet kan genoptages"


class SwitchOn(Switching, frozen=True):
    """Switch the isolation's segments on again."""

    name = "switch_on"


class ReportPowerOn(FromController, frozen=True):
    """Tell the signaller that the power is back."""

    name = "report_power_on"
    says = "Kørestrømmen er genindkoblet i {limits}"


class UnbarElectric(AtTheScreen, frozen=True):
    """Let electric trains be routed there again."""

    name = "unbar_electric"
    unprompted = True


class PermitPantographsUp(ToOperator, frozen=True):
    """Tell the operator that the pantographs may be raised."""

    name = "permit_pantographs_up"
    says = "Kørestrømsafbrydelse {work} er ophævet. Strømaftagerne må hæves"


class RequestEmergencyIsolation(SiteMessage, frozen=True):
    """Ask for the power to be switched off at once around a site."""

    name = "request_emergency_isolation"
    to_role = Role.POWER_CONTROLLER
    unprompted = True
    says = "Der anmodes om nødkørestrømsafbrydelse ved {site}"


class EmergencySwitchOff(SiteAct, frozen=True):
    """Switch off every segment around a site. The isolation's `id` is by default N1, N2 and so on."""

    name = "emergency_switch_off"
    role = Role.POWER_CONTROLLER
    id: str | None = None


class ReportPowerOff(FromController, frozen=True):
    """Tell the signaller which segments an emergency has put out."""

    name = "report_power_off"
    says = "Kørestrømmen er nødudkoblet i {limits}"


class OrderPantographsDown(ToDriver, frozen=True):
    """Tell a driver to lower all pantographs."""

    name = "order_pantographs_down"
    says = "Tog {train} skal sænke samtlige strømaftagere"


class LowerPantographs(InCab, frozen=True):
    """Lower the pantographs. The train then has no power."""

    name = "lower_pantographs"


class RaisePantographs(InCab, frozen=True):
    """Raise the pantographs."""

    name = "raise_pantographs"


class ReleaseIsolation(ToController, frozen=True):
    """Confirm that the emergency services no longer need the power off."""

    name = "release_isolation"
    role = Role.COORDINATION_GROUP
    says = "Beredskaberne har ikke længere brug for nødkørestrømsafbrydelse {work}"
