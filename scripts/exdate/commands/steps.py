"""The steps that several commands share."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import duckdb

from exdate import load
from exdate.engine import choice, mart_copy, project, warehouse
from exdate.engine.interface import ChooseDates
from exdate.engine.warehouse import Connection
from exdate.errors import ExdateError, InputError, Problem
from exdate.publish import csv_lists
from exdate.publish.folder import Folder, locked
from exdate.terminal import problem_list, screen


@contextmanager
def plain_errors() -> Iterator[None]:
    """What the machine refuses is no bug, and gets a message like any other refusal."""
    try:
        yield
    except duckdb.OutOfMemoryException as error:
        raise warehouse.out_of_memory(str(error)) from error
    except (OSError, duckdb.OperationalError, duckdb.FatalException) as error:
        message = f"Could not read or write: {error}\nCheck the disk space and permissions."
        raise ExdateError(message, "cannot_write") from error


@contextmanager
def working_in(out: Path) -> Iterator[Folder]:
    with locked(out) as folder:
        try:
            yield folder
        except InputError as error:
            show_problems(folder, error.problems)
            raise


@contextmanager
def reading_marts(
    out: Path, dbt_flags: dict[str, str], choose: ChooseDates, wanted: mart_copy.Wanted
) -> Iterator[Connection]:
    """As `choice.built_marts`, for a command that takes no lock and writes nothing in `out`."""
    with TemporaryDirectory(prefix="exdate-") as scratch, ExitStack() as held:
        if dbt_flags:
            aside = held.enter_context(locked(Path(scratch)))
            yield held.enter_context(choice.built_marts(aside, dbt_flags, choose, wanted))
        else:
            yield held.enter_context(warehouse.open_published(out, spill=Path(scratch)))


def read_problems(db: Connection, table: str = "marts.input_problems") -> list[Problem]:
    found = db.execute(f"""
        select {", ".join(Problem._fields)} from {table}
        order by severity = 'note', severity, source_file, source_line, field, symbol, remedy
    """)
    return [Problem(*row) for row in found.fetchall()]


def show_problems(folder: Folder, problems: list[Problem]) -> None:
    """The first few on screen, and all of them in the folder."""
    problem_list.print_problems(problems)
    if path := csv_lists.write_problems(folder, problems):
        problem_list.print_tally(problems, path)


def request_for(inputs: list[Path], sample: bool, day: date | None) -> load.Request:
    return load.Request(inputs or (project.SAMPLE,), day, sample)


def require_positions(files: list[load.InputFile]) -> None:
    if not any(file.loaded_into == "positions" for file in files):
        raise ExdateError(
            "Nothing was adjusted: the input has no positions file. To apply a new or "
            "corrected action, give that date's positions again with it.",
            "no_positions_file",
        )


def load_staged(
    folder: Folder, request: load.Request, tick: screen.Tick, **options: Any
) -> list[load.InputFile]:
    folder.refuse_linked_warehouse()
    stage_history(folder, request.is_sample)
    with warehouse.connect(folder.staged_warehouse) as db:
        warehouse.mark_unbuilt(db)
        return load.load(db, request, folder, tick, **options)


def stage_history(folder: Folder, is_sample: bool) -> None:
    """The sample and a user's own data never share a warehouse."""
    if not folder.has_warehouse:
        return
    with folder.open_published() as db:
        origins = {
            bool(flag)
            for schema, table in [("marts", "runs"), ("raw", "input_files")]
            if "is_sample" in warehouse.columns_of(db, schema, table)
            for (flag,) in db.execute(f"select is_sample from {schema}.{table}").fetchall()
        }
        dates = db.sql(f"select position_date from {warehouse.mart(db, 'run_dates')}").fetchall()
    if is_sample and False in origins:
        raise ExdateError(f"{folder.shown} holds your own data. Give the sample another --out.")
    folder.copy_warehouse()
    if is_sample or origins != {True}:
        return
    screen.say(f"{folder.shown} holds only the sample, which your data will replace.")
    with warehouse.connect(folder.staged_warehouse) as db:
        warehouse.empty_marts(db)
    for (day,) in dates:
        (folder.staged_files / str(day)).mkdir(exist_ok=True)  # empty, so the date is withdrawn
