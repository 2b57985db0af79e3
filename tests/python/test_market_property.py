"""A made-up market, in both layouts: nothing is wrong, invented or missed in silence."""

import os
from collections import defaultdict
from fractions import Fraction
from types import SimpleNamespace
from unittest import mock

import pytest

from exdate.load.storing.narrow_history import Wanted
from made_up_market import DAYS, Market
from market import history
from support import query, write_input

SEED = int(os.environ.get("EXDATE_SEED", 2025))
RESULTS = ("adjustments", "contract_changes", "contract_history", "price_adjustments")
RESULTS += ("contract_prices", "unconfirmed_contracts")


@pytest.fixture(scope="module")
def market(tmp_path_factory):
    market = Market(240, SEED)
    market.base = tmp_path_factory.mktemp("market")
    market.days = write_input(market.base / "days", **market.files)
    market.sources = write_input(market.base / "sources", list=market.list, closes=market.closes)
    return market


@pytest.fixture(scope="module")
def runs(market):
    done = {}

    def run(has_list):
        if has_list not in done:
            out = market.base / f"out{has_list}"
            inputs = [market.days, *[market.sources] * has_list, "--prices"]
            result = history(*inputs, out=out, status=3)
            done[has_list] = SimpleNamespace(out=out, has_list=has_list, **result)
        return done[has_list]

    return run


@pytest.fixture(params=[True, False], ids=["a flawed list", "no list"])
def run(request, runs):
    return runs(request.param)


def exact(cell):
    return None if cell is None else Fraction(cell)


def published(out):
    found = defaultdict(dict)
    changes = """
        select symbol, ex_date, expiry_date, option_type, strike_price, adjusted_strike_price,
            market_lot, adjusted_market_lot
        from marts.contract_changes where is_confirmed
    """
    for symbol, ex_date, expiry, kind, *figures in query(out, changes):
        old, *rest = map(exact, figures)
        found[symbol, ex_date][expiry, kind, old] = tuple(rest)
    return found


def warned(run):
    return {item["symbol"] for item in run.problems if item["severity"] == "warning"}


def companies(symbols):
    """A misdated action can fall before a rename."""
    return {symbol.replace("NEW", "S") for symbol in symbols}


def test_no_event_is_wrong_or_invented_and_nineteen_in_twenty_have_their_lots(market, run):
    found, whole = published(run.out), 0
    events = {(event.symbol, str(event.ex_date)): event for event in market.events}
    assert set(query(run.out, "select symbol, ex_date from marts.adjustments")) == set(found)
    assert set(found) <= {key for key, event in events.items() if event.kind != "scramble"}
    for key, changes in found.items():
        truth = {(str(e), k, s): new for (e, k, s), new in events[key].changes.items()}
        assert set(truth) <= set(changes), key
        for contract, figures in truth.items():
            assert changes[contract][0] == figures[0], key
            assert all(
                ours in (None, lot) for ours, lot in zip(changes[contract], figures, strict=True)
            )
        whole += all(changes[contract] == figures for contract, figures in truth.items())
    assert {symbol for symbol, _ in set(events) - set(found)} <= warned(run)
    solvable = [event for event in market.events if event.kind != "scramble"]
    assert len(solvable) > 200
    assert 20 * whole >= 19 * len(solvable)


def test_what_no_source_names_is_marked_and_a_right_list_warns_of_nothing(market, run):
    explained = "select symbol, ex_date from marts.adjustments where is_explained"
    named = {
        (e.symbol, str(e.ex_date)) for e in market.events if not e.flaw and e.kind != "scramble"
    }
    scrambled = {event.symbol for event in market.events if event.kind == "scramble"}
    if run.has_list:
        flawed = {event.symbol for event in market.events if event.flaw}
        rights = {event.symbol for event in market.events if event.kind == "rights"}
        assert {key for key in named if key[0] not in flawed} <= set(query(run.out, explained))
        assert {symbol for symbol, _ in set(query(run.out, explained)) - named} <= rights
        assert flawed | scrambled <= warned(run)
        assert companies(warned(run)) <= companies(flawed | scrambled | rights)
    else:
        assert query(run.out, explained) == []
        assert warned(run) == scrambled
        assert [item["code"] for item in run.problems if item["severity"] == "note"] == [
            "no_list_given"
        ]


def test_every_days_contract_leads_to_its_latest_terms_and_prices(market, run):
    rows = query(
        run.out,
        """
        select
            trade_date, prices.symbol, prices.expiry_date, prices.option_type, prices.strike_price,
            prices.contract_key, prices.latest_strike_price, adjusted_settlement_price,
            adjusted_open_interest, spell.market_lot, latest_market_lot, latest_expiry_date,
            prices.latest_symbol
        from marts.contract_prices as prices
        left join marts.contract_history as spell
            on (prices.symbol, prices.expiry_date, prices.option_type, prices.strike_price)
            = (spell.symbol, spell.expiry_date, spell.option_type, spell.strike_price)
            and trade_date between coalesce(valid_from, trade_date) and valid_to
        """,
    )
    found = {(*row[:4], Fraction(row[4])): row[5:] for row in rows}
    assert len(found) == len(rows)
    owners = {}
    for stock in market.stocks:
        scrambled_on = max(
            (e.ex_date for e in market.events if e.symbol == stock.symbol), default=None
        )
        for each in stock.contracts:
            keys = set()
            for day in (day for day in each.days if day.is_priced):
                place = (str(day.day), day.symbol, str(day.expiry), each.kind, day.strike)
                key, strike, price, shares, lot, latest_lot, expiry, symbol = found.pop(place)
                assert owners.setdefault(key, each) is each, place
                if not stock.is_known and day.day < scrambled_on:
                    assert (price, shares) == (None, None), place
                    continue
                keys.add(key)
                assert exact(strike) == (None if each.is_closed else each.strike), place
                if day.price_today is None:
                    assert price is None, place
                    continue
                # Terms that the contracts gave are known only within the strikes' rounding.
                assert abs(exact(price) - day.price_today) <= day.price_today / 2000 + Fraction(
                    1, 20
                )
                if lot and latest_lot:
                    assert Fraction(day.lot, int(lot)) * int(latest_lot) == day.shares_today, place
                    assert expiry == str(each.expiry), place
                if each.expiry > DAYS[-1]:
                    assert symbol == stock.symbol, place
                    assert abs(int(shares) - day.held * day.shares_today) <= day.held, place
            assert len(keys) <= 1
    assert found == {}


def results(out):
    return {mart: query(out, f"from marts.{mart} order by all") for mart in RESULTS}


@pytest.mark.slow
def test_the_loaders_narrowing_changes_no_row(market, runs):
    out, stored = market.base / "whole", "select count(*) from raw.contracts"
    with mock.patch.object(Wanted, "_is_idle", lambda *_: False):
        history(market.days, market.sources, "--prices", out=out, status=3)
    assert results(out) == results(runs(True).out)
    assert int(query(out, stored)[0][0]) > 1.2 * int(query(runs(True).out, stored)[0][0])


@pytest.mark.slow
def test_parts_in_any_order_equal_the_whole(market, runs):
    """The parts neither overlap nor all have the list, and one day is given twice."""
    out = market.base / "parts"
    for days, has_list in [(DAYS[5:], False), (DAYS[:3], True), (DAYS[2:5], False)]:
        files = [path for day in days for path in market.days.glob(f"*{day}.csv")]
        closes = market.sources / "closes.csv"
        history(*files, market.sources if has_list else closes, "--prices", out=out, status=3)
    assert results(out) == results(runs(True).out)
