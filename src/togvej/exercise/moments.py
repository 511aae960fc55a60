"""The entries of a debrief's timeline. They are stored in words, so that a later engine need not understand them."""

from collections.abc import Iterable, Iterator

from togvej.exercise import goals, words
from togvej.exercise.commands import Seat
from togvej.exercise.play import Exercise, Ignored
from togvej.exercise.screens.hearing import entry, is_routine
from togvej.exercise.words import Data
from togvej.operations.sites import subjects_of
from togvej.operations.terms import Role
from togvej.report.places import find_place
from togvej.simulation.results import Omission
from togvej.simulation.staff import cases


class Chronicler:
    def __init__(self, exercise: Exercise) -> None:
        self.exercise = exercise
        self._told = dict.fromkeys(("faults", "acts", "hazards", "omissions"), 0)
        self._goals: set[int] = set()
        self._ignored = 0

    def news(self) -> list[Data]:
        """What has happened since this was last asked."""
        world = self.exercise.world
        found = [*self._faults(), *self._acts(), *self._hazards(), *self._met()]
        found += self._omissions(world.omissions[self._told["omissions"] :])
        found += map(self._unanswered, self.exercise.ignored[self._ignored :])
        self._ignored = len(self.exercise.ignored)
        self._told = {kind: len(getattr(world, kind)) for kind in self._told}
        return sorted(found, key=lambda moment: moment["time"])

    def left_at_the_end(self) -> list[Data]:
        exercise = self.exercise
        ignored = filter(None, map(exercise.ignoring, exercise.calls()))
        return [*self._omissions(cases.outstanding(exercise.world)), *map(self._unanswered, ignored)]

    def _faults(self) -> Iterator[Data]:
        for event in self.exercise.world.faults[self._told["faults"] :]:
            shown = {"text": words.term(event.fault), "details": words.details(event.fault)}
            yield {"kind": "fault", "time": event.time, "site": event.subjects[0], **shown}

    def _acts(self) -> Iterator[Data]:
        exercise, first = self.exercise, self._told["acts"]
        for index, command in enumerate(exercise.world.acts[first:], first):
            if is_routine(command):
                continue
            act, call = command.act, exercise.calls_made.get(index)
            train = getattr(act, "train", None)
            # A mistake at the controller is nobody's command, but it is the driver's.
            answers_for_it = index in exercise.actors or not command.simulated or command.outcome == "breach"
            yield entry(exercise, index, judged=True) | {
                "kind": "act",
                "site": command.subjects[0],
                "step": command.clause,
                "by": self._holder(act.role, train, exercise.actors.get(index)) if answers_for_it else None,
                "answered_by": self._holder(call.message.to_role, train) if call else None,
                "waited": call and call.waited,
            }

    def _hazards(self) -> Iterator[Data]:
        for hazard in self.exercise.world.hazards[self._told["hazards"] :]:
            place = find_place(self.exercise.scenario.layout, hazard.at)
            shown = {"text": words.term(hazard.kind), "why": words.sentence(hazard.reason)}
            yield {"kind": "hazard", "time": hazard.time, "at": place and (place[0].id, place[1]), **shown}

    def _omissions(self, omissions: Iterable[Omission]) -> Iterator[Data]:
        return (self._omission(omission) for omission in omissions if not self._was_attempted(omission))

    def _was_attempted(self, omission: Omission) -> bool:
        """Whoever called in time, and was left waiting, has not left the message undone."""
        exercise = self.exercise
        return not omission.unanswered and any(
            type(call.message) is omission.act
            and omission.subject in subjects_of(call.message, exercise.scenario.layout)
            and call.asked <= omission.time
            and omission.due <= until
            for call, _, until in (*exercise.ignored, *filter(None, map(exercise.ignoring, exercise.calls())))
        )

    def _unanswered(self, ignored: Ignored) -> Data:
        call, receiver, until = ignored
        site = subjects_of(call.message, self.exercise.scenario.layout)[0]
        clause = self.exercise.world.rules.book.phrasebook.answering
        omission = Omission(until, call.asked, clause, "", receiver.role, type(call.message), site, None, True)
        return self._omission(omission, receiver)

    def _omission(self, omission: Omission, seat: Seat | None = None) -> Data:
        why = words.both(lambda phrases: phrases.undone(omission))
        return {
            "kind": "omission",
            "time": omission.due,
            "who": words.term(omission.role),
            "by": self._holder(omission.role, omission.cab, seat),
            "text": words.term(omission.act),
            "details": words.about(omission.subject, self.exercise.scenario.layout),
            "site": omission.subject,
            "charges": [{"clause": omission.clause, "why": why, "duty": words.summary(omission.clause)}],
        }

    def _met(self) -> Iterator[Data]:
        for index, goal in enumerate(self.exercise.plan.goals):
            if index not in self._goals and (time := goals.met_at(goal, self.exercise.world)) is not None:
                self._goals.add(index)
                yield {"kind": "goal", "time": time, "goal": index, "text": words.written(goal.text)}

    def _holder(self, role: Role, train: str | None, seat: Seat | None = None) -> Data | None:
        """Who is assessed for it: a person in a seat, or the events of a scenario that plays the role."""
        if seat := seat or self.exercise.person_in(role, train):
            return holder(seat.role, seat.train, seat.person)
        return holder(role, None, None) if role in self.exercise.scenario.play else None


def holder(role: Role, train: str | None, person: str | None) -> Data:
    return {"role": role, "title": words.term(role), "train": train, "person": person}
