"""The stock for a feed's trains. GTFS says nothing about it."""

from pathlib import Path

from togvej.formats.errors import bad_input
from togvej.formats.scenario_file import weak_brakes
from togvej.layout.layout import Layout
from togvej.simulation.scenario import Scenario
from togvej.trains.stock import EMERGENCY_FACTOR, Stock
from togvej.units import KMH

BUILT_IN = Stock("Litra SA", 83.78, 120 * KMH, 1.3, 1.2, 1.2 * EMERGENCY_FACTOR)
"""The published figures of the Copenhagen S-tog."""


def stock_for(scenario: Scenario, line: str | None) -> Stock:
    stock = scenario.stock
    return stock.get(line or "") or stock.get("gtfs") or next(iter(stock.values()), BUILT_IN)


def check_braking(stock: Stock, layout: Layout, feed: Path) -> None:
    if weakness := weak_brakes(stock, layout):
        raise bad_input(feed, None, f"{weakness}; give the scenario a stock called gtfs that brakes harder")
