"""Real events, from their terms alone, against the figures that the exchange used."""

from decimal import Decimal

import pytest

from support import DATA, exdate, future, needs_shared, option, query, read_csv, write_input

pytestmark = needs_shared
TERMS = "symbol ex_date action new_shares held_shares old_face_value new_face_value issue_price "
TERMS += "cum_close dividend extraordinary"


@pytest.fixture(scope="module")
def events():
    return {event["event"]: event for event in read_csv(DATA / "events" / "events.csv")}


@pytest.fixture(scope="module")
def strikes():
    return read_csv(DATA / "events" / "strikes.csv")


@pytest.fixture(scope="module")
def out(events, strikes, tmp_path_factory):
    def held(event):
        lot = event["market_lot"] or 1000
        return {"position_date": event["last_cum_date"], "market_lot": lot, "long_quantity": lot}

    positions = [
        future(event["symbol"], **held(event), settlement_price=event["cum_close"])
        for event in events.values()
    ]
    for number, row in enumerate(strikes):
        event = events[row["event"]]
        fields = {"strike_price": row["strike_price"], "client_code": number}
        positions.append(option(event["symbol"], **held(event), **fields))
    actions = [{term: event[term] for term in TERMS.split()} for event in events.values()]
    base = tmp_path_factory.mktemp("events")
    exdate("run", write_input(base / "in", p=positions, a=actions), "--out", base / "out")
    return base / "out"


def test_every_strike(out, strikes):
    found = "select client_code, adjusted_strike_price from marts.adjusted_positions"
    ours = dict(query(out, f"{found} where instrument = 'OPTSTK'"))
    assert len(strikes) == 1236
    assert ours == {
        str(number): f"{Decimal(row['adjusted_strike_price']):.2f}"
        for number, row in enumerate(strikes)
    }


def test_every_lot(out, events):
    lots = "select symbol || '_' || ex_date, adjusted_market_lot from marts.adjusted_contracts"
    known = [row for row in query(out, lots) if events[row[0]]["adjusted_market_lot"]]
    assert len(dict(known)) == 29
    assert known == [(name, events[name]["adjusted_market_lot"]) for name, _ in known]


def test_every_status_and_last_cum_date(out, events):
    def status(event):
        if event["extraordinary"] == "no":
            return "ordinary_dividend"
        return "closed" if event["action"] == "demerger" else "adjusted"

    found = """
        select symbol || '_' || ex_date, last_cum_date, last_cum_date_source, status
        from marts.corporate_actions
    """
    assert len(events) == 49
    # The source `calendar` shows that the date is the calendar's own, not taken from positions.
    assert {row[0]: row[1:] for row in query(out, found)} == {
        name: (event["last_cum_date"], "calendar", status(event)) for name, event in events.items()
    }


def test_ordinary_dividends_change_nothing(out, events):
    ordinary = [event for event in events.values() if event["extraordinary"] == "no"]
    assert len(ordinary) == 7
    for event in ordinary:
        assert not list(out.glob(f"files/{event['last_cum_date']}/*/{event['symbol']}_*"))


def test_the_bundled_calendar_has_every_known_exception(out):
    bundled = dict(query(out, "select calendar_date, is_session from reference.trading_calendar"))
    for row in read_csv(DATA / "calendar_exceptions.csv"):
        assert bundled[row["date"]] == str(row["kind"] != "closed")
