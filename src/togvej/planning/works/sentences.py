"""Each finding in English and Danish."""

import datetime

from togvej.planning.paper import written
from togvej.planning.works.findings import Fact, Finding, Issue
from togvej.report.wording import Language

SENTENCES = {
    Issue.POSSESSIONS_OVERLAP: (
        "overlaps possession {others} on {place}, {period}. Move one of them, or make them one.",
        "overlapper sporspærring {others} på {place}, {period}. Flyt den ene, eller slå dem sammen.",
    ),
    Issue.UNCOORDINATED: (
        "{others} is on the same stretch of line, {period}. Move one, or name their coordinating safety plan in both.",
        "{others} ligger på samme banestrækning, {period}. Flyt én, eller anfør den fælles sikkerhedsplan ved begge.",
    ),
    Issue.TWO_PLACES: (
        "{person} is needed both here and at {others}, {period}.",
        "{person} skal være både her og ved {others}, {period}.",
    ),
    Issue.NO_RESPONSIBLE: ("nobody is named as responsible.", "der er ikke anført en ansvarlig."),
    Issue.NO_SAFETY_PLAN: ("no railway safety plan is named.", "der er ikke anført en jernbanesikkerhedsplan."),
    Issue.NOT_STATED: (
        "work under a lookout cannot be passed without {column}.",
        "arbejde med vagtpost kan ikke godkendes uden {column}.",
    ),
    Issue.ABOVE_TOP_SPEED: (
        "{speed} km/h is above the railway's top speed of {limit} km/h. Correct the figure.",
        "{speed} km/t er over banens højeste hastighed på {limit} km/t. Ret tallet.",
    ),
    Issue.NO_GUARD: (
        "vehicles may pass while level crossing {roads} is worked on. Name a guard, or close its tracks.",
        "der kan køre køretøjer, mens der arbejdes i overkørsel {roads}. Anfør bevogtning, eller spær dens spor.",
    ),
    Issue.UNPROTECTED: (
        "neither a possession nor a lookout protects the work on {place}, {period}.",
        "hverken sporspærring eller vagtpost beskytter arbejdet på {place}, {period}.",
    ),
    Issue.MACHINE_UNPROTECTED: (
        "a machine is in the track with no possession on {place}, {period}.",
        "en maskine står i sporet uden sporspærring på {place}, {period}.",
    ),
    Issue.NEAR_THE_LIMIT: (
        "the work comes within {limit} m of the possession's end. Take in {place} too, {period}.",
        "arbejdet ligger under {limit} m fra sporspærringens grænse. Tag også {place} med, {period}.",
    ),
    Issue.PEOPLE_NEAR_TRACK: (
        "people are {distance} m from an open track. Under {limit} m they need a possession or a lookout.",
        "folk er {distance} m fra trafikeret spor. Under {limit} m kræves sporspærring eller vagtpost.",
    ),
    Issue.SCREEN_NEAR_TRACK: (
        "the screen stands {distance} m from an open track, and must keep {limit} m.",
        "afskærmningen står {distance} m fra trafikeret spor og skal holde {limit} m.",
    ),
    Issue.NO_FENCE: (
        "the work is {distance} m from an open track. Under {limit} m it needs a fence.",
        "arbejdet er {distance} m fra trafikeret spor. Under {limit} m kræves hegn.",
    ),
    Issue.MACHINE_NEAR_TRACK: (
        "a machine comes {distance} m from an open track. Under {limit} m that track needs a possession.",
        "en maskine kommer {distance} m fra trafikeret spor. Under {limit} m skal det spor spærres.",
    ),
    Issue.NO_SLEW_LIMITER: (
        "a machine works {distance} m from an open track, and no slew limiter is stated.",
        "en maskine arbejder {distance} m fra trafikeret spor, og der er ikke anført krøjestop.",
    ),
    Issue.NOT_ISOLATED: (
        "the work is {distance} m from live parts, where {limit} m is needed, and {place} is not isolated, {period}.",
        "arbejdet er {distance} m fra spænding, hvor der kræves {limit} m, og {place} er ikke afbrudt, {period}.",
    ),
    Issue.LIVE_DISTANCE_UNKNOWN: (
        "the equipment must keep {limit} m from live parts. State its distance, or plan an isolation for all of it.",
        "udstyret skal holde {limit} m til spænding. Anfør afstanden, eller planlæg en afbrydelse af hele arbejdet.",
    ),
    Issue.NEXT_TRACK_LIVE: (
        "the next track is {distance} m away, and {limit} m to live parts is needed. Isolate {place} too, {period}.",
        "nabosporet er {distance} m væk, og der kræves {limit} m til spænding. Afbryd også {place}, {period}.",
    ),
    Issue.NEAR_DEAD_WIRE: (
        "the work is {distance} m from the overhead line. Even with it dead, only wire work may be within {limit} m.",
        "arbejdet er {distance} m fra køreledningen. Selv uden strøm må kun køreledningsarbejde ske under {limit} m.",
    ),
    Issue.ISOLATION_SHARED: (
        "the isolation serves two worksites at once, {others}, {period}. Order one for each.",
        "afbrydelsen dækker to arbejdssteder på én gang, {others}, {period}. Bestil en til hvert.",
    ),
    Issue.SLOW_CLEARING: (
        "clearing takes {seconds} s. Above {limit} s the safety coordinator must assess it.",
        "rømningen tager {seconds} s. Over {limit} s skal sikkerhedskoordinatoren vurdere den.",
    ),
    Issue.TEAM_TOO_LARGE: (
        "the team is {people} people. Above {limit} the safety coordinator must allow it.",
        "holdet er på {people} personer. Over {limit} skal sikkerhedskoordinatoren tillade det.",
    ),
    Issue.NOT_HAND_TOOLS: (
        "a lookout is not enough for more than light hand tools. Plan a possession.",
        "en vagtpost rækker ikke til andet end let håndværktøj. Planlæg en sporspærring.",
    ),
    Issue.NO_HORN: (
        "{people} people are to be warned by voice. More than {limit} need a horn.",
        "{people} personer skal advares med tale. Flere end {limit} kræver lydgiver.",
    ),
    Issue.REFUGE_TOO_NEAR: (
        "the refuge is {distance} m from the rail, and must be at least {limit} m from it.",
        "rømningsstedet er {distance} m fra skinnen og skal være mindst {limit} m fra den.",
    ),
    Issue.REFUGE_ACROSS_TRACK: (
        "the team clears across an open track, which the safety coordinator has not agreed to.",
        "holdet rømmer hen over trafikeret spor, og det har sikkerhedskoordinatoren ikke sagt ja til.",
    ),
    Issue.SHORT_SIGHT: (
        "the lookout sees {distance} m, but {speed} km/h needs {limit} m. Plan a restriction or a possession.",
        "vagtposten ser {distance} m, men {speed} km/t kræver {limit} m. Sæt hastigheden ned, eller spær sporet.",
    ),
    Issue.TOO_FAST_TO_WATCH: (
        "the book has no sighting distance for {speed} km/h. Plan a restriction or a possession.",
        "reglerne har ingen udsigtslængde for {speed} km/t. Sæt hastigheden ned, eller spær sporet.",
    ),
    Issue.LONG_WATCH: (
        "{person} keeps watch for {minutes} min from {start}; the most is {limit} min. Plan a relief or a break.",
        "{person} holder vagt i {minutes} min fra {start}; grænsen er {limit} min. Planlæg afløsning eller pause.",
    ),
    Issue.SHORT_REST: (
        "{person} has a break of {minutes} min before the watch at {start}, and needs {limit} min.",
        "{person} har {minutes} min pause før vagten {start} og skal have {limit} min.",
    ),
    Issue.LOOKOUT_HAS_OTHER_WORK: (
        "{person} is both the only lookout and in charge of the work.",
        "{person} er både eneste vagtpost og leder af arbejdet.",
    ),
    Issue.STOPS_TRAINS: (
        "timetabled trains need the closed track: {trains}. The first is no. {first} at {start}.",
        "tog i køreplanen skal bruge det spærrede spor: {trains}. Det første er nr. {first}, {start}.",
    ),
    Issue.STOPS_ELECTRIC_TRAINS: (
        "electric trains would be under the dead wire: {trains}. The first is no. {first} at {start}.",
        "el-tog ville komme under den afbrudte ledning: {trains}. Det første er nr. {first}, {start}.",
    ),
    Issue.RESTRICTIONS_OVERLAP: (
        "overlaps restriction {others} on {place}, {period}. The lower speed holds; mind the other when one is lifted.",
        "overlapper nedsættelse {others} på {place}, {period}. Den laveste gælder; husk den anden, når én ophæves.",
    ),
    Issue.ISOLATIONS_OVERLAP: (
        "overlaps isolation {others} on {place}, {period}. The power must stay off until both have ended.",
        "overlapper afbrydelse {others} på {place}, {period}. Strømmen skal være væk, til begge er slut.",
    ),
    Issue.WORKSITES_OVERLAP: (
        "shares {place} with the team of {others}, {period}. The safety plan must say how they are coordinated.",
        "deler {place} med holdet i {others}, {period}. Sikkerhedsplanen skal vise, hvordan de koordineres.",
    ),
    Issue.SAME_BLOCK: (
        "{others} is on the same stretch of line, {period}. Their common plan must coordinate them, with helpers.",
        "{others} ligger på samme banestrækning, {period}. Den fælles plan skal koordinere dem og udpege OR-hjælpere.",
    ),
    Issue.PASSES_A_CROSSING: (
        "its place takes in level crossing {roads}. Any work there needs a guard while vehicles pass.",
        "stedet omfatter overkørsel {roads}. Arbejdes der ved den, skal den bevogtes, når køretøjer passerer.",
    ),
    Issue.LIMIT_OFF_MARKER: (
        "there is no marker or buffer stop at {place}. It is checked as written, but on the day it must reach one.",
        "der er hverken afsnitsmærke eller sporstopper ved {place}. Den er tjekket som anført, men skal nå ud til et.",
    ),
    Issue.NEEDS_BOARDS: (
        "under {limit} km/h, speed boards must be planned at the markers around it.",
        "under {limit} km/t skal der planlægges hastighedsmærker ved afsnitsmærkerne omkring den.",
    ),
    Issue.NEEDS_SIGNS: ("it needs signs, and a place in the IH.", "den skal afmærkes og optages i IH."),
    Issue.NEEDS_ATP_CHECK: (
        "it needs signs, balises and a place in the IH. The first train each way checks the balises.",
        "den skal have mærker og baliser og optages i IH. Første køretøj hver vej kontrollerer baliserne.",
    ),
    Issue.BELOW_ATP: (
        "ATP cannot supervise less than {limit} km/h, so every driver must be told before the signal is cleared.",
        "ATP kan ikke overvåge under {limit} km/t, så hver fører skal underrettes, før der stilles signal.",
    ),
    Issue.SLOW_IN_POSSESSION: (
        "its manager must be told of the {speed} km/h of {others}.",
        "dens leder skal have besked om de {speed} km/t i {others}.",
    ),
    Issue.NO_EFFECT: (
        "it lowers nothing, as the line speed there is {speed} km/h.",
        "den sænker intet, for strækningshastigheden på stedet er {speed} km/t.",
    ),
    Issue.RELIES_ON_RESTRICTION: (
        "a sight of {distance} m is enough only at the {speed} km/h of {others}, which must be active first.",
        "en udsigt på {distance} m rækker kun ved de {speed} km/t i {others}, som skal være aktiv først.",
    ),
    Issue.NEXT_TRACK_UNKNOWN: (
        "the machine's distance to the open track beside it is not stated, and so not checked.",
        "maskinens afstand til det trafikerede nabospor er ikke anført og derfor ikke kontrolleret.",
    ),
    Issue.DELAYS_TRAINS: (
        "trains delayed: {trains}, each by up to {seconds} s. The first is no. {first} at {start}.",
        "forsinkede tog: {trains}, hvert med op til {seconds} s. Det første er nr. {first}, {start}.",
    ),
    Issue.TRAINS_PASS: (
        "trains that the team must clear for: {trains}. The first is no. {first} at {start}.",
        "tog, som holdet skal rømme for: {trains}. Det første er nr. {first}, {start}.",
    ),
    Issue.NO_TIMETABLE: (
        "days without a timetable, whose trains are not counted: {days}, from {date}.",
        "dage uden køreplan, hvis tog ikke er talt med: {days}, fra {date}.",
    ),
}

_COLUMNS = {
    "lookout": ("the lookout's name", "vagtpostens navn"),
    "team": ("the size of the team", "holdets størrelse"),
    "clearing_time": ("the clearing time", "rømningstiden"),
    "sight": ("how far the lookout can see", "vagtpostens udsigt"),
}


def shown(fact: Fact, language: Language) -> str:
    if isinstance(fact, datetime.datetime):
        return f"{fact:%d-%m-%Y %H:%M}"
    if isinstance(fact, datetime.date):
        return f"{fact:%d-%m-%Y}"
    return fact if isinstance(fact, str) else written(fact, language)


def period(start: datetime.datetime, end: datetime.datetime) -> str:
    short = end - start < datetime.timedelta(days=1)
    return f"{shown(start, 'en')}–{end:%H:%M}" if short else f"{shown(start, 'en')} – {shown(end, 'en')}"


def sentence(finding: Finding, language: Language) -> str:
    facts = {key: shown(fact, language) for key, fact in finding.facts.items()}
    start, end = finding.facts.get("start"), finding.facts.get("end")
    if isinstance(start, datetime.datetime) and isinstance(end, datetime.datetime):
        facts["period"] = period(start, end)
    if "column" in facts:
        facts["column"] = _COLUMNS[facts["column"]][language == "da"]
    text = SENTENCES[finding.kind][language == "da"].format(others=", ".join(finding.items[1:]), **facts)
    return f"{finding.items[0]} ({'linje' if language == 'da' else 'line'} {finding.lines[0]}): {text}"
