"""A control centre's screen: the signaller's panel, cut off at the border."""

from collections.abc import Iterator

from togvej.exercise.screens.panel import lateness, panel
from togvej.layout.graph import Spot
from togvej.operations import centres, terms
from togvej.operations.terms import CENTRE, Role, Sign, Subject
from togvej.report.rows import Row
from togvej.simulation.world import World


class Side:
    def __init__(self, world: World, centre: Role) -> None:
        self.world, self.centre = world, centre
        self.layout, self.seen, self.items = world.scenario.layout, world.seen(), panel(world)
        self.trains = {number: shown for number, shown in self._all("train") if self._sees_train(number, shown)}

    def screen(self) -> Row:
        return {
            "trains": [self._train(number, shown) for number, shown in self.trains.items()],
            "routes": list(self._routes()),
            "points": list(self._points()),
            "signals": list(self._signals()),
            "sections": list(self._sections()),
            "alarms": list(self._alarms()),
        }

    def _all(self, kind: str) -> Iterator[tuple[str, Row]]:
        return ((key.partition(":")[2], item) for key, item in self.items.items() if key.startswith(f"{kind}:"))

    def _owns(self, track: str) -> bool:
        return self.layout.tracks[track].centre == self.centre

    def _sees_train(self, number: str, shown: Row) -> bool:
        """Any of it is on this side, or it stands at a signal that is worked from here."""
        tracks = (shown["front"][0], *(span[0] for span in shown["body"]))
        return any(map(self._owns, tracks)) or self._deals_with(number)

    def _deals_with(self, number: str) -> bool:
        return centres.owner(self.seen, terms.train(number)) is self.centre

    def _train(self, number: str, shown: Row) -> Row:
        duty, (track, metres, up) = self.world.duty_by_number[number], shown["front"]
        return {
            "train": number,
            "line": shown["line"],
            "at": str(Spot(self.layout.tracks[track], metres, up)),
            "facing": "up" if up else "down",
            "reports": duty.train.reports,
            "speed": shown["speed"],
            "mode": shown["mode"] and str(shown["mode"]),
            "next_station": duty.next_call and duty.next_call.station.id,
            "delay": round(lateness(duty, self.seen.now), 3),
            "needs_route": "needs_route" in shown["flags"],
            "waits": shown["waits"][0] if shown["waits"] and self._deals_with(number) else None,
        }

    def _routes(self) -> Iterator[Row]:
        """A route belongs to the centre that works its signal."""
        for _, shown in self._all("route"):
            start = self.layout.markers.get(shown["from"])
            if start.centre == self.centre if start else self._owns(shown["spans"][0][0]):
                train = shown["train"] if centres.has_one(self.seen) or shown["train"] in self.trains else None
                yield {"from": shown["from"], "to": shown["to"], "train": train, "state": shown["kind"]}

    def _points(self) -> Iterator[Row]:
        for junction in self.layout.junctions.values():
            if junction.movable and junction.section.track.centre == self.centre:
                shown = self.items.get(f"points:{junction.id}", {"lie": "normal", "locked": False})
                yield {
                    "points": junction.id,
                    "position": shown["lie"],
                    "detected": shown["lie"] is not None and not shown.get("undetected"),
                    "locked": shown["locked"],
                }

    def _signals(self) -> Iterator[Row]:
        for signal in self.layout.markers.values():
            if signal.is_signal and signal.centre == self.centre:
                flags = self.items.get(f"signal:{signal.id}", {}).get("flags", ())
                yield {"marker": signal.id, "shows": next((f for f in ("proceed", "dark") if f in flags), "stop")}

    def _sections(self) -> Iterator[Row]:
        """The axle counters tell what is occupied, and they may be wrong."""
        for section in self.layout.sections:
            if section.track.centre == self.centre:
                interlocking = self.world.interlocking
                disturbed, blocked = section in interlocking.disturbed, section in interlocking.blocked
                occupied = disturbed or bool(interlocking.occupants.get(section))
                if occupied or blocked:
                    yield {"section": section.id, "occupied": occupied, "disturbed": disturbed, "blocked": blocked}

    def _alarms(self) -> Iterator[Row]:
        for entry in self.world.desk.log:
            if isinstance(entry.what, Sign) and self._is_here(entry.subject):
                yield {"time": round(entry.time, 3), "alarm": entry.what.value, "about": entry.subject.id or None}

    def _is_here(self, site: Subject) -> bool:
        if centres.has_one(self.seen) or site == CENTRE:
            return True
        return site.id in self.trains if site.kind == "train" else centres.owner(self.seen, site) is self.centre
