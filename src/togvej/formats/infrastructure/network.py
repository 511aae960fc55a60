"""A railway as its source gives it: what every reader fills in, and what is known to be lost on the way.

Lengths are in metres, speeds in km/h and gradients in ‰. Offsets are along the tracks of the source, before any split.
"""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import count
from typing import Literal, NamedTuple

from togvej.layout.spec import Facing

Fate = Literal["left out", "guessed", "changed"]


class Losses:
    """Each way in which the layout differs from its source, with the ids that it concerns."""

    def __init__(self) -> None:
        self.entries: dict[tuple[Fate, str], dict[str, None]] = {}

    def add(self, fate: Fate, what: str, *ids: str) -> None:
        if ids:
            self.entries.setdefault((fate, what), {}).update(dict.fromkeys(ids))

    def in_order(self) -> list[tuple[Fate, str, list[str]]]:
        fates: tuple[Fate, ...] = ("left out", "guessed", "changed")
        return [(fate, what, list(ids)) for one in fates for (fate, what), ids in self.entries.items() if fate == one]


def legible(text: str) -> str:
    """Text that reads back from a layout file as it was written, and cannot steer a terminal."""
    return unicodedata.normalize("NFC", "".join(letter if letter.isprintable() else " " for letter in text)).strip()


class Names:
    """Gives each thing of one kind its source's id where that is free, and else one like it."""

    def __init__(self, kind: str, losses: Losses, taken: Iterable[str] = ()) -> None:
        self._kind = kind
        self._losses = losses
        self._uses = dict.fromkeys(taken, 1)

    def keep(self, wish: str) -> str:
        if (name := self.invent(wish)) != wish:
            self._losses.add("changed", f"{self._kind} renamed, as the id was taken or cannot be written", name)
        return name

    def number(self) -> str:
        return self.invent(next(str(number) for number in count(1) if str(number) not in self._uses))

    def invent(self, wish: str) -> str:
        name = stem = legible(wish) or "unnamed"
        while name in self._uses:
            self._uses[stem] += 1
            name = f"{stem}_{self._uses[stem]}"
        self._uses[name] = 1
        return name


class Range(NamedTuple):
    lo: float
    hi: float
    value: float


class Post(NamedTuple):
    offset: float
    km: float


@dataclass(eq=False)
class Way:
    """A track of the source. Junctions may lie anywhere along it."""

    id: str
    length: float
    direction: Facing | None = None
    speeds: list[Range] = field(default_factory=list)
    """Where they overlap, the lowest holds."""
    gradients: list[Range] = field(default_factory=list)
    posts: list[Post] = field(default_factory=list)
    """Where the source does not give the kilometres outright, what they are worked out from."""
    kilometres: list[tuple[float, float]] = field(default_factory=list)
    """Offsets, each with its kilometre. A jump is two at one offset."""
    jumps: list[float] = field(default_factory=list)
    """The offsets in mid-way at which the kilometres jump or turn, and where it is split for that."""
    detectors: list[float] = field(default_factory=list)
    end_names: dict[bool, str] = field(default_factory=dict)
    """What the source calls a dead end, by whether it is the way's end."""


class Port(NamedTuple):
    """Where a way leaves an offset: toward its end if `up`, and else toward its start."""

    way: Way
    offset: float
    up: bool


Passage = tuple[str, str]


@dataclass(eq=False)
class Node:
    """Any kind of junction, told by the pairs of legs that a train can pass between. The straightest come first."""

    id: str
    passages: list[Passage]
    throw_time: float | None = None
    reverse_speed: float | None = None


class Leg(NamedTuple):
    node: Node
    name: str


Terminal = Port | Leg

POINTS: list[Passage] = [("A", "B1"), ("A", "B2")]
DIAMOND: list[Passage] = [("A1", "B1"), ("A2", "B2")]
SINGLE_SLIP: list[Passage] = [*DIAMOND, ("A1", "B2")]
DOUBLE_SLIP: list[Passage] = [*SINGLE_SLIP, ("A2", "B1")]
"""The legs are named as in RailJSON."""


class Signal(NamedTuple):
    id: str
    way: Way
    offset: float
    up: bool


@dataclass(eq=False)
class Place:
    """A station."""

    id: str
    name: str | None = None
    passengers: bool = True


class Edge(NamedTuple):
    """Where trains call at a place."""

    place: Place
    way: Way
    lo: float
    hi: float
    id: str | None = None


@dataclass
class Network:
    format: str
    name: str | None = None
    credit: str | None = None
    ways: list[Way] = field(default_factory=list)
    nodes: list[Node] = field(default_factory=list)
    wires: list[tuple[Terminal, Terminal]] = field(default_factory=list)
    """What meets what. A terminal is on one wire at most."""
    signals: list[Signal] = field(default_factory=list)
    platforms: list[Edge] = field(default_factory=list)
    stops: list[Edge] = field(default_factory=list)
    """Platforms that are known only roughly: by a part, or by a single point."""
    stop_length: dict[Place, float] = field(default_factory=dict)
    """The length to assume for a platform that is a point, where the usual one would not do."""
    open_speed: float | None = None
    """For track with no speed, where the format means by this that it is unrestricted."""
    has_all_detectors: bool = True
    losses: Losses = field(default_factory=Losses)

    def add_node(self, node: Node, legs: dict[str, Port]) -> None:
        self.nodes.append(node)
        self.wires += [(Leg(node, name), port) for name, port in legs.items()]

    def cuts(self) -> dict[Way, set[float]]:
        """The offsets at which each way meets something."""
        cuts = defaultdict(set)
        for port in (terminal for wire in self.wires for terminal in wire if isinstance(terminal, Port)):
            cuts[port.way].add(port.offset)
        return cuts

    def split_at_jump(self, way: Way, offset: float) -> None:
        way.jumps.append(offset)
        self.wires.append((Port(way, offset, False), Port(way, offset, True)))

    def on_way(self, way: Way, offset: float, kind: str, name: str) -> float | None:
        """The offset, if it is on the way. Sources round, so it may be up to a metre beyond an end."""
        if -1 <= offset <= way.length + 1:
            return min(max(offset, 0.0), way.length)
        self.losses.add("left out", f"{kind} that lie beyond the end of their track", name)
        return None
