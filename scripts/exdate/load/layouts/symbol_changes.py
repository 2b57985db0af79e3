"""symbolchange.csv: a company's name, its old symbol, its new one and the date. No header."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from exdate.load.layouts.layout import Layout, Line, Record, squeezed

_SYMBOL = r"(?=[^|]*[A-Z])[A-Z0-9][A-Z0-9&_.*-]{0,19}"
_DATE = r"\d{1,4}[-/. ]\w{1,9}[-/. ]\d{1,4}([ T]00:00:00)?|\d{8}"
_CHANGE = re.compile(rf"{_SYMBOL}\|{_SYMBOL}\|({_DATE})")
# A headerless list of actions or contracts can have the same shape.
_NO_SYMBOL = re.compile(
    r"BONUS.*|SPLIT|RIGHTS?|DIV(IDEND)?|(DE)?MERGER|CONSOLIDATION|NONE|(FUT|OPT)(STK|IDX)|EQ|[CP]E"
)
_HEADER = re.compile(r"\w*\|\w*(old|key|prev|from)\w*\|\w*(new|tosymbol)\w*\|\w*")


def _is_change(cells: list[str]) -> bool:
    last = [cell.strip() for cell in _without_blank_end(cells)][1:][-3:]
    return bool(_CHANGE.fullmatch("|".join(last))) and not any(map(_NO_SYMBOL.fullmatch, last))


def _without_blank_end(cells: list[str]) -> list[str]:
    return (
        _without_blank_end(cells[:-1]) if 4 < len(cells) < 50 and not cells[-1].strip() else cells
    )


def lines_above(lines: list[Line]) -> int | None:
    """The number of lines before the first change, or None if these lines are something else."""
    lines = [(number, cells) for number, cells in lines if "".join(cells).strip()]
    for at, (number, cells) in enumerate(lines):
        headings = "|".join(map(squeezed, _without_blank_end(cells)))
        if _HEADER.fullmatch(headings) and not re.search("name.*name", headings):
            is_of_symbols = "symbol" in headings.partition("|")[2]
            is_plain = is_of_symbols or all(_is_change(row) for _, row in lines[at + 1 :])
            return number if is_plain else None
        if _is_change(cells):
            rows = [row for _, row in lines[at:]]
            # A name has a comma now and then. A wider table has more fields on every row.
            is_narrow = len(rows) < 4 or any(len(_without_blank_end(row)) == 4 for row in rows)
            is_named = not any(re.fullmatch(rf"{_DATE}|[\d.]+", cell) for cell in cells[:-3][:-1])
            is_most = sum(map(_is_change, rows)) * 5 >= len(rows) * 4
            return number - 1 if is_narrow and is_named and is_most else None
        if sum(bool(cell.strip()) for cell in cells) > 2:
            return None  # more than a title
    return None


def _convert(
    headings: Sequence[str], columns: Mapping[str, int], lines: Iterable[Line]
) -> Iterator[Record]:
    for number, cells in lines:
        last = _without_blank_end(cells)[-3:]  # from the end, for a name may hold commas
        yield number, dict(zip(columns, map(str.strip, last), strict=True))


LAYOUT = Layout(
    "symbol changes",
    "symbol_changes",
    required={},
    width=4,
    positions={"old_symbol": 1, "new_symbol": 2, "change_date": 3},
    convert=_convert,
    is_ragged=True,
)
