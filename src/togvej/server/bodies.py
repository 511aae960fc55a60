"""What the API's requests hold, and their place in its OpenAPI description."""

from typing import Annotated, Any, Literal, TypeVar

import msgspec
from fastapi import Request, Response
from msgspec import Meta, Struct

from togvej.exercise.commands import DoAct, Finish, Inject, Refusal, Short, Speak
from togvej.operations.terms import Role

Id = Annotated[
    str, Meta(min_length=1, max_length=64, description="Of the sender's choosing. Sent twice, it counts once.")
]
Name = Annotated[str, Meta(max_length=60, pattern=r"^[^\x00-\x1f\x7f-\x9f]*$")]


class Body(Struct, frozen=True, forbid_unknown_fields=True):
    pass


class NewExercise(Body, frozen=True):
    """`solo` is the place of a seat in the exercise's list. It is then the only seat, and runs the clock itself."""

    exercise: Annotated[str, Meta(max_length=255)]
    mode: Literal["guard", "exam"] | None = None
    solo: Annotated[int, Meta(ge=0)] | None = None
    label: Name = ""


class NewSeat(Body, frozen=True):
    role: Role
    train: Short | None = None


class Person(Body, frozen=True):
    name: Name


class Clock(Body, frozen=True):
    """With `hurry`, the clock runs fast whenever nothing awaits a person. What is left out stays as it is."""

    running: bool | None = None
    speed: Annotated[float, Meta(ge=0.5, le=60)] | None = None
    hurry: bool | None = None


class Rewind(Body, frozen=True):
    """`time` is in seconds after midnight."""

    time: float


class Order(Body, frozen=True):
    id: Id
    command: DoAct | Speak | Inject | Finish


class Greeting(Body, frozen=True):
    token: str
    exercise: str | None = None


Record = TypeVar("Record", bound=Struct)

_DESCRIBED = (NewExercise, NewSeat, Person, Clock, Rewind, Order, DoAct)
_REFERENCES, SCHEMAS = msgspec.json.schema_components(_DESCRIBED, ref_template="#/components/schemas/{name}")


def takes(kind: type[Struct]) -> dict[str, Any]:
    """A record that comes alone need not name its `type`."""
    schema = _REFERENCES[_DESCRIBED.index(kind)]
    if tag := kind.__struct_config__.tag_field:
        whole = SCHEMAS[kind.__name__]
        schema = whole | {"required": [name for name in whole["required"] if name != tag]}
    return {"requestBody": {"required": True, "content": {"application/json": {"schema": schema}}}}


async def read(request: Request, kind: type[Record]) -> Record:
    try:
        return msgspec.json.decode(await request.body(), type=kind)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise Refusal("invalid", str(error)) from None


def answer(data: object, status: int = 200) -> Response:
    return Response(msgspec.json.encode(data), status, media_type="application/json")
