"""Skims bhavcopies for the days on which a symbol's options may have changed.

It only says where to look, and errs toward looking. Whether they did change, and why, is for the
models to decide.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date
from itertools import groupby, islice
from typing import Any, NamedTuple

import duckdb

from exdate.engine.warehouse import Connection, literal
from exdate.load.storing import scan
from exdate.load.storing.narrow import USUAL_DATES, usual_date
from exdate.load.storing.scan import Scan

_LARGEST_DAY = 32 * 2**20


class _Month(NamedTuple):
    """What one statement reads: the days of a month, and the next given day."""

    scans: tuple[Scan, ...]
    days: tuple[date, ...]
    spellings: tuple[tuple[str, int], ...]  # each day as it is written, and its place in `days`


def _months(written: Mapping[Scan, set[str]]) -> Iterator[_Month]:
    texts = sorted({text for each in written.values() for text in each})
    day_of = {text: day for text in texts if (day := usual_date(text))}
    days = sorted(set(day_of.values()))
    for _, eves in groupby(days[:-1], lambda day: day.replace(day=1)):
        some = list(eves)
        some.append(days[days.index(some[-1]) + 1])
        places = {text: some.index(day) for text, day in day_of.items() if day in some}
        scans = (each for each in written if not written[each].isdisjoint(places))
        yield _Month(tuple(scans), tuple(some), tuple(places.items()))


def count(db: Connection, scans: Sequence[Scan]) -> None:
    """Counts bhavcopies and surveys them in one reading, taking each to be of its first row's day.

    Where that is wrong, or a file must be mended first, `changes` reads the month again.
    """
    for month in _months({each: _first_day(each) for each in filter(_may_be_one_day, scans)}):
        if len(scan.alike(month.scans)) == 1:
            with suppress(duckdb.InvalidInputException):
                counts, month.scans[0].surveys[month] = _read(db, month, is_counted=True)
                scan.take_counts(month.scans, counts)


def _may_be_one_day(each: Scan) -> bool:
    """Between other separators than commas, counting must also look for the decimal mark."""
    is_bhavcopy = bool(scan.listed_as(each, scan.STOCK_OPTIONS))
    return is_bhavcopy and each.written_with == "," and each.path.stat().st_size < _LARGEST_DAY


def _first_day(each: Scan) -> set[str]:
    with each.path.open(encoding="utf-8") as file:
        line = next(islice(file, each.dialect.skip, None), "")
    cells = line.rstrip("\n").replace('"', "").split(each.dialect.delimiter)
    return set(cells[dict(each.dialect.places)["position_date"] :][:1])


def changes(db: Connection, scans: Sequence[Scan]) -> Iterator[tuple[str, Sequence[date]]]:
    """Each symbol with some given days."""
    written = {each: each.stock_futures | {day for _, day in each.stock_options} for each in scans}
    for month in _months(written):
        if (found := month.scans[0].surveys.get(month)) is None:
            _, found = _read(db, month, is_counted=False)
        for symbol, first, last in found:
            yield symbol, month.days[first : last + 1]


def _read(db: Connection, month: _Month, *, is_counted: bool) -> tuple[list[Any], list[Any]]:
    groups = enumerate(scan.alike(month.scans))
    rows = " union all ".join(_as_written(group, month, place) for place, group in groups)
    survey = _survey(f"from ({rows}) where {is_counted} or day is not null", month.days)
    ((counts, found),) = db.execute(survey).fetchall()
    return counts or [], found or []


def _as_written(scans: Sequence[Scan], month: _Month, group: int) -> str:
    """Nothing is typed that need not be: a change of spelling only makes one more day be kept."""
    cells = scan.cells_of(scans[0])
    if "instrument_id" in cells:  # With ids, neither tells anything.
        cells |= {"settlement_price": "''", "traded_contracts": "null"}
    symbol, expiry, strike = cells["symbol"], cells["expiry_date"], cells["strike_price"]
    shares, traded = (
        f"try_cast({cells.get(name, 'null')} as bigint)"
        for name in ("open_interest", "traded_contracts")
    )
    days = ", ".join(f"({literal(text)}, {number})" for text, number in month.spellings)
    is_option = scan.is_listed_as(scans[0], scan.STOCK_OPTIONS)
    is_future = scan.is_listed_as(scans[0], scan.STOCK_FUTURES)
    return f"""
        select
            {symbol} as symbol, {expiry} as expiry, {cells["position_date"]} as spelling,
            {is_option} as is_option, {is_future} as is_future,
            if(is_option or is_future, place, null) as day,
            file_index::int as file, {group} as layout,
            hash(symbol, expiry) as series,
            hash(series, {cells["option_type"]}, {strike}) as contract,
            hash(nullif({cells.get("instrument_id", "''")}, '')) as id,
            {"instrument_id" in cells} as has_ids,
            {cells.get("actual_expiry_date", "''")} = {cells["position_date"]}
                and {expiry} != {cells["position_date"]} as ends_early,
            hash({cells.get("settlement_price", "''")}) as price,
            try_cast({strike} as decimal(18, 2)) as strike, {shares} as shares, {traded} as traded
        from {scan.reader(scans, scans[0].dialect)}
        left join (values {days}) as given (text, place) on {cells["position_date"]} = text
    """


def _survey(written: str, days: Sequence[date]) -> str:
    """The rows that `scan.take_counts` takes, and each symbol with a first and last day to keep."""
    return f"""
        with surveyed as materialized ({written}),

        expiries as materialized (
            select
                series, spelling, day, file, layout,
                any_value(symbol) as symbol,
                any_value(expiry) as expiry,
                bool_or(is_future) as has_future,
                bool_or(is_option) as has_option,
                bool_or(ends_early) as ends_early,
                bool_or(has_ids) as has_ids,
                count(*) as contracts,
                count(*) filter (where shares > 0) as held,
                sum(strike) as strikes,
                sum(shares) as shares,
                min(price) as one_price,
                max(price) as other_price,
                list_reduce(
                    list(shares) filter (where shares > 0 and not has_ids), lambda a, b: gcd(a, b)
                ) as lot
            from surveyed group by all
        ),

        followed as (
            select
                old.series, old.day,
                count(*) as contracts,
                count(*) filter (where old.shares > 0) as held,
                count(*) filter (where new.shares > 0) as still_held,
                count(*) filter (where new.day is null) as gone,
                bool_or(if(new.day is null, old.shares is distinct from 0, old.id != new.id))
                    as has_changed,
                -- The least lot under which each move of open interest could have been traded.
                list(coalesce(abs(new.shares - old.shares) // nullif(new.traded, 0), {2**62}))
                    filter (where not old.has_ids and old.shares > 0 and old.shares != new.shares)
                    as lots_needed
            from surveyed as old
            left join surveyed as new on old.contract = new.contract and old.day + 1 = new.day
            where old.day < {len(days) - 1}
            group by all
        ),

        dates as materialized (
            select series, symbol, try_strptime(trim(expiry), {list(USUAL_DATES)})::date as last_day
            from (select distinct series, symbol, expiry from expiries)
        ),

        files as (
            select
                symbol, day,
                bool_or(ends_early) or (not bool_or(has_ids) and min(one_price) = max(other_price))
                    as may_end,
                bool_or(has_future) as has_future,
                (sum(contracts), coalesce(sum(strikes), 0)) as listed,
                sum(shares) as shares
            from expiries where day is not null group by symbol, day, file, layout
        ),

        found as (
            select dates.symbol, followed.day, followed.day + 1
            from followed
            inner join dates on followed.series = dates.series
            left join expiries as next
                on followed.series = next.series and followed.day + 1 = next.day
            where (last_day > {list(map(str, days))}[followed.day + 1]::date) is not false
            group by dates.symbol, followed.day
            having
                bool_or(has_changed) or 3 * sum(gone) >= sum(followed.contracts)
                or 5 * sum(next.held - still_held) > sum(next.held)
                or 20 * sum(len(list_filter(lots_needed, lambda needed: needed > lot)))
                    > sum(followed.held)
            union all
            select symbol, day, day + bool_or(may_end)::int from files
            group by symbol, day
            having
                bool_or(may_end) or not bool_and(has_future)
                or count(distinct listed) > 1 or count(distinct shares) > 1
        ),

        counts as (
            select
                file, coalesce(symbol, ''), coalesce(spelling, ''), null, sum(contracts),
                false, false, false, bool_or(has_future), bool_or(has_option)
            from expiries group by 1, 2, 3
        )

        select
            (select list(row(*columns(*))) from counts), (select list(row(*columns(*))) from found)
    """
