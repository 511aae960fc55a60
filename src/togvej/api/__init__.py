"""The Python API, which `togvej` hands on. What it takes and gives is a public contract: extend it, never rename."""

from togvej.api.inputs import InputError
from togvej.api.loading import load
from togvej.api.run import Run

__all__ = ["InputError", "Run", "load"]
