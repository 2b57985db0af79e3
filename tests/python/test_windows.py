"""Windows, as far as its path classes and an imitation of its refusals can show it."""

import errno
import io
import os
import sys
from pathlib import Path, PureWindowsPath
from types import SimpleNamespace

import duckdb
import pytest
import yaml

from exdate import __main__ as program
from exdate.commands import loading
from exdate.engine import parse_cache, warehouse
from exdate.engine.spark import stage
from exdate.errors import BusyError
from exdate.publish import flushing, folder, renaming
from exdate.terminal import screen
from support import ROOT, exdate, member_files, published


@pytest.mark.parametrize(
    "path", [r"C:\exdate.v2\.exdate\stage", r"\\server\share\out", r"D:\desk #2\out", "C:/a/b"]
)
def test_the_profile_names_the_database_as_duckdb_does(path):
    from dbt.config.renderer import ProfileRenderer
    from dbt_common.context import set_invocation_context

    file = str(PureWindowsPath(path, "warehouse.duckdb"))
    set_invocation_context({"EXDATE_WAREHOUSE": file})
    written = yaml.safe_load((ROOT / "profiles.yml").read_text())["exdate"]["outputs"]["prod"]
    profile = ProfileRenderer({}).render_data(written)
    assert profile["database"] == "warehouse"
    assert profile["attach"] == ([{"path": file, "alias": "warehouse"}] if "#" in file else [])


def test_paths_are_spelt_for_spark_and_for_powershell():
    assert stage.location(PureWindowsPath(r"C:\stage\a")) == "file:/C:/stage/a"
    assert stage.location(PureWindowsPath(r"\\nas\stage\a")) == "file:////nas/stage/a"
    assert loading._naming(PureWindowsPath(r"C:\it's")) == r"$env:EXDATE_WAREHOUSE='C:\it''s';"


def test_a_glob_to_ignore_is_not_expanded_as_an_input_is(tmp_path, monkeypatch):
    from click.utils import _expand_args

    monkeypatch.chdir(tmp_path)
    Path("a.txt").touch()
    given = program._unexpanded(["run", "*.txt", "--ignore", "*.txt"])
    assert _expand_args(given) == ["run", "a.txt", "--ignore=*.txt"]


@pytest.fixture
def open_files(monkeypatch):
    """Windows renames nothing that is in this set, and no folder that holds such a file."""
    held, replace = set(), os.replace

    def refusing(old, new):
        if any(path.is_relative_to(it) for path in held for it in (old, new)):
            raise PermissionError(errno.EACCES, "Access is denied")
        replace(old, new)

    def opening(path, flags, real=os.open, **named):
        if flags == os.O_RDWR and Path(path).is_dir():
            raise PermissionError(errno.EACCES, "Permission denied")
        return real(path, flags, **named)

    for module in (flushing, folder, renaming):
        monkeypatch.setattr(module, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(flushing, "os", SimpleNamespace(**{**vars(os), "open": opening}))
    monkeypatch.setattr(renaming, "_SECONDS_OF_PATIENCE", 0.2)
    monkeypatch.setattr(os, "replace", refusing)
    return held


@pytest.mark.parametrize(
    ("command", "name"), [(["load", "--sample"], "*.duckdb"), (["export", "--header"], "*.CSV")]
)
def test_an_open_file_stops_a_commit_before_it_begins(command, name, sample_copy, open_files):
    before = published(sample_copy)
    open_files.add(max(sample_copy.rglob(name)))
    assert "another program has it open" in exdate(*command, "--out", sample_copy, status=1)
    assert published(sample_copy) == before
    open_files.clear()
    exdate(*command, "--out", sample_copy)
    assert published(sample_copy) != before
    assert len(member_files(sample_copy)) == 68


def test_a_writer_is_recognised_in_windows_words(tmp_path, monkeypatch):
    def refuse(*_, **__):
        raise duckdb.IOException(
            "The process cannot access the file because it is being used by another process."
        )

    (tmp_path / "warehouse.duckdb").touch()
    monkeypatch.setattr(duckdb, "connect", refuse)
    with pytest.raises(BusyError, match="open for writing"):
        warehouse.open_published(tmp_path)


def test_the_parse_is_kept_with_no_user_id(tmp_path, monkeypatch):
    monkeypatch.delattr(os, "getuid")
    monkeypatch.setenv("LOCALAPPDATA", str(tmp_path))
    parse_cache.keep("parse", b"kept")
    assert [path.read_bytes() for path in tmp_path.glob("exdate/*")] == [b"kept"]


def test_each_stream_is_written_in_its_own_encoding(monkeypatch):
    for name, encoding in [("stdout", "utf-8"), ("stderr", "cp1252")]:
        monkeypatch.setattr(sys, name, io.TextIOWrapper(io.BytesIO(), encoding))
    screen.say("₹5 é")
    screen.say("₹5 é", stderr=True)
    assert sys.stdout.buffer.getvalue() == "₹5 é\n".encode()
    assert sys.stderr.buffer.getvalue() == b"\\u20b95 \xe9\n"
