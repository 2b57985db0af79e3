"""Files that cannot be read with certainty get a clear refusal."""

import gzip
import io
import zipfile

import openpyxl
import pytest

from exdate.load.opening import text
from exdate.load.recognising import tidy
from exdate.load.storing import raw, scan
from support import action, as_csv, exdate, option, query, read_csv, write_input

GOOD = as_csv([option("AAA"), option("AAA", client_code="C2")]).encode()


def vast_sheet():
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"] = book.active["XFD1048576"] = "x"
    book.save(buffer)
    return buffer.getvalue()


def zip_of_one_line(megabytes):
    buffer = io.BytesIO()
    with (
        zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=4) as archive,
        archive.open("positions.csv", "w") as part,
    ):
        for _ in range(megabytes):
            part.write(b"0,0\n" * 2**18)
    return buffer.getvalue()


REFUSED = {
    "html": (lambda: b"<!DOCTYPE html><html>Access Denied</html>", "HTML web page"),
    "empty": (lambda: b"", "an empty file"),
    "binary": (lambda: bytes(range(256)), "a binary file"),
    "missing column": (
        lambda: GOOD.replace(b"long_quantity", b"qty"),
        'The nearest is "positions"; missing: long_quantity',
    ),
    "no date": (lambda: GOOD.replace(b"position_date", b"day"), "--date"),
    "doubled column": (lambda: GOOD.replace(b"market_lot", b"Symbol"), "symbol stands 2 times"),
    "sorted": (lambda: b"".join(sorted(GOOD.splitlines(True))), "above the header"),
    "unknown table": (lambda: b"client code,scrip\nx,1\n", "not recognised"),
    "cut short": (lambda: GOOD[:-20], "line 3\n  The file is cut short"),
    "cut gzip": (lambda: gzip.compress(GOOD)[:-12], "cut short"),
    "cut zip": (lambda: zip_of_one_line(1)[:-30], "cut short"),
    "cut utf-16": (lambda: GOOD.decode().encode("utf-16")[:-1], "cut short"),
    "cut parquet": (lambda: b"PAR1" + bytes(50), "cut short"),
    "open quote": (lambda: GOOD.replace(b"C1", b'"C1'), "line 2\n  A quote is not closed"),
    "long line": (lambda: GOOD + b"x" * 70_000 + b"\n", "line 4\n  The line is longer than"),
    "zip bomb": (lambda: zip_of_one_line(300), "more than the limit"),
    "vast sheet": (vast_sheet, "more than the limit"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_the_refusal_says_what_is_wrong(case, tmp_path):
    content, message = REFUSED[case]
    (tmp_path / "day.csv").write_bytes(content())
    printed = exdate("load", tmp_path / "day.csv", "--out", tmp_path / "out", status=1)
    assert message in printed
    assert "day.csv" in printed
    assert not (tmp_path / "out" / "warehouse.duckdb").exists()


def test_broken_rows_and_ambiguous_numbers_stop_only_a_touched_symbol(tmp_path):
    folder = write_input(tmp_path / "in", actions=[action("AAA"), action("BBB")])
    shifted = as_csv([option("AAA", long_quantity="X"), option("IDLE", long_quantity="X")] * 2)
    whole = as_csv([option("AAA", client_code=number) for number in range(5)]).split("\n", 1)[1]
    (folder / "a.csv").write_text(shifted.replace("X", "1,200") + whole)
    (folder / "b.csv").write_text(as_csv([option("BBB", strike_price="1.250")], delimiter=";"))
    exdate("run", folder, "--out", tmp_path / "out", status=1)
    assert [
        (row["severity"], row["file"][-5:], row["line"], row["problem"][:24])
        for row in read_csv(tmp_path / "out" / "input_problems.csv")
    ] == [
        ("error", "a.csv", "2", "The row does not have th"),
        ("error", "a.csv", "4", "The row does not have th"),
        ("error", "b.csv", "2", "The file does not show w"),
        ("warning", "a.csv", "3", "The row does not have th"),
        ("warning", "a.csv", "5", "The row does not have th"),
    ]


def test_clean_files_stay_on_duckdbs_reader_and_keep_their_line_numbers(tmp_path, monkeypatch):
    monkeypatch.setattr(tidy, "tidy", lambda *_: pytest.fail("a clean file took the slow road"))
    monkeypatch.setattr(scan, "_WORTH_SPLITTING", 10)
    monkeypatch.setattr(text, "_WORTH_SPARING_A_COPY", 50_000)
    rows = [option("AAA", client_code=line) for line in range(2, 1001)]
    write_input(tmp_path / "in", one=rows, two=rows[:7], three=rows[:500])
    (tmp_path / "in" / "alone.csv").write_text(as_csv(rows, delimiter="\t"))
    exdate("load", tmp_path / "in", "--out", tmp_path / "out")
    numbered = "select count(*), count_if(client_code::int = source_line) from raw.positions"
    assert query(tmp_path / "out", numbered) == [("2505", "2505")]


def test_a_file_that_grows_while_it_is_read_is_refused(tmp_path, monkeypatch):
    path = tmp_path / "day.csv"
    path.write_bytes(GOOD)
    monkeypatch.setattr(text, "_WORTH_SPARING_A_COPY", 1)
    monkeypatch.setattr(raw, "store", lambda *_, **__: path.write_bytes(GOOD * 2))
    assert "changed while it was read" in exdate("load", path, "--out", tmp_path / "o", status=1)


def test_a_run_with_no_positions_file_says_so(tmp_path):
    folder = write_input(tmp_path / "in", actions=[action("AAA")])
    assert "no positions file" in exdate("run", folder, "--out", tmp_path / "out", status=1)
