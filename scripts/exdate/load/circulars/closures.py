"""Whether a circular brings every expiry of a security forward, whatever its subject."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from exdate.load.circulars.document import Document
from exdate.load.circulars.spelling import DATE, MONTH, SCHEME, any_of, iso_date, month_number

_WILL = r"\b(?:shall|will|would|to|are|is|stands?|been) (?:(?:be|being|stand|now|all|\w+ly) ){0,3}"
_ENDS = (
    rf"{_WILL}(?:expired?|(?:fore)?closed?|terminated?|cease|end|mature|squared|wound)\b"
    r"|(?<=contracts )expire\b|\bexpires\b|have (?:an?|the|their) expiry(?: date)?|"
    r"(?:compulsorily|prematurely) settled"
    r"|\b(?P<trades>available|traded?|trading)(?: only)? (?:till|until|up ?to)\b"
    r"|\b(?:early|revised|new|final) (?:expiry|expiration)|\blast (?:trading da|da\w+ of trading)y?"
    r"|\bexpir(?:y|ies|ation)\b[^.;]{0,160}?"
    r"\b(?:(?:brought|moved) forward|advanced|preponed|revised|changed|shifted)\b"
    r"|\b(?:(?:bring|move) forward|advance|prepone) the expir[^.;]{0,160}?(?= to )"
)
# Not "with effect from", which may name the first day without contracts.
_LINK = any_of(
    "early out off up to exist trade and settled? be on at after the close end of business trading"
    " hours day date for all existing futures options contracts shall will is as eod"
    r" (?:with\seffect\s)?from\sthe\s(?:close|end)"
)
_THE_EVE = r"last cum|(?:\w+ ){0,2}day (?:prior to|before|preceding) (?:the )?ex[- ]?(?=date)"
_DAY_FIRST = (
    rf"(?<!ing on )(?<!after )({DATE}),? (?:all (?:\w+ ){{1,6}}|(?:shall be|will be|is) the )"
)
_EVERY = r"\b(?:all|every|existing|open|outstanding|unexpired)\b.{0,60}?\b(?:contract|position)"
_LATER = (
    r"\bexpir\w+(?: \w+){0,4} (?:post|after|beyond|later than)\b"
    r"|\b(?:irrespective|regardless) of\b|\ball (?:the )?(?:expiries|expiry (?:months|dates))"
)
_SOME = (
    rf"\b{MONTH}[-, \d]* (?:expiry|series|month|contr)|\b(?:near|current)[- ]month"
    r"|\b(?:which|that) (?:are )?$"
)
_NEW = r"\b(?:new|fresh) [\w, ]{0,40}contracts(?!.*\b(?:existing|all)\b)"
_GOES_ON = r":|,? \(?(?:instead|in place|irrespective|regardless|ahead) of"
_EARLY = r"\b(?:early|premature\w*|ahead of|forward|advanced|preponed|compulsor\w+)\b"
_AS_USUAL = r"\b(?:respective(?:ly)?|as usual|as scheduled|normal(?:ly)?|(?:their|its) own)\b"
_RUN_OUT = r"\b(?:till|until|up ?to|on|to) (?:their|its) (?:\w+ ){0,2}(?:expir|maturit)|run out"


class Ending(NamedTuple):
    """A statement that every contract ends, with its day if it prints one."""

    day: str | None
    start: int
    end: int


def endings(document: Document, is_adjusted: bool) -> list[Ending]:
    """`is_adjusted` if it is on a bonus or the like, where one expiry may end early."""
    return [*_in_a_table(document)] or [*_in_sentences(document, is_adjusted)]


def _in_sentences(document: Document, is_adjusted: bool) -> Iterator[Ending]:
    is_ordinary = is_adjusted or document.find(rf"{_RUN_OUT}|\bholiday")
    when = rf"(?: from {DATE}(?= to))?{_LINK}(?:(?P<day>{DATE})|{_THE_EVE})| early\b|"
    since = 0
    for match in document.find(rf"(?:{_ENDS})(?:{when})"):
        start, end = document.sentence(match.start())
        start, last = max(start, since), match.end()
        # Several days are each contract's own.
        if document.at(rf"(?:,| and|, and| &) {DATE}|,? {_AS_USUAL}", last):
            since = last
            continue
        explained = document.at(rf"[ -]?(?:date|day)[ ,(]*(?:i\.e\.?,? )?({DATE})", last)
        opening = document.follows(_DAY_FIRST, match.start())
        stated = explained or opening
        printed = match["day"] or (stated and stated[1])
        if not printed and not re.search(r"(?i)(?:cum|ex[- ]?|early)$", match[0]):
            continue
        since = last
        day = iso_date(printed) if printed else None
        goes_on = document.at(_GOES_ON, last)
        words = document.text[start : end if goes_on else last]
        words = re.split(r"(?i)\bbe adjusted\b", words)[-1]
        if re.search(_NEW, words, re.IGNORECASE):
            continue
        later = _later_months(words, day)
        is_explicit = len(later) > 1 or re.search(_LATER, words, re.IGNORECASE)
        if is_explicit or (
            not is_ordinary
            and not re.search(_SOME, document.text[start : match.start()], re.IGNORECASE)
            and (document.find(SCHEME) or not (later or match["trades"]))
            and document.find(rf"{_EVERY}|{_EARLY}|revised expiry|contracts [io]n", start, end)
        ):
            yield Ending(day, start, end)


def _later_months(words: str, day: str | None) -> set[int]:
    """The months of the expiries that a statement names, which would have come after the day."""
    dates = {*map(iso_date, re.findall(f"(?i){DATE}", words))}
    months = {*map(month_number, re.findall(rf"(?i)\b{MONTH}", re.sub(f"(?i){DATE}", "", words)))}
    # Three months are listed at a time.
    ahead = {month for month in months if not day or (month - int(day[5:7])) % 12 in (1, 2, 3)}
    return ahead | {int(each[5:7]) for each in dates if each > (day or "")}


def _in_a_table(document: Document) -> Iterator[Ending]:
    """Rows of an old and a new expiry, in which several expiries move to one day."""
    for heading in document.find(r"\b(?:revised|new|early) expiry")[:1]:
        moved: dict[str, set[str]] = defaultdict(set)
        for row in document.find(rf"({DATE}) ({DATE})", heading.end()):
            new, old = sorted(map(iso_date, row.groups()))
            moved[new] |= {old} - {new}
        yield from (
            Ending(day, heading.start(), len(document.text)) for day in moved if len(moved[day]) > 1
        )
