"""Keeping track of the procedures that are running: what is owed in each, and what has been left undone."""

from collections.abc import Iterator
from math import inf

from togvej.layout.graph import Track
from togvej.operations import centres
from togvej.operations.acts import centre
from togvej.operations.acts.base import Act
from togvej.operations.judge import Objection
from togvej.operations.knowledge.desk import LogEntry
from togvej.operations.procedures import Case, Due, Force, Procedure, Situation, Step
from togvej.operations.terms import CENTRE, Role, Sign, Subject
from togvej.reasons import Why, reason
from togvej.simulation.agenda import Task
from togvej.simulation.results import Omission
from togvej.simulation.staff.cabs import cab_of
from togvej.simulation.world import World

GRACE, URGENT_GRACE = 120.0, 10.0
"""Assumed: seconds, beyond what a step takes, for which it must have waited to count as undone when its chance ends."""

_ALARMS = (
    Sign.POINTS_UNDETECTED,
    Sign.SECTION_DISTURBED,
    Sign.WHEEL_SLIP,
    Sign.EMERGENCY_BRAKE,
    Sign.SIGNAL_DARK,
    Sign.INTERLOCKING_FAILED,
    Sign.LINK_LOST,
    Sign.ROAD_FAILED,
    Sign.CENTRE_ALARM,
    Sign.DETECTOR_ALARM,
)
"""Those that the control centre's screens show."""


def situation(world: World, case: Case) -> Situation:
    return Situation(case, world.seen(), lambda train: cab_of(world, world.duty_by_number[train]), case.subject)


def take_notice(world: World, noticed: tuple[Sign, Subject]) -> None:
    sign, subject = noticed
    if not world.seen().knows(subject):
        return
    if trigger(world, sign, subject, world.desk.serial + 1) and sign in _ALARMS:
        shown_at = None if subject == CENTRE else centres.owner(world.seen(), subject)
        world.desk.log.append(LogEntry(world.agenda.now, subject, sign, centre=shown_at))


def trigger(world: World, cause: Sign | type[Act], subject: Subject, since: int) -> bool:
    """Whether any case was opened. One that has run its course gives way to the new one."""
    opened = False
    for procedure in world.rules.book.procedures:
        if cause in procedure.starts_on and world.rules.is_in_force(procedure.id, world.agenda.now):
            old = world.open_cases.get((procedure, subject))
            if old and is_over(world, old) and not _simulated_work_left(world, old):
                close(world, old)
            opened |= open_case(world, procedure, subject, since)
    look_again(world)
    return opened


def see_to_its_signals(world: World, train: Subject) -> None:
    """A train that is to go by order is owed all that one which asks for a route is."""
    for procedure in world.rules.book.procedures:
        at_a_gate = Sign.ROUTE_WANTED in procedure.starts_on and Sign.TRAIN_ANNOUNCED in procedure.starts_on
        if at_a_gate and world.rules.is_in_force(procedure.id, world.agenda.now):
            open_case(world, procedure, train, world.desk.serial + 1)


def open_case(world: World, procedure: Procedure, subject: Subject, since: int) -> bool:
    case = Case(procedure, subject, world.agenda.now, since)
    if (procedure, subject) in world.open_cases or not (procedure.only_if or bool)(situation(world, case)):
        return False
    world.open_cases[procedure, subject] = case
    world.cases.append(case)
    world.agenda.set(Task.REVIEW, case, world.agenda.now)
    return True


def look_again(world: World) -> None:
    for case in world.open_cases.values():
        world.agenda.set(Task.REVIEW, case, world.agenda.now)


def bring_up_to_date(world: World, now_seen: Situation) -> None:
    case, now = now_seen.case, world.agenda.now
    due = {entry: case.due.get(entry, now) for entry in now_seen.due()}
    for entry in case.due:
        # A duty is not excused by its chance having passed.
        if entry not in due and _has_waited(world, case, entry) and not now_seen.did(*entry.step.unless):
            _record(world, _omission(world, case, entry))
    case.omitted &= due.keys()
    case.due = due
    case.ringing = {entry: ring for entry, ring in case.ringing.items() if entry in due}
    for entry in due:
        step = entry.step
        case.met.setdefault(entry, 0)
        if step.starts:
            case.met[entry] = max(world.desk.serial, case.since)
            open_case(world, step.starts, entry.about, world.desk.serial + 1)
        elif (
            step.force is Force.MUST
            and entry not in case.omitted
            and now >= open_to_do(world, case, entry) + step.within
        ):
            case.omitted.add(entry)
            _record(world, _omission(world, case, entry))


def is_over(world: World, case: Case) -> bool:
    return not world.seen().knows(case.subject) or bool(case.procedure.until(situation(world, case)))


def close(world: World, case: Case) -> None:
    for omission in _left_undone(world, case):
        _record(world, omission)
    case.closed = world.agenda.now
    del world.open_cases[case.procedure, case.subject]
    world.agenda.cancel(Task.REVIEW, case)


def outstanding(world: World) -> list[Omission]:
    """What would be left undone if the exercise ended now."""
    found = (omission for case in world.open_cases.values() for omission in _left_undone(world, case))
    return list(dict.fromkeys(omission for omission in found if omission))


def steps_for(world: World, act: Act, subjects: tuple[Subject, ...]) -> Iterator[tuple[Situation, Step]]:
    """The steps of open cases that an act could be."""
    for case in world.open_cases.values():
        for step in case.procedure.steps:
            if step.act is type(act):
                met = (about for about in subjects if about == case.subject or Due(step, about) in case.met)
                if about := next(met, None):
                    yield situation(world, case).turned_to(about), step


def out_of_order(world: World, act: Act, subjects: tuple[Subject, ...]) -> Iterator[Objection]:
    for seen, step in steps_for(world, act, subjects):
        skipped = step.strict and seen.skipped_before(step)
        if skipped and world.rules.binds(step.clause, world.agenda.now, tracks_of(world, subjects)):
            yield Objection(step.clause, reason(Why.OUT_OF_ORDER, act=skipped.name))


def tick_off(world: World, act: Act, subjects: tuple[Subject, ...]) -> tuple[str | None, str | None]:
    """The clause and the procedure of the first due step that an act carries out."""
    found = []
    for case in world.open_cases.values():
        for entry in [due for due in case.due if due.step.act is type(act) and due.about in subjects]:
            del case.due[entry]
            case.omitted.discard(entry)
            case.ringing.pop(entry, None)
            found.append((entry.step.clause, case.procedure.id))
    return found[0] if found else (None, None)


def tracks_of(world: World, subjects: tuple[Subject, ...]) -> list[Track]:
    """Where something is done, for the rules that hold only in some places."""
    seen = world.seen()
    return [track for subject in subjects for track in seen.tracks_of(subject)]


def is_simulated(world: World, case: Case, entry: Due, role: Role | None = None) -> bool:
    """Whether a step that is due falls to simulated staff. `role` saves working out whose it is."""
    role = role or role_of(world, case, entry)
    if role in world.scenario.play or entry.step.clause in world.lapses:
        return False
    return not (role and world.seated and world.is_seated(role, train_of(world, case, entry)))


def role_of(world: World, case: Case, entry: Due) -> Role | None:
    return situation(world, case).turned_to(entry.about).role_for(entry.step)


def train_of(world: World, case: Case, entry: Due) -> str | None:
    """Whose driver a step is for. One that is about points falls to the driver who stands at them."""
    if entry.step.role is not Role.DRIVER:
        return None
    if entry.about.kind == "train":
        return entry.about.id
    return getattr(situation(world, case).turned_to(entry.about).act_for(entry.step), "train", None)


def _simulated_work_left(world: World, case: Case) -> bool:
    return any(is_simulated(world, case, entry) for entry in case.due)


def open_to_do(world: World, case: Case, entry: Due) -> float:
    """Since when. A signaller can do nothing from outside an evacuated centre."""
    if entry.step.role is not Role.SIGNALLER:
        return case.due[entry]
    back = inf if world.desk.centre == "empty" else world.desk.time_of(centre.ReturnToCentre, CENTRE)
    return max(case.due[entry], back)


def _has_waited(world: World, case: Case, entry: Due) -> bool:
    step = entry.step
    too_long = world.agenda.now - open_to_do(world, case, entry) > step.takes + (URGENT_GRACE if step.urgent else GRACE)
    return step.force is Force.MUST and too_long and entry not in case.omitted


def _left_undone(world: World, case: Case) -> Iterator[Omission | None]:
    return (_omission(world, case, entry) for entry in case.due if _has_waited(world, case, entry))


def _omission(world: World, case: Case, entry: Due) -> Omission | None:
    step, now = entry.step, world.agenda.now
    if step.act is None or not world.rules.binds(step.clause, now, tracks_of(world, (entry.about,))):
        return None
    ring = case.ringing.get(entry)
    role = ring.message.to_role if ring else role_of(world, case, entry) or step.act.role
    train = getattr(ring.message, "train", None) if ring else train_of(world, case, entry)
    cab = train if role is Role.DRIVER else None
    return Omission(now, case.due[entry], step.clause, case.procedure.id, role, step.act, entry.about, cab, bool(ring))


def _record(world: World, omission: Omission | None) -> None:
    if omission:
        world.omissions.append(omission)
        world.log("omission", omission.subject.id, omission.clause)
