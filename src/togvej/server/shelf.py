"""The exercises that can be started: the instructor's own, the bundled ones, and the weekdays for free play."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from togvej.exercise import words
from togvej.exercise.centres import plan_for
from togvej.exercise.words import Data
from togvej.formats.bundled import DATA, bundled
from togvej.formats.scenario_file import read_scenario
from togvej.formats.scenario_spec import ExerciseSpec
from togvej.formats.sources import Sources, gather

_FREE_PLAY = ("s-bane", "letbane", "oresund")


class Offer(NamedTuple):
    sources: Sources
    plan: ExerciseSpec
    card: Data


def shelf(own: Iterable[Path]) -> dict[str, Offer]:
    """Raises BadInput."""
    offers: dict[str, Offer] = {}
    graded = sorted((DATA / "scenarios" / "exercises").glob("*.yaml"))
    for path in (*own, *graded, *(bundled("scenario")[f"{name}-free-play"] for name in _FREE_PLAY)):
        file = read_scenario(path)
        plan, name = plan_for(file.exercise, file.scenario.layout), path.stem
        while name in offers:
            name += "+"
        card = {
            "name": name,
            "title": words.written(plan.title or file.scenario.title),
            "briefing": words.written(plan.briefing or file.scenario.note),
            "grade": plan.grade if plan.goals else None,
            "own": not path.is_relative_to(DATA),
            "layout": file.scenario.layout.name,
            "mode": file.scenario.mode,
            "seats": [{"role": s.role, "title": words.term(s.role), "train": s.train} for s in plan.seats],
        }
        offers[name] = Offer(gather(path), plan, card)
    return offers
