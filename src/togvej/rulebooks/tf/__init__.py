"""TF, the traffic safety regulation of the Øresund link. It adds to the Danish SR and the Swedish TTJ."""

from togvej.layout.graph import TUNNEL, Path, Span
from togvej.layout.layout import Layout
from togvej.operations.book import Figure
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.main_line import MainLine
from togvej.operations.terms import Cap, Role
from togvej.rulebooks.assumed import FAULTS, on_the_assumed
from togvej.rulebooks.assumed.tables import borrowed
from togvej.rulebooks.tf import (
    communication,
    failed_trains,
    link,
    people,
    sending,
    speed_restrictions,
    trials,
    tunnel,
    vehicles,
    weather,
    work_vehicles,
    works,
)
from togvej.rulebooks.tsf.infrastructure import RESET
from togvej.trains.timetable import Working
from togvej.units import KMH

_CHAPTERS = (
    communication,
    vehicles,
    sending,
    tunnel,
    work_vehicles,
    failed_trains,
    works,
    speed_restrictions,
    weather,
    people,
    trials,
)


def _brief(layout: Layout, working: Working, footplate: Footplate) -> None:
    footplate.waits_at = set()
    if working.stock.work_vehicle:
        footplate.waits_at.update(link.exit_block_signals(layout))
        footplate.waits_at.update(link.signals_at_the_border(layout) if working.works_in else ())
    if working.test:
        trials.brief(layout, working, footplate)


def _places(layout: Layout) -> dict[str, Path]:
    def side(centre: Role) -> Path:
        return tuple(Span(track, True, 0.0, track.length) for track in layout.tracks.values() if track.centre == centre)

    sections = (
        (side(link.SWEDISH), "2.2 2.4.1 2.6.3 2.7.2 2.8.2.2 5.2.1 7.3"),
        (side(link.DANISH), "2.3 2.4.2 2.6.4 2.7.3 2.8.2.3 2.8.2.4 2.8.4 5.2.2 7.4"),
        (layout.zone(TUNNEL), "1.3.4 3.3.2 3.3.3.2 5.2.2.1 5.2.2.2 6.3.1 7.4.2"),
        (layout.zone(link.ISLAND), "1.3.3 3.2 3.5.2 3.5.3 3.6.1.1 5.2.1.1 5.2.1.2 6.3.2 6.3.3 7.4.1.2 7.4.3.1"),
        (layout.zone(link.BRIDGE), "7.3.3"),
    )
    return {f"TF {section}": path for path, line in sections for section in line.split()}


TF = on_the_assumed(
    "TF",
    _CHAPTERS,
    MainLine(
        faults=FAULTS | {"rear_brake", "passenger_safety", "detector_alarm", "weather", "no_bulletin"},
        missing_from=link.missing_from,
        worked_by_hand=link.exit_block_signals,
        brief=_brief,
        overrides={"TF 2.8.2.2": "Assumed Unsupervised"},
        places=_places,
        wind=weather.WIND_TABLE,
    ),
    built_in="1.1 1.3.4.1 1.3.4.2 2.1 2.2 2.3 2.4.1 2.4.2 2.5 2.7.1 3.1.1 3.6 6.2 7.3.2 B3.1.4 B3.2.4",
    figures={Cap.NO_ATP: Figure("TF 2.8.2.2", 70 * KMH), **trials.FIGURES},
    phrasebook=communication.PHRASEBOOK,
    instead_of=(borrowed(RESET),),
)
