"""The local instructions under ORF for Brabrand, Aarhus Logistikparken, Randers and Aalborg.

Each finds its place on a layout by the names that its text uses, and has no hold where those are absent.
"""

from togvej.layout.graph import Path, Span
from togvej.layout.layout import Layout
from togvej.operations.main_line import MainLine
from togvej.operations.terms import Cap
from togvej.rulebooks.assumed import FAULTS, on_the_assumed
from togvej.rulebooks.assumed.tables import borrowed
from togvej.rulebooks.li import aalborg, brabrand, crossings, yards
from togvej.rulebooks.tsf.crossings import OUT_OF_ORDER, PASS_A_ROAD, REPORT_A_ROAD

_CROSSINGS = "Aalborg.5 Aalborg.7 Aalborg.8 Aalborg.9 Aalborg.11 Aalborg.12 Aalborg.13 Aalborg.14 Aalborg.15"


def _places(layout: Layout) -> dict[str, Path]:
    whole = tuple(Span(track, True, 0.0, track.length) for track in layout.tracks.values())
    at_aalborg = layout.zone(aalborg.AREA)
    return {
        "LI": at_aalborg,
        "LI Brabrand": whole if brabrand.ON_THE_SECOND in layout.markers else (),
        "LI Logistikparken": layout.zone(yards.TAIL_TRACK),
        "LI Randers": tuple(span for area in yards.RANDERS for span in layout.zone(area)),
        **dict.fromkeys(("LI Aalborg.3", "LI Aalborg.4"), layout.zone(aalborg.HARBOUR_LINE)),
    }


LI = on_the_assumed(
    "LI",
    (brabrand, yards, aalborg, crossings),
    MainLine(
        faults=FAULTS,
        works=brabrand.lying_ready,
        slow_zones={**dict.fromkeys(yards.RANDERS, Cap.YARD), aalborg.HARBOUR_LINE: Cap.HARBOUR_LINE},
        fixed_speeds={
            brabrand.OVER_THE_BORDER.clause: brabrand.OVER_THE_BORDER.value,
            "LI Randers.2": yards.AT_RANDERS.speed,
            "LI Aalborg.4": aalborg.TO_THE_HARBOUR.speed,
        },
        overrides={yards.AT_RANDERS.clause: "Assumed Shunting", aalborg.TO_THE_HARBOUR.clause: "Assumed Shunting"},
        places=_places,
        rust=aalborg.RUST_RUNNING,
    ),
    built_in=(
        f"Brabrand.6 Brabrand.8 Brabrand.11 Brabrand.14 Logistikparken.1 Randers.1 Aalborg.3 {_CROSSINGS} Aalborg.18"
        " Aalborg.22 Aalborg.24 Aalborg.30 Aalborg.32 Aalborg.33 468 472 474 477"
    ),
    figures={Cap.YARD: yards.AT_RANDERS, Cap.HARBOUR_LINE: aalborg.TO_THE_HARBOUR},
    instead_of=tuple(map(borrowed, (PASS_A_ROAD, REPORT_A_ROAD, OUT_OF_ORDER))),
)
