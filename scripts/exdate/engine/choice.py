"""The one place that knows which engines there are."""

from pathlib import Path
from typing import Any

from exdate.engine import mart_copy, project
from exdate.engine.dbt_runner import UNTRACKED
from exdate.engine.duck import DuckDB
from exdate.engine.interface import ChooseDates, Engine, Workspace
from exdate.engine.spark import Cluster, Spark, dbt_for, server
from exdate.engine.warehouse import Connection
from exdate.errors import ExdateError
from exdate.terminal import screen

__all__ = ["Cluster", "built_marts", "engine_for"]


def engine_for(folder: Workspace, cluster: Cluster | None, verbose: bool) -> Engine:
    if cluster:
        return Spark(cluster, dbt_for(cluster, folder, verbose), folder, verbose)
    return DuckDB(folder, verbose)


def built_marts(
    folder: Workspace,
    dbt_flags: dict[str, str],
    choose: ChooseDates,
    wanted: mart_copy.Wanted = mart_copy.TO_EXPORT,
) -> Connection:
    """The folder's own marts or, with dbt's flags, a copy of those in the target that they name."""
    if not dbt_flags:
        return folder.open_published()
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager
    from dbt.adapters.factory import get_adapter_by_type
    from dbt_common.exceptions import DbtRuntimeError

    def copy(adapter: Any) -> Connection:
        marts = mart_copy.Marts(adapter, manifest, folder)
        marts.copy_verdict(tick)
        marts.copy_record(tick)
        marts.copy_dates(choose(marts.db), tick, wanted)
        return marts.db

    with screen.stage("Fetch the marts") as tick:
        manifest = _parse(folder, dbt_flags)
        if (kind := manifest.metadata.adapter_type) == "spark":
            return server.connected(copy, "The marts cannot be read.")
        adapter = get_adapter_by_type(kind)
        try:
            with adapter.connection_named("exdate export"):
                return copy(adapter)
        except DbtRuntimeError as error:
            raise ExdateError(f"The marts cannot be read. {mart_copy.reason(error)}") from error
        finally:
            DuckDBConnectionManager.close_all_connections()  # dbt would keep its lock.


def _parse(folder: Workspace, settings: dict[str, str]) -> Any:
    """The user's own dbt built these marts, so here its settings find the profile as usual."""
    from dbt.cli.main import dbtRunner

    flags = ["--target-path", str(folder.stage / "dbt"), "--log-path", str(folder.logs), UNTRACKED]
    for name, setting in {"project_dir": str(project.ROOT), **settings}.items():
        flags += ["--" + name.replace("_", "-"), setting]
    if "profiles_dir" not in settings and "project_dir" in settings:
        own_profiles = Path(settings["project_dir"]) / "profiles.yml"
        flags += ["--profiles-dir", settings["project_dir"]] if own_profiles.exists() else []
    outcome = dbtRunner().invoke(["parse", "--log-level", "none", "--no-write-json", *flags])
    if not outcome.success:
        raise ExdateError(f"dbt could not read the project: {outcome.exception}")
    if "model.exdate.runs" not in outcome.result.nodes:
        raise ExdateError("That dbt project does not install exdate. Run `dbt deps` in it.")
    return outcome.result
