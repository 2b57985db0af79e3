"""Finds a table's separator, header and layout from its first lines."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cache
from itertools import islice

from exdate.errors import FileError
from exdate.load.found import Notice, Stake
from exdate.load.layouts import LAYOUTS, bse, other_reports, symbol_changes
from exdate.load.layouts.any_positions import Asked, Columns
from exdate.load.layouts.layout import FirstRow, Layout, Line, squeezed
from exdate.load.layouts.synonyms import FIELDS, SIDES, TERMS
from exdate.load.opening.text import Text

_DELIMITERS = ",;\t|"
_HEAD_LINES = 50
_VAGUE = {"date", "type", "value", "price", "account", "member", "market", "shares"}
_INSTRUMENT = re.compile(r"\s*((FUT|OPT)[A-Z]{3}|ST[FO]|ID[FO])\s*", re.IGNORECASE)
_NEARLY_ALL = 7  # of a layout's headings
_Reading = tuple[str, list[Line]]  # a separator, and the first lines as it splits them


class UnknownTable(FileError):
    """It stops the run if it is a near miss: it could hold positions, or actions to apply."""

    def __init__(
        self,
        problem: str,
        remedy: str,
        *,
        is_near_miss: bool,
        is_table: bool,
        stake: Stake = "positions",
    ) -> None:
        super().__init__(problem, remedy)
        self.is_near_miss = is_near_miss
        self.is_table = is_table
        self.stake = stake


class OtherReport(Exception):
    """A file that exdate has no use for."""

    def __init__(self, name: str = other_reports.NAME, *, is_table: bool = True) -> None:
        super().__init__(name)
        self.name = name
        self.is_table = is_table


@dataclass(frozen=True)
class Shape:
    layout: Layout
    delimiter: str
    skip: int  # lines before the first row of data
    headings: tuple[str, ...]  # empty where the file has no header
    width: int  # fields in a row of data, with any blank ones at the end
    places: tuple[tuple[str, int], ...]  # where each raw column stands
    market: str = ""  # the exchange and segment, where the first row names others than NSE FO

    @property
    def columns(self) -> dict[str, int]:
        return dict(self.places)


def recognise(text: Text, *, has_date: bool, asked: Asked | None = None) -> Shape:
    asked = asked or Asked()
    with text.path.open(encoding="utf-8", newline="\n") as file:
        head = _head(file)
    readings = []
    for delimiter, lines in _readings(head):
        readings.append((delimiter, lines))
        for start, (_, cells) in enumerate(lines):
            row = _first_row(cells, lines[start + 1 :])
            if name := bse.file_of(row):
                raise OtherReport(name)
            score, layout = _best_layout(row)
            is_whole = (
                score and not _missing(layout, cells, has_date=True) and _is_meant(layout, row)
            )
            is_open_to_flags = layout.is_own and layout.table == "positions"
            is_general = not is_whole or (is_open_to_flags and asked.bears_on(cells))
            if is_general and (
                shape := _by_meaning(text, (delimiter, lines), start, asked, has_date)
            ):
                return shape
            if is_whole:
                _refuse_data_above(lines[:start], cells)
                shape = _headed(text, layout, delimiter, lines[start:], has_date)
                market = f"{row.get('src') or 'NSE'} {row.get('sgmt') or 'FO'}"
                return shape if market == "NSE FO" else replace(shape, market=market)
            if shape := _headerless(delimiter, lines, start):
                return shape
    for delimiter, lines in readings:
        if (skip := symbol_changes.lines_above(lines)) is not None:
            return _by_position(symbol_changes.LAYOUT, delimiter, skip, 4)
    raise _unknown(readings or [_by_spaces(head)], asked)


def stake_of(lines: Iterable[str]) -> Stake | None:
    """What a damaged file that starts so may have held."""
    for _, split in _readings(_head(lines)):
        rows = [_first_row(cells, split[at + 1 :]) for at, (_, cells) in enumerate(split)]
        for row in rows:
            score, layout = _best_layout(row)
            if score and not _missing(layout, list(row), has_date=True) and _is_meant(layout, row):
                return layout.stake
        if stake := other_reports.at_stake([cells for _, cells in split]):
            return stake
    return None


def is_bses(lines: Iterable[str]) -> bool:
    rows = (_first_row(split[0][1], split[1:]) for _, split in _readings(_head(lines)))
    return any(bse.file_of(row) or (row.get("src") == "BSE" and "traddt" in row) for row in rows)


def _head(lines: Iterable[str]) -> list[tuple[int, str]]:
    return list(islice(((n, s) for n, s in enumerate(lines, 1) if s.strip()), _HEAD_LINES))


def _readings(head: list[tuple[int, str]]) -> Iterator[_Reading]:
    for mark in _DELIMITERS:
        if any(mark in line for _, line in head):
            yield mark, [(number, _split(line, mark)) for number, line in head]


def _by_spaces(head: list[tuple[int, str]]) -> _Reading:
    """Such a table is never read, but it may show what it holds."""
    return " ", [(number, re.split(r"[\s:~^]+", line.strip())) for number, line in head]


def _is_meant(layout: Layout, row: FirstRow) -> bool:
    """A symbol and an expiry are all that contracts need, and many another table has those."""
    if not (layout.is_own and layout.table == "contracts"):
        return True
    if other_reports.names_a_holding(row):
        return False
    is_report = other_reports.signs_of_a_report(row) or {"date", "tradedate"} & {*row}
    gives_figures = any(squeezed(heading) in row for heading in layout.optional)
    return "positiondate" in row or (gives_figures and not is_report)


def _by_meaning(
    text: Text, reading: _Reading, start: int, asked: Asked, has_date: bool
) -> Shape | None:
    delimiter, lines = reading
    number, cells = lines[start]
    columns = Columns(cells, asked)
    if not columns.may_be_header() or columns.is_report():
        return None
    with text.path.open(encoding="utf-8", newline="\n") as file:
        columns.look_at(_split(line, delimiter) for line in islice(file, number, None))
    if columns.missing() or _lost_from_header(cells, columns):
        return None
    _refuse_data_above(lines[:start], cells)
    title = " ".join(cell for _, above in lines[:start] for cell in above)
    layout = columns.layout(title, has_date=has_date, line=number)
    width = _usual_width(lines[start + 1 :], _filled_width(cells)) or len(cells)
    return Shape(layout, delimiter, number, tuple(cells), width, tuple(columns.places.items()))


def _lost_from_header(cells: list[str], columns: Columns) -> list[str]:
    """In what is nearly a fixed layout, an unknown heading may be a damaged one that it lacks."""
    score, layout = _best_layout(_first_row(cells, []))
    if layout.table != "positions" or score < _NEARLY_ALL or not columns.unread():
        return []
    implied = ["position_date"]
    implied += SIDES if columns.has("net_quantity") else ()
    implied += TERMS if columns.has("trading_symbol") else ()
    wanted = (name for name in layout.required.values() if name in FIELDS and name not in implied)
    return [name for name in wanted if not columns.has(name) and not columns.is_denied(name)]


def _split(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line.rstrip("\n")], delimiter=delimiter, skipinitialspace=True))


@cache
def _known_headings(layout: Layout) -> set[str]:
    return {squeezed(name) for name in (*layout.required, *layout.optional, *layout.unused)}


def _first_row(cells: list[str], below: list[Line]) -> FirstRow:
    under = next((row for _, row in below if any(map(squeezed, row))), [])
    return {
        squeezed(name): cell.strip().upper()
        for name, cell in zip(cells, [*under, *[""] * len(cells)], strict=False)
    }


def _best_layout(first_row: FirstRow) -> tuple[int, Layout]:
    """The most headings in common wins, so positions that lack a column are not contracts."""
    headings = set(first_row)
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
    known = _known_headings(layout)
    ignored = [cell.strip() for cell in cells if cell.strip() and squeezed(cell) not in known]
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


def _unknown(readings: list[_Reading], asked: Asked) -> Exception:
    """Judges the lines as split by the separator that most of them have."""
    delimiter, lines = max(readings, key=lambda each: _likeness_to_table(each[1]))
    rows = [cells for _, cells in lines]
    scored = [
        (*_best_layout(_first_row(cells, lines[at + 1 :])), cells) for at, cells in enumerate(rows)
    ]
    score, layout, header = max(scored, key=lambda each: each[0], default=(0, LAYOUTS[0], []))
    missing = _missing(layout, header, has_date=False)
    stake = other_reports.at_stake(rows)
    is_damaged = score >= _NEARLY_ALL - 1 and len(missing) == 1
    is_table = (
        delimiter != " " and sum(_filled_width(row) > 1 for row in rows) > len(rows) / 2 > 0.5
    )
    problem, remedy = "The layout is not recognised.", "Mend the header."
    if stake:
        problem = f"The layout is not recognised, and the table could hold {stake}."
    if delimiter == " ":
        problem = "No table was found: no line has a comma, semicolon, tab or bar."
        remedy = "Save it as CSV."
    elif is_damaged or score >= _NEARLY_ALL or stake == "actions":
        if stake == "actions" and layout.table not in ("corporate_actions", "published_strikes"):
            layout = next(each for each in LAYOUTS if each.table == "corporate_actions")
            missing = _missing(layout, header, has_date=False)
        problem += f' The nearest is "{layout.name}"; missing: {", ".join(missing)}.'
    if delimiter != " " and stake != "actions" and (stake or not is_damaged):
        widest = max(map(_filled_width, rows))
        headers = (cells for cells in rows[:15] if _filled_width(cells) * 2 > widest)
        if not (header := next(filter(other_reports.is_header, headers), [])):
            problem += f" With no header it would need 37 fields (F_PS03) or 22, not {widest}."
            remedy = "Get the whole file again, or add a line of headings."
        else:
            columns = Columns(header, asked)
            columns.look_at(rows[rows.index(header) + 1 :])
            remedy = columns.advice(columns.missing() or _lost_from_header(header, columns))
            if not stake and columns.may_be_header() and not columns.is_report():
                return UnknownTable(problem, remedy, is_near_miss=False, is_table=True)
    if stake or is_damaged:
        held = (layout.stake if is_damaged else stake) or "anything"
        return UnknownTable(problem, remedy, is_near_miss=True, is_table=is_table, stake=held)
    return OtherReport(is_table=is_table)


def _likeness_to_table(lines: list[Line]) -> int:
    """The separators in the lines that are split alike."""
    widths = Counter(len(cells) for _, cells in lines if _filled_width(cells) > 1)
    return max((times * (width - 1) for width, times in widths.items()), default=0)
