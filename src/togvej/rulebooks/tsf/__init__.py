"""TSF, the operating rules of Aarhus Letbane (volume 1, version 11-2)."""

from togvej.operations.acts import driver
from togvej.operations.book import Book, clauses_in, procedures_in
from togvej.rulebooks.tsf import (
    centre_evacuation,
    crossings,
    emergencies,
    infrastructure,
    overhead_line,
    passage,
    passage_steps,
    possession,
    radio,
    roles,
    running,
    shunting_moves,
    signal_working,
    speed_restrictions,
    vehicles,
    worksites,
)
from togvej.rulebooks.tsf.work import WORK

_CHAPTERS = (
    roles,
    running,
    signal_working,
    passage,
    passage_steps,
    crossings,
    infrastructure,
    speed_restrictions,
    vehicles,
    emergencies,
    centre_evacuation,
    shunting_moves,
    overhead_line,
    worksites,
    possession,
    radio,
)

_BUILT_IN = (
    # The three alignments, the signals, the line block and ATP
    "1.2 2.1.1 2.1.2 2.1.3 2.1.4 2.1.5 2.1.11 2.1.12 2.1.13 2.1.21 2.1.22 17.1 17.1.1 17.1.2 17.2.1 17.2.2 17.2.3",
    # Roads, and the order of trains
    "4.1 4.2.2 4.3.2 5.8",
    # Points
    "9.1 9.2.1",
    # Signs, and what ATP knows
    "11.1.2 11.1.4 11.2.4 31.1 31.1.1",
    # The bulletin
    "19.1 22.4.1 22.4.2",
    # Figures that a check under another clause goes by
    "15.3.3 22.2.1",
    # Possessions at the change of alignment, and the roles that simulated staff fill
    "23.3.1 23.4.1 8.5.1 8.5.2 8.5.3 8.6.9",
)

TSF = Book(
    "TSF",
    frozenset({"lineside", "sight"}),
    clauses_in(_CHAPTERS),
    procedures_in(_CHAPTERS),
    running.FIGURES,
    WORK,
    radio.PHRASEBOOK,
    frozenset(f"TSF {section}" for line in _BUILT_IN for section in line.split()),
    free_acts=(driver.DriveAsPermitted,),
)
