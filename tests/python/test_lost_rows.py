"""No row is dropped or changed on its way in, whatever holds it and wherever it lies."""

import bz2
import gzip
import io
import lzma
import os
import re
import sys
import tarfile

import duckdb
import pytest

from exdate.load.opening import text
from loading import loaded, refusals, workbook, zipped
from support import BIN, action, as_csv, option, shell

ROWS = [option("AAA"), option("AAA", client_code="C2")]
GOOD = as_csv(ROWS).encode()
PS03 = "10-Mar-2025,F,S,CM1,M,TM1,C,C1,OPTSTK,AAA,25-Sep-2025,400,CE" + ",1" * 24 + "\n"


def between_rows(cell):
    return [ROWS[0], dict.fromkeys(ROWS[0], cell), ROWS[1]]


def zero_for_each_formula(xml):
    return re.sub(rb"<v ?/>|<v></v>", b"<v>0</v>", xml)


def without_references(xml):
    return re.sub(rb'(<c|<row) r="\w+"', rb"\1", xml)


FAULTY = {
    "csv": (lambda: between_rows("#REF!"), 3, "spreadsheet's error"),
    "csv, one cell": (lambda: [ROWS[0], option("IDLE", long_quantity="#N/A")], 3, "error"),
    "csv, short row": (lambda: GOOD + b"#N/A\n", 4, "error"),
    "first row with no header": (lambda: "#REF!," * 36 + "#REF!\n" + PS03, 1, "error"),
    "actions": (lambda: [action("#N/A")], 2, "error"),
    "list": (lambda: "SYMBOL,PURPOSE,EX-DATE\n#N/A,#N/A,#N/A\n", 2, "error"),
    "lots": (lambda: "UNDERLYING,SYMBOL,AUG-26\nA,AAA,#VALUE!\n", 2, "error"),
    "sheet": (lambda: workbook(between_rows("#N/A")), 3, "spreadsheet's error"),
    "sheet, last row": (lambda: workbook(between_rows("#DIV/0!")[:2]), 3, "error"),
    "sheet, no references": (
        lambda: workbook(between_rows("#N/A"), rewrite=without_references),
        3,
        "error",
    ),
    "formulas": (lambda: workbook(between_rows("=A2")), 3, "formula with no stored value"),
    "formulas, last row": (lambda: workbook(between_rows("=A2")[:2]), 3, "formula"),
    "formulas, all 0": (
        lambda: workbook(between_rows("=A2"), rewrite=zero_for_each_formula),
        3,
        "formula",
    ),
    "16 digits": (lambda: workbook([option("AAA", client_code=1234567890123456)]), 2, "digits"),
}


@pytest.mark.parametrize("case", FAULTY)
def test_a_cell_with_no_true_value_is_an_error_with_its_line(case, tmp_path):
    content, line, cause = FAULTY[case]
    (problem,) = refusals(tmp_path, {"day.dat": content()})
    assert (problem.code, problem.source_line) == ("error_cell", line)
    assert cause in problem.problem


def test_stored_values_long_codes_as_text_and_errors_in_unread_columns_pass(tmp_path):
    rows = [
        option("AAA", client_code="1234567890123456", long_quantity="=50*2", remark="#N/A"),
        option("AAA", client_code=123456789012345, remark=1e20),
    ]
    book = workbook(rows, rewrite=lambda xml: re.sub(rb"<v ?/>|<v></v>", b"<v>100</v>", xml))
    raw = loaded(tmp_path, {"day.xlsx": book})
    assert raw("client_code, long_quantity", "positions") == [
        ("123456789012345", "100"),
        ("1234567890123456", "100"),
    ]


@pytest.mark.parametrize("state", ["hidden", "veryHidden"])
def test_a_hidden_sheet_is_left_out_with_a_warning(state, tmp_path):
    def hide_a_copy(book):
        old = book.copy_worksheet(book.active)
        old.title, old.sheet_state, old["D2"] = "Old", state, "GONE"

    raw = loaded(tmp_path, {"day.xlsx": workbook(ROWS, hide_a_copy)})
    assert raw("client_code", "positions") == ["C1", "C2"]
    assert raw("source_file, severity", "load_problems") == [("day.xlsx:Old", "warning")]


def parquet(tmp_path, replaced, copies=1):
    (tmp_path / "one.csv").write_text(as_csv(ROWS[:1]))
    rows = f"select one.* replace ({replaced}) from '{tmp_path}/one.csv' as one, range({copies})"
    duckdb.sql(rows).write_parquet(str(tmp_path / "one.parquet"), compression="zstd")
    return {"day.parquet": (tmp_path / "one.parquet").read_bytes()}


@pytest.mark.parametrize("kind", ["double", "float", "decimal(9, 2)"])
@pytest.mark.parametrize("zone", ["+05:30", "+00"])
def test_parquet_keeps_a_codes_digits_and_a_midnights_day(kind, zone, tmp_path):
    typed = f"458::{kind} as client_code, 'nan'::double as settlement_price, "
    typed += (
        f"287.55::{kind} as strike_price, timestamptz '2025-03-10 00:00:00{zone}' as position_date"
    )
    raw = loaded(tmp_path, parquet(tmp_path, typed))
    assert raw("client_code, strike_price, settlement_price, position_date", "positions") == [
        ("458", "287.55", "", "2025-03-10")
    ]


def test_a_parquet_code_past_its_types_digits_is_refused(tmp_path):
    (problem,) = refusals(tmp_path, parquet(tmp_path, "12345678901234567::double as client_code"))
    assert (problem.field, problem.source_line) == ("client_code", 2)


@pytest.mark.parametrize("pack", [bz2.compress, lzma.compress])
def test_bz2_and_xz_are_read_and_refused_when_cut_short(pack, tmp_path):
    assert loaded(tmp_path, {"day": pack(GOOD)})("client_code", "positions") == ["C1", "C2"]
    assert "cut short" in refusals(tmp_path / "cut", {"day": pack(GOOD)[:-9]})[0].problem


def tar():
    buffer, part = io.BytesIO(), tarfile.TarInfo("positions.csv")
    part.size = len(GOOD)
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        archive.addfile(part, io.BytesIO(GOOD))
    return buffer.getvalue()


def with_zip_field(offset, value):
    content = bytearray(zipped({"positions.csv": GOOD}))
    content[content.index(b"PK\x01\x02") + offset] = value
    return bytes(content)


CAUSES = {
    "a 7z archive": b"7z\xbc\xaf\x27\x1c\0\4",
    "a RAR archive": b"Rar!\x1a\x07\1\0",
    "a tar archive": tar(),
    "This is a tar": gzip.compress(tar()),
    "a Zstandard archive": zipped({"inner": b"\x28\xb5\x2f\xfd\0"}),
    "an Arrow": b"ARROW1\0\0",
    "locked with a password": with_zip_field(8, 1),
    "packed in a way": with_zip_field(10, 9),
    "saved as HTML or XML": b"<table><tr><td>FUTSTK</td></tr></table>",
    "workbook cannot be read: it is damaged": workbook(ROWS, rewrite=lambda xml: xml[:-9]),
}


@pytest.mark.parametrize("cause", CAUSES)
def test_what_could_hold_positions_stops_the_run_under_any_name(cause, tmp_path):
    (problem,) = refusals(tmp_path, {"download": CAUSES[cause]})
    assert cause in problem.problem


def test_the_limit_is_on_all_that_one_file_unpacks_to(tmp_path, monkeypatch):
    monkeypatch.setattr(text, "size_limit", lambda _: 100_000)
    parts = {
        f"{n}.csv.gz": gzip.compress(as_csv([option(f"S{n}")] * 500).encode()) for n in range(9)
    }
    assert len(loaded(tmp_path, parts)("symbol", "positions")) == 4500
    (problem,) = refusals(tmp_path / "one", {"all.zip": zipped(parts)})
    assert "more than the limit" in problem.problem


def far_cell(reference, dimension):
    return workbook(
        ROWS,
        lambda book: book.active.__setitem__(reference, "x"),
        lambda xml: re.sub(rb"<dimension [^>]*>", dimension, xml),
    )


VAST = {
    "no dimension": lambda _: {"day.xlsx": far_cell("AU1048576", b"")},
    "wrong dimension": lambda _: {"day.xlsx": far_cell("N1048576", b'<dimension ref="A1:B2"/>')},
    "parquet": lambda base: parquet(base, "repeat('x', 30000) as client_code", 12_000),
}
PEAK = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:])
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the limit on memory")
@pytest.mark.parametrize("case", VAST)
def test_a_small_file_that_unpacks_vastly_is_refused_in_under_a_gibibyte(case, tmp_path):
    ((name, content),) = VAST[case](tmp_path).items()
    (tmp_path / name).write_bytes(content)
    command = [BIN / "exdate", "load", tmp_path / name, "--out", tmp_path / "out"]
    *printed, kibibytes = shell(sys.executable, "-c", PEAK, *command).split()
    assert "more than the limit" in " ".join(printed)
    assert int(kibibytes) < 2**20


def test_a_dimension_that_overstates_a_sheet_does_not_refuse_it(tmp_path):
    book = workbook(ROWS, rewrite=lambda xml: xml.replace(b'"A1:M3"', b'"A1:XFD1048576"'))
    assert loaded(tmp_path, {"day.xlsx": book})("client_code", "positions") == ["C1", "C2"]


ODD_NAMES = [
    "Icon\r",
    "a\nb",
    'it\'s "x"',
    "[1]",
    "*",
    "?",
    "F&O #2 100%",
    "a\\b",
    "{a,b}",
    "k=v",
    "x:._y",
]


@pytest.mark.skipif(os.name != "posix", reason="Windows allows few of these names")
def test_every_legal_name_of_an_input_works(tmp_path):
    names = [*ODD_NAMES, os.fsdecode(b"caf\xe9")]
    files = {name: [option("AAA", client_code=at)] for at, name in enumerate(names)}
    raw = loaded(tmp_path, {**files, "empty\r": b""})
    assert set(raw("source_file", "positions")) == {*ODD_NAMES, "caf\\xe9"}
    assert "empty\r" in raw("source_file", "input_files")


@pytest.mark.skipif(os.name != "posix", reason="Windows allows few of these names")
@pytest.mark.parametrize("name", [*ODD_NAMES[2:], "[a\\b", "**", "c1=x", "file_index=7"])
def test_every_legal_output_folder_works_beside_one_that_its_name_would_match(name, tmp_path):
    other = tmp_path / "1" / "out" / ".exdate" / "stage" / "spool"
    other.mkdir(parents=True)
    (other / "input_files.csv").write_text("stray,,,,,,\n")
    files = {"day.xlsx": workbook(ROWS), **parquet(tmp_path, "'C3' as client_code")}
    raw = loaded(tmp_path, files, out=f"{name}/out")
    assert raw("source_file", "input_files") == ["day.parquet", "day.xlsx:Sheet"]
    assert raw("client_code", "positions") == ["C1", "C2", "C3"]
