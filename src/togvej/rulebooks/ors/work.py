"""The figures of the rules for work in the infrastructure (STW), each beside its clause."""

from togvej.operations.safety import Bound, WorkFigures
from togvej.rulebooks.ors import sighting
from togvej.units import KMH

WORK = WorkFigures(
    work_zone=Bound("ORS STW.7", 4.0),
    worksite_margin=Bound("ORS STW.36", 15.0),
    possession_speed=Bound("ORS STW.39", 25 * KMH),
    boards_below=Bound("ORS PS.2234", 70 * KMH),
    sighting=sighting.TABLE,
    clearing_time=Bound("ORS STW.56", 5.0),
    team_size=Bound("ORS STW.52", 4),
    warned_by_voice=Bound("ORS STW.60", 2),
    watch=Bound("ORS STW.65", 3600.0),
    rest=Bound("ORS STW.65", 900.0),
    people_to_track=Bound("ORS STW.91", 1.75),
    fast_line=(120 * KMH, Bound("ORS STW.91", 2.25)),
    fenced_strip=Bound("ORS STW.94", 1.0),
    screens=(Bound("ORS STW.86", 1.6), Bound("ORS STW.86", 1.8)),
    machine_to_track=Bound("ORS STW.101", 2.0),
    rail_machine_to_track=Bound("ORS STW.220", 1.6),
    people_to_live=Bound("ORS STW.153", 1.75),
    ladder_to_live=Bound("ORS STW.155", 1.75),
    water_to_live=Bound("ORS STW.157", 10.0),
    large_machine_to_live=Bound("ORS STW.159", 5.0),
    small_machine_reach=Bound("ORS STW.162", 3.0),
    to_dead_wire=Bound("ORS STW.227", 0.3),
)
