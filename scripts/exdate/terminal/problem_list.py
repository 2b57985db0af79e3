"""Problems as a person reads them: the first few on screen, and each cell safe to open."""

import re
from collections import Counter
from pathlib import Path

from exdate.errors import Problem
from exdate.terminal import screen

ON_SCREEN = 20
NOTES_ON_SCREEN = 8


def defused(cell: object) -> object:
    """These files are opened in spreadsheets, and hold the very values that were refused."""
    is_formula = isinstance(cell, str) and re.match(r"(?!-[\d.,]+$)\s*[-=+@]", cell)
    return f"'{cell}" if is_formula else cell


def print_tally(problems: list[Problem], path: Path) -> None:
    found = Counter(item.severity for item in problems if item.severity != "note")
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
