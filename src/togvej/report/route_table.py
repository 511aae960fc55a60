"""The derived routes as a table that a signalling engineer can check."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from togvej.layout.graph import Junction, Path, Section
from togvej.layout.layout import Layout
from togvej.layout.paths import with_links
from togvej.layout.routes import Route
from togvej.layout.sections import Setting
from togvej.report.wording import Language
from togvej.signalling.interlocking import Interlocking
from togvej.units import EPSILON, KMH

TITLE = {"en": "Routes", "da": "Togveje"}

_HEADINGS = (
    ("Route", "Togvej"),
    ("From", "Fra"),
    ("To", "Til"),
    ("Length (m)", "Længde (m)"),
    ("Points", "Sporskifter"),
    ("Flank protection", "Flankedækning"),
    ("Sections", "Akseltællerafsnit"),
    ("Overlap (m)", "Sikkerhedsafstand (m)"),
    ("Overlap sections", "Afsnit i sikkerhedsafstand"),
    ("Overlap points", "Sporskifter i sikkerhedsafstand"),
    ("Conflicting routes", "Fjendtlige togveje"),
    ("Lowest speed (km/h)", "Laveste hastighed (km/t)"),
)


def headings(language: Language) -> list[str]:
    return [pair[language == "da"] for pair in _HEADINGS]


def route_rows(layout: Layout) -> Iterator[tuple[object, ...]]:
    for route, hostile in conflicts(layout).items():
        yield (
            route.id,
            route.start and route.start.id,
            route.destination,
            round(route.length, 2),
            _lies(route.settings()),
            _lies(setting for use in route.uses for setting in use.flank),
            [use.section.id for use in route.uses],
            round(max((use.leave for use in route.overlap), default=0.0), 2),
            list(dict.fromkeys(use.section.id for use in route.overlap)),
            _lies(setting for use in route.overlap for setting in use.settings),
            [other.id for other in hostile],
            round(lowest_speed(route.path) / KMH, 2),
        )


def _lies(settings: Iterable[Setting]) -> list[str]:
    return [f"{points.id} {lie}" for points, lie in settings]


def lowest_speed(path: Path) -> float:
    """A limit that only touches an end of the path does not count."""
    speeds = [link.speed for _, link, _ in with_links(path) if link and link.speed]
    for track, _, start, end in [span for span in path if span.length > EPSILON] or path:
        speeds += [track.speed, *(speed for lo, hi, speed in track.limits if min(hi, end) - max(lo, start) > EPSILON)]
    return min(speeds)


def conflicts(layout: Layout) -> dict[Route, list[Route]]:
    """For each route, those that cannot be set together with it, overlaps included, on an empty railway.

    The interlocking itself is asked, so that the table cannot say one thing while the simulator does another.
    """
    order = {route: index for index, route in enumerate(layout.route_table())}
    users: defaultdict[Section | Junction, set[Route]] = defaultdict(set)
    for route in order:
        for thing in _locked_by(route):
            users[thing].add(route)
    interlocking = Interlocking(layout)
    hostile: dict[Route, set[Route]] = {route: set() for route in order}
    for route in order:
        claim = interlocking.lock(route, 0.0)
        for other in {other for thing in _locked_by(route) for other in users[thing]} - {route}:
            if interlocking.objection(other, None, 0.0):
                hostile[route].add(other)
                hostile[other].add(route)
        interlocking.release(claim)
    return {route: sorted(others, key=order.__getitem__) for route, others in hostile.items()}


def _locked_by(route: Route) -> Iterator[Section | Junction]:
    for use in (*route.uses, *route.overlap):
        yield use.section
        yield from (points for points, _ in (*use.settings, *use.flank))
