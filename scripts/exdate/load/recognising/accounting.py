"""Accounts for every table of no fixed layout, be it a file, a section of one or a JSON list.

One that names a contract beside a number is read as positions, or is certainly the exchange's
report, or is certainly orders or trades. Anything else stops the run.
"""

import glob
import re
import shlex
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import NamedTuple

from exdate.errors import FileError
from exdate.load.found import Notice, Skipped
from exdate.load.layouts import any_positions, other_reports, signs
from exdate.load.layouts.any_positions import Asked, Columns
from exdate.load.layouts.layout import Layout
from exdate.load.layouts.survey import Survey
from exdate.load.layouts.synonyms import FIELDS, SIDES, TERMS
from exdate.load.opening.folders import is_ignored, is_within
from exdate.load.opening.text import Text
from exdate.load.recognising import recognise
from exdate.load.recognising.recognise import Shape, UnknownTable

ORDERS = "it holds orders or trades"
NOT_NAMED = "it does not match --positions"
# A later title of only these words tells kinds of contract apart, and never holders or sides.
_HARMLESS = re.compile(
    r"fut(ures?|stk|idx)?|opt(ions?|stk|idx)?|calls?|puts?|stocks?|index|indices|equit(y|ies)|cash"
    r"|derivatives?|currency|commodit(y|ies)|f|o|fn?o|nfo|nse|segment|and|net|open|positions?"
    r"|(sub|grand)?total|nrml|mis|page|of|continued|contd|data"
)


class Part(NamedTuple):
    """One table within a file."""

    headings: list[str]
    rows: Callable[[], Iterable[Sequence[str]]]
    store: Callable[[Layout, dict[str, int]], tuple[Text, Shape]]  # makes it a table to read
    label: str
    line: int | None = None
    title: str = ""
    captions: Sequence[tuple[int, str]] = ()  # titles that stand between its rows


@dataclass
class Wishes:
    """What the user's flags say of the tables."""

    asked: Asked = field(default_factory=Asked)
    has_date: bool = False
    ignore: Sequence[str] = ()
    positions: Sequence[str] = ()
    folders: Sequence[str] = ()  # those given as input
    needs_positions: bool = True

    def names(self, name: str) -> bool:
        return is_within(name, self.positions, self.folders)

    def rules_out(self, name: str) -> bool:
        return not self.needs_positions or (bool(self.positions) and not self.names(name))


class Account(NamedTuple):
    books: list[tuple[Text, Shape]]
    skipped: Skipped | None = None  # where there is no book, and more to say than that
    hint: FileError | None = None  # what to try, should the run find no positions at all


def own_name(name: str) -> str:
    """A glob for this file, as a shell takes it."""
    return shlex.quote(glob.escape(re.split(r"[/\\]", name)[-1]))


def settle(text: Text, parts: list[Part], wishes: Wishes) -> Account:
    """Raises FileError for the first table that is in doubt."""
    books: list[tuple[Part, Columns]] = []
    left: list[tuple[Part, str]] = []
    hint = None
    for part in parts:
        name = f"{text.name}:{part.label}"
        if is_ignored(name, wishes.ignore):
            left.append((part, "it matches --ignore"))
            continue
        last_name = re.split(r"[/\\:]", text.name)[-1]
        title = f"{last_name}:{part.title}".strip(":") if text.kind == "sheet" else part.title
        table = Survey(part.headings, part.rows, title, last_name, text.kind == "json")
        try:
            verdict = _judge(table, part, name, wishes, is_alone=len(parts) == 1)
        except UnknownTable as error:
            if not error.is_near_miss:
                hint = error
            elif error.stake == "positions" and wishes.rules_out(name):
                left.append((part, NOT_NAMED))
            else:
                if len(parts) > 1:
                    error.remedy += f" To leave out only this table, add --ignore {own_name(name)}."
                raise
            continue
        if isinstance(verdict, Columns) and not wishes.rules_out(name):
            books.append((part, verdict))
        elif verdict:
            left.append((part, verdict if isinstance(verdict, str) else NOT_NAMED))
    if not books:
        return Account([], Skipped(text.name, left[0][1]) if left else None, hint)
    _refuse_telling_titles([part for part, _ in books])
    read: list[tuple[Text, Shape]] = []
    for part, columns in books:
        layout = columns.layout(has_date=wishes.has_date, line=part.line)
        own, shape = part.store(layout, columns.places)
        if read:
            own = replace(own, name=f"{text.name}:{part.label}", notices=[])
        read.append((own, shape))
    for part, reason in left[:10]:
        read[0][0].notices.append(Notice.note(f"The table at {part.label} was left out: {reason}."))
    return Account(read)


def is_whole(table: Survey, columns: Columns) -> bool:
    return not (columns.missing() or _lost_from_header(table.headings, columns))


def _judge(
    table: Survey, part: Part, name: str, wishes: Wishes, *, is_alone: bool
) -> Columns | str | None:
    """Its columns if it is positions, the reason if it is orders, and None if it is of no use."""
    own = name.removesuffix(f":{part.label}") if is_alone else name
    # To name a workbook or a folder does not say that its "Trades" are positions.
    is_named = wishes.names(name) and not signs.title_of_orders(table)
    is_named = is_named or is_ignored(own, wishes.positions)
    columns = Columns(table, wishes.asked)
    if not columns.has_quantity_by_flag() and signs.is_report(table):
        return None
    is_headed = any_positions.may_be_header(part.headings, wishes.asked)
    is_at_stake = signs.may_be_positions(table)
    if signs.is_orders(table):
        return ORDERS if is_at_stake or is_headed else None
    others = [] if columns.has_quantity_by_flag() else signs.of_the_market(table)
    doubts = [] if is_named else signs.of_orders(table) + others
    if is_headed and is_whole(table, columns):
        if not doubts:
            return columns
        if not is_at_stake:
            return None
        what = "the whole market" if doubts == others else "orders or trades"
        listed = ", ".join(f'"{each}"' for each in doubts[:5])
        problem = f"The table could be positions, but it also speaks of {what}: {listed}."
        remedy = (
            "If it is positions, name it and every other file of positions, as in "
            f"--positions {own_name(own)}."
        )
        raise _stop(problem, remedy, part)
    if is_at_stake or is_headed:
        raise _unrecognised(table, part, columns, is_at_stake=is_at_stake)
    if other_reports.may_be_actions([part.headings, *map(list, islice(part.rows(), 50))]):
        problem = "The table may hold positions or actions, in a shape that exdate does not read."
        remedy = "Give it as NSE's list of actions, or in exdate's own layout."
        error = _stop(problem, remedy, part)
        error.stake = "actions"
        raise error
    return None


def _stop(problem: str, remedy: str, part: Part, *, is_near_miss: bool = True) -> UnknownTable:
    return UnknownTable(problem, remedy, is_near_miss=is_near_miss, is_table=True, line=part.line)


def _unrecognised(table: Survey, part: Part, columns: Columns, *, is_at_stake: bool) -> FileError:
    problem = "The layout is not recognised."
    if is_at_stake:
        problem = "The layout is not recognised, and the table could hold positions."
    if not part.headings:
        width = len(table.keys)
        problem += f" With no header it would need 37 fields (F_PS03) or 22, not {width}."
        return _stop(problem, "Get the whole file again, or add a line of headings.", part)
    if layout := recognise.nearest_layout(part.headings):
        problem += recognise.what_is_missing(layout, part.headings)
    remedy = columns.advice(columns.missing() or _lost_from_header(part.headings, columns))
    return _stop(problem, remedy, part, is_near_miss=is_at_stake)


def _lost_from_header(cells: list[str], columns: Columns) -> list[str]:
    """In what is nearly a fixed layout, an unknown heading may be a damaged one that it lacks."""
    layout = recognise.nearest_layout(cells)
    if not layout or layout.table != "positions" or not columns.unread():
        return []
    implied = ["position_date"]
    implied += SIDES if columns.has("net_quantity") or columns.has("bought_quantity") else ()
    implied += TERMS if columns.has("trading_symbol") else ()
    wanted = (name for name in layout.required.values() if name in FIELDS and name not in implied)
    return [name for name in wanted if not columns.has(name) and not columns.is_denied(name)]


def _refuse_telling_titles(books: list[Part]) -> None:
    """A title is not read, so it must not be what tells one run of rows from another."""
    first = _telling(books[0].title)
    later = [(part.line, part.title) for part in books[1:]]
    for line, title in later + [caption for part in books for caption in part.captions]:
        if _telling(title) - first or _numbers(title) - _numbers(books[0].title):
            raise FileError(
                f'It has several lists of positions, and "{title[-80:]}" may say whose or what the '
                "next one is.",
                "Put that in a column, such as client_code or side, or save each list in a file of "
                "its own.",
                line,
            )


def _telling(title: str) -> set[str]:
    return {word for word in re.findall("[a-z]+", title.lower()) if not _HARMLESS.fullmatch(word)}


def _numbers(title: str) -> set[str]:
    return set(re.findall(r"\d+", re.sub(r"(?i)page \d+( of \d+)?", "", title)))
