"""From a place as a planner names it to the track that it means. Each function raises ValueError with the cause."""

import re
from functools import cache
from math import inf

from togvej.formats import values
from togvej.formats.sketch.plan import line_id
from togvej.formats.table import fold
from togvej.layout.graph import Path, Road, Span, Spot, Station, Track
from togvej.layout.layout import Layout
from togvej.layout.paths import joined, onward, outward, shortest_path, spread, turned, walk, with_links
from togvej.layout.problems import suggestion
from togvej.planning.works.chainage import Chainage, Reach
from togvej.planning.works.ground import Ground, ground_of
from togvej.units import EPSILON, figure

DETOUR = 300.0
"""Assumed: a way between two stations that is at most this much longer than the shortest is part of their line."""

ROAD_WIDTH = 10.0
"""Assumed, as a layout gives only where a road crosses."""

_DIRECTIONS = {"up": True, "op": True, "down": False, "ned": False}
_ALL = {"", "both", "all", "begge", "alle"}
_KM = re.compile(r"km\.? ?([-−]?\d+(?:[.,]\d+)?)", re.IGNORECASE | re.ASCII)
_METRES = re.compile(r"\d+(?:[.,]\d+)?", re.ASCII)
_MARKED = re.compile(r"(.+\+ ?)?(\d+(?:[., ]\d+)+)", re.ASCII)

End = Spot | Station | Road


def listed(text: str) -> list[str]:
    return [part for part in map(str.strip, re.split("[,;]", text)) if part]


class Places:
    def __init__(self, layout: Layout, chainage: Chainage) -> None:
        self.layout, self.chainage = layout, chainage
        self.find = cache(self._find)
        names = (*layout.roads, *layout.junctions, *layout.tracks, *layout.markers)
        self._names = {name.casefold(): name for name in names}
        self._line_ids = {code: line for line, on in chainage.measured.items() for t in on if (code := line_id(t.id))}
        self._stations = {fold(name): s for s in layout.stations.values() for name in (s.name, s.id)}

    def segments(self, text: str) -> tuple[str, ...]:
        known = self.layout.traction
        for name in (found := listed(text)):
            if name not in known:
                raise ValueError(f"the layout has no traction segment {name}{suggestion(name, known)}")
        return tuple(dict.fromkeys(found))

    def segments_over(self, ground: Ground) -> tuple[str, ...]:
        over = (segment.id for track, _, lo, hi in ground for segment in self.layout.segments_on(track.id, lo, hi))
        return tuple(dict.fromkeys(over))

    def is_a_name(self, text: str) -> bool:
        return text.casefold() in self._names or text in self.layout.stations

    def road(self, text: str) -> Road | None:
        """Unless something else has that name too."""
        layout, name = self.layout, self._spelt(text)
        is_taken = any(name in known for known in (layout.tracks, layout.markers)) or fold(text) in self._stations
        return None if is_taken else layout.roads.get(name)

    def may_be_kilometres(self, start: str, end: str, track: str) -> bool:
        """Two figures that are read as metres along a track, but lie among its kilometres too."""
        on = self.layout.tracks.get(self._spelt(track))
        if not (on and on.km) or not all(_METRES.fullmatch(text) and not self.is_a_name(text) for text in (start, end)):
            return False
        return all(min(on.km) <= float(text.replace(",", ".")) <= max(on.km) for text in (start, end))

    def marked_metres(self, text: str, track: str) -> tuple[str, str] | None:
        """For a position whose metres have a mark in them: its `TRACK+`, and the metres."""
        match = _MARKED.fullmatch(text)
        if not match or self.is_a_name(text):
            return None
        return (match[1] or f"{track}+", match[2]) if match[1] or self._spelt(track) in self.layout.tracks else None

    def _find(self, start: str, end: str, track: str, line: str) -> Ground:
        """An empty text is an empty cell."""
        if not start and end:
            raise ValueError(f"the place ends at {end}, but has no start")
        if not start:
            ground = self._whole(track)
        elif _KM.fullmatch(start) or _KM.fullmatch(end):
            ground = self._by_km(start, end, track, line)
        elif end:
            ground = self._between(self._end(start, track), self._end(end, track), track)
        else:
            ground = self._alone(start, track)
        if not ground:
            raise ValueError(f"there is no track from {start or track} to {end or start or track}")
        return ground

    def _spelt(self, name: str) -> str:
        exact = any(name in known for known in (self.layout.tracks, self.layout.markers, self.layout.junctions))
        return name if exact else self._names.get(name.casefold(), name)

    def _track(self, name: str) -> Track:
        if track := self.layout.tracks.get(self._spelt(name)):
            return track
        raise ValueError(f"the layout has no track {name}{suggestion(name, self.layout.tracks)}")

    def _whole(self, text: str) -> Ground:
        tracks = map(self._track, [text] if text in self.layout.tracks else listed(text))
        return ground_of(Span(track, True, 0.0, track.length) for track in tracks)

    def _end(self, text: str, track: str) -> End:
        layout, name = self.layout, self._spelt(text)
        if name in layout.markers and text not in layout.stations:
            return layout.markers[name].spot
        if station := layout.stations.get(text) or self._stations.get(fold(text)):
            return station
        if name in layout.junctions:
            return layout.junctions[name].legs[0].outward
        if road := self.road(text):
            return road
        if _METRES.fullmatch(text) and self._spelt(track) in layout.tracks:
            text = f"{track}+{text}"
        if "+" in text:
            position = values.position(text)
            on, offset = self._track(position.track), position.metres
            if offset > on.length + EPSILON:
                raise ValueError(f"{text} is off the layout: track {on.id} is {figure(on.length)} m long")
            return Spot(on, min(offset, on.length), True)
        if text.lower().endswith((".start", ".end")):
            end = values.end(text)
            on = self._track(end.track)
            return Spot(on, on.length if end.side == "end" else 0.0, True)
        if name in layout.tracks:
            raise ValueError(f"{text} is a whole track; write a position on it, such as {name}+0 or {name}.end")
        known = (*self._names.values(), *(station.name for station in layout.stations.values()))
        hint = suggestion(text, known) or "; write TRACK+metres, or a kilometre as km 12,3"
        raise ValueError(f"{text} is no marker, station, points, road or track of the layout{hint}")

    def _alone(self, text: str, track: str) -> Ground:
        layout, name = self.layout, self._spelt(text)
        station = layout.stations.get(text) or self._stations.get(fold(text))
        if name in layout.tracks and station and not track:
            raise ValueError(f"{text} is both a station and a track; under track, name the track or write all")
        if station:
            return _platforms(station, track)
        if name in layout.junctions:
            return ground_of(onward(leg.outward, max(leg.clearance, 1.0)) for leg in layout.junctions[name].legs)
        if road := self.road(text):
            return _across(road, track)
        if name in layout.tracks or ("+" not in text and len(listed(text)) > 1):
            return self._whole(text)
        spot = self._end(text, track)
        assert isinstance(spot, Spot)
        return ground_of(onward(way, 0.5) for way in (spot, spot.turned()))

    def _by_km(self, start: str, end: str, track: str, line: str) -> Ground:
        matches = [match for text in (start, end or start) if (match := _KM.fullmatch(text))]
        if len(matches) < 2:
            raise ValueError("give both ends as kilometres, such as km 12,3, or neither")
        lo, hi = sorted(float(match[1].replace(",", ".").replace("−", "-")) * 1000 for match in matches)
        lo, hi = (lo, hi) if end else (lo - 0.5, hi + 0.5)
        only = None if fold(track) in {*_DIRECTIONS, *_ALL} else self._track(track)
        lines = self.chainage.measured
        named = self._lines_called(line) if line else lines
        fitting = [name for name in named if not only or only in lines[name]]
        if len(fitting) != 1:
            known = f"name one under line: {', '.join(lines)}" if lines else "this layout has none"
            raise ValueError(f"kilometres need a line that has them; {known}")
        up = _DIRECTIONS.get(fold(track))
        ground = tuple(
            span
            for span in self.chainage.across(Reach(fitting[0], lo, hi))
            if only in (None, span.track) and up in (None, span.track.direction)
        )
        if sum(last - first for _, first, last in self.chainage.reaches(ground)) < hi - lo - 1:
            raise ValueError(f"{track or fitting[0]} does not run all the way from {start} to {end or start}")
        return ground

    def _lines_called(self, text: str) -> list[str]:
        """By name, or else by id."""
        names = {name: name for name in self.chainage.measured}
        for known in (names, self._line_ids):
            if found := {line: None for name, line in known.items() if fold(name) == fold(text)}:
                return list(found)
        if not names:
            return []
        hint = suggestion(text, [*names, *self._line_ids]) or f"; it has {', '.join(names)}"
        raise ValueError(f"the layout has no line {text}{hint}")

    def _between(self, start: End, end: End, track: str) -> Ground:
        if start is end and isinstance(start, Road):
            return _across(start, track)
        if start is end and isinstance(start, Station):
            return _platforms(start, track)
        plain = fold(track) in {*_DIRECTIONS, *_ALL} and track not in self.layout.tracks
        if not isinstance(start, Spot) and not isinstance(end, Spot) and plain:
            return _line_between(start, end, _DIRECTIONS.get(fold(track)))
        if isinstance(start, Spot) and isinstance(end, Spot) and plain and track:
            raise ValueError(f"positions and markers lie on one track each, so {track} does not apply; leave it out")
        up = _DIRECTIONS.get(fold(track)) if plain else None
        via = None if plain else self._track(track)
        starts, goals = ([s for s in _ways_out(e) if up in (None, s.track.direction)] for e in (start, end))
        paths = [path for goal in goals if (path := _path(starts, goal, via))]
        if not paths:
            by = f" by {track}" if track else ""
            raise ValueError(f"no train could run from {_named(start)} to {_named(end)}{by} without reversing")
        path = min(paths, key=lambda path: sum(span.length for span in path))
        return ground_of([*path, *_crossed(path)])


def _named(end: End) -> str:
    return end.name if isinstance(end, Station) else end.id if isinstance(end, Road) else str(end)


def _ways_out(end: End) -> list[Spot]:
    if isinstance(end, Spot):
        return [end, end.turned()]
    if isinstance(end, Road):
        return outward(tuple(end.places))
    return [path[-1].last for platform in end.platforms for path in (platform.path, turned(platform.path))]


def _path(starts: list[Spot], goal: Spot, via: Track | None) -> Path | None:
    direct = shortest_path(starts, goal.track, goal.offset)
    if via is None or direct is None or any(span.track is via for span in direct):
        return direct
    first = shortest_path(starts, via, via.length / 2)
    rest = shortest_path([first[-1].last], goal.track, goal.offset) if first else None
    return joined(first, rest) if first and rest else None


def _crossed(path: Path) -> list[Span]:
    """The other road of a diamond or a slip shares no track with the path, yet no train can use it."""
    junctions = (link.junction for _, link, _ in with_links(path) if link and link.junction)
    return [onward(leg.outward, leg.clearance) for j in junctions if j.kind != "points" for leg in j.legs]


def _across(road: Road, track: str) -> Ground:
    up, chosen = _DIRECTIONS.get(fold(track), 2), listed(track.casefold())
    places = [
        p for p in road.places if fold(track) in _ALL or p.track.id.casefold() in chosen or p.track.direction == up
    ]
    if len(places) < max(len(chosen), 1):
        raise ValueError(f"{road.id} does not cross {track}; it crosses {', '.join(p.track.id for p in road.places)}")
    return ground_of(spread(tuple(places), ROAD_WIDTH / 2))


def _platforms(station: Station, track: str) -> Ground:
    def wanted(name: str, on: Track) -> bool:
        chosen = listed(track)
        return (
            fold(track) in _ALL or name in chosen or on.id in chosen or _DIRECTIONS.get(fold(track), 2) == on.direction
        )

    found = [span for p in station.platforms if wanted(p.id, p.path[0].track) for span in p.path]
    known = {name for p in station.platforms for name in (p.id, p.path[0].track.id)}
    if not found or (len(listed(track)) > 1 and not known.issuperset(listed(track))):
        raise ValueError(f"{station.name} has no platform {track}; it has {', '.join(p.id for p in station.platforms)}")
    return ground_of(found)


def _line_between(start: End, end: End, up: bool | None) -> Ground:
    """Without the platforms at its ends. `up` is the direction of normal running where it leaves or reaches `start`."""
    there, back = _ways(start, end, normal=True), _ways(end, start, normal=True)
    if up is None:
        spans = there + back or _ways(start, end, normal=False)
        if not spans:
            raise ValueError(f"no train could run from {_named(start)} to {_named(end)} without reversing")
        return ground_of(spans)
    for way, nearest in ((there, 0), (back, -1)):
        if way and way[nearest].up == up and any(span.track.direction is not None for span in way):
            return ground_of(way)
    ends = f"from {_named(start)} to {_named(end)}"
    raise ValueError(f"no track {ends} is run {'up' if up else 'down'} alone; name a track")


def _ways(start: End, end: End, *, normal: bool) -> list[Span]:
    """All track on the short ways from one to the other, in the order of running."""

    def distances(place: End, forward: bool) -> dict[tuple[Track, bool], float]:
        """To where each track begins, in the direction of search. Less than nothing for one that it starts on."""
        found: dict[tuple[Track, bool], float] = {}
        for gone, spot, _ in walk(
            _ways_out(place), inf, lambda s: not normal or s.track.direction in (None, s.up == forward)
        ):
            at = gone - onward(spot.turned()).length
            found[spot.track, spot.up] = min(at, found.get((spot.track, spot.up), inf))
        return found

    behind = distances(end, False)
    ways = []
    for (track, up), before in distances(start, True).items():
        after = behind.get((track, not up), inf)
        near, far = max(-before, 0.0), track.length - max(-after, 0.0)
        if after < inf and far > near:
            span = Span(track, up, near, far) if up else Span(track, up, track.length - far, track.length - near)
            ways.append((before + track.length + after, span))
    least = min((length for length, _ in ways), default=0.0)
    return [span for length, span in ways if length <= least + DETOUR]
