"""The small vocabularies that people, rules and the simulation share."""

from enum import StrEnum, auto
from typing import Literal, NamedTuple


class Role(StrEnum):
    SIGNALLER = auto()
    RELIEF_SIGNALLER = auto()
    DRIVER = auto()
    MAINTENANCE_COORDINATOR = auto()
    TECHNICIAN = auto()
    COORDINATION_GROUP = auto()
    TEST_MANAGER = auto()
    SHUNTER = auto()
    POSSESSION_MANAGER = auto()
    WORK_SUPERVISOR = auto()
    TRADE_SUPERVISOR = auto()
    LOOKOUT = auto()
    POWER_CONTROLLER = auto()
    TEAM_LEADER = auto()
    OPERATOR = auto()
    ICI_PREPARER = auto()
    MAIN_LINE_SIGNALLER = auto()
    INVESTIGATOR = auto()
    LOCAL_SIGNALLER = auto()
    """Works one station from its own panel."""
    CROSSING_GUARD = auto()
    STAFF = auto()
    """Anyone who works on the railway."""
    STATION_MASTER = auto()
    """Stationsbestyrer: works a control centre under the Danish SR."""
    DISPATCHER = auto()
    """Tågklarerare: works a control centre under the Swedish TTJ."""
    TRAFFIC_CENTRE = auto()
    """Watches the weather and the cameras on the Øresund link."""


CENTRES = (Role.SIGNALLER, Role.STATION_MASTER, Role.DISPATCHER)
"""The roles that work a control centre. Each has the signaller's acts, on its own side of a border."""


class Subject(NamedTuple):
    """What an act or a case is about. A place is a set of points, a road or an axle-counter section."""

    kind: Literal["train", "place", "signal", "station", "work", "centre"]
    id: str


CENTRE = Subject("centre", "")


def train(number: str) -> Subject:
    return Subject("train", number)


def place(name: str) -> Subject:
    return Subject("place", name)


def signal(marker: str) -> Subject:
    return Subject("signal", marker)


def station(name: str) -> Subject:
    return Subject("station", name)


def work(name: str) -> Subject:
    return Subject("work", name)


class Sign(StrEnum):
    """What someone notices without being told. It is a symptom, and never says what the cause is."""

    TRAIN_TAKEN_OVER = auto()
    NO_AUTHORITY = auto()
    COUPLING_AHEAD = auto()
    PARKING_AHEAD = auto()
    DUE_TO_SPLIT = auto()
    ASSISTANT_COUPLED = auto()
    RADIO_DEAD = auto()
    NO_ANSWER = auto()
    EMERGENCY_BRAKE = auto()
    PASSENGER_ALARM = auto()
    TRAIN_FAULT = auto()
    SIGNAL_FAULT = auto()
    ONBOARD_FAULT = auto()
    WHEEL_SLIP = auto()
    POINTS_UNDETECTED = auto()
    SECTION_DISTURBED = auto()
    POINTS_TRAILED = auto()
    SIGHTING = auto()
    IMPACT = auto()
    SMOKE = auto()
    DISPLAY_FAULT = auto()
    WORK_PLANNED = auto()
    WORK_DUE = auto()
    HIGH_WIND = auto()
    WIND_DROPPED = auto()
    POWER_TRIPPED = auto()
    EARTHING_STRUCK = auto()
    TRAIN_IN_SIGHT = auto()
    ICI_TAKEN_OVER = auto()
    ICI_ALARM = auto()
    ICI_FAULT = auto()
    ICI_TRAIN_FAULT = auto()
    RUN_ENDED = auto()
    SNOW_AHEAD = auto()
    SHUNTING_AREA_AHEAD = auto()
    SHUNTER_NEEDED = auto()
    SHUNT_DUE = auto()
    TONE_LOST = auto()
    ROUTE_WANTED = auto()
    SIGNAL_DARK = auto()
    INTERLOCKING_FAILED = auto()
    LINK_LOST = auto()
    ROAD_FAILED = auto()
    ROAD_NOT_SECURED = auto()
    ROAD_PASSED = auto()
    STREET_ENTERED = auto()
    BLOCK_ENTERED = auto()
    ATP_NEEDED = auto()
    POWER_LOST = auto()
    PANTOGRAPH_FAULT = auto()
    DEAD_MAN_FAULT = auto()
    NO_BULLETIN = auto()
    CENTRE_ALARM = auto()
    TRAIN_ANNOUNCED = auto()
    LEVEL_CHANGE_DUE = auto()
    RADIO_CHANGE_DUE = auto()
    CURRENT_CHANGE_DUE = auto()
    EQUIPMENT_FAULT = auto()
    DETECTOR_ALARM = auto()
    WEATHER_CHANGED = auto()
    CROSSING_LEFT = auto()


class Danger(StrEnum):
    PERSON = auto()
    OBSTACLE = auto()
    TRACK_DEFECT = auto()
    TRAILED_POINTS = auto()
    IMPACT = auto()
    PERSON_STRUCK = auto()
    DERAILMENT = auto()
    FIRE = auto()
    OVERRUN = auto()
    TORN_WIRE = auto()
    NO_POWER = auto()


class Access(StrEnum):
    """Why people want to be on the track."""

    STAFF = auto()
    SERVICES = auto()
    REPAIR = auto()
    EVACUATION = auto()


Concern = Danger | Access

ON_A_TRAIN = frozenset({Danger.OVERRUN, Danger.IMPACT, Danger.PERSON_STRUCK, Danger.DERAILMENT})
IN_THE_INFRASTRUCTURE = frozenset({Danger.OBSTACLE, Danger.TRACK_DEFECT, Danger.TRAILED_POINTS, Danger.TORN_WIRE})


class Finding(StrEnum):
    """What a driver makes of a train after examining it, from the best to the worst."""

    CURED = auto()
    LIMITED = auto()
    CUT_OUT = auto()
    """It can be moved, with the on-board unit cut out."""
    DEFECTIVE = auto()
    """It can be moved, but cannot be made safe and ready."""
    IMMOBILE = auto()


class Restraint(StrEnum):
    """Why a driver keeps a train at rest, whatever its display permits."""

    FAULT = auto()
    NOT_READY = auto()
    DEFECTIVE = auto()
    DANGER = auto()
    TOLD_TO_STOP = auto()
    EVACUATING = auto()
    COUPLING = auto()
    SPLITTING = auto()
    TEST = auto()
    NO_RUN = auto()
    """A work train's run has not been agreed, or has ended."""
    SHUNT_STOPPED = auto()
    FAILED = auto()
    """It has been reported or declared failed, and moves only with leave."""
    SEALED = auto()
    """It is under investigation."""


class Cap(StrEnum):
    """A top speed that a rulebook gives a figure for."""

    RM = auto()
    RM40 = auto()
    ON_SIGHT = auto()
    NO_HORN = auto()
    EMERGENCY_CALL = auto()
    TRAILING = auto()
    UNEXPECTED_RESTRICTION = auto()
    GREEN = auto()
    YELLOW = auto()
    NO_OVERLAP = auto()
    BRAKE_SHEET = auto()
    SHUNTING = auto()
    TOP = auto()
    LINE = auto()
    RESTRICTION = auto()
    LOCAL_RULE = auto()
    PLATFORM = auto()
    STREET_PLATFORM = auto()
    VISIBILITY = auto()
    WRONG_LINE = auto()
    FAULTY_POINTS = auto()
    UNCOVERED_POINTS = auto()
    OPEN_ROAD = auto()
    SHARP_LOOKOUT = auto()
    NO_BELL = auto()
    NO_HEADLIGHT = auto()
    EMERGENCY_RUNNING = auto()
    START_UP = auto()
    AFTER_ATP_BRAKE = auto()
    NO_ATP = auto()
    PULLED = auto()
    PUSHED = auto()
    IN_POSSESSION = auto()
    RELAYED_SIGNALS = auto()
    YARD = auto()
    HARBOUR_LINE = auto()
    TEST_AT_THE_END = auto()
    TEST_AT_THE_BORDER = auto()


class Lack(StrEnum):
    """What a train is without, as its operator has declared or its driver has found."""

    APPROVAL = auto()
    TUNNEL_APPROVAL = auto()
    TEST_APPROVAL = auto()
    TRANSPORT_PERMIT = auto()
    TRACK_CIRCUITS = auto()
    """It cannot be relied on to short them."""
    CREW = auto()
    WRITTEN_ORDERS = auto()
    """Nothing can be sent to it in writing."""
    ATC = auto()
    RADIO = auto()
    REAR_BRAKE = auto()
    PASSENGER_SAFETY = auto()
    """Its emergency-brake override, lighting or loudspeakers."""
    TAIL_SIGNAL = auto()
    RULEBOOK = auto()
    """Its driver's copy."""
    LA = auto()
    """The day's list of speed restrictions in Denmark."""


class RoadReport(StrEnum):
    """What a driver has to tell of a level crossing or a street junction."""

    NOT_SECURED = auto()
    SECURED = auto()
    """It worked, though the driver had been told that it was out of order."""
    FAULT_LAMP = auto()
    ROAD_USER = auto()
    """Someone crossed, or stood between the barriers, while it was closed."""


class HandSignal(StrEnum):
    """The four shunting messages, which may be spoken or shown (ORS CS.76)."""

    AHEAD = auto()
    BACK = auto()
    SLOW = auto()
    STOP = auto()


class HumanError(StrEnum):
    MISHEAR = auto()
    MISS_MESSAGE = auto()
    OVERRUN = auto()
    WRONG_POSITION = auto()
