"""A work train's lamps, and how far they let it run. Nothing here brakes the train: only its driver does."""

from togvej.layout.graph import Limit
from togvej.operations.terms import Cap, HumanError, Sign
from togvej.signalling import ici
from togvej.signalling.ici import Aspect
from togvej.signalling.locks import Claim
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty, Unit
from togvej.simulation.world import World
from togvej.trains.train import Mode
from togvej.units import EPSILON

PAST_THE_BALISE = 0.5
"""Metres beyond its marker at which the cancelling balise is read."""


def indicated_end(world: World, duty: Duty, unit: Unit, at: float) -> float:
    """Read the lamp for the next marker, if its balise has been reached. Past a marker, nothing reaches the train."""
    claim, duty.held_by = _next_claim(world, duty, at), None
    if (
        claim is None
        or claim.origin > unit.permitted_to + EPSILON
        or at < claim.origin - ici.STOPPING_DISTANCE - EPSILON
    ):
        return unit.permitted_to
    if duty.receives and not claim.cancelled:
        duty.held_by = ici.obstacle(world.interlocking, claim, duty.train, world.agenda.now)
    unit.yellow = [(limit, cap) for limit, cap in unit.yellow if limit.lo < claim.origin - EPSILON and limit.hi > at]
    if claim.cancelled or duty.held_by or not duty.receives:
        unit.permitted_to = claim.origin
        return claim.origin
    unit.permitted_to = min(claim.end, duty.journey.reach)
    lacks_overlap = claim.lacks_overlap and claim.route.start is not None
    if speed := ici.slow_speed(world.interlocking, claim.route, lacks_overlap=lacks_overlap):
        limit = Limit(claim.origin, claim.end + duty.train.stock.length, speed)
        unit.yellow.append((limit, Cap.NO_OVERLAP if lacks_overlap else Cap.YELLOW))
    return unit.permitted_to


def will_miss_a_red(world: World, duty: Duty, unit: Unit) -> bool:
    """A simulated driver's one chance of it, at each marker that stays red."""
    waits = duty.refusal is not None and duty.moving and unit.permitted_to >= duty.journey.reach - EPSILON
    return waits and not unit.overshoot and duty.next_stop() is None and world.errs(HumanError.OVERRUN, duty)


def aspect(world: World, duty: Duty, unit: Unit) -> Aspect:
    at = duty.train.front(world.agenda.now)
    claim = _next_claim(world, duty, at)
    marker = claim.origin if claim else duty.journey.reach
    if duty.train.mode is not Mode.ICI or not duty.receives or at < marker - ici.STOPPING_DISTANCE - EPSILON:
        return Aspect.DARK
    if unit.permitted_to <= marker + EPSILON:
        return Aspect.RED
    return Aspect.YELLOW if any(abs(limit.lo - marker) <= EPSILON for limit, _ in unit.yellow) else Aspect.GREEN


def caps_here(world: World, duty: Duty, unit: Unit) -> dict[Cap, float]:
    at = duty.train.front(world.agenda.now)
    here = sorted(
        (entry for entry in unit.yellow if entry[0].lo - EPSILON <= at < entry[0].hi), key=lambda e: -e[0].speed
    )
    caps = {cap: limit.speed for limit, cap in here} if duty.train.mode is Mode.ICI else {}
    return caps | ({Cap.BRAKE_SHEET: unit.sheet_speed} if unit.sheet_speed else {})


def plan_next_balise(world: World, duty: Duty, unit: Unit) -> None:
    profile, at = duty.train.profile, duty.train.front(world.agenda.now)
    markers = (unit.permitted_to, *(claim.origin for claim in world.interlocking.claims[duty.train]))
    balises = (marker + offset for marker in markers for offset in (-ici.STOPPING_DISTANCE, PAST_THE_BALISE))
    nearest = min((balise for balise in balises if at + EPSILON < balise < profile.end), default=None)
    if nearest is None or duty.train.mode is not Mode.ICI:
        world.agenda.cancel(Task.BALISE, duty)
    else:
        world.agenda.set(Task.BALISE, duty, profile.time_at(nearest))


def pass_balise(world: World, duty: Duty) -> None:
    unit = duty.unit
    if not duty.on_layout or unit is None:
        return
    # A panel that has failed or is off shows no red to pass (ORS Def.417).
    shows = duty.train.mode is Mode.ICI and duty.receives
    if shows and duty.train.front(world.agenda.now) > unit.permitted_to + PAST_THE_BALISE / 2:
        duty.overran = True
        sound_alarm(world, duty, unit)
    world.soon(Task.DRIVE, duty)


def sound_alarm(world: World, duty: Duty, unit: Unit) -> None:
    """ORS Def.417."""
    if unit.on and not unit.alarm:
        unit.alarm = True
        world.log("ici_alarm", duty.train.number)
        world.sign_on(duty, Sign.ICI_ALARM)


def _next_claim(world: World, duty: Duty, at: float) -> Claim | None:
    claims = world.interlocking.claims[duty.train]
    return next((c for c in claims if c.origin >= at - EPSILON and c.end > at + EPSILON and not c.advisory), None)
