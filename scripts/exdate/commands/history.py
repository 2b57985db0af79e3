"""`exdate history`: the market side alone, for any number of days."""

from pathlib import Path

from exdate import load
from exdate.commands.steps import load_staged, working_in
from exdate.engine import dbt_runner
from exdate.result import Result
from exdate.terminal import screen


def history(request: load.Request, out: Path, verbose: bool) -> Result:
    with working_in(out) as folder:
        dbt = dbt_runner.Dbt(folder.staged_warehouse, folder.dbt_work, folder.logs, verbose=verbose)
        with screen.stage("Load", animate=not verbose) as tick, dbt.parsing():
            load_staged(folder, request, tick, keep_all=False)
        with screen.stage("Build and check", animate=not verbose) as tick:
            dbt.build(["build", "--selector", "history"], tick)
        folder.commit(with_warehouse=True)
    return Result("published")
