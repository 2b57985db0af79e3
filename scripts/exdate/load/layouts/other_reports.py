"""NSE's other daily reports, which come in the same download and hold nothing that exdate needs.

Each is known by headings, or a title, that only it has. That is never enough where another heading
speaks of a holder, a holding or an action: such a table is unknown, and stops the run.
"""

import re
from collections.abc import Sequence

from exdate.load.found import Skipped
from exdate.load.layouts.layout import squeezed

NAME = "other NSE report"

# Each phrase starts a cell of one line.
_REPORTS = {
    "volatility": "Symbol, Underlying Close Price, Underlying Log Returns",
    "price band hits": "SYMBOL, SERIES, SECURITY, HIGH/LOW",
    "prices (pd, pr, sme, corpbond, tt)": "SECURITY, PREV_CL_PR, CLOSE_PRIC",
    "funds": "MARKET, SERIES, PREVIOUS CLOSE PRICE, NET TRADED VALUE",
    "highs and lows": "SECURITY, NEW, PREVIOUS, NEW_STATUS",
    "market capitalisation": "Symbol, Issue Size, Market Cap",
    "series changes": "Symbol, From Series, To Series",
    "name changes": "NCH_SYMBOL, NCH_PREV_NAME, NCH_NEW_NAME",
    "price bands": "Symbol, Series, Security Name, Band",
    "price band changes": "Sr. No, Symbol, Series, Security, From, To",
    "52-week range": "SYMBOL, Adjusted 52_Week_High, Adjusted 52_Week_Low",
    "listed securities": "SYMBOL, NAME OF COMPANY, DATE OF LISTING, PAID UP VALUE",
    "index closes": "Index Name, Index Date, Closing Index Value",
    "index members": "Company Name, Industry, Symbol, Series, ISIN Code",
    "index weights": "SYMBOL, SECURITY, WEIGHTAGE",
    "price to earnings": "SYMBOL, SYMBOL P/E, ADJUSTED P/E",
    "bulk and block deals": "Symbol, Client Name, Buy/Sell, Quantity Traded, Trade Price",
    "short sales": "Security Name, Symbol Name, Trade Date, Quantity",
    "surveillance": "Symbol, GSM, Long_Term_Additional_Surveillance",
    "delivery (MTO)": "Record Type, Name of Security, Quantity Traded, Deliverable Quantity",
    "market activity": "INDEX, PREVIOUS CLOSE, OPEN, HIGH, LOW, CLOSE, GAIN/LOSS",
    "announcements": "COMPANY NAME SYMBOL : ANNOUNCEMENTS",
    "board meetings": "COMPANY NAME SYMBOL : BM DATE",
    "cash-market readme": "Capital Market Information Service",
    "securities in ban": "Securities in Ban For Trade Date",
    "market-wide limits": "ISIN, Scrip Name, NSE Symbol, MWPL",
    "client limits": "SYMBOL, CLIENT_LIMIT",
    "freeze quantities": "SYMBOL, VOL_FRZ_QTY",
    "exposure margins": "Symbol, Instrument Type, Normal ELM Margin",
    "participants": "Client Type, Future Index Long, Future Index Short, Future Stock Long",
    "foreign investors": "FII DERIVATIVES STATISTICS FOR",
    "F&O summary": "Product, No of Contracts, Traded Value",
    "F&O trading": "INSTRUMENT, EXP_DATE, OPEN_PRICE, HI_PRICE, LO_PRICE, OPEN_INT, NO_OF_CONT",
    "index trading": "Symbol, No of Contracts Traded, Traded Quantity, Total Traded Value",
    "most traded futures": "S No, Symbol, Traded Value, No of Contracts",
    "most traded options": "S No, Symbol, No of Cont, Notional Value",
    "settlement prices": "DATE, INSTRUMENT, UNDERLYING, EXPIRY DATE, MTM SETTLEMENT PRICE",
    "spread contracts": "TckrSymb, FinInstrmId2",
    "spread contracts, by second leg": "TckrSymb, XpryDt2",
    "cash-market master": "FinInstrmId, TckrSymb, SctySrs, SctyTpFlg, BidIntrvl",
    "another segment's master": "FinInstrmId, FinInstrmNm, TckrSymb, XpryDt, StrkPric, OptnTp, "
    "StartDt, BidIntrvl",
}
_PHRASES = [tuple(map(squeezed, phrases.split(","))) for phrases in _REPORTS.values()]
_HOLDER_OR_ACTION = re.compile(
    r"(client|clnt|cust(omer)?|party|account|acct|(trading|clearing)?member|broker|[tc]m|trader)"
    r"(code|id|no|number|name|account\w*)|client|account|member|ucc\w*|clrmmbid"
    r"|(net|open|closing|our|my)?(long|short|buy|sell)?(qty|quantity|positions?|lots|holdings?|held)"
    r"|long|short|\w*(lng|shrt)qty|purpose|subject|ex(date|dt)|(corp(orate)?)?action(type)?"
    r"|ratio|factor|dividend|bonus"
)


def skipped(name: str) -> Skipped:
    return Skipped(name, "exdate needs nothing from it", layout=NAME)


def is_other_report(rows: Sequence[list[str]]) -> bool:
    """Takes the cells of a file's first lines."""
    top = [set(map(squeezed, cells)) for cells in rows[:15]]
    for at, cells in enumerate(top):
        for phrases in _PHRASES:
            if all(any(cell.startswith(phrase) for cell in cells) for phrase in phrases):
                # Under a title, the headings are on a later line.
                headings = set().union(*top[: at + (1 if len(phrases) > 1 else 4)])
                return not any(map(_HOLDER_OR_ACTION.fullmatch, headings - set(phrases)))
    return False
