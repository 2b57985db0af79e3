"""Looks ahead: a night's own models on today's positions, in a warehouse that is thrown away."""

from pathlib import Path

from exdate import load
from exdate.commands.steps import read_problems, require_positions
from exdate.engine import dbt_runner, warehouse
from exdate.errors import ExdateError, InputError
from exdate.pages import preview_page
from exdate.publish.folder import Folder, locked
from exdate.publish.renaming import put_file_in_place
from exdate.terminal import problem_list, screen, summary


def preview(request: load.Request, out: Path, verbose: bool) -> None:
    with locked(out) as folder:
        try:
            _write(request, folder, verbose)
        except InputError as error:
            problem_list.print_problems(error.problems)
            raise ExdateError("No preview was written.") from error
    written = out / "preview"
    screen.say(f"Open {written / 'index.html'}. Each position is in {written / 'positions.csv'}.")


def _write(request: load.Request, folder: Folder, verbose: bool) -> None:
    # Its log stays out of logs/, which tells of the runs that publish.
    dbt = dbt_runner.Dbt(folder.staged_warehouse, folder.dbt_work, folder.dbt_work, verbose=verbose)
    with screen.stage("Load", animate=not verbose) as tick, dbt.parsing():
        if not request.is_sample:
            folder.copy_warehouse()
        with warehouse.connect(folder.staged_warehouse) as db:
            files = load.load(db, request, folder, tick, keep_all=False)
    summary.show_inputs(files)
    require_positions(files)
    with screen.stage("Look ahead", animate=not verbose) as tick:
        dbt.build(["build", "--selector", "preview"], tick)
    draft = folder.stage / "preview"
    draft.mkdir()
    with warehouse.connect(folder.staged_warehouse) as db:
        problems = read_problems(db, "preview.preview_problems")
        if any(problem.severity == "error" for problem in problems):
            raise InputError(problems)
        held_on = warehouse.value(db, "select max(latest_date) from intermediate.int_nights")
        preview_page.write(db, draft, request.preview_days or 0, problems, held_on)
        preview_page.show(db, has_warnings=any(each.severity == "warning" for each in problems))
    for page in draft.iterdir():
        put_file_in_place(page, folder.out / "preview" / page.name)
    problem_list.print_problems(problems)
