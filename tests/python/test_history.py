"""Night after night into one folder."""

import json

import duckdb
import pytest

from support import (
    action,
    dbt_prod,
    exdate,
    lines_of,
    member_files,
    option,
    published,
    query,
    write_input,
)

pytestmark = pytest.mark.slow

MONDAY = [option("AAA"), option("AAA", trading_member="TM2"), option("BBB")]
TUESDAY = [option("CCC", position_date="2025-03-11")]
CCC = action("CCC", ex_date="2025-03-12")
HELD = "select symbol, trading_member, adjusted_strike_price from marts.adjusted_positions"


def test_each_run_replaces_its_own_dates_whole_and_keeps_the_others(sample_copy, tmp_path):
    out, monday = sample_copy, sample_copy / "files" / "2025-03-10"

    def run(positions, *actions):
        return exdate("run", write_input(tmp_path / "in", p=positions, a=actions), "--out", out)

    assert "holds only the sample" in run(MONDAY + TUESDAY, action("AAA"), CCC)
    assert sorted(path.name for path in (out / "files").iterdir()) == ["2025-03-10", "2025-03-11"]
    assert "holds your own data" in exdate("run", "--sample", "--out", out, status=1)
    first = member_files(out)
    (monday / "trading" / "signed off.txt").write_text("mine")

    # A member drops out, one action is corrected and another is added.
    printed = run([MONDAY[0], MONDAY[2]], action("AAA", new_shares=3), action("BBB"), CCC)
    assert "Restated 2025-03-10" in printed
    assert sorted(query(out, HELD)) == [
        ("AAA", "TM1", "100.00"),
        ("BBB", "TM1", "200.00"),
        ("CCC", "TM1", "200.00"),
    ]
    assert [line[11] for line in lines_of(out, "AAA")] == ["100.00"]
    assert query(out, "select distinct status from marts.corporate_actions") == [("adjusted",)]
    manifest = json.loads((monday / "manifest.json").read_text())
    runs = query(out, "select run_id, dates_replaced, input_hashes from marts.runs order by run_at")
    assert [run[1] for run in runs] == [None, "2025-03-10"]
    assert (manifest["restated"], manifest["run_id"]) == (True, runs[1][0])
    assert manifest["earlier_runs"][0]["run_id"] == runs[0][0]
    assert all(file["sha256"] in runs[1][2] for file in manifest["inputs"])

    forgetful = exdate("run", tmp_path / "in" / "p.csv", "--out", out, status=1)
    assert "would erase the results of 2025-03-10" in forgetful

    # The action is withdrawn: the date is left with no file and no row.
    assert "Nothing was adjusted: the positions are dated 2025-03-10" in run(MONDAY, action("ZZZ"))
    assert query(out, HELD) == [("CCC", "TM1", "200.00")]
    assert member_files(out) == {name: first[name] for name in first if "CCC" in name}

    run(MONDAY[::-1], action("AAA"))
    assert member_files(out) == first
    assert (monday / "trading" / "signed off.txt").read_text() == "mine"


def test_history_under_plain_dbt(tmp_path):
    out = tmp_path / "out"

    def build(positions, actions, *flags, status=0):
        exdate("load", write_input(tmp_path / "in", p=positions, a=actions), "--out", out)
        dbt_prod(out, "build", *flags, status=status)

    build(MONDAY, [action("AAA")])
    with duckdb.connect(out / "warehouse.duckdb") as db:  # as if an earlier release lacked it
        db.execute("alter table marts.adjusted_positions drop column rounding_residue")
    # An action that was applied to one date must not be applied to another as well.
    friday = "2025-03-07"
    build([option("AAA", position_date=friday)], [action("AAA", last_cum_date=friday)], status=1)
    assert query(out, "select code from marts.input_problems") == [("moved_last_cum_date",)]
    build(TUESDAY, [CCC], "--full-refresh")
    exdate("export", "--out", out)
    assert [row[0] for row in sorted(query(out, HELD))] == ["AAA", "AAA", "CCC"]
    assert {name[:10] for name in member_files(out)} == {"2025-03-10", "2025-03-11"}


def test_a_newer_format_is_refused(sample_copy):
    with duckdb.connect(sample_copy / "warehouse.duckdb") as db:
        db.execute("update marts.warehouse_state set format_version = format_version + 1")
    before = published(sample_copy)
    for command in (["load", "--sample"], ["export"], ["explain", "LT", "H4"]):
        assert "from a newer exdate" in exdate(*command, "--out", sample_copy, status=1)
    assert published(sample_copy) == before
    assert "from a newer exdate" in dbt_prod(sample_copy, "run", "-s", "warehouse_state", status=2)


def test_a_file_that_exdate_did_not_write_is_never_replaced(sample_copy):
    exdate("export", "--out", sample_copy, "--members", "trading")
    theirs = sample_copy / "files/2019-02-01/clearing/CONCOR_A_ADJUSTED_POSITIONS.CSV"
    theirs.parent.mkdir()
    theirs.write_text("from the clearing house")
    assert "is in the way" in exdate("export", "--out", sample_copy, status=1)
    assert theirs.read_text() == "from the clearing house"
