"""Seats where a railway has two control centres: which there are, and which centre a seat's act is from or to."""

from msgspec.structs import replace

from togvej.exercise.commands import Fields, Refusal
from togvej.formats.scenario_spec import ExerciseSpec, SeatSpec
from togvej.layout.layout import Layout
from togvej.operations import sites
from togvej.operations.acts.base import OF_THE_CENTRES, Act, Message
from togvej.operations.acts.signaller import SetRoute
from togvej.operations.terms import CENTRES, Role
from togvej.reasons import Reason, Why


def plan_for(plan: ExerciseSpec | None, layout: Layout) -> ExerciseSpec:
    """One that names no seats has that of the layout's first centre."""
    plan = plan or ExerciseSpec()
    return plan if plan.seats else replace(plan, seats=(SeatSpec(Role(layout.centres[0])),))


def has_act(role: Role, kind: type[Act]) -> bool:
    return kind.role is (Role.SIGNALLER if role in CENTRES else role)


def is_to_a_centre(kind: type[Act]) -> bool:
    """From someone who works none."""
    return issubclass(kind, Message) and kind.to_role is Role.SIGNALLER and kind.role is not Role.SIGNALLER


def chooses_its_centre(kind: type[Act]) -> bool:
    """Whoever phones may dial either. The train radio reaches the centre that has the train."""
    return is_to_a_centre(kind) and kind.role is not Role.DRIVER


def check_no_centre_is_named(kind: type[Act], fields: Fields) -> None:
    for key in fields:
        name = key.strip().lower()
        if name in OF_THE_CENTRES and not (name == "centre" and chooses_its_centre(kind)):
            raise Refusal("invalid", f"{name} cannot be given here")


def tells_of_the_other_side(layout: Layout, act: Act, rejection: Reason | None) -> bool:
    """Whether the interlocking's reason for rejecting a centre's act names what stands in the way beyond its border."""
    if rejection is None or act.role not in CENTRES or len(layout.centres) == 1:
        return False
    if place := rejection.facts.get("section") or rejection.facts.get("points"):
        known = place in layout.junctions or any(section.id == place for section in layout.sections)
        return known and all(cell.track.centre != act.role for cell in sites.section_named(place, layout).cells)
    if rejection.why is Why.TRAIN_AHEAD and isinstance(act, SetRoute) and act.from_:
        routes = layout.routes[layout.markers[act.from_]]
        return any(span.track.centre != act.role for route in routes for span in route.path)
    return False
