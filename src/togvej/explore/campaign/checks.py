"""Whether the faults that a campaign asks for can strike in its scenarios."""

from collections import defaultdict
from collections.abc import Sequence

from togvej.explore.campaign.spec import FaultsSpec
from togvej.explore.campaign.targets import targets
from togvej.formats.document import Document
from togvej.formats.events import check_names, check_references, names_on, numbers_in, read_event
from togvej.formats.tree import Node
from togvej.layout.problems import Problem, suggestion
from togvej.rulebooks import book_for
from togvej.simulation.faults.kinds import FAULTS
from togvej.simulation.faults.kinds.base import can_happen
from togvej.simulation.scenario import Scenario
from togvej.units import clock


def check_names_in(document: Document, scenarios: Sequence[Scenario]) -> None:
    """A name need be known in only one variant, since a variant may add a station or a train."""
    known: defaultdict[str, set[str]] = defaultdict(set)
    for scenario in scenarios:
        names = names_on(scenario.layout)
        known["train"].update(numbers_in(scenario))
        known["station"].update(names["station"])
        known["place"].update(*(names[kind] for kind in ("section", "marker", "road")))
    check_names(document, dict(known))


def check_faults(document: Document, entry: FaultsSpec, scenario: Scenario) -> None:
    for key, time in (("from", entry.from_), ("until", entry.until)):
        if time is not None and not scenario.start <= time <= scenario.end:
            span = f"{clock(scenario.start)} to {clock(scenario.end)}"
            document.note(Problem(entry, f"{key} is {clock(time)}, which lies outside the scenario, {span}", key))
    if entry.options and not isinstance(entry.options.value, dict):
        document.note(Problem(entry, "with: expected keys and values, such as {lasts: 600}", "with"))
        return
    book = book_for(scenario.layout)
    possible = [name for name, kind in FAULTS.items() if can_happen(kind, book)]
    for name in entry.kinds:
        if name not in FAULTS:
            hint = suggestion(name, possible) or f"; the known ones are {', '.join(possible)}"
            document.note(Problem(entry, f"unknown fault {name}{hint}", "fault"))
        elif name not in possible:
            document.note(Problem(entry, f"the fault {name} cannot happen on {scenario.layout.name}", "fault"))
        else:
            _check_options(document, entry, name, scenario)
    if not document.complaints and not any(targets(scenario, name, entry) for name in entry.kinds):
        document.note(Problem(entry, f"there is no such train or place for {' or '.join(entry.kinds)} to strike"))


def _check_options(document: Document, entry: FaultsSpec, name: str, scenario: Scenario) -> None:
    """They are read as part of an event of a scenario, so that the same keys hold and the same faults are told."""
    line, own = document.line_of(entry), Document(document.path, document.root)
    options: dict[str, Node] = entry.options.value if entry.options else {}
    for key in options.keys() & {"time", "fault", "do", "by", "seat", "simulated"}:
        own.complain(options[key].key_line, f"{key} does not belong under with")
    for target in [] if own.complaints else targets(scenario, name, FaultsSpec(name))[:1]:
        drawn = {key: Node(line, str(value), line) for key, value in (target.fields | {"time": "0:00"}).items()}
        read_event(own, Node(line, drawn | options), 0, scenario.end)
        check_references(own, scenario.layout, numbers_in(scenario))
    document.complaints += own.complaints
