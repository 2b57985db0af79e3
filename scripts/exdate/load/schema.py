"""Makes the empty raw tables, and never in place of a table that exdate did not make."""

from exdate.engine import project
from exdate.engine.warehouse import Connection, literal
from exdate.errors import ExdateError

MARK = "Made by exdate."
# The first release left no mark, so its tables are known by their columns.
_UNMARKED = {
    "positions": "source_file source_line position_date clearing_member member_type "
    "trading_member account_type client_code settlement_type instrument "
    "symbol expiry_date strike_price option_type long_quantity "
    "short_quantity market_lot settlement_price long_value short_value "
    "ca_level decimal_mark",
    "contracts": "source_file source_line position_date symbol expiry_date instrument "
    "market_lot settlement_price adjusted_market_lot is_undated "
    "decimal_mark",
    "corporate_actions": "source_file source_line symbol ex_date action new_shares held_shares "
    "old_face_value new_face_value issue_price dividend extraordinary "
    "reference_close announcement_date cum_close factor last_cum_date "
    "strike_tick futures_tick circular purpose item premium face_value "
    "dividend_label decimal_mark",
    "published_strikes": "source_file source_line symbol ex_date strike_price "
    "adjusted_strike_price decimal_mark",
    "calendar": "source_file source_line date kind",
    "unloaded_positions": "source_file position_date symbol positions",
    "input_files": "source_file layout loaded_into rows_read sha256 note is_sample",
    "load_problems": "source_file source_line severity code field value detail",
    "clearing_positions": "source_file source_line position_date segment_indicator "
    "settlement_type clearing_member member_type trading_member "
    "account_type client_code instrument symbol expiry_date strike_price "
    "option_type ca_level post_exercise_long_quantity "
    "post_exercise_long_value post_exercise_short_quantity "
    "post_exercise_short_value carry_forward_long_quantity "
    "carry_forward_long_value carry_forward_short_quantity "
    "carry_forward_short_value decimal_mark",
    "exchange_contracts": "source_file source_line position_date symbol expiry_date instrument "
    "strike_price option_type market_lot decimal_mark",
}
_EXISTING = """
    select * exclude (database_name, schema_name) from (
        select database_name, schema_name, table_name as name, 'table', comment from duckdb_tables()
        union all
        select database_name, schema_name, view_name, 'view', null from duckdb_views()
    )
    where database_name = current_database() and lower(schema_name) = 'raw'
"""


def create_raw_tables(db: Connection) -> None:
    _refuse_to_replace_others(db)
    statements = ["create schema if not exists raw"]
    for table, columns in project.raw_tables().items():
        typed = ", ".join(f'"{name}" {_type(name)}' for name in columns)
        statements.append(f"create or replace table raw.{table} ({typed})")
        statements.append(f"comment on table raw.{table} is {literal(MARK)}")
    db.execute("; ".join(statements))


def _type(column: str) -> str:
    return "BIGINT" if column == "source_line" else "VARCHAR"


def _refuse_to_replace_others(db: Connection) -> None:
    existing = {name.lower(): rest for name, *rest in db.execute(_EXISTING).fetchall()}
    theirs = [
        f"the {kind} raw.{name}"
        for name, (kind, comment) in sorted(existing.items())
        if name in project.raw_tables()
        and comment != MARK
        and not (kind == "table" and "input_files" in existing and _is_as_first_released(db, name))
    ]
    if theirs:
        raise ExdateError(
            f"The warehouse has {' and '.join(theirs)}, which exdate did not make and would have "
            "to replace. Nothing was changed. Rename it, or use another --out."
        )


def _is_as_first_released(db: Connection, table: str) -> bool:
    found = [column[:2] for column in db.execute(f"describe raw.{table}").fetchall()]
    return found == [(name, _type(name)) for name in _UNMARKED.get(table, "").split()]
