"""Replaces one folder with another in a single step, where the system can."""

import ctypes
import os
import sys
from pathlib import Path

_AT_FDCWD = -100
_EXCHANGE = 2  # RENAME_EXCHANGE on Linux, RENAME_SWAP on macOS


def _exchange(first: Path, second: Path) -> bool:
    if sys.platform not in ("linux", "darwin"):
        return False
    libc = ctypes.CDLL(None)
    one, other = os.fsencode(first), os.fsencode(second)
    if hasattr(libc, "renameat2"):
        return bool(libc.renameat2(_AT_FDCWD, one, _AT_FDCWD, other, _EXCHANGE) == 0)
    return hasattr(libc, "renamex_np") and libc.renamex_np(one, other, _EXCHANGE) == 0


def put_in_place(new: Path, live: Path) -> None:
    """Afterwards `live` is the new folder, and the old one lies at or beside `new`."""
    if live.exists():
        if _exchange(new, live):
            return
        live.rename(new.with_name(f"{new.name}.old"))
    new.rename(live)
