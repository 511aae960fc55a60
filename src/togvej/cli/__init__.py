"""The `togvej` command. Each command imports what it needs when it runs, so that a small one starts quickly."""

import gc
import os
import sys
from pathlib import Path
from typing import Annotated, Literal

import typer

from togvej import compiled
from togvej.cli import check, complete, explore
from togvej.formats.errors import BadInput, bad_input

app = typer.Typer(
    help="A railway traffic control centre that runs, for training and planning. It never controls real trains.\n\n"
    "Exit status: 0 all is well, 1 a finding, 2 bad input.",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
)
app.add_typer(check.app, name="check")

Json = Annotated[bool, typer.Option("--json", help="Print JSON alone on standard output.")]
LayoutName = Annotated[
    str, typer.Argument(help="A layout file, or a bundled name such as s-bane.", autocompletion=complete.layouts)
]
RuleFiles = Annotated[list[Path] | None, typer.Option("--with", help="Add a file of local rules. It can be repeated.")]


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"togvej {version('togvej')}, {'compiled' if compiled.is_in_use() else 'as plain Python'}")
        raise typer.Exit


@app.callback()
def options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version and the engine."),
    ] = False,
) -> None:
    pass


@app.command()
def run(
    scenario: Annotated[
        str,
        typer.Argument(
            help="A scenario file, a bundled name such as s-bane-weekday, or a GTFS feed.",
            autocompletion=complete.scenarios,
        ),
    ],
    gtfs: Annotated[Path | None, typer.Option(help="Add the trips of a GTFS feed, a folder or a zip.")] = None,
    date: Annotated[
        str | None, typer.Option(help="The day of a feed that runs alone. Default: a normal weekday.")
    ] = None,
    route: Annotated[
        list[str] | None, typer.Option(help="Keep only this route of the feed. It can be repeated.")
    ] = None,
    report: Annotated[Path | None, typer.Option(help="Write a report to this HTML file.")] = None,
    journal: Annotated[Path | None, typer.Option(help="Write a journal, which togvej replay opens.")] = None,
    csv: Annotated[Path | None, typer.Option(help="Write the results as CSV files in this folder.")] = None,
    language: Annotated[Literal["en", "da"], typer.Option(help="The language of the report.")] = "en",
    rules: RuleFiles = None,
    json: Json = False,
) -> None:
    """Run a scenario, or a GTFS feed on a schematic layout."""
    from togvej.cli.run import run_scenario

    raise typer.Exit(run_scenario(scenario, gtfs, report, journal, language, json, rules or [], date, route or [], csv))


app.command()(explore.explore)


@app.command()
def serve(
    scenarios: Annotated[
        list[str] | None, typer.Argument(help="Scenarios, or folders of them, to offer beside the bundled exercises.")
    ] = None,
    port: Annotated[int | None, typer.Option(min=0, max=65535, help="Default: 8000, or else any free one.")] = None,
    host: Annotated[str, typer.Option(help="The address to listen on. 0.0.0.0 lets other computers in.")] = "127.0.0.1",
    name: Annotated[list[str] | None, typer.Option(help="A host name that browsers may use for this server.")] = None,
    journals: Annotated[Path, typer.Option(help="The folder for journals and the key.")] = Path("togvej-journals"),
    browser: Annotated[bool, typer.Option("--open", help="Open the control room in a browser.")] = False,
) -> None:
    """Open the control room."""
    from togvej.cli.serve import serve

    serve(scenarios or [], host, port, name or [], journals, browser)


@app.command()
def replay(
    journal: Annotated[Path, typer.Argument(help="A journal, from the control room or from run --journal.")],
    report: Annotated[Path | None, typer.Option(help="The HTML file. Default: the journal's name with .html.")] = None,
    language: Annotated[Literal["en", "da"], typer.Option(help="The language that the debrief opens in.")] = "en",
    json: Json = False,
) -> None:
    """Verify a journal's chain, and write its debrief."""
    from togvej.cli.replay import replay

    raise typer.Exit(replay(journal, report, language, json))


@app.command()
def campaign(
    campaign: Annotated[str, typer.Argument(help="A scenario or a campaign file, or a name such as one-marker-rule.")],
    runs: Annotated[int | None, typer.Option(min=1, max=10**6, help="Seeds for each variant. Default: 100.")] = None,
    first_seed: Annotated[int | None, typer.Option(min=0, max=10**12, help="Default: 1.")] = None,
    without: Annotated[list[str] | None, typer.Option(help="Add a variant with this clause switched off.")] = None,
    rules: Annotated[list[Path] | None, typer.Option("--with", help="Add a variant with these local rules.")] = None,
    results: Annotated[Path | None, typer.Option(help="The folder. Default: one in togvej-campaigns.")] = None,
    workers: Annotated[int | None, typer.Option(min=1, max=1024, help="Default: one for each core.")] = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")] = None,
    replay: Annotated[int | None, typer.Option(min=0, metavar="SEED", help="Write one run as a scenario.")] = None,
    variant: Annotated[str | None, typer.Option(help="The variant to replay. Default: base.")] = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="The file for the replay.")] = None,
    language: Annotated[Literal["en", "da"], typer.Option(help="The language of the report.")] = "en",
    json: Json = False,
) -> None:
    """Compare variants over many seeded runs with random faults, delays and errors."""
    from togvej.cli.campaign import Source, replay_run, run_campaign

    source = Source(campaign, without or [], rules or [])
    if (replay, variant, output) != (None, None, None):
        raise typer.Exit(replay_run(source, replay, variant, output, json))
    raise typer.Exit(run_campaign(source, runs, first_seed, results, workers, scheduler, language, json))


@app.command()
def soak(
    hours: Annotated[int, typer.Option(min=1, max=10**6, help="Of traffic, shared among the layouts.")] = 1000,
    seed: Annotated[int, typer.Option(min=0, max=10**12)] = 1,
    layout: Annotated[list[str] | None, typer.Option(help="Only this bundled layout. Default: all.")] = None,
    without: Annotated[list[str] | None, typer.Option(help="Switch this clause off.")] = None,
    workers: Annotated[int | None, typer.Option(min=1, max=1024, help="Default: one for each core.")] = None,
    findings: Annotated[Path, typer.Option(help="The folder for a scenario of each finding.")] = Path("togvej-soak"),
    json: Json = False,
) -> None:
    """Run the bundled layouts for many hours with random faults, and look for crashes, hazards and stuck trains."""
    from togvej.cli.soak import soak

    raise typer.Exit(soak(hours, seed, layout or [], without or [], workers, findings, json))


@app.command()
def layout(
    layout: LayoutName,
    routes: Annotated[bool, typer.Option("--routes", help="List the derived routes too.")] = False,
    json: Json = False,
) -> None:
    """Check a layout, and count what it holds."""
    from togvej.cli.layout import check_layout

    check_layout(layout, routes, json)


@app.command("import")
def import_(
    file: Annotated[Path, typer.Argument(help="RailJSON 3, railML 2, OpenStreetMap (.osm or .pbf) or a GTFS feed.")],
    output: Annotated[Path, typer.Option("--output", "-o", help="The layout file to write.")],
    markers: Annotated[bool, typer.Option("--markers", help="Place markers where there are no signals.")] = False,
    rulebook: Annotated[Literal["ors", "tsf", "tf", "li", "ssb811"], typer.Option(help="The layout's book.")] = "ors",
    signalling: Annotated[
        Literal["cbtc", "lineside", "etcs", "sight"] | None, typer.Option(help="Default: cbtc for ors, else lineside.")
    ] = None,
    speed: Annotated[int | None, typer.Option(min=1, max=600, help="km/h, for track that has no speed.")] = None,
    railway: Annotated[list[str] | None, typer.Option(help="The OSM railways to take, such as rail,tram.")] = None,
    scenario: Annotated[Path | None, typer.Option(help="Write a scenario with trains to run on it too.")] = None,
    date: Annotated[str | None, typer.Option(help="For a feed: the day. Default: a normal weekday.")] = None,
    route: Annotated[list[str] | None, typer.Option(help="For a feed: keep only this route.")] = None,
    json: Json = False,
) -> None:
    """Make a layout from another program's file, and list what is left out or guessed."""
    from togvej.cli.import_layout import import_layout, options_of
    from togvej.formats.gtfs import is_feed

    if is_feed(file) or os.path.isdir(file):  # noqa: PTH112 Path.is_dir raises on a name that is too long.
        from togvej.cli.import_feed import import_timetable

        if markers or signalling or speed or railway or rulebook != "ors":
            raise bad_input(
                file, None, "is a feed, whose layout is schematic; only --scenario, --date and --route apply"
            )
        import_timetable(file, output, scenario, date, route or [], json)
        return
    if date or route:
        raise bad_input(file, None, "is not a GTFS feed, and --date and --route are for one")
    import_layout(file, output, options_of(rulebook, signalling, markers, speed, railway or []), json, scenario)


@app.command()
def export(
    layout: LayoutName,
    output: Annotated[Path, typer.Option("--output", "-o", help="The file. Its ending says what is written.")],
    kind: Annotated[str | None, typer.Option("--as", help="The kind, such as csv, whatever the ending.")] = None,
    language: Annotated[Literal["en", "da"], typer.Option(help="With da, a CSV file has semicolons too.")] = "en",
    json: Json = False,
) -> None:
    """Write a layout's route table (.xlsx, .csv), its track diagram (.svg) or RailJSON (.json)."""
    from togvej.cli.export import export_layout

    export_layout(layout, output, kind, language, json)


@app.command()
def new(folder: Annotated[Path, typer.Argument(help="It is made if need be.")] = Path(), json: Json = False) -> None:
    """Write a layout and a scenario to start from. Nothing is overwritten."""
    from togvej.cli.new import write_starter

    write_starter(folder, json)


@app.command()
def schema(
    kind: Annotated[Literal["layout", "scenario", "rules"], typer.Argument(help="The kind of file.")],
    json: Json = False,
) -> None:
    """Print the JSON Schema of a kind of file, for completion in an editor."""
    from togvej.cli.schema import print_schema

    print_schema(kind)


@app.command()
def test(
    path: Annotated[
        str | None,
        typer.Argument(
            help="A scenario, or a folder of them. Default: the bundled ones.", autocompletion=complete.scenarios
        ),
    ] = None,
    without: Annotated[
        list[str] | None,
        typer.Option(help="Switch off a clause, such as 'ORS Def.792'.", autocompletion=complete.clauses),
    ] = None,
    rules: RuleFiles = None,
    json: Json = False,
) -> None:
    """Run scenarios, and check what each says under `expect`."""
    from togvej.cli.test import test_scenarios

    raise typer.Exit(test_scenarios(path, without or [], json, rules or []))


# Without this setting, -5 would be reported as an unknown option rather than as a bad value.
@app.command(context_settings={"ignore_unknown_options": True})
def say(
    kind: Annotated[
        Literal["number", "time", "date", "km", "speed", "letters"], typer.Argument(help="What the value is.")
    ],
    value: Annotated[str, typer.Argument(help="Such as 2183, 10:52, 19.12, 23,1, 20 or VAL-3.")],
    json: Json = False,
) -> None:
    """Print how a value is spoken on the radio, in Danish."""
    from togvej.cli.say import say_value

    say_value(kind, value, json)


@app.command()
def bulletin(
    plan: Annotated[Path, typer.Argument(help="A plan of works, as for check works.")],
    layout: Annotated[str, typer.Option(help="A layout file under TSF, or a bundled name such as letbane.")],
    date: Annotated[str, typer.Option(help="The day on which it begins, at 03:00.")],
    issued: Annotated[
        Path | None, typer.Option(help="The plan as it was when the IH went out. Gives the correction instead.")
    ] = None,
    form: check.Form = None,
    language: check.Language = "en",
    json: Json = False,
) -> None:
    """Make Aarhus Letbane's daily bulletin of speeds, the IH, from a plan of works."""
    from togvej.cli.bulletin import show_bulletin

    check.check_form(form, plan, *filter(None, [issued]))
    show_bulletin(plan, layout, date, issued, form, language, json)


@app.command()
def runtime(
    train: Annotated[Path, typer.Argument(help="A railtoolkit rolling-stock file.")],
    path: Annotated[Path, typer.Argument(help="A railtoolkit running-path file.")],
    train_id: Annotated[str | None, typer.Option("--train", help="The train's id. Default: the first.")] = None,
    path_id: Annotated[str | None, typer.Option("--path", help="The path's id. Default: the first.")] = None,
    plot: Annotated[Path | None, typer.Option(help="Write a speed-distance diagram to this SVG file.")] = None,
    json: Json = False,
) -> None:
    """Work out a train's shortest running time over a path."""
    from togvej.cli.runtime import show_runtime

    raise typer.Exit(show_runtime(train, path, train_id, path_id, plot, json))


@app.command()
def rules(
    clause: Annotated[
        str | None,
        typer.Argument(
            help="A book, a clause or a procedure, such as TSF or 'ORS PS.390'.", autocompletion=complete.clauses
        ),
    ] = None,
    language: Annotated[Literal["en", "da"], typer.Option(help="The language of the summaries.")] = "en",
    layout: Annotated[
        str | None, typer.Option(help="Show what is in force on this layout.", autocompletion=complete.layouts)
    ] = None,
    scenario: Annotated[
        str | None, typer.Option(help="The same for a scenario, with its own rules.", autocompletion=complete.scenarios)
    ] = None,
    at: Annotated[str | None, typer.Option(help="A position on the layout, such as W+400.")] = None,
    date: Annotated[str | None, typer.Option(help="YYYY-MM-DD. Default: today, or the scenario's.")] = None,
    rules: RuleFiles = None,
    json: Json = False,
) -> None:
    """List every step and duty with its status, show one, or show what is in force at a place on a date."""
    from togvej.cli.rules import show_rules

    if (layout, scenario, at, date) == (None, None, None, None) and not rules:
        show_rules(clause, language, json)
    else:
        from togvej.cli.rules_here import find_in_force, show_in_force

        show_in_force(find_in_force(layout, scenario, at, date, rules or []), clause, language, json)


def main() -> None:
    # A run makes many short-lived objects and few cycles. At the default thresholds the collector would walk all that
    # is kept again and again, and the time for each event would grow with the size of the scenario.
    gc.set_threshold(5000, 20, 1000)
    for stream in (sys.stdout, sys.stderr):
        # A terminal that lacks æ, ø or → must not stop a run.
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="backslashreplace")
    try:
        app()
    except BadInput as error:
        print(error, file=sys.stderr)
        sys.exit(2)
    finally:
        # Or Python would look for cycles in all that is left, only to exit.
        gc.freeze()
