"""Blocking track, and letting people on to it."""

from togvej.layout.graph import Path, Span
from togvej.layout.paths import spread
from togvej.operations import sites, terms
from togvej.operations.acts import centre, driver, others, signaller
from togvej.operations.acts.base import Act
from togvej.operations.terms import Access, Concern, Danger, Restraint, Subject
from togvej.reasons import Reason, Why, reason
from togvej.signalling.locks import Block
from togvej.simulation import power
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.effects.registry import effect, rejects, site_of
from togvej.simulation.faults import ailments, defects
from togvej.simulation.faults.kinds.track import PersonOnTrack
from togvej.simulation.hazards import Presence
from togvej.simulation.world import World

SPREAD = 50.0
"""Assumed: how far beyond each end of a train people go, on its own track and those alongside."""


@rejects(signaller.BlockArea)
def there_is_no_such_way(world: World, act: signaller.BlockArea) -> Reason | None:
    if act.train and act.to and not world.seen().way_to(act.train, act.to, reverse=act.reverse, via=act.via):
        return reason(Why.NOT_AHEAD, train=act.train, end=act.to)
    return None


@effect(signaller.BlockArea)
def block(world: World, act: signaller.BlockArea) -> None:
    seen, site = world.seen(), site_of(world, act)
    if act.train and act.to:
        routes = seen.with_section_after(seen.way_to(act.train, act.to, reverse=act.reverse, via=act.via))
        world.interlocking.block(Block("way", act.train), tuple(use.section for route in routes for use in route.uses))
    elif act.train and act.lets_out:
        world.interlocking.block(Block("entry", act.train), tuple(seen.trains[act.train].train.way.occupied))
    else:
        world.desk.areas[site] = area = seen.area(site)
        world.interlocking.block(Block(*site), area)


@rejects(signaller.UnblockArea)
def it_is_not_blocked(world: World, act: signaller.UnblockArea) -> Reason | None:
    blocked = _block(world, act) in world.interlocking.blocks
    return None if blocked else reason(Why.NOT_BLOCKED, site=site_of(world, act).id)


@effect(signaller.UnblockArea)
def unblock(world: World, act: signaller.UnblockArea) -> None:
    world.interlocking.unblock(_block(world, act))


def raise_concern(world: World, site: Subject, concern: Concern) -> None:
    world.desk.raise_concern(site, concern, world.seen().area(site))


def let_in(world: World, site: Subject, access: Access) -> None:
    ground = ground_at(world, site)
    defects.put(world, Presence("people", ground, (site, access)))
    request = world.desk.latest(others.RequestAccess, site) if access is Access.SERVICES else None
    own = defects.faulty_wire(world, site) if access is Access.REPAIR else ()
    if own or (request and request.isolated):
        own = own or ground_at(world, site, beside=False)
        segments = tuple(segment.id for segment in power.segments_over(world, own))
        defects.put(world, Presence("at_the_wire", own, (site, access), segments=segments))


def let_out(world: World, site: Subject, access: Access) -> None:
    defects.take_away(world, [presence for presence in world.monitor.presences if presence.site == (site, access)])
    world.desk.settle(site, access)


@effect(others.RequestProtection, others.RequestAccess)
def note_request(world: World, act: Act) -> None:
    raise_concern(
        world, site_of(world, act), Access.STAFF if isinstance(act, others.RequestProtection) else Access.SERVICES
    )


@effect(signaller.ConfirmProtection)
def send_in_the_services(world: World, act: Act) -> None:
    site = site_of(world, act)
    if Access.SERVICES in world.desk.concerns.get(site, ()):
        let_in(world, site, Access.SERVICES)


@effect(others.EnterTrack)
def enter_track(world: World, act: Act) -> None:
    let_in(world, site_of(world, act), Access.STAFF)


@effect(others.ReleaseProtection, signaller.RefuseProtection)
def leave_track(world: World, act: Act) -> None:
    let_out(world, site_of(world, act), Access.STAFF)


@effect(others.ReleaseAccess)
def services_leave(world: World, act: Act) -> None:
    site = site_of(world, act)
    for defect in defects.at_site(world, site, PersonOnTrack):
        defects.cease(world, defect)
    ailments.put_out_fire(world, site)
    let_out(world, site, Access.SERVICES)
    world.desk.settle(site, Danger.PERSON, Danger.FIRE)


@effect(others.OpenInvestigation, others.CloseInvestigation)
def seal(world: World, act: Act) -> None:
    site, opens = site_of(world, act), isinstance(act, others.OpenInvestigation)
    (world.desk.sealed.add if opens else world.desk.sealed.discard)(site)
    if site.kind == "train":
        duty = world.duty_by_number[site.id]
        (duty.restraints.add if opens else duty.restraints.discard)(Restraint.SEALED)
        world.soon(Task.DRIVE, duty)


@effect(driver.RequestEvacuation)
def note_evacuation(world: World, act: driver.RequestEvacuation) -> None:
    duty = world.duty_by_number[act.train]
    duty.restraints.add(Restraint.EVACUATING)
    world.soon(Task.DRIVE, duty)
    world.desk.failed.add(act.train)
    raise_concern(world, site_of(world, act), Access.EVACUATION)


def passengers_get_out(world: World, duty: Duty) -> None:
    """By themselves, if the train has stood long away from a platform and nobody has told them to stay."""
    waits = duty.on_layout and not (duty.moving or duty.at_platform or duty.result.cancelled) and duty.restraints
    if waits and duty.train.number in world.desk.failed and duty.footplate and not duty.footplate.passengers_held:
        site = terms.train(duty.train.number)
        duty.result.cancelled = True
        world.log("passengers_out", duty.train.number)
        let_in(world, site, Access.EVACUATION)


@effect(centre.PresumeClear)
def presume_clear(world: World, act: Act) -> None:
    """The people are still there, unless they have really gone."""
    world.desk.settle(site_of(world, act), Access.STAFF)


@effect(signaller.PermitEvacuation)
def permit_evacuation(world: World, act: signaller.PermitEvacuation) -> None:
    world.duty_by_number[act.train].may_evacuate = True


@effect(driver.Evacuate)
def evacuate(world: World, act: driver.Evacuate) -> None:
    duty = world.duty_by_number[act.train]
    duty.restraints.add(Restraint.EVACUATING)
    duty.result.cancelled = True
    duty.train.authority = duty.train.profile.end
    world.soon(Task.DRIVE, duty)
    let_in(world, site_of(world, act), Access.EVACUATION)


@effect(driver.ReportEvacuated)
def evacuation_ends(world: World, act: driver.ReportEvacuated) -> None:
    duty = world.duty_by_number[act.train]
    duty.restraints.discard(Restraint.EVACUATING)
    duty.may_evacuate = False
    world.soon(Task.DRIVE, duty)
    if ailments.lets_it_run(duty, ailments.finding(duty)):
        world.desk.failed.discard(act.train)
    let_out(world, site_of(world, act), Access.EVACUATION)


def _block(world: World, act: signaller.UnblockArea) -> Block:
    """Of a train's blocks, the one around it goes before one on the track under it."""
    if act.way and act.train:
        return Block("way", act.train)
    around = Block(*site_of(world, act))
    under = (Block(kind, act.train) for kind in ("entry", "parked") if act.train)
    return next((block for block in (around, *under) if block in world.interlocking.blocks), around)


def ground_at(world: World, site: Subject, *, beside: bool = True) -> Path:
    """Where people go. Without `beside`, just where the trouble is."""
    layout = world.scenario.layout
    if site.kind == "work":
        return world.desk.works[site.id].path
    if site.kind != "train":
        spot = world.desk.spots.get(site) if not beside else None
        if spot:
            return spread((Span(layout.tracks[spot.track], True, spot.metres, spot.metres),), 0.1)
        return sites.ground_of(site, layout)
    train, now = world.duty_by_number[site.id].train, world.agenda.now
    front = train.front(now)
    own = train.way.path(front - train.stock.length - SPREAD, front + SPREAD)
    return (*own, *sites.alongside(train.body(now), layout)) if beside else train.body(now)
