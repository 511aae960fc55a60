"""The one reader of planners' tables: CSV or xlsx, as a Danish or English spreadsheet saves them.

A file that is no table, or lacks a required column, raises BadInput at once. A cell that cannot be read gives None and
leaves a complaint, so read every row first, and then call `Table.check` to tell the user everything in one go.
"""

from togvej.formats.table.columns import Column, fold
from togvej.formats.table.reader import parse_table, read_bytes, read_table
from togvej.formats.table.rows import Row, Table

__all__ = ["Column", "Row", "Table", "fold", "parse_table", "read_bytes", "read_table"]
