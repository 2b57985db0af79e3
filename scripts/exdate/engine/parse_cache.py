"""Keeps dbt's file for partial parsing where every --out of one user finds it.

It holds no data, and can be deleted at any time. dbt itself judges whether it is still good.
"""

import hashlib
import os
import stat
import tempfile
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

from exdate.engine import project

_MOST_FILES = 20


def _place(name: str) -> Path:
    """Each install has its own, since the file names the project's folder."""
    return _folder() / hashlib.sha256(os.fsencode(f"{project.ROOT} {name}")).hexdigest()[:32]


def _folder() -> Path:
    """What is read from here is run, so nobody else may be able to write to it."""
    if not hasattr(os, "getuid"):  # Windows, where this folder is the user's alone
        folder = Path(os.environ.get("LOCALAPPDATA") or Path.home()) / "exdate"
        folder.mkdir(exist_ok=True)
        return folder
    folder = Path(tempfile.gettempdir()) / f"exdate-{os.getuid()}"
    folder.mkdir(mode=0o700, exist_ok=True)
    found = folder.lstat()
    if not stat.S_ISDIR(found.st_mode) or found.st_uid != os.getuid() or found.st_mode & 0o077:
        raise PermissionError
    return folder


def fetch(name: str) -> bytes:
    """Empty if it is not there, or cannot be trusted."""
    with suppress(OSError):
        return _place(name).read_bytes()
    return b""


def keep(name: str, content: bytes) -> None:
    """Whole or not at all. A failure only makes the next run slower."""
    with suppress(OSError):
        draft = _folder() / uuid4().hex
        try:
            draft.write_bytes(content)
            draft.replace(_place(name))
        finally:
            draft.unlink(missing_ok=True)
        for old in sorted(draft.parent.iterdir(), key=lambda p: p.stat().st_mtime)[:-_MOST_FILES]:
            old.unlink()
