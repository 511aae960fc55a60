"""What the runs come to: each measure in each variant, and its difference from the base on the same seeds."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from msgspec import Struct

from togvej.explore.campaign import intervals
from togvej.explore.campaign.intervals import Estimate
from togvej.explore.campaign.trial import Run


class Measure(NamedTuple):
    of: Callable[[Run], float]
    is_rate: bool = False
    """The share of runs in which it is not 0, rather than its mean."""


MEASURES = {
    "hazard": Measure(lambda run: len(run.hazards), is_rate=True),
    "stuck": Measure(lambda run: run.stuck, is_rate=True),
    "breach": Measure(lambda run: run.breaches + run.omissions, is_rate=True),
    "delay_minutes": Measure(lambda run: run.delay / 60),
    "under_way_minutes": Measure(lambda run: run.under_way / 60),
    "unfinished": Measure(lambda run: run.unfinished),
    "cancelled": Measure(lambda run: run.cancelled),
    "orders": Measure(lambda run: run.orders),
    "faults": Measure(lambda run: len(run.faults)),
}

EXAMPLES = 5


class Figure(Struct, frozen=True):
    is_rate: bool
    estimate: Estimate | None
    """None if every run failed."""
    difference: Estimate | None
    """This variant less the base, over the seeds that both finished."""


class VariantSummary(Struct, frozen=True):
    name: str
    runs: int
    """Those that did not fail."""
    figures: dict[str, Figure]
    """By measure. Each kind of hazard that any variant had is one too, as `hazard:KIND`."""
    examples: dict[str, list[int]]
    """Seeds worth a replay: those with each finding, led by any on which the base is free of it, and the most delay."""


class Summary(Struct, frozen=True):
    variants: list[VariantSummary]
    failed: list[Run]

    @property
    def has_findings(self) -> bool:
        rates = (figure for variant in self.variants for figure in variant.figures.values() if figure.is_rate)
        return bool(self.failed) or any(figure.estimate and figure.estimate.value for figure in rates)

    def worth_a_replay(self) -> list[tuple[str, str, int]]:
        """Variant, finding and seed: each kind of hazard in the base, and each finding that a variant has more of."""
        base, *others = self.variants
        chosen = [(base, key) for key in base.examples if key.startswith("hazard")]
        chosen += [(one, key) for one in others for key in one.examples if _is_commoner(one.figures.get(key))]
        anything = [(one, key) for one in self.variants for key in one.examples]
        chosen = chosen or sorted(anything, key=lambda pair: pair[1] == "most_delay")[:1]
        return [(one.name, key, one.examples[key][0]) for one, key in chosen]


def _is_commoner(figure: Figure | None) -> bool:
    return bool(figure and figure.difference and figure.difference.value > 0)


def summarise(names: Sequence[str], runs: Sequence[Run]) -> Summary:
    """`names` has the base first, and `runs` is in order of seed."""
    kinds = sorted({kind for run in runs for kind in run.hazards})
    by_kind = {f"hazard:{kind}": Measure(partial(_count, kind), is_rate=True) for kind in kinds}
    measures = {"hazard": MEASURES["hazard"]} | by_kind | MEASURES
    sound = {name: {run.seed: run for run in runs if run.variant == name and not run.error} for name in names}
    variants = []
    for name, own in sound.items():
        base = {} if name == names[0] else sound[names[0]]
        figures = {key: _figure(measure, own, base) for key, measure in measures.items()}
        variants.append(VariantSummary(name, len(own), figures, _examples(measures, own, base)))
    return Summary(variants, [run for run in runs if run.error])


def _count(kind: str, run: Run) -> int:
    return run.hazards.count(kind)


def _figure(measure: Measure, own: dict[int, Run], base: dict[int, Run]) -> Figure:
    values = [measure.of(run) for run in own.values()]
    pairs = [(measure.of(run), measure.of(base[seed])) for seed, run in own.items() if seed in base]
    if measure.is_rate:
        return Figure(
            True,
            intervals.rate([bool(value) for value in values]) if values else None,
            intervals.rate_difference([(bool(ours), bool(theirs)) for ours, theirs in pairs]) if pairs else None,
        )
    return Figure(
        False,
        intervals.mean(values, least=0) if values else None,
        intervals.mean([ours - theirs for ours, theirs in pairs]) if pairs else None,
    )


def _examples(measures: dict[str, Measure], own: dict[int, Run], base: dict[int, Run]) -> dict[str, list[int]]:
    found = {}
    for key, measure in measures.items():
        if measure.is_rate and key != "hazard":
            shared = {seed for seed, run in base.items() if measure.of(run)}
            found[key] = sorted((seed for seed, run in own.items() if measure.of(run)), key=shared.__contains__)
    found["most_delay"] = [run.seed for run in sorted(own.values(), key=lambda run: -run.delay) if run.delay]
    return {key: seeds[:EXAMPLES] for key, seeds in found.items() if seeds}
