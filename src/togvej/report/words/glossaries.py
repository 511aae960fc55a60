"""Where a book has its own word for something. The engine's words are those of ORS."""

import re

from togvej.layout.layout import Layout
from togvej.operations.book import Book
from togvej.operations.radio.phrasebook import Phrasebook
from togvej.operations.terms import Role
from togvej.rulebooks import book_for

Glossary = dict[str, tuple[str, str]]
"""By the whole of the usual English text: the book's English and Danish. So no text of a user's is ever altered.

One that ends in a full stop is a sentence, and its blanks stand for ids."""

_UNDER_SIGNALS: Glossary = {
    "Ask for protection": ("Ask for the track to be closed", "Anmod om sporspærring"),
    "Confirm protection": ("Confirm that the track is closed", "Bekræft sporspærring"),
    "Decline protection": ("Decline to close the track", "Afslå sporspærring"),
    "Marker": ("Signal", "Signal"),
    "marker {}": ("signal {}", "signal {}"),
    "Train, station, marker…  /": ("Train, station, signal…  /", "Tog, station, signal…  /"),
}


def _in_danish_only(words: dict[str, str]) -> Glossary:
    return {english: (english, danish) for english, danish in words.items()}


_DANISH_IN_TSF = {
    "Signaller": "Trafikoperatør",
    "Relief signaller": "Tiltrædende trafikoperatør",
    "Driver": "Letbanefører",
    "Write in the log": "Noter i trafikoperatørloggen",
    "Signaller's log": "Trafikoperatørlog",
    "Phone the driver": "Ring til letbaneføreren",
    "Phone the signaller": "Ring til trafikoperatøren",
    "Brief the relief": "Overlever til tiltrædende trafikoperatør",
    "Read and sign the log": "Læs trafikoperatørloggen, og kvitter",
    "Train, for a driver": "Tog, for en letbanefører",
}

_TSF: Glossary = {
    **_UNDER_SIGNALS,
    **_in_danish_only(_DANISH_IN_TSF),
    "Maintenance coordinator": ("Technical manager", "Teknisk driftsansvarlig"),
    "Coordination group": ("Incident commander", "Indsatsleder"),
    "Main-line signaller": ("Neighbouring railway", "Naboinfrastrukturforvalter"),
    "Possession manager": ("Works leader", "OR-arbejdsleder"),
    "Work supervisor": ("Works leader on site", "OR-arbejdsleder på stedet"),
    "Inform the maintenance coordinator": ("Send for a technician", "Underret teknisk personale"),
    "Written order to proceed": ("Passage Stop", "Passage Stop"),
    "Written order…": ("Passage Stop…", "Passage Stop…"),
    "on a written order": ("on Passage Stop", "kører på Passage Stop"),
    "written order to {to}": ("Passage Stop to {to}", "Passage Stop til {to}"),
    "Way of a written order": ("Way of a Passage Stop", "Vej for Passage Stop"),
    "on-board unit cut out": ("ATP cut out", "ATP udkoblet"),
    "The on-board unit is cut out": ("ATP is cut out", "ATP er udkoblet"),
    "Answer: “Klar”": ("Answer", "Svar"),
}

_DANISH_ON_A_MAIN_LINE = {
    "Driver": "Lokomotivfører",
    "Phone the driver": "Ring til lokomotivføreren",
    "Train, for a driver": "Tog, for en lokomotivfører",
    "shown where its driver says": "vises, hvor lokomotivføreren har meldt det",
    "The control centre must be evacuated": "Trafikstyringscentret skal evakueres",
    "The control centre has been evacuated.": "Trafikstyringscentret er evakueret.",
    "no link to the control centre": "ingen forbindelse til trafikstyringscentret",
    "Something is in the way between train {train} and the marker.": (
        "Der er en hindring mellem tog {train} og signalet."
    ),
}

_MAIN_LINE: Glossary = {
    **_UNDER_SIGNALS,
    **_in_danish_only(_DANISH_ON_A_MAIN_LINE),
    "Phone the signaller": ("Phone the control centre", "Ring til trafikstyringscentret"),
    "Signaller's log": ("Log of the control centres", "Trafikstyringens log"),
    "Written order to proceed": ("Order to pass a signal at Stop", "Tilladelse til at passere signal på Stop"),
    "Written order…": ("Pass a signal at Stop…", "Passage af signal på Stop…"),
    "on a written order": ("on an order", "kører på tilladelse"),
    "written order to {to}": ("order to {to}", "tilladelse til {to}"),
    "Way of a written order": ("Way of an order to pass a signal", "Vej for en tilladelse til at passere signal"),
    "Crossing or street signal": ("Crossing", "Overkørsel"),
    "Ask for an ATP check": ("Ask for an ATC check", "Anmod om kontrol af ATC"),
    "Report the ATP check": ("Report the ATC check", "Meld resultatet af ATC-kontrollen"),
    "Issue a correction to the IH": ("Issue a correction to La", "Udsend rettelse til La"),
    "Report having no IH": ("Report having no La", "Meld manglende La"),
    "The driver has no IH": ("The driver has no La", "Lokomotivføreren mangler La"),
    "The driver lacks the day's IH": ("The driver lacks the day's La", "Lokomotivføreren mangler dagens La"),
    "IH": ("La", "La"),
    "ATP start-up": ("ATC start-up", "opstart af ATC"),
    "after an ATP brake": ("after an ATC brake", "efter ATC-nødbremsning"),
    "ATP cut out": ("ATC cut out", "ATC udkoblet"),
    "Acknowledge ATP": ("Acknowledge ATC", "Kvitter ATC"),
    "The ATP of train {train} does not work.": (
        "The ATC of train {train} does not work.",
        "ATC i tog {train} virker ikke.",
    ),
    "{work} is neither in the IH nor in a correction to it.": (
        "{work} is neither in La nor in a correction to it.",
        "{work} er hverken optaget i La eller i en rettelse til La.",
    ),
    "The ATP supervision of {work} has not been checked in this direction.": (
        "The ATC supervision of {work} has not been checked in this direction.",
        "ATC-overvågningen af {work} er ikke kontrolleret i denne køreretning.",
    ),
    "Schematic, not to scale. A marker stands to the driver's right and points the way that it applies.": (
        "Schematic, not to scale. A signal or a stop marker stands to the right of the driver whom it applies to.",
        "Skematisk, ikke målfast. Et signal eller et stopmærke står til højre for den lokomotivfører, det gælder for.",
    ),
    "Track: {km} km. Stations: {stations}. Points: {points}. Markers: {markers}.": (
        "Track: {km} km. Stations: {stations}. Points: {points}. Signals and stop markers: {markers}.",
        "Spor: {km} km. Stationer: {stations}. Sporskifter: {points}. Signaler og stopmærker: {markers}.",
    ),
    "A played act comes from the scenario. Its clause is the step that it carried out. Dialogue is in Danish.": (
        "A played act comes from the scenario. Its clause is the step that it carried out. Dialogue is as spoken.",
        "En spillet handling kommer fra scenariet. Bestemmelsen er det trin, som handlingen udførte.",
    ),
    "road {}": ("crossing {}", "overkørsel {}"),
    "bridge": ("bridge", "bro"),
    "transition": ("transition area", "overgangsområde"),
    "harbour line": ("harbour line", "havnebane"),
    "harbour": ("harbour", "havn"),
}

_HELP_ON_A_MAIN_LINE = {
    "Fortsæt in ORS, Passage Stop in TSF": "Let a train pass a signal at Stop",
    "the IH": "La",
    "IH": "La",
    "ATP": "ATC",
}

_BY_BOOK = {"TSF": _TSF}


def glossary_for(layout: Layout) -> Glossary:
    book = book_for(layout)
    return _MAIN_LINE if book.main_line else _BY_BOOK.get(book.name, {})


def reworded(glossary: Glossary, sentence: str) -> tuple[str, str] | None:
    """A sentence in the usual English, as the book has it."""
    for usual, (english, danish) in glossary.items():
        pattern = re.sub(r"\\{(\w+)\\}", r"(?P<\1>[^ ]+)", re.escape(usual)) if usual.endswith(".") else None
        if found := pattern and re.fullmatch(pattern, sentence):
            return english.format_map(found.groupdict()), danish.format_map(found.groupdict())
    return None


def help_under(book: Book, text: str) -> str:
    """The docstring of an act or a fault, in the book's words."""
    for usual, own in _HELP_ON_A_MAIN_LINE.items() if book.main_line else ():
        text = text.replace(usual, own)
    return text


def spoken_in(role: Role, book: Phrasebook) -> str:
    """The code of the role's language on the radio. Swedish is the only other tongue that a book has."""
    return "sv" if role in book.tongues else "da"
