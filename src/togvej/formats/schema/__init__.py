"""JSON Schemas of the files, for editors. They are worked out from the records that the readers use."""

from togvej.formats.schema.files import FILES, schema_of, schema_text

__all__ = ["FILES", "schema_of", "schema_text"]
