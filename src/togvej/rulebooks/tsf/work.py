"""The figures for work in and by the track (chapters 15, 22 and 23), each beside its clause."""

from togvej.operations.safety import Bound, WorkFigures
from togvej.rulebooks.tsf import sighting
from togvej.units import KMH

WORK = WorkFigures(
    work_zone=Bound("TSF 22.2.1", 4.0),
    # The boards stand on each side of the worksite, at no stated distance from the possession's limits.
    worksite_margin=Bound("TSF 23.3", 0.0),
    possession_speed=Bound("TSF 23.5", 20 * KMH),
    # Every restriction is signed, and none can be as high as the railway's top speed.
    boards_below=Bound("TSF 11.2.1", 100 * KMH),
    sighting=sighting.TABLE,
    clearing_time=Bound("TSF 22.5.2", 5.0),
    team_size=Bound("TSF 22.5.1", 4),
    warned_by_voice=Bound("TSF 22.5.4", 2),
    watch=Bound("TSF 22.5.6", 3600.0),
    rest=Bound("TSF 22.5.6", 900.0),
    people_to_track=Bound("TSF 22.2.2", 1.75),
    machine_to_track=Bound("TSF 22.2.4", 2.0),
    rail_machine_to_track=Bound("TSF 22.2.4", 1.6),
    people_to_live=Bound("TSF 15.2.1", 1.75),
    ladder_to_live=Bound("TSF 15.2.3", 1.75),
    water_to_live=Bound("TSF 15.2.4", 10.0),
    large_machine_to_live=Bound("TSF 15.3.2", 5.0),
    small_machine_reach=Bound("TSF 15.3.3", 3.0),
    to_dead_wire=Bound("TSF 15.3.1", 0.3),
)
