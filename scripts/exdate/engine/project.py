"""Finds the dbt project, and reads the facts that Python shares with it."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).resolve().parents[1]
ROOT = _PACKAGE / "dbt" if (_PACKAGE / "dbt").is_dir() else _PACKAGE.parents[1]
SAMPLE = ROOT / "seeds" / "sample"


@cache
def _read(name: str) -> Any:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return yaml.load((ROOT / name).read_text(encoding="utf-8"), loader)


def version() -> str:
    return str(_read("dbt_project.yml")["version"])


def format_version() -> int:
    return int(_read("dbt_project.yml")["vars"]["exdate_format_version"])


def raw_tables() -> dict[str, list[str]]:
    """Each source table's columns."""
    return {table["name"]: [column["name"] for column in table["columns"]] for table in _sources()}


def source_meta(name: str) -> Any:
    """What a source table declares of its headings."""
    return next(table["config"]["meta"] for table in _sources() if table["name"] == name)


def layout(table: str, name: str) -> dict[str, Any]:
    """One of the exchange's layouts. Its headings stand in the sources, for files and tables."""
    return {"name": name, "table": table, **source_meta(table)["layouts"][name]}


def _sources() -> Any:
    return _read("models/staging/_sources.yml")["sources"][0]["tables"]


def marts() -> list[str]:
    return sorted(path.stem for path in (ROOT / "models" / "marts").glob("*.sql"))


def mart_columns(name: str) -> dict[str, str]:
    """Each column's type, from the mart's contract."""
    columns = _read(f"models/marts/{name}.yml")["models"][0]["columns"]
    return {column["name"]: column["data_type"] for column in columns}
