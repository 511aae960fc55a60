"""The application, and running it."""

import mimetypes
import socket
from collections.abc import AsyncIterator, Callable, Collection
from contextlib import asynccontextmanager
from importlib.metadata import version
from typing import Any

import uvicorn
from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles

from togvej.exercise.commands import Refusal
from togvej.journal.store import JournalError
from togvej.server import answers, checks_api, instructor_api, limits, live, seat_api
from togvej.server.bodies import SCHEMAS, answer
from togvej.server.centre import Centre
from togvej.server.gate import Gate
from togvej.server.standalone import CLIENT

_STATUS = {"invalid": 422, "forbidden": 403, "conflict": 409}

_ABOUT = """A railway traffic control centre for training. It never controls real trains.

A text is a pair: English, and Danish. A time is seconds after midnight. An error has its cause in `detail`: 401 a wrong
key, 403 not this role's, 409 not now, 413 too large, 422 bad input, 429 too many, 507 the journal cannot be written.
The WebSocket `/api/live` is described in docs/reference/api.md."""


class _Described(FastAPI):
    """FastAPI makes its description afresh when routes change, and knows nothing of msgspec's schemas."""

    def openapi(self) -> dict[str, Any]:
        description = super().openapi()
        description["components"]["schemas"] = SCHEMAS | answers.SCHEMAS
        return description


def application(centre: Centre, names: Collection[str] = (), when_ready: Callable[[], None] = lambda: None) -> FastAPI:
    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        when_ready()
        yield
        centre.close()

    # The pages of /docs would load their scripts from another host.
    app = _Described(
        title="togvej", version=version("togvej"), description=_ABOUT, docs_url=None, redoc_url=None, lifespan=lifespan
    )
    app.state.centre, app.state.rate, app.state.sockets = centre, limits.Rate(), 0
    app.state.forms = checks_api.Forms()
    for router in (instructor_api.router, checks_api.router, seat_api.router, live.router):
        app.include_router(router)
    for page in ("/", "/seat", "/instructor", "/debrief", "/checks"):
        app.add_api_route(page, _page, methods=["GET", "HEAD"], include_in_schema=False)
    # Windows may have been told otherwise, and a browser runs no module of the wrong type.
    mimetypes.add_type("text/javascript", ".js")
    app.mount("/client", StaticFiles(directory=CLIENT))
    app.add_exception_handler(Refusal, _explain)
    app.add_exception_handler(JournalError, _explain)
    app.add_exception_handler(RequestValidationError, _explain)
    app.add_middleware(Gate, names=names)
    return app


async def _page() -> Response:
    return FileResponse(CLIENT / "index.html")


async def _explain(_: Request, error: Exception) -> Response:
    if isinstance(error, JournalError):
        return answer({"detail": f"the journal {error.cause}"}, 507)
    if isinstance(error, RequestValidationError):
        return answer({"detail": "; ".join(f"{one['loc'][-1]}: {one['msg']}" for one in error.errors())}, 422)
    assert isinstance(error, Refusal)
    return answer({"detail": str(error)}, _STATUS[error.kind])


def run(app: FastAPI, listener: socket.socket) -> None:
    config = uvicorn.Config(
        app,
        log_level="warning",
        ws="websockets-sansio",
        ws_max_size=limits.MESSAGE_BYTES,
        ws_per_message_deflate=False,
        limit_concurrency=4 * limits.SOCKETS,
        timeout_keep_alive=60,
        timeout_graceful_shutdown=3,
        proxy_headers=False,
        server_header=False,
    )
    uvicorn.Server(config).run([listener])
