"""Adding the trips of a GTFS feed to a scenario."""

from togvej.formats.gtfs.add import add_feed
from togvej.formats.gtfs.summary import FeedSummary

__all__ = ["FeedSummary", "add_feed"]
