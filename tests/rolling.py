"""Small railtoolkit files, and a step-by-step integrator that shares no code with the product."""

import json
from bisect import bisect_right
from itertools import pairwise
from math import ceil, sqrt

import yaml

from togvej.formats.railtoolkit.paths import read_path
from togvej.formats.railtoolkit.stock import read_train
from togvej.planning.runtime import run_over

G = 9.81

LOCO = {
    "id": "loco",
    "vehicle_type": "traction unit",
    "length": 20,
    "mass": 90,
    "mass_traction": 60,
    "speed_limit": 140,
    "rotation_mass": 1.1,
    "base_resistance": 2.5,
    "rolling_resistance": 1.5,
    "air_resistance": 6,
    "tractive_effort": [[0, 250_000], [30, 220_000], [60, 120_000], [100, 70_000], [140, 50_000]],
}
COACH = {"id": "coach", "vehicle_type": "passenger", "length": 26, "mass": 45, "load_limit": 8}
COACH |= {"base_resistance": 2, "rolling_resistance": 0.7, "air_resistance": 3.5}
WAGON = {"id": "wagon", "vehicle_type": "freight", "length": 34, "mass": 22, "load_limit": 38, "speed_limit": 100}
WAGON |= {"rotation_mass": 1.03, "base_resistance": 1.4, "air_resistance": 4}
PLAIN = {"id": "plain", "vehicle_type": "multiple unit", "length": 100, "mass": 100, "rotation_mass": 1.25}
PLAIN |= {"speed_limit": 120, "a_braking": -0.5, "tractive_effort": [[0, 125_000], [60, 125_000], [120, 125_000]]}
"""No resistance, and 125 kN on 125 t of inertia: 1 m/s² at every speed."""

EXPRESS, FREIGHT = [LOCO, *[COACH] * 6], [LOCO, *[WAGON] * 20]


def preamble(schema, version="2022.05"):
    return {"schema": f"https://railtoolkit.org/schema/{schema}.json", "schema_version": version}


def train_of(formation):
    vehicles = list({vehicle["id"]: vehicle for vehicle in formation}.values())
    trains = [{"id": "T", "name": "Test train", "formation": [vehicle["id"] for vehicle in formation]}]
    return preamble("rolling-stock") | {"trains": trains, "vehicles": vehicles}


def path_of(rows, version="2022.05", **more):
    return preamble("running-path", version) | {"paths": [{"id": "P", "characteristic_sections": rows, **more}]}


def as_yaml(tree):
    return "%YAML 1.2\n---\n" + yaml.safe_dump(json.loads(json.dumps(tree)), sort_keys=False, default_flow_style=None)


def files(folder, train, path):
    for name, content in (("train", train), ("path", path)):
        (folder / f"{name}.yaml").write_text(content if isinstance(content, str) else as_yaml(content), "utf-8")
    return folder / "train.yaml", folder / "path.yaml"


def runtime(folder, formation, rows):
    train, path = files(folder, train_of(formation), path_of(rows))
    return run_over(read_train(train)[0], read_path(path)[0])


def _net_force(vehicle, kmh):
    def of(key):
        return vehicle.get(key, 0)

    mass, windy = vehicle["mass"], ((kmh + 15) / 100) ** 2
    if curve := vehicle.get("tractive_effort"):
        pulls = (f + (g - f) * (kmh - v) / (w - v) for (v, f), (w, g) in pairwise(curve) if kmh <= w)
        driven = vehicle.get("mass_traction", mass)
        axles = of("base_resistance") * driven + of("rolling_resistance") * (mass - driven)
        return next(pulls, curve[-1][1]) - G * (axles + of("air_resistance") * mass * windy)
    by_speed = of("air_resistance") * (kmh / 100) ** 2
    if vehicle["vehicle_type"] == "passenger":
        by_speed = of("rolling_resistance") * kmh / 100 + of("air_resistance") * windy
    return -G * (mass + of("load_limit")) * (of("base_resistance") + by_speed)


def stepped(formation, rows, braking, step=2.0):
    """Seconds, and where the train ends: a backward pass for the brakes, and the midpoint rule forward."""
    kinds = [(vehicle, formation.count(vehicle)) for vehicle in {each["id"]: each for each in formation}.values()]
    tonnes = sum(each["mass"] + each.get("load_limit", 0) for each in formation)
    rotation = sum(each["mass"] * each.get("rotation_mass", 1.06) for each in formation)
    inertia = 1000 * tonnes * rotation / sum(each["mass"] for each in formation)
    length, top = sum(each["length"] for each in formation), min(each.get("speed_limit", 999) for each in formation)
    marks = [row[0] for row in rows]
    count = ceil((marks[-1] - marks[0]) / step)
    step, cells = (marks[-1] - marks[0]) / count, []
    for index in range(count):
        front = marks[0] + (index + 0.5) * step
        under = rows[max(0, bisect_right(marks, front - length) - 1) : bisect_right(marks, front)]
        cells.append((min(top, *(row[1] for row in under)) / 3.6, under[-1][2]))
    allowed = [0.0] * (count + 1)
    for index in range(count - 1, 0, -1):
        allowed[index] = min(cells[index][0], cells[index - 1][0], sqrt(allowed[index + 1] ** 2 + 2 * braking * step))

    def rate(speed, per_mille):
        return (sum(n * _net_force(vehicle, speed * 3.6) for vehicle, n in kinds) - tonnes * G * per_mille) / inertia

    seconds = speed = 0.0
    for index, (_, per_mille) in enumerate(cells):
        halfway = sqrt(max(0.0, speed**2 + rate(speed, per_mille) * step))
        squared = speed**2 + 2 * rate(halfway, per_mille) * step
        if squared <= 0:
            return seconds, marks[0] + index * step
        reached = min(sqrt(squared), allowed[index + 1])
        seconds, speed = seconds + 2 * step / (speed + reached), reached
    return seconds, marks[-1]
