{% set contract = 'symbol, instrument, expiry_date, strike_price, option_type' %}

-- Each contract of a session, and what its symbol's next known day shows under its id and under
-- its unchanged strike.
with listings as (
    select * from {{ ref('exdate', 'int_listings') }}
),

stated as (
    select {{ exdate.listing_columns() | join(', ') }} from listings
    union all
    select
        {{ exdate.listing(
            'source_file source_line session_date actual_expiry_date ' ~ contract | replace(',', ''),
            origin="'positions'"
        ) }}
    from {{ ref('exdate', 'int_contracts_from_positions') }}
),

ranked as (
    select
        *,
        row_number() over (
            partition by session_date, {{ contract }}
            order by {{ exdate.origin_order('origin') }}, instrument_id, source_file, source_line
        ) as copy_number
    from stated
),

kinds as (
    select
        session_date,
        symbol,
        instrument,
        bool_or(origin != 'positions') as has_list,
        bool_or(open_interest > 0) as has_open_interest
    from stated
    group by session_date, symbol, instrument
),

endings as (
    select
        session_date,
        symbol,
        expiry_date,
        min(actual_expiry_date) as ends_on
    from (
        select
            session_date,
            symbol,
            expiry_date,
            actual_expiry_date
        from stated
        union all
        select
            position_date as session_date,
            symbol,
            expiry_date,
            actual_expiry_date
        from {{ ref('exdate', 'stg_contracts') }}
        where not is_listing and other_market is null
    ) as stated_or_typed
    where actual_expiry_date is not null
    group by session_date, symbol, expiry_date
),

today as (
    select
        ranked.session_date,
        ranked.symbol,
        ranked.instrument,
        ranked.expiry_date,
        ranked.strike_price,
        ranked.option_type,
        ranked.instrument_id,
        ranked.trading_symbol,
        ranked.market_lot,
        ranked.settlement_price,
        ranked.source_file,
        ranked.source_line,
        ranked.origin,
        successions.next_day,
        successions.is_consecutive,
        successions.next_symbol,
        successions.next_expiry_date,
        successions.largest_lot,
        -- Where nobody holds any, the strikes alone must tell.
        case when kinds.has_open_interest then ranked.open_interest end as open_interest,
        endings.ends_on as actual_expiry_date,
        -- Held contracts stand in only where the exchange's list has none of their kind.
        ranked.origin != 'positions' or not kinds.has_list as is_listed,
        successions.has_next_ids and ranked.instrument_id is not null as is_matched_by_id,
        coalesce(endings.ends_on > ranked.session_date, true)
        and (successions.has_next_options or ranked.instrument = 'FUTSTK')
        and successions.next_expiry_date is not null as is_witnessed
    from ranked
    inner join {{ ref('exdate', 'int_successions') }} as successions
        on
            ranked.session_date = successions.session_date and ranked.symbol = successions.symbol
            and ranked.expiry_date = successions.expiry_date
    inner join kinds
        on
            ranked.session_date = kinds.session_date and ranked.symbol = kinds.symbol
            and ranked.instrument is not distinct from kinds.instrument
    left join endings
        on
            ranked.session_date = endings.session_date and ranked.symbol = endings.symbol
            and ranked.expiry_date = endings.expiry_date
    where ranked.copy_number = 1
)

select
    today.*,
    coalesce(today.actual_expiry_date, today.expiry_date) as last_day,
    by_id.strike_price as next_strike_price,
    by_id.source_line as next_source_line,
    by_strike.strike_price is not null as is_still_listed,
    by_strike.strike_price is not null and coalesce(by_strike.open_interest > 0, true)
        as is_still_open,
    today.is_consecutive and not coalesce(
        {{ exdate.is_conserved('today.open_interest', 'by_strike', 'today.largest_lot') }}, true
    ) as is_stray
from today
-- An id is used again once its contract has ended, so all else must match too.
left join listings as by_id
    on
        case when today.is_witnessed then today.next_day end = by_id.session_date
        and today.next_symbol = by_id.symbol and today.next_expiry_date = by_id.expiry_date
        and today.option_type = by_id.option_type and today.instrument_id = by_id.instrument_id
left join listings as by_strike
    on
        case when today.is_witnessed then today.next_day end = by_strike.session_date
        and today.next_symbol = by_strike.symbol and today.next_expiry_date = by_strike.expiry_date
        and today.option_type = by_strike.option_type
        and today.strike_price = by_strike.strike_price and by_strike.is_found_by_strike
