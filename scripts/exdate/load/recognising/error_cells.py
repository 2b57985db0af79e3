"""Finds the cells in which a spreadsheet left an error. Their rows could be anyone's."""

import csv
import re
from collections.abc import Iterator
from itertools import islice

from exdate.errors import Problem
from exdate.load.opening.sheets import NO_VALUE, TOO_LONG
from exdate.load.opening.text import Text
from exdate.load.recognising.recognise import Shape

MOST_LISTED = 10_000
_ERRORS = (
    r"#(N/A|NAME\?|GETTING_DATA|(REF|VALUE|DIV/0|NULL|NUM|SPILL|CALC|FIELD|BLOCKED|CONNECT|BUSY"
    rf"|UNKNOWN|ERROR)!)|#{{3,}}|{NO_VALUE}|{TOO_LONG}"
)
_ERROR = re.compile(_ERRORS, re.IGNORECASE)
_CAUSES = {
    NO_VALUE: (
        "The cell holds a formula with no stored value.",
        "Open the workbook in a spreadsheet and save it, or paste the values over the formulas.",
    ),
    TOO_LONG: (
        "The cell is a number with more digits than its type keeps, so some may have changed.",
        "Store the column as text, and enter the value again.",
    ),
}
# A lookup often fails where the figure is not needed. SQL refuses it where it is.
_LOOKED_UP = ("market_lot", "settlement_price", "average_price")
_OTHER = ("The cell holds a spreadsheet's error, not a value.", "Mend the cell, or remove the row.")


def find(text: Text, shape: Shape) -> list[Problem]:
    """One problem for each such row, whether or not an action touches it."""
    return list(islice(_problems(text, shape), MOST_LISTED)) if text.has_hashes else []


def _problems(text: Text, shape: Shape) -> Iterator[Problem]:
    fields = {at: column for column, at in shape.places}
    for number, line in _lines_with_errors(text):
        cells = next(csv.reader([line], delimiter=shape.delimiter, skipinitialspace=True))
        faulty = [at for at, cell in enumerate(cells) if _ERROR.fullmatch(cell.strip())]
        is_all_faulty = len(faulty) == sum(bool(cell.strip()) for cell in cells)
        if number <= shape.skip:  # A title may have a faulty cell, or be ruled off with hashes.
            is_row = len(faulty) > 2 or (is_all_faulty and not shape.headings)
            faulty = faulty if is_row and line.strip("# \n" + shape.delimiter) else []
        elif not (is_all_faulty or shape.layout.reads_every_column):
            faulty = [at for at in faulty if at in fields]
            if all(fields[at] in _LOOKED_UP and cells[at].strip() not in _CAUSES for at in faulty):
                continue
        if faulty:
            value = cells[faulty[0]].strip()
            shown = None if value in _CAUSES else value
            cause = _CAUSES.get(value, _OTHER)
            yield Problem(
                "error", text.name, number, fields.get(faulty[0]), shown, *cause, "error_cell"
            )


def _lines_with_errors(text: Text) -> Iterator[tuple[int, str]]:
    with text.path.open(encoding="utf-8", newline="\n") as file:
        for number, line in enumerate(file, 1):
            if "#" in line and _ERROR.search(line):
                yield number, line
