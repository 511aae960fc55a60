"""Asking for routes at the right moment."""

from math import sqrt

from togvej.layout.graph import Marker
from togvej.layout.paths import tidy
from togvej.operations.terms import Sign
from togvej.operations.ways import FAULTS_IN_THE_WAY, is_held_by_fault
from togvej.reasons import Why, reason
from togvej.signalling import ici
from togvej.signalling.locks import Claim, Refusal
from togvej.signalling.plans import Place, Stance, Step
from togvej.signalling.route_setting import Grant, next_step
from togvej.simulation import movement
from togvej.simulation.agenda import Task
from togvej.simulation.duty import Appointment, Duty
from togvej.simulation.staff import screening
from togvej.simulation.world import World
from togvej.trains.motion import Profile
from togvej.units import EPSILON

PATIENCE = 30.0
"""Assumed: seconds that a driver stands without an authority before calling."""

ASKS_AGAIN = 10.0
"""Seconds. On a main line, what a route waits for may be a word between people, which wakes no train."""

_UNEXPLAINED = (*FAULTS_IN_THE_WAY, Why.AWAITS_ROUTE, Why.NO_OVERLAP, Why.SPEED_UNTOLD, Why.EMERGENCY_STOP)


def plan_next_request(world: World, duty: Duty, profile: Profile) -> None:
    """A route is asked for as late as it can be without slowing the train, so that it hinders others least."""
    needed = _needed_at(world, duty, profile)
    if needed is not None and duty.unit and duty.journey.stand.place.stance is Stance.RUNNING:
        # The lamp lights at the balise, and its driver would slow down for a red.
        balise = duty.journey.reach - ici.STOPPING_DISTANCE
        needed = min(needed, profile.time_at(balise)) if balise < profile.end else needed
    if needed is None:
        world.agenda.cancel(Task.ASK, duty)
    else:
        world.agenda.set(Task.ASK, duty, needed - world.route_lead)


def ask(world: World, duty: Duty) -> None:
    if duty.shunted and duty.on_layout:
        _ask_the_shunter(world, duty)
    if not duty.on_layout or not _takes_routes(world, duty):
        return
    train, now = duty.train, world.agenda.now
    automatic = world.scenario.automatic_routes and not duty.needs_signaller
    if world.joins:
        duty.journey.joining = _partner_waits(world, duty)
    if duty.footplate and (signal := duty.footplate.past_stop):
        answer: Grant | Refusal = Refusal(reason(Why.PAST_A_SIGNAL, signal=signal.id), ())
    else:
        answer = next_step(world.traffic, train, now, automatic=automatic, may_start=not duty.needs_signaller)
    if world.rules.book.main_line and isinstance(answer, Grant):
        answer = screening.held_back(world, duty, answer) or answer
    if isinstance(answer, Grant) and duty.unit and duty.unit.moved and answer.step.move.reverses:
        world.sign_on(duty, Sign.RUN_ENDED)
    elif isinstance(answer, Grant):
        _accept(world, duty, answer)
    else:
        duty.refusal, why = answer, answer.reason.why
        world.wait(Task.ASK, duty, answer.waits_on)
        if why in _UNEXPLAINED or (why is Why.BLOCKED and world.rules.book.main_line):
            lose_patience(world, duty)
        elif why is Why.AWAITS_SHUNTER:
            world.sign_on(duty, Sign.SHUNTER_NEEDED if duty.unit else Sign.SHUNTING_AREA_AHEAD)
        elif why is Why.SNOWED_IN and train.stock.plough:
            world.sign_on(duty, Sign.SNOW_AHEAD)
        if why is Why.AWAITS_ROUTE and duty.footplate:
            world.sign_on(duty, Sign.ROUTE_WANTED)
        if why in (Why.AWAITS_ROUTE, Why.BLOCKED) and world.rules.book.main_line:
            duty.asked_after = len(world.events)
            world.agenda.set(Task.ASK_AGAIN, duty, now + ASKS_AGAIN)
        if duty.unit or duty.footplate:
            world.soon(Task.RED, duty)


def ask_again(world: World, duty: Duty) -> None:
    if duty.on_layout and duty.refusal:
        is_news = len(world.events) > duty.asked_after
        world.agenda.set(
            Task.ASK if is_news else Task.ASK_AGAIN, duty, world.agenda.now + (0 if is_news else ASKS_AGAIN)
        )


def _ask_the_shunter(world: World, duty: Duty) -> None:
    steps = duty.journey.stand.steps
    if duty.order or duty.finished or not steps:
        return
    if steps[0].move.route:
        world.sign_on(duty, Sign.SHUNT_DUE)
    elif not duty.appointments:
        _accept(world, duty, Grant(steps[0]))


def lose_patience(world: World, duty: Duty) -> None:
    """A driver who gets no authority, and can see no train to account for it, will call (ORS PS.24)."""
    if not world.agenda.is_set(Task.PATIENCE, duty):
        world.agenda.set(
            Task.PATIENCE, duty, max(world.agenda.now, duty.train.profile.end_time, duty.ready_at) + PATIENCE
        )


def call_for_authority(world: World, duty: Duty) -> None:
    if not duty.on_layout or duty.finished:
        return
    unexplained = duty.refusal and duty.refusal.reason.why in _UNEXPLAINED
    if unexplained or isinstance(duty.held_by, Marker) or is_held_by_fault(world.seen(), duty.train.number):
        if duty.moving or max(duty.stopped_at, duty.ready_at) + PATIENCE > world.agenda.now + EPSILON:
            lose_patience(world, duty)
        elif duty.is_held or duty.emergency_brake:
            world.wait(Task.PATIENCE, duty, (duty.train,))
        else:
            world.sign_on(duty, Sign.NO_AUTHORITY)


def take_step(world: World, duty: Duty, step: Step, claim: Claim | None) -> None:
    """Move the train's journey on by a step whose route, if it has one, is `claim`."""
    journey, origin = duty.journey, duty.journey.reach
    in_plan = step in journey.stand.steps
    if claim and step.move.route:
        world.interlocking.assign(claim, duty.train, origin)
        duty.before_claim = {earlier: was for earlier, was in duty.before_claim.items() if earlier.holds}
        duty.before_claim[claim] = journey.stand, origin
        journey.reach += step.move.route.length
    for at, index, platform in step.move.visits:
        duty.appointments.append(Appointment(origin + at, index, duty.result.trip.calls[index], platform))
    journey.stand = step.to
    if not in_plan:
        world.traffic.flows.add(journey)
    duty.refusal = None
    world.changed(duty.train)


def rejoin_plan(world: World, duty: Duty, stance: Stance) -> None:
    """Plan afresh from where the train really is, and give up all track ahead of it."""
    train, journey, now = duty.train, duty.journey, world.agenda.now
    journey.reach = train.front(now)
    world.interlocking.release_ahead(train, journey.reach)
    journey.stand = world.planner.plan(
        journey.patterns[journey.trip], Place(tidy(train.body(now)), duty.calls_made, stance)
    )
    world.traffic.flows.add(journey)
    duty.appointments.clear()
    duty.before_claim.clear()
    duty.refusal = None
    if duty.unit:
        duty.unit.permitted_to = journey.reach
    world.changed(train)


def give_up_routes(world: World, duty: Duty) -> None:
    """A train that stands, and will not go on as planned, frees the track ahead of it for others."""
    if not duty.moving:
        duty.train.authority, duty.order = duty.train.profile.end, None
        rejoin_plan(world, duty, Stance.HALTED if duty.calling else Stance.RUNNING)


def set_out(world: World, duty: Duty) -> None:
    """From a halt. A call at the platform where the train stands needs no route, and so no signalling."""
    steps = duty.journey.stand.steps
    if len(steps) == 1 and steps[0].move.route is None:
        _accept(world, duty, Grant(steps[0]))
    else:
        world.soon(Task.ASK, duty)


def _partner_waits(world: World, duty: Duty) -> bool:
    call = duty.next_call
    partner = world.duty_by_number[call.couples] if call and call.couples else None
    return bool(call and partner and partner.calling and partner.calling.call.station is call.station)


def _takes_routes(world: World, duty: Duty) -> bool:
    if duty.finished or not duty.train.signalled or duty.stop_order or duty.emergency_brake or duty.is_held:
        return False
    overshoots = (duty.unit and duty.unit.overshoot) or (
        duty.footplate and duty.footplate.missed and duty.footplate.missed.kind == "signal"
    )
    if duty.shunted or (duty.order and duty.order.shunting) or overshoots:
        return False
    journey = duty.journey
    if journey.stand.ends_trip or world.agenda.is_set(Task.RELEASE_ROUTE, duty):
        return False
    if journey.stand.place.stance is Stance.RUNNING and not duty.order:
        return True
    return not duty.moving and not duty.appointments and duty.train.profile.end >= journey.reach - EPSILON


def _needed_at(world: World, duty: Duty, profile: Profile) -> float | None:
    """The first moment at which the lack of the next route would show, if that can be told yet."""
    journey, stock = duty.journey, duty.train.stock
    stand, now = journey.stand, world.agenda.now
    stop = None
    for appointment in duty.appointments:
        if appointment.call.stops:
            if stop:
                return None
            stop = appointment
    if stand.ends_trip:
        return None
    if stand.place.stance is not Stance.RUNNING:
        reverses = bool(stand.steps) and stand.steps[0].move.reverses
        return max(duty.ready_at, duty.stopped_at + stock.reverse_time * reverses)
    if stop:
        if profile.end < stop.at - EPSILON:
            return None
        call, start = stop.call, stop.at
        departure = max(profile.end_time + call.dwell, call.depart or now)
    elif profile.end >= journey.reach - EPSILON and profile.end_time > now:
        return profile.last_braking()
    elif duty.ready_at > now or profile.end >= journey.reach - EPSILON:
        departure, start = duty.ready_at, profile.end
    else:
        return None
    # A bound from below, on level track: it neither passes its top speed nor starts to brake before it must.
    distance, a, b = journey.reach - start, stock.acceleration, stock.braking
    accelerating = sqrt(2 * max(distance, 0.0) * b / (a * (a + b)))
    return departure + max(accelerating, distance / stock.max_speed - stock.max_speed / (2 * b))


def _accept(world: World, duty: Duty, grant: Grant) -> None:
    step, claim, train = grant.step, grant.claim, duty.train
    if step.move.route is None and duty.ready_at > world.agenda.now:
        # A call on the spot needs no route in good time, and must not cut the one before it short.
        world.agenda.set(Task.ASK, duty, duty.ready_at)
        return
    if step.move.reverses:
        movement.reverse(world, duty)
    if step.move.route:
        if claim:
            duty.needs_signaller = False
        else:
            claim = world.interlocking.lock(step.move.route, world.agenda.now, overlap=grant.overlap)
        duty.journey.may_lack_overlap &= step.move.route.start is None
        world.log("route_given", train.number, claim.route.id)
    bound_by_routes = train.profile.end >= duty.journey.reach - EPSILON
    take_step(world, duty, step, claim)
    if step.move.route is None:
        movement.plan_next_milestone(world, duty)
    elif duty.ready_at > world.agenda.now:
        world.agenda.set(Task.DRIVE, duty, world.agenda.now if duty.footplate else duty.ready_at)
        plan_next_request(world, duty, train.profile)
    elif bound_by_routes or not duty.moving or duty.driver_speed is not None or duty.footplate:
        world.soon(Task.DRIVE, duty)
    else:
        plan_next_request(world, duty, train.profile)
