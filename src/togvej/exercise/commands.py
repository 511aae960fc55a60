"""What can be asked of an exercise. These records are what its journal holds, so their fields are never renamed."""

from typing import Annotated, Literal

from msgspec import Meta, Struct

from togvej.operations.terms import Role

Short = Annotated[str, Meta(max_length=60)]
Fields = Annotated[dict[Short, Annotated[str, Meta(max_length=500)] | bool | int | float | None], Meta(max_length=20)]


class Tagged(Struct, frozen=True, tag_field="type", forbid_unknown_fields=True):
    pass


class DoAct(Tagged, tag="act", frozen=True):
    """An act of the seat's own role, with its keys as in a scenario. A message starts a call."""

    do: Short
    fields: Fields = {}


class Speak(Tagged, tag="speak", frozen=True):
    """The seat's turn in a call. `pad` is what was written down of an order, and goes with `read_back`."""

    call: int
    say: Literal["ready", "read_back", "say_again", "correct", "wrong", "break_off"]
    pad: Fields = {}


class Inject(Tagged, tag="fault", frozen=True):
    """A fault, with its keys as in a scenario."""

    fault: Short
    fields: Fields = {}


class Seat(Tagged, tag="seat", frozen=True):
    """A seat as it now stands. It is simulated while it has no `person`."""

    id: int
    role: Role
    train: str | None = None
    person: str | None = None
    link: int = 0
    """How often its link has been revoked."""


class Finish(Tagged, tag="finish", frozen=True):
    pass


Command = DoAct | Speak | Inject | Seat | Finish


class Refusal(Exception):
    """The command was not taken, and left no trace."""

    def __init__(self, kind: Literal["invalid", "forbidden", "conflict"], cause: str) -> None:
        super().__init__(cause)
        self.kind = kind
