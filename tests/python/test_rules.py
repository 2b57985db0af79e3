"""One symbol for each case, from its input row to its file. The rules alone have unit tests."""

import pytest

from support import action, exdate, future, lines_of, option, query, write_input

ITC = {"position_date": "2025-01-03", "expiry_date": "2025-01-30", "market_lot": 1600}
ITC_LONG = {**ITC, "long_quantity": 1600}
ITC_SHORT = {**ITC, "long_quantity": 0, "short_quantity": 1600}
RIGHTS = {"new_shares": 1, "held_shares": 15, "issue_price": 1257, "cum_close": "1479.25"}
SPLIT = {"old_face_value": 2, "new_face_value": 1}
YES = {"extraordinary": "yes"}


def measured(symbol, announced):
    terms = {"dividend": 4, "reference_close": 200, "announcement_date": announced}
    return action(symbol, "dividend", **terms)


POSITIONS = [
    future("TWODIV", **{**ITC_SHORT, "position_date": "2025-01-02"}, settlement_price="451.55"),
    future("BOTH"),
    option("BOTH", strike_price=9000),
    option("CHAIN", strike_price=400),
    option("CHAIN", strike_price=200),
    option("HOLIDAY", position_date="2026-01-14"),
    option("HOLIDAY", position_date="2026-01-13", client_code="EARLY"),
    option("SUNDAY", position_date="2026-02-01"),
    future("ITC", **ITC_LONG, settlement_price="482.00"),
    future("ITC", **{**ITC_SHORT, "expiry_date": "2025-01-03"}, settlement_price="481.60"),
    option("ITC", **ITC_LONG, strike_price=480),
    option("ITC", **ITC_SHORT, strike_price=490, option_type="PE"),
    option("ITC", **ITC_LONG, strike_price=500, option_type="PE"),
    option("ITC", **ITC_LONG, strike_price="481.60"),
    option("ITC", **ITC_LONG, strike_price=490),
    future("RIGHTS", market_lot=500, long_quantity=1000, settlement_price="1480.10"),
    option("RIGHTS", market_lot=500, long_quantity=500, strike_price=1500),
    future("LOTS", market_lot=125, long_quantity=250),
    future("LOTS", market_lot=75, long_quantity=150, expiry_date="2099-04-30"),
    future("LOTS", expiry_date="2025-03-10"),
    future("LOTS", client_code="NIL", long_quantity=0),
    future("LOTS", instrument="FUTIDX"),
    option("PUBLISHED"),
    option("PUBLISHED", strike_price=410),
    option("COLLIDE", strike_price="100.00"),
    option("COLLIDE", strike_price="100.05"),
    option("FINE", strike_price=100),
    future("FINE", settlement_price=100),
    option("DIVBONUS"),
    future("DIVBONUS"),
    option("MIX"),
    option("NOLOT", market_lot=""),
    option("TWICE"),
    option("TWICE", position_date="2025-03-11", strike_price=200),
    option("NONE", settlement_price="#N/A"),
    future("SMALL"),
    option("EARLY", position_date="2025-03-06"),
    option("LATE", position_date="2025-03-11"),
    future("TYPO", settlement_price="481.60"),
    option("GIVEN", position_date="2025-03-06"),
    option("OWNCAL", position_date="2025-06-09"),
    option("FAR", position_date="2031-03-10"),
    option("MERGE", long_quantity=1000),
    option("M&M", client_code=' 00a,"b" ', trading_member="tm9"),
    option("IDLE", long_quantity="-1.5", expiry_date="never", client_code="=1+1"),
    option("../IDLE", position_date="someday"),
    option("AT2"),
    option("UNDER5"),
]
ACTIONS = [
    action("TWODIV", "dividend", ex_date="2025-01-03", dividend="6.75", **YES),
    action("TWODIV", "dividend", ex_date="2025-01-03", dividend="2.75", **YES),
    action("BOTH", new_shares=4),
    action("BOTH", "split", **SPLIT),
    action("CHAIN"),
    action("HOLIDAY", ex_date="2026-01-16"),
    action("SUNDAY", ex_date="2026-02-02"),
    action("ITC", "demerger", ex_date="2025-01-06", cum_close="481.60"),
    action("RIGHTS", "rights", **RIGHTS),
    action("LOTS", held_shares=2),
    action("PUBLISHED", factor="2.5"),
    action("COLLIDE", new_shares=9),
    action("FINE", new_shares=2, strike_tick="0.01", futures_tick="0.50"),
    action("DIVBONUS"),
    action("DIVBONUS", "dividend", dividend=20, **YES),
    action("MIX", factor="2.1"),
    action("MIX", "rights", **RIGHTS),
    action("NOLOT", "dividend", dividend="3.22", **YES),
    action("TWICE"),
    action("TWICE", ex_date="2025-03-12"),
    action("NONE", "none"),
    action("SMALL", "dividend", dividend="4.99"),
    action("EARLY"),
    action("LATE"),
    action("TYPO", "demerger", cum_close="48.16"),
    action("GIVEN", last_cum_date="2025-03-06"),
    action("OWNCAL", ex_date="2025-06-11"),
    action("FAR", ex_date="2031-03-11"),
    action("MERGE", "consolidation", old_face_value=1, new_face_value=10),
    action("m&m"),
    action("UNHELD"),
    measured("AT2", "2022-06-29"),
    measured("UNDER5", "2022-06-28"),
]

STRIKE = {"symbol": "PUBLISHED", "ex_date": "2025-03-11", "strike_price": 410}
CONTRACT = {"position_date": "2025-03-10", "symbol": "PUBLISHED", "expiry_date": "2099-03-26"}
OTHER_TABLES = {
    "strikes": [{**STRIKE, "adjusted_strike_price": 165}],
    "contracts": [{**CONTRACT, "adjusted_market_lot": 251}],
    "calendar": [{"date": "2025-06-10", "kind": "closed"}],
}


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    base = tmp_path_factory.mktemp("rules")
    write_input(base / "in", positions=POSITIONS, actions=ACTIONS, **OTHER_TABLES)
    printed = exdate("run", base / "in", "--out", base / "out")
    (base / "out.txt").write_text(printed, encoding="utf-8")
    return base / "out"


def carried(out, symbol):
    """Strike, long quantity, long value, short quantity and short value, as the file has them."""
    return [" ".join([line[11], *line[18:]]) for line in lines_of(out, symbol)]


def of_action(out, symbol, columns):
    return query(out, f"select {columns} from marts.corporate_actions where symbol = ?", symbol)


def warnings(out, symbol):
    found = "select code, field from marts.input_problems where symbol = ? order by all"
    return query(out, found, symbol)


def test_dividends_of_one_date_add_up_and_come_off_the_value(out):
    assert carried(out, "TWODIV") == ["0.00 0 0.00 1600 707280.00"]
    assert lines_of(out, "TWODIV", "EXISTING")[0][16:18] == ["1600", "722480.00"]


def test_bonus_and_split_multiply(out):
    assert of_action(out, "BOTH", "factor, factor_source") == [("10.000000", "computed")]
    assert carried(out, "BOTH") == ["0.00 1000 50000.00 0 0.00", "900.00 1000 0.00 0 0.00"]


def test_a_new_strike_equal_to_an_old_one_is_neither_merged_nor_adjusted_twice(out):
    assert carried(out, "CHAIN") == ["100.00 200 0.00 0 0.00", "200.00 200 0.00 0 0.00"]


def test_the_last_cum_date_skips_a_holiday_and_can_be_a_sunday(out):
    assert [(line[0], line[7]) for line in lines_of(out, "HOLIDAY")] == [("14-Jan-2026", "C1")]
    assert of_action(out, "SUNDAY", "last_cum_date, last_cum_date_source") == [
        ("2026-02-01", "calendar")
    ]


def test_a_given_date_or_calendar_row_moves_the_last_cum_date(out):
    columns = "last_cum_date, last_cum_date_source, status"
    assert of_action(out, "GIVEN", columns) == [("2025-03-06", "published", "adjusted")]
    assert of_action(out, "OWNCAL", columns) == [("2025-06-09", "calendar", "adjusted")]


def test_a_demerger_closes_every_contract_and_writes_no_file(out):
    closed = """
        select final_price, outcome, delivery_quantity, delivery_value, final_mark_to_market
        from marts.closed_positions where symbol = 'ITC' and position_date = '2025-01-03'
        order by source_line
    """
    assert [" ".join(row) for row in query(out, closed)] == [
        "481.60 delivered 1600 770560.00 -640.00",
        "481.60 delivered -1600 -770560.00 0.00",
        "481.60 delivered 1600 768000.00 0.00",
        "481.60 delivered 1600 784000.00 0.00",
        "481.60 delivered -1600 -800000.00 0.00",
        "481.60 lapsed 0 0.00 0.00",
        "481.60 lapsed 0 0.00 0.00",
    ]
    assert lines_of(out, "ITC") == []
    assert "ITC: The positions ended on 2025-01-03 at 481.60. Nothing is carried forward, so " in (
        out.with_suffix(".txt").read_text("utf-8")
    )
    assert "770560.00" in exdate("explain", "ITC", "C1", "--out", out)


def test_rights_multiply_prices_and_divide_the_lot(out):
    assert of_action(out, "RIGHTS", "factor") == [("0.990610",)]
    assert carried(out, "RIGHTS") == ["0.00 1010 1480100.00 0 0.00", "1485.90 505 0.00 0 0.00"]


def test_a_consolidation_raises_the_strike(out):
    assert carried(out, "MERGE") == ["4000.00 100 0.00 0 0.00"]


def test_each_expiry_has_its_own_lot_and_the_rest_is_accounted_for(out):
    assert carried(out, "LOTS") == ["0.00 376 125000.00 0 0.00", "0.00 226 75000.00 0 0.00"]
    outcomes = "select outcome, positions from marts.position_outcomes where symbol = 'LOTS'"
    assert dict(query(out, outcomes)) == {"adjusted": "2", "expired": "1", "nil": "1", "index": "1"}
    total = "select sum(positions) from marts.position_outcomes"
    assert query(out, total) == [(str(len(POSITIONS)),)]


def test_published_figures_win_and_are_marked(out):
    assert carried(out, "PUBLISHED") == ["160.00 251 0.00 0 0.00", "165.00 251 0.00 0 0.00"]
    sources = """
        select factor_source, lot_source, strike_source from marts.adjusted_positions
        where symbol = 'PUBLISHED' order by strike_price
    """
    assert query(out, sources) == [("published", "published", "computed"), ("published",) * 3]
    assert warnings(out, "PUBLISHED") == [
        ("published_differs", field)
        for field in ("adjusted_market_lot", "adjusted_strike_price", "factor")
    ]
    assert "as published; old / 2.5" in exdate("explain", "PUBLISHED", "C1", "--out", out)


def test_two_strikes_that_land_on_one_keep_both_rows(out):
    assert carried(out, "COLLIDE") == ["10.00 1000 0.00 0 0.00"] * 2
    assert warnings(out, "COLLIDE") == [("strikes_collide", "strike_price")]


def test_given_ticks_replace_the_usual_ones(out):
    assert carried(out, "FINE")[1].startswith("33.33 ")
    price = "select max(adjusted_futures_price) from marts.adjusted_contracts where symbol = 'FINE'"
    assert query(out, price) == [("33.50",)]


def test_a_dividend_comes_off_before_a_bonus(out):
    assert carried(out, "DIVBONUS") == ["0.00 200 48000.00 0 0.00", "190.00 200 0.00 0 0.00"]
    assert warnings(out, "DIVBONUS") == [("dividend_with_factor", "action")]


def test_another_mix_goes_by_its_published_factor(out):
    assert carried(out, "MIX") == ["190.50 210 0.00 0 0.00"]


def test_a_dividend_needs_no_lot_and_its_strike_is_rounded(out):
    assert carried(out, "NOLOT") == ["396.80 100 0.00 0 0.00"]


def test_a_typed_close_and_announcement_date_reach_the_dividend_rule(out):
    assert of_action(out, "AT2", "status") == [("adjusted",)]
    assert of_action(out, "UNDER5", "status") == [("ordinary_dividend",)]


def test_one_symbol_can_be_adjusted_on_two_dates(out):
    assert [(line[0], line[11]) for line in lines_of(out, "TWICE")] == [
        ("10-Mar-2025", "200.00"),
        ("11-Mar-2025", "100.00"),
    ]


@pytest.mark.parametrize(
    ("symbol", "status"),
    [
        ("NONE", "not_adjusted"),
        ("SMALL", "ordinary_dividend"),
        ("UNHELD", "no_positions"),
        ("EARLY", "positions_on_other_date"),
    ],
)
def test_an_action_that_changes_nothing_says_why(out, symbol, status):
    ((found, reason),) = of_action(out, symbol, "status, status_reason")
    assert found == status
    assert f"{symbol}: {reason}" in out.with_suffix(".txt").read_text("utf-8")
    assert lines_of(out, symbol) == []


def test_positions_just_before_the_last_cum_date_warn_with_both_dates(out):
    ((remedy,),) = query(out, "select remedy from marts.input_problems where symbol = 'EARLY'")
    assert "dated 2025-03-06, but the last cum date is 2025-03-10" in remedy


@pytest.mark.parametrize(
    ("symbol", "warning"),
    [
        ("FAR", ("outside_calendar", "ex_date")),
        ("LATE", ("positions_on_other_date", "ex_date")),
        ("TYPO", ("unlikely_close", "cum_close")),
        ("LOTS", ("index_position", "instrument")),
    ],
)
def test_a_likely_mistake_warns(out, symbol, warning):
    assert warnings(out, symbol) == [warning]


def test_codes_are_text_and_quoted_only_where_needed(out):
    path = out / "files/2025-03-10/trading/M&M_TM9_ADJUSTED_POSITIONS.CSV"
    assert ',TM9,C,"00a,""b""",OPTSTK,M&M,' in path.read_text()


def test_the_marts_hold_no_float(out):
    floats = "from duckdb_columns() where not internal and data_type in ('FLOAT', 'DOUBLE')"
    assert query(out, floats) == []
