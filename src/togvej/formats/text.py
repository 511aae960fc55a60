"""Reading text as people's editors save it, and writing files whole or not at all."""

import codecs
import os
import re
import tempfile
import unicodedata
from pathlib import Path

from togvej.formats.errors import BadInput, Complaint, Doubt, bad_input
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

OLD_CODE_PAGES = {"cp850": "MS-DOS", "mac-roman": "Macintosh"}
"""Excel's list of formats still offers both, right beside plain CSV."""
_WINDOWS_WORD = re.compile(rb"[A-Za-z][\xe0-\xfc]|[\xe0-\xfc][a-z]|[\xc5\xc6\xd8][a-z]")
"""A letter in a word of Windows-1252. The old code pages have few but signs and rare capitals at these bytes."""
_DANISH_WORD = re.compile("[A-Za-z]æ[a-z]|[A-Za-z][øå](?![A-Z])|[ØÅ][a-z]")
"""Not æ or Æ at the edge of a word, which in MS-DOS are the quotation marks of Windows."""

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


def unmarked_encoding(data: bytes) -> str:
    """Text that is UTF-8 but for a stray byte counts as UTF-8, and so is refused: a code page would garble it."""
    try:
        data.decode()
    except UnicodeDecodeError:
        return "utf-8" if _UTF_8.search(data) else code_page(data)
    return "utf-8"


def code_page(data: bytes) -> str:
    """Windows-1252, which is what Danish Windows saves, unless only an old one makes words of it."""
    if _WINDOWS_WORD.search(data):
        return "cp1252"
    words = {encoding: len(_DANISH_WORD.findall(data.decode(encoding))) for encoding in OLD_CODE_PAGES}
    return max(words, key=words.__getitem__) if any(words.values()) else "cp1252"


def undecodable(name: object, line: int | None, encoding: str, save_as: str = "UTF-8") -> BadInput:
    is_unicode = encoding.startswith("utf")
    cause = "is damaged or mixes two encodings" if is_unicode else "is not text in UTF-8, UTF-16 or Windows-1252"
    return bad_input(name, line, f"{cause}; save it as {save_as}")


def decoded(data: bytes, name: object, warnings: list[Complaint], save_as: str = "UTF-8") -> str:
    encoding = marked_encoding(data) or unmarked_encoding(data)
    if system := OLD_CODE_PAGES.get(encoding):
        warnings.append(Doubt(str(name), None, f"is read as {system} text; check æ, ø and å in the names"))
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        raise undecodable(name, data.count(b"\n", 0, error.start) + 1, encoding, save_as) from None


def as_it_looks(text: str) -> str:
    """Pasted text brings spaces and marks that nobody can see, and that would make two names differ."""
    return text if text.isascii() else re.sub(f"[{_ODD_SPACES}]", " ", re.sub(f"[{_INVISIBLE}]", "", text))


def read_bytes(path: Path) -> bytes:
    """At most one byte more than a file may have, which is enough to refuse it."""
    try:
        with path.open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        raise bad_input(path, None, f"cannot be read: {getattr(error, 'strerror', None) or error}") from None


def read_text(path: Path, warnings: list[Complaint] | None = None) -> str:
    if len(data := read_bytes(path)) > MAX_BYTES:
        raise bad_input(path, None, f"is larger than {MAX_BYTES // 2**20} MB")
    return unicodedata.normalize("NFC", decoded(data, path, [] if warnings is None else warnings))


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
