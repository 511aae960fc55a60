"""The debrief and the assessments, from a journal alone. Nothing is simulated again."""

import csv
import io
from collections.abc import Iterable
from statistics import fmean
from typing import Literal

from togvej.exercise.commands import Seat
from togvej.exercise.goals import own as own_goals
from togvej.exercise.moments import holder
from togvej.exercise.records import Contents
from togvej.exercise.words import Data
from togvej.formats.spreadsheet import as_text
from togvej.report.wording import Language
from togvej.units import clock

Verdict = Literal["passed", "failed", "unfinished", "unassessed"]

_COLUMNS = {
    "exercise": ("Exercise", "Øvelse"),
    "label": ("Class", "Hold"),
    "created": ("Started", "Startet"),
    "branched_at": ("Rewound to", "Spolet tilbage til"),
    "mode": ("Mode", "Tilstand"),
    "role": ("Role", "Rolle"),
    "train": ("Train", "Tog"),
    "person": ("Name", "Navn"),
    "verdict": ("Result", "Resultat"),
    "goals_met": ("Goals met", "Opfyldte mål"),
    "goals": ("Goals", "Mål"),
    "acts": ("Acts", "Handlinger"),
    "breaches": ("Breaches", "Regelbrud"),
    "omissions": ("Omissions", "Undladelser"),
    "refused": ("Refused by the rules", "Nægtet efter reglerne"),
    "rejected": ("Rejected by the equipment", "Afvist af anlægget"),
    "hazards": ("Hazards", "Farer"),
    "calls": ("Calls answered", "Besvarede opkald"),
    "answer_time": ("Mean seconds to answer", "Sekunder til svar, gennemsnit"),
    "clauses": ("Clauses", "Bestemmelser"),
}
_IN_DANISH = {
    "passed": "bestået",
    "failed": "ikke bestået",
    "unfinished": "ikke afsluttet",
    "unassessed": "ikke bedømt",
    "guard": "værn",
    "exam": "prøve",
}


def debrief(contents: Contents, only_for: Seat | None = None) -> Data:
    """A trainee's has the whole timeline, but nobody else's assessment."""
    header, assessed = contents.header, assessments(contents)
    return {
        **{
            key: getattr(header, key)
            for key in ("title", "briefing", "date", "opens", "mode", "focus", "label", "created", "solo", "replayable")
        },
        "end": contents.time,
        "finished": contents.finished,
        "goals": _goals(contents),
        "diagram": contents.diagram,
        "frames": [frame for batch in contents.batches for frame in batch.frames],
        "moments": _moments(contents),
        "assessments": [
            one
            for one in assessed
            if only_for is None
            or (one["role"], one["train"], one["person"]) == (only_for.role, only_for.train, only_for.person)
        ],
    }


def assessments(contents: Contents) -> list[Data]:
    """One for each person who has had a seat. The hazards are the whole team's."""
    seats = (given.command for given in contents.commands if isinstance(given.command, Seat))
    people = dict.fromkeys((seat.role, seat.train, seat.person) for seat in seats if seat.person)
    moments, goals = _moments(contents), _goals(contents)
    owners = contents.header.goal_owners or ((),) * len(goals)
    return [
        _assess(who, moments, [goals[i] for i in own_goals(owners, who["role"], who["train"])], contents.finished)
        for who in (*contents.header.played, *(holder(*p) for p in people))
    ]


def _moments(contents: Contents) -> list[Data]:
    return sorted((moment for batch in contents.batches for moment in batch.moments), key=lambda moment: moment["time"])


def _goals(contents: Contents) -> list[Data]:
    met = {moment["goal"]: moment["time"] for moment in _moments(contents) if moment["kind"] == "goal"}
    return [{"text": text, "met": met.get(index)} for index, text in enumerate(contents.header.goals)]


def _assess(who: Data, moments: list[Data], goals: list[Data], finished: bool) -> Data:
    def is_theirs(holder: Data | None) -> bool:
        return holder is not None and all(holder[key] == who[key] for key in ("role", "train", "person"))

    own = [moment for moment in moments if is_theirs(moment.get("by"))]
    outcomes = [moment.get("outcome", "omission") for moment in own]
    waits = [moment["waited"] for moment in moments if is_theirs(moment.get("answered_by"))]
    hazards, met = sum(moment["kind"] == "hazard" for moment in moments), sum(goal["met"] is not None for goal in goals)
    at_fault = hazards or "breach" in outcomes or "omission" in outcomes
    acts = outcomes.count("done") + outcomes.count("breach")
    verdict: Verdict
    if at_fault or (finished and met < len(goals)):
        verdict = "failed"
    elif not finished:
        verdict = "unfinished"
    else:
        # To have done no wrong is no pass where nothing was asked, or where others did it all.
        verdict = "passed" if goals and (acts or waits) else "unassessed"
    return who | {
        "verdict": verdict,
        "goals": len(goals),
        "goals_met": met,
        "own_goals": goals,
        "acts": acts,
        "breaches": outcomes.count("breach"),
        "omissions": outcomes.count("omission"),
        "refused": outcomes.count("refused"),
        "rejected": outcomes.count("rejected"),
        "hazards": hazards,
        "calls": len(waits),
        "answer_time": round(fmean(waits)) if waits else None,
        "findings": [moment for moment in own if moment.get("outcome") != "done"],
    }


def results_csv(exercises: Iterable[Contents], language: Language) -> bytes:
    """As a spreadsheet in that language expects it: a Danish one parts its columns with semicolons."""
    danish, text = language == "da", io.StringIO()
    writer = csv.writer(text, delimiter=";" if danish else ",")
    writer.writerow(heading[danish] for heading in _COLUMNS.values())
    for contents in exercises:
        header = contents.header
        for one in assessments(contents):
            clauses = (charge["clause"] for finding in one["findings"] for charge in finding["charges"])
            row = one | {
                "exercise": header.title[danish],
                "label": header.label,
                "created": header.created[:16].replace("T", " "),
                "branched_at": header.branched_at and clock(header.branched_at),
                "mode": _IN_DANISH[header.mode] if danish else header.mode,
                "role": one["title"][danish],
                "verdict": _IN_DANISH[one["verdict"]] if danish else one["verdict"],
                "clauses": " ".join(dict.fromkeys(clauses)),
            }
            writer.writerow(as_text(row[column]) for column in _COLUMNS)
    return text.getvalue().encode("utf-8-sig")
