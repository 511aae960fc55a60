"""ORS, Banedanmark's operational rules for the S-bane (ORS-23-1)."""

from togvej.operations.acts import driver, others, traction
from togvej.operations.book import Book, Figure, clauses_in, procedures_in
from togvej.operations.terms import Cap
from togvej.rulebooks.ors import (
    communication,
    definitions,
    end_points,
    failed_trains,
    formations,
    ici_preparation,
    ici_running,
    in_possession,
    incidents,
    infrastructure,
    isolations,
    lookouts,
    orders,
    points,
    possessions,
    protection,
    roles,
    shunting_bounds,
    shunting_moves,
    speed_restrictions,
    worksites,
)
from togvej.rulebooks.ors.radio import PHRASEBOOK
from togvej.rulebooks.ors.work import WORK
from togvej.units import KMH

_CHAPTERS = (
    roles,
    definitions,
    orders,
    formations,
    end_points,
    failed_trains,
    infrastructure,
    points,
    protection,
    incidents,
    ici_preparation,
    ici_running,
    shunting_moves,
    shunting_bounds,
    speed_restrictions,
    isolations,
    possessions,
    in_possession,
    worksites,
    lookouts,
    communication,
)

_FIGURES = {
    Cap.RM: Figure("ORS Def.12", 25 * KMH),
    Cap.RM40: Figure("ORS Def.389", 40 * KMH),
    Cap.ON_SIGHT: Figure("ORS Def.21", 40 * KMH),
    Cap.NO_HORN: Figure("ORS Def.504", 40 * KMH),
    Cap.EMERGENCY_CALL: Figure("ORS Def.35", 40 * KMH),
    Cap.TRAILING: Figure("ORS PS.754", 25 * KMH),
    Cap.UNEXPECTED_RESTRICTION: Figure("ORS PS.369", 10 * KMH),
    Cap.GREEN: Figure("ORS Def.213", 70 * KMH),
    Cap.SHUNTING: Figure("ORS Def.791", 25 * KMH),
}

_BUILT_IN = (
    # Layers
    "SI.75 SI.76 SI.79",
    # The modes, supervision and the signaller's controls
    "Def.2 Def.5 Def.6 Def.9 Def.11 Def.17 Def.30 Def.48 Def.101 Def.137 Def.154 Def.160 Def.287 Def.347 Def.348",
    # How simulated drivers run
    "Def.3 Def.149 Def.320 Def.445 Def.511 PS.830 PS.892 PS.902",
    # Duties that a step or a check under another clause carries out
    "Def.31 Def.34 Def.70 Def.109 Def.121 Def.123 Def.140 Def.277 Def.399",
    "PS.74 PS.653 PS.665 PS.680 PS.878 PS.896 PS.2308",
    # The form of every message
    "CS.6 CS.10 CS.11 CS.12 CS.14 CS.16 CS.18 CS.19 CS.20 CS.24 CS.25 CS.30 CS.33 CS.35 CS.38 CS.48 CS.49",
    "CS.7 CS.21 CS.44 CS.46 CS.51 CS.54 CS.58 CS.59 CS.66 CS.84 CS.85 CS.87 CS.90 CS.93 CS.95 CS.96 CS.99",
    "CS.100 CS.102 CS.151",
    # How simulated drivers run a work train, and shunt
    "Def.54 Def.390 Def.412 Def.415 Def.421 Def.428 Def.442 Def.480 Def.756 PS.2202",
    "Def.192 Def.362 Def.626 Def.632 Def.645 PS.2167",
    # Duties around works and work trains that a step or a check under another clause carries out
    "Def.97 Def.131 Def.244 Def.303 Def.373 Def.469 PS.292 PS.1009 PS.1014 PS.1041 PS.2182 PS.2185 PS.2449",
    "STW.16 STW.34 STW.54 STW.84 STW.88 STW.109 STW.134 STW.138 STW.144 STW.150 STW.162",
    # The messages of shunting and possessions
    "CS.41 CS.42 CS.75 CS.76 CS.78 CS.79 CS.80 CS.81 CS.109 CS.110 CS.111 CS.112 CS.154 CS.155",
    # Speech
    "Def.314 CS.68 CS.70 CS.71 CS.72 CS.73",
)

ORS = Book(
    "ORS",
    frozenset({"cbtc"}),
    clauses_in(_CHAPTERS),
    procedures_in(_CHAPTERS),
    _FIGURES,
    WORK,
    PHRASEBOOK,
    frozenset(f"ORS {clause}" for line in _BUILT_IN for clause in line.split()),
    free_acts=(driver.DriveAsPermitted, driver.ConfirmRm40, others.LeaveRole, traction.RaisePantographs),
)
