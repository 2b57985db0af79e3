with futures as (
    select
        position_date,
        symbol,
        min_by(figure, expiry_date) as futures_price
    from {{ ref('exdate', 'int_quotes') }}
    where field = 'settlement_price' and expiry_date >= position_date
    group by position_date, symbol
),

closes as (
    select
        trade_date,
        symbol,
        max(close_price) as cash_close,
        nullif(min(close_price), max(close_price)) as other_cash_close,
        max_by(source_file, close_price) as cash_file
    from {{ ref('exdate', 'stg_cash_closes') }}
    where other_market is null
    group by trade_date, symbol
),

endings as (
    select
        session_date as position_date,
        symbol,
        source_file,
        expiry_date,
        last_day
    from {{ ref('exdate', 'int_listings') }}
    where is_bhavcopy
    union all
    select
        position_date,
        symbol,
        source_file,
        expiry_date,
        actual_expiry_date as last_day
    from {{ ref('exdate', 'int_holdings') }}
    where standing in ('open', 'expiring')
),

-- A holiday brings one expiry forward by a few days. A merger or demerger ends them all.
ended as (
    select
        position_date,
        symbol,
        min(source_file) as ended_in_file
    from endings
    where last_day is not null
    group by position_date, symbol
    having max(last_day) <= position_date and max(expiry_date) > position_date + 4
)

select
    held.position_date,
    held.symbol,
    futures.futures_price,
    closes.cash_close,
    closes.other_cash_close,
    closes.cash_file,
    ended.ended_in_file
from {{ ref('exdate', 'int_held_symbols') }} as held
left join futures on held.position_date = futures.position_date and held.symbol = futures.symbol
left join closes on held.position_date = closes.trade_date and held.symbol = closes.symbol
left join ended on held.position_date = ended.position_date and held.symbol = ended.symbol
