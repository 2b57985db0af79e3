{% set contract = 'trade_date, symbol, instrument, expiry_date, strike_price, option_type' %}
{% set figures = 'open_price, high_price, low_price, close_price, settlement_price,
    traded_contracts, open_interest' %}

-- Each symbol's prices of a day come from the one bhavcopy that speaks for it, and each contract's
-- from its first row there. check_prices tells of a row whose contract cannot be read.
with prices as (
    select
        prices.*,
        lots.market_lot as known_lot,
        row_number() over (
            partition by
                prices.trade_date, prices.symbol, prices.expiry_date, prices.option_type,
                prices.strike_price
            order by prices.source_line, prices.close_price
        ) as copy_number
    from {{ ref('exdate', 'stg_prices') }} as prices
    inner join {{ ref('exdate', 'int_listed_days') }} as days
        on
            prices.trade_date = days.session_date and prices.symbol = days.symbol
            and prices.source_file = days.given_bhavcopy
    left join {{ ref('exdate', 'int_lots') }} as lots
        on
            prices.trade_date = lots.session_date and prices.symbol = lots.symbol
            and prices.expiry_date = lots.expiry_date
    where
        prices.instrument is not null and prices.expiry_date is not null
        and prices.strike_price is not null and prices.option_type is not null
)

select
    {{ contract }},
    coalesce(market_lot, known_lot) as market_lot,
    {{ figures }}
from prices
where copy_number = 1 and {{ exdate.gate_is_open() }}
