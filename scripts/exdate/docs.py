"""Writes dbt's documentation and the column lineage as pages that open from disk."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from exdate import build, load, screen, warehouse
from exdate.errors import ExdateError
from exdate.folder import locked


def write(out: Path, verbose: bool) -> None:
    with locked(out) as folder:
        # Built on empty tables, so that the pages can be sent out without any client's data.
        with warehouse.connect(folder.staged_warehouse) as db:
            load.create_raw_tables(db)
        work = folder.stage / "dbt"
        dbt = build.Dbt(folder.staged_warehouse, work, folder.logs, verbose=verbose)
        with screen.stage("Document the models", animate=not verbose) as tick:
            dbt.invoke(["build", "--exclude-resource-type", "test"], tick)
            dbt.invoke(["docs", "generate", "--static"], tick)
        with screen.stage("Trace the columns"):
            _trace_columns(work)
        pages = {"index.html": "static_index.html", "lineage.html": "colibri/index.html"}
        (out / "docs").mkdir(exist_ok=True)
        for name, made in pages.items():
            shutil.move(work / made, out / "docs" / name)
    screen.say(f"Open {out / 'docs' / 'index.html'} for the models and their SQL.")
    screen.say(f"Open {out / 'docs' / 'lineage.html'} to follow a column to its source.")


def _trace_columns(work: Path) -> None:
    colibri = subprocess.run(
        [
            *(sys.executable, "-c", "from dbt_colibri.cli.cli import cli; cli()", "generate"),
            *("--manifest", "manifest.json", "--catalog", "catalog.json"),
            *("--output-dir", "colibri", "--disable-telemetry"),
        ],
        cwd=work,
        # Without this, it asks the package index whether it has a newer version.
        env={**os.environ, "DBT_COLIBRI_NO_VERSION_CHECK": "1"},
        capture_output=True,
        text=True,
        check=False,
    )
    if colibri.returncode:
        raise ExdateError(f"dbt-colibri could not draw the lineage:\n{colibri.stderr[-2000:]}")
