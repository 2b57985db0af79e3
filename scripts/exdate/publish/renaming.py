"""Replaces a file or a folder, for good, and in one step where the system can."""

import ctypes
import os
import sys
import time
from collections.abc import Iterable
from pathlib import Path

from exdate.errors import BusyError
from exdate.publish import flushing

_AT_FDCWD = -100
_EXCHANGE = 2  # RENAME_EXCHANGE on Linux, RENAME_SWAP on macOS
_SECONDS_OF_PATIENCE = 5.0


def _exchange(first: Path, second: Path) -> bool:
    if sys.platform not in ("linux", "darwin"):
        return False
    libc = ctypes.CDLL(None)
    one, other = os.fsencode(first), os.fsencode(second)
    if hasattr(libc, "renameat2"):
        return bool(libc.renameat2(_AT_FDCWD, one, _AT_FDCWD, other, _EXCHANGE) == 0)
    return hasattr(libc, "renamex_np") and libc.renamex_np(one, other, _EXCHANGE) == 0


def rename(old: Path, new: Path) -> None:
    """Windows renames nothing that is open, and a virus scanner opens new files for a moment."""
    deadline = time.monotonic() + _SECONDS_OF_PATIENCE
    while True:
        try:
            old.replace(new)
            return
        except PermissionError as error:
            if sys.platform != "win32":
                raise
            if time.monotonic() > deadline:
                raise BusyError(
                    f"Windows will not replace {new}: another program has it open, or it is "
                    "read-only. Close that program, and run the same command again."
                ) from error
            time.sleep(0.1)


def require_closed(paths: Iterable[Path]) -> None:
    """Finds out before a commit what Windows would refuse halfway through it."""
    if sys.platform == "win32":
        for path in paths:
            if path.is_file():
                rename(path, path)


def put_file_in_place(new: Path, live: Path) -> None:
    flushing.flush(new)
    flushing.make_folder(live.parent)
    rename(new, live)
    flushing.flush(live.parent)


def put_in_place(new: Path, live: Path, *, is_flushed: bool = False) -> None:
    """Afterwards `live` is the new folder, and the old one lies at or beside `new`."""
    if not is_flushed:
        flushing.flush_trees([new])
    if not (live.exists() and _exchange(new, live)):
        if live.exists():
            rename(live, new.with_name(f"{new.name}.old"))
        rename(new, live)
    flushing.flush(live.parent, live.parent.parent, new.parent)
