"""`togvej explore`."""

from pathlib import Path
from typing import Annotated

import typer

from togvej.cli import complete

_BOUNDS, _BUDGET = "Bounds: the most in one run", "Budget"


def explore(
    scenario: Annotated[
        str,
        typer.Argument(
            help="A scenario file, or a bundled name such as two-trains-cross.", autocompletion=complete.scenarios
        ),
    ],
    without: Annotated[
        list[str] | None,
        typer.Option(help="Switch off a clause, such as 'ORS PS.390'.", autocompletion=complete.clauses),
    ] = None,
    rules: Annotated[list[Path] | None, typer.Option("--with", help="Add a file of proposed local rules.")] = None,
    output: Annotated[Path, typer.Option("--output", "-o", help="The folder for replays.")] = Path("togvej-hazards"),
    faults: Annotated[int, typer.Option(min=0, help="Faults.", rich_help_panel=_BOUNDS)] = 1,
    delays: Annotated[int, typer.Option(min=0, help="Trains held back.", rich_help_panel=_BOUNDS)] = 1,
    acts: Annotated[int, typer.Option(min=0, help="Acts within the rules.", rich_help_panel=_BOUNDS)] = 1,
    depth: Annotated[
        int | None, typer.Option(min=0, help="Those three together. Default: the largest.", rich_help_panel=_BOUNDS)
    ] = None,
    errors: Annotated[
        int | None,
        typer.Option(
            min=0,
            help="Human errors. Default: none, and then a driver's one if a change in the rules seems harmless.",
            rich_help_panel=_BOUNDS,
        ),
    ] = None,
    liberties: Annotated[
        int, typer.Option(min=0, help="Choices that only the change allows.", rich_help_panel=_BOUNDS)
    ] = 1,
    fault: Annotated[list[str] | None, typer.Option(help="A kind of fault to try, in place of the usual.")] = None,
    error: Annotated[list[str] | None, typer.Option(help="Try a human error, of this kind only.")] = None,
    role: Annotated[
        list[str] | None, typer.Option(help="Whose acts to try. Default: played roles, or centres.")
    ] = None,
    since: Annotated[str | None, typer.Option("--from", help="Make no choice before this time.")] = None,
    until: Annotated[str | None, typer.Option(help="End each run at this time. Default: the scenario's end.")] = None,
    grain: Annotated[float, typer.Option(min=1, max=86400, help="Seconds within which waits count as equal.")] = 60,
    states: Annotated[int, typer.Option(min=1, help="Stop after this many.", rich_help_panel=_BUDGET)] = 100_000,
    seconds: Annotated[int, typer.Option(min=1, help="Stop after this long.", rich_help_panel=_BUDGET)] = 120,
    every: Annotated[
        bool, typer.Option("--all", help="Go on after the first hazard.", rich_help_panel=_BUDGET)
    ] = False,
    json: Annotated[bool, typer.Option("--json", help="Print JSON alone on standard output.")] = False,
) -> None:
    """Search for a hazard among the things that could happen in a scenario."""
    from togvej.cli.search import Asked, run_search
    from togvej.explore.search.bounds import Bounds, Budget

    depth = max(faults, delays, acts) if depth is None else depth
    bounds = Bounds(faults, delays, acts, depth, liberties=liberties, grain=grain)
    asked = Asked(without or [], rules or [], fault or [], error or [], role or [], since, until, errors)
    budget = Budget(states, seconds, all_hazards=every)
    raise typer.Exit(run_search(scenario, asked, bounds, budget, output, json))
