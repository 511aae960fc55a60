"""What the commands share: finding their input, and printing."""

import json
import sys
from collections.abc import Iterable
from pathlib import Path

from togvej.formats.bundled import Kind, find
from togvej.formats.errors import Complaint, bad_input
from togvej.formats.infrastructure.foreign import refuse_foreign


def locate(kind: Kind, name: str) -> Path:
    try:
        path = find(kind, name)
    except LookupError as error:
        raise bad_input(name, None, str(error)) from None
    refuse_foreign(path)
    return path


def print_json(value: object) -> None:
    print(json.dumps(value, allow_nan=False, check_circular=False))


def print_lines(lines: Iterable[str]) -> None:
    """Names come from users' files, and must not be able to steer the terminal."""
    for line in lines:
        print("".join(letter if letter.isprintable() else " " for letter in line))


def warn(warnings: Iterable[Complaint]) -> None:
    for warning in warnings:
        print(warning._replace(cause=f"warning: {warning.cause}"), file=sys.stderr)
