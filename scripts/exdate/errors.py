"""The failures that a user sees as a message and exit status 1."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple


class ExdateError(Exception):
    """The message says what went wrong and what to do next."""

    def __init__(self, message: str = "", code: str = "refused") -> None:
        super().__init__(message)
        self.code = code

    def as_problems(self) -> list["Problem"]:
        return [Problem("error", "", None, None, None, str(self), "", self.code)]


class BusyError(ExdateError):
    """Another run or program is using the folder. Trying again later may work."""

    def __init__(self, message: str) -> None:
        super().__init__(message, "busy")


class Problem(NamedTuple):
    """A row of the problems file, named as in the input_problems mart."""

    severity: str
    source_file: str
    source_line: int | None
    field: str | None
    value: str | None
    problem: str
    remedy: str
    code: str = "unreadable_file"
    symbol: str | None = None
    position_date: date | None = None


class InputError(ExdateError):
    def __init__(self, problems: Iterable[Problem]) -> None:
        super().__init__("Nothing was published. Earlier output is as it was.")
        self.problems = list(problems)

    def as_problems(self) -> list[Problem]:
        return self.problems


class FileError(ExdateError):
    """A file cannot be read at all. Whoever catches this knows the file's name."""

    def __init__(self, problem: str, remedy: str, line: int | None = None) -> None:
        super().__init__(problem)
        self.remedy = remedy
        self.line = line

    def in_file(self, name: str) -> Problem:
        return Problem("error", name, self.line, None, None, str(self), self.remedy)
