"""The parts of the link as the book speaks of them, and what each centre knows of a train."""

from collections.abc import Iterator

from togvej.layout.graph import TUNNEL, Marker, Section
from togvej.layout.layout import Layout
from togvej.operations import approach, sites
from togvej.operations.acts import borders
from togvej.operations.approach import Entry
from togvej.operations.knowledge.view import SignallerView
from togvej.operations.procedures import Situation
from togvej.operations.terms import Lack, Role
from togvej.rulebooks.common.gates import said_of
from togvej.rulebooks.common.orders import is_unlit
from togvej.trains.stock import Stock
from togvej.trains.timetable import Trip

ISLAND, BRIDGE = "Peberholm", "bridge"
ZONES = (TUNNEL, ISLAND, BRIDGE)
DANISH, SWEDISH = Role.STATION_MASTER, Role.DISPATCHER

_OWNERS = {TUNNEL: DANISH, ISLAND: SWEDISH, BRIDGE: SWEDISH}


def missing_from(layout: Layout) -> Iterator[str]:
    for zone, owner in _OWNERS.items():
        tracks = [span.track for span in layout.zone(zone)]
        if not any(track.number for track in tracks) or any(track.centre != owner for track in tracks):
            yield f"a zone called {zone}, with numbered main tracks and the centre {owner}"


def signals_into(layout: Layout, zone: str, *, from_zone: str | None = None) -> list[Marker]:
    leading = (
        signal for signal, routes in layout.routes.items() if any(Entry("", r, signal).track_in(zone) for r in routes)
    )
    return [signal for signal in leading if from_zone in (None, signal.spot.track.zone)]


def exit_block_signals(layout: Layout) -> list[Marker]:
    """141 and 271."""
    return signals_into(layout, TUNNEL, from_zone=ISLAND)


def signals_at_the_border(layout: Layout) -> list[Marker]:
    """22 and 52."""
    return signals_into(layout, ISLAND, from_zone=TUNNEL)


def is_toward_denmark(entry: Entry) -> bool:
    start = entry.signal.spot.track.zone
    if entry.track_in(TUNNEL):
        return start == ISLAND
    return start == BRIDGE if entry.track_in(ISLAND) else start != ISLAND


def number_in(entry: Entry, zone: str) -> str | None:
    track = entry.track_in(zone)
    return track.number if track else None


def stock_of(seen: SignallerView, train: str) -> Stock:
    """As it is formed now, which is not as planned once another train has coupled to it."""
    shown = seen.trains[train]
    return shown.train.stock if shown.on_layout else shown.working.stock


def trip_of(seen: SignallerView, train: str) -> Trip:
    return next(trip for trip in seen.trains[train].working.trips if trip.number == train)


def sets_out(seen: SignallerView, entry: Entry) -> bool:
    """On to the link from one of its ends, or from Peberholm on a trip that begins there."""
    calls = trip_of(seen, entry.train).calls
    begins_there = bool(calls) and calls[0].station.platforms[0].path[0].track.zone == ISLAND
    start = entry.signal.spot.track.zone
    return (start not in ZONES or (start == ISLAND and begins_there)) and bool(
        entry.track_in(TUNNEL) or entry.track_in(BRIDGE)
    )


def setting_out(s: Situation) -> Entry | None:
    return next((entry for entry in approach.entries_ahead(s.seen, s.subject.id) if sets_out(s.seen, entry)), None)


def crosses_from(s: Situation) -> Role | None:
    """The centre that has the train, while it has yet to pass the border."""
    seen, train = s.seen, s.subject.id
    if not seen.knows(s.subject):
        return None
    own = Role(seen.front(train).track.centre)
    beyond = (span for entry in approach.entries_ahead(seen, train) for span in entry.route.path)
    return own if any(span.track.centre != own for span in (*seen.path_ahead(train), *beyond)) else None


def is_known_to_lack(seen: SignallerView, centre: Role, train: str, lack: Lack) -> bool:
    """Both centres have what the operator has declared. What a driver reports, only the one that was told."""
    if lack in stock_of(seen, train).lacks or centre in seen.desk.border.lacks.get(train, {}).get(lack, ()):
        return True
    if lack is Lack.RADIO:
        return seen.trains[train].on_phone
    return lack is Lack.TAIL_SIGNAL and is_unlit(seen, train)


def sections_in(seen: SignallerView, zone: str, number: str | None = None) -> list[Section]:
    """Apart from points at its ends, which a train on the next track may be passing."""
    return [one for one in sites.sections_under(seen.layout.zone(zone, number)) if zone != TUNNEL or not one.junctions]


def trains_within(seen: SignallerView, zone: str, number: str | None = None) -> list[str]:
    """Those that are there, or have been given leave to go there."""
    sections, ground = sections_in(seen, zone, number), seen.layout.zone(zone, number)
    tracks = {span.track for span in ground}
    near = seen.trains_in(sites.sections_under(ground))
    there = (train for train in near if any(span.track in tracks for span in seen.trains[train].train.body(seen.now)))
    waiting = (claim.route for claim in seen.traffic.interlocking.awaiting_train.values())
    leading = (route.start for route in waiting if route.start and any(use.section in sections for use in route.uses))
    signalled = filter(None, (approach.first_at(seen, signal) for signal in leading))
    return list(
        dict.fromkeys((*there, *seen.routed_into(sections), *signalled, *approach.past_the_signal(seen, ground)))
    )


def unreported(seen: SignallerView, number: str | None) -> list[str]:
    """The last train into a tunnel track, if the dispatcher sent it and has not heard that it is through."""
    last = seen.desk.border.entered.get((TUNNEL, number), ())[:1]
    return [one.train for one in last if one.sent_by is SWEDISH and not said_of(seen, borders.ReportArrival, one.train)]
