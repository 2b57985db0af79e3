"""Sorts what was unpacked into tables, files to leave out and files to refuse."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date

from exdate.errors import FileError, Problem
from exdate.load import containers, documents, tables
from exdate.load.containers import Found
from exdate.load.found import InputFile, Notice, Skipped
from exdate.load.layouts import other_reports
from exdate.load.recognise import OtherReport, Shape, UnknownTable, recognise
from exdate.load.tables import Table
from exdate.load.text import Text
from exdate.screen import count


@dataclass
class Intake:
    position_date: date | None
    to_reconcile: bool
    tables: list[Table] = field(default_factory=list)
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
        self.tables.append(tables.prepare(text, shape, table, self.position_date))
        return None

    def _shape(self, text: Text) -> Shape | Skipped:
        try:
            return recognise(text, has_date=self.position_date is not None)
        except OtherReport:
            return Skipped(text.name, "exdate needs nothing from it", layout=other_reports.NAME)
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
