"""Writing users' text into a table."""

import re


def as_text(value: object) -> object:
    """A spreadsheet would take a cell that starts like a formula for one, even after a separator that it splits on."""
    return re.sub(r"(^|[,;\t\r\n])([\s\"]*[=+\-@])", r"\1'\2", value) if isinstance(value, str) else value
