"""Judges a table of no known layout. It is some other report, unless it could hold the desk's
positions or actions to apply. No list of reports could be complete, so there is none.
"""

import re
from collections.abc import Iterable, Sequence
from typing import Literal

from exdate.load.found import Skipped
from exdate.load.layouts import cell_kinds as kinds
from exdate.load.layouts.layout import squeezed

NAME = "other NSE report"
REASON = "exdate needs nothing from it"
Stake = Literal["positions", "actions"]

# Each of these is matched against a whole heading, squeezed.
_SYMBOL = re.compile(
    r"\w*(symbol|symb|scrip|script|ticker|security|instrument|underlying|stock|contract|sym)"
    r"(name|code|desc\w*)?"
)
_TERM_OF_CONTRACT = re.compile(r"\w*(expiry|expiration|xpry|strike|strk)\w*|exp(date|dt)?")
_CLIENT_CODE = re.compile(r"(client|clnt|cust(omer)?|party|account|acct)(code|id|no|number)|ucc\w*")
_HOLDER = re.compile(r"client|account|(trading|clearing)member\w*|clrmmbid")
_OPEN_QUANTITY = re.compile(
    r"(net|open|closing|cf|bf|our|my)(long|short|buy|sell)?(qty|quantity|pos|positions?|lots?)\w*"
    r"|(long|short)(qty|quantity|positions?|lots)?|\w*(lng|shrt)qty|positions?|holdings?|held"
)
_QUANTITY = re.compile(r"(buy|sell)?(qty|quantity)(in)?(lots?|shares)?|(noof)?lots|shares|units")
_OF_A_DESK = re.compile(r"product(type)?|\w*(pnl|mtm|m2m)|pl|(un)?reali[sz]ed\w*|avg(cost)?")
_OF_THE_MARKET = re.compile(
    r"(open|opn|high|hgh|hi|low|lw|lo)(price?|pr)?|\w*(openint|opnintrst|turnover|notion)\w*"
    r"|oi(no\w*)?|\w*volume\w*|(total|ttl|net)?(traded|trd|tradg)(val|qty|qua)\w*"
    r"|noof(cont|trade)\w*|bidintrvl|ticksize|basepric\w*|\w*(freeze|frz)\w*"
)
_OF_A_TRADE = re.compile(
    r"(exch(ange)?)?(order|ordr?|trade|trad|fill)(id|no|num|number|ref|time)|unqtradidr"
)
_NO_QUANTITY = re.compile(
    r"\w*(strike|strk|pric|rate|size|token|serial|date|expiry|margin|mrgn|limit|percent|delta"
    r"|factor|multiplier|value|marketlot|brdlot|band|range|step)\w*|\w*(id|code|dt)\d?|s[rl]?no|stk"
)
_EX_DATE = re.compile(r"ex(div(idend)?|bonus)?(date|dt|day)")
_RECORD_DATE = re.compile(r"rec(ord)?(date|dt)")
_ACTION = re.compile(r"purpose|subject|(corp(orate)?)?action(type)?|ratio|dividend|bonus")
_OF_NEWS = re.compile(r"\w*(meeting|bmdate|broadcast|announcement|attachment)\w*|details")
_TERMS = re.compile(
    r"(BONUS|SPLIT|RIGHTS|((INTERIM|FINAL|SPECIAL) )?DIVIDEND|(DE)?MERGER|CONSOLIDATION"
    r"|FACE VALUE SPLIT)(\b.{0,60}\d.{0,60})?"
)
_TYPE_OF_CONTRACT = re.compile(rf"{kinds.INSTRUMENT.pattern}|{kinds.OPTION_TYPE.pattern}|FF|FUT")


def skipped(name: str) -> Skipped:
    return Skipped(name, REASON, layout=NAME)


def at_stake(rows: Sequence[list[str]]) -> Stake | None:
    """What would be lost if a table that starts with these lines were left out."""
    rows = [list(map(kinds.plain, cells)) for cells in rows]
    above = [cells for cells in rows[:15] if not _is_data(cells)]
    headers = [cells for cells in above if sum(map(bool, cells)) > 1]
    data = list(filter(_is_data, rows))
    headings = {squeezed(cell) for cells in headers for cell in cells}
    if _may_be_positions(headings, data, _has_unexplained_counts(headers, data)):
        return "positions"
    is_news = _count(_OF_NEWS, (squeezed(cell) for cells in above for cell in cells))
    return "actions" if _may_be_actions(headings, [] if is_news else data) else None


def at_stake_in_words(words: Iterable[str]) -> Stake | None:
    """The same where headings cannot be told from cells, as in JSON or a damaged workbook."""
    cells = list({kinds.plain(word) for word in words})
    headings = set(map(squeezed, cells))
    if _may_be_positions(headings, [cells], has_counts=True):
        return "positions"
    is_news = _count(_OF_NEWS, headings)
    return "actions" if _may_be_actions(headings, [] if is_news else [cells]) else None


def signs_of_a_report(headings: Iterable[str]) -> int:
    """How many headings speak of the whole market or of single trades, where none is of a book."""
    keys = set(map(squeezed, headings))
    if _count(_OPEN_QUANTITY, keys):
        return 0
    if _count(_OF_A_TRADE, keys) or {"time", "status"} <= keys:
        return 2
    is_a_desks = any(_count(each, keys) for each in (_CLIENT_CODE, _HOLDER, _OF_A_DESK))
    return 0 if is_a_desks else _count(_OF_THE_MARKET, keys)


def names_a_holding(headings: Iterable[str]) -> bool:
    keys = set(map(squeezed, headings))
    return any(_count(each, keys) for each in (_OPEN_QUANTITY, _QUANTITY, _CLIENT_CODE, _HOLDER))


def is_header(cells: list[str]) -> bool:
    return not _is_data(list(map(kinds.plain, cells)))


def _count(pattern: re.Pattern[str], texts: Iterable[str]) -> int:
    return sum(bool(pattern.fullmatch(text)) for text in texts if len(text) < 200)


def _is_data(cells: list[str]) -> bool:
    return bool(_count(kinds.NUMBER, cells) or _count(kinds.DATE, cells))


def _may_be_positions(headings: set[str], data: list[list[str]], has_counts: bool) -> bool:
    signs = signs_of_a_report(headings)
    if signs > 1:
        return False
    has_symbol = _count(_SYMBOL, headings)
    if has_symbol and (_count(_CLIENT_CODE, headings) or _count(_OPEN_QUANTITY, headings)):
        return True
    if not has_symbol and _count(_QUANTITY, headings) and _count(_OF_A_DESK, headings) > 1:
        return True  # a broker's table that has lost its contracts
    has_contracts = _count(_TERM_OF_CONTRACT, headings) and (
        has_symbol or names_a_holding(headings)
    )
    if not (has_contracts or any(map(_names_a_contract, data))):
        return False
    return names_a_holding(headings) or (has_counts and not signs)


def _names_a_contract(cells: list[str]) -> bool:
    is_dated_type = _count(_TYPE_OF_CONTRACT, cells) and _count(kinds.DATE, cells)
    return bool(is_dated_type) or any(map(kinds.is_contract_name, cells))


def _has_unexplained_counts(headers: list[list[str]], data: list[list[str]]) -> bool:
    """Whether a column of whole numbers could be of shares, for all that its heading says."""
    header = max(headers, key=len, default=[])
    for at in range(max(map(len, data), default=0)):
        cells = [row[at] for row in data if at < len(row) and row[at]]
        is_whole = _count(kinds.WHOLE_NUMBER, cells) * 2 > len(cells)
        if is_whole and not _NO_QUANTITY.fullmatch(squeezed("".join(header[at : at + 1]))):
            return True
    return False


def _may_be_actions(headings: set[str], data: list[list[str]]) -> bool:
    return bool(
        _count(_EX_DATE, headings)
        or (_count(_RECORD_DATE, headings) and _count(_ACTION, headings))
        or any(_count(_TERMS, cells) and _count(kinds.DATE, cells) for cells in data)
    )
