"""How far each train has got with its plans, and what the timetable as a whole does with the track."""

from collections.abc import Iterable
from dataclasses import dataclass

from mypy_extensions import mypyc_attr

from togvej.layout.graph import Section, Stretch
from togvej.layout.sections import Use
from togvej.signalling.planner import Planner
from togvej.signalling.plans import Pattern, Stand


@dataclass(slots=True, eq=False)
class Journey:
    patterns: tuple[Pattern, ...]
    leaves: bool
    stand: Stand
    trip: int = 0
    reach: float = 0
    """The train's odometer at `stand`."""
    joining: bool = False
    """Its next stop is to couple to a train that stands there, so the two cannot trap each other."""
    bound_for: frozenset[Section] = frozenset()
    """A possession that it is to be shunted into, and so is not signalled through."""
    may_lack_overlap: bool = False
    """Its driver has been told that the next route has none (ORS PS.2448)."""


@mypyc_attr(serializable=True)
class Flows:
    """The stretches that trains use in one direction only, and where none stays for good."""

    def __init__(self, planner: Planner) -> None:
        self.planner = planner
        self._direction: dict[Stretch, bool | None] = {}
        self._endings: dict[Stand, list[Stand]] = {}

    def one_way(self, stretch: Stretch) -> bool | None:
        """The direction, or None if the stretch is not one-way."""
        return self._direction.get(stretch)

    def add(self, journey: Journey) -> None:
        starts = [journey.stand]
        for following in (*journey.patterns[journey.trip + 1 :], None):
            endings = [ending for start in starts for ending in self._walk(start)]
            for ending in endings:
                if not ending.ends_trip or not (following or journey.leaves):
                    self._note(ending.uses, both_ways=True)
            if following:
                bodies = dict.fromkeys(ending.place.body for ending in endings if ending.ends_trip)
                starts = [self.planner.start(following, body) for body in bodies]

    def _walk(self, start: Stand) -> list[Stand]:
        if start not in self._endings:
            self._note(start.uses)
            stands, seen = [start], {start}
            for stand in stands:
                for step in stand.steps:
                    self._note(step.move.route.uses if step.move.route else ())
                    if step.move.reverses:
                        self._note(stand.uses, both_ways=True)
                    if step.to not in seen:
                        seen.add(step.to)
                        stands.append(step.to)
            self._endings[start] = [stand for stand in stands if not stand.steps]
        return self._endings[start]

    def _note(self, uses: Iterable[Use], *, both_ways: bool = False) -> None:
        for use in uses:
            if (stretch := use.section.stretch) and (
                self._direction.setdefault(stretch, use.up) != use.up or both_ways
            ):
                self._direction[stretch] = None
