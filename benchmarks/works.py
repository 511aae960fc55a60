"""CPU time for a works plan on the S-bane: 1,000 items, and ten times as many.

The larger plan is tried over ten times the days, and crammed into the same week, where there is far more to find.
"""

import csv
import datetime
import gc
import io
import random
import time
from collections.abc import Callable, Iterator
from typing import TypeVar

from togvej.formats.bundled import find
from togvej.formats.scenario_file import read_scenario
from togvej.layout.layout import Layout
from togvej.planning.works import Traffic, check_works, run_undisturbed, works_data, works_form

T = TypeVar("T")

REPEATS = 3
MONDAY = datetime.datetime(2026, 6, 1)
HEADINGS = "kind,from,to,start,end,responsible,speed,team,equipment,distance to live parts,lookout,clearing time,sight"


def jobs(layout: Layout, days: int) -> Iterator[dict[str, object]]:
    """A night's possession with its work and isolation, a restriction after it, and lookout work by day."""
    chance = random.Random(1)
    routes = [route for route in layout.route_table() if route.start and route.end and route.length > 400]
    while True:
        route, day = chance.choice(routes), MONDAY + datetime.timedelta(chance.randrange(days))
        track, _, lo, hi = max(route.path, key=lambda span: span.length)
        whole = {"from": route.start.id, "to": route.end.id}
        site = {"from": f"{track.id}+{lo + 20:.0f}", "to": f"{track.id}+{hi - 20:.0f}", "team": chance.randint(2, 5)}
        boss, lookout = (f"{role} {chance.randrange(100)}" for role in ("Manager", "Lookout"))
        night, noon = chance.uniform(22, 26), chance.uniform(32, 40)
        watch = {"lookout": lookout, "clearing time": 5, "sight": chance.choice((200, 400, 600))}
        for kind, start, hours, cells in (
            ("possession", night, 4, whole),
            ("isolation", night + chance.choice((0, 0, 0, 1)), 4, whole),
            ("work", night, 4, site | {"equipment": "large machine", "distance to live parts": 2}),
            ("restriction", night + 4, chance.choice((4, 12, 48)), whole | {"speed": 40}),
            ("lookout", noon, chance.choice((0.5, 1, 1.5)), site | watch),
        ):
            first, last = (f"{day + datetime.timedelta(hours=at):%d-%m-%Y %H:%M}" for at in (start, start + hours))
            yield {"kind": kind, "start": first, "end": last, "responsible": boss, **cells}


def plan(layout: Layout, items: int, days: int) -> bytes:
    text = io.StringIO()
    writer = csv.DictWriter(text, HEADINGS.split(","), delimiter=";")
    writer.writeheader()
    writer.writerows(row for row, _ in zip(jobs(layout, days), range(items), strict=False))
    return text.getvalue().encode()


def timed(work: Callable[[], T], repeats: int = REPEATS) -> tuple[float, T]:
    """The best of several, since other programs only ever add to the time."""
    seconds = []
    for _ in range(repeats):
        before = time.process_time()
        result = work()
        seconds.append(time.process_time() - before)
    return min(seconds), result


def measure(traffic: Traffic, items: int, days: int) -> float:
    data = plan(traffic.layout, items, days)
    rules, alone = timed(lambda: check_works(data, "plan.csv", traffic.layout))
    trains, check = timed(lambda: alone.against(traffic))
    output, _ = timed(lambda: (works_data(check), works_form(check)))
    total, found = rules + trains + output, len(check.findings) + len(check.notes)
    print(f"{items:>6} {days:>5} {found:>9} {rules:>7.2f} {trains:>7.2f} {output:>14.2f} {total:>7.2f}", flush=True)
    return total


def main() -> None:
    gc.set_threshold(5000, 20, 1000)  # As the command does.
    scenario = read_scenario(find("scenario", "s-bane-weekday")).scenario
    seconds, traffic = timed(lambda: run_undisturbed(scenario), 1)
    print(f"The weekday's run, once for any number of items: {seconds:.1f} s")
    print(" items  days  findings   rules  trains  data and form   total  (s)")
    small, spread, crammed = (measure(traffic, items, days) for items, days in ((1000, 7), (10000, 70), (10000, 7)))
    print(f"Ten times the items take {spread / small:.1f} times as long, or {crammed / small:.1f} in the same week.")


if __name__ == "__main__":
    main()
