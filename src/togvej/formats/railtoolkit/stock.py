"""Rolling stock: one train of a file, as the simulation's `Stock`."""

from pathlib import Path
from typing import NamedTuple

from togvej.formats.errors import BadInput, Complaint, bad_input
from togvej.formats.railtoolkit.file import OpenDocument, listed, opened, pick
from togvej.formats.railtoolkit.stock_spec import (
    Forces,
    ForceSpec,
    SimplifiedSpec,
    TractionSpec,
    TrainSpec,
    VehicleSpec,
)
from togvej.formats.tree import Node, as_tree
from togvej.layout.problems import suggestion
from togvej.trains import vehicles
from togvej.trains.stock import EMERGENCY_FACTOR, FEEBLEST, Stock
from togvej.trains.traction import EDGES, FASTEST, ForceCurve, Traction
from togvej.units import GRAVITY, KMH, figure

TONNE = KILO = 1000
MISSING_ROWS = 5
"""A table that ends the file this many of its own steps below the top speed has lost its end."""
LIKELY_PULL = (0.002, 5)
"""Of a vehicle's weight. Real ones pull with 0.05 to 0.4 of it, so beyond these the unit is wrong by a thousand."""


class RollingStock(NamedTuple):
    id: str
    stock: Stock


def read_train(path: Path, wanted: str | None = None) -> tuple[RollingStock, list[Complaint]]:
    """The train and any warnings. Raises BadInput."""
    with opened(path, "rolling-stock") as document:
        return train_in(document, wanted), document.warnings


def train_in(document: OpenDocument, wanted: str | None) -> RollingStock:
    train = document.read(TrainSpec, pick(document, "train", _trains(document), wanted))
    if train is None or document.complaints:
        raise document.failure()
    name, fidelity = train.name or train.description or train.id, document.root.get("model_fidelity")
    if train.simplified_characteristics and (not train.formation or (fidelity and fidelity.value == "simplified")):
        return RollingStock(train.id, _simplified(document, name, train.simplified_characteristics))
    specs = _formation(document, train)
    top = min(FASTEST, *(spec.speed_limit * KMH if spec.speed_limit else FASTEST for spec in specs))
    loads = train.loading_factor if isinstance(train.loading_factor, tuple) else (train.loading_factor,)
    if len(loads) not in (1, len(specs)):
        raise _fault(document, train, "loading_factor", "loading_factor needs one figure, or one for each vehicle")
    empty = {spec: _vehicle(document, spec, top) for spec in dict.fromkeys(specs)}
    formation = [
        empty[spec]._replace(load=spec.load_limit * TONNE * loads[index % len(loads)])
        for index, spec in enumerate(specs)
    ]
    braking, emergency = _braking(document, specs)
    stock = Stock(
        name,
        round(sum(spec.length for spec in specs), 6),
        top,
        FEEBLEST,
        braking,
        emergency,
        electric=all(spec.power_type in (None, "electric") for spec in specs if spec.powered),
        freight=any(spec.vehicle_type == "freight" for spec in specs),
    )
    return RollingStock(train.id, stock.driven_by(vehicles.traction_of(formation)))


def _fault(document: OpenDocument, record: object, key: str, cause: str) -> BadInput:
    return bad_input(document.path, document.line_of(record, key), cause)


def _trains(document: OpenDocument) -> list[Node]:
    """A file of one vehicle and no trains describes that vehicle on its own."""
    if trains := listed(document, "trains"):
        return trains
    only = listed(document, "vehicles")
    if len(only) != 1 or not (name := only[0].get("id")):
        raise bad_input(document.path, document.root.line, "there are no trains; add one, with its id and formation")
    return [Node(name.line, as_tree({"id": name.value, "formation": [name.value]}).value)]


def _formation(document: OpenDocument, train: TrainSpec) -> list[VehicleSpec]:
    if not train.formation:
        raise _fault(document, train, "formation", f"train {train.id} needs a formation: a list of vehicles' ids")
    nodes: dict[str, Node] = {}
    for node in listed(document, "vehicles"):
        name = str(label.value) if (label := node.get("id")) else ""
        if nodes.setdefault(name, node).plain() != node.plain() and name in train.formation:
            document.complain(node.line, f"there are two vehicles called {name}")
    specs = {}
    for name in dict.fromkeys(train.formation):
        if name not in nodes:
            cause = f"there is no vehicle {name}{suggestion(name, nodes) or '; add it, or is the file truncated?'}"
            document.complain(document.line_of(train, "formation"), cause)
        elif spec := document.read(VehicleSpec, nodes[name]):
            specs[name] = spec
    if document.complaints:
        raise document.failure()
    if not any(spec.powered for spec in specs.values()):
        raise _fault(document, train, "formation", f"train {train.id} has no traction unit or multiple unit")
    return [specs[name] for name in train.formation]


def _vehicle(document: OpenDocument, spec: VehicleSpec, top: float) -> vehicles.Vehicle:
    figures, driven = spec.resistance or spec, min(spec.mass_traction or spec.mass, spec.mass) * TONNE
    table = spec.resistance.table if spec.resistance else ()
    return vehicles.Vehicle(
        spec.powered,
        spec.passengers,
        spec.mass * TONNE,
        0.0,
        driven,
        figures.rotation_mass or (vehicles.POWERED_ROTATION if spec.powered else vehicles.HAULED_ROTATION),
        figures.base_resistance / 1000,
        figures.rolling_resistance / 1000,
        figures.air_resistance / 1000,
        _effort(document, spec, driven, top) if spec.powered else ForceCurve(),
        _curve(table, KILO) if table else None,
    )


def _effort(document: OpenDocument, spec: VehicleSpec, driven: float, top: float) -> ForceCurve:
    group = spec.traction or TractionSpec()
    calculated = group.model_fidelity == "calculated" or not group.tractive_effort
    if calculated and group.rated_power and group.initial_tractive_force:
        force, power = group.initial_tractive_force * KILO, group.rated_power * KILO
        _check_unit(document, spec, document.line_of(spec, "traction"), force, in_kilonewtons=True)
        return ForceCurve(EDGES, tuple(force if speed * force <= power else power / speed for speed in EDGES))
    line = document.line_of(spec, "traction" if spec.traction else "tractive_effort")
    if not (group.tractive_effort or spec.tractive_effort):
        if spec.traction or document.is_blank(spec, "tractive_effort"):
            raise bad_input(document.path, line, f"the tractive effort of {spec.id} is missing")
        document.doubt(line, f"{spec.id} has no tractive_effort, so it pulls with all its adhesion at every speed")
        return ForceCurve(forces=(vehicles.ADHESION * GRAVITY * driven,))
    curve = _curve(group.tractive_effort, KILO) if group.tractive_effort else _curve(spec.tractive_effort, 1)
    _check_unit(document, spec, line, max(curve.forces), in_kilonewtons=bool(group.tractive_effort))
    *_, before, last = curve.speeds[0], *curve.speeds
    if last < top - KMH and curve.forces[-1]:
        ends = f"the tractive effort of {spec.id} ends at {figure(last / KMH)} km/h"
        far_short = top < FASTEST and top - last > MISSING_ROWS * (last - before)
        # One line for each row, and perhaps one for a heading.
        ends_the_file = document.last_line - line - len(curve.speeds) in (0, 1)
        if far_short and ends_the_file:
            raise bad_input(document.path, document.last_line, f"{ends}; give it up to {figure(top / KMH)} km/h")
        document.doubt(line, f"{ends}, and its last force is used above that")
    return curve


def _check_unit(document: OpenDocument, spec: VehicleSpec, line: int, force: float, in_kilonewtons: bool) -> None:
    share = force / (spec.mass * TONNE * GRAVITY)
    pulls = f"{spec.id} weighs {figure(spec.mass)} t and pulls with up to"
    if in_kilonewtons and share > LIKELY_PULL[1]:
        document.warn(line, f"{pulls} {figure(force / KILO)} kN; under traction, forces are in kN and not in newtons")
    elif not in_kilonewtons and 0 < share < LIKELY_PULL[0]:
        document.warn(line, f"{pulls} {figure(force)} N; tractive_effort is in newtons, so multiply kN by 1000")


def _curve(rows: Forces, newtons: float) -> ForceCurve:
    """Two forces at one speed are a step, so they keep their order."""
    pairs = sorted(((row.speed, row.force) if isinstance(row, ForceSpec) else row for row in rows), key=lambda p: p[0])
    return ForceCurve(tuple(speed * KMH for speed, _ in pairs), tuple(force * newtons for _, force in pairs))


def _rate(document: OpenDocument, record: object, key: str) -> float | None:
    rate: float | None = getattr(record, key, None)
    if rate is not None and abs(rate) < FEEBLEST:
        raise _fault(document, record, key, f"{key} is {rate:g}, which would never stop a train")
    return None if rate is None else abs(rate)


def _braking(document: OpenDocument, specs: list[VehicleSpec]) -> tuple[float, float]:
    """The weakest that a powered vehicle states, or else that any does, or else the usual for the kind of train."""
    for spec in dict.fromkeys(specs):
        if spec.brakes and spec.brakes.model_fidelity not in (None, "one-part-deceleration"):
            cause = f"brake forces and delays are not modelled; the train of {spec.id} brakes at a constant rate"
            document.warn(document.line_of(spec, "brakes"), cause)
    stated = [
        (not spec.powered, rate, _rate(document, spec.brakes, "emergency_deceleration"))
        for spec in specs
        if (rate := _rate(document, spec, "a_braking") or _rate(document, spec.brakes, "deceleration"))
    ]
    usual = vehicles.PASSENGER_BRAKING if any(spec.passengers for spec in specs) else vehicles.FREIGHT_BRAKING
    _, braking, emergency = min(stated, key=lambda entry: entry[:2], default=(False, usual, None))
    return braking, max(braking, emergency or braking * EMERGENCY_FACTOR)


def _simplified(document: OpenDocument, name: str, spec: SimplifiedSpec) -> Stock:
    """It has no mass. Any will do, with the force that gives its rate."""
    braking = _rate(document, spec, "deceleration") or FEEBLEST
    emergency = max(braking, _rate(document, spec, "emergency_deceleration") or braking)
    mass = spec.length * vehicles.MASS_TO_A_METRE
    traction = Traction(mass, mass, (mass * spec.acceleration,) * len(EDGES), (0.0,) * len(EDGES))
    top = min(spec.speed_limit * KMH, FASTEST)
    return Stock(name, spec.length, top, spec.acceleration, braking, emergency, traction=traction)
