{% set contract = 'symbol, instrument, expiry_date, strike_price, option_type' %}

with listings as (
    select * from {{ ref('exdate', 'int_listings') }}
),

held as (
    select * from {{ ref('exdate', 'int_contracts_from_positions') }}
),

-- For each expiry that a session lists, the file that shows what became of the day before's.
witnesses as (
    select
        previous_session,
        symbol,
        expiry_date,
        session_date,
        min(source_file) as source_file,
        count(instrument_id) > 0 as has_ids
    from listings
    group by previous_session, symbol, expiry_date, session_date
    -- Futures alone say nothing of the strikes, and history stores no more of an ordinary day.
    having bool_or(instrument = 'OPTSTK')
),

stated as (
    select
        session_date, {{ contract }}, actual_expiry_date, source_file, instrument_id,
        trading_symbol, market_lot, null as settlement_price,
        case when is_bhavcopy then 'bhavcopy' else 'master' end as origin
    from listings
    union all
    -- An earlier night left these for the next session's contracts to settle.
    select
        last_cum_date as session_date, {{ contract }}, actual_expiry_date, null as source_file,
        instrument_id, trading_symbol, market_lot, settlement_price, 'earlier run' as origin
    from {{ ref('exdate', 'stg_unconfirmed_contracts') }}
    where
        last_cum_date in (select witnesses.previous_session from witnesses)
        and last_cum_date not in (select held.session_date from held)
    union all
    select
        session_date, {{ contract }}, actual_expiry_date, source_file, null as instrument_id,
        null as trading_symbol, null as market_lot, null as settlement_price, 'positions' as origin
    from held
),

ranked as (
    select
        *,
        row_number() over (
            partition by session_date, {{ contract }} order by origin, source_file, instrument_id
        ) as copy_number,
        -- The origins' names sort in the order of their weight.
        min(origin) over (partition by session_date, symbol) as best_origin,
        min(actual_expiry_date) over (partition by session_date, symbol, expiry_date) as ends_on
    from stated
    where symbol is not null and expiry_date is not null
),

today as (
    select
        *,
        coalesce(ends_on, expiry_date) as last_day
    from ranked
    where copy_number = 1
)

select
    today.session_date,
    today.symbol,
    today.instrument,
    today.expiry_date,
    today.strike_price,
    today.option_type,
    today.instrument_id,
    today.trading_symbol,
    today.market_lot,
    today.settlement_price,
    today.source_file,
    today.origin,
    today.last_day,
    today.ends_on as actual_expiry_date,
    today.origin = today.best_origin as is_listed,
    witnesses.session_date as next_session,
    witnesses.source_file as next_source_file,
    coalesce(witnesses.has_ids and today.instrument_id is not null, false) as is_matched_by_id,
    tomorrow.strike_price as next_strike_price,
    tomorrow.trading_symbol as next_trading_symbol,
    tomorrow.source_line as next_source_line
from today
left join witnesses
    on
        today.session_date = witnesses.previous_session
        and today.symbol = witnesses.symbol
        and case when today.last_day > today.session_date then today.expiry_date end
        = witnesses.expiry_date
-- An id is used again once its contract has ended, so all else must match too.
left join listings as tomorrow
    on
        witnesses.session_date = tomorrow.session_date
        and today.instrument_id = tomorrow.instrument_id
        and today.symbol = tomorrow.symbol
        and today.expiry_date = tomorrow.expiry_date
        and today.option_type = tomorrow.option_type
