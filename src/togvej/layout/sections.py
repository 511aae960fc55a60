"""Cutting the track into axle-counter sections, and finding the sections that a path uses."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise

from togvej.layout.graph import Cell, Fixed, Junction, Path, Section, Stretch, Track
from togvej.layout.paths import with_links
from togvej.layout.spec import Lie
from togvej.units import EPSILON

Setting = tuple[Junction, Lie]


@dataclass(slots=True, eq=False)
class Use(Fixed):
    """One passage of a path through a section."""

    section: Section
    enter: float
    leave: float
    """Distances along the path."""
    lo: float = 0
    hi: float = 0
    up: bool = True
    """In a plain section: the part used and the direction, along the stretch."""
    roads: frozenset[tuple[Track, bool]] = frozenset()
    """In a junction section: the tracks used, each with its direction."""
    settings: tuple[Setting, ...] = ()
    flank: tuple[Setting, ...] = ()

    def meets(self, other: "Use") -> bool:
        """Whether the two share any track. A junction section is all one piece."""
        if self.section is not other.section:
            return False
        return bool(self.section.junctions) or min(self.hi, other.hi) - max(self.lo, other.lo) > EPSILON

    def follows(self, other: "Use") -> bool:
        """Whether two passages through a junction section are the same way, so that one train can follow another."""
        if self.roads.isdisjoint(other.roads) or any((track, not up) in other.roads for track, up in self.roads):
            return False
        theirs = dict(other.settings)
        return all(theirs.get(junction, lie) == lie for junction, lie in self.settings)


def default_detectors(track: Track) -> set[float]:
    """One at each marker, and one at the fouling point of each junction leg."""
    found = {marker.spot.offset for facing in track.markers for marker in facing}
    return found | {track.length - leg.clearance if leg.at_end else leg.clearance for leg in track.legs if leg}


def cut_into_sections(
    tracks: Iterable[Track], junctions: Iterable[Junction], detectors: Mapping[Track, set[float]]
) -> list[Section]:
    for track in tracks:
        cuts = sorted({0.0, track.length} | {round(offset, 6) for offset in detectors[track]})
        track.cells = [Cell(track, lo, hi) for lo, hi in pairwise(cuts)]
    cells = [cell for track in tracks for cell in track.cells]
    sections: list[Section] = []
    seen: set[Cell | Junction] = set()
    seeds: list[Cell | Junction] = [*junctions, *cells]
    for seed in seeds:
        if seed in seen:
            continue
        section = Section(seed.id if isinstance(seed, Junction) else f"{seed.track.id}/{seed.lo:g}")
        sections.append(section)
        seen.add(seed)
        members = [seed]
        for member in members:
            member.section = section
            if isinstance(member, Junction):
                section.junctions.append(member)
            else:
                section.cells.append(member)
                section.length += member.hi - member.lo
            for neighbour in _undivided_from(member, detectors):
                if neighbour not in seen:
                    seen.add(neighbour)
                    members.append(neighbour)
    for cell in cells:
        if not cell.section.junctions and cell.section.stretch is None:
            _measure_stretch(cell)
    return sections


def uses_of(path: Path) -> tuple[Use, ...]:
    uses: list[Use] = []

    def through_junctions(section: Section, enter: float, leave: float, *roads: tuple[Track, bool]) -> Use:
        if not uses or uses[-1].section is not section or uses[-1].leave < enter - EPSILON:
            uses.append(Use(section, enter, leave))
        uses[-1].leave = leave
        uses[-1].roads |= set(roads)
        return uses[-1]

    for index, (distance, link, span) in enumerate(with_links(path)):
        road = (span.track, span.up)
        if link and link.junction:
            use = through_junctions(link.junction.section, distance, distance, path[index - 1][:2], road)
            if link.lie:
                use.settings += ((link.junction, link.lie),)
        for cell in span.track.cells if span.up else reversed(span.track.cells):
            lo, hi = max(cell.lo, span.lo), min(cell.hi, span.hi)
            if hi - lo <= EPSILON:
                continue
            enter = distance + span.distance_to(lo if span.up else hi)
            if cell.section.junctions:
                through_junctions(cell.section, enter, enter + hi - lo, road)
                continue
            a, b = sorted((cell.along(lo), cell.along(hi)))
            last = uses[-1] if uses and uses[-1].section is cell.section else None
            if last and abs(last.hi - a if last.up else last.lo - b) <= EPSILON:
                last.leave, last.lo, last.hi = enter + hi - lo, min(last.lo, a), max(last.hi, b)
            else:
                uses.append(Use(cell.section, enter, enter + hi - lo, a, b, span.up == cell.aligned))
    return tuple(uses)


def _undivided_from(member: Cell | Junction, detectors: Mapping[Track, set[float]]) -> list[Cell | Junction]:
    def open_end(track: Track, at_end: bool) -> bool:
        return (track.length if at_end else 0.0) not in detectors[track]

    if isinstance(member, Junction):
        return [leg.track.cells[-1 if leg.at_end else 0] for leg in member.legs if open_end(leg.track, leg.at_end)]
    found: list[Cell | Junction] = []
    track = member.track
    for up in (False, True):
        if member is track.cells[-1 if up else 0] and open_end(track, up):
            for link in track.exits[up][:1]:
                if link.junction:
                    found.append(link.junction)
                elif open_end(link.track, not link.up):
                    found.append(link.track.cells[0 if link.up else -1])
    return found


def _next_plain_cell(cell: Cell, up: bool) -> tuple[Cell, bool] | None:
    cells = cell.track.cells
    index = cells.index(cell) + (1 if up else -1)
    if 0 <= index < len(cells):
        following = cells[index]
    else:
        exits = cell.track.exits[up]
        if not exits or exits[0].junction:
            return None
        up = exits[0].up
        following = exits[0].track.cells[0 if up else -1]
    return None if following.section.junctions else (following, up)


def _measure_stretch(seed: Cell) -> None:
    cell, up = seed, False
    while (before := _next_plain_cell(cell, up)) and before[0] is not seed:
        cell, up = before
    stretch = Stretch()
    marks: tuple[list[float], list[float]] = ([], [])
    first = cell
    step: tuple[Cell, bool] | None = (cell, not up)
    while step:
        cell, cell.aligned = step
        size = cell.hi - cell.lo
        cell.origin = stretch.length if cell.aligned else stretch.length + size
        stretch.length += size
        if cell.section.stretch is None:
            cell.section.stretch = stretch
            stretch.sections.append(cell.section)
        for facing in (False, True):
            offsets = (marker.spot.offset for marker in cell.track.markers[facing])
            marks[facing == cell.aligned].extend(cell.along(at) for at in offsets if cell.lo <= at <= cell.hi)
        step = _next_plain_cell(cell, cell.aligned)
        if step and step[0] is first:
            break
    stretch.berth_length = [stretch.length - min(marks[0], default=stretch.length), max(marks[1], default=0.0)]
