"""The revised market lot, which can differ by expiry."""

import re
from datetime import date
from itertools import groupby

from exdate.load.circulars.document import Document, Doubt, the_one
from exdate.load.circulars.provisional import is_provisional
from exdate.load.circulars.spelling import DATE, MONTH, NUMBER, iso_date, month_number, plain_number

_LABEL = (
    r"\b(?:adjusted|revised|new) (?:(?:market )?lots?(?: sizes?)?\b"
    # In a narrow cell the label wraps around its value.
    r"|market(?= [\d,]+ lot\b))"
    r"|\blot(?: size)? (?:is|stands|has been|(?:shall|will|would) be) (?:revised|adjusted)(?: to)?"
)
_EXPIRY = rf"{DATE}|\b{MONTH}(?:[-, ]{{0,2}}20\d\d\b|-?\d\d\b)?"
_ONWARDS = r"onwards?|later|subsequent|beyond|thereafter|from"
_LINK = (
    r"[ :;,=()&/-]|\b(?:shall|will|would|be|is|of|for|and|the|all|have|an?|expiry|expiries|expiring"
    rf"|on|in|months?|series|contracts?|futures|options|shares|units|{_ONWARDS})\b"
)
_TOKEN = rf"(?P<expiry>{_EXPIRY})|(?P<lot>{NUMBER})(?! (?:OPT|FUT)STK)|{_LINK}"


def lots(document: Document, ex_date: str, end: int) -> list[dict[str, str]]:
    """The lots stated before `end`, with no expiry where one serves them all."""
    # A lot is no surer than the factor that it comes from.
    factors = document.find(r"\bfactor\b", end=end)
    if factors and all(is_provisional(document, each.start(), "factor") for each in factors):
        return []
    stated: dict[str | None, list[re.Match[str]]] = {}
    for label in document.find(_LABEL, end=end):
        if is_provisional(document, label.start(), "lot"):
            continue
        lead = document.follows(
            rf"\bfor (?:the )?(?:{_EXPIRY})(?:{_EXPIRY}|{_LINK})*", label.start()
        )
        tokens = document.find(_TOKEN, *lead.span()) if lead else []
        at = label.end()
        if old := document.at(rf"(?:{_LINK}){{0,12}}?from {NUMBER} to ", at):
            at = old.end()
        while token := document.at(_TOKEN, at):
            tokens.append(token)
            at = token.end()
        for expiry, lot in _paired(document, tokens, date.fromisoformat(ex_date)):
            stated.setdefault(expiry, []).append(lot)
    rows = []
    for expiry, mentions in stated.items():
        everywhere = [*mentions, *stated.get(None, [])]
        size = str(the_one("revised lot", (plain_number(match[0]) for match in everywhere)))
        if not size.isdigit():
            raise Doubt(f"The revised lot {size} is not a whole number.")
        row = {"adjusted_market_lot": size, **document.place(mentions[0].start())}
        rows.append(row | {"expiry_date": expiry} if expiry else row)
    return rows


def _paired(
    document: Document, tokens: list[re.Match[str]], ex_date: date
) -> list[tuple[str | None, re.Match[str]]]:
    """Lots and their expiries alternate, and either may come first."""
    values = [token for token in tokens if token.lastgroup]
    sizes = [token for token in values if token.lastgroup == "lot"]
    runs = [[*run] for kind, run in groupby(values, lambda t: t.lastgroup) if kind == "expiry"]
    if not sizes:
        return []
    rest = document.text[sizes[-1].end() : tokens[-1].end()]
    # "For" or a bracket that leads into unknown words may limit the lot to some contracts.
    is_limited = re.search(r"(?i)(?:\bfor|\bin|\()(?: the)? ?$", rest)
    if len(sizes) == 1 and not runs and not is_limited:
        return [(None, sizes[0])]
    if len(runs) != len(sizes) or len([*groupby(t.lastgroup for t in values)]) != 2 * len(runs):
        raise Doubt("It is not clear which expiries each revised lot is for.")
    pairs: list[tuple[str | None, re.Match[str]]] = []
    for run, size in zip(runs, sizes, strict=True):
        days = [_day(token[0], ex_date) for token in run]
        tail = rf"(?:{_LINK}){{0,10}}?\b(?!from)(?:{_ONWARDS})\b"
        if document.at(tail, run[-1].end()) or document.follows("from (?:the )?", run[-1].start()):
            # Three months are listed, and the first may be the month after the ex-date's.
            listed = [_month(ex_date.year, ex_date.month + ahead) for ahead in range(4)]
            days += [month for month in listed if month > days[-1]]
        pairs += [(day, size) for day in days]
    return pairs


def _day(expiry: str, ex_date: date) -> str:
    if re.fullmatch(DATE, expiry, re.IGNORECASE):
        return iso_date(expiry)
    month = month_number(expiry)
    year = re.search(r"\d\d$", expiry)
    return _month(2000 + int(year[0]) if year else ex_date.year + (month < ex_date.month), month)


def _month(year: int, month: int) -> str:
    return date(year + (month - 1) // 12, (month - 1) % 12 + 1, 1).isoformat()
