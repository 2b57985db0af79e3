"""A circular as one run of plain words, so that no reading depends on where its lines broke."""

import html
import re
import unicodedata
from bisect import bisect_right
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

LETTERHEAD = (
    r"national stock exchange of india|nse clearing|national securities clearing corporation"
)
_FURNITURE = re.compile(
    rf"(?:(?:{LETTERHEAD}) (?:limited|ltd\.?)|(?:non[- ]?)?confidential|continuation sheet"
    r"|p ?a ?g ?e(?: no\.?)?:? ?\d+(?: ?(?:of|/) ?\d+)?|\d+ p ?a ?g ?e|\d+ of \d+|- ?\d+ ?-"
    r"|(?:regd\.?|registered) office.{0,150}|exchange plaza.{0,150}| )+|[-=_: ]{3,}",
    re.IGNORECASE,
)
# A full stop that ends a sentence, unlike those of "Rs. 5", "i.e. 5" and "Ltd. (ABC)".
STOP = r"(?<!\brs)(?<!\bre)(?<!\bno)(?<!\bref)(?<!\bltd)(?<!\.[a-z])\.(?: |$)"
# Rows of a table and points of a list have no full stop, so a capital must show where one starts.
_SENTENCE = re.compile(
    rf"(?i:{STOP})(?!\d\d?,? \d{{4}})|; | (?=(?:The|This|These|There|All|Members|For and)\b)"
    r"|(?<=[\d)-]) (?!Jan|Feb|Mar[^k]|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec)(?=[A-Z][a-z])"
)
UNREAD = "[?]"
_WORDS_BEFORE = 150  # characters
_RAISED = "⁰¹²³⁴-⁹₀-₉"
_MARK = rf"[{_RAISED}⁺-⁾₊-₎①-⒛⓪-⓿❶-➓]"
_BLOT = r"(?:\ufffd|\(cid:\d+\)|[¼-¾⅐-⅟])"
# These come before Unicode's normal form, in which "6¹" and "6½" both begin with 61.
_FOOTNOTES = [
    (re.compile(pattern), plain)
    for pattern, plain in [
        (r"<su[pb]>\d\d</su[pb]>", "¹¹"),
        (r"<su[pb]>[^<]{0,6}</su[pb]>", "¹"),
        # Two raised digits may be paise. A mark inside a figure may be one of its digits.
        (
            rf"(?<=\d)(?:\.?[{_RAISED}]{{2}}|[.,]?(?:{_MARK}+|\*\*|['\"`\u2019])[.,]?(?=\d))",
            "\ufffd",
        ),
        (rf"(?<=\bRs)\.? ?{_MARK}+(?!{_MARK}|[ .]*\d)", f" {UNREAD}"),
        (r"(?<=\d) (?=[¼-¾⅐-⅟])", ""),
        (_BLOT, "\ufffd"),
        (r"(?=[\d.,]{0,30}\d\.?\ufffd|\ufffd\d)[\d\ufffd](?:[.,]?[\d\ufffd])*", UNREAD),
        (rf"{_MARK}+|\[\^?\d\d?\]", " "),
    ]
]
_MARKS = [
    (re.compile(pattern), plain)
    for pattern, plain in [
        (r"[\u2010-\u2015\u2212]|\xad$", "-"),
        (r"(?<=[\d)])(?:\*| \* |\s?\xd7\s?)(?=[\d(])", " x "),
        (r"[\\\xad\u200b\ufeff'\"`\u2018\u2019\u201c\u201d]|\*\*", ""),
        (r"\ufffd|</?(?:br|b|i|u|p|sup|t[dhr])\s?/?>|[*#|\u2020-\u2022\uf0b7]|^>", " "),
        (r"(?<![^\s(])_+|_+(?![^\s.,)])", ""),
    ]
]


class Doubt(Exception):
    """Why a circular cannot be read with certainty, as a sentence."""

    def __init__(self, why: str, about: str = "") -> None:
        super().__init__(why)
        self.about = about


class Line(NamedTuple):
    number: int
    page: int | None
    text: str


class Document:
    def __init__(self, lines: Iterable[Line], pages_without_text: Sequence[int] = ()) -> None:
        self.pages_without_text = pages_without_text
        self.lines = [line for line in lines if line.text]
        self.letterhead = " ".join(line.text for line in self.lines[:8])
        self.lines = [line for line in self.lines if not _FURNITURE.fullmatch(line.text)]
        self.starts = []
        pieces, length = [], 0
        texts = [line.text for line in self.lines]
        for text, following in zip(texts, [*texts[1:], ""], strict=False):
            self.starts.append(length)
            pieces.append(_joined(text, following))
            length += len(pieces[-1])
        self.text = "".join(pieces)
        self._sentences = [0, *(stop.end() for stop in _SENTENCE.finditer(self.text)), length + 1]

    @classmethod
    def of_text(cls, text: str) -> "Document":
        return cls(Line(n, None, _plain(line)) for n, line in enumerate(text.split("\n"), 1))

    @classmethod
    def of_pages(cls, texts: Sequence[str]) -> "Document":
        pages, count = [], 0
        for page, text in enumerate(texts, 1):
            lines = enumerate(text.split("\n"), count + 1)
            pages.append([Line(number, page, _plain(line)) for number, line in lines])
            count += len(pages[-1])
        empty = [n for n, page in enumerate(pages, 1) if not any(line.text for line in page)]
        running = {*_running(pages[1:] if len(pages) > 2 else pages, 0), *_running(pages, -1)}
        return cls((line for page in pages for line in page if line not in running), empty)

    def find(self, pattern: str, start: int = 0, end: int | None = None) -> list[re.Match[str]]:
        """Every match, in any case."""
        stop = len(self.text) if end is None else end
        return list(re.compile(pattern, re.IGNORECASE).finditer(self.text, start, stop))

    def follows(self, pattern: str, offset: int) -> re.Match[str] | None:
        """Whether the words just before an offset are these."""
        before = re.compile(rf"(?:{pattern})$", re.IGNORECASE)
        return before.search(self.text, max(0, offset - 200), offset)

    def at(self, pattern: str, offset: int) -> re.Match[str] | None:
        return re.compile(pattern, re.IGNORECASE).match(self.text, offset)

    def sentence(self, offset: int) -> tuple[int, int]:
        """Where the sentence, or the row of a table, that holds an offset starts and ends."""
        after = bisect_right(self._sentences, offset)
        return max(self._sentences[after - 1], offset - 600), min(
            self._sentences[after], offset + 600
        )

    def line(self, offset: int) -> Line:
        return self.lines[bisect_right(self.starts, offset) - 1]

    def place(self, offset: int) -> dict[str, str]:
        line = self.line(offset)
        page = {"source_page": str(line.page)} if line.page else {}
        start, end = self.sentence(offset)
        if offset - start > _WORDS_BEFORE:  # A sentence may open with lines of references.
            start = self.text.find(" ", offset - _WORDS_BEFORE) + 1
        words = {"source_words": self.text[start:end].strip()}
        return {"source_line": str(line.number), **page, **words, "decimal_mark": "."}


def the_one(name: str, values: Iterable[str], key: Callable[[str], Hashable] = str) -> str | None:
    """The value that every mention agrees on, as first printed. None if there is no mention."""
    distinct: dict[Hashable, str] = {}
    for value in values:
        distinct.setdefault(key(value), value)
    if len(distinct) > 1:
        stated = " and ".join([*distinct.values()][:4])
        raise Doubt(f"It gives more than one {name}: {stated}.", about=name.replace(" ", "_"))
    return next(iter(distinct.values()), None)


def _plain(line: str) -> str:
    line = re.sub(r"&#?\w+;", lambda entity: html.unescape(entity[0]), line)
    for mark, plain in _FOOTNOTES:
        line = mark.sub(plain, line)
    line = unicodedata.normalize("NFKC", line)
    for mark, plain in _MARKS:
        line = mark.sub(plain, line)
    return " ".join(line.split())


def _joined(line: str, following: str) -> str:
    """A line with what joins it to the next: a word may be broken at, or by, a hyphen."""
    if re.fullmatch(r"[a-z]-[a-z]", line[-2:] + following[:1]):
        return line[:-1]
    if re.fullmatch(r"\w-\w", line[-2:] + following[:1]):
        return line
    return line if re.fullmatch(r"[A-Z\d]-[A-Z\d]", line[-1] + following[:2]) else line + " "


def _running(pages: Sequence[Sequence[Line]], edge: int) -> Iterator[Line]:
    """The header (edge 0) or footer (edge -1): lines that differ only in the page's number."""
    if len(pages) < 2:
        return
    inward = [page[::-1] if edge else page for page in pages]
    for lines in [*zip(*inward, strict=False)][:4]:
        shapes = {re.sub(rf"\b{line.page}\b", "#", line.text, count=1) for line in lines}
        if len(shapes) > 1 and len({line.text for line in lines}) > 1:
            return
        # A lone word or figure that repeats may be a table's cell.
        if shapes != {"#"} and " " not in lines[0].text:
            return
        yield from (line for line in lines if edge or line.page != 1)
