"""A dividend's amount, which may be stated whole, in parts, or both, and many times over."""

import re
from decimal import Decimal
from typing import NamedTuple

from exdate.load.circulars.document import Document, Doubt
from exdate.load.circulars.spelling import NUMBER, RUPEES, STOP, any_of, plain_number

_LABEL = r"\b(interim|final|special)\b"
_AMOUNT = (
    rf"(?:{RUPEES}|\bdividend amount(?: per share)?(?: \((?:in )?{RUPEES}\))?[ :-]+(?=\d))"
    r"(?P<figure>\.?\d(?:[\d,.]*\d)?)(?: ?/ ?-?)?"
)
_FACE_VALUE = r"(?:(?:face|nominal|par) value|\bfv|(?<!per )(?<!per equity )\bshares? of)"
_JOINED = (
    rf"[^+&]{{0,80}}(?:\+|&|\band\b|\bplus\b|along with|in addition to)"
    rf"{any_of('an? the one time additional interim final special dividend amount of')}"
)

_NEXT_ROW = rf"(?: per share)? {_LABEL} dividend(?: amount)?[ :-]*"
# After these, the figure before them is not the whole amount, or is not in rupees a share.
_RUNS_ON = (
    r" ?(?:%|paise|crore|lakh)| ?(?:\+|&|and|or|to)? ?\d[\d.]*(?: paise|/-)"
    r"| ?(?:\+|&|and|or|to) ?\d|(?<=\d) ?[.,] ?\d+ ?/-|(?<=\d) \d+ (?:per|each)\b"
)


class Amount(NamedTuple):
    figure: str
    label: str | None
    start: int
    end: int


def amounts(document: Document) -> list[Amount]:
    """The printed total if there is one, or else the parts. Empty if it gives no amount."""
    statements: list[list[Amount]] = []
    for amount in _mentions(document):
        last = statements[-1][-1] if statements else None
        gap = document.text[last.end : amount.start] if last else ""
        if re.fullmatch(_JOINED, gap, re.IGNORECASE) and not re.search(STOP, gap, re.IGNORECASE):
            statements[-1].append(amount)
        elif last and amount.label and not last.label and re.fullmatch(_NEXT_ROW, gap.lower()):
            raise Doubt(f"It does not say whether {last.figure} includes the {gap.strip()}.")
        else:
            statements.append([amount])
    alone = [each[0] for each in statements if len(each) == 1 and each[0].label]
    parts = {(amount.label, Decimal(amount.figure)): amount for amount in alone}
    if len({label for label, _ in parts}) == len(parts) > 1:
        # A table gives the interim and the special dividend a row each.
        statements = [each for each in statements if each[0] not in alone] + [[*parts.values()]]
    if not statements:
        return []
    if len({sum(Decimal(amount.figure) for amount in each) for each in statements}) > 1:
        stated = dict.fromkeys(" + ".join(a.figure for a in each) for each in statements)
        raise Doubt(f"It gives more than one dividend: {' and '.join([*stated][:4])}.")
    return min(statements, key=len)


def _mentions(document: Document) -> list[Amount]:
    found: list[Amount] = []
    for match in document.find(_AMOUNT):
        start, end = match.span()
        if document.follows(_FACE_VALUE + any_of("of is per equity share"), start) or (
            document.follows(r"shares? of ", start) and document.at(r" each\b", end)
        ):
            continue
        # The same dividend, restated for the shares as they were before a bonus or a split.
        if document.at(r"[^.()]{0,40}\b(?:pre|before the)[- ]?(?:bonus|split)", end) and (
            document.follows(r"\([^()]{0,40}", start)
        ):
            continue
        after = document.at(
            rf"(?: per(?: equity)? share)? ?(?:\(|as |towards )(?:an? )?(?:{_LABEL}|dividend)"
            r"(?: dividend)?(?: amount)?(?![ :-]*(?:of )?(?:dividend|rs|re|₹))\)?",
            end,
        )
        sentence = re.split(STOP, document.text[max(0, start - 200) : start], flags=re.IGNORECASE)
        if not (after or re.search(r"(?i)dividend|\bless $", sentence[-1] + match[0])):
            continue
        is_odd = re.match(r"(?i)re\.\d\d\b(?!\.)", match[0]) or document.at(_RUNS_ON, end)
        if (more := document.at(r"(?<=\d) \d+(?![\d.)])", end)) and not is_odd:
            is_odd = more if document.line(end - 1) == document.line(end + 1) else None
        if is_odd or not re.fullmatch(rf"(?!0\d){NUMBER}", match["figure"]):
            raise Doubt(f'The amount in "{document.text[start : end + 12]}" is not clear.')
        before = document.follows(_LABEL + any_of("dividend amount of per share"), start)
        label = (after and after[1]) or (before and before[1]) or ""
        end = after.end() if after else end
        found.append(Amount(plain_number(match["figure"]), label.lower() or None, start, end))
    return found
