"""Each rulebook's figures and clauses, in the shape that the check takes them."""

from togvej.operations.book import Book
from togvej.operations.safety import Bound
from togvej.planning.works.findings import Issue
from togvej.planning.works.rules import WorkRules
from togvej.rulebooks.ors import ORS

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


def _rules(book: Book, clauses: dict[Issue, str], *waivable: Bound) -> WorkRules:
    cited = {issue: tuple(f"{book.name} {clause}" for clause in line.split()) for issue, line in clauses.items()}
    return WorkRules(book.work, cited, waivable)


WORK_RULES = {"ors": _rules(ORS, _ORS_CLAUSES, *ORS.work.far_reaching)}
"""By the name that a layout gives its rulebook."""
