"""Sorts what was unpacked into tables, files to leave out and files to refuse."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date

from exdate.engine import project
from exdate.errors import FileError, Problem
from exdate.load import circulars, containers, documents, error_cells, tables
from exdate.load.containers import Found
from exdate.load.found import InputFile, Notice, Skipped
from exdate.load.layouts import other_reports
from exdate.load.recognise import OtherReport, Shape, UnknownTable, recognise
from exdate.load.tables import Table
from exdate.load.text import Text
from exdate.terminal.screen import count


@dataclass
class Intake:
    position_date: date | None
    to_reconcile: bool
    tables: list[Table] = field(default_factory=list)
    readings: list[tuple[Text, circulars.Reading]] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    _read_by_size: dict[int, list[Text]] = field(default_factory=lambda: defaultdict(list))

    def add(self, item: Found) -> None:
        if isinstance(item, Skipped):
            self.skipped.append(item)
        elif isinstance(item, Problem):
            self.problems.append(item)
        else:
            try:
                self._add_once(item)
            except FileError as error:
                self.problems.append(error.in_file(item.name))

    def _add_once(self, text: Text) -> None:
        same_size = self._read_by_size[text.path.stat().st_size]
        if twin := next(
            (seen for seen in same_size if seen.content_hash == text.content_hash), None
        ):
            self.add(Skipped(text.name, f"the same content as {twin.name}, which is read once"))
        elif skipped := self._read(replace(text) if text.kind == "json" else text):
            self.add(skipped)
        else:
            same_size.append(text)

    def _read(self, text: Text) -> Skipped | None:
        if text.kind == "pdf" and self.to_reconcile:
            return _unless_named_as_table(Skipped(text.name, "a PDF"))
        if text.kind == "pdf":
            return self._take_circular(text, circulars.read_pdf(text.path))
        # Before any table is looked for: a circular's examples are headed like positions.
        if text.kind == "text" and (reading := circulars.read_text(text.path)):
            return self._take_circular(text, reading)
        shape = documents.read(text) if text.kind == "json" else self._shape(text)
        if isinstance(shape, Skipped):
            return shape
        layout = shape.layout
        table = layout.reconcile_table if self.to_reconcile else layout.table
        if not table:
            cause = (
                ", which lists no futures or options"
                if layout.table == "cash_closes"
                else ", not a result"
            )
            remedy = "Give EXISTING or ADJUSTED files, or the F&O bhavcopy of the ex-date."
            raise FileError(f"This is {layout.name}{cause}.", remedy)
        if faulty := error_cells.find(text, shape):
            self.problems += faulty
        else:
            self.tables.append(tables.prepare(text, shape, table, self.position_date))
        return None

    def _take_circular(self, text: Text, reading: circulars.Reading) -> Skipped | None:
        what = "a PDF" if text.kind == "pdf" else "a circular"
        if self.to_reconcile:
            return Skipped(text.name, what)
        if reading.kind == "adjustment":
            self.readings.append((text, reading))
            return None
        if reading.kind == "unrelated":
            notice = Notice("note", "unrelated_circular", "It was left out.")
            skipped = Skipped(text.name, f"{what} that adjusts no contracts", notice)
        else:
            notice = Notice.unread_pdf("It is a scan, or damaged, or locked.")
            skipped = Skipped(text.name, f"{what} with no text that can be read", notice)
        return _unless_named_as_table(skipped) if text.kind == "pdf" else skipped

    def circular_rows(self, table: str) -> Iterator[Sequence[object]]:
        """Rows for raw.circulars or raw.circular_figures."""
        columns = project.raw_tables()[table]
        for text, reading in self.readings:
            for row in reading.actions if table == "circulars" else reading.figures:
                yield list(map({**row, "source_file": text.name}.get, columns))

    def _shape(self, text: Text) -> Shape | Skipped:
        try:
            return recognise(text, has_date=self.position_date is not None)
        except OtherReport:
            return other_reports.skipped(text.name)
        except UnknownTable as error:
            is_sheet = text.kind == "sheet"
            must_be_read = error.is_table if is_sheet else containers.is_named_as_table(text.name)
            if error.is_near_miss or must_be_read:
                raise
            return Skipped(text.name, "not a table that exdate reads")

    def files(self) -> list[InputFile]:
        files = [
            InputFile(each.name, each.layout, note=f"skipped: {each.reason}")
            for each in self.skipped
        ]
        files += [table.described() for table in self.tables]
        files += [
            InputFile(text.name, "circular", "circulars", len(reading.actions), text.file_hash)
            for text, reading in self.readings
        ]
        return sorted(files, key=lambda file: file.source_file)

    def notices(self) -> Iterator[Sequence[object]]:
        """Rows for raw.load_problems."""
        for table in self.tables:
            yield from (notice.row(table.text.name) for notice in table.notices())
        yield from (each.notice.row(each.name) for each in self.skipped if each.notice)
        if reports := [each.name for each in self.skipped if each.layout == other_reports.NAME]:
            detail = f"Left out: {count(len(reports), other_reports.NAME)}."
            yield Notice("note", "other_reports", detail).row(
                reports[0] if len(reports) == 1 else None
            )


def _unless_named_as_table(pdf: Skipped) -> Skipped:
    if containers.is_named_as_table(re.sub(r"(?i)\.pdf\.\w+$", "", pdf.name)):
        raise FileError("This is a PDF, not a table.", "Download it again, or remove it.")
    return pdf
