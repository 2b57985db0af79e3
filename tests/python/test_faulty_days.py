"""Bhavcopies that are missing, cut or given twice. Each fault has a week of its own, in one run."""

from datetime import date, timedelta

import pytest

from legacy import legacy_rows
from market import contracts, history
from support import query, write_input

SYMBOLS = [f"S{number}" for number in range(8)]
STRIKES = range(380, 440, 10)
UNREAD = [
    ("CLOSE", "12x.5", "close_price"),
    ("SETTLE_PR", "-1", "settlement_price"),
    ("OPEN_INT", "5E+02", "open_interest"),
    ("STRIKE_PR", "41O", "strike_price"),
]


def day_of(week, weekday):
    return str(date(2023, 7, 3) + timedelta(weeks=10 * week, days=weekday))


def rows(day, held=lambda strike: 500):
    found = [row for symbol in SYMBOLS for row in contracts(symbol, day, STRIKES)]
    for row in found:
        row.update(XpryDt="2025-03-27", TtlTradgVol=1, OpnIntrst=held(row["StrkPric"]))
        row.update({"OpnIntrst": 100} if row["StrkPric"] == 430 else {})  # one lot
        row.update(SttlmPric=row["StrkPric"] or 500)
    return found


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    base = tmp_path_factory.mktemp("faults")
    files = {(week, day): rows(day_of(week, day)) for week in range(-2, 6) for day in range(3)}
    del files[0, 1]
    files[1, 1] = files[1, 1][:-10]
    files[2, 0] = files[2, 0][:-7]
    files[3, 9] = rows(day_of(3, 1), lambda strike: 600)
    files[4, 2] = rows(day_of(4, 2), lambda strike: 5000 if strike in (380, 390) else 500)
    files[5, 2] = files[5, 2][:-7]
    named = {f"week{week}_{day}": legacy_rows(each) for (week, day), each in files.items()}
    named["week-1_1"] += named["week-1_1"][:10]
    for row in named["week-2_1"]:
        row["CLOSE"] = row["SETTLE_PR"]
    for row, (heading, cell, _) in zip(named["week-2_1"][1:], UNREAD, strict=False):
        row[heading] = cell
    inputs = write_input(base / "in", **named)
    return history(inputs, "--prices", out=base / "out", status=3) | {"out": base / "out"}


@pytest.mark.parametrize(
    ("week", "code", "names"),
    [
        (0, "missing_session", [day_of(0, 1)]),
        (1, "cut_bhavcopy", ["week1_1.csv"]),
        (2, "cut_bhavcopy", ["week2_0.csv"]),
        (3, "differing_bhavcopies", ["week3_1.csv", "week3_9.csv"]),
        (4, "missing_session", [day_of(4, 1), day_of(4, 2)]),
        (5, "contracts_vanish", ["S7", "week5_2.csv"]),
    ],
)
def test_each_fault_is_one_warning_that_names_its_day_or_files(result, week, code, names):
    (found,) = (
        item
        for item in result["problems"]
        if item["severity"] == "warning"
        and day_of(week, 0) <= item["position_date"] <= day_of(week, 4)
    )
    assert found["code"] == code
    assert all(name in f"{found['file']} {found['message']}" for name in names)


def test_no_fault_invents_an_event_or_doubles_a_price_and_only_a_vanishing_is_a_question(result):
    assert result["actions"] == []
    prices = "select count(*) from marts.contract_prices where trade_date = ?"
    assert query(result["out"], prices, day_of(3, 1)) == [(str(7 * len(SYMBOLS)),)]
    unknown = """
        select distinct symbol from marts.contract_prices
        where adjusted_open_interest is null and open_interest is not null
    """
    assert query(result["out"], unknown) == [("S7",)]


def test_a_contract_that_a_file_lists_twice_has_one_price(result):
    prices = "select count(*) from marts.contract_prices where trade_date = ?"
    assert query(result["out"], prices, day_of(-1, 1)) == [(str(7 * len(SYMBOLS)),)]


def test_a_cell_that_cannot_be_read_is_named_and_costs_only_its_own_figure_or_row(result):
    found = {
        (item["severity"], item["file"][-12:], item["value"], item["field"])
        for item in result["problems"]
        if item["code"] == "unread_price"
    }
    assert found == {("warning", "week-2_1.csv", cell, field) for _, cell, field in UNREAD}
    kept = """
        select count(*), count(settlement_price), count(open_interest)
        from marts.contract_prices where trade_date = ?
    """
    assert query(result["out"], kept, day_of(-2, 1)) == [("55", "54", "54")]
