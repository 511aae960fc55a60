"""A time-distance diagram of the items on one line, as SVG: time across, kilometres down."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from math import ceil
from typing import NamedTuple

from markupsafe import Markup

from togvej.planning.paper import in_language, written
from togvej.planning.works.check import WorksCheck
from togvej.planning.works.items import DAY, Item, Kind, moment_of
from togvej.planning.works.sentences import period
from togvej.planning.works.traffic import Hop
from togvej.planning.works.views import View
from togvej.planning.works.words import WORDS
from togvej.report.labels import Box, Sheet, around, text_width
from togvej.report.svg import px
from togvej.report.wording import Language

WIDTH, LEFT, RIGHT, TOP, LEGEND = 1020, 150, 975, 30, 30
TICKS = (300, 900, 1800, 3600, 7200, 21600, 43200, *(days * DAY for days in (1, 2, 7, 14, 28, 91, 364)))

_RED, _GREY = "#b3261e", "#4b5662"
_STYLES = {
    # Outlines differ as well as colours, since the form may be printed in black.
    Kind.ISOLATION: ("#6a3fb5", 0.1, "8 3"),
    Kind.RESTRICTION: ("#9a6400", 0.14, "2 2"),
    Kind.POSSESSION: ("#1d5fa8", 0.2, "none"),
    Kind.WORK: ("#17212b", 0.18, "none"),
    Kind.LOOKOUT: ("#17663a", 0.3, "6 2 1 2"),
}
_TEXT = Markup('<text x="{}" y="{}" text-anchor="{}" fill="{}">{}</text>')
_RULE = Markup('<path d="M{} {}{}" stroke="{}" fill="none"/>')
_BOX = Markup(
    '<rect x="{}" y="{}" width="{}" height="{}" fill="{colour}" fill-opacity="{}" stroke="{colour}" '
    'stroke-dasharray="{}"><title>{}</title></rect>'
)


class Scale(NamedTuple):
    view: View
    first: float
    last: float
    bottom: float

    def x(self, time: float) -> float:
        return LEFT + (RIGHT - LEFT) * (time - self.view.start) / (self.view.end - self.view.start)

    def y(self, metres: float) -> float:
        return TOP + (self.bottom - TOP) * (metres - self.first) / (self.last - self.first)


def _text(x: float, y: float, text: str, anchor: str = "start", colour: str = _GREY) -> Markup:
    return _TEXT.format(px(x), px(y), anchor, colour, text)


def _box(kind: Kind, box: Box, title: str) -> Markup:
    colour, opacity, dashes = _STYLES[kind]
    size = px(box.right - box.left), px(box.bottom - box.top)
    return _BOX.format(px(box.left), px(box.top), *size, opacity, dashes, title, colour=colour)


class Diagrams:
    def __init__(self, check: WorksCheck, flagged: Collection[str], language: Language) -> None:
        self.check, self.flagged, self.language = check, flagged, language
        self.words = in_language(WORDS, language)
        self.stations: defaultdict[str, dict[str, float]] = defaultdict(dict)
        for station in check.layout.stations.values():
            for platform in station.platforms:
                line, first, last = check.chainage.of(platform.path[0])
                self.stations[line].setdefault(station.name, (first + last) / 2)
        self.threads: defaultdict[str, list[tuple[Hop, list[tuple[float, float]]]]] = defaultdict(list)
        hops = check.timetable.traffic.hops.values() if check.timetable else ()
        for hop in dict.fromkeys(hop for some in hops for hop in some):
            for line, points in self._course(hop).items():
                self.threads[line].append((hop, points))

    def _course(self, hop: Hop) -> dict[str, list[tuple[float, float]]]:
        """By line, where the front is at shares of the hop's time."""
        if hop.stands:
            line, _, last = self.check.chainage.of(hop.path[-1])
            return {line: [(0.0, last), (1.0, last)]}
        course: defaultdict[str, list[tuple[float, float]]] = defaultdict(list)
        gone = 0.0
        for span in hop.path:
            line, first, last = self.check.chainage.of(span)
            if gone + span.length > hop.front:
                for at in (max(gone, hop.front), gone + span.length):
                    course[line].append((hop.share(at), first + (last - first) * (at - gone) / span.length))
            gone += span.length
        return course

    def draw(self, view: View) -> Markup:
        scale = self._scale(view)
        parts = [*self._times(scale), *self._places(scale), *self._trains(scale), *self._items(scale)]
        return Markup(
            '<svg viewBox="0 0 {0} {1}" width="100%" role="img" aria-label="{2}" font-size="11">{3}{4}</svg>'
        ).format(WIDTH, px(scale.bottom + LEGEND), view.line, Markup().join(parts), Markup().join(self._legend(scale)))

    def _scale(self, view: View) -> Scale:
        """The items, and the next station on each side."""
        ends = [end for reaches in view.items.values() for reach in reaches for end in reach[1:]]
        stations, lo, hi = self.stations[view.line].values(), min(ends), max(ends)
        first = max((at for at in stations if at < lo), default=lo)
        last = min((at for at in stations if at > hi), default=hi)
        room, rows = max((last - first) / 25, 20), sum(first <= at <= last for at in stations)
        return Scale(view, first - room, last + room, TOP + min(max(34 * rows, 10 * len(view.items), 220), 520))

    def _times(self, scale: Scale) -> Iterator[Markup]:
        _, start, end, _ = scale.view
        tick = next((tick for tick in TICKS if (end - start) / tick <= 15), ceil((end - start) / 15 / DAY) * DAY)
        for count, time in enumerate(range(ceil(start / tick) * tick, int(end) + 1, tick)):
            x, moment, midnight = scale.x(time), moment_of(time), time % DAY == 0
            yield _RULE.format(px(x), TOP, f"V{px(scale.bottom)}", "#8d98a3" if midnight else "#e3e7eb")
            if tick < DAY:
                yield _text(x, TOP - 5, f"{moment:%H:%M}", "middle")
            if midnight or not count:
                yield _text(x, TOP - (18 if tick < DAY else 5), f"{moment:%d-%m}", "middle", "#17212b")

    def _places(self, scale: Scale) -> Iterator[Markup]:
        yield _text(RIGHT + 22, TOP - 5, "km")
        free = 0.0
        for name, at in sorted(self.stations[scale.view.line].items(), key=lambda station: station[1]):
            if scale.first <= at <= scale.last:
                yield _RULE.format(LEFT, px(y := scale.y(at)), f"H{RIGHT}", "#d5dbe1")
                if y >= free:
                    yield _text(LEFT - 6, y + 4, name if len(name) < 24 else f"{name[:22]}…", "end", "#17212b")
                    free = y + 11
        metres = scale.last - scale.first
        step = next(n * 10**power for power in range(1, 12) for n in (1, 2, 5) if metres / (n * 10**power) <= 10)
        for at in range(ceil(scale.first / step) * step, ceil(scale.last), step):
            yield _RULE.format(RIGHT, px(scale.y(at)), "h4", _GREY)
            yield _text(WIDTH - 6, scale.y(at) + 4, written(at / 1000, self.language), "end")
        yield _RULE.format(LEFT, TOP, f"H{RIGHT}V{px(scale.bottom)}H{LEFT}z", "#8d98a3")

    def _trains(self, scale: Scale) -> Iterator[Markup]:
        timetable, view = self.check.timetable, scale.view
        if not timetable or not view.is_close:
            return
        strokes = []
        for day in filter(timetable.holds_on, timetable.service_days(view.start, view.end)):
            for hop, course in self.threads[view.line]:
                ys = [scale.y(metres) for _, metres in course]
                if max(ys) >= TOP and min(ys) <= scale.bottom:
                    for start, end, _ in hop.during(view.start - day * DAY, view.end - day * DAY):
                        xs = (scale.x(day * DAY + start + (end - start) * share) for share, _ in course)
                        points = dict.fromkeys(f"{px(x)} {round(y)}" for x, y in zip(xs, ys, strict=True))
                        strokes.append("M" + " ".join(points))
        # An inner svg clips what it holds, and needs no id that would have to be unique in the page.
        yield Markup(
            '<svg x="{0}" y="{1}" width="{2}" height="{3}" viewBox="{0} {1} {2} {3}">'
            '<path class="trains" d="{4}" fill="none" stroke="#77838f" stroke-width="0.5"/></svg>'
        ).format(LEFT, TOP, RIGHT - LEFT, px(scale.bottom - TOP), "".join(strokes))

    def _items(self, scale: Scale) -> Iterator[Markup]:
        view, depth = scale.view, list(_STYLES)
        boxes: list[tuple[Item, Box]] = []
        for item in sorted(view.items, key=lambda item: depth.index(item.kind)):
            left, right = scale.x(max(item.start, view.start)), scale.x(min(item.end, view.end))
            title = (
                f"{item.id}: {self.words[item.kind]}, {item.place}, {period(*map(moment_of, (item.start, item.end)))}"
            )
            for _, first, last in view.items[item]:
                top, bottom = scale.y(first), scale.y(last)
                box = around((left + right) / 2, (top + bottom) / 2, max(right - left, 3), max(bottom - top, 3))
                boxes.append((item, box))
                yield _box(item.kind, box, title)
        yield Markup('<g stroke="#fff" stroke-width="3" paint-order="stroke" font-weight="bold">')
        sheet = Sheet()
        # Those with findings, and then the smallest, have first choice. A box without a label still has its tooltip.
        for item, box in sorted(boxes, key=lambda pair: (pair[0].id not in self.flagged, pair[1].bottom - pair[1].top)):
            flagged = item.id in self.flagged
            text = ("! " if flagged else "") + item.id[:20] + _arrow(item)
            if spot := next(filter(sheet.is_free, _spots(box, text_width(text, 11))), None):
                sheet.take(spot)
                yield _text(spot.left, spot.bottom - 2, text, colour=_RED if flagged else _STYLES[item.kind][0])
        yield Markup("</g>")

    def _legend(self, scale: Scale) -> Iterator[Markup]:
        x, y = float(LEFT), scale.bottom + 20
        for kind in Kind:
            yield _box(kind, Box(x, y - 10, x + 20, y + 1), self.words[kind])
            yield _text(x + 25, y, self.words[kind])
            x += text_width(self.words[kind], 11) + 36
        yield _text(x, y, f"! {self.words['flagged']}", colour=_RED)
        yield _text(RIGHT, y, self.words["arrows"], "end")


def _arrow(item: Item) -> str:
    """The two tracks of a line lie on top of each other here."""
    directions = {span.track.direction for span in item.ground} - {None}
    return "" if len(directions) != 1 else " ▼" if directions == {True} else " ▲"


def _spots(box: Box, width: float) -> Iterator[Box]:
    lefts = [box.left + 2, box.right - width, box.x - width / 2] if box.right - box.left > width else [box.right + 2]
    tops = [box.top + 1, box.bottom - 13, box.y - 6] if box.bottom - box.top > 14 else [box.top - 13, box.bottom + 1]
    for top in tops:
        for left in lefts:
            left = min(left, RIGHT - width)
            yield Box(left, max(top, TOP), left + width, max(top, TOP) + 12)
