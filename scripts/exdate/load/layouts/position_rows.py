"""The rows of a broker's table: those of NSE's futures and options, in NSE's spelling."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from exdate.load.found import Notice
from exdate.load.layouts import cell_kinds as kinds
from exdate.load.layouts.layout import Line, Record, squeezed
from exdate.load.layouts.synonyms import QUANTITIES
from exdate.terminal.screen import count

# A word that is in none of these says nothing, and its row is kept.
_ELSEWHERE = re.compile(
    r"(bse|bfo|bcd|mcx|ncdex|ncx|msei?|iccl)(?!\w*(nse|nfo))\w*|(fut|opt)(cur|com|fut|ir[cdt])"
    r"|(nse|n)?(cds?|cde\w*|curr?|currenc\w+|comm?|commodit\w+|co|slbm?|mf)"
)
_CASH = re.compile(r"(nse)?(cm|eq|equity|equities|cash)")
_DERIVATIVES = re.compile(r"nfo\w*|nse(fo|fno)")
_NO_EXPIRY = re.compile(r"\D*|0+|.*(0001|1900|1970|1980).*")
_TOTAL = re.compile(r"(grand|sub|net)?totals?|all")
_SPELLINGS = {
    "option_type": {"CALL": "CE", "C": "CE", "PUT": "PE", "P": "PE", "NA": "", "N/A": ""}
    | dict.fromkeys(["F", "FUT", "FUTURE", "FUTURES", "OTHERS"], "FF"),
    "instrument": dict.fromkeys(["FUT", "FUTURE", "FUTURES"], "FUTSTK")
    | dict.fromkeys(["OPT", "OPTION", "OPTIONS", "CE", "PE"], "OPTSTK"),
}
_NO_STRIKE = re.compile(r"-1([.,]0+)?|-0[.,]010*|N/?A")  # as some write a future's


@dataclass
class Rows:
    """A layout's `convert`, which counts what it leaves out."""

    fills: Mapping[str, str]
    said: list[Notice]
    origins: set[str]  # every exchange and segment that the table names
    sums: Mapping[str, Sequence[int]]  # the columns of each field that may have several
    worded: Sequence[int]  # the columns of text that no field takes
    expiries: Sequence[int]  # those of them that are headed as an expiry
    other_segments: Counter[str] = field(default_factory=Counter)
    totals: list[int] = field(default_factory=list)

    def __call__(
        self, headings: Sequence[str], columns: Mapping[str, int], lines: Iterable[Line]
    ) -> Iterator[Record]:
        # Some write NSE for the cash market and NFO for derivatives. Others write NSE for both.
        nse_is_cash = any(_DERIVATIVES.fullmatch(squeezed(each)) for each in self.origins)
        for number, cells in lines:
            row = {**self.fills, **{name: cells[at].strip() for name, at in columns.items()}}
            self._complete(row, cells)
            hints = any(_hints_at_a_contract(cells[at]) for at in self.worded)
            if _is_total(row, cells) and not hints:
                self.totals.append(number)
            elif origin := _other_origin(row, nse_is_cash=nse_is_cash, hints=hints):
                self.other_segments[origin] += 1
            else:
                yield number, _respelt(row)

    def _complete(self, row: dict[str, str], cells: list[str]) -> None:
        parts = {
            name: [cell for at in places if (cell := cells[at].strip()) not in ("", "-")]
            for name, places in self.sums.items()
        }
        if any(parts.values()):  # Beside a figure, a blank is none.
            row.update({name: " + ".join(each) or "0" for name, each in parts.items()})
        row["other_text"] = " ".join(filter(None, (cells[at].strip() for at in self.worded)))
        # In a column of names, a bare symbol beside an expiry is no share.
        if not kinds.may_name_a_contract(kinds.plain(row.get("trading_symbol", "-"))):
            for at in self.expiries:
                if row.get("trading_symbol") and not _NO_EXPIRY.fullmatch(cells[at].strip()):
                    row["trading_symbol"] += f" {cells[at].strip()}"

    @property
    def left_out(self) -> int:
        return self.other_segments.total() + len(self.totals)

    def notices(self) -> Iterator[Notice]:
        yield from self.said
        if origins := sorted(self.other_segments.items()):
            listed = ", ".join(f"{count(rows, 'row')} of {origin}" for origin, rows in origins)
            yield Notice("note", "other_segments", f"Left out: {listed}.")
        if self.totals:
            lines = ", ".join(map(str, self.totals[:10]))
            yield Notice.note(f"Left out as a total, with no contract: line {lines}.")


def _name(row: Mapping[str, str]) -> str:
    return row.get("trading_symbol") or row.get("symbol", "")


def _is_total(row: Mapping[str, str], cells: list[str]) -> bool:
    if row.get("expiry_date") or (_name(row) and not _TOTAL.fullmatch(squeezed(_name(row)))):
        return False
    has_quantity = any(map(row.get, QUANTITIES))
    return not has_quantity or any(_TOTAL.fullmatch(squeezed(cell)) for cell in cells)


def _hints_at_a_contract(cell: str) -> bool:
    cell = kinds.plain(cell)
    is_type = cell != "XX" and kinds.TYPE_OF_CONTRACT.fullmatch(cell)
    return bool(is_type) or kinds.may_name_a_contract(cell)


def _other_origin(row: Mapping[str, str], *, nse_is_cash: bool, hints: bool) -> str | None:
    prefix, _, name = _name(row).rpartition(":")
    origins = [
        each for each in (*map(row.get, ("exchange", "segment", "instrument")), prefix) if each
    ]
    for origin in origins:
        if _ELSEWHERE.fullmatch(squeezed(origin)):
            return origin.upper()
    terms = (name, row.get("instrument", ""), row.get("option_type", ""))
    has_expiry = not _NO_EXPIRY.fullmatch(row.get("expiry_date", ""))
    if has_expiry or hints or any(map(_hints_at_a_contract, terms)):
        return None
    keys = set(map(squeezed, origins))
    if any(map(_DERIVATIVES.fullmatch, keys)):
        return None
    is_share = "trading_symbol" in row and bool(re.fullmatch(r"\d*[^\d ]+", name))
    is_share = is_share and row.get("product", "").upper() not in ("NRML", "CARRYFORWARD")
    is_cash = any(map(_CASH.fullmatch, keys)) or (keys == {"nse"} and (nse_is_cash or is_share))
    return "the cash market" if is_cash else None


def _respelt(row: dict[str, str]) -> dict[str, str]:
    for name, spellings in _SPELLINGS.items():
        if name in row:
            row[name] = spellings.get(row[name].upper(), row[name])
    if _NO_STRIKE.fullmatch(row.get("strike_price", "").upper()):
        row["strike_price"] = ""
    if row.get("side") == "" and not kinds.NEGATIVE.match(row.get("net_quantity", "")):
        row["side"] = "(blank)"  # for SQL to refuse: it would take no side for a long
    return row
