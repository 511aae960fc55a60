"""What the maintenance coordinator and technicians do, and the resetting of axle counters."""

from msgspec.structs import replace

from togvej.layout.graph import Section
from togvej.operations import sites
from togvej.operations.acts import others, signaller, signals, teams
from togvej.operations.acts.base import Act
from togvej.operations.terms import IN_THE_INFRASTRUCTURE, Access
from togvej.reasons import Reason, Why, reason
from togvej.simulation.effects import areas, crossings
from togvej.simulation.effects.registry import completes, effect, rejects, site_of
from togvej.simulation.faults import adhesion, defects
from togvej.simulation.faults.kinds.track import AxleCounterFault, Defect, TrackDefect, TrailedPoints
from togvej.simulation.world import World


@effect(signaller.EstablishOccupancy)
def establish_occupancy(world: World, act: Act) -> None:
    section = _section(world, act)
    if not any(section in train.way.occupied for train in (*world.interlocking.occupants[section], *world.miscounted)):
        world.desk.empty.add(section)


@effect(signaller.ResetAxleCounter, signals.ResetOnSite)
def reset_axle_counter(world: World, act: Act) -> None:
    """Under CBTC, a train that reports its position is still seen. Any other is lost to the signalling."""
    section, on_site = _section(world, act), isinstance(act, signals.ResetOnSite)
    if world.traffic.has_signals and not on_site:
        world.interlocking.resetting.update({section} & world.interlocking.disturbed)
        return
    for defect in defects.at_section(world, section):
        if on_site or (isinstance(defect.fault, AxleCounterFault) and not defect.fault.stays):
            defects.cease(world, defect)
    for train in [train for train in world.interlocking.occupants[section] if on_site or not train.reports]:
        world.interlocking.vacate(section, train)
        world.miscounted += [train] * (train not in world.miscounted)
        world.changed(train)


@effect(others.SetBrakingValue)
def set_braking_value(world: World, act: others.SetBrakingValue) -> None:
    area = world.seen().area_now(site_of(world, act))
    for section in area:
        world.braking_values[section] = adhesion.SHARES[act.level]
        if not act.level:
            del world.braking_values[section]
    defects.withdraw_from(world, area)


@effect(others.ConfirmSafe)
def confirm_safe(world: World, act: Act) -> None:
    world.desk.settle(site_of(world, act), *IN_THE_INFRASTRUCTURE)


@completes(others.ReportOnSite)
def with_an_assessment(world: World, report: others.ReportOnSite) -> others.ReportOnSite:
    """Axle counters, signals and crossings are mended from beside the line. All else is on the track."""
    on_track = any(
        not isinstance(defect.fault, (AxleCounterFault, *defects.AT_THE_LINESIDE)) for defect in _work(world, report)
    )
    return report if report.needs_protection is not None else replace(report, needs_protection=on_track)


@effect(others.ReportOnSite)
def note_arrival(world: World, report: others.ReportOnSite) -> None:
    if report.needs_protection:
        areas.raise_concern(world, site_of(world, report), Access.REPAIR)


@effect(others.StartRepair)
def start_repair(world: World, act: Act) -> None:
    site = site_of(world, act)
    report = world.desk.latest(others.ReportOnSite, site)
    if report is None or report.needs_protection:
        areas.let_in(world, site, Access.REPAIR)


@completes(others.ReportRepair)
def with_what_remains(world: World, report: others.ReportRepair) -> others.ReportRepair:
    """Trailed points and a track defect are only made safe at the first visit, and mended at the second."""
    left = [defect.fault for defect in _work(world, report) if not defect.visited]
    speed = min((fault.speed for fault in left if isinstance(fault, TrackDefect)), default=None)
    by_accident = not world.desk.points[site_of(world, report).id].on_purpose
    clamped = by_accident and any(isinstance(fault, TrailedPoints) for fault in left)
    return replace(report, speed=report.speed or speed, clamped=clamped and report.clamped is not False)


@effect(others.ReportRepair)
def end_repair(world: World, report: others.ReportRepair) -> None:
    site = site_of(world, report)
    world.desk.assessed_speeds.pop(site, None)
    if report.speed:
        world.desk.assessed_speeds[site] = report.speed
    for defect in _work(world, report):
        if isinstance(defect.fault, TrailedPoints) and report.clamped:
            junction = world.scenario.layout.junctions[site.id]
            known = world.desk.points[site.id]
            world.interlocking.points[junction].clamped = known.clamped = known.trailed = known.inspected = (
                defect.visited
            ) = True
            known.lie, known.ordered = world.interlocking.lies[junction], None
        elif isinstance(defect.fault, TrackDefect) and report.speed:
            defect.visited = True
        else:
            defects.cease(world, defect)
    areas.let_out(world, site, Access.REPAIR)
    if road := world.scenario.layout.roads.get(report.road or ""):
        crossings.put_in_order(world, road)


@effect(teams.CrankPoints, signals.ThrowByHand)
def crank(world: World, act: teams.CrankPoints | signals.ThrowByHand) -> None:
    """ORS Def.499. Routes over the points lose their authorities, as they would for any loss of detection."""
    junction = world.scenario.layout.junctions[act.points]
    world.interlocking.throw(junction, act.position, world.agenda.now)
    if world.interlocking.points[junction].failed:
        world.desk.points[act.points].lie, world.desk.points[act.points].ordered = act.position, None
    defects.withdraw_from(world, (junction.section,))
    if isinstance(act, signals.ThrowByHand) and (footplate := world.duty_by_number[act.train].footplate):
        footplate.may_throw = None
        footplate.inspected.add(junction)


@rejects(teams.CrankPoints)
def they_are_clamped(world: World, act: teams.CrankPoints) -> Reason | None:
    clamped = world.interlocking.points[world.scenario.layout.junctions[act.points]].clamped
    return reason(Why.POINTS_CLAMPED, points=act.points) if clamped else None


def _section(world: World, act: Act) -> Section:
    site, layout = site_of(world, act), world.scenario.layout
    return (
        sites.section_named(site.id, layout)
        if site.kind == "place"
        else sites.sections_under(sites.ground_of(site, layout))[0]
    )


def _work(world: World, act: Act) -> list[Defect]:
    return defects.at_site(world, site_of(world, act), *defects.FOR_A_TECHNICIAN)
