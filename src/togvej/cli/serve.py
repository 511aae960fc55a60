"""`togvej serve`."""

import ipaddress
import os
import socket
import sys
import threading
import webbrowser
from contextlib import suppress
from pathlib import Path

from togvej.cli.output import locate, print_lines
from togvej.formats.errors import bad_input
from togvej.formats.tree import read_tree
from togvej.server.app import application, run
from togvej.server.centre import Centre
from togvej.server.shelf import shelf

USUAL_PORT = 8000


def serve(scenarios: list[str], host: str, port: int | None, names: list[str], journals: Path, browser: bool) -> None:
    offers = shelf(path for name in scenarios for path in _scenarios_in(name))
    listener = _listen(host, port)
    centre = Centre(journals, offers)
    address, port = listener.getsockname()[:2]
    bound = ipaddress.ip_address(address)
    shown = "127.0.0.1" if bound.is_unspecified else f"[{address}]" if bound.version == 6 else address
    link = f"http://{shown}:{port}/#key={centre.keys.instructor}"
    reach = [
        "Only this computer can connect. For a class on other computers, add --host 0.0.0.0."
        if bound.is_loopback
        else "Others can connect, unencrypted. To hand out seats, open the link by this computer's own address."
    ]

    def announce() -> None:
        print_lines(["The control room is open. This link holds the instructor's key:", "", f"  {link}", "", *reach])
        print_lines([f"Journals are kept in {journals}. Ctrl+C stops the server."])
        sys.stdout.flush()
        if browser and _has_a_screen():
            threading.Thread(target=webbrowser.open, args=(link,), daemon=True).start()

    with suppress(KeyboardInterrupt):
        run(application(centre, [host, *names], announce), listener)


def _scenarios_in(name: str) -> list[Path]:
    if not Path(name).is_dir():
        return [locate("scenario", name)]
    files = sorted(path for path in Path(name).rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
    if scenarios := [path for path in files if read_tree(path).get("layout")]:
        return scenarios
    raise bad_input(name, None, "holds no scenario")


def _listen(host: str, port: int | None) -> socket.socket:
    """Unless a port is asked for, any free one will do when the usual one is taken."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    with suppress(OSError, UnicodeError):
        if port is None:
            return _without_delay(socket.create_server((host, USUAL_PORT), family=family))
    try:
        return _without_delay(socket.create_server((host, port or 0), family=family))
    except (OSError, UnicodeError) as error:
        number = getattr(error, "errno", None) or 0
        cause = os.strerror(number) if number > 0 else "no such address"
        raise bad_input(f"{host}:{port or USUAL_PORT}", None, f"cannot be listened on: {cause}") from None


def _without_delay(listener: socket.socket) -> socket.socket:
    """Connections inherit it. Without it, each small answer waits 40 ms for an acknowledgement."""
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _has_a_screen() -> bool:
    """Without one, a text browser would take over the terminal."""
    return sys.platform != "linux" or bool(os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"))
