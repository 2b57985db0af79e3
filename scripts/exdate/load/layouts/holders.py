"""Finds the unread column of a broker's table that could tell one holder from another."""

import re
from collections.abc import Mapping, Sequence
from difflib import get_close_matches

from exdate.load.layouts import cell_kinds as kinds
from exdate.load.layouts import quantities
from exdate.load.layouts.survey import Survey
from exdate.load.layouts.synonyms import HOLDERS, TERMS

WORDS = re.compile(
    r"client|clnt|acco?u?n?t|cust|party|ucc|member|portfolio|scheme|fund|user|login|trader|owner"
    r"|holder|investor|entity|beneficiar|^ac(no|code|id|name)?$|^pan(no)?$"
)
_CODE = re.compile(r"[A-Z]{1,5}\d{1,8}")
_OF_A_ROW = re.compile(r"qty|quantity|lots?$|^s[rl]?no$|serial")
_NO_CODE = re.compile(r"[-(].*|[\d,]*[.,]\d+%?|.*\d:\d\d.*|Y|N|YES|NO|TRUE|FALSE")


def likely(table: Survey, at: int) -> bool:
    """By its heading, or because it holds codes such as AB1234."""
    key, values = table.keys[at], table.values[at]
    if WORDS.search(key) or get_close_matches(key, ["clientcode", "client"], cutoff=0.75):
        return not re.search("type|margin|value", key)
    are_codes = all(map(_CODE.fullmatch, values)) and not any(map(kinds.MONTH.fullmatch, values))
    return are_codes and not re.search("order|trade|token|series|symbol", key)


def among_rows_to_add(
    table: Survey, found: Mapping[str, Sequence[int]], unread: Sequence[int]
) -> int | None:
    """Rows that differ only in product are added up, so they must not differ in such a column."""
    suspects = [at for at in unread if _could_be_a_code(table, at)]
    if "product" not in found or not suspects:
        return None
    same = (*HOLDERS, *TERMS[1:], "trading_symbol", "position_date")
    places, product = [found[name][0] for name in same if name in found], found["product"][0]
    first: dict[tuple[str, ...], list[str]] = {}
    for row in table.rows():
        key = tuple(re.sub(r".*:|[.,]0+$|[\W_]", "", row[at]) for at in places)
        # An id may be made of the contract and the product.
        cells = [row[at].removesuffix(f"-{row[product]}") for at in suspects]
        earlier = first.setdefault(key, cells)
        for at, one, other in zip(suspects, earlier, cells, strict=True):
            if one != other:
                return at
    return None


def _could_be_a_code(table: Survey, at: int) -> bool:
    key, values = table.keys[at], table.values[at]
    if likely(table, at):
        return True
    are_numbers = all(map(kinds.NUMBER.fullmatch, values))
    if are_numbers and (quantities.FIGURE.search(key) or _OF_A_ROW.search(key)):
        return False
    is_known = values <= kinds.PRODUCTS or kinds.are_sides(values)
    return not (is_known or all(map(_NO_CODE.fullmatch, values - {"0"})))
