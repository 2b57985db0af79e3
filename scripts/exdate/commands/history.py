"""`exdate history`: the market side alone, for any number of days."""

from pathlib import Path
from threading import Event

from exdate import load, result
from exdate.commands import steps
from exdate.engine import aside, dbt_runner, project, warehouse
from exdate.engine.warehouse import Connection, Row
from exdate.errors import ExdateError, InputError
from exdate.publish import history_files
from exdate.publish.folder import Folder, locked
from exdate.terminal import history_summary, problem_list, screen, summary

_DAYS = """
    select position_date from staging.stg_contracts
    where is_listing and other_market is null and position_date is not null
    group by all order by all
"""
_FOUND = """
    select
        adjustments.*,
        count(changes.symbol) as contracts,
        count(*) filter (where changes.is_confirmed) as confirmed
    from marts.adjustments
    left join marts.contract_changes as changes using (symbol, ex_date)
    where list_has_any(?::date[], [adjustments.last_cum_date, adjustments.ex_date])
    group by all order by ex_date, symbol
"""


def history(request: load.Request, out: Path, verbose: bool) -> result.Result:
    """Every refusal is shown, and becomes the result."""
    try:
        with steps.plain_errors(), locked(out) as folder:
            return _fill(request, folder, verbose)
    except ExdateError as error:
        if isinstance(error, InputError):  # input_problems.csv is the last night's, and stays.
            problem_list.print_problems(error.problems)
            if sum(item.severity != "note" for item in error.problems) > problem_list.ON_SCREEN:
                screen.say("There are more problems, and --json lists them all.", stderr=True)
        screen.say(str(error), style="bold red", stderr=True)
        return result.Result.of_refusal(error)


def _fill(request: load.Request, folder: Folder, verbose: bool) -> result.Result:
    history_files.require_room(folder)
    dbt = dbt_runner.Dbt(
        folder.staged_warehouse, folder.dbt_work, folder.logs, verbose=verbose, sets_aside=True
    )
    counted = Event()
    with screen.stage("Load", animate=not verbose) as tick, dbt.parsing(counted):
        files = _load(request, folder, tick, counted)
    summary.show_inputs(files)
    if not any(file.loaded_into == "contracts" for file in files):
        raise _no_bhavcopy()
    with screen.stage("Build and check", animate=not verbose) as tick:
        dbt.build(["build", "--selector", "history"], tick)
    with screen.stage("Publish"):
        with warehouse.connect(folder.staged_warehouse) as db:
            problems = steps.read_problems(db, "intermediate.int_problems")
            if any(problem.severity == "error" for problem in problems):
                raise InputError(problems)
            if not (days := [day for (day,) in db.execute(_DAYS).fetchall()]):
                problem_list.print_problems(problems)
                raise _no_bhavcopy()
            found = warehouse.rows(db, _FOUND, days)
            aside.withdraw(db)
            names = history_files.write(db, folder, problems)
        history_files.publish(folder)
    written = folder.shown / history_files.NAME
    problem_list.print_problems(problems)
    if any(problem.severity == "warning" for problem in problems):
        problem_list.print_tally(problems, written / history_files.PROBLEMS_FILE)
    history_summary.show(days, found, written, names)
    return result.Result(
        "published" if found else "nothing_to_adjust",
        dates=list(map(str, days)),
        actions=list(map(_as_action, found)),
        problems=list(map(result.Problem.of, problems)),
    )


def _load(
    request: load.Request, folder: Folder, tick: screen.Tick, counted: Event
) -> list[load.InputFile]:
    """Unlike a night's load, it leaves the record of the last build, which `export` trusts."""
    folder.refuse_linked_warehouse()
    if not folder.has_warehouse and any(folder.files.glob("*/manifest.json")):
        raise ExdateError(
            f"{folder.shown} holds member files but no warehouse, as after runs on Spark. "
            "History is built on DuckDB: give it another --out."
        )
    steps.stage_history(folder, is_sample=False)
    with warehouse.connect(folder.staged_warehouse) as db:
        state = warehouse.rows(db, f"select run_id from {warehouse.mart(db, 'warehouse_state')}")
        if not state:
            warehouse.mark_unbuilt(db)
        elif not state[0]["run_id"] and _holds_positions(db):
            raise ExdateError(
                f"{folder.shown} holds positions that were loaded and not yet built, and history "
                "would replace them. Run `dbt build --target prod` first, or give another --out."
            )
        db.execute(
            "update marts.warehouse_state set format_version = ?", [project.format_version()]
        )
        files = load.load(db, request, folder, tick, keep_all=False, counted=counted)
        db.execute("update raw.input_files set loaded_into = null where loaded_into = 'positions'")
    return [
        file._replace(loaded_into=None, note="left out")
        if file.loaded_into == "positions"
        else file
        for file in files
    ]


def _holds_positions(db: Connection) -> bool:
    return warehouse.has_table(db, "raw", "positions") and bool(
        warehouse.value(db, "select count(*) from raw.positions")
    )


def _no_bhavcopy() -> ExdateError:
    return ExdateError(
        "No history was written: the input has no F&O bhavcopy of NSE's. Give one for each day, "
        "such as BhavCopy_NSE_FO_0_0_0_20250206_F_0000.csv.zip, with the list of actions.",
        "no_bhavcopy",
    )


def _as_action(row: Row) -> result.Action:
    status = "closed" if row["effect"] == "closes" else "adjusted"
    return result.Action(
        *(row["symbol"], str(row["ex_date"]), str(row["last_cum_date"]), row["terms"], status),
        *(0, screen.plain(row["factor"]) or None, row["terms_source"]),
        *(None, None, None, None, None, None),  # marts.adjustments keeps no file or line
    )
