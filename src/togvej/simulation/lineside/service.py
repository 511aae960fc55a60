"""A train under signals, from its start-up to its withdrawal."""

from togvej.layout.lineside import PLATFORM_TO_EXIT, is_an_exit
from togvej.operations import terms
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.main_line import MainLine
from togvej.operations.terms import CENTRE, Cap, Lack, Restraint, Sign
from togvej.operations.works import SpeedRestriction
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.lineside import roads
from togvej.simulation.world import World

POWER_PATIENCE = 45.0
"""TSF 15.5.9: seconds without power after which a driver must act."""


def start_up(world: World, duty: Duty) -> None:
    """A driver who sets out takes the corrections that there are with the day's bulletin."""
    footplate = duty.footplate
    assert footplate is not None
    footplate.corrections = {one.id for one in world.desk.all(SpeedRestriction) if one.corrected}
    if main_line := world.rules.book.main_line:
        _join_the_main_line(world, duty, footplate, main_line)
    else:
        duty.shunted |= duty.train.stock.work_vehicle
    duty.train.mode = duty.mode_on_sight if duty.shunted else duty.mode_by_signals(world.agenda.now)
    if duty.working.unprepared:
        footplate.until_balise = Cap.START_UP


def _join_the_main_line(world: World, duty: Duty, footplate: Footplate, main_line: MainLine) -> None:
    train = duty.train
    footplate.under_etcs = train.head(world.agenda.now).track.signalling == "etcs"
    duty.cut_out, duty.vehicles = Lack.ATC in train.stock.lacks, train.stock.vehicles
    if possession := world.desk.works.get(duty.works_in or ""):
        duty.journey.bound_for, footplate.look_at = frozenset(possession.sections), possession.ground
    begin_trip(world, duty, footplate, main_line)


def begin_trip(world: World, duty: Duty, footplate: Footplate, main_line: MainLine) -> None:
    footplate.cautions = {}
    main_line.brief(world.scenario.layout, duty.working, footplate)
    world.sign_on(duty, Sign.TRAIN_ANNOUNCED)


def turn(world: World, duty: Duty, footplate: Footplate) -> None:
    """All that was reckoned by the odometer lies the other way now."""
    roads.leave_all(world, duty, footplate)
    footplate.passed, footplate.zones, footplate.halt, footplate.missed = (
        duty.train.front(world.agenda.now),
        [],
        None,
        None,
    )
    if footplate.towed:
        footplate.towed = Cap.PULLED if footplate.towed is Cap.PUSHED else Cap.PUSHED


def can_end_here(duty: Duty) -> bool:
    """At a station or a street stop, as against a halt on the open line."""
    if not duty.at_platform:
        return False
    track, offset, up = duty.train.way.spot(duty.train.profile.end)
    exits = (signal for signal in track.markers[up] if is_an_exit(signal))
    at_an_exit = any(abs(signal.spot.offset - offset) <= PLATFORM_TO_EXIT for signal in exits)
    return track.signalling == "sight" or at_an_exit


def hold_if_due(world: World, duty: Duty, footplate: Footplate) -> None:
    if footplate.ends_at_next_station and (can_end_here(duty) or (duty.at_platform and duty.has_no_more_calls)):
        duty.restraints.add(
            Restraint.FAILED if footplate.ends_at_next_station == "withdrawn" else Restraint.TOLD_TO_STOP
        )
        world.desk.halted[duty.train.number] = (
            CENTRE if footplate.ends_at_next_station == "held" else terms.train(duty.train.number)
        )
        world.soon(Task.DRIVE, duty)


def notice_power_loss(world: World, duty: Duty) -> None:
    if duty.on_layout and duty.powerless and duty.train.pantographs_up:
        world.sign_on(duty, Sign.POWER_LOST)
