"""`exdate history` on the exchange's own bhavcopies, and on histories that it once got wrong."""

import re
from decimal import Decimal

import duckdb
import pytest

from exchange import ACTION_LIST, FILES, PAIRS, bhavcopy
from legacy import legacy_rows
from market import history, listed, message
from support import DATA, ROOT, SHARED, needs_shared, query, write_input

pytestmark = needs_shared
MONTH = sorted((DATA / "month_2025-02").glob("*.zip"))
OLD_DAYS, HISTORIES = DATA / "old_days", SHARED / "histories"
RECIPE = re.search(r"```sql recipe\n(.*?)```", (ROOT / "docs/analysts.md").read_text(), re.S)[1]


@pytest.fixture(scope="module", params=["as it is", "older layout"])
def february(request, tmp_path_factory):
    """The older layout is given with no list."""
    base = tmp_path_factory.mktemp("february")
    inputs = [*MONTH, ACTION_LIST]
    if request.param == "older layout":
        inputs = [write_input(base / "in", **{d.stem: legacy_rows(bhavcopy(d)) for d in MONTH})]
    return history(*inputs, "--prices", out=base / "out") | {"out": base / "out"}


def listing(day, symbol):
    (archive,) = (path for path in MONTH if day.replace("-", "") in path.name)
    return {row["FinInstrmId"]: row for row in bhavcopy(archive) if row["TckrSymb"] == symbol}


def test_a_real_month_gives_the_contracts_that_the_exchange_listed(february):
    assert [each["symbol"] for each in february["actions"]] == ["GAIL", "HEROMOTOCO", "NATIONALUM"]
    changes = """
        select
            expiry_date, strike_price, adjusted_strike_price, market_lot, adjusted_market_lot,
            adjusted_trading_symbol
        from marts.contract_changes where symbol = ? and is_confirmed
    """
    has_names = not february["problems"]
    for each in february["actions"]:
        cum, ex = (listing(each[day], each["symbol"]) for day in ("last_cum_date", "ex_date"))
        assert sorted(query(february["out"], changes, each["symbol"])) == sorted(
            (
                *(old["XpryDt"], old["StrkPric"] or "0.00", ex[number]["StrkPric"] or "0.00"),
                *(old["NewBrdLotQty"], ex[number]["NewBrdLotQty"]),
                ex[number]["FinInstrmNm"] if has_names else None,
            )
            for number, old in cum.items()
        )
    ((stored,),) = query(february["out"], "select count(*) from raw.contracts")
    assert int(stored) < 100_000  # of some 740,000, with the first and the last day whole


def test_gails_180_call_keeps_its_key_and_the_new_180_call_has_another(february):
    keys = """
        select contract_key from marts.contract_prices
        where symbol = 'GAIL' and expiry_date = '2025-02-27' and option_type = 'CE'
            and (trade_date::text, strike_price) in
            (('2025-02-06', 180), ('2025-02-07', 173.5), ('2025-02-10', 180))
        order by trade_date
    """
    before, after, new = query(february["out"], keys)
    assert before == after != new
    file = february["out"] / "history" / "contract_prices.parquet"
    stocks = [row for row in bhavcopy(MONTH[3]) if row["FinInstrmTp"].startswith("ST")]
    count = f"select count(*) from '{file}' where trade_date = '2025-02-06'"
    assert duckdb.sql(count).fetchall() == [
        (sum(row["OpnIntrst"] != "0" or row["TtlTradgVol"] != "0" for row in stocks),)
    ]


def test_real_pairs_with_no_ids_and_no_list_give_the_exchanges_strikes_and_lots(tmp_path):
    pairs = [pair for pair in PAIRS.iterdir() if pair.name[-10:] > "2024"]
    truth = {}
    for pair in pairs:
        cum, ex = (bhavcopy(pair / f"{day}.csv") for day in ("cum", "ex"))
        write_input(tmp_path / "in" / pair.name, cum=legacy_rows(cum), ex=legacy_rows(ex))
        new = {row["FinInstrmId"]: row["StrkPric"] for row in ex}
        moves = {(row["StrkPric"], new.get(row["FinInstrmId"])) for row in cum if row["StrkPric"]}
        if sum(old != after for old, after in moves if after) > 5 and "ITC_2025" not in pair.name:
            truth[pair.name] = {move for move in moves if move[1]}
    old_days = [*OLD_DAYS.iterdir(), *FILES.glob("fo15*"), *PAIRS.glob("*_2022-*")]
    result = history(tmp_path / "in", *old_days, out=tmp_path / "out", status=3)
    found = {f"{each['symbol']}_{each['ex_date']}": each["terms"] for each in result["actions"]}
    assert {name: found.pop(name) for name in set(found) - set(truth)} == {
        "COALINDIA_2020-11-19": "dividend 7.5",
        "AARTIIND_2021-06-22": "factor 2",
        "ITC_2025-01-06": "merger or demerger",
    }
    assert len(truth) == 7
    changes = "from marts.contract_changes where symbol || '_' || ex_date = ?"
    for name, moves in truth.items():
        strikes = f"select strike_price, adjusted_strike_price {changes} and is_confirmed"
        assert set(query(tmp_path / "out", f"{strikes} and strike_price > 0", name)) == moves
    lots = f"select distinct market_lot, adjusted_market_lot {changes} order by 1"
    assert query(tmp_path / "out", lots, "AARTIIND_2021-06-22") == [("425", "850")]
    assert query(tmp_path / "out", lots, "COALINDIA_2020-11-19")[0] == ("3700", "3700")
    warned = (item for item in result["problems"] if item["severity"] == "warning")
    assert [item for item in warned if item["position_date"] < "2024"] == []


@pytest.fixture(scope="module")
def once_wrong(tmp_path_factory):
    base = tmp_path_factory.mktemp("once_wrong")
    names = "heading_of_2006 both_layouts_of_one_day merger_in_no_list renamed_then_dividend "
    names += "expiry_moved_then_bonus lot_revised_between_dividends demerger_without_ids"
    wrong = write_input(base / "in", list=[listed("COALINDIA", "Dividend - Rs 5", "2020-11-19")])
    inputs = [*(HISTORIES / name for name in names.split()), *OLD_DAYS.glob("COAL*"), wrong]
    return history(*inputs, out=base / "out", status=3) | {"out": base / "out"}


def test_each_history_gives_its_event_and_only_doubts_warn(once_wrong):
    assert [(each["symbol"], each["terms"]) for each in once_wrong["actions"]] == [
        ("INFOSYSTCH", "bonus 1:1"),
        ("COALINDIA", "dividend 7.5"),
        ("INDUSTOWER", "dividend 17.82"),
        ("VEDL", "dividend 20"),
        ("VEDL", "dividend 11"),
        ("ITC", "demerger"),
        ("ACME", "bonus 1:1"),
        ("PATANJALI", "bonus 2:1"),
    ]
    warned = {(p["symbol"], p["code"]) for p in once_wrong["problems"] if p["severity"] != "note"}
    assert warned == {
        ("COALINDIA", "terms_from_contracts"),
        ("HDFC", "contracts_vanish"),
        (None, "missing_session"),
    }
    assert "has dividend 5." in message(once_wrong, "COALINDIA")
    with_ids = "select count(instrument_id), count(*) from marts.contract_changes where symbol = ?"
    assert query(once_wrong["out"], with_ids, "ACME") == [("11", "11")]


def test_the_recipe_follows_a_trade_through_its_whole_life(once_wrong, tmp_path, monkeypatch):
    trades = [
        ("2020-12-17", "INFRATEL", "2021-02-25", 240, "CE", 2800),
        ("2025-01-03", "ITC", "2025-01-30", 480, "CE", 1600),
        ("2025-01-06", "ITC", "2025-01-30", 480, "CE", 1600),
        ("2025-08-28", "PATANJALI", "2025-09-25", 1820, "CE", 300),
        ("2024-09-09", "VEDL", "2024-11-28", 460, "CE", 2300),
    ]
    names = ["trade_date", "symbol", "expiry_date", "strike_price", "option_type", "quantity"]
    monkeypatch.chdir(
        write_input(tmp_path, trades=[dict(zip(names, t, strict=True)) for t in trades])
    )
    found = [(row[-2] and Decimal(row[-2]), row[-1]) for row in query(once_wrong["out"], RECIPE)]
    assert found == [
        (Decimal("222.20"), None),
        (None, None),
        (480, "1600"),
        (Decimal("606.65"), "900"),
        (429, "2300"),
    ]
