"""Puts a circular's parts together: its actions and figures, or one row for a person to review."""

from contextlib import suppress
from typing import Literal, NamedTuple

from exdate.load.circulars import dates, heading, terms
from exdate.load.circulars.document import Document, Doubt, the_one
from exdate.load.circulars.factor import factor
from exdate.load.circulars.lots import lots
from exdate.load.circulars.strikes import example_start, strikes
from exdate.load.circulars.terms import Row


class Reading(NamedTuple):
    """Rows of the sources `circulars` and `circular_figures`. A key that is absent is null."""

    kind: Literal["adjustment", "unrelated", "no_text"]
    actions: list[Row]
    figures: list[Row]


def read(document: Document) -> Reading:
    if not (heading.has_adjustment_subject(document) or heading.mentions_an_adjustment(document)):
        return Reading("unrelated", [], [])
    known: dict[str, str | None] = {}
    try:
        _identify(document, known)
        actions, figures = _terms(document, known)
    except Doubt as doubt:
        actions, figures = [{"action": "review", "doubt": str(doubt), **document.place(0)}], []
        known |= {"factor": None, doubt.about: None}
    shared = {name: value for name, value in known.items() if value}
    rows = [{"item": str(item), **shared, **action} for item, action in enumerate(actions, 1)]
    return Reading("adjustment", rows, figures)


def _identify(document: Document, known: dict[str, str | None]) -> None:
    """Notes each fact that is certain, so that a doubt stops no more nights than it must."""
    heading.check_alone(document)
    known["circular"] = heading.number(document)
    with suppress(Doubt):
        known["circular_date"] = heading.issue_date(document)
    doubts = []
    try:
        known["symbol"] = heading.symbol(document)
    except Doubt as doubt:
        doubts.append(doubt)
    dates.check_stands(document)
    known["ex_date"] = dates.ex_date(document, known.get("circular_date"))
    if doubts:
        raise doubts[0]


def _terms(document: Document, known: dict[str, str | None]) -> tuple[list[Row], list[Row]]:
    symbol, ex_date = known["symbol"], known["ex_date"]
    if document.pages_without_text:
        raise Doubt(f"Page {document.pages_without_text[0]} has no text.")
    if not heading.has_adjustment_subject(document):
        raise Doubt("It speaks of an adjustment of contracts, under another subject.")
    if not symbol or not ex_date:
        raise Doubt(f"It gives no {'ex-date' if symbol else 'symbol'} that can be read.")
    last_cum_date = dates.last_cum_date(document)
    kinds = terms.kinds(document)
    if "scheme" in kinds:
        if len(kinds) > 1:
            raise Doubt("It is about a scheme together with another action.")
        expiry = dates.early_expiry(document, ex_date)
        known["last_cum_date"] = the_one("last cum date", filter(None, [last_cum_date, expiry]))
        return [terms.closure(document)], []
    known["factor"] = factor(document, is_mixed=len(set(kinds) - {"dividend"}) > 1)
    actions = terms.actions(document, kinds, known["factor"])
    issued = known.get("circular_date") or ex_date
    figures = lots(document, ex_date, example_start(document, issued))
    # The clearing house's tables are always examples.
    if "/CMPT/" not in (known["circular"] or ""):
        figures += strikes(document, symbol, issued)
    known["last_cum_date"] = last_cum_date
    return actions, figures
