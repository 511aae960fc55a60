"""`togvej runtime`."""

from collections.abc import Iterator
from pathlib import Path

from togvej.cli.output import print_json, print_lines, warn
from togvej.formats.errors import bad_input
from togvej.formats.railtoolkit.paths import read_path
from togvej.formats.railtoolkit.stock import read_train
from togvej.formats.text import check_writable, write_whole
from togvej.planning.runtime import Run, run_over
from togvej.planning.runtime.plot import speed_diagram
from togvej.units import KMH


def show_runtime(
    train_file: Path, path_file: Path, train_id: str | None, path_id: str | None, plot: Path | None, as_json: bool
) -> int:
    train, about_train = read_train(train_file, train_id)
    path, about_path = read_path(path_file, path_id)
    warn(warnings := about_train + about_path)
    run = run_over(train, path)
    if plot:
        check_writable(plot)
        is_input = plot.exists() and any(map(plot.samefile, (train_file, path_file)))
        if is_input or plot.suffix.lower() not in (".svg", ""):
            raise bad_input(plot, None, "is no name for the plot; give it one of its own that ends in .svg")
        write_whole(plot, speed_diagram(run))
    if as_json:
        print_json(run.data() | {"warnings": [str(warning) for warning in warnings]})
    else:
        print_lines(_lines(run))
    return int(run.stalls)


def _lines(run: Run) -> Iterator[str]:
    yield f"{run.train.stock.name} on {run.path.name}"
    yield run.verdict()
    for point in run.path.points:
        passing = run.passing(point)
        when = f"{passing[0]:8.1f} s {passing[1] / KMH:4.0f} km/h" if passing else f"{'not reached':>20}"
        yield f"{point.position:9.0f} m {when}  {point.label} ({point.measure})"
