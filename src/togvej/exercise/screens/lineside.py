"""Signals and roads, as the signaller's screen and a driver see them, and a tram's own display."""

from collections.abc import Iterable, Iterator

from togvej.exercise.words import Data
from togvej.layout.graph import Path, Road
from togvej.layout.paths import with_distances
from togvej.operations.knowledge.footplate import Footplate, has_it_in_writing
from togvej.operations.terms import Cap
from togvej.operations.works import SpeedRestriction, Stage
from togvej.report.schematic.areas import etcs_markers
from togvej.signalling import lineside
from togvej.signalling.supervision import Curve
from togvej.simulation import driving
from togvej.simulation.duty import Duty
from togvej.simulation.faults.kinds.trains import DisplayFault, OnboardFault
from togvej.simulation.lineside import limits
from togvej.simulation.world import World
from togvej.units import KMH

_SIGNED = (
    Cap.LOCAL_RULE,
    Cap.PLATFORM,
    Cap.STREET_PLATFORM,
    Cap.RESTRICTION,
    Cap.FAULTY_POINTS,
    Cap.UNCOVERED_POINTS,
    Cap.WRONG_LINE,
    Cap.IN_POSSESSION,
    Cap.YARD,
    Cap.HARBOUR_LINE,
)
"""Limits that begin at a place, so that a driver must see them coming."""

_BEGINS = {"sight": "street_begins", "etcs": "etcs_begins"}


def on_the_panel(world: World) -> Iterator[tuple[str, Data]]:
    """Nothing is listed of a signal at Stop that works by itself, or of a sound road that is open."""
    layout, signals, now = world.scenario.layout, world.interlocking.signals, world.agenda.now
    if not layout.has_signals:
        return
    cleared = lineside.cleared(world.interlocking, now)
    for signal in layout.markers.values():
        flags = {
            "proceed": signal in cleared,
            "by_hand_only": signal in signals.manual or signal in signals.held,
            "suspended": signal in signals.suspended,
            "dark": signal in signals.dark,
            "stored": any(start is signal for start, _ in signals.stored),
        }
        yield from _flagged(f"signal:{signal.id}", flags)
    for station in layout.stations.values():
        flags = {
            "emergency_stop": station in signals.emergency,
            "worked_locally": station in signals.local,
            "unlinked": station in signals.unlinked,
        }
        yield from _flagged(f"station:{station.id}", flags)
    for road, state in world.interlocking.roads.items():
        flags = {
            "closing": state.shut_at is not None and not state.shows_secured(now),
            "secured": state.shows_secured(now),
            "road_fault": state.alarm,
            "out_of_order": road.id in world.desk.roads_out,
            "guarded": state.guarded,
            "road_closed": state.closed_to_traffic,
        }
        yield from _flagged(f"road:{road.id}", flags)


def _flagged(key: str, flags: dict[str, bool]) -> Iterator[tuple[str, Data]]:
    if holding := [flag for flag, holds in flags.items() if holds]:
        yield key, {"flags": holding}


def with_aspects(world: World, things: Iterable[Data]) -> Iterator[Data]:
    """Each marker among them is a signal, or an ETCS stop marker with what the display says of it."""
    etcs = etcs_markers(world.scenario.layout)
    layout, cleared = world.scenario.layout, lineside.cleared(world.interlocking, world.agenda.now)
    for thing in things:
        if thing["kind"] == "marker":
            signal = layout.markers[thing["name"]]
            aspect = "proceed" if signal in cleared else "dark" if signal in world.interlocking.signals.dark else "stop"
            cover = signal.spot.track.signalling == "sight"
            yield thing | {"kind": "stop_marker" if signal.id in etcs else "signal", "aspect": aspect, "cover": cover}
        else:
            yield thing


def beside_the_line(world: World, footplate: Footplate, view: Path) -> Iterator[Data]:
    """Roads, each at its stop line, and the signs where running on sight begins and ends."""
    system = view[0].track.signalling
    for start, span in with_distances(view):
        if span.track.signalling != system:
            before, system = system, span.track.signalling
            kind = _BEGINS.get(system, "street_ends" if before == "sight" else "atc_begins")
            yield {"kind": kind, "in": round(start, 1)}
        for offset, road in span.track.roads:
            if span.lo <= offset <= span.hi:
                state = world.interlocking.roads[road]
                yield {
                    "kind": "crossing" if road.has_barriers else "junction",
                    "in": round(start + span.distance_to(offset) - limits.ROAD_WIDTH, 1),
                    "name": road.id,
                    "protection": road.protection,
                    "aspect": _aspect(world, footplate, road),
                    "lamp": state.lamp,
                }


def _aspect(world: World, footplate: Footplate, road: Road) -> str:
    """A driver who has been told that it is out of order reads it as not secured, whatever it shows (TSF 4.1)."""
    state = world.interlocking.roads[road]
    if road is footplate.crossing:
        return "caution"
    secured = state.closed_to_traffic or (state.shows_secured(world.agenda.now) and road not in footplate.doubted)
    return "secured" if secured else "unsecured"


def limits_ahead(world: World, duty: Duty, footplate: Footplate, within: float) -> Iterator[Data]:
    at, here = duty.train.front(world.agenda.now), min(limits.here(world, duty, footplate).values())
    for limit, cap in limits.known(world, duty, footplate):
        if cap in _SIGNED and at < limit.lo <= at + within and limit.speed < here:
            yield {"kind": "limit", "in": round(limit.lo - at, 1), "board": round(limit.speed / KMH)}


def atp_curve(world: World, duty: Duty, footplate: Footplate) -> Curve | None:
    """None if the vehicle has no ATP that works."""
    if duty.cut_out or duty.train.stock.work_vehicle or duty.suffers(OnboardFault, DisplayFault):
        return None
    train, at = duty.train, duty.train.front(world.agenda.now)
    end, stock = driving.atp_target(duty, at), train.stock
    return Curve(train.way.zones(at, end, stock.max_speed, stock.braking, limits.supervised(world, duty, footplate)))


def bulletin(world: World, duty: Duty, footplate: Footplate) -> list[Data]:
    """The restrictions that the driver has in the IH, in a correction or in a note."""
    live = (one for one in world.desk.all(SpeedRestriction) if one.stage is not Stage.ENDED)
    known = (one for one in live if has_it_in_writing(footplate, one) or one.id in duty.train.told)
    return [{"id": one.id, "speed": round(one.speed / KMH), "where": _where(one.path)} for one in known]


def _where(path: Path) -> str:
    ends = path[0].first, path[-1].last
    kilometres = [spot.track.km_at(spot.offset) for spot in ends]
    if None in kilometres:
        return " – ".join(map(str, ends))
    return f"{ends[0].track.line or ''} km {' – '.join(f'{km:.2f}' for km in kilometres)}".strip()
