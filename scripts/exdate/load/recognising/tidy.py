"""The careful reader: goes line by line through a table that DuckDB cannot take as it is.

It writes a clean copy in which each row starts with its line number in the user's file.
"""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from exdate.errors import FileError
from exdate.load.layouts.layout import Line, Record, squeezed
from exdate.load.opening.text import Text
from exdate.load.recognising.recognise import Shape

_CUT_SHORT = "Get the whole file again, or mend the line."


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
    for number, cells in _lines(text, shape):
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
