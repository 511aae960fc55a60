"""Where a train is said to be. Only its own driver knows more of that than the signaller's screen shows."""

from togvej.layout.graph import Spot
from togvej.operations import centres, terms
from togvej.operations.acts.base import Act, Message
from togvej.operations.acts.signaller import WrittenOrder
from togvej.operations.radio.phrasebook import Circumstances
from togvej.operations.terms import CENTRES, Role
from togvej.reasons import Why
from togvej.simulation.duty import Duty
from togvej.simulation.staff import acting
from togvej.simulation.world import World


def known_front(world: World, duty: Duty) -> Spot | None:
    """Of a train that does not report: where its driver said, or else the middle of its foremost section."""
    train = duty.train
    if train.reports:
        return train.head(world.agenda.now)
    if told := world.desk.positions.get(train.number):
        return told
    counted = [section for section in train.way.occupied if train in world.interlocking.occupants[section]]
    for _, track, up in reversed(train.way.pieces) if counted else ():
        for cell in track.cells:
            if cell.section is counted[-1]:
                return Spot(track, (cell.lo + cell.hi) / 2, up)
    return None


def route_owed_by(world: World, duty: Duty) -> Role | None:
    """The centre that works the signal from which a train lacks a route."""
    if not (duty.train.reports and duty.refusal and duty.refusal.reason.why is Why.AWAITS_ROUTE):
        return None
    signal = world.scenario.layout.markers.get(duty.refusal.reason.facts["start"])
    return Role(signal.centre if signal else duty.train.head(world.agenda.now).track.centre)


def known_to(role: Role, world: World, message: Message) -> Circumstances:
    known = acting.circumstances(world, message)
    if role is Role.DRIVER or known.train_at is None:
        return known
    if _is_beyond_its_border(role, world, message, known.train_at):
        return known._replace(train_at=None)
    # A form must name some place, even for a train that the axle counters have lost.
    track, _, up = known.train_at
    front = known_front(world, world.duty_by_number[getattr(message, "train", "")])
    return known._replace(train_at=front or Spot(track, track.length / 2, up))


def _is_beyond_its_border(role: Role, world: World, message: Message, at: Spot) -> bool:
    """A centre cannot say where a train on the other side is, though it can read back what it is told."""
    if role is not message.role or role not in CENTRES or at.track.centre == role:
        return False
    return centres.owner(world.seen(), terms.train(getattr(message, "train", ""))) is not role


def gives_a_place_away(world: World, act: Act) -> bool:
    """Whether the engine's own dialogue for it may have a sender say more of a train's place than the screen shows."""
    duty = world.duty_by_number.get(getattr(act, "train", None) or "")
    if not isinstance(act, Message) or act.role is Role.DRIVER or not duty or not duty.on_layout or duty.train.reports:
        return False
    return isinstance(act, WrittenOrder) or "{here}" in act.says or "{site}" in act.says
