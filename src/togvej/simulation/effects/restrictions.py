"""Speed restrictions in the signalling system, and their boards."""

from msgspec.structs import replace

from togvej.layout.graph import Restriction, Span
from togvej.layout.paths import length_of, shared_length, spread
from togvej.operations.acts import restrictions
from togvej.operations.acts.base import Act, WorkAct, WorkMessage
from togvej.operations.works import (
    SpeedRestriction,
    Stage,
    spot_at,
)
from togvej.reasons import Reason, Why, reason
from togvej.signalling.ici import GREEN_SPEED
from togvej.simulation import worksites
from togvej.simulation.agenda import Task
from togvej.simulation.effects import areas
from togvej.simulation.effects.registry import completes, effect, rejects, site_of
from togvej.simulation.faults import defects
from togvej.simulation.staff import lookout
from togvej.simulation.world import World
from togvej.trains.train import Mode
from togvej.units import KMH

AboutOne = WorkAct | WorkMessage

WORK_BEGINS = 120.0
"""Assumed: seconds from when a technician hears that a restriction is active until the track really needs it."""


def _of(world: World, act: AboutOne | restrictions.TellSpeed) -> SpeedRestriction:
    return world.desk.work(SpeedRestriction, act.work)


@completes(restrictions.RequestRestriction, restrictions.RequestRemoval)
def with_the_particulars(world: World, act: restrictions.Particulars) -> Act:
    planned = _of(world, act)
    start, end = (lookout.position_of(spot) for spot in (planned.path[0].first, planned.path[-1].last))
    return replace(
        act, from_=act.from_ or start, until=act.until or end, speed=act.speed or round(planned.speed / KMH, 3)
    )


@completes(restrictions.RestrictSpeed)
def with_an_id(world: World, act: restrictions.RestrictSpeed) -> Act:
    return replace(act, id=act.id or world.desk.free_id("U"))


@effect(restrictions.RestrictSpeed)
def plan(world: World, act: restrictions.RestrictSpeed) -> None:
    site, layout = site_of(world, replace(act, id=None)), world.scenario.layout
    spot = act.at and spot_at(act.at, layout)
    there = (Span(spot.track, True, spot.offset, spot.offset),) if spot else areas.ground_at(world, site)
    world.desk.works[act.id or ""] = SpeedRestriction(
        id=act.id or "",
        path=spread(there, act.margin),
        planned=False,
        listed=False,
        speed=act.speed * KMH,
        site=site,
        by_technician=site in world.desk.assessed_speeds,
    )


@rejects(restrictions.ActivateRestriction, restrictions.ActivateWindRestriction, restrictions.RequestRestriction)
def it_is_not_waiting(world: World, act: AboutOne) -> Reason | None:
    return None if _of(world, act).stage is Stage.PLANNED else reason(Why.WRONG_STAGE, work=act.work)


@effect(restrictions.ActivateRestriction, restrictions.ActivateWindRestriction)
def activate(world: World, act: AboutOne) -> None:
    """A new restriction for a fault takes the place of the old one, if it covers it or is a technician's."""
    restriction = _of(world, act)
    for other in world.desk.all(SpeedRestriction):
        covered = shared_length(other.path, restriction.path) > length_of(other.path) - 0.01
        if other.in_force and other.site and other.site == restriction.site and (covered or restriction.by_technician):
            _withdraw(world, other)
    restriction.stage = Stage.ACTIVE
    routed = world.seen().routed_into(restriction.sections)
    restriction.unaware = tuple(train for train in routed if world.duty_by_number[train].train.mode is Mode.ICI)
    world.interlocking.restrictions[act.work] = Restriction(restriction.path, restriction.speed)
    world.log("restriction_active", act.work)
    _tell_the_trains(world, restriction)


@effect(restrictions.ConfirmRestriction)
def begin_work(world: World, act: AboutOne) -> None:
    restriction = _of(world, act)
    if restriction.planned:
        worksites.weaken(world, restriction, WORK_BEGINS)


@rejects(restrictions.RequestRemoval, restrictions.RemoveRestriction)
def it_is_not_active(world: World, act: AboutOne) -> Reason | None:
    return None if _of(world, act).in_force else reason(Why.WRONG_STAGE, work=act.work)


@effect(restrictions.RequestRemoval)
def end_work(world: World, act: restrictions.RequestRemoval) -> None:
    """A technician who gives other particulars is speaking of some other place."""
    restriction = _of(world, act)
    if restriction.agrees_with(act.from_, act.until, act.speed) and not restriction.wind:
        worksites.weaken(world, restriction, None)


@effect(restrictions.RemoveRestriction)
def remove(world: World, act: AboutOne) -> None:
    _withdraw(world, _of(world, act))


@effect(restrictions.ReportBoards)
def change_boards(world: World, act: AboutOne) -> None:
    """Each marker that leads on to the restriction gets the lowest speed that now holds on any of its routes."""
    interlocking, restriction = world.interlocking, _of(world, act)
    for marker, routes in world.scenario.layout.routes.items():
        if any(restriction.meets(route.path) for route in routes):
            speeds = [one.speed for route in routes for one in interlocking.restrictions_on(route.path).values()]
            interlocking.boards.pop(marker, None)
            if speeds and min(speeds) < GREEN_SPEED:
                interlocking.boards[marker] = min(speeds)
    _tell_the_trains(world, restriction)


@completes(restrictions.TellSpeed)
def with_the_speed(world: World, act: restrictions.TellSpeed) -> Act:
    return replace(act, speed=round(_of(world, act).speed / KMH, 3))


@effect(restrictions.TellSpeed)
def tell(world: World, act: restrictions.TellSpeed) -> None:
    duty, restriction = world.duty_by_number[act.train], _of(world, act)
    duty.train.told = {**duty.train.told, act.work: Restriction(restriction.path, restriction.speed)}
    world.changed(duty.train)
    world.soon(Task.DRIVE, duty)


def _withdraw(world: World, restriction: SpeedRestriction) -> None:
    """One for high winds lies ready to be used again."""
    del world.interlocking.restrictions[restriction.id]
    restriction.stage = Stage.PLANNED if restriction.wind or restriction.predefined else Stage.ENDED
    world.log("restriction_removed", restriction.id)
    for train in world.duty_of:
        train.told = {name: told for name, told in train.told.items() if name != restriction.id}
    _tell_the_trains(world, restriction)


def _tell_the_trains(world: World, restriction: SpeedRestriction) -> None:
    defects.withdraw_from(world, restriction.sections)
    for section in restriction.sections:
        world.changed(section)
