"""What a message says, in Danish. Where a book's phrasebook prescribes no wording, it is ours."""

import re
from contextlib import suppress

from msgspec import structs

from togvej.layout.graph import Road, Section, Track
from togvej.layout.layout import Layout
from togvej.layout.lineside import nearest_station
from togvej.layout.spec import Position
from togvej.operations import sites
from togvej.operations.acts.base import Message
from togvej.operations.radio import speech
from togvej.operations.radio.phrasebook import Circumstances, Tongue
from togvej.operations.terms import Access, Concern, Danger, Finding, HandSignal, Lack, RoadReport, Role
from togvej.operations.works import Isolation, Possession, Work, spot_of
from togvej.units import figure

_NAMES = {
    Role.MAINTENANCE_COORDINATOR: "Holm",
    Role.TECHNICIAN: "Dahl",
    Role.COORDINATION_GROUP: "Friis",
    Role.TEST_MANAGER: "Lund",
    Role.SHUNTER: "Krag",
    Role.POSSESSION_MANAGER: "Skov",
    Role.WORK_SUPERVISOR: "Toft",
    Role.POWER_CONTROLLER: "Vang",
    Role.TEAM_LEADER: "Munk",
    Role.OPERATOR: "Ravn",
    Role.MAIN_LINE_SIGNALLER: "Gram",
    Role.INVESTIGATOR: "Bruun",
    Role.LOCAL_SIGNALLER: "Lind",
    Role.CROSSING_GUARD: "Storm",
    Role.STAFF: "Bach",
    Role.SIGNALLER: "Kofod",
    Role.STATION_MASTER: "Juhl",
    Role.DISPATCHER: "Lindqvist",
    Role.TRAFFIC_CENTRE: "Berg",
}
"""Invented, for when a scenario gives none."""

_WORDS: dict[object, str] = {
    Danger.PERSON: "en person i sporet",
    Danger.OBSTACLE: "en genstand i sporet",
    Danger.TRACK_DEFECT: "en sporfejl",
    Danger.TRAILED_POINTS: "en opskæring",
    Danger.IMPACT: "en påkørsel",
    Danger.PERSON_STRUCK: "en mulig personpåkørsel",
    Danger.DERAILMENT: "en afsporing",
    Danger.FIRE: "brand",
    Danger.OVERRUN: "passage af et endepunkt",
    Danger.TORN_WIRE: "en nedfalden køreledning",
    Danger.NO_POWER: "nødkørestrømsafbrydelse",
    RoadReport.NOT_SECURED: "var ikke sikret",
    RoadReport.SECURED: "var sikret",
    RoadReport.FAULT_LAMP: "har tændt fejlmeldelampe",
    RoadReport.ROAD_USER: "blev passeret af en vejtrafikant, mens den var i funktion",
    HandSignal.AHEAD: "Frem",
    HandSignal.BACK: "Tilbage",
    HandSignal.SLOW: "Langsomt",
    HandSignal.STOP: "Stop",
    Access.STAFF: "personale i sporet",
    Access.SERVICES: "beredskaberne i sporet",
    Access.REPAIR: "fejlretning",
    Access.EVACUATION: "evakuering",
    Finding.CURED: "er i orden igen",
    Finding.LIMITED: "kan fortsætte med nedsat hastighed",
    Finding.CUT_OUT: "skal have det mobile togkontrolanlæg udkoblet",
    Finding.DEFECTIVE: "kan kun flyttes som defekt materiel",
    Finding.IMMOBILE: "kan ikke køre ved egen kraft",
    Lack.APPROVAL: "godkendelse",
    Lack.TUNNEL_APPROVAL: "tunnelgodkendelse",
    Lack.TEST_APPROVAL: "testgodkendelse",
    Lack.TRANSPORT_PERMIT: "overførselstilladelse",
    Lack.TRACK_CIRCUITS: "sikker kortslutning",
    Lack.CREW: "evakueringsansvarlig",
    Lack.WRITTEN_ORDERS: "skriftlige ordrer",
    Lack.ATC: "virksom ATC",
    Lack.RADIO: "virksom radio",
    Lack.REAR_BRAKE: "trykluftbremse på sidste vogn",
    Lack.PASSENGER_SAFETY: "NBO, belysning eller højttalere",
    Lack.TAIL_SIGNAL: "slutsignal",
    Lack.RULEBOOK: "TF",
    Lack.LA: "La",
    ("past_signal", True): " med udrangering",
    ("snow", True): ", og der er kraftigt snefald",
    ("how", "on_sight"): "på sigt",
    ("how", "sharp_lookout"): "med skærpet udkig",
    ("zone", "tunnel"): "i tunnelen",
    ("zone", "bridge"): "på broen",
    ("part", "horn"): "lydgiveren",
    ("part", "lights"): "slutsignalet",
    ("part", "bell"): "klokken",
    ("part", "headlight"): "den øverste lanterne",
    ("supervised", True): "overvåget",
    ("supervised", False): "ikke overvåget",
    ("after_trip", True): "efter denne tur",
    ("after_trip", False): "ved næste station eller stoppested",
    ("relayed", True): " via rangerhjælpere",
    ("of", "train"): "Et andet tog nærmer sig",
    ("of", "cut_out"): "En udkobling tæt ved kan nødbremse",
    ("of", "assistant_from_behind"): "Et hjælpetog kommer bagfra til",
    ("of", "assistant_from_ahead"): "Et hjælpetog kommer forfra til",
    ("remove", False): "på",
    ("remove", True): "af",
    ("overran", True): " og har passeret endepunktet",
    ("needs_protection", True): " og anmoder om beskyttelse",
    ("isolated", True): " og anmoder om nødkørestrømsafbrydelse",
    ("load", True): " med materialer eller maskiner",
    ("goods", True): ". Der er oplyst om farligt gods",
    ("exceptional", True): ". Der medføres usædvanlig transport",
    ("parked", True): ", hvor det parkeres",
    ("by_hand", True): ". Der bruges håndsignaler",
    ("by_hand", False): ". Der bruges radio med kontroltone",
    ("clear", True): "frit",
    ("clear", False): "ikke frit",
    ("clamped", True): ". Sporskiftet er pålagt låsebolt",
}


def call_sign(role: Role, message: Message, known: Circumstances, tongue: Tongue | None = None) -> str:
    return _in(tongue, _call_sign(role, message, known))


def _in(tongue: Tongue | None, text: str) -> str:
    """The longest phrase that the tongue has goes first."""
    if tongue is None:
        return text
    phrases = "|".join(map(re.escape, sorted(tongue.words, key=len, reverse=True)))
    return re.sub(rf"(?<!\w)(?:{phrases})(?!\w)", lambda found: tongue.words[found[0]], text)


def _call_sign(role: Role, message: Message, known: Circumstances) -> str:
    if role is Role.SIGNALLER:
        return known.phrasebook.centre
    if role is Role.DRIVER:
        number = getattr(message, "train", None)
        return f"tog {spelled(number)}" if number else "alle tog"
    title, name = known.phrasebook.titles[role], _NAMES[role]
    if role is Role.POSSESSION_MANAGER and isinstance(known.work, Possession):
        return f"{title} {known.work.manager}"
    return f"{title} {known.names.get(role, name)}"


def content(message: Message, known: Circumstances, template: str | None = None, tongue: Tongue | None = None) -> str:
    fields = {key: _spoken(key, value, known) for key, value in structs.asdict(message).items()}
    fields["here"] = _place(*known.train_at[:2]) if known.train_at else ""
    nouns = (
        ("at", ""),
        ("points", "sporskifte "),
        ("section", ""),
        ("road", ""),
        ("marker", ""),
        ("station", ""),
        ("work", ""),
    )
    own = f"tog {fields.get('train')} i {fields['here']}"
    fields["site"] = next((noun + fields[key] for key, noun in nouns if fields.get(key)), own)
    fields["area"], fields["news"] = _limits(known.area), _news(known.news) or "der er ingen kendt fare"
    fields["trouble"] = _news(known.news) or "der er fejl på anlægget"
    fields["clock"] = speech.time(f"{int(known.now // 3600) % 24}:{int(known.now // 60) % 60:02}").lower()
    fields["limits"] = _extent(known.work, known) if known.work else ""
    fields["goal"] = _place(*known.goal[:2]) if known.goal else ""
    fields["there"] = _station_near(known.layout.roads[road]) if (road := getattr(message, "road", None)) else ""
    fields["limited"] = f" med højst {fields['speed']}" if fields.get("speed") else ""
    if position := getattr(message, "position", None):
        fields["position"] = _lie(known.layout, getattr(message, "points", ""), position)
    fields["road_at"] = along(*known.layout.roads[road].places[0].first[:2]) if road else ""
    fields["driver"] = f", ført af {fields['person']}" if fields.get("person") else ""
    fields["name"] = known.names.get(message.role, _NAMES.get(message.role, ""))
    fields["arrived_at"] = known.phrasebook.stations.get(message.role, "")
    if tongue:
        blanks = {key: text if key in ("person", "name") else _in(tongue, text) for key, text in fields.items()}
        return tongue.wordings[type(message)].format_map(blanks)
    wording = template or known.phrasebook.wordings.get(type(message)) or message.says
    return wording.format_map(fields) if isinstance(wording, str) else wording(message, fields, known)


def spelled(name: str) -> str:
    """A name with a sign that the phonetic alphabet lacks is said as it is written."""
    with suppress(ValueError):
        return speech.number(name).lower()
    with suppress(ValueError):
        return speech.letters(name)
    return name


def _spoken(key: str, value: object, known: Circumstances) -> str:
    layout = known.layout
    if isinstance(value, Position):
        return _place(layout.tracks[value.track], value.metres)
    if isinstance(value, Danger | Finding | HandSignal | RoadReport | Lack):
        return _WORDS[value]
    if key == "person" and isinstance(value, str):
        return value
    if key == "speed" and isinstance(value, float | int):
        return speech.speed(figure(round(value))).lower()
    if key in ("to", "from_", "tag", "marker") and isinstance(value, str):
        return _destination(value, known)
    if key == "zone" and isinstance(value, str):
        return _WORDS.get((key, value), f"på {value}")
    if key == "station" and isinstance(value, str):
        return layout.stations[value].name
    if key == "road" and isinstance(value, str):
        return f"{'overkørsel' if layout.roads[value].has_barriers else 'gadesignalanlæg'} {spelled(value)}"
    if key == "section" and isinstance(value, str):
        return _limits((sites.section_named(value, layout),))
    return _WORDS.get((key, value)) or (spelled(str(value)) if type(value) in (str, int) else "")


def along(track: Track, offset: float) -> str:
    km = track.km_at(offset)
    return speech.km(f"{km:.1f}").lower() if km is not None and km >= 0 else f"meter {spelled(str(round(offset)))}"


def _place(track: Track, offset: float) -> str:
    return f"{along(track, offset)} på spor {spelled(track.id)}"


def _destination(name: str, known: Circumstances) -> str:
    layout = known.layout
    if name in layout.markers:
        return f"{known.phrasebook.marker} {spelled(name)}"
    if name in layout.stations:
        return f"perronen i {layout.stations[name].name}"
    if name in layout.junctions:
        return f"sporskifte {spelled(name)}"
    if name.endswith((".start", ".end")):
        return f"sporstopperen i spor {spelled(name.rpartition('.')[0])}"
    return _place(*spot_of(name, layout)[:2]) if name.rpartition("+")[0] in layout.tracks else spelled(name)


def _station_near(road: Road) -> str:
    station = nearest_station(road.places[0].first)
    return station.name if station else _place(*road.places[0].first[:2])


def _limits(area: tuple[Section, ...]) -> str:
    extents: dict[Track, list[float]] = {}
    for cell in (cell for section in area for cell in section.cells):
        extents.setdefault(cell.track, []).extend((cell.lo, cell.hi))
    stretches = (f"spor {spelled(t.id)} fra {along(t, min(at))} til {along(t, max(at))}" for t, at in extents.items())
    return ", og ".join(stretches)


def _extent(work: Work, known: Circumstances) -> str:
    if isinstance(work, Isolation):
        return f"kørestrømssegment {' og '.join(spelled(segment.id) for segment in work.segments)}"
    tracks = " og ".join(spelled(track.id) for track in dict.fromkeys(span.track for span in work.path))
    if isinstance(work, Possession):
        first, last = (_destination(limit, known) for limit in work.limits)
        return f"mellem {first} og {last} i {along(*work.path[0].first[:2])} via spor {tracks}"
    return f"fra {along(*work.path[0].first[:2])} til {along(*work.path[-1].last[:2])} i spor {tracks}"


def _news(news: tuple[Concern | Finding, ...]) -> str:
    parts = [f"toget {_WORDS[item]}" if isinstance(item, Finding) else f"der er meldt {_WORDS[item]}" for item in news]
    return ", og ".join(parts)


def _lie(layout: Layout, points: str, lie: str) -> str:
    """A layout does not say which leg is left and which is right, so the lie is told by the track that it leads to."""
    junction = layout.junctions[points]
    forks = (leg.track.exits[leg.at_end] for leg in junction.legs if len(leg.track.exits[leg.at_end]) > 1)
    track = next(link.track for links in forks for link in links if link.lie == lie)
    return f"mod spor {spelled(track.id)}"
