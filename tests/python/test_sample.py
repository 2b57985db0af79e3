"""The five circulars' examples, and the commands' options."""

import hashlib
import json
import re
from decimal import Decimal

import pytest

from support import SHARED, dbt_prod, exdate, lines_of, member_files, needs_shared, query

AFTER = {
    "HCC": "0.00 4000 0|70.00 4000 0|0.00 0 4000|70.00 0 4000|0.00 0 8000|95.00 0 8000",
    "BAJAJ-AUTO": "0.00 250 0|1375.00 250 0|0.00 0 250|1375.00 0 250|0.00 0 500|1400.00 0 500",
    "CROMPGREAV": "0.00 1750 0|114.30 1750 0|0.00 0 3500|240.00 0 3500|0.00 0 3500|365.70 0 3500",
    "LT": "0.00 750 0|1186.65 750 0|1186.65 0 750|0.00 0 750|1200.00 750 0|1200.00 0 750",
    "CONCOR": "0.00 1563 0|520.00 1563 0|520.00 0 1563|0.00 0 1563|528.00 1563 0|528.00 0 1563",
}


@pytest.mark.parametrize("symbol", AFTER)
def test_strikes_and_quantities_are_the_circulars(sample, symbol):
    found = [f"{line[11]} {line[18]} {line[20]}" for line in lines_of(sample, symbol)]
    assert found == AFTER[symbol].split("|")


@needs_shared
@pytest.mark.parametrize("role", ["trading", "clearing"])
@pytest.mark.parametrize("symbol", AFTER)
def test_every_row_of_the_circulars_tables_is_in_the_files(sample, symbol, role):
    (circular,) = (SHARED / "circulars").glob(f"{symbol}_*.txt")
    tables = {"EXISTING": [], "ADJUSTED": []}
    for line in circular.read_text().splitlines():
        if title := re.search(r"Positions (before|after)", line):
            kind = "EXISTING" if title[1] == "before" else "ADJUSTED"
        cells = [cell.strip() for cell in re.split(r"[|\t]", line.strip("| "))]
        if len(cells) > 7 and cells[3] in ("FUTSTK", "OPTSTK"):
            strike, option_type = cells[6:8] if cells[3] == "OPTSTK" else ("0", "FF")
            tables[kind].append([*cells[:3], f"{Decimal(strike):.2f}", option_type, *cells[-2:]])
    for kind, (long, short) in {"EXISTING": (14, 16), "ADJUSTED": (18, 20)}.items():
        lines = lines_of(sample, symbol, kind, role)
        ours = [[line[field] for field in (3, 5, 7, 11, 12, long, short)] for line in lines]
        assert len(ours) == 6
        assert sorted(ours) == sorted(tables[kind])


def test_member_files_byte_for_byte(sample):
    files = member_files(sample)
    start = b"01-Feb-2019,F,G,A,M,ABC,C,H4,FUTSTK,CONCOR,28-Feb-2019,0.00,FF,"
    call = b"01-Feb-2019,F,S,A,M,ABC,C,H4,OPTSTK,CONCOR,28-Feb-2019,"
    assert files["2019-02-01/trading/CONCOR_ABC_EXISTING_POSITIONS.CSV"] == (
        start + b"1,1250,825000.00,0,0.00,0,0.00,0,0.00\n"
    ) + (call + b"650.00,CE,1,1250,0.00,0,0.00,0,0.00,0,0.00\n")
    assert files["2019-02-01/clearing/CONCOR_A_ADJUSTED_POSITIONS.CSV"] == (
        start + b"0,0,0.00,0,0.00,1563,825000.00,0,0.00\n"
    ) + (call + b"520.00,CE,0,0,0.00,0,0.00,1563,0.00,0,0.00\n")


def test_a_members_file_holds_only_its_own_clients(sample):
    for name, content in member_files(sample).items():
        field = 5 if "/trading/" in name else 3
        assert {line.split(",")[field] for line in content.decode().splitlines()} == {
            name.split("_")[1]
        }


def test_the_run_prints_a_table_and_keeps_dbts_log_in_a_file(sample):
    printed = sample.with_suffix(".txt").read_text("utf-8")
    assert re.search(r"CONCOR +2019-02-04 +bonus 1:4 +1.25 +adjusted +6 +16 .*2019-02-01", printed)
    assert "Running with dbt" not in printed
    assert "Running with dbt" in (sample / "logs" / "dbt.log").read_text()


def test_the_manifest_has_each_files_rows_and_hash(sample):
    folder = sample / "files" / "2019-02-01"
    manifest = json.loads((folder / "manifest.json").read_text())
    assert {file["path"]: (file["rows"], file["sha256"]) for file in manifest["files"]} == {
        path.relative_to(folder).as_posix(): (
            path.read_bytes().count(b"\n"),
            hashlib.sha256(path.read_bytes()).hexdigest(),
        )
        for path in folder.rglob("*.CSV")
    }
    assert query(sample, "select run_id from marts.runs") == [(manifest["run_id"],)]
    assert manifest["restated"] is False


def test_members_and_header_options(sample, sample_copy):
    exdate("export", "--out", sample_copy, "--members", "clearing", "--header")
    files = member_files(sample_copy)
    assert set(files) == {name for name in member_files(sample) if "/clearing/" in name}
    for name, content in files.items():
        header, rest = content.split(b"\n", 1)
        assert header.startswith(b"Position Date,Segment Indicator,")
        assert header.count(b",") == 21
        assert rest == (sample / "files" / name).read_bytes()
    assert not list(sample_copy.glob("files/*/trading"))


@pytest.mark.slow
def test_load_dbt_and_export_give_the_same_files_as_run(sample, tmp_path):
    out = tmp_path / "out"
    exdate("load", "--sample", "--out", out)
    assert "has not been built" in exdate("export", "--out", out, status=1)
    dbt_prod(out, "build")
    exdate("export", "--out", out)
    assert member_files(out) == member_files(sample)
    assert query(out, "from duckdb_tables() where table_name like 'sample%'") == []


@pytest.mark.parametrize(
    "arguments",
    [
        ["run", "--out", "x"],
        ["run", "--sample"],
        ["run", "no-such-file.csv", "--out", "x"],
        ["run", "--sample", "--out", "x", "--members", "all"],
        ["run", "--sample", "--out", "x", "--date", "soon"],
        ["run", "--sample", "--out", "x", "--memory-limit", "lots"],
    ],
)
def test_wrong_usage_exits_2(arguments):
    assert "Usage:" in exdate(*arguments, status=2)
