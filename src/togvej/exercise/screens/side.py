"""One centre's side of a border: its own track, and the signals that it works wherever they stand."""

from collections.abc import Iterable

from togvej.exercise.screens import main_line
from togvej.exercise.screens.panel import Items
from togvej.exercise.whereabouts import route_owed_by
from togvej.exercise.words import Data
from togvej.operations import centres, terms
from togvej.operations.terms import CENTRE, Role, Subject
from togvej.simulation.duty import Duty
from togvej.simulation.world import World

Spans = list[tuple[str, float, float]]


class Side:
    def __init__(self, world: World, centre: Role) -> None:
        self.world, self.centre, self.layout = world, centre, world.scenario.layout

    def of(self, panel: Items) -> Items:
        """A kind of item that is not known here is withheld."""
        trains = {
            key: own for key, item in panel.items() if key.startswith("train:") and (own := self._train(key, item))
        }
        numbers = {key.partition(":")[2] for key in trains}
        items: Items = {}
        for key, item in panel.items():
            if own := trains.get(key) or self._other(key, item, numbers):
                # The key of a route names its train, and says how far that has run.
                is_anonymous = key.startswith("route:") and not own["train"]
                items[f"route:{own['spans'][0][0]} {own['to']}" if is_anonymous else key] = own
        return items | dict(main_line.trains_due(self.world, self.centre, numbers))

    def _other(self, key: str, item: Data, trains: set[str]) -> Data | None:
        kind, _, name = key.partition(":")
        match kind:
            case "route":
                return self._route(item, trains)
            case "limit":
                return item | {"spans": own} if (own := self._clip(item["spans"])) else None
            case "work":
                return self._work(item)
            case "section" | "points" | "road":
                is_own = self._has(terms.place(name))
            case "signal" | "board":
                is_own = self._works(name)
            case "station":
                is_own = self._has(terms.station(name))
            case "concern":
                site = item["site"]
                is_own = site.id in trains if site.kind == "train" else self._has(site)
            case "hindrance" | "weather" | "rust":
                is_own = item["centre"] == self.centre
            case _:
                is_own = False
        return item if is_own else None

    def _works(self, signal: str | None) -> bool:
        return signal in self.layout.markers and self.layout.markers[signal].centre == self.centre

    def _has(self, site: Subject) -> bool:
        if site.kind == "signal":
            return self._works(site.id)
        if site.kind == "station":
            return any(signal.centre == self.centre for signal in self.layout.signals_of(self.layout.stations[site.id]))
        if site.kind == "place" and (junction := self.layout.junctions.get(site.id)):
            return any(leg.track.centre == self.centre for leg in junction.legs)
        return site == CENTRE or any(track.centre == self.centre for track in self.world.seen().tracks_of(site))

    def _clip(self, spans: Iterable[tuple[str, float, float]]) -> Spans:
        return [span for span in spans if self.layout.tracks[span[0]].centre == self.centre and span[1] != span[2]]

    def _train(self, key: str, item: Data) -> Data | None:
        """One that is on its way over the border is drawn up to it."""
        duty, body, front = self.world.duty_by_number[key.partition(":")[2]], self._clip(item["body"]), item["front"]
        if self.layout.tracks[front[0]].centre != self.centre:
            if not body:
                return None
            track, enters, leaves = body[-1]
            front = (track, leaves, leaves > enters)
        is_to_route_it = route_owed_by(self.world, duty) is self.centre
        flags = [flag for flag in item["flags"] if flag != "needs_route" or is_to_route_it]
        shown = {"front": front, "body": body, "authority": self._clip(item["authority"]), "flags": flags}
        waits = item["waits"] if "needs_route" in flags or self._is_held_on_this_side(duty) else None
        return item | shown | {"waits": waits} | main_line.train_facts(self.world, duty, duty.train.number, self.centre)

    def _is_held_on_this_side(self, duty: Duty) -> bool:
        """Why a route over the border is refused would tell what is beyond it."""
        routes = (step.move.route for step in duty.journey.stand.steps if step.move.route)
        tracks = (span.track for route in routes for span in route.path)
        has_it = centres.owner(self.world.seen(), terms.train(duty.train.number)) is self.centre
        return has_it and all(track.centre == self.centre for track in tracks)

    def _route(self, item: Data, trains: set[str]) -> Data | None:
        """Of one that the other centre has set, there is only the track that it locks on this side."""
        spans = self._clip(item["spans"])
        origin = {} if self._works(item["from"]) else {"from": None, "open": False}
        train = item["train"] if item["train"] in trains else None
        return (
            item | origin | {"spans": spans, "overlap": self._clip(item["overlap"]), "train": train} if spans else None
        )

    def _work(self, item: Data) -> Data:
        """Both centres have the plans, since they agree on work by the border."""
        spans = self._clip(item["spans"])
        locks = {points: lie for points, lie in item["locks"].items() if self._has(terms.place(points))}
        return item | {"spans": spans, "locks": locks} | ({} if spans else {"stage": "elsewhere", "in_force": False})
