"""The general layout of positions: a broker's or a terminal's table, known by its headings."""

import re
import shlex
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches

from exdate.errors import ExdateError, FileError
from exdate.load.found import Notice
from exdate.load.layouts import cell_kinds as kinds
from exdate.load.layouts import holders, quantities, signs
from exdate.load.layouts.layout import Layout, squeezed
from exdate.load.layouts.position_rows import Rows
from exdate.load.layouts.survey import Survey
from exdate.load.layouts.synonyms import (
    DEALT,
    FIELDS,
    HOLDERS,
    LAST_RESORTS,
    MEANINGS,
    NAMING,
    QUANTITIES,
    SIDES,
    TERMS,
)

NAME = "positions by heading"
NO_HOLDER = "OWN"
IN_LOTS = "exdate reads quantities in shares, never in lots. Add a column of shares."
_LOTS = re.compile(r"(?<![a-z])lots?\b|(qty|net|of|in)lots?\b|contracts", re.IGNORECASE)
_STRIKE = re.compile("stri?k|exercise")
_TYPE = re.compile(rf"{kinds.INSTRUMENT.pattern}|FUT(URES?)?|OPT(IONS?)?|EQ(UITY)?|[CP]E")
_TITLE_OF_SHORTS = re.compile(r"(?i)(?<![a-z])(shorts?|sold|sell|written)(?![a-z])")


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

    def headings(self, name: str) -> list[str]:
        heading = self.columns[name]
        return heading.split("+") if name in DEALT else [heading]

    def bears_on(self, headings: Sequence[str]) -> bool:
        keys = set(map(squeezed, headings))
        held = {MEANINGS.get(key) for key in keys}
        return bool({*self.fills} - held) or any(
            squeezed(self.headings(name)[0]) in keys if heading else name in held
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


def may_be_header(headings: Sequence[str], asked: Asked) -> bool:
    """Whether these headings name both a quantity and a contract."""
    keys = set(map(squeezed, headings))
    named = {MEANINGS.get(key) or LAST_RESORTS.get(key) for key in keys}
    named |= {name for name in asked.columns if squeezed(asked.headings(name)[0]) in keys - {""}}
    if not {*named, *asked.fills} & {*NAMING}:
        return False
    return bool(named & {*QUANTITIES} or quantities.dealt(Survey(list(headings), list)))


class Columns:
    """Which column of one table holds which field."""

    def __init__(self, table: Survey, asked: Asked) -> None:
        self._table, self._asked = table, asked
        self.headings, self._keys, self._values = table.headings, table.keys, table.values
        self._given: dict[str, list[int]] = {}
        for name, heading in asked.columns.items():
            each = [self._headed(part) for part in asked.headings(name)]
            if all(each) or not heading:
                self._given[name] = [at for places in each for at in places]
        taken = {at for places in self._given.values() for at in places}
        free = {at: key for at, key in enumerate(self._keys) if at not in taken}
        self._meant = {at: MEANINGS[key] for at, key in free.items() if key in MEANINGS}
        for at, key in free.items():
            if LAST_RESORTS.get(key) not in (None, *self._meant.values(), *asked.fills):
                self._meant[at] = LAST_RESORTS[key]
        found = defaultdict(list)
        for at, name in self._meant.items():
            found[self._naming(at, name) if name in NAMING else self._by_cells(at, name)].append(at)
        self._found = {name: places for name, places in (found | self._given).items() if places}
        self._choose_contract()
        self._choose_quantity()
        for name, places in self._found.items():
            places = [at for at in places if self._values[at] or name in DEALT] or places[:1]
            # An API gives every figure that it has, and marks those of the open position as net.
            net = [at for at in places if self._keys[at].startswith("net")]
            self._found[name] = net if table.is_json and net else places

    def _headed(self, heading: str) -> list[int]:
        exact = [at for at, each in enumerate(self.headings) if each == heading.strip() != ""]
        return exact or [at for at, key in enumerate(self._keys) if key == squeezed(heading) != ""]

    def _by_cells(self, at: int, name: str) -> str:
        """ "Position" may head sides, and "ls" a lot size."""
        values = self._values[at]
        if name == "net_quantity" and kinds.are_sides(values) and not kinds.is_data(values):
            return "side"
        if name == "side" and not any(map(kinds.side_of, values)):
            are_numbers = all(map(kinds.NUMBER.fullmatch, values))
            is_vague = self._keys[at] in ("ls", "action", "positiontype")
            return "" if not values or (is_vague and (are_numbers or values <= {"NET"})) else name
        if name == "side" and self._keys[at] == "ls" and self._table.is_json:
            return name if kinds.are_sides(values) else ""
        return name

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
        if any(map(kinds.may_name_a_contract, values)):
            return "trading_symbol"
        # With no contract in it, it is a book of positions only if it is empty or a trader's.
        products = (self._values[each] for each in self._meant if self._meant[each] == "product")
        return (
            "trading_symbol"
            if not values or any(kinds.DEALT_PRODUCTS & each for each in products)
            else ""
        )

    def _choose_contract(self) -> None:
        """Where a table says one thing in two ways, one way is read."""
        found = self._found
        found.pop("", None)
        given = self._given.get("symbol")
        if given and any(map(kinds.is_contract_name, self._values[given[0]])):
            found["trading_symbol"] = found.pop("symbol")
        has_terms = all(map(self.has, TERMS[1:]))
        if "trading_symbol" in found:
            by_terms = has_terms and "trading_symbol" not in self._given
            for name in ["trading_symbol"] if by_terms else TERMS:
                found.pop(name, None)

    def _choose_quantity(self) -> None:
        found, ways = self._found, [SIDES, ("net_quantity",), DEALT]
        asked = [way for way in ways if any(map(self._given.get, way))]
        if asked and asked[0] is SIDES and len(asked) > 1:
            asked = asked[1:]
        whole = [way for way in ways if any(map(self.has, way))]
        if not (asked or any(map(self.has, (*SIDES, "net_quantity")))):
            for name in DEALT:
                found.pop(name, None)
            found.update(quantities.bought_and_sold(self._table))
        elif chosen := asked + whole:
            for name in {*QUANTITIES} - {*chosen[0]}:
                found.pop(name, None)
        if "net_quantity" not in found:
            found.pop("side", None)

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

    def _left(self) -> list[int]:
        """The columns that hold something and are not read, whatever their headings."""
        read = {at for places in self._found.values() for at in places}
        return [at for at, values in enumerate(self._values) if values and at not in read]

    def missing(self) -> list[str]:
        begun = (way for way in (SIDES, DEALT) if any(map(self.has, way)))
        wanted = list(next(begun, ["net_quantity"]))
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
        return [at for at in self.unread() if _suits(name, self._table, at)]

    def advice(self, missing: Sequence[str]) -> str:
        """The flags to try, with those that a second run would ask for."""
        flags, in_lots = [], False
        doubtful = [name for name in self._needed_if_there() if self._likely(name)]
        dealt = quantities.dealt(self._table)
        for name in [*(missing or ["net_quantity"]), *doubtful]:
            meant = [at for at, each in self._meant.items() if each == name]
            places = self._likely(name) or self._found.get(name) or meant
            likely = [self.headings[at] for at in places if self.headings[at]]
            if name in QUANTITIES:
                likely = [each for each in likely if not _is_a_part(each, dealt=bool(dealt))]
                likely = [each for each in likely if not _STRIKE.search(each.lower())]
                in_lots |= any(map(_LOTS.search, likely))
                likely = [heading for heading in likely if not _LOTS.search(heading)]
                likely = [
                    each for each in likely if signs.names_a_holding(Survey([each], list))
                ] or likely
            flags.append(_flag(name, likely[0] if len(likely) == 1 else "HEADING"))
        listed = ", ".join(f'"{heading}"' for heading in self.headings[:40] if heading)
        hints = [f"Its headings are {listed}.", *[IN_LOTS] * in_lots]
        if dealt and "net_quantity" in missing:
            hints.append(
                "With no net quantity, name the columns that add up to all that was bought and "
                "sold, as in --column bought_quantity=CARRIED+TODAY --column sold_quantity=.... "
                "The day's trading alone is not a book."
            )
        return (
            f"If it holds positions, say which heading is which field. Try {' '.join(flags)}. "
            + " ".join(hints)
        )

    def has_quantity_by_flag(self) -> bool:
        return any(map(self._given.get, QUANTITIES))

    def _quoted(self, name: str, between: str) -> str:
        return between.join(f'"{self.headings[at]}"' for at in self._found[name])

    def layout(self, *, has_date: bool, line: int | None = None) -> Layout:
        """Raises FileError where a heading leaves any doubt."""
        for problem, remedy in self._doubts():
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
        said = [f"{name} is {self._quoted(name, ' + ')}" for name in self.places]
        said += [f"{name} is {value} on every row" for name, value in fills.items()]
        notices = [Notice("note", "column_mapping", f"Here {', '.join(said)}.")]
        if owned:
            notices.append(Notice("note", "no_holder", f"It stands for {', '.join(owned)}."))
        if not self._table.has_rows:
            notices = [Notice("note", "empty_book", "")]
        origins = [
            self._values[self.places[name]]
            for name in ("exchange", "segment")
            if name in self._found
        ]
        sums = {name: self._found[name] for name in DEALT if name in self._found}
        worded = [at for at in self._left() if not self._table.mostly(at, kinds.NUMBER)]
        expiries = [at for at in self._left() if self._meant.get(at) == "expiry_date"]
        rows = Rows(fills | owned, notices, set().union(*origins), sums, worded, expiries)
        required = {} if self.has("position_date") else {"position_date": "position_date"}
        return Layout(NAME, "positions", required, convert=rows)

    def _doubts(self) -> Iterator[tuple[str, str]]:
        is_summed_by_flag = any(map(self._given.get, DEALT))
        if not is_summed_by_flag and (
            sign := quantities.of_the_day_alone(self._table, self._found)
        ):
            yield (
                f"This seems to be the day's trading alone, which is not a book: {sign}.",
                "Export the net positions, with those that were carried from earlier days.",
            )
        for name, places in self._found.items():
            headings = [self.headings[at] for at in places]
            if len(set(headings)) < len(headings):
                yield f'The heading "{headings[0]}" stands more than once.', "Keep one."
            if len(places) > 1 and name not in DEALT:
                flags = " or ".join(_flag(name, heading) for heading in headings)
                listed = self._quoted(name, " and ")
                yield f"The headings {listed} could each be {name}.", f"Choose with {flags}."
            if name in QUANTITIES and (in_lots := list(filter(_LOTS.search, headings))):
                yield f'The column "{in_lots[0]}" counts lots.', IN_LOTS
        is_unit = any(self._values[at] & {"LOT", "LOTS", "(LOTS)"} for at in self.unread())
        if is_unit or re.search(r"(?i)\bin lots\b|\(lots\)", self._table.title):
            yield "The table says that it counts lots.", IN_LOTS
        yield from self._doubts_of_quantity()
        if "client_code" not in self._given:
            for at in () if self.has("client_code") else self._likely("client_code"):
                yield self._is_it(at, "client_code")
            if (
                other := holders.among_rows_to_add(self._table, self._found, self._left())
            ) is not None:
                yield self._is_it(other, "client_code")
        day = self.places.get("position_date")
        is_vague = day is not None and day in self._meant and self._keys[day] == "date"
        if day is not None and is_vague and len(self._values[day]) > 1:
            yield self._is_it(day, "position_date")  # It may be the day on which each was opened.

    def _doubts_of_quantity(self) -> Iterator[tuple[str, str]]:
        table, found = self._table, self._found
        if not self.has_quantity_by_flag():
            if (at := quantities.rival(table, found, self._left())) is not None:
                yield self._is_it(at, "net_quantity")
            if "net_quantity" in found and quantities.may_be_closed(table, found):
                flag = _flag("net_quantity", self.headings[found["net_quantity"][0]])
                yield (
                    f"In a statement of profit and loss, {self._quoted('net_quantity', '')} may be "
                    "what was closed.",
                    f"Export the open positions instead. If these are open, add {flag}.",
                )
        if "side" in self._given or "net_quantity" not in found:
            return
        if (at := quantities.other_side(table, found, self._left())) is not None:
            yield self._is_it(at, "side")
        said = _TITLE_OF_SHORTS.search(f"{table.title} {table.name}")
        if said and table.has_rows and "side" in self._needed_if_there():
            yield (
                f'The table is headed or named "{said[0]}", but no quantity has a minus.',
                "Give each row its sign or its side. If all are long, add --column side=-.",
            )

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
        other = " + ".join(self.headings[each] for each in self._found.get(name, ()))
        deny = _flag(name, other or "-")
        if name == "net_quantity" and not other:
            read = (each for each in QUANTITIES if each in self._found)
            deny = " ".join(
                _flag(each, "+".join(self.headings[at] for at in self._found[each]))
                for each in read
            )
        return (
            f'Column {at + 1}, "{heading}", may be {name}, but its heading does not settle that.',
            f"If it is, {take}. If it is not, add {deny} instead.",
        )


def _is_a_part(heading: str, *, dealt: bool) -> bool:
    """Such a column is never the whole position, so it is never suggested as that."""
    is_dealt = dealt and quantities.dealt(Survey([heading], list))
    key = squeezed(heading)
    is_figure = not (quantities.is_of_shares(key) or _LOTS.search(heading))
    return bool(is_dealt or is_figure or quantities.OF_THE_DAY.search(key))


def _suits(name: str, table: Survey, at: int) -> bool:
    key, values = table.keys[at], table.values[at]
    if name in HOLDERS:
        return holders.likely(table, at)
    if name == "side":
        return kinds.are_sides(values)
    if name == "option_type":
        is_lettered = bool(values & {"C", "P"}) and values <= {"C", "P", "F", "FF", "XX", "FUT"}
        is_lettered &= not holders.WORDS.search(key)  # An account's type is C or P too.
        is_worded = any(
            re.match(r"(CE|PE|CALLS?|PUTS?|OPT(STK|IONS?)?)\b", each) for each in values
        )
        return is_worded or is_lettered
    if name == "trading_symbol":
        return any(map(kinds.is_contract_name, values))
    if name == "expiry_date":
        return any(map(kinds.DATE.fullmatch, values))
    if name == "strike_price":
        return bool(_STRIKE.search(key))
    if name == "symbol":
        is_symbol = re.compile(r"\d*[A-Z][A-Z&-]{2,}").fullmatch
        return all(map(is_symbol, values)) and not any(map(_TYPE.fullmatch, values))
    return name in QUANTITIES and all(map(kinds.WHOLE_NUMBER.fullmatch, values))


def _flag(name: str, heading: str) -> str:
    return f"--column {name}={shlex.quote(heading)}"
