"""What a drawing of a main line tells apart."""

from togvej.layout.graph import Road, Track
from togvej.layout.layout import Layout
from togvej.rulebooks import book_for


def is_main_line(layout: Layout) -> bool:
    return book_for(layout).main_line is not None


def etcs_markers(layout: Layout) -> set[str]:
    """Those on ETCS track, and those where a train is started up under it."""
    return {one.id for one in layout.markers.values() if one.spot.track.signalling == "etcs" or one.unlinked}


def named_roads(track: Track) -> list[tuple[float, Road]]:
    """Those that are given room: in a zone, where a book names them one by one. A light railway has too many."""
    return list(track.roads) if track.zone else []
