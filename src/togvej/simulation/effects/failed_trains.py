"""Dealing with a fault on a train."""

from msgspec.structs import replace

from togvej.operations import terms
from togvej.operations.acts import driver, others, signaller, trams
from togvej.operations.acts.base import TrainAct, TrainMessage
from togvej.operations.terms import ON_A_TRAIN, Danger, Finding, Restraint
from togvej.operations.ways import comes_from_behind
from togvej.reasons import Reason, Why, reason
from togvej.signalling.plans import Stance
from togvej.simulation import dispatch, driving
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.effects import work_trains
from togvej.simulation.effects.registry import completes, effect, rejects
from togvej.simulation.faults import ailments
from togvej.simulation.faults.kinds.trains import OnboardFault
from togvej.simulation.world import World

PATIENCE = 900.0
"""Assumed: seconds for which passengers who are told nothing stay in a light rail vehicle that has stopped."""


@effect(driver.ReportFault)
def note_failed(world: World, act: TrainMessage) -> None:
    world.desk.failed.add(act.train)
    if (duty := world.duty_by_number[act.train]).footplate:
        duty.footplate.passengers_held = False
        world.agenda.set(Task.RESTLESS, duty, world.agenda.now + PATIENCE)


@completes(signaller.MarkFailed)
def with_the_expected_time(world: World, mark: signaller.MarkFailed) -> signaller.MarkFailed:
    report = world.desk.latest(driver.ReportFault, terms.train(mark.train))
    return replace(mark, minutes=mark.minutes or (report.minutes if report else None))


@completes(signaller.WarnDriver)
def with_what_is_coming(world: World, warning: signaller.WarnDriver) -> signaller.WarnDriver:
    assistant = next((train for train, failed in world.desk.assistants.items() if failed == warning.train), None)
    if warning.of or assistant is None:
        return replace(warning, of=warning.of or "train")
    from_behind = comes_from_behind(world.seen(), assistant, warning.train)
    return replace(warning, of="assistant_from_behind" if from_behind else "assistant_from_ahead")


@effect(signaller.MarkFailed)
def mark(world: World, act: TrainAct) -> None:
    """With the mark goes a stop order (ORS Def.160), which a train that is moving takes as an emergency brake."""
    duty = world.duty_by_number[act.train]
    duty.marked = True
    if duty.moving and duty.train.reports:
        driving.emergency_stop(world, duty)
    world.soon(Task.DRIVE, duty)


@rejects(signaller.UnmarkFailed)
def it_is_not_marked(world: World, act: TrainAct) -> Reason | None:
    return None if world.duty_by_number[act.train].marked else reason(Why.NOT_MARKED, train=act.train)


@effect(signaller.UnmarkFailed)
def unmark(world: World, act: TrainAct) -> None:
    duty = world.duty_by_number[act.train]
    duty.marked = False
    world.soon(Task.DRIVE, duty)


@rejects(
    signaller.ConfirmStopped,
    driver.ExamineTrain,
    driver.PrepareTrain,
    driver.CutOut,
    driver.Evacuate,
    others.RequestTest,
)
def it_is_moving(world: World, act: TrainAct) -> Reason | None:
    return reason(Why.NOT_STANDING, train=act.train) if world.duty_by_number[act.train].moving else None


@effect(driver.ExamineTrain)
def examine(world: World, act: TrainAct) -> None:
    ailments.examine(world, world.duty_by_number[act.train])


@completes(driver.ReportFinding)
def with_the_finding(world: World, report: driver.ReportFinding) -> driver.ReportFinding:
    return replace(report, finding=report.finding or ailments.finding(world.duty_by_number[report.train]))


@rejects(driver.ReportFinding)
def nothing_is_known(_: World, report: driver.ReportFinding) -> Reason | None:
    return None if report.finding else reason(Why.NOT_EXAMINED, train=report.train)


@effect(driver.ReportFinding)
def act_on_finding(world: World, report: driver.ReportFinding) -> None:
    duty = world.duty_by_number[report.train]
    world.desk.settle(terms.train(report.train), Danger.IMPACT)
    if duty.footplate and report.finding in (Finding.DEFECTIVE, Finding.IMMOBILE):
        hold_as_failed(world, duty)
    if duty.unit and report.finding is not Finding.IMMOBILE:
        duty.unit.adrift = duty.stay_order and report.finding is not Finding.DEFECTIVE
        duty.unit.crippled |= report.finding is Finding.DEFECTIVE
    if ailments.lets_it_run(duty, report.finding) or (duty.unit and report.finding is Finding.DEFECTIVE):
        world.desk.failed.discard(report.train)
        duty.restraints -= {Restraint.FAULT, Restraint.DEFECTIVE}
        _dismiss_assistants(world, report.train)
        world.soon(Task.DRIVE, duty)
    elif report.finding is Finding.DEFECTIVE:
        duty.restraints.add(Restraint.DEFECTIVE)
    elif report.finding is Finding.CUT_OUT and duty.cut_out:
        duty.restraints.discard(Restraint.FAULT)
        world.soon(Task.DRIVE, duty)


def hold_as_failed(world: World, duty: Duty) -> None:
    number = duty.train.number
    duty.restraints.add(Restraint.FAILED)
    world.desk.halted[number] = terms.train(number)
    world.soon(Task.DRIVE, duty)


@completes(driver.ReportSignalFault)
def with_the_part(world: World, report: driver.ReportSignalFault) -> driver.ReportSignalFault:
    names = (ailment.fault.name for ailment in reversed(world.duty_by_number[report.train].ailments))
    latest = next((name for name in names if name in ("horn", "lights", "bell", "headlight")), "lights")
    return replace(report, part=report.part or latest)


@effect(signaller.PermitCutOut)
def permit_cut_out(world: World, act: TrainMessage) -> None:
    world.duty_by_number[act.train].may_cut_out = True


@effect(driver.CutOut)
def cut_out(world: World, act: TrainAct) -> None:
    """ORS Def.101. A sound unit that is cut out is as good as failed, until a fitter has been."""
    duty = world.duty_by_number[act.train]
    if duty.unit:
        work_trains.cut_out(world, duty, duty.unit)
        return
    if duty.footplate:
        duty.cut_out = True
        if world.rules.book.main_line:
            # Its driver goes on only after reporting it.
            duty.restraints.add(Restraint.FAULT)
        else:
            duty.restraints.discard(Restraint.FAULT)
        world.desk.failed.discard(act.train)
        world.soon(Task.DRIVE, duty)
        return
    if duty.train.reports:
        ailments.arise(world, OnboardFault(train=act.train))
    duty.cut_out = True
    if ailments.finding(duty) in (None, Finding.CUT_OUT):
        duty.restraints.discard(Restraint.FAULT)
    driving.brake_the_neighbours(world, duty)
    world.soon(Task.DRIVE, duty)


@rejects(signaller.CancelTrain)
def it_cannot_be_emptied(world: World, act: TrainMessage) -> Reason | None:
    return None if world.duty_by_number[act.train].at_platform else reason(Why.NOT_AT_PLATFORM, train=act.train)


@effect(signaller.CancelTrain)
def cancel(world: World, act: TrainMessage) -> None:
    duty = world.duty_by_number[act.train]
    duty.result.cancelled |= duty.next_call is not None
    world.agenda.set(Task.MEND, duty, world.agenda.now + ailments.FITTER)


@effect(others.AssignAssistance, trams.SendAssistance)
def assign(world: World, act: others.AssignAssistance | trams.SendAssistance) -> None:
    """From now on the assisting train gets no automatic routes. It takes the place of any that was chosen before."""
    if act.assistant != act.train:
        _dismiss_assistants(world, act.train)
        world.desk.assistants[act.assistant] = act.train
        assistant = world.duty_by_number[act.assistant]
        assistant.needs_signaller = True
        dispatch.give_up_routes(world, assistant)
        world.soon(Task.DRIVE, assistant)


def _dismiss_assistants(world: World, failed: str) -> None:
    for number in [train for train, assisted in world.desk.assistants.items() if assisted == failed]:
        del world.desk.assistants[number]
        duty = world.duty_by_number[number]
        duty.needs_signaller = False
        if duty.on_layout and duty.next_call and not (duty.moving or duty.journey.stand.steps):
            # It has been sent away from its own calls, and must change ends.
            dispatch.rejoin_plan(world, duty, Stance.HALTED)
        world.soon(Task.DRIVE, duty)


@effect(others.ClearTrain, trams.ReleaseStock)
def clear_train(world: World, act: TrainMessage) -> None:
    world.desk.settle(terms.train(act.train), *ON_A_TRAIN)
