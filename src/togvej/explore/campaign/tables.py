"""A campaign's results as CSV."""

import csv
import io
from collections.abc import Iterable, Sequence

from togvej.explore.campaign.intervals import Estimate
from togvej.explore.campaign.summary import Summary
from togvej.explore.campaign.trial import Run
from togvej.formats.spreadsheet import as_text

_COUNTS = ("unfinished", "cancelled", "orders", "stuck", "breaches", "omissions")


def runs_csv(runs: Sequence[Run]) -> str:
    figures = ("delay_minutes", "under_way_minutes", *_COUNTS, "hazards", "hazard_kinds", "faults", "digest")
    return _csv(("seed", "variant", *figures, "error"), map(_row, runs))


def _row(run: Run) -> list[object]:
    counts = (getattr(run, name) for name in _COUNTS)
    kinds = " ".join(sorted(set(run.hazards)))
    minutes = (round(seconds / 60, 4) for seconds in (run.delay, run.under_way))
    figures = [*minutes, *counts, len(run.hazards), kinds, " | ".join(run.faults), run.digest]
    return [run.seed, run.variant, *([None] * len(figures) if run.error else figures), run.error]


def summary_csv(summary: Summary) -> str:
    own, paired = ("value", "low", "high", "runs"), ("difference", "difference_low", "difference_high", "pairs")
    rows = (
        [variant.name, key, "rate" if figure.is_rate else "mean", *_cells(figure.estimate), *_cells(figure.difference)]
        for variant in summary.variants
        for key, figure in variant.figures.items()
    )
    return _csv(("variant", "measure", "kind", *own, *paired), rows)


def _cells(estimate: Estimate | None) -> list[object]:
    if estimate is None:
        return [None] * 4
    return [*(value and round(value, 6) for value in (estimate.value, estimate.low, estimate.high)), estimate.n]


def _csv(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([headings, *(map(as_text, row) for row in rows)])
    # Without the mark, Excel takes æ, ø and å for something else.
    return "\ufeff" + text.getvalue()
