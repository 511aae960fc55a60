"""Reading a scenario's planned works."""

from collections.abc import Iterable
from contextlib import suppress

from msgspec import structs

from togvej.formats import values
from togvej.formats.document import Document
from togvej.formats.events import names_on
from togvej.formats.scenario_spec import (
    IsolationSpec,
    JobSpec,
    PossessionSpec,
    RestrictionSpec,
    ScenarioSpec,
    TeamSpec,
    WorkSpec,
)
from togvej.layout.graph import Path, Span, Spot
from togvej.layout.layout import Layout
from togvej.layout.paths import spread
from togvej.layout.problems import Problem, suggestion
from togvej.operations.sites import alongside
from togvej.operations.works import (
    Isolation,
    Job,
    Possession,
    SpeedRestriction,
    Team,
    Work,
    middle_of,
    path_between,
    spot_at,
    spot_of,
)
from togvej.rulebooks import book_for
from togvej.simulation.scenario import Scripted
from togvej.units import KMH, clock

TEAM_SPREAD = 5.0
"""Assumed: metres that a team under a lookout takes up on each side of its position."""

AT_THE_WIRE = 0.5
"""Assumed: metres from the overhead line, for an isolation whose work the plan does not describe."""


def work_ids(spec: ScenarioSpec, script: Iterable[Scripted], borrowed: tuple[Work, ...]) -> set[str]:
    """With those that a run may make: see the acts that take an `id`, and `agree_split`."""
    given = {entry.id for entry in _entries(spec)} | {name for e in script if (name := getattr(e.what, "id", None))}
    given |= {work.id for work in borrowed}
    made = given | {f"{letter}{number}" for letter in "FKNU" for number in range(1, 100)}
    return made | {f"{name}{'B' * parts}" for name in made for parts in (1, 2, 3)}


def read_works(
    document: Document, spec: ScenarioSpec, layout: Layout, script: Iterable[Scripted], borrowed: tuple[Work, ...]
) -> tuple[Work, ...]:
    """Every name and position in the document must have been checked."""
    reader = _Reader(document, spec, layout)
    reader.works.update((work.id, work) for work in borrowed)
    for entry in _entries(spec):
        reader.add(entry)
    reader.check_links(script)
    return tuple(reader.works.values())


def _entries(spec: ScenarioSpec) -> list[WorkSpec]:
    return [entry for kind in structs.astuple(spec.works) for entry in kind]


class _Reader:
    def __init__(self, document: Document, spec: ScenarioSpec, layout: Layout) -> None:
        self.document, self.spec, self.layout = document, spec, layout
        self.works: dict[str, Work] = {}

    def add(self, entry: WorkSpec) -> None:
        if entry.id in self.works:
            self._fault(entry, f"there are two works called {entry.id}", "id")
        if entry.start is not None and not self.spec.start <= entry.start <= self.spec.end:
            span = f"{clock(self.spec.start)} to {clock(self.spec.end)}"
            self._fault(entry, f"{entry.id} starts at {clock(entry.start)}, outside the scenario, {span}", "start")
        work: Work | None = None
        match entry:
            case PossessionSpec():
                work = self._possession(entry)
            case RestrictionSpec():
                work = self._restriction(entry)
            case IsolationSpec():
                work = self._isolation(entry)
            case TeamSpec():
                work = self._team(entry)
        if work:
            work.start, work.end = entry.start, entry.end
            self.works[entry.id] = work

    def check_links(self, script: Iterable[Scripted]) -> None:
        for entry in _entries(self.spec):
            if job := getattr(entry, "job", None):
                self._must_be(Isolation, job.isolation, job, "isolation")
                self._must_be(SpeedRestriction, job.restriction, job, "restriction")
        kind = "work_vehicle" if self.layout.has_signals else "ici"
        for train in self.spec.trains:
            self._must_be(Possession, train.works_in, train, "works_in")
            if train.works_in and train.stock in self.spec.stock and not getattr(self.spec.stock[train.stock], kind):
                self._fault(
                    train, f"train {train.number} works in a possession, so its stock needs {kind}: true", "works_in"
                )
        for _, what, _ in script:
            name, about = getattr(what, "work", None), getattr(what, "about", Work)
            if name in self.works:
                self._must_be(about, name, what, "work")

    def _must_be(self, kind: type[Work], name: str | None, record: object, key: str) -> None:
        if name and not isinstance(self.works.get(name), kind) and not self.document.complaints:
            known = [work.id for work in self.works.values() if isinstance(work, kind)]
            self._fault(record, f"{name} is no planned {kind.noun}{suggestion(name, known)}", key)

    def _fault(self, record: object, text: str, key: str | None = None) -> None:
        self.document.note(Problem(record, text, key))

    def _between(self, entry: WorkSpec, start: Spot, end: Spot, via: str | None, key: str = "to") -> Path | None:
        path = path_between(start, end, self.layout, via)
        if path is None or (via and all(span.track.id != via for span in path)):
            by = f" by track {via}" if via else ""
            self._fault(entry, f"{entry.id}: no track leads from {start} to {end}{by} without reversing", key)
            return None
        return path

    def _limit(self, entry: PossessionSpec, text: str, key: str) -> str | None:
        """A street may have no signal for miles, so there a position will do."""
        known = names_on(self.layout)["marker or buffer stop"]
        if text in known:
            return text
        with suppress(ValueError):
            at = values.position(text)
            track = self.layout.tracks.get(at.track)
            if track and track.signalling == "sight" and at.metres <= track.length:
                return str(spot_at(at, self.layout))
            self._fault(entry, f"{text} is no marker or buffer stop, nor a position on track that is run on sight", key)
            return None
        self._fault(entry, f"unknown marker or buffer stop {text}{suggestion(text, sorted(known))}", key)
        return None

    def _possession(self, entry: PossessionSpec) -> Possession | None:
        layout = self.layout
        first, last = self._limit(entry, entry.from_, "from"), self._limit(entry, entry.to, "to")
        if first is None or last is None:
            return None
        path = self._between(entry, spot_of(first, layout), spot_of(last, layout), entry.via)
        ends = [spot_at(position, layout) for position in entry.worksite or ()]
        worksite = self._between(entry, ends[0], ends[1], None, "worksite") if ends else path and middle_of(path)
        movable = [junction.id for junction in layout.junctions.values() if junction.movable]
        for name in entry.locks.keys() - movable:
            self._fault(entry, f"there are no points {name}{suggestion(name, movable)}", "locks")
        if not path or not worksite:
            return None
        return Possession(
            id=entry.id,
            path=path,
            job=_job(entry.job),
            limits=(first, last),
            worksite=worksite,
            manager=entry.manager,
            handheld=entry.handheld and not layout.has_signals,
            stands_at=first,
            has_machine=entry.machine,
            wanted_locks=dict(entry.locks),
        )

    def _restriction(self, entry: RestrictionSpec) -> SpeedRestriction | None:
        if entry.wind and (entry.start, entry.end) != (None, None):
            self._fault(
                entry, f"{entry.id} is for high winds, so the fault wind starts and ends it, and no times", "wind"
            )
        path = self._between(entry, spot_at(entry.from_, self.layout), spot_at(entry.to, self.layout), entry.via)
        return (
            SpeedRestriction(
                id=entry.id,
                path=path,
                speed=entry.speed * KMH,
                wind=entry.wind,
                listed=entry.listed and entry.signed,
                signed=entry.signed,
            )
            if path
            else None
        )

    def _isolation(self, entry: IsolationSpec) -> Isolation | None:
        segments = tuple(dict.fromkeys(self.layout.traction[name] for name in entry.segments))
        if not segments:
            self._fault(entry, f"{entry.id} names no segment", "segments")
            return None
        serves_others = any(
            getattr(getattr(other, "job", None), "isolation", None) == entry.id for other in _entries(self.spec)
        )
        job = entry.job or (None if serves_others else JobSpec(to_live=AT_THE_WIRE))
        path = tuple(span for segment in segments for span in segment.stretches)
        return Isolation(
            id=entry.id,
            path=path,
            segments=segments,
            job=_job(structs.replace(job, isolation=entry.id)) if job else None,
        )

    def _team(self, entry: TeamSpec) -> Team | None:
        if entry.lookouts == ():
            self._fault(entry, f"{entry.id} needs at least one lookout", "lookouts")
        track, offset, _ = spot_at(entry.at, self.layout)
        path, job = spread((Span(track, True, offset, offset),), TEAM_SPREAD), entry.job
        beside = tuple(alongside(path, self.layout))
        if beside and job.to_track is not None and not job.barrier:
            # With nothing to keep it off the next track, the team must clear for trains there too (ORS STW.50).
            unfenced = book_for(self.layout).work.unfenced_distance(max(span.track.speed for span in beside))
            path += beside if job.to_track < unfenced.value else ()
        return Team(
            id=entry.id,
            path=path,
            job=_job(entry.job),
            sight=entry.sight,
            clearing_time=entry.clearing_time,
            horn=entry.horn,
            assessed=entry.assessed,
            lookouts=entry.lookouts or (f"Juhl ({entry.id})", f"Kjær ({entry.id})"),
        )


def _job(spec: JobSpec) -> Job:
    return Job(**structs.asdict(spec))
