"""The socket that keeps a screen up to date: all of it at first, and then what has changed. Commands go by HTTP."""

import asyncio
from contextlib import suppress

import msgspec
from fastapi import APIRouter, WebSocket, WebSocketDisconnect

from togvej.exercise.commands import Seat
from togvej.exercise.recorder import changes
from togvej.exercise.screens.panel import Items
from togvej.server import limits, showing
from togvej.server.access import centre_of, is_too_eager
from togvej.server.bodies import Greeting
from togvej.server.centre import Centre
from togvej.server.room import Room, Watcher

router = APIRouter()

DENIED, MOVED, BUSY = 4401, 4302, 4429
"""Close codes. After MOVED the same link leads to a new branch."""


@router.websocket("/api/live")
async def live(socket: WebSocket) -> None:
    state = socket.app.state
    await socket.accept()
    state.sockets += 1
    try:
        with suppress(WebSocketDisconnect, RuntimeError):
            await socket.close(BUSY if state.sockets > limits.SOCKETS else await _serve(socket))
    finally:
        state.sockets -= 1


async def _serve(socket: WebSocket) -> int:
    centre = centre_of(socket)
    try:
        message = await asyncio.wait_for(socket.receive(), limits.GREETING)
        greeting = msgspec.json.decode(message.get("text") or "", type=Greeting)
    except (TimeoutError, msgspec.DecodeError, RecursionError):
        return DENIED
    found = _place_of(centre, greeting)
    if found is None:
        return BUSY if is_too_eager(socket) else DENIED
    room, seat = found
    watcher = Watcher(seat.id if seat else None)
    if (
        is_too_eager(socket, (room.id, watcher.seat))
        or sum(w.seat == watcher.seat for w in room.watchers) >= limits.SCREENS
    ):
        return BUSY
    room.watchers.add(watcher)
    room.changed()
    # A client has nothing more to say, so whatever comes next ends the connection.
    hung_up, sending = (
        asyncio.create_task(socket.receive()),
        asyncio.create_task(_send(socket, greeting, room, watcher)),
    )
    try:
        await asyncio.wait((hung_up, sending), return_when=asyncio.FIRST_COMPLETED)
        return sending.result() if sending.done() else 1000
    finally:
        hung_up.cancel()
        sending.cancel()
        room.watchers.discard(watcher)
        room.changed()


def _place_of(centre: Centre, greeting: Greeting) -> tuple[Room, Seat | None] | None:
    if centre.keys.is_instructor(greeting.token):
        room = centre.rooms.get(greeting.exercise or "")
        return (room, None) if room else None
    return centre.seat_for(greeting.token)


async def _send(socket: WebSocket, greeting: Greeting, room: Room, watcher: Watcher) -> int:
    """A slow screen skips pictures, and holds up nobody else."""
    centre = centre_of(socket)
    sent: Items | None = None
    while found := _place_of(centre, greeting):
        if found[0] is not room:
            return MOVED
        watcher.wake.clear()
        items = showing.items(centre, room, found[1])
        changed, gone = changes(sent or {}, items)
        first = {"fixed": showing.fixed(room, found[1])} if sent is None else {}
        sent = items
        if changed or gone:
            await socket.send_text(msgspec.json.encode(first | {"set": changed, "unset": gone}).decode())
        await watcher.wake.wait()
    return DENIED
