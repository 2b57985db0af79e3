"""DuckDB's own CSV reader: counts a table's rows, and shows whether it can read them.

The dialect is always given and the rows always counted, for DuckDB skips blank lines silently.
Only where it sees exactly one row on each line is a row's place in the scan its line number.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from sys import intern
from typing import Any, NamedTuple

import duckdb

from exdate.engine import project
from exdate.engine.warehouse import Connection, literal

STOCK_FUTURES, STOCK_OPTIONS = ("STF", "FUTSTK"), ("STO", "OPTSTK")
INDEX_OPTIONS = ("IDO", "OPTIDX")
_WORTH_SPLITTING = 100_000
_FILES_AT_ONCE = 50  # so that years of files need no more memory than a month's
_NUMERIC = (
    *("price", "quantity", "value", "lot", "shares"),
    *("close", "tick", "dividend", "factor"),
)
_OURS = {name: tuple(ours) for name, ours in project.source_meta("positions")["ours"].items()}
# Spellings that can only mean a decimal point. With the marks swapped, only a decimal comma.
_SURE_POINT = r"[0-9]P([0-9]{1,2}|[0-9]{4,})\s*$|(^\s*0|[0-9]{4})P[0-9]|[0-9]C[0-9]{2,3}[CP][0-9]"


class Dialect(NamedTuple):
    delimiter: str
    skip: int
    width: int
    places: tuple[tuple[str, int], ...]
    has_quotes: bool
    has_line_numbers: bool = False  # in the first field
    limit: int | None = None


@dataclass(eq=False)
class Scan:
    name: str
    path: Path
    table: str
    dialect: Dialect
    written_with: str  # the separator in the user's file
    default_date: str | None
    zero_column: str | None = None  # a column to watch for being 0 throughout
    counts: dict[tuple[str, str], int] = field(default_factory=dict)  # by symbol and date
    foreign: Counter[str] = field(default_factory=Counter)  # rows left out, by their origin
    marks: set[str] = field(default_factory=set)  # the decimal marks that its numbers prove
    is_all_zero: bool = False
    stock_futures: set[str] = field(default_factory=set)  # the dates on which it lists any of NSE's
    stock_options: set[tuple[str, str]] = field(default_factory=set)  # by symbol and date
    surveys: dict[Any, list[Any]] = field(default_factory=dict)  # see strike_survey.count

    @property
    def rows(self) -> int:
        return sum(self.counts.values()) + self.foreign.total()

    @property
    def decimal_mark(self) -> str:
        if len(self.marks) == 1:
            return next(iter(self.marks))
        return "?" if self.marks or self.written_with == ";" else "."


def alike(scans: Iterable[Scan]) -> list[list[Scan]]:
    """Files of one shape are read in one statement: a thousand statements would be slow."""
    groups = defaultdict(list)
    for scan in scans:
        groups[
            scan.table, scan.dialect, scan.written_with, scan.default_date, scan.zero_column
        ].append(scan)
    return list(groups.values())


def reader(scans: Sequence[Scan], dialect: Dialect) -> str:
    columns = {f"c{index}": "varchar" for index in range(dialect.width)}
    # With an empty nullstr, DuckDB would let a row have one empty field too many.
    return f"""read_csv(
        [{", ".join(literal(scan.path) for scan in scans)}], columns = {columns},
        delim = {literal(dialect.delimiter)}, quote = '"', escape = '"', new_line = '\\n',
        skip = {dialect.skip}, header = false, auto_detect = false, strict_mode = true,
        nullstr = chr(1), compression = 'none', hive_partitioning = false, buffer_size = 4194304
    )"""


def shares(scans: list[Scan], workers: int) -> list[list[Scan]]:
    """Parts of a group that can be stored side by side: its files, or one file's lines."""
    whole = scans[0]
    if len(scans) > 1 or whole.dialect.has_quotes or whole.rows < _WORTH_SPLITTING:
        return [share for n in range(workers) if (share := scans[n::workers])]
    size = -(-whole.rows // workers)
    starts = range(whole.dialect.skip, whole.dialect.skip + whole.rows, size)
    return [[replace(whole, dialect=whole.dialect._replace(skip=n, limit=size))] for n in starts]


def cells_of(scan: Scan) -> dict[str, str]:
    cells = {column: f"c{index}" for column, index in scan.dialect.places}
    if scan.default_date:
        cells["position_date"] = literal(scan.default_date)
    return cells


def _key(cells: dict[str, str]) -> str:
    """The cell by which rows are counted. It is blank only in a row that needs a closer look."""
    key = cells.get("symbol") or cells.get("date") or cells["old_symbol"]
    if "is_deleted" in cells:
        return f"if({cells['is_deleted']} = 'Y', 'deleted', {key})"
    return key


def foreign_origin(scan: Scan) -> str:
    """Null for a position in NSE's equity derivatives. Else its clearing house and segment."""
    cells = cells_of(scan) if scan.table == "positions" else {}
    if not (named := {cells[name]: ours for name, ours in _OURS.items() if name in cells}):
        return "null"
    is_ours = " and ".join(
        f"({cell} = '{ours[0]}' or upper(trim({cell}, ' \t\xa0')) in {ours})"
        for cell, ours in named.items()
    )
    origin = ", ".join(f"trim({cell})" for cell in named)
    return f"if({is_ours}, null, concat_ws(' ', {origin}))"


def listed_as(scan: Scan, kinds: Iterable[str]) -> dict[str, set[str]]:
    """The cells of a row that is surely of NSE's F&O bhavcopy, and one of these instruments."""
    columns = dict(scan.dialect.places)
    if scan.table != "contracts" or not {"instrument", "option_type", "position_date"} <= {
        *columns
    }:
        return {}
    sure = {"instrument": set(kinds), "exchange": {"NSE", ""}, "segment": {"FO", ""}}
    return {column: values for column, values in sure.items() if column in columns}


def is_listed_as(scan: Scan, kinds: Iterable[str]) -> str:
    cells = cells_of(scan)
    tests = (
        " or ".join(f"{cells[column]} = {literal(value)}" for value in sorted(values))
        for column, values in listed_as(scan, kinds).items()
    )
    return " and ".join(f"({test})" for test in tests) or "false"


def _proves(mark: str, scan: Scan) -> str:
    numbers = [cell for column, cell in cells_of(scan).items() if column.endswith(_NUMERIC)]
    if scan.written_with == "," or not numbers:
        return "false"
    pattern = _SURE_POINT.replace("[CP]", "[.,]").replace("P", f"[{mark}]")
    pattern = pattern.replace("C", "[,]" if mark == "." else "[.]")
    return " or ".join(f"regexp_matches({cell}, '{pattern}')" for cell in numbers)


def count(db: Connection, scans: Sequence[Scan]) -> list[Scan]:
    """Fills in each scan's counts. Returns the scans that DuckDB refuses."""
    if len(scans) > _FILES_AT_ONCE and scans[0].table != "positions":
        return _count_halves(db, scans)
    cells = cells_of(scans[0])
    watched = cells.get(scans[0].zero_column or "")
    is_zero = f"len({watched}) < 8 and trim({watched}) in ('0', '0.0')" if watched else "false"
    try:
        found = db.execute(f"""
            select
                file_index,
                coalesce({_key(cells)}, ''),
                coalesce({cells.get("position_date", "''")}, ''),
                {foreign_origin(scans[0])},
                count(*),
                bool_or({_proves(".", scans[0])}),
                bool_or({_proves(",", scans[0])}),
                bool_and({is_zero}),
                bool_or({is_listed_as(scans[0], STOCK_FUTURES)}),
                bool_or({is_listed_as(scans[0], STOCK_OPTIONS)})
            from {reader(scans, scans[0].dialect)} group by 1, 2, 3, 4
        """).fetchall()
    except duckdb.InvalidInputException:
        return list(scans) if len(scans) == 1 else _count_halves(db, scans)
    take_counts(scans, found)
    return []


def take_counts(scans: Sequence[Scan], found: Iterable[Sequence[Any]]) -> None:
    for index, symbol, day, origin, rows, has_point, has_comma, is_all_zero, *lists in found:
        scan, key = scans[index], (intern(symbol), intern(day))
        if origin is not None:
            scan.foreign[origin] += rows
            continue
        scan.is_all_zero = is_all_zero and (scan.is_all_zero or not scan.counts)
        scan.counts[key] = rows
        if lists[0]:
            scan.stock_futures.add(day)
        if lists[1]:
            scan.stock_options.add(key)
        if has_point or has_comma:
            scan.marks |= {mark for mark, seen in [(".", has_point), (",", has_comma)] if seen}


def _count_halves(db: Connection, scans: Sequence[Scan]) -> list[Scan]:
    middle = len(scans) // 2
    return count(db, scans[:middle]) + count(db, scans[middle:])
