"""An exercise as it is played. With no I/O or wall clock, the same commands at the same times give the same run."""

import dataclasses
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Literal, NamedTuple, cast

from msgspec.structs import replace

from togvej.exercise import centres, goals, words
from togvej.exercise.calls import Call
from togvej.exercise.commands import Command, DoAct, Fields, Finish, Inject, Refusal, Seat, Speak
from togvej.exercise.switchboard import Switchboard
from togvej.exercise.words import Data
from togvej.formats.document import Document
from togvej.formats.events import check_references, event_fields, read_event
from togvej.formats.scenario_spec import ExerciseSpec
from togvej.formats.tree import as_tree
from togvej.operations.acts import ACTS
from togvej.operations.acts.base import SPOKEN_IN_TURNS, Act, Message
from togvej.operations.terms import Role
from togvej.reasons import Reason, Why
from togvej.simulation.engine import Simulation
from togvej.simulation.faults.kinds.base import Fault
from togvej.simulation.scenario import Scenario, Scripted, Seating
from togvej.simulation.staff import acting, cases

_OF_THE_EVENT = ("time", "by", "do", "fault", "seat", "simulated")

MOST_CALLS = 10
"""That one seat may have placed and not ended."""


class Ignored(NamedTuple):
    """A person's call that another person left waiting for too long, and never read back."""

    call: Call
    receiver: Seat
    until: float


def for_people(scenario: Scenario, mode: Literal["guard", "exam"]) -> Scenario:
    """The acts of a role that the file plays stand in while its seat is empty. What people once did is left out."""
    seats = {(what.seat, what.train) for _, what, _ in scenario.script if isinstance(what, Seating)}
    script = []
    for event in scenario.script:
        what = event.what
        if isinstance(what, Fault):
            script.append(event)
        elif isinstance(what, Act) and event.simulated != "answered":
            cab = getattr(what, "train", None) if what.role is Role.DRIVER else None
            if event.simulated or (what.role, cab) not in seats:
                script.append(
                    event._replace(simulated="stand_in")
                    if what.role in scenario.play and event.simulated != "mistake"
                    else event
                )
    return dataclasses.replace(scenario, mode=mode, play=(), script=tuple(script))


class Exercise:
    def __init__(self, scenario: Scenario, plan: ExerciseSpec | None) -> None:
        self.scenario, self.plan = scenario, centres.plan_for(plan, scenario.layout)
        self.simulation = Simulation(scenario)
        self.world = self.simulation.world
        self.switchboard = Switchboard(self.world)
        self.goal_owners = tuple(goals.owners_of(goal, self.plan, self.world) for goal in self.plan.goals)
        self.seats: dict[int, Seat] = {}
        self.finished = False
        self.actors: dict[int, Seat] = {}
        """By an act's place in the world's list, the seat that did it."""
        self.calls_made: dict[int, Call] = {}
        """By the same."""
        self.pads: dict[int, Message] = {}
        """By seat, the last written order as its driver took it down."""
        self.ignored: list[Ignored] = []

    @property
    def now(self) -> float:
        return self.simulation.now

    @property
    def opens(self) -> float:
        return self.plan.opens or self.scenario.start

    @property
    def is_guarded(self) -> bool:
        return self.scenario.mode == "guard"

    def advance(self, to: float) -> None:
        """The clock stops only on whole milliseconds, which is how a scenario file gives times."""
        self.simulation.run_until(min(round(to * 1000) / 1000, self.scenario.end))

    def calls(self) -> list[Call]:
        self.switchboard.bring_up_to_date()
        return list(self.switchboard.calls.values())

    def is_for(self, seat: Seat, role: Role, train: str | None) -> bool:
        """A driver stays with the train when its number changes."""
        by_number = self.world.duty_by_number
        return seat.role is role and (seat.train is None or by_number[seat.train] is by_number.get(train or ""))

    def person_in(self, role: Role, train: str | None) -> Seat | None:
        return next((seat for seat in self.seats.values() if seat.person and self.is_for(seat, role, train)), None)

    def is_party_to(self, seat: Seat, call: Call) -> bool:
        sends = call.ring is None and self.is_for(seat, call.message.role, call.train)
        return sends or self.is_for(seat, call.message.to_role, call.train)

    def is_engaged(self, seat: Seat | None) -> bool:
        return seat is not None and any(call.is_under_way and self.is_party_to(seat, call) for call in self.calls())

    def open_to(self, seat: Seat, call: Call) -> tuple[str, ...]:
        """A call rings on until both its parties are free."""
        waits = call.stage == "ringing" and (self.is_engaged(seat) or self.is_engaged(self._sender_of(call)))
        return tuple(say for say in call.open_to(seat.role) if not (waits and say == "ready"))

    def ignoring(self, call: Call) -> Ignored | None:
        """The engine itself keeps watch on the calls of simulated staff."""
        receiver = self.person_in(call.message.to_role, call.train)
        overdue = call.ring is None and call.awaits_receiver and self.now - call.asked > cases.GRACE
        return Ignored(call, receiver, self.now) if receiver and overdue and not self._is_dead(call) else None

    def _sender_of(self, call: Call) -> Seat | None:
        return self.person_in(call.message.role, call.train) if call.ring is None else None

    def _is_dead(self, call: Call) -> bool:
        rejection = acting.foresee(self.world, call.message).rejection
        return rejection is not None and rejection.why is Why.NO_CONTACT

    def _break_off(self, call: Call, by: Role) -> None:
        if ignored := self.ignoring(call):
            self.ignored.append(ignored)
        call.break_off(by)

    def prepare(self, by: int | None, command: Command) -> Callable[[], Data]:
        """What would carry a command out, for a seat or for the instructor. Raises Refusal, and changes nothing."""
        if isinstance(command, Seat):
            return partial(self._change_seat, command)
        if self.finished:
            raise Refusal("conflict", "the exercise has ended")
        if isinstance(command, Finish):
            return self._finish
        if isinstance(command, Inject) != (by is None):
            raise Refusal("forbidden", "faults come from the instructor, and acts from a seat")
        if isinstance(command, Inject):
            return partial(self._inject, cast(Fault, self._read({"fault": command.fault}, command.fields)))
        seat = self.seats[by or 0]
        if seat.person is None:
            raise Refusal("forbidden", "take the seat first")
        if isinstance(command, Speak):
            return self._prepare_turn(seat, command)
        act = self.read_act(seat, command)
        if isinstance(act, Message) and sum(c.message.role is seat.role for c in self.calls()) >= MOST_CALLS:
            raise Refusal("conflict", f"{MOST_CALLS} calls are going on already; end one first")
        return partial(self._act, seat, act)

    def read_act(self, seat: Seat, command: DoAct) -> Act:
        fields = dict(command.fields)
        kind = ACTS.get(command.do.strip().lower())
        if kind and not centres.has_act(seat.role, kind):
            raise Refusal("forbidden", f"{kind.name} is done by the {kind.role}, and this seat is the {seat.role}'s")
        if kind:
            centres.check_no_centre_is_named(kind, fields)
        if seat.train:
            if not self.is_for(seat, seat.role, str(fields.get("train") or seat.train)):
                raise Refusal("forbidden", f"this seat is in train {self.number_of(seat)}")
            fields["train"] = self.number_of(seat)
        return cast(Act, self._read({"by": seat.role, "do": command.do}, fields))

    def side_of(self, seat: Seat | None) -> Role | None:
        """The centre whose side alone the seat sees. None where there is no border, and for any other seat."""
        own = self.scenario.layout.centres
        return seat.role if seat and len(own) > 1 and seat.role in own else None

    def why_rejected(self, act: Act, rejection: Reason | None) -> words.Pair | None:
        """As whoever tried it is told."""
        if centres.tells_of_the_other_side(self.scenario.layout, act, rejection):
            return words.BEYOND_THE_BORDER
        return words.sentence(rejection) if rejection else None

    def number_of(self, seat: Seat) -> str | None:
        duty = self.world.duty_by_number.get(seat.train or "")
        return duty.train.number if duty and duty.on_layout else seat.train

    def _read(self, head: dict[str, str], fields: Fields) -> object:
        if stray := [key for key in fields if key in (*SPOKEN_IN_TURNS, *_OF_THE_EVENT)]:
            raise Refusal("invalid", f"{stray[0]} cannot be given here")
        document = Document(Path("command"), as_tree({"time": "0:00", **head, **fields}))
        event = read_event(document, document.root, 0, 1)
        check_references(document, self.scenario.layout, self.world.duty_by_number)
        if document.complaints or event is None:
            raise Refusal("invalid", "; ".join(dict.fromkeys(complaint.cause for complaint in document.complaints)))
        return event.what

    def _happen(self, what: Act | Fault | Seating, *, answered: bool = False) -> None:
        """A millisecond on, where nothing has been run yet. So a saved scenario runs just as it was played."""
        time = (round(self.now * 1000) + 1) / 1000
        self.simulation.add(Scripted(time, what, "answered" if answered else None))
        self.simulation.run_until(time)

    def _finish(self) -> Data:
        self.finished = True
        return {"outcome": "done"}

    def _inject(self, fault: Fault) -> Data:
        self._happen(fault)
        return {"outcome": "done"}

    def _change_seat(self, seat: Seat) -> Data:
        before, self.seats[seat.id] = self.seats.get(seat.id), seat
        if bool(seat.person) != bool(before and before.person) and not self.finished:
            self._happen(Seating(seat.role, seat.train, vacated=not seat.person))
            for call in [call for call in self.calls() if call.ring is None and not seat.person]:
                if self.is_for(seat, call.message.role, call.train):
                    self._break_off(call, seat.role)
                elif (
                    self.is_party_to(seat, call) and call.stage == "ringing" and self.is_engaged(self._sender_of(call))
                ):
                    # The colleague who takes over would answer at once.
                    call.break_off(call.message.role)
                self.switchboard.let_colleagues_speak(call)
        return {"outcome": "done"}

    def _act(self, seat: Seat, act: Act) -> Data:
        completed, rejection, objections = acting.foresee(self.world, act)
        if not isinstance(completed, Message) or completed.urgent or rejection or (objections and self.is_guarded):
            return self._perform(seat, act)
        if self.is_engaged(seat):
            cited = self.world.rules.book.phrasebook.one_at_a_time
            why = tuple(f"{text} ({cited})" if cited else text for text in words.ONE_AT_A_TIME)
            return {"outcome": "rejected", "text": words.term(act), "why": why}
        call = self.switchboard.place(completed, numbered=bool(getattr(act, "number", None)))
        self.switchboard.let_colleagues_speak(call)
        return {"outcome": "calling", "call": call.id}

    def _perform(self, seat: Seat | None, act: Act, call: Call | None = None) -> Data:
        before = len(self.world.acts)
        self._happen(act, answered=seat is None)
        alike = (i for i in range(before, len(self.world.acts)) if type(self.world.acts[i].act) is type(act))
        index = next((i for i in alike if self.world.acts[i].simulated == (seat is None)), None)
        if index is None:
            return {"outcome": "broken_off"}
        if seat:
            self.actors[index] = seat
        if call:
            self.calls_made[index] = call
        command = self.world.acts[index]
        shown = words.told(command, self.world.rules.book.phrasebook, judged=self.is_guarded)
        return shown | {"dialogue": [], "why": self.why_rejected(command.act, command.rejection)}

    def _prepare_turn(self, seat: Seat, turn: Speak) -> Callable[[], Data]:
        call = next((call for call in self.calls() if call.id == turn.call and self.is_party_to(seat, call)), None)
        if call is None:
            raise Refusal("conflict", "that call has ended")
        if turn.say not in call.open_to(seat.role):
            raise Refusal("conflict", "that cannot be said at this point of the call")
        if turn.say not in self.open_to(seat, call):
            raise Refusal("conflict", "messages are exchanged one at a time, and another is under way")
        heard = self._from_the_pad(call, turn.pad) if turn.say == "read_back" else None
        return partial(self._speak, seat, call, turn.say, heard)

    def _from_the_pad(self, call: Call, pad: Fields) -> Message:
        """Only a written order is taken down. Any other message is read back as it was said."""
        if not call.is_taken_down:
            return call.message
        if call.numbering and not pad.get("number"):
            raise Refusal("invalid", "number is missing")
        fields = event_fields(call.heard) | {"number": pad["number"]} if call.numbering else pad | {"number": None}
        fields = {key: value for key, value in fields.items() if key not in ("by", "do")} | {"train": call.train}
        return cast(Message, self._read({"by": call.message.role, "do": call.message.name}, fields))

    def _speak(self, seat: Seat, call: Call, say: str, heard: Message | None) -> Data:
        if say != "break_off" and self._is_dead(call):
            # Found out only by speaking, so that a fault which nobody has noticed shows on no screen.
            call.stage = "broken_off"
            reply = self._perform(self._sender_of(call), call.message)
            return reply if seat.role is call.message.role else {"outcome": "broken_off", "call": call.id}
        if seat.role is call.message.role and say != "break_off":
            call.asked = self.now
        if say == "correct" and self.is_guarded and not call.was_heard_right:
            misread = replace(call.message, misread=True)
            if acting.foresee(self.world, misread).objections:
                return self._perform(seat, misread)
        if heard:
            call.read_back(heard)
        elif say == "ready":
            call.ready(self.now)
        elif say == "break_off":
            self._break_off(call, seat.role)
        else:
            {"say_again": call.say_again, "correct": call.correct, "wrong": call.wrong}[say]()
        self.switchboard.let_colleagues_speak(call)
        if call.stage != "confirmed":
            return {"outcome": "broken_off" if call.is_over else "calling", "call": call.id}
        reply = self._perform(seat if call.ring is None else None, replace(call.message, misread=call.misread), call)
        receiver = self.person_in(call.message.to_role, call.train)
        if receiver and call.is_taken_down and reply["outcome"] in ("done", "breach"):
            self.pads[receiver.id] = call.heard
        return reply
