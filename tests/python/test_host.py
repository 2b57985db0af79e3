"""A host project: NSE's tables as they come, its own names and seeds, and the habits of dbt."""

import json
import shutil

import pytest

from projects import dbt, export, host_in
from support import ROOT, exdate, member_files, query, read_csv, write_input

pytestmark = pytest.mark.slow

MARTS = "desk_exdate_marts"
RESULTS = f"from {MARTS}.adjusted_positions order by all"
FIRST_NIGHT = ROOT / "examples" / "first_night"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """The example, with two models named as exdate's are and one in a third package, once built."""
    host = host_in(tmp_path_factory.mktemp("host"))
    for name in ("stg_positions", "adjustments"):
        (host / "models" / f"{name}.sql").write_text("select 1 as mine union all select 1")
    third = host / "dbt_packages" / "nse"
    (third / "models").mkdir(parents=True)
    (third / "dbt_project.yml").write_text("name: nse")
    shutil.move(host / "models" / "contract_master.sql", third / "models")
    edit(host / "dbt_project.yml", "_model: contract_master", "_model: nse.contract_master")
    with (host / "profiles.yml").open("a") as profiles:
        profiles.write("    ci: {type: duckdb, path: warehouse.duckdb, schema: ci, threads: 2}\n")
    printed = dbt(host, "build")
    shutil.copytree(host, host.with_name("built"))
    return host, printed


@pytest.fixture
def host(built):
    """In the same place each time, so that dbt need not parse it all again."""
    shutil.rmtree(built[0])
    return shutil.copytree(built[0].with_name("built"), built[0])


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def test_the_example_gives_the_commands_files_and_warns_of_nothing(host, built, tmp_path):
    assert "WARN=0 ERROR=0 SKIP=0" in built[1]
    assert "warning" not in built[1].lower().replace("_warnings", "")
    exdate("run", FIRST_NIGHT, "--out", tmp_path)
    assert member_files(export(host)) == member_files(tmp_path) != {}


def test_no_test_of_exdates_reads_a_model_of_the_hosts(host):
    children = json.loads((host / "target" / "manifest.json").read_text("utf-8"))["child_map"]
    assert children["model.desk.stg_positions"] == children["model.desk.adjustments"] == []


def test_slim_ci_builds_the_marts_in_its_own_target(host):
    before = query(host, RESULTS)
    shutil.copytree(host / "target", host / "prod")
    actions = host / "models" / "corporate_actions.sql"
    actions.write_text(f"{actions.read_text()} where purpose != 'Bonus 1:1'")
    printed = dbt(host, "build", "-s", "state:modified+", "--defer", "--state", "prod", "-t", "ci")
    assert "WARN=0 ERROR=0 SKIP=0" in printed and "[WARNING]" not in printed
    assert query(host, RESULTS.replace("desk_", "ci_")) == query(host, RESULTS) == before
    upcoming = "select count(*) from {}_exdate_marts.upcoming_actions"
    assert [query(host, upcoming.format(name)) for name in ("desk", "ci")] == [[("1",)], [("0",)]]


def test_a_warning_is_dbts_too_and_fails_a_strict_build_once_it_is_published(host):
    edit(host / "models" / "positions.sql", "select *", "select *, 1 as setlement_price")
    prices = "select *, SttlmPric as ClsPric, 'n/a' as OpnPric, unnest([1, 2]) as loaded_twice"
    edit(host / "models" / "bhavcopy.sql", "select *", prices)
    printed = dbt(host, "build", "--vars", "{exdate_prices: true}")
    future = f"from {MARTS}.contract_prices where symbol = 'ACME' and option_type = 'FF'"
    assert query(host, f"select close_price::int, adjusted_close_price::int {future}") == [
        ("603", "402")
    ]
    assert "WARN=1 ERROR=0" in printed
    assert 'open_price "n/a" A cell cannot be read in the prices' in printed
    assert 'The column "setlement_price" was not read. Is it settlement_price?' in printed
    strict = ["-s", "input_has_no_warnings", "--vars", "{exdate_strict: true}"]
    assert "Failure in test input_has_no_warnings" in dbt(host, "build", *strict, status=1)
    assert len(member_files(export(host))) == 8


def test_a_misloaded_seed_or_a_missing_column_stops_the_build_which_says_what_to_do(host):
    before = query(host, RESULTS)
    (host / "models" / "positions.sql").unlink()
    book = read_csv(FIRST_NIGHT / "positions.csv")
    write_input(host / "seeds", positions=book)
    settings = host / "seeds" / "positions.yml"
    settings.write_text("seeds: [{name: positions, config: {column_types: {client_code: text}}}]")
    dbt(host, "seed", "--full-refresh", "-s", "positions")

    order = [*list(book[0])[:-2], "short_quantity", "long_quantity"]
    write_input(host / "seeds", positions=[{name: row[name] for name in order} for row in book])
    edit(host / "models" / "bhavcopy.sql", "select *", "select * exclude (XpryDt)")
    printed = dbt(host, "build", status=1)
    assert "Run `dbt build --full-refresh`" in printed
    assert "bhavcopy lacks the columns" in printed
    errors = query(host, f"select code from {MARTS}.input_problems where severity = 'error'")
    assert {("stale_seed",), ("missing_columns",)} <= set(errors)
    assert "`dbt retry` cannot help" in printed
    assert query(host, RESULTS) == before

    edit(host / "models" / "bhavcopy.sql", " exclude (XpryDt)", "")
    # dbt-duckdb takes these apostrophes for quotes, and would make one row of two.
    book[0]["client_code"], book[1]["client_code"] = "'A", "B'"
    write_input(host / "seeds", positions=book)
    assert "fast: false" in dbt(host, "build", "--full-refresh", status=1)
    edit(settings, "config: {", "config: {fast: false, ")
    dbt(host, "build", "-s", "+stg_positions")
    clients = query(host, "select client_code from desk_exdate_staging.stg_positions order by 1")
    assert clients == [("'A",), ("00456",), ("00456",), ("B'",)]
