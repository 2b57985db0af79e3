"""`exdate history`, the three marts of the market side, and the analysts' recipes on them."""

import re
import shutil
from types import SimpleNamespace

import pytest

from legacy import legacy_rows
from market import EXPIRY, STRIKES, contracts, held, history, listed, problems
from support import (
    ROOT,
    SHARED,
    exdate,
    needs_shared,
    published,
    query,
    read_csv,
    write_input,
)

pytestmark = pytest.mark.slow

MARTS = ("adjustments", "contract_changes", "contract_history")
DAYS = [f"2025-03-{day:02}" for day in (3, 4, 5, 7, 10)]  # The session of the 6th is missing.
HALVED, LESS_TEN = (190, 200, 210), (180, 190, 200)
RECIPES = re.findall(r"```sql recipe\n(.*?)```", (ROOT / "docs/analysts.md").read_text(), re.DOTALL)


def marts(out):
    names = query(out, "select table_name from duckdb_tables() where schema_name = 'marts'")
    return {name: query(out, f"from marts.{name} order by all") for (name,) in names}


def files_under(out, *names):
    paths = (path for name in names for path in [out / name, *(out / name).rglob("*")])
    return {path.relative_to(out): path.read_bytes() for path in paths if path.is_file()}


def named(rows):
    for row in rows:
        ending = f"{row['StrkPric']}CE" if row["StrkPric"] else "FUT"
        row["FinInstrmNm"] = f"{row['TckrSymb']}25MAR{ending}"
    return rows


def bhavcopies():
    """Each symbol is named for its story."""
    files = {}
    for number, day in enumerate(DAYS):
        twice = [(STRIKES, 100), (HALVED, 200), (LESS_TEN, 200)][min(number, 2)]
        ending = {"strikes": HALVED} if number >= 2 else {"FininstrmActlXpryDt": DAYS[1]}
        rows = [
            *contracts("TWICE", day, *twice),
            *contracts("ORDINARY", day),
            *contracts("IDLE", day),
            *contracts("SILENT", day, HALVED if number >= 2 else STRIKES),
            *contracts("WRONG", day, (1, 2, 3) if number >= 2 else STRIKES),
            *contracts("GAP", day, *((HALVED, 200) if number >= 3 else (STRIKES, 100))),
            *contracts("NOCLOSE", day, (361, 380, 399) if number >= 2 else STRIKES),
            *contracts("DEMERGES", day, **ending),
        ]
        old = [
            *contracts("NOIDS", day, (366.5, 386.5, 406.5) if number >= 2 else STRIKES),
            *contracts("NOIDSTAYS", day),
        ]
        files |= {f"udiff{day}": named(rows), f"legacy{day}": legacy_rows(old)}
    return files


LIST = [
    listed("TWICE", "Bonus 1:1", DAYS[1]),
    listed("TWICE", "Dividend - Rs 10 Per Share", DAYS[2]),
    listed("ORDINARY", "Dividend - Rs 9 Per Share", DAYS[2]),
    listed("WRONG", "Bonus 1:1", DAYS[2]),
    listed("GAP", "Bonus 1:1", DAYS[3]),
    listed("NOIDS", "Dividend - Rs 13.50 Per Share", DAYS[2]),
    listed("NOIDSTAYS", "Dividend - Rs 13.50 Per Share", DAYS[2]),
    listed("NOCLOSE", "Rights 1:4 @ Premium Rs 290", DAYS[2]),
    listed("DEMERGES", "Demerger", DAYS[2]),
    listed("NOTLISTED", "Bonus 1:1", DAYS[2]),
]


@pytest.fixture(scope="module")
def backfill(tmp_path_factory):
    """One night with positions, and then the week before it, twice."""
    base = tmp_path_factory.mktemp("backfill")
    out, day = base / "out", "2025-03-11"
    tonight = {"fo": contracts("HELD", day), "list": [listed("HELD", "Bonus 1:1", "2025-03-12")]}
    exdate("run", write_input(base / "night", **tonight, held=held(["HELD"], day)), "--out", out)
    (out / "history").mkdir()
    (out / "history" / "mine.txt").write_text("mine")
    (out / "input_problems.csv").write_text("severity,file,line,field,value,problem,remedy\n")
    found = SimpleNamespace(out=out, before=marts(out))
    found.nights_files = files_under(out, "files", "input_problems.csv")
    week = write_input(base / "week", **bhavcopies(), list=LIST, held=held(["TWICE"], DAYS[0]))
    found.result = history(week, out=out, status=3)
    found.first = marts(out), files_under(out, "history")
    found.again = history(week, out=out, status=3)
    return found


def test_history_finds_what_the_next_day_confirms(backfill):
    assert query(
        backfill.out,
        """
        select symbol, ex_date, last_cum_date, factor, dividend_deducted, cumulative_factor
        from marts.adjustments where symbol != 'HELD' order by all
        """,
    ) == [
        ("DEMERGES", DAYS[2], DAYS[1], None, "0.000000", "1.000000"),
        ("NOCLOSE", DAYS[2], DAYS[1], "0.950000", "0.000000", "1.052632"),
        ("NOIDS", DAYS[2], DAYS[1], None, "13.500000", "1.000000"),
        ("SILENT", DAYS[2], DAYS[1], "2.000000", "0.000000", "2.000000"),
        ("TWICE", DAYS[1], DAYS[0], "2.000000", "0.000000", "2.000000"),
        ("TWICE", DAYS[2], DAYS[1], None, "10.000000", "1.000000"),
    ]
    assert [(each["symbol"], each["ex_date"]) for each in backfill.result["actions"]] == [
        ("TWICE", DAYS[1]),
        ("DEMERGES", DAYS[2]),
        ("NOCLOSE", DAYS[2]),
        ("NOIDS", DAYS[2]),
        ("SILENT", DAYS[2]),
        ("TWICE", DAYS[2]),
    ]
    assert (backfill.result["status"], backfill.result["dates"]) == ("published", DAYS)
    assert "Found 6 adjustments in 5 days" in backfill.result["printed"]
    assert re.search(r"NOIDS +2025-03-05 .* 4 +4\s", backfill.result["printed"])


def test_without_ids_the_terms_give_the_strikes(backfill):
    changes = "select strike_price, adjusted_strike_price from marts.contract_changes"
    assert query(backfill.out, f"{changes} where symbol = 'NOIDS' and is_confirmed order by 1") == [
        *[("0.00", "0.00"), ("380.00", "366.50"), ("400.00", "386.50"), ("420.00", "406.50")]
    ]


def test_what_cannot_be_settled_warns_and_nothing_else_does(backfill):
    found = backfill.result["problems"]
    warned = {item["symbol"] for item in found if item["severity"] != "note"}
    assert warned == {"SILENT", "WRONG", "GAP", "NOCLOSE", None}
    assert problems(backfill.result, "SILENT") == [("warning", "terms_from_contracts")]
    (gap,) = (item for item in found if item["code"] == "missing_session")
    assert "It is 2025-03-06." in gap["message"]
    assert problems(backfill.result, "WRONG") == [("warning", "unexplained_strikes")]
    assert problems(backfill.result, "GAP") == [("warning", "missing_last_cum_date")]
    written = read_csv(backfill.out / "history" / "problems.csv")
    assert [row["code"] for row in written] == [item["code"] for item in found]


def test_positions_are_left_out_with_a_note(backfill):
    said = [item for item in backfill.result["problems"] if "held.csv" in (item["file"] or "")]
    assert [item["severity"] for item in said] == ["note"]


def test_each_mart_is_written_whole_beside_the_users_own_files(backfill):
    for mart in MARTS:
        rows = read_csv(backfill.out / "history" / f"{mart}.csv")
        cells = f"select coalesce(columns(*)::text, '') from marts.{mart}"
        assert sorted(tuple(row.values()) for row in rows) == sorted(query(backfill.out, cells))
        assert {"HELD", "TWICE"} <= {row["symbol"] for row in rows}
    assert (backfill.out / "history" / "mine.txt").read_text() == "mine"


def test_a_backfill_touches_no_result_of_the_positions(backfill):
    changed = {name for name, rows in marts(backfill.out).items() if rows != backfill.before[name]}
    assert changed == {*MARTS, "price_adjustments", "kept_claims", "kept_listings"}
    assert files_under(backfill.out, "files", "input_problems.csv") == backfill.nights_files


def test_export_and_explain_still_work_after_a_backfill(backfill, tmp_path):
    out = shutil.copytree(backfill.out, tmp_path / "out")
    shutil.rmtree(out / "files")
    exdate("export", "--out", out)
    again = {
        path: data for path, data in files_under(out, "files").items() if path.suffix == ".CSV"
    }
    assert again and again.items() <= backfill.nights_files.items()
    assert "200.00" in exdate("explain", "HELD", "C1", "--out", out)


def test_running_it_twice_changes_nothing(backfill):
    assert (marts(backfill.out), files_under(backfill.out, "history")) == backfill.first
    assert {**backfill.again, "printed": ""} == {**backfill.result, "printed": ""}


def test_a_history_empties_its_bulky_tables_and_a_night_fills_them(sample_copy, tmp_path):
    columns = """
        select schema_name, table_name, column_name, data_type from duckdb_columns()
        where schema_name in ('staging', 'intermediate') order by all
    """
    of_a_night = query(sample_copy, columns)
    out = tmp_path / "it's [a] year=2025"
    history(write_input(tmp_path / "week", **bhavcopies()), "--prices", out=out, status=3)
    of_a_history = query(out, columns)
    shared = {table for _, table, *_ in of_a_history} & {table for _, table, *_ in of_a_night}
    assert {"stg_contracts", "stg_prices", "int_contracts", "int_successions"} <= shared
    assert [row for row in of_a_history if row[1] in shared] == [
        row for row in of_a_night if row[1] in shared
    ]
    state = """
        select is_current, (select count(*) > 0 from intermediate.int_contracts)
        from intermediate.exdate_state where table_name = 'intermediate.int_contracts'
    """
    assert query(out, state) == [("False", "False")]
    assert list(out.rglob("*aside")) == []
    assert query(out, "from duckdb_views() where contains(sql, 'read_parquet')") == []

    day = "2025-03-11"
    tonight = {"fo": contracts("HELD", day), "list": [listed("HELD", "Bonus 1:1", "2025-03-12")]}
    exdate("run", write_input(tmp_path / "in", **tonight, held=held(["HELD"], day)), "--out", out)
    assert ("HELD",) in query(out, "select symbol from intermediate.int_contracts")


def test_history_replaces_the_sample_and_is_never_replaced_by_it(sample_copy, tmp_path):
    days = {day: contracts("IDLE", day) for day in DAYS[:2]}
    result = history(write_input(tmp_path / "in", **days), out=sample_copy)
    assert (result["status"], result["actions"]) == ("nothing_to_adjust", [])
    assert query(sample_copy, "select count(*) from marts.adjusted_positions") == [("0",)]
    assert files_under(sample_copy, "files") == {}
    assert sorted(path.stem for path in (sample_copy / "history").iterdir()) == list(MARTS)
    assert "holds your own data" in exdate("run", "--sample", "--out", sample_copy, status=1)


@pytest.mark.parametrize(
    ("fault", "said"),
    [
        ("no bhavcopy", "has no F&O bhavcopy"),
        ("cut short", "cut short"),
        ("own file", "in the way"),
        ("unbuilt", "not yet built"),
    ],
)
def test_a_refusal_leaves_the_folder_as_it_was(fault, said, sample_copy, tmp_path):
    given = write_input(tmp_path / "in", list=LIST)
    if fault != "no bhavcopy":
        write_input(given, fo=contracts("IDLE"))
    if fault == "cut short":
        (given / "fo.csv").write_bytes((given / "fo.csv").read_bytes()[:-20])
    if fault == "own file":
        write_input(sample_copy / "history", adjustments=[{"mine": 1}])
    if fault == "unbuilt":
        exdate("load", write_input(tmp_path / "night", held=held(["A"])), "--out", sample_copy)
    before = published(sample_copy), files_under(sample_copy, "history", "input_problems.csv")
    result = history(given, out=sample_copy, status=1)
    assert result["status"] == "refused"
    assert said in result["printed"] and said in result["problems"][0]["message"]
    assert (
        published(sample_copy),
        files_under(sample_copy, "history", "input_problems.csv"),
    ) == before


def recipe(number, out, folder, monkeypatch, **files):
    monkeypatch.chdir(write_input(folder, **files))
    return query(out, RECIPES[number])


def trade(symbol, day, strike, quantity, expiry=EXPIRY):
    contract = {
        "expiry_date": expiry,
        "strike_price": strike,
        "option_type": "CE" if strike else "FF",
    }
    return {"trade_date": day, "symbol": symbol, **contract, "quantity": quantity}


def test_the_recipe_restates_old_trades(backfill, tmp_path, monkeypatch):
    trades = [
        trade("TWICE", DAYS[0], 400, 300),
        trade("TWICE", DAYS[0], 0, -100),
        trade("TWICE", DAYS[1], 200, 200),
        trade("TWICE", DAYS[2], 200, 200),  # another contract, which now has the first one's strike
        trade("IDLE", DAYS[0], 400, 100),
        trade("NOIDS", DAYS[0], 400, 100),
        *(trade(symbol, DAYS[0], 400, 100) for symbol in ("DEMERGES", "GAP", "WRONG")),
    ]
    found = recipe(0, backfill.out, tmp_path, monkeypatch, trades=trades)
    assert [(row[1], *row[-2:]) for row in found] == [
        ("DEMERGES", None, None),
        ("GAP", None, None),
        ("IDLE", "400.00", "100"),
        ("NOIDS", "386.50", None),  # These rows have no turnover to give the lot.
        ("TWICE", "0.00", "-200"),
        ("TWICE", "190.00", "600"),
        ("TWICE", "190.00", "200"),
        ("TWICE", "200.00", "200"),
        ("WRONG", None, None),
    ]


def test_the_recipe_lists_old_and_new_contracts(backfill):
    found = query(backfill.out, RECIPES[1].replace("2025-03-11", DAYS[1]))
    assert [row[1:5] for row in found] == [
        ("TWICE25MARFUT", "TWICE25MARFUT", "100", "200"),
        *((f"TWICE25MAR{old}CE", f"TWICE25MAR{old // 2}CE", "100", "200") for old in STRIKES),
    ]


@needs_shared
def test_one_join_takes_a_trade_through_two_nights_actions(tmp_path, monkeypatch):
    out = tmp_path / "out"
    for name in ("bonus_not_adjusted_clause", "dividend_after_that_bonus"):
        exdate("run", SHARED / "nights" / name, "--out", out, "--strict")
    trades = [trade("LICI", "2026-05-20", 800, 700, expiry="2026-06-30")]
    assert recipe(0, out, tmp_path, monkeypatch, trades=trades)[0][-2:] == ("390.00", "1400")
