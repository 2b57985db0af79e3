"""What every layout module declares."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from exdate.load.found import Stake

Line = tuple[int, list[str]]
Record = tuple[int, dict[str, str]]
FirstRow = Mapping[str, str]  # each squeezed heading, and the cell under it in upper case
# Takes the headings, where each raw column stands, and the lines under the header.
Converter = Callable[[Sequence[str], Mapping[str, int], Iterable[Line]], Iterator[Record]]


@lru_cache(4096)
def squeezed(heading: str) -> str:
    """Headings match in any case, spacing and punctuation."""
    return re.sub(r"[^a-z0-9]", "", heading.lower())


class LookAlike(NamedTuple):
    """A file of the same shape that is no input. One column, 0 on every row, gives it away."""

    name: str
    zero_column: str
    reason: str


@dataclass(frozen=True, eq=False)
class Layout:
    name: str
    table: str
    required: Mapping[str, str]  # heading to raw column
    optional: Mapping[str, str] = field(default_factory=dict)
    unused: Sequence[str] = ()  # headings that help to tell the layout from others
    fits: Callable[[FirstRow], bool] = lambda row: True  # where others have the same headings
    width: int | None = None  # for a layout with no header: its number of fields
    positions: Mapping[str, int] = field(default_factory=dict)  # and where each raw column stands
    convert: Converter | None = None  # where a line is not simply a raw row
    reads_every_column: bool = False
    is_ragged: bool = False  # a row may have more fields than `width`
    is_own: bool = False  # typed by people: unknown columns are named, and --date can stand in
    look_alike: LookAlike | None = None
    reconcile_table: str | None = None

    @property
    def stake(self) -> Stake | None:
        """What is lost with such a file. SQL stops if it wants a close, so that is nothing."""
        if self.table == "positions":
            return "positions"
        is_daily = not (self.is_own or self.reads_every_column)
        if self.table in ("contracts", "contract_master") and is_daily:
            return "contracts"
        return None if self.table == "cash_closes" else "actions"


def same_names(names: str) -> dict[str, str]:
    return {name: name for name in names.split()}
