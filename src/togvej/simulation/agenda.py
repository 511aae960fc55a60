"""The clock: things to do, in order of time, then kind, then arrival."""

import heapq
from collections import defaultdict
from collections.abc import Iterable
from enum import IntEnum, auto
from math import inf

from mypy_extensions import mypyc_attr


class Task(IntEnum):
    """At one instant, what has physically happened comes first, then what people do, then the system's answer.

    Staff look at their cases last, when the screen has settled.
    """

    HAZARD = auto()
    MOVE = auto()
    DETECT = auto()
    REPAIR = auto()
    MEND = auto()
    SHOW = auto()
    SIGHT = auto()
    DRIFT = auto()
    CLEAR = auto()
    POWER = auto()
    BALISE = auto()
    SHUT = auto()
    WAYSIDE = auto()
    SLIP = auto()
    UNACKNOWLEDGED = auto()
    BREAKER = auto()
    UNPOWERED = auto()
    TEAR = auto()
    RESTLESS = auto()
    RED = auto()
    PATIENCE = auto()
    NOTICE = auto()
    ENTER = auto()
    SCRIPT = auto()
    RELEASE_ROUTE = auto()
    RELEASE_BRAKE = auto()
    SUPERVISE = auto()
    SPEEDING = auto()
    END_CALL = auto()
    MIDNIGHT = auto()
    DRIVE = auto()
    ROAD = auto()
    STORED = auto()
    ASK_AGAIN = auto()
    ASK = auto()
    REVIEW = auto()


@mypyc_attr(serializable=True)
class Agenda:
    """A subject has at most one time for each task: to set it again moves it."""

    def __init__(self, now: float) -> None:
        self.now = now
        self._queue: list[tuple[float, Task, int, object]] = []
        self._latest: defaultdict[Task, dict[object, int]] = defaultdict(dict)
        self._count = 0

    def set(self, task: Task, subject: object, time: float) -> None:
        self._count = self._latest[task][subject] = self._count + 1
        heapq.heappush(self._queue, (time if time > self.now else self.now, task, self._count, subject))

    def cancel(self, task: Task, subject: object) -> None:
        self._latest[task].pop(subject, None)

    def is_set(self, task: Task, subject: object) -> bool:
        return subject in self._latest[task]

    def pending(self) -> Iterable[tuple[Task, object]]:
        return [(task, subject) for task, subjects in self._latest.items() for subject in subjects]

    def times_of(self, *tasks: Task) -> Iterable[float]:
        """When those that are pending fall due, in no order."""
        return [time for time, task, n, what in self._queue if task in tasks and self._latest[task].get(what) == n]

    def soonest(self) -> float:
        """Nothing happens before this, though nothing need happen then."""
        return self._queue[0][0] if self._queue else inf

    def pop(self, until: float, last: Task | None = None) -> tuple[Task, object] | None:
        """With `last`, the tasks that come after it at the instant `until` are left."""
        queue = self._queue
        while queue and queue[0][0] <= until:
            if last and queue[0][:2] > (until, last):
                break
            time, task, number, subject = heapq.heappop(queue)
            latest = self._latest[task]
            if latest.get(subject) == number:
                del latest[subject]
                self.now = time
                return task, subject
        self.now = max(self.now, until)
        return None
