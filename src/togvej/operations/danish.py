"""What a message says, in Danish. Apart from the forms' own words (ORS SAP.3 and SAP.6), the wording is ours."""

import datetime
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from msgspec import structs

from togvej.layout.graph import Section, Spot, Track
from togvej.layout.layout import Layout
from togvej.layout.spec import Position
from togvej.operations import sites, speech
from togvej.operations.acts.base import Message
from togvej.operations.acts.signaller import OrderProceed, WrittenOrder
from togvej.operations.terms import Access, Concern, Danger, Finding, HandSignal, Role
from togvej.operations.works import Isolation, Possession, Work
from togvej.units import figure


class Circumstances(NamedTuple):
    """What a speaker knows, beyond the fields of the message."""

    layout: Layout
    date: datetime.date
    names: dict[Role, str]
    train_at: Spot | None
    area: tuple[Section, ...]
    news: tuple[Concern | Finding, ...]
    now: float = 0
    work: Work | None = None
    goal: Spot | None = None
    """Where the train's shunting movement ends."""


_ROLES = {
    Role.MAINTENANCE_COORDINATOR: ("D&V-koordinator", "Holm"),
    Role.TECHNICIAN: ("tekniker", "Dahl"),
    Role.COORDINATION_GROUP: ("koordinationsgruppen ved", "Friis"),
    Role.TEST_MANAGER: ("testsikkerhedsleder", "Lund"),
    Role.SHUNTER: ("rangerleder", "Krag"),
    Role.POSSESSION_MANAGER: ("sporspærringsleder", "Skov"),
    Role.WORK_SUPERVISOR: ("jernbanearbejdsleder", "Toft"),
    Role.POWER_CONTROLLER: ("koblingsleder", "Vang"),
    Role.TEAM_LEADER: ("holdleder", "Munk"),
    Role.OPERATOR: ("jernbanevirksomheden ved", "Ravn"),
    Role.MAIN_LINE_SIGNALLER: ("trafikleder fjernbane", "Gram"),
    Role.INVESTIGATOR: ("undersøgelsesvagt", "Bruun"),
    Role.STAFF: ("medarbejder", "Bach"),
}
"""Each with an invented name, for when a scenario gives none."""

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
    ("part", "horn"): "lydgiveren",
    ("part", "lights"): "slutsignalet",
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


def call_sign(role: Role, message: Message, known: Circumstances) -> str:
    """ORS CS.33."""
    if role is Role.SIGNALLER:
        return "Trafikkontrolcenter S-bane"
    if role is Role.DRIVER:
        number = getattr(message, "train", None)
        return f"tog {spelled(number)}" if number else "alle tog"
    title, name = _ROLES[role]
    if role is Role.POSSESSION_MANAGER and isinstance(known.work, Possession):
        return f"{title} {known.work.manager}"
    return f"{title} {known.names.get(role, name)}"


def content(message: Message, known: Circumstances, template: str | None = None) -> str:
    fields = {key: _spoken(key, value, known.layout) for key, value in structs.asdict(message).items()}
    if isinstance(message, WrittenOrder):
        return ". ".join(_form(message, fields, known))
    fields["here"] = _place(*known.train_at[:2]) if known.train_at else ""
    nouns = (("at", ""), ("points", "sporskifte "), ("section", ""), ("work", ""))
    own = f"tog {fields.get('train')} i {fields['here']}"
    fields["site"] = next((noun + fields[key] for key, noun in nouns if fields.get(key)), own)
    fields["area"], fields["news"] = _limits(known.area), _news(known.news)
    fields["clock"] = speech.time(f"{int(known.now // 3600) % 24}:{int(known.now // 60) % 60:02}").lower()
    fields["limits"] = _extent(known.work, known.layout) if known.work else ""
    fields["goal"] = _place(*known.goal[:2]) if known.goal else ""
    fields["limited"] = f" med højst {fields['speed']}" if fields.get("speed") else ""
    if position := getattr(message, "position", None):
        fields["position"] = _lie(known.layout, getattr(message, "points", ""), position)
    return (template or message.says).format_map(fields)


def spelled(name: str) -> str:
    """A name with a sign that the phonetic alphabet lacks is said as it is written."""
    with suppress(ValueError):
        return speech.number(name).lower()
    with suppress(ValueError):
        return speech.letters(name)
    return name


def _form(order: WrittenOrder, fields: dict[str, str], known: Circumstances) -> Iterator[str]:
    """In the order of its boxes (ORS CS.25). One that does not matter for this move is passed over."""
    day = known.date
    yield f"Dato {speech.date(f'{day.day}.{day.month}').lower()} {spelled(str(day.year))}"
    yield f"Tognummer {fields['train']}"
    assert known.train_at is not None
    track, offset = (known.layout.tracks[order.at.track], order.at.metres) if order.at else known.train_at[:2]
    here = _along(track, offset)
    yield f"I {here}, på spor {spelled(track.id)}"
    if not isinstance(order, OrderProceed):
        yield "Punkt et: toget bliver holdende, hvor det er"
        return
    marker = known.layout.marker_at(known.train_at)
    yield f"Punkt et: fortsæt fra {f'afsnitsmærke {spelled(marker.id)}' if marker else here}"
    yield f"Punkt to: standset senest ved {fields['to']}"
    if order.speed:
        yield f"Punkt tre: højst {fields['speed']}"
    remarks = (
        (order.reverse, "kørslen sker i modsat retning"),
        (order.via, f"kørslen sker ad spor {fields['via']}"),
        (order.occupied, "sporet er besat"),
        (order.no_tail_signal, "toget foran mangler slutsignal"),
        (order.trail, f"sporskifte {fields['trail']} skal driftsopskæres"),
    )
    if stated := [text for applies, text in remarks if applies]:
        yield f"Punkt fire: {', '.join(stated)}"


def _spoken(key: str, value: object, layout: Layout) -> str:
    if isinstance(value, Position):
        return _place(layout.tracks[value.track], value.metres)
    if isinstance(value, Danger | Finding | HandSignal):
        return _WORDS[value]
    if key == "person" and isinstance(value, str):
        return value
    if key == "speed" and isinstance(value, float | int):
        return speech.speed(figure(round(value))).lower()
    if key in ("to", "from_", "tag", "marker") and isinstance(value, str):
        return _destination(value, layout)
    if key == "section" and isinstance(value, str):
        return _limits((sites.section_named(value, layout),))
    return _WORDS.get((key, value)) or (spelled(str(value)) if type(value) in (str, int) else "")


def _along(track: Track, offset: float) -> str:
    km = track.km_at(offset)
    return speech.km(f"{km:.1f}").lower() if km is not None and km >= 0 else f"meter {spelled(str(round(offset)))}"


def _place(track: Track, offset: float) -> str:
    return f"{_along(track, offset)} på spor {spelled(track.id)}"


def _destination(name: str, layout: Layout) -> str:
    if name in layout.markers:
        return f"afsnitsmærke {spelled(name)}"
    if name in layout.stations:
        return f"perronen i {layout.stations[name].name}"
    return f"sporstopperen i spor {spelled(name.rpartition('.')[0])}" if "." in name else spelled(name)


def _limits(area: tuple[Section, ...]) -> str:
    extents: dict[Track, list[float]] = {}
    for cell in (cell for section in area for cell in section.cells):
        extents.setdefault(cell.track, []).extend((cell.lo, cell.hi))
    stretches = (f"spor {spelled(t.id)} fra {_along(t, min(at))} til {_along(t, max(at))}" for t, at in extents.items())
    return ", og ".join(stretches)


def _extent(work: Work, layout: Layout) -> str:
    if isinstance(work, Isolation):
        return f"kørestrømssegment {' og '.join(spelled(segment.id) for segment in work.segments)}"
    tracks = " og ".join(spelled(track.id) for track in dict.fromkeys(span.track for span in work.path))
    if isinstance(work, Possession):
        first, last = (_destination(limit, layout) for limit in work.limits)
        return f"mellem {first} og {last} i {_along(*work.path[0].first[:2])} via spor {tracks}"
    return f"fra {_along(*work.path[0].first[:2])} til {_along(*work.path[-1].last[:2])} i spor {tracks}"


def _news(news: tuple[Concern | Finding, ...]) -> str:
    parts = [f"toget {_WORDS[item]}" if isinstance(item, Finding) else f"der er meldt {_WORDS[item]}" for item in news]
    return ", og ".join(parts) or "der er ingen kendt fare"


def _lie(layout: Layout, points: str, lie: str) -> str:
    """A layout does not say which leg is left and which is right, so the lie is told by the track that it leads to."""
    junction = layout.junctions[points]
    forks = (leg.track.exits[leg.at_end] for leg in junction.legs if len(leg.track.exits[leg.at_end]) > 1)
    track = next(link.track for links in forks for link in links if link.lie == lie)
    return f"mod spor {spelled(track.id)}"
