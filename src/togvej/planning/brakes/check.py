"""The whole check, from a table's bytes to its result."""

from pathlib import PurePath
from typing import Any, NamedTuple

from togvej.formats.errors import Complaint
from togvej.planning.brakes.form import brake_paper, finding
from togvej.planning.brakes.reading import read_train
from togvej.planning.paper import Paper, render_paper
from togvej.report.wording import Language
from togvej.rulebooks.ors.brakes import BrakeSheet, judge_brakes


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
                {"check": str(v.demand), "ok": v.met, "clauses": v.clauses, "text": finding(v, train, language).text}
                for v in sheet.verdicts
            ],
            "warnings": list(map(str, self.warnings)),
        }

    def paper(self, language: Language = "en") -> Paper:
        return brake_paper(self.sheet, PurePath(self.name).name, self.run, map(str, self.warnings), language)

    def form(self, language: Language = "en") -> str:
        return render_paper(self.paper(language))


def check_brakes(data: bytes, name: str, beyond: bool = False, run: str = "") -> BrakeCheck:
    """`run` is the agreed run that the sheet is valid for. Raises BadInput."""
    vehicles, warnings = read_train(data, name)
    return BrakeCheck(name, judge_brakes(vehicles, beyond), warnings, run)
