"""Takes a recognised table to a counted scan: straight if it is clean, else through a tidy copy."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date

from exdate.engine import project
from exdate.engine.warehouse import Connection
from exdate.errors import FileError, Problem
from exdate.load.found import InputFile, Notice
from exdate.load.layouts import bse, clearing
from exdate.load.layouts.layout import Line, squeezed
from exdate.load.layouts.position_rows import Rows
from exdate.load.opening.text import Text
from exdate.load.recognising import tidy
from exdate.load.recognising.recognise import Shape
from exdate.load.storing import scan, strike_survey
from exdate.load.storing.scan import Dialect, Scan
from exdate.terminal.screen import count


@dataclass(eq=False)
class Table:
    text: Text
    shape: Shape
    scan: Scan
    rows: int = 0
    broken: list[Line] = field(default_factory=list)

    @property
    def general_rows(self) -> Rows | None:
        """Only in the general layout of positions."""
        convert = self.shape.layout.convert
        return convert if isinstance(convert, Rows) else None

    @property
    def is_dispensable(self) -> bool:
        """Other markets' prices are never used, and SQL stops if it wants a close."""
        is_listing = self.scan.table == "contracts"
        return self.scan.table == "cash_closes" or (is_listing and bool(self.shape.market))

    @property
    def added_for_bse(self) -> int:
        counts = self.scan.counts.items() if self.scan.table == "contract_master" else ()
        return sum(rows for (symbol, _), rows in counts if symbol.strip().endswith(bse.ADDED_MARK))

    def described(self) -> InputFile:
        text, layout, foreign = self.text, self.shape.layout, self.scan.foreign
        file = InputFile(text.name, layout.name, self.scan.table, self.rows, text.file_hash)
        if layout.look_alike and self.rows and self.scan.is_all_zero:
            name, _, reason = layout.look_alike
            return file._replace(layout=name, loaded_into=None, note=f"left out: {reason}")
        if foreign and not self.scan.counts:
            return file._replace(loaded_into=None, note=f"left out: {self._foreign_rows()}")
        if foreign:
            rows = self.rows - foreign.total()
            return file._replace(rows_read=rows, note=f"also left out: {self._foreign_rows()}")
        if self.is_dispensable and self.shape.market.startswith("BSE"):
            return file._replace(layout=bse.BHAVCOPY, note=f"left out: {bse.REASON}")
        if added := self.added_for_bse:
            note = f"also left out: {count(added, 'contract')} of BSE's"
            return file._replace(rows_read=self.rows - added, note=note)
        if text.ends_mid_line and self.shape.width - 1 in self.shape.columns.values():
            return file._replace(
                note="the last line has no line end: check that it is not cut short"
            )
        return file

    def notices(self) -> Iterator[Notice]:
        if self.described().loaded_into:
            yield from self.text.notices
        if self.general_rows:
            yield from self.general_rows.notices()
        if added := self.added_for_bse:
            detail = f"Here that is {count(added, 'contract')} whose symbol ends in $."
            yield Notice("note", "other_exchange", detail)
        if self.scan.foreign:
            detail = f"Left out, as not of NCL's segment FO: {self._foreign_rows()}."
            yield Notice("warning", "other_clearing_house", detail)

    def first_broken_row(self) -> Problem:
        line, cells = self.broken[0]
        problem = f"The row has {len(cells)} fields, where {self.shape.width} are expected."
        remedy = "Mend the line, or remove it if it is no row of the table."
        return FileError(problem, remedy, line).in_file(self.text.name)

    def _foreign_rows(self) -> str:
        origins = sorted(self.scan.foreign.items())
        return ", ".join(f"{count(rows, 'row')} of {origin}" for origin, rows in origins[:5])


def prepare(text: Text, shape: Shape, table: str, day: date | None) -> Table:
    if table == "positions":
        renamed = tuple((clearing.AS_POSITIONS.get(name, name), at) for name, at in shape.places)
        shape = replace(shape, places=renamed)
    dialect = Dialect(shape.delimiter, shape.skip, shape.width, shape.places, text.has_quotes)
    takes_date = "position_date" in shape.layout.required.values()
    default = str(day) if takes_date and "position_date" not in shape.columns else None
    # A converted layout's numbers are written by the exchange or by its converter, with points.
    written_with = "," if shape.layout.convert else shape.delimiter
    if isinstance(shape.layout.convert, Rows):
        # A broker's may have either mark, even between commas. A bar makes the numbers show which.
        written_with = shape.delimiter.replace(",", "|")
    look_alike = shape.layout.look_alike if table == "positions" else None
    zero_column = look_alike.zero_column if look_alike else None
    first = Scan(text.name, text.path, table, dialect, written_with, default, zero_column)
    return Table(text, shape, first)


def count_all(db: Connection, tables: list[Table], *, is_history: bool = False) -> list[Problem]:
    direct = [table.scan for table in tables if not table.shape.layout.convert]
    if is_history:
        strike_survey.count(db, direct)
    groups = scan.alike(each for each in direct if not each.rows)
    refused = {each for group in groups for each in scan.count(db, group)}
    problems, tidied = [], []
    for table in tables:
        table.rows = table.scan.rows
        if table.shape.layout.convert or table.scan in refused or not _is_clean(table):
            try:
                _tidy(table)
            except FileError as error:
                problems.append(error.in_file(table.text.name))
                continue
            if table.general_rows and table.broken:  # A name does not show whether it is harmless.
                problems.append(table.first_broken_row())
            else:
                tidied.append(table.scan)
    for group in scan.alike(tidied):
        for each in scan.count(db, group):
            problems.append(
                FileError("The rows cannot be read.", "Save it as CSV.").in_file(each.name)
            )
    return problems


def _is_clean(table: Table) -> bool:
    """One row on each line, and none of them blank, a rule, a second header or padded quotes."""
    headings = {"", *map(squeezed, table.shape.headings)}
    keys = [symbol for symbol, _ in table.scan.counts]
    keys += [origin.partition(" ")[0] for origin in table.scan.foreign]
    return table.rows == table.text.lines - table.shape.skip and not any(
        squeezed(key) in headings or '"' in key for key in keys
    )


def _tidy(table: Table) -> None:
    old = table.scan
    columns = list(table.shape.columns)
    if table.shape.layout.convert:
        columns = project.raw_tables()[old.table]
    tidied = tidy.tidy(table.text, table.shape, columns)
    places = tuple((column, index) for index, column in enumerate(columns, 1))
    dialect = Dialect(",", 0, len(columns) + 1, places, has_quotes=True, has_line_numbers=True)
    table.scan = replace(
        old, path=tidied.path, dialect=dialect, counts={}, foreign=Counter(), marks=set()
    )
    table.rows, table.broken = tidied.rows, tidied.broken
    if table.general_rows:
        table.rows -= table.general_rows.left_out
