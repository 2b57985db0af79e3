"""A table of no fixed layout: its headings, the words above it, and what each column holds."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice, zip_longest

from exdate.load.layouts import cell_kinds as kinds
from exdate.load.layouts.layout import squeezed

_MOST_VALUES = 20_000  # of one column, to judge it by
_BLANKS = {"", "-", "--", "NA", "N/A", "NULL", "NONE"}
_ZERO = re.compile(r"-?0*[.,]?0+")


@dataclass(eq=False)
class Survey:
    headings: list[str]  # none, where the table has no header
    read_rows: Callable[[], Iterable[Sequence[str]]]
    title: str = ""
    name: str = ""  # of its file or sheet. It can raise a doubt, and never settles one alone
    is_json: bool = False
    keys: list[str] = field(init=False)
    values: list[set[str]] = field(init=False)  # of each column, without the blanks

    def __post_init__(self) -> None:
        self.values = [set() for _ in self.headings]
        rows = iter(self.read_rows())
        while batch := list(islice(rows, 5000)):
            self.values += [set() for _ in range(max(map(len, batch)) - len(self.values))]
            for values, cells in zip(self.values, zip_longest(*batch, fillvalue=""), strict=False):
                if len(values) < _MOST_VALUES:
                    values.update(set(map(kinds.plain, set(cells))) - _BLANKS)
        unheaded = [""] * (len(self.values) - len(self.headings))
        self.headings = [heading.strip() for heading in self.headings] + unheaded
        self.keys = list(map(squeezed, self.headings))

    @property
    def has_rows(self) -> bool:
        return any(self.values)

    def rows(self) -> Iterator[list[str]]:
        """Each as wide as the table, in the form that `cell_kinds` expects."""
        for cells in self.read_rows():
            yield [*map(kinds.plain, cells), *[""] * (len(self.keys) - len(cells))]

    def filled(self) -> list[int]:
        """A column that is blank or 0 on every row says nothing. With no rows, headings must."""
        has_rows = self.has_rows
        return [
            at
            for at, values in enumerate(self.values)
            if not (has_rows and all(map(_ZERO.fullmatch, values)))
        ]

    def headed(self, pattern: re.Pattern[str]) -> list[int]:
        return [at for at in self.filled() if pattern.fullmatch(self.keys[at][:200])]

    def mostly(self, at: int, pattern: re.Pattern[str]) -> bool:
        values = self.values[at]
        return 2 * sum(bool(pattern.fullmatch(each[:200])) for each in values) > len(values)
