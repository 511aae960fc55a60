"""Finding a feed's files in a folder or a zip. Members of a zip are read where they lie, never extracted."""

import codecs
import struct
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import IO

from togvej.formats.errors import bad_input
from togvej.limits import ALWAYS_UNPACKED, MAX_RATIO, MAX_UNPACKED

REQUIRED = ("stops.txt", "routes.txt", "trips.txt", "stop_times.txt")


_ZIP = b"PK\x03\x04"
_ARCHIVES = {
    b"\x1f\x8b": "a gzip file",
    b"7z\xbc\xaf": "a 7-Zip archive",
    b"Rar!": "a RAR archive",
    b"\xfd7zXZ": "an xz file",
}
_OTHER_FORMATS = {
    b"%PDF": "a PDF",
    b"SQLite format": "an SQLite database",
    b"<!doctype html": "a web page",
    b"<html": "a web page",
    b"<": "XML",
    b"{": "JSON",
    b"version https://git-lfs": "a Git LFS pointer",
}

_DAMAGE = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, NotImplementedError, ValueError, OverflowError)


class Source:
    """The files of one feed, by their names in the specification."""

    def __init__(self, path: Path, names: Iterable[str], archive: zipfile.ZipFile | None = None) -> None:
        self.path = path
        self._archive = archive
        self._members = _feed_among(path, names)

    @property
    def name(self) -> str:
        """As JSON can hold it."""
        return self.path.resolve().name.encode(errors="replace").decode()

    def __contains__(self, name: str) -> bool:
        return name in self._members

    def label(self, name: str) -> str:
        return f"{self.path}/{self._members[name]}"

    @contextmanager
    def open(self, name: str) -> Iterator[IO[bytes]]:
        """Damage shows only as a member is read, so it is caught for as long as the file is open."""
        try:
            with self._open(name) as file:
                yield file
        except OSError as error:
            raise bad_input(self.label(name), None, f"cannot be read: {error.strerror or error}") from None
        except _DAMAGE:
            raise bad_input(self.label(name), None, "is damaged; fetch the feed again") from None

    def _open(self, name: str) -> IO[bytes]:
        if self._archive is None:
            return (self.path / self._members[name]).open("rb")
        member = self._archive.getinfo(self._members[name])
        if member.flag_bits & 1:
            cause = "is locked with a password"
        elif member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            cause = "is packed by another method than deflate"  # zipfile unpacks the others without a bound on memory.
        elif member.file_size > MAX_UNPACKED and name != "stop_times.txt":
            cause = f"unpacks to more than {MAX_UNPACKED // 2**20} MB"
        elif member.file_size > max(ALWAYS_UNPACKED, MAX_RATIO * member.compress_size) and name != "stop_times.txt":
            cause = f"unpacks to more than {MAX_RATIO} times its size"
        else:
            return self._archive.open(member)
        raise bad_input(self.label(name), None, f"{cause}; unpack the feed and give its folder")


@contextmanager
def open_feed(path: Path) -> Iterator[Source]:
    archive = None
    try:
        if path.is_dir():
            names = _files_in(path)
        else:
            archive = _open_zip(path)
            names = archive.namelist()
    except (OSError, ValueError) as error:
        raise bad_input(path, None, f"cannot be read: {getattr(error, 'strerror', None) or error}") from None
    try:
        yield Source(path, names, archive)
    finally:
        if archive:
            archive.close()


def is_feed(path: Path) -> bool:
    """By its content: a folder or a zip with one of a feed's tables. A broken zip counts, to be told that it is one."""
    try:
        if path.is_dir():
            names = _files_in(path)
        elif not path.is_file():
            return False
        elif not zipfile.is_zipfile(path):
            return _head(path).startswith(_ZIP)
        else:
            with zipfile.ZipFile(path) as archive:
                names = archive.namelist()
    except OSError:
        return False
    except _DAMAGE:
        return path.is_file()
    return any(name.replace("\\", "/").rpartition("/")[2].lower() in REQUIRED for name in names)


def is_archive(path: Path) -> bool:
    """By its name or its content. It is then no scenario, and `open_feed` can best say what it is."""
    try:
        return path.is_file() and (path.suffix.lower() == ".zip" or _head(path).startswith((_ZIP, *_ARCHIVES)))
    except OSError:
        return False


def _files_in(folder: Path) -> list[str]:
    return [file.relative_to(folder).as_posix() for file in (*folder.glob("*"), *folder.glob("*/*")) if file.is_file()]


def _head(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(512)


def _format_of(head: bytes) -> str | None:
    start = head.removeprefix(codecs.BOM_UTF8).lstrip().lower()
    named = (name for mark, name in (_ARCHIVES | _OTHER_FORMATS).items() if start.startswith(mark.lower()))
    return "a tar archive" if head[257:262] == b"ustar" else next(named, None)


def _open_zip(path: Path) -> zipfile.ZipFile:
    head = _head(path)
    try:
        return zipfile.ZipFile(path)
    except _DAMAGE:
        if head.startswith(b"PK"):
            raise bad_input(path, None, "is a zip that is cut short or damaged; fetch the feed again") from None
        what = "is not a zip" if head else "is empty"
        what += f" but {other}" if (other := _format_of(head)) else ""
        raise bad_input(path, None, f"{what}; give a GTFS feed as a zip, or the folder with its files") from None


def _feed_among(path: Path, names: Iterable[str]) -> dict[str, str]:
    """The folder with most of a feed's files, and of those the outermost."""
    folders: dict[tuple[str, ...], dict[str, str]] = {}
    for name in sorted(names):
        parts = PurePosixPath(name.replace("\\", "/")).parts
        if parts and "__MACOSX" not in parts:
            folders.setdefault(parts[:-1], {}).setdefault(parts[-1].lower(), name)
    ranks = {folder: (sum(name in files for name in REQUIRED), -len(folder)) for folder, files in folders.items()}
    found, depth = max(ranks.values(), default=(0, 0))
    if not found:
        inner = next((name for files in folders.values() for key, name in files.items() if key.endswith(".zip")), None)
        hint = f"; if {inner} in it is the feed, give that" if inner else ""
        raise bad_input(path, None, f"is not a GTFS feed: it has none of {', '.join(REQUIRED)}{hint}")
    best = [folder for folder, rank in ranks.items() if rank == (found, depth)]
    if len(best) > 1:
        raise bad_input(path, None, f"holds several feeds ({', '.join(map('/'.join, best))}); give one of them")
    files = folders[best[0]]
    missing = [name for name in REQUIRED if name not in files]
    if "calendar.txt" not in files and "calendar_dates.txt" not in files:
        missing.append("calendar.txt or calendar_dates.txt")
    if missing:
        raise bad_input(path, None, f"is not a whole GTFS feed: it has no {' and no '.join(missing)}")
    return files
