"""The exchange's own downloads, as they arrive."""

import gzip
import re
import shutil

from exchange import ACTION_LIST, FILES, PAIRS, bhavcopy, open_contracts, ps03
from support import DATA, exdate, lines_of, needs_shared, query, read_csv, write_input
from test_exchange_events import TERMS

pytestmark = needs_shared


def test_a_ps03_with_bhavcopy_and_action_list_needs_nothing_typed(tmp_path):
    pair, folder, out = PAIRS / "SHRIRAMFIN_2025-01-10", tmp_path / "in", tmp_path / "out"
    folder.mkdir()
    held = open_contracts(pair / "cum.csv")
    (folder / "F_PS03_00123_09012025.CSV.gz").write_bytes(gzip.compress(ps03(held).encode()))
    for path in (pair / "cum.csv", ACTION_LIST, FILES / "bc16122025.csv"):
        shutil.copy(path, folder)
    printed = exdate("run", folder, "--out", out)
    after = {row["FinInstrmId"]: row for row in bhavcopy(pair / "ex.csv")}
    assert {line[7]: (line[11], line[18]) for line in lines_of(out, "SHRIRAMFIN")} == {
        key: (after[key]["StrkPric"] or "0.00", str(2 * int(after[key]["NewBrdLotQty"])))
        for key in (row["FinInstrmId"] for row in held)
    }
    assert len(printed.splitlines()) < 35


def test_a_whole_day_asks_about_doubtful_dividends_then_adjusts_gail_only(tmp_path):
    day = FILES / "BhavCopy_NSE_FO_0_0_0_20250206_F_0000.csv.zip"
    (tmp_path / "ps03.csv").write_text(ps03(open_contracts(day)))
    inputs = [tmp_path / "ps03.csv", day, ACTION_LIST, FILES / "fo_mktlots_2026-08.csv"]
    out = tmp_path / "out"
    printed = exdate("run", *inputs, "--out", out, status=1)
    header = re.search(r"^symbol,ex_date,.*", printed, re.MULTILINE)[0]
    asked = dict(re.findall(r"^(\w+)(,2025-02-07,dividend,.*,)<yes\|no>", printed, re.MULTILINE))
    assert {"GAIL", "ONGC"} <= set(asked)
    answers = [name + row + ("yes" if name == "GAIL" else "no") for name, row in asked.items()]
    (tmp_path / "answers.csv").write_text("\n".join([header, *answers, ""]))

    exdate("run", *inputs, tmp_path / "answers.csv", "--out", out)
    assert query(out, "select distinct symbol from marts.adjusted_positions") == [("GAIL",)]
    assert not (out / "input_problems.csv").exists()
    next_day = FILES / "BhavCopy_NSE_FO_0_0_0_20250207_F_0000.csv.zip"
    assert "No differences" in exdate("reconcile", next_day, "--out", out)


def test_every_real_file_is_recognised_and_read_whole(tmp_path):
    exdate("load", FILES, "--out", tmp_path)
    found = query(tmp_path, "select layout, rows_read from raw.input_files order by source_file")
    assert found == [
        *(("UDiFF bhavcopy", str(len(bhavcopy(path)))) for path in sorted(FILES.glob("Bhav*"))),
        ("NSE corporate actions (CF-CA)", str(len(read_csv(ACTION_LIST)))),
        ("NSE corporate actions (bc)", str(len(read_csv(FILES / "bc16122025.csv")))),
        ("legacy bhavcopy", str(len(bhavcopy(FILES / "fo15JUN2022bhav.csv.zip")))),
        ("market lots", "187"),
        ("market lots", "214"),
    ]
    assert query(tmp_path, "from raw.load_problems") == []


def test_real_pairs_reconcile_with_the_right_terms_and_not_with_wrong_ones(tmp_path):
    events = [
        event
        for event in read_csv(DATA / "events" / "events.csv")
        if event["evidence"] == "cum_ex_pair" and event["action"] != "demerger"
    ]
    cum_files = [PAIRS / event["event"] / "cum.csv" for event in events]
    ex_files = [path.with_name("ex.csv") for path in cum_files]
    (tmp_path / "ps03.csv").write_text("".join(ps03(open_contracts(path)) for path in cum_files))
    actions = [{term: event[term] for term in TERMS.split()} for event in events]

    def reconcile(status):
        typed = write_input(tmp_path / "typed", actions=actions)
        exdate("run", tmp_path / "ps03.csv", *cum_files, typed, "--out", tmp_path / "out")
        exdate("reconcile", *ex_files, "--out", tmp_path / "out", status=status)
        return {row["symbol"] for row in read_csv(tmp_path / "out" / "differences.csv")}

    assert len(events) == 14
    assert reconcile(0) == set()
    wrong = {
        "SHRIRAMFIN": {"new_face_value": 5},
        "NMDC": {"dividend": "2.55"},
        "ONGC": {"extraordinary": "yes", "dividend": "5.10"},
        "NATIONALUM": {"extraordinary": "no"},
    }
    for row in actions:
        row.update(wrong.get(row["symbol"], {}))
    assert reconcile(1) == set(wrong)
