"""What the routes and the socket both send."""

from togvej.exercise import words
from togvej.exercise.commands import Refusal, Seat
from togvej.exercise.screens.diagram import diagram_of
from togvej.exercise.screens.panel import Items
from togvej.exercise.words import Data
from togvej.server.centre import Centre
from togvej.server.room import Room


def fixed(room: Room, seat: Seat | None) -> Data:
    own = {"seat": seat and {"role": seat.role, "title": words.term(seat.role), "train": seat.train}}
    return own | (room.kept.recorder.screens.fixed(seat) if room.kept else {"kind": "ended"})


def items(centre: Centre, room: Room, seat: Seat | None) -> Items:
    if seat:
        return room.items(seat)
    return room.items(None) | {f"seat:{seat.id}": seat_shown(centre, room, seat) for seat in room.seats.values()}


def seat_shown(centre: Centre, room: Room, seat: Seat) -> Data:
    """For the instructor."""
    return {
        "id": seat.id,
        "role": seat.role,
        "title": words.term(seat.role),
        "train": seat.train,
        "person": seat.person,
        "online": any(watcher.seat == seat.id for watcher in room.watchers),
        "token": centre.keys.token(room.header.lineage, seat),
    }


def graph(room: Room, strip: int, seat: Seat | None = None) -> Data:
    kept = room.live
    if not 0 <= strip < len(diagram_of(kept.exercise.scenario.layout)["strips"]):
        raise Refusal("invalid", f"the diagram has no strip {strip}")
    return kept.recorder.trails.graph(kept.exercise.world, strip, kept.exercise.side_of(seat))
