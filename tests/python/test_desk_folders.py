"""Every table in a desk's folder is read, or is certainly something else, or stops the run."""

import json
import time
from datetime import date

import pytest

from exdate import api
from loading import loaded, refusals, workbook, zipped
from support import SHARED, needs_shared, option

DAY = {"position_date": date(2025, 3, 10)}
GOOD = {"good.csv": "Client Code,Instrument,Qty\nGOOD,AAA25MARFUT,100\n"}
NAME = "BBB25MARFUT"
ROW = {"symbol": NAME, "netQty": 200}
ORDERS = f"Symbol,Buy/Sell,Qty,Price,Order Status\n{NAME},Sell,200,4,REJECTED\n"
WITH_AN_ID = f"Client,Instrument,Qty,Order ID\nK1,{NAME},200,7\n"
MASTER = "FinInstrmId,FinInstrmNm,TckrSymb,XpryDt,StrkPric,OptnTp,StartDt\n7,FUTSTK,A,1,-1,XX,1\n"

# A file, and what the stop must say.
STOPS = {
    "id.csv": (WITH_AN_ID, "--positions id.csv"),
    "deals.csv": (f"Symbol,Side,Qty,Price\n{NAME},Buy,200,4.5\n", "orders or trades"),
    "both.csv": (f"Symbol,Side,Net Qty,Status\n{NAME},Buy,200,REJECTED\n", "orders or trades"),
    "market.csv": (f"Symbol,Qty,Open,High,Low\n{NAME},200,1,2,3\n", "the whole market"),
    "volume.csv": (f"Symbol,Volume,Open Price\n{NAME},200,4.5\n", "could hold positions"),
    "strange.csv": ("What,Net Qty\nthe near one,200\n", "could hold positions"),
    "unheaded.csv": ("Co,Till,Bal\nBBB,27-Mar-2025,200\n", "could hold positions"),
    "under orders.csv": (f"{ORDERS}What,Held,Note\n{NAME},200,x\n", "--ignore 'under orders.csv:"),
    "far down.txt": ("Notes\n" * 60 + f"K1 {NAME} 200\n", "no row of a table"),
    "keyed.json": ('{"BBB": {"27-Mar-2025": {"180CE": -200}}}', "may hold positions"),
    "way.csv": (f"Symbol,Qty,Exchange Code 2\n{NAME},200,SHORT\n", "may be side"),
    "signs.csv": (f"Symbol,Qty,Way\n{NAME},200,-1\n", "--column side=Way"),
    "mixed signs.csv": (f"Symbol,Qty,Way\n{NAME},200,S\nC25MARFUT,-1,S\n", "--column side=Way"),
    "shorts.csv": (f"Symbol,Qty\n{NAME},200\n", "no quantity has a minus"),
    "books.csv": (
        f"Client,Book,Product,Symbol,Qty\nK,1,NRML,{NAME},200\nK,2,MIS,{NAME},-200\n",
        "client_code=Book. If it is not, add --column client_code=Client",
    ),
    "titles.csv": (
        f"Asha\nSymbol,Qty\n{NAME},200\n\nRavi\nSymbol,Qty\nC25MARFUT,200\n",
        '"Ravi" may say whose',
    ),
    "captions.csv": (f"Symbol,Qty\n{NAME},200\nSold,\nC25MARFUT,200\n", '"Sold" may say'),
    "accounts.json": (json.dumps([{"id": n, "positions": [ROW]} for n in "AB"]), "several lists"),
    "left.csv": (f"Symbol,Quantity,Still Open\n{NAME},200,400\n", "net_quantity='Still Open'"),
    "closed.csv": (f"Symbol,Quantity,Realized P&L\n{NAME},200,7.5\n", "what was closed"),
    "marked.json": (json.dumps([ROW | {"view": "DAY"}]), "day's trading alone"),
    "list.json": (json.dumps({"day": [ROW]}), "day's trading alone"),
    "sums.csv": (
        f"Symbol,BF Qty,Buy Qty,Sell Qty,Net Qty\n{NAME},500,200,0,200\n",
        "500 that were",
    ),
    "today.csv": (f"Symbol,Day Buy Qty,Day Sell Qty\n{NAME},200,0\n", "is not a book"),
    "maybe twice.csv": (
        f"Symbol,CF Buy Qty,CF Sell Qty,Buy Qty,Sell Qty\n{NAME},200,0,200,0\n",
        "bought_quantity=CARRIED+TODAY",
    ),
    "carried.csv": (f"Symbol,BF Qty,Buy Qty,Sell Qty\n{NAME},500,200,0\n", "is not a book"),
    "good (1).csv": (GOOD["good.csv"].replace("MAR", "APR"), "at another moment"),
    "a.json": ('{"status": false, "message": "Invalid Token", "data": []}', "Invalid Token"),
    "b.json": ('{"stat": "Not_Ok", "emsg": "Session Expired"}', "error reply"),
    "c.json": ('{"Success": null, "Status": 500, "Error": "Try later"}', "error reply"),
    "d.json": ('{"message": "Slow down"}', "error reply"),
    "e.json": ('{"errorType": "Auth", "errorCode": "DH-901"}', "error reply"),
    "f.json": (json.dumps({"K1": [ROW], "K2": {"status": "error"}}), "error reply"),
    "g.csv": ("Error: the session has expired\n", "error reply"),
    "glued.csv": ("Gateway said no" + MASTER, "is damaged"),
    "glued too.csv": (f"Error 504: timed outClient,Symbol,Qty\nK,{NAME},200\n", "is damaged"),
}


@pytest.fixture(scope="module")
def stops(tmp_path_factory):
    files = {name: content for name, (content, _) in STOPS.items() if name != "good (1).csv"}
    found = refusals(tmp_path_factory.mktemp("stops"), GOOD | files, **DAY)
    twice = GOOD | {"good (1).csv": STOPS["good (1).csv"][0]}
    (again,) = refusals(tmp_path_factory.mktemp("twice"), twice, **DAY)
    said = {each.source_file.rpartition("/")[2]: each for each in found} | {"good (1).csv": again}
    return {name: f"{each.problem} {each.remedy}" for name, each in said.items()}


@pytest.mark.parametrize("name", STOPS)
def test_a_doubt_stops_the_run_even_beside_a_good_file(stops, name):
    assert STOPS[name][1] in stops[name]
    assert "good.csv" not in stops


READ = {
    "blank id": (f"Symbol,Qty,Order ID\n{NAME},200,\n", ["200"]),
    "under holdings": (
        "ISIN,Balance\n" + "INE000A01019,1\n" * 300 + f"\nF&O\nContract,Net Qty\n{NAME},200\n",
        ["200"],
    ),
    "above orders": (f"Contract,Net Qty\n{NAME},200\n\nOrders\n{ORDERS}", ["200"]),
    "two sections": (
        f"Futures\nContract,Qty\n{NAME},200\n\nOptions\nQty,Contract\n-300,B25MAR1CE\n",
        ["-300", "200"],
    ),
    "two lists": (json.dumps({"futures": [ROW], "options": [ROW | {"netQty": 3}]}), ["200", "3"]),
    "sides that agree": (f"Symbol,Qty,Way\n{NAME},-200,Sell\n", ["-200"]),
    "figures that differ": (
        f"Product,Symbol,Qty,P&L\nNRML,{NAME},200,5\nMIS,{NAME},300,7\n",
        ["200", "300"],
    ),
}


@pytest.mark.parametrize("case", READ)
def test_what_leaves_no_doubt_is_read(case, tmp_path):
    raw = loaded(tmp_path, {"book": READ[case][0]}, **DAY)
    assert raw("net_quantity", "positions") == READ[case][1]
    assert raw("distinct severity", "load_problems") == ["note"]


def test_an_empty_book_is_a_note_and_no_list_of_actions(tmp_path):
    files = {
        "a.json": "[]",
        "b.json": '{"status": true, "message": "SUCCESS", "errorcode": "", "data": null}',
        "c.json": '{"stat": "Not_Ok", "emsg": "Error Occurred : 5 \\"no data\\""}',
        "d.json": '{"status": "success", "data": []}',
        "e.csv": "Product,Instrument,Qty.\n",
    }
    settings = {"app.json": '{"type": "module", "description": "A tool"}'}
    raw = loaded(tmp_path, files | settings, **DAY)
    assert raw("source_file, code", "load_problems") == [(name, "empty_book") for name in files]
    assert raw("distinct loaded_into", "input_files") == ["positions", None]


def test_columns_of_one_kind_are_stored_to_be_added_up(tmp_path):
    flags = ["bought_quantity=Old", "bought_quantity=New", "sold_quantity=Out"]
    content = f"Symbol,Old,New,Out\n{NAME},200,100,\n"
    raw = loaded(tmp_path, {"book": content}, **DAY, **api.table_fields(flags, ()))
    assert raw("bought_quantity, sold_quantity", "positions") == [("200 + 100", "0")]


def test_a_flag_for_one_table_makes_no_positions_of_orders(tmp_path):
    raw = loaded(tmp_path, GOOD | {"b.csv": ORDERS}, columns={"net_quantity": "Qty"}, **DAY)
    assert raw("client_code", "positions") == ["GOOD"]


@pytest.mark.parametrize("glob", ["MINE*", "*.zip", "mine.zip:k?.csv"])
def test_the_named_files_are_the_positions_and_no_other_is(glob, tmp_path):
    files = GOOD | {name: STOPS[name][0] for name in ("deals.csv", "a.json", "left.csv")}
    files |= {"own.csv": [option("AAA")], "positions.csv": b"", "master.csv": MASTER}
    files["mine.zip"] = zipped({"k1.csv": WITH_AN_ID})
    raw = loaded(tmp_path, files, positions=[glob], **DAY)
    assert raw("client_code", "positions") == ["K1"]
    assert raw("symbol", "contract_master") == ["A"]
    assert raw("distinct severity", "load_problems") == ["note"]


@pytest.mark.parametrize(
    ("content", "glob", "cause"),
    [
        (ORDERS, "b.csv", "it holds orders or trades"),
        ("name,age\nx,1\n", "b.csv", "no positions were read"),
        (b"", "b.csv", "an empty file"),
        (WITH_AN_ID, "c.csv", "matches no file"),
        (WITH_AN_ID, "in", "matches no file"),
    ],
)
def test_a_name_that_gives_no_positions_stops_the_run(content, glob, cause, tmp_path):
    found = refusals(tmp_path, GOOD | {"b.csv": content}, positions=["good.csv", glob], **DAY)
    assert cause in found[0].problem


def test_to_name_a_workbook_does_not_make_positions_of_its_trades(tmp_path):
    def add_trades(book):
        sheet = book.create_sheet("Trades")
        sheet.append(["Symbol", "Qty"])
        sheet.append([NAME, 900])

    files = {"b.xlsx": workbook([ROW], add_trades)}
    (problem,) = refusals(tmp_path, files, positions=["b.xlsx"], **DAY)
    assert problem.source_file.endswith("b.xlsx:Trades")


@pytest.mark.parametrize(
    ("entries", "limit"),
    [
        ([{f"k{n}": 1} for n in range(20_000)], "1,000 different keys"),
        ([{f"k{n % 900}": 1} for n in range(20_000)], "1,000,000 cells"),
        ([{"a": [{"b": 1}]}] * 20_000, "1,000 lists"),
    ],
    ids=["keys", "cells", "lists"],
)
def test_json_that_would_make_a_vast_table_is_refused_at_once(entries, limit, tmp_path):
    start = time.process_time()
    (problem,) = refusals(tmp_path, {"a.json": json.dumps(entries)}, **DAY)
    assert limit in problem.problem
    assert time.process_time() - start < 10


@needs_shared
@pytest.mark.parametrize(
    "broker", ["upstox", "groww", "angel_one", "noren", "kotak_neo", "breeze", "dhan"]
)
def test_the_documented_shapes_need_no_flag(broker, tmp_path):
    content = (SHARED / "exports" / broker / "positions.json").read_bytes()
    raw = loaded(tmp_path, {"positions.json": content}, **DAY)
    assert raw("rows_read", "input_files") == ["4"]  # The fifth is a share.
    assert raw("distinct severity", "load_problems") == ["note"]
