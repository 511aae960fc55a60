"""What a driver has: the display, and the view through the windscreen."""

from collections.abc import Iterator
from math import inf

from togvej.exercise import words
from togvej.exercise.screens import lineside, main_line
from togvej.exercise.words import Data
from togvej.layout.graph import Path, Spot
from togvej.layout.paths import distance_along, length_of, with_links
from togvej.operations.knowledge.cab import Panel
from togvej.operations.terms import Cap, Sign
from togvej.signalling.supervision import Curve
from togvej.simulation import driving
from togvej.simulation.duty import Duty
from togvej.simulation.faults import ailments
from togvej.simulation.faults.kinds.trains import (
    BellFault,
    HeadlightFault,
    HornFault,
    LightsFault,
    RadioFault,
    TrainFault,
)
from togvej.simulation.staff.cabs import caps_of, panel_of
from togvej.simulation.staff.lookout import SIGHTING_DISTANCE
from togvej.simulation.world import World
from togvej.trains.way import track_ahead
from togvej.units import EPSILON, KMH

VIEW = 500.0
"""Assumed, in metres: how far off markers, platforms and trains can be made out."""

_UNSEEN = ("defect", "at_the_wire")
_KNOWN_BY_HEART = ("platform", "points", "buffer", "limit", "signal", "stop_marker", "crossing", "junction")
"""What a driver who knows the line is aware of even in fog."""


def cab(world: World, duty: Duty) -> Data:
    if not duty.on_layout:
        return {"absent": "gone" if duty.finished else "not_yet"}
    train, now = duty.train, world.agenda.now
    at, speed = train.profile.state(now)
    head, supervised = train.head(now), train.mode.supervised and train.reports
    curve = driving.permitted_curve(world, duty) if supervised else None
    on_sight = driving.top_speed(world, duty) if not train.mode.supervised else 0.0
    caps, footplate = caps_of(world, duty), duty.footplate
    if footplate:
        curve, on_sight = lineside.atp_curve(world, duty, footplate), min(caps.values())
        caps = {cap: speed for cap, speed in caps.items() if speed < caps[Cap.LINE]}
    call, stop = duty.next_call, duty.next_stop()
    flags = {
        "emergency_brake": duty.emergency_brake,
        "stay_order": duty.stay_order,
        "cut_out": duty.cut_out,
        "cm_offered": duty.cm_offered and not duty.cm_permitted,
        "drawing_up": duty.drawing_up and duty.moving,
        "may_move": duty.effort is not None and not duty.moving and may_move(duty, now),
        "trip_ended": duty.finished,
        "no_power": duty.powerless and train.pantographs_up,
        "pantographs_down": train.stock.electric and not train.pantographs_up,
        "shunted": duty.shunted,
        "atp_key": bool(footplate and footplate.unacknowledged),
        "awaits_word": bool(footplate and footplate.awaits_word),
    }
    return {
        "train": train.number,
        "line": duty.result.trip.line,
        "speed": round(speed / KMH, 1),
        "top": round(train.stock.max_speed / KMH),
        "permitted": round((curve.speed_at(at) if curve and not duty.is_held else on_sight) / KMH, 1),
        "target": _shown_target(duty, curve, at) if curve else None,
        "mode": train.mode if train.reports or not train.mode.supervised else None,
        "supervision": duty.supervision.name.lower(),
        "percent": None if duty.effort is None else round(duty.effort * 100),
        "track": head.track.id,
        "metres": round(head.offset),
        "km": head.track.km_at(head.offset),
        "odometer": round(at, 1),
        "next": call and {"name": call.station.name, "time": call.arrive or call.depart, "in": stop and stop.at - at},
        "departs": duty.ready_at if duty.ready_at > now else None,
        "flags": [flag for flag, holds in flags.items() if holds],
        "held": [words.term(restraint) for restraint in sorted(duty.restraints)],
        "caps": [(words.term(cap), round(speed / KMH)) for cap, speed in caps.items()],
        "notices": list(_notices(duty)),
        "ahead": view_from(world, duty, head),
        "street": head.track.street,
        "atp": footplate and ("off" if curve is None else "line_speed" if head.track.signalling == "sight" else "full"),
        "bulletin": footplate and lineside.bulletin(world, duty, footplate),
        "doubted": sorted(road.id for road in footplate.doubted) if footplate else [],
        "lamps": _lamps(panel_of(world, duty, duty.unit)) if duty.unit else None,
        **(main_line.in_the_cab(world, duty, footplate) if footplate else {}),
    }


def _lamps(panel: Panel) -> Data:
    blue = "dark" if not panel.on else "steady" if panel.lamp_steady else "flashing"
    return {"blue": blue, "aspect": panel.aspect, "alarm": panel.alarm}


def may_move(duty: Duty, now: float) -> bool:
    held = duty.is_held or duty.emergency_brake or duty.ready_at > now or (duty.finished and not duty.order)
    end = min(duty.train.authority, duty.footplate.halt.at if duty.footplate and duty.footplate.halt else inf)
    return not held and end > duty.train.front(now) + 1


def _shown_target(duty: Duty, curve: Curve, at: float) -> Data | None:
    """ATP knows of no place to stop in the street, or on an order."""
    target = _target(curve, at)
    return (
        None
        if duty.footplate and not target["speed"] and driving.atp_target(duty, at) > max(at, duty.train.authority)
        else target
    )


def _target(curve: Curve, at: float) -> Data:
    """The next place where the train must be slower than it may be here."""
    for zone, following in zip(curve.zones, curve.zones[1:], strict=False):
        reachable = curve.speed_at(zone.end) >= following.limit - EPSILON
        if following.limit < zone.limit and reachable:
            return {"in": round(zone.end - at), "speed": round(following.limit / KMH)}
    return {"in": round(curve.zones[-1].end - at), "speed": 0}


def _symptom(fault: TrainFault) -> Sign | TrainFault | None:
    if isinstance(fault, RadioFault):
        return Sign.RADIO_DEAD if fault.noticed else None
    return fault if isinstance(fault, HornFault | LightsFault | BellFault | HeadlightFault) else fault.sign


def _notices(duty: Duty) -> Iterator[words.Pair]:
    """Symptoms, and never causes, until the driver has examined the train."""
    yield from (words.term(symptom) for ailment in duty.ailments if (symptom := _symptom(ailment.fault)))
    yield from (words.term(sight.what) for sight in duty.sights)
    if any(ailment.examined for ailment in duty.ailments) and (finding := ailments.finding(duty)):
        yield words.term(finding)


def view_from(world: World, duty: Duty, head: Spot) -> list[Data]:
    view = track_ahead(head, VIEW, world.interlocking.lies)
    boards = {marker.id: round(speed / KMH) for marker, speed in world.interlocking.boards.items()}
    fixed = (
        thing | {"board": boards.get(thing["name"])} if thing["kind"] == "marker" else thing for thing in along(view)
    )
    things: list[Data] = [*fixed, *_in_the_way(world, duty, view)]
    if duty.footplate:
        things = [*lineside.with_aspects(world, things), *lineside.beside_the_line(world, duty.footplate, view)]
        things += lineside.limits_ahead(world, duty, duty.footplate, VIEW)
    seen = (thing for thing in things if thing["in"] <= world.visibility or thing["kind"] in _KNOWN_BY_HEART)
    return sorted(seen, key=lambda thing: thing["in"])


def along(view: Path) -> Iterator[Data]:
    """What is fixed beside a path, each with its distance."""
    for start, link, span in with_links(view):
        track, up = span.track, span.up
        if link and link.junction:
            yield {"kind": "points", "in": round(start, 1), "name": link.junction.id, "lie": link.lie}
        for marker in track.markers[up]:
            if span.lo - EPSILON <= marker.spot.offset <= span.hi:
                yield {
                    "kind": "marker",
                    "in": round(start + span.distance_to(marker.spot.offset), 1),
                    "name": marker.id,
                }
        for offset, platform in track.stops[up]:
            far = start + span.distance_to(offset)
            if -EPSILON <= far <= VIEW + platform.length:
                yield {
                    "kind": "platform",
                    "in": round(far, 1),
                    "name": platform.station.name,
                    "length": platform.length,
                }
    last = view[-1]
    if not last.track.exits[last.up] and last.last.offset == (last.track.length if last.up else 0):
        yield {"kind": "buffer", "in": round(length_of(view), 1)}


def _in_the_way(world: World, duty: Duty, view: Path) -> Iterator[Data]:
    counted = (
        train for span in view for cell in span.track.cells for train in world.interlocking.occupants[cell.section]
    )
    for other in sorted({*world.miscounted, *counted} - {duty.train}, key=lambda train: train.number):
        if (distance := distance_along(view, other.body(world.agenda.now))) is not None:
            yield {"kind": "train", "in": round(distance, 1)}
    if duty.order and duty.order.shunting and (left := duty.order.end - duty.train.front(world.agenda.now)) <= VIEW:
        # The shunter stands there, or the board of the shunting area does.
        yield {"kind": "shunt_end", "in": round(left, 1)}
    for presence in world.monitor.presences:
        distance = None if presence.kind in _UNSEEN else distance_along(view, presence.path)
        if distance is not None and distance <= SIGHTING_DISTANCE:
            yield {"kind": presence.kind, "in": round(distance, 1)}
