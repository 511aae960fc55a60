"""Reading a table of vehicles, and doubting what looks like a slip."""

import math
from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache

from togvej.formats.errors import Complaint, bad_input
from togvej.formats.table import Column, Row, Table, fold, parse_table
from togvej.limits import MAX_ALIKE, MAX_VEHICLES
from togvej.planning.paper import written
from togvej.rulebooks.ors.brakes import Brake, Vehicle


def _headings(names: str) -> list[str]:
    return names.split(", ")


_SPEED_HEADINGS = (
    "største hastighed, højeste hastighed, højst tilladte hastighed, højest tilladte hastighed, maks hastighed, "
    "max hastighed, hastighed, top speed, speed"
)
_GROSS = _headings("bruttovægt, totalvægt, gross weight")
_TARE = _headings("egenvægt, tara, tare")

COLUMNS = (
    Column("vehicle", _headings("køretøj, vogn, wagon, vognnummer, vognnr, køretøjsnummer, vehicle number, litra")),
    Column("length_m", _headings("længde, length, længde over puffer, vognlængde"), unit="m", summed=True),
    Column("weight_t", [*_headings("vægt, weight, mass"), *_GROSS, *_TARE], unit="t", summed=True),
    Column(
        "brake_weight_t", _headings("bremsevægt, brake weight, braked weight, braking weight"), unit="t", summed=True
    ),
    Column("brake", _headings("bremse, bremseindstilling, brake setting, bremseart, bremsestilling, indstilling")),
    Column("load_t", _headings("last, load, lastvægt, payload"), False, "t", summed=True),
    Column("count", _headings("antal, stk, antal vogne, quantity"), False, summed=True),
    Column("max_speed", _headings(_SPEED_HEADINGS), False, "km/h"),
    Column("has_r", _headings("har R, har R-bremse, has R brake"), False),
)

_SETTINGS = {
    fold(letter + word): Brake(letter) for letter in "GPR" for word in ("", "bremse", "brake")
} | dict.fromkeys(
    map(fold, _headings("off, cut out, none, fra, afbrudt, udkoblet, aflåst, ubremset, ingen")), Brake.OFF
)
_TOTALS = ("ialt", "total", "totalt", "sum", "samlet")
_LIKELY_PERCENT = 250
"""No rule, but more than any vehicle has: such a figure is a slip, and would make a weak train pass."""


def read_train(data: bytes, name: str) -> tuple[list[Vehicle], list[Complaint]]:
    """The vehicles, and any warnings. Raises BadInput."""
    table = parse_table(data, name, COLUMNS)
    train: list[Vehicle] = []
    by_line: dict[int, list[Vehicle]] = {}
    totals: dict[int, Fraction | None] = {}
    _check_weight_columns(table)
    for row in table.rows:
        if _is_total(row, table):
            totals[row.line] = row.exact("weight_t") if _includes_load(row) else None
        elif some := _vehicles(row):
            by_line[row.line] = some
            train += some
        if len(train) > MAX_VEHICLES:
            row.complain(None, f"the train has more than {MAX_VEHICLES:,} vehicles")
            break
    table.check()
    if not train:
        raise bad_input(table.name, None, "lists no vehicles")
    doubts = [*_doubts({line: some[0] for line, some in by_line.items()}), *_wrong_totals(totals, by_line)]
    return train, table.warnings + [Complaint(table.name, *doubt) for doubt in doubts]


def _is_total(row: Row, table: Table) -> bool:
    """One without a name is a total only if it comes last, and is the sum of the rest."""
    if (name := row.text("vehicle")) or row.text("brake") or row is not table.rows[-1]:
        return fold(name or "") in _TOTALS
    return row.exact("weight_t") == sum(other.exact("weight_t") or 0 for other in table.rows[:-1])


@lru_cache(maxsize=16)
def _gross_or_tare(heading: str) -> tuple[bool, bool]:
    gross, tare = (fold(heading).startswith(tuple(map(fold, names))) for names in (_GROSS, _TARE))
    return gross, tare


def _includes_load(row: Row) -> bool:
    """A plain weight beside a load may be either. To add the two can only lower the brake percentage."""
    return not row.has("load_t") or _gross_or_tare(row.heading("weight_t"))[0]


def _check_weight_columns(table: Table) -> None:
    headed = {(*_gross_or_tare(row.heading("weight_t")), row.has("load_t")) for row in table.rows}
    if any(tare and not load for _, tare, load in headed):
        raise bad_input(table.name, None, "gives the tare alone; add a column Last, or give the weight with the load")
    if any(load and not (gross or tare) for gross, tare, load in headed):
        cause = "the load is added to the weight; if the weight includes it, head that column Bruttovægt"
        table.warnings.append(Complaint(table.name, None, cause))


def _vehicles(row: Row) -> list[Vehicle]:
    row.require("vehicle", "length_m", "weight_t", "brake")
    name, setting = row.text("vehicle"), row.text("brake")
    brake = _SETTINGS.get(fold(setting or ""))
    if brake is None:
        row.complain("brake", f"{setting!r} is not a brake setting; write G, P, R or off")
    elif brake is not Brake.OFF:
        row.require("brake_weight_t")
    length, weight, speed, count = (_positive(row, key) for key in ("length_m", "weight_t", "max_speed", "count"))
    if speed and speed < 1:
        row.complain("max_speed", "must be at least 1 km/h")
    if count and (count.denominator != 1 or count > MAX_ALIKE):
        row.complain("count", f"write a whole number, at most {MAX_ALIKE}")
        return []
    brake_weight, load = (_not_negative(row, key) for key in ("brake_weight_t", "load_t"))
    has_r = bool(row.truth("has_r"))
    if not (name and length and weight and brake):
        return []
    weight += 0 if _includes_load(row) else load
    vehicle = Vehicle(name, length, weight, brake_weight, brake, math.floor(speed) if speed else None, has_r)
    return [vehicle] * int(count or 1)


def _not_negative(row: Row, key: str) -> Fraction:
    if (value := row.exact(key) or Fraction()) < 0:
        row.complain(key, f"{row.text(key)} is negative")
    return value


def _positive(row: Row, key: str) -> Fraction | None:
    if (value := row.exact(key)) is not None and value <= 0:
        row.complain(key, f"{row.text(key)} must be above 0")
    return value


def _doubts(vehicles: dict[int, Vehicle]) -> list[tuple[int, str]]:
    doubts, first, ends = [], dict[str, int](), (min(vehicles), max(vehicles))
    for line, vehicle in vehicles.items():
        if first.setdefault(vehicle.name, line) != line:
            doubts.append((line, f"{vehicle.name} is also in line {first[vehicle.name]}; both are counted"))
        if vehicle.brake is not Brake.OFF and vehicle.brake_weight * 100 > vehicle.weight * _LIKELY_PERCENT:
            doubts.append((line, f"{vehicle.name} has far more brake weight than weight; check both figures"))
        if vehicle.brake is Brake.OFF and line in ends:
            # The table need not be in the train's order, and does not say what is a plough.
            cause = f"{vehicle.name} has no working brake, so it may not run first or last unless it is a snow plough"
            doubts.append((line, f"{cause} (ORS Def.64)"))
    return doubts


def _wrong_totals(totals: dict[int, Fraction | None], vehicles: dict[int, list[Vehicle]]) -> Iterator[tuple[int, str]]:
    """A total may be of the whole train, or of the rows since the last total."""
    weights = {line: Fraction(some[0].weight) * len(some) for line, some in vehicles.items()}
    whole, part = sum(weights.values(), Fraction()), Fraction()
    for line in sorted({*weights, *totals}):
        if totals.get(line) not in (None, whole, part):
            yield line, f"the total weight differs from the rows, which add up to {written(whole, 'en')} t"
        part = part + weights[line] if line in weights else Fraction()
