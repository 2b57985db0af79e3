"""Picks the rows that `exdate history` needs from years of files: about one in twenty.

This is a saving and no rule, so when in doubt it keeps. All that it leaves out of a bhavcopy is
options, and a symbol's options of one day are stored all or none.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from exdate.engine import warehouse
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
        futures_days = {text for each in bhavcopies for text in each.stock_futures}
        written = futures_days | {text for each in bhavcopies for _, text in each.stock_options}
        day_of = {text: day for text in written if (day := usual_date(text))}
        self._days = sorted(set(day_of.values()))
        self._listed = _symbols_with_options(bhavcopies)
        self._symbols = {symbol for symbols in self._listed.values() for symbol in symbols}
        self._kept: SymbolsByDay = defaultdict(set)

        self._keep_around_actions()
        for symbol, pair in strike_survey.changes(db, bhavcopies, day_of):
            self._keep(symbol, pair)
        for symbol, awaited in _unconfirmed(db):
            self._keep(symbol, self._days[:1] + self._near(awaited))
        # Some row must show that the day was a session.
        for session in {*self._days} - set(map(usual_date, futures_days)):
            self._keep(min(self._listed[session]), [session])
        masters = [each for each in scans if each.table == "contract_master" and each.rows]
        self._idle_masters = set(self._weigh_masters(db, masters))
        self._with_closes = {
            name
            for symbol in filter(actions.name, self._symbols)
            for name in actions.names_of(symbol)
        }

    def _keep(self, symbol: str, days: Sequence[date | None]) -> None:
        for day in days:
            self._kept[day] |= self._actions.names_of(symbol)

    def _keep_around_actions(self) -> None:
        for symbol in self._symbols:
            is_unplaced = not symbol or symbol in self._listed[None]
            for day in {None} if is_unplaced else self._actions.dates_of(symbol):
                if day:
                    self._keep(symbol, self._near(day))
                else:
                    self._keep(symbol, [None, *self._days])

    def _near(self, day: date) -> list[date]:
        """The given days on either side of a day, and the day itself."""
        days, reach = self._days, timedelta(days=LONGEST_CLOSURE)
        if not days or not days[0] - reach <= day <= days[-1] + reach:
            return []
        return days[max(bisect_left(days, day) - 1, 0) : bisect_right(days, day) + 1]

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
        idle = [
            (symbol, day)
            for symbol, day in each.counts
            if symbol_key(symbol) not in self._kept[usual_date(day)]
        ]
        return Unwanted(idle if options else (), options)


def _symbols_with_options(bhavcopies: Sequence[Scan]) -> SymbolsByDay:
    listed: SymbolsByDay = defaultdict(set)
    for each in bhavcopies:
        for symbol, day in each.stock_options:
            listed[usual_date(day)].add(symbol_key(symbol))
    return listed


def _unconfirmed(db: Connection) -> list[tuple[str, date]]:
    """The symbols and ex-dates for which an earlier run still waits to see the contracts."""
    if not warehouse.has_table(db, "marts", "unconfirmed_contracts"):
        return []
    return db.execute("select distinct symbol, ex_date from marts.unconfirmed_contracts").fetchall()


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
