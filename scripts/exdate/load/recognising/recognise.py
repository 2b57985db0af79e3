"""Finds a table's separator, header and layout from its first lines."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cache
from itertools import islice

from exdate.engine import project
from exdate.errors import FileError
from exdate.load.found import Notice, Stake
from exdate.load.layouts import LAYOUTS, bse, other_reports, signs, symbol_changes
from exdate.load.layouts import cell_kinds as kinds
from exdate.load.layouts.layout import FirstRow, Layout, Line, squeezed
from exdate.load.layouts.survey import Survey
from exdate.load.layouts.synonyms import MEANINGS
from exdate.load.opening.text import Text
from exdate.load.recognising.replies import COMPLAINT

_DELIMITERS = ",;\t|"
_HEAD_LINES = 50
_VAGUE = project.source_meta("positions")["vague"]
_INSTRUMENT = re.compile(r"\s*((FUT|OPT)[A-Z]{3}|ST[FO]|ID[FO])\s*", re.IGNORECASE)
_NEARLY_ALL = 7  # of a layout's headings
_Reading = tuple[str, list[Line]]  # a separator, and the first lines as it splits them


class UnknownTable(FileError):
    """A near miss could hold positions, or something else that a run needs."""

    def __init__(
        self,
        problem: str,
        remedy: str,
        *,
        is_near_miss: bool,
        is_table: bool,
        stake: Stake | None = "positions",
        line: int | None = None,
    ) -> None:
        super().__init__(problem, remedy, line)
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


def recognise(text: Text, *, has_date: bool) -> Shape:
    """The fixed layouts. Any other table is an UnknownTable, for `accounting` to judge."""
    head = head_of(text)
    readings = []
    for delimiter, lines in _readings(head):
        readings.append((delimiter, lines))
        for start, (_, cells) in enumerate(lines):
            row = _first_row(cells, lines[start + 1 :])
            if name := bse.file_of(row):
                raise OtherReport(name)
            score, layout = _best_layout(row)
            if not start or score >= _NEARLY_ALL - 4:
                _refuse_glued_text(lines[start:], layout)
            if score and not _missing(layout, cells, has_date=True) and _is_meant(layout, row):
                refuse_data_above(lines[:start], cells)
                shape = _headed(text, layout, delimiter, lines[start:], has_date)
                market = f"{row.get('src') or 'NSE'} {row.get('sgmt') or 'FO'}"
                return shape if market == "NSE FO" else replace(shape, market=market)
            if headerless := _headerless(delimiter, lines, start):
                return headerless
    for delimiter, lines in readings:
        if (skip := symbol_changes.lines_above(lines)) is not None:
            return _by_position(symbol_changes.LAYOUT, delimiter, skip, 4)
    raise _unknown(*likeliest(head))


def head_of(text: Text) -> list[tuple[int, str]]:
    with text.path.open(encoding="utf-8", newline="\n") as file:
        return _head(file)


def likeliest(
    head: list[tuple[int, str]], is_header: Callable[[list[str]], bool] = lambda _: False
) -> _Reading:
    """The lines as split by the separator that gives a header, or that most of them have."""
    return max(
        list(_readings(head)) or [_by_spaces(head)],
        key=lambda each: (any(is_header(row) for _, row in each[1]), _likeness_to_table(each[1])),
    )


def stake_of(lines: Iterable[str]) -> Stake | None:
    """What a damaged file that starts so may have held."""
    for _, parted in _readings(_head(lines)):
        rows = [_first_row(cells, parted[at + 1 :]) for at, (_, cells) in enumerate(parted)]
        for row in rows:
            score, layout = _best_layout(row)
            if score and not _missing(layout, list(row), has_date=True) and _is_meant(layout, row):
                return layout.stake
        if stake := other_reports.at_stake([cells for _, cells in parted]):
            return stake
    return None


def is_bses(lines: Iterable[str]) -> bool:
    rows = (_first_row(parted[0][1], parted[1:]) for _, parted in _readings(_head(lines)))
    return any(bse.file_of(row) or (row.get("src") == "BSE" and "traddt" in row) for row in rows)


def _head(lines: Iterable[str]) -> list[tuple[int, str]]:
    return list(islice(((n, s) for n, s in enumerate(lines, 1) if s.strip()), _HEAD_LINES))


def _readings(head: list[tuple[int, str]]) -> Iterator[_Reading]:
    for mark in _DELIMITERS:
        if any(mark in line for _, line in head):
            yield mark, [(number, split(line, mark)) for number, line in head]


def _by_spaces(head: list[tuple[int, str]]) -> _Reading:
    """Such a table is never read, but it may show what it holds."""
    return " ", [(number, re.split(r"[\s:~^]+", line.strip())) for number, line in head]


def _is_meant(layout: Layout, row: FirstRow) -> bool:
    """A symbol and an expiry are all that contracts need, and many another table has those."""
    if not (layout.is_own and layout.table == "contracts"):
        return True
    known = _known_headings(layout) - {"symbol", "expirydate"}
    others = {key: cell for key, cell in row.items() if key not in known}
    table = Survey(list(others), lambda: [list(others.values())])
    if signs.names_a_holding(Survey(list(others), list)) or signs.counts(table):
        return False
    is_report = signs.of_the_market(table) or {"date", "tradedate"} & {*row}
    gives_figures = any(squeezed(heading) in row for heading in layout.optional)
    return "positiondate" in row or (gives_figures and not is_report)


def _refuse_glued_text(lines: list[Line], layout: Layout) -> None:
    """A server's complaint can stand before a download's first heading, with no line end."""
    line, cells = lines[0]
    first = squeezed(cells[0]) if len(cells) > 1 else ""
    known = _known_headings(layout)
    if first in known or first in MEANINGS or kinds.is_data(cells[1:]):
        return
    lost = [key for key in known - {*map(squeezed, cells)} if first.endswith(key)]
    is_fixed = not layout.is_own and len(known & {*map(squeezed, cells)}) > 2
    has_headings = len(MEANINGS.keys() & {*map(squeezed, cells)}) > 1 or filled_width(cells) > 3
    if (lost and is_fixed) or (has_headings and " " in cells[0] and COMPLAINT.search(cells[0])):
        raise UnknownTable(
            f'The file is damaged: other text stands before its first heading, "{cells[0][:80]}".',
            "Download it again.",
            is_near_miss=True,
            is_table=True,
            stake=layout.stake if lost else other_reports.at_stake([row for _, row in lines]),
            line=line,
        )


def nearest_layout(cells: list[str]) -> Layout | None:
    """The fixed layout of which this may be the damaged header."""
    score, layout = _best_layout(_first_row(cells, []))
    return layout if score >= _NEARLY_ALL else None


def what_is_missing(layout: Layout, cells: list[str]) -> str:
    missing = ", ".join(_missing(layout, cells, has_date=False))
    return f' The nearest is "{layout.name}"; missing: {missing}.'


def split(line: str, delimiter: str) -> list[str]:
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


def refuse_data_above(above: list[Line], header: list[str]) -> None:
    """A title is skipped. A sorted file can have rows above its header, and they must not be."""
    for number, cells in above:
        filled = sum(bool(cell.strip()) for cell in cells)
        is_wide = len(cells) == len(header) and filled >= max(3, min(filled_width(header) // 2, 5))
        if is_wide or (kinds.is_data(cells) and any(map(kinds.is_contract_name, cells))):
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
    width = usual_width(lines[1:], filled_width(cells)) or len(cells)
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
        if layout.width and filled_width(cells) <= layout.width <= len(cells):
            # A line above that looks like data is data, however faulty: it must not be dropped.
            first = next(
                number
                for number, above in lines[: start + 1]
                if above is cells or sum(cell.strip()[:1].isdigit() for cell in above) > 2
            )
            width = usual_width(lines[start:], layout.width) or layout.width
            return _by_position(layout, delimiter, first - 1, width)
    return None


def filled_width(cells: list[str]) -> int:
    return max((at for at, cell in enumerate(cells, 1) if cell.strip()), default=0)


def usual_width(lines: list[Line], needed: int) -> int | None:
    """Some writers end each row with a separator. That is allowed where most rows do it."""
    usual = Counter(len(cells) for _, cells in lines).most_common(1)
    if usual and usual[0][0] >= needed:
        alike = (cells for _, cells in lines if len(cells) == usual[0][0])
        if all(filled_width(cells) <= needed for cells in alike):
            return usual[0][0]
    return None


def _unknown(delimiter: str, lines: list[Line]) -> UnknownTable:
    """A near miss if it is a damaged layout, or could hold actions."""
    rows = [cells for _, cells in lines]
    scored = [
        (*_best_layout(_first_row(cells, lines[at + 1 :])), cells) for at, cells in enumerate(rows)
    ]
    score, layout, header = max(scored, key=lambda each: each[0], default=(0, LAYOUTS[0], []))
    is_damaged = score >= _NEARLY_ALL - 1 and len(_missing(layout, header, has_date=False)) == 1
    is_table = delimiter != " " and sum(filled_width(row) > 1 for row in rows) > len(rows) / 2 > 0.5
    problem, remedy, stake = "The layout is not recognised.", "Mend the header.", None
    if is_damaged:
        stake = layout.stake or "anything"
        problem += what_is_missing(layout, header)
    elif delimiter == " ":
        stake = other_reports.at_stake(rows)
        problem = "No table was found: no line has a comma, semicolon, tab or bar."
        remedy = "Save it as CSV."
    elif other_reports.may_be_actions(rows):
        stake = "actions"
        if layout.table not in ("corporate_actions", "published_strikes"):
            layout = next(each for each in LAYOUTS if each.table == "corporate_actions")
        problem = "The layout is not recognised, and the table could hold actions."
        problem += what_is_missing(layout, header)
    return UnknownTable(problem, remedy, is_near_miss=bool(stake), is_table=is_table, stake=stake)


def _likeness_to_table(lines: list[Line]) -> int:
    """The separators in the lines that are split alike."""
    widths = Counter(len(cells) for _, cells in lines if filled_width(cells) > 1)
    return max((times * (width - 1) for width, times in widths.items()), default=0)
