"""Taking up a post."""

from togvej.operations.acts import others
from togvej.operations.judge import rule
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.terms import Role
from togvej.reasons import Reason, Why, reason


@rule(others.TakeRole)
def an_area_changes_hands_only_by_handover(act: others.TakeRole, seen: SignallerView) -> Reason | None:
    holders = (
        post.person for post in seen.desk.roster if post.role is Role.SIGNALLER and not post.is_held_by(act.person)
    )
    holder = next(holders, None)
    return reason(Why.NOT_HANDED_OVER, person=holder) if holder and act.as_ is Role.SIGNALLER else None


@rule(others.TakeRole)
def a_shunter_has_one_movement(act: others.TakeRole, seen: SignallerView) -> Reason | None:
    posts = (post for post in seen.desk.roster if post.is_held_by(act.person) and post.role is Role.SHUNTER)
    busy = act.as_ is Role.SHUNTER and any(post.movement != act.movement for post in posts)
    return reason(Why.SECOND_MOVEMENT, person=act.person) if busy else None
