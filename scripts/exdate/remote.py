"""Copies what export reads from any dbt target, such as Spark, into a scratch DuckDB file."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from exdate import export, project, screen, warehouse
from exdate.errors import ExdateError
from exdate.folder import Folder
from exdate.member_files import POSITIONS_PER_BATCH
from exdate.warehouse import Connection, literal, value

_WHOLE = (
    *("warehouse_state", "runs", "run_dates", "run_inputs", "run_warnings"),
    *("corporate_actions", "position_outcomes"),
)
# These two are large. Of the positions, the report needs only those with a residue.
_IN_BATCHES = {"member_position_files": "true", "adjusted_positions": "rounding_residue != 0"}
_BY_DATE = ("adjusted_contracts", "closed_positions", "member_summary", *_IN_BATCHES)


def copy_marts(folder: Folder, settings: dict[str, str]) -> Connection:
    from dbt.adapters.factory import get_adapter_by_type
    from dbt_common.exceptions import DbtRuntimeError

    db = warehouse.connect(folder.stage / "fetched.duckdb")
    db.execute("create schema marts")
    with screen.stage("Fetch the marts") as tick:
        manifest = _parse(folder, settings)
        adapter = get_adapter_by_type(manifest.metadata.adapter_type)

        def copy(mart: str, condition: str) -> None:
            tick(mart)
            node = manifest.nodes[f"model.exdate.{mart}"]
            _copy(adapter, node, condition, db, folder.stage / "rows.json")

        try:
            with adapter.connection_named("exdate export"):
                for mart in _WHOLE + _BY_DATE:
                    copy(mart, "true" if mart in _WHOLE else "false")
                warehouse.refuse_newer_format(db)
                for day in export.choose_dates(db, folder, catch_up=True):
                    for mart in _BY_DATE:
                        for condition in _batches(db, mart, f"position_date = date '{day}'"):
                            copy(mart, condition)
        except DbtRuntimeError as error:
            raise ExdateError(f"The marts cannot be read. Has dbt built them? {error}") from error
    return db


def _parse(folder: Folder, settings: dict[str, str]) -> Any:
    from dbt.cli.main import dbtRunner

    flags = ["--target-path", str(folder.stage / "dbt"), "--log-path", str(folder.logs)]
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


def _batches(db: Connection, mart: str, of_day: str) -> Iterator[str]:
    if mart not in _IN_BATCHES:
        yield of_day
        return
    total = value(db, f"select sum(positions) from marts.adjusted_contracts where {of_day}") or 0
    for start in range(0, total, POSITIONS_PER_BATCH):
        numbers = f"position_number between {start + 1} and {start + POSITIONS_PER_BATCH}"
        yield f"{of_day} and {numbers} and {_IN_BATCHES[mart]}"


def _copy(adapter: Any, node: Any, condition: str, db: Connection, scratch: Path) -> None:
    """Every value travels as text, so that no driver can turn it into a float."""
    types = {name: column.data_type for name, column in node.columns.items()}
    definitions = ", ".join(f'"{name}" {kind}' for name, kind in types.items())
    db.execute(f"create table if not exists marts.{node.name} ({definitions})")
    if condition == "false":
        return
    as_text = ", ".join(f"cast({name} as string) as {name}" for name in types)
    _, found = adapter.execute(
        f"select {as_text} from {node.relation_name} where {condition}", fetch=True
    )
    if found.rows:
        with scratch.open("w", encoding="utf-8") as file:
            for row in found.rows:
                file.write(json.dumps(dict(zip(types, row, strict=True))) + "\n")
        text_columns = dict.fromkeys(types, "varchar")
        db.execute(f"""
            insert into marts.{node.name}
            from read_json({literal(scratch)}, format = 'nd', columns = {text_columns})
        """)
