"""A scenario that is being run from Python."""

from typing import Any, Literal, NoReturn, Self

from togvej.api import views
from togvej.api.inputs import InputError, event_now, one_of, seconds_of
from togvej.operations.acts import ACTS
from togvej.operations.terms import Role
from togvej.report.rows import TABLES, act_row
from togvej.simulation.agenda import Task
from togvej.simulation.engine import Simulation
from togvej.simulation.results import Result
from togvej.simulation.scenario import Scripted
from togvej.units import exact_clock


class Run:
    """A scenario under way. Get one from `load` or `fork`. Times are seconds after midnight, and speeds km/h."""

    __module__ = "togvej"

    def __init__(self, _simulation: Simulation, /) -> None:
        self._simulation = _simulation
        self._result: Result | None = None
        self.run_until(self.now)

    def __repr__(self) -> str:
        return f"<togvej.Run {self._simulation.world.scenario.title!r} at {exact_clock(self.now)}>"

    @property
    def now(self) -> float:
        """How far it has run."""
        return self._simulation.now

    @property
    def end(self) -> float:
        """When the scenario ends."""
        return self._simulation.world.scenario.end

    @property
    def digest(self) -> str:
        """A hash of all that has happened. At the end it is the one that `togvej run --json` gives."""
        return self._simulation.world.digest()

    def run_until(self, time: float | str | None = None) -> Self:
        """Run to a time, such as "7:05" or `run.now + 10`, but no farther than the end. With no time, to the end."""
        until = self.end if time is None else min(seconds_of(time), self.end)
        if until < self.now:
            raise InputError(f"{time} has passed: it is {exact_clock(self.now)}; to go back, keep a fork")
        self._result = None
        self._simulation.run_until(until, Task.SCRIPT if until < self.end else None)
        return self

    def act(self, do: str, *, by: str | None = None, **keys: object) -> dict[str, Any]:
        """Do an act now, with the keys of a scenario's event; write `from_` for `from`. `by` defaults to its role.

        Gives its row of `rows("acts")`, with `outcome`, `clauses` and `reasons`. An act that is rejected or refused is
        an outcome, and raises nothing.
        """
        world, kind = self._simulation.world, ACTS.get(str(do).strip().lower())
        event = event_now(world, {"do": do, "by": by or (kind and kind.role)}, keys)
        before = len(world.acts)
        self._happen(event)
        return act_row(next(command for command in world.acts[before:] if not command.simulated))

    def inject(self, fault: str, **keys: object) -> None:
        """Make a fault strike now, with the keys of a scenario's event."""
        self._happen(event_now(self._simulation.world, {"fault": fault}, keys))

    def view(self, role: str = "signaller", *, train: str | None = None) -> dict[str, Any]:
        """What a role can know now, and no more. A driver's view needs `train`. To look changes nothing."""
        return views.view(self._simulation.world, Role(one_of("role", role, Role)), train)

    def fork(self) -> Self:
        """A copy that goes its own way from here."""
        return type(self)(self._simulation.fork())

    def __deepcopy__(self, memo: object) -> Self:
        return self.fork()

    def __reduce__(self) -> NoReturn:
        raise TypeError("a Run cannot be pickled, since it holds its rulebook's code; load it in each process")

    def rows(self, table: Literal["trains", "calls", "acts", "findings"]) -> list[dict[str, Any]]:
        """The results, as they would be if the run ended now. They are the truth, which no role need know."""
        rows_of = TABLES[one_of("table", table, TABLES)].rows
        if self._result is None:
            # To sum up closes the trips that are under way.
            self._result = (self._simulation if self.now >= self.end else self._simulation.fork()).result()
        return rows_of(self._result)

    def _happen(self, event: Scripted) -> None:
        self._simulation.add(event)
        self.run_until(self.now)
