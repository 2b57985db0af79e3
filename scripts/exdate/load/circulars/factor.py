"""The published adjustment factor."""

import re
from decimal import Decimal

from exdate.load.circulars.document import Document, Doubt, the_one
from exdate.load.circulars.provisional import is_provisional
from exdate.load.circulars.spelling import NUMBER, SYMBOL, any_of, plain_number

_LINK = any_of(
    "for of the this said above corporate actions? bonus stock split rights? issue consolidation"
    " and both shall will would be is as in case applicable applied used to works out comes at"
    f" total combined final af {SYMBOL}"
)
# Working such as "(1+2)/2 =" or "(P-E)/P", which ends at the result.
_WORKING = r"(?:(?:[\d.()+/ -]|\b[a-z]\b){3,60}= ?|\([a-z] ?[-+] ?[a-z]\) ?/ ?[a-z] )*"
_TOTAL = r"\b(?:total|combined|final|overall|cumulative|consolidated)\b"
_PART = r"bonus|split|rights?|consolidation"


def factor(document: Document, is_mixed: bool, end: int | None = None) -> str | None:
    """The one stated before `end`: the total, where each of several actions has its own."""
    totals, others = [], []
    for match in document.find(rf"\bfactor\b({_LINK}){_WORKING}(?=\d)", end=end):
        if is_provisional(document, match.start(), "factor"):
            continue
        # "... multiplied by the factor" may end a paragraph, with a numbered one next.
        if not match[1].strip() and document.follows(r"by (?:the )?adjustment ", match.start()):
            continue
        if document.at(r"\d\. [a-z]+ [a-z]+:", match.end()):
            continue
        figure = document.at(rf"{NUMBER}(?! ?[/:+x%] ?\d|%)", match.end())
        if not figure:
            raise Doubt(f'The factor "{document.text[match.end() :][:12]}" is not a number.')
        lead = document.follows(rf"(?:{_TOTAL}|{_PART}) (?:adjustment )?", match.start())
        words = (lead[0] if lead else "") + match[1]
        named = set(re.findall(_PART, words.lower()))
        if is_mixed and (len(named) > 1 or re.search(_TOTAL, words, re.IGNORECASE)):
            totals.append(plain_number(figure[0]))
        elif not (is_mixed and named):
            others.append(plain_number(figure[0]))
    return the_one("factor", totals or others, Decimal)
