"""`exdate run`: load, build, check and export."""

import os
from contextlib import ExitStack
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path
from threading import Event
from typing import Any

from exdate import load
from exdate.commands import exporting, outcome
from exdate.commands.steps import (
    load_staged,
    plain_errors,
    read_problems,
    request_for,
    require_positions,
    show_problems,
    working_in,
)
from exdate.engine import choice, machine, warehouse
from exdate.engine.interface import Engine
from exdate.errors import ExdateError, InputError, Problem
from exdate.publish import export
from exdate.publish.folder import Folder
from exdate.result import Result
from exdate.terminal import screen, summary


def carry_out(order: dict[str, Any]) -> Result:
    """A night as `exdate.run` orders it. Every refusal is shown, and becomes the result."""
    if order["memory_limit"]:
        os.environ[machine.MEMORY_VARIABLE] = order["memory_limit"]
    if order.get("threads"):
        os.environ[machine.THREADS_VARIABLE] = str(order["threads"])
    day = order["date"] and date.fromisoformat(order["date"])
    request = request_for(list(map(Path, order["inputs"])), order["sample"], day)
    request = request._replace(**order.get("reading", {}))
    options = export.Options(order["members"], order["header"])
    cluster = None
    if order["stage"]:
        cluster = choice.Cluster(Path(order["profiles_dir"]), order["target"], order["stage"])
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
    cluster: choice.Cluster | None = None,
) -> Result:
    with working_in(out) as folder:
        db, problems, files, engine = build(request, folder, cluster, verbose=verbose)
        with db:
            dates = export.choose_dates(db, folder, catch_up=False)
            results = outcome.gather(db, exporting.stage_dates(db, folder, dates, options))
        with screen.stage("Publish"):
            folder.commit(with_warehouse=engine.keeps_history_in_folder)
        problems += exporting.alterations(results.manifests, out)
        summary.show_results(results, out / "files")
        exporting.show_digests(results.manifests)
        summary.show_inputs(files, are_recorded=True)
        show_problems(folder, problems)
        digests = {str(each["position_date"]): each["digest"] for each in results.manifests}
        return replace(outcome.as_result(results, problems), digests=digests)


def build(
    request: load.Request, folder: Folder, cluster: choice.Cluster | None = None, *, verbose: bool
) -> tuple[warehouse.Connection, list[Problem], list[load.InputFile], Engine]:
    """Loads, builds and checks in the stage. Returns the marts, open, if they may be published."""
    engine = choice.engine_for(folder, cluster, verbose)
    choose = partial(export.choose_dates, folder=folder, catch_up=False)
    counted = Event()
    with screen.stage("Load", animate=not verbose) as tick, engine.dbt.parsing(counted):
        files = load_staged(folder, request, tick, keep_all=False, counted=counted)
    with ExitStack() as on_refusal:
        on_refusal.callback(summary.show_inputs, files)
        require_positions(files)
        db, _ = engine.build_night(request.is_sample, choose)
        on_refusal.enter_context(db)
        problems = read_problems(db)
        if any(problem.severity == "error" for problem in problems):
            raise InputError(problems)
        warehouse.require_passed_build(db)
        on_refusal.pop_all()
    return db, problems, files, engine
