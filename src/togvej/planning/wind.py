"""The wind check: two wind speeds and a kind of train in, the level and what it allows on the Øresund bridge out."""

from math import inf
from typing import Any, NamedTuple

from togvej.formats.errors import bad_input
from togvej.formats.table import numbers
from togvej.formats.table.measures import UNITS, converted
from togvej.operations.knowledge.border import Weather
from togvej.planning.paper import Fact, Finding, Listing, Paper, in_language, render_paper, written
from togvej.planning.words import WIND
from togvej.report.wording import Language
from togvej.rulebooks.tf.weather import WIND_TABLE
from togvej.trains.stock import TrainKind
from togvej.units import KMH

STRONGEST = 150.0
"""In m/s, above any wind that has been measured."""

_KINDS: tuple[TrainKind, ...] = ("freight", "electric", "diesel")


def _allowed(level: int, kind: TrainKind) -> float:
    """In km/h."""
    speed = WIND_TABLE.speed(Weather(level), kind)
    return round(speed / KMH) if speed < inf else inf


class WindCheck(NamedTuple):
    actual: float
    effective: float
    train: TrainKind

    @property
    def level(self) -> int:
        return WIND_TABLE.level(self.actual, self.effective)

    @property
    def may_run(self) -> bool:
        return _allowed(self.level, self.train) > 0

    @property
    def max_speed(self) -> float | None:
        """None where there is no limit, and where the train may not run at all."""
        allowed = _allowed(self.level, self.train)
        return allowed if 0 < allowed < inf else None

    def data(self) -> dict[str, Any]:
        answer = {"level": self.level, "may_run": self.may_run, "max_speed": self.max_speed}
        return answer | {"clauses": [WIND_TABLE.clause]} | self._asdict()

    def paper(self, language: Language = "en") -> Paper:
        words = in_language(WIND, language)
        verdict = words["limited" if self.max_speed else "free" if self.may_run else "stopped"]

        def cell(value: float) -> str:
            return "–" if value == inf else f"{value:g}" if value else words["stop"]

        rows = [
            [str(level), cell(row.actual), cell(row.effective), *(cell(_allowed(level, kind)) for kind in _KINDS)]
            for level, row in enumerate(WIND_TABLE.rows, 1)
        ]
        headings = [*words["headings"].split("|"), *(words[kind] for kind in _KINDS)]
        return Paper(
            words["title"],
            language,
            Finding(verdict.format(self.level, self.max_speed), [WIND_TABLE.clause], "good" if self.may_run else "bad"),
            subtitle="TF",
            facts=[
                Fact(words["actual"], f"{written(self.actual, language)} m/s"),
                Fact(words["effective"], f"{written(self.effective, language)} m/s"),
                Fact(words["train"], words[self.train]),
            ],
            tables=[Listing(words["table"], headings, rows, marked=[self.level - 1] if self.level else [])],
        )

    def form(self, language: Language = "en") -> str:
        return render_paper(self.paper(language))


def check_wind(actual: str, effective: str, train: TrainKind) -> WindCheck:
    """The speeds are as typed, so `21,5` and `21.5 m/s` will do. Raises BadInput."""
    return WindCheck(_metres_a_second("--actual", actual), _metres_a_second("--effective", effective), train)


def _metres_a_second(option: str, text: str) -> float:
    try:
        # No wind is so strong that a mark in it could part thousands.
        figure, unit = numbers.parted(text.strip())
        value = numbers.exact(figure, "," if "," in figure else ".")
        speed = float(converted(value, unit or UNITS["m/s"], UNITS["m/s"]))
    except ValueError as error:
        raise bad_input(option, None, str(error)) from None
    if not 0 <= speed <= STRONGEST:
        raise bad_input(option, None, f"{text} is no wind speed; give one from 0 to {STRONGEST:g} m/s")
    return speed
