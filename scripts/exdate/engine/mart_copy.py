"""Copies what a command reads from any dbt target, such as Spark, into a scratch DuckDB file."""

import json
from collections.abc import Iterator, Mapping
from datetime import date
from typing import Any

from exdate.engine import project, warehouse
from exdate.engine.interface import Workspace
from exdate.engine.warehouse import literal, value
from exdate.terminal.screen import Tick

FILE_NAME = "fetched.duckdb"
POSITIONS_PER_FETCH = 200_000
_VERDICT = ("warehouse_state", "input_problems", "check_failures")
_RECORD = (
    *("runs", "run_dates", "run_inputs", "run_warnings", "run_notes"),
    *("corporate_actions", "position_outcomes"),
)
_LARGE = ("member_position_files", "adjusted_positions")

# Which rows of which marts are read, of the chosen dates.
Wanted = Mapping[str, str]
TO_VERIFY = dict.fromkeys(
    ("adjusted_contracts", "closed_positions", "term_sources", "member_position_files"), "true"
)
TO_EXPORT = {
    **TO_VERIFY,
    **dict.fromkeys(("member_summary", "restatements"), "true"),
    "adjusted_positions": "rounding_residue != 0",  # The report shows the largest.
}


class Marts:
    """A target's marts, and the copy of them so far. The adapter must have a connection."""

    def __init__(self, adapter: Any, manifest: Any, folder: Workspace) -> None:
        self._adapter = adapter
        self._nodes = {name: manifest.nodes[f"model.exdate.{name}"] for name in project.marts()}
        self._scratch = folder.staged_warehouse.with_name("rows.json")
        self.db = warehouse.connect(folder.staged_warehouse.with_name(FILE_NAME))
        self.db.execute("create schema marts")

    def copy_verdict(self, tick: Tick) -> None:
        for mart in _VERDICT:
            self._copy(mart, "true", tick)
        warehouse.refuse_newer_format(self.db)

    def copy_record(self, tick: Tick) -> None:
        for mart in _RECORD:
            self._copy(mart, "true", tick)

    def copy_dates(self, dates: list[date], tick: Tick, wanted: Wanted = TO_EXPORT) -> None:
        of_dates = "position_date in (" + ", ".join(f"date '{day}'" for day in dates) + ")"
        # The batches are cut by this mart's counts, so it is always copied whole.
        for mart, rows in {**wanted, "adjusted_contracts": "true"}.items():
            is_now = dates and mart not in _LARGE
            self._copy(mart, f"{of_dates} and {rows}" if is_now else "", tick)
        for batch in self._batches(dates):
            for mart in filter(wanted.__contains__, _LARGE):
                self._copy(mart, f"({batch}) and {wanted[mart]}", tick)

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


def mark_as_exdates(db: warehouse.Connection) -> None:
    """dbt builds nothing beside marts that macros/state.sql has no record of."""
    db.execute("""
        create schema intermediate;
        create table intermediate.exdate_state as
        select
            'marts.' || table_name as table_name, string_agg(column_name, ' ') as column_names,
            'built' as status, false as is_current, false as is_sample, '' as definition
        from duckdb_columns() where schema_name = 'marts' group by all
    """)


def reason(error: object) -> str:
    """A server's message, without the Java stack that follows it."""
    lines = (line.strip() for line in str(error).split("\tat ")[0].splitlines())
    return " ".join(line for line in lines if line not in ("Runtime Error", "Database Error"))
