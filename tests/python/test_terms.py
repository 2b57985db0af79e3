"""A date's terms/ and its EXISTING files are a whole input, whatever gave the night its terms."""

import json
import re
import shutil

import duckdb
import pytest

import circular_texts
from exdate.publish import manifest
from market import EXPIRY, close, contracts, held, listed, master, night
from support import action, exdate, future, member_files, option, query, read_csv, write_input

pytestmark = pytest.mark.slow

MONDAY, TUESDAY, SATURDAY = "2025-03-10", "2025-03-11", "2025-03-15"
BARE = {"market_lot": "", "settlement_price": ""}
ADANIENT = {"position_date": "2025-11-14", "expiry_date": "2025-11-25", "market_lot": 300}
TYPED = [
    action("BOTH"),
    action("BOTH", "split", old_face_value=10, new_face_value=2),
    action("JOINS", "consolidation", old_face_value=1, new_face_value=10),
    action("MIXED", factor="0.47"),
    action("MIXED", "rights", new_shares=1, held_shares=5, issue_price=100),
    action("ONLY", new_shares="", held_shares="", factor="1.5", circular="=A,\t1"),
    action("TICK", held_shares=2, strike_tick="0.01", futures_tick="0.5"),
    action("STATED", held_shares=2),
    action("SMALL"),
    action("SMALL", "dividend", dividend=1, extraordinary="no"),
    action("LASTDAY"),
    action("ENDS", "demerger", cum_close=490),
    action("WEEKEND", ex_date="2025-03-17"),
    action(
        *("ADANIENT", "rights"),
        **{"ex_date": "2025-11-17", "new_shares": 3, "held_shares": 25},
        **{"issue_price": 1800, "cum_close": "2516.80"},
    ),
]
# What NSE's list says, and the strikes and the lot that the exchange lists next.
LISTED = {
    "PAYS": ("Dividend - Rs 20 Per Share", (360, 380, 400), 100),
    "PAIR": ("Bonus 1:1 / Dividend - Rs 20 Per Share", (180, 190, 200), 200),
    "RIGHTS": ("Rights 1:4 @ Premium Rs 240", (342, 360, 378), 111),
    "USUAL": ("Dividend - Rs 1 Per Share", (380, 400, 420), 100),
}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    base = tmp_path_factory.mktemp("terms")
    typed = ["BOTH", "JOINS", "MIXED", "ONLY", "TICK", "STATED", "SMALL", "ENDS"]
    on_ex_date = {"XpryDt": TUESDAY, "FininstrmActlXpryDt": TUESDAY}
    folder = write_input(
        base / "in",
        book=[
            *held([*typed, *LISTED], **BARE),
            *held(["LASTDAY"], expiry_date=TUESDAY, **BARE),
            *held(["ACME"], TUESDAY),
            *held(["WEEKEND"], SATURDAY),
            option("PAYS", expiry_date=EXPIRY, client_code='0,"07', account_type="P", **BARE),
            future("ADANIENT", **ADANIENT, long_quantity=300, settlement_price=2520),
            option("ADANIENT", **ADANIENT, long_quantity=3000, strike_price=2000),
            option("ADANIENT", **ADANIENT | {"expiry_date": "2025-12-30"}, long_quantity=300),
        ],
        typed=TYPED,
        strikes=[
            {"symbol": "STATED", "ex_date": TUESDAY, "strike_price": 400}
            | {"adjusted_strike_price": "266.70"}
        ],
        calendar=[{"date": SATURDAY, "kind": "session"}],
        list=[
            *(listed(symbol, words) for symbol, (words, *_) in LISTED.items()),
            listed("LATER", "Bonus 1:1", "2025-12-01"),
        ],
        bhavcopy=[
            *(row for symbol in [*typed, *LISTED] for row in contracts(symbol)),
            *contracts("LASTDAY", **on_ex_date),
        ],
        closes=[close("RIGHTS", 500)],
        master=master(
            [row for it, (_, *new) in LISTED.items() for row in contracts(it, TUESDAY, *new)],
            MONDAY,
        ),
    )
    particulars = "Bonus issue ratio 1:3\nAdjustment factor* 1.3333"
    (folder / "circular.txt").write_text(circular_texts.exchange(particulars, "BONUS"))
    return base / "out", night(folder, out=base / "out", status=3)


def warnings(result):
    return {(it["symbol"], it["code"]) for it in result["problems"] if it["severity"] != "note"}


def terms_of(out, day, name, symbol):
    rows = read_csv(out / "files" / day / "terms" / f"{name}.csv")
    return [row for row in rows if row["symbol"] == symbol]


def test_the_terms_and_the_existing_files_give_the_same_files_and_no_new_warning(run, tmp_path):
    out, first = run
    inputs = [*out.glob("files/*/terms"), *out.glob("files/*/trading/*_EXISTING_*")]
    again = night(*inputs, out=tmp_path / "again", status=3)
    assert len(member_files(out)) == 4 * 14
    assert member_files(tmp_path / "again") == member_files(out)
    assert again["digests"] == first["digests"]
    assert ("STATED", "published_differs") in warnings(again)
    assert warnings(again) <= warnings(first)
    assert ("PAIR", "dividend_with_factor") not in warnings(first)
    assert [it for it in again["problems"] if it["code"] == "file_note"] == []


def test_each_row_cites_the_line_that_states_it(run):
    out, _ = run

    def cited(row, prefix="source"):
        with open(row[f"{prefix}_file"], encoding="utf-8") as file:  # noqa: PTH123
            return file.read().splitlines()[int(row[f"{prefix}_line"]) - 1]

    bonus, split = terms_of(out, MONDAY, "actions", "BOTH")
    assert cited(bonus).startswith("BOTH,2025-03-11,bonus,")
    assert cited(split).startswith("BOTH,2025-03-11,split,")
    (rights,) = terms_of(out, MONDAY, "actions", "RIGHTS")
    assert (rights["issue_price"], rights["cum_close"]) == ("250", "500")
    assert rights["original_words"] == LISTED["RIGHTS"][0]
    assert rights["original_words"] in cited(rights)
    assert cited(rights, "close").startswith("RIGHTS,EQ,2025-03-10,500,")
    old, new = terms_of(out, MONDAY, "contracts", "RIGHTS")
    assert (old["market_lot"], old["settlement_price"]) == ("100", "500")
    assert cited(old).startswith("2025-03-10,FO,NSE,RIGHTS0,STF,")
    assert new["adjusted_market_lot"] == "111"
    assert re.match(r"RIGHTS\d,.*,111,", cited(new))
    (strike,) = terms_of(out, MONDAY, "published_strikes", "STATED")
    assert cited(strike) == "STATED,2025-03-11,400,266.70"
    (acme,) = terms_of(out, TUESDAY, "actions", "ACME")
    assert (acme["factor"], acme["circular"]) == ("1.3333", "NSE/FAOP/101")
    assert acme["original_words"] == cited(acme) == "Bonus issue ratio 1:3"
    assert '"Bonus issue ratio 1:3"' in exdate("explain", "ACME", "C1", "--out", out)
    assert terms_of(out, MONDAY, "actions", "ENDS")[0]["cum_close"] == "490"
    assert terms_of(out, MONDAY, "actions", "USUAL") == []
    assert not [it for it in out.glob("files/*/terms/*") if re.search("TM1|C1", it.read_text())]


def test_explain_cites_the_price_and_the_lot(run):
    out, _ = run
    (row,) = terms_of(out, MONDAY, "contracts", "BOTH")
    printed = exdate("explain", "BOTH", "C1", "--out", out)
    for label in ("Price:   ", "Lot:     "):
        assert printed.count(f"{label} from {row['source_file']} line {row['source_line']}\n") == 2
    assert re.search(r"Price: +from .*bhavcopy", exdate("explain", "ENDS", "C1", "--out", out))


def test_adanients_rights_take_intrinsic_value_from_ten_lots_of_a_call(run, tmp_path):
    out = shutil.copytree(run[0], tmp_path / "out")
    each = "select intrinsic_residue from marts.adjusted_positions where symbol = 'ADANIENT'"
    assert query(out, f"{each} order by position_number") == [(None,), ("-2176.50",), (None,)]
    assert query(out, "from marts.client_summary where symbol = 'ADANIENT'") == [
        (
            *("2025-11-14", "ADANIENT", "2025-11-17", "CM1", "TM1", "C1", "3"),
            *("3600", "0", "3708", "0", "-1082.10", "-2176.50", "1"),
        )
    ]
    assert query(out, "from duckdb_tables() where table_name = 'client_summary'") == []
    printed = exdate("explain", "ADANIENT", "C1", "--out", out)
    assert re.search(r"Futures price +2520\.00 +2443\.10 .*\nIntrinsic residue +-2176\.50", printed)
    assert re.search("Intrinsic residue +not known", printed)
    exdate("notices", "--out", out)
    notice = (out / "notices" / "2025-11-14" / "TM1.html").read_text("utf-8")
    assert re.findall("Rounding leaves you (.*?) off", notice) == ["₹2176.50 worse"]
    call = read_csv(out / "notices" / "2025-11-14" / "TM1.csv")[1]
    assert call["intrinsic_residue"] == "-2176.50"


def test_recomputing_finds_a_figure_that_was_forged_in_the_warehouse_too(run, tmp_path):
    out = shutil.copytree(run[0], tmp_path / "out")
    with duckdb.connect(out / "warehouse.duckdb") as db:
        db.execute("""
            update marts.adjusted_positions set adjusted_strike_price = 41
            where symbol = 'BOTH' and strike_price = 400
        """)
    shutil.rmtree(out / "files" / MONDAY)
    exdate("export", "--out", out)
    assert run[1]["digests"][MONDAY] not in exdate("verify", "--out", out)
    printed = exdate("verify", "--out", out, "--recompute", "--json", status=1)
    verdict = json.loads(printed.splitlines()[-1])
    assert printed.count("Build and check ...") == 1
    assert [each["is_recomputed"] for each in verdict["dates"]] == [True] * 4
    assert [it["file"] for it in verdict["differences"]] == [
        str(out / "files" / MONDAY / name)
        for name in (
            "clearing/BOTH_CM1_ADJUSTED_POSITIONS.CSV",
            "trading/BOTH_TM1_ADJUSTED_POSITIONS.CSV",
        )
    ]
    assert manifest.read(out / "files" / TUESDAY)["digest"] == run[1]["digests"][TUESDAY]
