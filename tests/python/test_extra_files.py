"""One more file stops a night only if it could hold positions, or something that is needed."""

import gzip
import json
import random
from datetime import date

import pytest

from loading import loaded, refusals, workbook, zipped
from pdfs import as_pdf
from support import DATA, SHARED, as_csv, needs_shared, option

NIGHT = {"ours.csv": [option("AAA")]}
OTHERS = as_csv([option("BBB", client_code=number) for number in range(500)])
PS03 = "10-Mar-2025,F,S,CM1,M,TM1,C,C1,OPTSTK,AAA,25-Sep-2025,400,CE" + ",1" * 24 + "\n"
MASTER = "FinInstrmId,FinInstrmNm,TckrSymb,XpryDt,StrkPric,OptnTp,StartDt,BidIntrvl,BasePric\n"
LISTED = "7,OPTSTK,AAA,1427553000,40000,CE,1426032000,5,1\n"
PRICES = "Security,Open,High,Low\n" + "".join(f"S{n},{n},{n * 7},1\n" for n in range(900))

REPORTS = {
    "anything": "name,age\nx,1\n",
    "auction": "List of securities\n\nSr No,Symbol,Series,Total Qty\n1,AAA,EQ,70\n",
    "trading": "CONTRACT_D,OPEN_PRICE,HIGH_PRICE,TRADED_QUA\nFUTSTKAAA27-MAR-2025,1.5,2,100\n",
    "deltas": "Date,Symbol,Expiry day,Strike Price,Option Type,Delta\n"
    "10-Mar-2025,AAA,27-Mar-2025,400,CE,0.52\n",
    "margins": "Symbol,Expiry Date,Initial Margin\nGOLD,27-Mar-2025,6\n",
    "settlement": "Date,Symbol,Expiry Date,Settlement Price\n10-Mar-2025,GOLD,27-Mar-2025,6\n",
    "underlyings": "Underlying,Symbol,Limit\nA Ltd,AAA,7\n",
    "bands": "Symbol,Old Band,New Band,Date\nAAA,5,10,10-Mar-2025\n",
    "meetings": "SYMBOL,COMPANY NAME,PURPOSE,DETAILS,DATE\nAAA,A,Dividend,To weigh,10-Mar-2025\n",
    "shares held": "Instrument,Qty.,Avg. cost,LTP\nAAA,10,1.5,2\n",
    "trades": "symbol,trade_type,quantity,price,trade_id\nAAA25MARFUT,sell,100,1.5,77\n",
    "orders": "Time,Type,Instrument,Product,Qty.,Status\n09:15,BUY,AAA25MARFUT,MIS,100,DONE\n",
    "currencies": MASTER + LISTED.replace("OPTSTK", "OPTCUR"),
    "workbook": workbook([{"Index": "N", "Close": 5}]),
}


@pytest.mark.parametrize("day", [None, date(2025, 3, 10)])
def test_reports_that_nobody_listed_are_one_note(day, tmp_path):
    files = {f"{name}.csv": content for name, content in REPORTS.items()}
    raw = loaded(tmp_path, NIGHT | files, position_date=day)
    assert raw("source_file", "input_files where loaded_into is not null") == ["ours.csv"]
    assert raw("severity, code", "load_problems") == [("note", "other_reports")]


UNREADABLE = {
    "empty.csv": b"",
    "noise.csv": random.Random(1).randbytes(900_000),
    "denied.zip": "<html><title>Access Denied</title><script>var position</script></html>",
    "cut.csv.gz": gzip.compress(PRICES.encode())[:2000],
    "cut.zip": zipped({"a.csv": PRICES})[:2000],
    "cut.json": '{"data": [{"index": "NIFTY", "last": 1',
    "stats.xls": b"\xd0\xcf\x11\xe0" + bytes(600),
    "letter.csv": "%PDF-1.7",
    "BhavCopy_BSE_FO.csv": b"",
    "actions.csv": b"Security Code,Ex Date,Purpose\n5,11 Mar 2025,Bonus\n\0",
    "closes.csv": "SYMBOL,SERIES,DATE1,CLOSE_PRICE\nAAA,EQ,10-Mar-2025,2\nBBB,E",
}


def test_an_unreadable_file_that_shows_no_need_is_left_out_with_a_warning(tmp_path):
    raw = loaded(tmp_path, NIGHT | UNREADABLE)
    assert raw("source_file, severity", "load_problems") == [
        (name, "warning") for name in sorted(UNREADABLE)
    ]
    assert raw("symbol", "positions") == ["AAA"]


def test_such_files_are_errors_where_no_positions_were_found(tmp_path):
    assert len(refusals(tmp_path, UNREADABLE)) == len(UNREADABLE)


def test_a_pdf_past_a_limit_is_one_that_cannot_be_read(tmp_path):
    long = as_pdf("page\f" * 60, tmp_path / "long.pdf").read_bytes()
    assert loaded(tmp_path, NIGHT | {"a.pdf": long})("code", "load_problems") == [
        "pdf_without_text"
    ]


def test_a_damaged_circulars_examples_are_no_positions(tmp_path):
    text = f"Sub: Adjustment of Futures and Options contracts\n{OTHERS}".encode()
    files = {"a.txt": text + b"\0", "b.txt.gz": gzip.compress(text)[:700]}
    assert loaded(tmp_path, NIGHT | files)("code", "load_problems") == ["pdf_without_text"] * 2


NEEDED = {
    "no header.csv": OTHERS.partition("\n")[2],
    "no header.txt": "AAA,27-03-2025,180,CE,-200\n",
    "foreign header.dat": "a,b,c,d,e,f,g,h,i,j,k,l,m\n" + OTHERS.partition("\n")[2],
    "36 fields.dat": PS03.replace(",1\n", "\n"),
    "shifted.dat": "x," + PS03,
    "no instrument.dat": PS03.replace("OPTSTK", "?"),
    "aligned.txt": "K1  FUTSTK  AAA  27-Mar-2025  100\n",
    "sheet.xlsx": workbook([{"a": "K1", "b": "FUTSTK", "c": "27-Mar-2025", "d": 100}]),
    "cut.csv.gz": gzip.compress(OTHERS.encode())[:700],
    "cut.zip": zipped({"a.csv": PRICES, "b.csv": OTHERS})[:-400],
    "cut.xlsx": workbook([option("AAA")])[:2000],
    "cut.json": json.dumps({"net": [{"tradingsymbol": "AAA25MARFUT", "quantity": 1}]})[:-4],
    "cut master.gz": gzip.compress((MASTER + LISTED * 50).encode())[:-10],
    "noisy.csv": OTHERS + "\x01",
    "page.xls": "<html><table><tr><td>Scrip</td><td>Net Qty</td></tr></table></html>",
    "positions 2.csv": b"",
    "F_PS03_1_10032025.CSV.gz": b"\x1f\x8b",
    "CF-CA-equities.csv": "<html>Access Denied</html>",
    "NSE_FO_contract_10032025.csv.gz": "<html>Access Denied</html>",
    "typed.csv": "symbol,when,action\nAAA,2025-03-11,bonus\n",
    "list.csv": "SYMBL,PURPOSE,EX-DATE\nAAA,Bonus 1:1,11-Mar-2025\n",
    "all.7z": b"7z\xbc\xaf\x27\x1c\0\4",
}


def test_what_may_be_needed_stops_the_run_until_it_is_ignored(tmp_path):
    problems = refusals(tmp_path, NIGHT | NEEDED)
    names = [problem.source_file.rpartition("/")[2].partition(":")[0] for problem in problems]
    assert sorted(names) == sorted(NEEDED)
    globs = [problem.remedy.rpartition("--ignore ")[2][:-1].strip("'") for problem in problems]
    raw = loaded(tmp_path / "again", NIGHT | NEEDED, ignore=globs)
    assert raw("severity, code", "load_problems") == [("note", "ignored_files")]
    assert len(raw("source_file", "input_files where note like '%--ignore'")) == len(NEEDED)


@pytest.mark.parametrize(
    ("glob", "left"),
    [
        ("*.CSV", []),
        ("in/b*", ["AAA"]),
        ("old", ["AAA"]),
        ("x?.csv", ["AAA"]),
        ("in", ["AAA", "B"]),
    ],
)
def test_a_glob_matches_the_end_of_a_path_also_within_an_archive(glob, left, tmp_path):
    part = "old" if glob == "old" else "day/x1.csv"
    files = NIGHT | {"b.zip": zipped({part: as_csv([option("B")])})}
    assert loaded(tmp_path, files, ignore=[glob])("symbol", "positions") == left


def test_bses_files_are_named_as_bses(tmp_path):
    files = {
        "list.csv": "Security Code,Security Name,Ex Date,Purpose\n5,AAA,11 Mar 2025,Bonus 1:1\n",
        "list.json": '[{"scrip_code": 5, "Ex_date": "11 Mar 2025", "Purpose": "Bonus 1:1"}]',
        "master.csv": MASTER + "7,SO,AAA,27-Mar-2025,40000,CE,11-Mar-2025,5,1\n",
        "prices.csv": "TradDt,Sgmt,Src,FinInstrmTp,TckrSymb,XpryDt,StrkPric,OptnTp,SttlmPric,"
        "NewBrdLotQty\n2025-03-10,FO,BSE,STF,AAA,2025-03-27,,,4,100\n",
    }
    raw = loaded(tmp_path, files)
    assert raw("layout", "input_files") == [
        f"BSE's {what}" for what in ("bhavcopy", "contract master", *["list of actions"] * 2)
    ]
    assert raw("severity, code", "load_problems") == [("note", "other_exchange")]
    assert raw("symbol", "corporate_actions") == raw("symbol", "contract_master") == []


def test_the_second_master_is_read_without_bses_contracts(tmp_path):
    raw = loaded(tmp_path, {"master.csv": MASTER + LISTED.replace("AAA", "AAA$") + LISTED})
    assert raw("source_line, symbol", "contract_master") == [(3, "AAA")]
    assert raw("severity, code", "load_problems") == [("note", "other_exchange")]


@pytest.mark.parametrize(
    ("member", "rows", "severity"), [("TM1", 2, "note"), ("TM2", 3, "warning")]
)
def test_the_file_of_a_demergers_night_is_read_only_for_want_of_another(
    member, rows, severity, tmp_path
):
    whole = (PS03 + PS03.replace("AAA", "GONE")).replace("TM1", member)
    raw = loaded(tmp_path, {"F_CA_PS03_TM1_10032025.CSV": PS03, "day.csv": whole})
    assert len(raw("symbol", "positions")) == rows
    assert raw("severity", "load_problems") == [severity]


def test_the_sites_list_is_read_when_saved_as_csv(tmp_path):
    content = (
        "comp,exDate,faceVal,recDate,series,subject,symbol\nA,11-Mar-2025,1,-,EQ,Bonus 2:1,AAA\n"
    )
    raw = loaded(tmp_path, {"list.csv": content})
    assert raw("symbol, ex_date, purpose, face_value", "corporate_actions") == [
        ("AAA", "11-Mar-2025", "Bonus 2:1", "1")
    ]


@needs_shared
@pytest.mark.parametrize("seed", range(3))
def test_no_real_report_stops_a_night_wherever_it_is_cut(seed, tmp_path):
    paths = [*DATA.glob("one_day_2025-12-16/*/*"), *SHARED.glob("nights/more_reports/[ACf]*")]
    chance, files = random.Random(seed), {}
    for path in sorted(paths):
        content = path.read_bytes()
        if not path.name.startswith("bc"):  # the list of actions
            files[path.name] = content[: chance.randrange(200, max(201, len(content)))]
    assert loaded(tmp_path, NIGHT | files)("symbol", "positions") == ["AAA"]
