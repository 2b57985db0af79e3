"""Lists that people open in a spreadsheet, such as those of problems and of differences."""

import csv
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import chain
from pathlib import Path

from exdate.errors import Problem
from exdate.publish.folder import Folder
from exdate.publish.renaming import put_file_in_place
from exdate.terminal.problem_list import defused

PROBLEMS_FILE = "input_problems.csv"
_PROBLEM_HEADINGS = ("severity", "file", "line", "field", "value", "problem", "remedy")


@contextmanager
def writing(path: Path) -> Iterator[Callable[[Iterable[object]], object]]:
    """Yields what writes one row. No cell of it can run as a formula."""
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        yield lambda row: writer.writerow(map(defused, row))


def write(path: Path, headings: Iterable[str], rows: Iterable[Iterable[object]]) -> None:
    with writing(path) as write_row:
        for row in chain([headings], rows):
            write_row(row)


def write_csv(
    folder: Folder, name: str, headings: Sequence[str], rows: Iterable[Sequence[object]]
) -> Path:
    draft = folder.stage / name
    draft.parent.mkdir(exist_ok=True)
    write(draft, headings, rows)
    target = folder.out / name
    while target.exists() and not _is_ours(target, headings):
        target = target.with_stem(f"exdate_{target.stem}")
    put_file_in_place(draft, target)
    return folder.shown / target.name


def write_problems(folder: Folder, problems: list[Problem]) -> Path | None:
    """With nothing worse than notes, takes away the list that an earlier run left."""
    if any(item.severity != "note" for item in problems):
        rows = (row[: len(_PROBLEM_HEADINGS)] for row in problems)
        return write_csv(folder, PROBLEMS_FILE, _PROBLEM_HEADINGS, rows)
    stale = folder.out / PROBLEMS_FILE
    if stale.is_file() and _is_ours(stale, _PROBLEM_HEADINGS):
        stale.unlink()
    return None


def _is_ours(path: Path, headings: Sequence[str]) -> bool:
    with path.open("rb") as file:
        return file.readline(1000).strip() == ",".join(headings).encode()
