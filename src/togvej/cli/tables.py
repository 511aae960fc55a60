"""`togvej run --csv`."""

from pathlib import Path

from togvej.formats.errors import bad_input
from togvej.formats.spreadsheet import as_csv
from togvej.formats.text import check_writable, write_whole
from togvej.report.rows import TABLES
from togvej.report.wording import Language
from togvej.simulation.results import Result


def check_folder(folder: Path) -> None:
    """Fail before a long run rather than after it."""
    if folder.is_dir():
        for name in TABLES:
            check_writable(folder / f"{name}.csv")
    elif folder.exists() or folder.suffix.lower() == ".csv":
        raise bad_input(folder, None, f"--csv takes a folder, for {', '.join(f'{name}.csv' for name in TABLES)}")
    else:
        check_writable(folder)


def write_tables(folder: Path, result: Result, language: Language) -> None:
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        raise bad_input(folder, None, f"cannot be made: {error.strerror}") from None
    for name, table in TABLES.items():
        rows = (row.values() for row in table.rows(result))
        write_whole(folder / f"{name}.csv", as_csv(table.columns, rows, danish=language == "da"))
