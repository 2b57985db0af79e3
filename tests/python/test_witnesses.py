"""Monday, Tuesday and Thursday into one folder, with a symbol for each thing that can be missed."""

import shutil
from types import SimpleNamespace

import pytest

from market import contracts, held, listed, message, night, problems
from support import action, exdate, option, query, read_csv, write_input

pytestmark = pytest.mark.slow

MONDAY, TUESDAY, THURSDAY = "2025-03-10", "2025-03-11", "2025-03-13"
HALVED, LESS_9 = (190, 200, 210), (371, 391, 411)
# Each symbol's strikes from Tuesday on.
STRIKES = {
    **dict.fromkeys(["RIGHT", "UNLISTED", "WRONGTERMS", "TWICE"], HALVED),
    "WRONGNO": LESS_9,
    **dict.fromkeys(["WRONGYES", "CALM", "SKIPPED", "TINY", "LATE", "GONE"], (380, 400, 420)),
    **dict.fromkeys(["FORGOTTEN", "REUSED", "INGAP"], (380, 400, 420)),
}
LIST = [
    listed("RIGHT", "Bonus 1:1"),
    listed("CALM", "Bonus 1:1", "2016-03-11"),
    listed("CALM", "Scheme Of Arrangement", "2017-03-13"),
    listed("CALM", "Dividend Rs 1 Per Share"),
    listed("CALM", "Bonus 1:3", "2025-03-20"),
    listed("SKIPPED", "Bonus 1:1", THURSDAY),
    listed("TINY", "Dividend Rs 1 Per Share", THURSDAY),
    listed("UNHELD", "Bonus 1:1", THURSDAY),
]
TYPED = [
    action("WRONGNO", "dividend", dividend=9, extraordinary="no"),
    action("WRONGYES", "dividend", dividend=9, extraordinary="yes"),
    action("WRONGTERMS", new_shares=3),
    action("TWICE"),
]
# Nobody holds these, and only Monday's list has them: the PURPOSE, and Tuesday's strikes.
UNHELD = {
    "FELL": ("Dividend Rs 9", LESS_9),
    "STAYED": ("Dividend Rs 9", (380, 400, 420)),
    "HALVED": ("Bonus 1:1", HALVED),
    "CALLEDOFF": ("Bonus 1:1", (380, 400, 420)),
    "VAGUE": ("Scheme Of Arrangement", HALVED),
}
ODD = {
    "PAISE": {"strike_price": 40000},
    "DAYOFF": {"expiry_date": "2025-03-26"},
    "PUT": {"option_type": "PE"},
}


def later(day, strikes):
    """The positions and the bhavcopy of a day after Monday."""
    return {
        "positions": [
            row for s, new in strikes.items() for row in held([s], day, strike_price=new[1])[1:]
        ],
        "bhavcopy": [row for s, new in strikes.items() for row in contracts(s, day, new)],
    }


@pytest.fixture(scope="module")
def week(tmp_path_factory):
    base = tmp_path_factory.mktemp("week")
    out, usual = base / "out", {"position_date": MONDAY, "expiry_date": "2025-03-27"}
    forgotten = listed("FORGOTTEN", "Bonus 1:1", THURSDAY)
    monday = write_input(
        base / "monday",
        positions=[
            *held(STRIKES),
            *(option(symbol, **usual | fields) for symbol, fields in ODD.items()),
            option("NIL", **usual, strike_price=7, long_quantity=0),
            option("NIFTY", **usual, instrument="OPTIDX"),
            *held(["NOWHERE"]),
        ],
        bhavcopy=[row for symbol in [*STRIKES, *ODD, *UNHELD, "NIL"] for row in contracts(symbol)],
        listed=[*LIST, forgotten, listed("GONE", "Bonus 1:1", "2025-03-12")]
        + [listed(symbol, purpose) for symbol, (purpose, _) in UNHELD.items()],
        typed=TYPED,
    )
    tuesday = later(TUESDAY, STRIKES)
    for symbol, (_, strikes) in UNHELD.items():
        tuesday["bhavcopy"] += contracts(symbol, TUESDAY, strikes)
    for row in tuesday["bhavcopy"]:
        if row["FinInstrmId"] == "REUSED1":
            row.update(OptnTp="PE", StrkPric=999)
    write_input(
        base / "tuesday",
        **tuesday,
        listed=[*LIST, forgotten, listed("LATE", "Bonus 1:1")],
        typed=[*TYPED, action("TWICE", ex_date="2025-03-12")],
    )
    strikes = {**STRIKES, "INGAP": HALVED, "TWICE": (95, 100, 105)}
    thursday = write_input(base / "thursday", **later(THURSDAY, strikes), listed=LIST, typed=TYPED)
    results = SimpleNamespace(base=base, out=out, monday=night(monday, out=out, status=3))
    shutil.copytree(out, base / "after_monday")
    results.tuesday = night(base / "tuesday", out=out, status=3)
    results.thursday = night(thursday, out=out, status=3)
    return results


def warned(result):
    return {(p["symbol"], p["code"]) for p in result["problems"] if p["severity"] != "note"}


def test_a_first_night_warns_only_of_contracts_that_the_bhavcopy_lacks(week):
    assert warned(week.monday) == {(symbol, "unlisted_contract") for symbol in [*ODD, "NOWHERE"]}
    assert problems(week.monday, "NOWHERE") == [("warning", "unlisted_contract")]
    assert "PAISE 2025-03-27 40000.00 CE" in message(week.monday, "PAISE")


def test_the_screen_leads_with_what_was_adjusted_and_folds_the_rest(week):
    printed = week.monday["printed"]
    lines = ["RIGHT ", "Ordinary dividends, not adjusted: CALM 1, WRONGNO 9.", "Upcoming", "Layout"]
    assert sorted(lines, key=printed.index) == lines
    assert "GONE bonus 1:1 (2025-03-11)" in printed
    assert "UNHELD" not in printed


def test_the_next_night_finds_what_the_exchange_did_otherwise(week):
    wrong = ["UNLISTED", "WRONGNO", "WRONGYES", "WRONGTERMS"]
    assert warned(week.tuesday) == {
        *((symbol, "missed_adjustment") for symbol in wrong),
        ("LATE", "late_action"),
        ("GONE", "vanished_action"),
        ("TWICE", "repeated_terms"),
    }
    assert all(f"Run {MONDAY} again" in message(week.tuesday, symbol) for symbol in wrong)
    assert "moved 380.00 to 190.00, and exdate did not" in message(week.tuesday, "UNLISTED")
    assert "left 380.00 unmoved, and exdate makes it 371.00" in message(week.tuesday, "WRONGYES")


def test_reconcile_finds_the_same(week):
    out = week.base / "after_monday"
    exdate("reconcile", week.base / "tuesday" / "bhavcopy.csv", "--out", out, status=1)
    assert {
        row["symbol"] for row in read_csv(out / "differences.csv") if row["field"] == "strike_price"
    } == {"UNLISTED", "WRONGNO", "WRONGYES", "WRONGTERMS"}


def test_a_skipped_night_is_named_if_it_may_have_adjusted_a_held_symbol(week):
    assert warned(week.thursday) == {
        ("SKIPPED", "skipped_night"),
        ("FORGOTTEN", "skipped_night"),
        ("INGAP", "missed_adjustment"),
    }
    assert "Run the positions of 2025-03-12" in message(week.thursday, "SKIPPED")


def test_the_record_has_every_night_but_only_held_symbols(week):
    nights = "select distinct position_date from marts.listed_contracts order by 1"
    assert query(week.out, nights) == [(MONDAY,), (TUESDAY,), (THURSDAY,)]
    assert query(week.out, "from marts.listed_contracts where symbol = 'NIL'") == []
    upcoming = "select symbol from marts.upcoming_actions where position_date = ? order by 1"
    assert query(week.out, upcoming, MONDAY) == [
        (symbol,) for symbol in ("CALM", "FORGOTTEN", "GONE", "SKIPPED", "TINY")
    ]


def test_what_nobody_holds_is_settled_by_the_next_nights_bhavcopy_and_then_kept(week):
    calls = f"""
        select symbol, adjusted_strike_price, is_confirmed from marts.contract_changes
        where strike_price = 400 and symbol in {tuple(UNHELD)} order by symbol
    """
    assert query(week.base / "after_monday", calls) == [
        ("CALLEDOFF", "200.00", "False"),
        ("HALVED", "200.00", "False"),
    ]
    assert query(week.out, calls) == [
        ("FELL", "391.00", "True"),
        ("HALVED", "200.00", "True"),
        ("VAGUE", "200.00", "True"),  # The list does not say how, but the contracts do.
    ]
    waiting = (
        f"select distinct symbol from marts.unconfirmed_contracts where symbol in {tuple(UNHELD)}"
    )
    assert len(query(week.base / "after_monday", waiting)) == len(UNHELD)
    assert query(week.out, waiting) == []


def test_two_adjustments_compound(week):
    factors = "select cumulative_factor from marts.adjustments where symbol = ? order by ex_date"
    assert query(week.out, factors, "TWICE") == [("4.000000",), ("2.000000",)]
    spells = """
        select strike_price, valid_from, valid_to, latest_strike_price from marts.contract_history
        where symbol = 'TWICE' and strike_price in (400, 200) order by valid_to
    """
    assert query(week.out, spells) == [
        ("400.00", None, MONDAY, "100.00"),
        ("200.00", TUESDAY, TUESDAY, "100.00"),
    ]
