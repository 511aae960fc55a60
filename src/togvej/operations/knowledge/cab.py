"""What a driver can know. Rules for drivers read this, never the truth or the signaller's screen."""

from typing import NamedTuple

from togvej.layout.graph import Restriction, Road
from togvej.layout.spec import Position
from togvej.operations.acts.ici import IssueBrakeSheet
from togvej.operations.knowledge.desk import Person
from togvej.operations.knowledge.footplate import Footplate
from togvej.operations.terms import Cap, Danger, Finding, Restraint
from togvej.signalling.ici import Aspect
from togvej.trains.stock import Stock, Wagon
from togvej.trains.timetable import Working


class Sight(NamedTuple):
    what: Danger
    at: Position | None = None
    points: str | None = None
    reported: bool = False


class Panel(NamedTuple):
    """Of an ICI vehicle."""

    on: bool
    lamp_steady: bool
    aspect: Aspect
    alarm: bool
    cut_out: bool
    sound: bool
    """No fault has been seen in it, or a technician has passed it since."""
    moved: bool
    """Since it was switched on."""


class RoadSeen(NamedTuple):
    """The one where the train must stop next, as it looks from the cab."""

    road: Road
    started: bool
    closed: bool
    """Its barriers can be seen to be down."""
    guarded: bool
    traffic_stopped: bool
    too_near: bool
    """The train cannot stop short of it."""


class Cab(NamedTuple):
    train: str
    stands: bool
    speed: float
    restraints: frozenset[Restraint]
    caps: dict[Cap, float]
    outrun: frozenset[Cap]
    """Of those, the ones that it will have left behind before it can be too fast for them."""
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
    stock: Stock
    vehicles: tuple[Wagon, ...]
    sheet: IssueBrakeSheet | None
    panel: Panel | None
    pantographs_up: bool
    shunted: bool
    tone_lost: bool
    may_confirm_rm: bool
    rm_offered: bool
    at_exit: bool
    """It is being shunted, and has come to where the signalling can take it on."""
    exit_obstructed: bool
    """Something stands or lies between that place and the marker."""
    parks: bool
    """It has made its last call, and is to be left on signalled track."""
    fouls: str | None
    """Points whose fouling point some of it stands beyond."""
    crowds: str | None
    """The same, with the margin that a train must leave and an ICI vehicle need not."""
    sealed: bool
    """It has been told that the train is under investigation."""
    snowed_in: bool
    footplate: Footplate | None
    on_sight: bool
    """The track under the cab is worked so."""
    at_halt: bool
    """It stands at the tram's nearest halt."""
    road: RoadSeen | None
    at_platform: bool
    faults: frozenset[str]
    """The names of those on the train that its driver has noticed."""
    people: dict[str, Person]
    lines: frozenset[str]
    """Those that the rest of its trip runs on."""
    zones: frozenset[str]
    """Those under the train."""
    centre: str
    """The one whose track the cab is on."""
    told: dict[str, Restriction]
    yet_to_check: frozenset[str]
    """The restrictions whose supervision it is to check, and has not passed."""
    working: Working
    cut_out: bool
