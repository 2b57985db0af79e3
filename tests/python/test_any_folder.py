"""However a known book is saved, a run gives that book's member files, or it stops or warns.

Each desk has a folder and a stock of its own, so that hundreds go through one build.
"""

import json
import os
import re
import shutil
from decimal import ROUND_HALF_UP, Decimal
from unittest import mock

import pytest
from click.testing import CliRunner

from brokers import STRIKES, desk
from exdate import cli
from market import contracts, listed
from support import lines_of, write_input

SEED, DESKS = int(os.environ.get("EXDATE_TEST_SEED", "20250206")), 360


def run(base):
    arguments = ["run", str(base / "in"), "--out", str(base / "out"), "--date", "2025-03-10"]
    with mock.patch.dict(os.environ):
        result = CliRunner().invoke(cli.main, [*arguments, "--json"], catch_exceptions=False)
    return result.exit_code, json.loads(result.stdout)["problems"]


@pytest.fixture(scope="module")
def night(tmp_path_factory):
    """The desks, what was said of each loud one, and the output for the rest."""
    base = tmp_path_factory.mktemp("desks")
    desks = {each.symbol: each for each in (desk(number, SEED) for number in range(DESKS))}
    write_input(
        base / "in",
        bhavcopy=[row for symbol in desks for row in contracts(symbol, strikes=STRIKES[1:])],
        listed=[listed(symbol, "Bonus 1:1") for symbol in desks],
    )
    for symbol, each in desks.items():
        (base / "in" / symbol).mkdir()
        for name, content in each.files.items():
            (base / "in" / symbol / name).write_text(content)
    loud = {}
    while True:
        status, problems = run(base)
        found = {
            re.search(r"\bQ[A-Z]{3}\b", json.dumps(problem))[0]: problem["message"]
            for problem in problems
            if problem["severity"] != "note"
        }
        loud |= found
        if not status:
            return desks, loud, base / "out"
        assert found
        for symbol in found:
            shutil.rmtree(base / "in" / symbol)


def halved(strike):
    ticks = (Decimal(strike or 0) * 10).quantize(1, ROUND_HALF_UP)
    return f"{ticks / 20:.2f}"


def test_a_quiet_run_gives_the_books_member_files_and_no_others(night):
    desks, loud, out = night
    wrong = {}
    for symbol in desks.keys() - loud.keys():
        found = [(line[7], line[11], line[18], line[20]) for line in lines_of(out, symbol)]
        right = [
            (client, halved(strike), str(max(2 * shares, 0)), str(max(-2 * shares, 0)))
            for (client, strike), shares in desks[symbol].book.items()
        ]
        if sorted(found) != sorted(right):
            wrong[symbol] = (found, right, desks[symbol].files)
    assert wrong == {}


def test_a_book_that_is_saved_in_known_ways_is_read_with_no_question(night):
    desks, loud, _ = night
    assert {symbol: said for symbol, said in loud.items() if desks[symbol].is_plain} == {}


def test_the_odd_books_are_of_both_kinds(night):
    desks, loud, _ = night
    odd = [symbol in loud for symbol, each in desks.items() if not each.is_plain]
    assert min(odd.count(True), odd.count(False)) > DESKS // 20
