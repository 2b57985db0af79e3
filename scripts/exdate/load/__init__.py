"""Turns the user's files into text columns in schema raw. It computes no figure."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from pathlib import Path
from shutil import rmtree
from threading import Event
from typing import NamedTuple

from exdate.engine.warehouse import Connection
from exdate.errors import FileError, InputError, Problem
from exdate.load.found import InputFile, Skipped, Unread
from exdate.load.intake import Intake
from exdate.load.layouts import bse
from exdate.load.layouts.any_positions import Asked
from exdate.load.opening import containers
from exdate.load.opening.containers import Found
from exdate.load.recognising.accounting import Wishes
from exdate.load.storing import raw
from exdate.load.storing.schema import create_raw_tables
from exdate.publish.folder import Folder
from exdate.terminal.screen import Tick

__all__ = ["InputFile", "Request", "create_raw_tables", "load"]


class Request(NamedTuple):
    inputs: Sequence[Path]
    position_date: date | None = None
    is_sample: bool = False
    to_reconcile: bool = False
    preview_days: int | None = None
    is_history: bool = False
    ignore: Sequence[str] = ()  # globs
    columns: Mapping[str, str] = {}  # the heading that holds each field of a positions table
    fills: Mapping[str, str] = {}  # or its one value
    keeps_prices: bool = False
    positions: Sequence[str] = ()  # globs: these files are the positions, and no other is


def load(
    db: Connection,
    request: Request,
    folder: Folder,
    tick: Tick,
    *,
    keep_all: bool = True,
    counted: Event | None = None,
) -> list[InputFile]:
    """Replaces the raw tables. Unless `keep_all`, positions with no action are only counted."""
    scratch = folder.stage / "spool"
    scratch.mkdir()
    wishes = Wishes(
        Asked(request.columns, request.fills),
        has_date=request.position_date is not None or request.is_history,
        ignore=request.ignore,
        positions=request.positions,
        folders=[containers.shown(path) for path in request.inputs],
        needs_positions=not request.is_history,
    )
    intake = Intake(request.position_date, request.to_reconcile, wishes=wishes)
    for item in _unpack(request, folder.out, scratch, tick):
        intake.add(item)
    tick("counting rows")
    intake.finish(db)
    if counted:
        counted.set()
    tick("storing rows")
    create_raw_tables(db)
    if request.preview_days is not None or request.is_history:
        flags = ("yes" if flag else None for flag in (request.is_history, request.keeps_prices))
        raw.insert(db, "request", [[request.preview_days, *flags]], scratch)
    for name in ("circulars", "circular_figures"):
        raw.insert(db, name, intake.circular_rows(name), scratch)
    wanted = [table for table in intake.tables if table.described().loaded_into]
    # Only SQL can tell of which symbol a broker's row is, and whether it is closed.
    keep_all = keep_all or any(table.general_rows for table in wanted)
    raw.store(db, wanted, scratch, keep_all=keep_all, preview_days=request.preview_days, tick=tick)
    if any(table.added_for_bse for table in wanted):
        added = "ends_with(trim(symbol), ?)"
        db.execute(f"delete from raw.contract_master where {added}", [bse.ADDED_MARK])
    if changed := [table.text.name for table in wanted if table.text.has_changed]:
        error = FileError("The file changed while it was read.", "Run again when it is complete.")
        raise InputError(map(error.in_file, changed))
    raw.insert(db, "load_problems", intake.notices(), scratch)
    files = intake.files()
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
        return containers.unpack(path, name, scratch, request.ignore)

    times_met: Counter[str] = Counter()
    with ThreadPoolExecutor(raw.workers()) as pool:
        for contents in pool.map(unpack, containers.walk(request.inputs, out, request.ignore)):
            for item in contents:
                if not isinstance(item, Problem | Unread):  # A name must say whence a row came.
                    times_met[item.name] += 1
                    if (times := times_met[item.name]) > 1:
                        if isinstance(item, Skipped):
                            continue
                        item.name += f" ({times})"
                yield item
