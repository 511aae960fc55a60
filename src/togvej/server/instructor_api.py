"""The routes that need the instructor's key. A docstring is its route's text in the OpenAPI description."""

import asyncio
from typing import Literal

from fastapi import APIRouter, Request, Response

from togvej.exercise.commands import Refusal
from togvej.exercise.debrief import debrief, results_csv
from togvej.exercise.keeping import saved_scenario
from togvej.server import answers, showing
from togvej.server.access import InRoom, Instructed
from togvej.server.answers import gives, gives_file
from togvej.server.bodies import Clock, NewExercise, NewSeat, Order, Rewind, answer, read, takes
from togvej.server.centre import Centre
from togvej.server.room import Room

router = APIRouter(prefix="/api", tags=["instructor"], responses=answers.errors())
ONE = "/exercises/{exercise}"


def _with_seats(centre: Centre, room: Room) -> dict[str, object]:
    return room.listing() | {"seats": [showing.seat_shown(centre, room, seat) for seat in room.seats.values()]}


def _file(data: bytes, kind: str, name: str) -> Response:
    return Response(data, media_type=kind, headers={"Content-Disposition": f'attachment; filename="{name}"'})


@router.get("/catalogue", responses=gives(list[answers.Card]))
async def catalogue(centre: Instructed) -> Response:
    """The exercises that can be started, each with its `name`, briefing and seats."""
    return answer([offer.card for offer in centre.offers.values()])


@router.get("/exercises", responses=gives(answers.Started))
async def exercises(centre: Instructed) -> Response:
    """`exercises` that have been started, the newest first, and the journals that are `damaged`."""
    rooms = sorted(centre.rooms.values(), key=lambda room: room.header.created, reverse=True)
    return answer({"exercises": [_with_seats(centre, room) for room in rooms], "damaged": centre.damaged})


@router.post(
    "/exercises", status_code=201, openapi_extra=takes(NewExercise), responses=gives(answers.ListingWithSeats, 201)
)
async def start(centre: Instructed, request: Request) -> Response:
    """Start an exercise, paused. The answer has its `id`, and its `seats` with a `token` each."""
    new = await read(request, NewExercise)
    return answer(_with_seats(centre, await centre.start(new.exercise, new.mode, new.solo, new.label)), 201)


@router.get(ONE, responses=gives(answers.Screen))
async def screen(centre: Instructed, room: InRoom) -> Response:
    """The instructor's screen, with the truth: its `fixed` part, and its `items`."""
    return answer({"fixed": showing.fixed(room, None), "items": showing.items(centre, room, None)})


@router.post(f"{ONE}/commands", openapi_extra=takes(Order), responses=gives(answers.Reply))
async def command(room: InRoom, request: Request) -> Response:
    """Inject a `fault`, or `finish` the exercise. The answer comes once the command is on the disk."""
    order = await read(request, Order)
    return answer(room.submit(None, order.id, order.command))


@router.put(f"{ONE}/clock", openapi_extra=takes(Clock), responses=gives(answers.Listing))
async def clock(room: InRoom, request: Request) -> Response:
    """Start, pause, or change the speed."""
    wanted = await read(request, Clock)
    room.set_clock(wanted.running, wanted.speed, wanted.hurry)
    return answer(room.listing())


@router.post(f"{ONE}/seats", status_code=201, openapi_extra=takes(NewSeat), responses=gives(answers.SeatLink, 201))
async def add_seat(centre: Instructed, room: InRoom, request: Request) -> Response:
    """Make a seat and its link. A driver's needs `train`."""
    new = await read(request, NewSeat)
    return answer(showing.seat_shown(centre, room, centre.add_seat(room, new.role, new.train)), 201)


@router.post(f"{ONE}/seats/{{seat}}/revoke", responses=gives(answers.SeatLink))
async def revoke(centre: Instructed, room: InRoom, seat: int) -> Response:
    """End a seat's link at once. The seat is simulated again, and gets a new link."""
    return answer(showing.seat_shown(centre, room, centre.revoke(room, seat)))


@router.post(
    f"{ONE}/branches", status_code=201, openapi_extra=takes(Rewind), responses=gives(answers.ListingWithSeats, 201)
)
async def rewind(centre: Instructed, room: InRoom, request: Request) -> Response:
    """Start a new exercise from a moment of this one. The seats' links lead to the new one, and this one ends."""
    return answer(_with_seats(centre, await centre.branch(room, (await read(request, Rewind)).time)), 201)


@router.get(f"{ONE}/graph", responses=gives(answers.Graph))
async def graph(room: InRoom, strip: int = 0) -> Response:
    """The time-distance diagram of one strip of the track diagram."""
    return answer(showing.graph(room, strip))


@router.get(f"{ONE}/debrief", responses=gives(answers.Debrief))
async def whole_debrief(room: InRoom) -> Response:
    """The `frames`, `moments` and `assessments` so far."""
    return answer(debrief(await room.contents()))


@router.get(f"{ONE}/scenario", response_class=Response, responses=gives_file("application/yaml"))
async def scenario(room: InRoom) -> Response:
    """What has been played, as a scenario file."""
    if not room.header.replayable:
        raise Refusal("conflict", "a run that nobody played has its scenario file already")
    text = await asyncio.to_thread(saved_scenario, await room.contents())
    return _file(text.encode(), "application/yaml", "scenario.yaml")


@router.get(f"{ONE}/results", response_class=Response, responses=gives_file("text/csv"))
async def results(room: InRoom, language: Literal["en", "da"] = "en") -> Response:
    """A CSV file with a row for each person."""
    return _file(results_csv([await room.contents()], language), "text/csv", "results.csv")


@router.get("/results", response_class=Response, responses=gives_file("text/csv"))
async def class_results(centre: Instructed, language: Literal["en", "da"] = "en", label: str | None = None) -> Response:
    """The same for every exercise, or for those with one `label`."""
    rooms = [room for room in centre.rooms.values() if label in (None, room.header.label)]
    return _file(results_csv([await room.contents() for room in rooms], language), "text/csv", "results.csv")
