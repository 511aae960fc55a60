"""The stock for a feed's trains. GTFS says nothing about it."""

from pathlib import Path

from togvej.formats.errors import bad_input
from togvej.layout.layout import Layout
from togvej.simulation.scenario import Scenario
from togvej.trains.stock import EMERGENCY_FACTOR, Stock
from togvej.units import GRAVITY, KMH, figure

BUILT_IN = Stock("Litra SA", 83.78, 120 * KMH, 1.3, 1.2, 1.2 * EMERGENCY_FACTOR)
"""The published figures of the Copenhagen S-tog."""


def stock_for(scenario: Scenario, line: str | None) -> Stock:
    stock = scenario.stock
    return stock.get(line or "") or stock.get("gtfs") or next(iter(stock.values()), BUILT_IN)


def check_braking(stock: Stock, layout: Layout, feed: Path) -> None:
    steepest = max(layout.tracks.values(), key=lambda track: abs(track.gradient))
    if stock.braking <= GRAVITY * abs(steepest.gradient) + 1e-6:
        slope = f"the {figure(abs(steepest.gradient) * 1000)} ‰ of track {steepest.id}"
        text = f"its trains get stock {stock.name}, which brakes too weakly to stop on {slope}"
        raise bad_input(feed, None, f"{text}; give the scenario a stock called gtfs that brakes harder")
