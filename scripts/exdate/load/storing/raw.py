"""Fills schema raw. Every column but the line number is text: SQL does the typing."""

import csv
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from uuid import uuid4

from exdate.engine import machine, project
from exdate.engine.warehouse import Connection, literal, value
from exdate.load.found import Notice
from exdate.load.layouts import bhavcopy, contract_master
from exdate.load.layouts.cell_kinds import is_contract_name
from exdate.load.recognising.tables import Table
from exdate.load.storing import copying, prices, scan
from exdate.load.storing.narrow import Actions
from exdate.load.storing.narrow_history import Wanted
from exdate.load.storing.scan import Scan
from exdate.load.storing.schema import create_raw_tables
from exdate.terminal.screen import Tick

__all__ = ["WORKERS", "create_raw_tables", "insert", "store", "workers"]

WORKERS = 8  # at most
_LISTS_OF_CONTRACTS = (*bhavcopy.LAYOUTS, *contract_master.LAYOUTS)
_DAILY = ("contracts", "cash_closes", "contract_master")


def workers() -> int:
    return min(machine.threads(), WORKERS)


def insert(db: Connection, table: str, rows: Iterable[Sequence[object]], scratch: Path) -> None:
    """Through a file, because DuckDB takes rows from Python slowly."""
    path = scratch / uuid4().hex
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL).writerows(rows)
    if path.stat().st_size:
        db.execute(f"""
            copy raw.{table} from {literal(path)} (
                format csv, header false, auto_detect false,
                delim ',', quote '"', escape '"', new_line '\\n'
            )
        """)


def store(
    db: Connection,
    tables: list[Table],
    scratch: Path,
    *,
    keep_all: bool,
    preview_days: int | None = None,
    tick: Tick = lambda _: None,
) -> None:
    if value(db, "select count(*) from raw.request where is_history is not null"):
        _store_history(db, tables, scratch, tick)
        return
    positions = [table.scan for table in tables if table.scan.table == "positions"]
    _store_scans(db, [table.scan for table in tables if table.scan.table != "positions"], {})
    actions = Actions(db, preview_days)
    only = {} if keep_all else _narrow(db, positions, actions, scratch)
    _store_scans(db, positions, only)
    if only and any(table.shape.layout in _LISTS_OF_CONTRACTS for table in tables):
        _store_contracts_left(db, positions, only)
    problems = (problem for table in tables for problem in _broken_rows(table, actions))
    insert(db, "load_problems", problems, scratch)


def _store_history(db: Connection, tables: list[Table], scratch: Path, tick: Tick) -> None:
    for table in tables:
        if table.scan.table == "positions":  # Nothing else about such a file matters.
            table.scan.foreign.clear()
            table.text.notices = [Notice.note("It holds positions, which history leaves out.")]
    tables = [table for table in tables if table.scan.table != "positions"]
    scans = [table.scan for table in tables if table.scan.rows]
    _store_scans(db, [each for each in scans if each.table not in _DAILY], {})
    actions = Actions(db, with_meetings=False)
    tick("comparing each day's strikes with the next")
    daily = [each for each in scans if each.table in _DAILY]
    wanted = Wanted(db, daily, actions)

    def store_share(share: list[Scan]) -> None:
        with db.cursor() as cursor:
            cursor.begin()  # A commit takes half as long as a day's file.
            for each in share:
                tick(f"storing {each.name}")
                copying.store_all_but(cursor, each, _needed_columns(each), wanted.left_out(each))
            cursor.commit()

    taken = list(filter(wanted.takes, daily))
    with ThreadPoolExecutor(workers()) as pool:
        list(pool.map(store_share, (taken[n :: workers()] for n in range(workers()))))
    wanted.mark_left_out(db)
    prices.offer(db, daily, scratch.parent, tick)
    problems = (problem for table in tables for problem in _broken_rows(table, actions))
    insert(db, "load_problems", problems, scratch)


def _needed_columns(each: Scan) -> list[str]:
    """Prices to keep are read apart. A day's low and high serve only beside its turnover."""
    unused = {"open_price", "close_price"} if each.table == "contracts" else set()
    if "turnover_lakhs" not in scan.cells_of(each):
        unused |= {"low_price", "high_price"}
    return [column for column in project.raw_tables()[each.table] if column not in unused]


def _narrow(
    db: Connection, positions: list[Scan], actions: Actions, scratch: Path
) -> dict[str, set[str]]:
    """Counts what no action can touch. Returns the values that a row must have to be stored."""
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
    return only


def _store_contracts_left(db: Connection, positions: list[Scan], only: dict[str, set[str]]) -> None:
    columns = project.raw_tables()["unloaded_contracts"]
    contract = [column for column in columns if not column.startswith("source_")]
    groups = scan.alike(each for each in positions if each.counts)
    left = " union all ".join(copying.contracts_left(group, contract, only) for group in groups)
    db.execute(f"""
        insert into raw.unloaded_contracts by name
        select distinct on ({", ".join(contract)}) * from ({left}) order by source_file, source_line
    """)


def _store_scans(db: Connection, scans: list[Scan], only: dict[str, set[str]]) -> None:
    """Numbering lines holds a scan to one core, so several run side by side."""

    def store_share(share: list[Scan]) -> None:
        with db.cursor() as cursor:
            copying.store(cursor, share, project.raw_tables()[share[0].table], only)

    groups = scan.alike(each for each in scans if each.rows and all(only.values()))
    shares = []
    for group in groups:
        is_one_sieve = len(group) == 1 and copying.can_sieve(group, only.get("symbol"))
        shares += [group] if is_one_sieve else scan.shares(group, workers())
    with ThreadPoolExecutor(workers()) as pool:
        list(pool.map(store_share, shares))


def _broken_rows(table: Table, actions: Actions) -> Iterator[Sequence[object]]:
    name, shape = table.text.name, table.shape
    is_by_symbol = table.scan.table in ("positions", *_DAILY)
    for line, cells in table.broken:
        # The fields may have shifted, so the row is harmless only if its symbol is surely there
        # and no cell at all names a symbol with an action.
        is_harmless = (
            is_by_symbol
            and len(cells) > shape.columns["symbol"] + 1
            and not any(map(actions.name, cells))
            and not (table.scan.table == "positions" and any(map(is_contract_name, cells)))
        )
        yield (
            *(name, line, "warning" if is_harmless else "error", "broken_row", "row"),
            shape.delimiter.join(cells)[:200],
            f"The row has {len(cells)} fields, where {shape.width} are expected.",
            None,
        )
