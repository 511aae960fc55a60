"""A file's lines, one at a time, decoded by the rules that `formats.text` applies to a whole file."""

import codecs
import io
import unicodedata
from collections.abc import Generator
from functools import partial
from typing import IO

from togvej.formats.errors import bad_input
from togvej.formats.text import OLD_CODE_PAGES, code_page, marked_encoding, undecodable, unmarked_encoding
from togvej.limits import MAX_TEXT


def decoded_lines(file: IO[bytes], label: str) -> Generator[str, None, None]:
    head = file.read(MAX_TEXT)
    marked = marked_encoding(head)
    file.seek(len(codecs.BOM_UTF8) if marked == "utf-8-sig" else 0)
    wide = marked not in (None, "utf-8-sig")
    settled = "utf-8" if marked else None
    # Latin-1 keeps every byte as it is, so the choice of encoding can wait for the first line that needs one.
    with io.TextIOWrapper(file, marked if wide else "latin-1", newline="") as text:
        try:
            for number, line in enumerate(iter(partial(text.readline, MAX_TEXT), ""), 1):
                if "\0" in line:
                    raise undecodable(label, number, "cp1252")
                if len(line) == MAX_TEXT:
                    raise bad_input(label, number, f"the line is longer than {MAX_TEXT:,} characters")
                if not line.isascii():
                    if not wide:
                        data = line.encode("latin-1")
                        settled = settled or _encoding(data, head, label, number)
                        line = _decoded(data, settled, label, number)
                    line = unicodedata.normalize("NFC", line).replace("\ufeff", "")
                yield line
        except UnicodeError:
            raise undecodable(label, None, "utf-16") from None


def _encoding(line: bytes, head: bytes, label: str, number: int) -> str:
    """An old code page is only a guess, which a feed's reader has no warning for. GTFS itself demands UTF-8."""
    encoding = "utf-8" if unmarked_encoding(line) == "utf-8" else code_page(head + line)
    if system := OLD_CODE_PAGES.get(encoding):
        raise bad_input(label, number, f"seems to be {system} text; save it as UTF-8")
    return encoding


def _decoded(line: bytes, encoding: str, label: str, number: int) -> str:
    if encoding != "utf-8" and unmarked_encoding(line) == "utf-8":
        raise undecodable(label, number, "utf-8")
    try:
        return line.decode(encoding)
    except UnicodeDecodeError:
        raise undecodable(label, number, encoding) from None
