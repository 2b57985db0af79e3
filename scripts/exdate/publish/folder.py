"""The output folder: one writer at a time, and changes that land whole or not at all.

A command works in .exdate/stage, on a copy of the warehouse. Writing the journal there is the
commit. All that follows is renames, which the next command finishes if this one is killed.

Against a power cut, each step is flushed before the next begins: what is staged, the journal, the
renames, and the journal's removal.
"""

import json
import os
import shutil
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb
from filelock import FileLock, Timeout

from exdate.engine import warehouse
from exdate.errors import BusyError, ExdateError
from exdate.publish import flushing, manifest
from exdate.publish.renaming import put_file_in_place, put_in_place, rename, require_closed

WORK = ".exdate"
SUPERSEDED = "superseded"
JOURNAL = f"{WORK}/stage/journal.json"


class Folder:
    def __init__(self, out: Path, held: ExitStack) -> None:
        self.shown = out
        self.out = out.resolve()
        self.files = self.out / "files"
        self.logs = self.out / "logs"
        self.dbt_work = self.out / WORK / "dbt"
        self.stage = self.out / WORK / "stage"
        self.staged_files = self.stage / "files"
        self.staged_warehouse = self.stage / warehouse.FILE_NAME
        if set("?\\") & set(self.out.as_posix()):  # DuckDB cannot write under such a path
            aside = Path(held.enter_context(TemporaryDirectory(prefix="exdate-")))
            self.staged_warehouse = aside / warehouse.FILE_NAME
        self._journal = self.out / JOURNAL
        self._held = held

    @property
    def has_warehouse(self) -> bool:
        return (self.out / warehouse.FILE_NAME).exists()

    def open_published(self) -> warehouse.Connection:
        return warehouse.open_published(self.shown, spill=self.stage / "spill")

    def refuse_linked_warehouse(self) -> None:
        if (link := self.out / warehouse.FILE_NAME).is_symlink():
            raise ExdateError(
                f"{link} is a symbolic link. A run would put a new file in its place, and leave "
                "its target behind. Move the warehouse itself here, or link the whole folder."
            )

    def copy_warehouse(self) -> None:
        """Working on a copy leaves analysts' open connections undisturbed."""
        if not self.has_warehouse:
            return
        live = self.out / warehouse.FILE_NAME
        self.open_published().close()
        if _log_of(live).exists():  # left by a writer that was killed
            try:
                warehouse.connect(live).close()
            except duckdb.IOException:
                shutil.copy(_log_of(live), _log_of(self.staged_warehouse))
        shutil.copy(live, self.staged_warehouse)
        # Anything written to the original from now on would be lost, so keep writers out.
        self._held.enter_context(self.open_published())

    def commit(self, *, with_warehouse: bool, single_files: Sequence[str] = ()) -> None:
        """Publishes every staged date, and the staged warehouse if asked.

        Each of `single_files` is a path that is replaced from the stage, or removed if not there.
        """
        dates = sorted(self.staged_files.iterdir())
        if dates:
            flushing.make_folder(self.files)
        for staged in dates:
            live = self.files / staged.name
            is_elsewhere = self.files.stat().st_dev != staged.stat().st_dev
            if is_elsewhere or live.is_symlink() or live.is_file():
                raise ExdateError(f"{live} must be a plain folder on the same disk as {self.out}.")
            _keep_users_files(live, staged)
        for kept in self._superseded():
            flushing.make_folder(kept.parent)
            if kept.parent.stat().st_dev != self.stage.stat().st_dev:
                raise ExdateError(f"{kept.parent} must be on the same disk as {self.out}.")
        if with_warehouse and _log_of(self.staged_warehouse).exists():
            raise ExdateError("The new warehouse could not be written out. Is the disk full?")
        if with_warehouse:
            shutil.move(self.staged_warehouse, self.stage / warehouse.FILE_NAME)
            flushing.flush(self.stage / warehouse.FILE_NAME)
        flushing.flush_trees([self.staged_files, self.stage / SUPERSEDED])
        written = [name for name in single_files if (self.stage / name).exists()]
        flushing.flush_trees({(self.stage / name).parent for name in written})
        journal = {
            "written": written,
            "removed": [name for name in single_files if name not in written],
            "warehouse": with_warehouse,
            "dates": {staged.name: manifest.fingerprint(staged) for staged in dates},
        }
        draft = self._journal.with_suffix(".draft")
        draft.write_text(json.dumps(journal))
        flushing.flush(draft, self.stage, self.stage.parent)
        self._held.close()
        require_closed([self.out / warehouse.FILE_NAME] if with_warehouse else [])
        require_closed(path for staged in dates for path in (self.files / staged.name).rglob("*"))
        require_closed(self.out / name for name in single_files)
        rename(draft, self._journal)
        self.finish()

    def finish(self) -> None:
        """Completes a commit if there is one, and clears the stage. Safe to repeat."""
        if self._journal.exists():
            flushing.flush(self.stage)
            journal = json.loads(self._journal.read_text())
            waiting = [
                staged
                for name, fingerprint in journal["dates"].items()
                if (staged := self.staged_files / name).exists()
                and manifest.fingerprint(staged) == fingerprint
            ]
            for staged in waiting:
                _keep_users_files(self.files / staged.name, staged)
            for kept in self._superseded():
                flushing.make_folder(kept.parent)
                rename(self.stage / kept.relative_to(self.out), kept)
                flushing.flush(kept.parent)
            if journal["warehouse"] and (self.stage / warehouse.FILE_NAME).exists():
                _log_of(self.out / warehouse.FILE_NAME).unlink(missing_ok=True)
                rename(self.stage / warehouse.FILE_NAME, self.out / warehouse.FILE_NAME)
            for staged in waiting:
                live = self.files / staged.name
                put_in_place(staged, live, is_flushed=True)
                if not any(live.iterdir()):
                    live.rmdir()
            for name in journal.get("removed", ()):
                (self.out / name).unlink(missing_ok=True)
            for name in journal.get("written", ()):
                if (self.stage / name).exists():
                    put_file_in_place(self.stage / name, self.out / name)
            flushing.flush(*filter(Path.exists, [self.files, self.out]))
            self._journal.unlink()
            flushing.flush(self.stage)
        if self.stage.exists():
            _remove(self.stage)

    def _superseded(self) -> list[Path]:
        """Where the staged copies of replaced folders are to go."""
        staged = (self.stage / SUPERSEDED).glob("*/*")
        return [self.out / path.relative_to(self.stage) for path in staged]


@contextmanager
def locked(out: Path) -> Iterator[Folder]:
    flushing.make_folder(out / WORK)
    lock = FileLock(out / WORK / "lock")
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise BusyError(
            f"Another exdate run is already using {out}. Wait for it to end, or use another --out."
        ) from None
    held = ExitStack()
    folder = Folder(out, held)
    try:
        folder.finish()
        folder.staged_files.mkdir(parents=True)
        yield folder
    finally:
        held.close()
        try:
            folder.finish()
        finally:
            lock.release()


def _remove(folder: Path) -> None:
    try:
        shutil.rmtree(folder)
    except PermissionError:  # Windows deletes no read-only file, and the user's own may be one.
        for path in folder.rglob("*"):
            if not path.is_symlink() and (path.is_dir() or path.stat().st_nlink == 1):
                path.chmod(0o700)
        shutil.rmtree(folder)


def _log_of(database: Path) -> Path:
    return database.with_name(f"{database.name}.wal")


def link_or_copy(path: Path | str, twin: Path | str) -> None:
    """On Windows, a link would share the file's read-only mark, and could not be deleted."""
    if sys.platform != "win32":
        with suppress(OSError, NotImplementedError):
            os.link(path, twin, follow_symlinks=False)
            return
    shutil.copy2(path, twin, follow_symlinks=False)


def _keep_users_files(live: Path, staged: Path) -> None:
    """Links into the new folder whatever the old one holds that exdate did not write."""
    ours = manifest.owned_files(live)
    for path in live.rglob("*"):
        name = path.relative_to(live).as_posix()
        if name in ours:
            continue
        twin = staged / name
        if path.is_dir() and not path.is_symlink():
            if name not in (*manifest.ROLES, manifest.TERMS):
                twin.mkdir(parents=True, exist_ok=True)
        elif not os.path.lexists(twin):
            twin.parent.mkdir(parents=True, exist_ok=True)
            link_or_copy(path, twin)
        elif not (path.is_symlink() or path.samefile(twin)) and (
            path.read_bytes() != twin.read_bytes()
        ):
            raise ExdateError(
                f"{path} is in the way: no manifest says that exdate wrote it. Move it away."
            )
