"""A plan's headings, and the words that its cells may hold."""

from togvej.formats.table import Column
from togvej.operations.safety import Equipment
from togvej.planning.works.items import Barrier, Kind, Permit


def _column(key: str, headings: str, unit: str | None = None, *, required: bool = False) -> Column:
    return Column(key, headings.split(", "), required, unit)


GENERAL = (
    _column("id", "item, no, number, ref, nr, nummer, løbenummer"),
    _column("kind", "type, art, slags", required=True),
    _column("description", "task, note, remark, beskrivelse, opgave, arbejde, bemærkning"),
    _column("from", "place, location, fra, sted"),
    _column("to", "til"),
    _column("track", "tracks, via, spor"),
    _column("line", "strækning, bane"),
    _column("segments", "segment, segmenter, kørestrømssegment, kørestrømssegmenter"),
    _column("date", "start date, from date, dato, startdato, fra dato"),
    _column("start", "starts, start time, from time, starttid, starttidspunkt, fra kl", required=True),
    _column("end_date", "to date, slutdato, til dato"),
    _column("end", "ends, end time, to time, slut, sluttid, sluttidspunkt, til kl", required=True),
    _column(
        "responsible",
        "manager, supervisor, person, ansvarlig, leder, sporspærringsleder, jernbanearbejdsleder, OR-arbejdsleder",
    ),
    _column("safety_plan", "sikkerhedsplan, jernbanesikkerhedsplan, letbanesikkerhedsplan, LSP"),
)
SPEED = (_column("speed", "hastighed", "km/h"),)
JOB = (
    _column("team", "team size, people, hold, holdstørrelse, personer, antal personer"),
    _column("equipment", "machine, tools, udstyr, maskine, værktøj"),
    _column("on_rails", "sporsat"),
    _column("slew_limiter", "krøjestop"),
    _column("reach", "height limit, højdestop, rækkehøjde", "m"),
    _column("tool_length", "værktøjslængde", "m"),
    _column("distance_to_track", "afstand til spor", "m"),
    _column("distance_to_next_track", "afstand til nabospor", "m"),
    _column("barrier", "fence, afgrænsning, hegn"),
    _column("shunting", "regular shunting, rangering"),
    _column(
        "distance_to_live_parts", "distance to wire, afstand til kørestrøm, afstand til spændingsførende dele", "m"
    ),
    _column("wire_work", "køreledningsarbejde"),
    _column("guard", "guards, crossing guard, bevogtning, bevogtningspersonale"),
    _column("permits", "permit, tilladelser, tilladelse"),
)
WATCH = (
    _column("lookout", "lookouts, vagtpost, vagtposter"),
    _column("watch", "vagtperiode", "min"),
    _column("break", "pause", "min"),
    _column("clearing_time", "clearing, rømningstid", "s"),
    _column("sight", "sighting, sighting distance, udsigt, udsigtslængde", "m"),
    _column("warning", "advarsel"),
    _column("refuge", "rømningssted", "m"),
    _column("across_track", "rømning over spor"),
)
COLUMNS = GENERAL + SPEED + JOB + WATCH

CROSSING_WORK = (
    "crossing work, level crossing work, work in a level crossing, "
    "arbejde i overkørsel, arbejde ved overkørsel, arbejde i overkørselsanlæg, overkørselsarbejde"
)
"""Work that names the level crossings at its place as its object."""
KINDS = {
    Kind.POSSESSION: "possession, sporspærring, spærring",
    Kind.RESTRICTION: "restriction, speed restriction, hastighedsnedsættelse, midlertidig hastighedsnedsættelse, la",
    Kind.ISOLATION: "isolation, kørestrømsafbrydelse, afbrydelse",
    Kind.WORK: f"work, worksite, arbejde, arbejdssted, {CROSSING_WORK}",
    Kind.LOOKOUT: "lookout, lookout work, vagtpost, arbejde med vagtpost",
}
EQUIPMENT = {
    Equipment.HAND_TOOLS: "hand tools, light hand tools, håndværktøj, let håndværktøj",
    Equipment.HEAVY_TOOLS: "heavy tools, tungt værktøj",
    Equipment.LADDER: "ladder, stige",
    Equipment.WATER_JET: "water jet, hose, pressure washer, vandslange, højtryksspuler",
    Equipment.SMALL_MACHINE: "small machine, mindre maskine, lille maskine",
    Equipment.LARGE_MACHINE: "large machine, machine, excavator, crane, større maskine, maskine, gravemaskine, kran",
}
BARRIERS = {
    Barrier.NONE: "none, no, ingen, nej",
    Barrier.FENCE: "fence, yes, ditch, watcher, hegn, ja, grøft, stakit, opsyn",
    Barrier.SCREEN: "screen, afskærmning",
}
PERMITS = {
    Permit.TEAM: "team, hold",
    Permit.CLEARING: "clearing time, clearing, rømningstid",
    Permit.CROSSING: "across track, rømning over spor",
    Permit.FENCE: "no fence, uden hegn",
    Permit.LIVE: "live parts, kørestrøm",
}
BY_VOICE = {False: "horn, lydgiver", True: "voice, tale, direkte henvendelse"}
