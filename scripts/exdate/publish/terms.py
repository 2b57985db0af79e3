"""A date's terms/: the rows that its figures rest on, in exdate's own layouts, with their sources.

With the EXISTING files, they are a whole input for that date. They come from the marts alone, so
they are the terms that were chosen, on whichever night their evidence was read.
"""

import csv
import io
import re
from datetime import date
from decimal import Decimal
from pathlib import Path

from exdate.engine.warehouse import Connection, mart
from exdate.publish.manifest import TERMS
from exdate.terminal.problem_list import defused
from exdate.terminal.screen import plain

_MARTS = ("corporate_actions", "adjusted_contracts", "closed_positions", "term_sources")

# The mart has one row for a symbol and ex-date, and the layout one for each kind of action.
_ACTIONS = """
    with kinds as (
        select *, unnest(string_split(action, ' + ')) as kind
        from corporate_actions where status in ('adjusted', 'closed')
    ),
    ticks as (
        select symbol, instrument, min(tick) as tick
        from adjusted_contracts group by all having min(tick) = max(tick)
    )
    select
        kinds.symbol,
        kinds.ex_date,
        last_cum_date,
        if(kind = 'merger or demerger', 'merger', kind) as action,
        -- Of a bonus with rights, the mart has the bonus's ratio. Their factor is a published one.
        case when kind = 'bonus' or (kind = 'rights' and action not like '%bonus%')
            then new_shares end as new_shares,
        case when kind = 'bonus' or (kind = 'rights' and action not like '%bonus%')
            then held_shares end as held_shares,
        case when kind in ('split', 'consolidation') then old_face_value end as old_face_value,
        case when kind in ('split', 'consolidation') then new_face_value end as new_face_value,
        case when kind = 'rights' then issue_price end as issue_price,
        case when kind = 'rights' or status = 'closed' then cum_close end as cum_close,
        case when kind = 'dividend' then dividend end as dividend,
        case when kind = 'dividend' then if(dividend_deducted > 0, 'yes', 'no') end
            as extraordinary,
        case when kind != 'dividend' and factor_source = 'published' then factor end as factor,
        strikes.tick as strike_tick,
        futures.tick as futures_tick,
        circular,
        confirmed_by,
        coalesce(stated.source_file, kinds.source_file) as source_file,
        coalesce(stated.source_line, kinds.source_line) as source_line,
        case when coalesce(stated.source_file = kinds.source_file, true) then source_page end
            as source_page,
        closes.source_file as close_file,
        closes.source_line as close_line,
        coalesce(stated.source_words, purpose) as original_words
    from kinds
    left join ticks as strikes on kinds.symbol = strikes.symbol and strikes.instrument = 'OPTSTK'
    left join ticks as futures on kinds.symbol = futures.symbol and futures.instrument = 'FUTSTK'
    left join term_sources as stated on kinds.symbol = stated.symbol and stated.term = kind
    left join term_sources as closes
        on kinds.symbol = closes.symbol and closes.term = 'cum_close'
        and (kind = 'rights' or status = 'closed')
    order by all
"""
# An expiry's figures share a row where they share a line of the input.
_CONTRACTS = """
    with expiries as (
        select
            position_date, symbol, expiry_date,
            max(market_lot)::decimal(18, 2) as market_lot,
            max(coalesce(expiry_futures_price, settlement_price)) as settlement_price,
            max(adjusted_market_lot) filter (lot_source = 'published')::decimal(18, 2)
                as adjusted_market_lot,
            -- Without it, a contract that expires on the ex-date is taken to end a day early.
            max(coalesce(actual_expiry_date, expiry_date)) filter (expiry_date <= ex_date)
                as actual_expiry_date
        from adjusted_contracts group by all
        union all by name
        select position_date, symbol, expiry_date, max(settlement_price) as settlement_price
        from closed_positions group by all
    ),
    figures as (
        from expiries
        unpivot (figure for term in (market_lot, settlement_price, adjusted_market_lot))
    )
    select
        position_date, symbol, expiry_date,
        max(figure) filter (term = 'market_lot') as market_lot,
        max(figure) filter (term = 'settlement_price') as settlement_price,
        max(figure) filter (term = 'adjusted_market_lot') as adjusted_market_lot,
        actual_expiry_date, source_file, source_line
    from figures left join term_sources using (position_date, symbol, expiry_date, term)
    group by all order by all
"""
_STRIKES = """
    select distinct symbol, ex_date, strike_price, adjusted_strike_price, source_file, source_line
    from adjusted_contracts left join term_sources using (symbol, ex_date, strike_price)
    where strike_source = 'published'
    order by all
"""
_FILES = {"actions.csv": _ACTIONS, "contracts.csv": _CONTRACTS, "published_strikes.csv": _STRIKES}


def texts(db: Connection, day: date) -> dict[str, bytes]:
    """Each file, by its path in the date's folder."""
    of_day = ", ".join(
        f"{name} as (from {mart(db, name)} where position_date = $1)" for name in _MARTS
    )
    files = {}
    for name, query in _FILES.items():
        result = db.execute(f"with {of_day} from ({query})", [day])
        headings, rows = [column[0] for column in result.description], result.fetchall()
        if rows or query is _ACTIONS:  # An empty file of actions says that there was none.
            text = io.StringIO()
            lines = csv.writer(text, lineterminator="\n")
            lines.writerows([headings, *(map(_cell, row) for row in rows)])
            files[f"{TERMS}/{name}"] = text.getvalue().encode()
    return files


def write(db: Connection, day: date, folder: Path) -> list[str]:
    """Returns the files' paths."""
    (folder / TERMS).mkdir(parents=True)
    files = texts(db, day)
    for path, text in files.items():
        (folder / path).write_bytes(text)
    return list(files)


def _cell(cell: object) -> object:
    if isinstance(cell, Decimal):
        return plain(cell)
    return defused(re.sub(r"[\x00-\x1f]", " ", cell)) if isinstance(cell, str) else cell
