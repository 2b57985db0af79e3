"""NSE_FO_contract: the next session's contracts, with prices in paise and dates in seconds."""

import re

from exdate.engine import project
from exdate.load.layouts import bse
from exdate.load.layouts.layout import FirstRow, Layout


def _is_of_equity_derivatives(row: FirstRow) -> bool:
    """The headings alone would fit other segments' masters, BSE's, and the file of spreads."""
    instrument = row.get("fininstrmnm", "")  # blank in a deleted row
    is_added = row.get("tckrsymb", "").endswith(bse.ADDED_MARK)
    is_ours = is_added or re.fullmatch("((FUT|OPT)(STK|IDX|IVX))?", instrument)
    has_two_legs = (
        row.get("farmnthinstrmidr", "").strip("0")
        or re.search(r"(\d\d[A-Z]{3}){2}FUT$", row.get("stocknm", ""))
        or any(re.fullmatch(r"(fininstrmid|xprydt)(leg)?2", heading) for heading in row)
    )
    return bool(is_ours and "traddt" not in row and not has_two_legs)


LAYOUTS = [
    Layout(
        **project.layout("contract_master", "contract master"),
        unused=["UndrlygFinInstrmId", "BidIntrvl", "BasePric", "CorpAdjstmnt"],
        fits=_is_of_equity_derivatives,
    )
]
