"""What a scenario may hold, and what it is given, under its layout's book."""

import datetime
from collections.abc import Iterable, Iterator

from togvej.formats.document import Document
from togvej.formats.scenario_spec import ScenarioSpec
from togvej.layout.layout import Layout
from togvej.layout.problems import Problem
from togvej.operations.acts.base import Act
from togvej.operations.book import Book
from togvej.operations.knowledge.border import Axles
from togvej.operations.layers import Layer, Rules
from togvej.operations.terms import CENTRES
from togvej.operations.works import Work
from togvej.rulebooks import book_for
from togvej.simulation.faults.kinds.base import Fault, can_happen
from togvej.simulation.scenario import Scripted, Seating


def check_against_the_book(document: Document, spec: ScenarioSpec, script: Iterable[Scripted], layout: Layout) -> None:
    book = book_for(layout)
    system = book.name if book.main_line else "lineside signals" if layout.has_signals else "CBTC"
    for _, what, _ in script:
        if isinstance(what, Act) and type(what) not in book.acts:
            document.note(Problem(what, f"{what.name} is not done under {book.name}; see docs/reference/acts.md", "do"))
        elif isinstance(what, Fault) and not can_happen(type(what), book):
            document.note(Problem(what, f"the fault {what.name} cannot happen under {system}", "fault"))
    own, other = ("work_vehicle", "ici") if layout.has_signals else ("ici", "work_vehicle")
    for entry in spec.stock.values():
        if getattr(entry, other):
            document.note(Problem(entry, f"under {system}, a work train has {own}: true, and not {other}", other))
    document.note(*_centres(spec, script, layout), *_unused_keys(spec, book))


def out_of_force(spec: ScenarioSpec, layout: Layout, layers: tuple[Layer, ...]) -> Iterator[Problem]:
    """Unless it is on purpose: the scenario gives the book its dates, or expects a procedure that stands in for it."""
    book = book_for(layout)
    period = Rules(book, spec.date, layers).period
    expected = spec.expect.procedures if spec.expect else ()
    meant = any(rule.id == book.name for rule in spec.layers) or any(name.startswith("Assumed ") for name in expected)
    if period and not meant and not spec.meets(*period):
        when = f"from {period[0]}" if spec.date < period[0] else f"until {period[1]}"
        text = f"{book.name} is not in force on {spec.date}, so its clauses are left out. It holds {when}"
        yield Problem(spec, text, "date", warning=True)


def ready_works(layout: Layout) -> tuple[Work, ...]:
    main_line = book_for(layout).main_line
    return tuple(main_line.works(layout)) if main_line else ()


def axle_log(spec: ScenarioSpec, layout: Layout) -> tuple[Axles, ...]:
    """A scenario that gives none has had all the axles that are needed on each of the two days before."""
    main_line = book_for(layout).main_line
    roads = [road.id for road in layout.roads.values() if road.track_circuits]
    if spec.axle_log is not None:
        given = ((line, road) for line in spec.axle_log for road in ([line.road] if line.road else roads))
        return tuple(Axles(road, line.date, line.axles) for line, road in given)
    if main_line is None or main_line.rust is None:
        return ()
    before = (datetime.date.fromordinal(max(1, spec.date.toordinal() - n - 1)) for n in range(main_line.rust.on_days))
    return tuple(Axles(road, day, main_line.rust.axles) for day in before for road in roads)


def _centres(spec: ScenarioSpec, script: Iterable[Scripted], layout: Layout) -> Iterator[Problem]:
    named: list[tuple[object, object, str]] = [(spec, role, "play") for role in spec.play]
    named += [(seat, seat.role, "role") for seat in (spec.exercise.seats if spec.exercise else ())]
    for _, what, _ in script:
        if isinstance(what, Seating):
            named.append((what, what.seat, "seat"))
        elif isinstance(what, Act):
            named.append((what, what.role, "by"))
            if what.centre and what.centre not in CENTRES:
                yield Problem(what, f"the {what.centre} works no control centre", "centre")
            named.append((what, what.centre, "by" if what.centre is what.role else "centre"))
    for record, role, key in named:
        if role in CENTRES and role not in layout.centres:
            yield Problem(
                record, f"{layout.name} has no {role}; it is worked by the {' and the '.join(layout.centres)}", key
            )


def _unused_keys(spec: ScenarioSpec, book: Book) -> Iterator[Problem]:
    """Those that the book would take no notice of."""
    main_line = book.main_line
    on_the_link = bool(main_line and main_line.wind)
    for work in spec.works.restrictions:
        if work.wind and book.has_signals:
            yield Problem(work, f"{book.name} has no restrictions for high winds", "wind")
        if not (work.signed or on_the_link):
            yield Problem(work, f"{book.name} has no restrictions without signs", "signed")
    for stock in spec.stock.values():
        if stock.freight and not main_line:
            yield Problem(stock, f"{book.name} has no freight trains", "freight")
        if not on_the_link and (key := "lacks" if stock.lacks else "radio" if stock.radio != "gsm_r" else None):
            yield Problem(stock, f"{key} is for the Øresund link, and means nothing under {book.name}", key)
    for train in spec.trains:
        if not on_the_link and (key := "extra" if train.extra else "test" if train.test else None):
            yield Problem(train, f"{key} is for the Øresund link, and means nothing under {book.name}", key)
    if spec.axle_log is not None and not (main_line and main_line.rust):
        yield Problem(spec, f"{book.name} keeps no log of axles", "axle_log")
