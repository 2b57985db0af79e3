"""However dbt is called, history stays whole, and nobody else's table is replaced."""

import shutil

import duckdb
import pytest

from support import (
    BIN,
    ROOT,
    action,
    dbt_prod,
    exdate,
    member_files,
    option,
    query,
    shell,
    write_input,
)

HISTORY = ["adjusted_positions", "member_position_files", "corporate_actions", "runs", "run_dates"]
NO_TESTS = ["--exclude-resource-type", "test"]


def history(out):
    return {mart: query(out, f"from marts.{mart} order by all") for mart in HISTORY}


@pytest.fixture(scope="module")
def monday(tmp_path_factory):
    base = tmp_path_factory.mktemp("monday")
    exdate(
        "run", write_input(base / "in", p=[option("AAA")], a=[action("AAA")]), "--out", base / "out"
    )
    return base / "out"


@pytest.fixture
def out(monday, tmp_path):
    return shutil.copytree(monday, tmp_path / "out")


def load_tuesday(out):
    book, actions = (
        [option("BBB", position_date="2025-03-11")],
        [action("BBB", ex_date="2025-03-12")],
    )
    exdate("load", write_input(out.parent / "in", p=book, a=actions), "--out", out)


def test_a_partial_build_changes_no_mart_and_the_next_full_one_passes(out):
    before = history(out)
    nightly = ["--exclude", "tag:reconcile"]  # whose staging no night has built
    assert "is left as it was" in dbt_prod(out, "run", "-s", "adjusted_positions+", *nightly)
    load_tuesday(out)
    for flags in (
        ["-s", "stg_corporate_actions+"],  # Tuesday's actions on Monday's positions
        ["--exclude", "stg_positions"],
        ["--empty", "--full-refresh"],
        ["-s", "int_published_dates+"],
    ):
        dbt_prod(out, "run", *flags, *nightly)
        assert history(out) == before, flags
    dbt_prod(out, "build")
    exdate("export", "--out", out)
    assert {name[:10] for name in member_files(out)} == {"2025-03-10", "2025-03-11"}


def test_a_build_in_steps_publishes_and_so_does_a_retry(out):
    load_tuesday(out)
    dbt_prod(out, "run", "-s", "staging")
    with duckdb.connect(out / "warehouse.duckdb") as db:
        db.execute("alter table reference.check_definitions rename to aside")
    dbt_prod(out, "run", "--exclude", "staging", status=1)
    assert "did not finish" in exdate("export", "--out", out, status=1)
    with duckdb.connect(out / "warehouse.duckdb") as db:
        db.execute("alter table reference.aside rename to check_definitions")
    dbt_prod(out, "retry")
    exdate("export", "--out", out)
    assert {name[:10] for name in member_files(out)} == {"2025-03-10", "2025-03-11"}
    assert query(out, "select run_number from marts.runs order by 1") == [("1",), ("2",)]


def test_a_load_with_no_actions_cannot_erase_a_date(out, tmp_path):
    before, files = history(out), member_files(out)
    exdate("load", write_input(tmp_path / "in", p=[option("AAA")]), "--out", out)
    assert "is left as it was" not in dbt_prod(out, "run")
    assert query(out, "select code from marts.input_problems") == [("would_erase_results",)]
    exdate("export", "--out", out, status=1)
    assert (history(out), member_files(out)) == (before, files)


@pytest.mark.parametrize("table", ["staging.stg_positions", "marts.runs", "reference.tick_sizes"])
def test_a_users_table_is_never_replaced(out, table, tmp_path):
    with duckdb.connect(out / "warehouse.duckdb") as db:
        db.execute(f"create or replace table {table} as select 'mine' as note")
    folder = write_input(tmp_path / "in", p=[option("AAA")], a=[action("AAA")])
    assert f"{table} was not made by exdate" in exdate("run", folder, "--out", out, status=1)
    assert query(out, f"from {table}") == [("mine",)]


def test_a_prefix_moves_every_schema_aside(tmp_path):
    out = tmp_path / "out"
    load_tuesday(out)
    with duckdb.connect(out / "warehouse.duckdb") as db:
        db.execute("create schema staging; create table staging.stg_positions as select 'mine'")
    dbt_prod(out, "build", *NO_TESTS, "--vars", "{exdate_schema_prefix: xd}")
    assert query(out, "from staging.stg_positions") == [("mine",)]
    assert query(out, "select symbol from xd_marts.adjusted_positions") == [("BBB",)]
    others = "select schema_name, count(*) from duckdb_tables() where schema_name not like 'xd%'"
    assert query(out, f"{others} and schema_name != 'raw' group by 1 order by 1") == [
        ("marts", "1"),  # the loader's mark that the load is not built
        ("staging", "1"),
    ]


def test_a_host_keeps_its_history_under_a_prefix_a_hook_and_a_careless_config(tmp_path):
    host = shutil.copytree(ROOT / "examples" / "host_project", tmp_path / "host")
    package = tmp_path / "exdate"
    for part in ("macros", "models", "seeds", "tests/data", "tests/generic"):
        shutil.copytree(ROOT / part, package / part)
    shutil.copy(ROOT / "dbt_project.yml", package)
    (host / "packages.yml").write_text(f"packages: [{{local: '{package}'}}]")
    settings = host / "dbt_project.yml"
    usual = settings.read_text().replace("vars:\n", "vars:\n  exdate_schema_prefix: xd\n")
    hooks = (
        "  +pre-hook: select 1\n  +post-hook: insert into books.built values ('{{ this.name }}')\n"
    )
    settings.write_text(usual + hooks)
    with duckdb.connect(host / "warehouse.duckdb") as db:
        db.execute((host / "own_tables.sql").read_text() + "create table books.built (name text)")
    shell(BIN / "dbt", "deps", cwd=host)
    shell(BIN / "dbt", "build", *NO_TESTS, cwd=host)
    rows = query(host, "from desk__xd_marts.adjusted_positions")
    assert len(rows) == 2
    assert query(host, "select count(*) from books.built where name = 'runs'") == [("1",)]

    settings.write_text(usual + "  +materialized: table\n")
    refusal = shell(BIN / "dbt", "run", "-s", "adjusted_positions", cwd=host, status=1)
    assert "move +materialized under your own project's name" in " ".join(refusal.split())

    settings.write_text(usual)
    actions = host / "models" / "corporate_actions.sql"
    actions.write_text(actions.read_text() + "where false")
    assert "input_has_no_errors" in shell(BIN / "dbt", "build", cwd=host, status=1)
    assert query(host, "from desk__xd_marts.adjusted_positions") == rows
