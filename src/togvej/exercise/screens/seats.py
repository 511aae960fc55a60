"""Putting a seat's screen together, or the instructor's."""

from math import floor
from typing import Literal, cast

from togvej.exercise import goals, words
from togvej.exercise.centres import has_act
from togvej.exercise.commands import DoAct, Seat
from togvej.exercise.play import Exercise
from togvej.exercise.screens import forms, main_line, panel, works
from togvej.exercise.screens.cab import cab, may_move
from togvej.exercise.screens.checklist import checklist, steps_due
from togvej.exercise.screens.diagram import diagram_of, dialect_of
from togvej.exercise.screens.hearing import AT_THE_PANEL, Log, call_shown, set_phrases
from togvej.exercise.screens.panel import Items
from togvej.exercise.screens.side import Side
from togvej.exercise.whereabouts import known_front, known_to, route_owed_by
from togvej.exercise.words import Data
from togvej.formats.scenario_spec import GoalSpec
from togvej.operations.acts import ACTS, borders, link
from togvej.operations.acts.base import Message
from togvej.operations.radio.danish import content
from togvej.operations.terms import CENTRES, Role
from togvej.report.words.glossaries import spoken_in
from togvej.simulation.effects import completed
from togvej.simulation.staff import acting

Kind = Literal["instructor", "panel", "cab", "handheld"]

_FILLED_FROM_THE_DESK = (borders.Handing, link.ReportWeather, link.TellWindSpeed)
"""What these leave out, their sender knows already."""


def kind_of(seat: Seat | None) -> Kind:
    return (
        "instructor" if seat is None else "panel" if seat.role in AT_THE_PANEL else "cab" if seat.train else "handheld"
    )


class Screens:
    def __init__(self, exercise: Exercise) -> None:
        self.exercise = exercise
        self._logs: dict[int | None, Log] = {}
        self._seen: tuple[tuple[int, int], tuple[Items, Items]] | None = None

    def fixed(self, seat: Seat | None) -> Data:
        """What never changes on a screen."""
        exercise, kind = self.exercise, kind_of(seat)
        scenario, plan, book = exercise.scenario, exercise.plan, exercise.world.rules.book
        centres = scenario.layout.centres
        return {
            "kind": kind,
            "date": scenario.date,
            "opens": exercise.opens,
            "end": scenario.end,
            "focus": plan.focus,
            "forms": forms.forms_for(seat.role if seat else None, book, centres),
            "side": exercise.side_of(seat),
            "phrases": set_phrases(seat.role, book.phrasebook) if seat and book.main_line else None,
            "tongue": spoken_in(seat.role, book.phrasebook) if seat else None,
            "dialect": dialect_of(scenario.layout),
            "pads": forms.order_pads(book) if kind == "cab" else [],
            "names": forms.names(scenario.layout),
            "diagram": diagram_of(scenario.layout) if kind in ("instructor", "panel") else None,
            "roles": []
            if seat
            else [(role, words.term(role)) for role in Role if forms.forms_for(role, book, centres)],
        }

    def items(self, seat: Seat | None) -> Items:
        exercise, world, kind = self.exercise, self.exercise.world, kind_of(seat)
        items = dict(self._logs.setdefault(seat.id if seat else None, Log(exercise, seat)).items())
        for call in exercise.calls():
            if seat is None or exercise.is_party_to(seat, call):
                items[f"call:{call.id}"] = call_shown(exercise, seat, call)
        items.update(self._goals(seat))
        if seat is None:
            return items | self.truth()
        if exercise.is_guarded:
            items.update(checklist(exercise, seat))
        if kind == "panel":
            side = exercise.side_of(seat)
            items.update(Side(world, side).of(self.panel()) if side else self.panel())
        elif seat.train:
            items["cab"] = cab(world, world.duty_by_number[seat.train])
            if pad := exercise.pads.get(seat.id):
                items["pad"] = {"text": words.term(pad), "details": words.details(pad)}
        else:
            items["trains"] = {"numbers": sorted(train.number for train in world.duty_of)}
            items.update(works.in_hand(world, seat.role))
            items.update(main_line.measured(world) if seat.role is Role.TRAFFIC_CENTRE else ())
        return items

    def panel(self) -> Items:
        return self._look()[0]

    def truth(self) -> Items:
        return self._look()[1]

    def _look(self) -> tuple[Items, Items]:
        """The railway is looked at twice in each of its seconds, and after every command."""
        world = self.exercise.world
        moment = floor(2 * self.exercise.now), len(world.script)
        if self._seen is None or self._seen[0] != moment:
            shown = panel.panel(world)
            self._seen = moment, (shown, panel.truth(world, shown))
        return self._seen[1]

    def words_for(self, seat: Seat, command: DoAct) -> str | None:
        """How a message would be said. To ask costs nothing, so it tells no more of a train's place than the screen."""
        world = self.exercise.world
        act = self.exercise.read_act(seat, command)
        duty = world.duty_by_number.get(getattr(act, "train", None) or "")
        if not isinstance(act, Message) or type(act) not in world.rules.book.acts:
            return None
        if duty and not duty.on_layout and not act.outlives:
            return None
        if seat.train:
            act, rejection, _ = acting.foresee(world, act)
            return None if rejection or not isinstance(act, Message) else content(act, acting.circumstances(world, act))
        if duty and duty.on_layout and not known_front(world, duty):
            return None
        known = known_to(seat.role, world, act)
        whole = cast(Message, completed(world, act)) if isinstance(act, _FILLED_FROM_THE_DESK) else act
        return content(whole, known, tongue=known.phrasebook.tongues.get(seat.role))

    def awaits_a_person(self) -> bool:
        """Whether to hurry the clock would leave someone behind."""
        exercise, world = self.exercise, self.exercise.world
        seats = [seat for seat in exercise.seats.values() if seat.person]
        goal = next((goal for goal in exercise.plan.goals if goals.reached_at(goal, world) is None), None)
        if exercise.calls() or (goal and goal.do and goal.hint and any(self._is_to_do(s, goal) for s in seats)):
            return True
        for seat in seats:
            steps = (step for case in world.open_cases.values() for step in steps_due(exercise, seat, case))
            if any(not step["hindrance"] for step in steps):
                return True
            centre = Role.SIGNALLER if seat.role is Role.LOCAL_SIGNALLER else seat.role
            if any(route_owed_by(world, duty) is centre for duty in world.duty_of.values()):
                return True
            duty = world.duty_by_number.get(seat.train or "")
            if duty and duty.effort is not None and duty.on_layout and (duty.moving or may_move(duty, exercise.now)):
                return True
        return False

    @staticmethod
    def _is_to_do(seat: Seat, goal: GoalSpec) -> bool:
        is_meant = seat.role not in CENTRES or not goal.seats or any(one.role is seat.role for one in goal.seats)
        return is_meant and has_act(seat.role, ACTS[goal.do or ""])

    def _goals(self, seat: Seat | None) -> Items:
        """A hint waits until the goals before it are reached, whoever's they are."""
        exercise, world = self.exercise, self.exercise.world
        wanted, owners = exercise.plan.goals, exercise.goal_owners
        reached = [goals.reached_at(goal, world) is not None for goal in wanted]
        hinted = seat is None or exercise.is_guarded
        return {
            f"goal:{index}": {
                "text": words.written(goal.text),
                "hint": words.written(goal.hint) if goal.hint and hinted and all(reached[:index]) else None,
                "met": goals.met_at(goal, world),
                "reached": reached[index],
                "seats": [] if seat else [{"title": words.term(role), "train": cab} for role, cab in owners[index]],
            }
            for index, goal in enumerate(wanted)
            if seat is None or index in goals.own(owners, seat.role, seat.train)
        }
