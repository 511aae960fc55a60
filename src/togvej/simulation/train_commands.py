"""What signallers and drivers do to trains. A handler is called only for a train that is on the layout."""

from togvej.layout.routes import Route
from togvej.operations import acts
from togvej.reasons import Why, reason
from togvej.signalling.plans import Stance
from togvej.signalling.supervision import Level
from togvej.simulation import driving, milestones
from togvej.simulation.agenda import Task
from togvej.simulation.dispatch import rejoin_plan, take_step
from togvej.simulation.duty import Duty, Order
from togvej.simulation.route_commands import Answer
from togvej.simulation.world import World
from togvej.trains.train import Mode
from togvej.units import EPSILON, KMH


def stop_order(world: World, act: acts.StopOrder) -> Answer:
    """ORS Def.48: it reaches only a supervised train."""
    duty = world.duty_by_number[act.train]
    if not (duty.train.mode.supervised and duty.train.reports):
        return reason(Why.NOT_SUPERVISED, train=act.train)

    def stop() -> None:
        duty.stop_order = True
        driving.emergency_stop(world, duty)

    return stop


def cancel_stop_order(world: World, act: acts.CancelStopOrder) -> Answer:
    duty = world.duty_by_number[act.train]
    if not duty.stop_order:
        return reason(Why.NO_STOP_ORDER, train=act.train)

    def cancel() -> None:
        duty.stop_order, duty.may_release_brake = False, True
        world.soon(Task.DRIVE, duty)

    return cancel


def release_brake(world: World, act: acts.ReleaseBrake) -> Answer:
    duty = world.duty_by_number[act.train]
    if duty.moving:
        return reason(Why.NOT_STANDING, train=act.train)
    if duty.stop_order:
        return reason(Why.STOP_ORDER, train=act.train)
    return lambda: milestones.release_brake(world, duty)


def permit_cm(world: World, act: acts.PermitCm) -> Answer:
    duty = world.duty_by_number[act.train]
    if duty.train.mode is Mode.RM or not duty.train.reports:
        return reason(Why.NOT_SUPERVISED, train=act.train)

    def permit() -> None:
        duty.cm_permitted = True
        world.soon(Task.DRIVE, duty)

    return permit


def order_stay(world: World, act: acts.OrderStay) -> Answer:
    """It overrides the display (ORS Def.512) and ends any order to proceed (Def.481)."""
    duty = world.duty_by_number[act.train]

    def stay() -> None:
        duty.stay_order, duty.order = True, None
        driving.drive(world, duty)
        claims = world.interlocking.claims[duty.train]
        for claim in [claim for claim in claims if claim.advisory and not duty.moving]:
            world.interlocking.release(claim)

    return stay


def order_proceed(world: World, act: acts.OrderProceed) -> Answer:
    duty = world.duty_by_number[act.train]
    train = duty.train
    front = train.way.spot(train.front(world.agenda.now))
    chain = world.scenario.layout.chain(front, act.to, world.interlocking.lies)
    if not chain:
        return reason(Why.NOT_AHEAD, train=act.train, end=act.to)

    def proceed() -> None:
        _follow_order(world, duty, chain)
        duty.order = Order(duty.journey.reach, act.to, act.speed and act.speed * KMH)
        duty.stay_order = False
        duty.emergency_brake = duty.stop_order or (duty.emergency_brake and duty.moving)
        duty.may_release_brake = True
        driving.set_mode(world, duty, Mode.RM)
        driving.drive(world, duty)

    return proceed


def confirm_rm40(world: World, act: acts.ConfirmRm40) -> Answer:
    duty = world.duty_by_number[act.train]
    if duty.train.mode is not Mode.RM:
        return reason(Why.NOT_IN_RM, train=act.train)

    def confirm() -> None:
        duty.rm40 = True
        driving.drive(world, duty)

    return confirm


def drive(world: World, act: acts.Drive) -> Answer:
    """To touch the controller takes a train from AM to SM (ORS Def.2)."""
    duty = world.duty_by_number[act.train]

    def take_controller() -> None:
        duty.driver_speed = act.speed * KMH
        if duty.train.mode is Mode.AM:
            duty.train.mode = Mode.SM
        driving.drive(world, duty)

    return take_controller


def drive_as_permitted(world: World, act: acts.DriveAsPermitted) -> Answer:
    duty = world.duty_by_number[act.train]

    if duty.driver_speed is not None and driving.is_above_permitted(world, duty):
        return reason(Why.ABOVE_PERMITTED, train=act.train)

    def hand_back() -> None:
        duty.driver_speed, duty.supervision = None, Level.QUIET
        world.agenda.cancel(Task.SUPERVISE, duty)
        driving.drive(world, duty)

    return hand_back


def _follow_order(world: World, duty: Duty, chain: list[Route]) -> None:
    """The train keeps, or takes, the routes that are set along the order. Elsewhere nothing is locked for it."""
    train, interlocking, now = duty.train, world.interlocking, world.agenda.now
    front = train.front(now)
    own = [c.route for c in interlocking.claims[train] if not (c.cancelled or c.advisory) and c.end > front + EPSILON]
    world.agenda.cancel(Task.RELEASE_ROUTE, duty)
    rejoin_plan(world, duty, Stance.RUNNING)
    for route in chain:
        step = world.planner.follow(duty.journey.stand, route, reverses=False)
        claim = interlocking.awaiting_train.get(route.path[0].first)
        if claim is None or claim.route is not route:
            was_set = any(_covers(earlier, route) for earlier in own)
            claim = interlocking.lock(step.move.route or route, now, overlap=False, advisory=not was_set)
        take_step(world, duty, step, claim)
        if step.to.place.stance is not Stance.RUNNING:
            break


def _covers(earlier: Route, route: Route) -> bool:
    return earlier.destination == route.destination and set(route.settings()) <= set(earlier.settings())
