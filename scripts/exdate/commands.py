"""The steps of run, load and export, in order."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path

from exdate import build, export, listings, load, manifest, remote, screen, summary, warehouse
from exdate.errors import ExdateError, InputError, Problem
from exdate.folder import Folder, locked


@contextmanager
def working_in(out: Path) -> Iterator[Folder]:
    with locked(out) as folder:
        try:
            yield folder
        except InputError as error:
            listings.show_problems(folder, error.problems)
            raise ExdateError("Nothing was published. Earlier output is as it was.") from error


def run(request: load.Request, out: Path, options: export.Options, verbose: bool) -> None:
    with working_in(out) as folder:
        dbt = build.Dbt(folder.staged_warehouse, folder.dbt_work, folder.logs, verbose=verbose)
        with screen.stage("Load", animate=not verbose) as tick, dbt.parsing():
            files = _load(folder, request, tick, keep_all=False)
        summary.show_inputs(files)
        if not any(file.loaded_into == "positions" for file in files):
            raise ExdateError(
                "Nothing was adjusted: the input has no positions file. To apply a new or "
                "corrected action, give that date's positions again with it."
            )
        with screen.stage("Build and check", animate=not verbose) as tick:
            failed_tests = dbt.invoke([*build.NIGHTLY, "--no-write-json"], tick)
        with warehouse.connect(folder.staged_warehouse) as db:
            problems = listings.read_problems(db)
            _refuse_failures(db, problems, failed_tests)
            dates = export.choose_dates(db, folder, catch_up=False)
            _refuse_erasing(folder, files, dates)
            manifests = export.stage_dates(db, folder, dates, options)
            results = summary.gather(db, manifests)
        with screen.stage("Publish"):
            folder.commit(with_warehouse=True)
        summary.show_results(results, out / "files")
        listings.show_problems(folder, problems)


def load_only(request: load.Request, out: Path) -> None:
    with working_in(out) as folder:
        with screen.stage("Load") as tick:
            files = _load(folder, request, tick, keep_all=True)
        summary.show_inputs(files)
        folder.commit(with_warehouse=True)
        path = folder.out / warehouse.FILE_NAME
        screen.say(f"Loaded. Next: EXDATE_WAREHOUSE={path} dbt build --target prod")


def export_only(out: Path, options: export.Options, dbt_flags: dict[str, str]) -> None:
    if not dbt_flags:
        warehouse.require_file(out)
    with working_in(out) as folder:
        with remote.copy_marts(folder, dbt_flags) if dbt_flags else folder.open_published() as db:
            dates = export.choose_dates(db, folder, catch_up=True)
            results = summary.gather(db, export.stage_dates(db, folder, dates, options))
        folder.commit(with_warehouse=False)
        summary.show_results(results, out / "files")


def _load(
    folder: Folder, request: load.Request, tick: screen.Tick, *, keep_all: bool
) -> list[load.InputFile]:
    _stage_history(folder, request.is_sample)
    with warehouse.connect(folder.staged_warehouse) as db:
        warehouse.mark_unbuilt(db)
        return load.load(db, request, folder, tick, keep_all=keep_all)


def _stage_history(folder: Folder, is_sample: bool) -> None:
    """The sample and a user's own data never share a warehouse."""
    if not folder.has_warehouse:
        return
    with folder.open_published() as db:
        origins = {
            bool(flag)
            for schema, table in [("marts", "runs"), ("raw", "input_files")]
            if warehouse.has_table(db, schema, table)
            for (flag,) in db.execute(f"select is_sample from {schema}.{table}").fetchall()
        }
        was_built = warehouse.has_table(db, "marts", "run_dates")
        dates = db.sql("select position_date from marts.run_dates").fetchall() if was_built else []
    if is_sample and False in origins:
        raise ExdateError(f"{folder.shown} holds your own data. Give the sample another --out.")
    if is_sample or origins != {True}:
        folder.copy_warehouse()
        return
    screen.say(f"{folder.shown} holds only the sample, which your data will replace.")
    for (day,) in dates:
        (folder.staged_files / str(day)).mkdir(exist_ok=True)  # empty, so the date is withdrawn


def _refuse_failures(db: warehouse.Connection, problems: list[Problem], tests: list[str]) -> None:
    if any(problem.severity == "error" for problem in problems):
        raise InputError(problems)
    if tests:
        failures = db.execute(f"from marts.check_failures limit {listings.ON_SCREEN}").fetchall()
        lines = [f"  {name}: {symbol} on {day}, {what}" for name, day, symbol, what in failures]
        raise ExdateError("\n".join(["A check failed, so nothing was published.", *lines]))


def _refuse_erasing(folder: Folder, files: list[load.InputFile], dates: list[date]) -> None:
    """A forgotten file of actions must not restate a published date to nothing."""
    if any(file.loaded_into == "corporate_actions" for file in files):
        return
    for day in dates:
        if manifest.read(folder.files / str(day)).get("actions"):
            raise ExdateError(
                f"The input has no file of corporate actions, so this run would erase the results "
                f"of {day}. Add it. To withdraw an action, give its row with action none."
            )
