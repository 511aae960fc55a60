"""A file's lines, one at a time, decoded by the rules that `formats.text` applies to a whole file."""

import codecs
import io
import unicodedata
from collections.abc import Generator
from functools import partial
from typing import IO

from togvej.formats.errors import bad_input
from togvej.formats.text import marked_encoding
from togvej.limits import MAX_TEXT

_MIXED = "is damaged or mixes two encodings; save it as UTF-8"
_NOT_TEXT = "is not text in UTF-8, UTF-16 or Windows-1252"


def decoded_lines(file: IO[bytes], label: str) -> Generator[str, None, None]:
    marked = marked_encoding(file.read(4))
    file.seek(len(codecs.BOM_UTF8) if marked == "utf-8-sig" else 0)
    wide = marked not in (None, "utf-8-sig")
    settled = "utf-8" if marked else None
    # Latin-1 keeps every byte as it is, so the choice of encoding can wait for the first line that needs one.
    with io.TextIOWrapper(file, marked if wide else "latin-1", newline="") as text:
        try:
            for number, line in enumerate(iter(partial(text.readline, MAX_TEXT), ""), 1):
                if "\0" in line:
                    raise bad_input(label, number, _NOT_TEXT)
                if len(line) == MAX_TEXT:
                    raise bad_input(label, number, f"the line is longer than {MAX_TEXT:,} characters")
                if not line.isascii():
                    if not wide:
                        line, settled = _decoded(line.encode("latin-1"), settled, label, number)
                    line = unicodedata.normalize("NFC", line).replace("\ufeff", "")
                yield line
        except UnicodeError:
            raise bad_input(label, None, _MIXED) from None


def _decoded(data: bytes, settled: str | None, label: str, number: int) -> tuple[str, str]:
    """Windows-1252 is for a file in which nothing beyond ASCII is valid UTF-8."""
    encoding = "cp1252" if data.decode("utf-8", "ignore").isascii() else "utf-8"
    if settled not in (None, encoding):
        raise bad_input(label, number, _MIXED)
    try:
        return data.decode(encoding), encoding
    except UnicodeDecodeError:
        raise bad_input(label, number, _MIXED if encoding == "utf-8" else _NOT_TEXT) from None
