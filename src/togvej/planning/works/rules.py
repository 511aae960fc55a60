"""All that the check needs to know of a rulebook."""

from collections.abc import Mapping
from typing import NamedTuple

from togvej.operations.safety import Bound, WorkFigures
from togvej.planning.works.findings import Issue


class WorkRules(NamedTuple):
    """Where a finding comes of a `Bound`, it cites that bound's clause before those in `clauses`."""

    figures: WorkFigures
    clauses: Mapping[Issue, tuple[str, ...]]
    """An issue that is left out is none under this book."""
    waivable_live_distances: tuple[Bound, ...]
    """Those from which the owner of the overhead line may exempt a job."""
    top_speed: Bound | None
    """Of the whole railway, in m/s."""
