"""Picks the positions worth storing. This is a saving and no rule, so when in doubt it keeps.

What it leaves out is counted, and SQL stops the build if an action turns out to touch any of it.
"""

import re
from collections import defaultdict
from datetime import date, datetime, timedelta
from functools import cache

from exdate.warehouse import Connection

_WINDOW = timedelta(days=31)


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
    """The symbols and ex-dates in the raw table of actions."""

    def __init__(self, db: Connection) -> None:
        self._ex_dates: dict[str, set[date | None]] = defaultdict(set)
        found = db.execute("""
            select distinct symbol, case when coalesce(last_cum_date, '') = '' then ex_date end
            from raw.corporate_actions
        """)
        for symbol, ex_date in found.fetchall():
            self._ex_dates[_key(symbol)].add(_sure_date(ex_date))

    def name(self, cell: str) -> bool:
        return _key(cell) in self._ex_dates

    def may_touch(self, symbol: str, position_date: str) -> bool:
        day = _sure_date(position_date)
        return not _key(symbol) or any(
            day is None or ex_date is None or day <= ex_date <= day + _WINDOW
            for ex_date in self._ex_dates.get(_key(symbol), ())
        )
