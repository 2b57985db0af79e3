"""Hands the raw tables to Spark: as Parquet under --stage, registered where dbt's sources are."""

import re
import shutil
import uuid
from pathlib import Path
from typing import Any

from exdate import project
from exdate.errors import ExdateError
from exdate.screen import Tick
from exdate.warehouse import Connection, literal, value

MARK = "Made by exdate"
# Spark shares out whole files, and would give one core a million rows that pack into a few MB.
ROWS_PER_FILE = 100_000


def hand_over(db: Connection, adapter: Any, manifest: Any, stage: Path, tick: Tick) -> None:
    sources = {
        name: manifest.sources[f"source.exdate.exdate.{name}"] for name in project.raw_tables()
    }
    (schema,) = {source.schema for source in sources.values()}
    _refuse_others_tables(adapter, schema, {source.identifier for source in sources.values()})
    # A new name each time, so that Spark cannot take an earlier night's files for tonight's.
    tonight = stage / f"exdate-raw-{uuid.uuid4().hex}"
    try:
        adapter.execute(f"create schema if not exists {schema}")
        for name, source in sources.items():
            tick(name)
            _write(db, name, tonight / name)
            _register(db, name, adapter, source.relation_name, tonight / name)
        _require_same_rows(db, adapter, sources, stage)
    except BaseException:
        shutil.rmtree(tonight, ignore_errors=True)
        raise
    for earlier in stage.iterdir():
        if earlier != tonight and re.fullmatch("exdate-raw-[0-9a-f]{32}", earlier.name):
            shutil.rmtree(earlier)


def _refuse_others_tables(adapter: Any, schema: str, names: set[str]) -> None:
    for relation in adapter.list_relations_without_caching(adapter.Relation.create(schema=schema)):
        is_ours = re.search(f"(?m)^Comment: {MARK}", relation.information or "")
        if relation.identifier.lower() in names and not is_ours:
            raise ExdateError(
                f"{relation} on Spark was not made by exdate, which needs that name. Nothing was "
                "changed. Rename it, or give exdate schemas of its own with --schema-prefix."
            )


def _write(db: Connection, name: str, folder: Path) -> None:
    folder.mkdir(parents=True)
    db.execute(f"""
        copy raw.{name} to {literal(folder)}
        (format parquet, row_group_size {ROWS_PER_FILE}, row_groups_per_file 1)
    """)


def _register(db: Connection, name: str, adapter: Any, relation: str, folder: Path) -> None:
    columns = ", ".join(
        f"`{column}` {'bigint' if kind == 'BIGINT' else 'string'}"
        for column, kind, *_ in db.execute(f"describe raw.{name}").fetchall()
    )
    # Without its scheme, a cluster would look for the path on its default file system.
    location = f"file:{folder.as_posix()}".replace("\\", "\\\\").replace("'", "\\'")
    adapter.execute(f"drop table if exists {relation}")
    adapter.execute(f"""
        create table {relation} ({columns}) using parquet location '{location}'
        comment '{MARK}. The input of its latest run.'
    """)


def _require_same_rows(db: Connection, adapter: Any, sources: dict[str, Any], stage: Path) -> None:
    """Spark takes a folder that it cannot see for an empty table."""
    counts = (f"select '{name}', count(*) from {sources[name].relation_name}" for name in sources)
    for name, seen in adapter.execute(" union all ".join(counts), fetch=True)[1].rows:
        if seen != (staged := value(db, f"select count(*) from raw.{name}")):
            raise ExdateError(
                f"Spark sees {seen:,} of the {staged:,} rows of {name} that were staged. Give a "
                f"--stage that every Spark machine can read at the same path; {stage} is not one."
            )
