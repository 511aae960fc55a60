"""What became of every trip in a feed, as data and in English and Danish."""

import datetime
from itertools import islice
from typing import Literal

from msgspec import Struct

MAX_NAMED = 6
"""A line names this many things and counts the rest. The fields hold them all."""


class FeedSummary(Struct):
    """`trips` is the sum of the seven counts from `not_on_date` to `added`."""

    feed: str
    date: datetime.date
    first_date: datetime.date | None = None
    last_date: datetime.date | None = None
    trips: int = 0
    not_on_date: int = 0
    not_rail: int = 0
    not_chosen: int = 0
    faulty: int = 0
    off_layout: int = 0
    outside_hours: int = 0
    added: int = 0
    trains: int = 0
    """More than `added` where frequencies.txt repeats a trip."""
    joined_under_way: int = 0
    """Of `trains`, those that had set out before the scenario starts."""
    runs_outside_hours: int = 0
    """Repeats of added trips that are left out."""
    other_railway: int = 0
    """Of `off_layout`, the trips that share the layout's stations but not its tracks."""
    without_stops: int = 0
    """Of `off_layout`, the trips that stop_times.txt does not mention."""
    without_calendar: int = 0
    """Of `not_on_date`, the trips whose service is in neither calendar file."""
    stray_stop_times: int = 0
    """Rows of stop_times.txt whose trip is not in trips.txt."""
    faults: dict[str, str] = {}
    """By `trip_id`, the file, line and cause that make it `faulty`."""
    lines_off_layout: dict[str, int] = {}
    """`off_layout` by line."""
    stops_off_layout: dict[str, int] = {}
    """By name, how many of the added trips call there."""
    ambiguous_stops: dict[str, list[str]] = {}
    """By name, the stations that fit equally well."""
    renumbered: dict[str, str] = {}
    """The number given, and the number that was taken."""
    stock: dict[str, int] = {}
    """By name, how many trains have it."""
    built_in_stock: bool = False
    assumed_dwell: float = 0
    schematic: bool = False
    """The layout was made from the feed."""
    guessed_distances: list[str] = []
    """On such a layout, the neighbours whose coordinates are missing or cannot be right."""

    def lines(self, language: Literal["en", "da"] = "en") -> list[str]:
        def say(key: str, **values: object) -> str:
            return _WORDS[key][language == "da"].format(feed=self, **values)

        lines = [say("added") + (say("runs") if self.trains != self.added else "") + "."]
        if self.not_on_date == self.trips:
            lines.append(f"{say('no_service')} {say('range' if self.first_date else 'no_range')}")
        counts = ("not_on_date", "not_rail", "not_chosen", "faulty", "off_layout", "outside_hours")
        if left_out := [say(key) for key in counts if getattr(self, key)]:
            lines.append(say("left_out", items=", ".join(left_out)))
        lines += [say("fault", trip=trip, fault=fault) for trip, fault in islice(self.faults.items(), MAX_NAMED)]
        if len(self.faults) > MAX_NAMED:
            lines.append(say("more_faults", count=len(self.faults) - MAX_NAMED))
        named: dict[str, list[str]] = {
            "lines_off_layout": _counted(self.lines_off_layout),
            "stops_off_layout": list(self.stops_off_layout),
            "ambiguous_stops": [f"{name} ({' / '.join(ids)})" for name, ids in self.ambiguous_stops.items()],
            "renumbered": [say("as", old=old, new=new) for new, old in self.renumbered.items()],
            "stock": _counted(self.stock),
            "guessed_distances": self.guessed_distances,
        }
        for key in _DETAILS:
            if getattr(self, key):
                items = named.get(key, [])
                more = say("more", count=len(items) - MAX_NAMED) if len(items) > MAX_NAMED else ""
                text = say(key, count=len(items), items=", ".join(items[:MAX_NAMED]) + more)
                lines.append(text if text.endswith(".") else f"{text}.")
        return lines


def _counted(counts: dict[str, int]) -> list[str]:
    return [f"{name} ({count})" for name, count in counts.items()]


_DETAILS = (
    "lines_off_layout",
    "other_railway",
    "without_stops",
    "without_calendar",
    "stray_stop_times",
    "runs_outside_hours",
    "joined_under_way",
    "stops_off_layout",
    "ambiguous_stops",
    "renumbered",
    "stock",
    "built_in_stock",
    "schematic",
    "guessed_distances",
)

_WORDS: dict[str, tuple[str, str]] = {
    "added": (
        "GTFS {feed.feed}: {feed.added} of {feed.trips} trips added for {feed.date}",
        "GTFS {feed.feed}: {feed.added} af {feed.trips} ture tilføjet for {feed.date}",
    ),
    "runs": (", as {feed.trains} trains", " som {feed.trains} tog"),
    "no_service": ("The feed has no service on {feed.date}.", "Køreplanen har ingen kørsel {feed.date}."),
    "range": (
        "Its dates run from {feed.first_date} to {feed.last_date}.",
        "Den gælder fra {feed.first_date} til {feed.last_date}.",
    ),
    "no_range": ("Its calendar has no dates.", "Dens kalender har ingen datoer."),
    "left_out": ("Left out: {items}.", "Udeladt: {items}."),
    "not_on_date": ("{feed.not_on_date} not on this date", "{feed.not_on_date} ikke på denne dato"),
    "not_rail": ("{feed.not_rail} not rail", "{feed.not_rail} ikke på skinner"),
    "not_chosen": ("{feed.not_chosen} on other routes", "{feed.not_chosen} på andre linjer"),
    "faulty": ("{feed.faulty} with a fault", "{feed.faulty} med fejl"),
    "fault": ("Warning: trip {trip} is left out: {fault}", "Advarsel: tur {trip} er udeladt: {fault}"),
    "more_faults": ("Warning: {count} more with a fault.", "Advarsel: {count} til med fejl."),
    "off_layout": ("{feed.off_layout} off the layout", "{feed.off_layout} uden for sporplanen"),
    "outside_hours": ("{feed.outside_hours} outside the hours", "{feed.outside_hours} uden for tidsrummet"),
    "lines_off_layout": ("Trips off the layout, by line: {items}", "Ture uden for sporplanen, pr. linje: {items}"),
    "other_railway": (
        "Of those, sharing its stations but not its tracks: {feed.other_railway}",
        "Heraf med fælles stationer, men på andre spor: {feed.other_railway}",
    ),
    "without_stops": (
        "Of those, missing from stop_times.txt: {feed.without_stops}",
        "Heraf uden rækker i stop_times.txt: {feed.without_stops}",
    ),
    "without_calendar": (
        "Trips whose service_id is in neither calendar file: {feed.without_calendar}",
        "Ture, hvis service_id ikke står i nogen af kalenderfilerne: {feed.without_calendar}",
    ),
    "stray_stop_times": (
        "Rows of stop_times.txt whose trip is not in trips.txt: {feed.stray_stop_times}",
        "Rækker i stop_times.txt, hvis tur ikke står i trips.txt: {feed.stray_stop_times}",
    ),
    "runs_outside_hours": (
        "Repeats of the added trips outside the hours: {feed.runs_outside_hours}",
        "Gentagelser af de tilføjede ture uden for tidsrummet: {feed.runs_outside_hours}",
    ),
    "joined_under_way": (
        "Trains under way at the start, which join at their next stop: {feed.joined_under_way}",
        "Tog undervejs ved start, som sættes ind ved næste standsning: {feed.joined_under_way}",
    ),
    "stops_off_layout": (
        "Stops left out as not on the layout ({count}): {items}",
        "Udeladte standsningssteder uden for sporplanen ({count}): {items}",
    ),
    "ambiguous_stops": (
        "Stops left out because several stations fit: {items}. Give the right station the stop's id under gtfs",
        "Udeladte standsningssteder, hvor flere stationer passer: {items}. Giv den rette station stedets id under gtfs",
    ),
    "renumbered": ("Numbers already in use ({count}): {items}", "Tognumre, der var optaget ({count}): {items}"),
    "as": ("{old} runs as {new}", "{old} kører som {new}"),
    "stock": (
        "Trains by stock: {items}. A dwell of at least {feed.assumed_dwell:g} s is assumed",
        "Tog pr. materiel: {items}. Der antages en holdetid på mindst {feed.assumed_dwell:g} s",
    ),
    "built_in_stock": (
        "That stock is the built-in default, since the scenario has none",
        "Materiellet er den indbyggede standard, da scenariet ikke angiver noget",
    ),
    "schematic": (
        "The layout is schematic: its tracks and speeds are made to suit this timetable, and are not the real ones",
        "Sporplanen er skematisk: spor og hastigheder er lavet efter denne køreplan og er ikke de virkelige",
    ),
    "guessed_distances": (
        "Distances guessed from running times, for want of good coordinates ({count}): {items}",
        "Afstande skønnet ud fra køretider, da brugbare koordinater mangler ({count}): {items}",
    ),
    "more": (" and {count} more", " og {count} til"),
}
