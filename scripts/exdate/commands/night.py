"""`exdate run`: load, build, check and export."""

import os
from datetime import date
from pathlib import Path
from threading import Event
from typing import Any

from exdate import load
from exdate.commands.steps import (
    load_staged,
    plain_errors,
    request_for,
    require_positions,
    working_in,
)
from exdate.engine import dbt_runner, spark, warehouse
from exdate.errors import ExdateError, InputError, Problem
from exdate.publish import export
from exdate.result import Result
from exdate.terminal import problem_list, screen, summary


def carry_out(order: dict[str, Any]) -> Result:
    """A night as `exdate.run` orders it. Every refusal is shown, and becomes the result."""
    if order["memory_limit"]:
        os.environ[warehouse.MEMORY_VARIABLE] = order["memory_limit"]
    day = order["date"] and date.fromisoformat(order["date"])
    request = request_for(list(map(Path, order["inputs"])), order["sample"], day)
    request = request._replace(**{name: order[name] for name in ("ignore", "columns", "fills")})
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
        dbt = dbt_runner.Dbt(folder.staged_warehouse, folder.dbt_work, folder.logs, verbose=verbose)
        if cluster:
            dbt = spark.dbt_for(cluster, folder, verbose)
        counted = Event()
        with screen.stage("Load", animate=not verbose) as tick, dbt.parsing(counted):
            files = load_staged(folder, request, tick, keep_all=False, counted=counted)
        try:
            require_positions(files)
            if cluster:
                db, failed_tests = spark.build_night(cluster, dbt, folder, request, verbose)
            else:
                with screen.stage("Build and check", animate=not verbose) as tick:
                    failed_tests = dbt.build(dbt_runner.NIGHTLY, tick)
                db = warehouse.connect(folder.staged_warehouse)
            with db:
                problems = problem_list.read_problems(db)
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
        problem_list.show_problems(folder, problems)
        return summary.as_result(results, problems)


def _refuse_failures(db: warehouse.Connection, problems: list[Problem], tests: list[str]) -> None:
    if any(problem.severity == "error" for problem in problems):
        raise InputError(problems)
    if tests:
        failures = db.execute(
            f"from marts.check_failures limit {problem_list.ON_SCREEN}"
        ).fetchall()
        lines = [f"  {name}: {symbol} on {day}, {what}" for name, day, symbol, what in failures]
        message = "\n".join(["A check failed, so nothing was published.", *lines])
        raise ExdateError(message, "check_failed")
