"""The live time-distance diagram: the timetable, and where the control centre has seen each train."""

from collections import deque

from togvej.exercise.screens.diagram import diagram_of
from togvej.exercise.whereabouts import known_front
from togvej.exercise.words import Data
from togvej.operations.terms import Role
from togvej.simulation.world import World

BEFORE, AFTER = 1500.0, 600.0
"""Seconds shown on either side of now."""
EVERY = 10.0


class Trails:
    def __init__(self) -> None:
        self._samples: deque[tuple[float, list[tuple[str, str, float]]]] = deque()

    def sample(self, world: World) -> None:
        now = world.agenda.now
        if not self._samples or now >= self._samples[-1][0] + EVERY:
            self._samples.append((now, _positions(world)))
            while self._samples[0][0] < now - BEFORE:
                self._samples.popleft()

    def graph(self, world: World, strip: int, side: Role | None = None) -> Data:
        """Of one strip of the track diagram. Places are given as on that: by station, or by track and metres."""
        now, diagram = world.agenda.now, diagram_of(world.scenario.layout)
        stations = {station["id"] for station in diagram["strips"][strip]["stations"]}
        seen: dict[str, list[tuple[float, str, float]]] = {}
        for time, positions in (*self._samples, (now, _positions(world))):
            for number, track, metres in positions:
                if diagram["tracks"][track]["strip"] == strip and side in (None, diagram["tracks"][track]["centre"]):
                    seen.setdefault(number, []).append((time, track, metres))
        planned = {}
        for trip in (trip for working in world.scenario.workings for trip in working.trips):
            calls = (call for call in trip.calls if call.station.id in stations)
            times = [(t, call.station.id) for call in calls for t in (call.arrive, call.depart) if t is not None]
            if times and times[0][0] < now + AFTER and times[-1][0] > now - BEFORE:
                planned[trip.number] = times
        return {"now": now, "from": now - BEFORE, "to": now + AFTER, "seen": seen, "planned": planned}


def _positions(world: World) -> list[tuple[str, str, float]]:
    fronts = ((train.number, known_front(world, duty)) for train, duty in world.duty_of.items())
    return [(number, front.track.id, round(front.offset)) for number, front in fronts if front]
