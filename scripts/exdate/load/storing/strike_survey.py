"""Skims bhavcopies for the days on which a symbol's options may have changed.

It only says where to look. Whether they did change, and why, is for the models to decide.
"""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from itertools import pairwise

from exdate.engine.warehouse import Connection, literal
from exdate.load.storing import scan
from exdate.load.storing.narrow import USUAL_DATES
from exdate.load.storing.scan import Scan

# The days that list a contract are the bits of one number, so 2 million rows become 100,000.
_DAYS_AT_ONCE = 60
_HOLIDAY_SHIFT = 4  # the most days by which a holiday brings an expiry forward


def _as_written(scans: Sequence[Scan], numbers: Mapping[str, int]) -> str:
    cells = scan.cells_of(scans[0])
    day, blank = cells["position_date"], "''"
    named = ["symbol", "instrument_id", "expiry_date", "actual_expiry_date", "option_type"]
    columns = ", ".join(f"{cells.get(name, blank)} as {name}" for name in [*named, "strike_price"])
    bits = ", ".join(f"({literal(text)}, {2**number}::bigint)" for text, number in numbers.items())
    return f"""
        select {columns}, bit_or(day_bit) as days
        from {scan.reader(scans, scans[0].dialect)}
        inner join (values {bits}) as given (spelling, day_bit) on {day} = spelling
        where {scan.is_listed_as(scans[0], scan.STOCK_OPTIONS)}
        group by all
    """


def _survey(written: str, days: Sequence[date]) -> str:
    pairs = ", ".join(
        f"({number}, {2**number}::bigint, date '{later}')" for number, later in enumerate(days[1:])
    )
    return f"""
        with pairs (pair, day_bit, later_day) as (values {pairs}),

        options as materialized (
            select
                upper(trim(symbol)) as symbol,
                nullif(trim(instrument_id), '') as id,
                try_strptime(trim(expiry_date), {list(USUAL_DATES)})::date as expiry,
                try_strptime(trim(actual_expiry_date), {list(USUAL_DATES)})::date as last_day,
                upper(trim(option_type)) as option_type,
                coalesce(try_cast(strike_price as decimal(18, 4))::text, strike_price) as strike,
                days
            from ({written})
        ),

        moved as (
            select old.symbol, bit_or(old.days & (new.days >> 1)) as days
            from options as old
            inner join options as new using (symbol, id, option_type)
            where old.expiry is not distinct from new.expiry and old.strike != new.strike
            group by all
        ),

        ended_early as (
            select symbol, bit_or(days | (days >> 1)) as days from options
            where last_day < expiry - {_HOLIDAY_SHIFT} or expiry is null
            group by all
        ),

        strikes as (
            select symbol, expiry, days, days & ~(days >> 1) as last_days, count(*) as strikes
            from (
                select symbol, expiry, bit_or(days) as days from options
                group by symbol, expiry, option_type, strike
            )
            group by all
        )

        select symbol, pair from (from moved union all from ended_early), pairs
        where days & day_bit != 0
        union
        select symbol, pair from strikes, pairs
        where days & day_bit != 0
        group by symbol, pair
        -- A third of the unexpired strikes vanished, or there are none.
        having 3 * sum(if(expiry >= later_day and last_days & day_bit != 0, strikes, 0))
            >= sum(if(expiry >= later_day, strikes, 0))
    """


def changes(
    db: Connection, scans: Sequence[Scan], day_of: Mapping[str, date]
) -> Iterator[tuple[str, tuple[date, date]]]:
    """Each symbol and pair of consecutive given days. `day_of` has every day as it is written."""
    days = sorted(set(day_of.values()))
    spellings = {each: {day for _, day in each.stock_options} for each in scans}
    for start in range(0, len(days) - 1, _DAYS_AT_ONCE - 1):
        some = days[start : start + _DAYS_AT_ONCE]
        numbers = {text: some.index(day) for text, day in day_of.items() if day in some}
        groups = scan.alike(each for each in scans if not spellings[each].isdisjoint(numbers))
        if not groups:
            continue
        written = " union all ".join(_as_written(group, numbers) for group in groups)
        pairs = list(pairwise(some))
        for symbol, pair in db.execute(_survey(written, some)).fetchall():
            yield symbol, pairs[pair]
