{{ config(materialized='ephemeral') }}

-- What later runs must know of the days that this input touched. Futures are always kept. Options
-- are kept around a change or a claim, and on a day whose neighbour may yet come in another part.
with days as (
    select * from {{ ref('exdate', 'int_symbol_days') }}
),

eves as (
    select
        session_date,
        symbol
    from days
    where 10 * misses > pairs
    union distinct
    select
        session_date,
        symbol
    from {{ ref('exdate', 'int_steps') }}
    union distinct
    select
        session_date,
        symbol
    from {{ ref('exdate', 'int_questions') }}
    union distinct
    select
        session_date,
        symbol
    from {{ ref('exdate', 'int_lot_changes') }}
),

changed as (
    select
        session_date,
        symbol
    from eves
    union distinct
    select
        days.next_day as session_date,
        days.next_symbol as symbol
    from days
    inner join eves on days.session_date = eves.session_date and days.symbol = eves.symbol
),

claimed as (
    select distinct
        days.session_date,
        days.symbol
    from {{ ref('exdate', 'int_recalled_days') }} as days
    inner join {{ ref('exdate', 'int_claims') }} as claims
        on
            days.symbol = claims.symbol and days.previous_session < claims.ex_date
            and days.next_session >= claims.ex_date
    where claims.action != 'none' and claims.source != 'contracts'
),

weighed as (
    select
        days.*,
        changed.symbol is not null as shows_change,
        changed.symbol is not null or claimed.symbol is not null or days.origin = 'positions'
        or (
            days.previous_day = days.previous_session and days.next_day = days.next_session
        ) is not true
            as keeps_options
    from {{ ref('exdate', 'int_recalled_days') }} as days
    left join changed on days.session_date = changed.session_date and days.symbol = changed.symbol
    left join claimed on days.session_date = claimed.session_date and days.symbol = claimed.symbol
    where days.is_in_play
),

listings as (
    select {{ exdate.listing_columns() | join(', ') }} from {{ ref('exdate', 'int_listings') }}
    union all
    select
        {{ exdate.listing(
            'source_file source_line origin session_date symbol instrument expiry_date
            actual_expiry_date strike_price option_type'
        ) }}
    from {{ ref('exdate', 'int_contracts') }}
    where
        origin = 'positions' and is_listed
        and session_date in (
            select nights.position_date from {{ ref('exdate', 'int_position_dates') }} as nights
        )
),

quotes as (
    select
        position_date,
        symbol,
        expiry_date,
        cast(max(figure) filter (where field = 'market_lot') as bigint) as quoted_lot,
        max(figure) filter (where field = 'settlement_price') as quoted_price,
        cast(max(figure) filter (where field = 'adjusted_market_lot') as bigint)
            as adjusted_market_lot
    from {{ ref('exdate', 'int_quotes') }}
    group by position_date, symbol, expiry_date
),

kinds as (
    select
        session_date,
        symbol,
        bool_or(instrument = 'OPTSTK') as has_options,
        bool_or(instrument = 'FUTSTK') as has_futures
    from listings
    group by session_date, symbol
),

joined as (
    select
        listings.*,
        quotes.quoted_lot,
        quotes.quoted_price,
        quotes.adjusted_market_lot,
        weighed.cash_close,
        weighed.previous_session,
        weighed.shows_change,
        weighed.keeps_options,
        kinds.has_options,
        kinds.has_futures
    from listings
    inner join kinds
        on listings.session_date = kinds.session_date and listings.symbol = kinds.symbol
    inner join weighed
        on listings.session_date = weighed.session_date and listings.symbol = weighed.symbol
    left join quotes
        on
            listings.session_date = quotes.position_date and listings.symbol = quotes.symbol
            and listings.expiry_date = quotes.expiry_date
)

select
    {{ exdate.listing(
        exdate.listing_columns() | join(' '),
        market_lot='coalesce(market_lot, quoted_lot)',
        settlement_price="coalesce(settlement_price, case when instrument = 'FUTSTK' or origin = 'positions' then quoted_price end)",
        are_options_left_out='are_options_left_out is true or (has_options and has_futures and not keeps_options)'
    ) }},
    adjusted_market_lot,
    cash_close,
    previous_session,
    shows_change
from joined
where keeps_options or instrument = 'FUTSTK' or not has_futures
