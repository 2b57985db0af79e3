"""Data goes one way through the project's rooms, as dbt's manifest shows."""

import json
import re

import networkx
import pytest

from support import BIN, ROOT, shell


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


def fed_by(manifest, names):
    graph = networkx.DiGraph(manifest["child_map"])
    return {below for name in names for below in networkx.descendants(graph, name)}


@pytest.mark.parametrize(
    ("later", "earlier"),
    [
        ("intermediate/checks", ("intermediate/rules", "intermediate/results")),
        ("intermediate/rules", ("staging", "intermediate/actions")),
        ("marts", ("staging", "intermediate", "gate")),
    ],
)
def test_no_room_feeds_an_earlier_one(manifest, later, earlier):
    assert fed_by(manifest, room(manifest, later)) & room(manifest, *earlier) == set()


def test_every_rule_has_a_unit_test_and_opens_with_its_sentence(manifest):
    tested = {test["depends_on"]["nodes"][0] for test in manifest["unit_tests"].values()}
    for name in room(manifest, "intermediate/rules"):
        assert name in tested
        assert re.match(r"(\{\{ config.*\s+)?-- \w", manifest["nodes"][name]["raw_code"]), name


def test_a_rule_reads_only_actions_other_rules_and_seeds(manifest):
    allowed = room(manifest, "intermediate/actions", "intermediate/rules")
    for name in room(manifest, "intermediate/rules"):
        parents = {id for id in manifest["parent_map"][name] if not id.startswith("seed.")}
        assert parents <= allowed, name


def test_every_check_is_in_the_union_and_every_claim_in_the_pick(manifest):
    union, pick = "model.exdate.int_problems", "model.exdate.int_claims"
    assert room(manifest, "intermediate/checks") - {union} <= set(manifest["parent_map"][union])
    assert room(manifest, "intermediate/actions/claims") == set(manifest["parent_map"][pick])


def test_earlier_runs_are_read_in_one_place(manifest):
    readers = {
        child
        for name, children in manifest["child_map"].items()
        if name.startswith("source.exdate.earlier_runs.")
        for child in children
    }
    assert readers == room(manifest, "staging/earlier_runs")


def test_every_code_that_a_check_raises_has_its_wording():
    known = set(
        re.findall(r"^(\w+),", (ROOT / "seeds/reference/problem_types.csv").read_text(), re.M)
    )
    checks = "".join(path.read_text() for path in ROOT.glob("models/intermediate/checks/*.sql"))
    raised = set(re.findall(r"(?:problem|bad_cell)\(\s*'(\w+)'", checks))
    assert len(raised) > 40
    assert raised <= known
