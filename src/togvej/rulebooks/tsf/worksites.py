"""What must hold before any team starts work, and work under a lookout (chapter 22)."""

from togvej.operations import terms
from togvej.operations.acts import (
    teams,
)
from togvej.operations.judge import cite
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Condition, Step, may
from togvej.operations.works import Job, Team
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common import lookouts, worksites
from togvej.rulebooks.tsf.work import WORK

BEFORE_ANY_WORK = [
    *cite("TSF 22.4.4", worksites.planned_work_has_a_safety_plan),
    *cite("TSF 22.4.8", worksites.a_repair_is_planned_on_site),
    *cite("TSF 19.6", worksites.its_restriction_is_active),
    *cite("TSF 15.2", worksites.its_isolation_has_a_permit),
    *cite("TSF 15.3.1", worksites.it_lies_within_its_isolation),
    *cite("TSF 22.2.5", worksites.a_machine_cannot_swing_foul),
    *worksites.keeping_distances(WORK),
]


@lookouts.under_a_lookout
def the_signaller_knows_of_it(team: Team, _: Job, seen: SignallerView) -> Reason | None:
    announced = seen.desk.serial_of(teams.AnnounceTeam, terms.work(team.id))
    return None if announced else reason(Why.OUT_OF_ORDER, act=teams.AnnounceTeam.name)


BEFORE_GOING_OUT = [
    *cite(
        "TSF 22.5.1",
        the_signaller_knows_of_it,
        lookouts.a_lookout_is_posted,
        lookouts.the_team_is_briefed,
        lookouts.the_team_is_small_and_lightly_equipped,
    ),
    *cite("TSF 22.5.2", lookouts.the_team_clears_in_time),
    *cite("TSF 22.5.3", lookouts.the_lookout_sees_far_enough),
    *cite("TSF 22.5.4", lookouts.more_than_two_are_warned_by_horn),
    *cite("TSF 22.5.6", lookouts.a_lookout_is_free_and_has_had_a_break),
    *cite("TSF 22.5.7", lookouts.the_warning_can_be_heard),
]


def the_job(citation: str, ready: Condition) -> list[Step]:
    return worksites.doing_the_job(citation, ready, on_site="TSF 22.4.8", done="TSF 8.9")


WORK_UNDER_A_LOOKOUT = lookouts.working(
    "TSF 22.5",
    the_job,
    may("TSF 22.5.1", teams.AnnounceTeam, when=worksites.job_is("waiting"), takes=20),
    clearing="TSF 22.5.2",
    posting="TSF 22.5.1",
    briefing="TSF 22.5.1",
    resuming="TSF 22.2.11",
    relief="TSF 22.5.6",
    warning="TSF 22.5.4",
    poor_sight="TSF 22.5.7",
    noise="TSF 22.5.7",
)

WARN_THE_TEAM = lookouts.warning_the_team("TSF 22.5", "TSF 22.5.4")
