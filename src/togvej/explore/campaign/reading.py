"""Making a campaign from a campaign file or a bare scenario, and from the command's options."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from msgspec import structs

from togvej.explore.campaign import spec as specs
from togvej.explore.campaign.checks import check_faults, check_names_in
from togvej.explore.campaign.spec import BASE, CampaignSpec, Design, FaultsSpec, Variant, VariantSpec
from togvej.explore.faults import fault_names
from togvej.formats.bundled import Kind, bundled, find
from togvej.formats.catalogue import why_not_enforced
from togvej.formats.document import Document
from togvej.formats.errors import BadInput, Complaint, bad_input
from togvej.formats.layers import read_layers
from togvej.formats.layout_file import read_layout
from togvej.formats.scenario_file import read_scenario
from togvej.formats.scenario_spec import several
from togvej.formats.sources import Sources, gather, read_sources
from togvej.formats.tree import read_tree
from togvej.formats.values import citation_of
from togvej.layout.problems import Problem, suggestion
from togvej.rulebooks import book_for
from togvej.simulation.scenario import Scenario


@dataclass(frozen=True)
class Origin:
    """The files that a replay of a variant can point to."""

    layout: Path
    timetable: Path | None
    """None also where it names another layout than the variant's."""


@dataclass(frozen=True)
class Campaign:
    title: str
    note: str
    design: Design
    seeds: range
    notes: dict[str, str]
    """By variant."""
    origins: dict[str, Origin]
    warnings: list[Complaint]


def find_campaign(name: str) -> Path:
    """A campaign or a scenario: a file, or a bundled one."""
    try:
        return find("campaign" if name in bundled("campaign") else "scenario", name)
    except LookupError as error:
        hint = "" if "did you mean" in str(error) else suggestion(name, bundled("campaign"))
        raise bad_input(
            name, None, f"{error}{hint}".replace("bundled scenario", "bundled campaign or scenario")
        ) from None


def read_campaign(path: Path, without: Sequence[str] = (), rules: Sequence[Path] = ()) -> Campaign:
    """Each of `without` and `rules` adds a variant. Raises BadInput."""
    document = Document(path)
    is_campaign = any(map(document.root.get, ("scenario", "variants", "faults", "delays", "runs")))
    spec = document.read(CampaignSpec, document.root) if is_campaign and not document.root.get("start") else _bare(path)
    if spec is None:
        raise document.failure()
    reader = _Reader(document, spec)
    base = reader.add(VariantSpec(BASE))
    if base is None:
        raise document.failure()
    for variant in spec.variants:
        reader.add(variant)
    check_names_in(document, list(reader.scenarios.values()))
    for citation in dict.fromkeys(map(citation_of, without)):
        if cause := _not_enforced(citation, base):
            raise bad_input("--without", None, cause)
        reader.add(VariantSpec(f"without {citation}", without=citation))
    for file in dict.fromkeys(rules):
        read_layers(base.layout, [file])  # So that a missing file is told of by the name that was typed.
        name = file.stem if sum(other.stem == file.stem for other in set(rules)) == 1 else file
        reader.add(VariantSpec(f"with {name}", rules=str(file.absolute())))
    if document.complaints:
        raise document.failure()
    return Campaign(
        spec.title,
        spec.note,
        Design(tuple(reader.variants), spec.delays),
        range(spec.first_seed, spec.first_seed + spec.runs),
        {variant.name: variant.note for variant in spec.variants},
        reader.origins,
        list(dict.fromkeys((*document.warnings, *reader.warnings))),
    )


def _bare(path: Path) -> CampaignSpec:
    scenario = read_scenario(path).scenario
    known = fault_names(scenario)
    return CampaignSpec(
        1,
        scenario.title,
        path.name,
        faults=tuple(
            FaultsSpec(tuple(kind for kind in entry.kinds if kind in known)) for entry in specs.DEFAULT_FAULTS
        ),
        delays=specs.DEFAULT_DELAYS,
        errors=None if scenario.errors else specs.DEFAULT_ERRORS,
    )


def _not_enforced(citation: str, scenario: Scenario) -> str | None:
    return why_not_enforced(citation, book_for(scenario.layout), " on this layout")


@dataclass
class _Reader:
    document: Document
    spec: CampaignSpec
    variants: list[Variant] = field(default_factory=list)
    scenarios: dict[str, Scenario] = field(default_factory=dict)
    origins: dict[str, Origin] = field(default_factory=dict)
    warnings: list[Complaint] = field(default_factory=list)

    def add(self, variant: VariantSpec) -> Scenario | None:
        """None if it is unusable, which has then been noted."""
        if variant.name in self.scenarios:
            self.document.note(Problem(variant, f"there is already a variant called {variant.name}", "name"))
            return None
        path = self._find("scenario", variant if variant.scenario else self.spec)
        sources = path and self._sources(variant, path)
        scenario = sources and self._scenario(variant, sources)
        if not (sources and scenario):
            return None
        without = several(variant.without)
        for cause in filter(None, (_not_enforced(citation, scenario) for citation in without)):
            self.document.note(Problem(variant, cause, "without"))
        faults = (*self.spec.faults, *variant.faults)
        for entry in faults:
            check_faults(self.document, entry, scenario)
        changed = sources.scenario | self._settings(variant) | {"without": sorted({*scenario.without, *without})}
        self.variants.append(Variant(variant.name, structs.replace(sources, scenario=changed), _as_data(faults)))
        self.scenarios[variant.name] = scenario
        return scenario

    def _find(self, kind: Kind, record: VariantSpec | CampaignSpec) -> Path | None:
        try:
            return find(kind, getattr(record, kind), self.document.path.parent)
        except LookupError as error:
            self.document.note(Problem(record, str(error), kind))
            return None

    def _sources(self, variant: VariantSpec, path: Path) -> Sources | None:
        files = [self.document.path.parent / name for name in several(variant.rules)]
        if missing := [name for name, file in zip(several(variant.rules), files, strict=True) if not file.is_file()]:
            self.document.note(*(Problem(variant, f"there is no rule file called {name}", "rules") for name in missing))
            return None
        file = read_scenario(path, more_rules=() if variant.layout else files)
        self.warnings += file.warnings
        if roles := ", ".join(file.scenario.play):
            cause = f"its events play the {roles}, who will not answer random faults; leave out play"
            self.warnings.append(Complaint(str(path), None, cause))
        if not variant.layout:
            sources = gather(path, files)
            borrowed = sources.scenario.get("timetable")
            timetable = find("scenario", borrowed, path.parent) if borrowed else None
            self.origins[variant.name] = Origin(find("layout", sources.scenario["layout"], path.parent), timetable)
            return sources
        if not (layout := self._find("layout", variant)):
            return None
        if faults := read_layers(read_layout(layout)[0], files)[1]:
            raise BadInput(*faults)
        self.origins[variant.name] = Origin(layout, None)
        return structs.replace(gather(path, files), layout=read_tree(layout).plain())

    def _scenario(self, variant: VariantSpec, sources: Sources) -> Scenario | None:
        try:
            return read_sources(sources).scenario
        except BadInput as error:
            causes = dict.fromkeys(complaint.cause for complaint in error.complaints)
            self.document.note(*(Problem(variant, f"on {variant.layout}: {cause}", "layout") for cause in causes))
            return None

    def _settings(self, variant: VariantSpec) -> dict[str, object]:
        errors = variant.errors or self.spec.errors
        given = {"mode": variant.mode, "long_orders": variant.long_orders, "errors": errors and structs.asdict(errors)}
        return {key: value for key, value in given.items() if value is not None}


def _as_data(entries: Iterable[FaultsSpec]) -> tuple[FaultsSpec, ...]:
    return tuple(structs.replace(entry, options=entry.options and entry.options.plain()) for entry in entries)


def with_seeds(campaign: Campaign, runs: int | None, first: int | None) -> Campaign:
    start = campaign.seeds.start if first is None else first
    return replace(campaign, seeds=range(start, start + (runs or len(campaign.seeds))))
