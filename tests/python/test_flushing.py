"""A power cut cannot be staged, so this checks what is flushed, and in which order."""

import errno
import os
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from exdate.publish import flushing, renaming
from exdate.publish.folder import locked

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it names open files by /proc")

STAGE = ".exdate/stage"


def publish(out, text):
    with locked(out) as folder:
        for name in ("files/2025-03-10/trading/A.CSV", f"superseded/2025-03-10/{text}/A.CSV"):
            (folder.stage / name).parent.mkdir(parents=True)
            (folder.stage / name).write_text(text)
        folder.staged_warehouse.write_text(text)
        folder.commit(with_warehouse=True)


@pytest.fixture
def steps(tmp_path, monkeypatch):
    done = []

    def note(name, path_of):
        real = getattr(os, name)

        def noting(*arguments, **named):
            done.append((name, os.path.relpath(path_of(*arguments), tmp_path / "out")))
            return real(*arguments, **named)

        monkeypatch.setattr(os, name, noting)

    note("fsync", lambda handle: Path(f"/proc/self/fd/{handle}").readlink())
    note("replace", lambda old, new: new)
    note("unlink", lambda path: path)
    monkeypatch.setattr(os, "sync", lambda: pytest.fail("the whole machine was flushed"))
    return done


def flushed(steps):
    return {path for name, path in steps if name == "fsync"}


def test_a_commit_flushes_each_step_before_the_next(steps, tmp_path):
    publish(tmp_path / "out", "new")
    journal = steps.index(("replace", f"{STAGE}/journal.json"))
    renames = [n for n, (name, _) in enumerate(steps) if name == "replace" and n > journal]
    forgotten = steps.index(("unlink", f"{STAGE}/journal.json"))
    staged = (
        "files/2025-03-10/trading/A.CSV files/2025-03-10/trading files/2025-03-10 files "
        "superseded/2025-03-10/new/A.CSV superseded/2025-03-10/new warehouse.duckdb journal.draft"
    )
    assert flushed(steps[:journal]) >= {"..", ".", *(f"{STAGE}/{it}" for it in staged.split())}
    assert STAGE in flushed(steps[journal : renames[0]])
    assert "superseded/2025-03-10" in flushed(steps[renames[0] : forgotten])
    assert flushed(steps[renames[-1] : forgotten]) >= {"files", "."}
    assert STAGE in flushed(steps[forgotten:])


def test_a_page_and_a_folder_of_notices_are_flushed_too(steps, tmp_path):
    out = tmp_path / "out"
    (out / "new").mkdir(parents=True)
    (out / "notices").mkdir()
    for name in ("page", "new/notice"):
        (out / name).touch()
    renaming.put_file_in_place(out / "page", out / "preview/page")
    renaming.put_in_place(out / "new", out / "notices/day")
    for written, live, parent in [
        ("page", "preview/page", "preview"),
        ("new/notice", "notices/day", "notices"),
    ]:
        moved = steps.index(("replace", live))
        assert written in flushed(steps[:moved])
        assert parent in flushed(steps[moved:])


def test_a_file_that_cannot_be_flushed_is_not_published(tmp_path, monkeypatch):
    def failing(handle):
        if Path(f"/proc/self/fd/{handle}").readlink().name == "A.CSV":
            raise OSError(errno.EIO, "Input/output error")

    monkeypatch.setattr(os, "fsync", failing)
    with pytest.raises(OSError, match="Input/output"):
        publish(tmp_path, "new")
    assert [path.name for path in tmp_path.rglob("*") if path.is_file()] in ([], ["lock"])


@pytest.mark.parametrize("refusal", [None, errno.ENOTSUP])
def test_macos_is_asked_to_empty_the_drives_cache(steps, tmp_path, monkeypatch, refusal):
    def control(handle, command):
        assert command == "full"
        if refusal:
            raise OSError(refusal, "not on this share")
        steps.append(("full", Path(f"/proc/self/fd/{handle}").readlink().name))

    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "A.CSV").touch()
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setitem(sys.modules, "fcntl", SimpleNamespace(F_FULLFSYNC="full", fcntl=control))
    flushing.flush_trees([tmp_path / "out"])
    assert steps == [("fsync", "A.CSV"), ("fsync", ".") if refusal else ("full", "out")]
