"""Finds the tables to read in one file: by a fixed layout if one fits, and else by meaning."""

from exdate.errors import FileError
from exdate.load.found import Skipped
from exdate.load.layouts import any_positions, bse, other_reports
from exdate.load.layouts.any_positions import Columns
from exdate.load.layouts.survey import Survey
from exdate.load.opening.containers import is_named_as_table
from exdate.load.opening.text import Text
from exdate.load.recognising import accounting, documents, replies, sections
from exdate.load.recognising.accounting import Account, Wishes
from exdate.load.recognising.recognise import (
    OtherReport,
    Shape,
    UnknownTable,
    head_of,
    likeliest,
    recognise,
)

_NOT_NEEDED = "positions, which are not needed here"


class NoTable(FileError):
    """Something else under a table's name."""


def of(text: Text, wishes: Wishes) -> Account:
    account = _of_json(text, wishes) if text.kind == "json" else _of_text(text, wishes)
    is_ruled_out = account.skipped and account.skipped.reason == accounting.NOT_NAMED
    if is_ruled_out and not wishes.needs_positions:
        return Account([], Skipped(text.name, _NOT_NEEDED))
    return account


def _fixed(text: Text, shape: Shape, wishes: Wishes) -> Account:
    is_spare = wishes.needs_positions or shape.layout.name == any_positions.NAME
    if shape.layout.table == "positions" and is_spare and wishes.rules_out(text.name):
        return Account([], Skipped(text.name, accounting.NOT_NAMED))
    return Account([(text, shape)])


def _of_json(text: Text, wishes: Wishes) -> Account:
    found = documents.read(text)
    if isinstance(found, Skipped):
        return Account([], found)
    if isinstance(found, Shape):
        return _fixed(text, found, wishes)
    account = accounting.settle(text, found, wishes)
    if account.books or account.skipped:
        return account
    reason = "JSON that is no list of positions, actions or holidays"
    return account._replace(skipped=Skipped(text.name, reason))


def _of_text(text: Text, wishes: Wishes) -> Account:
    said_before = list(text.notices)
    try:
        shape = recognise(text, has_date=wishes.has_date)
    except OtherReport as report:
        return Account([], bse.skipped(text.name, report.name))
    except UnknownTable as unknown:
        return _of_unknown(text, unknown, wishes)
    if _yields_to_headings(text, shape, wishes):
        text.notices = said_before
        return accounting.settle(text, sections.read(text, wishes), wishes)
    return _fixed(text, shape, wishes)


def _yields_to_headings(text: Text, shape: Shape, wishes: Wishes) -> bool:
    """Flags serve the own layout too, and a table may have 22 or 37 fields by chance."""
    is_flagged = shape.layout.is_own and wishes.asked.bears_on(shape.headings)
    if shape.layout.table != "positions" or not (is_flagged or (shape.skip and not shape.headings)):
        return False
    head = likeliest(head_of(text), lambda cells: len(cells) == shape.width)[1]
    above = [cells for number, cells in head if number <= shape.skip]
    if not (above and any_positions.may_be_header(above[-1], wishes.asked)):
        return False
    table = Survey(above[-1], lambda: [cells for number, cells in head if number > shape.skip])
    return accounting.is_whole(table, Columns(table, wishes.asked))


def _of_unknown(text: Text, unknown: UnknownTable, wishes: Wishes) -> Account:
    if unknown.line:  # Its header is damaged, so nothing under it can be trusted.
        raise unknown
    try:
        account = accounting.settle(text, sections.read(text, wishes), wishes)
    except UnknownTable as error:
        is_clearer = unknown.is_near_miss and unknown.stake != "positions"
        raise (unknown if is_clearer else error) from None
    if account.books:
        return account
    if unknown.is_near_miss:
        raise unknown
    if account.skipped:
        return account
    _refuse_reply(text)
    if unknown.is_table or is_named_as_table(text.name):
        return account._replace(skipped=other_reports.skipped(text.name))
    return account._replace(skipped=Skipped(text.name, "not a table that exdate reads"))


def _refuse_reply(text: Text) -> None:
    if text.lines > 5 or text.path.stat().st_size > replies.LONGEST:
        return
    if found := replies.in_plain_text(text.path.read_text(encoding="utf-8")):
        error, is_of_an_account = found
        if is_of_an_account:
            raise error
        if is_named_as_table(text.name):
            raise NoTable(str(error), error.remedy)
