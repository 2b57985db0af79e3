"""Puts a circular's parts together. Each is read alone, so a doubt costs no certain fact."""

import re
from collections.abc import Callable
from typing import Literal, NamedTuple, TypeVar

from exdate.load.circulars import closures, dates, heading, terms, withdrawals
from exdate.load.circulars.document import UNREAD, Document, Doubt
from exdate.load.circulars.factor import factor
from exdate.load.circulars.lots import lots
from exdate.load.circulars.strikes import example_start, strikes
from exdate.load.circulars.terms import Row

_T = TypeVar("_T")
_Facts = dict[str, str | None]
_LEADS_TO_A_TERM = (
    r"(?:₹|\b(?:rs|re|dividend|ratio|bonus|split|rights|factor|lot|price|value|date|strike|optstk"
    r"|expir\w+|eod|day)\b).{0,80}"
)


class Reading(NamedTuple):
    """Rows of the sources `circulars` and `circular_figures`. A key that is absent is null."""

    kind: Literal["adjustment", "unrelated", "no_text"]
    actions: list[Row]
    figures: list[Row]


class _Doubts(list[Doubt]):
    def unless(self, read: Callable[[], _T]) -> _T | None:
        """What is read, or None with the doubt noted."""
        try:
            return read()
        except Doubt as doubt:
            self.append(doubt)
            return None


def read(document: Document) -> Reading:
    try:
        heading.check_alone(document)
    except Doubt as doubt:
        if heading.mentions_an_adjustment(document):
            return _reading({"doubt": str(doubt)}, [document.place(0)], [])
        return Reading("unrelated", [], [])

    doubts = _Doubts()
    doubts.unless(lambda: _check_legible(document))
    kinds = doubts.unless(lambda: terms.kinds(document)) or []
    is_adjusted = bool(kinds) and "scheme" not in kinds
    endings = doubts.unless(lambda: closures.endings(document, is_adjusted)) or []
    issued = _Doubts().unless(lambda: heading.issue_date(document))
    symbol = doubts.unless(lambda: heading.symbol(document, [each[1:] for each in endings]))
    ex_date = doubts.unless(lambda: dates.ex_date(document, issued))
    last_cum_date = doubts.unless(lambda: dates.last_cum_date(document))
    is_adjustment = heading.has_adjustment_subject(document)
    closes = bool(endings) and (is_adjustment or heading.is_on_one_security(document, symbol))
    may_close = not is_adjusted and heading.mentions_a_closure(document, symbol)
    is_scheme = closes or may_close or "scheme" in kinds
    called_off = _Doubts()
    called_off.unless(lambda: dates.check_stands(document, ex_date or last_cum_date, is_scheme))
    facts: _Facts = {"circular": heading.number(document), "circular_date": issued}
    facts |= {"symbol": symbol, "doubtful_sentence": withdrawals.doubtful_sentences(document)}
    if not (
        is_adjustment
        or closes
        or (called_off and heading.mentions_an_action(document, symbol))
        or (
            (may_close or heading.mentions_an_adjustment(document))
            and not terms.lists_anew(document, kinds)
        )
    ):
        if symbol and facts["doubtful_sentence"] and heading.mentions_an_action(document, symbol):
            return _reading(facts, [{"action": "remark", **document.place(0)}], [])
        return Reading("unrelated", [], [])

    facts |= {"ex_date": ex_date, "last_cum_date": last_cum_date}
    figures: list[Row] = []
    if is_scheme:
        named = actions = doubts.unless(lambda: _closure(document, kinds, endings, facts)) or []
    else:
        named = [{"action": kind, **document.place(0)} for kind in kinds]
        found = doubts.unless(lambda: _adjustment(document, kinds, facts))
        actions, figures = found or ([], [])
        if not is_adjustment:
            doubts.append(Doubt("It speaks of an adjustment of contracts, under another subject."))

    if called_off:
        # A date that it prints may be the old one or the new.
        facts |= {"ex_date": None, "last_cum_date": None, "may_withdraw": "yes"}
        facts["doubtful_sentence"] = None
        doubts[:0] = called_off
    if doubts:
        facts |= {"doubt": str(doubts[0])} | {doubt.about: None for doubt in doubts}
        actions, figures = named, []
    return _reading(facts, actions or [document.place(0)], figures)


def _reading(facts: _Facts, actions: list[Row], figures: list[Row]) -> Reading:
    shared = {name: value for name, value in facts.items() if value}
    rows = [{"item": str(item), **shared, **action} for item, action in enumerate(actions, 1)]
    return Reading("adjustment", rows, figures)


def _check_legible(document: Document) -> None:
    if document.pages_without_text:
        raise Doubt(f"Page {document.pages_without_text[0]} has no text.")
    for figure in document.find(re.escape(UNREAD)):
        if document.follows(_LEADS_TO_A_TERM, figure.start()):
            number, _, text = document.line(figure.start())
            raise Doubt(f'A figure on line {number} is not printed clearly: "{text[:120]}".')


def _closure(
    document: Document, kinds: list[str], endings: list[closures.Ending], facts: _Facts
) -> list[Row]:
    if set(kinds) - {"scheme"}:
        raise Doubt("It is about a scheme or an early expiry, together with another action.")
    if endings or not terms.lists_anew(document, kinds):
        facts["last_cum_date"] = dates.early_expiry(document, facts["ex_date"])
    return [terms.closure(document, endings[0].start if endings else 0)]


def _adjustment(document: Document, kinds: list[str], facts: _Facts) -> tuple[list[Row], list[Row]]:
    day = facts["ex_date"] or facts["last_cum_date"] or facts["circular_date"]
    issued = facts["circular_date"] or day or ""
    end = example_start(document, issued)
    published = factor(document, is_mixed=len(set(kinds) - {"dividend"}) > 1, end=end)
    actions = terms.actions(document, kinds, published)
    figures = lots(document, day, end) if day else []
    # The clearing house's tables are always examples.
    if "/CMPT/" not in (facts["circular"] or ""):
        figures += strikes(document, facts["symbol"], issued)
    return actions, figures
