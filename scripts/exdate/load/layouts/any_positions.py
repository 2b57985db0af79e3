"""The general layout of positions: a broker's or a terminal's table, known by its headings."""

import re
import shlex
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from itertools import islice, zip_longest

from exdate.errors import ExdateError, FileError
from exdate.load.found import Notice
from exdate.load.layouts import cell_kinds as kinds
from exdate.load.layouts import other_reports
from exdate.load.layouts.layout import Layout, squeezed
from exdate.load.layouts.position_rows import Rows
from exdate.load.layouts.synonyms import FIELDS, HOLDERS, MEANINGS, NAMING, SIDES, TERMS

NAME = "positions by heading"
NO_HOLDER = "OWN"
IN_LOTS = "exdate reads quantities in shares, never in lots. Add a column of shares."
_MOST_VALUES = 20_000  # of one column, to judge it by
_QUANTITIES = ("net_quantity", *SIDES)
_LOTS = re.compile(r"(?<![a-z])lots?\b|(qty|net|of|in)lots?\b|contracts", re.IGNORECASE)
_HOLDER = re.compile(r"client|clnt|acco?u?n?t|cust|party|ucc|member|portfolio|scheme|fund")
_STRIKE = re.compile("stri?k|exercise")
_TYPE = re.compile(rf"{kinds.INSTRUMENT.pattern}|FUT(URES?)?|OPT(IONS?)?|EQ(UITY)?|[CP]E")
_TRADED = {"NRML", "MIS", "MARGIN", "INTRADAY", "CARRYFORWARD"}


@dataclass
class Asked:
    """--column and --fill. The heading "-" says that no column holds the field."""

    columns: Mapping[str, str] = field(default_factory=dict)
    fills: Mapping[str, str] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        self.columns = {name: "" if each == "-" else each for name, each in self.columns.items()}
        for flag, given in (("--column", self.columns), ("--fill", self.fills)):
            for name in given:
                if name not in FIELDS:
                    meant = MEANINGS.get(squeezed(name))
                    near = [meant] if meant else get_close_matches(name, FIELDS, 1)
                    hint = f" Did you mean {near[0]}?" if near else ""
                    raise ExdateError(
                        f'{flag} names "{name}", which is no field of a positions table.{hint} '
                        f"The fields are {', '.join(FIELDS)}."
                    )
        for name, value in self.fills.items():
            if self.columns.get(name):
                raise ExdateError(f"Both --column and --fill give {name}. Keep one of them.")
            if not value.strip():
                raise ExdateError(f"--fill gives no value for {name}.")

    def bears_on(self, headings: Sequence[str]) -> bool:
        keys = set(map(squeezed, headings))
        held = {MEANINGS.get(key) for key in keys}
        return bool({*self.fills} - held) or any(
            squeezed(heading) in keys if heading else name in held
            for name, heading in self.columns.items()
        )

    def refuse_unused(self) -> None:
        for name, heading in self.columns.items():
            if heading and name not in self.used:
                raise ExdateError(
                    f'{_flag(name, heading)} was not used: no table of positions has the heading "'
                    f'{heading}". Correct the flag, or leave it out.'
                )
        for name in {*self.fills} - self.used:
            raise ExdateError(
                f"--fill {name} was not used: no table of positions lacks that field. The "
                "clearing house's own layouts take no --fill. Leave the flag out."
            )


class Columns:
    """Which column of one table holds which field."""

    def __init__(self, headings: Sequence[str], asked: Asked, *, is_json: bool = False) -> None:
        self.headings = [heading.strip() for heading in headings]
        self._keys = list(map(squeezed, headings))
        self._asked, self._is_json = asked, is_json
        self._values: list[set[str]] = [set() for _ in headings]
        self._given = {
            name: places
            for name, heading in asked.columns.items()
            if (places := self._headed(heading)) or not heading
        }
        taken = {at for places in self._given.values() for at in places}
        free = ((at, key) for at, key in enumerate(self._keys) if at not in taken)
        self._meant = {at: MEANINGS[key] for at, key in free if key in MEANINGS}
        self._found: dict[str, list[int]] = {}

    def _headed(self, heading: str) -> list[int]:
        exact = [at for at, each in enumerate(self.headings) if each == heading.strip() != ""]
        return exact or [at for at, key in enumerate(self._keys) if key == squeezed(heading) != ""]

    def may_be_header(self) -> bool:
        """By the headings alone, so that no other table's rows are read for this."""
        named = {*self._meant.values(), *filter(self._given.get, self._given)}
        return bool(named & {*_QUANTITIES} and {*named, *self._asked.fills} & {*NAMING})

    def look_at(self, rows: Iterable[Sequence[str]]) -> None:
        rows = (row for row in rows if list(row[:2]) != self.headings[:2])  # not a second header
        while batch := list(islice(rows, 5000)):
            for values, cells in zip(self._values, zip_longest(*batch, fillvalue=""), strict=False):
                if len(values) < _MOST_VALUES:
                    values.update(filter(None, map(kinds.plain, set(cells))))
        found = defaultdict(list)
        for at, name in self._meant.items():
            found[self._naming(at, name) if name in NAMING else name].append(at)
        self._found = {name: places for name, places in (found | self._given).items() if places}
        self._choose()

    def _naming(self, at: int, name: str) -> str:
        values = self._values[at]
        if any(map(kinds.is_contract_name, values)):
            return "trading_symbol"
        has_expiry = "expiry_date" in {*self._meant.values(), *self._given, *self._asked.fills}
        if name == "instrument" and (any(map(_TYPE.fullmatch, values)) or not values):
            is_only_name = sum(each in NAMING for each in self._meant.values()) == 1
            if values & {"CE", "PE"} and "option_type" not in self._meant.values():
                return "option_type"
            return "trading_symbol" if is_only_name and not has_expiry else name
        if has_expiry:
            return "symbol"
        # With no contract in it, it is a book of positions only if it is empty or a trader's.
        products = (self._values[each] for each in self._meant if self._meant[each] == "product")
        return "trading_symbol" if not values or any(_TRADED & each for each in products) else ""

    def _choose(self) -> None:
        """Where a table says one thing in two ways, one way is read."""
        found = self._found
        found.pop("", None)
        given = self._given.get("symbol")
        if given and any(map(kinds.is_contract_name, self._values[given[0]])):
            found["trading_symbol"] = found.pop("symbol")
        has_terms = self.has("symbol") and self.has("expiry_date")
        has_option = self.has("strike_price") and self.has("option_type")
        if "trading_symbol" in found:
            by_terms = has_terms and has_option and "trading_symbol" not in self._given
            for name in ["trading_symbol"] if by_terms else TERMS:
                found.pop(name, None)
        if self._given.get("net_quantity"):
            for name in SIDES:
                found.pop(name, None)
        elif all(map(self.has, SIDES)):
            found.pop("net_quantity", None)
        if "net_quantity" not in found:
            found.pop("side", None)
        for name, places in found.items():
            # An API gives every figure that it has, and marks those of the open position as net.
            net = [at for at in places if self._keys[at].startswith("net")]
            found[name] = net if self._is_json and net else places

    def has(self, name: str) -> bool:
        return name in self._found or name in self._asked.fills

    def is_denied(self, name: str) -> bool:
        return self._given.get(name) == []

    @property
    def places(self) -> dict[str, int]:
        return {name: self._found[name][0] for name in FIELDS if name in self._found}

    def unread(self) -> list[int]:
        """The columns that hold something, under a heading of no known meaning."""
        known = {*self._meant, *(at for places in self._given.values() for at in places)}
        return [at for at, values in enumerate(self._values) if values and at not in known]

    def missing(self) -> list[str]:
        wanted = list(SIDES) if any(map(self.has, SIDES)) else ["net_quantity"]
        if self.has("trading_symbol"):
            pass
        elif self.has("strike_price") and self.has("option_type"):
            wanted += ["symbol", "expiry_date"]
        elif self._likely("trading_symbol"):
            wanted.append("trading_symbol")
        else:
            wanted += ["symbol", "expiry_date"]
            # With no sign of either, it is a table of futures.
            of_options = ["strike_price", "option_type"]
            if any(self.has(name) or self._likely(name) for name in of_options):
                wanted += of_options
        return [name for name in wanted if not self.has(name)]

    def _likely(self, name: str) -> list[int]:
        """The unread columns whose cells would suit a field."""
        return [at for at in self.unread() if _suits(name, self._keys[at], self._values[at])]

    def advice(self, missing: Sequence[str]) -> str:
        """The flags to try, with those that a second run would ask for."""
        flags, in_lots = [], False
        doubtful = [name for name in self._needed_if_there() if self._likely(name)]
        for name in [*(missing or ["net_quantity"]), *doubtful]:
            meant = [at for at, each in self._meant.items() if each == name]
            places = self._likely(name) or self._found.get(name) or meant
            likely = [self.headings[at] for at in places if self.headings[at]]
            if name in _QUANTITIES:
                likely = [each for each in likely if not _STRIKE.search(each.lower())]
                in_lots |= any(map(_LOTS.search, likely))
                likely = [heading for heading in likely if not _LOTS.search(heading)]
                likely = [
                    each for each in likely if other_reports.names_a_holding([each])
                ] or likely
            flags.append(_flag(name, likely[0] if len(likely) == 1 else "HEADING"))
        listed = ", ".join(f'"{heading}"' for heading in self.headings[:40] if heading)
        return (
            f"If it holds positions, say which heading is which field. Try {' '.join(flags)}. "
            f"Its headings are {listed}.{f' {IN_LOTS}' if in_lots else ''}"
        )

    def is_report(self) -> bool:
        signs = other_reports.signs_of_a_report(self.headings)
        return bool(signs) and not any(map(self._given.get, _QUANTITIES))

    def layout(self, title: str = "", *, has_date: bool, line: int | None = None) -> Layout:
        """Raises FileError where a heading leaves any doubt."""
        for problem, remedy in self._doubts(title):
            raise FileError(problem, remedy, line)
        if not (has_date or self.has("position_date")):
            raise FileError(
                "These positions do not say of which day they are.",
                "Give the day with --date, such as --date 2025-02-06.",
                line,
            )
        fills = {
            name: value for name, value in self._asked.fills.items() if name not in self._found
        }
        self._asked.used |= {*fills, *filter(self._given.get, self._given)}
        owned = {name: NO_HOLDER for name in HOLDERS if not self.has(name)}
        said = [f'{name} is "{self.headings[at]}"' for name, at in self.places.items()]
        said += [f"{name} is {value} on every row" for name, value in fills.items()]
        notices = [Notice("note", "column_mapping", f"Here {', '.join(said)}.")]
        if owned:
            notices.append(Notice("note", "no_holder", f"It stands for {', '.join(owned)}."))
        origins = [
            self._values[self.places[name]]
            for name in ("exchange", "segment")
            if name in self._found
        ]
        rows = Rows(fills | owned, notices, set().union(*origins))
        required = {} if self.has("position_date") else {"position_date": "position_date"}
        return Layout(NAME, "positions", required, convert=rows)

    def _doubts(self, title: str) -> Iterator[tuple[str, str]]:
        for name, places in self._found.items():
            headings = [self.headings[at] for at in places]
            if len(set(headings)) < len(headings):
                yield f'The heading "{headings[0]}" stands more than once.', "Keep one."
            if len(places) > 1:
                listed = " and ".join(f'"{heading}"' for heading in headings)
                flags = " or ".join(_flag(name, heading) for heading in headings)
                yield f"The headings {listed} could each be {name}.", f"Choose with {flags}."
            if name in _QUANTITIES and _LOTS.search(headings[0]):
                yield f'The column "{headings[0]}" counts lots.', IN_LOTS
        is_unit = any(self._values[at] & {"LOT", "LOTS"} for at in self.unread())
        if is_unit or re.search(r"(?i)\bin lots\b|\(lots\)", title):
            yield "The table says that it counts lots.", IN_LOTS
        for name in self._needed_if_there():
            for at in self._likely(name) if name not in self._given else ():
                yield self._is_it(at, name)
        day = self.places.get("position_date")
        is_vague = day is not None and day in self._meant and self._keys[day] == "date"
        if day is not None and is_vague and len(self._values[day]) > 1:
            yield self._is_it(day, "position_date")  # It may be the day on which each was opened.

    def _needed_if_there(self) -> Iterator[str]:
        """Fields that a table may lack, but that must not be overlooked."""
        if not self.has("client_code"):
            yield "client_code"
        at = self.places.get("net_quantity")
        if not (at is None or self.has("side") or any(map(kinds.NEGATIVE.match, self._values[at]))):
            yield "side"

    def _is_it(self, at: int, name: str) -> tuple[str, str]:
        heading = self.headings[at]
        take = f"add {_flag(name, heading)}" if heading else f"give it the heading {name}"
        return (
            f'Column {at + 1}, "{heading}", may be {name}, but its heading does not settle that.',
            f"If it is, {take}. If it is not, add --column {name}=- instead.",
        )


def _suits(name: str, key: str, values: set[str]) -> bool:
    if name in HOLDERS:
        is_near = _HOLDER.search(key) or get_close_matches(
            key, ["clientcode", "client"], cutoff=0.75
        )
        return bool(is_near) and not re.search("type|margin|value", key)
    if name == "side":
        is_lettered = "S" in values and values <= {"B", "S", "L", "-"}
        is_signs = (
            bool(values & {"-1", "-"}) and bool(values & {"1", "+", "+1"}) and len(values) < 4
        )
        is_worded = any(
            re.fullmatch(r"(NET )?(SELL|SHORT|SOLD|SALE)( \w+)?", each) for each in values
        )
        return is_lettered or is_signs or is_worded or bool(re.search("side$|buy(or)?sell", key))
    if name == "option_type":
        is_lettered = bool(values & {"C", "P"}) and values <= {"C", "P", "F", "FF", "XX", "-"}
        return any(map(kinds.OPTION_TYPE.fullmatch, values)) or (is_lettered and "opt" in key)
    if name == "trading_symbol":
        return any(map(kinds.is_contract_name, values))
    if name == "expiry_date":
        return any(map(kinds.DATE.fullmatch, values))
    if name == "strike_price":
        return bool(_STRIKE.search(key))
    if name == "symbol":
        is_symbol = re.compile(r"\d*[A-Z][A-Z&-]{2,}").fullmatch
        return all(map(is_symbol, values)) and not any(map(_TYPE.fullmatch, values))
    return name in _QUANTITIES and all(map(kinds.WHOLE_NUMBER.fullmatch, values))


def _flag(name: str, heading: str) -> str:
    return f"--column {name}={shlex.quote(heading)}"
