"""What SQL makes of a broker's rows: signs, sides, names and products."""

import pytest

from market import contracts, listed, night, problems
from support import ROOT, lines_of, query, write_input

# A symbol's rows as (name, quantity, product, average price), and its ADJUSTED line.
SIGNED = {
    "PLAIN": ([("PLAIN25MAR400CE", "-100", "NRML", "")], "200.00 0 200"),
    "PREFIX": ([("NSE:prefix25marfut", "1,200", "NRML", "")], "0.00 2400 0"),
    "BRACKETS": ([("BRACKETS25MAR400CE", "(100)", "NRML", "")], "200.00 0 200"),
    "TRAILING": ([("TRAILING25MAR400CE", "100-", "NRML", "")], "200.00 0 200"),
    "ADDED": (
        [("ADDED25MARFUT", "100", "NRML", "490"), ("ADDED25MARFUT", "300", "MIS", "510")],
        "0.00 800 0",
    ),
    "NETTED": (
        [("NETTED25MARFUT", "100", "NRML", "490"), ("NETTED25MARFUT", "-300", "MIS", "510")],
        "0.00 0 400",
    ),
    "COSTLESS": (
        [("COSTLESS25MARFUT", "100", "NRML", "0.00"), ("COSTLESS25MARFUT", "100", "MIS", "510")],
        "0.00 400 0",
    ),
    "FLAT": ([("FLAT25MARFUT", "100", "NRML", ""), ("FLAT25MARFUT", "-100", "MIS", "")], None),
    "EQUITY": ([("EQUITY", "7", "CNC", ""), ("NIFTY25MARFUT", "75", "NRML", "")], None),
}
SIDED = {"BOUGHT": ("BUY", "100"), "SOLD": ("S", "100")}
# Rows as (name, quantity, product), or a side and a quantity, and the error that they must get.
BAD_ROWS = {
    "TYPO": ([("TYPO25MAR405CE", "100", "NRML")], "unknown_contract_name"),
    "OTHERDAY": ([("OTHERDAY26MAR25C400", "100", "NRML")], "unknown_contract_name"),
    "WORDY": ([("March future of WORDY Ltd", "100", "NRML")], "unknown_contract_name"),
    "EITHER": ([("EITHER27MAR25400CE", "100", "NRML")], "unknown_contract_name"),
    "BARE": ([("BARE", "100", "NRML")], "unknown_contract_name"),
    "TWICE": ([("TWICE25MARFUT", "100", "NRML")] * 2, "doubled_position"),
    "HALF": ([("HALF25MARFUT", "--100", "NRML")], "bad_net_quantity"),
}
BAD_SIDES = {"NOSIDE": ("", "100"), "ODDSIDE": ("HOLD", "100"), "BOTHWAYS": ("BUY", "-100")}


def broker_night(base, signed, sided, status, **tables):
    symbols = [*signed, *sided, "SPACED", "CODED"]
    listing = [row for symbol in symbols for row in contracts(symbol)]
    listing += contracts("EITHER", strikes=[25400], FinInstrmId="far")[1:]  # or 400, of 2025
    for row in listing:
        ending = f"{row['StrkPric']}CE" if row["StrkPric"] else "FUT"
        row["FinInstrmNm"] = f"{row['TckrSymb']}25MAR{ending}"
    headings = ["Instrument", "Qty.", "Product", "Avg."]
    folder = write_input(
        base / "in",
        export=[
            dict(zip(headings, row, strict=False)) for rows, _ in signed.values() for row in rows
        ],
        terminal=[
            {"Scrip": symbol, "Exp Date": "27-03-2025", "Call/Put": "FF", "STK": 0}
            | {"Side": side, "Qty": size}
            for symbol, (side, size) in sided.items()
        ],
        **tables,
        bhavcopy=listing,
        listed=[listed(symbol, "Bonus 1:1") for symbol in symbols],
    )
    return night(folder, "--date", "2025-03-10", out=base / "out", status=status)


@pytest.fixture(scope="module")
def good(tmp_path_factory):
    base = tmp_path_factory.mktemp("broker")
    return {**broker_night(base, SIGNED, SIDED, 0), "out": base / "out"}


def carried(out, symbol):
    return [f"{line[11]} {line[18]} {line[20]}" for line in lines_of(out, symbol)]


@pytest.mark.parametrize("symbol", SIGNED)
def test_a_name_is_looked_up_and_a_sign_gives_the_side(good, symbol):
    assert carried(good["out"], symbol) == list(filter(None, [SIGNED[symbol][1]]))


def test_a_side_column_gives_the_side(good):
    assert [carried(good["out"], symbol) for symbol in SIDED] == [["0.00 200 0"], ["0.00 0 200"]]


def test_products_on_one_side_share_their_cost(good):
    costs = "select symbol, average_price from marts.adjusted_positions where symbol like '%ED'"
    assert sorted(query(good["out"], costs)) == [("ADDED", "505.0000"), ("NETTED", None)]


def test_a_cost_of_0_is_unknown_and_so_is_any_that_it_is_part_of(good):
    cost = "select average_price from marts.adjusted_positions where symbol = 'COSTLESS'"
    assert query(good["out"], cost) == [(None,)]


def test_the_run_prints_each_positions_old_and_new_name(good):
    lines = [line.split() for line in good["printed"].splitlines()]
    assert ["PLAIN25MAR400CE", "-100", "PLAIN25MAR200CE", "-200"] in lines


def test_rows_of_other_segments_are_counted(good):
    (note,) = (problem for problem in good["problems"] if problem["code"] == "other_segments")
    assert (note["severity"], "2 in all" in note["message"]) == ("note", True)


def test_a_row_that_could_be_misread_stops_the_run(tmp_path):
    strange = {
        "fields": [{"Scrip": "Spaced Ltd", "Expiry": "27-03-2025", "Qty": 100}],
        "coded": [
            {"Contract": "38526", "Qty": 100, "Remarks": "Coded, March"},
            {"Contract": "OWNCODE25MARFUT", "Qty": 100, "Remarks": ""},
            {"Contract": "GOLDM25APRFUT", "Qty": 1, "Remarks": ""},
        ],
        "later": [{"Contract": "SOLD25MARFUT", "Qty": 0}],
    }
    result = broker_night(tmp_path, BAD_ROWS, {**SIDED, **BAD_SIDES}, 1, **strange)
    expected = {s: code for s, (_, code) in BAD_ROWS.items()} | dict.fromkeys(BAD_SIDES, "bad_side")
    expected |= dict.fromkeys(["SPACED", "CODED"], "unknown_contract_name")
    found = {symbol: problems(result, symbol) for symbol in [*expected, *SIDED]}
    assert found == {s: [("error", expected[s])] if s in expected else [] for s in found}
    of_no_stock = [
        (p["severity"], p["code"], p["value"]) for p in result["problems"] if not p["symbol"]
    ]
    assert sorted(each for each in of_no_stock if each[0] != "note") == [
        ("error", "account_saved_twice", "OWN"),
        ("warning", "unknown_stock", "OWNCODE25MARFUT"),
    ]


def test_names_with_no_bhavcopy_of_their_date_are_not_taken_for_another_segment(tmp_path):
    result = night(ROOT / "examples" / "trader", "--date", "2025-03-11", out=tmp_path, status=3)
    found = {problem["code"]: problem for problem in result["problems"]}
    assert "other_segments" not in found
    assert "latest bhavcopy given is of 2025-03-10" in found["names_not_looked_up"]["message"]
