"""The ex-date and the last cum date, wherever a circular states them."""

import re
from datetime import date

from exdate.load.circulars.closures import endings
from exdate.load.circulars.document import Document, Doubt, the_one
from exdate.load.circulars.spelling import DATE, EX_DATE, SYMBOL, any_of, iso_date
from exdate.load.circulars.withdrawals import withdrawal

_KIND = r"(?:[- ]?(?:dividend|bonus|split|rights?))?"
_LINK = any_of(
    "and effective date for of the this said above corporate action purpose bonus issue split"
    " rights dividend shall will would be is being has been fixed as on from"
    rf" (?:for|of)\s{SYMBOL}"
)
_EX_DATES = [
    rf"{EX_DATE}{_LINK}({DATE})",
    rf"({DATE}),? (?:\( ?|\(?(?:being|which is|i\.e\.,?) )(?:the )?{EX_DATE}",
    rf"\b(?:changes|adjustments?) (?:shall|will|would) (?:be effective|take effect) from ({DATE})",
]
_LAST_CUM_DATES = [
    rf"\blast cum{_KIND}[- ]?(?:trading )?(?:date|day){_LINK}({DATE})",
    rf"({DATE}),? (?:\( ?|\(?being )(?:the )?last cum",
    rf"\bexisting (?:(?:after|at) (?:the )?(?:end of (?:the )?day|eod) |as )?on ({DATE})",
]
# Circulars come up to 66 days ahead.
_LONGEST_NOTICE = 90


def check_stands(document: Document, ex_date: str | None = None, is_closure: bool = False) -> None:
    if sentence := withdrawal(document, ex_date, is_closure):
        raise Doubt(f'It may withdraw or move the action. It says "{sentence}"')


def ex_date(document: Document, issued: str | None) -> str | None:
    spellings = _stated(document, _EX_DATES)
    found = the_one("ex-date", map(iso_date, spellings))
    if found and issued and all(re.fullmatch(r"\d\d?\D\d+\D\d+", each) for each in spellings):
        notice = (date.fromisoformat(found) - date.fromisoformat(issued)).days
        if not 0 <= notice <= _LONGEST_NOTICE:
            raise Doubt(f"The ex-date {spellings[0]} may have its month first.")
    return found


def last_cum_date(document: Document) -> str | None:
    return the_one("last cum date", map(iso_date, _stated(document, _LAST_CUM_DATES)))


def early_expiry(document: Document, ex_date: str | None) -> str | None:
    """The day on which every contract ends, if one is named. A doubt if they do not end early."""
    stated = endings(document, is_adjusted=False)
    if not stated:
        raise Doubt("It may close contracts, but does not say that contracts expire on a set day.")
    days = [last_cum_date(document), *(ending.day for ending in stated)]
    day = the_one("last cum date", filter(None, days))
    if day and ex_date and day >= ex_date:
        raise Doubt(f"Its contracts expire on {day}, not before its ex-date.", "last_cum_date")
    return day


def _stated(document: Document, patterns: list[str]) -> list[str]:
    found = []
    for match in (match for pattern in patterns for match in document.find(pattern)):
        # "One day prior to the ex-date, i.e. ..." and a worked example's price name other days.
        if document.follows(r"(?:prior to|before|preceding|price on) (?:the )?", match.start()):
            continue
        found.append(match[1])
        if other := document.at(rf" ?(?:/|or|and|&|to) ?({DATE})", match.end()):
            found.append(other[1])
    return found
