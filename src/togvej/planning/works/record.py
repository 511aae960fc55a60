"""A check as plain data, for JSON."""

from typing import Any

import msgspec

from togvej.planning.works.check import WorksCheck
from togvej.planning.works.findings import Finding
from togvej.planning.works.form import assumptions
from togvej.planning.works.items import Item, moment_of
from togvej.planning.works.sentences import sentence
from togvej.report.wording import Language
from togvej.units import KMH, clock


def works_data(check: WorksCheck, language: Language = "en") -> dict[str, Any]:
    def told(findings: list[Finding]) -> list[dict[str, Any]]:
        return [msgspec.to_builtins(finding) | {"text": sentence(finding, language)} for finding in findings]

    timetable = check.timetable
    return {
        "ok": check.ok,
        "layout": check.layout.name,
        "timetable": timetable
        and {
            "title": timetable.traffic.title,
            "date": timetable.traffic.date.isoformat(),
            "holds": timetable.holds,
            "start": clock(timetable.traffic.start),
            "end": clock(timetable.traffic.end),
            "stuck": list(timetable.traffic.stuck),
        },
        "findings": told(check.findings),
        "notes": told(check.notes),
        "clauses": sorted({clause for finding in check.findings for clause in finding.clauses}),
        "items": [_item(item) | {"trains": msgspec.to_builtins(check.trains.get(item.id))} for item in check.items],
        "assumptions": assumptions(check, language),
        "warnings": [str(warning) for warning in check.warnings],
    }


def _item(item: Item) -> dict[str, Any]:
    return {
        "id": item.id,
        "line": item.line,
        "kind": item.kind.value,
        "description": item.description,
        "start": moment_of(item.start).isoformat(),
        "end": moment_of(item.end).isoformat(),
        "tracks": [{"track": track.id, "from": round(lo, 3), "to": round(hi, 3)} for track, _, lo, hi in item.ground],
        "segments": list(item.segments),
        "crossings": [road.id for road in item.job.crossings] if item.job else [],
        "speed": item.speed and round(item.speed / KMH, 3),
        "responsible": item.responsible or None,
    }
