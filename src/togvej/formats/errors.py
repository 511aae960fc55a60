"""Bad input, told with file, line and cause."""

from typing import NamedTuple


class Complaint(NamedTuple):
    file: str
    line: int | None
    cause: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.cause}" if self.line else f"{self.file}: {self.cause}"


class BadInput(Exception):
    def __init__(self, *complaints: Complaint) -> None:
        super().__init__("\n".join(map(str, complaints)))
        self.complaints = complaints


def bad_input(file: object, line: int | None, cause: str) -> BadInput:
    return BadInput(Complaint(str(file), line, cause))
