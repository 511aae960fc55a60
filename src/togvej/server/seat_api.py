"""The routes that a seat's link opens. A docstring is its route's text in the OpenAPI description."""

from fastapi import APIRouter, Request, Response
from msgspec.structs import replace

from togvej.exercise.commands import DoAct, Finish, Refusal
from togvej.exercise.debrief import debrief
from togvej.exercise.screens.seats import kind_of
from togvej.server import answers, showing
from togvej.server.access import Seated
from togvej.server.answers import gives
from togvej.server.bodies import Clock, Order, Person, answer, read, takes

router = APIRouter(prefix="/api/seat", tags=["seat"], responses=answers.errors(but=404))


def _only_if(allowed: object, cause: str) -> None:
    if not allowed:
        raise Refusal("forbidden", cause)


@router.get("", responses=gives(answers.Screen))
async def screen(sitting: Seated) -> Response:
    """What the seat's role can know: the screen's `fixed` part, and its `items`."""
    room, seat = sitting
    return answer({"fixed": showing.fixed(room, seat), "items": room.items(seat)})


@router.post("/take", openapi_extra=takes(Person), responses=gives(answers.Reply))
async def take(sitting: Seated, request: Request) -> Response:
    """Take the role over from its simulated holder."""
    room, seat = sitting
    name = (await read(request, Person)).name.strip()
    if not name:
        raise Refusal("invalid", "give a name")
    if seat.person not in (None, name):
        raise Refusal("conflict", "the seat is taken")
    room.check_open()
    return answer(
        room.submit(seat.id, None, replace(seat, person=name)) if seat.person is None else {"outcome": "done"}
    )


@router.post("/leave", responses=gives(answers.Reply))
async def leave(sitting: Seated) -> Response:
    """Hand the role back to simulated staff."""
    room, seat = sitting
    room.check_open()
    return answer(room.submit(seat.id, None, replace(seat, person=None)) if seat.person else {"outcome": "done"})


@router.post("/commands", openapi_extra=takes(Order), responses=gives(answers.Reply))
async def command(sitting: Seated, request: Request) -> Response:
    """Do an `act`, or `speak` in a call. The answer comes once the command is on the disk.

    Its `outcome` is `done`, `rejected` (with `why`), `refused` (with `charges`), `calling` (with `call`) or
    `broken_off`. In an exam a breach is answered as `done`.
    """
    room, seat = sitting
    order = await read(request, Order)
    _only_if(room.header.solo or not isinstance(order.command, Finish), "only the instructor ends the exercise")
    return answer(room.submit(seat.id, order.id, order.command))


@router.post("/words", openapi_extra=takes(DoAct), responses=gives(answers.Wording))
async def words(sitting: Seated, request: Request) -> Response:
    """How a message would be said, as `text`. Nothing is sent, and a half-written message is no error."""
    room, seat = sitting
    _only_if(seat.person, "take the seat first")
    command = await read(request, DoAct)
    try:
        return answer({"text": room.live.recorder.screens.words_for(seat, command)})
    except Refusal as refusal:
        if refusal.kind != "invalid":
            raise
        return answer({"text": None, "why": str(refusal)})


@router.put("/clock", openapi_extra=takes(Clock), responses=gives(answers.Listing))
async def clock(sitting: Seated, request: Request) -> Response:
    """Start, pause, or change the speed of an exercise that is played alone."""
    _only_if(sitting.room.header.solo, "only the instructor runs the clock")
    wanted = await read(request, Clock)
    sitting.room.set_clock(wanted.running, wanted.speed, wanted.hurry)
    return answer(sitting.room.listing())


@router.get("/graph", responses=gives(answers.Graph))
async def graph(sitting: Seated, strip: int = 0) -> Response:
    """The time-distance diagram of one strip of the track diagram, for a seat that has that: its own side only."""
    _only_if(sitting.seat.person and kind_of(sitting.seat) == "panel", "this seat has no track diagram")
    return answer(showing.graph(sitting.room, strip, sitting.seat))


@router.get("/debrief", responses=gives(answers.Debrief))
async def own_debrief(sitting: Seated) -> Response:
    """The debrief with this seat's assessment, once the exercise has ended."""
    _only_if(sitting.room.kept is None, "the debrief opens when the exercise has ended")
    return answer(debrief(await sitting.room.contents(), sitting.seat))
