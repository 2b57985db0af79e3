"""DuckDB's own CSV reader: counts a table's rows, then stores those that are wanted.

The dialect is always given and the rows always counted, for DuckDB skips blank lines silently.
Only where it sees exactly one row on each line is a row's place in the scan its line number.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

import duckdb

from exdate.warehouse import Connection, literal

_WORTH_SPLITTING = 100_000
_WORTH_NUMBERING = 1_000_000
_PLAIN_SYMBOL = re.compile(r"[\w&-]+", re.ASCII)
_NUMERIC = (
    *("price", "quantity", "value", "lot", "shares"),
    *("close", "tick", "dividend", "factor"),
)
_OURS = {"clearing_house": ("NCL", "NSCCL", "NSE", ""), "segment": ("FO", "F", "F&O", "NFO", "")}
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


def _reader(scans: Sequence[Scan], dialect: Dialect) -> str:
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


def _numbered_rows(scans: Sequence[Scan], symbols: set[str] | None) -> str:
    """The rows of these symbols, or all rows, each with its place in the scan."""

    def numbered(dialect: Dialect) -> str:
        reader, limit = _reader(scans, dialect), dialect.limit or "all"
        return f"(select file_index, * from {reader} with ordinality limit {limit})"

    dialect = scans[0].dialect
    if symbols is None:
        return numbered(dialect)
    at = dict(dialect.places)["symbol"]
    if dialect.has_quotes or not all(map(_PLAIN_SYMBOL.fullmatch, symbols)):
        return f"(from {numbered(dialect)} where {_is_among(f'c{at}', symbols)})"
    # Numbering stops DuckDB from filtering as it reads. Sieving whole lines first is far cheaper.
    whole_lines = numbered(dialect._replace(delimiter="\x02", width=1))
    mark = dialect.delimiter
    anywhere = "|".join(symbols)
    in_place = f"^(?:[^{mark}]*[{mark}]){{{at}}}(?:{anywhere})(?:[{mark}]|$)"
    cells = ", ".join(f"cells[{index + 1}] as c{index}" for _, index in dialect.places)
    return f"""(
        select file_index, ordinality, {cells} from (
            select file_index, ordinality, string_split(c0, '{mark}') as cells
            from {whole_lines}
            where regexp_matches(c0, '{anywhere}') and regexp_matches(c0, '{in_place}')
        )
    )"""


def _is_among(cell: str, values: set[str] | None) -> str:
    if values is None:
        return "true"
    return f"{cell} in ({', '.join(map(literal, values))})" if values else "false"


def _cells(scan: Scan) -> dict[str, str]:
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


def _foreign_origin(scan: Scan) -> str:
    """Null for a position in NSE's equity derivatives. Else its clearing house and segment."""
    cells = _cells(scan) if scan.table == "positions" else {}
    if not (named := {cells[name]: ours for name, ours in _OURS.items() if name in cells}):
        return "null"
    is_ours = " and ".join(
        f"({cell} = '{ours[0]}' or upper(trim({cell}, ' \t\xa0')) in {ours})"
        for cell, ours in named.items()
    )
    origin = ", ".join(f"trim({cell})" for cell in named)
    return f"if({is_ours}, null, concat_ws(' ', {origin}))"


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
                coalesce({_key(cells)}, ''),
                coalesce({cells.get("position_date", "''")}, ''),
                {_foreign_origin(scans[0])},
                count(*),
                bool_or({_proves(".", scans[0])}),
                bool_or({_proves(",", scans[0])}),
                bool_and({is_zero})
            from {_reader(scans, scans[0].dialect)} group by 1, 2, 3, 4
        """).fetchall()
    except duckdb.InvalidInputException:
        if len(scans) == 1:
            return list(scans)
        middle = len(scans) // 2
        return count(db, scans[:middle]) + count(db, scans[middle:])
    for index, symbol, day, origin, rows, has_point, has_comma, is_all_zero in found:
        scan = scans[index]
        if origin is not None:
            scan.foreign[origin] += rows
            continue
        scan.is_all_zero = is_all_zero and (scan.is_all_zero or not scan.counts)
        scan.counts[symbol, day] = rows
        scan.marks |= {mark for mark, seen in [(".", has_point), (",", has_comma)] if seen}
    return []


def _by_file(values: Iterable[object]) -> str:
    listed = list(map(str, values))
    return listed[0] if len(set(listed)) == 1 else f"[{', '.join(listed)}][file_index::int + 1]"


def _raw_cells(scans: Sequence[Scan]) -> dict[str, str]:
    """The expression for each raw column, over the numbered rows."""
    dialect = scans[0].dialect
    rows_before = accumulate((scan.rows for scan in scans[:-1]), initial=0)
    line = f"ordinality - {_by_file(rows_before)} + {dialect.skip}"
    return _cells(scans[0]) | {
        "source_file": _by_file(literal(scan.name) for scan in scans),
        "decimal_mark": _by_file(literal(scan.decimal_mark) for scan in scans),
        "source_line": "c0::bigint" if dialect.has_line_numbers else line,
    }


def _is_not_foreign(scans: Sequence[Scan]) -> str:
    has_foreign = any(scan.foreign for scan in scans)
    return f"{_foreign_origin(scans[0])} is null" if has_foreign else "true"


def store(
    db: Connection, scans: Sequence[Scan], columns: Sequence[str], only: dict[str, set[str]]
) -> None:
    """Copies the rows into their raw table: those whose cells are among the values in `only`."""
    cells = _raw_cells(scans)
    stored = ", ".join(f'{cells[column]} as "{column}"' for column in columns if column in cells)
    db.execute(f"""
        insert into raw.{scans[0].table} by name
        select {stored}
        from {_numbered_rows(scans, only.get("symbol"))}
        where {_is_among(cells.get("position_date", "null"), only.get("position_date"))}
            and {_is_not_foreign(scans)}
    """)


def contracts_left(
    scans: Sequence[Scan], contract: Sequence[str], only: dict[str, set[str]]
) -> str:
    """A query for each contract that is held in the rows which `store` leaves, with a first row."""
    cells, dialect = _raw_cells(scans), scans[0].dialect
    if dialect.has_line_numbers or sum(scan.rows for scan in scans) <= _WORTH_NUMBERING:
        rows, line = _numbered_rows(scans, None), cells["source_line"]
    else:
        rows, line = _reader(scans, dialect), "0"
    is_stored = " and ".join(_is_among(cells[column], values) for column, values in only.items())
    is_nil = " and ".join(
        f"regexp_full_match({cells[side]}, ' *0+([.,]0+)? *')"
        for side in ("long_quantity", "short_quantity")
    )
    named = ", ".join(f"{cells.get(column, 'null::text')} as {column}" for column in contract)
    # File and line are one number here, so that a contract is one group however many files hold it.
    return f"""
        select {cells["source_file"]} as source_file, {", ".join(contract)},
            nullif(place % {2**40}, 0) as source_line
        from (
            select *, place // {2**40} as file_index from (
                select {named}, min(file_index::bigint * {2**40} + {line}) as place from {rows}
                where not ({is_stored}) and not ({is_nil}) and {_is_not_foreign(scans)}
                group by all
            )
        )
    """
