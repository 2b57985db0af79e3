"""Opens warehouses, and refuses those that this version must not touch."""

import os
from pathlib import Path
from typing import Any

import duckdb

from exdate import project
from exdate.errors import ExdateError

Connection = duckdb.DuckDBPyConnection
Row = dict[str, Any]

FILE_NAME = "warehouse.duckdb"
MEMORY_VARIABLE = "EXDATE_MEMORY_LIMIT"


def connect(path: Path, *, read_only: bool = False, spill: Path | None = None) -> Connection:
    config: dict[str, Any] = {
        "storage_compatibility_version": "v1.4.0",
        "memory_limit": os.environ.get(MEMORY_VARIABLE, "1GB"),
        "temp_directory": str(spill or f"{path}.tmp"),
    }
    db = duckdb.connect(path, read_only=read_only, config=config)
    db.execute("set enable_progress_bar = false")
    return db


def require_file(out: Path) -> Path:
    if not (out / FILE_NAME).is_file():
        raise ExdateError(f"{out} has no {FILE_NAME}. Run `exdate run` with that --out first.")
    return out / FILE_NAME


def open_published(out: Path, spill: Path | None = None) -> Connection:
    """A read-only connection. While it is open, nobody else can write."""
    path = require_file(out)
    try:
        db = connect(path, read_only=True, spill=spill)
    except duckdb.Error as error:
        if "lock" in str(error).lower().split():
            raise ExdateError(
                f"Another program has {path} open for writing. Close it, or open it read-only "
                "(duckdb -readonly), and try again."
            ) from error
        raise ExdateError(
            f"{path} cannot be opened. If a newer exdate wrote it, upgrade; if it is damaged, "
            f"restore a backup. DuckDB says: {error}"
        ) from error
    refuse_newer_format(db)
    return db


def refuse_newer_format(db: Connection) -> None:
    if has_table(db, "marts", "warehouse_state"):
        found = value(db, "select max(format_version) from marts.warehouse_state")
        if found and found > project.format_version():
            db.close()
            raise ExdateError(
                f"The warehouse has format version {found}, from a newer exdate. This one "
                f"({project.version()}) reads up to {project.format_version()}. Upgrade exdate."
            )


def require_passed_build(db: Connection) -> None:
    """The marts can be trusted only if the latest build reached its last model."""
    has_state = has_table(db, "marts", "warehouse_state")
    run_id = has_state and value(db, "select run_id from marts.warehouse_state")
    if not run_id:
        raise ExdateError("The latest load has not been built. Run `dbt build --target prod`.")
    passed = "select count(*) from marts.runs where run_id = ?"
    if not (has_table(db, "marts", "runs") and value(db, passed, run_id)):
        raise ExdateError(
            "The last build failed its checks or did not finish, so the marts cannot be used. "
            "See marts.input_problems and marts.check_failures, and build again."
        )


def mark_unbuilt(db: Connection) -> None:
    db.execute(f"""
        create schema if not exists marts;
        create or replace table marts.warehouse_state as
        select {project.format_version()} as format_version, null::text as run_id
    """)


def has_table(db: Connection, schema: str, name: str) -> bool:
    found = "select count(*) from duckdb_tables() where schema_name = ? and table_name = ?"
    return bool(value(db, found, schema, name))


def rows(db: Connection, query: str, *parameters: object) -> list[Row]:
    result = db.execute(query, parameters)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def value(db: Connection, query: str, *parameters: object) -> Any:
    found = db.execute(query, parameters).fetchall()
    return found[0][0] if found else None


def literal(text: object) -> str:
    return "null" if text is None else "'" + str(text).replace("'", "''") + "'"
