"""Moving an exercise on while noting what a debrief needs: the events, the timeline, and pictures of the truth."""

import datetime
from importlib.metadata import version
from math import floor

import msgspec
from msgspec.structs import replace

from togvej.exercise import words
from togvej.exercise.moments import Chronicler, holder
from togvej.exercise.play import Exercise
from togvej.exercise.records import Batch, Frame, Header
from togvej.exercise.screens.graph import BEFORE, EVERY, Trails
from togvej.exercise.screens.panel import Items, lateness
from togvej.exercise.screens.seats import Screens
from togvej.exercise.words import Data

CLOSEST_FRAMES = 2.0
"""Seconds. They lie farther apart on a busy railway, by one second for every `TRAINS_A_SECOND`."""
TRAINS_A_SECOND = 8


def changes(before: Items, now: Items) -> tuple[Items, list[str]]:
    return {key: item for key, item in now.items() if (was := before.get(key)) is not item and was != item}, [
        k for k in before if k not in now
    ]


def header_of(exercise: Exercise) -> Header:
    scenario, plan = exercise.scenario, exercise.plan
    return Header(
        engine=version("togvej"),
        created=datetime.datetime.now().astimezone().isoformat(timespec="milliseconds"),
        title=words.written(plan.title or scenario.title),
        briefing=words.written(plan.briefing or scenario.note),
        goals=tuple(words.written(goal.text) for goal in plan.goals),
        goal_owners=exercise.goal_owners,
        date=scenario.date.isoformat(),
        opens=exercise.opens,
        mode=scenario.mode,
        focus=plan.focus,
        played=tuple(holder(role, None, None) for role in scenario.play),
    )


class Recorder:
    def __init__(self, exercise: Exercise, least_gap: float = CLOSEST_FRAMES) -> None:
        self.exercise, self.screens, self.trails = exercise, Screens(exercise), Trails()
        self._least_gap = least_gap
        self._chronicler = Chronicler(exercise)
        self._frames: list[Frame] = []
        self._moments: list[Data] = []
        self._picture: Items | None = None
        self._next_frame = exercise.opens
        self._events = 0

    def advance(self, to: float) -> None:
        exercise = self.exercise
        while self._next_frame <= min(to, exercise.scenario.end):
            self.skip(self._next_frame)
            self.take_picture()
        exercise.advance(to)
        self._moments += self._chronicler.news()

    def skip(self, to: float) -> None:
        """Without pictures: before the exercise opens, or over what a journal holds already."""
        exercise = self.exercise
        exercise.advance(max(exercise.now, to - BEFORE))
        while exercise.now + EVERY < to:
            exercise.advance(floor(exercise.now) + EVERY)
            self.trails.sample(exercise.world)
        exercise.advance(to)

    def take_picture(self) -> None:
        world, now = self.exercise.world, self.exercise.now
        late = sum(lateness(duty, now) for duty in world.duty_of.values())
        picture = self.screens.truth() | {"delay": {"minutes": round(late / 60, 1)}}
        changed, gone = changes(self._picture or {}, picture)
        if changed or gone:
            self._frames.append(Frame(now, changed, None if self._picture is None else gone))
        self._picture = picture
        self._next_frame = floor(now + max(self._least_gap, len(world.duty_of) / TRAINS_A_SECOND))
        self._moments += self._chronicler.news()
        self.trails.sample(world)

    def batch(self) -> Batch:
        """What has yet to be stored."""
        events = msgspec.json.encode(self.exercise.world.events[self._events :])
        return Batch(self.exercise.now, msgspec.Raw(events), self._frames, self._moments)

    def last_batch(self) -> Batch:
        """With the duties that are still undone."""
        return replace(self.batch(), moments=[*self._moments, *self._chronicler.left_at_the_end()])

    def stored(self) -> None:
        self._events, self._frames, self._moments = len(self.exercise.world.events), [], []

    def pass_over(self) -> None:
        """The journal has all up to now, so the next picture must be a whole one."""
        self._chronicler.news()
        self.stored()
        self._picture, self._next_frame = None, self.exercise.now
