"""Every fault that could strike in a scenario, worked out from the faults' own fields."""

from collections.abc import Iterable, Iterator
from itertools import product

from msgspec import structs

from togvej.formats.events import names_on, numbers_in
from togvej.layout.spec import Position
from togvej.rulebooks import book_for
from togvej.simulation.faults.kinds import FAULTS
from togvej.simulation.faults.kinds.base import Fault, can_happen
from togvej.simulation.faults.kinds.track import OverheadFault, SectionFault, TrackFault
from togvej.simulation.faults.kinds.trains import TrainFault
from togvej.simulation.faults.kinds.works import WorkFault
from togvej.simulation.scenario import Scenario

EQUIPMENT = ("onboard", "points_detection", "axle_counter", "signal", "road")
"""The failures that hand the separation of trains over to people and their procedures."""


def fault_names(scenario: Scenario) -> list[str]:
    """The kinds that its book knows, and that strike one train or one place."""
    book = book_for(scenario.layout)
    placed = (kind for kind in FAULTS.values() if issubclass(kind, TrainFault | TrackFault))
    return [kind.name for kind in placed if can_happen(kind, book) and not issubclass(kind, WorkFault)]


def faults_in(scenario: Scenario, names: Iterable[str] = EQUIPMENT) -> list[Fault]:
    """One for each train or place, with its options at their defaults. One at a position is at each track's middle."""
    known = fault_names(scenario)
    return [fault for name in names if name in known for fault in _everywhere(FAULTS[name], scenario)]


def _everywhere(kind: type[Fault], scenario: Scenario) -> Iterator[Fault]:
    layout = scenario.layout
    names = names_on(layout)
    tracks = (track for track in layout.tracks.values() if track.wired or kind is not OverheadFault)
    values: dict[str, Iterable[object]] = {
        "train": sorted(numbers_in(scenario)),
        "section": layout.section_by_id,
        "at": [Position(track.id, track.length / 2) for track in tracks],
        **{key: sorted(names[key]) for key in ("points", "marker", "road", "station")},
    }
    required = [field.name for field in structs.fields(kind) if field.required]
    keys = ["section"] if issubclass(kind, SectionFault) else required
    for chosen in product(*(values[key] for key in keys)):
        yield kind(**dict(zip(keys, chosen, strict=True)))  # type: ignore[arg-type]
