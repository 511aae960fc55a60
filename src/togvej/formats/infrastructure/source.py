"""Telling a file's format from its content, and unpacking it into plain UTF-8 for a reader."""

import bz2
import gzip
import lzma
import re
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from io import BufferedIOBase
from pathlib import Path
from typing import IO, Literal, NamedTuple

from togvej.formats.errors import BadInput, bad_input
from togvej.formats.infrastructure.xml_tree import root_name
from togvej.formats.text import marked_encoding
from togvej.limits import MAX_BYTES, MAX_EXPANSION, MAX_IN_MEMORY

CHUNK = 2**20

Format = Literal["railjson", "railml", "osm", "pbf"]
KNOWN = "togvej imports RailJSON 3, railML 2, OpenStreetMap, and GTFS as a zip or a folder"

_DECLARATION = re.compile(r"<\?xml\s[^>]*>")
_ENCODING = re.compile(rb"""\s*<\?xml\s[^>]*encoding\s*=\s*["']([\w.:-]+)""")
_ROOTS: dict[str, Format] = {"railml": "railml", "infrastructure": "railml", "osm": "osm"}


class Source(NamedTuple):
    path: Path
    """As the user gave it, for messages."""
    format: Format
    plain: Path
    """Unpacked. Text is UTF-8, without an XML declaration, and has the lines of the original."""

    def fault(self, cause: str, line: int | None = None) -> BadInput:
        return bad_input(self.path, line, cause)


@contextmanager
def opened(path: Path) -> Iterator[Source]:
    with tempfile.TemporaryDirectory(prefix="togvej-") as folder:
        raw, plain = Path(folder, "raw"), Path(folder, "plain")
        _unpack(path, raw)
        with raw.open("rb") as file:
            head = file.read(4096)
        if head[4:15] == b"\n\tOSMHeader":
            yield Source(path, "pbf", raw)
            return
        first = _transcode(path, raw, plain, head)
        kind: Format | None = "railjson"
        if first == "<":
            root = root_name(path, plain)
            if (kind := _ROOTS.get(root.lower())) is None:
                raise bad_input(path, None, f"is XML of another format, which starts with <{root}>; {KNOWN}")
        elif first not in ("{", "["):
            raise bad_input(path, None, f"is neither JSON, XML nor PBF; {KNOWN}" if first else "is empty")
        assert kind
        if kind != "osm" and plain.stat().st_size > MAX_IN_MEMORY:
            raise bad_input(path, None, f"is larger than {MAX_IN_MEMORY // 2**20} MB")
        yield Source(path, kind, plain)


def _unpack(path: Path, target: Path) -> None:
    try:
        with ExitStack() as stack, target.open("wb") as out:
            stream = _stream(path, stack)
            limit = max(MAX_BYTES, MAX_EXPANSION * path.stat().st_size)
            while chunk := stream.read(CHUNK):
                if out.tell() + len(chunk) > limit:
                    cause = f"unpacks to more than {limit // 2**20} MB, which is too much for its size"
                    raise bad_input(path, None, f"{cause}; if you trust it, unpack it first")
                out.write(chunk)
    except EOFError:
        raise bad_input(path, None, "is truncated: the compressed data ends too soon") from None
    except (OSError, ValueError, RuntimeError, zlib.error, lzma.LZMAError, zipfile.BadZipFile) as error:
        reason = getattr(error, "strerror", None)
        cause = f"cannot be read: {reason}" if reason else f"is truncated or damaged, and cannot be unpacked: {error}"
        raise bad_input(path, None, cause) from None


def _stream(path: Path, stack: ExitStack) -> IO[bytes] | BufferedIOBase:
    file = stack.enter_context(path.open("rb"))
    magic = file.peek(6)
    if magic.startswith(b"\x1f\x8b"):
        return stack.enter_context(gzip.GzipFile(fileobj=file))
    if magic.startswith(b"BZh"):
        return stack.enter_context(bz2.BZ2File(file))
    if magic.startswith(b"\xfd7zXZ"):
        return stack.enter_context(lzma.LZMAFile(file))
    if not magic.startswith(b"PK\x03\x04"):
        return file
    archive = stack.enter_context(zipfile.ZipFile(file))
    members = [one for one in archive.infolist() if not one.is_dir() and not one.filename.startswith("__MACOSX")]
    if len(members) != 1:
        raise bad_input(path, None, f"is a zip of {len(members)} files, and an import takes one; {KNOWN}")
    # zipfile unpacks its other methods without a bound on each step.
    if members[0].compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise bad_input(path, None, "is a zip that is packed by an unusual method; unpack it first")
    return stack.enter_context(archive.open(members[0]))


def _transcode(path: Path, raw: Path, plain: Path, head: bytes) -> str:
    """Gives the first letter that is not a space. UTF-8 is tried first, as editors leave declarations untrue."""
    marked = marked_encoding(head)
    if not marked and b"\0" in head:
        raise bad_input(path, None, f"is a binary file of another format; {KNOWN}")
    declared = match[1].decode() if (match := _ENCODING.match(head)) else "utf-8"
    other = "cp1252" if declared.lower().startswith("utf") else declared
    for encoding in [marked] if marked else ["utf-8", other]:
        try:
            return _copy(raw, plain, encoding)
        except LookupError:
            raise bad_input(path, 1, f"declares the unknown encoding {encoding}; save it as UTF-8") from None
        except UnicodeError as error:
            if not isinstance(error, UnicodeDecodeError):
                break
            if error.reason in ("unexpected end of data", "truncated data"):
                raise bad_input(path, None, "is truncated: it ends in the middle of a letter") from None
            # Windows-1252 would garble the rest of a file that is UTF-8 but for one stray byte.
            if other != declared and not error.object.decode("utf-8", "ignore").isascii():
                break
    raise bad_input(path, None, "is damaged or mixes two encodings; save it as UTF-8")


def _copy(raw: Path, plain: Path, encoding: str) -> str:
    first = ""
    with raw.open(encoding=encoding) as text, plain.open("w", encoding="utf-8") as out:
        while chunk := text.read(CHUNK):
            if not first:
                chunk = chunk.replace("\ufeff", "")
                first = chunk.lstrip()[:1]
                if first == "<":
                    chunk = _DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), chunk, count=1)
            out.write(chunk)
    return first
