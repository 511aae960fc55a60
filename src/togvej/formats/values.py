"""Single values as people type them. Each reader raises ValueError with what is wrong and how to write it."""

import datetime
import math
import re

from togvej.layout.spec import End, Position
from togvej.limits import MAX_FIGURE, MAX_HOURS

_TIME = re.compile(r"(\d{1,3})([:.])([0-5]\d)(?:\2([0-5]\d))?(?:(?<=:\d\d:\d\d)\.(\d{1,3}))?", re.ASCII)
_NUMBER = re.compile(r"[+-]?(\d++(_\d{3})*[.,]?\d*+|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_PARTS = ("SI", "RO", "Def", "PS", "CS", "STW")
TRUTHS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def number(text: str) -> float:
    text = text.replace("−", "-").replace("–", "-")
    if not _NUMBER.fullmatch(text) or not math.isfinite(value := float(text.replace(",", "."))):
        if re.fullmatch(r"\d{1,3}([ .,']\d{3})+([.,]\d+)?", text):
            raise ValueError(f"{text!r} is not a number; write it with no mark between the thousands")
        raise ValueError(f"{text!r} is not a number; write it without a unit, such as 120 or 1.5")
    if re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", text):
        raise ValueError(f"{text!r} could be {text.replace(',', '')} or {text.replace(',', '.')}; write one of those")
    return value


def whole_number(text: str) -> int:
    if (value := number(text)) != int(value):
        raise ValueError(f"{text!r} is not a whole number")
    return int(text) if text.isdigit() else int(value)


def truth(text: str) -> bool:
    if text.lower() not in TRUTHS:
        raise ValueError(f"{text!r} is neither true nor false")
    return TRUTHS[text.lower()]


def time(text: str) -> float:
    """Seconds after midnight. Danes write 7.05 for 7:05."""
    if not (match := _TIME.fullmatch(text)):
        raise ValueError(f"{text!r} is not a time; write H:MM or H:MM:SS, such as 7:05")
    seconds = int(match[1]) * 3600 + int(match[3]) * 60 + int(match[4] or 0)
    milliseconds = seconds * 1000 + int((match[5] or "").ljust(3, "0"))
    if milliseconds > MAX_HOURS * 3_600_000:
        raise ValueError(f"{text} is more than {MAX_HOURS} hours after midnight")
    return milliseconds / 1000


def duration(text: str) -> float:
    if ":" in text and text.count(":") != 2:
        raise ValueError(f"{text!r} could be hours or minutes; write seconds, or H:MM:SS")
    if (seconds := time(text) if ":" in text else number(text)) > MAX_HOURS * 3600:
        raise ValueError(f"{text} is longer than {MAX_HOURS} hours")
    return seconds


def date(text: str) -> datetime.date:
    try:
        return datetime.datetime.strptime(text, "%Y-%m-%d").date()
    except ValueError:
        raise ValueError(f"{text!r} is not a date; write year, month and day, such as 2023-06-01") from None


def day(text: str) -> datetime.date:
    """A date, also as a feed writes it."""
    return date(f"{text[:4]}-{text[4:6]}-{text[6:]}" if text.isdigit() and len(text) == 8 else text)


def position(text: str) -> Position:
    track, _, metres = (part.strip() for part in text.rpartition("+"))
    if not track or not _NUMBER.fullmatch(metres) or not 0 <= number(metres) <= MAX_FIGURE:
        hint = ". Inside [ ], write decimals with a point" if text.isdigit() else ""
        raise ValueError(f"{text!r} is not a position; write TRACK+metres, such as W+400{hint}")
    return Position(track, round(number(metres), 6))


def end(text: str) -> End:
    track, _, side = (part.strip() for part in text.rpartition("."))
    if not track or side.lower() not in ("start", "end"):
        raise ValueError(f"{text!r} is not a track end; write TRACK.start or TRACK.end")
    return End(track, "start" if side.lower() == "start" else "end")


def citation_of(text: str) -> str:
    """`ps.390 (2)` is `ORS PS.390(2)`, and `tsf 18.2.` is `TSF 18.2`. Text that is no citation is given back."""
    bare = "".join(text.lower().split())
    if section := re.fullmatch(r"(tsf|tf|ssb811)(b?\d+(?:\.\d+)*)\.?", bare):
        return f"{section[1]} {section[2]}".upper()
    if local := re.fullmatch(r"li\.?(?:(brabrand|logistikparken|randers|aalborg)\.?)?(\d+)", bare):
        return f"LI {local[1].capitalize()}.{local[2]}" if local[1] else f"LI {local[2]}"
    if assumed := re.fullmatch(r"assumed +([a-z]+)", text.strip().lower()):
        return f"Assumed {assumed[1].capitalize()}"
    match = re.fullmatch(r"(?:ors)?([a-z]+)\.?(\d+(?:\(\d+\))?)", bare)
    part = next((part for part in _PARTS if match and part.lower() == match[1]), None)
    return f"ORS {part}.{match[2]}" if match and part else text
