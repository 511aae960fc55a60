"""Single values, as an ordinary YAML loader hands them over.

Our own reader takes all as text. To an editor, `101` is a number, `NO` may be false and `7:05` may be 425.
"""

import re
from collections.abc import Iterable
from enum import Enum
from typing import Any

from msgspec import inspect

from togvej.formats import values
from togvej.layout.spec import End, Position

Schema = dict[str, Any]

_NUMBER = r"[+\-−]?(\d[\d_]*[.,]?\d*|\.\d+)([eE][+\-]?\d+)?"
_TIME = r"\d{1,3}[:.][0-5]\d([:.][0-5]\d(\.\d{1,3})?)?"

TEXT: Schema = {"type": ["string", "number", "boolean"]}


def _written(types: list[str], pattern: str, description: str) -> Schema:
    """The second key is not standard. Editors show it in place of the pattern, and validators pass over it."""
    return {"type": types, "pattern": f"^({pattern})$", "patternErrorMessage": description, "description": description}


_READS = {
    "time": _written(["string", "number"], _TIME, "A time, H:MM or H:MM:SS. It may pass 24:00."),
    "duration": _written(["number", "string"], f"{_NUMBER}|{_TIME}", "Seconds, or H:MM:SS."),
    "citation": TEXT | {"description": "A clause, such as ORS PS.390."},
}

AS_TEXT: dict[type, Schema] = {
    Position: _written(["string"], rf".+\+\s*{_NUMBER}", "A position, TRACK+metres."),
    End: _written(["string"], r".+\.\s*([Ss]tart|START|[Ee]nd|END)", "A track end, TRACK.start or TRACK.end."),
}


def scalar(kind: inspect.Type, reads: str | None) -> Schema:
    if reads:
        return _READS.get(reads, TEXT)
    if isinstance(kind, inspect.FloatType | inspect.IntType):
        bounds = {"exclusiveMinimum": kind.gt, "minimum": kind.ge, "maximum": kind.le}
        number = "integer" if isinstance(kind, inspect.IntType) else "number"
        written = {"type": [number, "string"], "pattern": f"^{_NUMBER}$", "patternErrorMessage": "A number, no unit."}
        return written | {key: bound for key, bound in bounds.items() if bound is not None}
    if isinstance(kind, inspect.BoolType):
        return {"type": ["boolean", "string"], "pattern": _in_any_case(values.TRUTHS)}
    if isinstance(kind, inspect.LiteralType | inspect.EnumType):
        members = kind.values if isinstance(kind, inspect.LiteralType) else tuple(kind.cls)
        return _choice([member.value if isinstance(member, Enum) else member for member in members])
    if isinstance(kind, inspect.DateType):
        # A loader may make a date object of it, which is of none of JSON's types.
        others = ["number", "boolean", "array", "object", "null"]
        return {"not": {"type": others}, "pattern": r"^\d{4}-\d\d?-\d\d?$", "description": "A date, YYYY-MM-DD."}
    return TEXT


def _choice(choices: list[Any]) -> Schema:
    """The list is what an editor offers. The reader takes any case too, and a loader makes false of `off`."""
    words = [str(choice) for choice in choices]
    truths = [{"const": values.TRUTHS[word]} for word in words if word in values.TRUTHS]
    spelt = {"type": "string", "pattern": _in_any_case(words), "patternErrorMessage": f"One of {', '.join(words)}."}
    return {"anyOf": [{"enum": choices}, spelt, *truths]}


def _in_any_case(words: Iterable[str]) -> str:
    """A schema's patterns have no flags."""
    spelt = ("".join(f"[{c.upper()}{c.lower()}]" if c.isalpha() else re.escape(c) for c in word) for word in words)
    return f"^({'|'.join(spelt)})$"
