"""What a table's headings and cells show it to be.

A sign can make a table certainly harmless. The lack of one never does, so a word that is missing
here costs a question and not a position.
"""

import re

from exdate.load.layouts import cell_kinds as kinds
from exdate.load.layouts.survey import Survey
from exdate.load.layouts.synonyms import MEANINGS

# Each of these is matched against a whole heading, squeezed.
SYMBOL = re.compile(
    r"\w*(symbol|symb|scrip|script|ticker|security|instrument|underlying|stock|contract|sym)"
    r"(name|code|desc\w*)?"
)
TERM_OF_CONTRACT = re.compile(r"\w*(expiry|expiration|xpry|strike|strk)\w*|exp(date|dt)?")
CLIENT_CODE = re.compile(
    r"\w*(client|clnt|cust(omer)?|party|account|acct|user)(code|id|no|number)|ucc\w*"
)
HOLDER = re.compile(rf"{CLIENT_CODE.pattern}|client|account|(trading|clearing)member\w*|clrmmbid")
OPEN_QUANTITY = re.compile(
    r"(net|open|closing|cf|bf|our|my)(long|short|buy|sell)?(qty|quantity|pos|positions?|lots?)\w*"
    r"|(long|short)(qty|quantity|positions?|lots)?|\w*(lng|shrt)qty|positions?|holdings?|held"
)
QUANTITY = re.compile(r"(buy|sell)?(qty|quantity)(in)?(lots?|shares)?|(noof)?lots|shares|units")
PROFIT = re.compile(r"(?!\w*price)(\w*(pnl|mtm|m2m|profit)\w*|pl|(un)?reali[sz]ed\w*)")
_OF_A_DESK = re.compile(rf"{PROFIT.pattern}|product(type)?|avg(cost)?")
_VALUED = re.compile(r"ltp|last(traded?)?price|avg\w*|average\w*|cost\w*")
_ONLY_OF_THE_MARKET = re.compile(
    r"\w*(openint|opnintrst|turnover|notion|freeze|frz)\w*|(ch\w*)?oi(no\w*)?|nooftrade\w*"
    r"|(total|ttl|net)?(traded|trd|tradg)val\w*|bidintrvl|ticksize|basepric\w*"
)
_OFTEN_OF_THE_MARKET = re.compile(
    r"(open|opn|high|hgh|hi|low|lw|lo)(price?|pr)?|\w*volume\w*|noofcont\w*|trades"
    r"|(total|ttl|net)?(traded|trd|tradg)(qty|qua)\w*"
)
_NO_QUANTITY = re.compile(
    r"\w*(strike|strk|pric|rate|token|serial|date|expiry|margin|mrgn|limit|percent|delta|factor"
    r"|multiplier|marketlot|brdlot|(lot|tick|issue)size|band|range|step|\wvalue)\w*"
    r"|\w*(id|code|dt)\d?|s[rl]?no|stk|ltp|close|\w*(chg|chng|change|lakhs?|lacs?|crores?)"
)
_OF_AN_ORDER = re.compile(
    r"(?!last|noof)(\w*(order|ordr|reject|trigger|validity|execut|filled|disclosed)\w*|ord[a-z]+"
    r"|\w*(trade|fill|deal|txn|trans(action)?)(id|no|num|number|ref|time|date|price|rate)\w*"
    r"|trade|tradetype|exec(id|time)|unqtradidr|traddttm|norenordno|nordno)"
)
_OF_ONE_TRADE = re.compile(r"\w*(trade|fill|exec)(id|no|num|number|ref)?|unqtradidr")
_PRICE = re.compile(r"price|rate|prc|px")
_OF_THE_REPORT = re.compile(
    r"date\d?|day|.*(trad|report|rptg|biz|list|rec|change|time|eff|sett|post).*"
)

# And these against a whole cell.
_FATE = re.compile(
    r"(ORDER |PART\w* |FULLY |TRIGGER )?(REJECTED|CANCELL?ED|COMPLETED?|EXECUTED|TRADED|FILLED"
    r"|PENDING)|LIMIT|LMT|SL-[ML]"
)
_AT_REST = {"OK", "SUCCESS", "ACTIVE"}
_TIME = re.compile(r"(.*[ T])?(?!00:00)\d\d?:\d\d(:\d\d.*| ?[AP]M)?")
_ISIN = re.compile(r"IN[EF0-9][0-9A-Z]{8}\d")
_A_SYMBOL = re.compile(r"\d*[A-Z][\w&-]+( \w+)?( LTD\.?| LIMITED)|\d*[A-Z][\w&-]+")
_OF_SHARES = {"CNC", "DELIVERY", "EQ", "BE", "EQUITY", "CASH", "NSE_EQ", "NSE_CM"}
_NO_STOCK = re.compile(r"(FUT|OPT)(CUR|COM|FUT|IR[CDT]|BLN|ENR|BAS)")
_COUNT = re.compile(rf"({kinds.WHOLE_NUMBER.pattern})( ?[A-Z]{{1,6}})?")
_MONTHS_END = re.compile(
    r"(2[2-9]|3[01])\D.*|\d{4}\D?\d\d\D?(2[2-9]|3[01])\b.*|\D+ (2[2-9]|3[01]),.*"
)

_TITLE_OF_ORDERS = re.compile(
    r"(?<![a-z])(orders|trades|fills|executions|transactions|contract.?note"
    r"|(order|trade).?(book|list|log|history|report|details))(?![a-z])",
    re.IGNORECASE,
)


def names_contracts(table: Survey) -> bool:
    """By a name, by a kind of contract beside a date, or by a date that looks like an expiry."""
    columns = range(len(table.keys))
    cells = {cell for values in table.values for cell in values if not cell[-1:].isdigit()}
    types = set(filter(kinds.TYPE_OF_CONTRACT.fullmatch, cells))
    if any(map(_NO_STOCK.fullmatch, types)) and not types & {"FUTSTK", "OPTSTK", "STF", "STO"}:
        return False
    if any(kinds.may_name_a_contract(cell) for values in table.values for cell in values):
        return True
    if table.headed(TERM_OF_CONTRACT) and (table.headed(SYMBOL) or names_a_holding(table)):
        return True
    dated = [at for at in columns if any(map(kinds.DATE_OR_MONTH.fullmatch, table.values[at]))]
    if dated and (types or any(values == {"C", "P"} for values in table.values)):
        return True
    if is_shares(table) or not any(table.mostly(at, _A_SYMBOL) for at in columns):
        return False
    return any(
        not _OF_THE_REPORT.fullmatch(table.keys[at])
        and (table.mostly(at, _MONTHS_END) or table.mostly(at, kinds.MONTH))
        for at in dated
    )


def names_a_holding(table: Survey) -> bool:
    return any(map(table.headed, (OPEN_QUANTITY, QUANTITY, HOLDER)))


def may_be_positions(table: Survey) -> bool:
    """Whether a table that is neither a report nor orders must be accounted for."""
    if names_contracts(table):
        return names_a_holding(table) or bool(counts(table))
    if is_shares(table):
        return False
    # A book whose contracts are written in some strange way, or are lost.
    if table.headed(OPEN_QUANTITY) or (_is_dealt(table) and counts(table)):
        return True
    if table.headed(SYMBOL):
        return bool(table.headed(CLIENT_CODE))
    return bool(table.headed(QUANTITY)) and len(table.headed(_OF_A_DESK) + table.headed(HOLDER)) > 1


def is_shares(table: Survey) -> bool:
    """For a table that names no contract."""
    return not _is_dealt(table) and any(
        values and (values <= _OF_SHARES or table.mostly(at, _ISIN))
        for at, values in enumerate(table.values)
    )


def _is_dealt(table: Survey) -> bool:
    """Only derivatives are carried under these products."""
    return any(values & {"NRML", "CARRYFORWARD"} for values in table.values)


def is_report(table: Survey) -> bool:
    if names_a_holding(table) or table.headed(_OF_A_DESK) or _sides(table):
        return False
    sure, likely = table.headed(_ONLY_OF_THE_MARKET), table.headed(_OFTEN_OF_THE_MARKET)
    is_all_explained = {*counts(table)} <= {*sure, *likely}
    weight = 3 * len(sure) + len(likely)
    return weight >= (3 if is_all_explained else 6)


def of_the_market(table: Survey) -> list[str]:
    """The headings that speak of the whole market, where none is surely a desk's."""
    if any(map(table.headed, (OPEN_QUANTITY, HOLDER, _OF_A_DESK))):
        return []
    places = table.headed(_ONLY_OF_THE_MARKET) + table.headed(_OFTEN_OF_THE_MARKET)
    return [table.headings[at] for at in places]


def is_orders(table: Survey) -> bool:
    """Orders or trades beyond doubt: two signs of them, and none of a book."""
    if _is_book(table):
        return False
    places, fates = _order_columns(table), _fates(table)
    signs = len(places) + bool(title_of_orders(table)) + bool(table.headed(_OF_ONE_TRADE))
    if fates or {"time", "status"} <= {table.keys[at] for at in places}:
        return signs > 1 or bool(_sides(table))
    is_valued = bool(table.headed(_VALUED)) and not table.headed(_OF_ONE_TRADE)
    return signs > 1 and bool(_sides(table)) and not is_valued


def of_orders(table: Survey) -> list[str]:
    """All that speaks of orders or trades."""
    said = [table.headings[at] or min(table.values[at]) for at in _order_columns(table)]
    if not (said or _is_book(table) or table.headed(_VALUED)):
        # A buy or a sale at a price is a trade, where nothing values it as a holding.
        dealt = [at for at in _sides(table) if not table.values[at] & {"LONG", "SHORT", "L"}]
        prices = table.headed(_PRICE)
        said = [table.headings[at] for at in dealt + prices] if dealt and prices else []
    return said + title_of_orders(table)


def _is_book(table: Survey) -> bool:
    is_held = any(table.values[at] & {"LONG", "SHORT"} for at in _sides(table))
    return is_held or bool(table.headed(OPEN_QUANTITY) or table.headed(PROFIT))


def _order_columns(table: Survey) -> list[int]:
    is_book = _is_book(table)
    found = {*table.headed(_OF_AN_ORDER), *_fates(table)}
    for at in table.filled():
        key, values = table.keys[at], table.values[at]
        is_status = key == "status" and not values <= _AT_REST | ({"OPEN"} if is_book else set())
        is_timed = key == "time" or (table.mostly(at, _TIME) and not re.search("exp|xpr|up", key))
        if is_status or (is_timed and not is_book):
            found.add(at)
    return sorted(found)


def _fates(table: Survey) -> list[int]:
    """The columns that say what became of an order, or of what type it was."""
    return [at for at, values in enumerate(table.values) if any(map(_FATE.fullmatch, values))]


def title_of_orders(table: Survey) -> list[str]:
    found = _TITLE_OF_ORDERS.search(f"{table.title} {table.name}")
    return [found[0]] if found else []


def _sides(table: Survey) -> list[int]:
    return [
        at
        for at in table.filled()
        if kinds.are_sides(table.values[at]) or MEANINGS.get(table.keys[at]) == "side"
    ]


def counts(table: Survey) -> list[int]:
    """The columns of whole numbers that could be of shares, for all that their headings say."""
    return [
        at
        for at, key in enumerate(table.keys)
        if not _NO_QUANTITY.fullmatch(key[:200]) and table.mostly(at, _COUNT)
    ]
