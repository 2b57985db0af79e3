"""Copies what export reads from any dbt target, such as Spark, into a scratch DuckDB file."""

import json
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import Any

from exdate.engine import project, warehouse
from exdate.engine.warehouse import Connection, literal, value
from exdate.errors import ExdateError
from exdate.publish import export
from exdate.publish.folder import Folder
from exdate.terminal import screen
from exdate.terminal.screen import Tick

POSITIONS_PER_FETCH = 200_000
_VERDICT = ("warehouse_state", "input_problems", "check_failures")
_RECORD = (
    *("runs", "run_dates", "run_inputs", "run_warnings", "run_notes"),
    *("corporate_actions", "position_outcomes"),
)
_BY_DATE = ("adjusted_contracts", "closed_positions", "member_summary", "restatements")
# These two are large. Of the positions, the report needs only those with a residue.
_IN_BATCHES = {"member_position_files": "true", "adjusted_positions": "rounding_residue != 0"}


class Marts:
    """A target's marts, and the copy of them so far. The adapter must have a connection."""

    def __init__(self, adapter: Any, manifest: Any, folder: Folder) -> None:
        self._adapter = adapter
        self._nodes = {name: manifest.nodes[f"model.exdate.{name}"] for name in project.marts()}
        self._scratch = folder.staged_warehouse.with_name("rows.json")
        self.db = warehouse.connect(folder.staged_warehouse.with_name("fetched.duckdb"))
        self.db.execute("create schema marts")

    def copy_verdict(self, tick: Tick) -> None:
        for mart in _VERDICT:
            self._copy(mart, "true", tick)
        warehouse.refuse_newer_format(self.db)

    def copy_record(self, tick: Tick) -> None:
        for mart in _RECORD:
            self._copy(mart, "true", tick)

    def copy_dates(self, dates: list[date], tick: Tick) -> None:
        listed = ", ".join(f"date '{day}'" for day in dates)
        for mart in (*_BY_DATE, *_IN_BATCHES):
            self._copy(
                mart, f"position_date in ({listed})" if dates and mart in _BY_DATE else "", tick
            )
        for batch in self._batches(dates):
            for mart, wanted in _IN_BATCHES.items():
                self._copy(mart, f"({batch}) and {wanted}", tick)

    def _batches(self, dates: list[date]) -> Iterator[str]:
        count = "select sum(positions) from marts.adjusted_contracts where position_date = ?"
        totals = {day: value(self.db, count, day) or 0 for day in dates}
        ranges, size = [], 0
        for day, total in totals.items():
            for start in range(0, total, POSITIONS_PER_FETCH):
                last = min(start + POSITIONS_PER_FETCH, total)
                numbers = f"position_number between {start + 1} and {last}"
                ranges.append(f"position_date = date '{day}' and {numbers}")
                if (size := size + last - start) >= POSITIONS_PER_FETCH:
                    yield " or ".join(ranges)
                    ranges, size = [], 0
        if ranges:
            yield " or ".join(ranges)

    def _copy(self, mart: str, condition: str, tick: Tick) -> None:
        """With no condition, only makes the table. What an earlier release lacks stays null."""
        tick(mart)
        node = self._nodes[mart]
        definitions = ", ".join(f'"{name}" {it.data_type}' for name, it in node.columns.items())
        self.db.execute(f"create table if not exists marts.{mart} ({definitions})")
        names = condition and self._columns(node)
        if not names:
            return
        with self._scratch.open("w", encoding="utf-8") as file:
            for text in self._lines(node.relation_name, list(names), condition):
                file.write(text + "\n")
        cells = ", ".join(f'cells[{n}] as "{name}"' for n, name in enumerate(names, 1))
        self.db.execute(f"""
            insert into marts.{mart} by name select {cells} from read_json(
                {literal(self._scratch)}, format = 'nd', records = false,
                columns = {{cells: 'text[]'}}
            )
        """)

    def _columns(self, node: Any) -> list[str]:
        relation = self._adapter.Relation.create_from(self._adapter.config, node)
        present = {column.name for column in self._adapter.get_columns_in_relation(relation)}
        return [name for name in node.columns if name in present]

    def _lines(self, relation: str, names: list[str], condition: str) -> Iterator[str]:
        """Rows as JSON arrays of text, so that no driver can turn a value into a float."""
        cells = ", ".join(f"cast({self._adapter.quote(name)} as string)" for name in names)
        if self._adapter.type() != "spark":
            query = f"select {cells} from {relation} where {condition}"
            return (json.dumps(list(row)) for row in self._adapter.execute(query, fetch=True)[1])
        # The Thrift client is slow for each cell, so Spark packs thousands of rows into one.
        query = f"""
            select concat_ws(chr(10), collect_list(line)) as lines from (
                select
                    to_json(array({cells})) as line,
                    monotonically_increasing_id() div 5000 as pack
                from {relation} where {condition}
            ) group by pack
        """
        return (row[0] for row in self._adapter.execute(query, fetch=True)[1])


def copy_marts(folder: Folder, settings: dict[str, str]) -> Connection:
    from dbt.adapters.factory import get_adapter_by_type
    from dbt_common.exceptions import DbtRuntimeError

    with screen.stage("Fetch the marts") as tick:
        manifest = _parse(folder, settings)
        adapter = get_adapter_by_type(manifest.metadata.adapter_type)
        marts = Marts(adapter, manifest, folder)
        try:
            with adapter.connection_named("exdate export"):
                marts.copy_verdict(tick)
                marts.copy_record(tick)
                marts.copy_dates(export.choose_dates(marts.db, folder, catch_up=True), tick)
        except DbtRuntimeError as error:
            raise ExdateError(f"The marts cannot be read. {reason(error)}") from error
    return marts.db


def reason(error: object) -> str:
    """A server's message, without the Java stack that follows it."""
    lines = (line.strip() for line in str(error).split("\tat ")[0].splitlines())
    return " ".join(line for line in lines if line not in ("Runtime Error", "Database Error"))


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
