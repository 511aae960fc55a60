"""Fixtures for the tests that need a server, or Chromium."""

import gc

from browsing import browser, server, visit

__all__ = ["browser", "server", "visit"]


def pytest_collection_finish():
    """As in the command: the collector would otherwise walk every test and every rulebook again and again."""
    gc.freeze()
    gc.set_threshold(5000, 20, 1000)
