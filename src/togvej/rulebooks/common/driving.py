"""What binds a driver at the controller."""

from collections.abc import Callable
from math import inf

from togvej.layout.graph import Road
from togvej.operations.acts import driver, ici
from togvej.operations.judge import Clause, rule
from togvej.operations.knowledge.cab import Cab
from togvej.operations.knowledge.footplate import Halt
from togvej.operations.terms import Cap, Restraint
from togvej.reasons import Reason, Why, reason
from togvej.signalling.lineside import STREET_SPACING
from togvej.trains.train import Train
from togvej.units import KMH, figure

NEEDLE = 1.5 * KMH
"""Assumed: how closely a driver can hold a speed by hand."""


def stays_for(citation: str, why: Why, *restraints: Restraint) -> Clause:
    def check(_: driver.DriveOn, cab: Cab) -> Reason | None:
        return None if cab.restraints.isdisjoint(restraints) else reason(why, train=cab.train)

    return Clause(citation, (driver.DriveOn,), check)


def _exceeds(act: driver.Drive | driver.SetController, cab: Cab, limit: float) -> Reason | None:
    """With the controller, it is to be off the brake when the speed is already too high."""
    if isinstance(act, driver.Drive):
        too_fast = act.speed * KMH > limit
    else:
        too_fast = act.percent >= 0 and cab.speed > limit + NEEDLE
    return reason(Why.ABOVE_CAP, limit=figure(limit / KMH)) if too_fast else None


def keeps_to(citation: str, cap: Cap) -> Clause:
    def check(act: driver.Drive | driver.SetController, cab: Cab) -> Reason | None:
        return None if cap in cab.outrun else _exceeds(act, cab, cab.caps.get(cap, inf))

    return Clause(citation, (driver.Drive, driver.SetController), check)


@rule(driver.Drive, driver.SetController)
def keep_to_the_speed_on_the_order(act: driver.Drive | driver.SetController, cab: Cab) -> Reason | None:
    return _exceeds(act, cab, cab.ordered_speed or inf)


def the_load_is_declared(act: driver.ReportServicesCalled | ici.RequestRun, cab: Cab) -> Reason | None:
    return reason(Why.LOAD_UNDECLARED, train=cab.train) if cab.stock.goods and not act.goods else None


def why_to_stop(halt: Halt, cab: Cab) -> Reason:
    if isinstance(halt.what, Road):
        return reason(Why.ROAD_OPEN, road=halt.what.id)
    if isinstance(halt.what, Train):
        return reason(Why.TOO_CLOSE, train=cab.train, other=halt.what.number, metres=figure(STREET_SPACING))
    if halt.what and halt.kind == "signal":
        return reason(Why.SIGNAL_AT_STOP, signal=halt.what.id)
    whys = {"word": Why.AWAITS_WORD, "boundary": Why.ATP_FAILED, "level": Why.WRONG_LEVEL}
    return reason(whys.get(halt.kind, Why.END_POINT_AHEAD), train=cab.train)


def stops_for(citation: str, applies: Callable[[Halt, Cab], object]) -> Clause:
    def check(_: driver.PassEndPoint, cab: Cab) -> Reason | None:
        halt = cab.footplate and (cab.footplate.missed or cab.footplate.halt)
        return why_to_stop(halt, cab) if halt and applies(halt, cab) else None

    return Clause(citation, (driver.PassEndPoint,), check)
