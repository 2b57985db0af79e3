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
TERMS = "terms"
Hashes = dict[str, str]  # each file's SHA-256, by its path in the date's folder


def describe(db: Connection, day: date, files: list[Row], options: Row) -> Row:
    *earlier, run = rows(
        db,
        f"""
        select
            run_id, runs.run_at, exdate_version, dbt_version, engine_version, sql_hash,
            checks_passed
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
        "digest": digest(hashes(files)),
        "files": files,
    }


def entries(listed: Any) -> list[Row]:
    """Of a list in a manifest. Anyone may have edited that, so it can hold anything."""
    return [it for it in listed if isinstance(it, dict)] if isinstance(listed, list) else []


def hashes(*lists: Any) -> Hashes:
    return {str(it.get("path")): str(it.get("sha256")) for each in lists for it in entries(each)}


def digest(files: Hashes) -> str:
    """What `sha256sum */*.CSV | LC_ALL=C sort | sha256sum` prints in the date's folder."""
    lines = sorted(f"{sha256}  {path}\n" for path, sha256 in files.items())
    return hashlib.sha256("".join(lines).encode(errors="surrogateescape")).hexdigest()


def hash_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def write(folder: Path, content: Row) -> None:
    (folder / NAME).write_bytes(json.dumps(content, indent=2, default=str).encode() + b"\n")


def read(folder: Path) -> Row:
    """Empty where the folder has no manifest of exdate's."""
    try:
        content: Any = json.loads((folder / NAME).read_bytes())
    except (FileNotFoundError, NotADirectoryError, IsADirectoryError, ValueError):
        return {}
    return content if isinstance(content, dict) and "run_id" in content else {}


def owned_files(folder: Path) -> set[str]:
    content = read(folder)
    listed = hashes(content.get("files"), content.get("other_files"))
    return {NAME, REPORT, *listed} if content else set()


def fingerprint(folder: Path) -> str | None:
    path = folder / NAME
    return hash_of(path) if path.exists() else None
