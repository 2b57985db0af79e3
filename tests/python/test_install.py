"""Installed away from the checkout: as a Python package, and as a dbt package."""

import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import duckdb
import pytest

from support import BIN, ROOT, lines_of, member_files, query, shell

pytestmark = pytest.mark.slow

PARTS = "dbt_project.yml profiles.yml selectors.yml pyproject.toml README.md "
PARTS += "macros models overview scripts seeds tests"


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    folder = tmp_path_factory.mktemp("repository")
    for part in PARTS.split():
        (shutil.copytree if (ROOT / part).is_dir() else shutil.copy)(ROOT / part, folder / part)
    shutil.copy(ROOT / ".gitignore", folder)
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Copy"]):
        subprocess.run([*git, *command], check=True, capture_output=True)
    return folder


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_the_sample_runs_and_writes_only_under_out(origin, repository, sample, tmp_path):
    source = f"git+{repository.as_uri()}"
    if origin == "wheel":
        shell(sys.executable, "-m", "build", "--no-isolation", "-o", tmp_path / "dist", repository)
        (source,) = (tmp_path / "dist").glob("*.whl")
    site, home = tmp_path / "site", tmp_path / "home"
    install = ["install", "--no-deps", "--no-build-isolation", "--target", site, source]
    shell(sys.executable, "-m", "pip", *install)
    home.mkdir()
    installed = set(site.rglob("*"))
    # -S leaves out the checkout's editable install. Its dependencies come from PYTHONPATH.
    shell(
        *(sys.executable, "-S", "-B", site / "bin" / "exdate", "run", "--sample", "--out", "out"),
        cwd=home,
        HOME=home,
        PYTHONPATH=f"{site}:{sysconfig.get_path('purelib')}",
    )
    assert member_files(home / "out") == member_files(sample)
    assert list(home.iterdir()) == [home / "out"]
    assert set(site.rglob("*")) == installed


def test_a_host_project_gets_the_concor_figures_from_its_own_typed_tables(repository, tmp_path):
    host = Path(shutil.copytree(ROOT / "examples" / "host_with_own_tables", tmp_path / "host"))
    (host / "packages.yml").write_text(f"packages: [{{git: '{repository}', revision: main}}]")
    with duckdb.connect(host / "warehouse.duckdb") as db:
        db.execute((host / "own_tables.sql").read_text())
    shell(BIN / "dbt", "deps", cwd=host)
    shell(BIN / "dbt", "build", cwd=host)

    assert query(host, "from desk__reports.adjusted_positions_of_desk order by 1") == [
        ("0.00", "3126", "1650000.00", "the host's own"),
        ("520.00", "1563", "0.00", "the host's own"),
    ]
    (schema,) = query(
        host, "select schema_name from duckdb_tables() where table_name = 'adjustments'"
    )
    assert query(host, f"select symbol, cumulative_factor from {schema[0]}.adjustments") == [
        ("CONCOR", "1.250000")
    ]
    schemas = query(host, "select distinct schema_name from duckdb_tables() order by 1")
    assert [name for (name,) in schemas if not name.startswith("desk__")] == ["books", "desk"]
    assert query(host, "from duckdb_tables() where table_name like '%sample%'") == []
    shell(BIN / "exdate", "export", "--project-dir", ".", "--out", "out", cwd=host)
    assert [line[18] for line in lines_of(host / "out", "CONCOR")] == ["3126", "1563"]


def test_the_warehouse_is_in_the_storage_format_of_duckdb_1_4(sample):
    tags = "select tags['storage_version'] from duckdb_databases() where not internal"
    assert query(sample, tags) == [("v1.4.0+",)]
