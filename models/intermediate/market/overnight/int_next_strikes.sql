{{ config(materialized='ephemeral') }}

-- The exchange's listings by strike, in which yesterday's contracts are looked up.
select
    session_date,
    symbol,
    expiry_date,
    option_type,
    strike_price,
    min(trading_symbol) as trading_symbol,
    cast(sum(open_interest) as bigint) as open_interest,
    cast(sum(traded_contracts) as bigint) as traded_contracts
from {{ ref('exdate', 'int_listings') }}
where origin != 'positions'
group by session_date, symbol, expiry_date, option_type, strike_price
