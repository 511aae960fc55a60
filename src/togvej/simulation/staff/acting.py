"""Carrying out an act. Equipment rejects; then the rules judge; then the act has its effect."""

from math import ceil
from typing import NamedTuple

from msgspec.structs import replace

from togvej.operations import centres, sites
from togvej.operations.acts import centre, driver, ici, shunting, signaller, signals, trams
from togvej.operations.acts.base import Act, BetweenCentres, Message
from togvej.operations.judge import Objection, covers
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.desk import LogEntry
from togvej.operations.procedures import Due
from togvej.operations.radio.dialogue import Channel, Utterance, dialogue
from togvej.operations.radio.phrasebook import Circumstances
from togvej.operations.terms import CENTRES, HumanError, Role, Sign, Subject
from togvej.reasons import Reason, Why, reason
from togvej.simulation.duty import Duty
from togvej.simulation.effects import answer_to, completed, orders
from togvej.simulation.effects.registry import Answer
from togvej.simulation.faults.kinds.trains import RadioFault
from togvej.simulation.results import Command, Outcome
from togvej.simulation.staff import cases, local_judging
from togvej.simulation.staff.cabs import cab_of, in_contact
from togvej.simulation.world import World
from togvej.units import clock

_BY_PHONE = (driver.PhoneSignaller, signaller.PhoneDriver, driver.EmergencyCall)
"""They need no train radio."""

_ABOUT_A_SECTION = (
    signaller.EstablishOccupancy,
    signaller.ResetAxleCounter,
    signals.PermitReset,
    signals.ResetOnSite,
    centre.PresumeClear,
)
_MOVING = (
    signaller.OrderProceed,
    signaller.StopOrder,
    signaller.PermitCm,
    signaller.PermitMove,
    signaller.ReleaseBrake,
    signaller.AskToObserve,
    driver.Drive,
    driver.SetController,
    driver.DriveAsPermitted,
    driver.DriveOn,
    driver.Couple,
    driver.Split,
    shunting.ConfirmRm,
    shunting.SignalDriver,
    shunting.EndShunt,
    shunting.HandToShunter,
    shunting.LeaveShunting,
    ici.PermitRunUp,
    ici.ChargeDrift,
)

_BY_HAND = (signaller.WriteLog, signaller.FileIncident)


class Prospect(NamedTuple):
    act: Act
    """With what it left out filled in."""
    rejection: Reason | None
    objections: tuple[Objection, ...]


def perform(world: World, act: Act) -> None:
    """An event of the scenario. It is recorded whatever comes of it."""
    _carry_out(world, act, simulated=False)


def attempt(world: World, act: Act) -> bool:
    """Simulated staff see a rejection or an objection coming, and wait instead."""
    return _carry_out(world, act, simulated=True)


def blunder(world: World, act: Act) -> None:
    """A slip of the hand or the mind, which guard mode cannot refuse."""
    _carry_out(world, act, simulated=True, by_mistake=True)


def foresee(world: World, act: Act) -> Prospect:
    """How an act would fare now. Nothing changes, and no chance of a human error is used up."""
    with world.chances_kept():
        act, subjects, answer = _put_to_the_equipment(world, act)
    if isinstance(answer, Reason):
        return Prospect(act, answer, ())
    return Prospect(act, None, _objections(world, act, subjects))


def would_pass(world: World, act: Act) -> bool:
    """Whether simulated staff would do it now."""
    _, rejection, objections = foresee(world, act)
    return not rejection and not _heeded(world, objections)


def as_it_would_be_heard(world: World, message: Message) -> Message:
    with world.chances_kept():
        return _misheard(world, message) or message


def _put_to_the_equipment(world: World, act: Act) -> tuple[Act, tuple[Subject, ...], Answer]:
    absent = _out_of_the_question(world, act) or _absent(world, act)
    if not absent:
        act = completed(world, centres.addressed(world.seen(), act))
    subjects = sites.subjects_of(act, world.scenario.layout)
    return (
        act,
        subjects,
        absent
        or _on_the_other_side(world, act)
        or _unasked(world, act, subjects)
        or _out_of_contact(world, act)
        or _too_soon(world, act, subjects)
        or answer_to(world, act),
    )


def _heeded(world: World, objections: tuple[Objection, ...]) -> bool:
    guarded = world.scenario.mode == "guard"
    return any(guarded or not any(covers(lapse, o.clause) for lapse in world.lapses) for o in objections)


def _carry_out(world: World, act: Act, *, simulated: bool, by_mistake: bool = False) -> bool:
    now = world.agenda.now
    act, subjects, answer = _put_to_the_equipment(world, act)
    if isinstance(answer, Reason):
        if answer.why is Why.NO_CONTACT:
            _notice_silence(world, act, world.duty_by_number[answer.facts["train"]])
        if not simulated:
            _note(world, Command(now, act, "rejected", rejection=answer, subjects=subjects))
        return False
    if isinstance(act, Message) and act.break_off and not act.urgent:
        channel, words = _spoken(world, act, None)
        _note(world, Command(now, act, "done", subjects=subjects, channel=channel, dialogue=words))
        return False
    objections = _objections(world, act, subjects)
    if simulated and not by_mistake and _heeded(world, objections):
        return False
    if objections and world.scenario.mode == "guard" and not by_mistake:
        _note(world, Command(now, act, "refused", objections, subjects=subjects))
        return False
    outcome: Outcome = "breach" if objections else "done"
    clause, procedure = cases.tick_off(world, act, subjects)
    misheard = _misheard(world, act)
    channel, words = _spoken(world, act, misheard)
    command = Command(now, act, outcome, objections, None, subjects, simulated, clause, procedure, channel, words)
    _note(world, command)
    listening = world.desk.listeners.get(subjects[0], ())
    world.desk.record(act, subjects, now)
    if any(role in CENTRES for role in (act.role, *_parties(act))):
        world.desk.log.append(LogEntry(now, subjects[0], act, manual=isinstance(act, _BY_HAND)))
    answer()
    if isinstance(act, driver.EmergencyCall | signaller.EndEmergency):
        world.acts[-1] = replace(command, overheard=tuple(world.desk.listeners.get(subjects[0], listening)))
    cases.trigger(world, type(act), subjects[0], world.desk.serial)
    if isinstance(act, signaller.OrderProceed):
        _drive_to_order(world, act, misheard)
    return True


def _note(world: World, command: Command) -> None:
    world.acts.append(command)
    world.log("act", command.act.name, command.outcome)


def _duty(world: World, act: Act) -> Duty | None:
    number: str | None = getattr(act, "train", None)
    return None if number is None else world.duty_by_number[number]


def _out_of_the_question(world: World, act: Act) -> Reason | None:
    book = world.rules.book
    if type(act) not in book.acts:
        return reason(Why.NOT_IN_THE_BOOK, act=act.name, book=book.name)
    if (act.centre or act.role in CENTRES) and (act.centre or act.role) not in world.scenario.layout.centres:
        return reason(Why.NO_SUCH_CENTRE, centre=act.centre or act.role)
    at_the_desk = act.role is Role.SIGNALLER and not isinstance(act, centre.ReturnToCentre)
    return reason(Why.CENTRE_EMPTY) if at_the_desk and world.desk.centre == "empty" else None


def _absent(world: World, act: Act) -> Reason | None:
    for number in filter(None, (getattr(act, "train", None), getattr(act, "assistant", None))):
        duty = world.duty_by_number[number]
        has_run = act.outlives and duty.has_run(number)
        if not has_run and (not duty.on_layout or duty.train.number != number):
            return reason(Why.NOT_ON_LAYOUT, train=number)
        if duty.wrecked and isinstance(act, _MOVING):
            return reason(Why.WRECKED, train=number)
    if isinstance(act, _ABOUT_A_SECTION) and (other := act.road or act.marker or act.station):
        return reason(Why.NOT_A_SECTION, site=other)
    if (
        isinstance(act, trams.SendAssistance)
        and not world.rules.book.main_line
        and world.duty_by_number[act.assistant].train.stock.work_vehicle
    ):
        return reason(Why.OUTSIDE_POSSESSION, train=act.assistant)
    name, new = getattr(act, "work", None), getattr(act, "id", None)
    if name and not isinstance(world.desk.works.get(name), act.about):
        return reason(Why.NO_SUCH_WORK, work=name)
    return reason(Why.ID_TAKEN, work=new) if new in world.desk.works else None


def _on_the_other_side(world: World, act: Act) -> Reason | None:
    if isinstance(act, BetweenCentres) and act.to_role is act.role:
        return reason(Why.NO_NEIGHBOUR)
    other = centres.is_out_of_reach(world.seen(), act)
    return reason(Why.OTHER_CENTRE, centre=other) if other else None


def _unasked(world: World, act: Act, subjects: tuple[Subject, ...]) -> Reason | None:
    if act.unprompted or any(cases.steps_for(world, act, subjects)):
        return None
    return reason(Why.NO_CASE, act=act.name)


def _too_soon(world: World, act: Act, subjects: tuple[Subject, ...]) -> Reason | None:
    if not (act.laborious and world.is_seated(act.role, getattr(act, "train", None))):
        return None
    steps = cases.steps_for(world, act, subjects)
    done = (seen.case.due.get(Due(step, seen.about), seen.case.opened) + step.takes for seen, step in steps)
    ready = min(done, default=0.0)
    return reason(Why.TAKES_TIME, time=clock(ceil(ready))) if ready > world.agenda.now else None


def _parties(act: Act) -> tuple[Role, ...]:
    return (act.role, act.to_role) if isinstance(act, Message) else ()


def _driver_on_air(world: World, act: Act) -> Duty | None:
    talks = Role.DRIVER in _parties(act)
    return _duty(world, act) if talks and not isinstance(act, signaller.EndEmergency) else None


def _out_of_contact(world: World, act: Act) -> Reason | None:
    duty = _duty(world, act) if isinstance(act, signaller.StopOrder) and act.agreed else _driver_on_air(world, act)
    if duty is None or in_contact(duty) or isinstance(act, _BY_PHONE) or Role.SHUNTER in _parties(act):
        return None
    return reason(Why.NO_CONTACT, train=duty.train.number)


def _notice_silence(world: World, act: Act, duty: Duty) -> None:
    sign = Sign.RADIO_DEAD if act.role is Role.DRIVER else Sign.NO_ANSWER
    if sign is Sign.NO_ANSWER:
        world.desk.unreached.add(duty.train.number)
    if not any(sign in procedure.starts_on and about.id == duty.train.number for procedure, about in world.open_cases):
        world.sign_on(duty, sign)


def _objections(world: World, act: Act, subjects: tuple[Subject, ...]) -> tuple[Objection, ...]:
    duty = _duty(world, act)
    known = cab_of(world, duty) if duty and act.role is Role.DRIVER else world.seen()
    tracks = cases.tracks_of(world, subjects)
    found = (
        *world.rules.judge(act, known, world.agenda.now, tracks, local_judging.tracks_reached(world, act)),
        *(local_judging.speeding(world, act, known) if isinstance(known, Cab) else ()),
        *cases.out_of_order(world, act, subjects),
    )
    return tuple({objection.clause: objection for objection in found}.values())


def _misheard(world: World, act: Act) -> signaller.OrderProceed | None:
    if not isinstance(act, signaller.OrderProceed):
        return None
    duty = world.duty_by_number[act.train]
    wrong = world.errs(HumanError.MISHEAR, duty) or (act.misread and not duty.seated)
    return orders.one_marker_more(world, act) if wrong else None


def _spoken(world: World, act: Act, misheard: Message | None) -> tuple[Channel | None, tuple[Utterance, ...]]:
    if not isinstance(act, Message):
        return None, ()
    duty = _driver_on_air(world, act)
    missed = duty is not None and act.to_role is Role.DRIVER and world.errs(HumanError.MISS_MESSAGE, duty)
    return channel_of(world, act), dialogue(act, circumstances(world, act), misheard, missed=missed)


def channel_of(world: World, message: Message) -> Channel:
    duty = _driver_on_air(world, message)
    by_radio = isinstance(message, signaller.EndEmergency | centre.AnnounceEvacuation) or (
        duty is not None and not duty.suffers(RadioFault)
    )
    return "radio" if by_radio else "phone"


def circumstances(world: World, act: Message) -> Circumstances:
    seen, duty = world.seen(), _duty(world, act)
    site = seen.subjects_of(act)[0]
    report = world.desk.latest(driver.ReportFinding, site) if site.id in world.desk.failed else None
    return Circumstances(
        world.rules.book.phrasebook,
        seen.layout,
        world.rules.day(seen.now),
        {post.role: post.person for post in world.desk.roster},
        seen.front(duty.train.number) if duty else None,
        seen.area(site) if isinstance(act, signaller.ConfirmProtection) else (),
        (*world.desk.concerns.get(site, ()), *([report.finding] if report and report.finding else ())),
        seen.now,
        world.desk.works.get(site.id) if site.kind == "work" else None,
        movement.route.path[-1].last if duty and (movement := world.desk.movements.get(duty.train.number)) else None,
    )


def _drive_to_order(world: World, order: signaller.OrderProceed, misheard: signaller.OrderProceed | None) -> None:
    """A read-back puts a misheard order right."""
    if misheard and (order.misread or not order.read_back):
        orders.aim_for(world, misheard)
    if world.errs(HumanError.OVERRUN, world.duty_by_number[order.train]):
        blunder(world, driver.PassEndPoint(train=order.train))
