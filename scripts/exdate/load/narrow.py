"""Picks the positions worth storing. This is a saving and no rule, so when in doubt it keeps.

What it leaves out is counted, and SQL stops the build if an action turns out to touch any of it.
"""

import re
from collections import defaultdict
from datetime import date, datetime, timedelta
from functools import cache

from exdate.engine.warehouse import Connection

_WINDOW_DAYS = 31
_LONGEST_CLOSURE = 14  # days from a last cum date to its ex-date


@cache
def _key(symbol: str | None) -> str:
    return re.sub(r"[^A-Z0-9]", "", (symbol or "").upper())


@cache
def _sure_date(text: str | None) -> date | None:
    for spelling in ("%Y-%m-%d", "%d-%b-%Y", "%Y%m%d"):
        try:
            day = datetime.strptime((text or "").strip(), spelling).date()
        except ValueError:
            continue
        if 1990 <= day.year < 2100 and day.strftime(spelling).lower() == str(text).strip().lower():
            return day
    return None


class Actions:
    """The symbols and ex-dates of every action and circular, under each name that a symbol had."""

    def __init__(self, db: Connection, preview_days: int | None = None) -> None:
        self._window = timedelta(days=max(_WINDOW_DAYS, (preview_days or 0) + _LONGEST_CLOSURE))
        self._ex_dates: dict[str, set[date | None]] = defaultdict(set)
        found = db.execute("""
            select symbol, case when coalesce(last_cum_date, '') = '' then ex_date end
            from raw.corporate_actions
            union select symbol, case when coalesce(doubt, '') = '' then ex_date end
            from raw.circulars
            union select symbol, last_cum_date from raw.circulars where last_cum_date != ''
        """)
        for symbol, ex_date in found.fetchall():
            self._ex_dates[_key(symbol)].add(_sure_date(ex_date))
        for names in _names_of_one_company(db):
            if ex_dates := {day for name in names for day in self._ex_dates.get(name, ())}:
                self._ex_dates.update(dict.fromkeys(names, ex_dates))

    def name(self, cell: str) -> bool:
        return _key(cell) in self._ex_dates

    def may_touch(self, symbol: str, position_date: str) -> bool:
        day = _sure_date(position_date)
        return not _key(symbol) or any(
            day is None or ex_date is None or timedelta(0) <= ex_date - day <= self._window
            for ex_date in self._ex_dates.get(_key(symbol), ())
        )


def _names_of_one_company(db: Connection) -> set[frozenset[str]]:
    linked: dict[str, frozenset[str]] = {}
    for change in db.execute("select old_symbol, new_symbol from raw.symbol_changes").fetchall():
        keys = filter(None, map(_key, change))
        names = frozenset(name for key in keys for name in linked.get(key, [key]))
        linked.update(dict.fromkeys(names, names))
    return set(linked.values())
