"""The search for a hazard without one clause: where to look, and how far."""

from collections.abc import Iterator, Sequence
from functools import cache
from math import inf
from typing import NamedTuple

from togvej.explore.search.answer import event_line
from togvej.explore.search.bounds import Bounds, Budget, Kind
from togvej.explore.search.question import Question
from togvej.explore.search.run import Found
from togvej.formats.bundled import bundled
from togvej.formats.catalogue import catalogue, scenarios_by_citation
from togvej.formats.scenario_file import read_scenario
from togvej.report.wording import say
from togvej.rulebooks import BOOKS

AFTERWARDS = 300.0
"""Seconds that are added to a scenario which ends as soon as its clause has been broken."""
CASES = {
    "ORS PS.390(2)": "a-train-stands-on-the-crossing",
    "ORS PS.390(3)": "a-failed-train-at-the-crossing",
    "ORS PS.390(4)": "a-failed-train-at-the-crossing",
    "ORS PS.390(5)": "a-failed-train-faces-another",
    "SSB811 3.2": "brande-crossing",
}
"""Where the clause is the only barrier, which it is not in the scenarios that break it."""
OF_EACH, LOOKED_AT = 2, 5
"""How many are searched, of the scenarios that break a clause and of those that run its procedure; out of how many."""
MOST_TRAINS = 10
"""In a larger scenario, the budget would be spent before the first choice."""


class Reach(NamedTuple):
    bounds: Bounds
    states: int


NEAR = Reach(Bounds(depth=0), 400)
"""Only what the clause alone forbids. That is cheap, so it can be tried in several scenarios."""
FAR = Reach(Bounds(errors=1, error_kinds=("overrun",)), 300)
CASE = Reach(Bounds(depth=0, errors=1, error_kinds=("overrun",)), 2000)


class Search(NamedTuple):
    scenario: str
    reach: Reach


class Row(NamedTuple):
    clause: str
    searched: dict[Search, bool]
    """Each with whether its bounds were exhausted. A hazard was found in the last."""
    hazard: str | None = None
    needs: str = ""
    """The events that the search added. With none, the scenario's own lead to it."""


class Facts(NamedTuple):
    until: float
    trains: int
    has_a_hazard: bool


def enforced_clauses() -> list[str]:
    """In the books' own order, each followed by its numbered items."""
    enforced = {clause for book in BOOKS.values() for clause in book.enforced}
    return [clause for own in catalogue() for clause in sorted(c for c in enforced if c.partition("(")[0] == own)]


def without(clause: str, leads: Sequence[str] = ()) -> Row:
    """`leads` are scenarios in which a breach of it is known to get through."""
    return first_hazard(clause, list(dict.fromkeys(_searches(clause, leads))))


def first_hazard(clause: str, searches: Sequence[Search]) -> Row:
    searched = {}
    for search in searches:
        question = Question(bundled("scenario")[search.scenario], [clause], until=facts_of(search.scenario).until)
        walk = question.search(search.reach.bounds, Budget(search.reach.states, inf))
        searched[search] = walk.stopped_by is None
        if found := next((found for found in walk.hazards.values() if found.is_new), None):
            return Row(clause, searched, hazard_text(found), _needs(found))
    return Row(clause, searched)


def _searches(clause: str, leads: Sequence[str]) -> Iterator[Search]:
    """A scenario that shows a hazard is the likeliest to hold the trains and faults needed."""
    if clause in CASES:
        yield Search(CASES[clause], CASE)
    procedure = catalogue()[clause.partition("(")[0]].procedure or ""
    broken = sorted(scenarios_by_citation("broken")[clause][:LOOKED_AT], key=lambda n: not facts_of(n).has_a_hazard)
    run = [name for name in scenarios_by_citation("run").get(procedure, ()) if name not in broken]
    run = [name for name in run[:LOOKED_AT] if facts_of(name).trains <= MOST_TRAINS]
    # A hazard often takes two trains, and each one more makes the search slower.
    run.sort(key=lambda name: abs(facts_of(name).trains - 2))
    yield from (Search(name, NEAR) for name in (*broken[:OF_EACH], *leads, *run[:OF_EACH]))
    yield from (Search(name, CASE) for name in leads[:1])
    yield Search(broken[0], FAR)


@cache
def facts_of(name: str) -> Facts:
    file = read_scenario(bundled("scenario")[name])
    return Facts(file.scenario.end + AFTERWARDS, len(file.scenario.workings), bool(file.expect and file.expect.hazards))


def hazard_text(found: Found) -> str:
    return f"**{found.hazard.kind.replace('_', ' ')}**: {say(found.hazard.reason)}"


def _needs(found: Found) -> str:
    events = zip(found.run.events, found.run.kinds, strict=True)
    return "; ".join(f"{event_line(event)}{' (an error)' * (kind is Kind.ERROR)}" for event, kind in events)
