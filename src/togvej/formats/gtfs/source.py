"""Finding a feed's files in a folder or a zip. Members of a zip are read where they lie, never extracted."""

import struct
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import IO

from togvej.formats.errors import bad_input

REQUIRED = ("stops.txt", "routes.txt", "trips.txt", "stop_times.txt")

MAX_UNPACKED = 2**30
"""For every member but stop_times.txt, since what the others hold stays in memory."""

_DAMAGE = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, NotImplementedError, ValueError, OverflowError)


class Source:
    """The files of one feed, by their names in the specification."""

    def __init__(self, path: Path, names: Iterable[str], archive: zipfile.ZipFile | None = None) -> None:
        self.path = path
        self._archive = archive
        self._members = _feed_among(path, names)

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
        else:
            return self._archive.open(member)
        raise bad_input(self.label(name), None, f"{cause}; unpack the feed and give its folder")


@contextmanager
def open_feed(path: Path) -> Iterator[Source]:
    archive = None
    try:
        if path.is_dir():
            names = [
                file.relative_to(path).as_posix() for file in (*path.glob("*"), *path.glob("*/*")) if file.is_file()
            ]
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


def _open_zip(path: Path) -> zipfile.ZipFile:
    with path.open("rb") as file:
        head = file.read(2)
    try:
        return zipfile.ZipFile(path)
    except _DAMAGE:
        if head == b"PK":
            raise bad_input(path, None, "is a zip that is cut short or damaged; fetch the feed again") from None
        what = "is not a zip" if head else "is empty"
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
