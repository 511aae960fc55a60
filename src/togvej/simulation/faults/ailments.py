"""Faults on a train: their symptoms, what a driver finds, and their repair."""

from math import inf

from togvej.operations import sites, terms
from togvej.operations.knowledge.cab import Sight
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.terms import Cap, Danger, Finding, Restraint, RoadReport, Sign
from togvej.simulation import dispatch, driving, indications
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Ailment, Duty, Unit
from togvej.simulation.faults import defects
from togvej.simulation.faults.kinds.track import OverheadFault, TrackDefect
from togvej.simulation.faults.kinds.trains import (
    BrakeFault,
    DeadManFault,
    Derailment,
    DisplayFault,
    Examinable,
    FalseAlarm,
    Fire,
    HornFault,
    Impact,
    NoBulletin,
    OnboardFault,
    PantographFault,
    PassengerAlarm,
    RadioFault,
    RoadUser,
    ToneFault,
    TractionFault,
    TrainFault,
)
from togvej.simulation.hazards import Presence
from togvej.simulation.permission import set_mode
from togvej.simulation.staff import lookout
from togvej.simulation.world import World
from togvej.trains.train import Mode
from togvej.units import KMH

FITTER = 600.0
"""Assumed: seconds from when a train is cancelled at a platform until a fitter has mended it."""

ARCING = 90.0
"""Assumed: seconds after which a faulty pantograph, on a train that still runs, brings the wire down."""

_STOPPING = (TractionFault, BrakeFault, PassengerAlarm)
_SEEN_AS = {Impact: Danger.IMPACT, Derailment: Danger.DERAILMENT, Fire: Danger.FIRE}


def arise(world: World, fault: TrainFault) -> None:
    duty = world.duty_by_number[fault.train]
    in_the_panel = duty.working.stock.ici and isinstance(fault, OnboardFault | DisplayFault)
    duty.ailments.append(Ailment(fault, None if in_the_panel else fault.finding))
    show(world, (duty, fault))


def show(world: World, which: tuple[Duty, TrainFault]) -> None:
    """A fault on a train that has yet to come on to the layout shows when it does."""
    duty, fault = which
    if not duty.on_layout:
        return
    train, now = duty.train, world.agenda.now
    if duty.unit and isinstance(fault, OnboardFault | DisplayFault | FalseAlarm):
        _show_in_the_panel(world, duty, duty.unit, fault)
        return
    if duty.footplate:
        _show_under_signals(world, duty, duty.footplate, fault)
    if isinstance(fault, ToneFault) and duty.briefing == "radio" and train.number in world.desk.movements:
        world.sign_on(duty, Sign.TONE_LOST)
    if isinstance(fault, _STOPPING) or (isinstance(fault, OnboardFault) and fault.locks_brake):
        duty.restraints.add(Restraint.FAULT)
    if isinstance(fault, Impact) and fault.person:
        duty.sights.append(Sight(Danger.PERSON_STRUCK))
    elif isinstance(fault, Impact) and fault.harmless:
        duty.restraints.add(Restraint.FAULT)
    elif danger := _SEEN_AS.get(type(fault)):
        duty.sights.append(Sight(danger))
    update(world, duty)
    if isinstance(fault, OnboardFault):
        driving.emergency_stop(world, duty)
    if isinstance(fault, Derailment):
        duty.restraints.add(Restraint.DANGER)
        driving.drive(world, duty)
        resting = train.resting_body()
        defects.put(world, Presence("wreckage", sites.alongside(resting, world.scenario.layout), duty))
    if isinstance(fault, Impact) and fault.damages_track:
        defects.arise(world, TrackDefect(at=lookout.position_of(train.head(now))))
    if sign := Sign.RADIO_DEAD if isinstance(fault, RadioFault) and fault.noticed else fault.sign:
        world.sign_on(duty, Sign.ICI_TRAIN_FAULT if duty.unit and isinstance(fault, _STOPPING) else sign)


def _show_under_signals(world: World, duty: Duty, footplate: Footplate, fault: TrainFault) -> None:
    if isinstance(fault, DeadManFault | OnboardFault):
        duty.restraints.add(Restraint.FAULT)
    elif isinstance(fault, NoBulletin):
        footplate.has_bulletin, footplate.corrections = False, set()
    elif isinstance(fault, PantographFault):
        world.agenda.set(Task.TEAR, duty, world.agenda.now + ARCING)
    elif isinstance(fault, RoadUser):
        duty.ailments = [ailment for ailment in duty.ailments if ailment.fault is not fault]
        footplate.news.append((fault.road, RoadReport.ROAD_USER))
        world.sign_on(duty, Sign.ROAD_PASSED)


def tear_the_wire(world: World, duty: Duty) -> None:
    if duty.on_layout and duty.suffers(PantographFault) and duty.train.pantographs_up and duty.moving:
        defects.arise(
            world, OverheadFault(at=lookout.position_of(duty.train.body(world.agenda.now)[0].first), torn=True)
        )


def _show_in_the_panel(world: World, duty: Duty, unit: Unit, fault: TrainFault) -> None:
    if isinstance(fault, FalseAlarm):
        indications.sound_alarm(world, duty, unit)
    else:
        world.sign_on(duty, Sign.ICI_FAULT)
        world.soon(Task.DRIVE, duty)


def cease(world: World, duty: Duty, ailments: list[Ailment]) -> None:
    for ailment in ailments:
        duty.ailments.remove(ailment)
        world.log("repaired", ailment.fault.name)
        if isinstance(ailment.fault, Derailment):
            defects.take_away(world, [presence for presence in world.monitor.presences if presence.site is duty])
    if not any(_keeps_it_at_rest(duty, ailment) for ailment in duty.ailments):
        duty.restraints.discard(Restraint.FAULT)
    if world.rules.book.main_line and not duty.suffers(RadioFault):
        duty.on_phone = False
    if not duty.suffers(HornFault):
        duty.caps.discard(Cap.NO_HORN)
    update(world, duty)


def _keeps_it_at_rest(duty: Duty, ailment: Ailment) -> bool:
    """Not one that it has been found able to run with. Under signals, a driver needs no display."""
    kinds = (*_STOPPING, OnboardFault, Impact, DeadManFault, *(() if duty.footplate else (DisplayFault,)))
    is_borne = ailment.outcome is Finding.LIMITED or (ailment.outcome is Finding.CUT_OUT and duty.cut_out)
    return isinstance(ailment.fault, kinds) and not (ailment.examined and is_borne)


def mend(world: World, duty: Duty) -> None:
    if not duty.wrecked:
        cease(world, duty, [ailment for ailment in duty.ailments if not isinstance(ailment.fault, Derailment)])


def examine(world: World, duty: Duty) -> None:
    for ailment in duty.ailments:
        ailment.examined = True
    # The driver goes on only after telling the signaller.
    held = duty.restraints & {Restraint.FAULT}
    cease(world, duty, [ailment for ailment in duty.ailments if ailment.outcome is Finding.CURED])
    duty.restraints |= held


def finding(duty: Duty) -> Finding | None:
    open_ones = [ailment for ailment in duty.ailments if ailment.outcome]
    if not all(ailment.examined for ailment in open_ones):
        return None
    outcomes = [ailment.outcome for ailment in open_ones if ailment.outcome]
    return max(outcomes, key=list(Finding).index, default=Finding.CURED)


def lets_it_run(duty: Duty, found: Finding | None) -> bool:
    """Under signals, a train whose ATP has been cut out is as good as it will get."""
    is_borne = found is Finding.CUT_OUT and duty.cut_out and duty.footplate is not None
    return is_borne or found in (Finding.CURED, Finding.LIMITED)


def update(world: World, duty: Duty) -> None:
    """Bring the train in line with its faults."""
    if not duty.on_layout:
        return
    train = duty.train
    eased = [a.fault for a in duty.ailments if a.examined and a.outcome is Finding.LIMITED]
    duty.own_limit = min((fault.speed * KMH for fault in eased if isinstance(fault, Examinable)), default=inf)
    duty.immobile = any(
        a.outcome is Finding.IMMOBILE or (isinstance(a.fault, TractionFault | PassengerAlarm) and not a.examined)
        for a in duty.ailments
        if a.examined or not isinstance(a.fault, Impact)
    )
    unit_failed = any(isinstance(a.fault, OnboardFault) and a.fault not in eased for a in duty.ailments)
    if duty.unit:
        if duty.unit.crippled and not duty.ailments:
            duty.unit.crippled, duty.unit.adrift = False, duty.stay_order
    elif duty.footplate:
        duty.footplate.has_bulletin = not duty.suffers(NoBulletin)
    elif train.reports != (not unit_failed) and not duty.wrecked:
        train.reports = duty.may_release_brake = not unit_failed
        duty.cut_out = duty.may_cut_out = False
        if train.reports:
            _count_in(world, duty)
            if train.mode is Mode.RM and not (duty.order or duty.shunted or duty.moving):
                # It overran its last order. With none left to hand it back to supervision, it starts afresh.
                dispatch.give_up_routes(world, duty)
                set_mode(world, duty, Mode.SM)
        world.changed(train)
    world.soon(Task.DRIVE, duty)


def _count_in(world: World, duty: Duty) -> None:
    """A train that reports again shows on the screen, whatever the axle counters have been made to forget."""
    train = duty.train
    world.desk.positions.pop(train.number, None)
    if train in world.miscounted:
        world.miscounted.remove(train)
        for section in train.way.occupied:
            if train not in world.interlocking.occupants[section]:
                world.interlocking.occupy(section, train)
        defects.withdraw_from(world, tuple(train.way.occupied))


def put_out_fire(world: World, site: terms.Subject) -> None:
    if site.kind == "train":
        duty = world.duty_by_number[site.id]
        cease(world, duty, [ailment for ailment in duty.ailments if isinstance(ailment.fault, Fire)])
