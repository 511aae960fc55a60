"""Small files in other programs' formats, and ways to import them and look at the result."""

import contextlib
import io
import json
import tempfile
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pytest
from railway import run, train

from togvej.cli.import_layout import import_layout
from togvej.formats.errors import BadInput
from togvej.formats.infrastructure.convert import Options
from togvej.formats.layout_file import read_layout
from togvej.formats.tree import read_tree
from togvej.layout.layout import Layout
from togvej.layout.paths import turned
from togvej.units import KMH

DATA = Path(__file__).parents[2] / "shared" / "data"
samples = pytest.mark.skipif(not DATA.is_dir(), reason="other people's files are not part of the project")


class Result(NamedTuple):
    layout: Layout
    told: dict
    written: dict

    def ids(self, words):
        """Those listed in `left_out` under an entry that has these words."""
        return [name for entry in self.told["left_out"] if words in entry["what"] for name in entry["ids"]]

    def markers(self):
        return {m.id: f"{m.spot} {'up' if m.spot.up else 'down'}" for m in self.layout.markers.values()}

    def platforms(self):
        return [(p.station, str(p.from_), str(p.to)) for p in self.layout.spec.platforms]

    def speeds(self, name):
        track = self.layout.tracks[name]
        return [round(track.speed / KMH, 1), *((lo, hi, round(speed / KMH, 1)) for lo, hi, speed in track.limits)]

    def run(self, *journeys):
        """Each journey is two stations. Its train starts at the first, facing whichever way the platform runs."""
        trains = []
        for number, (origin, destination, forward) in enumerate(journeys, 1):
            path = self.layout.stations[origin].platforms[0].path
            front = (path if forward else turned(path))[-1].last
            at = f"{front} {'up' if front.up else 'down'}"
            trains.append(train(str(number), at, origin, destination, leaves=True))
        return run(self.written, *trains, minutes=180)


def imported(content, **options):
    with tempfile.TemporaryDirectory() as folder:
        source, target = Path(folder, "source"), Path(folder, "layout.yaml")
        if isinstance(content, Path):
            source = content
        else:
            text = json.dumps(content, indent=1) if isinstance(content, dict) else content
            source.write_bytes(text.encode() if isinstance(text, str) else text)
        with contextlib.redirect_stdout(io.StringIO()) as out:
            import_layout(source, target, Options(**options), as_json=True)
        return Result(read_layout(target)[0], json.loads(out.getvalue()), read_tree(target).plain())


@cache
def sample(name):
    return imported(DATA / name)


def refusal(content, **options):
    with pytest.raises(BadInput) as caught:
        imported(content, **options)
    return str(caught.value)


def passages(layout):
    """Every pair of track ends that a train can pass between, with how the points must lie."""
    return {
        (*sorted((track.end_name(up), link.track.end_name(not link.up))), link.lie)
        for track in layout.tracks.values()
        for up in (False, True)
        for link in track.exits[up]
    }


def railjson(tracks, *switches, **more):
    """A switch is `ID TYPE PORT=TRACK.END ...`."""

    def switch(name, kind, *ports):
        ends = {port: end.split(".") for port, end in (port.split("=") for port in ports)}
        return {
            "id": name,
            "switch_type": kind,
            "ports": {port: {"track": track, "endpoint": end} for port, (track, end) in ends.items()},
        }

    return {
        "version": "3.4.12",
        "track_sections": [{"id": id, **(t if isinstance(t, dict) else {"length": t})} for id, t in tracks.items()],
        "switches": [switch(*text.split()) for text in switches],
        **more,
    }


def railml(*tracks, more=""):
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<railml xmlns="http://www.railml.org/schemas/2013" version="2.2">\n'
        f"<infrastructure><tracks>\n{''.join(tracks)}</tracks>{more}</infrastructure></railml>\n"
    )


def track(name, length, begin=None, end=None, junctions="", inside="", topology="", start=0):
    """The connections at its ends are called NAME.b and NAME.e, and refer to `begin` and `end`."""
    first = f'<connection id="{name}.b" ref="{begin}"/>' if begin else f'<openEnd id="{name}-west"/>'
    last = f'<connection id="{name}.e" ref="{end}"/>' if end else f'<bufferStop id="{name}-east"/>'
    return (
        f'<track id="{name}"><trackTopology><trackBegin pos="{start}" absPos="5000">{first}</trackBegin>'
        f'<trackEnd pos="{start + length}" absPos="{5000 + length}">{last}</trackEnd>'
        f"<connections>{junctions}</connections>{topology}</trackTopology>{inside}</track>\n"
    )


def osm(nodes, ways):
    """A node is metres east and north of 0° 0°, then tags. A way is its nodes, then tags; it is rail unless told."""

    def tags(given):
        return "".join(f'<tag k="{key}" v="{value}"/>' for key, value in given.items())

    # At the equator, a degree is 111,319.5 m along it and 110,574.3 m across it.
    lines = [
        f'<node id="{id}" lon="{east / 111319.5:.7f}" lat="{north / 110574.3:.7f}">{tags(dict(*more))}</node>'
        for id, (east, north, *more) in nodes.items()
    ]
    for id, (refs, *more) in ways.items():
        along = "".join(f'<nd ref="{ref}"/>' for ref in refs)
        lines.append(f'<way id="{id}">{along}{tags({"railway": "rail"} | dict(*more))}</way>')
    return '<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n' + "\n".join(lines) + "\n</osm>\n"
