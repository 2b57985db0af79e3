"""Whose word counts: a symbol for each way in which the sources settle an action, or cannot."""

import pytest

import circular_texts
from market import action_of, close, contracts, held, listed, master, message, night, problems
from pdfs import as_pdf
from support import action, exdate, lines_of, query, write_input

OLD, HALVED, LESS_9 = (380, 400, 420), (190, 200, 210), (371, 391, 411)
RIGHTS = "Rights 1:4 @ Premium Rs 240"  # at 250 with a close of 500, the factor is 0.9
RIGHTS_TERMS = "Ratio 1:4\nIssue price Rs 250\nAdjustment factor* 0.901\n"
ENDED = {"FininstrmActlXpryDt": "2025-03-10"}


def circular(symbol, particulars, subject="DIVIDEND", day="03", ex_date="11-March-2025", table=""):
    text = circular_texts.exchange(particulars, subject, symbol, ex_date, table)
    return text.replace("March 03", f"March {day}").replace("/101", f"/1{day}")


def dividend(symbol, amount, **more):
    return circular(
        symbol, f"Type of corporate action Dividend\nDividend amount Rs {amount}/-", **more
    )


def bonus(symbol, ratio, factor, lot=""):
    lines = f"Type of corporate action Bonus\nRatio {ratio}\nAdjustment factor* {factor}"
    return circular(symbol, lines + (lot and f"\nAdjusted revised market lot* {lot}"), "BONUS")


def rights(symbol, lines, day="03"):
    return circular(symbol, f"Type of corporate action Rights\n{lines}", "RIGHTS", day)


def withdrawal(symbol):
    text = dividend(symbol, 9, day="07")
    return text.replace("For and on", "This corporate action stands withdrawn.\nFor and on")


def write(folder, purposes, tomorrow, circulars, ended, symbols, **tables):
    next_day = [
        row for s, (new, lot) in tomorrow.items() for row in contracts(s, "2025-03-11", new, lot)
    ]
    write_input(
        folder,
        positions=held(symbols),
        listed=[listed(*row) for row in purposes],
        bhavcopy=[
            row
            for s in [*symbols, "UNHELD", "UNHELDTOO"]
            for row in contracts(s, **(ENDED if s in ended else {}))
            if s != "NOBHAV"
        ],
        master=master(next_day, "2025-03-10"),
        **tables,
    )
    for number, text in enumerate(circulars):
        (folder / f"circular{number}.txt").write_text(text, encoding="utf-8")
    return folder


# terms_source, status, and the call's new strike and quantity
SETTLED = {
    "FELL": ("contracts", "adjusted", "391.00 100"),
    "SMALLFELL": ("contracts", "adjusted", "399.00 100"),
    "STAYED": ("contracts", "ordinary_dividend", None),
    "CONFIRMED": ("contracts", "adjusted", "200.00 200"),
    "LISTONLY": ("list", "adjusted", "200.00 200"),
    "RIGHTS": ("list", "adjusted", "360.00 111"),
    "OLDFACE": ("list", "adjusted", "360.00 111"),
    "RIGHTSLOT": ("contracts", "adjusted", "360.00 112"),
    "DEMERGED": ("list", "closed", None),
    "M&MFIN": ("circular", "adjusted", "393.70 100"),
    "LATER": ("circular", "adjusted", "388.00 100"),
    "THIRD": ("circular", "adjusted", "300.00 133"),
    "WITHDIV": ("circular", "adjusted", "200.00 200"),
    "TABLE": ("circular", "adjusted", "391.05 100"),
    "OVERLIST": ("circular", "adjusted", "391.00 100"),
    "OVERCIRC": ("typed", "ordinary_dividend", None),
    "OVERMASTER": ("typed", "ordinary_dividend", None),
    "TYPEDRIGHTS": ("typed", "adjusted", "360.00 111"),
    "OLDNAME": ("list", "adjusted", "200.00 200"),
    # Terms that reproduce the contracts win, whoever gave them.
    "LISTRIGHT": ("contracts", "adjusted", "391.00 100"),
    "EARLIER": ("circular", "adjusted", "391.00 100"),
    "BADTABLE": ("circular", "adjusted", "391.00 100"),
    "BADFACTOR": ("circular", "adjusted", "200.00 200"),
    "BADLOT": ("circular", "adjusted", "200.00 200"),
    "BOTH": ("contracts", "adjusted", "195.50 200"),
    "NOTBOTH": ("contracts", "adjusted", "200.00 200"),
    "WITHDRAWN": ("contracts", "adjusted", "391.00 100"),
    "PHANTOM": ("contracts", "not_adjusted", None),
    "MISDATED": ("circular", "adjusted", "200.00 200"),
    "OVERRULED": ("typed", "adjusted", "100.00 400"),
    # A circular with no terms displaces nothing.
    "SILENT": ("list", "adjusted", "200.00 200"),
    "SILENTSEEN": ("contracts", "adjusted", "200.00 200"),
    # A rights factor and lot count only from the last cum date's own circular.
    "EARLY": ("circular", "adjusted", "360.00 111"),
    "FINAL": ("circular", "adjusted", "360.40 111"),
}
DOUBTED = {
    "PHANTOM": "lower_source_differs",
    "OVERRULED": "lower_source_differs",
    "SILENT": "circular_set_aside",
    "FINAL": "published_differs",
    "RIGHTS": "issue_price_from_list",
    "OLDFACE": "issue_price_from_list",
    "RIGHTSLOT": "published_differs",
    "TABLE": "published_differs",
    "OVERLIST": "lower_source_differs",
    "OVERCIRC": "lower_source_differs",
    "OVERMASTER": "lower_source_differs",
}


def settled_input(base):
    purposes = [
        *((s, "Dividend Rs 9") for s in ["FELL", "STAYED", "OVERMASTER"]),
        *((s, "Bonus 1:1") for s in ["CONFIRMED", "LISTONLY", "NEWESTNAME"]),
        *((s, RIGHTS) for s in ["RIGHTS", "RIGHTSLOT"]),
        ("OLDFACE", RIGHTS, "2025-03-11", 2),
        ("OLDFACE", "Face Value Split From Rs 10 To Rs 2", "2025-09-11", 2),
        *[("SMALLFELL", "Dividend Re 1"), ("DEMERGED", "Demerger"), ("OVERLIST", "Dividend Rs 8")],
        ("WITHDIV", "Bonus 1:1/Dividend Re 1"),
        *((s, "Dividend Rs 9") for s in ["LISTRIGHT", "WITHDRAWN"]),
        *((s, "Bonus 1:1/Dividend Rs 9") for s in ["BOTH", "NOTBOTH"]),
        *((s, "Bonus 1:1") for s in ["SILENT", "SILENTSEEN"]),
    ]
    tomorrow = {
        **{"FELL": (LESS_9, 150), "SMALLFELL": ((379, 399, 419), 100), "STAYED": (OLD, 150)},
        **{"CONFIRMED": (HALVED, 200), "RIGHTSLOT": ((342, 360, 378), 112)},
        **dict.fromkeys(["OVERMASTER", "LISTRIGHT", "EARLIER"], (LESS_9, 100)),
        **dict.fromkeys(["BADTABLE", "WITHDRAWN"], (LESS_9, 100)),
        **dict.fromkeys(["BADFACTOR", "BADLOT", "NOTBOTH", "SILENTSEEN"], (HALVED, 200)),
        "MISDATED": (HALVED, 200),
        **{"BOTH": ((185.5, 195.5, 205.5), 200), "PHANTOM": (OLD, 100), "OVERRULED": (HALVED, 400)},
    }
    table = circular_texts.strike_table(0) + "1 OPTSTK TABLE 27-MAR-2025 400.00 391.05\n"
    circulars = [
        *(dividend("LATER", 9), dividend("LATER", 12, day="07")),
        *(dividend("MOVED", 9), dividend("MOVED", 9, day="07", ex_date="19-March-2025")),
        *(bonus("THIRD", "1:3", "1.3333", "133"), bonus("WITHDIV", "1:1", 2)),
        *(dividend("TABLE", 9, table=table), dividend("OVERLIST", 9), dividend("OVERCIRC", 9)),
        *(dividend("LISTRIGHT", 12), dividend("EARLIER", 9), dividend("EARLIER", 12, day="07")),
        dividend("BADTABLE", 9, table=table.replace("TABLE 27", "BADTABLE 27")),
        *(bonus("BADFACTOR", "1:1", "1.5"), bonus("BADLOT", "1:1", 2, "250")),
        *(withdrawal("WITHDRAWN"), bonus("PHANTOM", "1:1", 2)),
        *(circular(s, "Type of corporate action Bonus", "BONUS") for s in ["SILENT", "SILENTSEEN"]),
        bonus("MISDATED", "1:1", 2),
        circular_texts.clearing("Bonus issue in the ratio of 1:1", symbol="MISDATED")
        .replace("March 11", "March 07")
        .replace("March 12", "March 11"),
        rights("EARLY", f"{RIGHTS_TERMS}Adjusted revised market lot* 115"),
        rights("FINAL", RIGHTS_TERMS, day="10"),
    ]
    terms = {"new_shares": 1, "held_shares": 4, "issue_price": 250}
    folder = write(
        *(base / "in", purposes, tomorrow, circulars, ["DEMERGED"], [*SETTLED, "MOVED"]),
        closes=[
            close("RIGHTS", 1000, series="N2"),
            close("RIGHTS", 450, day="2025-03-07"),
            *(close(s, 500) for s in ["RIGHTS", "RIGHTSLOT", "OLDFACE", "TYPEDRIGHTS", "DEMERGED"]),
            *(close(s, 500) for s in ["EARLY", "FINAL"]),
        ],
        typed=[
            action("OVERCIRC", "dividend", dividend=9, extraordinary="no"),
            action("OVERMASTER", "dividend", dividend=9, extraordinary="no"),
            action("OVERRULED", new_shares=3),
            action("TYPEDRIGHTS", "rights", **terms),
        ],
    )
    as_pdf(dividend("M&MFIN", "6.30"), folder / "circular.pdf")
    (folder / "symbolchange.csv").write_text(
        "A Ltd,OLDNAME,NEWNAME,01-JUN-2025\nA Ltd,NEWNAME,NEWESTNAME,01-JUN-2026\n"
        "B Ltd,LISTONLY,FELL,01-JUN-2015\n"
    )
    return folder


@pytest.fixture(scope="module")
def settled(tmp_path_factory):
    base = tmp_path_factory.mktemp("settled")
    return {**night(settled_input(base), out=base / "out", status=3), "out": base / "out"}


@pytest.mark.parametrize("symbol", SETTLED)
def test_the_highest_source_settles_it_and_a_lower_one_that_differs_warns(settled, symbol):
    found = next(action for action in settled["actions"] if action["symbol"] == symbol)
    calls = [f"{line[11]} {line[18]}" for line in lines_of(settled["out"], symbol)[1:]]
    assert (found["terms_source"], found["status"], calls[0] if calls else None) == SETTLED[symbol]
    warnings = [code for severity, code in problems(settled, symbol) if severity != "note"]
    assert warnings == ([DOUBTED[symbol]] if symbol in DOUBTED else [])


def test_what_the_contracts_overrule_is_a_note_that_names_the_circular(settled):
    for symbol in ["LISTRIGHT", "EARLIER", "BADFACTOR", "WITHDRAWN", "SILENTSEEN"]:
        found = [problem for problem in settled["problems"] if problem["symbol"] == symbol]
        assert {(p["severity"], "circular" in p["file"]) for p in found} == {("note", True)}, symbol


def test_an_issue_price_from_the_list_alone_names_its_face_value(settled):
    assert "a face value of 10." in message(settled, "OLDFACE")


def test_a_later_circular_moves_the_ex_date(settled):
    assert action_of(settled, "MOVED")["status"] == "upcoming"


def test_the_source_its_place_and_any_dissent_are_kept(settled):
    pdf = action_of(settled, "M&MFIN")
    assert (pdf["file"][-12:], pdf["page"], pdf["circular"]) == ("circular.pdf", 1, "NSE/FAOP/103")
    assert action_of(settled, "FELL")["confirmed_by"].endswith("master.csv")
    assert action_of(settled, "OVERLIST")["disagreeing_sources"].startswith("list: dividend 8 (")
    assert "circular: dividend 9" in action_of(settled, "LATER")["disagreeing_sources"]
    assert "380.00 is listed at 371.00" in action_of(settled, "OVERMASTER")["disagreeing_sources"]
    explained = exdate("explain", "M&MFIN", "C1", "--out", settled["out"])
    assert "circular.pdf page 1" in explained
    assert "terms_source circular" in explained
    assert query(settled["out"], "select distinct final_price from marts.closed_positions") == [
        ("500.00",)
    ]


# the error, and what its message must hold
STOPPED = {
    "NOANSWER": ("undecided_dividend", "contract master of the evening of 2025-03-10"),
    "HUGESTAYED": ("undecided_dividend", "HUGESTAYED,2025-03-11,dividend,,,,,,,20,<yes|no>"),
    "OTHERSUM": ("unexplained_strikes", "moved 380.00 to 371.00, and exdate makes it 372.00"),
    "OTHERRATIO": ("unexplained_strikes", "moved 380.00 to 190.00"),
    "BONUSSTAYED": ("unexplained_strikes", "left 380.00 unmoved"),
    "NOACTION": ("unexplained_strikes", "NOACTION,2025-03-11,bonus,1,1,"),
    "MEETING": ("unexplained_strikes", "moved 380.00 to 190.00"),
    "NOCLOSE": ("needs_decision", "sec_bhavdata_full"),
    "UNCONFIRMED": ("needs_decision", "would show whether the contracts end"),
    "ENDS": ("unexplained_ending", "2025-03-10"),
    "ENDSDIV": ("unexplained_ending", "<merger|demerger>"),
    "SELFISH": ("circular_contradicts_itself", "give 2."),
    "VAGUE": ("unclear_circular", "VAGUE,2025-03-11,<action>"),
    "UNDATED": ("unclear_circular", "UNDATED,<ex-date>,<action>"),
    "CIRCWRONG": ("unexplained_strikes", "NSE/FAOP/103"),
    "NOBHAV": ("unexplained_strikes", "does not list 266.65"),
    "MAYBEOFF": ("unclear_circular", "withdrawn"),
    "NOPRICE": ("needs_decision", "the issue price is missing"),
    "CIRCPRICE": ("unclear_circular", "It gives no issue price"),
    "MOVEDDATE": ("repeated_terms", "MOVEDDATE,2025-03-11,none"),
}


def stopped_input(base):
    purposes = [
        *[("NOANSWER", "Dividend Rs 9"), ("HUGESTAYED", "Dividend Rs 20")],
        *[("OTHERSUM", "Dividend Rs 8"), ("OTHERRATIO", "Bonus 1:2"), ("BONUSSTAYED", "Bonus 1:1")],
        *[("MEETING", "Annual General Meeting"), ("NOCLOSE", RIGHTS), ("UNCONFIRMED", "Demerger")],
        *[("ENDSDIV", "Dividend Re 1"), ("MOVEDDATE", "Bonus 1:1")],
        ("MOVEDDATE", "Bonus 1:1", "2025-03-18"),
        *[("NOBHAV", "Bonus 1:2"), ("MAYBEOFF", "Bonus 1:1"), ("NOPRICE", "Rights 26:151")],
        *[("UNHELD", "Dividend Rs 9"), ("UNHELDTOO", RIGHTS)],
    ]
    tomorrow = {
        **dict.fromkeys(["HUGESTAYED", "BONUSSTAYED"], (OLD, 100)),
        **dict.fromkeys(["OTHERRATIO", "NOACTION", "MEETING", "UNHELD"], (HALVED, 200)),
        **{"OTHERSUM": (LESS_9, 100), "CIRCWRONG": (LESS_9, 100), "NOBHAV": (HALVED, 200)},
    }
    circulars = [
        *(bonus("SELFISH", "1:1", "1.5"), dividend("CIRCWRONG", 12), withdrawal("MAYBEOFF")),
        rights("CIRCPRICE", "Ratio 1:4"),
        *(dividend(symbol, "to be announced") for symbol in ["VAGUE", "UNHELD"]),
        *(dividend(symbol, 9, ex_date="soon") for symbol in ["UNDATED", "ANSWERED", "UNHELD"]),
    ]
    return write(
        *(base / "in", purposes, tomorrow, circulars, ["ENDS", "ENDSDIV"], [*STOPPED, "ANSWERED"]),
        closes=[close("UNCONFIRMED", 500)],
        typed=[action("ANSWERED", "none")],
        day_old=master(contracts("NOANSWER"), "2025-03-07"),
        saved_early=master(contracts("NOANSWER", "2025-03-11"), "2025-03-07"),
        next_week=contracts("NOANSWER", "2025-03-17"),
        bse=contracts("NOANSWER", "2025-03-11", Src="BSE"),
    )


@pytest.fixture(scope="module")
def stopped(tmp_path_factory):
    base = tmp_path_factory.mktemp("stopped")
    return night(stopped_input(base), out=base / "out", status=1)


@pytest.mark.parametrize("symbol", STOPPED)
def test_what_no_source_settles_stops_the_run_and_says_what_would(stopped, symbol):
    code, said = STOPPED[symbol]
    assert [found for severity, found in problems(stopped, symbol) if severity == "error"] == [code]
    assert said in message(stopped, symbol)


def test_nothing_else_stops_it(stopped):
    assert stopped["status"] == "refused"
    assert {p["symbol"] for p in stopped["problems"] if p["severity"] != "note"} == set(STOPPED)


def test_a_stop_reads_as_whole_sentences(stopped):
    assert "It is 1.80% of the price. The exchange adjusts for 2% or more" in message(
        stopped, "NOANSWER"
    )
    assert "NSE_FO_contract_10032025.csv.gz" in message(stopped, "NOANSWER")
