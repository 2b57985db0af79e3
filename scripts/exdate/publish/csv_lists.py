"""The CSV files of problems and of differences, in the output folder."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path

from exdate.errors import Problem
from exdate.publish.folder import Folder
from exdate.publish.renaming import put_file_in_place
from exdate.terminal.problem_list import defused

PROBLEMS_FILE = "input_problems.csv"
_PROBLEM_HEADINGS = ("severity", "file", "line", "field", "value", "problem", "remedy")


def write_csv(
    folder: Folder, name: str, headings: Sequence[str], rows: Iterable[Sequence[object]]
) -> Path:
    draft = folder.stage / name
    draft.parent.mkdir(exist_ok=True)
    with draft.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(headings)
        writer.writerows(map(defused, row) for row in rows)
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
