"""What a role can know. The control room's screens decide that; here they are put in a form that will not change."""

from collections.abc import Iterator

from togvej.api.inputs import InputError, one_of
from togvej.api.side import Side
from togvej.exercise.screens.cab import cab
from togvej.operations.acts.base import SPOKEN_IN_TURNS, Message
from togvej.operations.terms import CENTRES, Role
from togvej.report.rows import Row, keys_of
from togvej.simulation.duty import Duty
from togvej.simulation.results import Command
from togvej.simulation.world import World


def view(world: World, role: Role, train: str | None) -> Row:
    layout = world.scenario.layout
    if (role is Role.DRIVER) != (train is not None):
        raise InputError("a driver's view needs train, and no other view has one")
    if role in CENTRES and role not in layout.centres:
        raise InputError(f"{layout.name} has no {role}; it is worked by the {' and the '.join(layout.centres)}")
    duty = None if train is None else _duty(world, str(train))
    shown = {"time": world.agenda.now, "role": role.value, "log": list(_log(world, role, duty))}
    if duty:
        return shown | {"cab": _cab(world, duty) if duty.on_layout else None}
    return shown | (Side(world, role).screen() if role in CENTRES else {})


def _duty(world: World, number: str) -> Duty:
    known = world.duty_by_number
    return known.get(number) or known[one_of("train", number, known)]


def _log(world: World, role: Role, duty: Duty | None) -> Iterator[Row]:
    """Nothing in it says whether a rule was broken, or a read-back was wrong."""
    numbers = {trip.number for trip in duty.working.trips} if duty else None
    for command in world.acts:
        if _took_effect(command) and _is_party(command, role, numbers):
            act = command.act
            yield {
                "time": round(command.time, 3),
                "by": act.role.value,
                "to": act.to_role.value if isinstance(act, Message) else None,
                "do": act.name,
                "keys": {key: value for key, value in keys_of(act).items() if key not in SPOKEN_IN_TURNS},
            }


def _took_effect(command: Command) -> bool:
    return command.outcome in ("done", "breach") and not getattr(command.act, "break_off", False)


def _is_party(command: Command, role: Role, numbers: set[str] | None) -> bool:
    act = command.act
    takes_part = role is act.role or (isinstance(act, Message) and role is act.to_role)
    if numbers is None:
        return takes_part
    return (takes_part and getattr(act, "train", None) in numbers) or not numbers.isdisjoint(command.overheard)


def _cab(world: World, duty: Duty) -> Row:
    shown = cab(world, duty)
    target, call = shown["target"] or {}, shown["next"] or {}
    return {
        "train": shown["train"],
        "at": str(duty.train.head(world.agenda.now)),
        "speed": shown["speed"],
        "permitted_speed": shown["permitted"],
        "target_distance": target.get("in"),
        "target_speed": target.get("speed"),
        "mode": shown["mode"] and str(shown["mode"]),
        "emergency_brake": "emergency_brake" in shown["flags"],
        "next_station": duty.next_call.station.id if call and duty.next_call else None,
        "notices": [english for english, _ in (*shown["notices"], *shown["held"])],
        "ahead": [
            {
                "kind": str(thing["kind"]),
                "distance": thing["in"],
                "name": thing.get("name"),
                "shows": thing.get("aspect") or thing.get("lie"),
                "speed": thing.get("board"),
            }
            for thing in shown["ahead"]
        ],
    }
