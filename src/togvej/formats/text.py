"""Reading text as people's editors save it, and writing files whole or not at all."""

import codecs
import os
import re
import tempfile
import unicodedata
from pathlib import Path

from togvej.formats.errors import bad_input
from togvej.limits import MAX_BYTES

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF_8 = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}|(?:[\xc4-\xf4][\x80-\xbf]+){2}")
"""A Western letter, a sign, or two of any other script. A lone pair can be chance, as `Ø”` is in Windows-1252."""

_INVISIBLE = "\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff"
_ODD_SPACES = "\xa0\u2000-\u200a\u202f\u205f\u3000"


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a file's first bytes give away: a byte-order mark, or the zero bytes of UTF-16."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if len(head) >= 4 and head[0] and head[2] and not head[1] and not head[3]:
        return "utf-16-le"
    if len(head) >= 4 and head[1] and head[3] and not head[0] and not head[2]:
        return "utf-16-be"
    return None


def as_unicode(data: bytes, name: object, remedy: str) -> str | None:
    """None for text in a code page. A file that is UTF-8 but for one stray byte is refused, as it would be garbled."""
    marked = marked_encoding(data)
    try:
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if marked or _UTF_8.search(data):
            line = data.count(b"\n", 0, error.start) + 1
            raise bad_input(name, line, f"is damaged or mixes two encodings; {remedy}") from None
    return None


def as_windows_1252(data: bytes, name: object, remedy: str) -> str:
    try:
        return data.decode("cp1252")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise bad_input(name, line, f"is not text in UTF-8, UTF-16 or Windows-1252; {remedy}") from None


def as_it_looks(text: str) -> str:
    """Pasted text brings spaces and marks that nobody can see, and that would make two names differ."""
    return text if text.isascii() else re.sub(f"[{_ODD_SPACES}]", " ", re.sub(f"[{_INVISIBLE}]", "", text))


def read_text(path: Path) -> str:
    """Unmarked text is UTF-8 if it can be, and else Windows-1252, which is what Danish Windows saves."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        raise bad_input(path, None, f"cannot be read: {getattr(error, 'strerror', None) or error}") from None
    if len(data) > MAX_BYTES:
        raise bad_input(path, None, f"is larger than {MAX_BYTES // 2**20} MB")
    remedy = "save it as UTF-8"
    if (text := as_unicode(data, path, remedy)) is None:
        text = as_windows_1252(data, path, remedy)
    return unicodedata.normalize("NFC", text)


def check_writable(path: Path) -> None:
    """Fail before a long run rather than after it."""
    if path.is_dir():
        raise bad_input(path, None, "cannot be written: it is a folder")
    if not path.absolute().parent.is_dir():
        raise bad_input(path, None, f"cannot be written: there is no folder {path.parent}")


def write_whole(path: Path, text: str | bytes) -> None:
    """Whoever opens the file sees the old content or the new, never a part."""
    data = text.encode() if isinstance(text, str) else text
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # A pipe or a device must be written to, not replaced.
            return
        target = path.resolve()
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".togvej-") as folder:
            draft = Path(folder, "draft")
            with draft.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(target)
    except OSError as error:
        raise bad_input(path, None, f"cannot be written: {error.strerror}") from None


def printable(text: str) -> str:
    """XML cannot hold control characters, which a name in a YAML file can."""
    return re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", " ", text)
