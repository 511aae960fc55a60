"""What the API's answers hold, for its OpenAPI description. What is made only for the pages is left open."""

from typing import Annotated, Any, Literal

import msgspec
from msgspec import Meta, Struct

from togvej.operations.terms import Role

Pair = Annotated[list[str], Meta(min_length=2, max_length=2)]
Mode = Literal["guard", "exam"]
Responses = dict[int | str, dict[str, Any]]


class Problem(Struct):
    detail: str


class OfferedSeat(Struct):
    role: Role
    title: Pair
    train: str | None


class Card(Struct):
    name: str
    title: Pair
    briefing: Pair
    grade: int | None
    own: bool
    layout: str
    mode: Mode
    seats: list[OfferedSeat]


class SeatLink(OfferedSeat):
    id: int
    person: str | None
    online: bool
    token: str


class Listing(Struct):
    id: str
    title: Pair
    briefing: Pair
    mode: Mode
    label: str
    solo: bool
    created: str
    status: Literal["paused", "running", "ended"]
    trouble: str | None
    branched_at: float | None


class ListingWithSeats(Listing):
    seats: list[SeatLink]


class Started(Struct):
    exercises: list[ListingWithSeats]
    damaged: dict[str, str]


class Screen(Struct):
    fixed: dict[str, Any]
    items: dict[str, dict[str, Any]]


class Charge(Struct):
    clause: str
    why: Pair


class Reply(Struct):
    outcome: Literal["done", "breach", "rejected", "refused", "calling", "broken_off"]
    call: int | None = None
    text: Pair | None = None
    why: Pair | None = None
    charges: list[Charge] = []


class Wording(Struct):
    """Without `text`, `why` may tell what the message still lacks."""

    text: str | None
    why: str | None = None


class Debrief(Struct):
    finished: bool
    frames: list[Any]
    moments: list[dict[str, Any]]
    assessments: list[dict[str, Any]]


class Checked(Struct):
    """`result` is what `togvej check --json` prints, and `form` the address of the page to print."""

    result: dict[str, Any]
    form: str
    warnings: list[str]


Graph = dict[str, Any]

ERRORS = {
    401: "The key or the link is wrong, or has been revoked.",
    403: "It is not this seat's to do, or the request comes from another site.",
    404: "There is no such exercise.",
    409: "It cannot be done now.",
    413: "The message is too large.",
    422: "Bad input.",
    429: "Too many requests.",
    507: "The journal cannot be read or written.",
}

_KINDS = (
    Problem,
    list[Card],
    SeatLink,
    Listing,
    ListingWithSeats,
    Started,
    Screen,
    Reply,
    Wording,
    Debrief,
    Graph,
    Checked,
)
_REFERENCES, SCHEMAS = msgspec.json.schema_components(_KINDS, ref_template="#/components/schemas/{name}")


def gives(kind: object, status: int = 200) -> Responses:
    return {status: {"content": {"application/json": {"schema": _REFERENCES[_KINDS.index(kind)]}}}}


def gives_file(media_type: str) -> Responses:
    """A schema describes what YAML holds, as it does for JSON, and not its text."""
    return {200: {"content": {media_type: {"schema": {"type": "object" if "yaml" in media_type else "string"}}}}}


def errors(*, but: int | None = None) -> Responses:
    return {code: {"description": text, **gives(Problem)[200]} for code, text in ERRORS.items() if code != but}
