"""The safety monitor. It watches the truth and reports what ORS SI.42 says must never happen.

It knows nothing of routes, locks, sections or rules: only where trains are, how they will move, how far each has
been told that it may go, and the track itself. It works out limits and contact afresh, so that a fault in the
signalling cannot hide itself here.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from math import sqrt
from typing import Final, NamedTuple

from mypy_extensions import mypyc_attr

from togvej.layout.graph import TUNNEL, Junction, Link, Marker, Path, Road, Span, Spot, Track
from togvej.layout.paths import junctions_under, legs_fouled, link_between, onward, shared_length, spread, touch
from togvej.layout.spec import Lie
from togvej.reasons import Reason, Why, reason
from togvej.simulation.hazards import Hazard, HazardKind, Presence
from togvej.trains.motion import Profile
from togvej.trains.train import Mode, Train
from togvej.units import KMH, figure

SLACK: Final = 0.01
"""Metres. Rounding is not a hazard."""

AUTOMATIC_MARGIN, DRIVER_MARGIN = 0.5 * KMH, 7.5 * KMH
"""A driver may stray as far as the emergency brake of ORS Def.154 allows. Automatic driving may not stray at all."""


TRAILING_SPEED = 25.5 * KMH
"""Points stand being trailed on purpose at up to 25 km/h (ORS PS.754)."""

GIVING_WAY_SPEED = 15 * KMH
"""Assumed: up to this speed, a driver who has stopped at a road can still give way on it."""

SLIP = 250.0
"""Assumed: how far a train may slide past a signal beyond which nothing is kept free for it."""

DRAWING_UP = 25 * KMH
"""Assumed: a train that only draws up from its platform to such a signal is too slow to slide."""

TORN_WIRE_REACH = 5.0
"""ORS Def.637."""


class Forecast(NamedTuple):
    """A hazard that will come about unless one of the trains changes its motion first."""

    hazard: Hazard
    motions: tuple[tuple[Train, Profile], ...]

    def still_holds(self) -> bool:
        return all(train.profile is profile for train, profile in self.motions)


@mypyc_attr(serializable=True)
class Monitor:
    def __init__(self, markers: Iterable[Marker] = ()) -> None:
        self._slips = {marker.spot: _beyond(marker.spot, SLIP) for marker in markers if marker.unlinked}
        self.presences: list[Presence] = []
        self.dead: set[str] = set()
        """The segments that are switched off."""
        self.forbidden_to_pantographs: Path = ()
        """Track with no wire, or with a dead one that people count on."""
        self._near: defaultdict[Track | Junction, dict[Train, None]] = defaultdict(dict)
        self._places: dict[Train, list[Track | Junction]] = {}

    def watch(self, train: Train, now: float) -> list[Forecast]:
        """To be told whenever a train appears, or its motion or its authority changes."""
        tail = train.front(now) - train.stock.length
        sweep = _sweep(train, tail)
        self.forget(train)
        places: list[Track | Junction] = [span.track for span in sweep]
        places += [leg.junction for leg in legs_fouled(sweep)]
        self._places[train] = places
        neighbours: dict[Train, None] = {}
        for place in places:
            neighbours.update(self._near[place])
        for place in places:
            self._near[place][train] = None
        found: list[Forecast] = []
        for other in neighbours:
            if touch(sweep, _sweep(other, other.front(now) - other.stock.length)):
                found += _between(train, other, now)
        if self._slips:
            found += self._entering_together(train, now)
        for presence in self.presences:
            found += _meeting(train, presence, now)
        if self.forbidden_to_pantographs and train.stock.electric and train.pantographs_up:
            found += _bridging(train, self.forbidden_to_pantographs, now)
        if train.stock.permit:
            found += _out_of_gauge(train, train.stock.permit.barred, now)
        if train.profile.end_time > now:
            found += _overrun(train, now)
            found += _overspeed(train, sweep, tail, now)
        return found

    def shocks(self, now: float) -> Iterator[Hazard]:
        """To be asked whenever people come on to the track, or the power is switched on."""
        for presence in self.presences:
            near = spread(presence.path, TORN_WIRE_REACH) if presence.kind == "torn_wire" else ()
            exposed = presence.kind == "at_the_wire" or any(
                other.kind in ("people", "team") and shared_length(near, other.path) for other in self.presences
            )
            for segment in presence.segments if exposed else ():
                if segment not in self.dead:
                    why = reason(Why.WIRE_IS_LIVE, segment=segment)
                    yield Hazard(HazardKind.LIVE_WIRE, now, (), str(presence.path[0].first), why)

    def forget(self, train: Train) -> None:
        for place in self._places.pop(train, ()):
            self._near[place].pop(train, None)

    def points_start_to_move(self, junction: Junction, now: float) -> list[Hazard]:
        hazards = []
        for train in dict.fromkeys(train for leg in junction.legs for train in self._near[leg.track]):
            if junction in junctions_under(train.body(now)):
                hazards.append(_moved_under(train, junction, now))
        return hazards

    def front_on_points(
        self, train: Train, taken: Link, lie: Lie, now: float, *, moving: bool, loose: bool
    ) -> list[Hazard]:
        """`loose` points face the train with nothing to hold their blades."""
        junction, leave = taken.junction, train.leave
        if junction is None:
            return []
        if moving:
            return [_moved_under(train, junction, now)]
        on_purpose = leave and leave.trail is junction and train.profile.state(now)[1] <= TRAILING_SPEED
        faults = (
            (taken.lie != lie and not on_purpose, HazardKind.POINTS_RUN_THROUGH, Why.RUN_THROUGH),
            (loose, HazardKind.UNSECURED_POINTS, Why.LOOSE_POINTS),
            (leave and leave.lies.get(junction, taken.lie) != taken.lie, HazardKind.OVERRUN, Why.WRONG_WAY),
        )
        names = {"train": train.number, "points": junction.id}
        return [_hazard(kind, now, reason(why, **names), train) for happened, kind, why in faults if happened]

    def front_in_tunnel(self, train: Train, track: Track, now: float) -> Iterator[Hazard]:
        """Dangerous goods have their bore to themselves, and explosives the whole tunnel."""
        for other in self._places:
            bores = {span.track.number for span in other.body(now) if span.track.zone == TUNNEL}
            loads = [one.stock.goods for one in (train, other) if one.stock.goods]
            if other is not train and bores and any(load.is_explosive or track.number in bores for load in loads):
                why = reason(Why.TUNNEL_SHARED, train=train.number, other=other.number)
                yield _hazard(HazardKind.DANGEROUS_GOODS, now, why, train, other)

    def _entering_together(self, train: Train, now: float) -> Iterator[Forecast]:
        """One could slide on to the track that the other has been given, against it."""
        for other in self._places:
            for first, second in ((train, other), (other, train)) if other is not train else ():
                runs_in = not first.stands(now) and first.profile.top_speed(first.profile.end_time) > DRAWING_UP
                slip = self._slips.get(first.way.spot(first.authority), ()) if runs_in else ()
                given = second.way.path(second.front(now), second.authority - SLACK) if slip else ()
                if any(a.up != b.up and shared_length((a,), (b,)) > SLACK for a in slip for b in given):
                    why = reason(Why.ENTERED_TOGETHER, train=train.number, other=other.number)
                    yield Forecast(_hazard(HazardKind.CONFLICTING_AUTHORITIES, now, why, train, other), ())

    def front_on_road(self, train: Train, road: Road, now: float, *, stopped: bool, gives_way: bool) -> list[Hazard]:
        """Either road traffic is `stopped`, or the train creeps on to it and `gives_way`, having made itself known."""
        if stopped or (gives_way and train.profile.state(now)[1] <= GIVING_WAY_SPEED):
            return []
        return [_hazard(HazardKind.OPEN_ROAD, now, reason(Why.RAN_ON_TO_ROAD, train=train.number, road=road.id), train)]


def _beyond(spot: Spot, metres: float) -> Path:
    """Every way on, however points lie."""
    span = onward(spot, metres)
    left = metres - span.length
    rest = (one for link in spot.track.exits[spot.up] if left > SLACK for one in _beyond(link.entry, left))
    return (span, *rest)


def _hazard(kind: HazardKind, time: float, why: Reason, *trains: Train) -> Hazard:
    at = trains[0].way.spot(trains[0].front(time))
    return Hazard(kind, time, tuple(train.number for train in trains), str(at), why)


def _forecast(kind: HazardKind, time: float, why: Reason, *trains: Train) -> Forecast:
    return Forecast(_hazard(kind, time, why, *trains), tuple((train, train.profile) for train in trains))


def _moved_under(train: Train, junction: Junction, now: float) -> Hazard:
    why = reason(Why.MOVED_UNDER_TRAIN, train=train.number, points=junction.id)
    return _hazard(HazardKind.POINTS_MOVED_UNDER_TRAIN, now, why, train)


def _sweep(train: Train, tail: float) -> Path:
    """All the track that it is on, will run over or may run over."""
    return train.way.path(tail, max(train.profile.end, train.authority))


def _between(train: Train, other: Train, now: float) -> Iterator[Forecast]:
    names = {"train": train.number, "other": other.number}
    if _authorities_conflict(train, other, now):
        hazard = _hazard(
            HazardKind.CONFLICTING_AUTHORITIES, now, reason(Why.AUTHORITIES_OVERLAP, **names), train, other
        )
        yield Forecast(hazard, ())
    if (time := _first_touch(train, other, now)) is not None:
        yield _forecast(HazardKind.COLLISION, time, reason(Why.TRAINS_COLLIDED, **names), train, other)


def _authorities_conflict(one: Train, other: Train, now: float) -> bool:
    """A train on sight may be sent toward one that stands, or after one that runs the same way, and no other."""
    first, second = (train.way.path(train.front(now), train.authority - SLACK) for train in (one, other))
    blind = _run_blind(one, first), _run_blind(other, second)
    same_way = any(a.track is b.track and a.up == b.up for a in first for b in second)
    if touch(*blind) or (touch(first, second) and not same_way):
        return True
    return touch(blind[0], other.body(now)) or touch(blind[1], one.body(now))


def _run_blind(train: Train, ahead: Path) -> Path:
    """The part of an authority on which the driver counts on a clear track."""
    return () if train.mode.on_sight else tuple(span for span in ahead if span.track.signalling != "sight")


def _first_touch(one: Train, other: Train, now: float) -> float | None:
    """Steps through the two motions. It is reached only when their paths overlap, which sound working never has."""
    end = max(one.profile.end_time, other.profile.end_time, now)
    closing = one.profile.top_speed(end) + other.profile.top_speed(end)
    stride = min(one.stock.length, other.stock.length, 20.0) / closing if closing else 1.0
    clear, time = now, now
    while not touch(one.body(time), other.body(time)):
        if time >= end:
            return None
        clear, time = time, min(time + stride, end)
    while time - clear > 1e-3:
        middle = (clear + time) / 2
        clear, time = (clear, middle) if touch(one.body(middle), other.body(middle)) else (middle, time)
    return time


def _meeting(train: Train, presence: Presence, now: float) -> Iterator[Forecast]:
    """People who were let on to the track are in danger as soon as a train may come. Others are when it does."""
    profile, front = train.profile, train.front(now)
    if presence.kind == "defect":
        yield from _too_fast_over(train, presence, now)
        return
    contact = train.way.first_contact(presence.path, front)
    if contact is None or presence.kind in ("board", "snow", "at_the_wire"):
        return
    if presence.kind == "people" and train.way.spot(contact + SLACK).track.signalling != "sight":
        if contact < max(profile.end, train.authority) - SLACK:
            why = reason(Why.PEOPLE_IN_PATH, train=train.number)
            yield Forecast(_hazard(HazardKind.PEOPLE_IN_PATH, now, why, train), ())
    elif front + SLACK < contact < profile.end - SLACK:
        person = presence.kind in ("trespasser", "team", "people")
        why = reason(Why.HIT_PERSON if person else Why.HIT_OBSTACLE, train=train.number)
        yield _forecast(
            HazardKind.PEOPLE_IN_PATH if person else HazardKind.COLLISION, profile.time_at(contact), why, train
        )


def _too_fast_over(train: Train, defect: Presence, now: float) -> Iterator[Forecast]:
    profile, since = train.profile, max(now, defect.unsafe_from)
    along = any((piece.track, piece.up) == span[:2] for piece in train.way.pieces for span in defect.path)
    if train in defect.spared or defect.only_for not in (None, train.stock.kind) or (defect.one_way and not along):
        return
    for near, far in train.way.stretches_on(defect.path) if since < profile.end_time else ():
        at = _first_above(
            profile, max(near, train.front(since)), far + train.stock.length, defect.speed + DRIVER_MARGIN
        )
        if at is not None:
            why = reason(Why.TOO_FAST, train=train.number, limit=figure(defect.speed / KMH))
            yield _forecast(HazardKind.OVERSPEED, max(now, profile.time_at(at)), why, train)


def _bridging(train: Train, dead: Path, now: float) -> Iterator[Forecast]:
    """Its pantographs join dead wire to live, or leave the wire."""
    front, under = train.front(now), shared_length(train.body(now), dead)
    contact = train.way.first_contact(dead, front)
    why = reason(Why.BRIDGED, train=train.number)
    if SLACK < under < train.stock.length - SLACK:
        yield _forecast(HazardKind.DEAD_WIRE, now, why, train)
    elif under <= SLACK and contact is not None and contact < train.profile.end - SLACK:
        yield _forecast(HazardKind.DEAD_WIRE, max(now, train.profile.time_at(contact)), why, train)


def _out_of_gauge(train: Train, barred: frozenset[str], now: float) -> Iterator[Forecast]:
    tracks = tuple(Span(track, True, 0.0, track.length) for _, track, _ in train.way.pieces if track.id in barred)
    contact = train.way.first_contact(tracks, train.front(now))
    if contact is not None and train.front(now) + SLACK < contact < train.profile.end - SLACK:
        why = reason(Why.HIT_OBSTACLE, train=train.number)
        yield _forecast(HazardKind.COLLISION, train.profile.time_at(contact), why, train)


def _overrun(train: Train, now: float) -> list[Forecast]:
    profile, found = train.profile, []
    if profile.end > train.authority + SLACK:
        time = max(now, profile.time_at(train.authority + SLACK))
        found.append(_forecast(HazardKind.OVERRUN, time, reason(Why.PASSED_END, train=train.number), train))
    if profile.end > train.way.reach + SLACK:
        why = reason(Why.BUFFER_STOP_HIT, train=train.number)
        found.append(_forecast(HazardKind.COLLISION, profile.time_at(train.way.reach + SLACK), why, train))
    return found


def _overspeed(train: Train, sweep: Path, tail: float, now: float) -> list[Forecast]:
    profile = train.profile
    margin = AUTOMATIC_MARGIN if train.mode is Mode.AM else DRIVER_MARGIN
    top = profile.top_speed(profile.end_time) - margin
    found = []
    for lo, hi, limit in _limits(train, sweep, tail):
        if limit < top and (at := _first_above(profile, lo, hi + train.stock.length, limit + margin)) is not None:
            why = reason(Why.TOO_FAST, train=train.number, limit=figure(limit / KMH))
            found.append(_forecast(HazardKind.OVERSPEED, max(now, profile.time_at(at)), why, train))
    return found


def _limits(train: Train, sweep: Path, at: float) -> list[tuple[float, float, float]]:
    limits = [(at, train.profile.end, train.stock.max_speed)]
    if train.leave and train.leave.speed:
        limits.append((at, train.profile.end, train.leave.speed))
    for index, span in enumerate(sweep):
        if index and span.track.legs[not span.up] and (speed := link_between(sweep[index - 1], span).speed):
            limits.append((at, at, speed))
        limits.append((at, at + span.hi - span.lo, span.track.speed))
        for lo, hi, limit in span.track.limits:
            if lo < span.hi and hi > span.lo:
                near, far = sorted((span.distance_to(lo), span.distance_to(hi)))
                limits.append((at + near, at + far, limit))
        at += span.hi - span.lo
    return limits


def _first_above(profile: Profile, lo: float, hi: float, speed: float) -> float | None:
    ends = [*(phase.at for phase in profile.phases[1:]), profile.end]
    for phase, end in zip(profile.phases, ends, strict=True):
        at, initial, rate = phase.at, phase.speed, phase.rate
        near, far = max(at, lo), min(end, hi)
        if near < far - SLACK:
            if sqrt(max(0.0, initial**2 + 2 * rate * (near - at))) > speed:
                return near
            if rate > 0 and (crossing := at + (speed**2 - initial**2) / (2 * rate)) < far:
                return crossing
    return None
