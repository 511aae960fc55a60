"""A main-line train's equipment at a change of system, its defects, and its leave to start."""

from msgspec.structs import replace

from togvej.layout.graph import TUNNEL
from togvej.operations import approach, sites, terms
from togvej.operations.acts import link
from togvej.operations.acts.base import TrainAct, TrainMessage
from togvej.operations.terms import Cap, Lack, Restraint, Sign
from togvej.operations.works import Possession, SpeedRestriction
from togvej.reasons import Reason, Why, reason
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.effects.registry import completes, effect, footplate_of, rejects, site_of
from togvej.simulation.faults import defects
from togvej.simulation.faults.kinds.track import AxleCounterFault
from togvej.simulation.world import World

AboutOne = TrainAct | TrainMessage


def _of(world: World, act: AboutOne) -> Duty:
    return world.duty_by_number[act.train]


@rejects(link.ChangeLevel)
def it_is_not_at_rest_by_the_boundary(world: World, act: AboutOne) -> Reason | None:
    if _of(world, act).moving:
        return reason(Why.NOT_STANDING, train=act.train)
    ahead = approach.entries_ahead(world.seen(), act.train)[:1]
    return None if ahead and ahead[0].signal.unlinked else reason(Why.NO_CHANGE_HERE, train=act.train)


@effect(link.ChangeLevel)
def change_level(world: World, act: AboutOne) -> None:
    """Under ETCS it gets no authority until its driver asks for one."""
    footplate, signal = footplate_of(world, act), approach.entries_ahead(world.seen(), act.train)[0].signal
    footplate.under_etcs, footplate.halt = not footplate.under_etcs, None
    (footplate.waits_at.add if footplate.under_etcs else footplate.waits_at.discard)(signal)
    world.log("level", act.train, "2" if footplate.under_etcs else "ATC")
    world.soon(Task.DRIVE, _of(world, act))


@effect(link.PressStart)
def press_start(world: World, act: AboutOne) -> None:
    footplate_of(world, act).waits_at.clear()
    world.soon(Task.DRIVE, _of(world, act))


@effect(link.ChangeCurrent)
def change_current(world: World, act: AboutOne) -> None:
    footplate_of(world, act).breaker_closed = False


@rejects(link.ChangeRadio)
def it_is_not_registered_there(world: World, act: AboutOne) -> Reason | None:
    """Registering at home first leaves the other country's number in use, and then that one is taken off."""
    registered = world.desk.latest(link.RegisterRadio, terms.train(act.train))
    lacks = _of(world, act).train.stock.radio == "gsm_r_manual" and (registered is None or registered.home_first)
    return reason(Why.OUT_OF_ORDER, act=link.RegisterRadio.name) if lacks else None


@effect(link.ChangeRadio)
def change_radio(world: World, act: AboutOne) -> None:
    footplate_of(world, act).off_the_net = False


@effect(link.ReportDefect)
def note_defect(world: World, report: link.ReportDefect) -> None:
    duty = _of(world, report)
    world.desk.border.lacks.setdefault(report.train, {}).setdefault(report.lack, set()).add(report.to_role)
    if report.lack is Lack.ATC and duty.cut_out:
        duty.restraints.discard(Restraint.FAULT)
        world.soon(Task.DRIVE, duty)


@effect(link.OrderExamination)
def stop_to_examine(world: World, act: AboutOne) -> None:
    duty = _of(world, act)
    duty.restraints.add(Restraint.FAULT)
    world.sign_on(duty, Sign.TRAIN_FAULT)
    world.soon(Task.DRIVE, duty)


@completes(link.PermitStart)
def with_the_driver_and_the_track(world: World, act: link.PermitStart) -> link.PermitStart:
    call = world.desk.latest(link.AnnounceWorkVehicle, terms.train(act.train))
    ahead = (
        one
        for one in approach.entries_ahead(world.seen(), act.train)
        if one.signal in footplate_of(world, act).waits_at
    )
    number = next((entry.signal.spot.track.number for entry in ahead), None)
    return replace(act, person=act.person or (call and call.person), track=act.track or number)


@effect(link.PermitStart)
def permit_start(world: World, act: AboutOne) -> None:
    """One that comes out of a possession goes on as a shunting movement, and so on sight."""
    duty, footplate = _of(world, act), footplate_of(world, act)
    waited_for = (one for one in approach.entries_ahead(world.seen(), act.train) if one.signal in footplate.waits_at)
    if entry := next(waited_for, None):
        footplate.waits_at = {signal for signal in footplate.waits_at if signal.spot.up != entry.signal.spot.up}
        beyond = entry.route.path[-1].track.zone
        if beyond and entry.signal.spot.track.zone == TUNNEL:
            footplate.cautions[beyond] = Cap.ON_SIGHT
    world.soon(Task.DRIVE, duty)


@rejects(link.SendCorrection)
def it_cannot_be_sent(world: World, act: link.SendCorrection) -> Reason | None:
    if not world.desk.work(SpeedRestriction, act.work).corrected:
        return reason(Why.NOT_LISTED, work=act.work)
    unreachable = Lack.WRITTEN_ORDERS in _of(world, act).train.stock.lacks
    return reason(Why.TRAIN_LACKS, train=act.train, lack=Lack.WRITTEN_ORDERS) if unreachable else None


@effect(link.SendCorrection)
def send_correction(world: World, act: link.SendCorrection) -> None:
    footplate_of(world, act).corrections.add(act.work)
    world.soon(Task.DRIVE, _of(world, act))


@effect(link.DeclineCheck)
def decline_check(world: World, act: link.DeclineCheck) -> None:
    footplate_of(world, act).checking.pop(act.work, None)


@rejects(link.PressCover)
def there_is_no_button(world: World, act: link.PressCover) -> Reason | None:
    in_the_tunnel = world.desk.works[act.work].meets(world.scenario.layout.zone(TUNNEL))
    return None if in_the_tunnel else reason(Why.NOT_IN_THE_TUNNEL, site=act.work)


@effect(link.PressCover)
def press_cover(world: World, act: link.PressCover) -> None:
    covered = world.desk.border.covered
    (covered.discard if act.remove else covered.add)(act.work)
    for section in world.desk.work(Possession, act.work).sections:
        defects.update_counter(world, section)


@rejects(link.PrepareReset)
def there_is_no_panel(world: World, act: link.PrepareReset) -> Reason | None:
    site = site_of(world, act)
    in_the_tunnel = any(track.zone == TUNNEL for track in world.seen().tracks_of(site))
    return None if in_the_tunnel else reason(Why.NOT_IN_THE_TUNNEL, site=site.id)


@effect(link.PrepareReset)
def prepare_reset(world: World, act: link.PrepareReset) -> None:
    number = next(track.number for track in world.seen().tracks_of(site_of(world, act)) if track.zone == TUNNEL)
    sections = sites.sections_under(world.scenario.layout.zone(TUNNEL, number))
    held = (one for one in world.desk.border.hindrances if (one.zone, one.track) == (TUNNEL, number))
    if any(one.purpose.kind == "place" for one in held):
        # TF 5.2.2.2. With the block held, every counter of the track is reset, and shows occupied until it is swept.
        for section in sections:
            if not (section.junctions or section in world.interlocking.disturbed):
                defects.arise(world, AxleCounterFault(section=section.id), noticed=False)
    world.interlocking.resetting.update(world.interlocking.disturbed.intersection(sections))
