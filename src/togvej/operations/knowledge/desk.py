"""What the control centre has been told and has written down, as opposed to what its screen shows."""

import datetime
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import count
from math import inf
from typing import Any, Literal, NamedTuple, TypeVar, cast

from msgspec import Struct

from togvej.layout.graph import Section, Spot
from togvej.layout.routes import Route
from togvej.layout.spec import Lie, Position
from togvej.operations.acts.base import Act
from togvej.operations.knowledge.border import Border
from togvej.operations.terms import Concern, Role, Sign, Subject
from togvej.operations.works import Work

AnyAct = TypeVar("AnyAct", bound=Act)
AnyWork = TypeVar("AnyWork", bound=Work)


class LogEntry(Struct, frozen=True):
    """In the signaller's log (ORS Def.139). The system makes all entries but `write_log` and `file_incident`."""

    time: float
    subject: Subject
    what: Act | Sign
    manual: bool = False
    centre: Role | None = None
    """Of an alarm, the centre that had its subject when it arose. None if it is for all."""


class Done(NamedTuple):
    serial: int
    time: float
    act: Act


@dataclass(slots=True)
class PointsKnown:
    """Of points without detection."""

    lie: Lie | None = None
    ordered: Lie | None = None
    """The way that they were last told to move."""
    clamped: bool = False
    trailed: bool = False
    inspected: bool = False
    on_purpose: bool = False
    may_trail: bool = False

    @property
    def jammed(self) -> bool:
        return None not in (self.lie, self.ordered) and self.lie != self.ordered


@dataclass(slots=True)
class RoadKnown:
    """Of a level crossing or a street junction that is out of order."""

    since: float
    told: set[str] = field(default_factory=set)
    """The trains whose drivers know of it, until they have passed."""
    seen_working: set[bool] = field(default_factory=set)
    """The directions in which a driver has since found it secured."""


class Person(NamedTuple):
    """What someone is trained for. None is anything."""

    roles: frozenset[Role] | None = None
    stock: frozenset[str] | None = None
    lines: frozenset[str] | None = None


class Post(NamedTuple):
    person: str
    role: Role
    movement: str | None = None

    def is_held_by(self, person: str) -> bool:
        return self.person.casefold() == person.casefold()


@dataclass(slots=True)
class Movement:
    """One shunting movement, as its shunter has planned it."""

    route: Route
    reverse: bool
    permitted: bool = False
    begun: bool = False


@dataclass(slots=True)
class Desk:
    serial: int = 0
    """Of the latest act."""
    log: list[LogEntry] = field(default_factory=list)
    roster: list[Post] = field(default_factory=list)
    concerns: dict[Subject, list[Concern]] = field(default_factory=dict)
    """Why trains must keep away from a site."""
    areas: dict[Subject, tuple[Section, ...]] = field(default_factory=dict)
    points: defaultdict[str, PointsKnown] = field(default_factory=lambda: defaultdict(PointsKnown))
    empty: set[Section] = field(default_factory=set)
    """Found to hold no train, and entered by none since."""
    positions: dict[str, Spot] = field(default_factory=dict)
    """Where drivers who ask to go on say that they stand."""
    long_orders: bool = False
    """The habit here: an order goes as far as the rules allow, and not just to the next marker."""
    failed: set[str] = field(default_factory=set)
    halted: dict[str, Subject] = field(default_factory=dict)
    """Trains whose drivers wait for word to go on, and the site that they wait for."""
    listeners: dict[Subject, list[str]] = field(default_factory=dict)
    """The trains that hear each emergency call that is going on."""
    assistants: dict[str, str] = field(default_factory=dict)
    """By assisting train, the failed one."""
    slipping: set[str] = field(default_factory=set)
    """Places where trains report wheel slip."""
    unreached: set[str] = field(default_factory=set)
    """Trains whose drivers have not answered."""
    phones: set[str] = field(default_factory=set)
    order_numbers: set[tuple[datetime.date, int]] = field(default_factory=set)
    works: dict[str, Work] = field(default_factory=dict)
    spots: dict[Subject, Position] = field(default_factory=dict)
    """Just where, in its section, each danger was said to be."""
    assessed_speeds: dict[Subject, float] = field(default_factory=dict)
    """In km/h: what a technician has said that the track at a site can bear."""
    movements: dict[str, Movement] = field(default_factory=dict)
    """By train."""
    named: set[str] = field(default_factory=set)
    """ICI vehicles whose id is attached to their occupancy on the screen."""
    sealed: set[Subject] = field(default_factory=set)
    """What is under investigation."""
    people: dict[str, Person] = field(default_factory=dict)
    """By the name in lower case. Anyone else is taken to be trained for what they do."""
    roads_out: dict[str, RoadKnown] = field(default_factory=dict)
    centre: Literal["manned", "alarmed", "leaving", "empty"] = "manned"
    centre_is_safe: bool = True
    border: Border = field(default_factory=Border)
    _latest: dict[tuple[type[Act], Subject], Done] = field(default_factory=dict)

    def record(self, act: Act, subjects: tuple[Subject, ...], now: float) -> None:
        self.serial += 1
        for subject in subjects:
            self._latest[type(act), subject] = Done(self.serial, now, act)

    def serial_of(self, kind: type[Act], subject: Subject) -> int:
        """Of the latest such act, or 0."""
        done = self._latest.get((kind, subject))
        return done.serial if done else 0

    def time_of(self, kind: type[Act], subject: Subject) -> float:
        done = self._latest.get((kind, subject))
        return done.time if done else -inf

    def latest(self, kind: type[AnyAct], subject: Subject) -> AnyAct | None:
        done = self._latest.get((kind, subject))
        return cast(AnyAct, done.act) if done else None

    def all(self, kind: type[AnyWork]) -> list[AnyWork]:
        return [work for work in self.works.values() if isinstance(work, kind)]

    def work(self, kind: type[AnyWork], name: str | None) -> AnyWork:
        work = self.works[name or ""]
        assert isinstance(work, kind)
        return work

    def road_is_out(self, name: str, now: float) -> RoadKnown:
        return self.roads_out.setdefault(name, RoadKnown(now))

    def free_id(self, letter: str) -> str:
        return next(name for n in count(1) if (name := f"{letter}{n}") not in self.works)

    def is_newer(self, kind: type[Act], than: type[Act], subject: Subject) -> bool:
        return self.serial_of(kind, subject) > self.serial_of(than, subject)

    def raise_concern(self, subject: Subject, concern: Concern, area: tuple[Section, ...]) -> None:
        if concern not in self.concerns.setdefault(subject, []):
            self.concerns[subject].append(concern)
        self.areas[subject] = area

    def settle(self, subject: Subject, *concerns: Concern) -> None:
        left = [concern for concern in self.concerns.pop(subject, ()) if concern not in concerns]
        if left:
            self.concerns[subject] = left

    def renumber(self, old: str, new: str) -> None:
        """What is known of a train follows it into its next trip."""
        was, now = Subject("train", old), Subject("train", new)
        for numbers in (self.failed, self.phones, self.unreached, self.named):
            if old in numbers:
                numbers.symmetric_difference_update({old, new})
        by_number: list[dict[str, Any]] = [self.positions, self.halted, self.assistants, self.movements]
        by_number.append(self.border.lacks)
        by_subject: list[dict[Subject, Any]] = [self.concerns, self.areas, self.listeners]
        for known in by_number:
            if old in known:
                known[new] = known.pop(old)
        for about in by_subject:
            if was in about:
                about[now] = about.pop(was)
        for road in self.roads_out.values():
            road.told = {new if train == old else train for train in road.told}
        self.halted = {train: now if site == was else site for train, site in self.halted.items()}
        self.assistants = {train: new if failed == old else failed for train, failed in self.assistants.items()}
        self.listeners = {site: [new if t == old else t for t in heard] for site, heard in self.listeners.items()}
        self._latest.update({(kind, now): done for (kind, about), done in self._latest.items() if about == was})

    def forget(self, *, but_for_log: bool) -> None:
        """A new signaller knows only what was handed over."""
        kept = {entry.subject.id for entry in self.log if entry.manual and but_for_log}
        self.concerns = {subject: concerns for subject, concerns in self.concerns.items() if subject.id in kept}
        for points in [name for name in self.points if name not in kept]:
            del self.points[points]
        self.phones &= kept
        self.empty.clear()
