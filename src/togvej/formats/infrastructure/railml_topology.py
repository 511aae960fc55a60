"""Joining railML 2 tracks, by the <connection> elements of their ends, switches and crossings.

A switch or a crossing sits on one track, which runs through it from `below` to `above`. Its connections are the other
legs: an `outgoing` one is reached from below, and an `incoming` one leads to above.
"""

from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from togvej.formats.infrastructure.network import Leg, Network, Node, Passage, Port, Terminal, Way
from togvej.formats.infrastructure.railml_elements import Figures, name_of
from togvej.formats.infrastructure.railml_macroscopic import LooseEnd, join_at
from togvej.formats.infrastructure.xml_tree import Element

SAME_PLACE = 0.05
"""Metres."""

THROUGH: Passage = ("below", "above")
_DANGLING = "connections to something that the file lacks"


class _Track(NamedTuple):
    way: Way
    begin: list[Element]
    end: list[Element]
    """The connections at its two ends."""
    junctions: list[tuple[Element, float]]
    places: tuple[str, str]
    """The operation control points of the macroscopic nodes at its two ends, or else empty."""


class Topology:
    def __init__(self, network: Network, figures: Figures) -> None:
        self.network = network
        self.figures = figures
        self.note = network.losses.add
        self.tracks: list[_Track] = []
        self.owners: dict[str, Element] = {}
        """By a connection's id, the element that holds it."""
        self.nodes: dict[Element, Node] = {}
        self.terminals: dict[Element, Terminal] = {}
        self.meetings: dict[str, list[LooseEnd]] = defaultdict(list)
        """By a macroscopic node's place, each end there that has no connection."""

    def add_track(self, element: Element, way: Way, junctions: list[tuple[Element, float]]) -> None:
        begin, end = (next(element.all(f"trackTopology/{tag}")) for tag in ("trackBegin", "trackEnd"))
        first, last = (next((node.get("ocpRef") for node in at.all("macroscopicNode")), "") for at in (begin, end))
        connections = list(begin.all("connection")), list(end.all("connection"))
        self.tracks.append(_Track(way, *connections, junctions, (first, last)))
        for owner in (begin, end, *(junction for junction, _ in junctions)):
            self.owners.update((connection.get("id"), owner) for connection in owner.all("connection"))
        self.owners.pop("", None)

    def connect(self) -> None:
        for track in self.tracks:
            self._lay(track)
        by_id = {connection.get("id"): terminal for connection, terminal in self.terminals.items()}
        refs = {connection.get("id"): connection.get("ref") for connection in self.terminals}
        peers: dict[Terminal, Terminal] = {}
        # Those that name each other go first, so that a stray reference cannot take the place of one.
        for connection in sorted(self.terminals, key=lambda one: refs.get(one.get("ref")) != one.get("id")):
            here = self.terminals[connection]
            there = by_id.get(connection.get("ref")) if connection.get("ref") else None
            if there is None:
                self.note("left out", _DANGLING, name_of(connection))
            elif here != there and here not in peers and there not in peers:
                peers[here], peers[there] = there, here
                self.network.wires.append((here, there))
            elif peers.get(here) != there:
                self.note("left out", "connections to something that is joined already", name_of(connection))
        for place, ends in self.meetings.items():
            join_at(self.network, place, ends)

    def lines(self) -> list[list[Way]]:
        """The tracks in rows, where each one's end is joined to the next one's begin."""
        by_begin = {connection.get("id"): track.way for track in self.tracks for connection in track.begin}
        following = {t.way: by_begin[c.get("ref")] for t in self.tracks for c in t.end if c.get("ref") in by_begin}
        led_to = set(following.values())
        waiting = dict.fromkeys(track.way for track in self.tracks)
        rows = []
        for first in sorted(waiting, key=led_to.__contains__):
            row: list[Way] = []
            way: Way | None = first
            while way is not None and way in waiting:
                del waiting[way]
                row.append(way)
                way = following.get(way)
            rows.append(row)
        return [row for row in rows if row]

    def _lay(self, track: _Track) -> None:
        way = track.way
        passed = []
        for element, offset in track.junctions:
            at_an_end = track.begin if offset <= SAME_PLACE else track.end if offset >= way.length - SAME_PLACE else []
            if legs := self._junction(element, {connection.get("ref") for connection in at_an_end}):
                passed.append((offset, legs))
        # Of two switches at one place, the one that leads in comes first, so that a train can use both.
        passed.sort(key=lambda one: (one[0], all(leg != "above" for leg, _ in one[1][0].node.passages)))
        chain: list[tuple[Terminal, Terminal]] = []
        reached = 0.0
        for offset, legs in passed:
            offset = way.length if offset >= way.length - SAME_PLACE else offset
            if offset > reached + SAME_PLACE:
                chain.append((Port(way, reached, True), Port(way, offset, False)))
                reached = offset
            chain.append(legs)
        if reached < way.length:
            chain.append((Port(way, reached, True), Port(way, way.length, False)))
        self.network.wires += [(below[1], above[0]) for below, above in pairwise(chain)]
        self.terminals |= dict.fromkeys(track.begin, chain[0][0]) | dict.fromkeys(track.end, chain[-1][1])
        for at_end, connections, terminal in ((False, track.begin, chain[0][0]), (True, track.end, chain[-1][1])):
            if track.places[at_end] and not connections:
                end = LooseEnd(terminal, track.places[not at_end], at_end, way.direction)
                self.meetings[track.places[at_end]].append(end)

    def _junction(self, element: Element, through: set[str]) -> tuple[Leg, Leg] | None:
        """The legs by which its own track meets it. Some writers list that track among the connections too."""
        branches = list({c.get("ref"): c for c in element.all("connection") if c.get("ref") not in through}.values())
        if element.tag == "switch" and len(branches) > 1:
            # Of those that lead out of the file, one at most is worth a stub.
            kept = [branch for branch in branches if branch.get("ref") in self.owners] or branches[-1:]
            self.note("left out", _DANGLING, *(name_of(branch) for branch in branches if branch not in kept))
            branches = kept
        if not branches:
            self.note("left out", "switches and crossings with no connection", name_of(element))
            return None
        peers = {self.owners.get(branch.get("ref")) for branch in branches}
        twin = peers.pop() if len(peers) == 1 and element.tag == "crossing" else None
        is_twinned = twin is not None and twin.tag == "crossing" and len(branches) == len(list(twin.all("connection")))
        if twin and is_twinned and twin in self.nodes:
            return Leg(self.nodes[twin], "in"), Leg(self.nodes[twin], "out")
        node = self.nodes[element] = Node(name_of(element), [THROUGH])
        self.network.nodes.append(node)
        if element.tag == "switch":
            self._add_switch(element, node, branches)
        else:
            self._add_crossing(element, node, [] if is_twinned else branches)
        self._add_speeds(element, node, branches)
        return Leg(node, "below"), Leg(node, "above")

    def _add_speeds(self, element: Element, node: Node, branches: list[Element]) -> None:
        """A layout's junction has one speed, which is for its reverse position."""
        is_diamond = element.tag == "crossing" and len(node.passages) == 2
        normal = Leg(node, node.passages[0][1])
        for branch in branches:
            if not (speed := self.figures.number(branch, "maxSpeed")):
                continue
            if is_diamond or self.terminals.get(branch) == normal:
                self.note("left out", "speeds over the normal leg of points, or over a diamond", node.id)
            else:
                node.reverse_speed = min(speed, node.reverse_speed or speed)

    def _is_outgoing(self, node: Node, branch: Element) -> bool:
        if (orientation := branch.get("orientation")) in ("incoming", "outgoing"):
            return orientation == "outgoing"
        self.note("guessed", "which way a branch leaves, from the end of the track that it leads to", node.id)
        peer = self.owners.get(branch.get("ref"))
        return peer is None or peer.tag != "trackEnd"

    def _add_switch(self, element: Element, node: Node, branches: list[Element]) -> None:
        normal = element.get("normalPosition") or "straight"
        for index, branch in enumerate(branches):
            self.terminals[branch] = leg = Leg(node, f"branch {index}")
            is_normal = branch.get("course") == normal != element.get("trackContinueCourse")
            passage = ("below" if self._is_outgoing(node, branch) else "above", leg.name)
            node.passages.insert(0 if is_normal else len(node.passages), passage)

    def _add_crossing(self, element: Element, node: Node, branches: list[Element]) -> None:
        free = ["in", "out"]
        for branch in branches:
            if not free:
                self.note("left out", "connections of a crossing beyond its four legs", name_of(branch))
                continue
            wish = "out" if self._is_outgoing(node, branch) else "in"
            self.terminals[branch] = Leg(node, free.pop(free.index(wish) if wish in free else 0))
        node.passages.append(("in", "out"))
        if element.get("type") == "doubleSwitchCrossing":
            node.passages += [("below", "out"), ("in", "above")]
        elif element.get("type") == "simpleSwitchCrossing":
            node.passages.append(("below", "out"))
            self.note("guessed", "single slips whose curve is taken to lead to the outgoing branch", node.id)
