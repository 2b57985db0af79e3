"""The careful reader: goes line by line through a table that DuckDB cannot take as it is.

It writes a clean copy in which each row starts with its line number in the user's file.
"""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from exdate.errors import FileError
from exdate.load.found import Notice
from exdate.load.layouts.layout import Line, Record, squeezed
from exdate.load.opening.text import Text
from exdate.load.recognising.recognise import Shape

_CUT_SHORT = "Get the whole file again, or mend the line."
_REMARK = re.compile(r"\*+ ?[A-Za-z].*|(?i:note|updated|end of)\b.*")
_RECORD_START = re.compile(r"(.*\d)? *((?:FUT|OPT)(?:STK|IDX|INT|IVX))")


@dataclass
class Tidied:
    path: Path
    rows: int = 0
    broken: list[Line] = field(default_factory=list)


def tidy(text: Text, shape: Shape, columns: list[str]) -> Tidied:
    tidied = Tidied(text.path.with_suffix(".tidy"))
    convert = shape.layout.convert
    lines = _whole_lines(text, shape, tidied)
    records = convert(shape.headings, shape.columns, lines) if convert else _pick(shape, lines)
    with tidied.path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerows([line, *map(record.get, columns)] for line, record in records)
    return tidied


def _pick(shape: Shape, lines: Iterator[Line]) -> Iterator[Record]:
    for number, cells in lines:
        yield number, {column: cells[index] for column, index in shape.places}


def _whole_lines(text: Text, shape: Shape, tidied: Tidied) -> Iterator[Line]:
    widths = {shape.width, len(shape.headings) or shape.layout.width or shape.width}
    header = list(map(squeezed, shape.headings))
    first_heading = shape.headings[0] if shape.headings else None
    lines = _lines(text, shape)
    if shape.layout.stake == "contracts":
        lines = _without_old_habits(lines, text, shape)
    for number, cells in lines:
        if not "".join(cells).strip().strip("-:= \xa0"):
            continue  # blank, or a rule under the header
        if cells[0] == first_heading and list(map(squeezed, cells)) == header:
            continue  # two files were joined
        is_whole = len(cells) in widths and not "".join(cells[min(widths) :]).strip()
        if is_whole or (shape.layout.is_ragged and len(cells) > shape.width):
            tidied.rows += 1
            yield number, cells
        elif len(cells) < min(widths) and number == text.lines:
            raise FileError(
                f"The file is cut short: the last line has {len(cells)} fields of {shape.width}.",
                _CUT_SHORT,
                number,
            )
        else:
            tidied.broken.append((number, cells))


def _without_old_habits(lines: Iterator[Line], text: Text, shape: Shape) -> Iterator[Line]:
    """Some old bhavcopies end with a remark, and some have lost the line end between records."""
    width = len([heading for heading in shape.headings if heading.strip()])
    extra = 0
    for number, cells in lines:
        if cells and _REMARK.fullmatch(cells[0].strip()) and not "".join(cells[1:]).strip():
            text.notices.append(Notice.note(f'Line {number}, "{cells[0].strip()}", is a remark.'))
            continue
        first, *others = _records(cells, width) if len(cells) > shape.width else [cells]
        yield number, first + [""] * (shape.width - len(first)) if others else first
        for record in others:
            extra += 1  # A row is known by its line, so it takes one past the file's end.
            yield text.lines + extra, record + [""] * (shape.width - width)
    if extra:
        detail = (
            f"Records that share a line were all read, the later ones as lines past {text.lines}."
        )
        text.notices.append(Notice.note(detail))


def _records(cells: list[str], width: int) -> list[list[str]]:
    """The line as it is, unless it parts wholly into records that each start with an instrument."""
    records: list[list[str]] = []
    for cell in cells:
        if start := _RECORD_START.fullmatch(cell.strip()):
            if start[1] and records:
                records[-1].append(start[1])
            records.append([start[2]])
        elif records:
            records[-1].append(cell)
        else:
            return [cells]
    is_whole = all(len(each) >= width and not "".join(each[width:]).strip() for each in records)
    return [each[:width] for each in records] if is_whole and len(records) > 1 else [cells]


def _lines(text: Text, shape: Shape) -> Iterator[Line]:
    padding_after_quote = re.compile(rf'(?<=[^"{shape.delimiter} ]") +(?=[{shape.delimiter}\n])')
    with text.path.open(encoding="utf-8", newline="\n") as file:
        for _ in range(shape.skip):
            file.readline()
        reader = csv.reader(
            (padding_after_quote.sub("", line) if '" ' in line else line for line in file),
            delimiter=shape.delimiter,
            skipinitialspace=True,
            strict=True,
        )
        number = shape.skip + 1
        try:
            for cells in reader:
                after = shape.skip + reader.line_num + 1
                if after - number > 1 and any(
                    cell.count(shape.delimiter) >= shape.width - 1 for cell in cells
                ):
                    raise csv.Error("it swallows the rows that follow")
                yield number, cells
                number = after
        except csv.Error as error:
            problem = f"A quote is not closed properly, or the file is cut short: {error}."
            raise FileError(problem, _CUT_SHORT, number) from error
