"""What the report, the notices and the preview share: one look, and how a figure is spelt."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from functools import cache, lru_cache
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import Any, NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined

from exdate.engine.warehouse import Connection, Row
from exdate.errors import Problem
from exdate.pages import chart, origin
from exdate.terminal.screen import Tick, plain

Number = int | Decimal

_ROWS_PER_FETCH = 5000
_LAKHS = re.compile(r"(?<=\d)(?=(?:\d\d)*\d{3}$)")
_SAYS_NOTHING = (None, "", 0, "computed")


def grouped(number: Number | str | None) -> str:
    """612696 as 6,12,696. Four digits stay whole, as the exchange prints a lot or a strike."""
    whole, point, fraction = ("" if number is None else str(number)).partition(".")
    if len(whole.lstrip("-")) > 4:
        whole = _LAKHS.sub(",", whole)
    return whole + point + fraction


def price(amount: Decimal) -> str:
    """6.500000 as 6.50. No digit that counts is dropped."""
    whole, _, fraction = plain(amount).partition(".")
    return f"{grouped(whole)}.{fraction:0<2}"


def rupees(amount: Decimal) -> str:
    return f"₹{price(amount)}"


def counted(number: int, noun: str) -> str:
    return f"{grouped(number)} {noun}{'' if number == 1 else 's'}"


@lru_cache(maxsize=1000)
def day(when: date) -> str:
    return f"{when.day} {when:%b %Y}"


class Column(NamedTuple):
    heading: str
    key: str
    repeats: str | None = None  # the column is dropped where it only repeats this one


class Cell(NamedTuple):
    text: str
    style: str


def tabulate(rows: list[Row], wanted: Iterable[Sequence[str]]) -> list[list[Cell]]:
    """The headings and then each row, without the columns that say nothing."""
    lines: list[list[Cell]] = [[] for _ in range(len(rows) + 1)]
    for heading, key, repeats in (Column(*column) for column in wanted):
        if all(row[key] in _SAYS_NOTHING or (repeats and row[key] == row[repeats]) for row in rows):
            continue
        style = "n" if any(isinstance(row[key], Number) for row in rows) else ""
        lines[0].append(Cell(heading, style))
        for line, row in zip(lines[1:], rows, strict=True):
            is_estimate = row[key] is not None and key in (row.get("estimates") or "").split()
            line.append(Cell(_spelt(key, row[key]), "n estimate" if is_estimate else style))
    return lines


def _spelt(key: str, cell: object) -> str:
    if isinstance(cell, Decimal):
        return grouped(plain(cell)) if key.startswith("unrounded_") else price(cell)
    if isinstance(cell, int):
        return grouped(cell)
    if isinstance(cell, date):
        return day(cell)
    return "" if cell is None else str(cell)


def split(rows: list[Row], *keys: str) -> dict[object, list[Row]]:
    """The rows under each value of the keys. Any other value has an empty list."""
    parts: dict[object, list[Row]] = defaultdict(list)
    key_of = itemgetter(*keys)
    for row in rows:
        parts[key_of(row)].append(row)
    return parts


def stream(result: Connection, total: int, tick: Tick) -> Iterator[tuple[Any, ...]]:
    """A query's positions, few of them in memory at a time."""
    done = 0
    while batch := result.fetchmany(_ROWS_PER_FETCH):
        tick(f"{done:,} of {total:,} positions")
        yield from batch
        done += len(batch)


def prose_and_rows(text: str) -> list[tuple[bool, str]]:
    """Runs of lines, each marked true if it is CSV, which must be copied without a wrap."""
    runs = groupby(text.splitlines(), lambda line: bool(re.match(r"[^\s,]+,\S", line)))
    return [(is_csv, "\n".join(lines)) for is_csv, lines in runs]


def by_kind(problems: Iterable[Problem], *severities: str) -> list[list[Problem]]:
    """Alike problems together, so that a thousand of one kind cannot bury one of another."""
    kinds: dict[str, list[Problem]] = {}
    for problem in problems:
        if problem.severity in severities:
            kinds.setdefault(problem.problem, []).append(problem)
    return list(kinds.values())


@cache
def templates() -> Environment:
    environment = Environment(
        loader=PackageLoader("exdate.pages"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        finalize=lambda cell: "" if cell is None else cell,
    )
    spellings = (plain, grouped, price, rupees, counted, day)
    helpers = (*spellings, tabulate, prose_and_rows, by_kind, chart.lay_out, origin.giver)
    environment.filters.update({helper.__name__: helper for helper in helpers})
    environment.globals["source_names"] = origin.NAMES
    return environment


@cache
def macros(template: str) -> Any:
    return templates().get_template(template).module


def write(path: Path, template: str, **context: object) -> None:
    """Streams, so that a page is never whole in memory."""
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines(templates().get_template(template).generate(context))
