"""All that the check needs to know of a rulebook."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from togvej.planning.works.findings import Issue
from togvej.rulebooks.ors.work import Bound, Equipment

__all__ = ["Bound", "Equipment", "WorkRules"]


@dataclass(frozen=True, eq=False)
class WorkRules:
    """Speeds are in m/s. Where a finding comes of a `Bound`, it cites that bound's clause before those in `clauses`."""

    clauses: Mapping[Issue, tuple[str, ...]]
    work_zone: Bound
    """From the nearest rail. Farther out, no distance to the track is judged."""
    worksite_margin: Bound
    possession_speed: Bound
    boards_below: Bound

    clearing_time: Bound
    team_size: Bound
    warned_by_voice: Bound
    watch: Bound
    rest: Bound
    suits_a_lookout: Callable[[Equipment], bool]
    sighting: Callable[[float, float], Bound]
    """By speed and clearing time. It is infinite at a speed that the book has no figure for."""

    safety_distance: Callable[[float], Bound]
    unfenced_distance: Callable[[float], Bound]
    screen_distance: Callable[[bool], Bound]
    """By whether the track is shunted on regularly."""
    machine_distance: Callable[[bool], Bound]
    """By whether the machine is on the rails."""

    live_distance: Callable[[Equipment, float, float | None], Bound]
    """By equipment, the length of a long tool and a machine's reach."""
    waivable_live_distances: frozenset[Bound]
    """Those from which the owner of the overhead line may exempt a job."""
    dead_wire_distance: Bound
