"""A preview on Wednesday, against the real night of the next Monday."""

from types import SimpleNamespace

import pytest

from market import close, contracts, held, listed
from support import action, exdate, option, published, query, read_csv, write_input

pytestmark = pytest.mark.slow

RIGHTS = {"new_shares": 1, "held_shares": 4, "issue_price": 250}
ACTIONS = [
    action("BONUS", held_shares=4),
    action("SPLIT", "split", old_face_value=10, new_face_value=2),
    action("MERGED", "consolidation", old_face_value=1, new_face_value=10),
    action("RIGHTS", "rights", **RIGHTS),
    action("DIVIDEND", "dividend", dividend="6.5", extraordinary="yes"),
    action("ENDS", "demerger"),
]
SETTLED = [row["symbol"] for row in ACTIONS]
FIGURES = ["adjusted_strike_price", "adjusted_market_lot", "adjusted_long_quantity"]


def book(day, symbols):
    closes = [close(symbol, 500, day) for symbol in SETTLED]
    positions = held(symbols, day, market_lot=1250, long_quantity=2500, average_price=640)
    return {"positions": positions, "closes": closes}


@pytest.fixture(scope="module")
def ahead(tmp_path_factory):
    base = tmp_path_factory.mktemp("preview")
    out = base / "out"
    monday = write_input(base / "monday", **book("2025-03-10", SETTLED), typed=ACTIONS)
    exdate("run", monday, "--out", out)
    wednesday = book("2025-03-05", [*SETTLED, "DOUBT", "FAR", "AGAIN", "SOON"])
    wednesday["positions"].append(
        option("BONUS", position_date="2025-03-05", expiry_date="2025-03-06")
    )
    rows = [
        listed("DOUBT", "Dividend Rs 9"),
        listed("FAR", "Bonus 1:1", "2025-03-21"),
        listed("AGAIN", "Bonus 1:1"),
        listed("AGAIN", "Bonus 1:2", "2025-03-13"),
    ]
    wednesday["bhavcopy"] = contracts(
        "SOON", "2025-03-05", lot=1250, FininstrmActlXpryDt="2025-03-12"
    )
    folder = write_input(base / "wednesday", **wednesday, typed=ACTIONS, listed=rows)
    before = published(out)
    exdate("preview", folder, "--out", out)
    rows = read_csv(out / "preview" / "positions.csv")
    return SimpleNamespace(out=out, before=before, rows=rows)


def test_its_strikes_lots_and_quantities_are_the_real_nights(ahead):
    columns = ["symbol", "instrument", *FIGURES, "adjusted_average_price"]
    real = query(ahead.out, f"select {', '.join(columns)} from marts.adjusted_positions")
    foreseen = [
        tuple(map(row.get, columns))
        for row in ahead.rows
        if row["outcome"] == "adjusted" and row["symbol"] != "AGAIN"
    ]
    assert sorted(foreseen) == sorted(real)
    assert ("BONUS", "FUTSTK", "0.00", "1563", "3126", "511.8362") in real
    assert len(real) == 10


def test_it_says_what_expires_first_ends_early_or_is_still_open(ahead):
    others = {(row["symbol"], row["outcome"]) for row in ahead.rows if row["outcome"] != "adjusted"}
    assert others == {
        ("BONUS", "expires_first"),
        ("ENDS", "closed"),
        ("SOON", "closed"),
        ("DOUBT", "open_question"),
        ("AGAIN", "open_question"),
    }
    assert "FAR" not in {row["symbol"] for row in ahead.rows}
    page = (ahead.out / "preview" / "index.html").read_text("utf-8")
    assert page.index("It follows the action of 2025-03-11") < page.index("SPLIT")
    assert "DOUBT,2025-03-11,dividend" not in page


def test_a_dividend_that_the_exchange_has_yet_to_show_is_a_forecast(ahead):
    columns = ["dividend_percent", "threshold_percent", "likelihood", "adjusted_strike_price"]
    columns += ["strike_price_if_adjusted", "futures_price_if_adjusted"]
    assert sorted([row[c] for c in columns] for row in ahead.rows if row["likelihood"]) == [
        ["1.80", "2", "close", "", "", "491.00"],
        ["1.80", "2", "close", "", "391.00", ""],
    ]


def test_a_closure_is_seen_coming_from_the_bhavcopy_alone(ahead):
    assert {row["last_cum_date"] for row in ahead.rows if row["symbol"] == "SOON"} == {"2025-03-12"}


def test_only_figures_that_rest_on_todays_price_are_estimates(ahead):
    estimates = {(row["symbol"], row["instrument"]): row["estimates"] for row in ahead.rows}
    assert "adjusted_strike_price" in estimates["RIGHTS", "OPTSTK"]
    assert "carry_forward_long_value" in estimates["SPLIT", "FUTSTK"]
    assert estimates["SPLIT", "OPTSTK"] == ""


def test_it_changes_nothing_else(ahead):
    assert published(ahead.out) == ahead.before
    assert not (ahead.out / "input_problems.csv").exists()


def test_explain_gives_the_new_average_price(ahead):
    assert "511.8362" in exdate("explain", "BONUS", "C1", "--out", ahead.out)
