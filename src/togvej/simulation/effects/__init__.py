"""What each act does to the railway, and to what people know.

An act with no effect here still has one: it is on record at the desk, where the steps that wait for it find it.
"""

from togvej.operations.acts.base import Act
from togvej.simulation.effects import (
    areas,
    bulletins,
    centres,
    crossings,
    failed_trains,
    formations,
    in_possession,
    isolations,
    jobs,
    light_rail,
    local,
    main_line_trains,
    orders,
    people,
    ploughing,
    possessions,
    repairs,
    reports,
    restrictions,
    routes,
    shunts,
    signals,
    trains,
    work_trains,
)
from togvej.simulation.effects.registry import COMPLETIONS, EFFECTS, REJECTIONS, Answer
from togvej.simulation.world import World

__all__ = [
    "areas",
    "bulletins",
    "centres",
    "crossings",
    "failed_trains",
    "formations",
    "in_possession",
    "isolations",
    "jobs",
    "light_rail",
    "local",
    "main_line_trains",
    "orders",
    "people",
    "ploughing",
    "possessions",
    "repairs",
    "reports",
    "restrictions",
    "routes",
    "shunts",
    "signals",
    "trains",
    "work_trains",
]


def completed(world: World, act: Act) -> Act:
    return COMPLETIONS[type(act)](world, act) if type(act) in COMPLETIONS else act


def answer_to(world: World, act: Act) -> Answer:
    kind = type(act)
    if kind in REJECTIONS and (rejection := REJECTIONS[kind](world, act)):
        return rejection
    return lambda: EFFECTS[kind](world, act) if kind in EFFECTS else None
