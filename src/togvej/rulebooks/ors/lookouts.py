"""Work on track that is in traffic, under a lookout (STW.47 to STW.72), and moving points by hand."""

from togvej.operations import terms
from togvej.operations.acts import signaller, teams
from togvej.operations.acts.base import Act
from togvej.operations.judge import cite, clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Procedure, Situation, may, must, option
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common import lookouts
from togvej.rulebooks.common.conditions import only_after
from togvej.rulebooks.ors.worksites import the_job

BEFORE_GOING_OUT = [
    *cite("ORS STW.50", lookouts.a_lookout_is_posted),
    *cite("ORS STW.69", lookouts.the_team_is_briefed),
    *cite("ORS STW.52", lookouts.the_team_is_small_and_lightly_equipped),
    *cite("ORS STW.56", lookouts.the_team_clears_in_time),
    *cite("ORS STW.58", lookouts.the_lookout_sees_far_enough),
    *cite("ORS STW.60", lookouts.more_than_two_are_warned_by_horn),
    *cite("ORS STW.72", lookouts.the_warning_can_be_heard),
    *cite("ORS STW.65", lookouts.a_lookout_is_free_and_has_had_a_break),
]

WORK_UNDER_A_LOOKOUT = lookouts.working(
    "ORS STW.47",
    the_job,
    clearing="ORS STW.56",
    posting="ORS STW.50",
    briefing="ORS STW.69",
    resuming="ORS STW.92",
    relief="ORS STW.65",
    warning="ORS STW.60",
    poor_sight="ORS STW.71",
    noise="ORS STW.72",
)

WARN_THE_TEAM = lookouts.warning_the_team("ORS STW.59", "ORS STW.60")

crank_only_with_leave = only_after("ORS Def.500", teams.CrankPoints, teams.PermitCranking, since=teams.ReportCranked)


@clause("ORS Def.501", teams.PermitCranking, signaller.UnlockPoints)
def points_to_be_cranked_stay_locked(
    act: teams.PermitCranking | signaller.UnlockPoints, seen: SignallerView
) -> Reason | None:
    if isinstance(act, signaller.UnlockPoints):
        in_use = seen.desk.is_newer(teams.PermitCranking, teams.ReportCranked, terms.place(act.points))
        return reason(Why.STILL_NEEDED, site=act.points) if in_use else None
    if not seen.is_locked(act.points):
        return reason(Why.OUT_OF_ORDER, act=signaller.LockPoints.name)
    train = next(iter(seen.routed_into([seen.section(act.points)])), None)
    return reason(Why.NOT_PROTECTED, train=train) if train else None


def _crank(s: Situation) -> Act | None:
    request = s.latest(teams.RequestCranking)
    return request and teams.CrankPoints(points=s.id, position=request.position)


CRANK_POINTS = Procedure(
    "ORS Def.498",
    starts_on=(teams.RequestCranking,),
    steps=[
        option("ORS Def.500", teams.RequestCranking),
        must("ORS Def.501", signaller.LockPoints, when=lambda s: not s.seen.is_locked(s.id)),
        may("ORS Def.501", teams.PermitCranking, when=lambda s: s.seen.is_locked(s.id)),
        may("ORS Def.500", teams.CrankPoints, after=(teams.PermitCranking,), fill=_crank, takes=20),
        may("ORS Def.501", teams.ReportCranked, after=(teams.CrankPoints,), takes=30),
        may("ORS Def.501", signaller.UnlockPoints, after=(teams.ReportCranked, signaller.LockPoints)),
    ],
    until=lambda s: s.did(teams.ReportCranked),
)
