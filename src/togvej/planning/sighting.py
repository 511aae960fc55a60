"""The sighting check: a speed in, a distance and a note for the lookout out."""

from typing import Any, Literal, NamedTuple

from togvej.formats.errors import bad_input
from togvej.formats.table import numbers
from togvej.operations.safety import Sighting
from togvej.planning.paper import Fact, Finding, Listing, Paper, in_language, render_paper, written
from togvej.planning.words import SIGHTING
from togvej.report.wording import Language
from togvej.rulebooks.ors import sighting as ors
from togvej.rulebooks.tsf import sighting as tsf

Book = Literal["ors", "tsf"]

TABLES = {"ors": ors.TABLE, "tsf": tsf.TABLE}


class SightingCheck(NamedTuple):
    book: Book
    speed: float
    sighting: Sighting

    def data(self) -> dict[str, Any]:
        metres, clauses, row, seconds = self.sighting
        asked = {"book": self.book, "speed": self.speed}
        return {"metres": metres, "clauses": list(clauses), **asked, "row": row, "seconds": seconds}

    def paper(self, language: Language = "en") -> Paper:
        words, table, found = in_language(SIGHTING, language), TABLES[self.book], self.sighting
        speed, clearing = written(self.speed, language), found.seconds - table.reaction
        findings = []
        if found.row != self.speed:
            findings.append(Finding(words["between"].format(speed, found.row), table.clauses[-1:], "warn"))
        if clearing > table.clearing:
            findings.append(Finding(words["assessed"].format(table.clearing), [table.clearing_clause], "warn"))
        listing = Listing(
            words["table"].format(table.reaction + table.clearing),
            words["headings"].split("|"),
            [[str(row), str(metres)] for row, metres in table.metres.items()],
            marked=[list(table.metres).index(found.row)] if clearing <= table.clearing else [],
        )
        return Paper(
            words["title"],
            language,
            Finding(words["verdict"].format(found.metres), found.clauses, "good"),
            subtitle=self.book.upper(),
            facts=[
                Fact(words["line_speed"], words["speed"].format(speed)),
                Fact(words["distance"], f"{found.metres} m"),
                Fact(words["reaction"], f"{table.reaction} s"),
                Fact(words["clearing"], f"{written(clearing, language)} s"),
                *(Fact(words[blank]) for blank in ("site", "day", "measured", "tested")),
            ],
            findings=findings,
            tables=[listing],
            signatures=[words[self.book], words["lookout"]],
        )

    def form(self, language: Language = "en") -> str:
        return render_paper(self.paper(language))


def check_sighting(speed: str, book: Book = "ors", clearing: str | None = None) -> SightingCheck:
    """The speed and the clearing time are as typed, so `62,5` and `80 km/t` will do. Raises BadInput."""
    try:
        kmh = float(numbers.typed(speed, "km/h"))
        seconds = float(numbers.typed(clearing, "s")) if clearing else None
        return SightingCheck(book, kmh, TABLES[book].look_up(kmh, seconds))
    except ValueError as error:
        raise bad_input("check sighting", None, str(error)) from None
