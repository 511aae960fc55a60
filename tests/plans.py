"""Writing small plans of works, and checking them."""

from layouts import line, passing_loop
from railway import build, load, scenario, train

from togvej.formats.bundled import DATA, find
from togvej.formats.layout_file import read_layout
from togvej.planning.works import check_works, run_undisturbed
from togvej.planning.works.ground import names

EXAMPLE = DATA / "tables" / "s-bane-works.csv"
LINE = build(
    line(traction=[{"id": "K1", "from": "W+0", "to": "W+2500"}, {"id": "K2", "from": "W+2500", "to": "W+5000"}])
)
LOOP = build(passing_loop())
S_BANE = read_layout(find("layout", "s-bane"))[0]


def item(kind, place, times="7:00 8:00", **cells):
    """On Thursday 1 June 2023, which is the date of the tests' scenarios."""
    ends = dict(zip(("from", "to"), place.split(), strict=False))
    return {
        "kind": kind,
        **ends,
        "date": "01-06-2023",
        **dict(zip(("start", "end"), times.split(), strict=True)),
        **cells,
    }


def lookout(place="W+1000 W+1100", times="7:00 8:00", **cells):
    return item("lookout", place, times, **{"lookout": "Mette", "team": 4, "clearing_time": 5, "sight": 1100, **cells})


def table(*rows):
    """Rows are named A, B, C and so on."""
    rows = [{"id": chr(ord("A") + at), **row} for at, row in enumerate(rows)]
    keys = list(dict.fromkeys(key for row in rows for key in row))
    return "\n".join(";".join(map(str, cells)) for cells in [keys, *([row.get(k, "") for k in keys] for row in rows)])


def check(*rows, on=LINE):
    return check_works(table(*rows).encode(), "plan.csv", on)


def found(*rows, on=LINE):
    return [(finding.kind, *finding.items) for finding in check(*rows, on=on).findings]


def kinds(*rows, on=LINE):
    return [kind for kind, *_ in found(*rows, on=on)]


def noted(*rows, on=LINE):
    return [note.kind for note in check(*rows, on=on).notes]


def ground(place, on, **cells):
    return sorted(names(check(item("work", place, **cells), on=on).items[0].ground))


def with_trains(*rows, trains=None, days="alike", **more):
    """Train 1 leaves W+300 at 7:00, is at 20 m/s from W+500 and 7:00:20, and stops at W+2300 at 7:02:00."""
    plan = scenario(*(trains or [train("1", "W+300 up", "A", "B", leaves=True)]), **more)
    traffic = run_undisturbed(load(line(), plan))
    return check(*rows, on=traffic.layout).against(traffic, days)
