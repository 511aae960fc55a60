"""The report's own words and numbers, in English and Danish. A bar parts the singular from the plural."""

import datetime
from dataclasses import dataclass

import msgspec

from togvej.operations.acts.base import Act
from togvej.reasons import Reason
from togvej.report.wording import Language, say
from togvej.simulation.faults import Fault
from togvej.units import figure

PHRASES: dict[str, tuple[str, str]] = {
    "report": ("Run report", "Kørselsrapport"),
    "span": ("{start} to {end}", "kl. {start} til {end}"),
    "all_well": ("No hazards, no rule breaches, no stuck trains", "Ingen farer, ingen regelbrud, ingen fastlåste tog"),
    "n_hazards": ("{n} hazard|{n} hazards", "{n} fare|{n} farer"),
    "n_breaches": ("{n} rule breach|{n} rule breaches", "{n} regelbrud"),
    "n_stuck": ("{n} stuck train|{n} stuck trains", "{n} fastlåst tog|{n} fastlåste tog"),
    "n_trips": ("{n} trip|{n} trips", "{n} tur|{n} ture"),
    "n_finished": (
        "{done} of {n} trip finished.|{done} of {n} trips finished.",
        "{done} af {n} tur blev gennemført.|{done} af {n} ture blev gennemført.",
    ),
    "n_running": ("{n} had not finished when the run ended.", "{n} var ikke fremme, da kørslen sluttede."),
    "n_not_started": ("{n} had not started.", "{n} var ikke kommet af sted."),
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
    "commands": ("Commands and faults", "Kommandoer og fejl"),
    "interventions": ("Brake interventions", "Bremseindgreb"),
    "interventions_about": (
        "The on-board unit sounded its alarm or braked the train (ORS Def.154).",
        "Det mobile togkontrolanlæg gav alarm eller bremsede toget (ORS Def.154).",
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
    "by": ("By", "Af"),
    "what": ("What", "Hvad"),
    "outcome": ("Outcome", "Udfald"),
    "fault": ("Fault", "Fejl"),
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

TERMS: dict[str, tuple[str, str]] = {
    # Hazards
    "collision": ("Collision", "Kollision"),
    "conflicting_authorities": ("Conflicting authorities", "Modstridende tilladelser"),
    "points_moved_under_train": ("Points moved under a train", "Sporskifte omstillet under tog"),
    "points_run_through": ("Points run through", "Opskåret sporskifte"),
    "overrun": ("Overrun", "Endepunkt passeret"),
    "overspeed": ("Overspeed", "For høj hastighed"),
    # Outcomes, interventions, statuses, modes and roles
    "done": ("Done", "Udført"),
    "rejected": ("Rejected by the equipment", "Afvist af anlægget"),
    "refused": ("Refused by the rules", "Nægtet efter reglerne"),
    "breach": ("Rule breach", "Regelbrud"),
    "alarm": ("Alarm", "Alarm"),
    "service_brake": ("Service brake", "Driftsbremse"),
    "emergency_brake": ("Emergency brake", "Nødbremse"),
    "not_started": ("Not started", "Ikke startet"),
    "running": ("Not finished", "Ikke fremme"),
    "finished": ("Finished", "Gennemført"),
    "stuck": ("Stuck", "Fastlåst"),
    "guard": ("Guard: an act against the rules is refused", "Værn: en regelstridig handling nægtes"),
    "exam": ("Exam: an act against the rules goes through", "Prøve: en regelstridig handling gennemføres"),
    "signaller": ("Signaller", "Trafikleder"),
    "driver": ("Driver", "S-banefører"),
    # Acts and faults
    "set_route": ("Set route", "Indstil rute"),
    "release_route": ("Release route", "Opløs rute"),
    "move_points": ("Move points", "Omstil sporskifte"),
    "lock_points": ("Lock points", "Lokalaflås sporskifte"),
    "unlock_points": ("Unlock points", "Ophæv lokalaflåsning"),
    "stop_order": ("Stop order", "Stopordre"),
    "cancel_stop_order": ("Cancel stop order", "Ophæv stopordre"),
    "release_brake": ("Release emergency brake", "Løs nødbremse"),
    "permit_cm": ("Permit CM", "Tillad CM"),
    "order_proceed": ("Written order to proceed", "Skriftlig ordre - Fortsæt"),
    "order_stay": ("Written order to stay", "Skriftlig ordre - Bliv holdende"),
    "drive": ("Drive by hand", "Kør manuelt"),
    "drive_as_permitted": ("Drive as permitted", "Kør som tilladt"),
    "confirm_rm40": ("Confirm RM40", "Bekræft RM40"),
    "onboard": ("On-board unit fails", "Fejl på mobilt togkontrolanlæg"),
    "service_intervention": ("Service-brake intervention fails", "Driftsbremseindgreb svigter"),
    "points_detection": ("Points lose detection", "Sporskifte mister kontrol"),
    # Their fields
    "train": ("train {}", "tog {}"),
    "from": ("from {}", "fra {}"),
    "to": ("to {}", "til {}"),
    "points": ("{}", "{}"),
    "position": ("to {}", "til {}"),
    "normal": ("normal", "normalstilling"),
    "reverse": ("reverse", "omlagt stilling"),
    "speed": ("{} km/h", "{} km/t"),
    "lasts": ("for {} s", "i {} s"),
    "overlap": ("without overlap", "uden sikkerhedsafstand"),
    "occupied": ("on occupied track", "til besat spor"),
}

_MONTHS = (
    "January February March April May June July August September October November December",
    "januar februar marts april maj juni juli august september oktober november december",
)
_DAYS = (
    "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
    "mandag tirsdag onsdag torsdag fredag lørdag søndag",
)


@dataclass(frozen=True)
class Phrases:
    language: Language

    @property
    def _danish(self) -> bool:
        return self.language == "da"

    def __call__(self, key: str, n: int | None = None, **facts: object) -> str:
        forms = PHRASES[key][self._danish].split("|")
        return forms[0 if n == 1 else -1].format(n=self.number(n or 0), **facts)

    def term(self, name: str) -> str:
        """A name from the engine. One that a later rulebook adds is shown as it is written until it has words here."""
        return TERMS[name][self._danish] if name in TERMS else name.replace("_", " ")

    def sentence(self, reason: Reason) -> str:
        text = say(reason, self.language)
        return f"{text[0].upper()}{text[1:]}."

    def details(self, what: Act | Fault) -> str:
        """The fields that were given."""
        parts = []
        for field in sorted(msgspec.structs.fields(what), key=lambda f: (f.name != "train", f.name != "from_")):
            name, value = field.encode_name, getattr(what, field.name)
            if value != field.default:
                text = self.term(value) if name == "position" else figure(value) if type(value) is float else value
                parts.append(self.term(name).format(text) if name in TERMS else f"{self.term(name)} {text}")
        return ", ".join(parts)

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
