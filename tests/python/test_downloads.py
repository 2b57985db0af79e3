"""Each file that a member downloads lands in its own raw table, or is left out and named."""

import gzip
import json
from datetime import date

import pytest

from exdate.load.recognising import tidy
from loading import loaded, refusals, zipped
from pdfs import as_pdf
from support import DATA, SHARED, action, needs_shared, option

BHAVCOPY = (
    "TradDt,Sgmt,Src,FinInstrmTp,FinInstrmId,TckrSymb,SctySrs,XpryDt,FininstrmActlXpryDt,StrkPric,"
    "OptnTp,FinInstrmNm,ClsPric,SttlmPric,NewBrdLotQty\n"
)
OPTION = "2025-03-10,FO,BSE,STO,7,AAA,,2025-03-27,2025-03-10,400,CE,AAA25MAR400CE,3,4,100\n"
SHARE = "2025-03-10,CM,NSE,STK,8,AAA,EQ,,,,,AAA LTD,481.60,481.55,1\n"
MASTER = "FinInstrmId,FinInstrmNm,TckrSymb,XpryDt,StrkPric,OptnTp,StartDt"
LISTED = {"symbol": "AAA", "series": "EQ", "subject": "Bonus 2:1", "exDate": "11-Mar-2025"}


def udiff(*origins):
    header = "Sgmt,Src,BizDt,ClrMmbId,BrkrOrCtdnPtcptId,ClntId,FinInstrmTp,TckrSymb,XpryDt,"
    header += "FininstrmActlXpryDt,StrkPric,OptnTp,PstExrcAssgndLngQty,PstExrcAssgndShrtQty\n"
    row = ",2025-03-10,CM1,TM1,C1,STF,AAA,2025-03-27,2025-03-26,,,100,0\n"
    return header + "".join(origin + row for origin in origins)


@pytest.mark.parametrize("keep_all", [True, False])
@pytest.mark.parametrize("between", ["", "\n", udiff()])
def test_only_the_rows_of_another_clearing_house_or_segment_are_left_out(
    between, keep_all, tmp_path
):
    mixed = udiff("FO,ICCL", "FO,NCL", "CD,NCL") + between + udiff("fo, ncl").partition("\n")[2]
    files = {"mixed": mixed, "other": udiff("FO,ICCL"), "actions": [action("AAA")]}
    raw = loaded(tmp_path, files, keep_all=keep_all)
    assert raw("source_line, actual_expiry_date", "positions") == [
        (3, "2025-03-26"),
        (6 if between else 5, "2025-03-26"),
    ]
    assert raw("source_file, severity, code", "load_problems") == [
        ("mixed", "warning", "other_clearing_house"),
        ("other", "warning", "other_clearing_house"),
    ]
    assert raw("source_file, rows_read", "input_files where loaded_into = 'positions'") == [
        ("mixed", "2")
    ]


def test_the_segment_tells_two_bhavcopies_of_one_header_apart(tmp_path):
    raw = loaded(
        tmp_path,
        {
            "fo": BHAVCOPY + OPTION,
            "cm": BHAVCOPY + SHARE,
            "full": "SYMBOL, SERIES, DATE1, CLOSE_PRICE\nBBB,BE,10-Mar-2025,2\n",
            "legacy": "SYMBOL,SERIES,OPEN,CLOSE,TIMESTAMP,\nCCC,N1,9,3,10-MAR-2025,\n",
        },
    )
    assert raw("instrument_id, strike_price, actual_expiry_date, exchange", "contracts") == [
        ("7", "400", "2025-03-10", "BSE")
    ]
    assert raw("symbol, series, close_price", "cash_closes") == [
        ("AAA", "EQ", "481.60"),
        ("BBB", "BE", "2"),
        ("CCC", "N1", "3"),
    ]


def test_reconcile_refuses_a_cash_bhavcopy_as_such(tmp_path):
    (problem,) = refusals(tmp_path, {"cm": BHAVCOPY + SHARE}, to_reconcile=True)
    assert "cash-market" in problem.problem


def test_a_master_with_deleted_rows_stays_on_duckdbs_reader(tmp_path, monkeypatch):
    monkeypatch.setattr(tidy, "tidy", lambda *_: pytest.fail("a master took the slow road"))
    raw = loaded(
        tmp_path,
        {
            "whole": f"{MASTER},DelFlg\n6,,,0,0,,0,Y\n"
            "7,OPTSTK,AAA,1427553000,40000,CE,1426032000,N\n",
            "few": f"{MASTER}\n8,FUTSTK,AAA,1427553000,-1,XX,1426032000\n",
            "spreads": f"{MASTER},FinInstrmId2\n8,FUTSTK,AAA,1427553000,-1,XX,1426032000,9\n",
        },
    )
    assert raw("instrument_id, source_line, strike_paise, is_deleted", "contract_master") == [
        ("6", 2, "0", "Y"),
        ("7", 3, "40000", "N"),
        ("8", 2, "-1", None),
    ]


@pytest.mark.parametrize(
    ("content", "line"),
    [
        ("Old Ltd,OLD,M&M,09-JUN-2022", 1),
        ("Old, Older, and Co,OLD,M&M,09-JUN-2022,\n", 1),
        ('"Old, Ltd";OLD;M&M;09-JUN-2022\n', 1),
        ("SM_NAME,SM_KEY_SYMBOL,SM_NEW_SYMBOL,SM_APPLICABLE_FROM\nA, B,OLD,M&M,09-JUN-2022\n", 2),
        ("name,old,new,date\nOld Ltd,OLD,M&M,09-JUN-2022\n", 2),
    ],
)
def test_a_change_of_symbol_is_read_from_the_lines_end(content, line, tmp_path):
    raw = loaded(tmp_path, {"changes.csv": content})
    assert raw("* exclude source_file", "symbol_changes") == [(line, "OLD", "M&M", "09-JUN-2022")]


@pytest.mark.parametrize(
    ("content", "lines"),
    [
        (json.dumps([LISTED, LISTED], indent=1), [2, 8]),
        (json.dumps({"data": [LISTED] * 2000}), list(range(1, 2001))),
        (json.dumps([LISTED]).encode("utf-16"), [1]),
    ],
    ids=["indented", "one long line", "utf-16"],
)
def test_each_entry_of_the_json_list_has_a_line_of_its_own(content, lines, tmp_path):
    raw = loaded(tmp_path, {"list": content})
    assert raw("source_line, purpose, mended_purpose", "corporate_actions") == [
        (line, "Bonus 2:1", "Bonus 2:1") for line in lines
    ]
    assert raw("loaded_into", "input_files") == ["corporate_actions"]


def test_only_the_holidays_of_our_segment_are_read_and_other_json_is_skipped(tmp_path):
    holidays = {
        "CM": [{"tradingDate": "01-Apr-2027", "description": "Banks"}],
        "FO": [{"tradingDate": "26-Jan-2027", "description": None}],
    }
    raw = loaded(tmp_path, {"days.json": json.dumps(holidays), "app.json": '{"theme": "dark"}'})
    assert raw("date, kind, holiday", "calendar") == [("26-Jan-2027", "closed", "Holiday")]


DOUBTFUL = {
    "cut list": (json.dumps([LISTED])[:-5], "cut short"),
    "entry with no date": (json.dumps([LISTED, {"symbol": "B"}]), "Entry 2"),
    "positions": (json.dumps({"row": option("AAA")}), "may hold positions"),
    "actions": (json.dumps([{"scrip": "AAA", "Ex_date": "x"}]), "may hold positions"),
    "four fields of an action": ("Aaa Ltd,AAA,BONUS,11-MAR-2025\n", "not recognised"),
    "a master that lacks a column": (
        MASTER.replace("StrkPric", "UndrlygFinInstrmId,BidIntrvl,BasePric,DelFlg") + "\n",
        "missing: StrkPric",
    ),
    "a report with clients": (
        "ISIN,Scrip Name,NSE Symbol,MWPL,Client Code\n1,A,A,2,K\n",
        "not recognised",
    ),
    "a report with actions": (
        "Symbol,From Series,To Series,Ex Date\nA,EQ,BE,x\n",
        "not recognised",
    ),
}


@pytest.mark.parametrize("case", DOUBTFUL)
def test_what_might_hold_positions_or_actions_is_never_skipped(case, tmp_path):
    content, cause = DOUBTFUL[case]
    (problem,) = refusals(tmp_path, {"day.csv": content})
    assert cause in problem.problem


def test_other_reports_are_left_out_in_one_note(tmp_path):
    reports = {
        "ban.csv": "Securities in Ban For Trade Date 11-MAR-2025:\n1,AAA\n2,BBB\n",
        "no ban.csv": "Securities in Ban For Trade Date 12-MAR-2025: NIL\n",
        "mto.csv": "Security Wise Delivery Position - Compulsory Rolling Settlement\n10,MTO,1\n"
        "Record Type,Sr No,Name of Security,Quantity Traded,Deliverable Quantity(gross)\n",
        "index.csv": "Index Name,Index Date,Open Index Value,Closing Index Value\nN,1,2,3\n",
        "an.txt": "COMPANY NAME   SYMBOL   : ANNOUNCEMENTS\nA Ltd AAA : Bonus, of\x02fered\n",
        "bulk.csv": "Date,Symbol,Security Name,Client Name,Buy/Sell,Quantity Traded,Trade Price\n",
    }
    raw = loaded(tmp_path, reports)
    assert raw("layout, loaded_into", "input_files") == [("other NSE report", None)] * len(reports)
    assert raw("severity, code", "load_problems") == [("note", "other_reports")]
    (detail,) = raw("detail", "load_problems")
    assert all(name in detail for name in reports)


@needs_shared
def test_a_whole_days_download_gives_one_note(tmp_path):
    day = DATA / "one_day_2025-12-16"
    raw = loaded(tmp_path, {path.name: path.read_bytes() for path in day.glob("*/*")})
    assert raw("code", "load_problems") == ["other_reports"]
    assert raw("loaded_into", "input_files where loaded_into is not null") == [
        "cash_closes",
        "corporate_actions",
    ]


@pytest.mark.parametrize(
    ("column", "severity"),
    [
        ("factr", "warning"),
        ("extraordinery", "warning"),
        ("adjustment factor", "warning"),
        ("remarks", "note"),
        ("company", "note"),
    ],
)
def test_an_unknown_column_warns_only_if_it_is_nearly_a_known_one(column, severity, tmp_path):
    raw = loaded(tmp_path, {"actions": [action("AAA", **{column: "2"})]})
    assert raw("severity", "load_problems") == [severity]


@needs_shared
def test_a_circular_is_read_once_in_any_container_and_its_examples_are_no_positions(tmp_path):
    text = (SHARED / "circulars" / "CONCOR_2019.txt").read_text("utf-8")
    as_pdf(text, tmp_path / "made.pdf")
    pdf = (tmp_path / "made.pdf").read_bytes()
    files = {
        "a.txt": text,
        "b.zip": zipped({"inner": pdf}),
        "c.pdf.gz": gzip.compress(pdf),
        "other.txt": (SHARED / "circulars/unrelated/FAOP74942_quantity_freeze.txt").read_bytes(),
    }
    raw = loaded(tmp_path, files, position_date=date(2019, 2, 1))
    assert raw("source_file, symbol, ex_date", "circulars") == [
        ("a.txt", "CONCOR", "2019-02-04"),
        ("b.zip:inner", "CONCOR", "2019-02-04"),
    ]
    assert raw("symbol", "positions") == []
    assert raw("severity, code", "load_problems") == [("note", "unrelated_circular")]
    assert loaded(tmp_path / "again", files, to_reconcile=True)("symbol", "circulars") == []


@pytest.mark.parametrize("content", ["%PDF-1.7", "<html>Access Denied</html>", ""])
def test_a_pdf_that_cannot_be_read_is_a_warning(content, tmp_path):
    raw = loaded(tmp_path, {"circular.pdf": content})
    assert raw("severity, code", "load_problems") == [("warning", "pdf_without_text")]
