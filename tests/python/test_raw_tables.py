"""Which rows the raw tables keep, and whose tables may be replaced."""

from types import SimpleNamespace

import duckdb
import pytest

from exdate.engine.spark import stage
from exdate.errors import ExdateError
from exdate.load import circulars, create_raw_tables
from exdate.load.storing import copying, scan
from loading import loaded
from support import action, as_csv, option

MASTER = "FinInstrmId,FinInstrmNm,TckrSymb,XpryDt,StrkPric,OptnTp,StartDt\n8,FUTSTK,A,1,-1,XX,1\n"
RELEASED = """
    create schema raw;
    create table raw.input_files (
        source_file text, layout text, loaded_into text, rows_read text, sha256 text, note text,
        is_sample text
    );
    create table raw.calendar (source_file text, source_line bigint, date text, kind text);
"""


def test_positions_are_kept_under_every_name_of_an_actions_symbol(tmp_path):
    chain = [("B", "C"), ("A", "B"), ("C", "D"), ("X", "Y")]
    files = {
        "positions": [option(symbol) for symbol in "ABCDXY"],
        "actions": [action("C")],
        "changes": "".join(f"Name,{old},{new},01-JAN-2026\n" for old, new in chain),
    }
    raw = loaded(tmp_path, files, keep_all=False)
    assert raw("symbol", "positions") == list("ABCD")
    assert raw("symbol, positions", "unloaded_positions") == [("X", "1"), ("Y", "1")]
    assert raw("symbol", "unloaded_contracts") == []


def test_positions_are_kept_for_a_circular_that_is_near_or_undated(tmp_path, monkeypatch):
    said = [action("NEAR"), action("OLD", ex_date="2020-01-01"), action("UNDATED", ex_date="")]
    monkeypatch.setattr(circulars, "read_pdf", lambda _: circulars.Reading("adjustment", said, []))
    files = {"c.pdf": "%PDF", "positions": [option(row["symbol"]) for row in said]}
    assert loaded(tmp_path, files, keep_all=False)("symbol", "positions") == ["NEAR", "UNDATED"]


@pytest.mark.parametrize(("days", "kept", "asked"), [(None, [], []), (60, ["A"], ["60"])])
def test_a_preview_looks_further_ahead(days, kept, asked, tmp_path):
    files = {"positions": [option("A")], "actions": [action("A", ex_date="2025-05-20")]}
    raw = loaded(tmp_path, files, keep_all=False, preview_days=days)
    assert (raw("symbol", "positions"), raw("preview_days", "request")) == (kept, asked)


@pytest.mark.parametrize("is_large", [False, True])
@pytest.mark.parametrize("symbol", ["KEPT", "NOT HELD"])
def test_each_held_contract_that_is_not_stored_is_listed_once(
    symbol, is_large, tmp_path, monkeypatch
):
    if is_large:
        monkeypatch.setattr(copying, "_WORTH_NUMBERING", 0)
    closed = option("IDLE", strike_price="1", long_quantity="0.0")
    unclear = option("IDLE", strike_price="2", long_quantity="")
    files = {
        "a": [option("KEPT"), closed, option("IDLE"), option("IDLE"), unclear],
        "b": as_csv([option("IDLE"), option("IDLE", strike_price="3")], delimiter="\t"),
        "actions": [action(symbol)],
        "master": MASTER,
    }
    raw = loaded(tmp_path, files, keep_all=False)
    left = [("2", "a", 6), ("3", "b", 3), ("400", "a", 4)]
    assert raw(
        "strike_price, source_file, source_line", "unloaded_contracts where symbol = 'IDLE'"
    ) == [(strike, file, None if is_large else line) for strike, file, line in left]
    assert len(raw("symbol", "unloaded_contracts")) == 3 + (symbol != "KEPT")


@pytest.mark.parametrize(
    "theirs",
    [
        "create schema raw; create table raw.calendar as select 1 as mine",
        "create schema RAW; create view RAW.Calendar as select 1 as mine",
        RELEASED + "alter table raw.calendar add column mine text",
        RELEASED + "alter table raw.calendar alter date type date",
        RELEASED + "drop table raw.input_files",
        "create schema raw; create table raw.calendar (mine text); "
        "comment on table raw.calendar is 'Made by exdate.'",
    ],
)
def test_a_table_that_exdate_did_not_make_is_never_replaced(theirs):
    db, tables = (
        duckdb.connect(),
        "select table_name, column_name from duckdb_columns() order by all",
    )
    before = db.execute(theirs).execute(tables).fetchall()
    with pytest.raises(ExdateError, match=r"raw\.calendar.*Rename it"):
        create_raw_tables(db)
    assert db.execute(tables).fetchall() == before


def test_the_first_releases_tables_and_marked_ones_are_replaced():
    db = duckdb.connect().execute(RELEASED + "create table raw.mine as select 1")
    for _ in range(2):
        create_raw_tables(db)
        db.execute("insert into raw.calendar (holiday) values ('x')")
    assert db.execute("select count(*) from raw.calendar, raw.mine").fetchall() == [(1,)]


def test_the_raw_tables_are_known_after_an_export_and_an_import(tmp_path):
    create_raw_tables(first := duckdb.connect())
    first.execute(f"insert into raw.calendar (kind) values ('x'); export database '{tmp_path}'")
    db = duckdb.connect().execute(f"import database '{tmp_path}'")
    create_raw_tables(db)
    assert db.execute("from raw.calendar").fetchall() == []
    db.execute("create or replace table raw.calendar as select 1 as mine")
    with pytest.raises(ExdateError, match=r"has the table raw\.calendar, which"):
        create_raw_tables(db)


def test_on_spark_a_raw_table_is_known_by_where_it_lies():
    def is_ours(information):
        return stage.is_ours(SimpleNamespace(identifier="calendar", information=information))

    assert is_ours(f"Type: EXTERNAL\nLocation: file:/stage/exdate-raw-{'0' * 32}/calendar\n")
    assert not is_ours("Comment: Made by exdate.\nLocation: file:/data/raw.db/calendar\n")


@pytest.mark.parametrize("most_sieved", [0, 1000])
def test_narrowed_rows_keep_their_lines_and_the_rest_are_counted(
    most_sieved, tmp_path, monkeypatch
):
    monkeypatch.setattr(copying, "_MOST_SIEVED", most_sieved)
    monkeypatch.setattr(scan, "_WORTH_SPLITTING", 10)
    symbols = ["AAA", "AAAB", "IDLE"]
    rows = [
        option(symbols[line % 3], client_code=line, trading_member="AAA") for line in range(2, 302)
    ]
    raw = loaded(tmp_path, {"day": rows, "actions": [action("AAA")]}, keep_all=False)
    assert raw("source_line, client_code", "positions") == [(n, str(n)) for n in range(3, 302, 3)]
    assert raw("symbol, positions", "unloaded_positions") == [("AAAB", "100"), ("IDLE", "100")]


def test_a_contract_that_is_not_stored_keeps_its_own_files_decimal_mark(tmp_path):
    files = {
        name: as_csv([option("IDLE", strike_price=strike)], delimiter=";")
        for name, strike in [("a", "287,5"), ("b", "287.5")]
    }
    raw = loaded(tmp_path, {**files, "master": MASTER}, keep_all=False)
    assert raw("source_file, decimal_mark", "unloaded_contracts") == [("a", ","), ("b", ".")]
