"""The trains that have not arrived when a shift ends, and what accounts for each, if anything does."""

from collections.abc import Callable
from typing import NamedTuple

from togvej.operations import terms
from togvej.operations.acts import driver
from togvej.operations.terms import Finding
from togvej.reasons import Why
from togvej.report.wording import say
from togvej.simulation.diagnosis import stuck_duties, wait_of
from togvej.simulation.duty import Duty
from togvej.simulation.world import World


class Standstill(NamedTuple):
    train: str
    words: str
    cause: str | None


def _awaits_rescue(world: World, duty: Duty) -> bool:
    """It has been found immobile and help has been asked for, but no train has stood by that could give it."""
    number = duty.result.trip.number
    immobile = any(ailment.examined and ailment.outcome is Finding.IMMOBILE for ailment in duty.ailments)
    asked = world.desk.latest(driver.RequestAssistance, terms.train(number))
    return bool(immobile and asked) and number not in world.desk.assistants.values()


CAUSES: dict[str, Callable[[World, Duty], bool]] = {"awaits_rescue": _awaits_rescue}
BEHIND = "behind_such_a_train"


def _blockers(world: World, duty: Duty) -> list[Duty | None]:
    """The trains in its way, and those for whose sake its way is blocked."""
    why, trains = wait_of(world, duty) or (None, [])
    section = world.seen().section(why.facts["section"]) if why and why.why is Why.BLOCKED else None
    blocks = world.interlocking.blocked.get(section, ()) if section else ()
    protected = (world.duty_by_number[block.id] for block in blocks if block.kind == "train")
    return [*map(world.duty_of.get, trains), *protected]


def standstills(world: World) -> list[Standstill]:
    """One that is neither stuck nor there, hours after it was due, is going round in circles."""
    stuck = stuck_duties(world)
    causes = {duty: name for name, holds in CAUSES.items() for duty in stuck if holds(world, duty)}
    blockers = {duty: _blockers(world, duty) for duty in stuck}
    while held := [duty for duty in stuck if duty not in causes and any(one in causes for one in blockers[duty])]:
        causes |= dict.fromkeys(held, BEHIND)
    words = {duty: say(why) for duty, why in stuck.items()}
    for duty in world.duties:
        if duty not in stuck and not duty.finished and duty.calls_made < len(duty.result.calls):
            words[duty] = "it is still on its way"
    return [Standstill(duty.result.trip.number, text, causes.get(duty)) for duty, text in words.items()]
