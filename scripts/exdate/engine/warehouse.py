"""Opens warehouses, and refuses those that this version must not touch."""

import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import duckdb

from exdate.engine import machine, project
from exdate.errors import BusyError, ExdateError

Connection = duckdb.DuckDBPyConnection
Row = dict[str, Any]

FILE_NAME = "warehouse.duckdb"
_IS_LOCKED = r"(?i)\slock\s|used by another process|already open in"  # The last two are Windows'.


def connect(path: Path, *, read_only: bool = False, spill: Path | None = None) -> Connection:
    config: dict[str, Any] = {
        "storage_compatibility_version": "v1.4.0",
        "memory_limit": machine.memory_limit(),
        "threads": machine.threads(),
        "autoinstall_known_extensions": False,
        "temp_directory": str(spill or f"{path}.tmp"),
    }
    db = duckdb.connect(path, read_only=read_only, config=config)
    db.execute("set enable_progress_bar = false")
    return db


def out_of_memory(reason: str) -> ExdateError:
    """DuckDB also calls it so when the disk that it spills to is full."""
    if "max_temp_directory_size" in reason:
        return ExdateError(
            "DuckDB had to spill to disk, and the disk is full. Free some space, or give a higher "
            "--memory-limit.",
            "no_memory",
        )
    return ExdateError(
        f"Out of memory. Give a higher --memory-limit than {machine.memory_limit()}"
        + (f", or fewer --threads than {machine.threads()}." if machine.threads() > 1 else "."),
        "no_memory",
    )


def require_file(out: Path) -> Path:
    if not (out / FILE_NAME).is_file():
        raise ExdateError(
            f"{out} has no {FILE_NAME}. Run `exdate run` with that --out first. If the marts are "
            "in another dbt project or on Spark, give --project-dir or --profiles-dir."
        )
    return out / FILE_NAME


@contextmanager
def _reachable(path: Path) -> Iterator[Path]:
    """DuckDB takes a backslash in a name for a slash. It reads a copy, which can go once open."""
    if "\\" not in path.resolve().as_posix():
        yield path
        return
    with TemporaryDirectory(prefix="exdate-") as aside:
        yield Path(shutil.copy(path, aside))


def open_published(out: Path, spill: Path | None = None) -> Connection:
    """A read-only connection. While it is open, nobody else can write."""
    path = require_file(out)
    try:
        with _reachable(path) as opened:
            db = connect(opened, read_only=True, spill=spill)
    except duckdb.Error as error:
        if re.search(_IS_LOCKED, str(error)):
            raise BusyError(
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
    if "format_version" in columns_of(db, "marts", "warehouse_state"):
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
    failures = f"select count(*) from {mart(db, 'check_failures')}"
    if not (has_table(db, "marts", "runs") and value(db, passed, run_id)) or value(db, failures):
        raise ExdateError(
            "The last build failed its checks or did not finish, so the marts cannot be used. "
            "See marts.input_problems and marts.check_failures, and build again."
        )


def mark_unbuilt(db: Connection) -> None:
    found = set(columns_of(db, "marts", "warehouse_state"))
    if found and not {"format_version", "run_id"} <= found <= set(
        project.mart_columns("warehouse_state")
    ):
        raise ExdateError(
            "marts.warehouse_state was not made by exdate, which needs that name. Nothing was "
            "changed. Rename it, or use another --out."
        )
    db.execute(f"""
        create schema if not exists marts;
        create table if not exists marts.warehouse_state (format_version integer, run_id text);
        delete from marts.warehouse_state;
        insert into marts.warehouse_state (format_version) values ({project.format_version()})
    """)


def empty_marts(db: Connection) -> None:
    """Forgets all history. Tables that exdate did not make stay as they are."""
    for name in project.marts() if "is_sample" in columns_of(db, "marts", "runs") else ():
        if has_table(db, "marts", name) and is_mart(name, columns_of(db, "marts", name)):
            db.execute(f"delete from marts.{name}")


def is_mart(name: str, columns: list[str]) -> bool:
    """Whether a table of this name has most of the mart's columns. A user may have added some."""
    declared = set(project.mart_columns(name))
    return 2 * len(declared.intersection(columns)) > len(declared)


def mart(db: Connection, name: str) -> str:
    """A mart with all of today's columns. What an earlier release did not write is null."""
    present = columns_of(db, "marts", name)
    cells = ", ".join(
        f'"{column}"' if column in present else f'null::{kind} as "{column}"'
        for column, kind in project.mart_columns(name).items()
    )
    return f"(select {cells} {f'from marts.{name}' if present else 'where false'})"


def columns_of(db: Connection, schema: str, name: str) -> list[str]:
    try:
        return [row[0] for row in db.execute(f"from {schema}.{name} limit 0").description]
    except duckdb.CatalogException:
        return []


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
