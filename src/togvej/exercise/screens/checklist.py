"""Guard mode's checklist: the procedure tables, as far as one seat has come in them."""

from collections.abc import Iterator

from togvej.exercise import words
from togvej.exercise.centres import chooses_its_centre
from togvej.exercise.commands import Seat
from togvej.exercise.play import Exercise
from togvej.exercise.screens.hearing import hears
from togvej.exercise.words import Data
from togvej.formats.events import event_fields
from togvej.operations.acts.base import OF_THE_CENTRES, Act, Message
from togvej.operations.procedures import Case, Due, Force
from togvej.operations.sites import naming, subjects_of
from togvej.simulation.staff import acting, cases

LOOK_BACK = 200
"""Acts, in search of those that a case has had."""


def checklist(exercise: Exercise, seat: Seat) -> dict[str, Data]:
    """A case that the seat has had no part in is left out: that it is open at all may be a secret."""
    world, items = exercise.world, {}
    for case in world.open_cases.values():
        due, done = list(steps_due(exercise, seat, case)), _done(exercise, seat, case)
        if due or done:
            others = (role for entry in case.due if (role := cases.role_of(world, case, entry)) is not seat.role)
            items[f"case:{case.opened} {world.rules.book.procedures.index(case.procedure)} {case.subject.id}"] = {
                "opened": case.opened,
                "procedure": case.procedure.id,
                "title": words.title(case.procedure.id),
                "about": words.about(case.subject, exercise.scenario.layout),
                "done": done,
                "due": due,
                "awaits": [words.term(role) for role in dict.fromkeys(others) if role],
            }
    return items


def steps_due(exercise: Exercise, seat: Seat, case: Case) -> Iterator[Data]:
    """Each filled in as simulated staff would do it. One that they could not fill in yet comes only if it is owed."""
    world = exercise.world
    own = [entry for entry in case.due if cases.role_of(world, case, entry) is seat.role]
    own = [entry for entry in own if exercise.is_for(seat, seat.role, cases.train_of(world, case, entry))]
    acts = [(entry, cases.situation(world, case).turned_to(entry.about).act_for(entry.step)) for entry in own]
    is_all_there_is = all(entry.step.force is Force.MUST for entry in case.due) and not any(act for _, act in acts)
    yield from (_step(exercise, seat, entry, act) for entry, act in acts if act or is_all_there_is)


def _step(exercise: Exercise, seat: Seat, entry: Due, act: Act | None) -> Data:
    step, layout = entry.step, exercise.scenario.layout
    assert step.act is not None
    _, rejection, objections = acting.foresee(exercise.world, act) if act else (None, None, ())
    objected = next((words.sentence(objection.reason) for objection in objections), None)
    hindrance = (act and exercise.why_rejected(act, rejection)) or objected
    fields = event_fields(act) if act else naming(entry.about, layout)
    sent = (call.message for call in exercise.calls() if call.ring is None and type(call.message) is step.act)
    alike = (
        one for one in sent if one.role is seat.role and (act is None or getattr(act, "to_role", None) is one.to_role)
    )
    calling = any(entry.about in subjects_of(message, layout) for message in alike)
    implied = ("by", "do") if chooses_its_centre(step.act) else ("by", "do", *OF_THE_CENTRES)
    must_wait = issubclass(step.act, Message) and not step.act.urgent and not calling and exercise.is_engaged(seat)
    return {
        "do": step.act.name,
        "text": words.term(step.act),
        "details": words.details(act) if act else words.about(entry.about, layout),
        "fields": {key: value for key, value in fields.items() if key not in implied},
        "filled": act is not None,
        "site": entry.about,
        "clause": step.clause,
        "duty": words.summary(step.clause),
        "must": step.force is Force.MUST,
        "urgent": step.urgent,
        "hindrance": hindrance or (words.ONE_AT_A_TIME if must_wait else None),
        "calling": calling,
    }


def _done(exercise: Exercise, seat: Seat, case: Case) -> list[Data]:
    involved = {case.subject, *(entry.about for entry in case.met)}
    return [
        {
            "time": command.time,
            "who": words.term(command.act.role),
            "text": words.term(command.act),
            "clause": command.clause,
        }
        for command in exercise.world.acts[-LOOK_BACK:]
        if command.procedure == case.procedure.id
        and command.time >= case.opened
        and not involved.isdisjoint(command.subjects)
        and hears(exercise, seat, command)
    ]
