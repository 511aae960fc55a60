"""A campaign's words and figures, in English and Danish."""

from dataclasses import dataclass

from togvej.explore.campaign.intervals import Estimate
from togvej.report.phrases import Phrases
from togvej.report.wording import Language
from togvej.report.words.page import PHRASES
from togvej.simulation.hazards import HazardKind

WORDS = {
    "campaign": ("Campaign", "Kampagne"),
    "extent": ("Seeds {first} to {last}, in each variant", "Seed {first} til {last} i hver variant"),
    "hazard": ("Runs with a hazard", "Kørsler med en fare"),
    "stuck": ("Runs with a stuck train", "Kørsler med et fastlåst tog"),
    "breach": ("Runs with a breach or an omission", "Kørsler med regelbrud eller undladelse"),
    "delay_minutes": ("Delay, train-minutes a run", "Forsinkelse, togminutter pr. kørsel"),
    "under_way_minutes": ("Under way, train-minutes a run", "Undervejs, togminutter pr. kørsel"),
    "unfinished": ("Unfinished trips a run", "Ufuldførte ture pr. kørsel"),
    "cancelled": ("Cancelled trips a run", "Aflyste ture pr. kørsel"),
    "orders": ("Written orders a run", "Skriftlige ordrer pr. kørsel"),
    "faults": ("Faults drawn a run", "Udtrukne fejl pr. kørsel"),
    "most_delay": ("Most delay", "Størst forsinkelse"),
    "to": ("to", "til"),
    "points": ("points", "point"),
    "less_base": ("Less the base, on the same seeds", "Minus grundvarianten, på samme seed"),
    "with_hazards": ("Hazards in {n} of {runs} runs", "Farer i {n} af {runs} kørsler"),
    "no_hazards": ("No hazard in {runs} runs", "Ingen farer i {runs} kørsler"),
    "others": (
        "Runs with a stuck train: {stuck}. With a breach or an omission: {breach}. Failed: {failed}.",
        "Kørsler med et fastlåst tog: {stuck}. Med regelbrud eller undladelse: {breach}. Mislykkede: {failed}.",
    ),
    "plots": ("Delay and hazards", "Forsinkelse og farer"),
    "plots_about": (
        "A dot is an estimate, and its bar the 95 % confidence interval.",
        "En prik er et estimat, og dens streg er 95 %-konfidensintervallet.",
    ),
    "spread": (
        "Share of runs with at most so many train-minutes of delay",
        "Andel af kørsler med højst så mange togminutters forsinkelse",
    ),
    "figures": ("All figures", "Alle tal"),
    "measure": ("Measure", "Mål"),
    "estimate": ("Estimate (95 % interval)", "Estimat (95 %-interval)"),
    "replay": ("Seeds to replay", "Seed til genafspilning"),
    "failed": ("Runs that the program could not finish", "Kørsler, som programmet ikke kunne gennemføre"),
    "failed_about": (
        "They are in no figure, and their seeds are left out of the differences.",
        "De indgår ikke i tallene, og deres seed er udeladt af forskellene.",
    ),
    "method": ("Method", "Metode"),
    "delay_about": (
        "Delay is summed over all trips, each at its last stop that is due within the scenario. A trip that never gets "
        "there is unfinished, and counts as late until the scenario ends, so delay is then a lower bound.",
        "Forsinkelsen er summen over alle ture, hver ved sit sidste planlagte stop i scenariet. En tur, der aldrig når "
        "frem, er ufuldført og regnes som forsinket, til scenariet slutter. Forsinkelsen er da en nedre grænse.",
    ),
    "under_way_about": (
        "Each variant is late against its own timetable. What a slower timetable costs shows in the time under way, "
        "from when each trip is due to set out until its last stop or the scenario's end.",
        "Hver variant måles mod sin egen køreplan. Hvad en langsommere køreplan koster, ses af tiden undervejs: fra "
        "hver turs planlagte afgang til dens sidste stop eller scenariets slutning.",
    ),
    "intervals_about": (
        "Rates have Wilson intervals, and their differences Newcombe's paired ones. Means and their paired differences "
        "have Student's t intervals. A difference in bold has an interval without zero. The intervals cover chance in "
        "the draws only, not error in the model or in the rates that were assumed.",
        "Andele har Wilson-intervaller, og deres forskelle har Newcombes parrede. Gennemsnit og deres parrede "
        "forskelle har t-intervaller. En forskel med fed skrift har et interval uden nul. Intervallerne dækker kun "
        "tilfældighed i udtrækningen, ikke fejl i modellen eller i de antagne hyppigheder.",
    ),
    "never_real": PHRASES["never_real"],
}


@dataclass(frozen=True)
class Words:
    language: Language

    def __call__(self, key: str, **facts: object) -> str:
        if kind := key.partition(":")[2]:
            return f"– {Phrases(self.language).term(HazardKind(kind))}"
        return WORDS[key][self.language == "da"].format(**facts)

    def number(self, value: float, decimals: int = 0, *, signed: bool = False) -> str:
        rounded = round(value, decimals)
        return ("−" if rounded < 0 else "+" * (signed and rounded > 0)) + Phrases(self.language).number(
            abs(rounded), decimals
        )

    def estimate(self, estimate: Estimate | None, is_rate: bool, *, signed: bool = False) -> str:
        if estimate is None:
            return "–"
        scale, unit = (100, f" {self('points')}" if signed else " %") if is_rate else (1, "")
        # A rare event in many runs must not read as none.
        decimals = max(1, len(str(estimate.n - 1)) - 2) if is_rate else 1 if abs(estimate.value) >= 10 else 2
        value, low, high = (
            self.number((one or 0) * scale, decimals, signed=signed)
            for one in (estimate.value, estimate.low, estimate.high)
        )
        return f"{value}{unit}" + ("" if estimate.low is None else f" ({low} {self('to')} {high})")
