"""Bad input, told with file, line and cause."""

from typing import NamedTuple

_SHOWN = 500
"""Characters at each end of a cause, which may quote a value of any length."""


class Complaint(NamedTuple):
    file: str
    line: int | None
    cause: str

    def __str__(self) -> str:
        cause = self.cause if len(self.cause) <= 2 * _SHOWN else f"{self.cause[:_SHOWN]} … {self.cause[-_SHOWN:]}"
        return f"{self.file}:{self.line}: {cause}" if self.line else f"{self.file}: {cause}"


class Doubt(Complaint):
    """A warning that a value may be misread. It is told with any faults too, since it may be their cause."""


class BadInput(Exception):
    def __init__(self, *complaints: Complaint) -> None:
        super().__init__("\n".join(map(str, complaints)))
        self.complaints = complaints


def bad_input(file: object, line: int | None, cause: str) -> BadInput:
    return BadInput(Complaint(str(file), line, cause))
