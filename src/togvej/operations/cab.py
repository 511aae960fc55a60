"""What a driver can know. Rules for drivers read this, never the truth or the signaller's screen."""

from typing import NamedTuple

from togvej.layout.spec import Position
from togvej.operations.terms import Cap, Danger, Finding, Restraint


class Sight(NamedTuple):
    what: Danger
    at: Position | None = None
    points: str | None = None
    reported: bool = False


class Cab(NamedTuple):
    train: str
    stands: bool
    speed: float
    restraints: frozenset[Restraint]
    caps: dict[Cap, float]
    """The top speeds that the driver has cause to keep to, apart from what a supervised train's display shows."""
    emergency_brake: bool
    overran: bool
    """It has passed its end point, and that has yet to be reported."""
    stay_order: bool
    on_order: bool
    """It has a written order, and has not come to its end."""
    ordered_speed: float | None
    finding: Finding | None
    """None while a fault has not been examined."""
    ready: bool | None
    """None until the train has been prepared."""
    derailed: bool
    sights: tuple[Sight, ...]
    observing: bool
    cm_offered: bool
    may_couple: bool
    may_cut_out: bool
    may_evacuate: bool
    radio_works: bool
    in_contact: bool
