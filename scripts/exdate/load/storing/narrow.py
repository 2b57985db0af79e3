"""Picks the positions worth storing. This is a saving and no rule, so when in doubt it keeps.

What it leaves out is counted, and SQL stops the build if an action turns out to touch any of it.
"""

import re
from collections import defaultdict
from datetime import date, datetime, timedelta
from functools import cache

from exdate.engine.warehouse import Connection
from exdate.load.layouts.purpose import NO_ACTION
from exdate.load.storing import remembered

_WINDOW_DAYS = 31
LONGEST_CLOSURE = 14  # days from a last cum date to its ex-date
_SURE_DATES = ("%Y-%m-%d", "%d-%b-%Y", "%Y%m%d")
# The models read these so or refuse them, and to refuse a position they need its row.
USUAL_DATES = ("%d-%b-%y", "%d/%m/%Y", "%d-%m-%Y", *_SURE_DATES)


@cache
def symbol_key(symbol: str | None) -> str:
    return re.sub(r"[^A-Z0-9]", "", (symbol or "").upper())


@cache
def _sure_date(text: str | None, spellings: tuple[str, ...] = _SURE_DATES) -> date | None:
    for spelling in spellings:
        try:
            day = datetime.strptime((text or "").strip(), spelling).date()
        except ValueError:
            continue
        if 1990 <= day.year < 2100 and day.strftime(spelling).lower() == str(text).strip().lower():
            return day
    return None


def usual_date(text: str | None) -> date | None:
    return _sure_date(text, USUAL_DATES)


class Actions:
    """The symbols and ex-dates of every action and circular, under each name that a symbol had."""

    def __init__(
        self, db: Connection, preview_days: int | None = None, *, with_meetings: bool = True
    ) -> None:
        """Meetings stand for all rows of NSE's list that change no contract."""
        self._window = timedelta(days=max(_WINDOW_DAYS, (preview_days or 0) + LONGEST_CLOSURE))
        self._ex_dates: dict[str, set[str | None]] = defaultdict(set)  # as written
        found = db.execute(f"""
            select symbol, case when coalesce(last_cum_date, '') = '' then ex_date end
            from raw.corporate_actions
            where {with_meetings} or mended_purpose is distinct from '{NO_ACTION}'
            union select symbol, case when coalesce(doubt, '') = '' then ex_date end
            from raw.circulars
            union select symbol, last_cum_date from raw.circulars where last_cum_date != ''
        """)
        named = found.fetchall() + remembered.actions(db)
        if preview_days is not None:  # It also sees a closure in expiries brought forward.
            named += db.execute("""
                select distinct symbol, null from raw.contracts
                where actual_expiry_date not in (expiry_date, '')
            """).fetchall()
        for symbol, ex_date in named:
            self._ex_dates[symbol_key(symbol)].add(ex_date)
        self._names = _names_of_one_company(db)
        for names in set(self._names.values()):
            if ex_dates := {day for name in names for day in self._ex_dates.get(name, ())}:
                self._ex_dates.update(dict.fromkeys(names, ex_dates))

    def name(self, cell: str) -> bool:
        return symbol_key(cell) in self._ex_dates

    def names_of(self, symbol: str) -> frozenset[str]:
        return self._names.get(symbol_key(symbol), frozenset([symbol_key(symbol)]))

    def dates_of(self, symbol: str) -> set[date | None]:
        """None stands for a date that only the models can place."""
        return set(map(usual_date, self._ex_dates.get(symbol_key(symbol), ())))

    def may_touch(self, symbol: str, position_date: str) -> bool:
        day = _sure_date(position_date)
        return not symbol_key(symbol) or any(
            day is None or ex_date is None or timedelta(0) <= ex_date - day <= self._window
            for ex_date in map(_sure_date, self._ex_dates.get(symbol_key(symbol), ()))
        )


def _names_of_one_company(db: Connection) -> dict[str, frozenset[str]]:
    linked: dict[str, frozenset[str]] = {}
    given = db.execute("select old_symbol, new_symbol from raw.symbol_changes").fetchall()
    for change in given + remembered.symbol_changes(db):
        keys = filter(None, map(symbol_key, change))
        names = frozenset(name for key in keys for name in linked.get(key, [key]))
        linked.update(dict.fromkeys(names, names))
    return linked
