"""XML as a tree with line numbers and no namespaces. Entities are refused, so none can read a file or swell."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers import expat

from togvej.formats.errors import bad_input
from togvej.limits import MAX_ELEMENTS

_ENDS_TOO_SOON = {
    expat.errors.codes[message]
    for message in (
        expat.errors.XML_ERROR_NO_ELEMENTS,
        expat.errors.XML_ERROR_UNCLOSED_TOKEN,
        expat.errors.XML_ERROR_PARTIAL_CHAR,
        expat.errors.XML_ERROR_UNCLOSED_CDATA_SECTION,
    )
}


@dataclass(slots=True, eq=False)
class Element:
    tag: str
    line: int
    attributes: dict[str, str]
    children: list["Element"] = field(default_factory=list)

    def get(self, name: str) -> str:
        return self.attributes.get(name, "").strip()

    def all(self, path: str) -> Iterator["Element"]:
        """The descendants at a path such as `tracks/track`, where `*` is any tag."""
        tag, _, rest = path.partition("/")
        for child in self.children:
            if tag in (child.tag, "*"):
                yield from child.all(rest) if rest else (child,)


class _Found(Exception):
    """Nothing more need be parsed."""


def root_name(path: Path, plain: Path) -> str:
    found: list[str] = []

    def start(element: Element) -> None:
        found.append(element.tag)
        raise _Found

    with suppress(_Found):
        _parse(path, plain, start, lambda: None)
    return found[0]


def read_xml(path: Path, plain: Path) -> Element:
    """`plain` holds the text, and `path` is the name for it in messages."""
    stack = [Element("", 0, {})]
    count = 0

    def start(element: Element) -> None:
        nonlocal count
        if (count := count + 1) > MAX_ELEMENTS:
            raise bad_input(path, element.line, f"holds more than {MAX_ELEMENTS:,} elements")
        stack[-1].children.append(element)
        stack.append(element)

    _parse(path, plain, start, stack.pop)
    return stack[0].children[0]


def visit_xml(path: Path, plain: Path, visit: Callable[[Element], None]) -> None:
    """For a file too large to hold: each element is given in turn, without its children."""
    _parse(path, plain, visit, lambda: None)


def xml_fault(code: int) -> str:
    if code in _ENDS_TOO_SOON:
        return "is truncated: the XML ends before its last element is closed"
    return f"is not valid XML: {expat.ErrorString(code)}"


def _parse(path: Path, plain: Path, start: Callable[[Element], None], end: Callable[[], object]) -> None:
    parser = expat.ParserCreate("utf-8")

    def refuse(name: str, *_: object) -> None:
        raise bad_input(path, parser.CurrentLineNumber, f"declares the XML entity {name}, and entities are not read")

    # A long default would otherwise be copied into every element.
    parser.specified_attributes = True
    parser.EntityDeclHandler = refuse
    parser.StartElementHandler = lambda tag, given: start(
        Element(tag.rpartition(":")[2], parser.CurrentLineNumber, given)
    )
    parser.EndElementHandler = lambda _: end()
    try:
        with plain.open("rb") as file:
            while chunk := file.read(2**22):
                parser.Parse(chunk)
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        raise bad_input(path, error.lineno, xml_fault(error.code)) from None
