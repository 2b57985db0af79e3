"""explain, the report, the lineage pages and the analysts' page."""

import base64
import json
import re
import shutil

import networkx
import pytest
from playwright.sync_api import sync_playwright

from exdate.pages import way
from support import ROOT, action, exdate, future, option, query, write_input

pytestmark = pytest.mark.slow

CONCOR = {"position_date": "2019-02-01", "market_lot": 1250, "long_quantity": 2500}


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    base = tmp_path_factory.mktemp("audit")
    positions = [
        future("CONCOR", **CONCOR, settlement_price=660),
        future("CONCOR", **CONCOR, settlement_price=660, trading_member="TM2"),
        future("CONCOR", **CONCOR, settlement_price=660, client_code="X<b>Y"),
        *(option("CONCOR", **CONCOR, trading_member=n, client_code=n) for n in range(1000)),
    ]
    circular = '<img src="x.png">40057'
    actions = [action("CONCOR", ex_date="2019-02-04", held_shares=4, circular=circular)]
    exdate("run", write_input(base / "in", book=positions, actions=actions), "--out", base / "out")
    exdate("docs", "--out", base / "out")
    return base / "out"


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("chrome")
    if not path:
        pytest.skip("no Chromium on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


def open_offline(browser, path):
    """Returns the page, and the list of all that it asks for beyond itself."""
    page, requests = browser.new_context(offline=True).new_page(), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(path.as_uri())
    requests.remove(path.as_uri())
    return page, requests


def test_explain_shows_why_two_lots_are_3126(out):
    printed = exdate("explain", "concor", "C1", "--member", "tm1", "--out", out)
    assert "Factor:   1.25" in printed
    assert re.search(r"Lot +1250 +1562\.5 +1563 ", printed)
    assert re.search(r"Long quantity +2500 +3126 +2 contracts x new lot 1563", printed)
    assert re.search(r"Long value +1650000\.00 +1650000\.00 ", printed)
    assert "book.csv line 2\n" in printed
    assert "40057" in printed
    assert "clearing/CONCOR_CM1_ADJUSTED_POSITIONS.CSV" in printed
    assert "TM2" not in printed


def test_explain_narrows_by_date_and_says_when_nothing_matches(out):
    assert "TM2" in exdate("explain", "CONCOR", "C1", "--date", "2019-02-01", "--out", out)
    printed = exdate("explain", "CONCOR", "C1", "--date", "2020-01-01", "--out", out, status=1)
    assert "No adjusted or closed position" in printed


def test_the_report_shows_users_text_as_text_and_fetches_nothing(out, browser):
    page, requests = open_offline(browser, out / "files" / "2019-02-01" / "report.html")
    text = page.inner_text("body")
    assert "X<b>Y" in text
    assert '<img src="x.png">40057' in text
    assert page.locator("b, img, script").count() == 0
    assert re.search(r"1250\s+1562\.5\s+1563", text)
    assert re.search(r"400\.00\s+320\s+320\.00", text)
    assert page.locator("tr").count() > 1000
    assert page.locator("svg rect").count() == 2
    assert "Each long stays long" in text
    assert query(out, "select min(sha256) from marts.run_inputs")[0][0] in text
    assert requests == []


def test_the_lineage_pages_open_offline(out, browser):
    page, requests = open_offline(browser, out / "docs" / "index.html")
    page.get_by_text("From a field of a member file back to its source").wait_for()
    page.get_by_role("link", name="int_adjusted_strikes").first.click()
    page.get_by_text("The strike rule. New strike").first.wait_for()
    lineage, more_requests = open_offline(browser, out / "docs" / "lineage.html")
    lineage.get_by_text("exdate").first.wait_for()
    assert [url for url in requests + more_requests if url.startswith("http")] == []


def test_the_front_page_opens_with_a_picture_whose_boxes_lead_to_their_models(out, browser):
    page, _ = open_offline(browser, out / "docs" / "index.html")
    picture = page.locator(".exdate-way svg")
    place = picture.bounding_box()
    assert place["y"] + place["height"] <= page.viewport_size["height"]
    assert picture.locator("a").count() == len(way.BOXES)
    assert query(out, "select sql_hash from marts.runs")[0][0] in page.inner_text("figcaption")
    picture.get_by_text("New strike").click()
    page.get_by_text("The strike rule. New strike").first.wait_for()
    page.go_back()
    page.get_by_role("link", name="the member file\u2019s strike").click()
    page.locator(".react-flow__edge").first.wait_for(state="attached")
    assert "strike_price" in page.locator(".react-flow__node", has_text="member_pos").inner_text()


def test_each_arrow_of_the_picture_is_a_way_in_the_manifest_past_no_other_box(manifest):
    graph = networkx.DiGraph(manifest["child_map"])
    boxes = set(map(way.node_id, way.BOXES))
    assert boxes <= set(graph)
    for name, box in way.BOXES.items():
        assert bool(box.reads) == (box.kind != "input")
        for ends in ((way.node_id(it), way.node_id(name)) for it in box.reads.split()):
            assert networkx.has_path(graph.subgraph({*graph} - boxes | {*ends}), *ends), ends


@pytest.mark.parametrize(
    ("field", "sources"),
    [
        ("client_code", {"positions.client_code"}),
        ("expiry_date", {"positions.expiry_date"}),
        ("strike_price", {"positions.strike_price", "corporate_actions.new_shares"}),
        ("carry_forward_long_quantity", {"positions.long_quantity", "contracts.market_lot"}),
        ("carry_forward_long_value", {"contracts.settlement_price", "corporate_actions.dividend"}),
    ],
)
def test_the_column_lineage_leads_from_a_field_to_its_sources(out, field, sources):
    page = (out / "docs" / "lineage.html").read_text("utf-8")
    packed = re.search(r'colibriData\s*=\s*JSON.parse\(atob\("([^"]+)', page)[1]
    edges = json.loads(base64.b64decode(packed))["lineage"]["edges"]
    assert [edge["source"] for edge in edges if ".exdate." not in edge["source"]] == []
    reached, found = set(), {("model.exdate.member_position_files", field)}
    while found - reached:
        reached |= found
        found = {
            (edge["source"], edge["sourceColumn"])
            for edge in edges
            if (edge["target"], edge["targetColumn"]) in reached
        }
    assert sources <= {f"{node.removeprefix('source.exdate.exdate.')}.{c}" for node, c in reached}


@pytest.fixture(scope="module")
def manifest(out):
    page = (out / "docs" / "index.html").read_text("utf-8")
    return json.JSONDecoder().raw_decode(page, re.search(r'{\s*"metadata":', page).start())[0]


def test_everything_is_described(manifest):
    things = [
        thing
        for kind in ("nodes", "sources", "macros", "exposures")
        for thing in manifest[kind].values()
        if thing["package_name"] == "exdate" and thing["resource_type"] not in ("test", "operation")
    ]
    assert len(things) > 100
    assert [thing["name"] for thing in things if not thing["description"].strip()] == []


def test_every_mart_column_has_its_description_as_a_comment(out):
    columns = "select table_name, column_name, comment from duckdb_columns() where schema_name = ?"
    found = query(out, columns, "marts")
    assert len(found) > 150
    assert [row for row in found if not (row[2] or "").strip()] == []


def test_the_overviews_links_lead_somewhere(manifest):
    overview = (ROOT / "overview" / "overview.md").read_text()
    known = {*manifest["nodes"], *manifest["sources"], *manifest["macros"]}
    assert set(re.findall(r"\(#!/\w+/(.+?)\)", overview)) - known == set()


QUESTIONS = re.findall(r"```sql\n(.*?)```", (ROOT / "docs" / "analysts.md").read_text(), re.DOTALL)


@pytest.mark.parametrize("number", range(5))
def test_each_question_on_the_analysts_page_has_an_answer(sample, number):
    assert len(QUESTIONS) == 5
    assert query(sample, QUESTIONS[number])
