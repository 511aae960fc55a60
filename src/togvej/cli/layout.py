"""`togvej layout`."""

from togvej.cli.output import locate, print_json, print_lines, warn
from togvej.formats.errors import Complaint
from togvej.formats.layout_file import read_layout
from togvej.layout.routes import Route
from togvej.rulebooks import why_it_cannot_be_run
from togvej.units import figure


def check_layout(name: str, list_routes: bool, as_json: bool) -> None:
    layout, warnings = read_layout(locate("layout", name))
    if obstacle := why_it_cannot_be_run(layout):
        warnings.append(Complaint(name, None, f"cannot be run yet: {obstacle}"))
    warn(warnings)
    counts = layout.counts()
    routes = layout.route_table() if list_routes else []
    if as_json:
        table = {"route_table": [_route_json(route) for route in routes]} if list_routes else {}
        print_json({"name": layout.name, **counts, "warnings": [str(warning) for warning in warnings], **table})
        return
    lines = [f"{layout.name}: valid", *layout.spec.note.splitlines()]
    for what, value in counts.items():
        lines.append(f"  {what.replace('_', ' '):<14}{figure(value):>8}{' m' if what == 'track_length' else ''}")
    print_lines([*lines, *map(_route_line, routes)])


def _route_json(route: Route) -> dict[str, object]:
    return {
        "from": route.start.id if route.start else None,
        "to": route.destination,
        "length": round(route.length, 3),
        "points": {junction.id: lie for junction, lie in route.settings()},
        "flank": {junction.id: lie for use in route.uses for junction, lie in use.flank},
        "sections": [use.section.id for use in route.uses],
        "overlap": [use.section.id for use in route.overlap],
    }


def _route_line(route: Route) -> str:
    parts = {
        "points": [f"{junction.id} {lie}" for junction, lie in route.settings()],
        "flank": [f"{junction.id} {lie}" for use in route.uses for junction, lie in use.flank],
        "overlap": [use.section.id for use in route.overlap],
    }
    details = "".join(f"; {name} {', '.join(items)}" for name, items in parts.items() if items)
    return f"{route.id}: {figure(route.length)} m{details}"
