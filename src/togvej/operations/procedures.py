"""A procedure is a table of steps. The same table tells the judge what is owed, and simulated staff what to do.

The book orders steps by what each waits for, not by their place on the page, and so does a table: a step falls due
when the acts named in `after` have been done and its condition holds.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any, NamedTuple, TypedDict, Unpack

from togvej.layout.graph import Fixed
from togvej.operations import centres
from togvej.operations.acts.base import Act, Message
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.desk import AnyAct
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.sites import naming
from togvej.operations.terms import Role, Sign, Subject

Condition = Callable[["Situation"], object]

IN_GOOD_TIME, AT_ONCE = 600.0, 60.0
"""Assumed, in seconds: how long a duty may wait before it counts as left undone. The books give no figures."""


class Force(Enum):
    MUST = auto()
    MAY = auto()
    """Simulated staff do it, but nobody is blamed for leaving it."""
    OPTION = auto()
    """Open to a player. It never falls due."""
    START = auto()


class Terms(TypedDict, total=False):
    after: tuple[type[Act], ...]
    unless: tuple[type[Act], ...]
    when: Condition
    each: Callable[[Situation], Iterable[Subject]]
    fill: Callable[[Situation], Act | None]
    strict: bool
    again: bool
    takes: float
    within: float
    by: Role | Callable[[Situation], Role]


@dataclass(frozen=True, slots=True, eq=False)
class Step(Fixed):
    clause: str
    force: Force
    act: type[Act] | None = None
    starts: Procedure | None = None
    after: tuple[type[Act], ...] = ()
    """It falls due when these have been done, and afresh if one of them is done again."""
    unless: tuple[type[Act], ...] = ()
    """Acts that excuse it, if one of them is why it is no longer due."""
    when: Condition | None = None
    each: Callable[[Situation], Iterable[Subject]] | None = None
    """It is about each of these, and not about the subject of the case."""
    fill: Callable[[Situation], Act | None] | None = None
    """The act as simulated staff would do it, where naming its subject is not enough. None if they cannot yet."""
    strict: bool = False
    """To do it before its `after` breaks the clause."""
    again: bool = False
    """It is due whenever its condition holds, even if it has been done."""
    takes: float = 10
    """Assumed: seconds that simulated staff need."""
    within: float = IN_GOOD_TIME
    by: Role | Callable[[Situation], Role] | None = None
    """The control centre that does it or is spoken to, where that is not the one that has its subject."""

    @property
    def role(self) -> Role | None:
        """`Situation.role_for` says which centre the signaller is."""
        role = self.act.role if self.act else None
        return self.by if role is Role.SIGNALLER and isinstance(self.by, Role) else role

    @property
    def urgent(self) -> bool:
        return self.within <= AT_ONCE


def must(clause: str, act: type[Act], **terms: Unpack[Terms]) -> Step:
    return Step(clause, Force.MUST, act, **terms)


def may(clause: str, act: type[Act], **terms: Unpack[Terms]) -> Step:
    return Step(clause, Force.MAY, act, **terms)


def option(clause: str, act: type[Act]) -> Step:
    return Step(clause, Force.OPTION, act)


def start(clause: str, procedure: Procedure, **terms: Unpack[Terms]) -> Step:
    return Step(clause, Force.START, starts=procedure, **terms)


@dataclass(frozen=True, slots=True, eq=False)
class Procedure(Fixed):
    id: str
    steps: list[Step]
    until: Condition
    """When this holds and no step is due, the case is closed."""
    starts_on: tuple[type[Act] | Sign, ...] = ()
    only_if: Condition | None = None
    wakes: Callable[[Situation], float | None] | None = None
    """When the clock alone will next change what is due."""


class Due(NamedTuple):
    step: Step
    about: Subject


class Ring(NamedTuple):
    """A simulated colleague is calling a person. The message has no force until it is read back (ORS CS.11)."""

    serial: int
    since: float
    message: Message


@dataclass(slots=True, eq=False)
class Case:
    """One running of a procedure."""

    procedure: Procedure
    subject: Subject
    opened: float
    since: int
    """Acts with this serial or a later one belong to it."""
    closed: float | None = None
    due: dict[Due, float] = field(default_factory=dict)
    """Each with the time that it fell due."""
    met: dict[Due, int] = field(default_factory=dict)
    """Every step that has ever been due. For one that starts a procedure, the serial at which it did."""
    omitted: set[Due] = field(default_factory=set)
    ringing: dict[Due, Ring] = field(default_factory=dict)

    def rename(self, old: Subject, new: Subject) -> None:
        def renamed(due: Due) -> Due:
            return Due(due.step, new) if due.about == old else due

        self.subject = new if self.subject == old else self.subject
        self.due = {renamed(due): since for due, since in self.due.items()}
        self.met = {renamed(due): serial for due, serial in self.met.items()}
        self.omitted = set(map(renamed, self.omitted))
        self.ringing = {
            due: ring for due, ring in self.ringing.items() if getattr(ring.message, "train", None) != old.id
        }


class _Cabs(dict[str, Cab]):
    def __init__(self, look: Callable[[str], Cab]) -> None:
        self.look = look

    def __missing__(self, train: str) -> Cab:
        return self.setdefault(train, self.look(train))


@dataclass(slots=True)
class Situation:
    """A case as the one who is to take a step sees it."""

    case: Case
    seen: SignallerView
    cabs: Callable[[str], Cab]
    about: Subject

    @property
    def subject(self) -> Subject:
        return self.case.subject

    @property
    def id(self) -> str:
        return self.about.id

    @property
    def cab(self) -> Cab:
        """For the conditions of a driver's steps."""
        return self.cabs(self.about.id)

    @property
    def site(self) -> dict[str, Any]:
        return naming(self.about, self.seen.layout)

    def serial(self, kind: type[Act]) -> int:
        """Of the latest such act in this case, or 0."""
        desk, case = self.seen.desk, self.case
        serial = desk.serial_of(kind, case.subject)
        if self.about is not case.subject:
            serial = max(serial, desk.serial_of(kind, self.about))
        return serial if serial >= case.since else 0

    def did(self, *kinds: type[Act]) -> bool:
        return any(map(self.serial, kinds))

    def awaits(self, question: type[Act], answer: type[Act]) -> bool:
        return self.serial(question) > self.serial(answer)

    def since(self, kind: type[Act]) -> float:
        """Seconds since the latest such act, in this case or not."""
        return self.seen.now - self.seen.desk.time_of(kind, self.about)

    def latest(self, kind: type[AnyAct]) -> AnyAct | None:
        """Whether or not it was in this case."""
        return self.seen.desk.latest(kind, self.about) or self.seen.desk.latest(kind, self.subject)

    def involved(self, kind: type[Act]) -> list[Subject]:
        """Those for whom such an act has been due in this case."""
        return list(dict.fromkeys(about for step, about in self.case.met if step.act is kind))

    def turned_to(self, about: Subject) -> Situation:
        return Situation(self.case, self.seen, self.cabs, about)

    def due(self) -> list[Due]:
        # Nothing moves while the steps are gone through, so each cab is looked into once.
        still = Situation(self.case, self.seen, _Cabs(self.cabs).__getitem__, self.subject)
        found = []
        for step in self.case.procedure.steps:
            if step.force is not Force.OPTION:
                for about in step.each(still) if step.each else (still.about,):
                    is_there = self.seen.knows(about) or (step.act and step.act.outlives)
                    if is_there and (still if about is still.about else still.turned_to(about))._is_due(step):
                        found.append(Due(step, about))
        return found

    def skipped_before(self, step: Step) -> type[Act] | None:
        return next((kind for kind in step.after if not self.serial(kind)), None)

    def act_for(self, step: Step) -> Act | None:
        act = step.fill(self) if step.fill else step.act(**self.site) if step.act else None
        return act and centres.placed(self.seen, act, self._centre_for(step))

    def role_for(self, step: Step) -> Role | None:
        if step.role is not Role.SIGNALLER or centres.has_one(self.seen):
            return step.role
        if named := self._centre_for(step):
            return named
        act = self.act_for(step) if step.fill else None
        return act.role if act else centres.owner(self.seen, self.about)

    def _centre_for(self, step: Step) -> Role | None:
        return step.by(self) if callable(step.by) else step.by

    def _is_due(self, step: Step) -> bool:
        armed = self.case.since
        for kind in step.after:
            if not (serial := self.serial(kind)):
                return False
            armed = max(armed, serial)
        return (step.again or self._last_done(step) < armed) and (step.when is None or bool(step.when(self)))

    def _last_done(self, step: Step) -> int:
        if step.act:
            return self.seen.desk.serial_of(step.act, self.about)
        return self.case.met.get(Due(step, self.about), 0)
