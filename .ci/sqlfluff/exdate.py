"""Stands in for the project's macros when sqlfluff lints the models.

sqlfluff judges only hand-written SQL, and would take minutes to parse the real expansions.
"""

from collections.abc import Callable

_QUERIES = {
    *("input_table", "input_problems", "date_spellings", "dealt_shares", "earlier_rows"),
    *("passed_run", "problems_of_run", "annexure_lines", "input_with_dates"),
}
_COLUMNS = {
    *("problem", "bad_cell", "claim", "claim_columns_of"),
    *("contract", "listing", "restated_figures"),
}


def position_key() -> list[str]:
    return ["position_date", "symbol", "client_code"]


def position_figures() -> dict[str, list[str]]:
    return {"both": ["long_quantity"], "adjusted": ["member_type"], "closed": ["final_price"]}


def claim_columns() -> list[str]:
    return ["ex_date", "action"]


def listing_columns() -> list[str]:
    return ["session_date", "symbol"]


def shared_terms() -> list[str]:
    return ["cum_close", "strike_tick"]


def __getattr__(name: str) -> Callable[..., str]:
    if name.startswith("_"):
        raise AttributeError(name)
    if name in _QUERIES:
        return lambda *_, **__: "select 1 as placeholder"
    return lambda *_, **__: f"{name}() as placeholder" if name in _COLUMNS else f"{name}()"
