"""An exercise and its journal, kept in step. A command is on the disk before it is carried out."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Literal, Self

import msgspec
from msgspec.structs import replace

from togvej.exercise.commands import Command, Finish, Seat
from togvej.exercise.play import Exercise, for_people
from togvej.exercise.recorder import Recorder, header_of
from togvej.exercise.records import Batch, Contents, Given, Header, as_entries
from togvej.exercise.screens.diagram import diagram_of
from togvej.exercise.words import Data
from togvej.formats.scenario_spec import ExerciseSpec
from togvej.formats.sources import Sources, read_sources, scenario_text
from togvej.journal.store import Journal, JournalError
from togvej.simulation.results import Result
from togvej.simulation.scenario import Scenario, Scripted, Seating

MOST_FRAMES = 1500
"""In the journal of a run that nobody plays."""


class Kept:
    def __init__(self, journal: Journal, header: Header, recorder: Recorder) -> None:
        self.journal, self.header, self.recorder = journal, header, recorder
        self.exercise = recorder.exercise
        self.replies: dict[tuple[int | None, str], Data] = {}
        self.commands = 0
        self._saved_at = self.exercise.now

    @classmethod
    def start(cls, path: Path, sources: Sources, mode: Literal["guard", "exam"], **more: object) -> Self:
        """`more` goes into the header."""
        recorder = _recorder_for(sources, mode)
        kept = cls(Journal(path), replace(header_of(recorder.exercise), **more), recorder)
        recorder.advance(recorder.exercise.opens)
        kept._create(sources, [])
        return kept

    @classmethod
    def resume(cls, journal: Journal, contents: Contents) -> Self:
        """By running its commands again. Every event must come out as the journal has it."""
        kept = cls(journal, contents.header, _recorder_for(contents.sources, contents.header.mode))
        recorder = kept.recorder
        last = max(index for index, record in enumerate(contents.course) if isinstance(record, Batch))
        for index, record in enumerate(contents.course):
            (recorder.skip if index <= last else recorder.advance)(record.time)
            if isinstance(record, Given):
                kept._carry_out(record, kept.exercise.prepare(record.by, record.command), noted=index > last)
            elif msgspec.json.decode(recorder.batch().events) != msgspec.json.decode(record.events):
                cause = f"was played with togvej {contents.header.engine}, and runs differently in this version"
                raise JournalError(journal.path, f"{cause}, so it cannot be resumed. Its debrief still opens")
            else:
                recorder.pass_over()
        return kept

    @classmethod
    def branch(cls, path: Path, contents: Contents, time: float, seats: Iterable[Seat]) -> Self:
        """The exercise as it stood at a time, with the seats and links that it has now."""
        header, recorder = contents.header, _recorder_for(contents.sources, contents.header.mode)
        fresh = header_of(recorder.exercise)
        kept = cls(
            Journal(path), replace(header, engine=fresh.engine, created=fresh.created, branched_at=time), recorder
        )
        before = [given for given in contents.played if given.time <= time]
        course: list[Given | Batch] = []
        for given in (*before, *(Given(time, seat) for seat in seats)):
            recorder.advance(max(given.time, kept.exercise.now))
            given = replace(given, time=kept.exercise.now)
            course += (recorder.batch(), given)
            recorder.stored()
            kept._carry_out(given, kept.exercise.prepare(given.by, given.command))
        recorder.advance(max(time, kept.exercise.now))
        kept._create(contents.sources, course)
        return kept

    def submit(self, by: int | None, id: str | None, command: Command) -> Data:
        """Raises Refusal or JournalError, and then nothing has happened. An `id` that has been seen counts once."""
        if id is not None and (by, id) in self.replies:
            return self.replies[by, id]
        carry_out, given = self.exercise.prepare(by, command), Given(self.exercise.now, command, by, id)
        if isinstance(command, Finish):
            return self._finish(given, carry_out)
        self._store(given)
        return self._carry_out(given, carry_out)

    def save(self) -> None:
        if self.exercise.now != self._saved_at:
            self._store()

    def _finish(self, given: Given, carry_out: Callable[[], Data]) -> Data:
        self.recorder.take_picture()
        self.journal.append(as_entries(self.recorder.last_batch(), given))
        self.recorder.stored()
        return carry_out()

    def _store(self, *commands: Given) -> None:
        self.journal.append(as_entries(self.recorder.batch(), *commands))
        self.recorder.stored()
        self._saved_at = self.exercise.now

    def _create(self, sources: Sources, course: list[Given | Batch]) -> None:
        diagram = diagram_of(self.exercise.scenario.layout)
        Journal.create(self.journal.path, as_entries(self.header, sources, diagram, *course, self.recorder.batch()))
        self.recorder.stored()

    def _carry_out(self, given: Given, carry_out: Callable[[], Data], *, noted: bool = True) -> Data:
        if isinstance(seat := given.command, Seat) and self.exercise.seats.get(seat.id, seat).link != seat.link:
            # Whoever gets the new link chooses ids afresh, and must not be given the answers of the one before.
            self.replies = {key: reply for key, reply in self.replies.items() if key[0] != seat.id}
        reply = carry_out()
        self.commands += 1
        if given.id is not None:
            self.replies[given.by, given.id] = reply
        if noted:
            self.recorder.take_picture()
        return reply


def _recorder_for(sources: Sources, mode: Literal["guard", "exam"]) -> Recorder:
    file = read_sources(sources)
    return Recorder(Exercise(for_people(file.scenario, mode), file.exercise))


def saved_scenario(contents: Contents) -> str:
    """What was played, as a scenario file. From where the people left off, simulated staff go on."""
    exercise = _recorder_for(contents.sources, contents.header.mode).exercise
    for given in contents.played:
        exercise.advance(max(given.time, exercise.now))
        exercise.prepare(given.by, given.command)()
    later = min(max(contents.time, exercise.now) + 0.001, exercise.scenario.end)
    leaving = [Seating(seat.role, seat.train, vacated=True) for seat in exercise.seats.values() if seat.person]
    script = [*exercise.world.script, *(Scripted(later, seating) for seating in leaving)]
    return scenario_text(contents.sources, exercise.scenario, script)


def run_into_journal(path: Path, scenario: Scenario, plan: ExerciseSpec | None, sources: Sources) -> Result:
    """A run that nobody plays."""
    exercise = Exercise(scenario, plan)
    recorder = Recorder(exercise, max(2.0, (scenario.end - exercise.opens) / MOST_FRAMES))
    entries = as_entries(replace(header_of(exercise), replayable=False), sources, diagram_of(scenario.layout))
    while exercise.now < scenario.end:
        recorder.advance(exercise.now + 3600)
        entries += as_entries(recorder.batch())
        recorder.stored()
    recorder.take_picture()
    Journal.create(path, entries + as_entries(recorder.last_batch(), Given(exercise.now, Finish())))
    return exercise.simulation.result()
