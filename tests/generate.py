"""Seeded layouts, timetables and commands: untidy on purpose, with short loops, few markers and turned tracks."""

import os
import random
from contextlib import suppress

import msgspec
from railway import UNIT, act, after, call, fault, scenario, train

from togvej.operations.acts import ACTS
from togvej.operations.acts.base import OF_THE_CENTRES
from togvej.rulebooks.ors import ORS
from togvej.simulation.faults.kinds import FAULTS
from togvej.simulation.faults.kinds.base import can_happen


def seeds(usual):
    return range(int(os.environ.get("TOGVEJ_SEEDS", usual)))


class _Yard:
    """Lays one or two roads from west to east, a piece at a time."""

    def __init__(self, rng):
        self.rng = rng
        self.tracks, self.joins, self.points, self.diamonds, self.slips = [], [], [], [], []
        self.markers, self.platforms, self.speeds = [], [], []
        self.stations = []

    def track(self, length, *, station=None, marked=True):
        """Returns its west and east ends."""
        rng, name = self.rng, f"T{len(self.tracks)}"
        self.tracks.append({"id": name, "length": length, "gradient": rng.choice([0, 0, 0, 12, -20])})
        if marked:
            for facing, offset in (("down", rng.choice([0, 10, 30])), ("up", length - rng.choice([0, 10, 30]))):
                if rng.random() < 0.85:
                    self.markers.append({"id": f"{name}{facing[0]}", "at": f"{name}+{offset}", "facing": facing})
                if length > 900 and rng.random() < 0.4:
                    self.markers.append({"id": f"{name}{facing}", "at": f"{name}+{length / 2}", "facing": facing})
            if rng.random() < 0.2:
                self.speeds.append({"from": f"{name}+40", "to": f"{name}+90", "speed": rng.choice([20, 40, 60])})
        if station:
            start = rng.choice([0, 35, max(0, length - 200)])
            end = min(length, start + rng.choice([100, 160]))
            self.platforms.append({"station": station, "from": f"{name}+{start}", "to": f"{name}+{end}"})
        return (f"{name}.start", f"{name}.end")[:: rng.choice([1, 1, -1])]

    def roads(self, count, station=False):
        name = self.station() if station or self.rng.random() < 0.6 else None
        length = self.rng.choice([160, 240, 400, 700, 1500, 2500])
        return [self.track(length, station=name) for _ in range(count)]

    def station(self):
        self.stations.append(f"S{len(self.stations)}")
        return self.stations[-1]

    def link(self):
        return self.track(self.rng.choice([30, 60, 120]), marked=False)

    def switch(self, toe, normal, reverse):
        self.points.append({"id": f"P{len(self.points)}", "toe": toe, "normal": normal, "reverse": reverse})
        if self.rng.random() < 0.5:
            self.points[-1]["reverse_speed"] = 40

    def extend(self, ends):
        rng = self.rng
        kinds = (
            ["split", "split", "join", "siding"] if len(ends) == 1 else ["merge", "merge", "join", "crossover", "cross"]
        )
        kind = rng.choice(kinds)
        roads = self.roads({"split": 2, "merge": 1}.get(kind, len(ends)))
        west = [road[0] for road in roads]
        if kind == "split":
            self.switch(ends[0], *west)
        elif kind == "merge":
            self.switch(west[0], *ends)
        elif kind == "join":
            self.joins += [list(pair) for pair in zip(ends, west, strict=True)]
        elif kind == "siding":
            siding = self.track(rng.choice([100, 200, 500]), station=self.station())[0]
            self.switch(*rng.choice([(ends[0], west[0]), (west[0], ends[0])]), siding)
        elif kind == "crossover":
            link, side = self.link(), rng.randrange(2)
            self.switch(ends[side], west[side], link[0])
            self.switch(west[1 - side], ends[1 - side], link[1])
        else:
            crossing = {"id": f"X{len(self.tracks)}", "a": [ends[0], west[1]], "b": [ends[1], west[0]]}
            if rng.random() < 0.5:
                self.diamonds.append(crossing)
            else:
                self.slips.append(crossing | {"kind": rng.choice(["single", "double"])})
        return [road[1] for road in roads]


def layout(seed):
    rng = random.Random(seed)
    yard = _Yard(rng)
    first = yard.roads(rng.choice([1, 2]), station=True)
    ends = [road[1] for road in first]
    for _ in range(rng.randint(2, 7)):
        ends = yard.extend(ends)
    last = yard.roads(len(ends), station=True)
    yard.joins += [[end, road[0]] for end, road in zip(ends, last, strict=True)]
    if len(first) == len(last) and rng.random() < 0.25:
        yard.joins += [[east[1], west[0]] for east, west in zip(last, first, strict=True)]
    parts = ("tracks", "joins", "points", "diamonds", "slips", "markers", "platforms", "speeds")
    defaults = {"speed": rng.choice([60, 100]), "overlap": rng.choice([0, 50, 150])}
    return {"format": 1, "name": f"Seed {seed}", "defaults": defaults} | {part: getattr(yard, part) for part in parts}


STOCK = {"short": UNIT | {"length": 40, "acceleration": 1.3}, "long": UNIT | {"length": 160, "braking": 0.6}}


def trains(seed, track, most=6):
    """Each appears at a platform when it can, and is taken off at the end."""
    rng = random.Random(seed)
    stations = list(dict.fromkeys(platform["station"] for platform in track["platforms"]))
    made = []
    for number in range(rng.randint(2, most)):
        stops = [rng.choice(stations)]
        for _ in range(rng.randint(1, 3)):
            stops.append(rng.choice([station for station in stations if station != stops[-1]]))
        calls = [call(station, dwell=rng.choice([0, 20, 120])) for station in stops]
        stock = rng.choice(["unit", *STOCK])
        made.append(train(str(number), None, *calls, stock=stock, enters=after(rng.randrange(0, 400, 20)), leaves=True))
    return made


def events(seed, track, numbers):
    """Anything that a signaller could try, and faults. In guard mode none of it may lead to harm."""
    rng = random.Random(seed)
    markers = [marker["id"] for marker in track["markers"]]
    points = [entry["id"] for entry in track["points"] + track["slips"]]
    made = []
    for _ in range(rng.randint(5, 40)):
        time, number = rng.randrange(1200), rng.choice(numbers)
        choices = [act(time, do, train=number) for do in _TRAIN_ACTS]
        choices += [act(time, "stop_order", train=number, agreed=True)]
        choices += [fault(time, "onboard", train=number, lasts=rng.choice([20, 300]))]
        if markers:
            choices += [act(time, "set_route", from_=rng.choice(markers), to=rng.choice(markers)) for _ in range(4)]
            choices += [act(time, "release_route", from_=rng.choice(markers)) for _ in range(3)]
            choices += [act(time, "set_route", train=number, to=rng.choice(markers))]
        if points:
            name = rng.choice(points)
            choices += [act(time, "move_points", points=name, position=lie) for lie in ("normal", "reverse")]
            choices += [act(time, do, points=name) for do in ("lock_points", "unlock_points")]
            choices += [fault(time, "points_detection", points=name, lasts=rng.choice([20, 300]))]
        made.append(rng.choice(choices))
    return made


_TRAIN_ACTS = ("cancel_stop_order", "cancel_stop_order", "release_brake", "permit_cm", "order_stay")


def mishaps(seed, track, numbers):
    """Faults that staff who follow the book can always get the better of, with no help from the script."""
    rng = random.Random(seed)
    points = [entry["id"] for entry in track["points"] + track["slips"]]
    made = []
    for _ in range(rng.randint(1, 3) if numbers else 0):
        time, number, on = rng.randrange(900), rng.choice(numbers), rng.choice(track["tracks"])
        at = f"{on['id']}+{rng.randrange(int(on['length']))}"
        choices = [fault(time, name, train=number) for name in _TRAIN_FAULTS]
        choices += [fault(time, "radio", train=number, noticed=False), fault(time, "track_defect", at=at, speed=60)]
        choices += [fault(time, "axle_counter", at=at, stays=stays) for stays in (False, True)]
        choices += [act(time, "request_protection", by="staff", at=at)]
        choices += [act(time, "report_incident", by="staff", at=at, what=what) for what in ("person", "obstacle")]
        if points:
            name = rng.choice(points)
            choices += [fault(time, "points_detection", points=name, jammed=jammed) for jammed in (False, False, True)]
            choices += [
                fault(time, "trailed_points", points=name),
                fault(time, "axle_counter", points=name, stays=True),
            ]
        made.append(rng.choice(choices))
    return made


_TRAIN_FAULTS = ("onboard", "onboard", "onboard", "traction", "passenger_alarm", "radio", "horn", "fire", "impact")


def anything(seed, track, numbers, count=60):
    """Acts and faults of every kind, with no regard for sense."""
    rng = random.Random(seed)
    points = [entry["id"] for entry in track["points"] + track["slips"]]
    ends = [marker["id"] for marker in track["markers"]]
    pools = {
        **dict.fromkeys(("train", "assistant", "seen_by"), numbers[:3]),
        **dict.fromkeys(("points", "trail"), points[:2]),
        **dict.fromkeys(("to", "from"), ends),
        "at": [f"{on['id']}+{rng.randrange(int(on['length']))}" for on in rng.choices(track["tracks"], k=2)],
        "speed": [10, 25, 60],
        "lasts": [30, 600],
        "person": ["Anna", "Bo"],
        "clause": sorted(ORS.enforced),
    }
    return any_events(rng, pools, ORS, count)


def any_events(rng, pools, book, count, centres=("signaller",)):
    acts = {name: kind for name, kind in ACTS.items() if kind in book.acts}
    faults = {name: kind for name, kind in FAULTS.items() if can_happen(kind, book)}
    made = []
    while len(made) < count:
        key, kinds = ("fault", faults) if rng.random() < 0.15 else ("do", acts)
        name = rng.choice(list(kinds))
        fields = {}
        for field in msgspec.inspect.type_info(kinds[name]).fields:
            if field.name in OF_THE_CENTRES:
                continue
            if (pool := _choices(field.type) or pools.get(field.encode_name)) and rng.random() < (
                field.required or 0.35
            ):
                fields[field.encode_name] = rng.choice(pool)
        event = {"time": after(rng.randrange(1500)), key: name, **fields}
        if key == "do":
            event["by"] = (
                rng.choice(centres) if kinds[name].role == "signaller" and centres[1:] else kinds[name].role.value
            )
        with suppress(msgspec.ValidationError):
            msgspec.convert(fields | ({"at": {"track": "", "metres": 0}} if "at" in fields else {}), kinds[name])
            made.append(event)
    return made


def _choices(kind):
    inspect = msgspec.inspect
    for choice in kind.types if isinstance(kind, inspect.UnionType) else (kind,):
        if isinstance(choice, inspect.BoolType):
            return [False, True]
        if isinstance(choice, inspect.LiteralType | inspect.EnumType):
            return (
                list(choice.values) if isinstance(choice, inspect.LiteralType) else [each.value for each in choice.cls]
            )
    return None


def case(seed, *, commands=False, most=6):
    track = layout(seed)
    timetable = trains(seed, track, most)
    plan = scenario(*timetable, stock=STOCK, minutes=600)
    if commands:
        plan["events"] = events(seed, track, [entry["number"] for entry in timetable])
        plan["automatic_routes"] = seed % 4 != 0
        for entry in timetable[::3]:
            entry["leaves"] = False
    return track, plan
