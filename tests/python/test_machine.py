"""Threads and memory on machines of every size, and what steers dbt."""

import os
import tempfile
from itertools import product
from pathlib import Path
from types import SimpleNamespace

import pytest

from exdate.engine import dbt_runner, machine, parse_cache, warehouse
from exdate.errors import ExdateError
from support import exdate

GB = 1000**3


@pytest.fixture
def on_machine(tmp_path, monkeypatch):
    """Returns the threads and the megabytes that DuckDB is given."""
    monkeypatch.setattr(machine, "_CGROUPS", tmp_path)
    monkeypatch.setattr(machine, "_OWN_CGROUPS", tmp_path / "own")

    def fit(cores, memory, threads="", limit=""):
        monkeypatch.setattr(os, "cpu_count", lambda: cores)
        monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(cores), raising=False)
        monkeypatch.setattr(os, "sysconf", {"SC_PHYS_PAGES": memory, "SC_PAGE_SIZE": 1}.get)
        monkeypatch.setenv("EXDATE_THREADS", threads)
        monkeypatch.setenv("EXDATE_MEMORY_LIMIT", limit)
        return machine.threads(), int(machine.memory_limit().removesuffix("MB"))

    return fit


def test_no_bigger_machine_gives_a_thread_less_than_two_cores_do(on_machine):
    assert on_machine(2, 64 * GB) == (2, 660)
    assert on_machine(16, 64 * GB) == (16, 5280)
    for cores, memory in product([1, 2, 3, 16, 192], [2, 3, 8, 512]):
        threads, limit = on_machine(cores, memory * GB)
        assert 660 <= limit <= memory * 500
        assert threads <= min(cores, limit / 330)


def test_what_is_asked_for_holds_and_the_other_is_fitted_to_it(on_machine):
    assert on_machine(16, 64 * GB, limit="700MB") == (2, 700)
    assert on_machine(16, 64 * GB, limit="100MB") == (1, 100)
    assert on_machine(2, 64 * GB, threads="16") == (16, 5280)
    assert on_machine(2, 64 * GB, threads="16", limit="900MB") == (16, 900)


@pytest.mark.parametrize(
    ("own", "files", "fitted"),
    [
        ("0::/", {"cpu.max": "250000 100000", "memory.max": "max"}, (3, 990)),
        ("0::/a/b", {"a/memory.max": 3 * GB, "a/b/cpu.max": "max 100000"}, (4, 1500)),
        ("4:memory:/docker/x", {"memory/memory.limit_in_bytes": 800_000_000}, (1, 450)),
        ("3:cpu,cpuacct:/", {"cpu/cpu.cfs_quota_us": 200, "cpu/cpu.cfs_period_us": 100}, (2, 660)),
    ],
)
def test_a_container_gets_only_its_share(own, files, fitted, on_machine, tmp_path):
    for name, text in {"own": own, **files}.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(f"{text}\n")
    assert on_machine(64, 256 * GB) == fitted


def test_the_threads_option_reaches_duckdb(tmp_path, monkeypatch):
    connect, seen = warehouse.connect, set()

    def noting(*arguments, **named):
        db = connect(*arguments, **named)
        seen.add(warehouse.value(db, "select current_setting('threads')"))
        return db

    monkeypatch.setattr(warehouse, "connect", noting)
    exdate("load", "--sample", "--threads", 5, "--out", tmp_path)
    assert seen == {5}
    exdate("load", "--sample", "--threads", 0, "--out", tmp_path, status=2)


def test_dbt_gets_the_threads_and_running_out_of_memory_in_it_gets_advice(tmp_path, monkeypatch):
    monkeypatch.setenv("EXDATE_THREADS", "3")
    monkeypatch.setenv("EXDATE_MEMORY_LIMIT", "20MB")
    (tmp_path / "models").mkdir()
    (tmp_path / "dbt_project.yml").write_text("{name: small, profile: exdate}")
    (tmp_path / "models" / "large.sql").write_text(
        "{{ config(materialized='table') }} select list(n::text) as every from range(9000000) t(n) "
        "where current_setting('threads') = 3"
    )
    monkeypatch.setattr(dbt_runner.project, "ROOT", tmp_path)
    dbt = dbt_runner.Dbt(tmp_path / "w.duckdb", tmp_path / "work", tmp_path / "logs")
    with pytest.raises(ExdateError, match="--memory-limit than 20MB, or fewer --threads") as raised:
        dbt.build(["run"], lambda _: None)
    assert raised.value.code == "no_memory"


def test_no_setting_of_the_users_reaches_dbt_and_no_dotenv_is_read(tmp_path, monkeypatch):
    from dbt.cli.main import dbtRunner

    seen = []

    def invoke(runner, arguments):
        seen.append(dict(os.environ))
        return SimpleNamespace(result=None, exception=None, success=True)

    monkeypatch.setattr(dbtRunner, "invoke", invoke)
    for name in ("DBT_EMPTY", "DBT_ENGINE_FULL_REFRESH"):
        monkeypatch.setenv(name, "true")
    before = dict(os.environ)
    dbt = dbt_runner.Dbt(tmp_path / "w.duckdb", tmp_path, tmp_path)
    with dbt.parsing():
        pass
    dbt.build(dbt_runner.NIGHTLY, lambda _: None)
    assert [found["PYTHON_DOTENV_DISABLED"] for found in seen] == ["1", "1"]
    assert [name for found in seen for name in found if name.startswith("DBT_")] == []
    assert dict(os.environ) == before


def test_export_turns_off_a_host_projects_usage_tracking(tmp_path, monkeypatch):
    from dbt import tracking

    sent = []
    monkeypatch.setattr(tracking.tracker, "track", sent.append)
    monkeypatch.delenv("DO_NOT_TRACK", raising=False)
    monkeypatch.setenv("DBT_SEND_ANONYMOUS_USAGE_STATS", "true")
    (tmp_path / "dbt_project.yml").write_text("{name: host, profile: host}")
    (tmp_path / "profiles.yml").write_text("host: {target: t, outputs: {t: {type: duckdb}}}")
    printed = exdate("export", "--project-dir", tmp_path, "--out", tmp_path / "out", status=1)
    assert "does not install exdate" in printed
    assert sent == []


def test_a_failed_write_of_the_parse_leaves_the_old_one_and_nothing_else(tmp_path, monkeypatch):
    def half(path, content):
        path.touch()
        raise OSError("No space left on device")

    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    parse_cache.keep("parse", b"old")
    monkeypatch.setattr(Path, "write_bytes", half)
    parse_cache.keep("parse", b"new")
    assert [path.read_bytes() for path in tmp_path.glob("*/*")] == [b"old"]


def test_a_second_folder_is_not_parsed_anew(tmp_path):
    for folder in (tmp_path / "first", tmp_path / "second"):
        dbt = dbt_runner.Dbt(folder / "warehouse.duckdb", folder, folder)
        with dbt.parsing():
            pass
        assert "model.exdate.runs" in dbt.manifest().nodes
    assert "Unable to do partial parsing" not in dbt.log.read_text()
    assert not list(tmp_path.rglob("*.msgpack"))
