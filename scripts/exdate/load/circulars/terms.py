"""Which actions a circular announces, and their terms."""

import re
from decimal import Decimal
from fractions import Fraction

from exdate.load.circulars import dividends
from exdate.load.circulars.document import Document, Doubt, the_one
from exdate.load.circulars.heading import body_start
from exdate.load.circulars.spelling import NUMBER, RUPEES, STOP, any_of, plain_number

Row = dict[str, str]

_KINDS = {
    "bonus": r"bonus",
    "split": r"split|sub[- ]?division",
    "consolidation": r"consolidation|reverse (?:stock )?split",
    "rights": r"(?<!their )(?<!its )(?<!voting )rights(?! reserved| and obl)|right issue",
    "dividend": r"dividends?",
    "scheme": r"scheme of (?:arrangement|amalgamation)|(?:de-? ?)?merger|amalgamation|spin-? ?off",
}
_NAMED = "|".join(f"(?P<{kind}>{words})" for kind, words in _KINDS.items())
_KIND = rf"\b(?<!pre-)(?<!post-)(?:{_NAMED})\b"
_NOT_EQUITY = (
    r"\b(?:debentures?|preference|n?cds?|[no]?c?rps|ccps|warrants?|capital reduction"
    r"|reduction (?:of|in) (?:share )?capital)\b"
)
_DECLARED = (
    rf"(?:type of corporate action|corporate action type|on account of)"
    rf"(?:(?!{STOP}).){{0,200}}"
)
_RATIO = (
    r"(?<![\w.:/-])(\d+(?:\.\d+)?) ?: ?(\d+(?:\.\d+)?)(?![.,:/-]?\d| ?(?:[ap]\.?m|hrs|hours)\b)"
)
_COUNTS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"]
_COUNT = rf"(?<![\w.,])(\d+|{'|'.join(_COUNTS)})\b(?: ?\([\w -]+\))?"
_FOR_EVERY = (
    rf"{_COUNT} (?:(?:new|bonus|rights?|equity|fully|paid[- ]?up) )*shares?\b"
    rf"(?:(?!{STOP}|shares?\b).){{0,80}}? for (?:every|each) {_COUNT}"
)
_FACE_VALUE = rf"{RUPEES}({NUMBER})(?: ?/ ?-?)?"
_FACE_LINK = any_of("each per equity shares? fully paid up of a the face value having rupees? \\d+")
_FACE_VALUES = [
    rf"{_FACE_VALUE}{_FACE_LINK}\b(?:in)?to\b[^.]{{0,60}}?{_FACE_VALUE}",
    rf"\b(?:old|existing|current) face value[ :-]*{_FACE_VALUE}.{{0,40}}?"
    rf"\b(?:new|revised) face value[ :-]*{_FACE_VALUE}",
]


def kinds(document: Document) -> list[str]:
    """Those that the circular declares, and any other whose terms it gives."""
    if other := document.find(_NOT_EQUITY):
        raise Doubt(f'It speaks of "{other[0][0]}", for which no rule is known.')
    spans = [(0, body_start(document)), *(match.span() for match in document.find(_DECLARED))]
    declared = [match for span in spans for match in document.find(_KIND, *span)]
    with_terms = [
        match
        for match in document.find(_KIND)
        if document.at(rf"[^.]{{0,40}}?(?:{_RATIO}|{RUPEES}\d)", match.end())
    ]
    found = [*declared, *with_terms] if declared else document.find(_KIND)
    return list(dict.fromkeys(str(match.lastgroup) for match in found))


def lists_anew(document: Document, kinds: list[str]) -> bool:
    """After a demerger, contracts are introduced in place of those that were closed."""
    verbs = r"(?:introduc|launch|list)(?:ed|tion|ing)\b|available for trading"
    return kinds == ["scheme"] and bool(
        document.find(rf"contracts?\b[^.]{{0,120}}?(?:{verbs})|(?:{verbs})[^.]{{0,60}}?contracts")
    )


def closure(document: Document, offset: int = 0) -> Row:
    """Both kinds end every contract. Only a demerged company's are introduced again."""
    is_demerger = document.find(r"\bde-? ?merge|spin-? ?off") or (
        not document.find(r"\bmerger|amalgamation")
        and document.find(r"introduced again|re-?introduc")
    )
    return {"action": "demerger" if is_demerger else "merger", **document.place(offset)}


def actions(document: Document, kinds: list[str], factor: str | None) -> list[Row]:
    """A row for each kind, or each part of a dividend, with such terms as are printed."""
    ratios = _ratios(document, [kind for kind in kinds if kind != "dividend"])
    rows = []
    for kind in kinds:
        if kind == "dividend":
            rows += [
                {"action": kind, "dividend": amount.figure, **document.place(amount.start)}
                for amount in dividends.amounts(document)
            ] or [{"action": kind, **document.place(0)}]
            continue
        is_split = kind in ("split", "consolidation")
        faces = [m for pattern in _FACE_VALUES for m in document.find(pattern)] if is_split else []
        stated = [*faces, *ratios[kind]]
        ratio = the_one(
            f"ratio for the {kind}", map(_printed, stated), _either_way if is_split else _quotient
        )
        names = ("old_face_value", "new_face_value") if is_split else ("new_shares", "held_shares")
        row = {"action": kind, **dict(zip(names, ratio.split(":") if ratio else [], strict=False))}
        if kind == "rights":
            row |= _issue_price(document)
        rows.append(row | document.place(stated[0].start() if stated else 0))
    return [row | {"factor": factor} for row in rows] if factor else rows


def _ratios(document: Document, kinds: list[str]) -> dict[str, list[re.Match[str]]]:
    found: dict[str, list[re.Match[str]]] = {kind: [] for kind in kinds}
    for match in [*document.find(_RATIO), *document.find(_FOR_EVERY)]:
        kind = kinds[0] if len(kinds) == 1 else _owner(document, match)
        if kind in found:
            found[kind].append(match)
        elif kinds or document.follows(r"ratio[^.]{0,20}", match.start()):
            raise Doubt(f"It does not say which action the ratio {_printed(match)} is for.")
    return found


def _owner(document: Document, ratio: re.Match[str]) -> str | None:
    """The action that a ratio stands beside, in a circular on several."""
    link = any_of("issue of equity shares? in the ratio proportion is")
    beside = (
        document.at(rf" ?(?:\(|for )(?:the |stock )*{_KIND}", ratio.end())
        or document.follows(_KIND + link, ratio.start())
        or document.at(rf" (?:stock )?{_KIND}(?!{link}\d)", ratio.end())
    )
    if beside:
        return beside.lastgroup
    before = document.text[max(0, ratio.start() - 300) : ratio.end()]
    clause = re.split(rf"{STOP}| and ", before, flags=re.IGNORECASE)[-1]
    named = {match.lastgroup for match in re.finditer(_KIND, clause, re.IGNORECASE)}
    return named.pop() if len(named) == 1 else None


def _printed(match: re.Match[str]) -> str:
    sides = [plain_number(side.lower()) for side in match.groups()]
    return ":".join(str(_COUNTS.index(side) + 1) if side in _COUNTS else side for side in sides)


def _quotient(ratio: str) -> Fraction:
    """Only to tell whether two mentions agree."""
    first, second = map(Fraction, ratio.split(":"))
    if not first or not second:
        raise Doubt(f"The ratio {ratio} has a zero in it.")
    return first / second


def _either_way(ratio: str) -> Fraction:
    return max(_quotient(ratio), 1 / _quotient(ratio))


def _issue_price(document: Document) -> Row:
    link = any_of("of the rights? issue per equity shares? is shall will be s")
    label = r"(?:\b(?:issue|offer|rights?) price|\bat (?:a|the) price)"
    prices = [
        plain_number(match[1])
        for match in document.find(rf"{label}{link}(?:{RUPEES}\)? ?)?({NUMBER})")
        # A price before "plus premium" is only the face value.
        if not document.at(r"[^.(]{0,25}(?:\+|plus|(?:at|and|with) a) ?premium", match.end())
    ]
    price = the_one("issue price", prices, Decimal)
    return {"issue_price": price} if price else {}
