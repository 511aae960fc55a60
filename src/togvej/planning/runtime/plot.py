"""A run as a speed-distance diagram, with the height of the line beneath it."""

from collections.abc import Iterable, Iterator
from html import escape
from itertools import accumulate, groupby
from math import ceil, floor, log10, sqrt
from typing import NamedTuple

from togvej.planning.runtime import Run
from togvej.units import KMH

WIDTH, HEIGHT = 1100, 600
LEFT, RIGHT = 64, WIDTH - 28
SPEED_PANEL, HEIGHT_PANEL = (420, 100), (550, 460)
"""The bottom and the top of each."""
LONGEST_TITLE = 115

_STYLE = """text{font:13px system-ui,sans-serif;fill:#222}.title{font-size:16px;font-weight:600}
path{fill:none;stroke-linejoin:round}.grid{stroke:#ddd}.limit{stroke:#b3261e;stroke-width:1.5}
.tail{stroke:#b3261e;stroke-dasharray:3 3}.speed{stroke:#0b57a4;stroke-width:2}.ground{fill:#e4dccb;stroke:#6b5d3f}"""

Points = Iterable[tuple[float, float]]


class Axis(NamedTuple):
    lo: float
    hi: float
    start: float
    end: float

    def px(self, value: float) -> float:
        return self.start + (value - self.lo) / (self.hi - self.lo) * (self.end - self.start)

    def ticks(self, most: int) -> list[float]:
        rough = (self.hi - self.lo) / most
        step = next(step for size in (1, 2, 5, 10) if (step := size * 10.0 ** floor(log10(rough))) >= rough)
        return [round(n * step, 9) for n in range(ceil(self.lo / step - 1e-9), floor(self.hi / step + 1e-9) + 1)]


def speed_diagram(run: Run) -> str:
    stretches = run.path.stretches
    heights = [0.0, *accumulate((end - start) * gradient for start, end, _, gradient in stretches)]
    ground = list(zip([run.start, *(stretch.end for stretch in stretches)], heights, strict=True))
    # A limit far above the train's own would squash the run.
    ceiling = 1.1 * min(max(stretch.limit for stretch in stretches), 2 * run.train.stock.max_speed) / KMH
    along, up = Axis(run.start, run.end, LEFT, RIGHT), Axis(0, ceiling, *SPEED_PANEL)
    level = Axis(min(heights) - 1, max(heights) + 1, *HEIGHT_PANEL)

    def line(style: str, axis: Axis, points: Points) -> str:
        pixels = (f"{along.px(x):.1f} {axis.px(min(y, axis.hi)):.1f}" for x, y in points)
        course = (pixel for pixel, _ in groupby(pixels))
        return f'<path class="{style}" d="M{" ".join(course)}"/>'

    starts = [run.start, *(zone.end for zone in run.zones[:-1])]
    title = f"{run.train.stock.name} on {run.path.name}"
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" role="img">',
        f"<title>{_plain(title)}</title><desc>{_plain(run.verdict())}</desc><style>{_STYLE}</style>",
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="#fff"/>',
        f'<text class="title" x="{LEFT}" y="28">{_plain(title, LONGEST_TITLE)}</text>',
        _text(LEFT, 50, run.verdict()),
        *_legend(),
        *_grid(along, up, level),
        line("ground", level, [(run.start, level.lo), *ground, (run.end, level.lo)]),
        line("tail", up, ((x, z.limit / KMH) for lo, z in zip(starts, run.zones, strict=True) for x in (lo, z.end))),
        line("limit", up, ((x, limit / KMH) for start, end, limit, _ in stretches for x in (start, end))),
        line("speed", up, _speeds(run, (run.end - run.start) / (RIGHT - LEFT))),
    ]
    if run.stalls:
        parts.append(f'<circle cx="{along.px(run.profile.end):.1f}" cy="{up.start}" r="5" fill="#b3261e"/>')
    return "\n".join([*parts, "</svg>\n"])


def _speeds(run: Run, metres_to_a_pixel: float) -> Iterator[tuple[float, float]]:
    """A phase is a parabola in this plane."""
    phases = run.profile.phases
    for phase, end in zip(phases, [*(phase.at for phase in phases[1:]), run.profile.end], strict=False):
        at, speed, rate = phase.at, phase.speed, phase.rate
        steps = max(1, ceil((end - at) / metres_to_a_pixel)) if rate else 1
        for distance in ((end - at) * step / steps for step in range(steps)):
            yield at + distance, sqrt(max(0.0, speed * speed + 2 * rate * distance)) / KMH
    yield run.profile.end, 0.0


def _grid(along: Axis, up: Axis, level: Axis) -> Iterator[str]:
    for metres in along.ticks(12):
        x = along.px(metres)
        yield f'<path class="grid" d="M{x:.1f} {up.end}V{up.start}M{x:.1f} {level.end}V{level.start}"/>'
        yield _text(x, level.start + 18, f"{metres / 1000:.10g}", "middle")
    yield _text((LEFT + RIGHT) / 2, level.start + 38, "Position of the front, km", "middle")
    for axis, most, name in ((up, 10, "Speed, km/h"), (level, 4, "Height, from the path's resistance, m")):
        yield _text(LEFT, axis.end - 10, name)
        for value in axis.ticks(most):
            yield f'<path class="grid" d="M{LEFT} {axis.px(value):.1f}H{RIGHT}"/>'
            yield _text(LEFT - 8, axis.px(value) + 4, f"{value:g}", "end")


def _legend() -> Iterator[str]:
    y = SPEED_PANEL[1] - 10
    for before, style, name in (
        (470, "speed", "the train"),
        (355, "limit", "line speed"),
        (230, "tail", "limit for this train and its tail"),
    ):
        yield f'<path class="{style}" d="M{RIGHT - before} {y - 4}h26"/>{_text(RIGHT - before + 32, y, name)}'


def _text(x: float, y: float, words: str, anchor: str = "start") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{_plain(words)}</text>'


def _plain(words: str, longest: int | None = None) -> str:
    """XML cannot hold control characters, even escaped."""
    words = f"{words[:longest]}…" if longest and len(words) > longest else words
    return escape("".join(letter if letter.isprintable() else " " for letter in words))
