"""How much the server takes. docs/reference/control-room.md states these figures."""

import time

MESSAGE_BYTES = 16_384
TABLE_BYTES, TABLES_GO_TO = 8_000_000, "/api/checks"
FORMS = 20
"""Of the planners' checks, that are kept to be printed."""
REQUESTS_A_SECOND, BURST = 20.0, 60.0
"""For each seat, for the instructor, and for each address that sends a wrong key."""
OPEN_EXERCISES = 50
SEATS = 40
"""In an exercise."""
COMMANDS = 20_000
"""From the seats of an exercise."""
SCREENS = 8
"""That are connected to one seat, or to the instructor's side of one exercise."""
SOCKETS = 500
GREETING = 5.0
"""Seconds for a new socket to say who it is."""


class Rate:
    """A token bucket for each caller."""

    def __init__(self) -> None:
        self._buckets: dict[object, tuple[float, float]] = {}

    def allows(self, caller: object) -> bool:
        now = time.monotonic()
        if len(self._buckets) > 10_000:
            self._buckets = {who: was for who, was in self._buckets.items() if now - was[1] < BURST / REQUESTS_A_SECOND}
        left, then = self._buckets.get(caller, (BURST, now))
        left = min(BURST, left + (now - then) * REQUESTS_A_SECOND)
        self._buckets[caller] = (left - (left >= 1), now)
        return left >= 1
