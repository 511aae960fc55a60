"""Who a request comes from."""

from typing import Annotated, NamedTuple

from fastapi import Depends, HTTPException, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from starlette.requests import HTTPConnection

from togvej.exercise.commands import Seat
from togvej.server.centre import Centre
from togvej.server.room import Room

_KEY = HTTPBearer(scheme_name="InstructorKey", description="Printed by `togvej serve`.", auto_error=False)
_TOKEN = HTTPBearer(scheme_name="SeatToken", description="What follows # in a seat's link.", auto_error=False)


class Sitting(NamedTuple):
    room: Room
    seat: Seat


def centre_of(connection: HTTPConnection) -> Centre:
    centre: Centre = connection.app.state.centre
    return centre


def is_too_eager(connection: HTTPConnection, caller: object = None) -> bool:
    """A caller who is nobody is known by address."""
    return not connection.app.state.rate.allows(caller or (connection.client and connection.client.host))


def _admit(request: Request, caller: object) -> None:
    if is_too_eager(request, caller):
        raise HTTPException(429, "too many requests; wait a moment", {"Retry-After": "1"})
    if caller is None:
        raise HTTPException(401, "the key or the link is wrong, or has been revoked", {"WWW-Authenticate": "Bearer"})


async def _instructor(request: Request, key: Annotated[HTTPAuthorizationCredentials | None, Depends(_KEY)]) -> Centre:
    centre = centre_of(request)
    _admit(request, "instructor" if key and centre.keys.is_instructor(key.credentials) else None)
    return centre


Instructed = Annotated[Centre, Depends(_instructor)]


async def _room(centre: Instructed, exercise: str) -> Room:
    if exercise not in centre.rooms:
        raise HTTPException(404, "there is no such exercise")
    return centre.rooms[exercise]


async def _sitting(request: Request, token: Annotated[HTTPAuthorizationCredentials | None, Depends(_TOKEN)]) -> Sitting:
    # The body is awaited first, so that the link cannot be revoked between this check and the command.
    await request.body()
    found = centre_of(request).seat_for(token.credentials) if token else None
    _admit(request, found and (found[0].header.lineage, found[1].id))
    assert found is not None
    return Sitting(*found)


InRoom = Annotated[Room, Depends(_room)]
Seated = Annotated[Sitting, Depends(_sitting)]
