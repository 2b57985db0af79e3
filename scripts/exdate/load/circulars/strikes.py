"""The exchange's table of old and new strikes."""

import re
from decimal import Decimal
from itertools import pairwise

from exdate.load.circulars.document import Document, Doubt, the_one
from exdate.load.circulars.spelling import DATE, NUMBER, SYMBOL, iso_date, plain_number

_ROW = (
    rf"(?<!\S)(?:(?P<serial>\d+)\.? )?(?:OPTSTK )?(?:(?P<symbol>{SYMBOL}) )?(?:OPTSTK )?"
    rf"(?P<expiry>{DATE}) (?:[CP][EA] )?(?P<old>{NUMBER}) (?:[CP][EA] )?(?P<new>{NUMBER})(?!\S)"
)
_ANNEXURE = r"\bannexure\b[ -]*(\d\b|[ivx]+\b|[a-c]\b)?"
_EXAMPLE = r"\b(?:examples?|illustrat\w+)\b"
_OLD, _NEW = r"(?:old|existing) strike", r"(?:revised|new|adjusted) strike"
_FIRST_YEAR_OF_REAL_TABLES = "2020"


def example_start(document: Document, issued: str) -> int:
    """Where the tables that are only examples begin, or the end of the text."""
    headings = [
        match.start()
        for match in document.find(_ANNEXURE)
        if match.start() in document.starts
        and not document.follows(r"\b(?:refer|in|as|per|to|see) ", match.start())
        and (issued < _FIRST_YEAR_OF_REAL_TABLES or _is_example(document, match.end() + 100))
    ]
    return min(headings, default=len(document.text))


def strikes(document: Document, symbol: str, issued: str) -> list[dict[str, str]]:
    """Every row, or a doubt: a strike that is left out would be computed in silence."""
    # The clearing house's tables, which are of members' positions, are always examples.
    if issued < _FIRST_YEAR_OF_REAL_TABLES or document.find(r"\b(?:long|short) position"):
        return []
    rows = document.find(_ROW)
    signs = document.find(rf"\bOPTSTK\b|{_OLD}(?: price)? {_NEW}")
    if not (rows or signs) or _is_example(document, (rows or signs)[0].start()):
        return []
    if not rows:
        raise _unread(document, signs[-1].start())
    if document.find(rf"{_NEW}(?: price)? {_OLD}", end=rows[0].start()):
        raise Doubt("Its table has the revised strikes before the old ones.")
    if not document.find(r"\bstrike", max(0, rows[0].start() - 200), rows[0].start()):
        raise Doubt("It has a table that is not headed as old and revised strikes.")
    the_one("symbol", [symbol, *(row["symbol"] for row in rows if row["symbol"])])
    _check_nothing_is_left(document, rows)
    _check_serials(rows)
    figures = [
        {
            "expiry_date": iso_date(row["expiry"]),
            "strike_price": plain_number(row["old"]),
            "adjusted_strike_price": plain_number(row["new"]),
            **document.place(row.start("old")),
        }
        for row in rows
    ]
    seen: dict[tuple[str, Decimal], str] = {}
    for expiry, old, new, *_ in map(dict.values, figures):
        first = seen.setdefault((expiry, Decimal(old)), new)
        the_one(f"revised strike for {old} of {expiry}", [first, new], Decimal)
    return figures


def _is_example(document: Document, table: int) -> bool:
    """By the words over a table, or those that refer to its annexure."""
    annexures = document.find(_ANNEXURE, end=table)
    heading = annexures[-1] if annexures else None
    if document.find(_EXAMPLE, max(heading.start() if heading else 0, table - 400), table):
        return True
    references = document.find(rf"{_EXAMPLE}[^.]{{0,100}}?{_ANNEXURE}")
    return bool(heading and any(match[1] == heading[1] for match in references))


def _check_nothing_is_left(document: Document, rows: list[re.Match[str]]) -> None:
    row_like = rf"\b(?:OPT|FUT)STK\b|{DATE} \d|\d\.\d\d \d"
    left = document.find(row_like, max(0, rows[0].start() - 80), rows[0].start())
    for row, following in pairwise(rows):
        left += document.find(r"(?<!annexure )\d|\bOPTSTK\b", row.end(), following.start())
    last = rows[-1]
    left += document.find(row_like, last.end()) + document.find(
        r" \d+ ", last.end(), last.end() + 6
    )
    if left:
        raise _unread(document, left[0].end() - 1)
    # A file that is cut short can end in the middle of a figure.
    if len(last["new"].partition(".")[2]) < len(last["old"].partition(".")[2]) and not (
        document.text[last.end() :].strip()
    ):
        raise _unread(document, last.start())


def _check_serials(rows: list[re.Match[str]]) -> None:
    if not any(row["serial"] for row in rows[1:]):
        return
    expected, expiry = 1, ""
    for row in rows:
        serial = int(row["serial"] or 0)
        if serial != expected and not (serial == 1 and row["expiry"] != expiry):
            raise Doubt(f"Row {expected} is missing from its table of strikes.")
        expected, expiry = serial + 1, row["expiry"]


def _unread(document: Document, offset: int) -> Doubt:
    line = document.line(offset)
    return Doubt(f'Line {line.number} of its table of strikes cannot be read: "{line.text[:80]}".')
