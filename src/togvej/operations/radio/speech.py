"""How values are spoken on the radio in Danish (ORS CS.68 to CS.73, CS.114 and CS.116).

Each function takes a value as it is typed, and raises ValueError with the cause when it cannot be spoken.
docs/limits.md lists what is assumed where the book is silent.
"""

import calendar
import re
import unicodedata

# ORS CS.114
ALPHABET = {
    word[0]: word
    for word in (
        "Alfa", "Bravo", "Charlie", "Delta", "Echo", "Foxtrot", "Golf", "Hotel", "India", "Juliet",
        "Kilo", "Lima", "Mike", "November", "Oscar", "Papa", "Quebec", "Romeo", "Sierra", "Tango",
        "Uniform", "Victor", "Whisky", "X-ray", "Yankee", "Zulu", "Ægir", "Ødis", "Åse",
    )
}  # fmt: skip

# ORS CS.116
FIGURES = {
    "0": "nul", "1": "et", "2": "to", "3": "tre", "4": "fire", "5": "fem",
    "6": "seks", "7": "syv", "8": "otte", "9": "ni", ",": "komma", ".": "punktum",
}  # fmt: skip

_TEENS = ("ti", "elleve", "tolv", "tretten", "fjorten", "femten", "seksten", "sytten", "atten", "nitten")
_TENS = ("tyve", "tredive", "fyrre", "halvtreds", "tres", "halvfjerds", "firs", "halvfems")
_ORDINALS = (
    "første", "anden", "tredje", "fjerde", "femte", "sjette", "syvende", "ottende", "niende", "tiende",
    "ellevte", "tolvte", "trettende", "fjortende", "femtende", "sekstende", "syttende", "attende", "nittende",
    "tyvende", "enogtyvende", "toogtyvende", "treogtyvende", "fireogtyvende", "femogtyvende", "seksogtyvende",
    "syvogtyvende", "otteogtyvende", "niogtyvende", "tredivte", "enogtredivte",
)  # fmt: skip
_MONTHS = (
    "januar", "februar", "marts", "april", "maj", "juni",
    "juli", "august", "september", "oktober", "november", "december",
)  # fmt: skip
_CENTURIES = {19: "nitten hundrede", 20: "to tusind"}
_LEAP_YEAR = 2024

_DECIMAL = r"([0-9]+(?:[.,][0-9]+)?)"
_DAY, _MONTH, _YEAR = r"(?P<day>[0-9]{1,2})", r"(?P<month>[0-9]{1,2})", r"(?P<year>[0-9]{4})"
_DATE_FORMS = (
    rf"{_DAY}[./-]{_MONTH}(?:[./-]{_YEAR}|\.)?",
    rf"{_YEAR}-{_MONTH}-{_DAY}",
    rf"{_DAY}\.? ?(?P<month>{'|'.join(_MONTHS)})(?: {_YEAR})?",
)
_SILENT = "-–/_"


def number(text: str) -> str:
    """One digit at a time (ORS CS.70)."""
    found = _read(text, "a number", "digits, such as 2183, or spell an id with letters", r"[0-9]+(?:[.,][0-9]+)*")
    return _capital(_figures(found[0]))


def time(text: str) -> str:
    """Hours and minutes on the 24-hour clock (ORS CS.71)."""
    found = _read(
        text,
        "a time",
        "hours and minutes, such as 10:52",
        r"([0-9]{1,2})[:.]([0-9]{2})(?:[:.][0-5][0-9])?",
        r"([0-9]{2})([0-9]{2})",
    )
    hour, minute = int(found[1]), int(found[2])
    if minute > 59:
        raise ValueError(f"{text!r} is not a time: the minutes run from 00 to 59")
    if (hour, minute) > (24, 0):
        raise ValueError(
            f"{text!r} is not on the 24-hour clock: if it is on a later day, give {hour % 24:02}:{minute:02}"
        )
    if hour % 24 == minute == 0:
        return number("0000")
    return _capital(" ".join(_figures(f"{part:02}") if part < 10 else _cardinal(part) for part in (hour, minute)))


def date(text: str) -> str:
    """The day as an ordinal, and the month by name (ORS CS.72)."""
    found = _read(text, "a date", "day and month, such as 19.12, 19.12.2026 or 2026-12-19", *_DATE_FORMS)
    day = int(found["day"])
    month = _MONTHS.index(found["month"]) + 1 if found["month"] in _MONTHS else int(found["month"])
    year = int(found["year"]) if found["year"] else None
    if not 1 <= month <= 12:
        raise ValueError(f"{text!r} is not a date: there is no month {month}")
    if year is not None and year // 100 not in _CENTURIES:
        raise ValueError(f"{text!r} cannot be spoken: give a year from 1900 to 2099, or none")
    days = calendar.monthrange(year or _LEAP_YEAR, month)[1]
    if not 1 <= day <= days:
        raise ValueError(f"{text!r} is not a date: the days of that month run from 1 to {days}")
    spoken = f"{_ORDINALS[day - 1]} {_MONTHS[month - 1]}"
    return _capital(f"{spoken} {_year(year)}" if year else spoken)


def km(text: str) -> str:
    """A place on the line, in kilometres (ORS CS.73)."""
    found = _read(text, "a distance", "kilometres, such as 23,1", rf"(?:km\.? ?)?{_DECIMAL}", rf"{_DECIMAL} ?km")
    return f"Kilometer {_decimal(found[1])}"


def speed(text: str) -> str:
    """A speed, in kilometres an hour (ORS CS.73)."""
    found = _read(text, "a speed", "km/h, such as 20", rf"{_DECIMAL}(?: ?km/[ht])?")
    return _capital(f"{_decimal(found[1])} kilometer-i-timen")


def letters(text: str) -> str:
    """A word or an id in the phonetic alphabet, with its digits one at a time (ORS CS.68)."""
    words = []
    for part in re.findall(r"[0-9.,]+|\S", unicodedata.normalize("NFC", text)):
        if part[0] in FIGURES:
            words.append(_figures(part))
        elif part.upper() in ALPHABET:
            words.append(ALPHABET[part.upper()])
        elif part not in _SILENT:
            raise ValueError(f"{text!r} cannot be spelt: the phonetic alphabet has no word for {part!r}")
    if not words:
        raise ValueError(f"{text!r} has nothing to spell: give letters or an id, such as VAL-3")
    return _capital(" ".join(words))


def _read(text: str, what: str, wanted: str, *forms: str) -> re.Match[str]:
    tidy = " ".join(text.lower().split())
    for form in forms:
        if found := re.fullmatch(form, tidy):
            return found
    raise ValueError(f"{text!r} is not {what}: give {wanted}")


def _figures(text: str) -> str:
    return "-".join(FIGURES[figure] for figure in text)


def _decimal(text: str) -> str:
    return _figures(text.replace(".", ","))


def _cardinal(value: int) -> str:
    """0 to 99 as one word."""
    tens, units = divmod(value, 10)
    if tens == 0:
        return FIGURES[str(units)]
    if tens == 1:
        return _TEENS[units]
    if units == 0:
        return _TENS[tens - 2]
    # Alone, 1 is "et"; in a compound it is "en", as in "enogtyve".
    return f"{'en' if units == 1 else FIGURES[str(units)]}og{_TENS[tens - 2]}"


def _year(year: int) -> str:
    century, rest = divmod(year, 100)
    return f"{_CENTURIES[century]} og {_cardinal(rest)}" if rest else _CENTURIES[century]


def _capital(text: str) -> str:
    # str.capitalize would lower the words of the alphabet.
    return text[0].upper() + text[1:]
