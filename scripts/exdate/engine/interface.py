"""What a command asks of an engine, and what an engine needs of the output folder."""

from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import Protocol

from exdate.engine.dbt_runner import Dbt
from exdate.engine.warehouse import Connection

# Given the record of runs, the dates whose rows the caller will read.
ChooseDates = Callable[[Connection], list[date]]


class Workspace(Protocol):
    """publish.folder.Folder is one."""

    shown: Path
    logs: Path
    dbt_work: Path
    stage: Path
    staged_files: Path
    staged_warehouse: Path

    @property
    def has_warehouse(self) -> bool: ...

    def open_published(self) -> Connection: ...


class Engine(Protocol):
    dbt: Dbt
    keeps_history_in_folder: bool

    def build_night(self, is_sample: bool, choose: ChooseDates) -> tuple[Connection, list[str]]:
        """Builds from the staged raw tables. Returns the marts, and the tests that failed."""
