"""Every kind of bad row in one input: one run must list them all, and publish nothing."""

import shutil
from types import SimpleNamespace

import pytest

import bad_rows
from support import dbt_prod, exdate, published, query, read_csv, write_input


@pytest.fixture(scope="module")
def refused(sample, tmp_path_factory):
    base = tmp_path_factory.mktemp("bad")
    folder = write_input(base / "in", positions=bad_rows.POSITIONS, actions=bad_rows.ACTIONS)
    out = shutil.copytree(sample, base / "out")
    before = published(out)
    printed = exdate("run", folder, "--out", out, status=1)
    exdate("load", folder, "--out", base / "prod")
    log = dbt_prod(base / "prod", "build", status=1)
    return SimpleNamespace(out=out, before=before, printed=printed, prod=base / "prod", log=log)


@pytest.mark.parametrize("symbol", bad_rows.EXPECTED)
def test_each_fault_raises_its_own_error_and_no_other(refused, symbol):
    errors = "select code, field from marts.input_problems where severity = 'error' and symbol = ?"
    assert set(query(refused.prod, errors, symbol)) == bad_rows.EXPECTED[symbol]


def test_twenty_problems_are_on_screen_and_all_are_in_a_file(refused):
    listed = read_csv(refused.out / "input_problems.csv")
    assert [(str(len(listed)),)] == query(refused.prod, "select count(*) from marts.input_problems")
    assert refused.printed.count("error: ") == 20 < len(listed)
    assert all(row["file"] and row["line"] and row["field"] and row["remedy"] for row in listed)


def test_a_problem_names_the_line_and_the_value(refused):
    (row,) = (row for row in read_csv(refused.out / "input_problems.csv") if row["value"] == "many")
    assert (row["line"], row["field"]) == ("6", "long_quantity")
    assert row["file"].endswith("positions.csv")


def test_the_list_of_problems_holds_no_live_formula(refused):
    values = {row["value"] for row in read_csv(refused.out / "input_problems.csv")}
    assert {"'=cmd|' /C calc'!A0", "'@SUM(1)", "-100"} <= values


def test_earlier_output_is_untouched(refused):
    assert published(refused.out) == refused.before


def test_plain_dbt_fails_a_test_and_export_refuses(refused):
    assert "Failure in test input_has_no_errors" in refused.log
    assert "ERROR=1 " in refused.log
    assert "failed its checks" in exdate("export", "--out", refused.prod, status=1)
    assert not (refused.prod / "files").exists()
