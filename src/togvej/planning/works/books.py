"""Each rulebook's figures and clauses, in the shape that the check takes them."""

from togvej.operations.book import Book
from togvej.operations.safety import Bound
from togvej.operations.terms import Cap
from togvej.planning.works.findings import Issue
from togvej.planning.works.rules import WorkRules
from togvej.rulebooks.ors import ORS
from togvej.rulebooks.tsf import TSF

_ORS_CLAUSES = {
    Issue.POSSESSIONS_OVERLAP: "Def.96",
    # No clause says in so many words that one cannot be in two places. These give the duties that it would break.
    Issue.TWO_PLACES: "RO.29 Def.97 STW.65",
    Issue.NO_RESPONSIBLE: "RO.29 RO.35 RO.63",
    Issue.NO_SAFETY_PLAN: "STW.129 Def.244",
    Issue.NOT_STATED: "STW.52 STW.69",
    Issue.UNPROTECTED: "STW.50 STW.97",
    Issue.MACHINE_UNPROTECTED: "Def.514 STW.97",
    Issue.NEAR_THE_LIMIT: "Def.778",
    Issue.PEOPLE_NEAR_TRACK: "STW.50",
    Issue.SCREEN_NEAR_TRACK: "",
    Issue.NO_FENCE: "STW.84",
    Issue.MACHINE_NEAR_TRACK: "STW.97",
    Issue.NO_SLEW_LIMITER: "STW.222",
    Issue.NOT_ISOLATED: "STW.225",
    Issue.LIVE_DISTANCE_UNKNOWN: "STW.225",
    Issue.NEXT_TRACK_LIVE: "STW.150",
    Issue.NEAR_DEAD_WIRE: "",
    Issue.ISOLATION_SHARED: "STW.165",
    Issue.SLOW_CLEARING: "STW.52",
    Issue.TEAM_TOO_LARGE: "",
    Issue.NOT_HAND_TOOLS: "STW.52",
    Issue.NO_HORN: "STW.52",
    Issue.REFUGE_TOO_NEAR: "STW.52 STW.54",
    Issue.REFUGE_ACROSS_TRACK: "STW.54",
    Issue.SHORT_SIGHT: "STW.58 STW.52",
    Issue.TOO_FAST_TO_WATCH: "STW.58",
    Issue.LONG_WATCH: "",
    Issue.SHORT_REST: "",
    Issue.LOOKOUT_HAS_OTHER_WORK: "STW.65",
    Issue.STOPS_TRAINS: "Def.234",
    Issue.STOPS_ELECTRIC_TRAINS: "Def.255 PS.2439",
    Issue.RESTRICTIONS_OVERLAP: "PS.2278",
    Issue.ISOLATIONS_OVERLAP: "STW.165 PS.288",
    Issue.WORKSITES_OVERLAP: "STW.131",
    Issue.LIMIT_OFF_MARKER: "PS.2487",
    Issue.NEEDS_BOARDS: "PS.2236",
    Issue.SLOW_IN_POSSESSION: "PS.2508",
    Issue.NO_EFFECT: "Def.78",
    Issue.RELIES_ON_RESTRICTION: "STW.37 STW.58",
    Issue.NEXT_TRACK_UNKNOWN: "STW.97",
    Issue.DELAYS_TRAINS: "Def.78 STW.124",
    Issue.TRAINS_PASS: "STW.60",
    Issue.NO_TIMETABLE: "STW.124",
}


_TSF_CLAUSES = {
    Issue.POSSESSIONS_OVERLAP: "23.1",
    Issue.UNCOORDINATED: "23.1",
    Issue.TWO_PLACES: "8.7 23.2.1 22.5.6",
    Issue.NO_RESPONSIBLE: "8.7",
    Issue.NO_SAFETY_PLAN: "22.4.4",
    Issue.NOT_STATED: "22.5.1",
    Issue.ABOVE_TOP_SPEED: "",
    Issue.NO_GUARD: "4.4.1 22.4.1",
    Issue.UNPROTECTED: "22.5.1 23.1",
    Issue.MACHINE_UNPROTECTED: "22.2.3 24.1",
    Issue.PEOPLE_NEAR_TRACK: "22.5.1",
    Issue.SCREEN_NEAR_TRACK: "",
    Issue.MACHINE_NEAR_TRACK: "22.2.3",
    Issue.NO_SLEW_LIMITER: "22.2.5",
    Issue.NOT_ISOLATED: "15.3.1",
    Issue.LIVE_DISTANCE_UNKNOWN: "15.3.1",
    Issue.NEXT_TRACK_LIVE: "15.2",
    Issue.NEAR_DEAD_WIRE: "",
    Issue.ISOLATION_SHARED: "15.4.1",
    Issue.SLOW_CLEARING: "22.5.1",
    Issue.TEAM_TOO_LARGE: "",
    Issue.NOT_HAND_TOOLS: "22.5.1",
    Issue.NO_HORN: "22.5.1",
    Issue.REFUGE_TOO_NEAR: "22.5.2",
    Issue.REFUGE_ACROSS_TRACK: "22.5.2",
    Issue.SHORT_SIGHT: "22.5.1",
    Issue.TOO_FAST_TO_WATCH: "22.5.3",
    Issue.LONG_WATCH: "",
    Issue.SHORT_REST: "",
    Issue.LOOKOUT_HAS_OTHER_WORK: "22.5.6",
    Issue.STOPS_TRAINS: "22.4.1 23.1",
    Issue.STOPS_ELECTRIC_TRAINS: "15.4.2 15.4.4",
    Issue.RESTRICTIONS_OVERLAP: "31.1.1",
    Issue.ISOLATIONS_OVERLAP: "15.4.1",
    Issue.WORKSITES_OVERLAP: "22.4.5 23.1",
    Issue.SAME_BLOCK: "23.1",
    Issue.PASSES_A_CROSSING: "4.4.1",
    Issue.BELOW_ATP: "31",
    Issue.NEEDS_ATP_CHECK: "11.2.1 31.3.2",
    Issue.NEEDS_SIGNS: "11.2.1 19.1",
    Issue.SLOW_IN_POSSESSION: "23.5",
    Issue.NO_EFFECT: "19.1",
    Issue.RELIES_ON_RESTRICTION: "19.6 22.5.3",
    Issue.NEXT_TRACK_UNKNOWN: "",
    Issue.DELAYS_TRAINS: "22.4.1",
    Issue.TRAINS_PASS: "22.5.4",
    Issue.NO_TIMETABLE: "22.4.1",
}


def _rules(book: Book, clauses: dict[Issue, str], *waivable: Bound) -> WorkRules:
    cited = {issue: tuple(f"{book.name} {clause}" for clause in line.split()) for issue, line in clauses.items()}
    top = book.figures.get(Cap.TOP)
    return WorkRules(book.work, cited, waivable, Bound(*top) if top else None)


WORK_RULES = {
    "ors": _rules(ORS, _ORS_CLAUSES, *ORS.work.far_reaching),
    "tsf": _rules(TSF, _TSF_CLAUSES, *TSF.work.far_reaching),
}
"""By the name that a layout gives its rulebook."""
