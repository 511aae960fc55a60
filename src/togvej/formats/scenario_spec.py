"""A scenario as its author writes it, in the file's own units."""

import datetime
from typing import Annotated, Any, Literal

from msgspec import Meta, Struct, field

from togvej.layout.spec import Facing, Lie, Position, Speed
from togvej.limits import MAX_REPEATS, MAX_RULES
from togvej.operations.acts.base import RoadId, SegmentId, Spot, TrackId, TrainNumber, WorkId, ZoneId
from togvej.operations.layers import LayerKind
from togvej.operations.terms import HumanError, Lack, Role
from togvej.operations.works import Purpose, Tools
from togvej.rulebooks.ors.brakes import LONGEST_WITHOUT_G
from togvej.simulation.hazards import HazardKind
from togvej.simulation.results import InterventionKind, Outcome
from togvej.simulation.scenario import Seating
from togvej.trains.stock import BrakePosition, Goods, Radio

Time = Annotated[float, Meta(extra={"reads": "time"})]
Duration = Annotated[float, Meta(ge=0, extra={"reads": "duration"})]
ActName = Annotated[str, Meta(extra={"names": "act"})]
ProcedureId = Annotated[str, Meta(extra={"names": "procedure", "reads": "citation"})]
EnforcedClause = Annotated[str, Meta(extra={"names": "enforced clause", "reads": "citation"})]
Citation = Annotated[str, Meta(extra={"reads": "citation"})]
Number = Annotated[str, Meta(max_length=200)]
"""A train's, which each repeat has a copy of."""
Chance = Annotated[float, Meta(ge=0, le=1)]
Rate = Annotated[float, Meta(ge=0.01, le=10)]


Tonnes = Annotated[float, Meta(ge=0, le=10_000)]
Metres = Annotated[float, Meta(ge=0, le=10_000)]


class WagonSpec(Struct, frozen=True):
    name: str
    length: Annotated[float, Meta(gt=0, le=1000)]
    weight: Annotated[float, Meta(gt=0, le=10_000)]
    brake_weight: Tonnes
    brake: BrakePosition
    has_r: bool = False


class GoodsSpec(Struct, frozen=True):
    un_number: str
    rid_class: str
    wagon: str
    net_kg: Annotated[float, Meta(ge=0, le=1e6)] = 0

    def __post_init__(self) -> None:
        goods = Goods(self.un_number, self.rid_class, self.wagon)
        if not goods.classes:
            raise ValueError(f"rid_class {self.rid_class} names no class of RID; write its number, such as 3 or 1.1D")
        if goods.is_explosive and not self.net_kg:
            raise ValueError("explosives need net_kg: the most that one wagon holds")


class PermitSpec(Struct, frozen=True):
    number: str
    barred: tuple[TrackId, ...] = ()


class StockSpec(Struct, frozen=True):
    length: Annotated[float, Meta(ge=1, le=5000)]
    max_speed: Speed
    acceleration: Rate
    braking: Rate
    emergency_braking: Rate | None = None
    reverse_time: Duration = 0
    electric: bool | None = None
    ici: bool = False
    plough: bool = False
    vehicles: tuple[WagonSpec, ...] = ()
    dangerous_goods: GoodsSpec | None = None
    exceptional: PermitSpec | None = None
    work_vehicle: bool = False
    freight: bool | None = None
    axles: Annotated[int, Meta(ge=2, le=1000)] | None = None
    lacks: tuple[Lack, ...] = ()
    radio: Radio = "gsm_r"
    currents: tuple[str, ...] | None = None
    railtoolkit: Any = None
    """By now its figures have been filled in above."""
    train: str | None = None

    def __post_init__(self) -> None:
        if self.train and self.railtoolkit is None:
            raise ValueError("train picks one of the trains in a rolling stock file: name the file under railtoolkit")
        if self.plough and not self.ici:
            raise ValueError("plough is for work trains: add ici: true")
        if not (self.ici or self.freight) and (self.vehicles or self.dangerous_goods or self.exceptional):
            raise ValueError(
                "vehicles, dangerous_goods and exceptional need a work or freight train: add ici: true or freight: true"
            )
        if self.vehicles and abs((length := sum(wagon.length for wagon in self.vehicles)) - self.length) > 1:
            raise ValueError(f"the vehicles are {length:g} m long together, but length is {self.length:g}")
        if self.ici and not self.vehicles and self.length > LONGEST_WITHOUT_G.value:
            raise ValueError("a work train as long as this needs a brake sheet (ORS PS.2256): list its vehicles")
        if (self.emergency_braking or self.braking) < self.braking:
            raise ValueError("emergency_braking is weaker than braking")


class CallSpec(Struct, frozen=True):
    station: str
    arrive: Time | None = None
    depart: Time | None = None
    dwell: Duration = 0
    passes: Time | None = None
    platform: str | None = None
    shares: bool = False
    couples: TrainNumber | None = None
    splits: TrainNumber | None = None

    def __post_init__(self) -> None:
        if self.passes is not None and (self.arrive is not None or self.depart is not None or self.dwell):
            raise ValueError(f"a train that passes {self.station} has no arrive, depart or dwell there")
        if self.passes is not None and (self.couples or self.splits):
            raise ValueError(f"a train must stop at {self.station} to couple or split")


class RepeatSpec(Struct, frozen=True):
    every: Annotated[float, Meta(ge=1, extra={"reads": "duration"})]
    count: Annotated[int, Meta(ge=1, le=MAX_REPEATS)]


class TrainSpec(Struct, frozen=True):
    number: Number
    stock: str
    at: Position | None = None
    facing: Facing | None = None
    calls: tuple[CallSpec, ...] = ()
    enters: Time | None = None
    leaves: bool = False
    repeat: RepeatSpec | None = None
    line: str | None = None
    becomes: Number | None = None
    unprepared: bool = False
    works_in: WorkId | None = None
    extra: bool = False
    test: Literal["run", "atc"] | None = None
    test_level: int | None = None

    def __post_init__(self) -> None:
        if self.test_level is not None and (self.test is None or self.test_level not in (1, 2, 4)):
            raise ValueError(f"train {self.number}: test_level is 1, 2 or 4, and is for a train that has test")
        if (self.at is None) != (self.facing is None):
            raise ValueError(
                f"train {self.number} needs both at and facing, but {'facing' if self.at else 'at'} is missing"
            )


class EventSpec(Struct, frozen=True):
    """What all events have. The other keys belong to the act or the fault."""

    time: Time
    by: Role | None = None
    do: str | None = None
    fault: str | None = None
    simulated: Literal["answered", "stand_in", "mistake"] | None = None


class LayerSpec(Struct, frozen=True):
    id: str
    kind: LayerKind
    from_: datetime.date | None = field(name="from", default=None)
    until: datetime.date | None = None
    tracks: tuple[TrackId, ...] | None = None
    stations: tuple[str, ...] | None = None
    zones: tuple[ZoneId, ...] | None = None
    between: tuple[Spot, Spot] | None = None
    tightens: Citation | tuple[Citation, ...] = ()
    waives: EnforcedClause | tuple[EnforcedClause, ...] = ()
    forbids: tuple[ActName, ...] = ()
    speed: Speed | None = None
    speeds: dict[str, Speed] = {}
    before_evacuation: tuple[ActName, ...] = ()
    alerts: tuple[str, ...] = ()
    text: str | None = None

    @property
    def has_a_place(self) -> bool:
        return any(place is not None for place in (self.tracks, self.stations, self.zones, self.between))

    def __post_init__(self) -> None:
        if self.has_a_place and not (self.tracks or self.stations or self.zones or self.between):
            raise ValueError(f"{self.id} names no place; leave out tracks, stations and zones if it holds everywhere")
        if self.between and (self.waives or self.forbids or self.speeds or self.before_evacuation or self.alerts):
            raise ValueError(f"{self.id} has between, which is for a speed alone; give tracks, stations or zones")
        if self.from_ and self.until and self.until < self.from_:
            raise ValueError(f"{self.id} ends before it begins")
        if self.kind == "ssb" and not self.until:
            raise ValueError(f"{self.id} is an SSB, which is temporary (ORS SI.76), so it needs until")
        if self.kind == "operator" and self.waives:
            waived = " and ".join(several(self.waives))
            raise ValueError(f"{self.id} waives {waived}, but an operator's rule may only tighten (ORS SI.79)")


Rules = Annotated[tuple[LayerSpec, ...], Meta(max_length=MAX_RULES)]


class RuleFileSpec(Struct, frozen=True):
    format: Literal[1]
    rules: Rules
    title: str = ""
    note: str = ""


def several(written: str | tuple[str, ...]) -> tuple[str, ...]:
    return (written,) if isinstance(written, str) else written


class JobSpec(Struct, frozen=True):
    people: Annotated[int, Meta(ge=1, le=1000)] = 2
    tools: Tools = "hand_tools"
    to_track: Metres | None = None
    to_live: Metres | None = None
    tool_length: Metres = 0
    reach: Metres | None = None
    on_rails: bool = False
    slew_limiter: bool = True
    barrier: Literal["fence", "screen"] | None = None
    safety_plan: bool = True
    isolation: WorkId | None = None
    restriction: WorkId | None = None
    leaves_speed: Speed | None = None
    purpose: Purpose = "maintenance"


class WorkSpec(Struct, frozen=True, kw_only=True):
    id: str
    start: Time | None = None
    end: Time | None = None

    def __post_init__(self) -> None:
        if self.start is not None and self.end is not None and self.end <= self.start:
            raise ValueError(f"{self.id} must end after it starts; after midnight write 24:30")


class PossessionSpec(WorkSpec, frozen=True, kw_only=True):
    from_: str = field(name="from")
    to: str
    via: TrackId | None = None
    worksite: tuple[Spot, Spot] | None = None
    manager: str = "Skov"
    handheld: bool = True
    locks: dict[str, Lie] = {}
    machine: bool = False
    job: JobSpec = JobSpec()


class RestrictionSpec(WorkSpec, frozen=True, kw_only=True):
    from_: Spot = field(name="from")
    to: Spot
    via: TrackId | None = None
    speed: Speed
    wind: bool = False
    listed: bool = True
    signed: bool = True


class IsolationSpec(WorkSpec, frozen=True, kw_only=True):
    segments: tuple[SegmentId, ...]
    job: JobSpec | None = None


class TeamSpec(WorkSpec, frozen=True, kw_only=True):
    at: Spot
    sight: Metres
    clearing_time: Annotated[float, Meta(ge=0, le=600)] = 5
    horn: bool = True
    assessed: bool = False
    lookouts: tuple[str, ...] | None = None
    job: JobSpec = JobSpec()


class WorksSpec(Struct, frozen=True):
    possessions: tuple[PossessionSpec, ...] = ()
    restrictions: tuple[RestrictionSpec, ...] = ()
    isolations: tuple[IsolationSpec, ...] = ()
    teams: tuple[TeamSpec, ...] = ()


class PersonSpec(Struct, frozen=True):
    """What someone is trained for. A key that is left out sets no bound."""

    roles: tuple[Role, ...] | None = None
    stock: tuple[str, ...] | None = None
    lines: tuple[Annotated[str, Meta(extra={"names": "line"})], ...] | None = None


class AxlesSpec(Struct, frozen=True):
    """A line of the rust-running log. Without a road, it is for all that have track circuits."""

    date: datetime.date
    axles: Annotated[int, Meta(ge=0, le=100_000)]
    road: RoadId | None = None


class ErrorsSpec(Struct, frozen=True):
    mishear: Chance = 0
    miss_message: Chance = 0
    overrun: Chance = 0
    wrong_position: Chance = 0

    def chances(self) -> dict[HumanError, float]:
        return {error: getattr(self, error) for error in HumanError if getattr(self, error)}


class ExpectedTrain(Struct, frozen=True):
    status: Literal["not_started", "running", "finished", "withdrawn", "stuck"] | None = None
    cancelled: bool | None = None
    at: Position | None = None
    top_speed: Annotated[float, Meta(ge=0)] | None = None
    mode: Literal["am", "sm", "rm", "cm", "signals", "fs", "street", "passage"] | None = None
    arrives: dict[str, Time] = {}
    departs: dict[str, Time] = {}


class ExpectedCommand(Struct, frozen=True):
    outcome: Outcome
    clauses: tuple[Citation, ...] = ()


class Expectations(Struct, frozen=True):
    """A run must have no hazard, breach, omission or stuck train but those named here."""

    trains: dict[str, ExpectedTrain] = {}
    commands: tuple[Outcome | ExpectedCommand, ...] | None = None
    interventions: tuple[InterventionKind, ...] | None = None
    breaches: tuple[Citation, ...] = ()
    omissions: tuple[EnforcedClause, ...] = ()
    procedures: tuple[ProcedureId, ...] = ()
    acts: tuple[ActName, ...] = ()
    hazards: tuple[HazardKind, ...] = ()
    stuck: tuple[TrainNumber, ...] = ()
    finished: bool = False
    max_delay: Duration | None = None
    tolerance: Duration = 1


class Text(Struct, frozen=True):
    en: str
    da: str


class SeatSpec(Struct, frozen=True):
    role: Role
    train: TrainNumber | None = None

    def __post_init__(self) -> None:
        Seating(self.role, self.train)


class GoalSpec(Struct, frozen=True):
    text: Text | str
    hint: Text | str | None = None
    do: ActName | None = None
    arrives: Annotated[str, Meta(extra={"names": "station"})] | None = None
    procedure: ProcedureId | None = None
    train: TrainNumber | None = None
    before: Time | None = None
    seats: tuple[SeatSpec, ...] = ()

    def __post_init__(self) -> None:
        if sum(map(bool, (self.do, self.arrives, self.procedure))) != 1:
            raise ValueError("a goal has exactly one of do, arrives and procedure")
        if self.arrives and not self.train:
            raise ValueError(f"say which train arrives at {self.arrives}")


class ExerciseSpec(Struct, frozen=True):
    briefing: Text | str = ""
    title: Text | str | None = None
    grade: Annotated[int, Meta(ge=1, le=5)] = 1
    seats: tuple[SeatSpec, ...] = ()
    """With none, the control room offers that of the layout's first centre."""
    goals: tuple[GoalSpec, ...] = ()
    opens: Time | None = None
    focus: Annotated[str, Meta(extra={"names": "station"})] | None = None


class ScenarioSpec(Struct, frozen=True):
    format: Literal[1]
    title: str
    layout: str
    date: datetime.date
    start: Time
    end: Time
    note: str = ""
    mode: Literal["guard", "exam"] = "guard"
    seed: int = 0
    play: tuple[Role, ...] = ()
    automatic_routes: bool = True
    long_orders: bool = False
    timetable: str | None = None
    errors: ErrorsSpec = ErrorsSpec()
    layers: Rules = ()
    rules: str | tuple[str, ...] = ()
    without: tuple[EnforcedClause, ...] = ()
    stock: dict[str, StockSpec] = {}
    trains: tuple[TrainSpec, ...] = ()
    works: WorksSpec = WorksSpec()
    events: tuple[Any, ...] = ()
    exercise: ExerciseSpec | None = None
    expect: Expectations | None = None
    people: dict[str, PersonSpec] = {}
    axle_log: tuple[AxlesSpec, ...] | None = None

    def meets(self, first_day: datetime.date, last_day: datetime.date) -> bool:
        """Whether any of its hours are on those days."""
        first, last = ((day - self.date).days * 86_400 for day in (first_day, last_day))
        return first < self.end and self.start < last + 86_400
