"""The calendar past its last known year, stray dates, early expiries and misspelt symbols."""

import json

import pytest

from market import action_of, contracts, held, listed, message, night, problems
from support import action, future, lines_of, option, write_input

# the positions' date, the ex-date, and what is said
DATES = {
    "REPUBLIC": ("2027-01-25", "2027-01-27", []),
    "PLAIN27": ("2027-02-09", "2027-02-10", []),
    "HOLI27": ("2027-03-19", "2027-03-23", [("warning", "provisional_calendar")]),
    "OFFICIAL28": ("2028-03-06", "2028-03-08", []),
    "XMAS30": ("2030-12-24", "2030-12-26", [("note", "outside_calendar")]),
    "MUHURAT": ("2025-10-21", "2025-10-23", []),
    "PROVEN": ("2021-02-06", "2021-02-08", []),
}
NEAR = {"CONCORE": "CONCOR", "RELAINCE": "RELIANCE", "WIPOR": "WIPRO", "INFY-EQ": "INFY"}
ON_EX_DATE = {"expiry_date": "2025-03-11"}


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    base = tmp_path_factory.mktemp("dates")
    positions = [
        *(option(symbol, position_date=case[0]) for symbol, case in DATES.items()),
        *(option(symbol) for symbol in [*NEAR.values(), "SAIL", "FRIEND"]),
        *(option(symbol, **ON_EX_DATE) for symbol in ["EARLY", "DIVIDEND"]),
        option("EARLY"),
        option("STATED", **ON_EX_DATE, actual_expiry_date="2025-03-11"),
        option("BROUGHT", expiry_date="2025-03-12", actual_expiry_date="2025-03-10"),
        option("BROUGHT"),
        option("FRIDAY", position_date="2025-03-07"),
        option("SATURDAY", position_date="2025-03-08"),
        option("SWAPPED", position_date="2025-10-03"),
        option("LAPSED", position_date="2025-03-07", expiry_date="2025-03-10"),
        option("EVE", position_date="2031-03-10"),
    ]
    actions = [
        *(action(symbol, ex_date=case[1]) for symbol, case in DATES.items()),
        *(action(symbol) for symbol in [*NEAR, "GAIL", "STRANGER", "EARLY", "STATED", "BROUGHT"]),
        action("DIVIDEND", "dividend", dividend=9, extraordinary="yes"),
        action("FRIDAY", ex_date="2025-03-10"),
        action("EVE", ex_date="2031-03-12"),
    ]
    saturday = contracts("PROVEN", "2021-02-06", XpryDt="2099-03-26", FininstrmActlXpryDt="")
    rows = [listed("GAIL", "Bonus 1:1"), listed("LAPSED", "Dividend Rs 4")]
    folder = write_input(base / "in", p=positions, a=actions, bhavcopy=saturday, listed=rows)
    holidays = [("07-Mar-2028", "A festival"), ("21-Oct-2025", "Diwali Laxmi Pujan*")]
    entries = [{"tradingDate": day, "description": name} for day, name in holidays]
    other = [{"tradingDate": "06-Mar-2028", "description": "Banks only"}]
    (folder / "holidays.json").write_text(json.dumps({"CD": other, "FO": entries}))
    return {**night(folder, out=base / "out", status=3), "out": base / "out"}


@pytest.mark.parametrize("symbol", DATES)
def test_the_calendar_finds_the_last_cum_date_and_warns_only_of_a_provisional_one(result, symbol):
    day, _, said = DATES[symbol]
    found = action_of(result, symbol)
    assert (found["last_cum_date"], found["status"]) == (day, "adjusted")
    assert problems(result, symbol) == said


def test_in_an_unknown_year_the_eve_of_a_last_cum_date_warns(result):
    assert action_of(result, "EVE")["status"] == "upcoming"
    assert "If 2031-03-11 is a holiday" in message(result, "EVE")


def test_a_stray_date_is_named_and_moves_no_last_cum_date(result):
    assert action_of(result, "FRIDAY")["status"] == "adjusted"
    assert problems(result, "SATURDAY") == [("warning", "positions_on_closed_day")]
    assert problems(result, "SWAPPED") == [("warning", "rare_position_date")]
    assert "2025-03-08" in message(result, "SATURDAY")


def test_a_contract_that_expires_on_the_ex_date_is_carried_only_if_that_is_known(result):
    def expiries(symbol):
        return [line[10] for line in lines_of(result["out"], symbol)]

    assert expiries("EARLY") == expiries("BROUGHT") == ["26-Mar-2099"]
    assert expiries("DIVIDEND") == expiries("STATED") == ["11-Mar-2025"]
    assert problems(result, "EARLY") == [("warning", "expires_on_ex_date")]
    assert not any(problems(result, symbol) for symbol in ["BROUGHT", "DIVIDEND", "STATED"])


@pytest.mark.parametrize("typed", NEAR)
def test_a_typed_symbol_that_nearly_matches_names_both(result, typed):
    assert problems(result, typed) == [("warning", "near_miss_symbol")]
    assert f"has {NEAR[typed]} on 2025-03-10" in message(result, typed)


def test_a_real_or_an_unlike_symbol_is_no_near_miss(result):
    assert problems(result, "GAIL") == problems(result, "STRANGER") == []


def test_a_dividend_on_a_stock_whose_contracts_had_all_expired_gives_no_warning(result):
    assert problems(result, "LAPSED") == []


def test_a_list_that_ends_before_tonight_warns(result):
    (stale,) = (problem for problem in result["problems"] if problem["code"] == "stale_list")
    assert (stale["severity"], stale["value"]) == ("warning", "2025-03-11")


def test_a_stray_row_that_may_belong_to_an_action_and_a_wrong_bhavcopy_stop_the_run(tmp_path):
    friday = {"position_date": "2025-03-07", "expiry_date": "2025-03-27"}
    folder = write_input(
        tmp_path / "in",
        positions=[
            *held(["STRAY"], "2025-03-07"),
            *held(["STRAY"], "2025-03-09", client_code="C2"),
            future("NOPRICE", **friday, settlement_price=""),
        ],
        actions=[action(symbol, ex_date="2025-03-10") for symbol in ["STRAY", "NOPRICE"]],
        thursday=contracts("NOPRICE", "2025-03-06"),
    )
    result = night(folder, out=tmp_path / "out", status=1)
    assert problems(result, "STRAY") == [("error", "stray_position_date")]
    assert "thursday.csv is of another day, 2025-03-06" in message(result, "NOPRICE")
