"""The ex-date and the last cum date, wherever a circular states them."""

import re
from datetime import date

from exdate.load.circulars.document import Document, Doubt, the_one
from exdate.load.circulars.spelling import DATE, SYMBOL, any_of, iso_date

_KIND = r"(?:[- ]?(?:dividend|bonus|split|rights?))?"
_EX = rf"\bex[- ]{{0,3}}{_KIND}[- ]?date\b"
_LINK = any_of(
    "and effective date for of the this said above corporate action purpose bonus issue split"
    " rights dividend shall will would be is being has been fixed as on from"
    rf" (?:for|of)\s{SYMBOL}"
)
_EX_DATES = [
    rf"{_EX}{_LINK}({DATE})",
    rf"({DATE}),? (?:\( ?|\(?(?:being|which is|i\.e\.,?) )(?:the )?{_EX}",
    rf"\b(?:changes|adjustments?) (?:shall|will|would) be effective from ({DATE})",
]
_LAST_CUM_DATES = [
    rf"\blast cum{_KIND}[- ]?(?:trading )?(?:date|day){_LINK}({DATE})",
    rf"({DATE}),? (?:\( ?|\(?being )(?:the )?last cum",
    rf"\bexisting (?:(?:after|at) (?:the )?(?:end of (?:the )?day|eod) |as )?on ({DATE})",
]
_CALLED_OFF = (
    r"\b(?:withdraw(?:n|al|s)|p(?:ost|re)pone\w*|deferred|deferment|rescind\w*|revoked|abeyance"
    r"|rescheduled?|cancel(?:l?ed|lation)|called off|on hold|(?:no|not be any) adjustments?"
    r"|not be (?:adjusted|carried out|effective|made))\b"
    rf"|\b(?:revis(?:ed|ion)|changed?|new)(?: in| of)?(?: the)? (?:{_EX}|record date)"
    rf"|{_EX}{_LINK}(?:stands )?(?:revised|changed|shifted|moved) (?:from|to)\b"
    rf"|\binstead of {DATE}"
)
# Circulars come up to 66 days ahead.
_LONGEST_NOTICE = 90


def check_stands(document: Document) -> None:
    for match in document.find(_CALLED_OFF):
        if not document.follows(r"\borders?\b[^.]{0,60}", match.start()):
            raise Doubt(f'It may withdraw or move an adjustment: it says "{match[0]}".')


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


def early_expiry(document: Document, ex_date: str) -> str | None:
    """The day on which every contract ends, if one is named. A doubt if they do not end early."""
    will = r"\b(?:shall|will|would|to) (?:stand |be )?(?:compulsorily |finally )?"
    ending = rf"{will}(?:expired?|closed(?: out)?|terminated)"
    days = document.find(rf"(?:{ending}(?: early)? on|\bearly expiry){_LINK}({DATE})")
    day = the_one("day of early expiry", (iso_date(match[1]) for match in days))
    if day < ex_date if day else document.find(rf"{ending} (?:early|on the last cum)"):
        return day
    raise Doubt("It is about a scheme, but does not say that contracts expire before the ex-date.")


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
