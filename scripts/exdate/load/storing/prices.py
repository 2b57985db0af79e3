"""The rows whose prices `exdate history --prices` keeps.

A year has millions. They wait in a Parquet file behind a view, so the warehouse holds them only
once, typed, in the mart.
"""

from collections.abc import Sequence
from pathlib import Path

from exdate.engine import project
from exdate.engine.warehouse import Connection, literal, value
from exdate.load.storing import scan
from exdate.load.storing.scan import Scan
from exdate.terminal.screen import Tick

_TABLE = "contract_prices"


def offer(db: Connection, scans: Sequence[Scan], folder: Path, tick: Tick) -> None:
    bhavcopies = [each for each in scans if each.stock_futures or each.stock_options]
    if not (bhavcopies and value(db, "select count(keeps_prices) from raw.request")):
        return
    paths: list[str] = []
    for group in scan.alike(bhavcopies):
        for start in range(0, len(group), 25):
            tick(f"reading the prices in {group[start].name}")
            paths.append(literal(folder / f"prices{len(paths)}.parquet"))
            db.execute(f"copy ({_rows(group[start : start + 25])}) to {paths[-1]}")
    db.execute(f"""
        drop table raw.{_TABLE};
        create view raw.{_TABLE} as
        from read_parquet([{", ".join(paths)}], hive_partitioning = false)
    """)


def withdraw(db: Connection) -> None:
    """After the build, the view becomes the empty table that every other load makes."""
    if not value(
        db,
        f"select count(*) from duckdb_views() where view_name = '{_TABLE}' and schema_name = 'raw'",
    ):
        return
    db.execute(f"""
        drop view raw.{_TABLE};
        create table raw.{_TABLE} as from raw.contracts limit 0
    """)


def _rows(scans: Sequence[Scan]) -> str:
    def by_file(texts: list[str]) -> str:
        return f"[{', '.join(map(literal, texts))}][file_index::int + 1]"

    cells = scan.cells_of(scans[0]) | {
        "source_file": by_file([each.name for each in scans]),
        "source_line": "null::bigint",
        "decimal_mark": by_file([each.decimal_mark for each in scans]),
    }
    columns = (
        f"{cells.get(name, 'null::text')} as {name}" for name in project.raw_tables()[_TABLE]
    )
    is_index = scan.is_listed_as(scans[0], scan.INDEX_OPTIONS)
    is_idle = " and ".join(
        f"{cells.get(name, 'null')} = '0'" for name in ("traded_contracts", "open_interest")
    )
    return f"""
        select {", ".join(columns)} from {scan.reader(scans, scans[0].dialect)}
        where ({is_index} or {is_idle}) is not true
    """
