"""Those whom the control centre must tell, and its own evacuation."""

from togvej.operations.acts.base import Act, Message, PlaceAct, SiteMessage
from togvej.operations.terms import Role


class InformInvestigator(SiteMessage, frozen=True):
    """Tell the investigator on call of an accident or an incident."""

    name = "inform_investigator"
    to_role = Role.INVESTIGATOR
    unprompted = True
    says = "Hændelse ved {site}: {news}"


class PresumeClear(PlaceAct, frozen=True):
    """Take it that people whom you can no longer reach have left the track."""

    name = "presume_clear"


class AnnounceEvacuation(Message, frozen=True):
    """Tell all drivers that the centre is being evacuated. Each stops at the next station or street stop."""

    name = "announce_evacuation"
    to_role = Role.DRIVER
    urgent = True
    says = "Allekald: OCC evakueres, og kan hverken sende eller modtage opkald"


class WarnNeighbours(Message, frozen=True):
    """Tell the neighbouring railway that the centre is being evacuated."""

    name = "warn_neighbours"
    to_role = Role.MAIN_LINE_SIGNALLER
    says = "OCC evakueres, og driften indstilles"


class WarnInvestigator(Message, frozen=True):
    """Tell the investigator on call that the centre is being evacuated."""

    name = "warn_investigator"
    to_role = Role.INVESTIGATOR
    says = "OCC evakueres, og driften indstilles"


class LeaveCentre(Act, frozen=True):
    """Take the emergency phone, and leave. Nothing can be worked from the centre until you are back."""

    name = "leave_centre"
    unprompted = False


class ReturnToCentre(Act, frozen=True):
    """Go back in, once the centre is safe."""

    name = "return_to_centre"
    unprompted = False


class HoldExits(Act, frozen=True):
    """Take the exit signals of all stations out of automatic working."""

    name = "hold_exits"


class ReleaseExits(Act, frozen=True):
    """Let the exit signals be worked as they were before."""

    name = "release_exits"
