"""Making joins, points, diamonds and slips of a network's nodes. Any other shape is built of several points."""

from collections import Counter
from itertools import combinations

from togvej.formats.infrastructure.network import Leg, Names, Network, Node, Passage, Port
from togvej.formats.infrastructure.tracks import Tracks
from togvej.layout.spec import DiamondSpec, End, PointsSpec, SlipSpec


class Junctions:
    def __init__(self, network: Network, tracks: Tracks) -> None:
        self.tracks = tracks
        self.note = network.losses.add
        self.names = Names("points and crossings", network.losses)
        self.joins: list[tuple[End, End]] = []
        self.points: list[PointsSpec] = []
        self.diamonds: list[DiamondSpec] = []
        self.slips: list[SlipSpec] = []
        self.ends: dict[Leg, End] = {}
        for one, other in network.wires:
            if isinstance(one, Port) and isinstance(other, Port):
                self.joins.append((tracks.end_at(one), tracks.end_at(other)))
            elif isinstance(one, Leg) and isinstance(other, Leg):
                self.note("changed", "junctions with no track between them, which got one of 1 m", one.node.id)
                self.ends[one], self.ends[other] = tracks.add_link(f"{one.node.id}-{other.node.id}")
            else:
                for leg, port in ((one, other), (other, one)):
                    if isinstance(leg, Leg) and isinstance(port, Port):
                        self.ends[leg] = tracks.end_at(port)
        for node in network.nodes:
            self._add(node)

    def _end(self, node: Node, name: str) -> End:
        if Leg(node, name) not in self.ends:
            self.note("changed", "junctions with a leg that leads nowhere, which got a stub of 1 m", node.id)
            self.ends[Leg(node, name)] = self.tracks.add_link(f"{node.id}-stub")[0]
        return self.ends[Leg(node, name)]

    def _add(self, node: Node) -> None:
        passages: list[Passage] = []
        for passage in node.passages:
            if passage[0] != passage[1] and passage not in passages and passage[::-1] not in passages:
                passages.append(passage)
        whole = [passage for passage in passages if all(Leg(node, name) in self.ends for name in passage)]
        # A switch at a track's end may give both its legs as branches, which leaves the track itself none.
        if len(whole) == 2 and set(whole[0]) & set(whole[1]):
            passages = whole
        ways_from = Counter(name for passage in passages for name in passage)
        if len(passages) == 1:
            self.joins.append((self._end(node, passages[0][0]), self._end(node, passages[0][1])))
        elif len(ways_from) != 4 or not self._add_crossing(node, passages):
            self._add_points(node, passages, ways_from)

    def _add_crossing(self, node: Node, passages: list[Passage]) -> bool:
        straights = next((pair for pair in combinations(passages, 2) if not set(pair[0]) & set(pair[1])), None)
        if straights is None:
            return False
        curves = {frozenset(passage) for passage in passages if passage not in straights}
        for a in (straights[0], straights[0][::-1]):
            for b in (straights[1], straights[1][::-1]):
                possible = [frozenset((a[0], b[1])), frozenset((b[0], a[1]))]
                if curves != set(possible[: len(curves)]):
                    continue
                name = self.names.keep(node.id)
                one, other = ((self._end(node, road[0]), self._end(node, road[1])) for road in (a, b))
                if curves:
                    self.slips.append(
                        SlipSpec(name, one, other, None, "double" if len(curves) == 2 else "single", *_figures(node))
                    )
                else:
                    self.diamonds.append(DiamondSpec(name, one, other))
                return True
        return False

    def _add_points(self, node: Node, passages: list[Passage], ways_from: Counter[str]) -> None:
        """Each leg with a choice of ways gets a ladder of points, which gives off one way at each."""
        if len(passages) > 2:
            what = "junctions of a shape that layouts lack, built of points 1 m apart; where their roads only cross"
            self.note("changed", f"{what}, that is not known", node.id)
        exits: dict[tuple[Passage, str], End] = {}
        for passage in passages:
            ladders = [name for name in passage if ways_from[name] > 1]
            if not ladders:
                self.joins.append((self._end(node, passage[0]), self._end(node, passage[1])))
            elif len(ladders) == 1:
                exits[passage, ladders[0]] = self._end(node, passage[passage[0] == ladders[0]])
            else:
                exits[passage, ladders[0]], exits[passage, ladders[1]] = self.tracks.add_link(f"{node.id}-link")
        naming = self.names.keep
        for name in (name for name, count in ways_from.items() if count > 1):
            straight, *branches = (exits[passage, name] for passage in passages if name in passage)
            toe = self._end(node, name)
            while branches:
                reverse = branches.pop()
                normal, onward = self.tracks.add_link(f"{node.id}-link") if branches else (straight, toe)
                self.points.append(PointsSpec(naming(node.id), toe, normal, reverse, *_figures(node)))
                toe, naming = onward, self.names.invent


def _figures(node: Node) -> tuple[float | None, float | None]:
    """Its speed and its throw time, within what a layout allows."""
    speed, seconds = node.reverse_speed, node.throw_time
    return speed and min(max(speed, 1), 600), seconds and min(max(seconds, 0), 3600)
