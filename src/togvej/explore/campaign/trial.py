"""One run of a campaign: its scenario, and what is kept of its result. This is what a worker does."""

import threading
import traceback
import zlib
from dataclasses import replace
from functools import cache, lru_cache
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

import msgspec
from msgspec import Struct

from togvej.explore.campaign.draws import Drawn, FaultSource, late_departures, usual_window
from togvej.explore.campaign.spec import Design
from togvej.explore.campaign.yardstick import Yardstick, undisturbed, yardstick
from togvej.formats.document import Document
from togvej.formats.events import read_event
from togvej.formats.sources import read_sources
from togvej.formats.tree import as_tree
from togvej.operations.acts.signaller import OrderProceed
from togvej.simulation.engine import Simulation
from togvej.simulation.results import Result
from togvej.simulation.scenario import Scenario, Scripted
from togvej.units import clock, exact_clock


class Job(NamedTuple):
    seed: int
    variant: str


class Run(Struct, frozen=True):
    seed: int
    variant: str
    digest: str = ""
    delay: float = 0
    """Seconds late at each train's last stop, summed. One that never gets there is late until the scenario ends."""
    under_way: float = 0
    """Seconds from when each train is due to set out until its last stop, or the scenario's end, summed."""
    unfinished: int = 0
    cancelled: int = 0
    orders: int = 0
    stuck: int = 0
    breaches: int = 0
    omissions: int = 0
    hazards: tuple[str, ...] = ()
    faults: tuple[str, ...] = ()
    """Those that were drawn."""
    error: str | None = None
    """Why the program could not finish the run. It then has no figures."""


class Trials:
    """A design, made ready to run."""

    def __init__(self, design: Design) -> None:
        self.design = design
        self.scenarios = {variant.name: read_sources(variant.sources).scenario for variant in design.variants}
        base = self.scenarios[design.variants[0].name]
        calm = undisturbed(base)
        self.due = {name: yardstick(scenario, calm) for name, scenario in self.scenarios.items()}
        window = usual_window(base, self.due[design.variants[0].name])
        self.sources = {
            variant.name: [
                FaultSource(index, entry, self.scenarios[variant.name], self.due[variant.name], window)
                for index, entry in enumerate(variant.faults)
            ]
            for variant in design.variants
        }

    def faults(self, job: Job) -> list[Drawn]:
        drawn = (fault for source in self.sources[job.variant] for fault in source.draw(job.seed))
        return sorted(drawn, key=lambda fault: fault.time)

    def scenario(self, job: Job) -> Scenario:
        plain = self.scenarios[job.variant]
        drawn = (*self.faults(job), *late_departures(job.seed, self.design.delays, self.due[job.variant]))
        script = sorted((*plain.script, *(_event(one, plain) for one in drawn)), key=lambda event: event.time)
        return replace(plain, script=tuple(script), seed=job.seed)

    def run(self, job: Job) -> Run:
        result = Simulation(self.scenario(job)).run()
        due, end = self.due[job.variant], self.scenarios[job.variant].end
        delay, unfinished = lateness(result, due, end)
        return Run(
            *job,
            result.digest,
            round(delay, 3),
            round(time_under_way(result, due, end), 3),
            unfinished,
            cancelled=sum(trip.cancelled for trip in result.trips.values()),
            orders=sum(isinstance(one.act, OrderProceed) and one.outcome in ("done", "breach") for one in result.acts),
            stuck=len(result.stuck),
            breaches=len(result.breaches),
            omissions=len(result.omissions),
            hazards=tuple(hazard.kind.value for hazard in result.hazards),
            faults=tuple(" ".join(map(str, (clock(time), *fields.values()))) for time, fields in self.faults(job)),
        )


def _event(drawn: Drawn, scenario: Scenario) -> Scripted:
    """At a whole second, so that the last digit of a logarithm cannot matter."""
    time = min(max(round(drawn.time), scenario.start), scenario.end)
    document = Document(Path("a drawn event"), as_tree(drawn.fields | {"time": exact_clock(time)}))
    event = read_event(document, document.root, scenario.start, scenario.end)
    if event is None:
        raise document.failure()
    return event


def lateness(result: Result, due: Yardstick, end: float) -> tuple[float, int]:
    """The seconds of delay, and how many trains never made the stop where it is measured."""
    total, unfinished = 0.0, 0
    for number, calls in due.items():
        if last := max((index for index, call in enumerate(calls) if call.stops), default=0):
            arrived = result.trips[number].calls[last].arrived
            total += max(0.0, (end if arrived is None else arrived) - calls[last].arrive)
            unfinished += arrived is None
    return total, unfinished


def time_under_way(result: Result, due: Yardstick, end: float) -> float:
    """It holds the time that a timetable itself adds, which is no delay."""
    total = 0.0
    for number, calls in due.items():
        if calls and len(made := result.trips[number].calls) > 1:
            total += max(0.0, (end if made[-1].arrived is None else made[-1].arrived) - calls[0].depart)
    return total


def pack(design: Design) -> bytes:
    return zlib.compress(msgspec.json.encode(design))


@lru_cache(maxsize=2)
def _unpacked(packed: bytes) -> Trials:
    return Trials(msgspec.json.decode(zlib.decompress(packed), type=Design))


@cache
def program() -> str:
    """A hash of togvej's source. Runs by two versions of it must not be pooled."""
    root, total = Path(__file__).parents[2], sha256()
    for name in sorted(path.relative_to(root).as_posix() for path in root.rglob("*.py")):
        total.update((root / name).read_bytes().replace(b"\r\n", b"\n"))
    return total.hexdigest()


_ONE_AT_A_TIME = threading.Lock()
"""A Dask worker may have threads. They would share a layout's caches, and under the GIL would gain nothing."""


def attempt(packed: bytes, job: Job) -> Run:
    """Whatever goes wrong in it is that run's result, and stops no other."""
    try:
        with _ONE_AT_A_TIME:
            return _unpacked(packed).run(job)
    except Exception as error:
        return Run(*job, error=crash_line(error))


def crash_line(error: Exception) -> str:
    where = traceback.extract_tb(error.__traceback__)[-1]
    return f"{type(error).__name__}: {error} ({Path(where.filename).name}:{where.lineno})"
