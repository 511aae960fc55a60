"""A judged train as the brake sheet of ORS PS.2261."""

import math
from collections.abc import Iterable
from fractions import Fraction

from togvej.planning.brakes.words import WORDS
from togvej.planning.paper import Fact, Finding, Listing, Paper, in_language, written
from togvej.report.wording import Language
from togvej.rulebooks.ors.brakes import BrakeSheet, Consist, Demand, Verdict


def brake_paper(sheet: BrakeSheet, subtitle: str, run: str, notes: Iterable[str], language: Language) -> Paper:
    words = in_language(WORDS, language)
    verdict = Finding(words["ok"].format(speed=sheet.max_speed), tone="good")
    return Paper(
        words["title"],
        language,
        verdict if sheet.ok else Finding(words["not_ok"], sheet.clauses),
        subtitle=subtitle,
        facts=[*_facts(sheet, language), Fact(words["run"], run)],
        findings=[finding(v, sheet.consist, language) for v in sorted(sheet.verdicts, key=lambda v: v.met)],
        tables=[_listing(sheet.consist, language)],
        notes=[words["contents"], *([words["other_railway"]] if sheet.max_speed_beyond else []), *notes],
        signatures=[words["preparer"], words["driver"]],
    )


def _facts(sheet: BrakeSheet, language: Language) -> list[Fact]:
    train, words = sheet.consist, in_language(WORDS, language)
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


def finding(verdict: Verdict, train: Consist, language: Language) -> Finding:
    words, value = in_language(WORDS, language), verdict.value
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
    words = in_language(WORDS, language)

    def figures(part: Consist) -> list[str]:
        return [written(value, language) for value in (part.length, part.weight, part.brake_weight)]

    rows = [
        [str(place), vehicle.name, *figures(Consist((vehicle,))), words.get(vehicle.brake, vehicle.brake)]
        for place, vehicle in enumerate(train.vehicles, 1)
    ]
    total = ["", words["total"], *figures(train), ""]
    return Listing(words["vehicles"], words["headings"].split("|"), rows, figures=(2, 3, 4), total=total)
