"""`togvej check`: the planners' checks. As with the other commands, each imports what it needs when it runs."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from togvej.formats.errors import bad_input
from togvej.formats.text import check_writable

app = typer.Typer(help="Check a plan against the rules before the day.", no_args_is_help=True)

Json = Annotated[bool, typer.Option("--json", help="Print JSON alone on standard output.")]
Form = Annotated[Path | None, typer.Option(help="Write a printable form to this HTML file.")]
Language = Annotated[Literal["en", "da"], typer.Option(help="The language of the answer and the form.")]


def check_form(form: Path | None, *inputs: Path) -> None:
    """A slip in the order of the arguments must not cost a planner the table."""
    if form:
        check_writable(form)
        same = any(form.resolve() == path.resolve() for path in inputs)
        if same or form.suffix.lower() not in (".html", ".htm", ""):
            raise bad_input(form, None, "is no name for a form; give it one of its own that ends in .html")


@app.command("brakes")
def brakes_command(
    table: Annotated[
        Path, typer.Argument(help="CSV or xlsx, with the columns vehicle, length_m, weight_t, brake_weight_t, brake.")
    ],
    beyond: Annotated[bool, typer.Option("--beyond", help="The run is planned to leave the S-bane.")] = False,
    run: Annotated[str, typer.Option(help="The agreed run that the brake sheet is valid for.")] = "",
    form: Form = None,
    language: Language = "en",
    json: Json = False,
) -> None:
    """Check a work train's brakes, length and weight, and write its brake sheet."""
    from togvej.cli.check.brakes import show_brakes

    check_form(form, table)
    raise typer.Exit(show_brakes(table, beyond, run, form, language, json))


@app.command("sighting")
def sighting_command(
    speed: Annotated[str, typer.Option(metavar="KM/H", help="The line speed past the worksite.")],
    book: Annotated[Literal["ors", "tsf"], typer.Option(case_sensitive=False, help="Whose table to use.")] = "ors",
    clearing: Annotated[
        str | None, typer.Option(metavar="SECONDS", help="A clearing time above the table's 5.")
    ] = None,
    form: Form = None,
    language: Language = "en",
    json: Json = False,
) -> None:
    """Tell how far a lookout must be able to see."""
    from togvej.cli.check.sighting import show_sighting

    check_form(form)
    show_sighting(speed, book, clearing, form, language, json)


@app.command("wind")
def wind_command(
    actual: Annotated[str, typer.Option(metavar="M/S", help="The actual wind on the bridge.")],
    train: Annotated[
        Literal["freight", "electric", "diesel"],
        typer.Option(case_sensitive=False, help="A freight train, or how any other train is driven."),
    ],
    effective: Annotated[str, typer.Option(metavar="M/S", help="The effective wind on the bridge.")],
    form: Form = None,
    language: Language = "en",
    json: Json = False,
) -> None:
    """Tell the wind level on the Øresund bridge, and whether and how fast a train may cross."""
    from togvej.cli.check.wind import show_wind

    check_form(form)
    raise typer.Exit(show_wind(actual, effective, train, form, language, json))


@app.command("works")
def works_command(
    plan: Annotated[Path, typer.Argument(help="CSV or xlsx: possessions, restrictions, isolations and work.")],
    layout: Annotated[str | None, typer.Option(help="A layout file or bundled name. Default: the scenario's.")] = None,
    scenario: Annotated[str | None, typer.Option(help="A scenario whose trains the items may stop or delay.")] = None,
    days: Annotated[
        Literal["alike", "all", "date"],
        typer.Option(help="When its timetable holds: on days like its own, on all days, or on its date alone."),
    ] = "alike",
    form: Form = None,
    language: Language = "en",
    json: Json = False,
) -> None:
    """Check a plan of works against the rules and a timetable, and draw it."""
    from togvej.cli.check.works import show_works

    check_form(form, plan)
    raise typer.Exit(show_works(plan, layout, scenario, days, form, language, json))
