"""Turns the user's files into text columns in schema raw. It computes no figure."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from pathlib import Path
from shutil import rmtree
from typing import NamedTuple

from exdate.errors import FileError, InputError, Problem
from exdate.folder import Folder
from exdate.load import containers, raw, tables
from exdate.load.containers import Found, Skipped
from exdate.load.raw import create_raw_tables
from exdate.load.recognise import UnknownTable, recognise
from exdate.load.tables import Table
from exdate.load.text import Text
from exdate.screen import Tick
from exdate.warehouse import Connection

__all__ = ["InputFile", "Request", "create_raw_tables", "load"]


class Request(NamedTuple):
    inputs: Sequence[Path]
    position_date: date | None = None
    is_sample: bool = False
    to_reconcile: bool = False


class InputFile(NamedTuple):
    """A row of raw.input_files."""

    source_file: str
    layout: str | None = None
    loaded_into: str | None = None
    rows_read: int | None = None
    sha256: str | None = None
    note: str | None = None


def load(
    db: Connection, request: Request, folder: Folder, tick: Tick, *, keep_all: bool = True
) -> list[InputFile]:
    """Replaces the raw tables. Unless `keep_all`, positions with no action are only counted."""
    scratch = folder.stage / "spool"
    scratch.mkdir()
    files: list[InputFile] = []
    problems: list[Problem] = []
    found: list[Table] = []
    texts_by_size: dict[int, list[Text]] = defaultdict(list)
    for item in _unpack(request, folder.out, scratch, tick):
        outcome = _recognise(item, request, texts_by_size) if isinstance(item, Text) else item
        if isinstance(outcome, Table):
            found.append(outcome)
        elif isinstance(outcome, Skipped):
            files.append(InputFile(outcome.name, note=f"skipped: {outcome.reason}"))
        else:
            problems.append(outcome)
    tick("counting rows")
    if problems := problems + tables.count_all(db, found):
        raise InputError(problems)
    described = [_describe(table) for table in found]
    tick("storing rows")
    create_raw_tables(db)
    wanted = [table for table, file in zip(found, described, strict=True) if file.loaded_into]
    raw.store(db, wanted, scratch, keep_all=keep_all)
    if changed := [table.text.name for table in wanted if table.text.has_changed]:
        error = FileError("The file changed while it was read.", "Run again when it is complete.")
        raise InputError(map(error.in_file, changed))
    files = sorted(files + described, key=lambda file: file.source_file)
    marked = ((*file, "yes" if request.is_sample else None) for file in files)
    raw.insert(db, "input_files", marked, scratch)
    rmtree(scratch)
    return files


def _unpack(request: Request, out: Path, scratch: Path, tick: Tick) -> Iterator[Found]:
    def unpack(path: Path | Skipped | Problem) -> list[Found]:
        if not isinstance(path, Path):
            return [path]
        name = f"sample/{path.name}" if request.is_sample else containers.shown(path)
        tick(f"reading {name}")
        return containers.unpack(path, name, scratch)

    times_met: Counter[str] = Counter()
    with ThreadPoolExecutor(raw.WORKERS) as pool:
        for contents in pool.map(unpack, containers.walk(request.inputs, out)):
            for item in contents:
                if not isinstance(item, Problem):  # A name must say which file a row came from.
                    times_met[item.name] += 1
                    if (times := times_met[item.name]) > 1:
                        if isinstance(item, Skipped):
                            continue
                        item.name += f" ({times})"
                yield item


def _recognise(
    text: Text, request: Request, texts_by_size: dict[int, list[Text]]
) -> Table | Skipped | Problem:
    same_size = texts_by_size[text.path.stat().st_size]
    if twin := next((seen for seen in same_size if seen.content_hash == text.content_hash), None):
        return Skipped(text.name, f"the same content as {twin.name}, which is read once")
    try:
        shape = recognise(text, has_date=request.position_date is not None)
    except UnknownTable as error:
        must_be_read = error.is_table if text.is_sheet else containers.is_named_as_table(text.name)
        if error.is_near_miss or must_be_read:
            return error.in_file(text.name)
        return Skipped(text.name, "not a table that exdate reads")
    except FileError as error:
        return error.in_file(text.name)
    table = shape.layout.reconcile_table if request.to_reconcile else shape.layout.table
    if not table:
        remedy = "Give EXISTING or ADJUSTED files, or the bhavcopy of the ex-date."
        return FileError(f"This is {shape.layout.name}, not a result.", remedy).in_file(text.name)
    same_size.append(text)
    return tables.prepare(text, shape, table, request.position_date)


def _describe(table: Table) -> InputFile:
    text, layout = table.text, table.shape.layout
    file = InputFile(text.name, layout.name, table.scan.table, table.rows, text.file_hash)
    if layout.look_alike and table.rows and table.scan.is_all_zero:
        name, _, reason = layout.look_alike
        return file._replace(layout=name, loaded_into=None, note=f"left out: {reason}")
    if text.ends_mid_line and table.shape.width - 1 in table.shape.columns.values():
        return file._replace(note="the last line has no line end: check that it is not cut short")
    return file
