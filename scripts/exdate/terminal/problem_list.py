"""Lists of problems or differences: the first few on screen, all of them in a CSV file."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from exdate.engine.warehouse import Connection
from exdate.errors import Problem
from exdate.publish.folder import Folder
from exdate.terminal import screen

ON_SCREEN = 20
NOTES_ON_SCREEN = 8
PROBLEMS_FILE = "input_problems.csv"
_PROBLEM_HEADINGS = ("severity", "file", "line", "field", "value", "problem", "remedy")


def defused(cell: object) -> object:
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
        writer.writerows(map(defused, row) for row in rows)
    target = folder.out / name
    while target.exists() and not _is_ours(target, headings):
        target = target.with_stem(f"exdate_{target.stem}")
    draft.replace(target)
    return folder.shown / target.name


def _is_ours(path: Path, headings: Sequence[str]) -> bool:
    with path.open("rb") as file:
        return file.readline(1000).strip() == ",".join(headings).encode()


def read_problems(db: Connection, table: str = "marts.input_problems") -> list[Problem]:
    found = db.execute(f"""
        select {", ".join(Problem._fields)} from {table}
        order by severity = 'note', severity, source_file, source_line, field, symbol, remedy
    """)
    return [Problem(*row) for row in found.fetchall()]


def show_problems(folder: Folder, problems: list[Problem]) -> None:
    """With nothing worse than notes, takes away the list that an earlier run left."""
    print_problems(problems)
    found = Counter(item.severity for item in problems if item.severity != "note")
    stale = folder.out / PROBLEMS_FILE
    if not found:
        if stale.is_file() and _is_ours(stale, _PROBLEM_HEADINGS):
            stale.unlink()
        return
    rows = (row[: len(_PROBLEM_HEADINGS)] for row in problems)
    path = write_csv(folder, PROBLEMS_FILE, _PROBLEM_HEADINGS, rows)
    tally = " and ".join(screen.count(found[severity], severity) for severity in sorted(found))
    shown = f"; {ON_SCREEN} are above" if found.total() > ON_SCREEN else ""
    screen.say(f"{tally}{shown}. The full list is in {path}.", stderr=True)


def print_problems(problems: list[Problem]) -> None:
    for item in _some([item for item in problems if item.severity != "note"], ON_SCREEN):
        colour = "red" if item.severity == "error" else "yellow"
        screen.say(f"{item.severity}: {_place(item)}", style=colour, stderr=True)
        screen.say(f"  {item.problem} {item.remedy}", stderr=True)
    for item in _some([item for item in problems if item.severity == "note"], NOTES_ON_SCREEN):
        text = ": ".join(filter(None, ["note", _place(item), f"{item.problem} {item.remedy}"]))
        screen.say(text, style="dim", stderr=True)


def _some(problems: list[Problem], most: int) -> list[Problem]:
    """Errors first, and the kinds in turn, so that many of one kind hide no other."""
    met: Counter[tuple[str, str]] = Counter()
    turns = []
    for place, item in enumerate(problems):
        met[item.severity, item.code] += 1
        turns.append((item.severity != "error", met[item.severity, item.code], place))
    return [problems[place] for place in sorted(turn[2] for turn in sorted(turns)[:most])]


def _place(item: Problem) -> str:
    line = item.source_line and f"line {item.source_line}"
    cell = item.field and f'{item.field} "{(item.value or "")[:200]}"'
    return ", ".join(part for part in (item.symbol, item.source_file, line, cell) if part)
