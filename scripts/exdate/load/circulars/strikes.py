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
_EXAMPLE = r"\b(?:examples?|illustrat\w+|indicative|provisional|tentative)\b"
_OLD, _NEW = r"(?:old|existing) strike", r"(?:revised|new|adjusted) strike"
_SIGN = rf"\bOPTSTK\b|{_OLD}(?: price)? {_NEW}"
_FIRST_YEAR_OF_REAL_TABLES = "2020"


def example_start(document: Document, issued: str) -> int:
    """Where the tables that are only examples begin, or the end of the text."""
    examples = [start for start, _, is_example in _parts(document, issued) if start and is_example]
    return min(examples, default=len(document.text))


def strikes(document: Document, symbol: str | None, issued: str) -> list[dict[str, str]]:
    """Every row, or a doubt: a strike that is left out would be computed in silence."""
    spans = [(start, end) for start, end, is_example in _parts(document, issued) if not is_example]
    rows = [row for span in spans for row in document.find(_ROW, *span)]
    signs = [sign for span in spans for sign in document.find(_SIGN, *span)]
    if not rows and not signs:
        return []
    if not rows:
        raise _unread(document, signs[-1].start())
    if document.find(rf"{_NEW}(?: price)? {_OLD}", end=rows[0].start()):
        raise Doubt("Its table has the revised strikes before the old ones.")
    if not document.find(r"\bstrike", max(0, rows[0].start() - 200), rows[0].start()):
        raise Doubt("It has a table that is not headed as old and revised strikes.")
    the_one("symbol", filter(None, [symbol, *(row["symbol"] for row in rows)]))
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


def _parts(document: Document, issued: str) -> list[tuple[int, int, bool]]:
    """The letter and each annexure: its start, its end, and whether its table is an example."""
    line_starts = set(document.starts)
    headings = {
        match.start(): match[1]
        for match in document.find(_ANNEXURE)
        if match.start() in line_starts
        and not document.follows(r"\b(?:refer|in|as|per|to|see) ", match.start())
    }
    examples = {match[1] for match in document.find(rf"{_EXAMPLE}[^.]{{0,100}}?{_ANNEXURE}")}
    parts = []
    for start, end in pairwise([0, *headings, len(document.text)]):
        name = headings.get(start, "the letter")
        table = next((sign.start() for sign in document.find(_SIGN, start, end)), start + 100)
        if document.find(rf"{_EXAMPLE}|long position", max(start, table - 400), min(table, end)):
            examples.add(name)
        parts.append((start, end, name in examples or issued < _FIRST_YEAR_OF_REAL_TABLES))
    return parts


def _check_nothing_is_left(document: Document, rows: list[re.Match[str]]) -> None:
    first, last = rows[0], rows[-1]
    row_like = rf"\b(?:OPT|FUT)STK\b|{DATE} \d+\.|\d\.\d\d \d"
    gaps = [(row.end(), following.start()) for row, following in pairwise(rows)]
    around = [(max(0, first.start() - 80), first.start()), (last.end(), len(document.text))]
    left = [match for gap in [*around, *gaps] for match in document.find(row_like, *gap)]
    figures = [found[0] for gap in gaps if (found := document.find(r"(?<!annexure )\d", *gap))]
    # Where serial numbers prove that no row is lost, a figure between rows is a page's footer.
    if not last["serial"] or len(figures) == len(gaps):
        left += figures
    for row in rows:
        extra = document.at(rf" {NUMBER}(?! ?OPTSTK)", row.end())
        if extra and document.line(extra.end() - 1) == document.line(row.end() - 1):
            left.append(extra)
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
