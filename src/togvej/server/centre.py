"""All the exercises in one folder of journals: finding them, starting them and branching from them."""

import asyncio
import datetime
import logging
import re
import secrets
import sqlite3
import tempfile
from pathlib import Path
from typing import Literal

from msgspec.structs import replace

from togvej.exercise.commands import Finish, Refusal, Seat
from togvej.exercise.keeping import Kept
from togvej.exercise.records import Contents, contents_of
from togvej.exercise.screens.forms import forms_for
from togvej.formats.errors import bad_input
from togvej.journal.store import Journal, JournalError
from togvej.operations.terms import CENTRES, Role
from togvej.server import limits
from togvej.server.keys import Keys, same
from togvej.server.room import Room
from togvej.server.shelf import Offer

SUFFIX = ".sqlite"
_OWN_NAME = re.compile(r"\d{8}-\d{4}-.*-[0-9a-f]{6}")

_log = logging.getLogger("togvej")


class Centre:
    def __init__(self, folder: Path, offers: dict[str, Offer]) -> None:
        self.folder, self.offers = folder, offers
        try:
            folder.mkdir(parents=True, exist_ok=True)
            # SQLite would say only that it cannot open a file.
            tempfile.TemporaryFile(dir=folder).close()
            self._lock = _lock(folder)
            self.keys = Keys(folder)
        except OSError as error:
            cause = f"cannot be written: {error.strerror}; give --journals a folder that you may write in"
            raise bad_input(folder, None, cause) from None
        self.rooms: dict[str, Room] = {}
        self.damaged: dict[str, str] = {}
        self._building = asyncio.Lock()
        self._reopen_all()

    def _reopen_all(self) -> None:
        """Of a journal and its copies, the one that has come farthest is the exercise."""
        found: list[tuple[Path, Contents]] = []
        for path in sorted(self.folder.glob(f"*{SUFFIX}")):
            try:
                found.append((path, contents_of(Journal(path))))
            except JournalError as error:
                self._set_aside(error)
        found.sort(key=lambda one: (-len(one[1].course), not _OWN_NAME.fullmatch(one[0].stem)))
        originals: dict[tuple[str, str], Path] = {}
        for path, contents in found:
            header = contents.header
            if header.lineage and (original := originals.setdefault((header.lineage, header.created), path)) != path:
                self._set_aside(JournalError(path, f"is a copy of {original.name}; togvej replay opens it"))
            else:
                self.rooms[path.stem] = _reopen(Journal(path), contents)
        self.rooms = dict(sorted(self.rooms.items()))

    def _set_aside(self, error: JournalError) -> None:
        self.damaged[error.path.name] = error.cause
        _log.warning("%s", error)

    def latest(self, lineage: str) -> Room | None:
        """The branch that the seats' links lead to."""
        related = (room for room in self.rooms.values() if lineage and room.header.lineage == lineage)
        return max(related, key=lambda room: datetime.datetime.fromisoformat(room.header.created), default=None)

    def seat_for(self, token: str) -> tuple[Room, Seat] | None:
        lineage, _, _ = token.partition(".")
        room = self.latest(lineage)
        seat = (
            next((s for s in room.seats.values() if same(token, self.keys.token(lineage, s))), None) if room else None
        )
        return (room, seat) if room and seat else None

    async def start(self, name: str, mode: Literal["guard", "exam"] | None, solo: int | None, label: str) -> Room:
        offer = self.offers.get(name)
        if offer is None or (solo or 0) >= max(1, len(offer.plan.seats)):
            raise Refusal("invalid", f"there is no exercise {name}" + ("" if offer is None else " with that seat"))
        async with self._building:
            self._check_room()
            more = {"lineage": secrets.token_hex(6), "solo": solo is not None, "label": label}
            kept = await asyncio.to_thread(
                Kept.start, self._path(name), offer.sources, mode or offer.card["mode"], **more
            )
            room = self._admit(kept)
        for seat in offer.plan.seats if solo is None else offer.plan.seats[solo : solo + 1]:
            self.add_seat(room, seat.role, seat.train)
        room.hurry = solo is not None and kept.exercise.is_guarded and bool(offer.plan.goals)
        return room

    def add_seat(self, room: Room, role: Role, train: str | None) -> Seat:
        """A role has one seat, so to ask again gives the same."""
        exercise = room.live.exercise
        if (role is Role.DRIVER) != (train is not None):
            raise Refusal("invalid", "a driver's seat needs train, and no other seat has one")
        if train is not None and train not in exercise.world.duty_by_number:
            raise Refusal("invalid", f"unknown train {train}")
        layout = exercise.scenario.layout
        if role in CENTRES and role not in layout.centres:
            raise Refusal(
                "invalid", f"{layout.name} has no {role}; it is worked by the {' and the '.join(layout.centres)}"
            )
        if not forms_for(role, exercise.world.rules.book, layout.centres):
            raise Refusal("invalid", f"the {role} has no acts under this rulebook")
        if there := next((seat for seat in room.seats.values() if exercise.is_for(seat, role, train)), None):
            return there
        if len(room.seats) >= limits.SEATS:
            raise Refusal("conflict", f"an exercise has at most {limits.SEATS} seats")
        seat = Seat(len(room.seats) + 1, role, train)
        room.submit(None, None, seat)
        return seat

    def revoke(self, room: Room, number: int) -> Seat:
        room = self.latest(room.header.lineage) or room
        if number not in room.seats:
            raise Refusal("invalid", f"there is no seat {number}")
        seat = replace(room.seats[number], person=None, link=self.keys.revoke(room.header.lineage, room.seats[number]))
        room.submit(None, None, seat)
        return seat

    async def branch(self, room: Room, time: float) -> Room:
        """The attempt that is left ends, and keeps its journal and its debrief."""
        async with self._building:
            contents, current = await room.contents(), self.latest(room.header.lineage)
            if current is None or not contents.header.replayable:
                raise Refusal("conflict", "a run that nobody played cannot be rewound")
            if not contents.header.opens <= time <= contents.time:
                raise Refusal("invalid", "that time lies outside what has been played")
            if current.kept is None:
                self._check_room()
            path = self._path(re.sub(r"^\d+-\d+-|-\w+$", "", room.id))
            kept = await asyncio.to_thread(Kept.branch, path, contents, time, list(current.seats.values()))
            branch = self._admit(kept)
        branch.speed, branch.hurry = current.speed, current.hurry
        for seat in [seat for seat in current.seats.values() if branch.seats.get(seat.id) != seat]:
            branch.submit(None, None, seat)
        if current.kept:
            current.submit(None, None, Finish())
        current.changed()
        return branch

    def close(self) -> None:
        for room in self.rooms.values():
            room.close()
        self._lock.close()

    def _check_room(self) -> None:
        if sum(room.kept is not None for room in self.rooms.values()) >= limits.OPEN_EXERCISES:
            raise Refusal("conflict", f"{limits.OPEN_EXERCISES} exercises are open already; end one first")

    def _path(self, name: str) -> Path:
        plain = re.sub(r"[^A-Za-z0-9-]+", "-", name)[:40]
        return self.folder / f"{datetime.datetime.now():%Y%m%d-%H%M}-{plain}-{secrets.token_hex(3)}{SUFFIX}"

    def _admit(self, kept: Kept) -> Room:
        room = self.rooms[kept.journal.path.stem] = Room(kept.journal, kept.header, dict(kept.exercise.seats), kept)
        return room


def _lock(folder: Path) -> sqlite3.Connection:
    """SQLite's lock works on every system, and ends with the process however that ends."""
    try:
        lock = sqlite3.connect(folder / ".lock", timeout=0, isolation_level=None, check_same_thread=False)
        lock.executescript("PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE")
    except sqlite3.Error as error:
        busy = error.sqlite_errorcode == sqlite3.SQLITE_BUSY
        cause = (
            "another togvej serve is using this folder; give --journals another" if busy else f"cannot be used: {error}"
        )
        raise bad_input(folder, None, cause) from None
    return lock


def _reopen(journal: Journal, contents: Contents) -> Room:
    kept, trouble = None, None
    if not contents.finished:
        try:
            kept = Kept.resume(journal, contents)
        except JournalError as error:
            trouble = f"The journal {error.cause}."
        except Exception:
            _log.exception("%s cannot be resumed", journal.path)
            trouble = "This version cannot resume the exercise. Its debrief still opens."
    room = Room(journal, contents.header, contents.seats, kept)
    room.trouble = trouble
    endings = (given for given in contents.commands if isinstance(given.command, Finish))
    room.last_replies = {(given.by, given.id or ""): {"outcome": "done"} for given in endings}
    return room
