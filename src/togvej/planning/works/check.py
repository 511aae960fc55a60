"""The whole check, from a plan's bytes to its findings."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from togvej.formats.errors import Complaint
from togvej.layout.layout import Layout
from togvej.planning.works import arrangements, clashes, lookouts
from togvej.planning.works.chainage import Chainage
from togvej.planning.works.findings import Finding
from togvej.planning.works.index import Index
from togvej.planning.works.items import Item, Kind
from togvej.planning.works.places import Places
from togvej.planning.works.protection import protection
from togvej.planning.works.reading import read_plan
from togvej.planning.works.stretches import on_one_stretch
from togvej.planning.works.traffic import Traffic
from togvej.planning.works.trains import Days, Met, Timetable, effects, trains_met
from togvej.planning.works.wires import live_parts


@dataclass(frozen=True)
class WorksCheck:
    name: str
    layout: Layout
    chainage: Chainage
    timetable: Timetable | None
    items: list[Item]
    findings: list[Finding]
    notes: list[Finding]
    trains: dict[str, list[Met]]
    """By item. Empty without a timetable."""
    warnings: list[Complaint]

    @property
    def ok(self) -> bool:
        return not self.findings

    def against(self, traffic: Traffic, days: Days = "alike") -> "WorksCheck":
        """With the trains too. They must have run on this very layout object."""
        if traffic.layout is not self.layout or self.timetable:
            raise ValueError("a check takes one timetable, which has run on the check's own layout")
        timetable = Timetable(traffic, days)
        trains = {item.id: trains_met(item, timetable) for item in self.items}
        more = (finding for item in self.items for finding in effects(item, trains[item.id], timetable))
        findings, notes = _sorted([*self.findings, *self.notes, *more])
        return replace(self, findings=findings, notes=notes, timetable=timetable, trains=trains)


def check_works(data: bytes, name: str, layout: Layout) -> WorksCheck:
    """Raises BadInput with every fault in the plan. `name` is for messages, and is never opened."""
    chainage = Chainage(layout)
    items, warnings = read_plan(data, name, Places(layout, chainage))
    issues = {item.id: item.rules.clauses for item in items}
    found = _against_the_rules(items, layout, chainage)
    findings, notes = _sorted(finding for finding in found if finding.kind in issues[finding.items[0]])
    return WorksCheck(name, layout, chainage, None, items, findings, notes, {}, warnings)


def _sorted(found: Iterable[Finding]) -> tuple[list[Finding], list[Finding]]:
    """Findings and notes, each in the order of the plan."""
    ordered = sorted(found, key=lambda finding: finding.lines[0])
    return [one for one in ordered if not one.kind.is_note], [one for one in ordered if one.kind.is_note]


def _against_the_rules(items: Sequence[Item], layout: Layout, chainage: Chainage) -> Iterator[Finding]:
    index = Index(items)
    yield from clashes.overlaps(items, index)
    yield from on_one_stretch(items, index)
    yield from clashes.people_in_two_places(items, chainage)
    for item in items:
        yield from arrangements.paperwork(item)
        if item.kind is Kind.POSSESSION:
            yield from arrangements.possession(item, index)
        if item.kind is Kind.RESTRICTION:
            yield from arrangements.restriction(item)
        if item.job:
            yield from arrangements.guarding(item, item.job, index)
            yield from protection(item, item.job, index, chainage)
        if item.job and item.watch:
            yield from lookouts.conditions(item, item.job, item.watch, index, chainage)
    yield from lookouts.hours(items)
    yield from live_parts(items, index, layout, chainage)
