"""One shift of the soak, and what is kept of it. This is what a worker does."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import count

from togvej.explore.campaign.draws import uniform
from togvej.explore.campaign.spec import Design, Variant
from togvej.explore.campaign.trial import Job, Run, Trials, crash_line
from togvej.explore.campaign.yardstick import undisturbed, yardstick
from togvej.explore.soak.mishaps import LATE_STARTS, mishaps
from togvej.explore.soak.standstill import standstills
from togvej.explore.soak.traffic import traffic
from togvej.formats.sources import read_sources, scenario_text
from togvej.report.wording import say
from togvej.simulation.engine import Simulation
from togvej.simulation.faults.kinds.general import LateDeparture
from togvej.units import clock


class Shift(Run, frozen=True):
    """Its `variant` is its layout, its `faults` are their kinds, and its `hazards` are in words."""

    trips: int = 0
    arrived: int = 0
    km: float = 0
    explained: tuple[str, ...] = ()
    """For each stuck train that has one, its cause."""
    unexplained: tuple[str, ...] = ()

    @property
    def findings(self) -> list[str]:
        return [*filter(None, [self.error]), *self.hazards, *self.unexplained]


class Railway:
    """A layout's traffic, made ready to run."""

    def __init__(self, layout: str, without: tuple[str, ...]) -> None:
        self.sources = traffic(layout, without)
        plain = read_sources(self.sources).scenario
        last = max(calls[-1].arrive for calls in yardstick(plain, undisturbed(plain)).values() if calls)
        self.hours = (last - plain.start) / 3600
        """Until the last train is due. Faults strike only in this time, and the time to recover is not counted."""
        self.trials = Trials(Design((Variant(layout, self.sources, mishaps(plain, last)),), LATE_STARTS))

    def work(self, job: Job) -> Shift:
        simulation = Simulation(self.trials.scenario(job))
        result = simulation.run()
        standing = standstills(simulation.world)
        trips = result.trips.values()
        return Shift(
            *job,
            result.digest,
            omissions=len(result.omissions),
            hazards=tuple(f"{clock(one.time)} {one.kind}: {say(one.reason)}" for one in result.hazards),
            faults=tuple(one.fault.name for one in result.faults if not isinstance(one.fault, LateDeparture)),
            trips=len(trips),
            arrived=sum(trip.status == "finished" for trip in trips),
            km=sum(trip.trace[-1][1] - trip.trace[0][1] for trip in trips if trip.trace) / 1000,
            explained=tuple(one.cause for one in standing if one.cause),
            unexplained=tuple(f"train {one.train}: {one.words}" for one in standing if not one.cause),
        )

    def replay(self, job: Job) -> str:
        scenario = self.trials.scenario(job)
        return scenario_text(self.sources, scenario, list(scenario.script))


railway = cache(Railway)


def roster(layouts: Sequence[str], hours: float, seed: int, without: tuple[str, ...]) -> Iterator[Job]:
    """Each layout gets an equal share of the hours. More hours only add shifts."""
    for layout in layouts:
        each = railway(layout, without).hours
        for number in count():
            if number * each >= hours / len(layouts):
                break
            yield Job(int(uniform(seed, layout, number) * 10**6), layout)


def attempt(without: tuple[str, ...], job: Job) -> Shift:
    """A crash is that shift's finding, and stops no other."""
    try:
        return railway(job.variant, without).work(job)
    except Exception as error:
        return Shift(*job, error=crash_line(error))
