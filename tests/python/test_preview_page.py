"""The preview's page and CSV, from tables of the preview's shape."""

# ruff: noqa: F811
import duckdb
import pytest

from desk import assert_reads_anywhere, four_nights, words  # noqa: F401
from exdate.errors import Problem
from exdate.pages import preview_page
from support import read_csv
from test_auditing import browser  # noqa: F401

ROW = "GAIL,2025-03-12,dividend,6.5,<yes|no>"
FORECAST = ["dividend_percent", "threshold_percent", "likelihood"]
FORECAST += ["strike_price_if_adjusted", "futures_price_if_adjusted"]


@pytest.fixture
def db(out):
    """CONCOR's lot is an estimate and one of its positions expires first. GAIL is unsettled."""
    with duckdb.connect(out / "warehouse.duckdb") as db:
        db.execute(f"""
            create schema preview;
            create table preview.preview_actions as
            select
                * replace (if(symbol = 'GAIL', 'open_question', status) as status),
                symbol = 'ITC' as is_estimate,
                if(symbol = 'GAIL', 'Add this row:' || chr(10) || '{ROW}', null) as question,
                null::decimal(18, 2) as dividend_percent, null::int as threshold_percent,
                null::text as likelihood, null::decimal(18, 2) as futures_price
            from marts.corporate_actions;
            create table preview.preview_positions as
            select
                *,
                position_date as last_cum_date,
                case
                    when symbol = 'GAIL' then 'open_question'
                    when clearing_member = 'CM2' then 'expires_first'
                    else 'adjusted'
                end as outcome,
                if(outcome = 'adjusted', 'adjusted_market_lot adjusted_long_quantity', null)
                    as estimates,
                null::decimal(18, 2) as dividend_percent, null::int as threshold_percent,
                null::text as likelihood, null::decimal(18, 2) as strike_price_if_adjusted,
                null::decimal(18, 2) as futures_price_if_adjusted
            from marts.adjusted_positions;
            update preview.preview_positions set
                adjusted_market_lot = null, adjusted_strike_price = null,
                adjusted_futures_price = null, adjusted_long_quantity = null,
                adjusted_short_quantity = null
            where outcome != 'adjusted'
        """)
        yield db


def written(db, out):
    preview_page.write(db, out / "preview", 14, [])
    return out / "preview" / "index.html"


def test_an_open_question_stands_at_the_top_with_its_row(db, out, capsys):
    text = words(written(db, out))
    assert text.index(ROW) < text.index("CONCOR: bonus 1:4")
    preview_page.show(db)
    assert f"\n{ROW}\n" in capsys.readouterr().out


def test_only_what_rests_on_todays_price_is_marked(db, out):
    text = words(written(db, out))
    assert "1250 ≈1563" in text
    assert "400.00 320.00 1 2500 ≈3126" in text
    assert "The final price, ≈₹481.60, is an estimate" in text


def test_a_position_that_expires_first_is_not_counted_as_touched(db, out):
    assert (
        "13 positions of 4 clients, under 2 trading members, will be adjusted. "
        "1 more will have expired first."
    ) in words(written(db, out))


def test_the_preview_reads_anywhere(db, out, browser):
    assert_reads_anywhere(browser, written(db, out))


def test_the_page_is_bounded_and_the_csv_is_whole(db, out):
    db.execute("""
        insert into preview.preview_positions
        select held.* replace (
            100 + n as position_number, 'T' || n as trading_member, '=' || n as client_code
        )
        from preview.preview_positions as held, range(6000) as numbers (n)
        where client_code = 'X<b>Y'
    """)
    page = written(db, out)
    assert page.read_text("utf-8").count("<tr") < 800
    assert "These are the first 500." in words(page)
    lines = read_csv(page.with_name("positions.csv"))
    assert len(lines) == 6016
    assert lines[-1]["client_code"] == "'=5999"
    *columns, later = db.sql("from marts.adjusted_positions").columns
    assert list(lines[0]) == [*columns, "last_cum_date", "outcome", "estimates", *FORECAST, later]


def test_quiet_days_say_so(db, out):
    db.execute("delete from preview.preview_actions; delete from preview.preview_positions")
    page = written(db, out)
    assert "No adjustment is coming" in words(page)
    assert page.with_name("positions.csv").read_text().count("\n") == 1


def test_no_quiet_days_are_promised_on_doubtful_input(db, out, capsys):
    db.execute("delete from preview.preview_actions; delete from preview.preview_positions")
    doubt = Problem("warning", "book.csv", 2, None, None, "A name is unknown.", "")
    preview_page.write(db, out / "preview", 14, [doubt])
    preview_page.show(db, has_warnings=True)
    for text in (words(out / "preview" / "index.html"), capsys.readouterr().out):
        assert "No adjustment was found, but" in text
        assert "will change these positions" not in text


def forecast(db, likelihood):
    """GAIL's dividend, two days ahead, is one that the exchange has yet to show."""
    shared = f"dividend_percent = 1.3, threshold_percent = 2, likelihood = '{likelihood}'"
    db.execute(f"""
        update preview.preview_actions
        set status = 'forecast', question = null, futures_price = 500, {shared}
        where symbol = 'GAIL';
        update preview.preview_positions set
            {shared}, position_date = position_date - 2, settlement_price = null,
            strike_price_if_adjusted = if(instrument = 'OPTSTK', 393.5, null),
            futures_price_if_adjusted = if(instrument = 'FUTSTK', 493.5, null)
        where symbol = 'GAIL'
    """)


@pytest.mark.parametrize(
    ("likelihood", "word", "headline"),
    [
        ("likely", "likely", "GAIL will probably change"),
        ("close", "too close to call", "GAIL may change"),
        ("unlikely", "unlikely", "No adjustment is likely"),
    ],
)
def test_a_forecast_is_no_open_question(db, out, capsys, likelihood, word, headline):
    forecast(db, likelihood)
    db.execute("delete from preview.preview_actions where symbol != 'GAIL'")
    text = words(written(db, out))
    assert f"days {headline} From" in text
    assert f"GAIL {word} 1.30% 2% 6.50 11 Mar 2025 2" in text
    preview_page.show(db)
    printed = " ".join(capsys.readouterr().out.split())
    assert f"GAIL 2025-03-11 6.50 1.30% 2% {word} The" in printed
    for unwanted in ("open question", "settle it by", "not settled", "no action", "ordinary"):
        assert unwanted not in (text + printed).lower()


def test_a_forecasts_figures_are_marked_and_have_columns_of_their_own(db, out, browser):
    forecast(db, "likely")
    page = written(db, out)
    text = words(page)
    assert "Futures price if adjusted Positions 26 Mar 2099 100 ≈493.50 2" in text
    assert "Strike now Strike if adjusted Positions Shares 400.00 393.50 1 100" in text
    assert_reads_anywhere(browser, page)
    lines = read_csv(page.with_name("positions.csv"))
    columns = ["outcome", "adjusted_strike_price", *FORECAST]
    assert [[line[name] for name in columns] for line in lines if line["symbol"] == "GAIL"] == [
        ["open_question", "", "1.30", "2", "likely", "", "493.50"],
        ["open_question", "", "1.30", "2", "likely", "393.50", ""],
    ]


def test_a_closure_seen_only_in_the_contracts_names_no_cause_and_no_price(db, out):
    db.execute("""
        update preview.preview_actions
        set symbol = 'M&M', action = 'merger or demerger', terms_source = 'contracts',
            cum_close = null
        where symbol = 'ITC'
    """)
    text = words(written(db, out))
    assert "CONCOR and M&M will change; 1 open question" in text
    assert "The exchange has brought forward every expiry of M&M" in text
    assert "no price yet" in text
    assert "merges with" not in text
