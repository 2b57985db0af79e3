"""A night on Spark. The files are loaded and exported here, and Spark builds and keeps history."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from exdate import load
from exdate.engine import dbt_runner, mart_copy, project, warehouse
from exdate.engine.spark import silence, stage
from exdate.errors import ExdateError
from exdate.publish import export
from exdate.publish.folder import Folder
from exdate.terminal import screen


class Cluster(NamedTuple):
    profiles_dir: Path
    target: str | None
    stage: str


def dbt_for(cluster: Cluster, folder: Folder, verbose: bool) -> dbt_runner.Dbt:
    if folder.has_warehouse:
        raise ExdateError(
            f"{folder.shown} keeps its history in {warehouse.FILE_NAME}, which a run on Spark "
            "would leave behind its files. Use another --out."
        )
    paths = folder.staged_warehouse, folder.dbt_work, folder.logs
    return dbt_runner.Dbt(
        *paths, verbose=verbose, profiles_dir=cluster.profiles_dir, target=cluster.target
    )


def build_night(
    cluster: Cluster, dbt: dbt_runner.Dbt, folder: Folder, request: load.Request, verbose: bool
) -> tuple[warehouse.Connection, list[str]]:
    """Takes the loaded raw tables. Returns a copy of tonight's marts, and the failed tests."""
    from dbt_common.invocation import get_invocation_id

    manifest = dbt.manifest()
    _require_spark(manifest)
    with stage.reserved(cluster.stage) as place, silence.giving_up():
        with screen.stage("Stage for Spark") as tick, _connected() as adapter:
            stage.refuse_others_tables(adapter, manifest)
            _part_from_sample(adapter, manifest, folder, request.is_sample)
            with warehouse.connect(folder.staged_warehouse) as db:
                stage.hand_over(db, adapter, manifest, place, tick)
        with screen.stage("Build and check", animate=not verbose) as tick, _explained():
            failed_tests = dbt.invoke([*dbt_runner.NIGHTLY, "--no-write-json"], tick)
        with screen.stage("Fetch the marts") as tick, _connected() as adapter:
            marts = mart_copy.Marts(adapter, manifest, folder)
            marts.copy_verdict(tick)
            if not failed_tests:
                built = warehouse.value(marts.db, "select run_id from marts.warehouse_state")
                if built != get_invocation_id():
                    raise ExdateError(
                        "Another build changed Spark's tables during this run, so nothing was "
                        "published. Run it again when the other has ended."
                    )
                marts.copy_record(tick)
                marts.copy_dates(export.choose_dates(marts.db, folder, catch_up=False), tick)
    return marts.db, failed_tests


def _adapter() -> Any:
    """dbt makes a new one for each invocation."""
    from dbt.adapters.factory import get_adapter_by_type

    return get_adapter_by_type("spark")


def _require_spark(manifest: Any) -> None:
    if (kind := manifest.metadata.adapter_type) != "spark":
        raise ExdateError(f"That profile's target is {kind}. --stage needs one of type spark.")
    if _adapter().config.target_name == "sample":
        raise ExdateError("A target named sample builds the sample, not your files. Rename it.")


@contextmanager
def _connected() -> Iterator[Any]:
    adapter = _adapter()
    with _explained(), adapter.connection_named("exdate"):
        yield adapter


@contextmanager
def _explained() -> Iterator[None]:
    """dbt reports a lost server as the failure of whichever statement met it."""
    from dbt_common.exceptions import DbtRuntimeError

    try:
        yield
    except (DbtRuntimeError, ExdateError, *silence.transport_errors()) as error:
        adapter = _adapter()
        if fault := _fault_of_connection(adapter):
            server = adapter.config.credentials
            raise ExdateError(
                f"Spark at {server.host}:{server.port} cannot be reached, or stopped answering "
                f"({fault}). No file was published. Run the same command when it is back.",
                "spark_unreachable",
            ) from error
        if isinstance(error, ExdateError):
            without_stack = re.sub(r"\n *\t(at|\.\.\.) .*|infoMessages=\[.*?'\], ", "", str(error))
            raise ExdateError(without_stack, error.code) from error
        raise ExdateError(f"Spark stopped: {mart_copy.reason(error)}") from error


def _fault_of_connection(adapter: Any) -> str | None:
    adapter.connections.clear_thread_connection()
    try:
        with adapter.connection_named("exdate probe"):
            adapter.execute("select 1")
    except Exception as error:  # Each method of connecting has errors of its own.
        return mart_copy.reason(error)
    return None


def _part_from_sample(adapter: Any, manifest: Any, folder: Folder, is_sample: bool) -> None:
    """As on DuckDB, the sample and a user's own data never share a history."""
    nodes = {name: manifest.nodes[f"model.exdate.{name}"] for name in project.marts()}
    ours = stage.tables_in(adapter, nodes["runs"].schema)
    if "runs" not in ours or "is_sample" not in {
        column.name for column in adapter.get_columns_in_relation(ours["runs"])
    }:
        return

    def distinct(column: str, mart: str) -> set[str]:
        query = f"select distinct cast({column} as string) from {nodes[mart].relation_name}"
        return {row[0] for row in adapter.execute(query, fetch=True)[1]}

    origins = distinct("is_sample", "runs")
    if is_sample and "false" in origins:
        raise ExdateError("Spark's marts hold your own data, so the sample cannot be built there.")
    if is_sample or origins != {"true"}:
        return
    screen.say("Spark's marts hold only the sample, which your data will replace.")
    for day in distinct("position_date", "run_dates"):
        (folder.staged_files / day).mkdir(exist_ok=True)  # empty, so the date is withdrawn
    for name in nodes:
        if name in ours and stage.is_ours(ours[name]):
            adapter.execute(f"drop table {ours[name]}")
