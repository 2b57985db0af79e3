"""Which rows of many days' files `exdate history` stores. No test here builds."""

import csv

import pytest

from exdate.engine import warehouse
from exdate.load.storing import strike_survey
from legacy import legacy_rows
from loading import loaded, zipped
from market import STRIKES, close, contracts, listed, master
from support import action, as_csv, option

DAYS = [f"2025-03-{day:02}" for day in (3, 4, 5, 6, 7, 10)]
MOVED = (373.5, 393.5, 413.5)


def market(day):
    """Each symbol is named for what happens to it. Strikes change from the fourth day."""
    later = day >= DAYS[3]
    ending = {"FininstrmActlXpryDt": DAYS[2]} if day == DAYS[2] else {}
    return [
        *contracts("IDLE", day),
        *contracts("GROWS", day, (*STRIKES, 440) if later else STRIKES),
        *contracts("M&M", day, MOVED if later else STRIKES),
        *contracts("ONE", day, (380, 400, 420, 440, 465 if later else 460)),
        *contracts("ENDS", day, **ending),
        *contracts("NOW" if day >= DAYS[1] else "WAS", day),
        *(contracts(name, day)[n] for name in ("EX", "FIRST", "NEXT", "FAR") for n in range(4)),
        {**contracts("NIFTY", day)[1], "FinInstrmTp": "IDO"},
    ]


OTHERS = {
    "list": [
        listed("EX", "Dividend - Rs 2", "05-Mar-2025"),
        listed("FIRST", "Dividend - Rs 2", "03/03/2025"),
        listed("NEXT", "Bonus 1:1", "2025-03-11"),
        listed("FAR", "Bonus 1:1", "2025-06-11"),
        listed("WAS", "Bonus 1:1", "2025-03-10"),
    ],
    "changes": "Name,WAS,NOW,04-MAR-2025\n",
}
KEPT = {
    "M&M": DAYS[2:4],
    "ONE": DAYS[2:4],
    "ENDS": DAYS[1:4],
    "EX": DAYS[1:4],
    "FIRST": DAYS[:2],
    "NEXT": DAYS[5:],
    "WAS": DAYS[:1],
    "NOW": [DAYS[1], *DAYS[4:]],
}
FORMS = {
    "a file a day": lambda days: days,
    "zipped": lambda days: {day: zipped({"a.csv": as_csv(rows)}) for day, rows in days.items()},
    "quoted": lambda days: {day: as_csv(rows, quoting=csv.QUOTE_ALL) for day, rows in days.items()},
    "one file": lambda days: {"all": [row for rows in days.values() for row in rows]},
}


def history(base, files):
    return loaded(base, files, keep_all=False, is_history=True)


def days_with_options(raw):
    found = {}
    options = "contracts where instrument in ('STO', 'OPTSTK')"
    for symbol, day in raw("distinct symbol, position_date", options):
        found.setdefault(symbol, []).append(day)
    return found


@pytest.mark.parametrize("days_at_once", [60, 2])
@pytest.mark.parametrize("form", FORMS)
def test_options_are_stored_only_around_an_action_or_a_change(
    form, days_at_once, tmp_path, monkeypatch
):
    monkeypatch.setattr(strike_survey, "_DAYS_AT_ONCE", days_at_once)
    files = FORMS[form]({day: market(day) for day in DAYS}) | OTHERS
    raw = history(tmp_path / "few", files)
    assert days_with_options(raw) == KEPT

    columns = "symbol, position_date, instrument, strike_price, source_file, source_line"
    everything = loaded(tmp_path / "all", files)(columns, "contracts")
    needed = [row for row in everything if row[2] == "STF" or row[1] in KEPT.get(row[0], ())]
    assert raw(columns, "contracts") == needed


def test_without_ids_strikes_that_vanish_count_unless_they_expired(tmp_path):
    def rows(day):
        near = contracts("ROLLS", day, XpryDt=DAYS[1], FininstrmActlXpryDt=DAYS[1])
        # The old strikes are listed again a day after the change.
        strikes = {DAYS[2]: MOVED, DAYS[3]: MOVED + STRIKES}.get(day, STRIKES)
        both = contracts("ROLLS", day) + contracts("MOVES", day, strikes)
        return both + (near if day <= DAYS[1] else [])

    files = {day: legacy_rows(rows(day)) for day in DAYS[:3]} | {DAYS[3]: rows(DAYS[3])}
    assert days_with_options(history(tmp_path, files)) == {"MOVES": ["04-Mar-2025", "05-Mar-2025"]}


def test_a_date_that_cannot_be_placed_keeps_every_day(tmp_path):
    files = {day: contracts("A", day) + contracts("B", day) + contracts("C", day) for day in DAYS}
    files |= {"odd": contracts("B", "March 11, 2025"), "typed": [action("A", ex_date="soon")]}
    found = days_with_options(history(tmp_path, files))
    assert found == {"A": DAYS, "B": [*DAYS, "March 11, 2025"]}


def test_another_markets_file_is_kept_whole_and_is_no_day_of_the_pairs(tmp_path):
    files = {
        "before": contracts("A", DAYS[0]) + contracts("B", DAYS[0]),
        "bse": contracts("B", DAYS[1], MOVED, Src="BSE")[1:],
        "after": contracts("A", DAYS[2], MOVED) + contracts("B", DAYS[2]),
    }
    found = days_with_options(history(tmp_path, files))
    assert found == {"A": [DAYS[0], DAYS[2]], "B": [DAYS[1]]}


def test_a_day_with_no_futures_still_leaves_a_row(tmp_path):
    files = {day: contracts("A", day)[1:] + contracts("B", day)[1:] for day in DAYS}
    assert days_with_options(history(tmp_path, files)) == {"A": DAYS}


def test_a_symbol_left_unconfirmed_is_stored_on_the_first_day_and_its_ex_date(tmp_path):
    with warehouse.connect(tmp_path / "warehouse.duckdb") as db:
        db.execute(f"""
            create schema marts;
            create table marts.unconfirmed_contracts as select 'B' symbol, date '{DAYS[5]}' ex_date
        """)
    files = {day: contracts("A", day) + contracts("B", day) for day in DAYS}
    assert days_with_options(history(tmp_path, files)) == {"B": [DAYS[0], *DAYS[4:]]}


def test_a_master_is_stored_only_for_a_session_with_no_bhavcopy(tmp_path):
    files = {day: contracts("A", day) for day in DAYS[:3]}
    files |= {f"master{n}": master(contracts("A", DAYS[n]), DAYS[n - 1]) for n in (1, 3)}
    raw = history(tmp_path, files)
    assert raw("distinct source_file", "contract_master") == ["master3"]
    assert days_with_options(raw) == {"A": [DAYS[2]]}


def test_closes_are_stored_for_shares_with_options_and_an_action(tmp_path):
    files = {
        "fo": contracts("A") + contracts("B"),
        "closes": [close(symbol, 5) for symbol in ("A", "B", "CASHONLY")],
        "others": [close("X", 5, DAYS[0])],
        "typed": [action("A"), action("CASHONLY")],
    }
    assert history(tmp_path, files)("symbol", "cash_closes") == ["A", "X"]


def test_positions_are_neither_stored_nor_checked(tmp_path):
    positions = as_csv([option("A")] * 3) + "a,broken,row\n" + as_csv([option("A")])
    raw = history(tmp_path, {"fo": contracts("A"), "held": positions, "typed": [action("A")]})
    assert raw("count(*)", "positions") == [0]
    assert raw("source_file, severity", "load_problems") == [("held", "note")]
