"""BSE's files. Almost no stock contracts trade there, and exdate adjusts NSE's only."""

import re

from exdate.load.found import Skipped
from exdate.load.layouts.layout import FirstRow

REASON = "exdate adjusts NSE's contracts only"
LIST = "BSE's list of actions"
MASTER = "BSE's contract master"
BHAVCOPY = "BSE's bhavcopy"
ADDED_MARK = "$"  # ends the symbols of BSE's contracts in the second of NSE's masters


def file_of(row: FirstRow) -> str | None:
    """BSE's bhavcopy is not found here: each of its rows names BSE, so SQL leaves them out."""
    if {"securitycode", "scripcode"} & {*row} and {"exdate", "purpose"} <= {*row}:
        return None if "symbol" in row else LIST
    is_master = {"fininstrmid", "tckrsymb", "xprydt"} <= {*row} and not {"traddt", "bizdt"} & {*row}
    if is_master and not row["tckrsymb"].endswith(ADDED_MARK):
        types = (row.get(heading, "") for heading in ("fininstrmnm", "fininstrmtp"))
        return MASTER if any(re.fullmatch("[SI][OF]", each) for each in types) else None
    return None


def skipped(name: str, what: str) -> Skipped:
    return Skipped(name, REASON, layout=what)
