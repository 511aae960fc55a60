"""The runs of a campaign, in an SQLite file. Each is committed as it arrives."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path

import msgspec

from togvej.explore.campaign.spec import Design
from togvej.explore.campaign.trial import Job, Run, program
from togvej.formats.errors import bad_input

_CHANGED = {"inputs": "with other scenarios, rules, faults or variants", "program": "by another version of togvej"}


def fingerprint(design: Design) -> dict[str, str]:
    """The seeds are no part of it, so a campaign can be made longer."""
    return {"inputs": sha256(msgspec.json.encode(design, order="sorted")).hexdigest(), "program": program()}


class Store:
    def __init__(self, path: Path, design: Design) -> None:
        """Raises BadInput if it holds the runs of another design, and then leaves it as it was."""
        self.path = path
        with self._told():
            self._db = sqlite3.connect(path, timeout=30)
            try:
                self._open(fingerprint(design))
            except BaseException:
                self._db.close()
                raise

    def _open(self, wanted: dict[str, str]) -> None:
        with self._db:
            self._db.execute("BEGIN IMMEDIATE")
            if not self._db.execute("SELECT 1 FROM sqlite_master").fetchone():
                self._db.execute("CREATE TABLE campaign (key TEXT PRIMARY KEY, value TEXT)")
                self._db.execute(
                    "CREATE TABLE runs (seed INTEGER, variant TEXT, run TEXT, PRIMARY KEY (seed, variant))"
                )
                self._db.executemany("INSERT INTO campaign VALUES (?, ?)", wanted.items())
        found = dict(self._db.execute("SELECT key, value FROM campaign"))
        for key, how in _CHANGED.items():
            if found.get(key) != wanted[key]:
                raise bad_input(self.path, None, f"holds runs that were made {how}; give another folder with --results")

    def add(self, run: Run) -> None:
        with self._told(), self._db:
            row = (run.seed, run.variant, msgspec.json.encode(run).decode())
            self._db.execute("INSERT OR REPLACE INTO runs VALUES (?, ?, ?)", row)

    def runs(self, seeds: range) -> dict[Job, Run]:
        with self._told():
            rows = self._db.execute("SELECT run FROM runs WHERE seed >= ? AND seed < ?", (seeds.start, seeds.stop))
            runs = [msgspec.json.decode(text, type=Run) for (text,) in rows]
        return {Job(run.seed, run.variant): run for run in runs}

    def close(self) -> None:
        self._db.close()

    @contextmanager
    def _told(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, msgspec.DecodeError) as error:
            raise bad_input(self.path, None, f"cannot be used as a campaign's store: {error}") from None
