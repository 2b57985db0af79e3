"""Picks the rows that `exdate history` needs from years of files: about one in thirty.

This is a saving and no rule, so when in doubt it keeps. All that it leaves out of a bhavcopy is
options. A symbol's options of one day are stored all or none, and its futures say which.
"""

import csv
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from functools import cache
from itertools import pairwise

from exdate.engine import project, warehouse
from exdate.engine.warehouse import Connection
from exdate.load.storing import scan, strike_survey
from exdate.load.storing.copying import Unwanted
from exdate.load.storing.narrow import LONGEST_CLOSURE, Actions, symbol_key, usual_date
from exdate.load.storing.scan import Scan

_MASTERS_DAY_ZERO = date(1980, 1, 1)
SymbolsByDay = defaultdict[date | None, set[str]]  # None is any day that cannot be read here


class Wanted:
    """Made once the actions, circulars and symbol changes are stored."""

    def __init__(self, db: Connection, scans: Sequence[Scan], actions: Actions) -> None:
        self._actions = actions
        bhavcopies = [each for each in scans if each.stock_futures or each.stock_options]
        self._with_options = {key for each in bhavcopies for key in each.stock_options}
        written = {text for each in bhavcopies for text in each.stock_futures}
        written |= {text for _, text in self._with_options}
        self._days = sorted(filter(None, set(map(usual_date, written))))
        self._listed = _symbols_with_options(bhavcopies)
        self._symbols = {symbol for symbols in self._listed.values() for symbol in symbols}
        self._kept: SymbolsByDay = defaultdict(set)

        self._keep_around_actions(db)
        self._keep_edges()
        for symbol, days in strike_survey.changes(db, bhavcopies):
            self._keep(symbol, days)
        masters = [each for each in scans if each.table == "contract_master" and each.rows]
        self._idle_masters = set(self._weigh_masters(db, masters))
        traded = {symbol for each in bhavcopies for symbol, _ in each.counts} | self._symbols
        self._with_closes = {
            name for symbol in filter(actions.name, traded) for name in actions.names_of(symbol)
        }

    def _keep(self, symbol: str, days: Sequence[date | None]) -> None:
        for day in days:
            self._kept[day] |= self._actions.names_of(symbol)

    def _keep_around_actions(self, db: Connection) -> None:
        # The day of a circular may be its last cum date, which needs the day after it.
        found = db.execute("select distinct symbol from raw.circulars").fetchall()
        with_circulars = {symbol_key(symbol) for (symbol,) in found}
        for symbol in self._symbols:
            is_unplaced = not symbol or symbol in self._listed[None]
            for day in {None} if is_unplaced else self._actions.dates_of(symbol):
                if day:
                    self._keep(symbol, self._near(day, 1 + (symbol in with_circulars)))
                else:
                    self._keep(symbol, [None, *self._days])

    def _keep_edges(self) -> None:
        """A day whose neighbour lacks the symbol, or is missing and may come in another run."""
        for day in self._days[:1] + self._days[-1:]:
            self._kept[day] |= self._listed[day]
        for earlier, later in pairwise(self._days):
            odd = self._listed[earlier] ^ self._listed[later]
            for day in (earlier, later):
                self._kept[day] |= self._listed[day] if _is_gap(earlier, later) else odd

    def _near(self, day: date, after: int = 2) -> list[date]:
        """The last given day before a day, and so many from it on."""
        days, reach = self._days, timedelta(days=LONGEST_CLOSURE)
        if not days or not days[0] - reach <= day <= days[-1] + reach:
            return []
        place = bisect_left(days, day)
        return days[max(place - 1, 0) : place + after]

    def _weigh_masters(self, db: Connection, masters: list[Scan]) -> Iterator[Scan]:
        """Yields those that a bhavcopy outranks. Any other is compared with whole bhavcopies."""
        for master in masters:
            session = _session_of(db, master)
            symbols = {symbol_key(symbol) for symbol, _ in master.counts}
            if session in self._days and symbols & self._symbols <= self._listed[session]:
                yield master
                continue
            for day in self._near(session) if session else ():
                self._kept[day] |= self._listed[day]
            self._symbols |= symbols

    def takes(self, each: Scan) -> bool:
        return each not in self._idle_masters

    def left_out(self, each: Scan) -> Unwanted:
        if each.table == "cash_closes":
            idle = [key for key in each.counts if symbol_key(key[0]) not in self._with_closes]
            # With none needed the file is kept, to show its market and its day.
            return Unwanted(idle if len(idle) < len(each.counts) else ())
        options = scan.listed_as(each, (*scan.STOCK_OPTIONS, *scan.INDEX_OPTIONS))
        return Unwanted(list(filter(self._is_idle, each.counts)) if options else (), options)

    def _is_idle(self, key: tuple[str, str]) -> bool:
        symbol, day = key
        return symbol_key(symbol) not in self._kept[usual_date(day)]

    def mark_left_out(self, db: Connection) -> None:
        """Or the models would take options that were not stored for options that vanished."""
        keys = "\x01".join(map("\x02".join, filter(self._is_idle, self._with_options)))
        db.execute(
            """
            update raw.contracts set options_left_out = 'yes'
            where symbol || chr(2) || position_date in (select unnest(string_split(?, chr(1))))
            """,
            [keys],
        )


def _symbols_with_options(bhavcopies: Sequence[Scan]) -> SymbolsByDay:
    listed: SymbolsByDay = defaultdict(set)
    for each in bhavcopies:
        for symbol, day in each.stock_options:
            listed[usual_date(day)].add(symbol_key(symbol))
    return listed


@cache
def _exceptional_days() -> dict[str, bool]:
    path = project.ROOT / "seeds" / "reference" / "trading_calendar.csv"
    with path.open(encoding="utf-8") as file:
        return {row["calendar_date"]: row["is_session"] == "true" for row in csv.DictReader(file)}


def _is_gap(earlier: date, later: date) -> bool:
    between = (earlier + timedelta(days) for days in range(1, (later - earlier).days))
    return any(_exceptional_days().get(str(day), day.weekday() < 5) for day in between)


def _session_of(db: Connection, master: Scan) -> date | None:
    cells = scan.cells_of(master)
    is_deleted = f"upper(trim({cells.get('is_deleted', 'null::text')})) = 'Y'"
    seconds = warehouse.value(
        db,
        f"""
        select max(try_cast({cells["start_seconds"]} as uinteger))
        from {scan.reader([master], master.dialect)} where ({is_deleted}) is not true
        """,
    )
    return _MASTERS_DAY_ZERO + timedelta(seconds=seconds) if seconds else None
