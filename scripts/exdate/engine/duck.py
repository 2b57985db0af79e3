"""A night on DuckDB, built in the staged copy of the warehouse."""

from exdate.engine import warehouse
from exdate.engine.dbt_runner import NIGHTLY, Dbt
from exdate.engine.interface import ChooseDates, Workspace
from exdate.engine.warehouse import Connection
from exdate.terminal import screen


class DuckDB:
    keeps_history_in_folder = True

    def __init__(self, folder: Workspace, verbose: bool) -> None:
        self.dbt = Dbt(folder.staged_warehouse, folder.dbt_work, folder.logs, verbose=verbose)
        self._folder, self._verbose = folder, verbose

    def build_night(self, is_sample: bool, choose: ChooseDates) -> tuple[Connection, list[str]]:
        with screen.stage("Build and check", animate=not self._verbose) as tick:
            failed_tests = self.dbt.build(NIGHTLY, tick)
        return warehouse.connect(self._folder.staged_warehouse), failed_tests
