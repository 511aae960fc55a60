"""The brake check: a table of vehicles in, a verdict and a brake sheet out."""

import math
from fractions import Fraction
from pathlib import PurePath
from typing import Any, NamedTuple

from togvej.formats.errors import Complaint, bad_input
from togvej.formats.table import Column, Row, Table, fold, parse_table
from togvej.planning.paper import Fact, Finding, Listing, Paper, in_language, render_paper, written
from togvej.report.wording import Language
from togvej.rulebooks.ors.brakes import Brake, BrakeSheet, Consist, Demand, Vehicle, Verdict, judge_brakes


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
    Column("length_m", _headings("længde, length, længde over puffer, vognlængde"), unit="m"),
    Column("weight_t", [*_headings("vægt, weight, mass"), *_GROSS, *_TARE], unit="t"),
    Column("brake_weight_t", _headings("bremsevægt, brake weight, braked weight, braking weight"), unit="t"),
    Column("brake", _headings("bremse, bremseindstilling, brake setting, bremseart, bremsestilling, indstilling")),
    Column("load_t", _headings("last, load, lastvægt, payload"), False, "t"),
    Column("count", _headings("antal, stk, antal vogne, quantity"), False),
    Column("max_speed", _headings(_SPEED_HEADINGS), False, "km/h"),
    Column("has_r", _headings("har R, har R-bremse, has R brake"), False),
)

_SETTINGS = {
    fold(letter + word): Brake(letter) for letter in "GPR" for word in ("", "bremse", "brake")
} | dict.fromkeys(
    map(fold, _headings("off, cut out, none, fra, afbrudt, udkoblet, aflåst, ubremset, ingen")), Brake.OFF
)
_TOTALS = ("ialt", "total", "totalt", "sum", "samlet")
_MOST_ALIKE = 500
_LIKELY_PERCENT = 250
"""No rule, but more than any vehicle has: such a figure is a slip, and would make a weak train pass."""

_WORDS = {
    "title": ("Brake sheet", "Bremseseddel"),
    "ok": ("The brakes meet the rules: at most {speed} km/h", "Bremserne opfylder reglerne: højst {speed} km/t"),
    "not_ok": ("The train must not run as it is made up", "Toget må ikke køre med denne oprangering"),
    "train_weight": ("ICI train weight", "ICI-togvægt"),
    "train_length": ("ICI train length", "ICI-toglængde"),
    "brake_weight": ("Brake weight", "Bremsevægt"),
    "setting": ("Brake setting", "Bremseindstilling"),
    "brake_percent": ("Brake percentage", "Bremseprocent"),
    "top_speed": ("Highest permitted speed", "Højst tilladte hastighed"),
    "reduced": ("Speed reduced for brake percentage", "Nedsat hastighed på grund af bremseprocent"),
    "beyond": ("Beyond the S-bane, at most", "Uden for S-banen højst"),
    "run": ("Valid for this run", "Gyldig for denne kørsel"),
    "speed": ("{} km/h", "{} km/t"),
    "no_running": ("No running", "Ingen kørsel"),
    "no": ("No", "Nej"),
    "off": ("cut out", "afbrudt"),
    "vehicles": ("Vehicles", "Køretøjer"),
    "headings": (
        "No.|Vehicle|Length (m)|Weight (t)|Brake weight (t)|Brake",
        "Nr.|Køretøj|Længde (m)|Vægt (t)|Bremsevægt (t)|Bremse",
    ),
    "total": ("Total", "I alt"),
    "contents": (
        "The sheet has the entries of ORS PS.2261. It does not stand in for the brake test (ORS PS.2255).",
        "Sedlen har oplysningerne i ORS PS.2261. Den træder ikke i stedet for bremseprøven (ORS PS.2255).",
    ),
    "other_railway": (
        "Beyond the S-bane, the other railway's rules and brake tables may allow less.",
        "Uden for S-banen kan den anden banes regler og bremsetabeller tillade mindre.",
    ),
    "preparer": ("ICI train preparer", "ICI-togklargører"),
    "driver": ("Driver (ORS PS.2262)", "S-banefører (ORS PS.2262)"),
    "lacking": (" It lacks {} t of brake weight.", " Der mangler {} t bremsevægt."),
    "concerns": (" This concerns {}.", " Det gælder {}."),
    Demand.PERCENT: (
        "The brake percentage is {value}, and must be at least {limit}.",
        "Bremseprocenten er {value} og skal være mindst {limit}.",
    ),
    Demand.LENGTH: (
        "The train is {value} m long, and may be {limit} m.",
        "Toget er {value} m langt og må være {limit} m.",
    ),
    Demand.WEIGHT: (
        "The train weighs {value} t, and may weigh {limit} t.",
        "Toget vejer {value} t og må veje {limit} t.",
    ),
    Demand.G_WHEN_LONG: (
        "Above {limit} m the brakes must be in G; the train is {value} m.",
        "Over {limit} m skal bremserne stå i G; toget er {value} m.",
    ),
    Demand.G_WHEN_HEAVY: (
        "Above {limit} t the brakes must be in G; the train weighs {value} t.",
        "Over {limit} t skal bremserne stå i G; toget vejer {value} t.",
    ),
    Demand.G_SHARE: (
        "Vehicles in G give {value} % of the brake weight, and may give {limit} %.",
        "Køretøjer i G giver {value} % af bremsevægten og må give {limit} %.",
    ),
    Demand.P_SHARE: (
        "Vehicles in P: {count} of {all}. A train in R may have a third.",
        "Køretøjer i P: {count} af {all}. Et tog i R må have en tredjedel.",
    ),
    Demand.LENGTH_IN_R: (
        "A train in R must be shorter than {limit} m; this one is {value} m.",
        "Et tog i R skal være kortere end {limit} m; dette er {value} m.",
    ),
    Demand.NO_G_WITH_R: ("A train in R may have no vehicle in G.", "Et tog i R må ikke have køretøjer i G."),
    Demand.R_WHERE_FITTED: (
        "In a train in R, each vehicle that has R must be set to it.",
        "I et tog i R skal hvert køretøj, der har R, stå i R.",
    ),
}


class BrakeCheck(NamedTuple):
    name: str
    sheet: BrakeSheet
    warnings: list[Complaint]
    run: str = ""

    def data(self, language: Language = "en") -> dict[str, Any]:
        sheet, train = self.sheet, self.sheet.consist
        return {
            "brake_percent": sheet.brake_percent,
            "ok": sheet.ok,
            "max_speed": sheet.max_speed,
            "clauses": list(sheet.clauses),
            "max_speed_beyond": sheet.max_speed_beyond,
            "setting": str(train.setting),
            "vehicles": len(train.vehicles),
            "length_m": float(train.length),
            "weight_t": float(train.weight),
            "brake_weight_t": float(train.brake_weight),
            "checks": [
                {"check": str(v.demand), "ok": v.met, "clauses": v.clauses, "text": _finding(v, train, language).text}
                for v in sheet.verdicts
            ],
            "warnings": list(map(str, self.warnings)),
        }

    def paper(self, language: Language = "en") -> Paper:
        sheet, words = self.sheet, in_language(_WORDS, language)
        verdict = Finding(words["ok"].format(speed=sheet.max_speed), tone="good")
        return Paper(
            words["title"],
            language,
            verdict if sheet.ok else Finding(words["not_ok"], sheet.clauses),
            subtitle=PurePath(self.name).name,
            facts=[*_facts(sheet, language), Fact(words["run"], self.run)],
            findings=[_finding(v, sheet.consist, language) for v in sorted(sheet.verdicts, key=lambda v: v.met)],
            tables=[_listing(sheet.consist, language)],
            notes=[
                words["contents"],
                *([words["other_railway"]] if sheet.max_speed_beyond else []),
                *map(str, self.warnings),
            ],
            signatures=[words["preparer"], words["driver"]],
        )

    def form(self, language: Language = "en") -> str:
        return render_paper(self.paper(language))


def check_brakes(data: bytes, name: str, beyond: bool = False, run: str = "") -> BrakeCheck:
    """`run` is the agreed run that the sheet is valid for. Raises BadInput."""
    table = parse_table(data, name, COLUMNS)
    totals = [row for row in table.rows if _is_total(row, table)]
    loaded = _weight_includes_load(table)
    vehicles = {row.line: some for row in table.rows if row not in totals and (some := _vehicles(row, loaded))}
    stated = {row.line: row.exact("weight_t") for row in totals if loaded}
    table.check()
    if not vehicles:
        raise bad_input(table.name, None, "lists no vehicles")
    sheet = judge_brakes((vehicle for some in vehicles.values() for vehicle in some), beyond)
    doubts = _doubts({line: some[0] for line, some in vehicles.items()}) + [
        (line, f"the total weight differs from the rows, which add up to {written(sheet.consist.weight, 'en')} t")
        for line, weight in stated.items()
        if weight is not None and weight != sheet.consist.weight
    ]
    return BrakeCheck(name, sheet, table.warnings + [Complaint(table.name, *doubt) for doubt in doubts], run)


def _is_total(row: Row, table: Table) -> bool:
    """One without a name is a total only if it comes last, and is the sum of the rest."""
    if (name := row.text("vehicle")) or row.text("brake") or row is not table.rows[-1]:
        return fold(name or "") in _TOTALS
    return row.exact("weight_t") == sum(other.exact("weight_t") or 0 for other in table.rows[:-1])


def _weight_includes_load(table: Table) -> bool:
    """A plain weight beside a load may be either. To add the two can only lower the brake percentage."""
    gross, tare = (fold(table.heading("weight_t")).startswith(tuple(map(fold, names))) for names in (_GROSS, _TARE))
    if tare and not table.has("load_t"):
        raise bad_input(table.name, None, "gives the tare alone; add a column Last, or give the weight with the load")
    if table.has("load_t") and not (gross or tare):
        cause = "the load is added to the weight; if the weight includes it, head that column Bruttovægt"
        table.warnings.append(Complaint(table.name, None, cause))
    return gross or not table.has("load_t")


def _vehicles(row: Row, loaded: bool) -> list[Vehicle]:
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
    if count and (count.denominator != 1 or count > _MOST_ALIKE):
        row.complain("count", f"write a whole number, at most {_MOST_ALIKE}")
        return []
    brake_weight, load = (_not_negative(row, key) for key in ("brake_weight_t", "load_t"))
    has_r = bool(row.truth("has_r"))
    if not (name and length and weight and brake):
        return []
    weight += 0 if loaded else load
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


def _facts(sheet: BrakeSheet, language: Language) -> list[Fact]:
    train, words = sheet.consist, in_language(_WORDS, language)
    speed = Fact(words["top_speed"], words["no_running"])
    if sheet.ok:
        cited = [sheet.speed_clause] if sheet.speed_clause else []
        speed = Fact(words["top_speed"], words["speed"].format(sheet.max_speed), cited)
    # ORS has no table of lower speeds for weak brakes: a train has the percentage, or stays where it is.
    weak = any(verdict.demand is Demand.PERCENT and not verdict.met for verdict in sheet.verdicts)
    facts = [
        Fact(words["train_weight"], f"{written(train.weight, language)} t", ["ORS Def.455"]),
        Fact(words["train_length"], f"{written(train.length, language)} m", ["ORS Def.453"]),
        Fact(words["brake_weight"], f"{written(train.brake_weight, language)} t", ["ORS Def.459"]),
        Fact(words["setting"], words.get(train.setting, train.setting), ["ORS Def.465"]),
        Fact(words["brake_percent"], f"{sheet.brake_percent} %", ["ORS Def.461"]),
        speed,
        Fact(words["reduced"], words["no_running" if weak else "no"]),
    ]
    if sheet.ok and sheet.max_speed_beyond:
        cited = ["ORS Def.469", "ORS PS.2255"]
        facts.append(Fact(words["beyond"], words["speed"].format(sheet.max_speed_beyond), cited))
    return facts


def _finding(verdict: Verdict, train: Consist, language: Language) -> Finding:
    words, value = in_language(_WORDS, language), verdict.value
    # A share is rounded toward failing, so that one just past its limit never reads as being on it.
    if verdict.demand in (Demand.PERCENT, Demand.G_SHARE):
        value = Fraction((math.floor if verdict.demand is Demand.PERCENT else math.ceil)(value * 10), 10)
    text = words[verdict.demand].format(
        value=written(value, language),
        limit=written(verdict.limit, language),
        count=len(verdict.vehicles),
        all=len(train.vehicles),
    )
    if not verdict.met and verdict.demand is Demand.PERCENT:
        lacking = train.weight * verdict.limit / 100 - train.brake_weight
        text += words["lacking"].format(written(Fraction(math.ceil(lacking * 10), 10), language))
    elif not verdict.met and verdict.vehicles:
        text += words["concerns"].format(", ".join(verdict.vehicles))
    return Finding(text, verdict.clauses, "good" if verdict.met else "bad")


def _listing(train: Consist, language: Language) -> Listing:
    words = in_language(_WORDS, language)

    def figures(part: Consist) -> list[str]:
        return [written(value, language) for value in (part.length, part.weight, part.brake_weight)]

    rows = [
        [str(place), vehicle.name, *figures(Consist((vehicle,))), words.get(vehicle.brake, vehicle.brake)]
        for place, vehicle in enumerate(train.vehicles, 1)
    ]
    total = ["", words["total"], *figures(train), ""]
    return Listing(words["vehicles"], words["headings"].split("|"), rows, figures=(2, 3, 4), total=total)
