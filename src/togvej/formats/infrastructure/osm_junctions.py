"""Telling from the angles at an OpenStreetMap node, and from its tags, which ways a train can pass between."""

from itertools import combinations
from typing import NamedTuple

from togvej.formats.infrastructure.geography import angle
from togvej.formats.infrastructure.network import (
    DIAMOND,
    DOUBLE_SLIP,
    POINTS,
    SINGLE_SLIP,
    Network,
    Node,
    Port,
)
from togvej.formats.infrastructure.osm_file import Tags

SAME_SIDE = 60.0
"""Degrees. Ways that leave a node closer together than this lie on one side of it."""


class Arm(NamedTuple):
    port: Port
    bearing: float
    """Away from the node."""


def add_junction(network: Network, name: str, tags: Tags, arms: list[Arm]) -> None:
    note = network.losses.add
    is_switch, is_crossing = tags.get("railway") == "switch", tags.get("railway") == "railway_crossing"
    if len(arms) == 2 and _apart(*arms) >= SAME_SIDE:
        network.wires.append((arms[0].port, arms[1].port))
        if is_switch or is_crossing:
            note("left out", "switches and crossings whose other ways are not in the file or not taken", name)
    elif len(arms) == 2 and is_switch:
        network.add_node(Node(name, POINTS), {"B1": arms[0].port, "B2": arms[1].port})
    elif len(arms) == 2:
        note("left out", "joints between ways that meet at too sharp an angle for a train", name)
    elif len(arms) == 3 and is_crossing:
        one_end, other_end = max(combinations(arms, 2), key=lambda pair: _apart(*pair))
        third = next(arm for arm in arms if arm not in (one_end, other_end))
        side = "A2" if _apart(third, one_end) < 90 else "B2"
        network.add_node(Node(name, DIAMOND), {"A1": one_end.port, "B1": other_end.port, side: third.port})
    elif toe := _toe(arms):
        branches = sorted((arm for arm in arms if arm is not toe), key=lambda arm: -_apart(toe, arm))
        legs = {f"B{number}": arm.port for number, arm in enumerate(branches, 1)}
        network.add_node(Node(name, [("A", leg) for leg in legs]), {"A": toe.port, **legs})
        if not is_switch:
            note("guessed", "points where ways fork at a node that is not tagged as a switch", name)
        elif tags.get("railway:switch", "").endswith("slip"):
            note("changed", "slips with a way missing, which became plain points", name)
    elif len(arms) == 4:
        _add_crossing(network, name, tags, arms)
    else:
        _add_tangle(network, name, arms)


def _apart(one: Arm, other: Arm) -> float:
    return angle(one.bearing, other.bearing)


def _toe(arms: list[Arm]) -> Arm | None:
    """The arm that has all the others across from it."""

    def spread(toe: Arm) -> float:
        return max(_apart(*pair) for pair in combinations([arm for arm in arms if arm is not toe], 2))

    toe = min(arms, key=spread)
    return toe if len(arms) == 3 or spread(toe) < SAME_SIDE else None


def _add_crossing(network: Network, name: str, tags: Tags, arms: list[Arm]) -> None:
    """Going round the node, each road's ends are every other arm."""
    a1, a2, b1, b2 = sorted(arms, key=lambda arm: arm.bearing)
    if _apart(a1, a2) + _apart(b1, b2) > _apart(a1, b2) + _apart(b1, a2):
        a2, b2 = b2, a2
    kind, passages = tags.get("railway:switch"), DIAMOND
    if kind == "single_slip":
        passages = SINGLE_SLIP
        if _apart(a2, b1) > _apart(a1, b2):
            a1, b1, a2, b2 = a2, b2, a1, b1
        network.losses.add("guessed", "single slips whose curve is taken to be the gentler one", name)
    elif kind == "double_slip" or tags.get("railway") == "switch":
        passages = DOUBLE_SLIP
        if kind != "double_slip":
            network.losses.add("guessed", "double slips where four ways meet at a switch", name)
    elif tags.get("railway") != "railway_crossing":
        network.losses.add("guessed", "diamonds where four ways meet at a node with no tag", name)
    network.add_node(Node(name, passages), {"A1": a1.port, "B1": b1.port, "A2": a2.port, "B2": b2.port})


def _add_tangle(network: Network, name: str, arms: list[Arm]) -> None:
    pairs = sorted(combinations(range(len(arms)), 2), key=lambda pair: -_apart(arms[pair[0]], arms[pair[1]]))
    gentle = [(str(one), str(other)) for one, other in pairs if _apart(arms[one], arms[other]) > 180 - SAME_SIDE / 2]
    network.losses.add("guessed", "junctions of five or more ways, where any two that are nearly in line join", name)
    network.add_node(Node(name, gentle), {str(index): arm.port for index, arm in enumerate(arms)})
