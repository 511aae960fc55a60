"""ORS, Banedanmark's operational rules for the S-bane (ORS-23-1)."""

from togvej.operations.book import Book, Figure
from togvej.operations.terms import Cap
from togvej.rulebooks.ors import (
    communication,
    definitions,
    end_points,
    failed_trains,
    formations,
    incidents,
    infrastructure,
    orders,
    points,
    protection,
    roles,
)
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
    communication,
)

_FIGURES = {
    Cap.RM: Figure("ORS Def.12", 25 * KMH),
    Cap.RM40: Figure("ORS Def.389", 40 * KMH),
    Cap.ON_SIGHT: Figure("ORS Def.21", 40 * KMH),
    Cap.NO_HORN: Figure("ORS Def.504", 40 * KMH),
    Cap.EMERGENCY_CALL: Figure("ORS Def.35", 40 * KMH),
    Cap.TRAILING: Figure("ORS PS.754", 25 * KMH),
    Cap.UNEXPECTED_RESTRICTION: Figure("ORS PS.329", 10 * KMH),
}

_BUILT_IN = ("Def.2",)

ORS = Book.of("ORS", _CHAPTERS, _FIGURES, (f"ORS {clause}" for clause in _BUILT_IN))
