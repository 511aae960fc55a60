"""Bringing trains on to the layout."""

from togvej.layout.paths import lies_under
from togvej.operations.terms import Restraint, Sign
from togvej.operations.works import Stage
from togvej.reasons import Why, reason
from togvej.signalling import cbtc, left_track
from togvej.signalling.deadlock import deadlock_with
from togvej.signalling.journey import Journey
from togvej.signalling.locks import Refusal
from togvej.signalling.plans import Stand
from togvej.signalling.route_setting import entry_objection, held_for
from togvej.simulation import power
from togvej.simulation.agenda import Task
from togvej.simulation.dispatch import set_out
from togvej.simulation.duty import Duty, Unit
from togvej.simulation.faults.adhesion import brake_share
from togvej.simulation.faults.kinds.trains import OnboardFault
from togvej.simulation.lineside import service
from togvej.simulation.world import World
from togvej.trains.motion import at_rest
from togvej.trains.train import Mode, Train
from togvej.trains.way import Way

LOOK_AGAIN = 30.0


def enter(world: World, duty: Duty) -> None:
    """A train appears when its place is free, is locked for nobody, and its being there can trap nobody."""
    if duty.on_layout or duty.finished:
        return
    now, interlocking = world.agenda.now, world.interlocking
    if duty.delays:
        world.wait(Task.ENTER, duty, (duty,))
        return
    if _awaits_its_possession(world, duty):
        world.agenda.set(Task.ENTER, duty, now + LOOK_AGAIN)
        return
    queue = world.entering[duty.patterns[0], duty.working.place]
    if duty not in queue:
        queue.append(duty)
    if queue[0] is not duty:
        duty.refusal = queue[0].refusal
        return
    refusals = []
    for stand in _leaving_room(world, world.planner.entrances(duty.patterns[0], duty.working.place)):
        _prepare(duty, stand, now)
        refusal = (
            entry_objection(interlocking, stand, now) or _entry_deadlock(world, duty) or _await_points(world, stand)
        )
        if refusal is None:
            place(world, duty, stand)
            del queue[0]
            if queue:
                world.soon(Task.ENTER, queue[0])
            return
        refusals.append(refusal)
        if refusal.reason.why is Why.POINTS_MOVING:
            break
    if not refusals:
        station = duty.patterns[0].waypoints[0].station
        refusals.append(Refusal(reason(Why.NO_ROOM, station=station.id), ()))
    things = [thing for refusal in refusals for thing in refusal.waits_on]
    duty.refusal = Refusal(refusals[0].reason, tuple(things))
    for behind in queue[1:]:
        behind.refusal = duty.refusal
    world.wait(Task.ENTER, duty, things)
    # The tail of a moving train leaves a place without any event to say so.
    occupiers = [thing for r in refusals if r.reason.why is Why.PLACE_OCCUPIED for thing in r.waits_on]
    if any(isinstance(thing, Train) and not thing.stands(now) for thing in occupiers):
        world.agenda.set(Task.ENTER, duty, now + cbtc.REPORT_INTERVAL)


def _leaving_room(world: World, stands: list[Stand]) -> list[Stand]:
    """Where both tracks are signalled both ways, the left platform is kept for arrivals unless the right is closed."""
    blocked = world.interlocking.blocked
    right = [stand for stand in stands if not left_track.metres_on_the_left(stand.place.body)]
    is_open = any(all(use.section not in blocked for use in stand.uses) for stand in right)
    return right if is_open else stands


def _awaits_its_possession(world: World, duty: Duty) -> bool:
    """A work vehicle that is put on the rails."""
    possession = world.desk.works.get(duty.works_in or "") if duty.working.stock.work_vehicle else None
    waits = possession is not None and possession.stage is not Stage.ESTABLISHED
    duty.refusal = Refusal(reason(Why.NOT_IN_FORCE, work=duty.works_in or ""), ()) if waits else duty.refusal
    return waits


def place(world: World, duty: Duty, stand: Stand) -> None:
    now = world.agenda.now
    _prepare(duty, stand, now)
    train = duty.train
    duty.on_layout, duty.refusal, duty.ready_at = True, None, now
    duty.stopped_at = now - train.stock.reverse_time
    world.duty_of[train] = duty
    world.traffic.journeys[train] = duty.journey
    for section in train.way.occupied:
        world.interlocking.occupy(section, train)
        world.desk.empty.discard(section)
    duty.result.status = "running"
    duty.result.trace.append((now, 0.0))
    world.log("entered", train.number, str(train.way.spot(0.0)))
    world.watch(train)
    _begin_as_its_kind(world, duty)
    if duty.unit is None and (duty.working.unprepared or duty.working.split_off):
        duty.restraints.add(Restraint.NOT_READY)
        world.sign_on(duty, Sign.TRAIN_TAKEN_OVER)
    for ailment in duty.ailments:
        world.agenda.set(Task.SHOW, (duty, ailment.fault), now)
    if duty.result.calls:
        set_out(world, duty)
    else:
        world.soon(Task.END_CALL, duty)


def _begin_as_its_kind(world: World, duty: Duty) -> None:
    train, stock = duty.train, duty.train.stock
    head = train.head(world.agenda.now).track
    duty.shunted = bool(head.shunting_area or head.border)
    if stock.ici:
        duty.unit, duty.vehicles, train.mode = Unit(), stock.vehicles, Mode.SIGHT
        duty.brake_share = brake_share(stock.vehicles)
        target = world.desk.works.get(duty.works_in or "")
        duty.journey.bound_for = frozenset(target.sections if target and target.stage is not Stage.ENDED else ())
        if duty.result.calls:
            duty.restraints |= {Restraint.NOT_READY} if duty.shunted else {Restraint.NOT_READY, Restraint.NO_RUN}
            world.sign_on(duty, Sign.ICI_TAKEN_OVER)
        else:
            world.desk.named.add(train.number)
    elif duty.footplate:
        service.start_up(world, duty)
    elif duty.shunted:
        train.mode = Mode.RM
    if world.dead_track:
        power.feel(world, duty)


def _prepare(duty: Duty, stand: Stand, now: float) -> None:
    working = duty.working
    way = Way(working.stock, stand.place.body, 0.0)
    duty.train = Train(working.trips[0].number, working.stock, way, at_rest(now, 0.0), 0.0)
    duty.train.reports = duty.footplate is not None or not (duty.suffers(OnboardFault) or working.stock.ici)
    duty.journey = Journey(duty.patterns, duty.leaves, stand)


def _entry_deadlock(world: World, duty: Duty) -> Refusal | None:
    journeys = world.traffic.journeys
    journeys[duty.train] = duty.journey
    others = deadlock_with(world.traffic, duty.train, None, world.agenda.now)
    del journeys[duty.train]
    return held_for(others) if others else None


def _await_points(world: World, stand: Stand) -> Refusal | None:
    interlocking = world.interlocking
    for junction, lie in lies_under(stand.place.body):
        if interlocking.throw_objection(junction, lie, world.agenda.now) is None:
            interlocking.throw(junction, lie, world.agenda.now)
        if interlocking.points[junction].moving_until is not None:
            return Refusal(reason(Why.POINTS_MOVING, points=junction.id), (junction,))
    return None
