"""Sound numbers that their writer may have meant otherwise: to a Dane, 3.000 is three thousand."""

import re
from collections.abc import Mapping
from math import inf
from typing import NamedTuple

from togvej.formats.errors import Doubt

_LIKE_A_TIME = re.compile(r"\d\d?\.[0-5][05]")
_THREE_DECIMALS = re.compile(r"(?:.*\+ *)?((\d+)\.\d{3})", re.ASCII)


class _Unsure(NamedTuple):
    doubt: Doubt
    meant: int
    track: str | None


class Doubts:
    """Each kind is told once in a file, since whoever writes one number so writes many."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._told: dict[str, Doubt] = {}
        self._unsure: list[_Unsure] = []
        self._has_millimetres = False

    def of_duration(self, line: int, name: str, text: str) -> list[Doubt]:
        if not _LIKE_A_TIME.fullmatch(text):
            return self.of_figure(line, name, text, most=0)
        cause = f"{name}: {text} is read as {float(text):g} seconds; for hours or minutes write H:MM:SS"
        return self._once("time", Doubt(self._file, line, cause))

    def of_figure(self, line: int, name: str, text: str, *, most: float = inf, track: str | None = None) -> list[Doubt]:
        """No program puts the idle zero in 1.250. A figure such as 1.255 waits for `weigh`."""
        if not (match := _THREE_DECIMALS.fullmatch(text)):
            return []
        figure, whole = match.groups()
        if len(whole) > 2 or whole[0] == "0":
            self._has_millimetres = True
            return []
        meant = int(figure.replace(".", ""))
        cause = f"{name}: {figure} is read as {float(figure):g}; for {meant}, leave out the point"
        if figure.endswith("0"):
            return self._once("point", Doubt(self._file, line, cause))
        if meant <= most:
            self._unsure.append(_Unsure(Doubt(self._file, line, cause), meant, track))
        return []

    def weigh(self, lengths: Mapping[str, float]) -> list[Doubt]:
        """The first whose other reading fits its track, unless the file is plainly written to the millimetre."""
        unsure, self._unsure = self._unsure, []
        fitting = (doubt for doubt, meant, track in unsure if track is None or meant <= lengths.get(track, 0))
        first = None if self._has_millimetres else next(fitting, None)
        return self._once("point", first) if first else []

    def _once(self, kind: str, doubt: Doubt) -> list[Doubt]:
        return [doubt] if self._told.setdefault(kind, doubt) is doubt else []
