"""Copies counted rows from their files into a raw table, each with its line number."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from exdate.engine.warehouse import Connection, literal
from exdate.load.storing.scan import Dialect, Scan, cells_of, foreign_origin, reader

_MOST_SIEVED = 2_000_000  # They wait in memory.
_WORTH_NUMBERING = 1_000_000
_PLAIN_SYMBOL = re.compile(r"[\w&-]+", re.ASCII)


class Unwanted(NamedTuple):
    """Rows of one file: those with one of these keys, whose cells are also among these values."""

    keys: Collection[tuple[str, str]] = ()  # symbol and date, as in `Scan.counts`
    cells: Mapping[str, set[str]] = {}


def _numbered(scans: Sequence[Scan], dialect: Dialect) -> str:
    limit = f"limit {dialect.limit}" if dialect.limit else ""
    return f"(select file_index, * from {reader(scans, dialect)} with ordinality {limit})"


def _is_among(cells: dict[str, str], only: Mapping[str, set[str]]) -> str:
    tests = (
        f"{cells[column]} in ({', '.join(map(literal, values))})" if values else "false"
        for column, values in only.items()
    )
    return " and ".join(tests) or "true"


def _by_file(values: Iterable[object]) -> str:
    listed = list(map(str, values))
    return listed[0] if len(set(listed)) == 1 else f"[{', '.join(listed)}][file_index::int + 1]"


def _raw_cells(scans: Sequence[Scan]) -> dict[str, str]:
    """The expression for each raw column, over the numbered rows."""
    dialect = scans[0].dialect
    rows_before = accumulate((scan.rows for scan in scans[:-1]), initial=0)
    line = f"ordinality - {_by_file(rows_before)} + {dialect.skip}"
    return cells_of(scans[0]) | {
        "source_file": _by_file(literal(scan.name) for scan in scans),
        "decimal_mark": _by_file(literal(scan.decimal_mark) for scan in scans),
        "source_line": "c0::bigint" if dialect.has_line_numbers else line,
    }


def _is_not_foreign(scans: Sequence[Scan]) -> str:
    has_foreign = any(scan.foreign for scan in scans)
    return f"{foreign_origin(scans[0])} is null" if has_foreign else "true"


def can_sieve(scans: Sequence[Scan], symbols: set[str] | None) -> bool:
    """Whether a few wanted lines can be picked out whole, before they are split into fields."""
    if symbols is None or scans[0].dialect.has_quotes:
        return False
    counts = (each for scan in scans for each in scan.counts.items())
    wanted = sum(rows for (symbol, _), rows in counts if symbol in symbols)
    return wanted <= _MOST_SIEVED and all(map(_PLAIN_SYMBOL.fullmatch, symbols))


def _lines(scans: Sequence[Scan]) -> str:
    """Whole lines, which DuckDB reads in a third of the time that it takes to split them."""
    return _numbered(scans, scans[0].dialect._replace(delimiter=chr(2), width=1))


def _split(lines: str, dialect: Dialect) -> str:
    cells = ", ".join(f"cells[{index + 1}] as c{index}" for _, index in dialect.places)
    return f"""(
        select file_index, ordinality, {cells} from (
            select file_index, ordinality, string_split(c0, '{dialect.delimiter}') as cells
            from {lines}
        )
    )"""


def _line_is_among(dialect: Dialect, values: Mapping[str, Iterable[str]]) -> str:
    """As `_is_among`, for a whole line with no quotes."""
    mark = dialect.delimiter
    wanted = {at: values[column] for column, at in dialect.places if column in values}
    fields = (
        f"(?:{'|'.join(map(re.escape, sorted(wanted[at])))})" if at in wanted else f"[^{mark}]*"
        for at in range(max(wanted) + 1)
    )
    return f"regexp_matches(c0, {literal('^' + f'[{mark}]'.join(fields) + f'(?:[{mark}]|$)')})"


def _sieved(db: Connection, scans: Sequence[Scan], symbols: set[str]) -> str:
    """Numbering holds a scan to one core and stops DuckDB from filtering as it reads.

    So the scan only keeps the lines that name a symbol, and all cores then split those.
    """
    dialect, anywhere = scans[0].dialect, "|".join(sorted(symbols))
    db.execute(f"""
        create or replace temp table sieved as
        from {_lines(scans)} where regexp_matches(c0, '{anywhere}')
    """)
    return _split(f"sieved where {_line_is_among(dialect, {'symbol': symbols})}", dialect)


def _insert(
    db: Connection, scans: Sequence[Scan], columns: Sequence[str], rows: str, test: str
) -> None:
    cells = _raw_cells(scans)
    stored = ", ".join(f'{cells[column]} as "{column}"' for column in columns if column in cells)
    db.execute(f"""
        insert into raw.{scans[0].table} by name
        select {stored} from {rows} where {test} and {_is_not_foreign(scans)}
    """)


def store(
    db: Connection, scans: Sequence[Scan], columns: Sequence[str], only: dict[str, set[str]]
) -> None:
    """Copies the rows into their raw table: those whose cells are among the values in `only`."""
    tests = dict(only)
    if can_sieve(scans, only.get("symbol")):
        rows = _sieved(db, scans, tests.pop("symbol"))
    else:
        rows = _numbered(scans, scans[0].dialect)
    _insert(db, scans, columns, rows, _is_among(_raw_cells(scans), tests))


def store_all_but(db: Connection, scan: Scan, columns: Sequence[str], unwanted: Unwanted) -> None:
    dialect, cells = scan.dialect, cells_of(scan)
    rows, test = _numbered([scan], dialect), "true"
    # A pattern of symbols pays only where each has several rows, and cannot tell days apart.
    is_worth_sieving = 0 < 2 * len(unwanted.keys) < scan.rows and not dialect.has_quotes
    if is_worth_sieving and len({day for _, day in scan.counts}) == 1:
        values = {**unwanted.cells, "symbol": {symbol for symbol, _ in unwanted.keys}}
        rows = _split(f"{_lines([scan])} where not {_line_is_among(dialect, values)}", dialect)
    elif unwanted.keys:
        key = f"concat({cells['symbol']}, chr(2), {cells.get('position_date', 'null')})"
        keys = literal("\x01".join(map("\x02".join, unwanted.keys)))  # no input holds these bytes
        is_listed = f"{key} in (select unnest(string_split({keys}, chr(1))))"
        test = f"({_is_among(cells, unwanted.cells)} and {is_listed}) is not true"
    _insert(db, [scan], columns, rows, test)


def contracts_left(
    scans: Sequence[Scan], contract: Sequence[str], only: dict[str, set[str]]
) -> str:
    """A query for each contract that is held in the rows which `store` leaves, with a first row."""
    cells, dialect = _raw_cells(scans), scans[0].dialect
    if dialect.has_line_numbers or sum(scan.rows for scan in scans) <= _WORTH_NUMBERING:
        rows, line = _numbered(scans, dialect), cells["source_line"]
    else:
        rows, line = reader(scans, dialect), "0"
    sides = [cells["long_quantity"], cells["short_quantity"]]
    is_nil = " and ".join(f"regexp_full_match({side}, ' *0+([.,]0+)? *')" for side in sides)
    # Most rows have a quantity that starts from 1 to 9, and need no pattern.
    is_held = f"if({sides[0]} >= '1' or {sides[1]} >= '1', true, not ({is_nil}))"
    named = {column: cells.get(column, "null::text") for column in contract}
    keys = ", ".join(cell for cell in named.values() if re.fullmatch(r"c\d+", cell))
    listed = ", ".join(f"{cell} as {column}" for column, cell in named.items())
    # File and line are one number here, so that a contract is one group however many files hold it.
    return f"""
        select {cells["source_file"]} as source_file, {listed},
            nullif(place % {2**40}, 0) as source_line
        from (
            select *, place // {2**40} as file_index from (
                select {keys}, min(file_index::bigint * {2**40} + {line}) as place
                from {rows} where {is_held} and {_is_not_foreign(scans)}
                group by {keys}, {cells["decimal_mark"]} || ''
            )
        )
        where not ({_is_among(cells, only)})
    """
