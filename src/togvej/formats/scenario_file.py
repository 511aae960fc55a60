"""Reading a scenario file and checking it against its layout."""

import datetime
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from msgspec.structs import astuple

from togvej.formats.book_fit import axle_log, check_against_the_book, out_of_force, ready_works
from togvej.formats.bundled import find
from togvej.formats.document import Document
from togvej.formats.errors import BadInput, Complaint, Doubt, bad_input
from togvej.formats.events import check_names, check_references, numbers_in, read_event
from togvej.formats.layers import read_layers, rule_files
from togvej.formats.layout_file import read_layout
from togvej.formats.railtoolkit.in_scenario import fill_in_stock
from togvej.formats.scenario_spec import ExerciseSpec, Expectations, PersonSpec, ScenarioSpec, StockSpec, several
from togvej.formats.tree import Node, read_tree
from togvej.formats.workings import WorkingsReader
from togvej.formats.works import read_works, work_ids
from togvej.layout.layout import Layout
from togvej.layout.problems import Problem, suggestion
from togvej.operations.knowledge.desk import Person
from togvej.rulebooks import book_for, why_it_cannot_be_run
from togvej.simulation.scenario import Scenario
from togvej.trains.stock import EMERGENCY_FACTOR, METRES_TO_AN_AXLE, Goods, Permit, Stock, Wagon
from togvej.units import GRAVITY, KMH, clock, figure


@dataclass(frozen=True)
class ScenarioFile:
    scenario: Scenario
    expect: Expectations | None
    warnings: list[Complaint]
    document: Document
    exercise: ExerciseSpec | None

    def check_trains(self, scenario: Scenario) -> None:
        """Events may name a train that comes from a feed, so numbers are checked once all trains are in."""
        check_names(self.document, {"train": numbers_in(scenario)})
        if self.document.complaints:
            raise self.document.failure()


def read_scenario(
    path: Path,
    *,
    more_trains: bool = False,
    more_rules: Iterable[Path] = (),
    from_feed: Callable[[datetime.date], Layout] | None = None,
    root: Node | None = None,
    layout_root: Node | None = None,
) -> ScenarioFile:
    """Raises BadInput with every fault. With `more_trains`, the caller adds trains and then calls `check_trains`.

    `from_feed` makes the layout of a scenario that has `layout: gtfs`.
    `root` and `layout_root` stand in for what the scenario's file and its layout's would hold.
    """
    document = Document(path, root)
    if document.root.get("tracks") and not document.root.get("layout"):
        raise bad_input(path, document.root.line, "this is a layout, not a scenario")
    if document.root.get("rules") and not any(map(document.root.get, ("layout", "start", "date"))):
        raise bad_input(path, document.root.line, "this is a rule file, not a scenario; give it with --with")
    rolling = fill_in_stock(document)
    spec = document.read(ScenarioSpec, document.root)
    if spec is None:
        raise document.failure()
    if spec.end <= spec.start:
        text = f"end ({clock(spec.end)}) must be after start ({clock(spec.start)}); after midnight write 24:30"
        document.note(Problem(spec, text, "end"))
    script = tuple(event for node in spec.events if (event := read_event(document, node, spec.start, spec.end)))
    if spec.exercise and not spec.start <= (spec.exercise.opens or spec.start) < spec.end:
        document.note(Problem(spec.exercise, "the exercise opens outside the scenario's start and end", "opens"))
    base = _timetable(document, spec)
    layout, warnings = (
        (base.scenario.layout, base.warnings) if base else _layout(document, spec, layout_root, from_feed)
    )
    used = {train.stock for train in spec.trains}
    stock = {name: _stock(name, entry, rolling.get(name), layout) for name, entry in spec.stock.items()}
    for name in stock:
        if (name in used or more_trains) and (weakness := weak_brakes(stock[name], layout)):
            document.note(Problem(spec.stock[name], weakness, "braking"))
    workings = WorkingsReader(document, spec, layout, stock)
    borrowed = base.scenario.workings if base else ()
    layers, in_rule_files = read_layers(layout, _rule_files(document, spec, more_rules), (document, spec))
    scenario = Scenario(
        spec.title,
        layout,
        spec.date,
        spec.start,
        spec.end,
        (*borrowed, *workings.read()),
        script,
        stock,
        spec.note,
        spec.mode,
        spec.seed,
        spec.play,
        spec.automatic_routes,
        layers,
        spec.errors.chances(),
        people={name.casefold(): _person(entry) for name, entry in spec.people.items()},
        axle_log=axle_log(spec, layout),
        long_orders=spec.long_orders,
        without=frozenset(spec.without),
    )
    document.weigh_doubts({track.id: track.length for track in layout.tracks.values()})
    document.note(*out_of_force(spec, layout, layers))
    check_against_the_book(document, spec, script, layout)
    check_references(document, layout, None if more_trains else {*workings.runs, *numbers_in(scenario)})
    planned = base.scenario.works if base else ready_works(layout)
    check_names(document, {"work": work_ids(spec, script, planned)})
    if not document.complaints:
        scenario = replace(scenario, works=read_works(document, spec, layout, script, planned))
    for number in (trip.number for working in borrowed for trip in working.trips if trip.number in workings.runs):
        text = f"train number {number} is already used in {spec.timetable} (ORS Def.14)"
        document.note(Problem(workings.runs[number].spec, text, "number"))
    if document.complaints or in_rule_files:
        doubts = (warning for warning in warnings if isinstance(warning, Doubt))
        raise BadInput(*dict.fromkeys((*doubts, *document.failure().complaints, *in_rule_files)))
    return ScenarioFile(scenario, spec.expect, warnings + document.warnings, document, spec.exercise)


def _rule_files(document: Document, spec: ScenarioSpec, more: Iterable[Path]) -> list[Path]:
    beside, found = document.path.parent, []
    for name in several(spec.rules):
        with suppress(OSError):
            found += [name] if (beside / name).is_file() else []
        if name not in found:
            hint = suggestion(name, (file.name for file in beside.glob("*.y*ml")))
            document.note(Problem(spec, f"there is no rule file called {name}{hint}", "rules"))
    return rule_files(found, beside, more)


def _timetable(document: Document, spec: ScenarioSpec) -> ScenarioFile | None:
    """Another scenario, whose trains and planned works are in this one too."""
    if spec.timetable is None:
        return None
    try:
        path = find("scenario", spec.timetable, document.path.parent)
        root = read_tree(path)
        if root.get("timetable"):
            raise LookupError(f"{spec.timetable} borrows its own trains; name the scenario that holds them")
        base, theirs = read_scenario(path), root.get("layout")
        here = find("layout", spec.layout, document.path.parent)
        if theirs and find("layout", str(theirs.value), path.parent).resolve() != here.resolve():
            raise LookupError(f"{spec.timetable} runs on another layout, {theirs.value}")
        if spec.start != base.scenario.start:
            raise LookupError(f"{spec.timetable} starts at {clock(base.scenario.start)}, and so must this scenario")
    except LookupError as error:
        document.note(Problem(spec, str(error), "timetable"))
        raise document.failure() from None
    return base


def _layout(
    document: Document, spec: ScenarioSpec, root: Node | None, from_feed: Callable[[datetime.date], Layout] | None
) -> tuple[Layout, list[Complaint]]:
    if spec.layout == "gtfs" and not (document.path.parent / spec.layout).is_file():
        if from_feed:
            return from_feed(spec.date), []
        document.note(Problem(spec, "layout: gtfs needs a feed; use togvej run with --gtfs FEED", "layout"))
        raise document.failure()
    try:
        path = Path(spec.layout) if root else find("layout", spec.layout, document.path.parent)
        layout, warnings = read_layout(path, root)
    except LookupError as error:
        document.note(Problem(spec, str(error), "layout"))
        raise document.failure() from None
    except BadInput as error:
        raise BadInput(*document.failure().complaints, *error.complaints) from None
    if cause := why_it_cannot_be_run(layout):
        document.note(Problem(spec, cause, "layout"))
        raise document.failure()
    return layout, warnings


def _person(spec: PersonSpec) -> Person:
    roles, stock, lines = (None if names is None else frozenset(names) for names in astuple(spec))
    return Person(roles, stock, lines)


def _stock(name: str, spec: StockSpec, rolling: Stock | None, layout: Layout) -> Stock:
    """`rolling` is what the entry's railtoolkit figures describe."""
    traction = rolling.traction if rolling else None
    has_wagons = bool(rolling and rolling.freight and book_for(layout).main_line)
    emergency = spec.emergency_braking or spec.braking * EMERGENCY_FACTOR
    goods, permit = spec.dangerous_goods, spec.exceptional
    stock = Stock(
        name,
        spec.length,
        spec.max_speed * KMH,
        spec.acceleration,
        spec.braking,
        emergency,
        spec.reverse_time,
        electric=not (spec.ici or spec.work_vehicle) if spec.electric is None else spec.electric,
        ici=spec.ici,
        plough=spec.plough,
        vehicles=tuple(Wagon(*astuple(wagon)) for wagon in spec.vehicles),
        goods=Goods(*astuple(goods)) if goods else None,
        permit=Permit(permit.number, frozenset(permit.barred)) if permit else None,
        work_vehicle=spec.work_vehicle,
        freight=has_wagons if spec.freight is None else spec.freight,
        axles=spec.axles or max(2, 2 * round(spec.length / METRES_TO_AN_AXLE / 2)),
        lacks=frozenset(spec.lacks),
        radio=spec.radio,
        currents=None if spec.currents is None else frozenset(spec.currents),
    )
    return stock.driven_by(traction.held_to(spec.acceleration)) if traction else stock


def weak_brakes(stock: Stock, layout: Layout) -> str | None:
    slopes = ((abs(slope.gradient), track) for track in layout.tracks.values() for slope in track.slopes)
    gradient, track = max(slopes, key=lambda pair: pair[0])
    if stock.traction or stock.braking > GRAVITY * gradient + 1e-6:
        return None
    slope = f"the {figure(gradient * 1000)} ‰ of track {track.id}"
    return f"stock {stock.name} brakes too weakly to stop on {slope}"
