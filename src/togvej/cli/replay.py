"""`togvej replay`."""

from pathlib import Path

from togvej.cli.output import print_json, print_lines
from togvej.exercise.debrief import assessments, debrief
from togvej.exercise.records import contents_of
from togvej.formats.errors import bad_input
from togvej.formats.text import check_writable, write_whole
from togvej.journal.store import FORMAT, Journal, JournalError
from togvej.report.wording import Language
from togvej.server.standalone import debrief_page
from togvej.units import clock

_COUNTED = ("verdict", "goals", "goals_met", "acts", "breaches", "omissions", "refused", "rejected", "calls")


def replay(path: Path, report: Path | None, language: Language, as_json: bool) -> int:
    journal = Journal(path)
    try:
        contents, last = contents_of(journal), journal.last_hash()
    except JournalError as error:
        raise bad_input(path, None, error.cause) from None
    report = report or path.with_suffix(".html")
    check_writable(report)
    if report.resolve() == path.resolve() or report.suffix.lower() in (".sqlite", ".db", ".yaml", ".yml"):
        raise bad_input(report, None, "looks like an input file; give the debrief a name that ends in .html")
    data = debrief(contents)
    write_whole(report, debrief_page(data, language))
    kinds = [moment.get("outcome") or moment["kind"] for moment in data["moments"]]
    found = {"breaches": kinds.count("breach"), "omissions": kinds.count("omission"), "hazards": kinds.count("hazard")}
    seats = [{key: one[key] for key in ("role", "train", "person", *_COUNTED)} for one in assessments(contents)]
    header, entries = contents.header, len(contents.course) + 3
    if as_json:
        facts = {"title": header.title[0], "format": FORMAT, "entries": entries, "hash": last, "time": contents.time}
        print_json(facts | {"finished": contents.finished, **found, "seats": seats, "report": str(report)})
    else:
        print_lines(
            [
                f"{header.title[0]}, {clock(header.opens)} to {clock(contents.time)}",
                f"The chain of {entries} entries is sound. Its last hash is {last}",
                ", ".join(f"{name}: {count}" for name, count in found.items()).capitalize(),
                *(f"  {' '.join(filter(None, (s['role'], s['train'], s['person'])))}: {s['verdict']}" for s in seats),
                f"Debrief: {report}",
            ]
        )
    return int(any(found.values()))
