"""A check as a printable form."""

from collections import Counter

from togvej.planning import paper
from togvej.planning.paper import Drawing, Fact, Listing, Paper, in_language, render_paper, written
from togvej.planning.works.check import WorksCheck
from togvej.planning.works.diagram import Diagrams
from togvej.planning.works.ground import in_brief
from togvej.planning.works.items import Item, Kind, moment_of
from togvej.planning.works.sentences import period, sentence, shown
from togvej.planning.works.views import views
from togvej.planning.works.words import WORDS
from togvej.report.wording import Language
from togvej.units import KMH, clock

MOST_TRAINS = 24
"""Listed for one item on paper. The data has them all."""


def works_paper(check: WorksCheck, language: Language = "en") -> Paper:
    """The verdict, facts and findings alone, which is all that a terminal shows."""
    words, items = in_language(WORDS, language), check.items
    verdict = words["ok"] if check.ok else words["not_ok"].format(count=len(check.findings))
    timetable = words["none"]
    if check.timetable:
        traffic = check.timetable.traffic
        timetable = words[check.timetable.holds].format(title=traffic.title, date=shown(traffic.date, language))
    span = period(moment_of(min(i.start for i in items)), moment_of(max(i.end for i in items))) if items else ""
    return Paper(
        title=words["title"],
        subtitle=check.name,
        language=language,
        verdict=paper.Finding(verdict, (), "good" if check.ok else "bad"),
        facts=[
            Fact(words["layout"], check.layout.name),
            Fact(words["items"], str(len(items))),
            Fact(words["period"], span),
            Fact(words["timetable"], timetable),
        ],
        findings=[
            paper.Finding(sentence(found, language), found.clauses, "warn" if found.kind.is_note else "bad")
            for found in (*check.findings, *check.notes)
        ],
        notes=assumptions(check, language),
        signatures=[words["planner"], words["coordinator"]],
        landscape=True,
    )


def works_form(check: WorksCheck, language: Language = "en") -> str:
    words, brief = in_language(WORDS, language), works_paper(check, language)
    counts = Counter(name for finding in check.findings for name in finding.items)
    chosen, left_out = views(check.items, check.chainage, {*counts, *(k for k, met in check.trains.items() if met)})
    diagrams = Diagrams(check, set(counts), language)
    drawings = [
        Drawing(f"{view.line}, {period(moment_of(view.start), moment_of(view.end))}", diagrams.draw(view))
        for view in chosen
    ]
    tables = [table for table in (_items(check, counts, language), _trains(check, language)) if table.rows]
    more = [words["left_out"].format(count=left_out)] if left_out else []
    notes = [*more, *brief.notes, *map(str, check.warnings), *filter(None, [check.layout.spec.note])]
    return render_paper(brief._replace(drawings=drawings, tables=tables, notes=notes))


def assumptions(check: WorksCheck, language: Language) -> list[str]:
    words, items = in_language(WORDS, language), check.items
    found = [words["blanks"]]
    if any(item.responsible is None for item in items):
        found.append(words["no_responsible"])
    if any(item.safety_plan is None for item in items):
        found.append(words["no_safety_plan"])
    if check.timetable:
        traffic = check.timetable.traffic
        found.append(words["run"].format(start=clock(traffic.start)[:-3], end=clock(traffic.end)[:-3]))
        if traffic.stuck:
            found.append(words["stuck"].format(trains=", ".join(traffic.stuck)))
    return found


def _items(check: WorksCheck, counts: Counter[str], language: Language) -> Listing:
    words = in_language(WORDS, language)

    def row(item: Item) -> list[str]:
        speed = f" {written(round(item.speed / KMH, 1), language)} {words['km/h']}" if item.speed else ""
        return [
            item.id,
            ": ".join(filter(None, (words[item.kind] + speed, item.description))),
            item.place,
            ", ".join(item.segments) or in_brief(item.ground, 12),
            period(moment_of(item.start), moment_of(item.end)),
            item.responsible or "",
            str(counts[item.id] or ""),
        ]

    headings = [words[key] for key in ("id", "kind", "place", "track", "period", "responsible", "findings")]
    return Listing(words["items"], headings, [row(item) for item in check.items], figures={6})


def _trains(check: WorksCheck, language: Language) -> Listing:
    words, rows = in_language(WORDS, language), []
    for item in check.items:
        if (met := check.trains.get(item.id)) and item.kind is not Kind.LOOKOUT:
            names = ", ".join(f"{train.number}\xa0({train.time:%H:%M})" for train in met[:MOST_TRAINS])
            more = f" {words['more'].format(count=len(met) - MOST_TRAINS)}" if len(met) > MOST_TRAINS else ""
            loss = written(max(train.loss or 0.0 for train in met), language) if item.speed else ""
            rows.append([item.id, words[item.kind], str(sum(train.days for train in met)), loss, names + more])
    headings = [words[key] for key in ("id", "kind", "count", "loss", "trains")]
    return Listing(words["trains_met"], headings, rows, figures={2, 3})
