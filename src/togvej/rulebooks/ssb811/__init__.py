"""Supplement 811-2022: running over the border between SR and ORF at Brande, where the two systems have no link."""

import datetime

from togvej.operations.main_line import MainLine
from togvej.rulebooks.assumed import FAULTS, on_the_assumed
from togvej.rulebooks.ssb811 import running, station, works

PERIOD = (datetime.date(2022, 1, 1), datetime.date(2022, 12, 31))
"""Assumed: the text gives only its year, and says that it is for a short time."""

SSB811 = on_the_assumed(
    "SSB811",
    (station, running, works),
    MainLine(
        faults=FAULTS,
        missing_from=station.missing_from,
        worked_by_hand=station.signals_at_brande,
        places=lambda layout: {"SSB811": station.with_its_entry_signals(layout)},
        period=PERIOD,
    ),
    built_in="1 2.5 2.6 4.1",
)
