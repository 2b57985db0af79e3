"""DuckDB's own CSV reader: counts a table's rows, then stores those that are wanted.

The dialect is always given and the rows always counted, for DuckDB skips blank lines silently.
Only where it sees exactly one row on each line is a row's place in the scan its line number.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import duckdb

from exdate.warehouse import Connection, literal

_PLAIN_SYMBOL = re.compile(r"[\w&-]+", re.ASCII)
_NUMERIC = (
    *("price", "quantity", "value", "lot", "shares"),
    *("close", "tick", "dividend", "factor"),
)
# Spellings that can only mean a decimal point. With the marks swapped, only a decimal comma.
_SURE_POINT = r"[0-9]P([0-9]{1,2}|[0-9]{4,})\s*$|(^\s*0|[0-9]{4})P[0-9]|[0-9]C[0-9]{2,3}[CP][0-9]"


class Dialect(NamedTuple):
    delimiter: str
    skip: int
    width: int
    places: tuple[tuple[str, int], ...]
    has_quotes: bool
    has_line_numbers: bool = False  # in the first field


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
    marks: set[str] = field(default_factory=set)  # the decimal marks that its numbers prove
    is_all_zero: bool = False

    @property
    def rows(self) -> int:
        return sum(self.counts.values())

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


def _reader(scans: Sequence[Scan], dialect: Dialect) -> str:
    columns = {f"c{index}": "varchar" for index in range(dialect.width)}
    # With an empty nullstr, DuckDB would let a row have one empty field too many.
    return f"""read_csv(
        [{", ".join(literal(scan.path) for scan in scans)}], columns = {columns},
        delim = {literal(dialect.delimiter)}, quote = '"', escape = '"', new_line = '\\n',
        skip = {dialect.skip}, header = false, auto_detect = false, strict_mode = true,
        nullstr = chr(1), compression = 'none', hive_partitioning = false, buffer_size = 4194304
    )"""


def _numbered_rows(scans: Sequence[Scan], symbols: set[str] | None) -> str:
    """At least the rows of these symbols, each with its place in the scan."""
    dialect = scans[0].dialect
    if dialect.has_line_numbers:
        return _reader(scans, dialect)
    if not symbols or dialect.has_quotes or not all(map(_PLAIN_SYMBOL.fullmatch, symbols)):
        return f"{_reader(scans, dialect)} with ordinality"
    # Numbering stops DuckDB from filtering as it reads. Sieving whole lines first is far cheaper.
    whole_lines = _reader(scans, dialect._replace(delimiter="\x02", width=1))
    cells = ", ".join(f"cells[{index + 1}] as c{index}" for _, index in dialect.places)
    return f"""(
        select file_index, ordinality, {cells} from (
            select file_index, ordinality, string_split(c0, '{dialect.delimiter}') as cells
            from {whole_lines} with ordinality where regexp_matches(c0, '{"|".join(symbols)}')
        )
    )"""


def _cells(scan: Scan) -> dict[str, str]:
    cells = {column: f"c{index}" for column, index in scan.dialect.places}
    if scan.default_date:
        cells["position_date"] = literal(scan.default_date)
    return cells


def _proves(mark: str, scan: Scan) -> str:
    numbers = [cell for column, cell in _cells(scan).items() if column.endswith(_NUMERIC)]
    if scan.written_with == "," or not numbers:
        return "false"
    pattern = _SURE_POINT.replace("[CP]", "[.,]").replace("P", f"[{mark}]")
    pattern = pattern.replace("C", "[,]" if mark == "." else "[.]")
    return " or ".join(f"regexp_matches({cell}, '{pattern}')" for cell in numbers)


def count(db: Connection, scans: Sequence[Scan]) -> list[Scan]:
    """Fills in each scan's counts. Returns the scans that DuckDB refuses."""
    cells = _cells(scans[0])
    watched = cells.get(scans[0].zero_column or "")
    is_zero = f"len({watched}) < 8 and trim({watched}) in ('0', '0.0')" if watched else "false"
    try:
        found = db.execute(f"""
            select
                file_index,
                coalesce({cells.get("symbol") or cells["date"]}, ''),
                coalesce({cells.get("position_date", "''")}, ''),
                count(*),
                bool_or({_proves(".", scans[0])}),
                bool_or({_proves(",", scans[0])}),
                bool_and({is_zero})
            from {_reader(scans, scans[0].dialect)} group by 1, 2, 3
        """).fetchall()
    except duckdb.InvalidInputException:
        if len(scans) == 1:
            return list(scans)
        middle = len(scans) // 2
        return count(db, scans[:middle]) + count(db, scans[middle:])
    for index, symbol, day, rows, has_point, has_comma, is_all_zero in found:
        scan = scans[index]
        scan.is_all_zero = is_all_zero and (scan.is_all_zero or not scan.counts)
        scan.counts[symbol, day] = rows
        scan.marks |= {mark for mark, seen in [(".", has_point), (",", has_comma)] if seen}
    return []


def store(
    db: Connection, scans: Sequence[Scan], columns: Sequence[str], only: dict[str, set[str]]
) -> None:
    """Copies the rows into their raw table: those whose cells are among the values in `only`."""
    dialect, cells = scans[0].dialect, _cells(scans[0])
    rows_before = [0]
    for scan in scans:
        rows_before.append(rows_before[-1] + scan.rows)

    def by_file(values: Iterable[object]) -> str:
        return f"[{', '.join(map(str, values))}][file_index::int + 1]"

    cells["source_file"] = by_file(literal(scan.name) for scan in scans)
    cells["decimal_mark"] = by_file(literal(scan.decimal_mark) for scan in scans)
    cells["source_line"] = (
        "c0::bigint"
        if dialect.has_line_numbers
        else f"ordinality - {by_file(rows_before)} + {dialect.skip}"
    )
    conditions = [
        f"{cells[column]} in ({', '.join(map(literal, values)) or 'null'})"
        for column, values in only.items()
    ]
    stored = ", ".join(f'{cells[column]} as "{column}"' for column in columns if column in cells)
    db.execute(f"""
        insert into raw.{scans[0].table} by name
        select {stored}
        from {_numbered_rows(scans, only.get("symbol"))}
        where {" and ".join(conditions) or "true"}
    """)
