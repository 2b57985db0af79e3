"""Circulars: read exactly, whatever their layout, or sent for a decision."""

import re
import textwrap

import pytest

from circular_texts import clearing, exchange, older, strike_table
from exdate.load.circulars import read_text

DIVIDEND = "Type of corporate action Dividend\nDividend amount Rs 6/-"
BONUS = "Type of corporate action Bonus\nRatio 1:2\nAdjustment factor* 1.5"
WITH_TABLE = exchange(DIVIDEND, annexure=strike_table())
CLOSING = "All existing contracts with expiry dates March 27, 2025 shall expire on March 11, 2025."
TERMS = "new_shares held_shares old_face_value new_face_value issue_price dividend factor doubt"
LAYOUTS = {
    "as written": lambda text: text,
    "a word to a line": lambda text: re.sub(r"(?<!All)[ \t]", "\n", text),
    "broken at hyphens": lambda text: re.sub(r"(?<=\w-)(?=\w)", "\n", text),
    "narrow": lambda text: "\n".join(textwrap.fill(line, 31) for line in text.split("\n")),
    "a footer after each line": lambda text: text.replace(
        "\n", "\nPage 1 of 3\nNon-Confidential\n"
    ),
}


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "circular.txt").write_text(text, encoding="utf-8")
        return read_text(tmp_path / "circular.txt")

    return read


@pytest.fixture(params=LAYOUTS)
def read_laid_out(read, request):
    return lambda text: read(LAYOUTS[request.param](text))


def terms(reading):
    return " + ".join(
        " ".join([row.get("action", "-"), *(row[name] for name in TERMS.split() if name in row)])
        for row in reading.actions
    )


def lots(reading):
    return [(row.get("expiry_date"), row["adjusted_market_lot"]) for row in reading.figures]


def test_a_circular_gives_the_columns_of_its_source(read):
    text = clearing(
        "Bonus Issue in the ratio of 1:3", "The \u2018adjustment factor\u2019 is 1.3333."
    )
    row = {
        "item": "1",
        "circular": "NCL/CMPT/102",
        "circular_date": "2025-03-04",
        "symbol": "ACME",
        "ex_date": "2025-03-12",
        "last_cum_date": "2025-03-11",
        "action": "bonus",
        "new_shares": "1",
        "held_shares": "3",
        "factor": "1.3333",
        "source_line": "8",
        "source_words": "procedure for adjustment of Futures and Options contracts in the "
        "underlying security ACME (INDIA) LIMITED, on account of Bonus Issue in the ratio of 1:3.",
        "decimal_mark": ".",
    }
    assert read(text) == ("adjustment", [row], [])


CERTAIN = [
    (exchange("Dividend amount Rs 6.30/-"), "dividend 6.30"),
    (exchange("Dividend amount Re. 1"), "dividend 1"),
    (exchange("Dividend amount Rs.1,250."), "dividend 1250"),
    (exchange("| **Dividend amount** | ₹7.5 per share |"), "dividend 7.5"),
    (exchange("Dividend amount (Rs.) 7"), "dividend 7"),
    (exchange("Dividend amount Rs 5/- + Rs 5/-"), "dividend 5 + dividend 5"),
    (exchange("Dividend amount Rs 10/- (Interim) Rs 66/- (Special)"), "dividend 10 + dividend 66"),
    (exchange("Interim dividend Rs 5/-\nSpecial dividend Rs 5/-"), "dividend 5 + dividend 5"),
    (exchange("Dividend amount Rs 15/- (Final Rs 10/- and Special Rs 5/-)"), "dividend 15"),
    (exchange("Final dividend Rs 8\nSpecial dividend Rs 2\nTotal dividend Rs 10"), "dividend 10"),
    (
        clearing(
            "dividend of Rs. 4.25/- per equity share of face value of Rs. 10/- each",
            "Positions are carried at the settlement price less Rs 4.25 (dividend amount). The "
            "full value of dividend i.e. Rs.4.250/- is deducted on the ex-dividend date.",
        ),
        "dividend 4.25",
    ),
    (
        clearing("final dividend of Rs 9 per share and a special dividend of Rs 18 per share"),
        "dividend 9 + dividend 18",
    ),
    (clearing("interim dividend of Rs 5 per equity share of Rs 2/- each"), "dividend 5"),
    (exchange(BONUS, "BONUS "), "bonus 1 2 1.5"),
    (exchange(BONUS.replace("1.5", "2"), "BONUS"), "bonus 1 2 2"),
    (exchange(f"{BONUS}\nDividend amount Rs 3/-", "BONUS"), "bonus 1 2 1.5 + dividend 3 1.5"),
    (clearing("bonus issue of two equity shares for every five held"), "bonus 2 5"),
    (exchange("Split ratio 1 : 5\nAdjustment factor* 5", "SPLIT"), "split 1 5 5"),
    (
        clearing("Sub-division of shares from Rs. 10/- each to Re. 1/- each, in the ratio 10:1"),
        "split 10 1",
    ),
    (clearing("face value split of one share of Rs 10 each into 5 shares of Rs 2"), "split 10 2"),
    (clearing("consolidation of shares from Re 1 to Rs 10"), "consolidation 1 10"),
    (
        clearing(
            "Bonus issue in the ratio of 4:1 and Stock split in the ratio of 2:1",
            "The adjustment factor for bonus is 5. The adjustment factor for split is 2. "
            "The total adjustment factor is 5*2 = 10.",
        ),
        "bonus 4 1 10 + split 2 1 10",
    ),
    (
        clearing("a 4:1 bonus and a 2:1 stock split", "The adjustment factor shall be '10'."),
        "bonus 4 1 10 + split 2 1 10",
    ),
    (
        exchange("Ratio 4:1 (Bonus) 2:1 (Split)\nAdjustment factor* 10", "BONUS & SPLIT"),
        "bonus 4 1 10 + split 2 1 10",
    ),
    (
        exchange("Ratio 3:25\nIssue price Rs 1,800/-\nAdjustment factor* 0.969485", "RIGHTS"),
        "rights 3 25 1800 0.969485",
    ),
    (
        exchange("Ratio 3:25\nIssue price Rs 1800\nAdjustment factor* To be notified", "RIGHTS"),
        "rights 3 25 1800",
    ),
    (
        clearing(
            "Rights issue in the ratio of 1:15 at a premium of Rs 1247",
            "Adjustment Factor (P-E)/P = 0.990610",
        ),
        "rights 1 15 0.990610",
    ),
    (
        exchange(f"Type of corporate action Demerger\n{CLOSING}", "Scheme of Arrangement"),
        "demerger",
    ),
    (clearing("Scheme of Amalgamation, with 42 shares for every 25", CLOSING), "merger"),
    (exchange("Dividend amount Rs 5 (Rs 10 a share on a pre-bonus basis)"), "dividend 5"),
    (older(), "bonus 1 2 1.5"),
]


@pytest.mark.parametrize(("text", "expected"), CERTAIN, ids=[terms for _, terms in CERTAIN])
def test_terms_are_read_by_meaning(read_laid_out, text, expected):
    assert terms(read_laid_out(text)) == expected


@pytest.mark.parametrize("symbol", ["M&MFIN", "BAJAJ-AUTO", "360ONE", "M&M", "NAM-INDIA", "LT"])
def test_any_symbol_is_read(read_laid_out, symbol):
    with_table = exchange(DIVIDEND, symbol=symbol, annexure=strike_table(symbol=symbol))
    for text in (with_table, clearing("dividend of Rs 6", symbol=symbol)):
        reading = read_laid_out(text)
        assert (reading.actions[0]["symbol"], terms(reading)) == (symbol, "dividend 6")


def test_a_company_name_in_the_subject_is_not_a_symbol(read):
    text = exchange(DIVIDEND).replace("security ACME", "security GAIL (INDIA) LIMITED")
    assert read(text).actions[0]["symbol"] == "ACME"


@pytest.mark.parametrize(
    "spelling",
    [
        *["12-Mar-2025", "12-MAR-25", "12th March, 2025", "March 12,2025", "Mar. 12th, 2025"],
        *["Wednesday, March 12, 2025", "12/03/2025", "12.03.2025", "2025-03-12", "12Mar2025"],
        "12\u2013March\u20132025",
    ],
)
def test_any_spelling_of_a_date_is_read(read_laid_out, spelling):
    assert read_laid_out(exchange(DIVIDEND, ex_date=spelling)).actions[0]["ex_date"] == "2025-03-12"


BY_MONTH = [("2025-03-01", "375"), ("2025-04-01", "450"), ("2025-05-01", "450")]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Adjusted revised market lot* 1,400\nRevised freeze limit 42000", [(None, "1400")]),
        ("Adjusted revised market 1400 lot*", [(None, "1400")]),
        ("The revised market lot would be 750 for all expiries.", [(None, "750")]),
        ("The market lot is revised from 500 to 750.", [(None, "750")]),
        ("Revised market lot* 375 (March 2025 expiry) 450 (April & May 2025 expiries)", BY_MONTH),
        ("Revised market lot* Mar-25: 375, Apr-25: 450, May-25: 450", BY_MONTH),
        ("Revised lot size 375 for 27-Mar-2025", [("2025-03-27", "375")]),
        ("Adjusted revised market lot* Will be provided later", []),
    ],
)
def test_a_lot_is_read_with_the_expiries_that_it_is_for(read_laid_out, words, expected):
    reading = read_laid_out(exchange(f"{BONUS}\n{words}", "BONUS"))
    assert (terms(reading), lots(reading)) == ("bonus 1 2 1.5", expected)


@pytest.mark.parametrize("year", [2015, 2021])
def test_an_example_gives_no_figures(read_laid_out, year):
    months = {"03": "375", "04": "375", "05": "450", "06": "450"}
    expected = [(f"{year}-{month}-01", lot) for month, lot in months.items()]
    assert lots(read_laid_out(older(year))) == expected


def test_the_exchanges_table_was_an_example_before_2020(read):
    reading = read(WITH_TABLE.replace("2025", "2019"))
    assert (terms(reading), reading.figures) == ("dividend 6", [])


def test_every_strike_is_read(read_laid_out):
    figures = read_laid_out(WITH_TABLE).figures
    assert [(r["expiry_date"], r["strike_price"], r["adjusted_strike_price"]) for r in figures] == [
        ("2025-03-27", "105.00", "99.00"),
        ("2025-03-27", "110.00", "104.00"),
        ("2025-03-27", "115.00", "109.00"),
    ]


def test_a_footer_between_rows_is_no_row(read):
    assert len(read(WITH_TABLE.replace("\n3 OPT", "\nMumbai 400 051\n2\n3 OPT")).figures) == 3


def test_a_real_table_may_follow_an_example(read):
    example = strike_table(2).replace("Annexure 1", "Annexure A\nAn illustration")
    assert len(read(exchange(DIVIDEND, annexure=example + strike_table())).figures) == 3


BOTH, SYMBOL, EX_DATE = {"symbol", "ex_date"}, {"symbol"}, {"ex_date"}
DOUBTFUL = [
    (
        exchange(f"{DIVIDEND}\nThe ex-date for ACME is 13-Mar-2025."),
        "more than one ex-date",
        SYMBOL,
    ),
    (exchange(DIVIDEND, ex_date="31-Feb-2025"), "not a date", SYMBOL),
    (exchange(DIVIDEND, ex_date="03/12/2025"), "month first", SYMBOL),
    (exchange(DIVIDEND, ex_date="Friday, March 12, 2025"), "day of the week", SYMBOL),
    (exchange(f"{DIVIDEND}\nThe circular stands withdrawn."), "withdrawn", SYMBOL),
    (exchange(f"{DIVIDEND}\nThe ex-date has been postponed."), "postponed", SYMBOL),
    (exchange(DIVIDEND).replace("Ex date &", "Revised ex date &"), "Revised ex date", SYMBOL),
    (exchange(DIVIDEND).replace("Symbol ACME", "Symbol OTHER"), "more than one symbol", EX_DATE),
    (WITH_TABLE.replace("2 OPTSTK ACME", "2 OPTSTK OTHER"), "more than one symbol", EX_DATE),
    (exchange(f"{DIVIDEND}\nThe dividend of Rs 7 is deducted."), "more than one dividend", BOTH),
    (exchange("Dividend amount Rs 6/- or Rs 7/-"), "more than one dividend", BOTH),
    (exchange(f"{DIVIDEND}\nSpecial dividend Rs 6/-"), "whether 6 includes", BOTH),
    (exchange("Dividend amount 60%"), "not clear", BOTH),
    (exchange("Dividend amount Rs 6,30"), "not clear", BOTH),
    (exchange("Dividend amount Rs .50"), "not clear", BOTH),
    (exchange("Dividend amount Rs 6 and 30 paise"), "not clear", BOTH),
    (exchange("Dividend amount Rs 6 + 4"), "not clear", BOTH),
    (exchange("Dividend amount Rs 6 1 per share"), "not clear", BOTH),
    (exchange(f"{BONUS}\nThe bonus ratio is 1:3.", "BONUS"), "more than one ratio", BOTH),
    (exchange(f"{BONUS}\nThe adjustment factor is 2.", "BONUS"), "more than one factor", BOTH),
    (exchange(BONUS.replace("1.5", "1,5"), "BONUS"), "not a number", BOTH),
    (exchange("Ratio 4:1 and 2:1", "BONUS & SPLIT"), "ratio", BOTH),
    (clearing("split from Rs 10 to Rs 2 in the ratio of 2:1"), "more than one ratio", BOTH),
    (clearing("bonus debentures in the ratio of 1:1"), "debentures", BOTH),
    (clearing("bonus issue of NCRPS in the ratio of 4:1"), "NCRPS", BOTH),
    (clearing("Scheme of Arrangement"), "does not say that contracts expire", BOTH),
    (exchange(f"{BONUS}\nRevised lot 375 for near month, else 450", "BONUS"), "expiries", BOTH),
    (WITH_TABLE.replace("110.00", "11O.00"), "cannot be read", BOTH),
    (WITH_TABLE.replace("105.00", "-"), "cannot be read", BOTH),
    (WITH_TABLE.replace("115.00", "-"), "cannot be read", BOTH),
    (WITH_TABLE.replace(".00\n", ".00 500\n"), "cannot be read", BOTH),
    (WITH_TABLE[:-5], "cannot be read", BOTH),
    (re.sub("\n2 OPTSTK.*", "", WITH_TABLE), "Row 2 is missing", BOTH),
    (re.sub("\n1 OPTSTK.*", "", WITH_TABLE), "Row 1 is missing", BOTH),
    (WITH_TABLE.replace("110.00", "105.00"), "more than one revised strike", BOTH),
    (exchange(DIVIDEND) + exchange(DIVIDEND, symbol="OTHER"), "more than one circular", set()),
    (
        exchange(DIVIDEND).replace("DIVIDEND: Adjustment of Futures and Options", "Update on"),
        "under another subject",
        BOTH,
    ),
]


@pytest.mark.parametrize(("text", "why", "certain"), DOUBTFUL, ids=[why for _, why, _ in DOUBTFUL])
def test_a_doubt_leaves_only_what_is_certain(read_laid_out, text, why, certain):
    kind, rows, figures = read_laid_out(text)
    assert (kind, bool(rows), figures) == ("adjustment", True, [])
    for row in rows:
        assert why in row["doubt"]
        assert row.keys() & {*BOTH, *TERMS.split()} == {*certain, "doubt"}


@pytest.mark.parametrize(
    ("text", "action"),
    [(exchange("Dividend amount Rs 6,30"), "dividend"), (clearing("bonus debentures"), None)],
)
def test_a_doubt_keeps_the_kind_of_action_if_that_is_certain(read, text, action):
    [row] = read(text).actions
    assert (row.get("action"), "doubt" in row, "may_withdraw" in row) == (action, True, False)


INCOMPLETE = [
    (exchange(DIVIDEND, ex_date="To be announced"), "dividend 6", SYMBOL),
    (exchange(DIVIDEND, symbol="Acme Limited"), "dividend 6", EX_DATE),
    (exchange("Dividend amount to follow"), "dividend", BOTH),
    (exchange("Adjustment factor* 2", "BONUS"), "bonus 2", BOTH),
    (exchange("Ratio 1:5", "RIGHTS"), "rights 1 5", BOTH),
    (exchange("Ratio 1:5\nIssue price Rs 10 + premium Rs 90", "RIGHTS"), "rights 1 5", BOTH),
    (clearing("Rights Issue", "The adjustment factor is as per Circular 13/2025."), "rights", BOTH),
    (clearing("a buyback"), "-", BOTH),
]


@pytest.mark.parametrize(("text", "expected", "given"), INCOMPLETE, ids=range(len(INCOMPLETE)))
def test_what_is_not_printed_is_empty_and_no_doubt(read_laid_out, text, expected, given):
    reading = read_laid_out(text)
    assert (terms(reading), reading.actions[0].keys() & BOTH) == (expected, given)


@pytest.mark.parametrize(
    ("words", "factor", "lot"),
    [
        ("Adjustment factor* 0.97\nRevised market lot* 309", " 0.97", ["309"]),
        ("Indicative adjustment factor 0.97\nRevised market lot 309", "", []),
        ("Adjustment factor 0.97 (provisional)\nRevised market lot 309", "", []),
        ("Adjustment factor 0.97\nRevised market lot 309 (tentative)", " 0.97", []),
        ("Adjustment factor* 0.97\nRevised market lot* 309\n* Indicative only.", "", []),
        ("Adjustment factor 0.97\nRevised lot 309\nThe factor is subject to change.", "", []),
        ("For example, at a close of 2500 the adjustment factor would be 0.97.", "", []),
        ("The indicative factor was 0.98. The final adjustment factor is 0.97.", " 0.97", []),
        ("Adjustment factor 0.97\nAn example is given below.", " 0.97", []),
    ],
)
def test_a_figure_that_is_called_provisional_is_left_out(read, words, factor, lot):
    reading = read(exchange(f"Ratio 3:25\nIssue price Rs 1800\n{words}", "RIGHTS"))
    assert terms(reading) == f"rights 3 25 1800{factor}"
    assert [size for _, size in lots(reading)] == lot


@pytest.mark.parametrize(
    "subject",
    [
        "Adjustment of weightages for cross margin on account of bonus in the security",
        "Adjustment of market lot on the SME platform in the security",
    ],
)
def test_a_look_alike_subject_is_unrelated(read, subject):
    text = re.sub("BONUS: .* security", subject, exchange(BONUS, "BONUS"))
    assert read(text) == ("unrelated", [], [])


@pytest.mark.parametrize(
    "text",
    [
        "",
        "This archive holds the day's reports of the National Stock Exchange of India.\n",
        "Clearing Member\tTrading Member\tClient Code\nA\tABC\tH4\n",
        "symbol,action,circular\nACME,bonus,Download Ref No: NSE/FAOP/101\n",
        "symbol\taction\tcircular\nACME\tbonus\tDownload Ref No: NSE/FAOP/101\n",
        "Notice No. 1\nAdjustment of Futures and Options Contract of ACME\nIn pursuance of",
    ],
)
def test_other_text_is_no_circular(read, text):
    assert read(text) is None
