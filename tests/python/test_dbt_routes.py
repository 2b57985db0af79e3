"""However dbt is called, history stays whole, and nobody else's table is replaced."""

import json
import re
import shutil

import duckdb
import pytest

from exdate.engine import duck, warehouse
from support import (
    BIN,
    ROOT,
    action,
    dbt_prod,
    exdate,
    lines_of,
    member_files,
    option,
    query,
    shell,
    write_input,
)

pytestmark = pytest.mark.slow

HISTORY = ["adjusted_positions", "member_position_files", "corporate_actions", "runs", "run_dates"]
REMEDY = "`dbt build --select +exdate.marts`"
NO_TESTS = ["--exclude-resource-type", "test"]


def history(out):
    return {mart: query(out, f"from marts.{mart} order by all") for mart in HISTORY}


def warnings(out, *arguments):
    """What exdate's macros said at dbt's level `warn`, which --warn-error acts on."""
    lines = dbt_prod(out, *arguments, "--log-format", "json").splitlines()
    events = [json.loads(line)["info"] for line in lines if line.startswith("{")]
    return "".join(event["msg"] for event in events if event["name"] == "JinjaLogWarning")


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
    assert "is left as it was" in warnings(out, "run", "-s", "adjusted_positions+", *nightly)
    load_tuesday(out)
    for flags in (
        ["-s", "stg_corporate_actions+"],  # Tuesday's actions on Monday's positions
        ["--exclude", "stg_positions"],
        ["--empty", "--full-refresh"],
        ["-s", "int_published_dates+"],
    ):
        said = warnings(out, "run", *flags, *nightly)
        assert history(out) == before, flags
        assert "--empty" in flags or ("adjusted_positions" in said and REMEDY in said), flags
    assert warnings(out, "build") == ""
    exdate("export", "--out", out)
    assert {name[:10] for name in member_files(out)} == {"2025-03-10", "2025-03-11"}


def test_a_build_in_steps_publishes_and_so_does_a_retry(out):
    load_tuesday(out)
    assert "member_position_files" in warnings(out, "run", "-s", "staging")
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


def test_one_mart_with_all_above_it_is_updated_and_its_old_figures_are_kept(out, tmp_path):
    corrected = write_input(tmp_path / "in", p=[option("AAA")], a=[action("AAA", new_shares=3)])
    exdate("load", corrected, "--out", out)
    said = warnings(out, "run", "-s", "+adjusted_positions")
    assert "member_position_files" in said
    assert "adjusted_positions" not in said
    assert query(out, "select adjusted_strike_price from marts.adjusted_positions") == [("100.00",)]
    changes = "select old_adjusted_strike_price, new_adjusted_strike_price from marts.restatements"
    assert query(out, changes) == [("200.00", "100.00")]
    assert "has not been built" in exdate("export", "--out", out, status=1)


def test_a_selector_of_one_market_mart_costs_no_stored_row(out):
    def symbols(mart):
        return [
            name for (name,) in query(out, f"select distinct symbol from marts.{mart} order by 1")
        ]

    load_tuesday(out)
    dbt_prod(out, "run", "-s", "+contract_changes")
    book = [option("CCC", position_date="2025-03-12")]
    wednesday = write_input(out.parent / "in", p=book, a=[action("CCC", ex_date="2025-03-13")])
    exdate("load", wednesday, "--out", out)
    dbt_prod(out, "run", "-s", "+contract_changes", "+adjustments")
    assert symbols("contract_changes") == symbols("adjustments") == ["AAA", "BBB", "CCC"]


def test_a_night_loads_the_reference_seeds_only_if_they_have_changed(out, tmp_path):
    ticks = query(out, "from reference.tick_sizes order by all")
    with warehouse.connect(out / "warehouse.duckdb") as db:
        assert duck.holds_reference_seeds(db)
        db.execute("update reference.tick_sizes set tick = 7 where applies_to = 'strike'")
        assert not duck.holds_reference_seeds(db)
    exdate("run", write_input(tmp_path / "in", p=[option("AAA")], a=[action("AAA")]), "--out", out)
    assert query(out, "from reference.tick_sizes order by all") == ticks


def test_the_history_selector_writes_the_markets_marts_alone_and_warns_of_nothing(out):
    before = history(out), query(out, "from marts.warehouse_state")
    spells = query(out, "from marts.contract_history")
    assert spells
    with duckdb.connect(out / "warehouse.duckdb") as db:
        db.execute("delete from raw.positions; delete from raw.input_files")
        db.execute("insert into raw.request (is_history) values ('yes')")
        db.execute("drop table marts.contract_history")
    assert warnings(out, "build", "--selector", "history") == ""
    assert (history(out), query(out, "from marts.warehouse_state")) == before
    assert query(out, "from marts.contract_history") == spells


def test_a_warehouse_that_was_exported_and_imported_is_carried_on_with(out, tmp_path):
    before = history(out)
    with duckdb.connect(out / "warehouse.duckdb") as db:
        db.execute(f"export database '{tmp_path / 'dump'}' (format parquet)")
    (out / "warehouse.duckdb").unlink()
    with duckdb.connect(out / "warehouse.duckdb") as db:
        db.execute(f"import database '{tmp_path / 'dump'}'")
    assert history(out) == before
    book = [option("BBB", position_date="2025-03-11")]
    tuesday = write_input(tmp_path / "in", p=book, a=[action("BBB", ex_date="2025-03-12")])
    exdate("run", tuesday, "--out", out, "--strict")
    assert query(out, "select symbol from marts.adjusted_positions order by 1") == [
        ("AAA",),
        ("BBB",),
    ]


def test_a_view_is_made_anew_only_if_it_was_changed_or_dropped(out, tmp_path):
    with duckdb.connect(out / "warehouse.duckdb") as db:
        db.execute("""
            create table main.lines as from marts.member_position_files;
            create or replace view marts.member_position_files as from main.lines;
            drop view marts.client_summary;
            comment on view marts.contract_prices is 'left alone'
        """)
    book = [option("BBB", position_date="2025-03-11")]
    tuesday = write_input(tmp_path / "in", p=book, a=[action("BBB", ex_date="2025-03-12")])
    exdate("run", tuesday, "--out", out, "--strict")
    assert [line[11] for line in lines_of(out, "BBB")] == ["200.00"]
    views = "select view_name, comment[:12] from duckdb_views() where schema_name = 'marts'"
    assert dict(query(out, views)) == {
        "member_position_files": "One row for ",
        "client_summary": "One row for ",
        "contract_prices": "left alone",
    }


def test_a_load_with_no_actions_cannot_erase_a_date(out, tmp_path):
    before, files = history(out), member_files(out)
    exdate("load", write_input(tmp_path / "in", p=[option("AAA")]), "--out", out)
    said = warnings(out, "run")
    assert "is left as it was" not in said
    assert "gate is closed" in said and "Correct the errors" in said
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


HOST_CONFIG = """\
  +pre-hook:
    - select 1
    - {sql: "insert into books.hooks values ('before', '{{ this.name }}')", transaction: false}
  +post-hook:
    - insert into books.built values ('{{ this.name }}')
    - {sql: "insert into books.hooks values ('after', '{{ this.name }}')", transaction: false}
  exdate:
    staging:
      stg_positions: {+indexes: [{columns: [symbol]}]}
    marts:
      adjusted_positions: {+indexes: [{columns: [symbol, client_code]}]}
      runs: {+indexes: [{columns: [run_id], unique: true}], +grants: {select: [desk]}}
seeds:
  +persist_docs: {columns: true}
"""
INDEXED = "select table_name, is_unique from duckdb_indexes() order by 1"
INDEXES = [("adjusted_positions", "False"), ("runs", "True"), ("stg_positions", "False")]


@pytest.fixture(scope="module")
def built_host(tmp_path_factory):
    """The example host under a prefix and HOST_CONFIG, and what its first build printed."""
    base = tmp_path_factory.mktemp("host")
    host = shutil.copytree(ROOT / "examples" / "host_with_own_tables", base / "host")
    package = base / "exdate"
    for part in ("macros", "models", "seeds", "tests/data", "tests/generic"):
        shutil.copytree(ROOT / part, package / part)
    shutil.copy(ROOT / "dbt_project.yml", package)
    (host / "packages.yml").write_text(f"packages: [{{local: '{package}'}}]")
    settings = host / "dbt_project.yml"
    usual = settings.read_text().replace("vars:\n", "vars:\n  exdate_schema_prefix: xd\n")
    settings.write_text(usual + HOST_CONFIG)
    with duckdb.connect(host / "warehouse.duckdb") as db:
        db.execute((host / "own_tables.sql").read_text())
        db.execute("create table books.built (name text)")
        db.execute("create table books.hooks (moment text, name text)")
    shell(BIN / "dbt", "deps", cwd=host)
    return host, shell(BIN / "dbt", "build", *NO_TESTS, cwd=host)


@pytest.fixture
def host(built_host, tmp_path):
    return shutil.copytree(built_host[0], tmp_path / "host", symlinks=True)


@pytest.mark.parametrize("model", ["stg_positions", "runs"])
def test_a_hosts_hooks_run_inside_and_outside_the_transaction(host, model):
    assert query(host, "select count(*) from books.built where name = ?", model) == [("1",)]
    outside = query(host, "select moment from books.hooks where name = ? order by 1", model)
    assert outside == [("after",), ("before",)]


def test_a_hosts_indexes_are_made_and_its_grants_reach_the_adapter(built_host):
    host, printed = built_host
    assert query(host, INDEXED) == INDEXES
    assert "Grants for relations are not supported by DuckDB" in printed


def test_a_host_keeps_its_history_under_a_careless_config_and_bad_input(host):
    rows = query(host, "from desk__xd_marts.adjusted_positions")
    assert len(rows) == 2
    settings = host / "dbt_project.yml"
    usual = settings.read_text()

    settings.write_text(usual.replace("models:\n", "models:\n  +materialized: table\n"))
    refusal = shell(BIN / "dbt", "run", "-s", "adjusted_positions", cwd=host, status=2)
    assert "move +materialized under your own project's name" in " ".join(refusal.split())

    settings.write_text(usual)
    actions = host / "models" / "corporate_actions.sql"
    actions.write_text(actions.read_text() + "where false")
    assert "Failure in test input_has_no_errors" in shell(BIN / "dbt", "build", cwd=host, status=1)
    assert query(host, "from desk__xd_marts.adjusted_positions") == rows


def test_a_host_builds_again_from_a_seed_and_is_told_of_its_numeric_codes(host):
    held = option(
        "CONCOR", position_date="2019-02-01", expiry_date="2019-02-28", client_code="00123"
    )
    write_input(host / "seeds", book=[{**held, "market_lot": 1250, "long_quantity": 1250}])
    build = (BIN / "dbt", "build", *NO_TESTS, "--vars", "{exdate_positions_model: book}")
    printed = shell(*build, "--select", "+stg_positions", cwd=host)
    assert "dbt read client_code in the seed book as numbers" in printed

    remedy = re.search(r"^seeds:\n(  .*\n)+", printed, re.M)
    (host / "seeds" / "book.yml").write_text(remedy[0])
    assert "as numbers" not in shell(*build, "--full-refresh", cwd=host)
    assert query(host, "select client_code from desk__xd_marts.adjusted_positions") == [("00123",)]
    assert query(host, INDEXED) == INDEXES
