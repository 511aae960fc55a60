"""A work train's panel, its brakes, and its agreed run."""

from msgspec.structs import replace

from togvej.operations import terms
from togvej.operations.acts import ici, shunting
from togvej.operations.acts.base import Act, TrainAct, TrainMessage
from togvej.operations.terms import Restraint, Sign
from togvej.reasons import Reason, Why, reason
from togvej.signalling.locks import Block
from togvej.simulation import dispatch, driving
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Ailment, Duty, Unit
from togvej.simulation.effects.registry import completes, effect, rejects
from togvej.simulation.faults import adhesion, ailments
from togvej.simulation.faults.kinds.trains import DisplayFault, FalseAlarm, OnboardFault
from togvej.simulation.permission import set_mode
from togvej.simulation.world import World
from togvej.trains.stock import BrakePosition, Wagon
from togvej.trains.train import Mode
from togvej.units import KMH

AboutOne = TrainAct | TrainMessage

_OF_ICI = (
    ici.SwitchOnIci,
    ici.AcknowledgeSelfTest,
    ici.SwitchOffIci,
    ici.SetBrakes,
    ici.TestBrakes,
    ici.IssueBrakeSheet,
    ici.AcceptBrakeSheet,
    ici.RequestRun,
    ici.AttachId,
    ici.StartRun,
    ici.TellNoOverlap,
    ici.RelieveDriver,
    ici.AcknowledgeAlarm,
    ici.ApproveIci,
    ici.SecureStock,
    ici.ProtectParked,
)
_AT_REST = (ici.SetBrakes, ici.TestBrakes, ici.RelieveDriver, ici.SecureStock, ici.ApproveIci, ici.AcknowledgeAlarm)
_OF_ANY_TRAIN = (ici.SecureStock, ici.ProtectParked)


def _of(world: World, act: AboutOne) -> tuple[Duty, Unit]:
    duty = world.duty_by_number[act.train]
    assert duty.unit
    return duty, duty.unit


@rejects(*_OF_ICI)
def the_train_cannot_do_that(world: World, act: AboutOne) -> Reason | None:
    duty, subject = world.duty_by_number[act.train], terms.train(act.train)
    if isinstance(act, _AT_REST) and duty.moving:
        return reason(Why.NOT_STANDING, train=act.train)
    if duty.unit is None:
        return None if isinstance(act, _OF_ANY_TRAIN) or duty.footplate else reason(Why.NOT_FITTED, train=act.train)
    lacking = (
        (isinstance(act, ici.AcknowledgeSelfTest) and not duty.unit.on, Why.PANEL_OFF),
        (isinstance(act, ici.AcknowledgeAlarm) and not duty.unit.alarm, Why.NO_ALARM),
        (isinstance(act, ici.IssueBrakeSheet | ici.SetBrakes) and not duty.vehicles, Why.NOT_FITTED),
        (
            isinstance(act, ici.AcceptBrakeSheet)
            and not world.desk.is_newer(ici.IssueBrakeSheet, ici.SetBrakes, subject),
            Why.NO_SHEET,
        ),
    )
    return next((reason(why, train=act.train) for lacks, why in lacking if lacks), None)


@effect(ici.SwitchOnIci)
def switch_on(world: World, act: AboutOne) -> None:
    duty, unit = _of(world, act)
    unit.on, unit.tested, unit.moved, duty.cut_out = True, False, duty.moving, False
    if duty.suffers(OnboardFault, DisplayFault):
        world.sign_on(duty, Sign.ICI_FAULT)


@effect(ici.AcknowledgeSelfTest)
def acknowledge(world: World, act: AboutOne) -> None:
    duty, unit = _of(world, act)
    unit.tested = True
    world.soon(Task.DRIVE, duty)


@effect(ici.SwitchOffIci)
def switch_off(world: World, act: AboutOne) -> None:
    duty, unit = _of(world, act)
    unit.on = unit.tested = unit.alarm = False
    if not duty.shunted:
        duty.restraints.add(Restraint.NO_RUN)
    driving.drive(world, duty)


def cut_out(world: World, duty: Duty, unit: Unit) -> None:
    """ORS Def.438. A sound unit that is cut out needs a technician all the same."""
    if not duty.suffers(OnboardFault, DisplayFault):
        duty.ailments.append(Ailment(OnboardFault(train=duty.train.number), None))
    duty.cut_out = unit.crippled = True
    unit.on = unit.tested = unit.alarm = False
    world.desk.failed.discard(duty.train.number)
    if not duty.moving:
        duty.restraints.discard(Restraint.FAULT)
        dispatch.give_up_routes(world, duty)
        set_mode(world, duty, Mode.SIGHT)


@effect(ici.ApproveIci)
def approve(world: World, act: AboutOne) -> None:
    duty, unit = _of(world, act)
    ailments.cease(world, duty, [a for a in duty.ailments if isinstance(a.fault, OnboardFault | DisplayFault)])
    if duty.cut_out:
        duty.cut_out = duty.may_cut_out = unit.crippled = False
        duty.restraints.add(Restraint.NO_RUN)
        world.sign_on(duty, Sign.ICI_TAKEN_OVER)


@effect(ici.SetBrakes)
def set_brakes(world: World, act: ici.SetBrakes) -> None:
    """A sheet holds for one setting (ORS PS.2261), so the run that rested on it is over."""
    duty, unit = _of(world, act)
    duty.vehicles = tuple(_set_to(wagon, act.setting) for wagon in duty.vehicles)
    if unit.sheet_speed and not duty.shunted:
        duty.restraints.add(Restraint.NO_RUN)
        world.sign_on(duty, Sign.ICI_TAKEN_OVER)
    unit.sheet_speed = None


def _set_to(wagon: Wagon, setting: BrakePosition) -> Wagon:
    has_r = wagon.has_r or wagon.brake == "r"
    if wagon.brake == "off":
        return wagon
    return wagon._replace(brake="p" if setting == "r" and not has_r else setting, has_r=has_r)


@completes(ici.IssueBrakeSheet)
def with_the_percentage(world: World, act: ici.IssueBrakeSheet) -> Act:
    vehicles = world.duty_by_number[act.train].vehicles
    known = act.brake_percent is not None or not vehicles
    return act if known else replace(act, brake_percent=min(1000, int(adhesion.brake_percent(vehicles))))


@effect(ici.AcceptBrakeSheet)
def accept_sheet(world: World, act: AboutOne) -> None:
    sheet = world.desk.latest(ici.IssueBrakeSheet, terms.train(act.train))
    _of(world, act)[1].sheet_speed = sheet.speed * KMH if sheet else None


@completes(ici.RequestRun)
def with_the_load(world: World, act: ici.RequestRun) -> Act:
    duty = world.duty_by_number[act.train]
    stock = duty.train.stock
    goods = act.goods if act.goods is not None or not stock.goods else True
    exceptional = act.exceptional if act.exceptional is not None or not stock.permit else True
    return replace(act, to=act.to or _destination(duty), goods=goods, exceptional=exceptional)


@completes(ici.GrantRun)
def with_the_destination(world: World, act: ici.GrantRun) -> Act:
    return replace(act, to=act.to or _destination(world.duty_by_number[act.train]))


@completes(ici.AnnounceTransport)
def with_the_permit(world: World, act: ici.AnnounceTransport) -> Act:
    duty = world.duty_by_number[act.train]
    permit = duty.train.stock.permit
    return replace(act, to=act.to or _destination(duty), transport=act.transport or (permit and permit.number) or None)


def _destination(duty: Duty) -> str | None:
    calls = duty.result.trip.calls
    return calls[-1].station.id if calls else None


@effect(ici.AttachId)
def attach_id(world: World, act: AboutOne) -> None:
    world.desk.named.add(act.train)


@effect(ici.StartRun)
def start_run(world: World, act: AboutOne) -> None:
    duty, _ = _of(world, act)
    duty.restraints.discard(Restraint.NO_RUN)
    world.soon(Task.DRIVE, duty)


@effect(ici.TellNoOverlap)
def tell_no_overlap(world: World, act: AboutOne) -> None:
    duty, _ = _of(world, act)
    duty.journey.may_lack_overlap = True
    world.changed(duty.train)
    if duty.refusal:
        world.soon(Task.ASK, duty)


@effect(ici.TellDelay)
def tell_delay(world: World, act: ici.TellDelay) -> None:
    """The driver calls again if it proves longer."""
    world.desk.positions.pop(act.train, None)
    world.agenda.set(Task.PATIENCE, world.duty_by_number[act.train], world.agenda.now + 60 * act.minutes)


@completes(ici.ReportRunEnded, shunting.ReportShuntEnded)
def with_whether_it_stays(world: World, act: ici.ReportRunEnded | shunting.ReportShuntEnded) -> Act:
    return act if act.parked is not None else replace(act, parked=world.duty_by_number[act.train].parks)


@effect(ici.ReportRunEnded)
def end_run(world: World, act: AboutOne) -> None:
    duty = world.duty_by_number[act.train]
    if duty.has_no_more_calls:
        duty.restraints.discard(Restraint.NO_RUN)


@effect(ici.SecureStock)
def secure(world: World, act: AboutOne) -> None:
    duty = world.duty_by_number[act.train]
    dispatch.give_up_routes(world, duty)
    if not duty.has_no_more_calls:
        duty.restraints.add(Restraint.NOT_READY)


@effect(ici.ProtectParked)
def protect(world: World, act: AboutOne) -> None:
    world.desk.named.add(act.train)
    world.interlocking.block(Block("parked", act.train), tuple(world.duty_by_number[act.train].train.way.occupied))


@effect(ici.RelieveDriver)
def relieve(world: World, act: ici.RelieveDriver) -> None:
    """A train that is being shunted has no run to agree afresh (ORS PS.2244).

    Under signals, what was told by word of mouth goes with the old driver, unless it is handed over.
    """
    duty = world.duty_by_number[act.train]
    if duty.footplate:
        duty.footplate.notes, duty.train.told = duty.train.told, {}
    elif not duty.shunted:
        duty.restraints.add(Restraint.NO_RUN)
    duty.journey.may_lack_overlap = False
    driving.drive(world, duty)


@effect(ici.AcknowledgeAlarm)
def silence(world: World, act: AboutOne) -> None:
    duty, unit = _of(world, act)
    unit.alarm, unit.adrift, unit.overshoot = False, duty.next_call is not None, 0
    ailments.cease(world, duty, [ailment for ailment in duty.ailments if isinstance(ailment.fault, FalseAlarm)])
    dispatch.give_up_routes(world, duty)
    set_mode(world, duty, Mode.SIGHT)


@effect(ici.RequestIciCutOut)
def note_failed(world: World, act: AboutOne) -> None:
    world.desk.failed.add(act.train)
