"""A night on DuckDB, built in the staged copy of the warehouse."""

import csv
from collections import Counter
from pathlib import Path

from exdate.engine import project, warehouse
from exdate.engine.dbt_runner import NIGHTLY, Dbt
from exdate.engine.interface import ChooseDates, Workspace
from exdate.engine.warehouse import Connection
from exdate.terminal import screen

_SEEDED = ["build", "--selector", "nightly_without_reference"]


class DuckDB:
    keeps_history_in_folder = True

    def __init__(self, folder: Workspace, verbose: bool) -> None:
        self.dbt = Dbt(folder.staged_warehouse, folder.dbt_work, folder.logs, verbose=verbose)
        self._folder, self._verbose = folder, verbose

    def build_night(self, is_sample: bool, choose: ChooseDates) -> tuple[Connection, list[str]]:
        with screen.stage("Build and check", animate=not self._verbose) as tick:
            with warehouse.connect(self._folder.staged_warehouse) as db:
                is_seeded = _latest_version(db) == project.version() and holds_reference_seeds(db)
            failed_tests = self.dbt.build(_SEEDED if is_seeded else NIGHTLY, tick)
        return warehouse.connect(self._folder.staged_warehouse), failed_tests


def _latest_version(db: Connection) -> str:
    """Another release may give the same cells other types."""
    latest = f"select max_by(exdate_version, run_number) from {warehouse.mart(db, 'runs')}"
    return str(warehouse.value(db, latest))


def holds_reference_seeds(db: Connection) -> bool:
    """Cell for cell."""
    return all(_holds(db, seed) for seed in (project.ROOT / "seeds" / "reference").glob("*.csv"))


def _holds(db: Connection, seed: Path) -> bool:
    with seed.open(encoding="utf-8", newline="") as file:
        headings, *rows = csv.reader(file)
    if warehouse.columns_of(db, "reference", seed.stem) != headings:
        return False
    stored = db.execute(f"select coalesce(columns(*)::text, '') from reference.{seed.stem}")
    return Counter(stored.fetchall()) == Counter(map(tuple, rows))
