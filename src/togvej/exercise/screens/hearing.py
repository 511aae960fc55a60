"""What has come to a seat's ears: its own acts, what was said to it, and the calls that are going on."""

from collections.abc import Iterator
from functools import cache

from msgspec.structs import replace

from togvej.exercise import words
from togvej.exercise.calls import Call
from togvej.exercise.commands import Seat
from togvej.exercise.play import Exercise
from togvej.exercise.whereabouts import gives_a_place_away
from togvej.exercise.words import Data
from togvej.operations import centres
from togvej.operations.acts import driver, signaller
from togvej.operations.acts.base import Act, Message
from togvej.operations.book import Book
from togvej.operations.radio.phrasebook import Move, Phrasebook
from togvej.operations.terms import CENTRES, Role, Sign
from togvej.simulation.results import Command

AT_THE_PANEL = (*CENTRES, Role.RELIEF_SIGNALLER, Role.LOCAL_SIGNALLER)
SEE_ALARMS = (*AT_THE_PANEL, Role.MAINTENANCE_COORDINATOR)

KEPT = 150
"""Entries on a screen. The debrief has them all."""


def is_routine(command: Command) -> bool:
    return isinstance(command.act, driver.SetController) and command.outcome == "done"


def _is_a_slip(command: Command) -> bool:
    """Driving is logged only when it breaks a rule, so to show it at all is to judge it."""
    overran = isinstance(command.act, driver.PassEndPoint) and command.simulated
    return command.outcome == "breach" and (overran or isinstance(command.act, driver.SetController))


def hears(exercise: Exercise, seat: Seat, command: Command) -> bool:
    act = command.act
    train: str | None = getattr(act, "train", None)
    if _is_a_slip(command) and not exercise.is_guarded:
        return False
    if exercise.is_for(seat, act.role, train):
        return True
    if command.outcome in ("rejected", "refused"):
        return False
    if seat.role is Role.RELIEF_SIGNALLER and Role.SIGNALLER in (act.role, getattr(act, "to_role", None)):
        return True
    if seat.train and isinstance(act, driver.EmergencyCall | signaller.EndEmergency):
        return (exercise.number_of(seat) or "") in command.overheard
    addressed = isinstance(act, Message) and act.to_role is seat.role
    if exercise.side_of(seat):
        return addressed or _is_a_cue_on_its_side(exercise, seat.role, command)
    return (addressed or type(act) in _cues(exercise.world.rules.book, seat.role)) and exercise.is_for(
        seat, seat.role, train
    )


def _is_a_cue_on_its_side(exercise: Exercise, centre: Role, command: Command) -> bool:
    """Of what is done without a word, a centre gets to know only what is done to its own track and signals."""
    act, site, book = command.act, command.subjects[0], exercise.world.rules.book
    if isinstance(act, Message) or act.role in CENTRES or site.kind in ("train", "centre"):
        return False
    is_a_cue = type(act) in _cues(book, Role.SIGNALLER) | _cues(book, centre)
    return is_a_cue and centres.owner(exercise.world.seen(), site) is centre


@cache
def _cues(book: Book, role: Role) -> set[type[Act]]:
    """Whoever has a step that waits for an act must get to know of it."""
    return {cue for procedure in book.procedures for step in procedure.steps if step.role is role for cue in step.after}


def entry(exercise: Exercise, index: int, *, judged: bool) -> Data:
    command, call = exercise.world.acts[index], exercise.calls_made.get(index)
    book, urgent = exercise.world.rules.book.phrasebook, getattr(command.act, "urgent", False)
    shown = words.told(command, book, judged=judged) | {"urgent": urgent, "live": bool(call)}
    return shown | ({"dialogue": words.spoken(call.transcript, book)} if call else {})


class Log:
    """One seat's, or the instructor's. It only grows, so each entry is worded once."""

    def __init__(self, exercise: Exercise, seat: Seat | None) -> None:
        self.exercise, self.seat = exercise, seat
        self._items: dict[str, Data] = {}
        self._acts = self._alarms = 0

    def items(self) -> dict[str, Data]:
        self._items.update(self._news())
        if len(self._items) > KEPT:
            self._items = dict(sorted(self._items.items(), key=lambda item: item[1]["time"])[-KEPT:])
        return self._items

    def _news(self) -> Iterator[tuple[str, Data]]:
        exercise, seat, world = self.exercise, self.seat, self.exercise.world
        for index, command in enumerate(world.acts[self._acts :], self._acts):
            if not is_routine(command) and (seat is None or hears(exercise, seat, command)):
                own = seat is not None and command.act.role is seat.role and exercise.actors.get(index) is not None
                shown = entry(exercise, index, judged=seat is None or exercise.is_guarded) | {"own": own}
                if (
                    seat
                    and seat.train
                    and index in exercise.calls_made
                    and isinstance(command.act, signaller.WrittenOrder)
                ):
                    # A driver has only what was said, and what the driver wrote down.
                    shown |= {"details": words.details(exercise.calls_made[index].heard)}
                if seat and not seat.train and not shown["live"] and gives_a_place_away(world, command.act):
                    shown |= {"dialogue": []}
                if exercise.side_of(seat):
                    shown |= {"why": exercise.why_rejected(command.act, command.rejection)}
                yield f"log:{index}", shown
        for index, logged in enumerate(world.desk.log[self._alarms :], self._alarms):
            is_own = logged.centre is None or exercise.side_of(seat) in (None, logged.centre)
            if isinstance(logged.what, Sign) and is_own and (seat is None or seat.role in SEE_ALARMS):
                about = words.about(logged.subject, exercise.scenario.layout)
                shown = {"time": logged.time, "who": words.term("alarm"), "text": words.term(logged.what)}
                yield f"log:alarm {index}", shown | {"details": about, "outcome": "alarm", "site": logged.subject}
        self._acts, self._alarms = len(world.acts), len(world.desk.log)


def set_phrases(role: Role, book: Phrasebook) -> dict[str, str]:
    """By what may be said in a call, the words that the role opens that turn with."""
    tongue = book.tongues.get(role)
    moves = (Move.READY, Move.SAY_AGAIN, Move.CORRECT, Move.WRONG, Move.BREAK_OFF)
    turns = {move: tongue.turns[move] if tongue else book.turns[move].words for move in moves}
    return {move.name.lower(): said.replace("{receiver}", "…").partition(". {")[0] for move, said in turns.items()}


def call_shown(exercise: Exercise, seat: Seat | None, call: Call) -> Data:
    """A receiver learns what a call is about only by answering it, and an order's content only by dictation."""
    message = call.message
    sends = seat is None or seat.role is message.role
    dictated = call.stage != "ringing"
    glossed = sends or (dictated and (exercise.is_guarded or not call.is_taken_down))
    withheld = {"number": None} if call.is_taken_down and not (sends or call.numbering) else {}
    return {
        "id": call.id,
        "since": call.since,
        "from": words.term(message.role),
        "to": words.term(message.to_role),
        "train": call.train if Role.DRIVER in (message.role, message.to_role) else None,
        "channel": words.term(call.channel),
        "outgoing": sends,
        "stage": call.stage,
        "text": words.term(message) if sends or dictated else None,
        "details": words.details(replace(message, **withheld)) if glossed else None,
        "heard": words.details(call.heard) if sends and call.stage == "read_back" and call.is_taken_down else None,
        "pad": message.name if call.is_taken_down and dictated and not sends else None,
        "numbering": call.numbering,
        "transcript": words.spoken(call.transcript, call.known.phrasebook),
        "open": exercise.open_to(seat, call) if seat else (),
    }
