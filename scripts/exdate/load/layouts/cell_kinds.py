"""What a cell looks like. This tells columns and tables apart, and never gives a figure."""

import re

_MONTH = "(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)"
_LONGEST_NAME = 60
# Every broker's way to write a future or an option: GAIL25FEBFUT, UPL27FEB25P800, GAIL 180 CE.
_CONTRACT_NAME = re.compile(
    rf"[A-Z].*\d[ _-]*(CE|PE|CALL|PUT)$|\d.*\b(CE|PE)[ _-]*[\d.]+$|\d\d{_MONTH}\d\d[CPF][\d.]*$"
    rf"|(\d|{_MONTH})[ _-]*FUT(URES?)?$|\b(FUT|OPT)((STK|IDX).|\b).*\d",
    re.IGNORECASE,
)
INSTRUMENT = re.compile(r"(FUT|OPT)(STK|IDX|IVX|CUR|COM|FUT|IR[CDT]|BLN|ENR|BAS)|ST[FO]|ID[FO]")
OPTION_TYPE = re.compile(r"CE|PE|CALL|PUT")
DATE = re.compile(
    rf"(\d{{1,4}}[-/.]\d\d?[-/.]\d{{2,4}}|\d\d?(ST|ND|RD|TH)?[-/. ]?{_MONTH}[A-Z]*[-/., ]*\d{{2,4}}"
    rf"|{_MONTH}[A-Z]* \d\d?,? \d{{4}}|20\d\d[01]\d[0-3]\d|[0-3]\d[01]\d20\d\d)([ T][\d:.]+Z?)?"
)
NUMBER = re.compile(r"[-+(\u2212]?[\d.,]*\d[-)]?")
NEGATIVE = re.compile(r"[-(\u2212].*[1-9]|.*[1-9].*-$")
WHOLE_NUMBER = re.compile(
    r"[-+(\u2212]?\d+([,. \xa0]\d{2,3}(?=[,. ])|[,. \xa0]\d{3})*([.,]0+)?[-)]?"
)


def plain(cell: str) -> str:
    """The form that the patterns here expect."""
    return cell.strip().strip('"').upper()


def is_contract_name(cell: str) -> bool:
    return len(cell) <= _LONGEST_NAME and bool(_CONTRACT_NAME.search(cell))
