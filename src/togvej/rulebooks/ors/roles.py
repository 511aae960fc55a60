"""Who may hold which role, and how one signaller relieves another."""

from togvej.operations.acts import others, signaller
from togvej.operations.judge import cite, clause
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Procedure, may, must
from togvej.operations.terms import Role
from togvej.reasons import Reason, Why, reason
from togvej.rulebooks.common.posts import a_shunter_has_one_movement, an_area_changes_hands_only_by_handover


def _holds(seen: SignallerView, person: str, role: Role) -> Reason | None:
    held = any(post.is_held_by(person) and post.role is role for post in seen.desk.roster)
    return reason(Why.ROLE_CONFLICT, person=person) if held else None


@clause("ORS RO.16", others.TakeRole, others.TakeOver)
def a_coordinator_is_not_the_signaller(act: others.TakeRole | others.TakeOver, seen: SignallerView) -> Reason | None:
    if isinstance(act, others.TakeRole):
        return _holds(seen, act.person, Role.MAINTENANCE_COORDINATOR) if act.as_ is Role.SIGNALLER else None
    reliefs = (post.person for post in seen.desk.roster if post.role is Role.RELIEF_SIGNALLER)
    return _holds(seen, next(reliefs, ""), Role.MAINTENANCE_COORDINATOR)


@clause("ORS RO.2", others.TakeRole)
def a_signaller_is_not_the_coordinator(act: others.TakeRole, seen: SignallerView) -> Reason | None:
    return _holds(seen, act.person, Role.SIGNALLER) if act.as_ is Role.MAINTENANCE_COORDINATOR else None


@clause("ORS SI.71", others.TakeRole)
def nobody_is_both_at_a_desk_and_on_the_line(act: others.TakeRole, seen: SignallerView) -> Reason | None:
    roles = {act.as_, *(post.role for post in seen.desk.roster if post.is_held_by(act.person))}
    both = roles & {Role.SIGNALLER, Role.MAINTENANCE_COORDINATOR} and roles & {
        Role.DRIVER,
        Role.TECHNICIAN,
        Role.SHUNTER,
    }
    return reason(Why.TWO_PLACES, person=act.person) if both else None


AS_FOR_ANY_POST = [
    *cite("ORS RO.22", a_shunter_has_one_movement),
    *cite("ORS PS.950", an_area_changes_hands_only_by_handover),
]

HANDOVER = Procedure(
    "ORS PS.943",
    starts_on=(others.ReportForDuty,),
    steps=[
        must("ORS PS.947", others.ReadLog, takes=120),
        must("ORS PS.947", others.AskForBriefing, after=(others.ReadLog,)),
        must("ORS PS.949", signaller.BriefRelief, after=(others.AskForBriefing,), takes=40),
        may("ORS PS.950", others.TakeOver, after=(others.ReadLog, signaller.BriefRelief), strict=True),
    ],
    until=lambda s: s.did(others.TakeOver),
)
