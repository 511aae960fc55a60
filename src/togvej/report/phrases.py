"""The report's own words and numbers, in English and Danish. A bar parts the singular from the plural."""

import datetime
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cache

import msgspec

from togvej.layout.layout import Layout
from togvej.layout.spec import Position
from togvej.operations.acts.base import OF_THE_CENTRES, Act
from togvej.operations.sites import naming
from togvej.operations.terms import Subject
from togvej.reasons import Reason
from togvej.report.act_words import ACT_WORDS
from togvej.report.field_words import FAULT_WORDS, FIELD_WORDS, FLAG_WORDS, ZONE_WORDS
from togvej.report.glossaries import Glossary, reworded
from togvej.report.terms import ENUM_WORDS, PLAIN_WORDS
from togvej.report.wording import Language, say
from togvej.simulation.faults.kinds.base import Fault
from togvej.simulation.results import Omission
from togvej.units import clock, figure

PHRASES: dict[str, tuple[str, str]] = {
    "report": ("Run report", "Kørselsrapport"),
    "span": ("{start} to {end}", "kl. {start} til {end}"),
    "all_well": (
        "No hazards, no rule breaches, no omissions, no stuck trains",
        "Ingen farer, ingen regelbrud, ingen undladelser, ingen fastlåste tog",
    ),
    "n_hazards": ("{n} hazard|{n} hazards", "{n} fare|{n} farer"),
    "n_breaches": ("{n} rule breach|{n} rule breaches", "{n} regelbrud"),
    "n_omissions": ("{n} omission|{n} omissions", "{n} undladelse|{n} undladelser"),
    "n_stuck": ("{n} stuck train|{n} stuck trains", "{n} fastlåst tog|{n} fastlåste tog"),
    "n_trips": ("{n} trip|{n} trips", "{n} tur|{n} ture"),
    "n_finished": (
        "{done} of {n} trip finished.|{done} of {n} trips finished.",
        "{done} af {n} tur blev gennemført.|{done} af {n} ture blev gennemført.",
    ),
    "n_running": ("{n} had not finished when the run ended.", "{n} var ikke fremme, da kørslen sluttede."),
    "n_not_started": ("{n} had not started.", "{n} var ikke kommet af sted."),
    "n_withdrawn": ("{n} was withdrawn.|{n} were withdrawn.", "{n} blev taget ud af drift."),
    "n_cancelled": ("{n} was cancelled for passengers.|{n} were cancelled for passengers.", "{n} blev aflyst."),
    "n_refused": (
        "{n} command was refused or rejected.|{n} commands were refused or rejected.",
        "{n} kommando blev nægtet eller afvist.|{n} kommandoer blev nægtet eller afvist.",
    ),
    "n_more": ("{n} more", "{n} mere"),
    "trips_finished": ("Trips finished", "Gennemførte ture"),
    "stops_on_time": ("Stops on time", "Rettidige standsninger"),
    "mean_delay": ("Mean delay", "Gns. forsinkelse"),
    "max_delay": ("Worst delay", "Største forsinkelse"),
    "train_km": ("Train-km", "Togkm"),
    "hazards": ("Hazards", "Farer"),
    "hazards_about": (
        "Seen by the safety monitor, which watches where the trains really are.",
        "Set af sikkerhedsovervågningen, som følger, hvor togene virkelig er.",
    ),
    "hazard_tag": ("H{n}", "F{n}"),
    "stuck_tag": ("S{n}", "T{n}"),
    "stuck_trains": ("Stuck trains", "Fastlåste tog"),
    "debrief": ("Debrief", "Gennemgang"),
    "departures": ("Breaches, refusals and omissions", "Regelbrud, nægtede handlinger og undladelser"),
    "departures_about": (
        "What came later to the same train or place is listed. That it came later does not show that it was caused.",
        "Her står, hvad der senere skete med samme tog eller sted. Rækkefølgen viser ikke, hvad der var årsag.",
    ),
    "breach_tag": ("B{n}", "R{n}"),
    "refused_tag": ("R{n}", "N{n}"),
    "omission_tag": ("O{n}", "U{n}"),
    "who": ("Who", "Hvem"),
    "played": ("played", "spillet"),
    "simulated": ("simulated", "simuleret"),
    "concerning": ("About", "Vedrører"),
    "procedure": ("Procedure", "Procedure"),
    "clause": ("Clause", "Bestemmelse"),
    "clause_and_why": ("Clause, and why", "Bestemmelse og grund"),
    "left_undone": ("Left undone", "Ikke udført"),
    "unanswered": (
        "The call waited from {due}, and had not been read back at {time}.",
        "Opkaldet ventede fra {due} og var ikke gentaget kl. {time}.",
    ),
    "undone": (
        "It fell due at {due}, and had not been done by {time}.",
        "Det skulle gøres fra kl. {due} og var ikke gjort kl. {time}.",
    ),
    "should": ("What should have been done", "Hvad der skulle være gjort"),
    "own_rule": (
        "Keep to {clause}, which this scenario adds to the rulebook.",
        "Overhold {clause}, som dette scenarie føjer til reglerne.",
    ),
    "came_of_it": ("What came of it", "Hvad der fulgte"),
    "not_carried_out": ("The act was not carried out.", "Handlingen blev ikke udført."),
    "later": ("Later, with the same train or at the same place:", "Senere, med samme tog eller på samme sted:"),
    "nothing_followed": ("Nothing is seen to have followed.", "Der ses ingen følger."),
    "stuck_at_end": ("Train {train} was stuck when the run ended.", "Tog {train} sad fast, da kørslen sluttede."),
    "train_named": ("train {train}", "tog {train}"),
    "delay_grew": (
        "The delay of train {train} grew from {before} to {worst} min, at {station}.",
        "Forsinkelsen for tog {train} voksede fra {before} til {worst} min i {station}.",
    ),
    "timeline": ("Timeline", "Tidslinje"),
    "timeline_about": (
        "A played act comes from the scenario. Its clause is the step that it carried out. Dialogue is in Danish.",
        "En spillet handling kommer fra scenariet. Bestemmelsen er det trin, som handlingen udførte.",
    ),
    "truth": ("Fault (the truth)", "Fejl (sandheden)"),
    "truth_about": (
        "A fault is the truth, which the signaller did not see: only its symptoms reach the screen and the radio.",
        "En fejl er sandheden, som trafiklederen ikke så: kun symptomerne når skærmen og radioen.",
    ),
    "opened": ("Procedure starts", "Procedure begynder"),
    "closed": ("Procedure ends", "Procedure slutter"),
    "still_open": ("still open when the run ended", "ikke afsluttet, da kørslen sluttede"),
    "n_entries": ("{n} entry|{n} entries", "{n} linje|{n} linjer"),
    "log": ("Signaller's log", "Trafiklederlog"),
    "log_about": (
        "The system makes the automatic entries, and the signaller the manual ones.",
        "Systemet fører de automatiske registreringer, og trafiklederen de manuelle.",
    ),
    "entry": ("Entry", "Registrering"),
    "automatic": ("automatic", "automatisk"),
    "manual": ("manual", "manuel"),
    "interventions": ("Brake interventions", "Bremseindgreb"),
    "interventions_about": (
        "The on-board unit sounded its alarm or braked the train.",
        "Det mobile togkontrolanlæg gav alarm eller bremsede toget.",
    ),
    "punctuality": ("Punctuality", "Rettidighed"),
    "punctuality_about": (
        "A stop is on time if the train is less than 3 minutes late. Delays are in minutes and seconds.",
        "En standsning er rettidig, hvis toget er under 3 minutter forsinket. Forsinkelser er i minutter og sekunder.",
    ),
    "n_missed": (
        "{n} stop that a stuck train never made counts as not on time."
        "|{n} stops that stuck trains never made count as not on time.",
        "{n} standsning, som et fastlåst tog aldrig nåede, tæller som ikke rettidig."
        "|{n} standsninger, som fastlåste tog aldrig nåede, tæller som ikke rettidige.",
    ),
    "not_measured": (
        "No stop with a planned time was made, so there is no punctuality to measure.",
        "Ingen standsning med planlagt tid blev nået, så der er ingen rettidighed at måle.",
    ),
    "none_late": ("No stop was as much as 30 seconds late.", "Ingen standsning var 30 sekunder forsinket eller mere."),
    "by_line": ("By line", "Pr. linje"),
    "by_hour": ("By hour", "Pr. time"),
    "worst_stations": ("Worst stations", "Mest forsinkede stationer"),
    "worst_trips": ("Worst trips", "Mest forsinkede ture"),
    "graphs": ("Time and distance", "Toggrafer"),
    "graphs_about": (
        "Time runs to the right. A level line is a train that stands still.",
        "Tiden går mod højre. En vandret linje er et tog, der holder stille.",
    ),
    "line_named": ("Line {line}", "Linje {line}"),
    "all_lines": ("All trains", "Alle tog"),
    "no_line": ("No line", "Uden linje"),
    "planned": ("Planned", "Planlagt"),
    "actual": ("Actual", "Faktisk"),
    "late_key": (
        "3 minutes late or more at some stop (+ minutes)",
        "Mindst 3 minutter forsinket undervejs (+ minutter)",
    ),
    "zoom_in": ("Zoom in", "Zoom ind"),
    "zoom_out": ("Zoom out", "Zoom ud"),
    "zoom_fit": ("Whole run", "Hele kørslen"),
    "diagram": ("Track diagram", "Sporplan"),
    "diagram_about": (
        "Schematic, not to scale. A marker stands to the driver's right and points the way that it applies.",
        "Skematisk, ikke målfast. Et afsnitsmærke står til højre for føreren og peger i den retning, det gælder for.",
    ),
    "part": ("Part {n}", "Del {n}"),
    "platform": ("Platform", "Perron"),
    "stop_marker": ("ETCS stop marker", "ETCS-stopmærke"),
    "signal": ("Signal", "Signal"),
    "border": ("Border between control centres", "Grænse mellem trafikstyringscentre"),
    "crossing": ("Level crossing", "Overkørsel"),
    "zone": ("Zone", "Område"),
    "marker": ("Marker", "Afsnitsmærke"),
    "points": ("Points", "Sporskifte"),
    "diamond": ("Diamond", "Sporkryds"),
    "slip": ("Slip", "Krydsningssporskifte"),
    "buffer": ("Buffer stop", "Sporstopper"),
    "cut": ("Goes on at the same number", "Fortsætter ved samme nummer"),
    "hazard": ("Hazard", "Fare"),
    "stuck": ("Stuck train", "Fastlåst tog"),
    "trains": ("Trains", "Tog"),
    "train": ("Train", "Tog"),
    "line": ("Line", "Linje"),
    "hour": ("Hour", "Time"),
    "station": ("Station", "Station"),
    "stops": ("Stops", "Stop"),
    "missed": ("Missed", "Ikke nået"),
    "on_time": ("On time", "Rettidige"),
    "mean": ("Mean", "Gns."),
    "worst": ("Worst", "Størst"),
    "no": ("No.", "Nr."),
    "time": ("Time", "Tid"),
    "since": ("Standing since", "Holdt siden"),
    "kind": ("Kind", "Art"),
    "place": ("Place", "Sted"),
    "near": ("near {station}", "ved {station}"),
    "off_layout": ("not on the layout", "ikke på anlægget"),
    "what_happened": ("What happened", "Hvad skete der"),
    "why": ("Why", "Årsag"),
    "what": ("What", "Hvad"),
    "times": ("Times", "Antal"),
    "speed": ("Highest speed", "Højeste hastighed"),
    "kmh": ("km/h", "km/t"),
    "from": ("From", "Fra"),
    "to": ("To", "Til"),
    "due_in": ("Due in", "Planlagt ank."),
    "due_out": ("Due out", "Planlagt afg."),
    "arrival": ("Arrival", "Ankomst"),
    "departure": ("Departure", "Afgang"),
    "delay": ("Delay", "Forsinkelse"),
    "status": ("Status", "Status"),
    "passes": ("passes", "gennemkørende"),
    "about": ("About this run", "Om kørslen"),
    "layout": ("Layout", "Anlæg"),
    "layout_counts": (
        "Track: {km} km. Stations: {stations}. Points: {points}. Markers: {markers}.",
        "Spor: {km} km. Stationer: {stations}. Sporskifter: {points}. Afsnitsmærker: {markers}.",
    ),
    "feed": ("Notes on the timetable", "Bemærkninger til køreplanen"),
    "mode": ("Mode", "Tilstand"),
    "seed": ("Seed", "Startværdi"),
    "events": ("Events", "Hændelser"),
    "digest": ("Digest", "Kontrolsum"),
    "digest_about": ("The same input gives the same digest.", "Samme input giver samme kontrolsum."),
    "never_real": (
        "togvej is a simulator for training and planning. It is not certified, and never controls real trains.",
        "togvej er en simulator til uddannelse og planlægning. Den er ikke godkendt og styrer aldrig rigtige tog.",
    ),
}

_MONTHS = (
    "January February March April May June July August September October November December",
    "januar februar marts april maj juni juli august september oktober november december",
)
_DAYS = (
    "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
    "mandag tirsdag onsdag torsdag fredag lørdag søndag",
)


_FIRST = ("train", "work", "from", "to", "what", "points", "section", "at")
_LAST = ("identify", "read_back", "lasts")


@cache
def _fields(record: type[msgspec.Struct]) -> list[msgspec.structs.FieldInfo]:
    """In the order in which they are told."""
    rank = {name: place for place, name in enumerate(_FIRST, -len(_FIRST))} | dict.fromkeys(_LAST, 1)
    told = (key for key in msgspec.structs.fields(record) if key.name not in OF_THE_CENTRES)
    return sorted(told, key=lambda key: rank.get(key.encode_name, 0))


@dataclass(frozen=True)
class Phrases:
    language: Language
    glossary: Glossary = field(default_factory=dict)

    @property
    def _danish(self) -> bool:
        return self.language == "da"

    def _pick(self, pair: tuple[str, str]) -> str:
        return self.glossary.get(pair[0], pair)[self._danish]

    def __call__(self, key: str, n: int | None = None, **facts: object) -> str:
        forms = self._pick(PHRASES[key]).split("|")
        return forms[0 if n == 1 else -1].format(n=self.number(n or 0), **facts)

    def term(self, what: str | Act | Fault | type[Act] | type[Fault]) -> str:
        """A name from the engine. One that a later rulebook adds is shown as it is written until it has words."""
        if isinstance(what, str):
            name, table = what, ENUM_WORDS.get(type(what), PLAIN_WORDS)
        else:
            kind = what if isinstance(what, type) else type(what)
            name, table = what.name, FAULT_WORDS if issubclass(kind, Fault) else ACT_WORDS
        return self._pick(table[name]) if name in table else name.replace("_", " ")

    def zone(self, name: str) -> str:
        return self._pick((name, name))

    def sentence(self, reason: Reason) -> str:
        if act := ACT_WORDS.get(reason.facts.get("act", "")):
            reason = Reason(reason.why, {**reason.facts, "act": self._field("text", act[self._danish])})
        text, english = (f"{t[0].upper()}{t[1:]}." for t in (say(reason, self.language), say(reason, "en")))
        own = reworded(self.glossary, english)
        return own[self._danish] if own else text

    def undone(self, omission: Omission) -> str:
        return self(
            "unanswered" if omission.unanswered else "undone", due=clock(omission.due), time=clock(omission.time)
        )

    def subject(self, subject: Subject, layout: Layout) -> str:
        return "".join(self._field(name, value) for name, value in naming(subject, layout).items())

    def details(self, what: Act | Fault) -> str:
        """The fields that say something."""
        parts = []
        for key in _fields(type(what)):
            name, value = key.encode_name, getattr(what, key.name)
            if isinstance(value, bool) and (name, value) in FLAG_WORDS:
                parts.append(FLAG_WORDS[name, value][self._danish])
            elif value is not False and (value != key.default or name in ("level", "how")):
                parts.append(self._field(name, value))
        return ", ".join(parts)

    def _field(self, name: str, value: object) -> str:
        if name == "zone" and value in ZONE_WORDS:
            return ZONE_WORDS[str(value)][self._danish]
        if isinstance(value, Position):
            value = f"{value.track}+{value.metres:.0f}"
        elif isinstance(value, float):
            value = figure(value).replace(".", "," if self._danish else ".")
        elif name == "of":
            value = PLAIN_WORDS[str(value)][self._danish]
        elif isinstance(value, StrEnum) or (
            isinstance(value, str) and name in ("position", "part", "outcome", "setting", "how")
        ):
            value = self.term(value)
        return self._pick(FIELD_WORDS[name]).format(value) if name in FIELD_WORDS else f"{self.term(name)} {value}"

    def number(self, value: float, decimals: int = 0) -> str:
        text = f"{value:,.{decimals}f}"
        return text.translate(str.maketrans(",.", ".,")) if self._danish else text

    def percent(self, share: float | None) -> str:
        """Rounded down, so that 100 means all."""
        if share is None:
            return "–"
        return self.number(int(share * 1000 + 1e-9) / 10, 0 if share in (0, 1) else 1) + "\xa0" * self._danish + "%"

    def date(self, day: datetime.date) -> str:
        weekday, month = _DAYS[self._danish].split()[day.weekday()], _MONTHS[self._danish].split()[day.month - 1]
        return f"{weekday} {day.day}{'.' * self._danish} {month} {day.year}"
