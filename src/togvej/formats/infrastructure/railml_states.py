"""Taking out of a railML file what its <state> elements say is not in use."""

from collections.abc import Iterator

from togvej.formats.infrastructure.network import Losses
from togvej.formats.infrastructure.railml_elements import TRUE, name_of
from togvej.formats.infrastructure.xml_tree import Element

_NOT_IN_USE = ("conceptual", "planned", "disabled", "closed")
_PERIOD = (
    "operatingPeriodRef",
    "startDate",
    "endDate",
    "startTime",
    "endTime",
    "startDateTime",
    "endDateTime",
)


def remove_unused(parts: list[Element], losses: Losses) -> set[str]:
    """Gives the names of the operation control points among it. `parts` are the <infrastructure> elements."""
    tracks = [track for part in parts for track in part.all("tracks/track")]
    # A study of a new or a closed line has nothing else to run on.
    if all(map(_is_unused, tracks)):
        losses.add("changed", "tracks that are all closed or only planned, taken as in use", *map(name_of, tracks))
        return set()
    removed = []
    for part in parts:
        for element in (part, *_below(part)):
            if any(map(_closes, _states(element))):
                if element is not part and _is_unused(element):
                    removed.append(element)
                    losses.add(
                        "left out", f"<{element.tag}> elements that are closed or only planned", name_of(element)
                    )
                else:
                    what = "what is closed or planned for a time, in part or as a whole file, taken as in use"
                    losses.add("changed", what, name_of(element))
    places = {name_of(element) for element in removed if element.tag == "ocp"}
    ends = {one.get("id") for element in removed for one in _below(element) if one.tag == "connection"} - {""}
    gone = set(removed)
    for part in parts:
        _prune(part, gone, ends, places, losses)
    return places


def _prune(part: Element, gone: set[Element], ends: set[str], places: set[str], losses: Losses) -> None:
    waiting = [part]
    while waiting:
        parent = waiting.pop()
        children, parent.children = parent.children, []
        for child in (child for child in children if child not in gone):
            if child.tag == "connection" and child.get("ref") in ends:
                losses.add("left out", "connections to what is closed or only planned", name_of(child))
            elif child.tag in ("platformEdge", "crossSection") and child.get("ocpRef") in places:
                losses.add("left out", "the platforms of places that are closed or only planned", name_of(child))
            else:
                parent.children.append(child)
        waiting += parent.children


def _below(root: Element) -> Iterator[Element]:
    """In the order of the file, and without recursion, since it may be nested to any depth."""
    waiting = root.children[::-1]
    while waiting:
        yield (element := waiting.pop())
        waiting += element.children[::-1]


def _states(element: Element) -> list[Element]:
    """An operation control point keeps its own in <propOther>."""
    if not element.children or element.tag in ("states", "propOther"):
        return []
    return [*element.all("state"), *element.all("states/state"), *element.all("propOther/states/state")]


def _closes(state: Element) -> bool:
    return state.get("disabled") in TRUE or state.get("status") in _NOT_IN_USE


def _is_unused(element: Element) -> bool:
    """Wholly and always. A layout has no dates, so what is in use at some time is kept."""
    states = _states(element)
    return all(map(_closes, states)) and any(
        not any(map(state.get, _PERIOD)) and not (*state.all("from"), *state.all("to")) for state in states
    )
