"""One exercise in the server: its clock against the wall's, its seats, and the screens that watch it."""

import asyncio
import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from togvej.exercise import goals
from togvej.exercise.commands import Command, Finish, Refusal, Seat
from togvej.exercise.keeping import Kept
from togvej.exercise.records import Contents, Given, Header, as_entries, contents_of
from togvej.exercise.screens.panel import Items
from togvej.exercise.words import Data
from togvej.journal.store import Journal, JournalError
from togvej.server import limits

TICK = 0.25
"""Seconds between pictures while the clock runs. A command is shown at once."""
SAVE_EVERY = 5.0
HURRY, FULL_HURRY = 25.0, 150.0
"""The speed while nothing awaits a person. It starts at the first, and gains as much each second up to the second."""

_log = logging.getLogger("togvej")


@dataclass(eq=False)
class Watcher:
    seat: int | None
    wake: asyncio.Event = field(default_factory=asyncio.Event)


class Room:
    def __init__(self, journal: Journal, header: Header, seats: dict[int, Seat], kept: Kept | None) -> None:
        """One without `kept` has ended, or cannot go on. It still has its debrief."""
        self.journal, self.header, self.seats, self.kept = journal, header, seats, kept
        self.id = journal.path.stem
        self.speed, self.hurry, self.hurrying = 1.0, False, False
        self._pace = HURRY
        self.trouble: str | None = None
        self.watchers: set[Watcher] = set()
        self._ticker: asyncio.Task[None] | None = None
        self._screens: dict[int | None, Items] = {}
        self._was_complete = self._is_complete()
        self.last_replies: dict[tuple[int | None, str], Data] = {}
        """For commands that are sent again after the end."""

    @property
    def live(self) -> Kept:
        self.check_open()
        assert self.kept is not None
        return self.kept

    def check_open(self) -> None:
        if self.kept is None:
            raise Refusal("conflict", self.trouble or "the exercise has ended")

    def listing(self) -> Data:
        header = self.header
        status = "ended" if self.kept is None else "running" if self._ticker else "paused"
        shown = {key: getattr(header, key) for key in ("title", "briefing", "mode", "label", "solo", "created")}
        return shown | {"id": self.id, "status": status, "trouble": self.trouble, "branched_at": header.branched_at}

    async def contents(self) -> Contents:
        if self.kept:
            self._save(self.kept)
        return await asyncio.to_thread(contents_of, self.journal)

    def submit(self, by: int | None, id: str | None, command: Command) -> Data:
        if (by, id) in self.last_replies:
            return self.last_replies[by, id or ""]
        if self.kept is None and isinstance(command, Seat):
            self.journal.append(as_entries(Given(self.header.opens, command)))
            reply: Data = {"outcome": "done"}
        else:
            kept = self.live
            if by is not None and kept.commands >= limits.COMMANDS and (by, id) not in kept.replies:
                raise Refusal("conflict", f"an exercise takes at most {limits.COMMANDS:,} commands")
            with self._stopping_on_trouble():
                reply = kept.submit(by, id, command)
            self.trouble = None
            if isinstance(command, Finish):
                self._stop()
                self.kept, self.last_replies = None, kept.replies | {(by, id or ""): reply}
        if isinstance(command, Seat):
            self.seats[command.id] = command
            self.last_replies = {key: one for key, one in self.last_replies.items() if key[0] != command.id}
        self.changed()
        return reply

    def set_clock(self, running: bool | None, speed: float | None, hurry: bool | None) -> None:
        kept = self.live
        if hurry and not kept.exercise.is_guarded:
            raise Refusal("conflict", "an exam is not hurried, since a change of pace would be a hint")
        self.speed, self.hurry = speed or self.speed, self.hurry if hurry is None else hurry
        if running is not None and running != bool(self._ticker):
            self._stop()
            with self._stopping_on_trouble():
                kept.save()
            self.trouble = None
            self._ticker = asyncio.create_task(self._keep_time(kept)) if running else None
        self.changed()

    def close(self) -> None:
        self._stop()
        if self.kept:
            self._save(self.kept)

    def changed(self) -> None:
        self._screens.clear()
        for watcher in self.watchers:
            watcher.wake.set()

    def items(self, seat: Seat | None) -> Items:
        """An empty seat shows nothing of the railway."""
        key = seat.id if seat else None
        if key not in self._screens:
            shown = self.kept and (seat is None or seat.person)
            items = self.kept.recorder.screens.items(seat) if self.kept and shown else {}
            self._screens[key] = items | {"room": self._state(seat)}
        return self._screens[key]

    def _state(self, seat: Seat | None) -> Data:
        return self.listing() | {
            "time": self.kept and self.kept.exercise.now,
            "speed": self.speed,
            "hurry": self.hurry,
            "hurrying": self.hurrying and bool(self._ticker),
            "complete": self._is_complete(),
            "person": seat and seat.person,
        }

    def _is_complete(self) -> bool:
        exercise = self.kept and self.kept.exercise
        wanted = exercise.plan.goals if exercise else ()
        return bool(exercise and wanted and all(goals.reached_at(g, exercise.world) is not None for g in wanted))

    async def _keep_time(self, kept: Kept) -> None:
        then = saved = time.monotonic()
        while self._ticker:
            await asyncio.sleep(max(0.01, then + TICK - time.monotonic()))
            now = time.monotonic()
            try:
                with self._stopping_on_trouble():
                    # After a long stall, such as a closed lid, the railway does not leap ahead.
                    self._advance(kept, min(now - then, 8 * TICK))
                    if now - saved >= SAVE_EVERY or not self._ticker:
                        kept.save()
                        saved = now
                if kept.exercise.now >= kept.exercise.scenario.end:
                    self.submit(None, None, Finish())
            except (JournalError, Refusal):
                return
            then = now
            self.changed()

    def _advance(self, kept: Kept, seconds: float) -> None:
        recorder, exercise = kept.recorder, kept.exercise
        least, most = (exercise.now + seconds * speed for speed in (self.speed, self._pace))
        self.hurrying = self.hurry and not recorder.screens.awaits_a_person()
        while self.hurrying and exercise.now + 0.001 < min(most, exercise.scenario.end):
            recorder.advance(min(exercise.now + 1, most))
            self.hurrying = not recorder.screens.awaits_a_person() and self._is_complete() == self._was_complete
        self._pace = min(self._pace + HURRY * seconds, FULL_HURRY) if self.hurrying else HURRY
        recorder.advance(max(least, exercise.now))
        if self._is_complete() and not self._was_complete:
            self._was_complete, self.hurry = True, False
            if self.header.solo:
                self._ticker = None

    def _save(self, kept: Kept) -> None:
        """What is on the disk already can still be read when no more can be written."""
        try:
            with self._stopping_on_trouble():
                kept.save()
        except JournalError:
            _log.warning("%s", self.trouble)

    def _stop(self) -> None:
        if self._ticker and self._ticker is not asyncio.current_task():
            self._ticker.cancel()
        self._ticker = None

    @contextmanager
    def _stopping_on_trouble(self) -> Iterator[None]:
        try:
            yield
        except Refusal:
            raise
        except JournalError as error:
            self._stop()
            self.trouble = f"The journal {error.cause}. The exercise is paused, and nothing acknowledged is lost."
            self.changed()
            raise
        except Exception as error:
            _log.exception("The simulation of %s failed", self.id)
            self._stop()
            self.kept, self.trouble = None, "The simulation failed. Rewind to an earlier moment, or open the debrief."
            self.changed()
            raise Refusal("conflict", self.trouble) from error
