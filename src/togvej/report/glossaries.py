"""Where a book has its own word for something. The engine's words are those of ORS."""

from togvej.layout.layout import Layout
from togvej.rulebooks import book_for

Glossary = dict[str, tuple[str, str]]
"""By the whole of the usual English text: the book's English and Danish. So no text of a user's is ever altered."""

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

_TSF: Glossary = {english: (english, danish) for english, danish in _DANISH_IN_TSF.items()} | {
    "Maintenance coordinator": ("Technical manager", "Teknisk driftsansvarlig"),
    "Coordination group": ("Incident commander", "Indsatsleder"),
    "Main-line signaller": ("Neighbouring railway", "Naboinfrastrukturforvalter"),
    "Possession manager": ("Works leader", "OR-arbejdsleder"),
    "Work supervisor": ("Works leader on site", "OR-arbejdsleder på stedet"),
    "Inform the maintenance coordinator": ("Send for a technician", "Underret teknisk personale"),
    "Written order to proceed": ("Passage Stop", "Passage Stop"),
    "Written order…": ("Passage Stop…", "Passage Stop…"),
    "Ask for protection": ("Ask for the track to be closed", "Anmod om sporspærring"),
    "Confirm protection": ("Confirm that the track is closed", "Bekræft sporspærring"),
    "Decline protection": ("Decline to close the track", "Afslå sporspærring"),
    "Marker": ("Signal", "Signal"),
    "marker {}": ("signal {}", "signal {}"),
    "on a written order": ("on Passage Stop", "kører på Passage Stop"),
    "written order to {to}": ("Passage Stop to {to}", "Passage Stop til {to}"),
    "Way of a written order": ("Way of a Passage Stop", "Vej for Passage Stop"),
    "on-board unit cut out": ("ATP cut out", "ATP udkoblet"),
    "The on-board unit is cut out": ("ATP is cut out", "ATP er udkoblet"),
    "Answer: “Klar”": ("Answer", "Svar"),
    "Train, station, marker…  /": ("Train, station, signal…  /", "Tog, station, signal…  /"),
}

_BY_BOOK = {"TSF": _TSF}


def glossary_for(layout: Layout) -> Glossary:
    return _BY_BOOK.get(book_for(layout).name, {})
