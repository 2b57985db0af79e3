"""The SQL against an independent calculation in fractions, over thousands of cases in one build."""

import pytest

from oracle import Book
from support import exdate, member_files, query, write_input


@pytest.fixture(scope="module")
def book():
    return Book(symbols=2700, seed=20190204)


@pytest.fixture(scope="module")
def out(book, tmp_path_factory):
    base = tmp_path_factory.mktemp("property")
    write_input(base / "in", positions=book.positions, actions=book.actions)
    exdate("run", base / "in", "--out", base / "out", "--members", "trading")
    return base / "out"


def test_the_cases_hold_ties_of_every_kind(book):
    assert min(book.ties.values()) >= 10, book.ties


def test_every_exported_strike_quantity_and_value(book, out):
    lines = [
        line.split(",")
        for name, content in member_files(out).items()
        if "ADJUSTED" in name
        for line in content.decode().splitlines()
    ]
    assert len(lines) == len(book.adjusted) > 10_000
    assert {(line[9], line[7]): [line[11], *line[18:]] for line in lines} == book.adjusted


def test_every_factor_and_futures_price(book, out):
    factors = "select symbol, factor from marts.corporate_actions where factor is not null"
    assert dict(query(out, factors)) == book.factors
    prices = "select symbol, adjusted_futures_price from marts.adjusted_contracts where option_type"
    assert dict(query(out, f"{prices} = 'FF'")) == book.futures_prices


def test_every_closed_position(book, out):
    closed = """
        select symbol, client_code, delivery_quantity, delivery_value, final_mark_to_market
        from marts.closed_positions
    """
    assert {row[:2]: row[2:] for row in query(out, closed)} == book.closed
