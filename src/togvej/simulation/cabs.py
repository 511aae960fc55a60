"""What each driver can know, drawn from the truth."""

from togvej.operations.cab import Cab
from togvej.operations.terms import Cap
from togvej.signalling import cbtc
from togvej.simulation import ailments, driving
from togvej.simulation.duty import Duty
from togvej.simulation.faults import Derailment, HornFault, RadioFault
from togvej.simulation.world import World
from togvej.trains.train import Mode


def cab_of(world: World, duty: Duty) -> Cab:
    train, now = duty.train, world.agenda.now
    return Cab(
        train=train.number,
        stands=train.stands(now),
        speed=train.profile.state(now)[1],
        restraints=frozenset(duty.restraints),
        caps={cap: driving.cap_speed(world, duty, cap) for cap in caps_called_for(world, duty)},
        emergency_brake=duty.emergency_brake,
        overran=duty.overran,
        stay_order=duty.stay_order,
        on_order=duty.on_order,
        ordered_speed=duty.order.speed if duty.order else None,
        finding=ailments.finding(duty),
        ready=duty.ready,
        derailed=duty.suffers(Derailment),
        sights=tuple(duty.sights),
        observing=duty.observing_until is not None and train.front(now) < duty.observing_until - 0.01,
        cm_offered=duty.cm_offered or duty.cm_permitted,
        may_couple=cbtc.train_just_ahead(world.interlocking, train, now) is not None,
        may_cut_out=duty.may_cut_out,
        may_evacuate=duty.may_evacuate,
        radio_works=not duty.suffers(RadioFault),
        in_contact=in_contact(duty),
    )


def in_contact(duty: Duty) -> bool:
    return duty.on_phone or not duty.suffers(RadioFault)


def caps_called_for(world: World, duty: Duty) -> list[Cap]:
    causes = {
        Cap.NO_HORN: duty.suffers(HornFault),
        Cap.EMERGENCY_CALL: any(duty.train.number in heard for heard in world.desk.listeners.values()),
        Cap.ON_SIGHT: duty.observing_until is not None,
        Cap.RM40 if duty.rm40 else Cap.RM: duty.train.mode is Mode.RM,
    }
    return [cap for cap, holds in causes.items() if holds]
