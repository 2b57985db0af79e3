"""Skims bhavcopies for the days on which a symbol's options may have changed.

It only says where to look, and errs toward looking. Whether they did change, and why, is for the
models to decide.
"""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date

from exdate.engine.warehouse import Connection, literal
from exdate.load.storing import scan
from exdate.load.storing.narrow import USUAL_DATES
from exdate.load.storing.scan import Scan

_DAYS_AT_ONCE = 26


def _as_written(scans: Sequence[Scan], numbers: Mapping[str, int], group: int) -> str:
    """Nothing is typed that need not be: a change of spelling only makes one more day be kept."""
    cells = scan.cells_of(scans[0])
    if "instrument_id" in cells:  # With ids, neither tells anything.
        cells |= {"settlement_price": "''", "traded_contracts": "null"}
    symbol, expiry, strike = cells["symbol"], cells["expiry_date"], cells["strike_price"]
    shares, traded = (
        f"try_cast({cells.get(name, 'null')} as bigint)"
        for name in ("open_interest", "traded_contracts")
    )
    days = ", ".join(f"({literal(text)}, {number})" for text, number in numbers.items())
    is_option = scan.is_listed_as(scans[0], scan.STOCK_OPTIONS)
    return f"""
        select
            {symbol} as symbol, {expiry} as expiry, day, {is_option} as is_option,
            (file_index * 1000 + {group})::int as file,
            hash({symbol}, {expiry}, {cells["option_type"]}, {strike}) as contract,
            hash(nullif({cells.get("instrument_id", "''")}, '')) as id,
            {"instrument_id" in cells} as has_ids,
            {cells.get("actual_expiry_date", "''")} = {cells["position_date"]}
                and {expiry} != {cells["position_date"]} as ends_early,
            hash({cells.get("settlement_price", "''")}) as price,
            try_cast({strike} as decimal(18, 2)) as strike, {shares} as shares, {traded} as traded
        from {scan.reader(scans, scans[0].dialect)}
        inner join (values {days}) as given (spelling, day) on {cells["position_date"]} = spelling
        where {is_option} or {scan.is_listed_as(scans[0], scan.STOCK_FUTURES)}
    """


def _survey(written: str, days: Sequence[date]) -> str:
    """Each symbol, with the first and the last day to keep."""
    return f"""
        with surveyed as materialized ({written}),

        expiries as materialized (
            select
                symbol, expiry, day, file,
                bool_or(not is_option) as has_future,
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
                old.symbol, old.expiry, old.day,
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
            select expiry, try_strptime(trim(expiry), {list(USUAL_DATES)})::date as last_day
            from expiries group by expiry
        ),

        files as (
            select
                symbol, day,
                bool_or(ends_early) or (not bool_or(has_ids) and min(one_price) = max(other_price))
                    as may_end,
                bool_or(has_future) as has_future,
                (sum(contracts), coalesce(sum(strikes), 0)) as listed,
                sum(shares) as shares
            from expiries group by symbol, day, file
        )

        select followed.symbol, followed.day, followed.day + 1
        from followed
        left join dates on followed.expiry = dates.expiry
        left join expiries as next
            on followed.symbol = next.symbol and followed.expiry = next.expiry
            and followed.day + 1 = next.day
        where (last_day > {list(map(str, days))}[followed.day + 1]::date) is not false
        group by followed.symbol, followed.day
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
    """


def changes(
    db: Connection, scans: Sequence[Scan], day_of: Mapping[str, date]
) -> Iterator[tuple[str, list[date]]]:
    """Each symbol with some given days. `day_of` has every day as it is written."""
    days = sorted(set(day_of.values()))
    spellings = {each: {day for _, day in each.stock_options} for each in scans}
    for start in range(0, len(days) - 1, _DAYS_AT_ONCE - 1):
        some = days[start : start + _DAYS_AT_ONCE]
        numbers = {text: some.index(day) for text, day in day_of.items() if day in some}
        groups = scan.alike(each for each in scans if not spellings[each].isdisjoint(numbers))
        if not groups:
            continue
        written = (_as_written(group, numbers, place) for place, group in enumerate(groups))
        survey = _survey(" union all ".join(written), some)
        for symbol, first, last in db.execute(survey).fetchall():
            yield symbol, days[start + first : start + last + 1]
