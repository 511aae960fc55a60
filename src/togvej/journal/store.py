"""One SQLite file of entries, each chained by its hash to the one before. What they mean is the caller's business."""

import hashlib
import sqlite3
import zlib
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple, Self

from togvej.limits import MAX_JOURNAL, MB

FORMAT = 1
APPLICATION_ID = int.from_bytes(b"TOGV")
COMPRESS_FROM = 2000
"""Bytes. Smaller entries stay text, which any SQLite tool can read."""

_SCHEMA = f"""
PRAGMA application_id = {APPLICATION_ID};
PRAGMA user_version = {FORMAT};
CREATE TABLE entry (number INTEGER PRIMARY KEY, kind TEXT NOT NULL, body NOT NULL, hash TEXT NOT NULL);
CREATE TABLE head (number INTEGER NOT NULL, hash TEXT NOT NULL);
INSERT INTO head VALUES (0, '');
"""


class JournalError(Exception):
    def __init__(self, path: Path, cause: str) -> None:
        super().__init__(f"{path}: {cause}")
        self.path, self.cause = path, cause


class Entry(NamedTuple):
    kind: str
    body: bytes
    """JSON."""


class Journal:
    """The file is open only during a call, so between calls it is whole, and can be copied."""

    def __init__(self, path: Path) -> None:
        self.path = path

    @classmethod
    def create(cls, path: Path, entries: Iterable[Entry]) -> Self:
        """It appears under its name only once its first entries are in."""
        draft = cls(path.with_name(f".{path.name}.draft"))
        try:
            draft.path.unlink(missing_ok=True)
            with draft._opened("rwc") as database:
                database.executescript(f"BEGIN; {_SCHEMA} COMMIT;")
            draft.append(entries)
            draft.path.replace(path)
        except (OSError, JournalError) as error:
            cause = error.cause if isinstance(error, JournalError) else f"cannot be written: {error.strerror}"
            raise JournalError(path, cause) from None
        finally:
            if draft.path.is_file():
                draft.path.unlink()
        return cls(path)

    def append(self, entries: Iterable[Entry]) -> None:
        """All or none. When this returns they are on the disk."""
        with self._opened("rw") as database:
            # EXTRA also syncs the folder, without which a power cut could undo the commit.
            database.execute("PRAGMA synchronous = EXTRA")
            database.execute("BEGIN IMMEDIATE")
            number, link = self._head(database)
            for kind, body in entries:
                number, link = number + 1, _link(link, kind, body)
                stored = zlib.compress(body) if len(body) >= COMPRESS_FROM else body.decode()
                database.execute("INSERT INTO entry VALUES (?, ?, ?, ?)", (number, kind, stored, link))
            database.execute("UPDATE head SET number = ?, hash = ?", (number, link))
            database.execute("COMMIT")

    def read(self) -> list[Entry]:
        """Every entry, once the whole chain has been found sound."""
        entries: list[Entry] = []
        with self._opened("rw") as database:
            database.execute("BEGIN")
            head, link, room = self._head(database), "", MAX_JOURNAL
            rows = database.execute("SELECT number, kind, body, hash FROM entry ORDER BY number")
            for wanted, (number, kind, stored, claimed) in enumerate(rows, 1):
                if number != wanted:
                    raise JournalError(self.path, f"is damaged: entry {wanted} is missing")
                body = _unpacked(stored, room + 1)
                if (room := room - len(body or b"")) < 0:
                    raise JournalError(self.path, f"unpacks to more than {MAX_JOURNAL // MB:,} MB, at entry {number}")
                if body is None or claimed != (link := _link(link, kind, body)):
                    raise JournalError(self.path, f"is damaged: entry {number} has been changed since it was written")
                entries.append(Entry(kind, body))
        if head != (len(entries), link):
            raise JournalError(self.path, f"is damaged: it should end at entry {head[0]}, but has {len(entries)}")
        return entries

    def last_hash(self) -> str:
        with self._opened("rw") as database:
            return self._head(database)[1]

    def _head(self, database: sqlite3.Connection) -> tuple[int, str]:
        if database.execute("PRAGMA application_id").fetchone()[0] != APPLICATION_ID:
            raise JournalError(self.path, "is not a togvej journal")
        if (version := database.execute("PRAGMA user_version").fetchone()[0]) != FORMAT:
            raise JournalError(self.path, f"has format {version}, but this togvej reads format {FORMAT}; upgrade it")
        head = database.execute("SELECT number, hash FROM head").fetchone()
        if head is None:
            raise JournalError(self.path, "is damaged: the end of its chain is missing")
        return head[0], head[1]

    @contextmanager
    def _opened(self, mode: str) -> Iterator[sqlite3.Connection]:
        """Even a reader may write, to roll back what a killed writer left. A write-protected file still opens."""
        if mode != "rwc" and not self.path.is_file():
            raise JournalError(self.path, "cannot be read: there is no such file")
        try:
            address = f"{self.path.absolute().as_uri()}?mode={mode}"
            with closing(sqlite3.connect(address, uri=True, isolation_level=None)) as database:
                yield database
        except (sqlite3.Error, UnicodeDecodeError) as error:
            raise JournalError(self.path, _cause(error)) from None


def _link(before: str, kind: str, body: bytes) -> str:
    return hashlib.sha256(f"{before}\n{kind}\n".encode() + body).hexdigest()


def _unpacked(stored: object, most: int) -> bytes | None:
    if not isinstance(stored, bytes):
        return str(stored).encode()
    try:
        return zlib.decompressobj().decompress(stored, most)
    except zlib.error:
        return None


def _cause(error: Exception) -> str:
    causes = {
        sqlite3.SQLITE_FULL: "cannot be written: the disk is full",
        sqlite3.SQLITE_IOERR: "cannot be read or written: the disk is full or failing",
        sqlite3.SQLITE_READONLY: "cannot be written: it is read-only",
        sqlite3.SQLITE_CANTOPEN: "cannot be opened: check its folder and its permissions",
        sqlite3.SQLITE_BUSY: "is locked by another program",
        sqlite3.SQLITE_NOTADB: "is not a togvej journal, or its start is damaged",
    }
    return causes.get(getattr(error, "sqlite_errorcode", 0) & 0xFF, f"is damaged: {error}")
