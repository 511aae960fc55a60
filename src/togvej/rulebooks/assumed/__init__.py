"""What stands in for SR, TTJ and ORF, which TF, SSB 811 and the local instructions build on and we do not have.

Nothing here is from those books. It is the working of TSF, another railway with signals and fixed block, under
citations that say that it is assumed. The steps that it borrows are never duties, and only its checks bind anyone.
"""

from collections.abc import Iterable
from dataclasses import replace
from types import ModuleType

from togvej.operations.acts import driver, signaller
from togvej.operations.book import Book, Figure, clauses_in, procedures_in
from togvej.operations.main_line import MainLine
from togvej.operations.procedures import Procedure
from togvej.operations.radio.phrasebook import Phrasebook
from togvej.operations.terms import Cap
from togvej.rulebooks.assumed import checks, radio, tables
from togvej.rulebooks.tsf.work import WORK

FAULTS = frozenset(
    (
        *("onboard", "traction", "brakes", "passenger_alarm", "impact", "derailment", "fire", "lights", "radio"),
        *("points_detection", "trailed_points", "axle_counter", "obstacle", "person_on_track", "track_defect"),
        *("signal", "road", "overhead_line", "control_tone", "work_overruns", "balises", "human_error", "lapse"),
        *("delay", "late_departure"),
    )
)

ASSUMED = Book(
    "Assumed",
    frozenset({"lineside", "etcs"}),
    clauses_in([checks]),
    procedures_in([tables]),
    checks.FIGURES,
    WORK,
    radio.PHRASEBOOK,
    frozenset(figure.clause for figure in checks.FIGURES.values()),
    free_acts=(driver.DriveAsPermitted, signaller.WriteLog, signaller.FileIncident),
    main_line=MainLine(faults=FAULTS),
)


def on_the_assumed(
    name: str,
    chapters: Iterable[ModuleType],
    main_line: MainLine,
    *,
    built_in: str,
    figures: dict[Cap, Figure] | None = None,
    phrasebook: Phrasebook = radio.PHRASEBOOK,
    instead_of: tuple[Procedure, ...] = (),
) -> Book:
    """A book's own chapters come first, so that an act is put down to its clause and not to an assumption."""
    own = list(chapters)
    kept = (table for table in ASSUMED.procedures if table not in instead_of)
    return replace(
        ASSUMED,
        name=name,
        clauses=(*clauses_in(own), *ASSUMED.clauses),
        procedures=(*procedures_in(own), *kept),
        figures=ASSUMED.figures | (figures or {}),
        phrasebook=phrasebook,
        built_in=ASSUMED.built_in | {f"{name} {section}" for section in built_in.split()},
        main_line=main_line,
    )
