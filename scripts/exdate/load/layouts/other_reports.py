"""What would be lost with a table that exdate does not read. No list of the exchange's reports
could be complete, so there is none.
"""

import re
from collections.abc import Iterable, Sequence

from exdate.load.found import Skipped, Stake
from exdate.load.layouts import cell_kinds as kinds
from exdate.load.layouts import signs
from exdate.load.layouts.layout import squeezed
from exdate.load.layouts.survey import Survey

NAME = "other NSE report"
REASON = "exdate needs nothing from it"

# Each of these is matched against a whole heading, squeezed.
_EX_DATE = re.compile(r"ex(div(idend)?|bonus)?(date|dt|day)")
_RECORD_DATE = re.compile(r"rec(ord)?(date|dt)")
_ACTION = re.compile(r"purpose|subject|(corp(orate)?)?action(type)?|ratio|dividend|bonus")
_OF_NEWS = re.compile(r"\w*(meeting|bmdate|broadcast|announcement|attachment)\w*|details")
_TERMS = re.compile(
    r"(BONUS|SPLIT|RIGHTS|((INTERIM|FINAL|SPECIAL) )?DIVIDEND|(DE)?MERGER|CONSOLIDATION"
    r"|FACE VALUE SPLIT)(\b.{0,60}\d.{0,60})?"
)


def skipped(name: str) -> Skipped:
    return Skipped(name, REASON, layout=NAME)


def at_stake(rows: Sequence[list[str]]) -> Stake | None:
    """What would be lost if a table that starts with these lines were left out."""
    above = [cells for cells in rows[:15] if not kinds.is_data(cells)]
    data = list(filter(kinds.is_data, rows))
    table = Survey(max(above, key=len, default=[]), lambda: data)
    if not (signs.is_report(table) or signs.is_orders(table)) and signs.may_be_positions(table):
        return "positions"
    return "actions" if may_be_actions(rows) else None


def may_be_actions(rows: Sequence[list[str]]) -> bool:
    above = [cells for cells in rows[:15] if not kinds.is_data(cells)]
    headings = {squeezed(cell) for cells in above if sum(map(bool, cells)) > 1 for cell in cells}
    is_news = _any(_OF_NEWS, (squeezed(cell) for cells in above for cell in cells))
    return _shows_actions(headings, [] if is_news else [[*map(kinds.plain, row)] for row in rows])


def at_stake_in_words(words: Iterable[str]) -> Stake | None:
    """The same where headings cannot be told from cells, as in JSON or a damaged workbook."""
    cells = list({kinds.plain(word) for word in words})
    headings = set(map(squeezed, cells))
    terms = (signs.CLIENT_CODE, signs.OPEN_QUANTITY, signs.TERM_OF_CONTRACT)
    if not signs.is_report(Survey(cells, list)) and (
        any(map(kinds.may_name_a_contract, cells))
        or (_any(kinds.TYPE_OF_CONTRACT, cells) and _any(kinds.DATE, cells))
        or (_any(signs.SYMBOL, headings) and any(_any(each, headings) for each in terms))
    ):
        return "positions"
    is_news = _any(_OF_NEWS, headings)
    return "actions" if _shows_actions(headings, [] if is_news else [cells]) else None


def _any(pattern: re.Pattern[str], texts: Iterable[str]) -> bool:
    return any(pattern.fullmatch(text) for text in texts if len(text) < 200)


def _shows_actions(headings: set[str], data: list[list[str]]) -> bool:
    return (
        _any(_EX_DATE, headings)
        or (_any(_RECORD_DATE, headings) and _any(_ACTION, headings))
        or any(_any(_TERMS, cells) and _any(kinds.DATE, cells) for cells in data)
    )
