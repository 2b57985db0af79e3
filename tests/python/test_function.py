"""exdate.run, and the JSON of the command."""

import json
import logging
import os
import subprocess
import sys
from pathlib import Path

import pytest
from filelock import FileLock

import exdate
from market import night
from support import BIN, action, member_files, option, write_input


def test_two_calls_return_results_and_leave_the_caller_alone(tmp_path, monkeypatch, capfd):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("DBT_TARGET", "the callers own")
    monkeypatch.setenv("DBT_PROFILES_DIR", "/nowhere")
    Path("json.py").write_text("raise SystemExit('a module of the caller')")
    write_input(Path("in"), p=[option("AAA")], a=[action("AAA", held_shares=4)])

    def state():
        loggers = {name: list(getattr(log, "handlers", [])) for name, log in loggers_made.items()}
        return dict(os.environ), Path.cwd(), loggers, sys.getswitchinterval(), sys.stdout

    loggers_made = logging.root.manager.loggerDict
    before = state()
    good = exdate.run("in", "out", memory_limit="500MB", members="trading")
    write_input(Path("in"), p=[option("AAA", long_quantity="many")])
    bad = exdate.run([Path("in")], Path("out"))
    assert state() == before
    assert capfd.readouterr() == ("", "")

    assert (good.status, good.dates, good.member_files) == ("published", ["2025-03-10"], 2)
    assert (good.actions[0].symbol, good.actions[0].factor) == ("AAA", "1.25")
    assert (bad.status, bad.exit_status()) == ("refused", 1)
    (problem,) = (problem for problem in bad.problems if problem.severity == "error")
    assert (problem.code, problem.line, problem.value) == ("bad_quantity", 2, "many")
    assert len(member_files(Path("out"))) == 2


@pytest.mark.parametrize("wrong", [{"members": "all"}, {"memory_limit": "lots"}, {"sample": True}])
def test_wrong_arguments_raise(wrong, tmp_path):
    with pytest.raises(ValueError, match=r"must be|not both"):
        exdate.run("in", tmp_path, **wrong)


def test_the_json_comes_on_every_refusal(tmp_path):
    def refusal(*inputs, status=1):
        result = night(*inputs, out=tmp_path / "out", status=status)
        return result["status"], result["problems"][0]["code"]

    (tmp_path / "empty.csv").touch()
    actions = write_input(tmp_path / "in", a=[action("AAA")])
    assert refusal(tmp_path / "empty.csv") == ("refused", "unreadable_file")
    assert refusal(actions) == ("refused", "no_positions_file")
    assert refusal(tmp_path / "absent.csv", status=2) == ("refused", "usage")
    with FileLock(tmp_path / "out" / ".exdate" / "lock"):
        assert refusal(actions) == ("busy", "busy")


def test_standard_output_holds_the_json_alone_and_a_warning_exits_0_unless_strict(tmp_path):
    folder = write_input(tmp_path / "in", p=[option("AAA")])
    command = [BIN / "exdate", "run", folder, "--out", tmp_path / "out", "--json", "--verbose"]
    result = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    assert result["status"] == "nothing_to_adjust"
    assert [problem["code"] for problem in result["problems"]] == ["no_actions_given"]
