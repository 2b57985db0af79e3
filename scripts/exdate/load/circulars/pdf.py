"""The text of a PDF's pages, within limits that keep a bad file from stalling the night."""

import logging
import zlib
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from threading import Lock
from types import SimpleNamespace
from typing import Any
from unittest.mock import patch

import pdfplumber
from pdfminer import pdftypes
from pdfminer.converter import PDFLayoutAnalyzer
from pdfminer.lzw import LZWDecoder
from pdfminer.pdfinterp import PDFPageInterpreter
from pdfminer.pdfpage import PDFPage
from pdfplumber.page import Page

from exdate.errors import FileError
from exdate.load.circulars.glyphs import page_text

MAX_MB = 10
MAX_PAGES = 50
MAX_UNPACKED_MB = 20
MAX_DRAWING_MB, MAX_DRAWING_MB_A_PAGE = 5, 1
MAX_CHARACTERS, MAX_CHARACTERS_A_PAGE = 150_000, 20_000

_ONE_AT_A_TIME = Lock()

# pdfminer logs each oddity of a font or a page, which would otherwise reach the screen.
for _library in ("pdfminer", "pdfplumber"):
    logging.getLogger(_library).addHandler(logging.NullHandler())


class _PastLimit(BaseException):
    """Not an Exception, which the libraries would swallow or take for damage."""


def page_texts(path: Path) -> list[str]:
    """A text for each page, empty for a scan. No pages if the file is damaged or locked."""
    try:
        if path.stat().st_size > MAX_MB * 2**20:
            raise _PastLimit(f"{MAX_MB} MB")
        whole = _metered(MAX_DRAWING_MB, MAX_CHARACTERS)
        with path.open("rb") as file, _ONE_AT_A_TIME, _bounded_unpacking(), whole:
            try:
                # The file is closed here: pdfplumber's own close would load every page first.
                pdf = pdfplumber.open(file)
                for count, _ in enumerate(PDFPage.create_pages(pdf.doc), 1):
                    if count > MAX_PAGES:
                        raise _PastLimit(f"{MAX_PAGES} pages")
                return [_text(page) for page in pdf.pages]
            except Exception:  # Damage surfaces as any kind of error.
                return []
    except _PastLimit as limit:
        raise FileError(
            f"The PDF is past the limit of {limit}.",
            "Take it out of the input. If it adjusts contracts, type its terms as a row.",
        ) from None


def _text(page: Page) -> str:
    with _metered(MAX_DRAWING_MB_A_PAGE, MAX_CHARACTERS_A_PAGE, " on one page"):
        text = page_text(page.chars)
    pictured = sum(image["width"] * image["height"] for image in page.images)
    # A scan may carry a stamped line or two of real text.
    is_scan = len(text) < 200 and pictured > page.width * page.height / 4
    page.close()
    return "" if is_scan else text


class _Allowance:
    def __init__(self, amount: int, name: str) -> None:
        self.left = amount
        self.name = name

    def spend(self, amount: int) -> None:
        self.left -= amount
        if self.left < 0:
            raise _PastLimit(self.name)

    def charge(
        self, owner: object, name: str, cost: Callable[..., int]
    ) -> AbstractContextManager[Any]:
        """Makes one of pdfminer's functions pay before each call."""
        original = getattr(owner, name)

        def charged(*arguments: Any, **options: Any) -> Any:
            self.spend(cost(*arguments))
            return original(*arguments, **options)

        return patch.object(owner, name, charged)


@contextmanager
def _bounded_unpacking() -> Iterator[None]:
    """pdfminer has no limits of its own, and a few kilobytes can unpack to gigabytes."""
    unpacked = _Allowance(MAX_UNPACKED_MB * 2**20, f"{MAX_UNPACKED_MB} MB when unpacked")

    def inflate(data: bytes) -> bytes:
        inflater = zlib.decompressobj()
        inflated = inflater.decompress(data, unpacked.left + 1)
        unpacked.spend(len(inflated))
        if data and not inflater.eof:
            raise ValueError("A stream is cut short.")
        return inflated

    with (
        # With no error to catch, pdfminer cannot salvage half a page and pass it off as whole.
        patch.object(pdftypes, "zlib", SimpleNamespace(decompress=inflate, error=())),
        unpacked.charge(pdftypes, "rldecode", lambda data: 64 * len(data)),
        unpacked.charge(LZWDecoder, "feed", lambda lzw, _: len(lzw.prevbuf or b"") + 1),
    ):
        yield


@contextmanager
def _metered(megabytes: int, count: int, where: str = "") -> Iterator[None]:
    """Time goes on drawing commands and characters, which a small file can repeat without end."""
    drawing = _Allowance(megabytes * 2**20, f"{megabytes} MB of drawing commands{where}")
    characters = _Allowance(count, f"{count:,} characters{where}")

    def size(_: object, streams: list[object]) -> int:
        return sum(len(pdftypes.stream_value(stream).get_data()) for stream in streams)

    with (
        drawing.charge(PDFPageInterpreter, "execute", size),
        characters.charge(PDFLayoutAnalyzer, "render_char", lambda *_: 1),
    ):
        yield
