"""Work on and beside the track."""

from togvej.layout.spec import Lie, Speed
from togvej.operations.acts.base import Act, Message, PointsId, WorkAct, WorkMessage
from togvej.operations.terms import Role
from togvej.operations.works import Team


class BySupervisor(WorkAct, frozen=True):
    role = Role.WORK_SUPERVISOR


class WithTeam(BySupervisor, frozen=True):
    about = Team


class AssessSafety(BySupervisor, frozen=True):
    """Plan the safety of an urgent repair on site, in the logbook, in place of a safety plan."""

    name = "assess_safety"
    laborious = True


class TestClearing(WithTeam, frozen=True):
    """Time how long the team takes to get clear."""

    name = "test_clearing"
    laborious = True


class PostLookout(WithTeam, frozen=True):
    """Post a lookout, or relieve the one on watch. By default it is the team's next in turn."""

    name = "post_lookout"
    person: str | None = None


class BriefTeam(WithTeam, frozen=True):
    """Instruct the lookout and the team in the warning, and in where to go."""

    name = "brief_team"
    laborious = True


class StartWork(BySupervisor, frozen=True):
    """Let the team on to its worksite."""

    name = "start_work"


class WarnTeam(WorkAct, frozen=True):
    """Warn the team, which is clear when its clearing time has run."""

    name = "warn_team"
    role = Role.LOOKOUT
    about = Team


class ResumeWork(WithTeam, frozen=True):
    """Let the team back on to the track, once no train is in sight."""

    name = "resume_work"


class BreakOffWork(BySupervisor, frozen=True):
    """Give the work up, and leave the track."""

    name = "break_off_work"


class ReportWorkDone(WorkAct, frozen=True):
    """Finish the work and leave the track, saying what `speed` it can bear if that is limited."""

    name = "report_work_done"
    role = Role.TRADE_SUPERVISOR
    laborious = True
    speed: Speed | None = None


class RequestCranking(Message, frozen=True, kw_only=True):
    """Ask to move points by hand."""

    name = "request_cranking"
    role = Role.TECHNICIAN
    unprompted = True
    says = "Sporskifte {points} ønskes omstillet {position} med håndsving"
    points: PointsId
    position: Lie


class PermitCranking(Message, frozen=True, kw_only=True):
    """Tell the technician that the signalling system cannot move the points."""

    name = "permit_cranking"
    to_role = Role.TECHNICIAN
    says = "Sporskifte {points} er sikret mod omstilling"
    points: PointsId


class CrankPoints(Act, frozen=True, kw_only=True):
    """Move points by hand, whatever locks them."""

    name = "crank_points"
    role = Role.TECHNICIAN
    laborious = True
    points: PointsId
    position: Lie


class ReportCranked(Message, frozen=True, kw_only=True):
    """Say that the points can be used in full again."""

    name = "report_cranked"
    role = Role.TECHNICIAN
    says = "Sporskifte {points} kan igen benyttes fuldt ud"
    points: PointsId


class AnnounceTeam(WorkMessage, frozen=True):
    """Tell the signaller where a team will work under a lookout."""

    name = "announce_team"
    role = Role.WORK_SUPERVISOR
    about = Team
    unprompted = True
    says = "Der udføres vagtpostarbejde {limits}"
