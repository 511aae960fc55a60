"""What the control centre can know: the screen, and its desk. Rules read this, never the truth."""

import datetime
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol, TypeVar, cast

from togvej.layout.graph import Junction, Marker, Path, Section, Spot, Station, Track
from togvej.layout.layout import Layout
from togvej.layout.paths import cut_out, junctions_under, shared_length, with_links
from togvej.layout.routes import Route
from togvej.layout.sections import Use, uses_of
from togvej.layout.spec import Lie
from togvej.operations import sites
from togvej.operations.acts.base import Act
from togvej.operations.acts.signaller import SetRoute
from togvej.operations.judge import Objection
from togvej.operations.knowledge.desk import Desk
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.safety import WorkFigures
from togvej.operations.terms import CENTRE, Cap, Concern, Subject
from togvej.reasons import Why
from togvej.signalling.cbtc import train_just_ahead
from togvej.signalling.locks import Block, Claim, Hindrance, Refusal
from togvej.signalling.neighbourhood import Traffic
from togvej.trains.stock import Wagon
from togvej.trains.timetable import Call, Working
from togvej.trains.train import Train
from togvej.units import EPSILON

Answer = TypeVar("Answer")


class Shown(Protocol):
    """What the screen and the signaller's own forms tell of a train."""

    train: Train
    working: Working
    on_layout: bool
    marked: bool
    stop_order: bool
    stay_order: bool
    emergency_brake: bool
    cut_out: bool
    on_phone: bool
    shunted: bool
    cab_leads: bool
    footplate: Footplate | None
    vehicles: tuple[Wagon, ...]
    ready_at: float
    refusal: Refusal | None
    held_by: Hindrance | None

    @property
    def awaits_order(self) -> bool: ...
    @property
    def works_in(self) -> str | None: ...
    @property
    def on_order(self) -> bool: ...
    @property
    def at_platform(self) -> bool: ...
    @property
    def is_calling(self) -> bool: ...
    @property
    def next_call(self) -> Call | None: ...

    def is_due_at(self, number: str, station: Station) -> bool: ...


class InForce(Protocol):
    @property
    def work(self) -> WorkFigures: ...

    def day(self, now: float) -> datetime.date: ...

    def binds(self, citation: str, now: float, tracks: list[Track]) -> bool: ...
    def judge(self, act: Act, known: object, now: float, tracks: list[Track]) -> Iterator[Objection]: ...
    def speed(self, cap: Cap, now: float, tracks: list[Track]) -> float: ...
    def local(self, now: float, tracks: list[Track]) -> list[Any]: ...


class Permission(NamedTuple):
    """A train's leave to run on a piece of track."""

    train: str
    opposing: bool


class Way(NamedTuple):
    """Where a train could be sent on one written order."""

    train: str
    to: str
    routes: list[Route]
    reverse: bool = False
    occupied: bool = False
    via: str | None = None


class Passage(NamedTuple):
    points: Junction
    lie: Lie
    facing: bool


def passages(routes: Iterable[Route]) -> Iterator[Passage]:
    for route in routes:
        for index, (_, link, _) in enumerate(with_links(route.path)):
            if link and link.junction and link.lie:
                before = route.path[index - 1]
                yield Passage(link.junction, link.lie, len(before.track.exits[before.up]) > 1)


@dataclass(slots=True)
class SignallerView:
    layout: Layout
    traffic: Traffic
    trains: Mapping[str, Shown]
    """By every number that each has had or will have."""
    desk: Desk
    rules: InForce
    now: float
    _worked_out: dict[object, Any] = field(default_factory=dict)
    """A view lasts only until the next act."""

    def once(self, key: object, work_out: Callable[[], Answer]) -> Answer:
        if key not in self._worked_out:
            self._worked_out[key] = work_out()
        return cast(Answer, self._worked_out[key])

    def subjects_of(self, act: Act) -> tuple[Subject, ...]:
        return sites.subjects_of(act, self.layout)

    def knows(self, subject: Subject) -> bool:
        if subject.kind == "work":
            return subject.id in self.desk.works
        return subject.kind != "train" or self.trains[subject.id].on_layout

    def stands(self, train: str) -> bool:
        return self.trains[train].train.stands(self.now)

    def is_held(self, train: str) -> bool:
        """It stands, and cannot move until the signaller lets it."""
        shown = self.trains[train]
        held = shown.stop_order or shown.stay_order or train in self.desk.halted or isinstance(shown.held_by, Marker)
        braked = shown.emergency_brake and not shown.train.mode.supervised
        if shown.shunted or not shown.train.signalled:
            unable = braked or not shown.on_order
        else:
            unable = braked or (shown.marked and shown.train.reports) or not shown.train.pantographs_up
        return (held or unable) and self.stands(train)

    def front(self, train: str, *, reverse: bool = False) -> Spot:
        """The screen does not show where a train that fails to report is, so its driver's word is taken."""
        own = self.trains[train].train
        told = None if own.reports or reverse else self.desk.positions.get(train)
        return told or own.head(self.now, reverse=reverse)

    def way_to(self, train: str, destination: str, *, reverse: bool = False, via: str | None = None) -> list[Route]:
        """Empty if the destination is not ahead."""
        return self.way_from(self.front(train, reverse=reverse), train, destination, via)

    def way_from(self, spot: Spot, train: str, destination: str, via: str | None) -> list[Route]:
        """A long way keeps to what has been kept for the train or, before that, clear of other trains."""
        kept = set(self.way_kept_for(train))

        def shun(route: Route) -> bool:
            if kept:
                return any(use.section not in kept for use in route.uses)
            return any(other != train for other in self.trains_on(route))

        return self.layout.chain(spot, destination, self.traffic.interlocking.lies, via, shun) or []

    def section_after(self, route: Route) -> Route | None:
        """The next track section (ORS Def.447), as the points lie. Under signals, none is kept free past an order."""
        return None if self.layout.has_signals else self.layout.onward_from(route, self.traffic.interlocking.lies)

    def routes_onward(self, routes: list[Route]) -> list[Route]:
        """With the last one made whole, where it stops short at points or a platform."""
        last = routes[-1]
        wholes = (
            r
            for r in self.layout.routes_from(last.path[0].first)
            if shared_length(r.path, last.path) >= last.length - 0.01
        )
        return routes if last.end else [*routes[:-1], *wholes]

    def whole_of(self, route: Route) -> Route:
        """A train is given only so much of a route as lies outside a shunting area."""
        return route if route.end else next(iter(self.routes_onward([route])), route)

    def with_section_after(self, routes: list[Route]) -> list[Route]:
        following = self.section_after(routes[-1])
        return [*routes, following] if following else routes

    def lie_of(self, points: Junction) -> Lie | None:
        if self.traffic.interlocking.points[points].failed:
            return self.desk.points[points.id].lie
        return self.traffic.interlocking.lies[points]

    def is_undetected(self, points: str) -> bool:
        junction = self.layout.junctions.get(points)
        return bool(junction and junction.movable and self.traffic.interlocking.points[junction].failed)

    def is_locked(self, points: str) -> bool:
        junction = self.layout.junctions.get(points)
        return bool(junction and junction.movable and self.traffic.interlocking.points[junction].locked_locally)

    def is_secured(self, points: Junction, lie: Lie) -> bool:
        state = self.traffic.interlocking.points[points]
        held = state.locked_locally or any(not lock.hold.is_overlap for lock in state.locks)
        return held and state.detected and self.lie_of(points) == lie

    def section(self, name: str) -> Section:
        return sites.section_named(name, self.layout)

    def is_disturbed(self, section: Section) -> bool:
        return section in self.traffic.interlocking.disturbed

    def shows_occupied(self, name: str) -> bool:
        return self.is_disturbed(self.section(name)) or bool(self.trains_in([self.section(name)]))

    def blades_are_clear(self, points: str) -> bool:
        """The section was found empty, or the drivers in it stand, and say that they are short of the points."""
        junction = self.layout.junctions[points]
        there = self.traffic.interlocking.occupants[junction.section]
        short = (train.stands(self.now) and junction not in junctions_under(train.body(self.now)) for train in there)
        return junction.section in self.desk.empty or (bool(there) and all(short))

    def restriction_on(self, routes: Iterable[Route]) -> float | None:
        on_it = (self.traffic.interlocking.restrictions_on(route.path) for route in routes)
        return min((restriction.speed for found in on_it for restriction in found.values()), default=None)

    def trains_in(self, sections: Iterable[Section]) -> list[str]:
        occupants = self.traffic.interlocking.occupants
        return list(dict.fromkeys(train.number for section in sections for train in occupants[section]))

    def trains_on(self, route: Route) -> Iterator[str]:
        for use in route.uses:
            for train in self.traffic.interlocking.occupants[use.section]:
                if any(use.meets(under) for under in uses_of(train.body(self.now))):
                    yield train.number

    def permissions_on(self, route: Route, apart_from: str) -> Iterator[Permission]:
        """A train that follows `apart_from` has none there, whatever its route: its authority ends behind it."""
        for use in route.uses:
            for hold in self.traffic.interlocking.holds[use.section]:
                # A route that is set the same way is for this train, or for one ahead of it.
                train = hold.claim.train or (None if hold.goes_with(use) else self._next_to_use(hold.claim))
                if train is None or train.number == apart_from or hold.is_overlap or self.is_held(train.number):
                    continue
                if hold.lies_across(use, self.now) and not self._follows(train, self.trains[apart_from].train, use):
                    yield Permission(train.number, not hold.goes_with(use))

    def routes_ahead(self, train: str) -> list[Claim]:
        own = self.trains[train].train
        claims = self.traffic.interlocking.claims.get(own, ())
        return [claim for claim in claims if claim.end > own.front(self.now) + EPSILON and not claim.cancelled]

    def routed_into(self, sections: Iterable[Section]) -> list[str]:
        """The trains that have a route or an order still to run in any of the sections, or are moving there."""
        found = []
        for section in sections:
            found += [train for train in self.trains_in([section]) if not self.stands(train)]
            for hold in self.traffic.interlocking.holds[section]:
                train, end = hold.claim.train, min(hold.claim.origin + hold.use.leave, hold.claim.end)
                if train and not (hold.is_overlap or hold.claim.cancelled) and end > train.front(self.now) + EPSILON:
                    found.append(train.number)
        return list(dict.fromkeys(found))

    def heading_for(self, ground: Path) -> list[str]:
        """The trains that will come to some track on the routes that they have, or on their next two."""
        return [train.number for train in self.traffic.journeys if shared_length(self.path_ahead(train.number), ground)]

    def path_ahead(self, train: str, moves: float = 2) -> Path:
        """The routes that it has, and so many more of its plan."""
        own = self.trains[train].train
        front, stand = own.front(self.now), self.traffic.journeys[own].stand
        spans = [
            span for c in self.routes_ahead(train) for span in cut_out(c.route.path, front - c.origin, c.route.length)
        ]
        while moves and stand.steps:
            step, moves = stand.steps[0], moves - 1
            spans += step.move.route.path if step.move.route else ()
            stand = step.to
        return tuple(spans)

    def with_route_from(self, marker: str) -> Iterator[str]:
        for train in self.traffic.journeys:
            if any(claim.route.start and claim.route.start.id == marker for claim in self.routes_ahead(train.number)):
                yield train.number

    def routes_of(self, act: SetRoute) -> list[Route]:
        start = self.front(act.train) if act.train else self.layout.markers[act.from_ or ""].spot
        return self.layout.chain(start, act.to, self.traffic.interlocking.lies) or []

    def next_from(self, route: Route) -> str | None:
        """The train that would be given a route, were it set now."""
        train = self._next_to_use(Claim(route))
        return train.number if train else None

    def waits_for(self, train: str, *whys: Why) -> bool:
        """It has run as far as its routes go, and is refused the next for one of these reasons."""
        shown = self.trains[train]
        at_the_end = self.stands(train) and not self.routes_ahead(train)
        return bool(shown.refusal and shown.refusal.reason.why in whys and at_the_end)

    def has_drawn_up(self, train: str) -> bool:
        return train_just_ahead(self.traffic.interlocking, self.trains[train].train, self.now) is not None

    def area(self, site: Subject) -> tuple[Section, ...]:
        """It stays where it was when the concern arose, though its train may move."""
        if site in self.desk.concerns or self.is_blocked(site):
            return self.desk.areas.get(site) or self.area_now(site)
        return self.area_now(site)

    def area_now(self, site: Subject) -> tuple[Section, ...]:
        if site.kind == "work":
            return self.desk.works[site.id].sections
        if site.kind == "train":
            return sites.sections_around(self._until_at_rest(self.trains[site.id].train), self.layout)
        if site == CENTRE:
            return ()
        at_points = site.kind == "place" and self.section(site.id).junctions
        return sites.sections_around(
            sites.ground_of(site, self.layout), self.layout, sites.AREA_REACH if at_points else 0.0
        )

    def tracks_of(self, site: Subject) -> list[Track]:
        if site.kind in ("place", "signal", "station"):
            return [span.track for span in sites.ground_of(site, self.layout)]
        if site.kind == "work":
            return [span.track for span in self.desk.works[site.id].path] if self.knows(site) else []
        return [self.trains[site.id].train.head(self.now).track] if site.kind == "train" and self.knows(site) else []

    def layers_at(self, site: Subject) -> list[Any]:
        return self.rules.local(self.now, self.tracks_of(site))

    def is_blocked(self, site: Subject, kind: str | None = None) -> bool:
        return Block(kind or site.kind, site.id) in self.traffic.interlocking.blocks

    def is_closed_to(self, train: str, sections: Iterable[Section]) -> bool:
        """By any block, that on its own way too, but for one that keeps others off it or the train that it helps."""
        electric, blocked = self.trains[train].train.stock.electric, self.traffic.interlocking.blocked
        own = [Block("entry", number) for number in (train, self.desk.assistants.get(train, train))]
        own += self.blocks_of_its_possession(train)
        blocks = (block for section in sections for block in blocked.get(section, ()) if block not in own)
        return any(block.kind != "hold" and (electric or block.kind != "electric") for block in blocks)

    def blocks_of_its_possession(self, train: str) -> list[Block]:
        """On a main line, a work vehicle runs on orders in the possession that it is to work in."""
        shown = self.trains[train]
        on_orders = shown.footplate and not shown.shunted
        return [Block(kind, shown.works_in) for kind in ("work", "entry") if on_orders and shown.works_in]

    def way_kept_for(self, train: str) -> tuple[Section, ...]:
        return self.traffic.interlocking.blocks.get(Block("way", train), ())

    def parked_in(self, train: str) -> tuple[Section, ...]:
        """The sections that were protected when it was parked, whether or not it is still there."""
        return self.traffic.interlocking.blocks.get(Block("parked", train), ())

    def concerns_in(self, sections: Iterable[Section]) -> list[tuple[Subject, Concern]]:
        wanted = set(sections)
        known = self.desk.concerns.items()
        return [(site, c) for site, concerns in known if not wanted.isdisjoint(self.desk.areas[site]) for c in concerns]

    def _until_at_rest(self, train: Train) -> Path:
        """The track under it and, while it moves, as far as it needs to stop: that is where people will get out."""
        front, speed = train.profile.state(self.now)[:2]
        stop = min(train.profile.end, front + speed**2 / (2 * train.stock.braking))
        return train.way.path(front - train.stock.length, stop) if speed else train.body(self.now)

    def _next_to_use(self, claim: Claim) -> Train | None:
        """A route that the signaller has set is as good as given to the first train whose plan leads to it."""
        waiting = self.traffic.interlocking.awaiting_train
        starts = [claim.route.path[0].first]
        for start in starts:
            starts += [spot for spot, c in waiting.items() if c.route.path[-1].last == start and spot not in starts]
        stands = [(train, journey.stand) for train, journey in self.traffic.journeys.items()]
        while stands := [(train, stand) for train, stand in stands if not stand.ends_trip]:
            for train, stand in stands:
                if any(spot in starts for _, spot in stand.place.starting_spots()):
                    return train
            stands = [(train, stand.steps[0].to) for train, stand in stands if stand.steps]
        return None

    def _follows(self, train: Train, leader: Train, use: Use) -> bool:
        holds = [hold for claim in self.traffic.interlocking.claims[train] for hold in claim.holds]
        under = uses_of(leader.body(self.now))[-1]
        behind = any(h.use.section is under.section and h.lies_across(under, self.now) for h in holds)
        return behind and train.mode.supervised and all(h.goes_with(use) for h in holds if h.use.section is use.section)
