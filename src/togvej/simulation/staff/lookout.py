"""What a driver sees from the cab or feels from the track, and when a lookout sees the train."""

from math import isfinite

from togvej.layout.graph import Spot
from togvej.layout.spec import Position
from togvej.operations import terms
from togvej.operations.knowledge.cab import Sight
from togvej.operations.terms import Danger, Sign, Subject
from togvej.operations.works import Team
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.hazards import Presence
from togvej.simulation.world import World
from togvej.units import EPSILON

SIGHTING_DISTANCE = 300.0
"""Assumed, in metres."""

WORSENING = 120.0
"""Assumed: a track defect becomes unsafe this many seconds after a train first strikes it."""

ALERT_FOR = 4500.0
"""Assumed: a lookout who has watched for this many seconds without relief no longer notices trains."""

_DANGERS = {
    "obstacle": Danger.OBSTACLE,
    "trespasser": Danger.PERSON,
    "defect": Danger.TRACK_DEFECT,
    "torn_wire": Danger.TORN_WIRE,
}


def position_of(spot: Spot) -> Position:
    return Position(spot.track.id, round(spot.offset, 1))


def look_ahead(world: World, duty: Duty) -> None:
    nearest = min((at for at, _ in _coming(world, duty)), default=None)
    if nearest is None:
        world.agenda.cancel(Task.SIGHT, duty)
    else:
        front = duty.train.front(world.agenda.now)
        world.agenda.set(Task.SIGHT, duty, duty.train.profile.time_at(nearest) if nearest > front else world.agenda.now)


def catch_sight(world: World, duty: Duty) -> None:
    if not duty.on_layout:
        return
    now = world.agenda.now
    for at, presence in _coming(world, duty):
        if at > duty.train.front(now) + 0.01:
            continue
        duty.seen.add(presence)
        if presence.kind == "snow":
            world.agenda.set(Task.DRIFT, (duty, presence), now)
        elif presence.kind == "team":
            team = _team(world, presence)
            if team.watches and now - team.watches[-1][1] < ALERT_FOR:
                world.notice(Sign.TRAIN_IN_SIGHT, terms.work(team.id))
        else:
            duty.sights.append(Sight(_DANGERS[presence.kind], position_of(presence.path[0].first)))
            world.sign_on(duty, Sign.SIGHTING)
            if presence.kind == "defect":
                presence.unsafe_from = now + WORSENING
                rouse(world)
    look_ahead(world, duty)


def rouse(world: World) -> None:
    """Something has come on to the track or left it. This is rare enough for every train to be looked at."""
    for train, duty in world.duty_of.items():
        world.watch(train)
        look_ahead(world, duty)
        if duty.order or duty.observing_until is not None or duty.footplate:
            world.soon(Task.DRIVE, duty)


def _team(world: World, presence: Presence) -> Team:
    assert isinstance(presence.site, Subject)
    return world.desk.work(Team, presence.site.id)


def _noticed_from(world: World, duty: Duty, presence: Presence) -> float | None:
    """A known defect is no news."""
    if presence.kind == "team":
        return _team(world, presence).sight
    if presence.kind == "snow":
        return 0.0 if duty.train.stock.plough else None
    if presence.kind == "defect":
        return None if isfinite(presence.unsafe_from) else 0.0
    return min(SIGHTING_DISTANCE, world.visibility) if presence.kind in _DANGERS else None


def _coming(world: World, duty: Duty) -> list[tuple[float, Presence]]:
    """Where the front will be when each thing is noticed."""
    train, now, found = duty.train, world.agenda.now, []
    for presence in world.monitor.presences:
        distance = None if presence in duty.seen else _noticed_from(world, duty, presence)
        if distance is None or (presence.kind == "team" and train.stands(now)):
            continue
        way = (
            train.way.seen_to(train.profile.end + distance, world.interlocking.lies)
            if presence.kind == "team"
            else train.way
        )
        contact = way.first_contact(presence.path, train.front(now))
        if contact is not None and contact - distance < train.profile.end - EPSILON:
            found.append((contact - distance, presence))
    return found
