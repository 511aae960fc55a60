"""A form for every act and fault, made from its record. A new one needs no screen of its own."""

import re
from functools import cache

from msgspec import NODEFAULT, inspect, to_builtins

from togvej.exercise import words
from togvej.exercise.centres import chooses_its_centre, has_act, is_to_a_centre
from togvej.exercise.words import Data
from togvej.formats.events import names_on
from togvej.layout.layout import Layout
from togvej.operations.acts import ACTS
from togvej.operations.acts.base import OF_THE_CENTRES, PLACES, SPOKEN_IN_TURNS, Act, BetweenCentres, Message
from togvej.operations.acts.signaller import WrittenOrder
from togvej.operations.book import Book
from togvej.operations.terms import CENTRES, Role
from togvej.operations.works import Work
from togvej.report.words.fields import FLAG_WORDS
from togvej.report.words.glossaries import help_under
from togvej.simulation.faults.kinds import FAULTS
from togvej.simulation.faults.kinds.base import Fault, can_happen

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
    "seconds": ("Seconds", "Sekunder"),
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
    "centre": ("Control centre", "Trafikstyringscenter"),
    "party": ("Party", "Part"),
    "signal": ("Message", "Melding"),
}


@cache
def forms_for(role: Role | None, book: Book, centres: tuple[str, ...] = CENTRES) -> list[Data]:
    """The instructor, who has no role, gets those of the faults. A centre that the layout lacks gets none."""
    if role in CENTRES and role not in centres:
        return []
    own = (act for act in ACTS.values() if role and has_act(role, act) and act in book.acts)
    acts = (act for act in own if len(centres) > 1 or not issubclass(act, BetweenCentres))
    faults = (fault for fault in FAULTS.values() if can_happen(fault, book))
    if role is None:
        return [_form(fault, book) for fault in faults]
    return [_addressed(_form(act, book), act, role, centres) for act in acts]


def _addressed(form: Data, kind: type[Act], role: Role, centres: tuple[str, ...]) -> Data:
    """With the centre that a message goes to, or the choice of them."""
    others = [Role(centre) for centre in centres if centre != role]
    if issubclass(kind, BetweenCentres) or (is_to_a_centre(kind) and len(others) == 1):
        return form | {"to": words.term(others[0])}
    if not is_to_a_centre(kind):
        return form
    choices = [(centre, words.term(centre)) for centre in others]
    choice = {"name": "centre", "label": LABELS["centre"], "required": False, "default": None, "choices": choices}
    return form | {"to": LABELS["centre"], "fields": form["fields"] + [choice] * chooses_its_centre(kind)}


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
    sentences = re.split(r"(?<=\.) ", kind.__doc__ or "")
    message = kind if issubclass(kind, Message) else None
    return {
        "name": kind.name,
        "title": words.term(kind),
        "help": help_under(book, " ".join(part for part in sentences if "`" not in part)),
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
