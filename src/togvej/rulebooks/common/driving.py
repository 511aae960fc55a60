"""What binds a driver at the controller."""

from math import inf

from togvej.operations.acts import driver
from togvej.operations.judge import Clause, rule
from togvej.operations.knowledge.cab import Cab
from togvej.operations.terms import Cap, Restraint
from togvej.reasons import Reason, Why, reason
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
        return _exceeds(act, cab, cab.caps.get(cap, inf))

    return Clause(citation, (driver.Drive, driver.SetController), check)


@rule(driver.Drive, driver.SetController)
def keep_to_the_speed_on_the_order(act: driver.Drive | driver.SetController, cab: Cab) -> Reason | None:
    return _exceeds(act, cab, cab.ordered_speed or inf)
