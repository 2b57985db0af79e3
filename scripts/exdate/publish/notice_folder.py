"""DIR/notices: a date's notices are replaced whole, and the user's own files there are kept."""

import csv
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from itertools import islice
from pathlib import Path

from exdate.errors import ExdateError
from exdate.publish import notice_names
from exdate.publish.folder import Folder, link_or_copy
from exdate.publish.renaming import put_in_place, require_closed

NAME = "notices"


def _is_ours(path: Path, live: Path) -> bool:
    """A notice names its own date and place, so a copy under another name is the user's."""
    if path.suffix not in (".html", ".csv") or path.is_symlink() or not path.is_file():
        return False
    with path.open(encoding="utf-8", errors="replace", newline="") as file:
        start = file.read(8000)
    name, day = path.relative_to(live).as_posix().removesuffix(path.suffix), live.name
    if path.suffix == ".html":
        return f'"exdate notice {day} {name.replace("&", "&amp;")}"' in start
    if f"{name}.csv" == notice_names.LIST:
        return start.startswith(f"{','.join(notice_names.LIST_COLUMNS)}\n{day},")
    return any(
        {"position_number", "final_price"} <= row.keys()
        and (row.get("trading_member"), row.get("position_date")) == (name, day)
        for row in islice(csv.DictReader(start.splitlines()), 1)
    )


def _any_ours(live: Path, pattern: str) -> bool:
    return any(_is_ours(path, live) for path in live.glob(pattern))


def has_client_pages(folder: Folder, day: date) -> bool:
    return _any_ours(folder.out / NAME / str(day), "*/*.html")


def dates(folder: Folder) -> set[date]:
    """The dates that have notices."""
    found = (folder.out / NAME).glob("[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]/")
    return {
        date.fromisoformat(live.name)
        for live in found
        if _any_ours(live, "*") or _any_ours(live, "*/*.html")
    }


@contextmanager
def replacing(folder: Folder, day: date) -> Iterator[Path]:
    """Yields an empty folder, which takes the date's place if all goes well."""
    home = folder.out / NAME
    live, staged = home / str(day), folder.stage / NAME / str(day)
    staged.mkdir(parents=True)
    is_elsewhere = home.exists() and home.stat().st_dev != staged.stat().st_dev
    if is_elsewhere or home.is_file() or live.is_symlink() or live.is_file():
        raise ExdateError(f"{live} must be a plain folder on the same disk as {folder.out}.")
    yield staged
    for path in live.iterdir() if live.exists() else ():
        if path.is_dir() and not path.is_symlink():
            _keep_folder(path, staged / path.name)
        elif not _is_ours(path, live):
            _keep(path, staged / path.name)
    if live.exists() or any(staged.iterdir()):
        home.mkdir(exist_ok=True)
        require_closed(live.rglob("*"))
        put_in_place(staged, live)
        if not any(live.iterdir()):
            live.rmdir()


def _keep_folder(path: Path, twin: Path) -> None:
    """A member's folder can hold the user's files beside the clients' pages."""
    found = list(path.iterdir())
    theirs = [entry for entry in found if not _is_ours(entry, path.parent)]
    if len(theirs) == len(found) and not twin.is_dir():
        _keep(path, twin)
        return
    for entry in theirs:
        twin.mkdir(exist_ok=True)
        _keep(entry, twin / entry.name)


def _keep(path: Path, twin: Path) -> None:
    if os.path.lexists(twin):
        raise ExdateError(f"{path} is in the way: it is not as exdate wrote it. Move it away.")
    if path.is_dir() and not path.is_symlink():
        shutil.copytree(path, twin, symlinks=True, copy_function=link_or_copy)
    else:
        link_or_copy(path, twin)
