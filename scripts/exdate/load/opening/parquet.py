"""Writes a Parquet file as CSV, so that its rows take the same road as all others."""

from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path

import duckdb

from exdate.engine.warehouse import Connection, literal, value
from exdate.errors import FileError
from exdate.load.opening.sheets import TOO_LONG
from exdate.load.opening.text import LARGEST_TEXT, LONGEST_LINE, too_large

MOST_ROWS = 500_000_000
TIGHTER_PACKING = 5  # than an archive's: a sorted book can pack more than 200 times
_MEMORY = "300MiB"
_EXACT_BELOW = {"DOUBLE": 10**15, "FLOAT": 2**24}
_OVERLONG = f"A value is longer than the limit of {LONGEST_LINE:,} bytes."


def as_csv(path: Path, most_bytes: int = LARGEST_TEXT) -> Path:
    target = path.with_suffix(".csv")
    config = {"temp_directory": "", "memory_limit": _MEMORY, "threads": "1"}
    with duckdb.connect(config={**config}) as db:
        db.execute("set enable_progress_bar = false; set timezone = 'UTC'")
        try:
            _copy(db, _as_text(db, path, most_bytes), target, most_bytes)
        except duckdb.OutOfMemoryException as error:
            problem = f"The Parquet file takes more than the limit of {_MEMORY} to unpack."
            raise FileError(problem, "Write it with smaller row groups.") from error
        except duckdb.Error as error:
            if _OVERLONG in str(error):
                raise FileError(_OVERLONG, "Check that this is the right file.") from error
            cause = str(error).splitlines()[0].replace(str(path), "it")
            raise FileError(
                f"The Parquet file cannot be read: {cause}",
                "It may be damaged or cut short. Get it again.",
            ) from error
    return target


def _as_text(db: Connection, path: Path, most_bytes: int) -> str:
    table = f"read_parquet({literal(path)}, hive_partitioning = false)"
    columns = db.execute(f"describe from {table}").fetchall()
    rows = value(db, f"select count(*) from {table}")
    if rows > MOST_ROWS:
        raise FileError(f"It has more than the limit of {MOST_ROWS:,} rows.", "Split it.")
    if rows * len(columns) > most_bytes:
        raise too_large()
    # Spark writes an instant in this old type, which does not say that it is one.
    old_times = f"select list(name) from parquet_schema({literal(path)}) where type = 'INT96'"
    instants = value(db, old_times) or []
    cells = []
    for name, kind, *_ in columns:
        column = '"' + name.replace('"', '""') + '"'
        is_instant = name in instants or (kind.endswith("WITH TIME ZONE") and "STAMP" in kind)
        cells.append(f"{_instant(column) if is_instant else _cell(column, kind)} as {column}")
    return f"select {', '.join(cells)} from {table}"


def _instant(column: str) -> str:
    """Midnight, in India or in UTC, is that day. Any other time stays, for SQL to refuse."""
    in_india = f"({column}::timestamp + interval 330 minute)"
    return f"""if(
        {in_india}::time in ('00:00', '05:30'), {in_india}::date::text, {in_india}::text || '+05:30'
    )"""


def _cell(column: str, kind: str) -> str:
    text = f"{column}::text"
    whole = rf"regexp_replace({text}, '\.0+$', '')"  # a code of 458, never 458.0
    if limit := _EXACT_BELOW.get(kind):
        return f"""case
            when isnan({column}) then null when abs({column}) >= {limit} then '{TOO_LONG}'
            else {whole}
        end"""
    if kind.startswith("DECIMAL"):
        return whole
    return f"if(strlen({text}) > {LONGEST_LINE}, error('{_OVERLONG}'), {text})"


def _copy(db: Connection, query: str, target: Path, most_bytes: int) -> None:
    """One value can stand for millions, so only what is written shows the true size."""
    copy = f"copy ({query}) to {literal(target)} (format csv, header, use_tmp_file false)"
    with ThreadPoolExecutor(1) as pool:
        copying = pool.submit(db.execute, copy)
        while not wait([copying], timeout=0.02).done:
            if target.exists() and target.stat().st_size > most_bytes:
                db.interrupt()
                raise too_large()
        copying.result()
