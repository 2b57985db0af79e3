"""Fills schema raw. Every column but the line number is text: SQL does the typing."""

import csv
import os
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from exdate import project
from exdate.load import scan
from exdate.load.narrow import Actions
from exdate.load.scan import Scan
from exdate.load.tables import Table
from exdate.warehouse import Connection, literal

WORKERS = min(os.cpu_count() or 1, 8)


def create_raw_tables(db: Connection) -> None:
    db.execute("create schema if not exists raw")
    for table, columns in project.raw_tables().items():
        typed = (f'"{name}" {"bigint" if name == "source_line" else "text"}' for name in columns)
        db.execute(f"create or replace table raw.{table} ({', '.join(typed)})")


def insert(db: Connection, table: str, rows: Iterable[Sequence[object]], scratch: Path) -> None:
    """Through a file, because DuckDB takes rows from Python slowly."""
    path = scratch / f"{table}.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)
    db.execute(f"""
        copy raw.{table} from {literal(path)}
        (header false, auto_detect false, delim ',', quote '"', escape '"', new_line '\\n')
    """)


def store(db: Connection, tables: list[Table], scratch: Path, *, keep_all: bool) -> None:
    positions = [table.scan for table in tables if table.scan.table == "positions"]
    _store_scans(db, [table.scan for table in tables if table.scan.table != "positions"], {})
    actions = Actions(db)
    only: dict[str, set[str]] = {}
    if not keep_all:
        pairs = {pair for each in positions for pair in each.counts}
        kept = [pair for pair in pairs if actions.may_touch(*pair)]
        only = {"symbol": {pair[0] for pair in kept}, "position_date": {pair[1] for pair in kept}}
        unloaded = (
            (each.name, day, symbol, rows)
            for each in positions
            for (symbol, day), rows in each.counts.items()
            if symbol not in only["symbol"] or day not in only["position_date"]
        )
        insert(db, "unloaded_positions", unloaded, scratch)
        for place, column in enumerate(["symbol", "position_date"]):
            if only[column] == {pair[place] for pair in pairs}:
                del only[column]  # a test that every row passes
    _store_scans(db, positions, only)
    problems = (problem for table in tables for problem in _problems(table, actions))
    insert(db, "load_problems", problems, scratch)


def _store_scans(db: Connection, scans: list[Scan], only: dict[str, set[str]]) -> None:
    """Numbering lines holds a scan to one core, so several run side by side."""

    def store_share(share: list[Scan]) -> None:
        with db.cursor() as cursor:
            scan.store(cursor, share, project.raw_tables()[share[0].table], only)

    groups = scan.alike(each for each in scans if each.rows and all(only.values()))
    shares = [share for group in groups for share in scan.shares(group, WORKERS)]
    with ThreadPoolExecutor(WORKERS) as pool:
        list(pool.map(store_share, shares))


def _problems(table: Table, actions: Actions) -> Iterator[Sequence[object]]:
    name, shape = table.text.name, table.shape
    for notice in table.text.notices:
        yield name, None, "warning", "file_notice", None, None, notice, None
    is_by_symbol = table.scan.table in ("positions", "contracts")
    for line, cells in table.broken:
        # The fields may have shifted, so the row is harmless only if its symbol is surely there
        # and no cell at all names a symbol with an action.
        is_harmless = (
            is_by_symbol
            and len(cells) > shape.columns["symbol"] + 1
            and not any(map(actions.name, cells))
        )
        yield (
            *(name, line, "warning" if is_harmless else "error", "broken_row", "row"),
            shape.delimiter.join(cells)[:200],
            f"The row has {len(cells)} fields, where {shape.width} are expected.",
            None,
        )
