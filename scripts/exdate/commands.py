"""The steps of run, load and export, in order."""

import os
import shlex
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from datetime import date
from pathlib import Path
from threading import Event
from typing import Any

import duckdb

from exdate import (
    build,
    export,
    listings,
    load,
    project,
    remote,
    screen,
    spark,
    summary,
    warehouse,
)
from exdate.errors import ExdateError, InputError, Problem
from exdate.folder import Folder, locked
from exdate.result import Result
from exdate.spark import silence


@contextmanager
def plain_errors() -> Iterator[None]:
    """What the machine refuses is no bug, and gets a message like any other refusal."""
    try:
        yield
    except duckdb.OutOfMemoryException as error:
        raise ExdateError("Out of memory. Give a higher --memory-limit.", "no_memory") from error
    except (OSError, duckdb.OperationalError, duckdb.FatalException) as error:
        message = f"Could not read or write: {error}\nCheck the disk space and permissions."
        raise ExdateError(message, "cannot_write") from error


@contextmanager
def working_in(out: Path) -> Iterator[Folder]:
    with locked(out) as folder:
        try:
            yield folder
        except InputError as error:
            listings.show_problems(folder, error.problems)
            raise


def request_for(inputs: list[Path], sample: bool, day: date | None) -> load.Request:
    return load.Request(inputs or (project.SAMPLE,), day, sample)


def carry_out(order: dict[str, Any]) -> Result:
    """A night as `exdate.run` orders it. Every refusal is shown, and becomes the result."""
    if order["memory_limit"]:
        os.environ[warehouse.MEMORY_VARIABLE] = order["memory_limit"]
    day = order["date"] and date.fromisoformat(order["date"])
    request = request_for(list(map(Path, order["inputs"])), order["sample"], day)
    options = export.Options(order["members"], order["header"])
    cluster = None
    if order["stage"]:
        cluster = spark.Cluster(Path(order["profiles_dir"]), order["target"], order["stage"])
    try:
        with plain_errors():
            return run(request, Path(order["out"]), options, order["verbose"], cluster)
    except ExdateError as error:
        screen.say(str(error), style="bold red", stderr=True)
        return Result.of_refusal(error)


def run(
    request: load.Request,
    out: Path,
    options: export.Options,
    verbose: bool,
    cluster: spark.Cluster | None = None,
) -> Result:
    with working_in(out) as folder:
        dbt = build.Dbt(folder.staged_warehouse, folder.dbt_work, folder.logs, verbose=verbose)
        if cluster:
            dbt = spark.dbt_for(cluster, folder, verbose)
        counted = Event()
        with screen.stage("Load", animate=not verbose) as tick, dbt.parsing(counted):
            files = _load(folder, request, tick, keep_all=False, counted=counted)
        try:
            require_positions(files)
            if cluster:
                db, failed_tests = spark.build_night(cluster, dbt, folder, request, verbose)
            else:
                with screen.stage("Build and check", animate=not verbose) as tick:
                    failed_tests = dbt.build(build.NIGHTLY, tick)
                db = warehouse.connect(folder.staged_warehouse)
            with db:
                problems = listings.read_problems(db)
                _refuse_failures(db, problems, failed_tests)
                dates = export.choose_dates(db, folder, catch_up=False)
                results = summary.gather(db, export.stage_dates(db, folder, dates, options))
        except ExdateError:
            summary.show_inputs(files)
            raise
        with screen.stage("Publish"):
            folder.commit(with_warehouse=not cluster)
        summary.show_results(results, out / "files")
        summary.show_inputs(files)
        listings.show_problems(folder, problems)
        return summary.as_result(results, problems)


def load_only(request: load.Request, out: Path) -> None:
    with working_in(out) as folder:
        with screen.stage("Load") as tick:
            files = _load(folder, request, tick, keep_all=True)
        summary.show_inputs(files)
        folder.commit(with_warehouse=True)
        path = shlex.quote(str(folder.out / warehouse.FILE_NAME))
        screen.say(f"Loaded. Next: EXDATE_WAREHOUSE={path} dbt build --target prod")


def export_only(out: Path, options: export.Options, dbt_flags: dict[str, str]) -> None:
    if not dbt_flags:
        warehouse.require_file(out)
    with working_in(out) as folder, silence.giving_up() if dbt_flags else nullcontext():
        with remote.copy_marts(folder, dbt_flags) if dbt_flags else folder.open_published() as db:
            dates = export.choose_dates(db, folder, catch_up=True)
            results = summary.gather(db, export.stage_dates(db, folder, dates, options))
        folder.commit(with_warehouse=False)
        summary.show_results(results, out / "files")


def require_positions(files: list[load.InputFile]) -> None:
    if not any(file.loaded_into == "positions" for file in files):
        raise ExdateError(
            "Nothing was adjusted: the input has no positions file. To apply a new or "
            "corrected action, give that date's positions again with it.",
            "no_positions_file",
        )


def _load(
    folder: Folder, request: load.Request, tick: screen.Tick, **options: Any
) -> list[load.InputFile]:
    folder.refuse_linked_warehouse()
    _stage_history(folder, request.is_sample)
    with warehouse.connect(folder.staged_warehouse) as db:
        warehouse.mark_unbuilt(db)
        return load.load(db, request, folder, tick, **options)


def _stage_history(folder: Folder, is_sample: bool) -> None:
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


def _refuse_failures(db: warehouse.Connection, problems: list[Problem], tests: list[str]) -> None:
    if any(problem.severity == "error" for problem in problems):
        raise InputError(problems)
    if tests:
        failures = db.execute(f"from marts.check_failures limit {listings.ON_SCREEN}").fetchall()
        lines = [f"  {name}: {symbol} on {day}, {what}" for name, day, symbol, what in failures]
        message = "\n".join(["A check failed, so nothing was published.", *lines])
        raise ExdateError(message, "check_failed")
