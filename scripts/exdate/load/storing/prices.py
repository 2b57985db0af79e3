"""The rows whose prices `exdate history --prices` keeps.

A year has millions. They are set aside, so the warehouse holds them only once, typed, in the mart.
"""

from collections.abc import Sequence
from pathlib import Path

from exdate.engine import aside, project
from exdate.engine.warehouse import Connection, literal, value
from exdate.load.storing import scan
from exdate.load.storing.scan import Scan
from exdate.terminal.screen import Tick

_TABLE = "contract_prices"
_UNREAD = ("instrument_id", "trading_symbol", "turnover_lakhs")  # and slow to write


def offer(db: Connection, scans: Sequence[Scan], folder: Path, tick: Tick) -> None:
    bhavcopies = [each for each in scans if each.stock_futures or each.stock_options]
    if not (bhavcopies and value(db, "select count(keeps_prices) from raw.request")):
        return
    tick("reading the prices")
    paths: list[str] = []
    for group in scan.alike(bhavcopies):
        paths.append(literal(folder / f"prices{len(paths)}{aside.SUFFIX}"))
        db.execute(f"""
            set preserve_insertion_order = false;
            copy ({_rows(group)}) to {paths[-1]} (format parquet)
        """)
    db.execute(f"""
        drop table raw.{_TABLE};
        create view raw.{_TABLE} as
        from read_parquet([{", ".join(paths)}], hive_partitioning = false)
    """)


def _rows(scans: Sequence[Scan]) -> str:
    def by_file(texts: list[str]) -> str:
        return f"[{', '.join(map(literal, texts))}][file_index::int + 1]"

    cells = scan.cells_of(scans[0]) | {
        "source_file": by_file([each.name for each in scans]),
        "source_line": "null::bigint",
        **dict.fromkeys(_UNREAD, "null::text"),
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
