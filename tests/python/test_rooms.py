"""Data goes one way through the project's rooms, as dbt's manifest shows."""

import json
import re

import networkx
import pytest

from support import BIN, ROOT, query, shell

MARKET, RULES, BOOK = (f"intermediate/{name}" for name in ("market", "rules", "book"))


@pytest.fixture(scope="module")
def manifest(tmp_path_factory):
    work = tmp_path_factory.mktemp("parse")
    shell(BIN / "dbt", "parse", "--target-path", work, "--log-path", work, cwd=ROOT)
    return json.loads((work / "manifest.json").read_text())


def room(manifest, *folders):
    found = {
        name
        for name, node in manifest["nodes"].items()
        if node["resource_type"] == "model" and node["path"].startswith(folders)
    }
    assert found
    return found


def fed_by(manifest, names, without=()):
    graph = networkx.DiGraph(manifest["child_map"])
    graph.remove_nodes_from(without)
    return {below for name in names for below in networkx.descendants(graph, name)}


@pytest.mark.parametrize(
    ("later", "earlier"),
    [
        ("controls", ("staging", "intermediate")),
        (BOOK, ("staging", MARKET)),
        (RULES, ("staging",)),
        ("marts", ("staging", "intermediate", "controls/checks", "controls/int_")),
    ],
)
def test_no_room_feeds_an_earlier_one(manifest, later, earlier):
    assert fed_by(manifest, room(manifest, later)) & room(manifest, *earlier) == set()


def test_positions_reach_the_market_only_as_contracts_and_dates_and_never_the_calendar(manifest):
    positions = [
        f"source.exdate.exdate.{name}" for name in ("unloaded_positions", "unloaded_contracts")
    ]
    positions.append("model.exdate.stg_positions")
    doors = ["model.exdate.int_contracts_from_positions", "model.exdate.int_position_dates"]
    assert fed_by(manifest, positions, without=doors) & room(manifest, MARKET) == set()
    assert "model.exdate.int_calendar" not in fed_by(manifest, positions)


def test_the_graph_grows_no_deeper(manifest):
    graph = networkx.DiGraph(manifest["child_map"]).subgraph(room(manifest, ""))
    assert len(networkx.dag_longest_path(graph)) <= 42


def test_every_rule_has_a_unit_test_and_opens_with_its_sentence(manifest):
    tested = {test["depends_on"]["nodes"][0] for test in manifest["unit_tests"].values()}
    for name in room(manifest, RULES):
        assert name in tested
        assert re.match(r"(\{\{ config.*\s+)?-- \w", manifest["nodes"][name]["raw_code"]), name


def test_a_rule_reads_only_offers_what_is_to_adjust_other_rules_and_seeds(manifest):
    for name in room(manifest, RULES):
        for parent in set(manifest["parent_map"][name]) - room(manifest, RULES):
            assert re.fullmatch(r"seed\..*|.*\.int_(offers|\w+_to_adjust)", parent), name


def test_every_check_is_in_the_union_and_every_claim_in_the_pick(manifest):
    union, pick = "model.exdate.int_problems", "model.exdate.int_claims"
    assert room(manifest, "controls/checks") <= set(manifest["parent_map"][union])
    for name in room(manifest, MARKET) - {pick}:
        assert not name.endswith("_claims") or pick in fed_by(manifest, [name]), name


def test_no_rule_or_mart_reads_earlier_runs(manifest):
    readers = {
        child
        for name, children in manifest["child_map"].items()
        if name.startswith("source.exdate.earlier_runs.")
        for child in children
    }
    assert readers
    assert readers & room(manifest, RULES, "marts") == set()


def test_every_stored_model_has_a_tested_key(manifest):
    keyed = {
        node["attached_node"]
        for node in manifest["nodes"].values()
        if node.get("test_metadata", {}).get("name") in ("unique_key", "unique")
    }
    stored = {
        name
        for name in room(manifest, "")
        if manifest["nodes"][name]["config"]["materialized"] != "ephemeral"
    }
    assert stored - keyed == set()


def test_each_column_between_the_terms_and_a_member_file_is_described(manifest, sample):
    graph = networkx.DiGraph(manifest["child_map"])
    graph.remove_nodes_from(room(manifest, "controls") | {"model.exdate.restatements"})
    first, last = "model.exdate.int_offers", "model.exdate.member_position_files"
    between = networkx.descendants(graph, first) & networkx.ancestors(graph, last)
    assert len(between) > 15
    for node in (manifest["nodes"][name] for name in [first, *between, last]):
        if node["config"]["materialized"] == "ephemeral":
            continue
        described = {name for name, column in node["columns"].items() if column["description"]}
        stored = {row[0] for row in query(sample, f"describe {node['schema']}.{node['alias']}")}
        assert stored == described, node["name"]


def test_every_code_that_a_check_raises_has_its_wording():
    known = set(
        re.findall(r"^(\w+),", (ROOT / "seeds/reference/problem_types.csv").read_text(), re.M)
    )
    checks = "".join(path.read_text() for path in ROOT.glob("models/controls/checks/*.sql"))
    raised = set(re.findall(r"(?:problem|bad_cell|^ +)\(\s*'(\w+)'", checks, re.M))
    assert len(raised) > 60
    assert raised <= known
