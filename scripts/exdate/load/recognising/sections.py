"""Parts a sheet or a text file into its tables, each with the lines that head it."""

import csv
import re
from bisect import bisect
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from operator import itemgetter
from uuid import uuid4

from exdate.errors import FileError
from exdate.load.layouts import any_positions
from exdate.load.layouts import cell_kinds as kinds
from exdate.load.layouts.layout import Layout, Line, squeezed
from exdate.load.layouts.synonyms import MEANINGS
from exdate.load.opening.text import Text
from exdate.load.recognising import recognise
from exdate.load.recognising.accounting import Part, Wishes
from exdate.load.recognising.recognise import Shape, UnknownTable

MOST_BOOKS, MOST_TABLES = 100, 2000
_FIRST_ROWS, _MOST_ROWS = 200, 2000  # by which a table is judged if it is not headed as positions
_OF_A_CONTRACT = re.compile(r"FUT|OPT|[CP]E\b|CALL|PUT|\d[CPF]\d*\b", re.IGNORECASE)
_PROSE = re.compile(r"(?i)\b(the|of|on|as|in|for|and|to)\b")
_Record = tuple[int, int, list[str]]  # its first line, its last, and its cells


@dataclass
class _Section:
    key: object
    header: list[str]
    line: int
    title: str
    is_book: bool  # by its headings
    spans: list[list[int]] = field(default_factory=list)  # the first and last line of each run
    sample: list[Line] = field(default_factory=list)
    captions: list[tuple[int, str]] = field(default_factory=list)  # later titles, with their lines

    def take(self, first: int, last: int, cells: list[str], *, is_resumed: bool) -> None:
        if is_resumed or not self.spans:
            self.spans.append([first, last])
        self.spans[-1][1] = last
        size = len(self.sample)
        if size < _FIRST_ROWS or (size < _MOST_ROWS and _OF_A_CONTRACT.search(" ".join(cells))):
            self.sample.append((first, cells))

    def has(self, line: int) -> bool:
        at = bisect(self.spans, line, key=itemgetter(0))
        return at > 0 and line <= self.spans[at - 1][1]

    def as_words(self) -> list[str]:
        """Lines such as "Client ID,AB0001" are no table, and belong to the next one's title."""
        rows = [self.header, *(cells for _, cells in self.sample)]
        is_labels = (
            not self.is_book and len(rows) < 20 and all(_filled(row) < 3 for row in rows[1:])
        )
        return [self.title, *(" ".join(row) for row in rows)] if is_labels else []


def read(text: Text, wishes: Wishes) -> list[Part]:
    def is_book(cells: list[str]) -> bool:
        return any_positions.may_be_header(cells, wishes.asked)

    delimiter, _ = recognise.likeliest(recognise.head_of(text), is_book)
    delimiter = delimiter.replace(" ", ",")  # A table may begin further down.
    try:
        sections, is_strict = _parted(_records(text, delimiter, True), is_book), True
    except csv.Error:
        sections, is_strict = _parted(_records(text, delimiter, False), is_book), False
    if sum(each.is_book for each in sections) > MOST_BOOKS:
        problem = f"It holds more than the limit of {MOST_BOOKS} tables of positions."
        raise FileError(problem, "Give them as one table.")
    return [_part(text, delimiter, each, is_strict) for each in sections]


def _records(text: Text, delimiter: str, is_strict: bool) -> Iterator[_Record]:
    """Where the quotes do not pair, each line is taken alone, so that none can hide others."""
    with text.path.open(encoding="utf-8", newline="\n") as file:
        if not is_strict:
            yield from ((n, n, recognise.split(line, delimiter)) for n, line in enumerate(file, 1))
            return
        reader, first = csv.reader(file, delimiter=delimiter, skipinitialspace=True, strict=True), 1
        for cells in reader:
            yield first, reader.line_num, cells
            first = reader.line_num + 1


def _parted(records: Iterator[_Record], is_book: Callable[[list[str]], bool]) -> list[_Section]:
    """Tables under the same headings are one."""
    sections: dict[object, _Section] = {}
    current: _Section | None = None
    captions: list[_Record] = []
    after_gap, is_resumed, width = True, False, 0
    for first, last, cells in records:
        if not "".join(cells).strip().strip("-:= \xa0"):
            after_gap = True
            continue
        if _filled(cells) == 1:
            _refuse_unparted_row("".join(cells), first)
        if _is_caption(cells):
            captions.append((first, last, cells))
            after_gap = True
            continue
        title = " ".join("".join(each).strip() for _, _, each in captions[-20:])
        is_header = (current is None or not current.is_book) and first <= 50 and is_book(cells)
        is_header = is_header or _is_header(cells, after_gap or not (current and current.sample))
        is_other_shape = current and not current.is_book and after_gap and len(cells) != width
        if is_header or current is None or (is_other_shape and current.sample):
            header = cells if is_header else []
            key = tuple(map(squeezed, header[: recognise.filled_width(header)])) or len(cells)
            title = " ".join([*(current.as_words() if current else ()), title]).strip()[-2000:]
            if current and not current.sample and len(sections) > MOST_BOOKS:
                sections.pop(current.key, None)  # Lines of words alone are no tables.
            if len(sections) > MOST_TABLES:
                problem = f"It holds more than the limit of {MOST_TABLES:,} different tables."
                raise FileError(problem, "Give each table that is input as a file.", first)
            if key not in sections:
                sections[key] = _Section(key, header, last, title, is_book(header))
                title = ""
            current, is_resumed = sections[key], True
        if title and not (title.upper() in " ".join(cells).upper() and not is_header):
            current.captions.append((first, title))
        if not is_header:
            current.take(first, last, cells, is_resumed=is_resumed or bool(captions))
            is_resumed = False
        captions, after_gap, width = [], False, len(cells)
    if current and current.is_book:  # A last line of one cell may be a row that was cut short.
        for first, last, cells in captions:
            current.take(first, last, cells, is_resumed=is_resumed)
    return list(sections.values())


def _filled(cells: list[str]) -> int:
    return len(list(filter(str.strip, cells)))


def _refuse_unparted_row(line: str, number: int) -> None:
    words = re.split(r"[\s,;|]+", kinds.plain(line))
    is_counted = any(map(kinds.WHOLE_NUMBER.fullmatch, words))
    is_dated = any(map(kinds.TYPE_OF_CONTRACT.fullmatch, words)) and len(words) < 40
    is_dated = is_dated and any(map(kinds.DATE.fullmatch, words)) and not _PROSE.search(line)
    if is_counted and (is_dated or any(map(kinds.is_contract_name, words))):
        problem = "This line names a contract beside a number, but is no row of a table."
        raise UnknownTable(
            problem, "Save it as CSV.", is_near_miss=True, is_table=False, line=number
        )


def _is_caption(cells: list[str]) -> bool:
    if _filled(cells) > 1:
        return False
    cell = kinds.plain("".join(cells))
    return not (kinds.NUMBER.fullmatch(cell) or kinds.may_name_a_contract(cell))


def _is_header(cells: list[str], is_expected: bool) -> bool:
    if kinds.is_data(cells) or any(map(kinds.may_name_a_contract, map(kinds.plain, cells))):
        return False
    words = sum(bool(re.search("[A-Za-z]", cell)) for cell in cells)
    known = sum(squeezed(cell) in MEANINGS for cell in cells)
    return known > 1 or (3 * words >= 2 * _filled(cells) and (is_expected or words > 2))


def _part(text: Text, delimiter: str, section: _Section, is_strict: bool) -> Part:
    def rows() -> Iterator[list[str]]:
        if not section.is_book or len(section.sample) < _FIRST_ROWS:
            return (cells for _, cells in section.sample)
        records = _records(text, delimiter, is_strict)
        return (cells for first, _, cells in records if section.has(first))

    def store(layout: Layout, places: dict[str, int]) -> tuple[Text, Shape]:
        header = section.header
        width = recognise.usual_width(section.sample[:50], recognise.filled_width(header))
        shape = Shape(
            layout, delimiter, section.line, tuple(header), width or len(header), (*places.items(),)
        )
        is_the_rest = len(section.spans) == 1 and section.spans[0][1] == text.lines
        is_alone = is_the_rest and section.spans[0][0] == section.line + 1
        return (text if is_alone else _alone(text, section)), shape

    label = f"line {section.line}"
    return Part(section.header, rows, store, label, section.line, section.title, section.captions)


def _alone(text: Text, section: _Section) -> Text:
    """A copy in which all other lines are blank, so that each row keeps its line number."""
    path, last = text.path.with_name(uuid4().hex), section.spans[-1][1] if section.spans else 0
    with (
        text.path.open(encoding="utf-8", newline="\n") as source,
        path.open("w", encoding="utf-8", newline="\n") as copy,
    ):
        for number, line in zip(range(1, max(last, section.line) + 1), source, strict=False):
            copy.write(line if section.has(number) else "\n")
    is_last = last == text.lines
    return replace(
        text,
        path=path,
        lines=max(last, section.line),
        ends_mid_line=text.ends_mid_line and is_last,
        notices=list(text.notices),
        linked_at=None,
    )
