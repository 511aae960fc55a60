"""What happened later to the same trains, or at the same places. It is sequence, and never proof of cause."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from togvej.layout.layout import Layout
from togvej.operations import terms
from togvej.operations.sites import section_at
from togvej.operations.terms import Subject
from togvej.reasons import Reason
from togvej.report.page.figures import NOTICEABLE
from togvej.report.page.findings import Finding, spells
from togvej.report.places import find_place
from togvej.report.punctuality import delay, planned_time
from togvej.simulation.results import CallResult, Intervention, Result, TripResult


class Delay(NamedTuple):
    train: str
    station: str
    worst: float
    before: float
    """At its last timed call until then, or by how much the next was already overdue."""


class Sequel(NamedTuple):
    findings: list[Finding]
    spells: list[list[Intervention]]
    delays: list[Delay]


class Aftermath:
    def __init__(self, layout: Layout, result: Result, found: Iterable[Finding]) -> None:
        self._layout, self._trips = layout, result.trips
        self._found = [(finding, self._involved_in(finding)) for finding in found]
        self._interventions: defaultdict[str, list[Intervention]] = defaultdict(list)
        for intervention in result.interventions:
            self._interventions[intervention.train].append(intervention)

    def after(self, time: float, subjects: Iterable[Subject]) -> Sequel:
        """A stuck train always counts: however long it had stood, it was still there at the end."""
        about = {self._widened(subject) for subject in subjects}
        trains = sorted(subject.id for subject in about if subject.kind == "train")
        braked = sorted((i for n in trains for i in self._interventions[n] if i.time >= time), key=lambda i: i.time)
        return Sequel(
            [f for f, involved in self._found if about & involved and (f.kind == "stuck" or (f.time or 0) >= time)],
            spells(braked),
            [late for n in trains if n in self._trips and (late := _delay_after(time, self._trips[n]))],
        )

    def _involved_in(self, finding: Finding) -> set[Subject]:
        involved = [*map(terms.train, finding.trains), *named_in(finding.reason)]
        if finding.at and finding.at in self._layout.junctions:
            involved.append(terms.place(finding.at))
        elif place := find_place(self._layout, finding.at):
            involved.append(terms.place(section_at(*place).id))
        return set(map(self._widened, involved))

    def _widened(self, subject: Subject) -> Subject:
        """Points are the same place as the section that they lie in."""
        junction = self._layout.junctions.get(subject.id) if subject.kind == "place" else None
        return terms.place(junction.section.id) if junction else subject


def named_in(reason: Reason) -> Iterator[Subject]:
    for fact, name in reason.facts.items():
        if fact in ("train", "other"):
            yield terms.train(name)
        elif fact in ("points", "section"):
            yield terms.place(name)
        elif fact == "site":
            yield from (terms.train(name), terms.place(name))


def _delay_after(time: float, trip: TripResult) -> Delay | None:
    timed = [(call, late) for call in trip.calls if (late := delay(call)) is not None]
    earlier = [late for call, late in timed if _measured_at(call) < time]
    later = timed[len(earlier) :]
    if not later:
        return None
    call, worst = max(later, key=lambda entry: entry[1])
    before = max(0.0, time - (planned_time(later[0][0]) or 0.0), *earlier[-1:])
    return Delay(trip.trip.number, call.call.station.name, worst, before) if worst - before >= NOTICEABLE else None


def _measured_at(call: CallResult) -> float:
    return (call.arrived if call.call.arrive is not None and call.arrived is not None else call.departed) or 0.0
