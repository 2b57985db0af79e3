"""Sorts what was unpacked into tables, files to leave out and files to refuse."""

import re
import shlex
from collections import defaultdict
from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass, field, replace
from datetime import date

from exdate.engine import project
from exdate.engine.warehouse import Connection
from exdate.errors import FileError, InputError, Problem
from exdate.load import circulars
from exdate.load.found import InputFile, Notice, Skipped, Stake, Unread
from exdate.load.layouts import bse, other_reports
from exdate.load.opening import containers, remains
from exdate.load.opening.containers import Found
from exdate.load.opening.folders import IGNORED, is_ignored, is_within
from exdate.load.opening.text import Text
from exdate.load.recognising import accounting, documents, error_cells, repeats, shapes, tables
from exdate.load.recognising.accounting import Wishes
from exdate.load.recognising.recognise import Shape, UnknownTable
from exdate.load.recognising.replies import FailedReply
from exdate.load.recognising.tables import Table

_MOST_NAMED = 10
_ONE_NOTE_FOR_ALL = {
    "other_reports": [other_reports.REASON, accounting.ORDERS],
    "other_exchange": [bse.REASON],
    "ignored_files": [IGNORED],
    "not_positions": [accounting.NOT_NAMED],
}


@dataclass
class Intake:
    position_date: date | None
    to_reconcile: bool
    tables: list[Table] = field(default_factory=list)
    readings: list[tuple[Text, circulars.Reading]] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    wishes: Wishes = field(default_factory=Wishes)
    # Of files that were left out. Where no positions are found, these are the likely cause.
    _held_back: list[Problem] = field(default_factory=list)
    _read_by_size: dict[int, list[Text]] = field(default_factory=lambda: defaultdict(list))

    @property
    def needs_positions(self) -> bool:
        return self.wishes.needs_positions

    def add(self, item: Found) -> None:
        if isinstance(item, Skipped):
            self.skipped.append(item)
        elif isinstance(item, Problem):
            self.add(Unread(item, frozenset(remains.stakes(item.source_file, b"") or ["anything"])))
        elif isinstance(item, Unread):
            self._weigh(*item)
        else:
            try:
                self._add_once(item)
            except (documents.BrokenJson, shapes.NoTable) as error:
                self.add(containers.unreadable(item.name, lambda: item.path.open("rb"), error))
            except UnknownTable as error:
                self._weigh(error.in_file(item.name), {error.stake} if error.stake else set())
            except FailedReply as error:
                named = remains.stakes(item.name, b"")
                self._weigh(error.in_file(item.name), named | {"positions"})
            except FileError as error:
                with item.path.open("rb") as file:
                    stakes = remains.stakes("", file.read(remains.MOST_BYTES))
                self._weigh(error.in_file(item.name), stakes or {"anything"})

    def _weigh(self, problem: Problem, stakes: Set[Stake]) -> None:
        """A file that cannot be read stops the run only if the run needs what it may have held."""
        name, wishes = problem.source_file, self.wishes
        spared = {"positions"} if wishes.rules_out(name) else set()
        spared |= set() if self.needs_positions else {"contracts"}
        if stakes - spared or wishes.names(name):
            self.problems.append(problem)
            return
        if stakes and self.needs_positions and not name.lower().endswith(".zip"):
            self.skipped.append(Skipped(name, accounting.NOT_NAMED))
            return
        self._held_back.append(problem)
        why = "shows no sign of positions or actions"
        if stakes:
            why = (
                "does not match --positions" if wishes.positions else "is not needed for other days"
            )
        place = f"Line {problem.source_line}: " if problem.source_line else ""
        detail = f"{place}{problem.problem} It was left out, as it {why}."
        notice = Notice("warning", "unreadable_file", detail)
        self.skipped.append(Skipped(problem.source_file, "it cannot be read", notice))

    def finish(self, db: Connection) -> None:
        """Counts the rows. Raises all that stops the run."""
        for table, skipped in repeats.after_demerger(self.tables):
            self.tables.remove(table)
            self.skipped.append(skipped)
        by_name = {table.text.name: table for table in self.tables}
        faults = tables.count_all(db, self.tables, is_history=not self.needs_positions)
        if not self.needs_positions:  # Any row that is lost could be a contract that changed.
            days = (table for table in self.tables if table.shape.layout.stake == "contracts")
            faults += [table.first_broken_row() for table in days if table.broken]
        for problem in faults:
            table = by_name[problem.source_file]
            self.tables.remove(table)
            stake = None if table.is_dispensable else table.shape.layout.stake
            self._weigh(problem, {stake} if stake else set())
        found = {table.scan.table for table in self.tables}
        is_served = found & ({"positions"} if self.needs_positions else {"contracts"})
        if not self.problems:
            self.problems += self._named_in_vain()
        if not self.problems:
            self.problems += repeats.saved_again(self.tables, are_named=bool(self.wishes.positions))
        if not (is_served or self.problems):
            self.problems += self._held_back
        if self.problems:
            raise InputError(map(self._with_way_out, self.problems))
        self.wishes.asked.refuse_unused()

    def _named_in_vain(self) -> Iterator[Problem]:
        """What --positions names must be positions, or an account could go missing unseen."""
        books = [table.text.name for table in self.tables if table.scan.table == "positions"]
        for each in self.skipped:
            is_spare = each.reason == IGNORED or each.reason.startswith(("the same", "a lock"))
            if is_ignored(each.name, self.wishes.positions) and not (
                is_spare or each.layout == "F_CA_PS03"
            ):
                problem = (
                    f"It matches --positions, but no positions were read from it: {each.reason}."
                )
                yield FileError(problem, "Mend the file or the pattern.").in_file(each.name)
        for pattern in self.wishes.positions:
            globs = [pattern, pattern.rpartition(":")[0]]  # It may name one table of a file.
            if not any(is_within(name, globs, self.wishes.folders) for name in books):
                problem = f"--positions {shlex.quote(pattern)} matches no file of positions."
                remedy = "Correct the pattern, or download the file."
                yield Problem("error", "", None, None, None, problem, remedy, "no_positions_file")

    def _with_way_out(self, problem: Problem) -> Problem:
        if problem.code != "unreadable_file":
            return problem
        own_name = accounting.own_name(problem.source_file)
        return problem._replace(
            remedy=f"{problem.remedy} To run without this file, add --ignore {own_name}."
        )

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
        # Before any table is looked for: a circular's examples are headed like positions.
        try:
            read = {"pdf": circulars.read_pdf, "text": circulars.read_text}.get(text.kind)
            reading = read(text.path) if read else None
        except FileError as error:
            return Skipped(text.name, "too large to be read", Notice.unread_pdf(str(error)))
        if reading:
            return self._take_circular(text, reading)
        account = shapes.of(text, self.wishes)
        if account.hint:
            self._held_back.append(account.hint.in_file(text.name))
        for own, shape in account.books:
            self._take_table(own, shape)
        return account.skipped

    def _take_table(self, text: Text, shape: Shape) -> None:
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
        if not (faulty := error_cells.find(text, shape)):
            self.tables.append(tables.prepare(text, shape, table, self.position_date))
        elif layout.stake == "contracts" and not self.needs_positions:
            self._weigh(faulty[0], {"contracts"})
        else:
            self.problems += faulty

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
        for code, reasons in _ONE_NOTE_FOR_ALL.items():
            if names := [each.name for each in self.skipped if each.reason in reasons]:
                rest = len(names) - _MOST_NAMED
                listed = ", ".join(names[:_MOST_NAMED]) + (f" and {rest} more" if rest > 0 else "")
                detail = f"They are {listed}." if len(names) > 1 else ""
                yield Notice("note", code, detail).row(None if detail else names[0])


def _unless_named_as_table(pdf: Skipped) -> Skipped:
    if containers.is_named_as_table(re.sub(r"(?i)\.pdf\.\w+$", "", pdf.name)):
        raise shapes.NoTable("This is a PDF, not a table.", "Download it again, or remove it.")
    return pdf
