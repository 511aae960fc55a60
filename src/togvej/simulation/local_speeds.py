"""The speeds that local rules give. Drivers know them, but no equipment supervises them."""

from collections.abc import Iterator
from math import inf

from togvej.layout.graph import Limit
from togvej.operations.layers import Layer
from togvej.simulation.world import World
from togvej.trains.train import Train
from togvej.units import EPSILON


def along(world: World, train: Train) -> list[Limit]:
    """By the odometer, on as much of its way as has been laid."""
    return [limit for layer in world.rules.with_a_speed(world.agenda.now) for limit in _limits(layer, train)]


def here(world: World, train: Train) -> dict[str, float]:
    """By the rule's id."""
    now = world.agenda.now
    return {
        layer.id: speed
        for layer in world.rules.with_a_speed(now)
        for lo, hi, speed in _limits(layer, train)
        if lo - EPSILON <= train.front(now) < hi
    }


def _limits(layer: Layer, train: Train) -> Iterator[Limit]:
    """Stretches that run into each other are one limit, which is broken once."""
    merged: list[tuple[float, float]] = []
    for near, far in [(-inf, inf)] if layer.ground is None else sorted(train.way.stretches_on(layer.ground)):
        if merged and near <= merged[-1][1]:
            near = merged.pop()[0]
        merged.append((near, far + train.stock.length))
    return (Limit(lo, hi, layer.speed or inf) for lo, hi in merged)
