"""Finds a table's separator, header and layout from its first lines."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from itertools import islice

from exdate.errors import FileError
from exdate.load.found import Notice
from exdate.load.layouts import LAYOUTS, other_reports, symbol_changes
from exdate.load.layouts.layout import Layout, Line, squeezed
from exdate.load.text import Text

_DELIMITERS = ",;\t|"
_HEAD_LINES = 50
_VAGUE = {"date", "type", "value", "price", "account", "member", "market", "shares"}
_INSTRUMENT = re.compile(r"\s*((FUT|OPT)[A-Z]{3}|ST[FO]|ID[FO])\s*", re.IGNORECASE)


class UnknownTable(FileError):
    def __init__(self, problem: str, remedy: str, *, is_near_miss: bool, is_table: bool) -> None:
        super().__init__(problem, remedy)
        self.is_near_miss = is_near_miss
        self.is_table = is_table


class OtherReport(Exception):
    """One of NSE's reports that exdate has no use for."""


@dataclass(frozen=True)
class Shape:
    layout: Layout
    delimiter: str
    skip: int  # lines before the first row of data
    headings: tuple[str, ...]  # empty where the file has no header
    width: int  # fields in a row of data, with any blank ones at the end
    places: tuple[tuple[str, int], ...]  # where each raw column stands

    @property
    def columns(self) -> dict[str, int]:
        return dict(self.places)


def recognise(text: Text, *, has_date: bool) -> Shape:
    with text.path.open(encoding="utf-8", newline="\n") as file:
        head = list(islice(((n, s) for n, s in enumerate(file, 1) if s.strip()), _HEAD_LINES))
    nearest: tuple[int, Layout, str, list[Line]] | None = None
    readings = []
    for delimiter in (mark for mark in _DELIMITERS if any(mark in line for _, line in head)):
        lines = [(number, _split(line, delimiter)) for number, line in head]
        readings.append((delimiter, lines))
        for start, (_, cells) in enumerate(lines):
            score, layout = _best_layout(cells, lines[start + 1 :])
            if not _missing(layout, cells, has_date=True) and score:
                _refuse_data_above(lines[:start], cells)
                return _headed(text, layout, delimiter, lines[start:], has_date)
            if shape := _headerless(delimiter, lines, start):
                return shape
            if not nearest or score > nearest[0]:
                nearest = score, layout, delimiter, lines[start:]
    for delimiter, lines in readings or [(",", [(number, [line]) for number, line in head])]:
        if other_reports.is_other_report([cells for _, cells in lines]):
            raise OtherReport
        if (skip := symbol_changes.lines_above(lines)) is not None:
            return _by_position(symbol_changes.LAYOUT, delimiter, skip, 4)
    raise _unknown(nearest)


def _split(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line.rstrip("\n")], delimiter=delimiter, skipinitialspace=True))


@cache
def _known_headings(layout: Layout) -> set[str]:
    return {squeezed(name) for name in (*layout.required, *layout.optional, *layout.unused)}


def _best_layout(cells: list[str], below: list[Line]) -> tuple[int, Layout]:
    """The most headings in common wins, so positions that lack a column are not contracts."""
    headings = set(map(squeezed, cells))
    under = next((row for _, row in below if any(map(squeezed, row))), [])
    first_row = {
        squeezed(name): cell.strip().upper()
        for name, cell in zip(cells, [*under, *[""] * len(cells)], strict=False)
    }
    best = max(
        (layout for layout in LAYOUTS if layout.fits(first_row)),
        key=lambda layout: (
            len(headings & _known_headings(layout)),
            -sum(squeezed(name) not in headings for name in layout.required),
        ),
    )
    return len(headings & _known_headings(best)), best


def _missing(layout: Layout, cells: list[str], *, has_date: bool) -> list[str]:
    headings = set(map(squeezed, cells))
    return [
        heading
        for heading, column in layout.required.items()
        if squeezed(heading) not in headings
        and not (has_date and layout.is_own and column == "position_date")
    ]


def _refuse_data_above(above: list[Line], header: list[str]) -> None:
    """A title is skipped. A sorted file can have rows above its header, and they must not be."""
    for number, cells in above:
        filled = sum(bool(cell.strip()) for cell in cells)
        if len(cells) == len(header) and filled >= max(3, min(_filled_width(header) // 2, 5)):
            problem = "This line stands above the header, but looks like a row of data."
            raise FileError(problem, "Move the header to the top, or remove the line.", number)


def _headed(text: Text, layout: Layout, delimiter: str, lines: list[Line], has_date: bool) -> Shape:
    number, cells = lines[0]
    if _missing(layout, cells, has_date=has_date):
        raise FileError(
            f"This {layout.name} file has no position_date column.",
            "Add one, or give the date with --date.",
            number,
        )
    wanted = {squeezed(name): to for name, to in {**layout.required, **layout.optional}.items()}
    places = [(wanted[key], at) for at, key in enumerate(map(squeezed, cells)) if key in wanted]
    for column, times in Counter(column for column, _ in places).items():
        if times > 1:
            raise FileError(f"The column {column} stands {times} times.", "Keep one.", number)
    ignored = [cell.strip() for cell in cells if cell.strip() and squeezed(cell) not in wanted]
    if ignored and layout.is_own:
        absent = {key: name for key, name in wanted.items() if name not in dict(places)}
        text.notices.extend(_of_unknown_columns(ignored, absent))
    width = _usual_width(lines[1:], _filled_width(cells)) or len(cells)
    return Shape(layout, delimiter, number, tuple(cells), width, tuple(places))


def _of_unknown_columns(ignored: list[str], absent: dict[str, str]) -> Iterator[Notice]:
    """A column that may be a misspelling of one that the file lacks could change a result."""
    harmless = []
    for heading in ignored:
        key = squeezed(heading)
        near = get_close_matches(key, absent, n=1, cutoff=0.75)
        near += [
            name
            for name in absent
            if name in key or (len(key) > 2 and key not in _VAGUE and key in name)
        ]
        if near:
            yield Notice.warning(f'The column "{heading}" was not read. Is it {absent[near[0]]}?')
        else:
            harmless.append(heading)
    if harmless:
        yield Notice.note(f"These columns are not in the layout: {', '.join(harmless)}.")


def _by_position(layout: Layout, delimiter: str, skip: int, width: int) -> Shape:
    return Shape(layout, delimiter, skip, (), width, tuple(layout.positions.items()))


def _headerless(delimiter: str, lines: list[Line], start: int) -> Shape | None:
    cells = lines[start][1]
    if len(cells) < 9 or not _INSTRUMENT.fullmatch(cells[8]):
        return None
    for layout in LAYOUTS:
        if layout.width and _filled_width(cells) <= layout.width <= len(cells):
            # A line above that looks like data is data, however faulty: it must not be dropped.
            first = next(
                number
                for number, above in lines[: start + 1]
                if above is cells or sum(cell.strip()[:1].isdigit() for cell in above) > 2
            )
            width = _usual_width(lines[start:], layout.width) or layout.width
            return _by_position(layout, delimiter, first - 1, width)
    return None


def _filled_width(cells: list[str]) -> int:
    return max((at for at, cell in enumerate(cells, 1) if cell.strip()), default=0)


def _usual_width(lines: list[Line], needed: int) -> int | None:
    """Some writers end each row with a separator. That is allowed where most rows do it."""
    usual = Counter(len(cells) for _, cells in lines).most_common(1)
    if usual and usual[0][0] >= needed:
        alike = (cells for _, cells in lines if len(cells) == usual[0][0])
        if all(_filled_width(cells) <= needed for cells in alike):
            return usual[0][0]
    return None


def _unknown(nearest: tuple[int, Layout, str, list[Line]] | None) -> UnknownTable:
    remedy = "Mend the header, or take the file out of the input."
    if not nearest:
        problem = "No table was found: no line has a comma, semicolon, tab or bar."
        return UnknownTable(problem, remedy, is_near_miss=False, is_table=False)
    score, layout, _, lines = nearest
    cells = lines[0][1]
    if not score:
        layout = LAYOUTS[0]
    missing = ", ".join(_missing(layout, cells, has_date=False))
    problem = f'The layout is not recognised. The nearest is "{layout.name}"; missing: {missing}.'
    if score < 2:
        problem += f" With no header it would need 37 fields (F_PS03) or 22, not {len(cells)}."
    has_contracts = any(_INSTRUMENT.fullmatch(cell) for _, row in lines for cell in row)
    is_table = any(_filled_width(row) > 1 for _, row in lines)
    return UnknownTable(problem, remedy, is_near_miss=score > 2 or has_contracts, is_table=is_table)
