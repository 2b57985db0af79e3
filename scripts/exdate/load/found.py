"""What the loader has to say of a file, besides its rows."""

from typing import Literal, NamedTuple

from exdate.errors import Problem

# What a file may have held. "contracts" are the exchange's of one day. "actions" take in all that
# bears on their terms and dates. "anything" is for a file of which nothing can be seen.
Stake = Literal["positions", "contracts", "actions", "anything"]


class Notice(NamedTuple):
    """A row of raw.load_problems, about a whole file."""

    severity: str
    code: str
    detail: str

    @classmethod
    def note(cls, detail: str) -> "Notice":
        """A harmless habit."""
        return cls("note", "file_note", detail)

    @classmethod
    def warning(cls, detail: str) -> "Notice":
        """Something that could change a result."""
        return cls("warning", "file_notice", detail)

    @classmethod
    def unread_pdf(cls, detail: str) -> "Notice":
        return cls("warning", "pdf_without_text", detail)

    def row(self, name: str | None) -> tuple[str | None, ...]:
        return name, None, self.severity, self.code, None, None, self.detail, None


class Skipped(NamedTuple):
    name: str
    reason: str
    notice: Notice | None = None
    layout: str | None = None


class Unread(NamedTuple):
    """A file that cannot be read. It stops a run that needs what it may have held."""

    problem: Problem
    stakes: frozenset[Stake] = frozenset()


class InputFile(NamedTuple):
    """A row of raw.input_files."""

    source_file: str
    layout: str | None = None
    loaded_into: str | None = None
    rows_read: int | None = None
    sha256: str | None = None
    note: str | None = None
