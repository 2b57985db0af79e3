"""Stands in for the project's macros when sqlfluff lints the models.

sqlfluff judges only hand-written SQL, and would take minutes to parse the real expansions.
"""

from collections.abc import Callable

_QUERIES = {"input_table", "date_spellings", "earlier_rows"}


def position_key() -> list[str]:
    return ["position_date", "symbol", "client_code"]


def refuse_newer_format() -> str:
    return ""


def one_row_per_fault(relation: str, columns: list[str]) -> str:
    return f"select * from {relation}"


def __getattr__(name: str) -> Callable[..., str]:
    if name.startswith("_"):
        raise AttributeError(name)
    return lambda *_, **__: "select 1 as placeholder" if name in _QUERIES else f"{name}()"
