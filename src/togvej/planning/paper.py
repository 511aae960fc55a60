"""A printable form: one HTML file without scripts, which needs nothing else. Every text in it is escaped."""

from collections.abc import Collection, Mapping, Sequence
from fractions import Fraction
from functools import cache
from typing import Literal, NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from togvej.planning.words import PAPER
from togvej.report.wording import Language

Tone = Literal["good", "warn", "bad"]


class Fact(NamedTuple):
    label: str
    value: str = ""
    """If empty, the form has a line to write on."""
    clauses: Sequence[str] = ()


class Finding(NamedTuple):
    text: str
    clauses: Sequence[str] = ()
    tone: Tone = "bad"


class Listing(NamedTuple):
    caption: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    figures: Collection[int] = ()
    """The columns that are set flush right."""
    total: Sequence[str] = ()
    marked: Collection[int] = ()
    """The rows that stand out."""


class Drawing(NamedTuple):
    caption: str
    svg: Markup
    """Plain text would be escaped: whoever makes it Markup answers for the names inside it."""


class Paper(NamedTuple):
    title: str
    language: Language
    verdict: Finding
    subtitle: str = ""
    facts: Sequence[Fact] = ()
    findings: Sequence[Finding] = ()
    tables: Sequence[Listing] = ()
    drawings: Sequence[Drawing] = ()
    notes: Sequence[str] = ()
    signatures: Sequence[str] = ()
    """The roles that sign."""
    landscape: bool = False


def in_language(words: Mapping[str, tuple[str, str]], language: Language) -> dict[str, str]:
    """From pairs of English and Danish."""
    return {key: both[language == "da"] for key, both in words.items()}


def written(value: Fraction | float, language: Language) -> str:
    """Without a thousands separator, which the other language would take for a decimal mark."""
    text = f"{float(value):.6f}".rstrip("0").rstrip(".")
    return text.replace(".", ",") if language == "da" else text


def render_paper(paper: Paper) -> str:
    return _environment().get_template("form.html").render(paper=paper, words=in_language(PAPER, paper.language))


def paper_lines(paper: Paper) -> list[str]:
    """The form's verdict, facts and findings, for a terminal."""
    facts = [fact for fact in paper.facts if fact.value]
    width = max((len(fact.label) for fact in facts), default=0)
    return [
        _cited(paper.verdict.text, paper.verdict.clauses),
        *(f"  {fact.label:<{width}}  {_cited(fact.value, fact.clauses)}" for fact in facts),
        *(
            f"{PAPER[finding.tone][paper.language == 'da']}: {_cited(finding.text, finding.clauses)}"
            for finding in paper.findings
            if finding.tone != "good"
        ),
    ]


def _cited(text: str, clauses: Sequence[str]) -> str:
    return f"{text} ({', '.join(clauses)})" if clauses else text


@cache
def _environment() -> Environment:
    loader = PackageLoader("togvej.planning")
    return Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
