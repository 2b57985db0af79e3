"""exdate.run, and the JSON of the command."""

import datetime
import json
import logging
import os
import subprocess
import sys
from pathlib import Path

import pytest
from filelock import FileLock

import exdate
from exdate import cli, load
from exdate.errors import ExdateError
from market import night
from support import BIN, ROOT, action, member_files, option, shell, write_input
from support import exdate as command

pytestmark = pytest.mark.slow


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


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ({"members": "all"}, "members must be"),
        ({"memory_limit": "lots"}, "memory_limit must be"),
        ({"sample": True}, "not both"),
        ({"date": "soon"}, "date must be"),
        ({"threads": 0}, "threads must be"),
        ({"column": ["symbol"]}, "not of the form"),
        ({"fill": ["a=1", "a=2"]}, "as both"),
        ({"column": {"qty": "Qty."}}, "is no field"),
    ],
)
def test_wrong_arguments_raise(wrong, message, tmp_path):
    with pytest.raises(ValueError, match=message):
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


@pytest.fixture
def requests(monkeypatch):
    """What the loader is asked for. It then refuses."""
    asked = []

    def refuse(db, request, *_, **__):
        asked.append(request)
        raise ExdateError("no further")

    monkeypatch.setattr(load, "load", refuse)
    monkeypatch.setattr("exdate.engine.dbt_runner.Dbt._parse", lambda _: None)
    return asked


def test_the_function_takes_every_date_that_the_command_does(requests, tmp_path):
    day = datetime.date(2025, 2, 6)
    for given in [*map(day.strftime, cli.DATE.formats), day, "2025-02-06T18:30:00+05:30"]:
        exdate.run("in", tmp_path, date=given, as_command=True)
    assert [request.position_date for request in requests] == [day] * 7


def test_the_options_for_reading_reach_the_loader(requests, tmp_path):
    flags = ["--ignore", "*.txt", "--column", "symbol=A=B", "--fill", "trading_member = T"]
    for name in ("run", "preview", "load"):
        command(name, "--sample", *flags, "--out", tmp_path, status=1)
        command(name, "--sample", "--fill", "=T", "--out", tmp_path, status=2)
        misnamed = command(name, "--sample", "--column", "qty=Q", "--out", tmp_path, status=2)
        assert "Did you mean net_quantity?" in misnamed
    given = {"ignore": "*.txt", "column": {"symbol": "A=B"}, "fill": ["trading_member=T"]}
    exdate.run("in", tmp_path, **given, as_command=True)
    assert [(list(it.ignore), it.columns, it.fills) for it in requests] == [
        (["*.txt"], {"symbol": "A=B"}, {"trading_member": "T"})
    ] * 4


def test_thousands_of_paths_reach_the_child(tmp_path):
    paths = [tmp_path / f"{number:0100}.csv" for number in range(2500)]
    with FileLock(tmp_path / "out" / ".exdate" / "lock"):
        assert exdate.run(paths, tmp_path / "out").status == "busy"


def test_the_child_runs_the_callers_copy_and_not_an_installed_one(tmp_path):
    (tmp_path / "other" / "exdate").mkdir(parents=True)
    (tmp_path / "other" / "exdate" / "__init__.py").write_text("raise SystemExit('the other copy')")
    caller = f"import sys; sys.path.insert(0, {str(ROOT / 'scripts')!r}); import exdate; "
    caller += "print(exdate.run('in', 'out').status)"
    with FileLock(tmp_path / "out" / ".exdate" / "lock"):
        printed = shell(sys.executable, "-c", caller, cwd=tmp_path, PYTHONPATH=tmp_path / "other")
    assert printed == "busy\n"
