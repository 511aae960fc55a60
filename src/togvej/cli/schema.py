"""`togvej schema`."""

from togvej.formats.schema import schema_text


def print_schema(kind: str) -> None:
    """It is JSON with or without `--json`."""
    print(schema_text(kind), end="")
