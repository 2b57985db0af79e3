"""Writes a Parquet file as CSV, so that its rows take the same road as all others."""

from pathlib import Path

import duckdb

from exdate.errors import FileError
from exdate.warehouse import literal, value

MOST_ROWS = 500_000_000


def as_csv(path: Path) -> Path:
    target = path.with_suffix(".csv")
    with duckdb.connect(config={"temp_directory": f"{path}.tmp"}) as db:
        db.execute("set enable_progress_bar = false; set timezone = 'UTC'")
        table = f"read_parquet({literal(path)}, hive_partitioning = false)"
        try:
            if value(db, f"select count(*) from {table}") > MOST_ROWS:
                raise FileError(f"It has more than the limit of {MOST_ROWS:,} rows.", "Split it.")
            db.execute(f"copy (from {table}) to {literal(target)} (format csv, header)")
        except duckdb.Error as error:
            raise FileError(
                f"The Parquet file cannot be read: {str(error).splitlines()[0]}",
                "It may be damaged or cut short. Get it again.",
            ) from error
    return target
