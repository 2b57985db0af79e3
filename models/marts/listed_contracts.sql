-- In this order, a whole market's night compresses to a few hundred kilobytes.
select
    position_date,
    symbol,
    instrument_id,
    expiry_date,
    option_type,
    strike_price,
    expected_strike_price
from {{ ref('exdate', 'int_expected_strikes') }}
where {{ exdate.is_published('position_date') }}
order by position_date, symbol, expiry_date, option_type, strike_price
