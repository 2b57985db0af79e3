"""What one run leaves for the next: a history, a night, that night again, and a history."""

from types import SimpleNamespace

import pytest

import circular_texts
from market import STRIKES, contracts, held, history, listed, master, message, night, problems
from support import action, lines_of, query, write_input

pytestmark = pytest.mark.slow

MONDAY, TUESDAY = "2025-03-10", "2025-03-11"
HALVED, LESS_9 = (190, 200, 210), (371, 391, 411)
NEXT_DAY = {
    **dict.fromkeys(["KNOWN", "CONFIRMED", "REFUTED"], (HALVED, 200)),
    **{"TWOLISTS": (LESS_9, 100), "MOVEDON": (STRIKES, 100)},
}
SYMBOLS = [*NEXT_DAY, "CORRECTED", "RESTATED", "TABLE", "IFANY"]


def calls(out, symbol):
    """The 400 call's new strike in the member file, and in the market's record."""
    listed = "select adjusted_strike_price from marts.contract_changes"
    found = query(out, f"{listed} where symbol = ? and strike_price = 400", symbol)
    return [line[11] for line in lines_of(out, symbol)[1:]], [strike for (strike,) in found]


def next_day(*symbols):
    return [row for symbol in symbols for row in contracts(symbol, TUESDAY, *NEXT_DAY[symbol])]


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    base, done = tmp_path_factory.mktemp("memory"), {}
    out, monday = base / "out", [row for symbol in SYMBOLS for row in contracts(symbol)]

    def run(name, command, status, circulars=(), **tables):
        folder = write_input(base / name, **tables)
        for number, text in enumerate(circulars):
            (folder / f"circular{number}.txt").write_text(text)
        result = command(folder, out=out, status=status)
        result["calls"] = {symbol: calls(out, symbol) for symbol in SYMBOLS}
        result["confirmed"] = query(
            out, "select distinct symbol from marts.contract_changes where is_confirmed"
        )
        done[name] = result

    bonuses = [listed(symbol, "Bonus 1:1") for symbol in ("KNOWN", "CONFIRMED")]
    run(
        *("before", history, 0),
        days=monday + next_day("CONFIRMED"),
        list=bonuses,
        typed=[action("CORRECTED", new_shares=3)],
    )
    evening = master(next_day("KNOWN"), MONDAY)
    run("no_list", night, 0, held=held(["KNOWN"]), fo=monday, master=evening)

    dividend = "Type of corporate action Dividend\nDividend amount Rs 9/-"
    table = circular_texts.strike_table(0) + "1 OPTSTK TABLE 27-MAR-2025 400.00 391.05\n"
    withdrawn = "Members with positions, if any, may note that it stands withdrawn.\nFor and on"
    circulars = [
        circular_texts.exchange(dividend, "DIVIDEND", "TABLE", "11-March-2025", table),
        circular_texts.exchange(dividend, "DIVIDEND", "IFANY", "11-March-2025", "").replace(
            "For and on", withdrawn
        ),
    ]
    newer = [
        *(listed("CORRECTED", "Bonus 1:1"), listed("REFUTED", "Bonus 1:3")),
        *(listed("TWOLISTS", "Dividend Rs 9"), listed("MOVEDON", "Bonus 1:1", "2025-03-18")),
    ]
    tonight = {
        "held": held(SYMBOLS),
        "fo": monday,
        "master": master(next_day("TWOLISTS", "MOVEDON"), MONDAY),
        "new_list": newer,
        "old_list": [listed("TWOLISTS", "Dividend Rs 12"), listed("MOVEDON", "Bonus 1:1")],
    }
    run("night", night, 3, circulars, **tonight, typed=[action("RESTATED")])
    run("again", night, 3, circulars, **tonight, typed=[action("RESTATED", ex_date="2025-03-13")])
    run("after", history, 3, tuesday=next_day("REFUTED"))
    return SimpleNamespace(out=out, **done)


def test_a_night_with_no_list_runs_on_what_a_history_knew_and_cites_it(runs):
    assert runs.no_list["calls"]["KNOWN"] == (["200.00"], ["200.00"])
    (known,) = (each for each in runs.no_list["actions"] if each["symbol"] == "KNOWN")
    assert (known["file"][-15:], known["line"]) == ("before/list.csv", 2)
    assert (runs.no_list["status"], runs.no_list["member_files"]) == ("published", 4)


def test_a_nights_own_word_displaces_a_typed_row_of_a_history(runs):
    assert runs.before["calls"]["CORRECTED"] == ([], ["100.00"])
    assert runs.night["calls"]["CORRECTED"] == (["200.00"], ["200.00"])


def test_what_was_confirmed_stays_so(runs):
    for result in (runs.before, runs.no_list, runs.night, runs.again, runs.after):
        assert ("CONFIRMED",) in result["confirmed"]


def test_a_rerun_replaces_its_dates_evidence(runs):
    assert runs.night["calls"]["RESTATED"] == (["200.00"], ["200.00"])
    assert runs.again["calls"]["RESTATED"] == runs.after["calls"]["RESTATED"] == ([], [])


def test_an_older_list_does_not_stop_a_night_that_the_master_confirms(runs):
    assert runs.night["calls"]["TWOLISTS"] == (["391.00"], ["391.00"])
    assert runs.night["calls"]["MOVEDON"] == ([], [])
    for symbol in ("TWOLISTS", "MOVEDON"):
        assert {severity for severity, _ in problems(runs.night, symbol)} == {"note"}


def test_a_circulars_own_strike_is_remembered_with_its_terms(runs):
    assert runs.after["calls"]["TABLE"] == (["391.05"], ["391.05"])


def test_a_withdrawal_that_looks_routine_is_a_warning(runs):
    assert problems(runs.night, "IFANY") == [("warning", "circular_may_withdraw")]
    assert "stands withdrawn" in message(runs.night, "IFANY")


def test_where_a_history_contradicts_a_night_it_says_which_to_run_again(runs):
    assert runs.after["calls"]["REFUTED"] == (["300.00"], ["200.00"])
    assert ("warning", "missed_adjustment") in problems(runs.after, "REFUTED")
    assert {item["symbol"] for item in runs.after["problems"]} == {"REFUTED"}
    assert f"Run {MONDAY} again" in message(runs.after, "REFUTED")
