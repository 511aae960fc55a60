"""A form for every act and fault, made from its record. A new one needs no screen of its own."""

import re
from functools import cache

from msgspec import NODEFAULT, inspect, to_builtins

from togvej.exercise import words
from togvej.exercise.words import Data
from togvej.formats.events import names_on
from togvej.layout.layout import Layout
from togvej.operations.acts import ACTS
from togvej.operations.acts.base import OF_THE_CENTRES, PLACES, SPOKEN_IN_TURNS, Act, Message
from togvej.operations.acts.signaller import WrittenOrder
from togvej.operations.book import Book
from togvej.operations.terms import Role
from togvej.operations.works import Work
from togvej.report.field_words import FLAG_WORDS
from togvej.simulation.faults import FAULTS, Fault, can_happen

_SITE = ("train", *PLACES, "work")
_UNDER_SIGNALS = ("road", "marker", "station")
"""Sites that mean nothing under CBTC."""

LABELS: dict[str, words.Pair] = {
    "train": ("Train", "Tog"),
    "from": ("From", "Fra"),
    "to": ("To", "Til"),
    "via": ("By track", "Ad spor"),
    "transport": ("Transport number", "Transportnummer"),
    "at": ("Position (track+metres)", "Position (spor+meter)"),
    "points": ("Points", "Sporskifte"),
    "section": ("Section", "Afsnit"),
    "position": ("Lie", "Stilling"),
    "speed": ("Top speed, km/h", "Højeste hastighed, km/t"),
    "percent": ("Power or brake, %", "Trækkraft eller bremse, %"),
    "lasts": ("Ends by itself after, seconds", "Ophører af sig selv efter, sekunder"),
    "minutes": ("Minutes", "Minutter"),
    "mobile": ("Mobile number", "Mobilnummer"),
    "level": ("Level", "Trin"),
    "number": ("Authorisation number", "Autorisationsnummer"),
    "trail": ("Points to be trailed", "Sporskifte, der skal driftsopskæres"),
    "assistant": ("Assisting train", "Hjælpetog"),
    "seen_by": ("Seen from train", "Set fra tog"),
    "as": ("Role", "Rolle"),
    "movement": ("Shunting movement", "Rangerbevægelse"),
    "text": ("Text", "Tekst"),
    "of": ("Warn of", "Varsl om"),
    "person": ("Name", "Navn"),
    "clause": ("Clause", "Bestemmelse"),
    "part": ("Part", "Del"),
    "what": ("What", "Hvad"),
    "finding": ("Finding", "Resultat"),
    "outcome": ("An examination will find", "En undersøgelse vil vise"),
    "error": ("Error", "Fejl"),
    "work": ("Possession, restriction, isolation or team", "Sporspærring, nedsættelse, afbrydelse eller hold"),
    "id": ("Its id", "Dens id"),
    "tag": ("Tag at marker", "Mærke ved afsnitsmærke"),
    "until": ("As far as (track+metres)", "Indtil (spor+meter)"),
    "marker": ("Marker", "Afsnitsmærke"),
    "road": ("Crossing or street signal", "Overkørsel eller gadesignalanlæg"),
    "station": ("Station", "Station"),
    "state": ("How it was", "Hvordan den var"),
    "margin": ("Metres each side", "Meter til hver side"),
    "segment": ("Segment", "Sektion"),
    "setting": ("Brake setting", "Bremseart"),
    "brake_percent": ("Brake percentage", "Bremseprocent"),
    "sight": ("Sight, metres", "Sigt, meter"),
    "zone": ("Zone", "Område"),
    "track": ("Main track", "Hovedspor"),
    "lack": ("It is without", "Det er uden"),
    "how": ("How", "Hvordan"),
    "actual": ("Actual wind, m/s", "Aktuel vind, m/s"),
    "effective": ("Effective wind, m/s", "Effektiv vind, m/s"),
    "party": ("Party", "Part"),
    "signal": ("Message", "Melding"),
}


@cache
def forms_for(role: Role | None, book: Book) -> list[Data]:
    """The instructor, who has no role, gets those of the faults."""
    acts = (act for act in ACTS.values() if act.role is role and act in book.acts)
    faults = (fault for fault in FAULTS.values() if can_happen(fault, book))
    return [_form(kind, book) for kind in (faults if role is None else acts)]


@cache
def order_pads(book: Book) -> list[Data]:
    return [_form(act, book) for act in book.phrasebook.forms]


def names(layout: Layout) -> dict[str, list[tuple[str, str]]]:
    """What a field may name, each with its longer name where it has one."""
    longer = {station.id: station.name for station in layout.stations.values() if station.name != station.id}
    return {
        kind: [(name, longer.get(name, "") if "station" in kind else "") for name in sorted(known)]
        for kind, known in names_on(layout).items()
        if kind not in ("act", "procedure")
    }


def _form(kind: type[Act] | type[Fault], book: Book) -> Data:
    record = inspect.type_info(kind)
    assert isinstance(record, inspect.StructType)
    written = kind in book.phrasebook.forms
    optional = [field.name for field in record.fields if field.name in _SITE and not field.required]
    sites = optional if "section" in optional or "station" in optional else []
    unused = {*SPOKEN_IN_TURNS, *OF_THE_CENTRES, *(() if book.has_signals else set(_UNDER_SIGNALS) & set(sites))}
    if issubclass(kind, WrittenOrder) and not written:
        unused |= {"number", "at"}
    fields = [_field(field) for field in record.fields if field.encode_name not in unused]
    message = kind if issubclass(kind, Message) else None
    return {
        "name": kind.name,
        "title": words.term(kind),
        "help": " ".join(part for part in re.split(r"(?<=\.) ", kind.__doc__ or "") if "`" not in part),
        "to": message and words.term(message.to_role),
        "about": None if (about := getattr(kind, "about", Work)) is Work else about.noun,
        "urgent": bool(message and message.urgent),
        "written": written,
        "sites": [site for site in sites if site not in unused],
        "fields": sorted(fields, key=lambda field: (field["name"] != "train", not field["required"], "is" in field)),
    }


def _field(field: inspect.Field) -> Data:
    name, kind, extra = field.encode_name, field.type, {}
    if isinstance(kind, inspect.UnionType):
        kind = next(choice for choice in kind.types if not isinstance(choice, inspect.NoneType))
    if isinstance(kind, inspect.Metadata):
        extra, kind = kind.extra or {}, kind.type
    default = None if field.default is NODEFAULT else to_builtins(field.default)
    label = LABELS.get(name, (name.replace("_", " "),) * 2)
    shown: Data = {"name": name, "label": label, "required": field.required, "default": default}
    if isinstance(kind, inspect.BoolType):
        # Its box is ticked to depart from the default.
        return shown | {"is": not default, "label": FLAG_WORDS.get((name, not default), label)}
    if isinstance(kind, inspect.LiteralType | inspect.EnumType):
        members = kind.values if isinstance(kind, inspect.LiteralType) else tuple(kind.cls)
        return shown | {"choices": [(str(member), words.term(member)) for member in members]}  # type: ignore[arg-type]
    return shown | {"names": extra.get("names"), "numeric": isinstance(kind, inspect.FloatType | inspect.IntType)}
