"""Released names that exdate itself no longer needs. Only old_paths.py leads here."""

import pickle
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any

from exdate import load
from exdate.engine import choice, duck, parse_cache, project, spark, warehouse
from exdate.engine.dbt_runner import Dbt
from exdate.load.layouts import other_reports
from exdate.publish.export import choose_dates
from exdate.publish.folder import Folder

MARK = "Made by exdate."
MOST_WARNINGS = 200


@contextmanager
def taken() -> Iterator[None]:
    """It patched dbt for speed. dbt now runs as it comes."""
    yield


@contextmanager
def giving_up() -> Iterator[None]:
    """It patched the Thrift client. build_night and copy_marts now keep the limit themselves."""
    yield


def is_other_report(rows: Sequence[list[str]]) -> bool:
    return other_reports.at_stake(rows) is None


def read(name: str) -> Any:
    with suppress(Exception):
        return pickle.loads(parse_cache.fetch(name))


def write(name: str, content: object) -> None:
    with suppress(pickle.PicklingError):
        parse_cache.keep(name, pickle.dumps(content))


def copy_marts(folder: Folder, settings: dict[str, str]) -> warehouse.Connection:
    flags = settings or {"project_dir": str(project.ROOT)}
    return choice.built_marts(folder, flags, partial(choose_dates, folder=folder, catch_up=True))


def build_night(
    cluster: spark.Cluster, dbt: Dbt, folder: Folder, request: load.Request, verbose: bool
) -> tuple[warehouse.Connection, list[str]]:
    choose = partial(choose_dates, folder=folder, catch_up=False)
    return spark.Spark(cluster, dbt, folder, verbose).build_night(request.is_sample, choose)


def seeds_are_loaded(path: Path) -> bool:
    with warehouse.connect(path) as db:
        return duck.holds_reference_seeds(db)
