"""How an effect is tied to its act."""

from collections.abc import Callable
from typing import Any, TypeVar

from togvej.operations import sites
from togvej.operations.acts.base import Act, TrainAct, TrainMessage
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.terms import Subject
from togvej.reasons import Reason
from togvej.simulation.world import World

Answer = Reason | Callable[[], None]
"""Why an act cannot be done, or what would carry it out. The rules have their say in between."""

Function = TypeVar("Function", bound=Callable[[World, Any], object])

REJECTIONS: dict[type[Act], Callable[[World, Any], Reason | None]] = {}
EFFECTS: dict[type[Act], Callable[[World, Any], None]] = {}
COMPLETIONS: dict[type[Act], Callable[[World, Any], Act]] = {}


def _into(table: dict[type[Act], Any], acts: tuple[type[Act], ...]) -> Callable[[Function], Function]:
    def register(function: Function) -> Function:
        assert table.keys().isdisjoint(acts), "an act has one function in each table"
        table.update(dict.fromkeys(acts, function))
        return function

    return register


def completes(*acts: type[Act]) -> Callable[[Function], Function]:
    """The function fills in what an act leaves out, from what its actor can see."""
    return _into(COMPLETIONS, acts)


def rejects(*acts: type[Act]) -> Callable[[Function], Function]:
    """The function says why the equipment or the facts do not allow an act, or gives None."""
    return _into(REJECTIONS, acts)


def effect(*acts: type[Act]) -> Callable[[Function], Function]:
    return _into(EFFECTS, acts)


def site_of(world: World, act: Act) -> Subject:
    return sites.subjects_of(act, world.scenario.layout)[0]


def footplate_of(world: World, act: TrainAct | TrainMessage) -> Footplate:
    """For an act that only a book for lineside signals has."""
    footplate = world.duty_by_number[act.train].footplate
    assert footplate is not None
    return footplate
