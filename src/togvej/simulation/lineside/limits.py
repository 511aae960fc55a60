"""The speeds that bind a driver under signals, each with its cause, and those of them that ATP supervises."""

from collections.abc import Iterable, Iterator
from math import inf, sqrt

from togvej.layout.graph import Limit, Restriction, Track
from togvej.operations.knowledge.footplate import Footplate, has_it_in_writing
from togvej.operations.terms import Cap, Finding
from togvej.operations.works import Possession, SpeedRestriction
from togvej.signalling.supervision import MARGINS, Level
from togvej.simulation import local_speeds
from togvej.simulation.duty import Duty
from togvej.simulation.faults.kinds.trains import BellFault, HeadlightFault, HornFault, RearBrakeFault, TractionFault
from togvej.simulation.world import World
from togvej.trains.train import Train
from togvej.units import EPSILON, KMH

CAUTIOUS = 10 * KMH
"""Assumed: what "with caution" is, over a road that is not secured."""

ROAD_WIDTH = 8.0
"""Assumed: metres from the middle of a road to where a train stops for it."""

Capped = tuple[Limit, Cap]


def known(world: World, duty: Duty, footplate: Footplate) -> list[Capped]:
    """Along as much of its way as has been laid, apart from the line speed."""
    train = duty.train
    found = [
        *footplate.zones,
        *((Limit(-inf, inf, _figure(world, cap, train)), cap) for cap in _everywhere(duty, footplate)),
        *((limit, Cap.LOCAL_RULE) for limit in local_speeds.along(world, train)),
    ]
    for start, track, up in train.way.pieces:
        for lo, hi, cap in _on(world, duty, footplate, track):
            near, far = (start + lo, start + hi) if up else (start + track.length - hi, start + track.length - lo)
            found.append(
                (Limit(near, far + train.stock.length, world.rules.speed(cap, world.agenda.now, [track])), cap)
            )
        if world.visibility < inf and (track.signalling == "sight" or _is_on_sight(duty, footplate, track)):
            found.append((Limit(start, start + track.length, _within_sight(world, duty, track)), Cap.VISIBILITY))
    if world.interlocking.restrictions or train.told:
        found += (
            (limit, Cap.RESTRICTION) for limit in _restricted(duty.train, _kept_by_the_driver(world, duty, footplate))
        )
    if footplate.crossing and footplate.crossing in footplate.called:
        middle = footplate.called[footplate.crossing]
        found.append((Limit(middle - ROAD_WIDTH, middle + ROAD_WIDTH, CAUTIOUS), Cap.OPEN_ROAD))
    return [entry for entry in found if entry[0].speed < inf]


def supervised(world: World, duty: Duty, footplate: Footplate) -> list[Limit]:
    """Beyond the line speed."""
    in_the_cab = (Cap.ON_SIGHT, Cap.START_UP)
    own = [limit for limit, cap in known(world, duty, footplate) if cap in in_the_cab]
    return own + _restricted(duty.train, _with_balises(world, footplate))


def here(world: World, duty: Duty, footplate: Footplate) -> dict[Cap, float]:
    train, at = duty.train, duty.train.front(world.agenda.now)
    line = train.way.zones(at, at + 1, train.stock.max_speed, train.stock.braking)[0].limit
    caps = {Cap.LINE: line}
    for limit, cap in known(world, duty, footplate):
        if limit.lo <= at + EPSILON and at < limit.hi:
            caps[cap] = min(limit.speed, caps.get(cap, inf))
    return caps


def outrun(world: World, duty: Duty, footplate: Footplate) -> frozenset[Cap]:
    """Those that hold here, but which it cannot reach at full power before it has left them behind."""
    at, speed = duty.train.profile.state(world.agenda.now)
    own = [(limit, cap) for limit, cap in known(world, duty, footplate) if limit.lo <= at + EPSILON < limit.hi]
    rate = duty.train.stock.acceleration
    binding = {cap for limit, cap in own if speed * speed + 2 * rate * (limit.hi - at) > limit.speed**2}
    return frozenset(cap for _, cap in own if cap not in binding)


def first_excess(world: World, duty: Duty, footplate: Footplate) -> float | None:
    """When a train that is driven by hand next comes to be too fast for a limit that it is now within, or short of."""
    train, now = duty.train, world.agenda.now
    at = train.front(now)
    zones = train.way.zones(at, max(at, train.profile.end), train.stock.max_speed, train.stock.braking)
    line = (
        Limit(start, zone.end, zone.limit) for start, zone in zip([at, *(z.end for z in zones)], zones, strict=False)
    )
    return first_excess_of(train, now, (*line, *(limit for limit, _ in known(world, duty, footplate))))


def first_excess_of(train: Train, now: float, limits: Iterable[Limit]) -> float | None:
    profile, at, times = train.profile, train.front(now), []
    for lo, hi, speed in limits:
        if hi <= at or lo >= profile.end:
            continue
        enters, too_fast = profile.time_at(lo + 0.01) if lo > at else now, speed + MARGINS[Level.ALARM]
        rises = profile.rises_to(too_fast, enters)
        if lo > at and profile.state(enters)[1] > too_fast:
            times.append(enters)
        elif rises is not None and rises <= profile.time_at(hi):
            times.append(rises)
    return min(times, default=None)


def _figure(world: World, cap: Cap, train: Train) -> float:
    return world.rules.speed(cap, world.agenda.now, [train.head(world.agenda.now).track])


def _everywhere(duty: Duty, footplate: Footplate) -> Iterator[Cap]:
    yield Cap.TOP
    yield from filter(None, (footplate.until_balise, footplate.towed))
    if duty.shunted:
        yield from (Cap.SHUNTING, Cap.RELAYED_SIGNALS) if duty.briefing == "relayed" else (Cap.SHUNTING,)
    if duty.ailments:
        crippled = any(isinstance(a.fault, TractionFault) and a.outcome is Finding.LIMITED for a in duty.ailments)
        causes = {
            Cap.SHARP_LOOKOUT: duty.suffers(RearBrakeFault),
            Cap.NO_HORN: duty.suffers(HornFault),
            Cap.NO_HEADLIGHT: duty.suffers(HeadlightFault),
            Cap.EMERGENCY_RUNNING: crippled and not footplate.towed,
        }
        yield from (cap for cap, holds in causes.items() if holds)


def _on(world: World, duty: Duty, footplate: Footplate, track: Track) -> Iterator[tuple[float, float, Cap]]:
    on_sight = track.signalling == "sight"
    yield from ((lo, hi, Cap.STREET_PLATFORM if on_sight else Cap.PLATFORM) for _, _, lo, hi in track.platforms)
    if on_sight and duty.ailments and duty.suffers(BellFault):
        yield 0.0, track.length, Cap.NO_BELL
    if main_line := world.rules.book.main_line:
        slow = (*main_line.slow_zones.items(), *footplate.cautions.items())
        yield from ((0.0, track.length, cap) for zone, cap in slow if track.lies_in(zone))
        signals = ((signal.spot, cap) for signal, cap in footplate.slow_at.items())
        yield from ((spot.offset, spot.offset, cap) for spot, cap in signals if spot.track is track)
    if duty.cut_out and not on_sight:
        yield 0.0, track.length, Cap.NO_ATP
    for possession in world.desk.all(Possession) if duty.shunted else ():
        if possession.in_force:
            yield from ((c.lo, c.hi, Cap.IN_POSSESSION) for c in track.cells if c.section in possession.sections)


def _is_on_sight(duty: Duty, footplate: Footplate, track: Track) -> bool:
    return duty.order is not None or footplate.cautions.get(track.zone or "") is Cap.ON_SIGHT


def _within_sight(world: World, duty: Duty, track: Track) -> float:
    """In a street that is used both ways, another driver needs the other half of the distance."""
    room = world.visibility / (2 if track.direction is None and track.signalling == "sight" else 1)
    return sqrt(2 * duty.train.stock.braking * room)


def _with_balises(world: World, footplate: Footplate) -> dict[str, Restriction]:
    """ETCS tells of one that lies wholly on its own track only when the train has come under it."""
    found = {}
    for name, one in world.interlocking.restrictions.items():
        path = tuple(span for span in one.path if span.track.has_block)
        heard = footplate.under_etcs or any(span.track.signalling != "etcs" for span in path)
        if heard and world.desk.work(SpeedRestriction, name).balises == "sound":
            found[name] = one._replace(path=path)
    return found


def _kept_by_the_driver(world: World, duty: Duty, footplate: Footplate) -> dict[str, Restriction]:
    """Assumed, as the worst case: signs alone do not slow a driver who has heard nothing of them."""
    laid = world.interlocking.restrictions.items()
    listed = {name: one for name, one in laid if has_it_in_writing(footplate, world.desk.work(SpeedRestriction, name))}
    return ({} if duty.cut_out else _with_balises(world, footplate)) | listed | duty.train.told


def _restricted(train: Train, restrictions: dict[str, Restriction]) -> list[Limit]:
    stretches = ((stretch, speed) for path, speed in restrictions.values() for stretch in train.way.stretches_on(path))
    return [Limit(near, far + train.stock.length, speed) for (near, far), speed in stretches]
