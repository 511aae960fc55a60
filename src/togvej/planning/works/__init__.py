"""A plan of possessions, restrictions, isolations and work, checked against the rules and a timetable."""

from togvej.planning.works.check import WorksCheck, check_works
from togvej.planning.works.form import works_form, works_paper
from togvej.planning.works.record import works_data
from togvej.planning.works.traffic import Traffic, run_undisturbed
from togvej.planning.works.trains import Days

__all__ = ["Days", "Traffic", "WorksCheck", "check_works", "run_undisturbed", "works_data", "works_form", "works_paper"]
