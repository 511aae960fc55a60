"""The instructor's key, and the seats' links. A link is derived from the key, so no journal holds a secret."""

import base64
import hmac
import os
import re
import secrets
from pathlib import Path

from togvej.exercise.commands import Seat
from togvej.formats.errors import bad_input
from togvej.journal.store import JournalError

KEY_FILE = "instructor.key"
REVOKED_FILE = "revoked-links.txt"
"""Kept apart from the journals, so that to delete one, or put an older copy back, revives no link."""
SHORTEST_KEY = 20


class Keys:
    def __init__(self, folder: Path) -> None:
        path = folder / KEY_FILE
        if not path.exists() or not path.stat().st_size:
            with open(path, "w", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
                file.write(f"{secrets.token_urlsafe(24)}\n")
                file.flush()
                os.fsync(file.fileno())
        self.instructor = path.read_text(encoding="utf-8-sig", errors="replace").strip()
        plain = self.instructor.replace("-", "").replace("_", "")
        if len(self.instructor) < SHORTEST_KEY or not (plain.isascii() and plain.isalnum()):
            raise bad_input(
                path, 1, f"a key is at least {SHORTEST_KEY} letters and digits; delete the file for a new one"
            )
        self._ledger = folder / REVOKED_FILE
        noted = self._ledger.read_text(encoding="ascii", errors="replace") if self._ledger.exists() else ""
        lines = re.findall(r"^(\w+) (\d{1,9}) (\d{1,9})$", noted, re.MULTILINE)
        self._links = {(lineage, int(seat)): int(link) for lineage, seat, link in lines}

    def is_instructor(self, token: str) -> bool:
        return same(token, self.instructor)

    def token(self, lineage: str, seat: Seat) -> str:
        link = self._link(lineage, seat)
        signed = hmac.digest(self.instructor.encode(), f"{lineage} {seat.id} {link}".encode(), "sha256")
        return f"{lineage}.{seat.id}.{base64.urlsafe_b64encode(signed[:18]).decode()}"

    def revoke(self, lineage: str, seat: Seat) -> int:
        """The number of the seat's new link."""
        link = self._link(lineage, seat) + 1
        try:
            with self._ledger.open("a", encoding="ascii") as file:
                # The line feed comes first, in case the line before was cut short.
                file.write(f"\n{lineage} {seat.id} {link}")
                file.flush()
                os.fsync(file.fileno())
        except OSError as error:
            raise JournalError(self._ledger, f"of revoked links cannot be written: {error.strerror}") from None
        self._links[lineage, seat.id] = link
        return link

    def _link(self, lineage: str, seat: Seat) -> int:
        return max(seat.link, self._links.get((lineage, seat.id), 0))


def same(one: str, other: str) -> bool:
    return hmac.compare_digest(one.encode(errors="replace"), other.encode())
