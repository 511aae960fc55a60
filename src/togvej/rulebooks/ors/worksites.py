"""What must hold before any team starts work (STW)."""

from togvej.operations.judge import cite
from togvej.operations.procedures import Condition, Step
from togvej.rulebooks.common import worksites
from togvej.rulebooks.ors.work import WORK

BEFORE_ANY_WORK = [
    *cite("ORS STW.129", worksites.planned_work_has_a_safety_plan),
    *cite("ORS STW.136", worksites.a_repair_is_planned_on_site),
    *cite("ORS STW.37", worksites.its_restriction_is_active),
    *cite("ORS STW.225", worksites.its_isolation_has_a_permit),
    *cite("ORS STW.227", worksites.it_lies_within_its_isolation),
    *cite("ORS STW.222", worksites.a_machine_cannot_swing_foul),
    *worksites.keeping_distances(WORK),
]


def the_job(citation: str, ready: Condition) -> list[Step]:
    return worksites.doing_the_job(citation, ready, on_site="ORS STW.136", done="ORS STW.44")
