"""The clock: things to do, in order of time, then kind, then arrival."""

from collections.abc import Iterable
from enum import IntEnum, auto
from heapq import heapify, heappop, heappush
from math import inf
from typing import Any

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
    """A subject has at most one time for each task: to set it again moves it.

    Only the times are kept in order, as numbers are quick to compare. An instant's tasks are sorted when it comes.
    """

    def __init__(self, now: float) -> None:
        self.now = now
        self._at_once: list[Any] = []
        """A heap of task, serial number and subject. If that were its type, the compiler would unpack each entry."""
        self._times: list[float] = []
        self._later: dict[float, list[Any]] = {}
        self._latest: list[dict[object, int]] = [{} for _ in range(len(Task) + 1)]
        self._count = 0

    def set(self, task: Task, subject: object, time: float) -> None:
        self._count = self._latest[task][subject] = self._count + 1
        entry: object = (task, self._count, subject)
        if time <= self.now:
            heappush(self._at_once, entry)
        elif (entries := self._later.get(time)) is not None:
            entries.append(entry)
        else:
            self._later[time] = [entry]
            heappush(self._times, time)

    def cancel(self, task: Task, subject: object) -> None:
        self._latest[task].pop(subject, None)

    def is_set(self, task: Task, subject: object) -> bool:
        return subject in self._latest[task]

    def pending(self) -> Iterable[tuple[Task, object]]:
        return [(Task(task), subject) for task, subjects in enumerate(self._latest) for subject in subjects]

    def times_of(self, *tasks: Task) -> Iterable[float]:
        """When those that are pending fall due, in no order."""
        return [
            time
            for time, entries in ((self.now, self._at_once), *self._later.items())
            for task, number, subject in entries
            if task in tasks and self._latest[task].get(subject) == number
        ]

    def soonest(self) -> float:
        """Nothing happens before this, though nothing need happen then."""
        return self.now if self._at_once else self._times[0] if self._times else inf

    def pop(self, until: float, last: Task | None = None) -> tuple[Task, object] | None:
        """With `last`, the tasks that come after it at the instant `until` are left."""
        while self.now <= until:
            if not self._at_once:
                if not self._times or self._times[0] > until:
                    break
                self.now = heappop(self._times)
                self._at_once = self._later.pop(self.now)
                heapify(self._at_once)
            if last is not None and self.now == until and self._at_once[0][0] > last:
                break
            entry: tuple[Any, ...] = heappop(self._at_once)
            latest, subject = self._latest[entry[0]], entry[2]
            if latest.get(subject) == entry[1]:
                del latest[subject]
                return entry[0], subject
        self.now = max(self.now, until)
        return None
