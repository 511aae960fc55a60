"""Dates and times as Danes write them, day first. Each reader raises ValueError with what is wrong."""

import datetime
import re

from togvej.formats import values

_MONTHS = (
    "january february march|marts april may|maj june|juni july|juli august september october|oktober november december"
)
_DAYS = "monday|mandag tuesday|tirsdag wednesday|onsdag thursday|torsdag friday|fredag saturday|lørdag sunday|søndag"
_WEEKDAY = re.compile(r"([a-zø]{2,9})\.?,? (.*)")
_ARTICLE = re.compile(r"^(?:den |d\. ?)")
_END = r"(?:(?:,? |t)(?P<time>.+))?"
_YEAR = r"(?P<year>\d{4}|\d\d(?![.:]\d))"
_DATES = [
    re.compile(pattern + _END, re.ASCII)
    for pattern in (
        r"(?P<year>\d{4})([-./])(?P<month>\d\d?)\2(?P<day>\d\d?)",
        r"(?P<year>20\d\d)(?P<month>[01]\d)(?P<day>\d\d)",
        rf"(?P<day>\d\d?)[-./] ?(?P<month>\d\d?)[-./ ] ?{_YEAR}",
        rf"(?P<day>\d\d?)(?:st|nd|rd|th)?[-./]? ?(?P<month>[a-z]{{3,9}})[-./,]? ?{_YEAR}",
        r"(?P<month>[a-z]{3,9})\.? (?P<day>\d\d?)(?:st|nd|rd|th)?,? (?P<year>\d{4})",
    )
]
_SLASHED = re.compile(r"(\d\d?)/(\d\d?)/\d")
_SHORT = re.compile(r"(\d\d)([-./])\d\d?\2\d\d(?!\d)")
_CLOCK = re.compile(r"(?:kl\.? ?|at )?(\d{1,3}?)(?:[:.,]?(\d\d)(?:[:.](\d\d)(?:[.,]0+)?)?)?(?: ?([ap])\.?m\.?)?")


def _named(word: str, names: str) -> int | None:
    """Which of the names the word is, or is short for."""
    found = (any(name.startswith(word) for name in both.split("|")) for both in names.split())
    return next((index for index, fits in enumerate(found) if fits), None)


def _parted(text: str) -> tuple[datetime.date, str | None]:
    rest, weekday = text.lower(), None
    if (lead := _WEEKDAY.fullmatch(rest)) and (weekday := _named(lead[1], _DAYS)) is not None:
        rest = lead[2]
    rest = _ARTICLE.sub("", rest)
    match = next(filter(None, (pattern.fullmatch(rest) for pattern in _DATES)), None)
    if not match:
        raise ValueError(f"{text!r} is not a date; write day, month and year, such as 02-06-2026")
    named = _named(match["month"], _MONTHS)
    month = int(match["month"]) if match["month"].isdigit() else 0 if named is None else named + 1
    try:
        day = datetime.date(int(match["year"]) + 2000 * (len(match["year"]) == 2), month, int(match["day"]))
    except ValueError:
        hint = "; the day comes before the month" if month > 12 >= int(match["day"]) else ""
        raise ValueError(f"{text!r} is not in the calendar{hint}") from None
    if not 1950 <= day.year <= 2200:
        raise ValueError(f"{text!r} is in the year {day.year}; write day, month and year, such as 02-06-2026")
    if weekday not in (None, day.weekday()):
        raise ValueError(f"{text!r} names the wrong day: it is a {_DAYS.split()[day.weekday()].split('|')[0].title()}")
    return day, match["time"]


def date(text: str) -> datetime.date:
    day, clock = _parted(text)
    if clock and time(clock):
        raise ValueError(f"{text!r} has a time of day; write the date alone")
    return day


def moment(text: str) -> datetime.datetime:
    day, clock = _parted(text)
    if not clock:
        raise ValueError(f"{text!r} has no time of day; write one such as 02-06-2026 7:05")
    return datetime.datetime.combine(day, datetime.time()) + datetime.timedelta(seconds=time(clock))


def time(text: str) -> float:
    """Seconds after midnight. A Danish spreadsheet turns 7.05 into 7,05 if it takes it for a number."""
    match = _CLOCK.fullmatch(text.lower())
    if not match or max(match[2] or "", match[3] or "") > "59" or (match[4] and not 1 <= int(match[1]) <= 12):
        raise ValueError(f"{text!r} is not a time; write hours and minutes, such as 7:05")
    if not match[2] and int(match[1]) > 24:
        raise ValueError(f"{text!r} could be hours or minutes; write both, such as 7:05")
    hours = int(match[1]) % 12 + 12 * (match[4] == "p") if match[4] else int(match[1])
    return values.time(f"{hours}:{match[2] or '00'}:{match[3] or '00'}")


def other_year(text: str) -> int | None:
    """For a date such as 26-06-02, the year that it has if the year comes first."""
    return 2000 + int(match[1]) if (match := _SHORT.match(text)) else None


def order_shown(text: str) -> bool | None:
    """For a date with slashes, which an American spreadsheet writes month first: whether the order is plain to see."""
    match = _SLASHED.match(text)
    return None if not match or int(match[1]) == int(match[2]) else int(match[1]) > 12
