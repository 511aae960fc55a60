"""The planners' checks. A docstring is its route's text in the OpenAPI description."""

import asyncio
import secrets
from collections import OrderedDict
from collections.abc import Callable
from typing import Annotated, Any, Literal, NamedTuple

from fastapi import APIRouter, HTTPException, Query, Request, Response
from fastapi.responses import HTMLResponse

from togvej.exercise.commands import Refusal
from togvej.formats.bundled import DATA
from togvej.formats.errors import BadInput, Complaint
from togvej.formats.sources import Tree, read_sources
from togvej.layout.spec import Defaults
from togvej.planning.brakes import check_brakes
from togvej.planning.sighting import Book, check_sighting
from togvej.planning.works import Days, Traffic, check_works, run_undisturbed, works_data, works_form
from togvej.planning.works.books import WORK_RULES
from togvej.report.wording import Language
from togvej.server import limits
from togvej.server.access import Instructed
from togvej.server.answers import Checked, errors, gives, gives_file
from togvej.server.bodies import answer

router = APIRouter(tags=["planner"], responses=errors())
CHECKS = limits.TABLES_GO_TO

Text = Annotated[str, Query(max_length=200)]

_BYTES = {"type": "string", "format": "binary"}
_BY_NAME = {"type": "object", "additionalProperties": {"type": "string"}}
_A_TABLE = {"requestBody": {"required": True, "content": {"application/octet-stream": {"schema": _BYTES}}}}
_EXAMPLES = {"works": "s-bane-works.csv", "brakes": "ballast-train.csv"}
_FORM_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'"


class _Found(NamedTuple):
    result: dict[str, Any]
    form: str
    warnings: list[Complaint]


class Forms:
    """The latest forms, each under an address that cannot be guessed, as a browser opens one without a key."""

    def __init__(self) -> None:
        self.pages: OrderedDict[str, str] = OrderedDict()
        self.traffic: dict[str, Traffic] = {}
        """By exercise. To run a day takes far longer than to check a plan against it."""
        self.turn = asyncio.Lock()

    def keep(self, page: str) -> str:
        name = secrets.token_urlsafe(24)
        self.pages[name] = page
        while len(self.pages) > limits.FORMS:
            self.pages.popitem(last=False)
        return f"/forms/{name}"


async def _run(request: Request, check: Callable[[], _Found]) -> Response:
    """One at a time and off the event loop, so that the exercises keep going."""
    forms: Forms = request.app.state.forms
    try:
        async with forms.turn:
            result, form, warnings = await asyncio.to_thread(check)
    except BadInput as error:
        raise Refusal("invalid", str(error)) from None
    return answer(Checked(result, forms.keep(form), list(map(str, warnings))))


def _rulebook(layout: Tree) -> str:
    """One that can be run has the same on every track."""
    givers = (*(layout.get("tracks") or ())[:1], layout.get("defaults") or {})
    return next((str(giver["rulebook"]).lower() for giver in givers if giver.get("rulebook")), Defaults().rulebook)


@router.get(f"{CHECKS}/works/exercises", responses={200: {"content": {"application/json": {"schema": _BY_NAME}}}})
async def covered(centre: Instructed) -> Response:
    """The exercises in the catalogue on whose layouts a plan can be checked, each with its rulebook."""
    books = {name: _rulebook(offer.sources.layout) for name, offer in centre.offers.items()}
    return answer({name: book for name, book in books.items() if book in WORK_RULES})


@router.post(f"{CHECKS}/works", openapi_extra=_A_TABLE, responses=gives(Checked))
async def works(
    centre: Instructed,
    request: Request,
    exercise: Text,
    trains: bool = False,
    days: Days = "alike",
    name: Text = "plan",
    language: Language = "en",
) -> Response:
    """Check a plan on the layout of an `exercise` in the catalogue and, with `trains`, against its timetable."""
    if exercise not in centre.offers:
        raise HTTPException(404, "there is no such exercise")
    data, forms = await request.body(), request.app.state.forms

    def check() -> _Found:
        known = forms.traffic.get(exercise)
        scenario = read_sources(centre.offers[exercise].sources).scenario
        found = check_works(data, name, known.layout if known else scenario.layout)
        if trains:
            forms.traffic[exercise] = known or run_undisturbed(scenario)
            found = found.against(forms.traffic[exercise], days)
        return _Found(works_data(found, language), works_form(found, language), found.warnings)

    return await _run(request, check)


@router.post(f"{CHECKS}/brakes", openapi_extra=_A_TABLE, responses=gives(Checked))
async def brakes(
    _: Instructed,
    request: Request,
    beyond: bool = False,
    run: Text = "",
    name: Text = "train",
    language: Language = "en",
) -> Response:
    """Check a work train's brakes, length and weight."""
    data = await request.body()

    def check() -> _Found:
        found = check_brakes(data, name, beyond, run)
        return _Found(found.data(language), found.form(language), list(found.warnings))

    return await _run(request, check)


@router.post(f"{CHECKS}/sighting", responses=gives(Checked))
async def sighting(
    _: Instructed, request: Request, speed: Text, book: Book = "ors", clearing: Text = "", language: Language = "en"
) -> Response:
    """How far a lookout must be able to see."""

    def check() -> _Found:
        found = check_sighting(speed, book, clearing)
        return _Found(found.data(), found.form(language), [])

    return await _run(request, check)


@router.get(f"{CHECKS}/{{check}}/example", response_class=Response, responses=gives_file("text/csv"))
async def example(_: Instructed, check: Literal["works", "brakes"]) -> Response:
    """A table to start from."""
    return Response((DATA / "tables" / _EXAMPLES[check]).read_bytes(), media_type="text/csv")


@router.get("/forms/{name}", include_in_schema=False)
async def form(request: Request, name: str) -> Response:
    if name not in request.app.state.forms.pages:
        raise HTTPException(404, "that form is no longer kept; run the check again")
    return HTMLResponse(request.app.state.forms.pages[name], headers={"Content-Security-Policy": _FORM_POLICY})
