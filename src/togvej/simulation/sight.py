"""Where a driver who runs on sight stops."""

from math import inf

from togvej.layout.graph import Section
from togvej.layout.routes import SEPARATION
from togvej.signalling.cbtc import Authority
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.world import World
from togvej.trains.train import Train
from togvej.trains.way import Passage
from togvej.units import EPSILON

ON_SIGHT_GAP = 10.0
"""Assumed: how far short of another train a driver on sight stops."""


def on_sight(
    world: World, train: Train, at: float, end: float, *, gap: float = ON_SIGHT_GAP, everywhere: bool = True
) -> Authority:
    """Ready to stop short of anything on the track, and `gap` behind a train: `everywhere`, or just in the street."""
    now, way = world.agenda.now, train.way

    def is_seen(contact: float) -> bool:
        return everywhere or way.spot(contact + 0.01).track.signalling == "sight"

    way.extend_to(end + gap - ON_SIGHT_GAP, world.interlocking.lies)
    found = Authority(min(end, way.reach))
    sections = (*way.occupied, *(what for _, what in way.ahead if isinstance(what, Section)))
    for other in (*(t for section in sections for t in world.interlocking.occupants[section]), *world.miscounted):
        contact = None if other is train else way.first_contact(other.body(now), at)
        if contact is not None and is_seen(contact):
            oncoming = way.first_contact(other.way.path(other.front(now), other.profile.end), at)
            if oncoming is not None and oncoming < contact:
                contact = (at + contact) / 2
            short = gap if gap == ON_SIGHT_GAP or runs_ahead(other, train, now) else ON_SIGHT_GAP
            if contact - short < found.end:
                found = Authority(contact - short, other)
    for presence in world.monitor.presences:
        passable = presence.kind in ("defect", "at_the_wire") or (presence.kind == "snow" and train.stock.plough)
        contact = None if passable else way.first_contact(presence.path, at)
        if contact is not None and at + EPSILON < contact < found.end + ON_SIGHT_GAP and is_seen(contact):
            found = Authority(contact - ON_SIGHT_GAP)
    # ORS Def.645. A board shows where the wire ends. Nothing shows that it is dead.
    bare = (piece.start for piece in way.pieces if train.stock.electric and not piece.track.wired)
    return min((found, *(Authority(start - ON_SIGHT_GAP) for start in bare if start > at)), key=lambda end: end.end)


def runs_ahead(other: Train, train: Train, now: float) -> bool:
    """As against facing it. A train that waits for it to take another track must be drawn right up to."""
    own = [(track, up) for _, track, up in train.way.pieces]
    return not any((span.track, not span.up) in own for span in other.body(now))


def wrong_points(world: World, duty: Duty) -> float:
    """A driver in the leading cab sees how points lie, and stops short of those that lie wrong (ORS PS.2167)."""
    train, lies = duty.train, world.interlocking.lies
    wanted = train.leave.lies if train.leave and duty.cab_leads else {}
    for position, what in train.way.ahead:
        points = what.link.junction if isinstance(what, Passage) else None
        if points and points in wanted and lies[points] != wanted[points]:
            world.wait(Task.DRIVE, duty, (points,))
            return position
    return inf


def call_short(duty: Duty, end: float) -> None:
    """A train that has drawn up behind another at its platform calls there."""
    stop = duty.next_stop()
    if stop and (stop.call.shares or duty.cm_permitted) and 0 < stop.at - end < stop.platform.length + SEPARATION:
        duty.appointments[duty.appointments.index(stop)] = stop._replace(at=end)
