"""A date's manifest.json: what its files hold, and which run and inputs made them."""

import hashlib
import json
from datetime import date
from pathlib import Path
from typing import Any

from exdate.engine import project
from exdate.engine.warehouse import Connection, Row, mart, rows

NAME = "manifest.json"
REPORT = "report.html"
ROLES = ("trading", "clearing")


def describe(db: Connection, day: date, files: list[Row], options: Row) -> Row:
    *earlier, run = rows(
        db,
        f"""
        select run_id, runs.run_at, exdate_version, dbt_version, engine_version, checks_passed
        from marts.run_dates inner join {mart(db, "runs")} as runs using (run_id)
        where position_date = ? order by runs.run_number nulls first, runs.run_at
        """,
        day,
    )
    inputs = """
        select source_file as file, layout, rows_read as rows, sha256, note
        from marts.run_inputs where run_id = ? order by source_file
    """
    actions = f"""
        select symbol, ex_date, terms, factor, status, circular, terms_source
        from {mart(db, "corporate_actions")} where position_date = ? order by symbol
    """
    return {
        "format_version": project.format_version(),
        "position_date": day,
        **run,
        "checks_passed": run["checks_passed"].splitlines(),
        "restated": bool(earlier),
        "earlier_runs": [{key: past[key] for key in ("run_id", "run_at")} for past in earlier],
        "export": {"exdate_version": project.version(), **options},
        "inputs": rows(db, inputs, run["run_id"]),
        "actions": rows(db, actions, day),
        "files": files,
    }


def write(folder: Path, content: Row) -> None:
    (folder / NAME).write_bytes(json.dumps(content, indent=2, default=str).encode() + b"\n")


def read(folder: Path) -> Row:
    """Empty where the folder has no manifest of exdate's."""
    try:
        content: Any = json.loads((folder / NAME).read_bytes())
    except (FileNotFoundError, NotADirectoryError, ValueError):
        return {}
    return content if isinstance(content, dict) and "run_id" in content else {}


def owned_files(folder: Path) -> set[str]:
    content = read(folder)
    return {NAME, REPORT, *(file["path"] for file in content["files"])} if content else set()


def fingerprint(folder: Path) -> str | None:
    path = folder / NAME
    return hashlib.sha256(path.read_bytes()).hexdigest() if path.exists() else None
