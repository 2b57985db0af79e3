"""What a cell looks like. This tells columns and tables apart, and never gives a figure."""

import re
from collections.abc import Iterable, Set

_MONTH = "(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)"
_LONGEST_NAME = 60
# Every broker's way to write a future or an option: GAIL25FEBFUT, UPL27FEB25P800, GAIL 180 CE.
_CONTRACT_NAME = re.compile(
    rf"[A-Z].*\d[ _-]*(CE|PE|CALL|PUT)$|\d.*\b(CE|PE)[ _-]*[\d.]+$|\d\d{_MONTH}\d\d[CPF][\d.]*$"
    rf"|(\d|{_MONTH})[ _-]*FUT(URES?)?$|\b(FUT|OPT)((STK|IDX).|\b).*\d",
    re.IGNORECASE,
)
# What may be a contract's name in a spelling that nobody foresaw: GAIL 27Feb, GAIL Futures, GAIL-I.
_LIKE_A_NAME = re.compile(
    rf"(?!SGB|GOI\b|GS\d|BHARATBOND)"
    rf"\d*[A-Z][A-Z&-]+[ _|/:-]*(\d{{1,4}}[ _-]?{_MONTH}|{_MONTH}[ _'-]?\d"
    rf"|\d{{1,4}}[-/]\d\d[-/]\d\d|\d{{6,8}}[ _-]?[CPF]\d*$)"
    rf"|(?!INDEX|\w*NIFTY|STOCK|VOL\b|CURRENCY)"
    rf"[\w&-]+( \w+)?[ _|/:-]+({_MONTH}[A-Z]* )?(FUT|FUTURES?)$"
    rf"|[A-Z&-]+ {_MONTH}$|[A-Z&]+-I{{1,3}}$"
    r"|.*\d[ _|/-][CP]([ _|/-]|$)|.*\d.*[ _|/-](CE|PE|CALL|PUT)\b|.*\b(CALL|PUT) [\d.]+\b"
)
INSTRUMENT = re.compile(r"(FUT|OPT)(STK|IDX|IVX|CUR|COM|FUT|IR[CDT]|BLN|ENR|BAS)|ST[FO]|ID[FO]")
OPTION_TYPE = re.compile(r"CE|PE|CALL|PUT")
TYPE_OF_CONTRACT = re.compile(
    rf"{INSTRUMENT.pattern}|{OPTION_TYPE.pattern}|[\d.]+ ?[CP]E|FF|XX|FUT|OPT|FUTURES?|OPTIONS?"
)
DATE = re.compile(
    rf"(\d{{1,4}}[-/.]\d\d?[-/.]\d{{2,4}}|\d\d?(ST|ND|RD|TH)?[-/. ]?{_MONTH}[A-Z]*[-/., ]*\d{{2,4}}"
    rf"|{_MONTH}[A-Z]* \d\d?,? \d{{4}}|20\d\d[01]\d[0-3]\d|[0-3]\d[01]\d20\d\d)([ T][\d:.]+Z?)?"
)
MONTH = re.compile(
    rf"(\d\d[ -]?)?{_MONTH}(UARY|RUARY|CH|IL|E|Y|UST|T|TEMBER|OBER|EMBER)?[ '-]?\d{{0,4}}"
)
DATE_OR_MONTH = re.compile(f"{DATE.pattern}|{MONTH.pattern}")
NUMBER = re.compile(r"[-+(\u2212]?[\d.,]*\d[-)]?")
NEGATIVE = re.compile(r"[-(\u2212].*[1-9]|.*[1-9].*-$")
WHOLE_NUMBER = re.compile(
    r"[-+(\u2212]?\d+([,. \xa0]\d{2,3}(?=[,. ])|[,. \xa0]\d{3})*([.,]0+)?[-)]?"
)
DEALT_PRODUCTS = {"NRML", "NORMAL", "MIS", "MARGIN", "INTRADAY", "CARRYFORWARD"}
PRODUCTS = DEALT_PRODUCTS | {"CNC", "DELIVERY", "OVERNIGHT", "MTF", "BO", "CO"}
_SHORT = re.compile(
    r"(NET )?(SELL(ER)?|SHORT|SHRT|SOLD|SALE|WRIT(E|ER|TEN))([ _]\w+)?|S|SH|SL|SLD|-1?"
)
_LONG = re.compile(r"(NET )?(BUY(ER)?|LONG|LNG|BOUGHT|PURCHASE)([ _]\w+)?|B|L|LG|BOT|[+]1?|1")


def plain(cell: str) -> str:
    """The form that the patterns here expect."""
    return cell.strip().strip('"').upper()


def is_contract_name(cell: str) -> bool:
    return len(cell) <= _LONGEST_NAME and bool(_CONTRACT_NAME.search(cell))


def may_name_a_contract(cell: str) -> bool:
    if len(cell) > _LONGEST_NAME or NUMBER.fullmatch(cell) or DATE_OR_MONTH.fullmatch(cell):
        return False
    return is_contract_name(cell) or bool(_LIKE_A_NAME.match(cell))


def is_data(cells: Iterable[str]) -> bool:
    return any(NUMBER.fullmatch(cell) or DATE.fullmatch(cell) for cell in map(plain, cells))


def side_of(cell: str) -> int:
    """1 for long, -1 for short, and 0 for anything else."""
    return -1 if _SHORT.fullmatch(cell) else int(bool(_LONG.fullmatch(cell)))


def are_sides(values: Set[str]) -> bool:
    """One word such as SELL is enough. Letters count only where all the cells are such."""
    if any(len(each) > 2 and side_of(each) for each in values):
        return True
    return bool(values) and all(not each[-1].isdigit() and side_of(each) for each in values)
