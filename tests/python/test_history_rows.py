"""Which rows of many days' files `exdate history` stores. No test here builds."""

import csv

import pytest

from exdate.engine import warehouse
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
        listed("IDLE", "Annual General Meeting", "05-Mar-2025"),
        listed("WAS", "Bonus 1:1", "2025-03-10"),
    ],
    "changes": "Name,WAS,NOW,04-MAR-2025\n",
}
KEPT = {
    "M&M": DAYS[2:4],
    "ONE": DAYS[2:4],
    "ENDS": DAYS[2:4],
    "EX": DAYS[1:3],
    "NOW": [DAYS[1], DAYS[4]],
}
FORMS = {
    "a file a day": lambda days: days,
    "zipped": lambda days: {day: zipped({"a.csv": as_csv(rows)}) for day, rows in days.items()},
    "quoted": lambda days: {day: as_csv(rows, quoting=csv.QUOTE_ALL) for day, rows in days.items()},
    "one file": lambda days: {"all": [row for rows in days.values() for row in rows]},
    "two days a file": lambda days: {
        day: days[next_day] + days[day] for day, next_day in zip(*[iter(days)] * 2, strict=True)
    },
    "a blank line": lambda days: {
        day: as_csv(rows).replace("\n", "\n\n", number % 2)
        for number, (day, rows) in enumerate(days.items())
    },
    "semicolons": lambda days: {day: as_csv(rows, delimiter=";") for day, rows in days.items()},
}


def history(base, files):
    return loaded(base, files, keep_all=False, is_history=True)


def days_with_options(raw, ends=(DAYS[0], DAYS[-1])):
    """But for the first and the last day, on which all are stored."""
    found = {}
    options = "contracts where instrument in ('STO', 'OPTSTK')"
    for symbol, day in raw("distinct symbol, position_date", options):
        if day not in ends:
            found.setdefault(symbol, []).append(day)
    return found


@pytest.mark.parametrize("form", FORMS)
def test_options_are_stored_only_around_an_action_or_a_change(form, tmp_path):
    files = FORMS[form]({day: market(day) for day in DAYS}) | OTHERS
    raw = history(tmp_path / "few", files)
    assert days_with_options(raw) == KEPT

    columns = "symbol, position_date, instrument, strike_price, source_file, source_line"
    everything = loaded(tmp_path / "all", files)(columns, "contracts")
    stocks = [row for row in everything if row[2] != "IDO"]
    idle = [row for row in stocks if row[1] not in (DAYS[0], DAYS[-1], *KEPT.get(row[0], ()))]
    assert raw(columns, "contracts") == [r for r in stocks if r[2] == "STF" or r not in idle]
    marked = raw(columns, "contracts where options_left_out is not null")
    assert marked == [row for row in idle if row[2] == "STF"]


@pytest.mark.parametrize("first_new", [1, 2, 3, 4, 5])
@pytest.mark.parametrize("form", ["a file a day", "two days a file", "a blank line"])
def test_a_change_is_found_on_either_side_of_a_months_end(form, first_new, tmp_path):
    days = ["2025-04-25", "2025-04-28", "2025-04-29", "2025-04-30", "2025-05-02", "2025-05-05"]
    files = {
        day: contracts("A", day, MOVED if n >= first_new else STRIKES, XpryDt="2025-05-29")
        + contracts("B", day, XpryDt="2025-05-29")
        for n, day in enumerate(days)
    }
    raw = history(tmp_path, FORMS[form](files))
    kept = [day for day in days[first_new - 1 : first_new + 1] if day in days[1:-1]]
    assert days_with_options(raw, (days[0], days[-1])) == {"A": kept}
    assert raw("sum(rows_read::int)", "input_files") == [sum(map(len, files.values()))]


def test_without_ids_a_day_is_stored_where_open_interest_vanishes_or_jumps(tmp_path):
    def rows(day):
        later = day >= DAYS[3]
        near = contracts("ROLLS", day, XpryDt=DAYS[2]) if day <= DAYS[2] else []
        both = [*near, *contracts("ROLLS", day), *contracts("STEPS", day)]
        both += contracts("MOVES", day, MOVED if later else STRIKES)
        both += contracts("WITHDRAWS", day, (*STRIKES, 360, 340)[: 4 if later else 5])
        for row, old in zip(both, legacy_rows(both), strict=True):
            held = {380: 100, 400: 900, 420: 300, 340: 0}.get(row["StrkPric"], 500)
            held = 1000 - held if row["TckrSymb"] == "STEPS" and later else held
            yield old | {"SETTLE_PR": row["StrkPric"] or 500, "OPEN_INT": held, "CONTRACTS": 1}

    raw = history(tmp_path, {day: list(rows(day)) for day in DAYS})
    stored = days_with_options(raw, ("03-Mar-2025", "10-Mar-2025"))
    assert stored == {symbol: ["05-Mar-2025", "06-Mar-2025"] for symbol in ("MOVES", "STEPS")}


def test_the_days_beside_a_gap_and_a_day_given_twice_differently_are_stored(tmp_path):
    files = {day: contracts("A", day) + contracts("B", day) for day in DAYS if day != DAYS[4]}
    files["again"] = contracts("A", DAYS[1], MOVED) + contracts("B", DAYS[1])
    assert days_with_options(history(tmp_path, files)) == {"A": DAYS[1:4], "B": [DAYS[3]]}


def test_a_date_that_cannot_be_placed_keeps_every_day(tmp_path):
    files = {day: contracts("A", day) + contracts("B", day) + contracts("C", day) for day in DAYS}
    files |= {"odd": contracts("B", "March 11, 2025"), "typed": [action("A", ex_date="soon")]}
    found = days_with_options(history(tmp_path, files))
    assert found == {"A": DAYS[1:-1], "B": [*DAYS[1:-1], "March 11, 2025"]}


def test_another_markets_file_is_kept_whole_and_is_no_day_of_the_pairs(tmp_path):
    files = {day: contracts("A", day) + contracts("B", day) for day in DAYS}
    files["bse"] = contracts("B", DAYS[1], MOVED, Src="BSE")[1:]
    assert days_with_options(history(tmp_path, files)) == {"B": [DAYS[1]]}


def test_a_symbol_with_no_futures_keeps_its_options(tmp_path):
    files = {day: contracts("A", day)[1:] + contracts("B", day) for day in DAYS}
    assert days_with_options(history(tmp_path, files)) == {"A": DAYS[1:-1]}


@pytest.mark.parametrize("mart", ["kept_claims", "unconfirmed_contracts"])
def test_options_are_stored_around_an_action_that_an_earlier_run_kept(mart, tmp_path):
    with warehouse.connect(tmp_path / "warehouse.duckdb") as db:
        db.execute(f"""
            create schema marts;
            create table marts.{mart} as select 'B' symbol, date '{DAYS[3]}' ex_date
        """)
    files = {day: contracts("A", day) + contracts("B", day) for day in DAYS}
    assert days_with_options(history(tmp_path, files)) == {"B": DAYS[2:4]}


def test_a_master_is_stored_only_for_a_session_with_no_bhavcopy(tmp_path):
    files = {day: contracts("A", day) for day in DAYS[:3]}
    files |= {f"master{n}": master(contracts("A", DAYS[n]), DAYS[n - 1]) for n in (1, 3)}
    raw = history(tmp_path, files)
    assert raw("distinct source_file", "contract_master") == ["master3"]
    assert days_with_options(raw, ends=()) == {"A": [DAYS[0], DAYS[2]]}


def test_closes_are_stored_for_shares_with_contracts_and_an_action(tmp_path):
    files = {
        "fo": contracts("A")[:1] + contracts("B"),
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
