"""Running a scenario."""

import copy
from collections.abc import Callable
from typing import Any, Self, cast

from msgspec.structs import replace
from mypy_extensions import mypyc_attr

from togvej.layout.graph import Junction
from togvej.layout.paths import lies_under
from togvej.operations.acts.base import Act
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.layers import Rules
from togvej.reasons import Why, reason
from togvej.rulebooks import book_for
from togvej.signalling.interlocking import Check
from togvej.signalling.journey import Journey
from togvej.simulation import calls, dispatch, driving, entering, indications, milestones, power, worksites
from togvej.simulation.agenda import Task
from togvej.simulation.diagnosis import stuck_duties
from togvej.simulation.duty import Duty
from togvej.simulation.effects import areas, ploughing, routes, signals
from togvej.simulation.faults import ailments, failures
from togvej.simulation.faults.kinds.base import Fault
from togvej.simulation.lineside import borders, passing, roads, service
from togvej.simulation.results import CallResult, CaseResult, Result, Stuck, TripResult
from togvej.simulation.scenario import Scenario, Scripted, Seating
from togvej.simulation.staff import acting, cases, colleagues, lookout
from togvej.simulation.world import World
from togvej.trains.timetable import Working


def rules_of(scenario: Scenario, without: frozenset[str] = frozenset()) -> Rules:
    book = book_for(scenario.layout)
    return Rules(book, scenario.date, scenario.layers, without | scenario.without, book.places_on(scenario.layout))


@mypyc_attr(serializable=True)
class Simulation:
    def __init__(
        self, scenario: Scenario, *, without: frozenset[str] = frozenset(), disabled: frozenset[Check] = frozenset()
    ) -> None:
        """`without` names clauses to switch off, and `disabled` checks of the signalling, to see what they prevent."""
        rules = rules_of(scenario, without)
        self.world = world = World(scenario, rules, disabled)
        for work in world.desk.works.values():
            worksites.schedule(world, work)
        if (main_line := rules.book.main_line) and rules.is_in_force(rules.book.name, scenario.start):
            world.interlocking.signals.manual.update(main_line.worked_by_hand(scenario.layout))
        power.refresh(world)
        for working in scenario.workings:
            _add_duty(world, working)
        world.planner.settle()
        for duty in world.duties:
            if duty.working.enters is None and (body := duty.working.place):
                world.interlocking.lies.update(lies_under(body))
                entering.place(world, duty, world.planner.start(duty.patterns[0], body))
            elif not duty.working.split_off:
                world.agenda.set(Task.ENTER, duty, duty.working.enters or scenario.start)
        for index, event in enumerate(scenario.script):
            world.agenda.set(Task.SCRIPT, index, event.time)
        for midnight in rules.speed_changes(scenario.start, scenario.end):
            world.agenda.set(Task.MIDNIGHT, midnight, midnight)

    @property
    def now(self) -> float:
        return self.world.agenda.now

    def fork(self) -> Self:
        return copy.deepcopy(self)

    def add(self, event: Scripted) -> None:
        """For a time after now, the run is the same as if the event had ended the scenario's list."""
        self.world.agenda.set(Task.SCRIPT, len(self.world.script), event.time)
        self.world.script.append(event)

    def end_fault(self, index: int, time: float) -> Scripted:
        """A fault of the script has struck, and is to last until a time after now. Returns its event as it then is."""
        event = self.world.script[index]
        assert isinstance(event.what, Fault)
        self.world.script[index] = event._replace(what=replace(event.what, lasts=time - event.time))
        self.world.agenda.set(Task.REPAIR, index, time)
        return self.world.script[index]

    def run(self) -> Result:
        self.run_until(self.world.scenario.end)
        return self.result()

    def run_until(self, time: float, last: Task | None = None) -> None:
        """Stopped with `Task.SCRIPT` as its last task, the run can still be given events for that very instant."""
        world = self.world
        agenda, interlocking = world.agenda, world.interlocking
        while due := agenda.pop(time, last):
            task, subject = due
            if task is Task.SCRIPT:
                self._play(cast(int, subject))
            else:
                _HANDLERS[task](world, subject)
            if interlocking.thrown:
                _start_points(world)
            if interlocking.changed:
                for thing in interlocking.changed:
                    world.changed(thing)
                interlocking.changed.clear()

    def result(self) -> Result:
        """As things stand now."""
        world = self.world
        for duty in world.duties:
            if duty.on_layout:
                calls.close_trip(world, duty)
                if duty.calls_made == len(duty.result.calls) and not duty.finished:
                    duty.result.status = "finished"
        trips = {result.trip.number: _copy(result) for duty in world.duties for result in duty.results}
        halted = stuck_duties(world)
        stuck = [Stuck(duty.result.trip.number, duty.result.at, why) for duty, why in halted.items()]
        stuck += [
            Stuck(later.trip.number, None, reason(Why.AWAITS_STOCK, train=duty.result.trip.number))
            for duty in halted
            for later in duty.results
            if later is not duty.result
            and later.status == "not_started"
            and (later.trip.calls[0].depart or 0) <= self.now
        ]
        for entry in stuck:
            trips[entry.train].status = "stuck"
        for duty in world.duty_of.values():
            if not duty.finished:
                trips[duty.train.number].trace.append((self.now, duty.train.front(self.now)))
        return Result(
            trips,
            list(world.acts),
            list(world.hazards),
            list(world.interventions),
            stuck,
            len(world.events),
            world.digest(),
            [*world.omissions, *cases.outstanding(world)],
            [CaseResult(case.procedure.id, case.subject, case.opened, case.closed) for case in world.cases if case.met],
            list(world.faults),
            list(world.desk.log),
            [*world.undone, *worksites.never_laid(world)],
        )

    def _play(self, index: int) -> None:
        _, what, simulated = self.world.script[index]
        if isinstance(what, Seating):
            colleagues.change_seats(self.world, what)
        elif isinstance(what, Act) and simulated == "mistake":
            acting.blunder(self.world, what)
        elif isinstance(what, Act) and simulated:
            colleagues.act_on_cue(self.world, what)
        elif isinstance(what, Act):
            acting.perform(self.world, what)
        else:
            failures.strike(self.world, what)
            if what.lasts:
                self.world.agenda.set(Task.REPAIR, index, self.now + what.lasts)


def _add_duty(world: World, working: Working) -> None:
    results = [TripResult(trip, [CallResult(call) for call in trip.calls]) for trip in working.trips]
    for result, following in zip(results, working.trips[1:], strict=False):
        result.becomes = following.number
    duty = Duty(working, world.planner.patterns(working), results)
    duty.footplate = Footplate() if world.traffic.has_signals else None
    world.duties.append(duty)
    world.duty_by_number.update((trip.number, duty) for trip in working.trips)
    if (last := working.trips[-1].calls[-1:]) and last[0].couples:
        world.joins[last[0].couples, last[0].station] = duty
    for stand in world.planner.entrances(duty.patterns[0], working.place):
        world.traffic.flows.add(Journey(duty.patterns, duty.leaves, stand))


def _copy(result: TripResult) -> TripResult:
    twin = copy.copy(result)
    twin.calls, twin.trace = [copy.copy(call) for call in result.calls], list(result.trace)
    return twin


def _start_points(world: World) -> None:
    interlocking = world.interlocking
    for junction in interlocking.thrown:
        world.log("points_moving", junction.id, interlocking.lies[junction])
        world.agenda.set(Task.DETECT, junction, interlocking.points[junction].moving_until or world.agenda.now)
        for hazard in world.monitor.points_start_to_move(junction, world.agenda.now):
            world.report(hazard)
    interlocking.thrown.clear()


def _detect_points(world: World, junction: Junction) -> None:
    world.interlocking.points[junction].moving_until = None
    world.log("points_home", junction.id)
    world.changed(junction)


def _repair(world: World, index: int) -> None:
    failures.end(world, cast(Fault, world.script[index].what))


def _hazard_falls_due(world: World, index: int) -> None:
    forecast = world.forecasts[index]
    if forecast.still_holds():
        world.report(forecast.hazard)
        for train, _ in forecast.motions:
            if train in world.duty_of:
                failures.come_to_harm(world, world.duty_of[train], forecast.hazard.reason.why)


def _new_day(world: World, _: float) -> None:
    for duty in world.duty_of.values():
        if duty.moving:
            world.soon(Task.DRIVE, duty)


_HANDLERS: dict[Task, Callable[[World, Any], None]] = {
    Task.HAZARD: _hazard_falls_due,
    Task.MOVE: milestones.reach_milestone,
    Task.DETECT: _detect_points,
    Task.REPAIR: _repair,
    Task.MEND: ailments.mend,
    Task.SHOW: ailments.show,
    Task.SIGHT: lookout.catch_sight,
    Task.DRIFT: ploughing.meet_drift,
    Task.CLEAR: worksites.get_clear,
    Task.POWER: power.feel,
    Task.BALISE: indications.pass_balise,
    Task.SHUT: World.changed,
    Task.WAYSIDE: passing.pass_things,
    Task.SLIP: failures.run_past_a_halt,
    Task.UNACKNOWLEDGED: passing.brake_unless_acknowledged,
    Task.BREAKER: borders.trip_unless_changed,
    Task.UNPOWERED: service.notice_power_loss,
    Task.TEAR: ailments.tear_the_wire,
    Task.RESTLESS: areas.passengers_get_out,
    Task.ROAD: roads.attend,
    Task.STORED: signals.set_stored_routes,
    Task.RED: failures.approach_red,
    Task.PATIENCE: dispatch.call_for_authority,
    Task.NOTICE: cases.take_notice,
    Task.ENTER: entering.enter,
    Task.RELEASE_ROUTE: routes.finish_release,
    Task.RELEASE_BRAKE: milestones.release_brake,
    Task.SUPERVISE: driving.supervise,
    Task.SPEEDING: failures.run_too_fast,
    Task.END_CALL: calls.end_call,
    Task.MIDNIGHT: _new_day,
    Task.DRIVE: driving.drive,
    Task.ASK_AGAIN: dispatch.ask_again,
    Task.ASK: dispatch.ask,
    Task.REVIEW: colleagues.review,
}
