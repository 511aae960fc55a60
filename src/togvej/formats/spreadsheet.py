"""Tables written so that a spreadsheet opens them right, and never takes a name for a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

from togvej.formats.text import printable

WIDEST = 48
"""Characters, of a column in a workbook. Longer text wraps."""


def as_text(value: object) -> object:
    """A spreadsheet would take a cell that starts like a formula for one, even after a separator that it splits on."""
    return re.sub(r"(^|[,;\t\r\n])([\s\"]*[=+\-@])", r"\1'\2", value) if isinstance(value, str) else value


def as_csv(headings: Sequence[str], rows: Iterable[Iterable[object]], *, danish: bool = False) -> bytes:
    """Excel needs the byte-order mark to read UTF-8. A Danish one expects semicolons, and decimal commas."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if danish else ",")
    for row in (headings, *rows):
        cells = map(_flat, row)
        writer.writerow(_figure(cell, danish) if isinstance(cell, float) else as_text(cell) for cell in cells)
    return text.getvalue().encode("utf-8-sig")


def as_workbook(title: str, headings: Sequence[str], rows: Iterable[Iterable[object]]) -> bytes:
    """One sheet, with its headings and its first column kept in view."""
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    table = [[_flat(cell) for cell in row] for row in (headings, *rows)]
    book = Workbook()
    sheet, wrapped = book.worksheets[0], Alignment(wrap_text=True, vertical="top")
    for row in table:
        sheet.append(row)
    for column, cells in enumerate(sheet.iter_cols(), 1):
        longest = max(len(str(cell.value or "")) for cell in cells)
        sheet.column_dimensions[get_column_letter(column)].width = min(longest + 4, WIDEST)
        cells[0].font = Font(bold=True)
        for cell in cells:
            cell.alignment = wrapped
            if isinstance(cell.value, str):
                cell.data_type = "s"
    sheet.title, sheet.freeze_panes, sheet.auto_filter.ref = title, "B2", sheet.dimensions
    sheet.print_title_rows, sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "1:1", "landscape", 0
    if sheet.sheet_properties.pageSetUpPr:
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _flat(value: object) -> object:
    if isinstance(value, dict):
        value = [f"{key}: {_flat(item)}" for key, item in value.items()]
    if isinstance(value, list):
        value = ", ".join(map(str, value)) or None
    return printable(value) if isinstance(value, str) else value


def _figure(value: float, danish: bool) -> str:
    return f"{value:f}".rstrip("0").rstrip(".").replace(".", "," if danish else ".")
