"""A railML line's speeds and gradients, which are given as changes that hold until the next."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from togvej.formats.infrastructure.network import Losses, Range, Way
from togvej.formats.infrastructure.railml_elements import Figures, Track, name_of
from togvej.formats.infrastructure.xml_tree import Element

END_OF_LIMIT = ("end", "999")
"""The number is from before railML 2.3."""
ROUNDING = 0.1
"""Of an offset in metres, and of a gradient in ‰."""

_Changes = dict[Way, list[Element]]


class _Held(NamedTuple):
    """A change, and a part of a track that it holds for."""

    way: Way
    change: Element
    lo: float
    hi: float
    is_own: bool
    """It stands on this track, and does not run on from one before."""


class Profiles:
    def __init__(self, parts: list[Element], figures: Figures, losses: Losses) -> None:
        self.figures = figures
        self.note = losses.add
        self.speed_profiles = {one.get("id") for part in parts for one in part.all("speedProfiles/speedProfile")}
        self.groups = {one.get("id"): one for part in parts for one in part.all("infraAttrGroups/infraAttributes")}

    def add(self, line: list[Track]) -> None:
        """Each track's end is joined to the next one's begin."""
        self._add_speeds(line)
        self._add_gradients(line)

    def _held(self, line: list[Track], changes: _Changes, up: bool) -> Iterator[_Held]:
        """Each holds from where it stands until the next in the direction of travel, over the ends of tracks too."""
        in_force: list[Element] = []
        for track in line if up else reversed(line):
            way = track.way
            start, end = (0.0, way.length) if up else (way.length, 0.0)
            own = [(self._offset(track, change, start), change, True) for change in changes.get(way, ())]
            placed = [*((start, one, False) for one in in_force), *sorted(own, key=lambda at: at[0], reverse=not up)]
            for (offset, change, is_own), limit in zip(placed, [*(at for at, *_ in placed[1:]), end], strict=False):
                if limit > offset if up else limit < offset:
                    yield _Held(way, change, min(offset, limit), max(offset, limit), is_own)
                in_force = [change]

    def _offset(self, track: Track, change: Element, start: float) -> float:
        if change.get("pos") or change.get("absPos"):
            return self.figures.offset(track, change)
        self.note("guessed", "speeds and gradients with no position, taken to hold from the start", name_of(change))
        return start

    def _add_speeds(self, line: list[Track]) -> None:
        profiles: dict[tuple[str, str], _Changes] = defaultdict(lambda: defaultdict(list))
        for track in line:
            for change in track.element.all("trackElements/speedChanges/speedChange"):
                profile = change.get("profileRef") if change.get("profileRef") in self.speed_profiles else ""
                category = profile or change.get("trainCategory") or change.get("etcsTrainCategory")
                profiles[change.get("dir"), category][track.way].append(change)
        usual = {track.way: speed for track in line if (speed := self._usual_speed(track))}
        overruled: dict[tuple[Way, bool], list[Range]] = defaultdict(list)
        for (direction, category), changes in profiles.items():
            facings = {"up": [True], "down": [False]}.get(direction, [True, False])
            for held, speed, is_resumed in self._speeds(self._held(line, changes, direction != "down")):
                way, part = held.way, Range(held.lo, held.hi, speed)
                if is_resumed:
                    if category or way in usual:
                        continue
                    self.note("guessed", "tracks where the speed before a limit holds again after its end", way.id)
                way.speeds.append(part)
                if category or len(facings) == 1:
                    what = "tracks with speeds by direction or by train, where the lowest now holds for all"
                    self.note("changed", what, way.id)
                if not held.is_own and usual.get(way, speed) != speed:
                    what = "tracks with a speed of their own and one from the track before, where the lower holds"
                    self.note("guessed", what, way.id)
                for up in facings if held.is_own and not category else ():
                    overruled[way, up].append(part)
        for way, speed in usual.items():
            gaps = {gap: None for up in (True, False) for gap in _gaps(overruled[way, up], way.length)}
            way.speeds += [Range(lo, hi, speed) for lo, hi in gaps]

    def _usual_speed(self, track: Track) -> float | None:
        """It holds wherever some train has no speed change to go by."""
        references = track.element.all("infraAttrGroupRefs/infraAttrGroupRef")
        groups = filter(None, (self.groups.get(reference.get("ref")) for reference in references))
        speeds = (self.figures.number(speed, "vMax") for group in groups for speed in group.all("speeds/speed"))
        return min(filter(None, speeds), default=None)

    def _speeds(self, changes: Iterable[_Held]) -> Iterator[tuple[_Held, float, bool]]:
        """Each with its speed, and whether that is only what held before a limit that has ended."""
        falling: list[float] = []
        ended: Element | None = None
        for held in changes:
            if held.change.get("vMax") in END_OF_LIMIT:
                if held.change is not ended:
                    ended, falling = held.change, falling[:-1]
                if falling:
                    yield held, falling[-1], True
            elif speed := self.figures.number(held.change, "vMax"):
                falling = [*(earlier for earlier in falling if earlier > speed), speed]
                yield held, speed, False

    def _add_gradients(self, line: list[Track]) -> None:
        """One direction is enough. A track's own come before any that run on to it, and up before down."""
        changes = {t.way: list(t.element.all("trackElements/gradientChanges/gradientChange")) for t in line}
        found: dict[tuple[Way, bool, bool], list[Range]] = defaultdict(list)
        for up in (False, True):
            chosen = {way: [one for one in own if (one.get("dir") != "down") == up] for way, own in changes.items()}
            for way, change, lo, hi, is_own in self._held(line, chosen, up):
                slope = self.figures.number(change, "slope") or 0
                found[way, is_own, up].append(Range(lo, hi, slope if up else -slope))
        for way in changes:
            way.gradients = [part for own in (False, True) for up in (False, True) for part in found[way, own, up]]
            if _differ(found[way, True, True], found[way, True, False]):
                self.note("changed", "tracks with gradients that differ by direction, where those for up hold", way.id)


def _gaps(ranges: list[Range], length: float) -> Iterator[tuple[float, float]]:
    reached = 0.0
    for lo, hi, _ in (*sorted(ranges), Range(length, length, 0)):
        if lo > reached:
            yield reached, lo
        reached = max(reached, hi)


def _differ(ones: list[Range], others: list[Range]) -> bool:
    return any(
        min(one.hi, other.hi) - max(one.lo, other.lo) > ROUNDING and abs(one.value - other.value) > ROUNDING
        for one in ones
        for other in others
    )
