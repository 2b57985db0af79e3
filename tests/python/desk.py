"""A bonus, a dividend, a demerger and a quiet night, for the tests of the pages."""

import html
import io
import re
import shutil
from datetime import date

import duckdb
import pdfplumber
import pytest
from filelock import FileLock

from support import action, exdate, future, option, write_input
from test_auditing import open_offline

BONUS_DAY, DIVIDEND_DAY, CLOSURE_DAY, QUIET_DAY = (date(2025, 3, n) for n in (10, 11, 17, 19))
CIRCULAR = '=HYPERLINK("x")<img src="x.png">'


def _build(base):
    concor = {"market_lot": 1250, "long_quantity": 2500}
    priced = {**concor, "settlement_price": 660}
    short = {"long_quantity": 0, "short_quantity": 1250}
    gail, itc = {"position_date": DIVIDEND_DAY}, {"position_date": CLOSURE_DAY}
    positions = [
        future("CONCOR", **priced, average_price=640),
        future("CONCOR", **priced | short, client_code="X<b>Y"),
        option("CONCOR", **concor, clearing_member="CM2"),
        option("CONCOR", **concor, account_type="P"),
        *(
            option("CONCOR", **concor, trading_member="M&M", client_code="THEIRS", strike_price=n)
            for n in range(600, 700, 10)
        ),
        future("SMALL"),
        future("GAIL", **gail),
        option("GAIL", **gail),
        future("ITC", **itc),
        option("ITC", **itc, option_type="PE", strike_price=520),
        option("ITC", **itc, strike_price=520),
        future("QUIET", position_date=QUIET_DAY),
    ]
    actions = [
        action("CONCOR", held_shares=4, circular=CIRCULAR),
        action("SMALL", "dividend", dividend=1),
        action("GAIL", "dividend", ex_date="2025-03-12", dividend="6.5", extraordinary="yes"),
        action("ITC", "demerger", ex_date="2025-03-18", cum_close="481.6"),
        action("QUIET", "dividend", ex_date="2025-03-20", dividend=1),
    ]
    exdate("run", write_input(base / "in", book=positions, actions=actions), "--out", base / "out")


@pytest.fixture(name="out")
def four_nights(tmp_path_factory, tmp_path, worker_id):
    """A copy of the output folder, which is built once for all workers."""
    base = tmp_path_factory.getbasetemp()
    base = (base if worker_id == "master" else base.parent) / "desk"
    with FileLock(f"{base}.lock"):
        if not (base / "out" / "warehouse.duckdb").exists():
            _build(base)
    return shutil.copytree(base / "out", tmp_path / "out", ignore=shutil.ignore_patterns(".exdate"))


def change(out, sql, *parameters):
    with duckdb.connect(out / "warehouse.duckdb") as db:
        db.execute(sql, parameters)


def words(path):
    body = path.read_text("utf-8").partition("</head>")[2]
    spaced = re.sub(r"</?(?:td|th|p|li|h\d|summary)\b[^>]*>", " ", body)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", spaced)).split())


def sheets(page):
    with pdfplumber.open(io.BytesIO(page.pdf(format="A4"))) as printed:
        return [sheet.extract_text() for sheet in printed.pages]


def assert_reads_anywhere(browser, path):
    """It fetches nothing, takes no user's text for markup, and fits a phone when unfolded."""
    page, requests = open_offline(browser, path)
    page.set_viewport_size({"width": 360, "height": 740})
    page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert page.locator("b, img, script").count() == 0
    assert "X<b>Y" in page.inner_text("body")
    assert CIRCULAR in page.inner_text("body")
    assert requests == []
