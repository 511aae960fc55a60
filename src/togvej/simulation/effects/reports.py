"""What drivers and staff tell the signaller, and what the signaller finds out."""

from msgspec.structs import replace

from togvej.layout.graph import Spot
from togvej.layout.paths import spread, turned
from togvej.layout.spec import Position
from togvej.operations import centres, sites, terms
from togvej.operations.acts import driver, ici, others, signaller, signals
from togvej.operations.acts.base import Act, TrainMessage
from togvej.operations.knowledge.cab import Sight
from togvej.operations.terms import ON_A_TRAIN, Cap, Danger, HumanError, Restraint, Subject
from togvej.reasons import Reason, Why, reason
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Duty
from togvej.simulation.effects.areas import raise_concern
from togvej.simulation.effects.registry import completes, effect, rejects, site_of
from togvej.simulation.faults import defects
from togvej.simulation.faults.kinds.trains import RadioFault
from togvej.simulation.staff import lookout
from togvej.simulation.staff.cabs import caps_called_for
from togvej.simulation.world import World

WITHIN_REACH = 30.0
"""Assumed: metres from a light rail vehicle within which its driver can inspect points."""

EARSHOT = 3000.0
"""Assumed: trains within this many metres of track, or alongside, hear an emergency call."""

Locating = driver.RequestAssistance | driver.PhoneSignaller | driver.RequestEvacuation


@completes(driver.RequestAssistance, driver.RequestEvacuation)
def with_a_position(world: World, report: Locating) -> Locating:
    return replace(report, at=report.at or lookout.position_of(_front(world, world.duty_by_number[report.train])))


@completes(driver.PhoneSignaller, others.GivePhoneNumber)
def with_a_number(world: World, call: driver.PhoneSignaller | others.GivePhoneNumber) -> Act:
    """An invented one, which no subscriber can have."""
    call = replace(call, mobile=call.mobile or f"{world.duties.index(world.duty_by_number[call.train]) + 1:08}")
    return with_a_position(world, call) if isinstance(call, driver.PhoneSignaller) else call


@completes(driver.RequestAuthority)
def with_a_believed_position(world: World, request: driver.RequestAuthority) -> driver.RequestAuthority:
    """A driver who is lost takes the train to be one marker farther on."""
    duty, layout = world.duty_by_number[request.train], world.scenario.layout
    spot = _front(world, duty)
    if request.at is None and world.errs(HumanError.WRONG_POSITION, duty):
        first = next((route for route in layout.routes_from(spot) if route.end), None)
        second = first and layout.onward_from(first, world.interlocking.lies)
        at_marker = first and first.start
        wrong = first.end if at_marker and first else second and second.end
        spot = wrong.spot if wrong else spot
    return replace(request, at=request.at or lookout.position_of(spot))


@effect(driver.RequestAuthority)
def note_position(world: World, request: driver.RequestAuthority) -> None:
    true, told = _front(world, world.duty_by_number[request.train]), request.at
    if told is None or told == lookout.position_of(true):
        world.desk.positions[request.train] = true
        return
    track = world.scenario.layout.tracks[told.track]
    markers = (marker.spot for facing in track.markers for marker in facing)
    near = next((spot for spot in markers if abs(spot.offset - told.metres) < 0.1), None)
    world.desk.positions[request.train] = (
        near if near and track is not true.track else Spot(track, near.offset if near else told.metres, true.up)
    )


@effect(signaller.EstablishPosition)
def establish_position(world: World, act: signaller.EstablishPosition) -> None:
    world.desk.positions[act.train] = _front(world, world.duty_by_number[act.train])


@completes(driver.ReportBrake, ici.ReportIciAlarm)
def with_the_cause(world: World, report: driver.ReportBrake | ici.ReportIciAlarm) -> Act:
    return report if report.overran is not None else replace(report, overran=world.duty_by_number[report.train].overran)


@effect(driver.ReportBrake, ici.ReportIciAlarm)
def note_overrun(world: World, report: driver.ReportBrake | ici.ReportIciAlarm) -> None:
    world.duty_by_number[report.train].overran = False
    if report.overran:
        raise_concern(world, terms.train(report.train), Danger.OVERRUN)


@completes(driver.ReportObservation, driver.EmergencyCall)
def with_what_was_seen(world: World, report: driver.Sighting) -> driver.Sighting:
    duty = world.duty_by_number[report.train]
    sight = _sight(duty, report)
    what, placed = report.what or (sight and sight.what), report.at or report.points or report.section
    if what in ON_A_TRAIN or (what is Danger.FIRE and not placed):
        return replace(report, what=what, at=None, points=None, section=None)
    if placed or what is None:
        return replace(report, what=what)
    if sight and sight.points:
        return replace(report, what=what, points=sight.points)
    return replace(report, what=what, at=(sight and sight.at) or lookout.position_of(_front(world, duty)))


@rejects(driver.ReportObservation, driver.EmergencyCall)
def there_is_nothing_to_report(_: World, report: driver.Sighting) -> Reason | None:
    said = report.points if report.what is Danger.TRAILED_POINTS else report.what
    return None if said else reason(Why.NOTHING_SEEN, train=report.train)


@effect(driver.ReportObservation, driver.EmergencyCall)
def note_danger(world: World, report: driver.Sighting) -> None:
    duty, site = world.duty_by_number[report.train], site_of(world, report)
    if sight := _sight(duty, report):
        duty.sights.remove(sight)
        if sight.what is not Danger.TRACK_DEFECT:
            duty.sights.append(sight._replace(reported=True))
    if Restraint.DANGER in duty.restraints and report.what is not Danger.TRACK_DEFECT:
        world.desk.halted[report.train] = site
    know_of(world, site, report.what, report.at)
    if isinstance(report, driver.EmergencyCall):
        duty.on_phone = duty.suffers(RadioFault)
        if Cap.EMERGENCY_CALL in world.rules.book.figures:
            world.desk.listeners[site] = [] if duty.on_phone else _within_earshot(world, duty)


@effect(signaller.EndEmergency)
def end_emergency(world: World, act: Act) -> None:
    for number in world.desk.listeners.pop(site_of(world, act), ()):
        duty = world.duty_by_number[number]
        if duty.on_layout and Cap.EMERGENCY_CALL not in caps_called_for(world, duty):
            duty.caps.discard(Cap.EMERGENCY_CALL)
            world.soon(Task.DRIVE, duty)


@completes(others.ReportIncident)
def with_a_place(world: World, report: others.ReportIncident) -> others.ReportIncident:
    """What is on the track stays there when the train that it was seen by moves."""
    if report.train is None or report.what in (*ON_A_TRAIN, Danger.FIRE):
        return report
    return replace(report, train=None, at=lookout.position_of(_front(world, world.duty_by_number[report.train])))


@completes(signaller.CallServices, driver.ReportServicesCalled)
def with_the_goods(world: World, call: signaller.CallServices | driver.ReportServicesCalled) -> Act:
    carried = bool(call.train and world.duty_by_number[call.train].train.stock.goods)
    return replace(call, goods=True) if carried and call.goods is None else call


@effect(others.ReportIncident)
def note_incident(world: World, report: others.ReportIncident) -> None:
    know_of(world, site_of(world, report), report.what, report.at)


@rejects(
    signaller.CheckPoints,
    signaller.OrderClamp,
    driver.ReportPoints,
    driver.FitClamp,
    signals.PermitHandThrow,
    signals.ThrowByHand,
)
def the_driver_cannot_get_there(world: World, act: driver.ReportPoints) -> Reason | None:
    """The train must stand ready to pass the points (ORS PS.406), with no marker between, or else be close by."""
    seen, layout = world.seen(), world.scenario.layout
    body = world.duty_by_number[act.train].train.body(world.agenda.now)
    routes = (route for path in (body, turned(body)) for route in layout.routes_from(path[-1].last))
    sections = {*sites.sections_around(body, layout), *(use.section for route in routes for use in route.uses)}
    if seen.trains[act.train].footplate:
        # Its driver does not walk up the line, but is first sent up to the points.
        sections = set(sites.sections_under(spread(body, WITHIN_REACH)))
    there = seen.stands(act.train) and seen.section(act.points) in sections
    return None if there else reason(Why.NOT_AT_THE_POINTS, train=act.train, points=act.points)


@completes(driver.ReportPoints)
def with_the_lie(world: World, report: driver.ReportPoints) -> driver.ReportPoints:
    lie = world.interlocking.lies[world.scenario.layout.junctions[report.points]]
    return replace(report, position=report.position or lie)


@effect(driver.ReportPoints)
def note_lie(world: World, report: driver.ReportPoints) -> None:
    known = world.desk.points[report.points]
    if world.interlocking.points[world.scenario.layout.junctions[report.points]].trailed and not known.trailed:
        defects.see_trailed(world, world.duty_by_number[report.train], report.points)
    else:
        known.lie = report.position
        if footplate := world.duty_by_number[report.train].footplate:
            footplate.inspected.add(world.scenario.layout.junctions[report.points])


@effect(driver.FitClamp)
def clamp(world: World, act: driver.FitClamp) -> None:
    """A driver who finds that the points have been mended meanwhile leaves them alone."""
    junction = world.scenario.layout.junctions[act.points]
    state = world.interlocking.points[junction]
    state.clamped = world.desk.points[act.points].clamped = state.failed and not act.remove
    world.changed(junction)


@effect(others.PermitTrailing)
def permit_trailing(world: World, act: others.PermitTrailing) -> None:
    world.desk.points[act.points].may_trail = True


@effect(driver.PhoneSignaller, signaller.PhoneDriver)
def go_over_to_the_phone(world: World, act: TrainMessage) -> None:
    world.duty_by_number[act.train].on_phone = True
    world.desk.phones.add(act.train)
    world.desk.unreached.discard(act.train)


@rejects(signaller.PhoneDriver)
def the_number_is_unknown(world: World, act: TrainMessage) -> Reason | None:
    # Under signals, the vehicle's locating system gives the driver's number.
    known = act.train in world.desk.phones or world.duty_by_number[act.train].footplate
    return None if known else reason(Why.NO_NUMBER, train=act.train)


@effect(others.GivePhoneNumber)
def note_number(world: World, act: TrainMessage) -> None:
    world.desk.phones.add(act.train)


def _front(world: World, duty: Duty) -> Spot:
    return duty.train.head(world.agenda.now)


def _sight(duty: Duty, report: driver.Sighting) -> Sight | None:
    """Points that have been trailed come first, since the train may be standing on them."""
    fresh = [sight for sight in duty.sights if not sight.reported and report.what in (None, sight.what)]
    return min(fresh, key=lambda sight: sight.points is None, default=None)


def know_of(world: World, site: Subject, danger: Danger | None, at: Position | None) -> None:
    world.desk.spots.pop(site, None)
    if at and site.kind == "place":
        world.desk.spots[site] = at
    if danger:
        raise_concern(world, site, danger)
    if danger is Danger.PERSON:
        world.desk.border.people_near.add(centres.owner(world.seen(), site))
    if danger is Danger.TRACK_DEFECT:
        # What a technician said of an earlier defect here does not hold for this one (ORS PS.369).
        world.desk.assessed_speeds.pop(site, None)
    if danger is Danger.TRAILED_POINTS:
        world.desk.points[site.id].trailed = True
    if site.kind == "train" and danger is not Danger.OVERRUN:
        world.desk.failed.add(site.id)


def _within_earshot(world: World, caller: Duty) -> list[str]:
    near = sites.sections_around(caller.train.body(world.agenda.now), world.scenario.layout, EARSHOT)
    duties = (world.duty_by_number[number] for number in world.seen().trains_in(near))
    return [d.train.number for d in duties if d is not caller and not d.finished and not d.suffers(RadioFault)]
