"""What every request must pass before any route sees it, and the headers on every answer."""

import ipaddress
from collections.abc import Collection
from contextlib import suppress
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from togvej.server import limits

HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Gate:
    def __init__(self, app: ASGIApp, names: Collection[str]) -> None:
        self.app, self.names = app, {"localhost", *(name.lower() for name in names)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            await self.app(scope, receive, send)
            return

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update({name: value for name, value in HEADERS.items() if name not in headers})
            await send(message)

        most = limits.TABLE_BYTES if scope["path"].startswith(f"{limits.TABLES_GO_TO}/") else limits.MESSAGE_BYTES
        objection = self._objection(Headers(scope=scope), most)
        if objection is None:
            await self.app(scope, receive, send_with_headers)
        elif scope["type"] == "websocket":
            await send({"type": "websocket.close", "code": 1008})
        else:
            await JSONResponse({"detail": objection[1]}, objection[0])(scope, receive, send_with_headers)

    def _objection(self, headers: Headers, most: int) -> tuple[int, str] | None:
        host = headers.get("host", "")
        if not self._is_ours(host):
            return 400, "this server does not answer to that name; start it with --name"
        if "origin" in headers and headers["origin"].lower() not in (
            f"http://{host.lower()}",
            f"https://{host.lower()}",
        ):
            return 403, "requests from other sites are not taken"
        length = headers.get("content-length", "0")
        if not length.isdecimal() or len(length) > 9 or int(length) > most:
            return 413, f"a message is at most {most} bytes"
        return (411, "a message must state its length") if "transfer-encoding" in headers else None

    def _is_ours(self, host: str) -> bool:
        """Another site can make its own name point here, but not a bare address."""
        with suppress(ValueError):
            name = urlsplit(f"//{host}").hostname or ""
            return "@" not in host and (name in self.names or bool(ipaddress.ip_address(name)))
        return False
