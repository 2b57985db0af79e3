"""Lists of problems or differences: the first few on screen, all of them in a CSV file."""

import csv
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from exdate import screen
from exdate.errors import Problem
from exdate.folder import Folder
from exdate.warehouse import Connection

ON_SCREEN = 20
PROBLEMS_FILE = "input_problems.csv"
_PROBLEM_HEADINGS = ("severity", "file", "line", "field", "value", "problem", "remedy")


def _defused(cell: object) -> object:
    """These files are opened in spreadsheets, and hold the very values that were refused."""
    is_formula = isinstance(cell, str) and re.match(r"(?!-[\d.,]+$)\s*[-=+@]", cell)
    return f"'{cell}" if is_formula else cell


def write_csv(
    folder: Folder, name: str, headings: Sequence[str], rows: Iterable[Sequence[object]]
) -> Path:
    draft = folder.stage / name
    draft.parent.mkdir(exist_ok=True)
    with draft.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(headings)
        writer.writerows(map(_defused, row) for row in rows)
    target = folder.out / name
    while target.exists() and not _is_ours(target, headings):
        target = target.with_stem(f"exdate_{target.stem}")
    draft.replace(target)
    return folder.shown / target.name


def _is_ours(path: Path, headings: Sequence[str]) -> bool:
    with path.open("rb") as file:
        return file.readline(1000).strip() == ",".join(headings).encode()


def read_problems(db: Connection) -> list[Problem]:
    found = db.execute(f"""
        select {", ".join(Problem._fields)} from marts.input_problems
        order by severity, source_file, source_line, field
    """)
    return [Problem(*row) for row in found.fetchall()]


def show_problems(folder: Folder, problems: list[Problem]) -> None:
    """With no problems, takes away the list that an earlier run left."""
    stale = folder.out / PROBLEMS_FILE
    if not problems:
        if stale.is_file() and _is_ours(stale, _PROBLEM_HEADINGS):
            stale.unlink()
        return
    for item in problems[:ON_SCREEN]:
        place = [item.source_file]
        if item.source_line:
            place.append(f"line {item.source_line}")
        if item.field:
            place.append(f'{item.field} "{(item.value or "")[:200]}"')
        colour = "red" if item.severity == "error" else "yellow"
        screen.say(f"{item.severity}: {', '.join(place)}", style=colour, stderr=True)
        screen.say(f"  {item.problem} {item.remedy}", stderr=True)
    path = write_csv(folder, PROBLEMS_FILE, _PROBLEM_HEADINGS, (row[:7] for row in problems))
    errors = sum(item.severity == "error" for item in problems)
    found = [screen.count(errors, "error")] if errors else []
    if len(problems) > errors:
        found.append(screen.count(len(problems) - errors, "warning"))
    shown = f"; the first {ON_SCREEN} are above" if len(problems) > ON_SCREEN else ""
    screen.say(f"{' and '.join(found)}{shown}. The full list is in {path}.", stderr=True)
