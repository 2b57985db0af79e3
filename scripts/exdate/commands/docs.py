"""Writes dbt's documentation and the column lineage as pages that open from disk."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

from exdate import load
from exdate.engine import dbt_runner, warehouse
from exdate.errors import ExdateError
from exdate.pages import way
from exdate.publish.folder import locked
from exdate.publish.renaming import put_file_in_place
from exdate.terminal import screen

_ARTIFACTS = ("manifest.json", "catalog.json")
# The page takes its first view from its address.
_OPEN_ON_THE_STRIKE = """<script>
if (!location.search) history.replaceState(null, "",
  "?model=model.exdate.member_position_files&column=strike_price&focus=true&parents=3&children=0");
</script>"""


def write(out: Path, verbose: bool) -> None:
    with locked(out) as folder:
        # Built on empty tables, so that the pages can be sent out without any client's data.
        with warehouse.connect(folder.staged_warehouse) as db:
            load.create_raw_tables(db)
        work = folder.stage / "dbt"
        dbt = dbt_runner.Dbt(folder.staged_warehouse, work, folder.logs, verbose=verbose)
        with screen.stage("Document the models", animate=not verbose) as tick:
            dbt.invoke(["build", "--exclude-resource-type", "test"], tick)
            dbt.invoke(["docs", "generate", "--static"], tick)
        with screen.stage("Trace the columns"):
            _trace_columns(work)
        with warehouse.connect(folder.staged_warehouse) as db:
            picture = way.picture(warehouse.value(db, "select sql_hash from marts.runs"))
        front, columns = work / "static_index.html", work / "colibri" / "index.html"
        _insert(picture, front, before="</body>")
        _insert(_OPEN_ON_THE_STRIKE, columns, before="<script>window.colibriData")
        put_file_in_place(front, out / "docs" / "index.html")
        put_file_in_place(columns, out / "docs" / "lineage.html")
    screen.say(f"Open {out / 'docs' / 'index.html'} for the models and their SQL.")
    screen.say(f"Open {out / 'docs' / 'lineage.html'} to follow a column to its source.")


def _insert(html: str, page: Path, *, before: str) -> None:
    head, mark, tail = page.read_bytes().rpartition(before.encode())
    page.write_bytes(head + html.encode() + mark + tail if mark else tail + html.encode())


def _respell_for_colibri(work: Path) -> None:
    """It takes a mart for the source earlier_runs, and loses an ephemeral model under an alias.

    It also needs the database in a table's name, which the marts that are views leave out.
    """
    manifest, catalog = (json.loads((work / name).read_bytes()) for name in _ARTIFACTS)
    for name, source in manifest["sources"].items():
        if source["source_name"] == "earlier_runs":
            source["schema"] = catalog["sources"][name]["metadata"]["schema"] = "earlier_runs"
            readers = (manifest["nodes"][child] for child in manifest["child_map"][name])
            for node, field in [
                (source, "relation_name"),
                *((n, "compiled_code") for n in readers),
            ]:
                node[field] = node[field].replace('."marts".', '."earlier_runs".')
    for node in manifest["nodes"].values():
        if sql := node.get("compiled_code"):
            sql = re.sub(r'\b(from|join) "marts"\.', rf'\1 "{node["database"]}"."marts".', sql)
            aliased = r"\b(from|join) (__dbt__cte__\w+) as "
            node["compiled_code"] = re.sub(aliased, r"\1 (select * from \2) as ", sql)
    for name, content in zip(_ARTIFACTS, (manifest, catalog), strict=True):
        (work / name).write_text(json.dumps(content))


def _trace_columns(work: Path) -> None:
    _respell_for_colibri(work)
    colibri = subprocess.run(
        [
            *(sys.executable, "-c", "from dbt_colibri.cli.cli import cli; cli()", "generate"),
            *("--manifest", _ARTIFACTS[0], "--catalog", _ARTIFACTS[1]),
            *("--output-dir", "colibri", "--disable-telemetry"),
        ],
        cwd=work,
        # Without this, it asks the package index whether it has a newer version.
        env={**os.environ, "DBT_COLIBRI_NO_VERSION_CHECK": "1", "PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if colibri.returncode:
        raise ExdateError(f"dbt-colibri could not draw the lineage:\n{colibri.stderr[-2000:]}")
