"""Makes the empty raw tables, and never in place of a table that exdate did not make."""

import hashlib
from collections.abc import Iterable

from exdate.engine import project
from exdate.engine.warehouse import Connection, literal
from exdate.errors import ExdateError

# This table names each raw table that exdate made, with its shape.
_RECORD = "exdate_tables"
# Frozen. Formats 1 and 2 kept no such record, so their tables are known by their shapes.
_RELEASED = {
    "positions": ("78a75f810597fe5f", "e7573b9d6c7d64dc"),
    "contracts": ("f7aa899531b6c95a", "0ff25f3bbe3f40b9"),
    "corporate_actions": ("1f67cf67aaaf1265",),
    "published_strikes": ("89857155abc8420b",),
    "calendar": ("0a5658925100251c", "ae843cec83886a03"),
    "circulars": ("191ef2390bf2a45a",),
    "circular_figures": ("63dd31c9aadbe8e5",),
    "contract_master": ("b0a42f88166b3097",),
    "cash_closes": ("80181c0c44c8421d",),
    "symbol_changes": ("4a148a5ed47e88b6",),
    "request": ("7ba24b1ef15554b0",),
    "unloaded_contracts": ("996b81b2ca1e7949",),
    "unloaded_positions": ("952724b09b7070b2",),
    "input_files": ("a313d426f6c1b68e",),
    "load_problems": ("5fb10cf9deafea7b", "a8dfb30e744e5ca4"),
    "clearing_positions": ("f4c68ea50cea78e4",),
    "exchange_contracts": ("e58f0c3d6aa18b6f", "e6562ebaa2e7065c"),
}
_EXISTING = """
    select
        lower(table_name), if(table_type = 'VIEW', 'view', 'table'),
        list(column_name || ' ' || data_type order by ordinal_position)
    from information_schema.tables
    inner join information_schema.columns using (table_catalog, table_schema, table_name)
    where table_catalog = current_database() and lower(table_schema) = 'raw'
    group by all order by all
"""


def create_raw_tables(db: Connection) -> None:
    tables = {_RECORD: ["table_name", "shape"], **project.raw_tables()}
    typed = {name: [f"{column} {_type(column)}" for column in tables[name]] for name in tables}
    _refuse_to_replace_others(db, typed)
    statements = ["create schema if not exists raw"]
    for name, columns in tables.items():
        definitions = ", ".join(f'"{column}" {_type(column)}' for column in columns)
        statements.append(f"create or replace table raw.{name} ({definitions})")
    made = ", ".join(f"({literal(name)}, '{_shape(typed[name])}')" for name in typed)
    db.execute("; ".join([*statements, f"insert into raw.{_RECORD} values {made}"]))


def _type(column: str) -> str:
    return "BIGINT" if column == "source_line" else "VARCHAR"


def _shape(columns: Iterable[str]) -> str:
    """A digest of the columns' names and types, in order."""
    return hashlib.sha256(", ".join(columns).encode()).hexdigest()[:16]


def _refuse_to_replace_others(db: Connection, needed: dict[str, list[str]]) -> None:
    existing = db.execute(_EXISTING).fetchall()
    ours = set()
    if (_RECORD, "table", needed[_RECORD]) in existing:
        ours = set(db.execute(f"from raw.{_RECORD}").fetchall())
    elif any(name == "input_files" for name, *_ in existing):
        ours = {(name, shape) for name, shapes in _RELEASED.items() for shape in shapes}
    theirs = [
        f"the {kind} raw.{name}"
        for name, kind, columns in existing
        if name in needed and (kind == "view" or (name, _shape(columns)) not in ours)
    ]
    if theirs:
        raise ExdateError(
            f"The warehouse has {' and '.join(theirs)}, which exdate did not make and would have "
            "to replace. Nothing was changed. Rename it, or use another --out."
        )
