"""What each driver can know, drawn from the truth."""

from togvej.layout.graph import Road
from togvej.layout.paths import legs_fouled, shared_length, spread
from togvej.operations import shunts, terms
from togvej.operations.acts.ici import IssueBrakeSheet
from togvej.operations.knowledge.cab import Cab, Panel, RoadSeen
from togvej.operations.terms import Cap
from togvej.reasons import Why
from togvej.signalling import cbtc
from togvej.simulation import driving, indications, local_speeds
from togvej.simulation.duty import Duty, Unit
from togvej.simulation.faults import ailments
from togvej.simulation.faults.kinds.trains import (
    Derailment,
    DisplayFault,
    HornFault,
    OnboardFault,
    RadioFault,
    ToneFault,
)
from togvej.simulation.lineside import limits, running
from togvej.simulation.world import World
from togvej.trains.train import Mode

RM_OFFERED_WITHIN = 200.0
"""Assumed: metres before a shunting area."""

PARKING_MARGIN = 1.0
"""ORS Def.317: metres from a train to the fouling point."""


def cab_of(world: World, duty: Duty) -> Cab:
    train, now = duty.train, world.agenda.now
    return Cab(
        train=train.number,
        stands=train.stands(now),
        speed=train.profile.state(now)[1],
        restraints=frozenset(duty.restraints),
        caps=caps_of(world, duty),
        outrun=limits.outrun(world, duty, duty.footplate) if duty.footplate else frozenset(),
        emergency_brake=duty.emergency_brake,
        overran=duty.overran,
        stay_order=duty.stay_order,
        on_order=duty.on_order,
        ordered_speed=duty.order.speed if duty.order else None,
        finding=ailments.finding(duty),
        ready=duty.ready,
        derailed=duty.suffers(Derailment),
        sights=tuple(duty.sights),
        observing=_is_observing(duty, train.front(now)),
        cm_offered=duty.cm_offered or duty.cm_permitted,
        may_couple=cbtc.train_just_ahead(world.interlocking, train, now) is not None,
        may_cut_out=duty.may_cut_out,
        may_evacuate=duty.may_evacuate,
        radio_works=not duty.suffers(RadioFault),
        in_contact=in_contact(duty),
        stock=train.stock,
        vehicles=duty.vehicles,
        sheet=world.desk.latest(IssueBrakeSheet, terms.train(train.number)),
        panel=panel_of(world, duty, duty.unit) if duty.unit else None,
        pantographs_up=train.pantographs_up,
        shunted=duty.shunted,
        tone_lost=duty.briefing in (None, "radio") and duty.suffers(ToneFault),
        may_confirm_rm=duty.may_confirm_rm,
        rm_offered=nears_shunting_area(world, duty),
        at_exit=duty.shunted and shunts.may_rejoin(world.seen(), train.number),
        exit_obstructed=duty.shunted and _is_obstructed(world, duty),
        parks=duty.parks,
        fouls=_fouled(world, duty, 0.0),
        crowds=_fouled(world, duty, 0.0 if duty.unit else PARKING_MARGIN),
        sealed=terms.train(train.number) in world.desk.sealed,
        snowed_in=bool(duty.unit and duty.unit.snowed_in),
        footplate=duty.footplate,
        on_sight=train.head(now).track.signalling == "sight",
        at_halt=duty.footplate is not None and running.is_at_its_halt(duty, duty.footplate, now),
        road=road_ahead(world, duty),
        at_platform=duty.at_platform,
        faults=frozenset(ailment.fault.name for ailment in duty.ailments),
        people=world.desk.people,
        lines=_lines_ahead(duty) if world.desk.people else frozenset(),
        zones=frozenset(span.track.zone for span in train.body(now) if span.track.zone),
        centre=train.head(now).track.centre,
        told=train.told,
        yet_to_check=_yet_to_check(world, duty),
        working=duty.working,
        cut_out=duty.cut_out,
    )


def _yet_to_check(world: World, duty: Duty) -> frozenset[str]:
    if not (duty.footplate and duty.footplate.checking and duty.on_layout):
        return frozenset()
    way = (*duty.train.body(world.agenda.now), *world.seen().path_ahead(duty.train.number))
    return frozenset(name for name in duty.footplate.checking if world.desk.works[name].meets(way))


def _lines_ahead(duty: Duty) -> frozenset[str]:
    stand, tracks = duty.journey.stand, [piece.track for piece in duty.train.way.pieces]
    while stand.steps:
        move, stand = stand.steps[0].move, stand.steps[0].to
        tracks += [span.track for span in move.route.path] if move.route else []
    return frozenset(track.line for track in tracks if track.line)


def road_ahead(world: World, duty: Duty) -> RoadSeen | None:
    road = duty.footplate.halt.what if duty.footplate and duty.footplate.halt else None
    if not isinstance(road, Road):
        return None
    state = world.interlocking.roads[road]
    too_near = bool(duty.footplate and duty.footplate.halt and running.overshoots(world, duty, duty.footplate.halt))
    closed = state.shows_secured(world.agenda.now) and not state.barriers_up
    return RoadSeen(
        road, state.shut_at is not None, closed, state.guarded, state.traffic_stopped, too_near and state.barriers_up
    )


def _is_observing(duty: Duty, front: float) -> bool:
    if duty.footplate:
        return any(cap is Cap.SHARP_LOOKOUT and front < limit.hi - 0.01 for limit, cap in duty.footplate.zones)
    return duty.observing_until is not None and front < duty.observing_until - 0.01


def panel_of(world: World, duty: Duty, unit: Unit) -> Panel:
    sound = not duty.suffers(OnboardFault, DisplayFault)
    aspect = indications.aspect(world, duty, unit)
    return Panel(unit.on, duty.receives, aspect, unit.alarm, duty.cut_out, sound, unit.moved)


def nears_shunting_area(world: World, duty: Duty) -> bool:
    """The display offers RM (ORS PS.2531)."""
    ends_there = duty.refusal and duty.refusal.reason.why is Why.AWAITS_SHUNTER and duty.train.mode.supervised
    return bool(ends_there) and duty.journey.reach - duty.train.front(world.agenda.now) <= RM_OFFERED_WITHIN


def caps_of(world: World, duty: Duty) -> dict[Cap, float]:
    if duty.footplate:
        return limits.here(world, duty, duty.footplate)
    caps = {cap: driving.cap_speed(world, duty, cap) for cap in caps_called_for(world, duty)}
    if local := local_speeds.here(world, duty.train):
        caps[Cap.LOCAL_RULE] = min(local.values())
    return caps | indications.caps_here(world, duty, duty.unit) if duty.unit else caps


def _is_obstructed(world: World, duty: Duty) -> bool:
    """On the last stretch up to a marker (ORS PS.2176)."""
    route = shunts.next_route(world.seen(), duty.train.number)
    if route is None or route.start is not None:
        return False
    near = (train for use in route.uses for train in world.interlocking.occupants[use.section])
    things = [train.body(world.agenda.now) for train in near if train is not duty.train]
    things += [presence.path for presence in world.monitor.presences if presence.kind in ("obstacle", "wreckage")]
    return any(shared_length(route.path, thing) for thing in things)


def _fouled(world: World, duty: Duty, margin: float) -> str | None:
    train, front = duty.train, duty.train.front(world.agenda.now)
    reach = spread(train.way.path(front - train.stock.length, front), margin)
    return next((leg.junction.id for span in reach for leg in legs_fouled((span,))), None)


def in_contact(duty: Duty) -> bool:
    return duty.on_phone or not (duty.suffers(RadioFault) or (duty.footplate and duty.footplate.off_the_net))


def caps_called_for(world: World, duty: Duty) -> list[Cap]:
    causes = {
        Cap.NO_HORN: duty.suffers(HornFault),
        Cap.EMERGENCY_CALL: any(duty.train.number in heard for heard in world.desk.listeners.values()),
        Cap.ON_SIGHT: duty.observing_until is not None or (duty.train.mode is Mode.SIGHT and not duty.shunted),
        Cap.GREEN: duty.train.mode is Mode.ICI,
        Cap.SHUNTING: duty.shunted,
        Cap.RM40 if duty.rm40 else Cap.RM: duty.train.mode is Mode.RM,
    }
    return [cap for cap, holds in causes.items() if holds]
