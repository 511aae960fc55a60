"""Knowing another program's file at a glance, where a layout or a scenario was wanted."""

import re
from pathlib import Path

from togvej.formats.errors import bad_input
from togvej.limits import MAX_BYTES

_SIGNS = {
    "a zip": rb"PK\x03\x04",
    "OpenStreetMap data": rb".{4}\n\tOSMHeader",
    "XML": rb"(?:\xef\xbb\xbf)?\s*+<[?!\w]",
    "RailJSON": rb'(?:\xef\xbb\xbf)?\s*+\{.*?"track_sections"\s*:',
}


def refuse_foreign(path: Path) -> None:
    """Whatever else is wrong with a file is left for its reader to tell."""
    try:
        if not path.is_file():
            return
        with path.open("rb") as file:
            content = file.read(MAX_BYTES)
    except OSError:
        return
    if kind := next((kind for kind, sign in _SIGNS.items() if re.match(sign, content, re.DOTALL)), None):
        command = f"togvej import {path} -o layout.yaml --scenario scenario.yaml"
        raise bad_input(path, None, f"is {kind}, not a layout or a scenario; to make those of it, run: {command}")
