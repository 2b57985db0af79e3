"""A checkout with dbt alone: the sample's seeds, and a user's own."""

import json
import os
import re
import shutil

import duckdb
import pytest

from projects import NO_TESTS, check_out, dbt
from support import BIN, ROOT, action, exdate, lines_of, option, shell, write_input

pytestmark = pytest.mark.slow

OWN = ["--vars", "{exdate_positions_model: book, exdate_corporate_actions_model: events}"]
CONCOR_CALL = """
    select distinct adjusted_strike_price from marts.adjusted_positions
    where symbol = 'CONCOR' and strike_price = 650
"""


def query(checkout, sql):
    with duckdb.connect(checkout / "sample.duckdb", read_only=True) as db:
        return [tuple(map(str, row)) for row in db.execute(sql).fetchall()]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = check_out(tmp_path_factory.mktemp("checkout"))
    dbt(folder, "build", *NO_TESTS)
    return folder


@pytest.fixture
def checkout(built, tmp_path):
    return shutil.copytree(built, tmp_path / "checkout")


def test_the_readme_leads_from_seeds_to_member_files_any_number_of_times(tmp_path):
    checkout = check_out(tmp_path)
    readme = (ROOT / "README.md").read_text("utf-8")
    section = re.search(r"^#+ Seeds\n(.*?)(?=^#+ |\Z)", readme, re.M | re.S)[1]
    commands = re.search(r"```sh\n(.*?)```", section, re.S)[1]
    page = (ROOT / "docs" / "seeds.md").read_text("utf-8")
    assert commands in page
    for name, rows in re.findall(r"^`(seeds/\w+\.csv)`.*?```csv\n(.*?)```", page, re.M | re.S):
        (checkout / name).write_text(rows)

    def follow():
        shell("sh", "-ec", commands, cwd=checkout, PATH=f"{BIN}{os.pathsep}{os.environ['PATH']}")
        lines = lines_of(checkout / "book", "CONCOR")
        return [[line[field] for field in (3, 5, 7, 11, 18, 19, 20)] for line in lines]

    assert follow() == [
        ["007", "0042", "00123", "0.00", "3126", "1650250.00", "0"],
        ["007", "0042", "00123", "520.00", "0", "0.00", "1563"],
    ]
    actions = checkout / "seeds" / "my_actions.csv"
    actions.write_text(actions.read_text().replace("1,4", "1,1"))
    assert [line[3:5] for line in follow()] == [["0.00", "5000"], ["325.00", "0"]]


def test_the_samples_build_is_recorded_as_the_sample(built):
    assert query(built, "select is_sample from marts.runs") == [("True",)]


def test_own_seeds_replace_the_sample_and_read_none_of_it(checkout):
    # The sample's contracts give this expiry a lot of 1250.
    held = option("CONCOR", position_date="2019-02-01", expiry_date="2019-02-28")
    held["net_quantity"] = held.pop("long_quantity")
    del held["short_quantity"], held["instrument"]
    write_input(checkout / "seeds", book=[held], events=[action("CONCOR", ex_date="2019-02-04")])
    write_input(checkout / "seeds", limits=[{"desk": 7, "since": "2025-03-10"}])
    printed = dbt(checkout, "build", *NO_TESTS, *OWN, EXDATE_WAREHOUSE="mine.duckdb")
    assert query(checkout, "select typeof(desk), typeof(since) from limits") == [
        ("INTEGER", "DATE")
    ]
    assert "goes into sample.duckdb, and leaves mine.duckdb as it was" in printed
    results = "select symbol, client_code, adjusted_market_lot from marts.adjusted_positions"
    assert query(checkout, results) == [("CONCOR", "C1", "200")]
    assert query(checkout, "select is_sample, run_number from marts.runs") == [("False", "1")]

    assert "holds results of your own data" in dbt(checkout, "build", status=2)
    assert query(checkout, results) == [("CONCOR", "C1", "200")]


def test_dbt_prints_the_first_problems_of_a_seed(checkout):
    book = [option("AAA", client_code=f"C{number}", long_quantity="x") for number in range(7)]
    write_input(checkout / "seeds", book=book, events=[action("AAA")])
    printed = dbt(checkout, "build", *NO_TESTS, *OWN)
    assert printed.count('long_quantity "x"') == 5
    assert "error: book, row 1," in printed
    assert "All 7 are in marts.input_problems." in printed


def test_own_seeds_are_not_built_beside_a_loaded_sample(checkout, sample):
    shutil.copy(sample / "warehouse.duckdb", checkout / "sample.duckdb")
    write_input(checkout / "seeds", book=[option("AAA")], events=[action("AAA")])
    assert "The sample is loaded in this warehouse" in dbt(checkout, "build", *OWN, status=2)


def test_own_seeds_are_built_in_a_warehouse_that_history_began(checkout, tmp_path):
    first_night, out = ROOT / "examples" / "first_night", tmp_path / "out"
    exdate("history", first_night, "--out", out)
    write_input(checkout / "seeds", book=[option("AAA")], events=[action("AAA")])
    build = ["build", "--selector", "nightly", "--target", "prod", *OWN]
    assert "WARN=0" in dbt(checkout, *build, EXDATE_WAREHOUSE=out / "warehouse.duckdb")
    exdate("export", "--out", out)
    assert [line[11] for line in lines_of(out, "AAA")] == ["200.00"]
    with duckdb.connect(out / "warehouse.duckdb", read_only=True) as db:
        adjusted = db.execute("select symbol from marts.adjustments order by 1").fetchall()
    assert adjusted == [("AAA",), ("ACME",), ("BRAVO",)]


def test_a_seed_and_all_below_it_fails_and_names_the_command_that_updates_the_marts(checkout):
    seed = checkout / "seeds" / "sample" / "sample_corporate_actions.csv"
    seed.write_text(seed.read_text().replace("2019-02-04,bonus,1,4", "2019-02-04,bonus,1,1"))
    printed = dbt(checkout, "build", "-s", "sample_corporate_actions+", *NO_TESTS, status=1)
    assert query(checkout, CONCOR_CALL) == [("520.00",)]
    dbt(checkout, *re.search("run `dbt (.*?)`", printed)[1].split(), *NO_TESTS)
    assert query(checkout, CONCOR_CALL) == [("325.00",)]


def test_after_dbt_docs_generate_every_source_has_children_and_nothing_has_changed(built):
    state = query(built, "from intermediate.exdate_state order by all")
    dbt(built, "docs", "generate")
    manifest = json.loads((built / "target" / "manifest.json").read_text("utf-8"))
    assert "model.exdate.stg_positions" in manifest["child_map"]["source.exdate.exdate.positions"]
    assert [name for name in manifest["sources"] if not manifest["child_map"][name]] == []
    assert query(built, "from intermediate.exdate_state order by all") == state
