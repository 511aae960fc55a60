"""From a file of any known format to a layout's description."""

from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from togvej.formats.errors import bad_input
from togvej.formats.infrastructure.junctions import Junctions
from togvej.formats.infrastructure.markers import place_markers
from togvej.formats.infrastructure.network import Losses, Names, Network, Post, Signal, legible
from togvej.formats.infrastructure.osm import read_osm
from togvej.formats.infrastructure.posts import Run, add_kilometres, runs_of
from togvej.formats.infrastructure.railjson import read_railjson
from togvej.formats.infrastructure.railml import read_railml
from togvej.formats.infrastructure.source import opened
from togvej.formats.infrastructure.stations import Stations
from togvej.formats.infrastructure.stretches import Stretch, Stretches
from togvej.formats.infrastructure.tracks import Tracks, kilometres_between
from togvej.layout.build import build
from togvej.layout.paths import with_distances
from togvej.layout.sections import default_detectors
from togvej.layout.spec import (
    Defaults,
    LayoutSpec,
    MarkerSpec,
    PointsSpec,
    Position,
    Rulebook,
    Signalling,
    TrackSpec,
)

ASSUMED_SPEED = 80.0
LONGEST_TRACK = 1e6


class Options(NamedTuple):
    rulebook: Rulebook = "ors"
    signalling: Signalling = "cbtc"
    markers: bool = False
    """Place markers where the source has no signals."""
    speed: float | None = None
    """For track that has none."""
    railways: tuple[str, ...] = ()
    """The values of OpenStreetMap's `railway` tag to take, if not the usual ones."""


class Imported(NamedTuple):
    spec: LayoutSpec
    format: str
    losses: Losses


def convert(path: Path, options: Options) -> Imported:
    with opened(path) as source:
        if source.format in ("osm", "pbf"):
            network = read_osm(source, options.railways)
        elif options.railways:
            raise source.fault("is not OpenStreetMap data, so --railway means nothing for it")
        else:
            network = read_railjson(source) if source.format == "railjson" else read_railml(source)
    if not network.ways:
        raise bad_input(path, None, "has no tracks")
    if way := next((way for way in network.ways if way.length > LONGEST_TRACK), None):
        raise bad_input(path, None, f"track {way.id} is {way.length:g} m long, and a layout takes up to 1,000 km")
    return Imported(_describe(network, legible(path.name), options), network.format, network.losses)


def _describe(network: Network, file: str, options: Options) -> LayoutSpec:
    speed = options.speed or min(round(max(network.open_speed or 0, ASSUMED_SPEED), 1), 600)
    add_kilometres(network)
    tracks = Tracks(network, speed)
    junctions = Junctions(network, tracks)
    spec = LayoutSpec(
        1,
        file.partition(".")[0].strip() or "Imported",
        tuple(tracks.specs),
        defaults=Defaults(options.rulebook, options.signalling, speed),
        joins=tuple(junctions.joins),
        points=tuple(junctions.points),
        diamonds=tuple(junctions.diamonds),
        slips=tuple(junctions.slips),
    )
    bare = build(spec)[0]
    stretches = Stretches(bare)
    # Routes to a buffer stop are named for the track's end, so no marker may be.
    marker_names = Names("signals", network.losses, (f"{t}.{side}" for t in bare.tracks for side in ("start", "end")))
    markers = _signals(network, tracks, stretches, marker_names)
    stations = Stations(network, tracks, stretches)
    placed = place_markers(stretches.all, marker_names) if options.markers else []
    what = "markers placed before junctions and along plain track, where the source has no signal"
    network.losses.add("guessed", what, *(marker.id for marker in placed))
    stations.make_up({*bare.junctions, *(marker.id for marker in (*markers, *placed))})
    spec = replace(
        spec,
        note=_note(network, file),
        tracks=_with_lone_kilometres(network, tracks, stretches),
        speeds=tuple(tracks.speeds),
        gradients=tuple(tracks.gradients),
        markers=(*markers, *placed),
        platforms=tuple(stations.platforms),
        stations=tuple(stations.specs.values()),
    )
    own = [tracks.position(way, offset) for way in network.ways for offset in sorted(way.detectors)]
    return _finished(spec, own, is_complete=network.has_all_detectors and not placed, losses=network.losses)


def _signals(network: Network, tracks: Tracks, stretches: Stretches, names: Names) -> list[MarkerSpec]:
    markers = []
    seen: set[Signal] = set()
    for signal in network.signals:
        name, way, offset, up = signal
        if signal._replace(up=not up) in seen:
            network.losses.add("changed", "signals for both directions, split into a marker for each", name)
            name = names.invent(name)
        else:
            name = names.keep(name)
        seen.add(signal)
        # One that stands just at a junction protects it, and so belongs to the track before.
        position = tracks.position(way, offset, not up)
        markers.append(MarkerSpec(name, position, "up" if up else "down"))
        stretch, mark = stretches.find(position, up)
        stretch.markers.append(mark)
    return markers


def _with_lone_kilometres(network: Network, tracks: Tracks, stretches: Stretches) -> tuple[TrackSpec, ...]:
    """One kilometre post does not say which way they rise, but two on one stretch do, for all its tracks."""
    posts: dict[Stretch, list[Post]] = defaultdict(list)
    lone = [way for way in network.ways if len({offset for offset, _ in way.kilometres}) < 2]
    for way in network.ways:
        for offset, km in way.kilometres:
            stretch, mark = stretches.find(tracks.position(way, offset))
            posts[stretch].append(Post(mark.along, km))
    found = {}
    for stretch, marks in posts.items():
        runs = runs_of(marks)
        for start, span in with_distances(stretch.path):
            end = start + span.length
            if ends := kilometres_between(_nearest_run(runs, start, end), start, end):
                found[span.track.id] = ends if span.up else ends[::-1]
    lost = (way.id for way in lone if way.kilometres and not any(piece.id in found for piece in tracks.pieces[way]))
    network.losses.add("left out", "the kilometres of tracks with one post, which does not say how they rise", *lost)
    return tuple(spec if spec.km else replace(spec, km=found.get(spec.id)) for spec in tracks.specs)


def _nearest_run(runs: list[Run], start: float, end: float) -> Run:
    """Of those that reach a track, the one with most of it."""
    return min(runs, key=lambda run: max(run[0].offset, start) - min(run[-1].offset, end))


def _finished(spec: LayoutSpec, own: list[Position], is_complete: bool, losses: Losses) -> LayoutSpec:
    """With its detectors, and without what a layout's checks refuse but a source may well hold."""
    layout, problems = build(spec)
    faulty = {id(problem.record): problem.record for problem in problems if not problem.warning}
    twins = [marker for marker in spec.markers if id(marker) in faulty]
    losses.add("left out", "signals at the same place as another, facing the same way", *(twin.id for twin in twins))
    doubtful = {record.reverse.track: None for record in faulty.values() if isinstance(record, PointsSpec)}
    losses.add("left out", "the kilometres of branches that run against those of the line", *doubtful)
    if own and not is_complete:
        usual = [Position(t.id, round(at, 3)) for t in layout.tracks.values() for at in sorted(default_detectors(t))]
        known = set(own)
        added = [position for position in usual if position not in known]
        losses.add("guessed", "detectors added at markers and around junctions", *map(str, added))
        own = own + added
    elif not own:
        losses.add("guessed", "detectors at each marker and around each junction, as the source has none", spec.name)
    return replace(
        spec,
        tracks=tuple(replace(track, km=None) if track.id in doubtful else track for track in spec.tracks),
        markers=tuple(marker for marker in spec.markers if id(marker) not in faulty),
        detectors=tuple(dict.fromkeys(own)) or None,
    )


def _note(network: Network, file: str) -> str:
    origin = f"Imported from {file} ({network.format}). Routes are derived, and some parts are guessed or schematic."
    return f"{origin} {network.credit}" if network.credit else origin
