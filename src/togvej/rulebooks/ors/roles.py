"""Who may hold which role, and how one signaller relieves another."""

from togvej.operations.acts import others, signaller
from togvej.operations.judge import clause
from togvej.operations.procedures import Procedure, may, must
from togvej.operations.terms import Role
from togvej.operations.view import SignallerView
from togvej.reasons import Reason, Why, reason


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


@clause("ORS RO.22", others.TakeRole)
def a_shunter_has_one_movement(act: others.TakeRole, seen: SignallerView) -> Reason | None:
    posts = (post for post in seen.desk.roster if post.is_held_by(act.person) and post.role is Role.SHUNTER)
    busy = act.as_ is Role.SHUNTER and any(post.movement != act.movement for post in posts)
    return reason(Why.SECOND_MOVEMENT, person=act.person) if busy else None


@clause("ORS PS.950", others.TakeRole)
def an_area_changes_hands_only_by_handover(act: others.TakeRole, seen: SignallerView) -> Reason | None:
    holders = (
        post.person for post in seen.desk.roster if post.role is Role.SIGNALLER and not post.is_held_by(act.person)
    )
    holder = next(holders, None)
    return reason(Why.NOT_HANDED_OVER, person=holder) if holder and act.as_ is Role.SIGNALLER else None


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
