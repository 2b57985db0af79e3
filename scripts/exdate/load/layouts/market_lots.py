"""fo_mktlots.csv: a column for each month of expiry, and a second header halfway down."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from exdate.errors import FileError
from exdate.load.layouts.layout import Layout, Line, Record, squeezed

_MONTH = re.compile(r"[a-z]{3,9}\d\d(\d\d)?|\d\d[a-z]{3}\d*|\d{4,}")


def _day_in(month: str, line: int | None) -> str:
    """Any day of the month will do, for SQL matches these rows by month."""
    if re.fullmatch(r"[A-Za-z]{3}[- ]?\d\d(\d\d)?", month):
        return f"01-{month}"
    if flipped := re.fullmatch(r"(\d\d)-([A-Za-z]{3})", month):  # AUG-26 after a spreadsheet
        return f"01-{flipped[2]}-{flipped[1]}"
    if re.fullmatch(r"\d{4}-\d\d-01( 00:00:00)?|01\W\w+\W\d+", month):
        return month
    raise FileError(f'The heading "{month}" is no month.', "Write it as AUG-26.", line)


def _convert(
    headings: Sequence[str], columns: Mapping[str, int], lines: Iterable[Line]
) -> Iterator[Record]:
    months = headings
    for number, cells in lines:
        symbol = cells[columns["symbol"]]
        if squeezed(symbol) == "symbol":
            months = cells
            continue
        for index, (month, lot) in enumerate(zip(months, cells, strict=False)):
            if lot.strip() and index not in columns.values():
                expiry = _day_in(month.strip(), number)
                row = {"symbol": symbol, "expiry_date": expiry, "market_lot": lot}
                yield number, {**row, "is_undated": "yes"}


LAYOUTS = [
    Layout(
        "market lots",
        "contracts",
        required={"UNDERLYING": "underlying", "SYMBOL": "symbol"},
        # Reports and brokers' tables have both headings too, but none that could be a month.
        fits=lambda row: "series" not in row and any(map(_MONTH.fullmatch, row)),
        reads_every_column=True,
        convert=_convert,
    )
]
