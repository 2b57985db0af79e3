"""The report, and what all pages share."""

# ruff: noqa: F811
import re
from decimal import Decimal

import pytest

from desk import (
    BONUS_DAY,
    CLOSURE_DAY,
    DIVIDEND_DAY,
    QUIET_DAY,
    assert_reads_anywhere,
    change,
    four_nights,  # noqa: F401
    sheets,
    words,
)
from exdate.commands import explain, notices
from exdate.engine import warehouse
from exdate.pages import chart, render, report
from exdate.publish import manifest
from test_auditing import browser, open_offline  # noqa: F401


def report_of(out, day):
    with warehouse.open_published(out) as db:
        report.write(db, out / "report.html", manifest.describe(db, day, [], {}))
    return out / "report.html"


@pytest.mark.parametrize(
    ("number", "spelt"),
    [
        (1563, "1563"),
        (-1563, "-1563"),
        (12504, "12,504"),
        (612696, "6,12,696"),
        (Decimal("-123456789.12345"), "-12,34,56,789.12345"),
    ],
)
def test_digits_are_grouped_the_indian_way_from_five_up(number, spelt):
    assert render.grouped(number) == spelt


@pytest.mark.parametrize(
    ("amount", "spelt"), [("6.500000", "₹6.50"), ("0.125", "₹0.125"), ("100000.00", "₹1,00,000.00")]
)
def test_an_amount_keeps_every_digit_that_counts(amount, spelt):
    assert render.rupees(Decimal(amount)) == spelt


def panels(*strikes):
    keys = ("strike_price", "adjusted_strike_price", "quantity", "adjusted_quantity")
    rows = [(Decimal(old), Decimal(new), *sizes) for old, new, *sizes in strikes]
    return chart.lay_out([dict(zip(keys, row, strict=True)) for row in rows]).values()


def test_the_chart_has_round_ticks_on_one_scale():
    for panel in panels((500, 400, 10, 13), (830, 664, 490000, 612696)):
        assert [tick for tick, _ in panel.strike_ticks] == [300, 400, 500, 600, 700, 800, 900]
        assert [tick for tick, _ in panel.quantity_ticks] == [0, 500000, 1000000]


def test_a_tenfold_split_gives_each_side_its_own_scale():
    before, after = panels((8000, 800, 100, 1000), (9000, 900, 200, 2000))
    assert before.strike_ticks[0][0] > after.strike_ticks[-1][0]
    assert before.bars == [
        bar._replace(strike=bar.strike * 10, quantity=bar.quantity // 10) for bar in after.bars
    ]


def test_the_report_leads_with_the_news_and_prints_what_it_folds(out, browser):
    page, _ = open_offline(browser, report_of(out, BONUS_DAY))
    assert page.inner_text("h1") == "CONCOR adjusted"
    assert "1 ordinary dividend" in page.inner_text("body")
    for folded in ("SMALL", "24,75,000.00"):
        assert folded not in page.inner_text("body")
        assert folded in "".join(sheets(page))


def test_the_report_reads_anywhere(out, browser):
    assert_reads_anywhere(browser, report_of(out, BONUS_DAY))


def test_a_dividend_has_no_column_for_what_it_leaves_alone(out):
    page = report_of(out, DIVIDEND_DAY)
    assert set(re.findall(r"<th\b[^>]*>(.*?)</th>", page.read_text("utf-8"))) == {
        *("Expiry", "Lot", "Old futures price", "New futures price", "Old strike", "New strike"),
        *("Positions", "Shares", "Member", "Long", "Futures value", "Carried forward"),
    }
    assert "400.00 393.50 1 100" in words(page)


def test_a_closure_and_a_quiet_night_say_so_first(out):
    closure = words(report_of(out, CLOSURE_DAY))
    assert closure.startswith("Corporate action report ITC closed early")
    assert "Options lapsed 1 100" in closure
    assert words(report_of(out, QUIET_DAY)).startswith("Corporate action report Nothing was")


def test_the_report_says_whose_word_settled_the_terms(out):
    assert re.search(
        r"from a typed row: \S+actions.csv, line 2\.", words(report_of(out, BONUS_DAY))
    )
    change(
        out,
        """update marts.corporate_actions set terms_source = 'circular', source_file = 'a.pdf',
        source_page = 2, confirmed_by = 'master.csv', disagreeing_sources = 'list: bonus 1:5'""",
    )
    text = words(report_of(out, BONUS_DAY))
    assert "from the circular: a.pdf, page 2. Confirmed by master.csv." in text
    assert "Other sources disagree. list: bonus 1:5." in text


@pytest.mark.parametrize(
    ("purpose", "whose", "to_client"),
    [
        ("Dividend Rs 6.50", "NSE's list", "come from NSE's list of corporate actions"),
        (None, "a typed row", "were entered by hand"),
    ],
)
def test_contracts_confirm_terms_and_do_not_give_them(out, capsys, purpose, whose, to_client):
    change(
        out,
        """update marts.corporate_actions set terms_source = 'contracts', purpose = ?,
        source_file = 'gave.csv', source_line = 7, confirmed_by = 'master.csv'""",
        purpose,
    )
    text = words(report_of(out, DIVIDEND_DAY)).replace("\u2019", "'")
    assert f"Terms from {whose}: gave.csv, line 7." in text
    assert "Confirmed by master.csv. The exchange's contracts in that file agree" in text
    explain.explain(out, "GAIL", "C1", None, None)
    assert (
        f"from {whose}: gave.csv line 7 confirmed by the exchange's contracts: master.csv"
    ) in " ".join(capsys.readouterr().out.split())
    notices.write(out, DIVIDEND_DAY)
    text = words(out / "notices" / str(DIVIDEND_DAY) / "TM1.html").replace("\u2019", "'")
    assert f"The terms {to_client}, and the exchange's contracts confirm them." in text
    assert "gave.csv" not in text


def test_terms_that_nothing_confirmed_say_so(out):
    assert "contracts have not confirmed them" in words(report_of(out, BONUS_DAY))


def test_many_warnings_of_one_kind_bury_no_other_and_notes_stand_apart(out):
    change(out, "delete from marts.run_warnings; delete from marts.run_notes")
    for mart, problem, number in [
        ("run_warnings", "Common.", 299),
        ("run_warnings", "Rare.", 1),
        ("run_notes", "Calm.", 1),
    ]:
        change(
            out,
            f"""insert into marts.{mart} by name
            select run_id, '{problem}csv' as source_file, '{problem}' as problem, 'Look.' as remedy
            from marts.runs, range({number})""",
        )
    text = words(report_of(out, BONUS_DAY))
    assert "300 warnings" in text
    order = ["Common.", "298 more like it", "Rare.", "CONCOR: bonus", "1 note", "Calm."]
    assert sorted(order, key=text.index) == order


def test_a_restated_report_counts_what_changed(out):
    earlier = "'early' as run_id, '2000-01-01T00:00:00' as run_at, 0 as run_number"
    for mart in ("marts.run_dates", "marts.runs"):
        change(out, f"insert into {mart} select * replace ({earlier}) from {mart}")
    change(
        out,
        """insert into marts.restatements by name
        select run_id, date '2025-03-10' as position_date,
            unnest(['added', 'changed', 'changed']) as change
        from marts.runs""",
    )
    assert "Positions: 1 added, 2 changed, 0 removed." in words(report_of(out, BONUS_DAY))
    assert "No position was added, changed or removed." in words(report_of(out, DIVIDEND_DAY))
    change(out, "drop table marts.restatements")
    assert "No position was added" not in words(report_of(out, BONUS_DAY))
