"""A broker's or a terminal's export is read by the meaning of its headings, or is refused."""

import json
from datetime import date

import pytest

from exdate.errors import ExdateError
from loading import loaded, refusals, workbook
from support import DATA, action, as_csv, needs_shared, option

DAY = {"position_date": date(2025, 3, 10)}
BY_NAME = (
    '"Product","Instrument","Qty.","Avg.","LTP","P&L",""\n'
    '"NRML","AAA25MAR180CE",-200,4.10,4.35,-50,""\n'
    '"MIS","M&M25MARFUT",0,0,3150,5,""\n'
)
TERMS = "Scrip,Exp Date,STK,Call/Put"
CALL, FUTURE = "AAA,27-03-2025,180,CE", "AAA,27-03-2025,0,FF"
CONTRACT = "symbol, expiry_date, strike_price, option_type, trading_symbol"


def read(tmp_path, content, found, **request):
    return loaded(tmp_path, {"day.csv": content}, **DAY, **request)(found, "positions")


def without(row, *names):
    return {name: cell for name, cell in row.items() if name not in names}


def test_a_name_stands_for_the_contract_and_the_mapping_is_a_note(tmp_path):
    raw = loaded(tmp_path, {"day.csv": BY_NAME, "a.csv": [action("B")]}, keep_all=False, **DAY)
    assert raw("source_line, symbol, trading_symbol, net_quantity, product", "positions") == [
        (2, "", "AAA25MAR180CE", "-200", "NRML"),
        (3, "", "M&M25MARFUT", "0", "MIS"),
    ]
    holders = "distinct position_date, clearing_member, trading_member, client_code"
    assert raw(holders, "positions") == [("2025-03-10", "OWN", "OWN", "OWN")]
    (mapping, holder) = raw("code, detail", "load_problems")
    assert (mapping[0], holder[0]) == ("column_mapping", "no_holder")
    assert 'trading_symbol is "Instrument", net_quantity is "Qty."' in mapping[1]


def test_a_terminals_fields_are_read_and_its_brought_forward_quantity_is_not(tmp_path):
    content = f"EXCH,Client,{TERMS},BF Qty,Net Qty\nNSEFO,K1,{CALL},7,-200\n"
    assert read(tmp_path, content, f"client_code, trading_member, {CONTRACT}, net_quantity") == [
        ("K1", "OWN", "AAA", "27-03-2025", "180", "CE", "", "-200")
    ]


@pytest.mark.parametrize(
    "content",
    [
        "Symbol,Expiry Date,Net Qty\nAAA,27-03-2025,100\n",
        "Symbol,Expiry Date,Market Lot,Net Qty\nAAA,27-03-2025,50,100\n",
        "Underlying,Symbol,Net Qty\nAAA,AAA25MARFUT,100\n",
        "Symbol,Expiry,Net Qty\nAAA25MARFUT,27-03-2025,100\n",
        "Client,a,b,c,d,e,f,Symbol,Instrument,Expiry,Net Qty" + ",x" * 11 + "\n"
        "K1,,,,,,,AAA,FUTSTK,27-03-2025,100" + ",1" * 11 + "\n",
        [without(option("AAA", net_quantity=100), "long_quantity", "short_quantity", "instrument")],
        workbook([{"Contract": "AAA25MARFUT", "Quantity": 100}]),
        "Contract,Qty\nAAA25MARFUT,100\nTotal,100\n",
        "Product,Instrument,Qty.\nMIS,AAA,100\n",
    ],
    ids=["contracts", "with lot", "lots", "both", "22 fields", "own", "workbook", "total", "cash"],
)
def test_positions_are_not_taken_for_a_layout_that_they_resemble(content, tmp_path):
    assert read(tmp_path, content, "net_quantity") == ["100"]


@pytest.mark.parametrize(
    ("rows", "mark"),
    [
        ("Contract;Qty;Avg\nAAA25MARFUT;-2.350;176,20\n", ","),
        ("Contract;Qty;Avg\nAAA25MARFUT;-2,350;176.20\n", "."),
        ("Contract;Qty\nAAA25MARFUT;-2.350\n", "?"),
        ('Contract,Qty,Avg\nAAA25MARFUT,-2.350,"176,20"\n', ","),
        ('Contract,Qty\nAAA25MARFUT,"-2,350"\n', "."),
    ],
)
def test_the_decimal_mark_is_the_one_that_the_numbers_show(rows, mark, tmp_path):
    assert read(tmp_path, rows.encode("utf-16"), "decimal_mark") == [mark]


def test_rows_of_other_segments_are_counted_and_left_out(tmp_path):
    rows = ["NFO,AAA25MARFUT", "NSE,AAA25APRFUT", ",NSE:AAA25MAYFUT", "new,AAA25JUNFUT"]
    rows += [
        "MCX,GOLD25APRFUT",
        "BFO,AAA25MARFUT",
        ",BSE:AAA25MARFUT",
        "NSE,AAA",
        "CDS,USD25MARFUT",
    ]
    content = "Exchange,Symbol,Qty\n" + "".join(f"{row},1\n" for row in rows)
    raw = loaded(tmp_path, {"day.csv": content}, **DAY)
    assert raw("source_line", "positions") == [2, 3, 4, 5]
    assert raw("rows_read", "input_files") == ["4"]
    assert raw("detail", "load_problems where code = 'other_segments'") == [
        "Left out: 1 row of BFO, 1 row of BSE, 1 row of CDS, 1 row of MCX, "
        "1 row of the cash market."
    ]


def test_a_side_is_stored_beside_its_quantity_and_a_blank_one_is_no_long(tmp_path):
    rows = ["1,Sell", "2,L", "3,", "-4,", "0,CLOSED"]
    content = "Contract,Qty,Buy/Sell\n" + "".join(f"AAA25MARFUT,{row}\n" for row in rows)
    assert read(tmp_path, content, "net_quantity, side") == [
        ("-4", ""),
        ("0", "CLOSED"),
        ("1", "Sell"),
        ("2", "L"),
        ("3", "(blank)"),
    ]


KITE = {"tradingsymbol": "AAA25MARFUT", "exchange": "NFO", "quantity": -200, "buy_quantity": 7}
FYERS = {"symbol": "NSE:AAA25MARFUT", "netQty": -200, "qty": 200, "side": -1, "exchange": 10}
ANGEL = {
    "symbolname": "AAA",
    "tradingsymbol": "AAA27MAR25FUT",
    "expirydate": "27MAR2025",
    "strikeprice": "-1.0",
    "optiontype": "",
    "netqty": "-200",
}


@pytest.mark.parametrize(
    ("document", "rows"),
    [
        ({"data": {"net": [KITE], "day": [KITE]}}, [("", "", "", "", "AAA25MARFUT", "-200", "")]),
        ({"data": {"net": [], "day": [KITE]}}, []),
        ([KITE], [("", "", "", "", "AAA25MARFUT", "-200", "")]),
        (
            {"netPositions": [{**FYERS, "netAvg": 1.5, "avgPrice": 2}], "overall": {"count": 1}},
            [("", "", "", "", "NSE:AAA25MARFUT", "-200", "-1")],
        ),
        ({"data": [ANGEL]}, [("AAA", "27MAR2025", "", "", "", "-200", "")]),
    ],
)
def test_a_brokers_json_is_read_like_a_table(document, rows, tmp_path):
    raw = loaded(tmp_path, {"day.json": json.dumps(document, indent=1)}, **DAY)
    assert raw(f"{CONTRACT}, net_quantity, side", "positions") == rows
    assert raw("loaded_into", "input_files") == ["positions"]


@needs_shared
def test_kites_own_mock_holds_nothing_of_nses_derivatives(tmp_path):
    mock = (DATA / "more_exchange_files" / "kite_positions_mock.json").read_bytes()
    raw = loaded(tmp_path, {"kite.json": mock}, **DAY)
    assert raw("detail", "load_problems where code = 'other_segments'") == [
        "Left out: 2 rows of MCX, 1 row of the cash market."
    ]


UNSURE = {
    "two quantities": (
        f"{TERMS},Qty,Net Qty\n{CALL},1,2\n",
        "--column net_quantity=Qty or --column net_quantity='Net Qty'",
    ),
    "two holders": (f"Client,Account,{TERMS},Qty\nA,B,{CALL},1\n", "--column client_code=Account"),
    "an unknown side": (f"{TERMS},Qty,Way\n{CALL},1,Sell\n", "--column side=Way"),
    "a side in letters": (f"{TERMS},Qty,T\n{CALL},1,B\n{FUTURE},1,S\n", "--column side=T"),
    "an unknown holder": (f"Party Name,{TERMS},Qty\nA,{CALL},1\n", "client_code='Party Name'"),
    "an unknown option type": (f"Scrip,Expiry,STK,Kind,Qty\n{CALL},1\n", "option_type=Kind"),
    "options as futures": (f"Scrip,Expiry,K,Kind,Qty\n{CALL},1\n", "strike_price=HEADING"),
    "unknown headings": (
        "What,Held,LTP\nAAA25MARFUT,100,1.5\n",
        "--column net_quantity=Held --column trading_symbol=What",
    ),
    "no names": ("Product,Qty.,Avg.,P&L\nNRML,100,1.5,2.5\n", "expiry_date=HEADING"),
    "several unknown headings at once": (
        "Acct No,Ticker,Maturity,Exercise Px,Right,Open Units\nK1,AAA,27-Mar-2025,620,CE,1000\n",
        "--column net_quantity='Open Units' --column symbol=Ticker --column expiry_date=Maturity "
        "--column strike_price='Exercise Px' --column client_code='Acct No'.",
    ),
    "no expiry": ("Symbol,Net Qty\nAAA,100\n", "--column expiry_date=HEADING"),
    "no contract at all": ("Symbol,Qty\nAAA,100\n", "--column expiry_date=HEADING"),
    "only a long side": (f"{TERMS},Long Qty,Other\n{CALL},1,2\n", "short_quantity=Other"),
    "lots": (f"{TERMS},Net Lots\n{CALL},2\n", "never in lots"),
    "lots in brackets": (f"{TERMS},Qty (Lots)\n{CALL},2\n", "never in lots"),
    "lots by the title": (f"Quantities in lots\n{TERMS},Qty\n{CALL},2\n", "never in lots"),
    "lots by the unit": (f"{TERMS},Qty,Unit\n{CALL},2,Lots\n", "never in lots"),
    "days of opening": (
        f"Date,{TERMS},Qty\n01-03-2025,{CALL},1\n02-03-2025,{FUTURE},1\n",
        "--column position_date=Date",
    ),
    "a broken row": (BY_NAME + "NRML,AAA25MARFUT,1,200,4,4,5,6\n" + BY_NAME, "has 8 fields"),
    "two lists": (json.dumps({"a": [KITE], "b": [KITE]}), "several lists"),
    "unknown keys": (json.dumps([{"n": "AAA25MARFUT", "q": 1}]), "trading_symbol=n"),
}


@pytest.mark.parametrize("case", UNSURE)
def test_a_doubt_is_an_error_that_says_what_to_try(case, tmp_path):
    content, advice = UNSURE[case]
    (problem,) = refusals(tmp_path, {"day.csv": content}, **DAY)
    assert advice in f"{problem.problem} {problem.remedy}"
    assert "bhavcopy" not in problem.problem


def test_a_table_with_no_date_asks_for_one(tmp_path):
    assert "--date" in refusals(tmp_path, {"day.csv": BY_NAME})[0].remedy


def test_flags_name_headings_and_fill_what_is_absent(tmp_path):
    content = "What,Held,Qty,Way,Party\nAAA25MARFUT,100,7,Sell,X\n"
    columns = {"trading_symbol": "what", "net_quantity": "Held", "side": "Way", "client_code": "-"}
    fills = {"trading_member": "TM1", "position_date": "2025-03-07"}
    found = "position_date, trading_member, client_code, trading_symbol, net_quantity, side"
    assert read(tmp_path, content, found, columns=columns, fills=fills) == [
        ("2025-03-07", "TM1", "OWN", "AAA25MARFUT", "100", "Sell")
    ]


def test_flags_also_serve_the_own_layout(tmp_path):
    rows = [option("AAA", Cost="3.5")]
    flags = {"columns": {"average_price": "Cost"}, "fills": {"account_type": "P"}}
    assert read(tmp_path, rows, "long_quantity, average_price, account_type", **flags) == [
        ("100", "3.5", "P")
    ]


def test_no_flag_makes_lots_into_shares(tmp_path):
    files = {"day.csv": f"{TERMS},NetLots\n{CALL},2\n"}
    (problem,) = refusals(tmp_path, files, columns={"net_quantity": "NetLots"}, **DAY)
    assert "counts lots" in problem.problem


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ({"columns": {"qty": "Qty."}}, "Did you mean net_quantity"),
        ({"fills": {"colour": "red"}}, "The fields are position_date"),
        ({"columns": {"side": "B/S"}}, 'has the heading "B/S"'),
        ({"fills": {"product": "NRML"}}, "--fill product was not used"),
        ({"columns": {"side": "LTP"}, "fills": {"side": "B"}}, "Keep one"),
    ],
)
def test_a_flag_that_cannot_be_followed_is_refused(flags, message, tmp_path):
    with pytest.raises(ExdateError, match=message):
        read(tmp_path, BY_NAME, "symbol", **flags)


@pytest.mark.parametrize("heading", [*option("AAA")][1:11])
@pytest.mark.parametrize("damage", ["xx", ""])
def test_the_own_layout_with_a_damaged_heading_is_not_read_by_what_is_left(
    heading, damage, tmp_path
):
    damaged = as_csv([option("AAA")]).replace(heading, damage)
    (problem,) = refusals(tmp_path, {"a.csv": [option("BBB")], "b.csv": damaged}, **DAY)
    assert f"missing: {heading}" in problem.problem
