"""Hands the raw tables to Spark: as Parquet under --stage, registered where dbt's sources are."""

import re
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePath
from typing import Any

from filelock import FileLock, Timeout

from exdate.engine import project
from exdate.engine.spark import silence
from exdate.engine.warehouse import Connection, literal, value
from exdate.errors import BusyError, ExdateError
from exdate.terminal.screen import Tick

# Spark shares out whole files, and would give one core a million rows that pack into a few MB.
ROWS_PER_FILE = 100_000
_NIGHTS_FOLDER = "exdate-raw-[0-9a-f]{32}"


@contextmanager
def reserved(stage: str) -> Iterator[Path]:
    """Runs that share a stage share Spark's tables too, whatever their --out."""
    place = Path(re.sub(r"^file://(/(?=[A-Za-z]:))?", "", stage)).resolve()
    if re.match(r"(?!file://)\w+://", stage):
        raise ExdateError(f"exdate cannot write to {stage}. Mount it, and give --stage that path.")
    if odd := re.search(r"[][*?{}\\]", place.as_posix()):
        raise ExdateError(f"Spark would take the {odd[0]} in {place} for a pattern. Move --stage.")
    place.mkdir(parents=True, exist_ok=True)
    try:
        lock = FileLock(place / "exdate.lock").acquire(blocking=False)
    except Timeout:
        raise BusyError(f"Another exdate run is already using {stage}. Wait for it.") from None
    with lock:
        yield place


def tables_in(adapter: Any, schema: str) -> dict[str, Any]:
    found = adapter.list_relations_without_caching(adapter.Relation.create(schema=schema))
    return {relation.identifier.lower(): relation for relation in found}


def is_ours(relation: Any) -> bool:
    """A raw table of exdate's lies in a folder that hand_over named."""
    own_place = f"(?m)^Location: .*/{_NIGHTS_FOLDER}/{re.escape(relation.identifier)}/?$"
    return bool(re.search(own_place, relation.information))


def refuse_others_tables(adapter: Any, manifest: Any) -> None:
    sources = _sources(manifest)
    existing = tables_in(adapter, sources["positions"].schema)
    for source in sources.values():
        if source.identifier in existing and not is_ours(existing[source.identifier]):
            raise ExdateError(
                f"{source.relation_name} on Spark was not made by exdate, which needs that name. "
                "Nothing was changed. Rename it, or build from it with `dbt build`."
            )


def _sources(manifest: Any) -> dict[str, Any]:
    return {name: manifest.sources[f"source.exdate.exdate.{name}"] for name in project.raw_tables()}


def hand_over(db: Connection, adapter: Any, manifest: Any, stage: Path, tick: Tick) -> None:
    sources = _sources(manifest)
    # A new name each time, so that Spark cannot take an earlier night's files for tonight's.
    tonight = stage / f"exdate-raw-{uuid.uuid4().hex}"
    try:
        adapter.execute(f"create schema if not exists {sources['positions'].schema}")
        for name, source in sources.items():
            tick(name)
            with silence.working_here():
                _write(db, name, tonight / name)
            _register(db, name, adapter, source.relation_name, tonight / name)
        _require_same_rows(db, adapter, sources, stage)
    except BaseException:
        shutil.rmtree(tonight, ignore_errors=True)
        raise
    for earlier in stage.iterdir():
        if earlier != tonight and re.fullmatch(_NIGHTS_FOLDER, earlier.name):
            shutil.rmtree(earlier)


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
    adapter.execute(f"drop table if exists {relation}")
    adapter.execute(f"""
        create table {relation} ({columns}) using parquet location '{location(folder)}'
        comment 'The input of the latest run of exdate.'
    """)


def location(folder: PurePath) -> str:
    """Without its scheme, a cluster would look for the path on its default file system."""
    path = folder.as_posix()
    path = f"//{path}" if path.startswith("//") else f"/{path.lstrip('/')}"  # a share, or a drive
    return f"file:{path}".replace("'", "\\'")


def _require_same_rows(db: Connection, adapter: Any, sources: dict[str, Any], stage: Path) -> None:
    """Spark takes a folder that it cannot see for an empty table."""
    counts = (f"select '{name}', count(*) from {sources[name].relation_name}" for name in sources)
    for name, seen in adapter.execute(" union all ".join(counts), fetch=True)[1].rows:
        if seen != (staged := value(db, f"select count(*) from raw.{name}")):
            raise ExdateError(
                f"Spark sees {seen:,} of the {staged:,} rows of {name} that were staged. Give a "
                f"--stage that every Spark machine can read at the same path; {stage} is not one."
            )
