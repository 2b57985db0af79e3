"""The notices to clients."""

# ruff: noqa: F811
import re
import shutil
from datetime import date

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
from exdate.commands import notices
from exdate.errors import ExdateError
from exdate.publish.folder import locked
from support import exdate, published, query, read_csv
from test_auditing import browser, open_offline  # noqa: F401


def notices_of(out, day):
    notices.write(out, day)
    return out / "notices" / str(day)


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def test_a_bonus_notice_says_what_was_held_what_is_held_and_why(out):
    text = words(notices_of(out, BONUS_DAY) / "TM1.html")
    assert "CONCOR gives its shareholders 1 new share for every 4 held" in text
    assert (
        "Shares long 2500 3126 Lots 2 2 Lot size 1250 1563 Price, ₹ 660.00 528.00 "
        "Value, ₹ 16,50,000.00 16,50,000.00 Average price, ₹ 640.00 511.8362"
    ) in text
    assert "Strike, ₹ 400.00 320.00" in text
    assert "₹528.00 more than" in text
    assert "₹264.00 more than" in text  # A short position's size grows too.


def test_a_dividend_notice_says_by_how_much_the_value_differs(out):
    text = words(notices_of(out, DIVIDEND_DAY) / "TM1.html")
    assert "Value, ₹ 50,000.00 49,350.00 The value is ₹650.00 lower" in text
    assert "Lot size" not in text


def test_a_closure_gets_a_notice_and_is_the_default_over_a_later_quiet_night(out):
    before = published(out)
    notices.write(out, None)
    assert published(out) == before
    assert names(out / "notices") == [str(CLOSURE_DAY)]
    text = words(out / "notices" / str(CLOSURE_DAY) / "TM1.html")
    assert "You receive 100 shares at ₹481.60, and pay ₹48,160.00." in text
    assert "to the close, you pay ₹1840.00." in text
    assert "You deliver 100 shares at ₹520.00, and receive ₹52,000.00." in text
    assert "it lapsed" in text
    lines = read_csv(out / "notices" / str(CLOSURE_DAY) / "TM1.csv")
    assert [line["delivery_value"] for line in lines] == ["48160.00", "0.00", "-52000.00"]


def test_a_member_sees_only_its_own_clients_and_the_csv_is_the_mart(out):
    folder = notices_of(out, BONUS_DAY)
    assert names(folder) == ["M&M.csv", "M&M.html", "TM1.csv", "TM1.html"]
    for kind in ("html", "csv"):
        assert "THEIRS" in (folder / f"M&M.{kind}").read_text("utf-8")
        assert "THEIRS" not in (folder / f"TM1.{kind}").read_text("utf-8")
    columns = [row[0] for row in query(out, "describe marts.adjusted_positions")]
    lines = read_csv(folder / "TM1.csv") + read_csv(folder / "M&M.csv")
    assert list(lines[0])[: len(columns) - 1] + list(lines[0])[-1:] == columns
    assert {tuple(line[name] or None for name in columns) for line in lines} == set(
        query(out, "from marts.adjusted_positions where symbol = 'CONCOR'")
    )


def test_each_account_prints_on_its_own_sheet(out, browser):
    path = notices_of(out, BONUS_DAY) / "TM1.html"
    assert_reads_anywhere(browser, path)
    _, *printed = sheets(open_offline(browser, path)[0])
    assert [sheet.splitlines()[0] for sheet in printed] == [
        f"Notice to client {code}" for code in ("C1", "C1", "C1", "X<b>Y")
    ]


def test_a_formula_stays_text_in_the_csv(out):
    change(out, "update marts.adjusted_positions set client_code = '=1+1', source_file = '@a.csv'")
    line = read_csv(notices_of(out, BONUS_DAY) / "TM1.csv")[0]
    assert (line["client_code"], line["source_file"]) == ("'=1+1", "'@a.csv")


@pytest.mark.parametrize("code", ["../up", "a/b", "a\\b", "..", "", "A\n", "tm1", None])
def test_a_member_code_cannot_steer_a_path(out, code):
    change(
        out,
        "update marts.adjusted_positions set trading_member = ? where client_code = 'THEIRS'",
        code,
    )
    with pytest.raises(ExdateError, match="cannot name a file"):
        notices.write(out, BONUS_DAY)
    assert not (out / "notices").exists()


def test_writing_again_drops_stale_members_and_keeps_the_users_files(out):
    folder = notices_of(out, BONUS_DAY)
    (folder / "sent").mkdir()
    for copy in ("sent/M&M.html", "M&M old.html", "M&M old.csv"):
        shutil.copy(folder / f"M&M{copy[copy.index('.') :]}", folder / copy)
    change(out, "delete from marts.adjusted_positions where trading_member = 'M&M'")
    notices.write(out, BONUS_DAY)
    assert names(folder) == ["M&M old.csv", "M&M old.html", "TM1.csv", "TM1.html", "sent"]
    assert names(folder / "sent") == ["M&M.html"]


def test_a_users_file_of_a_notices_name_is_not_overwritten(out):
    mine = notices_of(out, BONUS_DAY) / "TM1.csv"
    mine.write_text("my own\n")
    with pytest.raises(ExdateError, match="in the way"):
        notices.write(out, BONUS_DAY)
    assert mine.read_text() == "my own\n"


def test_the_notices_of_a_withdrawn_action_are_pointed_out_and_removed(out, capsys):
    folder = notices_of(out, CLOSURE_DAY)
    for mart in ("closed_positions", "corporate_actions"):
        change(out, f"delete from marts.{mart} where symbol = 'ITC'")
    notices.write(out, None)
    assert f"The notices of {CLOSURE_DAY} no longer hold" in capsys.readouterr().out
    notices.write(out, CLOSURE_DAY)
    assert not folder.exists()


def test_a_date_is_a_last_cum_date_first_and_else_an_ex_date(out, capsys):
    notices.write(out, DIVIDEND_DAY)  # also the ex-date of the bonus
    notices.write(out, date(2025, 3, 18))
    notices.write(out, QUIET_DAY)
    assert names(out / "notices") == [str(DIVIDEND_DAY), str(CLOSURE_DAY)]
    assert f"nothing was adjusted or closed on {QUIET_DAY}" in capsys.readouterr().out
    with pytest.raises(ExdateError, match="no results with 2020-01-01"):
        notices.write(out, date(2020, 1, 1))


@pytest.mark.parametrize("day", [CLOSURE_DAY, None])
def test_a_date_whose_last_build_failed_is_refused(out, day):
    change(
        out,
        """insert into marts.run_dates by name
        select * replace ('failed' as run_id, run_number + 1 as run_number)
        from marts.run_dates where position_date = ?""",
        CLOSURE_DAY,
    )
    with pytest.raises(ExdateError, match=f"last build of {CLOSURE_DAY} failed"):
        notices.write(out, day)
    assert (notices_of(out, BONUS_DAY) / "TM1.html").exists()


def test_notices_wait_for_a_run(out):
    with locked(out), pytest.raises(ExdateError, match="already using"):
        notices.write(out, None)


def test_a_warehouse_of_an_earlier_release_still_gets_its_pages(out):
    added = {
        "adjusted_positions": "average_price adjusted_average_price",
        "closed_positions": "average_price",
        "corporate_actions": "terms_source source_page disagreeing_sources confirmed_by is_held",
        "run_dates": "run_number",
        "runs": "run_number",
    }
    for mart in ("restatements", "run_notes", "upcoming_actions"):
        change(out, f"drop table marts.{mart}")
    for mart, columns in added.items():
        for column in columns.split():
            change(out, f"alter table marts.{mart} drop column {column}")
    exdate("export", "--out", out)
    assert "CONCOR adjusted" in words(out / "files" / str(BONUS_DAY) / "report.html")
    text = words(notices_of(out, BONUS_DAY) / "TM1.html")
    assert "Shares long 2500 3126" in text
    assert "verage price" not in text


def pages_of(out, day):
    """Each client's own page, by member, code and account type, as the list of them gives it."""
    notices.write(out, day, per_client=True)
    folder = out / "notices" / str(day)
    pages = {
        (line["trading_member"], line["client_code"], line["account_type"]): folder / line["page"]
        for line in read_csv(folder / "_client_pages.csv")
    }
    assert sorted(pages.values()) == sorted(folder.glob("*/*.html"))
    return pages


def test_a_clients_page_holds_all_of_its_positions_and_nobody_elses(out):
    change(
        out, "update marts.adjusted_positions set client_code = 'C1' where client_code = 'THEIRS'"
    )
    pages = pages_of(out, BONUS_DAY)
    assert {key: words(page).count(", expiry") for key, page in pages.items()} == {
        ("M&M", "C1", "C"): 10,
        ("TM1", "C1", "C"): 2,  # one with each clearing member
        ("TM1", "C1", "P"): 1,
        ("TM1", "X<b>Y", "C"): 1,
    }
    page = pages["TM1", "C1", "C"]
    assert page == out / "notices" / str(BONUS_DAY) / "TM1" / "C1.html"
    assert words(page) in words(page.parent.with_suffix(".html"))
    for other in ("X&lt;b", "M&amp;M", "account type P", "book.csv", "clients"):
        assert other not in page.read_text("utf-8")


def test_a_clients_page_needs_no_style_sheet(out, browser):
    page = pages_of(out, BONUS_DAY)["TM1", "X<b>Y", "C"]
    assert_reads_anywhere(browser, page)
    for path in (page, *pages_of(out, CLOSURE_DAY).values()):
        text = path.read_text("utf-8")
        assert not re.search(r"<(style|script|svg|link|details)\b|var\(", text)
        tags = re.findall(r"<(?:h\d|p|table|th|td)\b[^>]*>", text)
        assert len(tags) > 20
        assert [tag for tag in tags if "style=" not in tag] == []


def test_any_code_gives_a_safe_name_of_its_own(out, capsys):
    plain = ["00123", "123", "lower", "A.B", "A_B", "CONSOLE"]
    odd = [
        "ab",
        "AB",
        "Ab",
        "A/B",
        "A\\B",
        "A:B",
        "A B",
        "../up",
        "..",
        ".",
        "CON",
        "nul.x",
        "com1",
    ]
    odd += ["A.", "A ", "A\n", "_client_pages", "é", "e\u0301", "É", "ग्राहक", "*?"]
    odd += ["L" * 300, "L" * 301]
    change(
        out,
        """insert into marts.adjusted_positions
        select held.* replace (code as client_code, member as trading_member)
        from marts.adjusted_positions as held, unnest(?) as a (code), unnest(?) as b (member)
        where client_code = 'X<b>Y'""",
        plain + odd,
        ["T2", "T2.HTML", "T2."],
    )
    pages = pages_of(out, BONUS_DAY)
    assert len({str(page).casefold() for page in pages.values()}) == 4 + 3 * len(plain + odd)
    assert [pages["T2", code, "C"].stem for code in plain] == plain
    for (member, code, _), page in pages.items():
        assert " ".join(f"Notice to client {code} Positions".split()) in words(page)
        if member in ("T2.HTML", "T2."):
            assert re.fullmatch(r"_[\w-]+", page.parent.name)
        if code in odd:
            assert re.fullmatch(r"_[\w-]{1,50}\.html", page.name, re.ASCII)
    assert "could not safely be named by code alone" in capsys.readouterr().out
    assert pages_of(out, BONUS_DAY) == pages


def test_stale_pages_go_and_the_users_files_beside_them_stay(out, capsys):
    pages = pages_of(out, BONUS_DAY)
    mine = pages["TM1", "C1", "C"]
    folder = mine.parent.parent
    shutil.copytree(mine.parent, folder / "TM1 sent")
    shutil.copy(mine, mine.with_name("C1 old.html"))
    (folder / "empty").mkdir()
    sent = names(folder / "TM1 sent")
    change(out, "delete from marts.adjusted_positions where client_code != 'C1'")
    notices.write(out, BONUS_DAY, per_client=True)
    assert names(folder) == ["TM1", "TM1 sent", "TM1.csv", "TM1.html", "_client_pages.csv", "empty"]
    assert names(mine.parent) == ["C1 old.html", "C1.html", pages["TM1", "C1", "P"].name]
    assert "removed" not in capsys.readouterr().out
    notices.write(out, BONUS_DAY)
    assert "Add --per-client to write them again" in capsys.readouterr().out
    assert names(folder) == ["TM1", "TM1 sent", "TM1.csv", "TM1.html", "empty"]
    assert (names(mine.parent), names(folder / "TM1 sent")) == (["C1 old.html"], sent)


@pytest.mark.parametrize("name", ["TM1/C1.html", "TM1", "_client_pages.csv"])
def test_a_users_file_in_the_way_of_a_clients_page_stops_the_command(out, name):
    mine = notices_of(out, BONUS_DAY) / name
    mine.parent.mkdir(exist_ok=True)
    mine.write_text("my own\n")
    with pytest.raises(ExdateError, match="in the way"):
        notices.write(out, BONUS_DAY, per_client=True)
    assert mine.read_text() == "my own\n"


def test_a_date_restated_to_nothing_keeps_no_clients_page(out):
    folder = pages_of(out, CLOSURE_DAY)["TM1", "C1", "C"].parent.parent
    for mart in ("closed_positions", "corporate_actions"):
        change(out, f"delete from marts.{mart} where symbol = 'ITC'")
    exdate("notices", "--per-client", "--date", CLOSURE_DAY, "--out", out)
    assert not folder.exists()
