"""Reads NSE's and the clearing house's circulars, as PDF or text, into columns of text."""

from pathlib import Path

from exdate.errors import FileError
from exdate.load.circulars.document import Document
from exdate.load.circulars.heading import is_circular
from exdate.load.circulars.reading import Reading, read

__all__ = ["Reading", "read_pdf", "read_text"]

MAX_TEXT_MB = 1
_HEAD_CHARACTERS = 4000


def read_pdf(path: Path) -> Reading:
    """What a PDF says. Raises FileError past the limits in `pdf`."""
    # Importing pdfplumber costs a night with no PDF a fifth of a second.
    from exdate.load.circulars.pdf import page_texts

    document = Document.of_pages(page_texts(path))
    if is_circular(document):
        return read(document)
    # The first page is the one that says what a circular is about.
    is_unseen = not document.text or 1 in document.pages_without_text
    return Reading("no_text" if is_unseen else "unrelated", [], [])


def read_text(path: Path) -> Reading | None:
    """What a UTF-8 text says, or None if it is not a circular. Raises FileError if too large."""
    with path.open(encoding="utf-8-sig", errors="replace") as file:
        head = file.read(_HEAD_CHARACTERS)
        if _is_table(head) or not is_circular(Document.of_text(head)):
            return None
        if path.stat().st_size > MAX_TEXT_MB * 2**20:
            raise FileError(
                f"The circular is larger than the limit of {MAX_TEXT_MB} MB of text.",
                "Take it out of the input. If it adjusts contracts, type its terms as a row.",
            )
        return read(Document.of_text(head + file.read()))


def _is_table(head: str) -> bool:
    """A table of data may cite circulars in its cells."""
    lines = [line for line in head.split("\n") if line.strip()][:3]
    return len(lines) > 1 and any(all(line.count(mark) > 1 for line in lines) for mark in ",;\t")
