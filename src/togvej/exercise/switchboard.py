"""The calls that are going on, and the turns that simulated colleagues take in them."""

from msgspec.structs import replace

from togvej.exercise.calls import Call
from togvej.exercise.whereabouts import known_to
from togvej.operations.acts.base import Message
from togvej.operations.terms import Role
from togvej.simulation.effects.orders import free_number
from togvej.simulation.staff import acting
from togvej.simulation.world import World


class Switchboard:
    def __init__(self, world: World) -> None:
        self.world = world
        self.calls: dict[int, Call] = {}
        self._dialled = 0

    def place(self, message: Message, *, numbered: bool) -> Call:
        """A person's call. Its ids are negative, so that none depends on when a ring was first looked for."""
        if type(message) in self.world.rules.book.phrasebook.forms and not numbered:
            taken = (getattr(call.message, "number", 0) for call in self.calls.values())
            message = replace(message, number=free_number(self.world, taken))
        self._dialled += 1
        return self._open(-self._dialled, message, self.world.agenda.now)

    def bring_up_to_date(self) -> None:
        """A simulated sender rings off when the message is no longer called for."""
        rings = {ring.serial: ring for ring in self.world.ringing()}
        self.calls = {id: c for id, c in self.calls.items() if not c.is_over and (c.ring is None or c.ring in rings)}
        for serial, ring in rings.items():
            if serial not in self.calls:
                self._open(serial, ring.message, ring.since).ring = serial

    def let_colleagues_speak(self, call: Call) -> None:
        while not call.is_over and not self.is_person(call, call.speaker):
            if call.stage == "ringing":
                call.ready(self.world.agenda.now)
                call.read_back(acting.as_it_would_be_heard(self.world, call.message))
            elif call.stage == "dictated":
                call.read_back(call.heard if call.numbering and call.misread else call.message)
            elif call.was_heard_right:
                call.correct()
            else:
                call.wrong()

    def is_person(self, call: Call, role: Role) -> bool:
        return call.ring is None if role is call.message.role else self.world.is_seated(role, call.train)

    def _open(self, id: int, message: Message, since: float) -> Call:
        sender, receiver = (known_to(role, self.world, message) for role in (message.role, message.to_role))
        channel = acting.channel_of(self.world, message)
        call = self.calls[id] = Call(id, message, sender, receiver, channel, since, message)
        return call
