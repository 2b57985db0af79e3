"""The manual's commands run as written, and its links lead somewhere."""

import re
import shlex
import shutil

import pytest

from support import ROOT, exdate, query, read_csv, shell

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def follow(line):
    program, *arguments = shlex.split(line, comments=True)
    if program != "exdate":
        return shell(program, *arguments)
    return exdate(*arguments, status=int("# exits 1" in line))


@pytest.mark.slow
def test_the_first_night_prints_what_its_page_shows(checkout):
    page = (ROOT / "docs" / "first-night.md").read_text("utf-8")
    blocks = re.findall(r"```(sh|text)\n(.*?)```", page, re.S)
    assert [kind for kind, _ in blocks].count("text") == 3
    for kind, block in blocks:
        if kind == "sh":
            printed = [line.rstrip() for line in follow(block).splitlines()]
        else:
            assert [line for line in block.splitlines() if line not in printed] == []
    assert "Confirmed by" in (checkout / "desk/files/2025-03-10/report.html").read_text("utf-8")


def test_the_readme_takes_a_trader_from_an_export_to_a_preview(checkout):
    follow(re.search(r"^exdate preview .*", PAGES[0].read_text("utf-8"), re.M)[0])
    rows = read_csv(checkout / "mine" / "preview" / "positions.csv")
    assert [(row["adjusted_strike_price"], row["futures_price_if_adjusted"]) for row in rows] == [
        ("413.35", ""),
        ("", "195.50"),
    ]


@pytest.mark.slow
def test_the_analysts_recipes_give_what_their_page_says(checkout):
    page = (ROOT / "docs" / "analysts.md").read_text("utf-8")
    night, history = re.findall(r"^exdate .*", page, re.M)
    assert history in PAGES[0].read_text("utf-8")
    for command in (night, history):
        follow(f"{command} --strict")
    (checkout / "trades.csv").write_text(re.search(r"```csv\n(.*?)```", page, re.S)[1])
    recipes = re.findall(r"```sql recipe\n(.*?)```", page, re.S)
    trades, orders, call, rolled, marks, clients = (query(checkout / "market", r) for r in recipes)
    assert [row[-2:] for row in trades] == [("413.35", "1500"), ("0.00", "-3000")]
    assert ("ACME25MAR620CE", "ACME25MAR413.35CE") in [row[1:3] for row in orders]
    assert [row[1] for row in call] == ["200.00"] * 5 + ["195.50"] * 12
    drawn = re.findall(r'class="held".*>(.*)<', (ROOT / "docs/contract-prices.svg").read_text())
    assert drawn == [row[2] for row in call[:13]]
    assert ("ACME", "2025-03-10", "2025-03-27", "402.0000") in rolled
    assert ("BRAVO", "2025-03-10", "2025-03-27", "195.5000") in rolled
    assert [row[2] for row in rolled if row[1] == "2025-03-28"] == ["2025-04-24"] * 2
    assert marks == [("TM1", "00123", "ACME", "2025-03-11", "6000.00")]
    assert [(row[0], *row[5:7]) for row in clients] == [
        ("ACME", "1000", "1500"),
        ("BRAVO", "2000", "2000"),
    ]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_to_a_file_and_a_heading(page):
    for path, anchor in re.findall(r"\]\(([^):#]*)(?:#([^)]*))?\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"
