"""Fixtures for the tests that need a server, or Chromium."""

from browsing import browser, server, visit

__all__ = ["browser", "server", "visit"]
