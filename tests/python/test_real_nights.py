"""Whole nights from the exchange's own files, with nothing typed but where it says so."""

import shutil

import pytest

from exchange import ACTION_LIST, FILES, PAIRS, bhavcopy, open_contracts, ps03
from exdate.engine import project
from market import listed, master, message, night
from pdfs import as_pdf
from support import (
    DATA,
    SHARED,
    action,
    exdate,
    lines_of,
    member_files,
    needs_shared,
    option,
    query,
    read_csv,
    write_input,
)

pytestmark = [needs_shared, pytest.mark.slow]
CUM, EX = (FILES / f"BhavCopy_NSE_FO_0_0_0_2025020{day}_F_0000.csv.zip" for day in (6, 7))

# For each night its exit status and what it must say, then the ADJUSTED strikes and quantities.
CASES = {
    "stray_saturday": ([(3, "2019-02-02")], ["520.00 1563"]),
    "republic_day_2027": ([(0, "")], ["500.00 1000"]),
    "misspelt_symbol": ([(3, "has CONCOR on 2019-02-01, and the action is on CONCORE")], []),
    "expiry_on_ex_date": ([(3, "2022-06-30")], ["78.00 9750"]),
    "renamed_symbol": ([(0, "")], ["160.00 2400"]),
    "ex_date_revised": ([(0, ""), (1, "applied to the positions of 2025-09-05")], ["500.00 1000"]),
    "demerger_not_listed": ([(1, "ITC")], []),
    "split_not_listed": ([(0, ""), (3, "Run 2025-01-09 again")], []),
    "night_skipped": ([(0, ""), (3, "Run the positions of 2025-01-09")], []),
    "strike_in_paise": ([(3, "has no SHRIRAMFIN 2025-01-30 305000.00 CE")], ["61000.00 0"]),
    "other_exchange": ([(1, "is of BSE FO")], []),
    "list_as_json": ([(0, "")], ["800.00 300"]),
    "error_cells": ([(1, "line 3")], []),
}


@pytest.mark.parametrize("case", CASES)
def test_a_night_that_was_once_missed(case, tmp_path):
    folder, (nights, carried) = SHARED / "cases" / case, CASES[case]
    for inputs, (status, said) in zip(
        sorted(folder.glob("night?")) or [folder], nights, strict=True
    ):
        assert said in night(inputs, out=tmp_path, status=status)["printed"]
    assert [f"{line[11]} {line[18]}" for line in lines_of(tmp_path, "*")] == carried


# The exit status, what it must say, and each ADJUSTED line's strike, long and short quantity.
ADANIENT = ["0.00 309 0", "2326.75 0 618", "2520.65 309 0"]
GAIL = ["0.00 4700 0", "173.50 0 2350"]
NIGHTS = {
    "rights_first_circular": (0, "", ADANIENT),
    "rights_first_circular_and_master": (0, "", ADANIENT),
    "rights_all_circulars": (0, "", ADANIENT),
    "rights_face_value": (3, "a face value of 2", ["0.00 3092 0", "291.05 0 6184"]),
    "rights_without_price": (1, "the issue price is missing", []),
    "bonus_not_adjusted_clause": (0, "", ["0.00 0 2800", "400.00 1400 0"]),
    "dividend_after_that_bonus": (0, "", ["0.00 0 2800", "390.00 1400 0"]),
    "demerger_second_circular": (0, "3 closed", []),
    "merger_as_exclusion": (0, "ended on 2024-10-09 at 108.00", []),
    "pdf_footnote": (0, "", ["0.00 1000 0", "194.00 1000 0"]),
    "more_reports": (0, "", ["0.00 4875 0", "165.00 0 4875"]),
    "list_from_json_as_csv": (0, "", ["420.00 2000 0"]),
    "broker_export": (0, "", GAIL),
    "net_positions": (0, "", GAIL),
}


@pytest.mark.parametrize("name", NIGHTS)
def test_a_real_event_with_its_circulars_and_reports(name, tmp_path):
    status, said, carried = NIGHTS[name]
    more = [CUM, EX, ACTION_LIST, "--date", "2025-02-06"] if carried is GAIL else []
    assert said in night(SHARED / "nights" / name, *more, out=tmp_path, status=status)["printed"]
    lines = lines_of(tmp_path, "*")
    assert sorted(f"{line[11]} {line[18]} {line[20]}" for line in lines) == carried


def test_a_month_adjusts_three_stocks_to_the_exchanges_strikes_with_no_warning(tmp_path):
    days = sorted((DATA / "month_2025-02").iterdir())
    (tmp_path / "in").mkdir()
    for day in days[:-1]:
        (tmp_path / "in" / f"{day.name[22:30]}.csv").write_text(ps03(open_contracts(day), lots=1))
    result = night(tmp_path / "in", *days, ACTION_LIST, out=tmp_path / "out")
    assert sorted(changed(result)) == ["GAIL", "HEROMOTOCO", "NATIONALUM"]
    for found in result["actions"][:3]:
        (ex_file,) = (day for day in days if found["ex_date"].replace("-", "") in day.name)
        assert as_listed(tmp_path / "out", found["symbol"], ex_file, lots=1)


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    base = tmp_path_factory.mktemp("books")
    for day in (CUM, EX):
        stocks = [row for row in open_contracts(day) if row["FinInstrmTp"].startswith("ST")]
        (base / f"{day.name[22:30]}.csv").write_text(ps03(stocks))
    return [base / "20250206.csv", CUM, ACTION_LIST], [base / "20250207.csv", EX, ACTION_LIST]


def changed(result):
    return [row["symbol"] for row in result["actions"] if row["status"] in ("adjusted", "closed")]


@pytest.mark.parametrize("gail", ["yes", "no"])
def test_two_whole_nights_are_quiet_unless_a_decision_was_wrong(books, gail, tmp_path):
    decisions = [
        action(symbol, "dividend", ex_date="2025-02-07", dividend=amount, extraordinary=answer)
        for symbol, amount, answer in [
            ("GAIL", 6.5, gail),
            ("ONGC", 5, "no"),
            ("POWERGRID", 3.25, "no"),
        ]
    ]
    typed = write_input(tmp_path / "typed", decisions=decisions)
    first = night(*books[0], typed, out=tmp_path / "out")
    assert (changed(first), first["problems"]) == (["GAIL"] * (gail == "yes"), [])
    second = night(*books[1], typed, out=tmp_path / "out", status=0 if gail == "yes" else 3)
    assert [problem["symbol"] for problem in second["problems"]] == ["GAIL"] * (gail == "no")
    assert gail == "yes" or "Run 2025-02-06 again" in message(second, "GAIL")


def as_listed(out, symbol, ex_file, lots=2):
    """Whether each adjusted contract has the strike and the lot of the next day's bhavcopy."""
    after = {row["FinInstrmId"]: row for row in bhavcopy(ex_file)}
    lines = [line for line in lines_of(out, symbol) if line[7] in after]
    return len(lines) > 20 and all(
        (line[11], line[18])
        == (after[line[7]]["StrkPric"] or "0.00", str(lots * int(after[line[7]]["NewBrdLotQty"])))
        for line in lines
    )


@pytest.mark.parametrize("answer", ["bhavcopy", "master"])
def test_the_next_days_contracts_settle_a_whole_night(books, answer, tmp_path):
    made = write_input(tmp_path / "in", master=master(bhavcopy(EX), "2025-02-06"))
    result = night(*books[0], EX if answer == "bhavcopy" else made, out=tmp_path / "out")
    assert changed(result) == ["GAIL"]
    assert as_listed(tmp_path / "out", "GAIL", EX)


def test_a_master_that_is_a_day_old_settles_nothing(books, tmp_path):
    made = write_input(tmp_path / "in", master=master(bhavcopy(CUM), "2025-02-05"))
    result = night(*books[0], made, out=tmp_path / "out", status=1)
    asked = {problem["symbol"] for problem in result["problems"] if problem["severity"] == "error"}
    assert asked == {"GAIL", "ONGC", "POWERGRID"}


def test_each_dividend_comes_out_as_the_exchange_listed_it(tmp_path):
    events = [
        event
        for event in read_csv(DATA / "events" / "events.csv")
        if event["evidence"] == "cum_ex_pair" and event["dividend"] and event["ex_date"] > "2024"
    ]
    for event in events:
        pair = PAIRS / event["event"]
        folder = tmp_path / event["event"]
        purpose = f"Dividend - Rs {event['dividend']} Per Share"
        write_input(folder, listed=[listed(event["symbol"], purpose, event["ex_date"])])
        (folder / "ps03.csv").write_text(ps03(open_contracts(pair / "cum.csv")))
    pairs = [PAIRS / event["event"] for event in events]
    result = night(*tmp_path.iterdir(), *pairs, out=tmp_path / "out")
    assert len(events) == 10
    assert {(a["symbol"], a["ex_date"]): a["status"] == "adjusted" for a in result["actions"]} == {
        (event["symbol"], event["ex_date"]): event["extraordinary"] == "yes" for event in events
    }
    exdate("reconcile", *(pair / "ex.csv" for pair in pairs), "--out", tmp_path / "out")


@pytest.mark.parametrize("form", ["text", "pdf"])
def test_the_five_circulars_give_the_samples_files(sample, form, tmp_path):
    folder = shutil.copytree(project.SAMPLE, tmp_path / "in")
    (folder / "sample_corporate_actions.csv").unlink()
    for path in (SHARED / "circulars").glob("*.txt"):
        if form == "pdf":
            as_pdf(path.read_text("utf-8"), folder / f"{path.stem}.pdf")
        else:
            shutil.copy(path, folder)
    night(folder, out=tmp_path / "out")
    assert member_files(tmp_path / "out") == member_files(sample)


def test_itcs_demerger_closes_at_the_cash_close(tmp_path):
    cum = PAIRS / "ITC_2025-01-06" / "cum.csv"
    (tmp_path / "ps03.csv").write_text(ps03(open_contracts(cum)))
    cash = DATA / "more_exchange_files" / "sec_bhavdata_full_03012025.csv"
    night(tmp_path / "ps03.csv", cum, cash, ACTION_LIST, out=tmp_path / "out")
    closed = "select final_price, count(*) from marts.closed_positions group by all"
    assert query(tmp_path / "out", closed) == [("481.60", str(len(open_contracts(cum))))]


def test_industower_is_adjusted_from_whole_folders_of_circulars_and_reports(tmp_path):
    day = {"position_date": "2026-08-07", "expiry_date": "2026-08-25"}
    book = write_input(tmp_path / "in", p=[option(s, **day) for s in ("INDUSTOWER", "HINDPETRO")])
    circulars = [SHARED / "circulars" / name for name in ("exchange", "unrelated")]
    result = night(book, *circulars, out=tmp_path / "out")
    assert changed(result) == ["INDUSTOWER"]
    assert result["actions"][0]["circular"] == "NSE/FAOP/75644"
    assert [line[11] for line in lines_of(tmp_path / "out", "INDUSTOWER")] == ["386.00"]


def test_a_whole_download_folder_gives_one_note(tmp_path):
    book = write_input(tmp_path / "in", p=[option("TCS", position_date="2025-12-16")])
    result = night(book, DATA / "one_day_2025-12-16", out=tmp_path / "out")
    assert [problem["code"] for problem in result["problems"]] == ["other_reports"]
