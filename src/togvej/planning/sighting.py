"""The sighting check: a speed in, a distance and a note for the lookout out."""

from typing import Any, Literal, NamedTuple

from togvej.formats.errors import bad_input
from togvej.formats.table import numbers
from togvej.operations.safety import Sighting
from togvej.planning.paper import Fact, Finding, Listing, Paper, in_language, render_paper, written
from togvej.report.wording import Language
from togvej.rulebooks.ors import sighting as ors
from togvej.rulebooks.tsf import sighting as tsf

Book = Literal["ors", "tsf"]

TABLES = {"ors": ors.TABLE, "tsf": tsf.TABLE}

_WORDS = {
    "title": ("Sighting distance for lookout working", "Udsigtslængde ved arbejde med vagtpost"),
    "verdict": ("The lookout must be able to see at least {} m", "Vagtposten skal kunne se mindst {} m"),
    "line_speed": ("Line speed", "Strækningshastighed"),
    "speed": ("{} km/h", "{} km/t"),
    "distance": ("Sighting distance", "Udsigtslængde"),
    "reaction": ("Reaction time", "Reaktionstid"),
    "clearing": ("Clearing time allowed for", "Medregnet rømningstid"),
    "site": ("Worksite", "Arbejdssted"),
    "day": ("Date", "Dato"),
    "measured": ("Sight measured, each way", "Målt udsigt i hver retning"),
    "tested": ("Clearing time tested", "Afprøvet rømningstid"),
    "between": (
        "The table has no row for {} km/h, so the one for {} km/h is used.",
        "Tabellen har ingen række for {} km/t, så rækken for {} km/t er brugt.",
    ),
    "assessed": (
        "More than {} s to clear needs the coordinator's assessment. The distance is worked out, not from the table.",
        "Over {} s rømningstid kræver koordinatorens egen vurdering. Længden er beregnet og står ikke i tabellen.",
    ),
    "table": ("The table, for {} s of warning", "Tabellen, med {} s varsel"),
    "headings": ("Speed (km/h)|Sighting distance (m)", "Hastighed (km/t)|Udsigtslængde (m)"),
    "ors": ("Work supervisor", "Jernbanearbejdsleder"),
    "tsf": ("OR work supervisor", "OR-arbejdsleder"),
    "lookout": ("Lookout", "Vagtpost"),
}


class SightingCheck(NamedTuple):
    book: Book
    speed: float
    sighting: Sighting

    def data(self) -> dict[str, Any]:
        metres, clauses, row, seconds = self.sighting
        asked = {"book": self.book, "speed": self.speed}
        return {"metres": metres, "clauses": list(clauses), **asked, "row": row, "seconds": seconds}

    def paper(self, language: Language = "en") -> Paper:
        words, table, found = in_language(_WORDS, language), TABLES[self.book], self.sighting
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
