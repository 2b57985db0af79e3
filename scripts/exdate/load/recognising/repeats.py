"""Files of positions that only their names show to repeat another.

F_CA_PS03 comes on a demerger's night: F_PS03 again, less the demerged symbol. And a browser saves
a second export beside the first. Where two such files share a contract, SQL finds them too.
"""

import re
from collections.abc import Iterator
from itertools import islice

from exdate.errors import FileError, Problem
from exdate.load.found import Notice, Skipped
from exdate.load.layouts.clearing import PS03
from exdate.load.recognising.tables import Table

# Its rows are those of F_PS03, so only the name tells the two apart.
_NAME = re.compile(r"(?i)F_CA_PS03[^/\\]*$")
_COPY = re.compile(r"(?i) ?\(\d+\)|[ _-]+copy( \d+)?(?=\.)")
_MOMENT = re.compile(r"[ _-]*(\d{4}-?\d\d-?\d\d|\d\d-?\d\d-?20\d\d)[\dT _.-]*(?=\.[a-zA-Z])")
_REASON = "it repeats the member's positions, less a demerged symbol"
_ALONE = (
    "An F_CA_PS03 file leaves out the positions in a demerged symbol, so they cannot be closed "
    "here. Give that day's F_PS03 instead."
)


def after_demerger(tables: list[Table]) -> list[tuple[Table, Skipped]]:
    """Those to leave out, as another file has their member. Any other is read, with a warning."""
    books = [table for table in tables if table.scan.table == "positions"]
    later = [each for each in books if each.shape.layout is PS03 and _NAME.search(each.text.name)]
    if not later:
        return []
    covered = {member for table in books if table not in later for member in _members(table)}
    repeated = [table for table in later if _members(table) <= covered]
    for table in later:
        table.text.notices.append(Notice.warning(_ALONE))
    notice = Notice.note(f"It was left out: {_REASON}.")
    return [(each, Skipped(each.text.name, _REASON, notice, "F_CA_PS03")) for each in repeated]


def saved_again(tables: list[Table], *, are_named: bool) -> Iterator[Problem]:
    """Brokers' exports of one shape and holder, named alike but for a copy's number or a time."""
    first: dict[object, Table] = {}
    for table in tables:
        if not table.general_rows:
            continue
        name = table.text.name
        holders = [_values(table, field) for field in ("client_code", "position_date")]
        key = (_MOMENT.sub("", _COPY.sub("", name)), table.shape.places, *map(frozenset, holders))
        if (earlier := first.setdefault(key, table).text.name) == name:
            continue
        problem = f"By its name, this is {earlier} saved at another moment."
        if are_named:
            table.text.notices.append(Notice.warning(problem))
            continue
        remedy = (
            "Name the later one with --positions. If they are two accounts, give each a "
            "client_code column, or a name of its own."
        )
        yield FileError(problem, remedy).in_file(name)


def _members(table: Table) -> set[str]:
    return _values(table, "trading_member")


def _values(table: Table, field: str) -> set[str]:
    shape = table.shape
    if (at := shape.columns.get(field)) is None:
        return set()
    with table.text.path.open(encoding="utf-8", newline="\n") as file:
        rows = (line.split(shape.delimiter, at + 1) for line in islice(file, shape.skip, None))
        return {cells[at].strip('" ').upper() for cells in rows if len(cells) > at + 1}
