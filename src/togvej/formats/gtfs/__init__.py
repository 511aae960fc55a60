"""GTFS feeds: adding their trips to a scenario, and making a schematic layout of them."""

from togvej.formats.gtfs.add import add_feed
from togvej.formats.gtfs.alone import FeedRailway, railway_of
from togvej.formats.gtfs.feed import Choice
from togvej.formats.gtfs.files import ImportedFeed, import_feed
from togvej.formats.gtfs.source import is_archive, is_feed
from togvej.formats.gtfs.summary import FeedSummary

__all__ = [
    "Choice",
    "FeedRailway",
    "FeedSummary",
    "ImportedFeed",
    "add_feed",
    "import_feed",
    "is_archive",
    "is_feed",
    "railway_of",
]
