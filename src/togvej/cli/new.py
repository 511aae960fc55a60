"""`togvej new`."""

import os
import shlex
from pathlib import Path

from togvej.cli.output import print_json, print_lines
from togvej.formats.bundled import DATA
from togvej.formats.errors import BadInput, Complaint, bad_input
from togvej.formats.schema import FILES, schema_text

_TAKEN = "is there already, so nothing was written; name another folder"


def write_starter(folder: Path, as_json: bool) -> None:
    files = {folder / path.name: path.read_bytes() for path in sorted((DATA / "templates").glob("*.yaml"))}
    files |= {folder / f"{kind}.schema.json": schema_text(kind).encode() for kind in FILES}
    if taken := [path for path in files if os.path.lexists(path)]:
        raise BadInput(*(Complaint(str(path), None, _TAKEN) for path in taken))
    _write_all_or_none(folder, files)
    if as_json:
        print_json({"files": [str(path) for path in files]})
    else:
        scenario = shlex.quote(str(folder / "scenario.yaml"))
        print_lines([*(f"Wrote {path}" for path in files), "", f"Now try: togvej run {scenario} --report report.html"])


def _write_all_or_none(folder: Path, files: dict[Path, bytes]) -> None:
    made = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for path, content in files.items():
            with path.open("xb") as file:
                made.append(path)
                file.write(content)
    except OSError as error:
        for path in made:
            path.unlink()
        cause = "it is not a folder" if isinstance(error, FileExistsError) and not made else error.strerror
        raise bad_input(folder, None, f"cannot be written in: {cause}") from None
