"""One book in every layout and every form that people save it in, each under its own symbol."""

import codecs
import csv
import gzip
import io
import zipfile
from datetime import date, datetime

import duckdb
import openpyxl
import pytest

from support import action, as_csv, exdate, future, lines_of, option, query, write_input

HELD = {"market_lot": "1250", "expiry_date": "2025-09-25", "trading_member": "00123"}
EXPECTED = [
    "10-Mar-2025,F,G,CM1,M,00123,C,0458,FUTSTK,{},25-Sep-2025,0.00,FF,0,0,0.00,0,0.00,"
    "250000,35937500.00,0,0.00",
    "10-Mar-2025,F,S,CM1,M,00123,C,Zoë,OPTSTK,{},25-Sep-2025,143.75,CE,0,0,0.00,0,0.00,0,0.00,"
    "2500,0.00",
]


def book(symbol, long="125000", short="1250", price="287.50", **fields):
    both = {**HELD, **fields}
    return [
        future(symbol, **both, client_code="0458", long_quantity=long, settlement_price=price),
        option(symbol, **both, client_code="Zoë", long_quantity=0, short_quantity=short)
        | {"strike_price": price},
    ]


def saved(change=lambda text: text, encoding="utf-8", dialect=None, **fields):
    return lambda symbol: change(as_csv(book(symbol, **fields), **dialect or {})).encode(encoding)


def zipped(symbol):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("day/positions.csv.gz", gzip.compress(saved()(symbol)))
        archive.writestr("day/circular.pdf", "%PDF-1.7")
    return buffer.getvalue()


def workbook(symbol):
    typed = {"position_date": datetime(2025, 3, 10), "expiry_date": date(2025, 9, 25)}
    rows = book(symbol, long=125000, short=1250.0, price=287.5, **typed)
    excel, buffer = openpyxl.Workbook(), io.BytesIO()
    for row in [[], ["Open positions"], rows[0], *(row.values() for row in rows)]:
        excel.active.append([None, *row])
    excel.create_sheet("Notes").append(["Sent by the back office"])
    excel.save(buffer)
    return buffer.getvalue()


def clearing_file(symbol, tail, delimiter=","):
    start = "10-Mar-2025,F,{},CM1,M,00123,C,{},{},{},25-Sep-2025,{},{},"
    lines = [
        start.format("G", "0458", "FUTSTK", symbol, "0", "FF") + tail("125000,35937500,0,0"),
        start.format("S", "Zoë", "OPTSTK", symbol, "287.5", "CE") + tail("0,0,1250,0"),
    ]
    return "".join(line.replace(",", delimiter) + "\n" for line in lines).encode()


def ps03(symbol, end=""):
    return clearing_file(symbol, lambda held: f"0,{'7,' * 14}{held},287.50,0,0,0,0{end}")


def udiff(symbol):
    header = "Sgmt,BizDt,ClrMmbId,BrkrOrCtdnPtcptId,ClntTp,ClntId,FinInstrmTp,TckrSymb,XpryDt,"
    header += "StrkPric,OptnTp,NewBrdLotQty,OpngLngQty,PstExrcAssgndLngQty,PstExrcAssgndShrtQty"
    return (
        f"{header},SttlmPric,Rmks\n"
        f"FO,20250310,CM1,00123,C,0458,STF,{symbol},25-09-2025,,,1250,7,125000,0,287.50,\n"
        f"FO,20250310,CM1,00123,C,Zoë,STO,{symbol},25-09-2025,287.50,CE,1250,7,0,1250,3.10,\n"
    ).encode()


def circular_table(symbol):
    return (
        "| Clearing Member | Trading Member | Client Code | Instrument | Security Symbol "
        "| Expiry Date | Strike Price | Option Type | Long position | Short position |\n"
        f"|{'---|' * 10}\n"
        f"| CM1 | 00123 | 0458 | FUTSTK | {symbol} | September 25, 2025 | | | 1,25,000 | 0 |\n"
        f"| CM1 | 00123 | Zoë | OPTSTK | {symbol} | 25-Sept-2025 | 287.5 | CE | 0 | 1250 |\n"
    ).encode()


DATES = ["10/03/2025", "10.3.25", "10-Mar-25", "10 March 2025", "10MAR2025", "20250310", "10032025"]
DATES += ["2025/3/10", "Mar 10, 2025", "Monday, 10th March 2025", "2025-03-10T00:00:00"]
SEMICOLON = {"delimiter": ";"}
FORMS = {
    "CLEAN": saved(),
    "BOM": saved(encoding="utf-8-sig"),
    "UTF16": saved(encoding="utf-16", dialect={"delimiter": "\t"}),
    "UTF16BE": lambda symbol: codecs.BOM_UTF16_BE + saved(encoding="utf-16-be")(symbol),
    "UTF16BARE": saved(encoding="utf-16-le"),
    "CP1252": saved(encoding="cp1252"),
    "STRAYBYTE": lambda symbol: b"Title \x96\n" + saved()(symbol),
    "CRLF": saved(lambda text: text.replace("\n", "\r\n")),
    "CR": saved(lambda text: text.replace("\n", "\r")),
    "CRCRLF": saved(lambda text: text.replace("\n", "\r\r\n")),
    "NOEND": saved(str.rstrip),
    "CTRLZ": saved(lambda text: text + "\x1a"),
    "COMMAS": saved(dialect=SEMICOLON, price="287,5", long="125.000", short="1.250"),
    "SEMIPOINT": saved(dialect=SEMICOLON, short="1,250"),
    "SEPLINE": saved(lambda text: "sep=;\n" + text, dialect=SEMICOLON),
    "TABS": saved(dialect={"delimiter": "\t"}),
    "HEADINGS": saved(lambda text: text.replace("_date", " DATE ").replace("client_c", "Client C")),
    "TITLE": saved(lambda text: 'Open positions,,\n"As on 10 March, 2025"\n\n' + text),
    "BLANKS": saved(lambda text: text.replace("\n", "\n\n,,,,,,,,,,,,\n")),
    "PADDED": saved(lambda text: text.replace(",", " \xa0, ")),
    "QUOTED": saved(dialect={"quoting": csv.QUOTE_ALL}),
    "QUOTEPAD": saved(lambda text: text.replace(",", " , "), dialect={"quoting": csv.QUOTE_ALL}),
    "TRAILING": saved(lambda text: text.replace("\n", ",\n")),
    "JOINED": lambda symbol: "".join(as_csv([row]) for row in book(symbol)).encode(),
    "LAKHS": saved(long="1,25,000", short="1250.0", price="287.5"),
    "THOUSANDS": saved(long="125,000.00", price="₹287.500"),
    "GZIP": lambda symbol: gzip.compress(saved()(symbol)),
    "ZIP": zipped,
    "XLSX": workbook,
    "UDIFF": udiff,
    **{f"DATE{number}": saved(position_date=day) for number, day in enumerate(DATES)},
}
WITHOUT_LOTS = {
    "PS03": lambda symbol: gzip.compress(ps03(symbol)),
    "PS03COMMA": lambda symbol: ps03(symbol, end=","),
    "EXISTING": lambda symbol: clearing_file(symbol, lambda held: f"1,{held},0,0,0,0", ";"),
    "CIRCULAR": circular_table,
}
SYMBOLS = [*FORMS, *WITHOUT_LOTS, "PARQUET"]


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    base = tmp_path_factory.mktemp("forms [1] it's")
    folder = write_input(base / "in", actions=[action(symbol) for symbol in SYMBOLS])
    for symbol, write in {**FORMS, **WITHOUT_LOTS}.items():
        (folder / f"{symbol}.dat").write_bytes(write(symbol))
    (base / "typed.csv").write_bytes(saved()("PARQUET"))
    duckdb.read_csv(base / "typed.csv").write_parquet(str(folder / "typed.parquet"))
    # The list of lots is out of date for CLEAN and CIRCULAR, whose dated lots must win.
    lots = [f"A COMPANY ,{name} ,{1250 if name in WITHOUT_LOTS else 9} ,  " for name in SYMBOLS]
    lots = ["UNDERLYING ,SYMBOL ,AUG-25 ,SEP-25", "Securities,Symbol,SEP-25,OCT-25", *lots]
    (folder / "fo_mktlots.csv").write_text("\n".join(lots) + "\n")
    (folder / "legacy.csv").write_text(
        "INSTRUMENT,SYMBOL,EXPIRY_DT,STRIKE_PR,OPTION_TYP,SETTLE_PR,TIMESTAMP,\n"
        "FUTSTK,CIRCULAR,25-Sep-2025,0,XX,287.5,10-MAR-2025,\n"
        "OPTSTK,CIRCULAR,25-Sep-2025,287.5,CE,3.1,10-MAR-2025,\n"
    )
    (folder / "again.csv").write_bytes(FORMS["CRLF"]("CLEAN"))
    summed = ps03("PS03").replace(b",0458,", b",0,").replace(",Zoë,".encode(), b",0,")
    (folder / "summed.csv").write_bytes(summed)
    (folder / "after.csv").write_bytes(clearing_file("CLEAN", lambda held: f"0,0,0,0,0,{held}"))
    (folder / "~$book.xlsx").write_bytes(b"\x05owner")
    (folder / "notes.txt").write_text("Dear all, the files are attached.\n")
    printed = exdate("run", folder, "--date", "2025-03-10", "--out", folder / "out")
    (folder / "out" / "printed.txt").write_text(printed, encoding="utf-8")
    return folder / "out"


@pytest.mark.parametrize("symbol", SYMBOLS)
def test_each_form_gives_the_same_file(out, symbol):
    assert [",".join(line) for line in lines_of(out, symbol)] == [
        line.format(symbol) for line in EXPECTED
    ]


@pytest.mark.parametrize(
    ("symbol", "lines"),
    [("CLEAN", "2 3"), ("TITLE", "5 6"), ("BLANKS", "4 7"), ("XLSX", "4 5"), ("PS03", "1 2")],
)
def test_line_numbers_are_the_files_own(out, symbol, lines):
    found = "select source_line from marts.adjusted_positions where symbol = ? order by 1"
    assert " ".join(line for (line,) in query(out, found, symbol)) == lines


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("again.csv", "skipped: the same content as"),
        ("summed.csv", "F_PS04 2 left out: it sums each member's clients"),
        ("after.csv", "ADJUSTED positions 2 left out"),
        ("~$book.xlsx", "skipped: a lock"),
        ("notes.txt", "skipped: not a table"),
        ("circular.pdf", "skipped: a PDF"),
        ("PS03.dat", "F_PS03 2"),
        ("NOEND.dat", "not cut short"),
    ],
)
def test_each_file_is_listed_with_what_became_of_it(out, name, said):
    found = "select concat_ws(' ', layout, rows_read, note) from marts.run_inputs where"
    assert said in query(out, f"{found} ends_with(source_file, ?)", name)[0][0]


def test_a_code_page_and_an_undated_lot_are_warned_of(out):
    printed = (out / "printed.txt").read_text("utf-8")
    assert "read as Windows-1252" in printed
    assert "a file with no date" in printed


def test_the_output_folder_inside_the_input_is_not_read(out, tmp_path):
    exdate("load", out.parent, "--date", "2025-03-10", "--out", tmp_path)
    assert query(tmp_path, "from raw.input_files where source_file like '%POSITIONS.CSV'") == []
