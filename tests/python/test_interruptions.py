"""Real processes, killed, starved of disk, run twice at once, and run under an open reader."""

import hashlib
import json
import resource
import shutil
import signal
import subprocess
import sys

import duckdb
import pytest

from exdate.engine import project
from support import BIN, exdate, member_files, published, query, shell

pytestmark = pytest.mark.slow

# Runs exdate, and kills it with SIGKILL at the given call of the given function.
KILLER = """
import importlib, os, signal, sys
from exdate.__main__ import main
module, name, call = importlib.import_module(sys.argv.pop(1)), sys.argv.pop(1), int(sys.argv.pop(1))
real, calls = getattr(module, name), []
def fatal(*arguments, **named):
    calls.append(1)
    if len(calls) == call:
        os.kill(os.getpid(), signal.SIGKILL)
    return real(*arguments, **named)
setattr(module, name, fatal)
main()
"""


def with_header(out):
    """Checks that each date's files are whole, and returns the dates that have the new ones."""
    dates = set()
    for folder in (out / "files").iterdir():
        manifest = json.loads((folder / "manifest.json").read_text())
        assert {file["path"]: file["sha256"] for file in manifest["files"]} == {
            path.relative_to(folder).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest()
            for path in folder.rglob("*.CSV")
        }
        if manifest["export"]["header"]:
            dates.add(folder.name)
    assert len(member_files(out)) == 68
    assert query(out, "select count(*) from marts.adjusted_positions") == [("30",)]
    return dates


def assert_next_run_succeeds(out):
    exdate("run", "--sample", "--header", "--out", out)
    assert len(with_header(out)) == 5
    assert not (out / ".exdate" / "stage").exists()


@pytest.mark.parametrize(
    "moment",
    [
        ("exdate.load.storing.raw", "insert", 2),
        ("dbt.task.run", "track_model_run", 20),
        ("exdate.publish.manifest", "write", 3),
    ],
    ids=["loading", "building", "exporting"],
)
def test_killed_before_the_commit_all_is_old(sample_copy, moment):
    before = published(sample_copy)
    command = [sys.executable, "-c", KILLER, *moment, "run", "--sample", "--header"]
    shell(*command, "--out", sample_copy, status=-signal.SIGKILL)
    assert published(sample_copy) == before
    assert_next_run_succeeds(sample_copy)


def test_killed_during_the_commit_each_date_is_whole_and_the_next_command_finishes(sample_copy):
    command = [
        sys.executable,
        "-c",
        KILLER,
        "exdate.publish.folder",
        "put_in_place",
        3,
        "run",
        "--sample",
    ]
    shell(*command, "--header", "--out", sample_copy, status=-signal.SIGKILL)
    assert len(with_header(sample_copy)) == 2
    exdate("load", "--sample", "--out", sample_copy)
    assert len(with_header(sample_copy)) == 5
    assert_next_run_succeeds(sample_copy)


def test_a_full_disk_leaves_all_old(sample_copy):
    before = published(sample_copy)
    room = (sample_copy / "warehouse.duckdb").stat().st_size + 1000
    result = subprocess.run(
        [BIN / "exdate", "run", "--sample", "--header", "--out", sample_copy],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
        capture_output=True,
        text=True,
        check=False,
    )
    assert result.returncode == 1
    assert "disk" in result.stderr or "File too large" in result.stderr
    assert "Traceback" not in result.stderr
    assert published(sample_copy) == before
    assert_next_run_succeeds(sample_copy)


def test_a_second_run_is_refused_and_an_open_reader_blocks_nothing(sample_copy):
    command = [BIN / "exdate", "run", "--sample", "--header", "--out", sample_copy]
    with (
        duckdb.connect(sample_copy / "warehouse.duckdb", read_only=True) as reader,
        subprocess.Popen(command, stderr=subprocess.PIPE, stdout=subprocess.DEVNULL) as first,
    ):
        assert first.stderr.readline().startswith(b"Load")
        assert "Another exdate run is already using" in shell(*command, status=1)
        assert first.wait() == 0
        assert reader.sql("select count(*) from marts.runs").fetchall() == [(1,)]
    assert len(with_header(sample_copy)) == 5
    assert_next_run_succeeds(sample_copy)
    assert query(sample_copy, "select count(*) from marts.runs") == [("3",)]


def test_an_open_writer_is_named_and_loses_nothing(sample_copy):
    with duckdb.connect(sample_copy / "warehouse.duckdb") as writer:
        writer.execute("create table main.notes as select 'mine' as note")
        load = [BIN / "exdate", "load", "--sample", "--out", sample_copy]
        assert "open for writing" in shell(*load, status=1)
    shell(*load)
    assert query(sample_copy, "from main.notes") == [("mine",)]


def test_a_closed_pipe_and_an_ascii_locale_do_not_stop_the_work(tmp_path):
    shutil.copytree(project.SAMPLE, tmp_path / "in" / "José")
    command = f"set -o pipefail; {BIN / 'exdate'} load in --out out | true"
    shell("bash", "-c", command, cwd=tmp_path, LC_ALL="C", PYTHONUTF8=0)
    assert query(tmp_path / "out", "select count(*) from raw.positions") == [("30",)]
