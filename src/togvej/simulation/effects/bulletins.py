"""Speed restrictions under signals: the bulletin, the signs and the balises."""

from msgspec.structs import replace

from togvej.layout.graph import Restriction
from togvej.operations import approach
from togvej.operations.acts import bulletins
from togvej.operations.acts.base import Act, WorkAct, WorkMessage
from togvej.operations.works import SpeedRestriction, Stage
from togvej.reasons import Reason, Why, reason
from togvej.signalling.lineside import LOWEST_BY_BALISE
from togvej.simulation import worksites
from togvej.simulation.agenda import Task
from togvej.simulation.effects import restrictions
from togvej.simulation.effects.registry import completes, effect, footplate_of, rejects
from togvej.simulation.world import World
from togvej.units import EPSILON

AboutOne = WorkAct | WorkMessage | bulletins.AcknowledgeCorrection | bulletins.AskAtpCheck | bulletins.ReportAtpCheck


def _of(world: World, act: AboutOne) -> SpeedRestriction:
    return world.desk.work(SpeedRestriction, act.work)


@effect(bulletins.IssueCorrection)
def issue(world: World, act: AboutOne) -> None:
    _of(world, act).corrected = True


@rejects(bulletins.AcknowledgeCorrection)
def there_is_none(world: World, act: AboutOne) -> Reason | None:
    return None if _of(world, act).corrected else reason(Why.NOT_LISTED, work=act.work)


@effect(bulletins.AcknowledgeCorrection)
def acknowledge(world: World, act: bulletins.AcknowledgeCorrection) -> None:
    footplate_of(world, act).corrections.add(act.work)
    world.soon(Task.DRIVE, world.duty_by_number[act.train])


@rejects(bulletins.LayRestriction, bulletins.TakeUpRestriction, bulletins.AskAtpCheck)
def it_is_not_open_to_that(world: World, act: AboutOne) -> Reason | None:
    restriction = _of(world, act)
    fits = restriction.stage is not Stage.ENDED if isinstance(act, bulletins.LayRestriction) else restriction.in_force
    return None if fits else reason(Why.WRONG_STAGE, work=act.work)


@effect(bulletins.LayRestriction)
def lay(world: World, act: bulletins.LayRestriction) -> None:
    """Balises that are laid again are coded afresh."""
    restriction = _of(world, act)
    if restriction.signed and (world.rules.book.main_line or restriction.speed >= LOWEST_BY_BALISE - EPSILON):
        restriction.balises, restriction.miscoded = "wrong" if restriction.miscoded else "sound", False
    restriction.checked.clear()
    if not restriction.in_force:
        restrictions.activate(world, act)
        restrictions.begin_work(world, act)


@effect(bulletins.TakeUpRestriction)
def take_up(world: World, act: bulletins.TakeUpRestriction) -> None:
    restriction = _of(world, act)
    worksites.weaken(world, restriction, None)
    restrictions.remove(world, act)


@effect(bulletins.AskAtpCheck)
def ask_for_a_check(world: World, act: bulletins.AskAtpCheck) -> None:
    restriction, duty = _of(world, act), world.duty_by_number[act.train]
    seen = world.seen()
    farther = (span for entry in approach.entries_ahead(seen, act.train) for span in entry.route.path)
    way = (*duty.train.body(seen.now), *seen.path_ahead(act.train), *(farther if world.rules.book.main_line else ()))
    footplate_of(world, act).checking[act.work] = restriction.direction_of(way)
    duty.train.told = {**duty.train.told, act.work: Restriction(restriction.path, restriction.speed)}
    world.soon(Task.DRIVE, duty)


@completes(bulletins.ReportAtpCheck)
def with_what_the_display_showed(world: World, report: bulletins.ReportAtpCheck) -> Act:
    shown = _of(world, report).balises == "sound" and not world.duty_by_number[report.train].cut_out
    return report if report.supervised is not None else replace(report, supervised=shown)


@effect(bulletins.ReportAtpCheck)
def note_the_check(world: World, report: bulletins.ReportAtpCheck) -> None:
    direction = footplate_of(world, report).checking.pop(report.work, None)
    if report.supervised and direction is not None:
        _of(world, report).checked.add(direction)
