"""NSE's lists of corporate actions: CF-CA-equities.csv and the daily bc file."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from exdate.load.layouts.layout import Layout, Line, Record
from exdate.load.layouts.purpose import read_purpose

# A company's bonds and preference shares have its symbol too, but move no future or option.
_EQUITY_SERIES = {"EQ", "BE", "BZ", "BL", "IL", "IQ", "T0", "TL", "SM", "ST", "SZ", "SL", "SQ"}


def convert(
    headings: Sequence[str], columns: Mapping[str, int], lines: Iterable[Line]
) -> Iterator[Record]:
    for number, cells in lines:
        row = {name: cells[index].strip() for name, index in columns.items()}
        row["purpose"] = row["purpose"] or "(blank)"
        series = row.pop("series", "").upper()
        is_other = re.fullmatch("[A-Z0-9]{2}", series) and series not in _EQUITY_SERIES
        actions = [{"action": "none"}] if is_other else read_purpose(row["purpose"])
        for item, terms in enumerate(actions, 1):
            yield number, {**row, **terms, "item": str(item)}


LAYOUTS = [
    Layout(
        "NSE corporate actions (CF-CA)",
        "corporate_actions",
        required={"SYMBOL": "symbol", "PURPOSE": "purpose", "EX-DATE": "ex_date"},
        optional={"SERIES": "series", "FACE VALUE": "face_value"},
        unused=["COMPANY NAME", "RECORD DATE"],
        convert=convert,
    ),
    Layout(
        "NSE corporate actions (bc)",
        "corporate_actions",
        required={"SYMBOL": "symbol", "PURPOSE": "purpose", "EX_DT": "ex_date"},
        optional={"SERIES": "series"},
        unused=["SECURITY", "RECORD_DT"],
        convert=convert,
    ),
]
