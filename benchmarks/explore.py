"""The search on two trains that cross at a station, to its default bounds.

Its peer is the plain way to try the same runs: each simulated from the start to the end, with nothing shared or merged.
"""

import resource
import time
from collections.abc import Iterator

from togvej.explore.search.bounds import Bounds, Budget
from togvej.explore.search.question import Question
from togvej.explore.search.run import Run
from togvej.explore.search.walk import Search
from togvej.formats.bundled import find
from togvej.simulation.engine import Simulation

SAMPLE = 20
"""One run in so many is simulated plainly."""


class Sampling(Search):
    sample: list[Run] = []  # noqa: RUF012

    def _plan(self, run: Run, times: list[int]) -> None:
        self.sample += [run] * (self.walk.runs % SAMPLE == 0)
        super()._plan(run, times)


def peak_bytes() -> int:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024


def lines() -> Iterator[str]:
    scenario = Question(find("scenario", "two-trains-cross")).scenario
    Simulation(scenario).run()
    search = Sampling([scenario], Bounds(), Budget(all_hazards=True), None, lambda _: None)
    before, start = peak_bytes(), time.process_time()
    walk = search.run()
    seconds, grown = time.process_time() - start, peak_bytes() - before
    start = time.process_time()
    for run in search.sample:
        Simulation(run.scenario).run()
    plain = (time.process_time() - start) / len(search.sample) * walk.runs
    ending = "stopped" if walk.stopped_by else "exhausted"
    yield f"{walk.states:,} states in {walk.runs:,} runs, {ending} in {seconds:.1f} s"
    yield f"{walk.states / seconds:,.0f} states a second; {grown / walk.states:,.0f} bytes a state, at the peak"
    yield f"{plain / seconds:.1f} times the speed of simulating each run plainly"


if __name__ == "__main__":
    print("\n".join(lines()))
