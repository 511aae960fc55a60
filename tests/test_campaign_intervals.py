"""The confidence intervals, against published values."""

import pytest

from togvej.explore.campaign import intervals
from togvej.explore.campaign.summary import summarise
from togvej.explore.campaign.trial import Run


@pytest.mark.parametrize(
    ("hits", "n", "low", "high"),
    # Newcombe, Statistics in Medicine 17 (1998), 857-872: the examples for the score method.
    [(81, 263, 0.2553, 0.3662), (15, 148, 0.0624, 0.1605), (0, 20, 0, 0.1611), (1, 29, 0.0061, 0.1718)],
)
def test_a_rate_has_wilsons_interval(hits, n, low, high):
    found = intervals.rate([True] * hits + [False] * (n - hits))
    assert (found.low, found.high) == pytest.approx((low, high), abs=5e-5)


@pytest.mark.parametrize(
    ("cells", "low", "high"),
    # Newcombe, Statistics in Medicine 17 (1998), 2635-2650: the examples for method 10.
    [((36, 12, 2, 0), 0.0569, 0.3404), ((20, 12, 2, 16), 0.0562, 0.3292)],
)
def test_a_difference_of_rates_has_newcombes_paired_interval(cells, low, high):
    kinds = [(True, True), (True, False), (False, True), (False, False)]
    found = intervals.rate_difference([pair for pair, n in zip(kinds, cells, strict=True) for _ in range(n)])
    assert (found.value, found.low, found.high) == pytest.approx((0.2, low, high), abs=5e-5)


@pytest.mark.parametrize(
    ("freedom", "t"), [(1, 12.706), (2, 4.303), (3, 3.182), (10, 2.228), (29, 2.045), (100, 1.984)]
)
def test_students_t_is_that_of_the_tables(freedom, t):
    assert intervals.student(freedom) == pytest.approx(t, abs=5e-4)


def test_students_own_sleep_data_give_the_known_paired_interval():
    found = intervals.mean([1.2, 2.4, 1.3, 1.3, 0.0, 1.0, 1.8, 0.8, 4.6, 1.4])
    assert (found.value, found.low, found.high) == pytest.approx((1.58, 0.7001, 2.4599), abs=5e-5)


def test_a_seed_that_failed_in_one_variant_is_left_out_of_the_differences():
    runs = [Run(1, "base", delay=60), Run(1, "b", delay=180), Run(2, "base", error="x"), Run(2, "b", delay=6000)]
    summary = summarise(["base", "b"], runs)
    delay = summary.variants[1].figures["delay_minutes"]
    assert (delay.estimate.value, delay.difference.value, delay.difference.n, delay.difference.low) == (
        51.5,
        2,
        1,
        None,
    )
    assert summary.has_findings and [run.seed for run in summary.failed] == [2]
