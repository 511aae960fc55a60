"""Taking, leaving and handing over roles."""

from togvej.operations.acts import others, signaller
from togvej.operations.acts.base import Act
from togvej.operations.knowledge.desk import Post
from togvej.operations.terms import CENTRE, Role
from togvej.reasons import Reason, Why, reason
from togvej.simulation.effects.registry import effect, rejects
from togvej.simulation.world import World


@effect(others.TakeRole)
def take_role(world: World, act: others.TakeRole) -> None:
    """Whoever takes the signaller's seat from another, with no handover, knows nothing of what has gone before."""
    desk = world.desk
    if act.as_ is Role.SIGNALLER and any(
        p.role is Role.SIGNALLER and not p.is_held_by(act.person) for p in desk.roster
    ):
        desk.roster = [post for post in desk.roster if post.role is not Role.SIGNALLER]
        desk.forget(but_for_log=False)
    desk.roster.append(Post(act.person, act.as_, act.movement))


@rejects(others.LeaveRole)
def it_is_not_held(world: World, act: others.LeaveRole) -> Reason | None:
    held = any(post.is_held_by(act.person) and post.role is act.as_ for post in world.desk.roster)
    return None if held else reason(Why.NO_SUCH_POST, person=act.person)


@effect(others.LeaveRole)
def leave_role(world: World, act: others.LeaveRole) -> None:
    world.desk.roster = [
        post for post in world.desk.roster if not (post.is_held_by(act.person) and post.role is act.as_)
    ]


@effect(others.ReportForDuty)
def report_for_duty(world: World, act: others.ReportForDuty) -> None:
    others_posts = [post for post in world.desk.roster if post.role is not Role.RELIEF_SIGNALLER]
    world.desk.roster = [*others_posts, Post(act.person, Role.RELIEF_SIGNALLER)]


@effect(others.TakeOver)
def take_over(world: World, _: Act) -> None:
    desk = world.desk

    def was_done(kind: type[Act]) -> bool:
        return desk.serial_of(kind, CENTRE) > desk.serial_of(others.ReportForDuty, CENTRE)

    if not was_done(signaller.BriefRelief):
        desk.forget(but_for_log=was_done(others.ReadLog))
    staying = (post for post in desk.roster if post.role is not Role.SIGNALLER)
    desk.roster = [
        post._replace(role=Role.SIGNALLER) if post.role is Role.RELIEF_SIGNALLER else post for post in staying
    ]
