"""The terminal: results on standard output, progress and errors on standard error."""

import errno
import os
import re
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

Tick = Callable[[str], None]

_SECONDS_BETWEEN_PLAIN_LINES = 5


class _Console(Console):
    def on_broken_pipe(self) -> None:
        """`exdate run | head` must finish its work, and exit as that work deserves."""
        os.dup2(os.open(os.devnull, os.O_WRONLY), self.file.fileno())


def _console(stderr: bool = False) -> Console:
    console = _Console(stderr=stderr, markup=False, highlight=False, emoji=False)
    if not console.is_terminal:
        console.width = 1000  # A log is searched, so its lines must not wrap.
    return console


def _printable(text: object, stderr: bool = False) -> str:
    """Input must not be able to move the cursor or recolour the terminal."""
    tame = re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", lambda m: repr(m[0])[1:-1], str(text))
    encoding = getattr(sys.stderr if stderr else sys.stdout, "encoding", None) or "utf-8"
    return tame.encode(encoding, "backslashreplace").decode(encoding)


def _print(console: Console, *content: Any, **options: Any) -> None:
    try:
        console.print(*content, **options)
    except OSError as error:
        if error.errno != errno.EINVAL:  # what Windows calls a broken pipe
            raise
        console.on_broken_pipe()


def say(text: str = "", *, style: str | None = None, stderr: bool = False) -> None:
    _print(_console(stderr), _printable(text, stderr), style=style, soft_wrap=True)


def table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Headings that start with '>' are aligned right."""
    grid = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for heading in headings:
        side = "right" if heading.startswith(">") else "left"
        grid.add_column(heading.lstrip(">"), justify=side, overflow="fold")  # type: ignore[arg-type]
    for row in rows:
        grid.add_row(*(Text("" if cell is None else _printable(cell)) for cell in row))
    console = _console()
    _print(console, grid)
    _print(console)


def plain(number: Decimal | None) -> str:
    """1.250000 as 1.25."""
    return "" if number is None else f"{number.normalize():f}"


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


@contextmanager
def stage(name: str, *, animate: bool = True) -> Iterator[Tick]:
    """Shows a stage and its time. The function it yields reports how far the stage has come."""
    console = _console(stderr=True)
    started = last_line = time.monotonic()

    def print_now_and_then(detail: str) -> None:
        nonlocal last_line
        if time.monotonic() - last_line >= _SECONDS_BETWEEN_PLAIN_LINES:
            last_line = time.monotonic()
            say(f"  {name}: {detail}", stderr=True)

    if console.is_terminal and animate:
        with console.status(
            name, spinner="line" if console.options.ascii_only else "dots"
        ) as status:
            yield lambda detail: status.update(Text(f"{name}: {_printable(detail, True)}"))
    else:
        say(f"{name} ...", stderr=True)
        yield print_now_and_then
    say(f"{name}: {time.monotonic() - started:.1f} s", style="dim", stderr=True)
