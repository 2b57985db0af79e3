"""A night on Spark. The files are loaded and exported here, and Spark builds and keeps history."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from exdate.engine import mart_copy, project, warehouse
from exdate.engine.dbt_runner import NIGHTLY, Dbt
from exdate.engine.interface import ChooseDates, Workspace
from exdate.engine.spark import server, stage
from exdate.engine.warehouse import Connection
from exdate.errors import ExdateError
from exdate.terminal import screen


class Cluster(NamedTuple):
    profiles_dir: Path
    target: str | None
    stage: str


def dbt_for(cluster: Cluster, folder: Workspace, verbose: bool) -> Dbt:
    if folder.has_warehouse:
        raise ExdateError(
            f"{folder.shown} keeps its history in {warehouse.FILE_NAME}, which a run on Spark "
            "would leave behind its files. Use another --out."
        )
    paths = folder.staged_warehouse, folder.dbt_work, folder.logs
    return Dbt(*paths, verbose=verbose, profiles_dir=cluster.profiles_dir, target=cluster.target)


class Spark:
    keeps_history_in_folder = False

    def __init__(self, cluster: Cluster, dbt: Dbt, folder: Workspace, verbose: bool) -> None:
        self.dbt = dbt
        self._cluster, self._folder, self._verbose = cluster, folder, verbose

    def build_night(self, is_sample: bool, choose: ChooseDates) -> tuple[Connection, list[str]]:
        manifest = self.dbt.manifest()
        _require_spark(manifest)

        def hand_over(adapter: Any) -> None:
            stage.refuse_others_tables(adapter, manifest)
            _part_from_sample(adapter, manifest, self._folder, is_sample)
            stage.hand_over(db, adapter, manifest, place, tick)

        def build(listener: Callable[[Any], None]) -> list[str]:
            self.dbt.listeners = [listener]
            return self.dbt.build(NIGHTLY, tick)

        def fetch(adapter: Any) -> Connection:
            marts = mart_copy.Marts(adapter, manifest, self._folder)
            marts.copy_verdict(tick)
            if not failed_tests:
                _require_own_build(marts.db)
                marts.copy_record(tick)
                marts.copy_dates(choose(marts.db), tick)
            return marts.db

        with stage.reserved(self._cluster.stage) as place:
            with (
                screen.stage("Stage for Spark") as tick,
                warehouse.connect(self._folder.staged_warehouse) as db,
            ):
                server.connected(hand_over)
            with screen.stage("Build and check", animate=not self._verbose) as tick:
                failed_tests = server.watched(build)
            with screen.stage("Fetch the marts") as tick:
                return server.connected(fetch), failed_tests


def _require_spark(manifest: Any) -> None:
    if (kind := manifest.metadata.adapter_type) != "spark":
        raise ExdateError(f"That profile's target is {kind}. --stage needs one of type spark.")
    if server.adapter().config.target_name == "sample":
        raise ExdateError("A target named sample builds the sample, not your files. Rename it.")


def _require_own_build(marts: Connection) -> None:
    from dbt_common.invocation import get_invocation_id

    if warehouse.value(marts, "select run_id from marts.warehouse_state") != get_invocation_id():
        raise ExdateError(
            "Another build changed Spark's tables during this run, so nothing was published. Run "
            "it again when the other has ended."
        )


def _part_from_sample(adapter: Any, manifest: Any, folder: Workspace, is_sample: bool) -> None:
    """As on DuckDB, the sample and a user's own data never share a history."""
    nodes = {name: manifest.nodes[f"model.exdate.{name}"] for name in project.marts()}
    found = stage.tables_in(adapter, nodes["runs"].schema)

    def columns(mart: str) -> list[str]:
        described = adapter.get_columns_in_relation(found[mart]) if mart in found else ()
        return [column.name for column in described]

    def distinct(column: str, mart: str) -> set[str]:
        query = f"select distinct cast({column} as string) from {nodes[mart].relation_name}"
        return {row[0] for row in adapter.execute(query, fetch=True)[1]}

    if "is_sample" not in columns("runs"):
        return
    origins = distinct("is_sample", "runs")
    if is_sample and "false" in origins:
        raise ExdateError("Spark's marts hold your own data, so the sample cannot be built there.")
    if is_sample or origins != {"true"}:
        return
    screen.say("Spark's marts hold only the sample, which your data will replace.")
    for day in distinct("position_date", "run_dates"):
        (folder.staged_files / day).mkdir(exist_ok=True)  # empty, so the date is withdrawn
    for name in [name for name in nodes if warehouse.is_mart(name, columns(name))]:
        adapter.execute(f"drop {'view' if found[name].is_view else 'table'} {found[name]}")
