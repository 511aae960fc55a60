"""Joining the tracks that meet at a railML macroscopic node, which says that they meet but not what leads where."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import combinations, permutations
from typing import NamedTuple

from togvej.formats.infrastructure.network import Leg, Network, Node, Terminal
from togvej.layout.spec import Facing

MAX_ENDS = 12

_Pair = tuple[int, int]


class LooseEnd(NamedTuple):
    terminal: Terminal
    leads_to: str
    """The place at its track's other end, or else empty."""
    at_end: bool
    direction: Facing | None

    def takes(self, arriving: bool) -> bool:
        return self.direction is None or ((self.direction == "up") == self.at_end) == arriving


def join_at(network: Network, place: str, ends: list[LooseEnd]) -> None:
    """A train can get from each line to every other, and keeps to the tracks of its direction."""
    pairs = _pairs(place, ends) if len(ends) <= MAX_ENDS else []
    uses = Counter(index for pair in pairs for index in pair)
    forks = []
    for one, other in pairs:
        if uses[one] == uses[other] == 1:
            network.wires.append((ends[one].terminal, ends[other].terminal))
            network.losses.add("guessed", "a plain join at macroscopic nodes, for each track that goes on", place)
        else:
            forks.append((one, other))
    if forks:
        network.nodes.append(node := Node(place, [(str(one), str(other)) for one, other in forks]))
        legs = dict.fromkeys(index for pair in forks for index in pair)
        network.wires += [(Leg(node, str(index)), ends[index].terminal) for index in legs]
        network.losses.add("guessed", "points at macroscopic nodes, which lead from each line to every other", place)
    if len(uses) < len(ends) > 1:
        what = "the ways through macroscopic nodes where a double line ends, or no way on can be told"
        network.losses.add("left out", f"{what}: the tracks end there", place)


def _pairs(place: str, ends: list[LooseEnd]) -> list[_Pair]:
    """Tracks from one place are one line. Where it is not known, so are those that end here, and those that begin."""
    lines: dict[str | bool, list[int]] = defaultdict(list)
    for index, end in enumerate(ends):
        lines[end.at_end if end.leads_to in ("", place) else end.leads_to].append(index)
    if len(ends) == 2 and (len(lines) == 2 or ends[0].leads_to in ("", place)):
        return [(0, 1)]
    found = [
        pair
        for arrivals, departures in permutations(lines.values(), 2)
        for pair in _side_by_side(
            [index for index in arrivals if ends[index].takes(True)],
            [index for index in departures if ends[index].takes(False)],
        )
    ]
    # Directions that let no train through cannot be meant to bar it.
    found = found or [pair for one, other in combinations(lines.values(), 2) for pair in _side_by_side(one, other)]
    return list(dict.fromkeys(found))


def _side_by_side(ones: list[int], others: list[int]) -> Iterator[_Pair]:
    """In the order of the file. Where one line has more tracks, the rest lead to the last of the other."""
    for number in range(max(len(ones), len(others)) if ones and others else 0):
        one, other = ones[min(number, len(ones) - 1)], others[min(number, len(others) - 1)]
        yield min(one, other), max(one, other)
