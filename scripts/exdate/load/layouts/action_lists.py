"""NSE's lists of corporate actions: CF-CA-equities.csv and the daily bc file."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from exdate.engine import project
from exdate.load.layouts.layout import FirstRow, Layout, Line, Record
from exdate.load.layouts.purpose import usual_wording


def is_untyped(row: FirstRow) -> bool:
    """A user's own actions may quote the list's PURPOSE beside their terms."""
    return "action" not in row


def convert(
    headings: Sequence[str], columns: Mapping[str, int], lines: Iterable[Line]
) -> Iterator[Record]:
    for number, cells in lines:
        row = {name: cells[index].strip() for name, index in columns.items()}
        row["purpose"] = row["purpose"] or "(blank)"
        yield number, {**row, "mended_purpose": usual_wording(row["purpose"])}


LAYOUTS = [
    Layout(
        **project.layout("corporate_actions", name), unused=unused, fits=is_untyped, convert=convert
    )
    for name, unused in {
        "NSE corporate actions (CF-CA)": ["COMPANY NAME", "RECORD DATE"],
        "NSE corporate actions (bc)": ["SECURITY", "RECORD_DT"],
    }.items()
]
