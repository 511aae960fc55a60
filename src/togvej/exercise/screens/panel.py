"""The railway as the signaller's screen shows it or, for the instructor and the debrief, as it is.

Each thing is an item under its own key, so that only what has changed need be sent or stored.
"""

from collections.abc import Iterator

from togvej.exercise import words
from togvej.exercise.screens import lineside, main_line
from togvej.exercise.screens.diagram import spans
from togvej.exercise.screens.works import on_the_panel
from togvej.exercise.whereabouts import known_front, route_owed_by
from togvej.exercise.words import Data
from togvej.layout.graph import Junction, Section
from togvej.layout.paths import cut_out
from togvej.operations.sites import subjects_of
from togvej.report.punctuality import delay, planned_time
from togvej.signalling.locks import Claim
from togvej.simulation.duty import Duty
from togvej.simulation.faults.kinds.base import Fault
from togvej.simulation.world import World
from togvej.trains.way import track_ahead
from togvej.units import KMH

Items = dict[str, Data]


def panel(world: World) -> Items:
    interlocking, now = world.interlocking, world.agenda.now
    items: Items = {}
    for train, duty in world.duty_of.items():
        is_nameless = duty.unit and train.number not in world.desk.named
        if train.reports or (known_front(world, duty) and not is_nameless):
            items[f"train:{train.number}"] = _train(world, duty, in_truth=False)
        for claim in interlocking.claims.get(train, ()):
            passed = train.front(now) - claim.origin if train.reports else 0.0
            items.update(_route(world, claim, f"{train.number} {claim.origin:.0f}", passed))
    for claim in interlocking.awaiting_train.values():
        items.update(_route(world, claim, claim.route.id, 0.0))
    items.update(_sections(world))
    items.update(on_the_panel(world))
    items.update(lineside.on_the_panel(world))
    items.update(main_line.on_the_panel(world))
    items.update((f"points:{j.id}", shown) for j in interlocking.points if (shown := _points(world, j)))
    for site, concerns in world.desk.concerns.items():
        items[f"concern:{site.kind} {site.id}"] = {
            "site": site,
            "about": words.about(site, world.scenario.layout),
            "what": [words.term(concern) for concern in concerns],
            "call": site in world.desk.listeners,
        }
    return items


def truth(world: World, shown: Items) -> Items:
    """`shown` is the panel, which is right about all but these."""
    items = shown | dict(main_line.measured(world))
    for train, duty in world.duty_of.items():
        if not train.reports or duty.ailments:
            faults = [_fault(ailment.fault) for ailment in duty.ailments]
            items[f"train:{train.number}"] = _train(world, duty, in_truth=True) | {"faults": faults}
    for junction, state in world.interlocking.points.items():
        if state.failed:
            key = f"points:{junction.id}"
            items[key] = shown[key] | {"lie": world.interlocking.lies[junction], "clamped": state.clamped}
    for index, presence in enumerate(world.monitor.presences):
        kind = "bad_weather" if presence.only_for else presence.kind
        items[f"presence:{index}"] = {"kind": kind, "spans": spans(presence.path)}
    for index, defect in enumerate(world.defects):
        site = subjects_of(defect.fault, world.scenario.layout)[0]
        items[f"defect:{index}"] = _fault(defect.fault) | {"site": site}
    return items


def _fault(fault: Fault) -> Data:
    return {"text": words.term(fault), "details": words.details(fault)}


def lateness(duty: Duty, now: float) -> float:
    """Seconds: at its last timed call, or by how much its next is overdue."""
    calls, made = duty.result.calls, duty.calls_made
    if made == len(calls):
        return 0.0
    last = next((late for call in reversed(calls[:made]) if (late := delay(call)) is not None), 0.0)
    due = next((time for call in calls[made:] if (time := planned_time(call)) is not None), now)
    leaves = duty.calling.call.depart if duty.calling else None
    return max(0.0, last, now - due, now - (leaves or now))


def _train(world: World, duty: Duty, *, in_truth: bool) -> Data:
    train, now, trip = duty.train, world.agenda.now, duty.result.trip
    located = train.reports or in_truth
    at, speed = train.profile.state(now)
    front = train.head(now) if located else known_front(world, duty)
    assert front is not None
    flags = {
        "silent": not train.reports and not duty.unit,
        "ici": duty.unit is not None,
        "told": not located and train.number in world.desk.positions,
        "marked": duty.marked,
        "stop_order": duty.stop_order,
        "stay_order": duty.stay_order,
        "on_order": duty.on_order if located else duty.order is not None and train.number not in world.desk.positions,
        "emergency_brake": duty.emergency_brake and located,
        "cut_out": duty.cut_out,
        "cancelled": duty.result.cancelled,
        "needs_route": route_owed_by(world, duty) is not None,
    }
    call, waits = duty.next_call, duty.refusal if train.reports and not speed and duty.ready_at <= now else None
    return {
        "line": trip.line,
        "front": (front.track.id, round(front.offset, 1), front.up),
        "body": spans(train.body(now)) if located else [],
        "authority": spans(train.way.path(at, train.authority)) if located and train.mode.supervised else [],
        "speed": round(speed / KMH) if located else None,
        "mode": train.mode if located else None,
        "late": int(lateness(duty, now) // 60),
        "next": call and call.station.name,
        "to": trip.calls[-1].station.name if trip.calls else None,
        "flags": [flag for flag, holds in flags.items() if holds],
        "waits": waits and words.sentence(waits.reason),
        **main_line.train_facts(world, duty, train.number),
    }


def _route(world: World, claim: Claim, name: str, passed: float) -> Iterator[tuple[str, Data]]:
    route, holds = claim.route, claim.holds
    locked = cut_out(route.path, max(passed, holds[0].use.enter), holds[-1].use.leave) if holds else ()
    beyond = 0.0 if claim.advisory else max((hold.use.leave for hold in claim.overlap), default=0.0)
    if locked:
        overlap = track_ahead(route.path[-1].last, beyond, world.interlocking.lies) if beyond else ()
        yield (
            f"route:{name}",
            {
                "kind": "order" if claim.advisory else "releasing" if claim.cancelled else "set",
                "ordered": bool(
                    claim.train and (order := world.duty_of[claim.train].order) and claim.origin < order.end
                ),
                "from": route.start and route.start.id,
                "open": passed <= 0 and not holds[0].use.enter,
                "to": route.destination,
                "train": claim.train and claim.train.number,
                "spans": spans(locked),
                "overlap": spans(overlap),
            },
        )


def _sections(world: World) -> Iterator[tuple[str, Data]]:
    """A train that reports is drawn where it is. Of one that does not, only its sections are known."""
    interlocking = world.interlocking
    silent = [(train, section) for train in world.duty_of if not train.reports for section in train.way.occupied]
    occupied = {section for train, section in silent if train in interlocking.occupants[section]}
    special: set[Section] = {*occupied, *interlocking.disturbed, *interlocking.blocked}
    for section in sorted(special | world.braking_values.keys(), key=lambda section: section.id):
        yield (
            f"section:{section.id}",
            {
                "occupied": section in occupied or section in interlocking.disturbed,
                "disturbed": section in interlocking.disturbed,
                "blocks": list(interlocking.blocked.get(section, ())),
                "slippery": section in world.braking_values,
            },
        )


def _points(world: World, junction: Junction) -> Data | None:
    """None for points that lie normal, and are free."""
    state, lie = world.interlocking.points[junction], world.interlocking.lies[junction]
    if state.failed:
        known = world.desk.points.get(junction.id)
        return {
            "lie": known and known.lie,
            "undetected": True,
            "locked": state.locked_locally,
            "clamped": bool(known and known.clamped),
        }
    moving = state.moving_until is not None
    if lie == "normal" and not (moving or state.locked_locally or state.clamped):
        return None
    return {"lie": None if moving else lie, "locked": state.locked_locally, "clamped": state.clamped}
