"""Choosing between the two tracks of a line that is signalled both ways."""

from togvej.layout.graph import Path
from togvej.signalling.interlocking import Interlocking
from togvej.signalling.neighbourhood import Traffic
from togvej.signalling.plans import Stand, Step
from togvej.trains.train import Train
from togvej.units import EPSILON


def worth_trying(traffic: Traffic, train: Train, steps: list[Step]) -> list[Step]:
    """A train keeps to the right unless that way is closed farther on. One with work to do makes for its possession."""
    wanted = traffic.journeys[train].bound_for
    if to_work := [step for step in steps if wanted and _leads_into(step, wanted)]:
        return to_work
    closed: dict[Stand, bool] = {}
    ways = [step for step in steps if not _is_closed(traffic.interlocking, train, step, closed)] or steps
    least = min(map(_metres_on_the_left, ways))
    return [step for step in ways if _metres_on_the_left(step) <= least + EPSILON]


def _metres_on_the_left(step: Step) -> float:
    return metres_on_the_left(step.move.route.path if step.move.route else ())


def metres_on_the_left(path: Path) -> float:
    return sum(span.length for span in path if span.track.reversible and span.track.direction == (not span.up))


def _leads_into(step: Step, sections: frozenset[object]) -> bool:
    route = step.move.route
    if route and any(use.section in sections for use in route.uses):
        return True
    return bool(step.to.steps) and all(_leads_into(onward, sections) for onward in step.to.steps)


def _is_closed(interlocking: Interlocking, train: Train, step: Step, closed: dict[Stand, bool]) -> bool:
    """Here, or on every way onward."""
    for use in step.move.route.uses if step.move.route else ():
        for block in interlocking.blocked.get(use.section, ()):
            passing = block.kind in ("way", "hold") or (block.kind == "electric" and not train.stock.electric)
            if not passing and block.id != train.number:
                return True
    if step.to not in closed:
        onward = step.to.steps
        closed[step.to] = bool(onward) and all(_is_closed(interlocking, train, one, closed) for one in onward)
    return closed[step.to]
