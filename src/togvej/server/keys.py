"""The instructor's key, and the seats' links. A link is derived from the key, so no journal holds a secret."""

import base64
import hmac
import os
import secrets
from pathlib import Path

from togvej.exercise.commands import Seat
from togvej.formats.errors import bad_input

KEY_FILE = "instructor.key"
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

    def is_instructor(self, token: str) -> bool:
        return same(token, self.instructor)

    def token(self, lineage: str, seat: Seat) -> str:
        signed = hmac.digest(self.instructor.encode(), f"{lineage} {seat.id} {seat.link}".encode(), "sha256")
        return f"{lineage}.{seat.id}.{base64.urlsafe_b64encode(signed[:18]).decode()}"


def same(one: str, other: str) -> bool:
    return hmac.compare_digest(one.encode(errors="replace"), other.encode())
