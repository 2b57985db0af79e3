"""Keeps what dbt makes of the project's own text, so that no night parses it again.

dbt's own cache belongs to one warehouse, and does not hold compiled Jinja. This one lies in a
folder of the user's under the temporary one. It holds no data, and can be deleted at any time.
"""

import hashlib
import os
import pickle
import stat
import sys
import tempfile
from contextlib import suppress
from functools import cache
from importlib.metadata import distributions
from pathlib import Path
from typing import Any
from uuid import uuid4

from exdate.engine import project

_PARSED = ("macros", "models", "overview", "seeds", "tests/data", "tests/generic")
_MOST_FILES = 20


@cache
def _fingerprint() -> str:
    packages = ["dbt-core", "dbt-common", "dbt-adapters", "dbt-duckdb", "jinja2", "dbt-spark"]
    versions = [found.version for name in packages for found in distributions(name=name)]
    digest = hashlib.sha256(repr([sys.version, project.ROOT, versions]).encode())
    files = [path for part in _PARSED for path in (project.ROOT / part).rglob("*.*")]
    for path in sorted([*files, *project.ROOT.glob("*.yml"), *Path(__file__).parent.glob("*.py")]):
        if path.is_file() and path.name != ".user.yml":
            digest.update(os.fsencode(path) + path.read_bytes())
    return digest.hexdigest()[:32]


def _folder() -> Path:
    """What is read from here is run, so nobody else may be able to write to it."""
    if not hasattr(os, "getuid"):
        raise PermissionError
    folder = Path(tempfile.gettempdir()) / f"exdate-{os.getuid()}"
    folder.mkdir(mode=0o700, exist_ok=True)
    found = folder.lstat()
    if not stat.S_ISDIR(found.st_mode) or found.st_uid != os.getuid() or found.st_mode & 0o077:
        raise PermissionError
    return folder


def read(name: str) -> Any:
    """None if it is not there, or for any reason cannot be used."""
    with suppress(Exception):
        return pickle.loads((_folder() / f"{_fingerprint()}.{name}").read_bytes())


def write(name: str, content: object) -> None:
    with suppress(OSError, pickle.PicklingError):
        draft = _folder() / uuid4().hex
        draft.write_bytes(pickle.dumps(content))
        draft.replace(draft.with_name(f"{_fingerprint()}.{name}"))
        for old in sorted(draft.parent.iterdir(), key=lambda p: p.stat().st_mtime)[:-_MOST_FILES]:
            old.unlink()
