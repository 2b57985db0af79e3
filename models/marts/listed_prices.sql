-- Each symbol's prices of a day come from the one bhavcopy that speaks for it.
with prices as (
    select * from {{ ref('exdate', 'stg_prices') }}
    where strike_price is not null and option_type is not null
)

select
    prices.trade_date,
    prices.symbol,
    prices.instrument,
    prices.expiry_date,
    prices.strike_price,
    prices.option_type,
    coalesce(prices.market_lot, lots.market_lot) as market_lot,
    {% for price in ['open', 'high', 'low', 'close', 'settlement'] %}
        prices.{{ price }}_price,
    {% endfor %}
    prices.traded_contracts,
    prices.open_interest
from prices
inner join {{ ref('exdate', 'int_listed_days') }} as days
    on
        prices.trade_date = days.session_date and prices.symbol = days.symbol
        and prices.source_file = days.given_bhavcopy
left join {{ ref('exdate', 'int_lots') }} as lots
    on
        prices.trade_date = lots.session_date and prices.symbol = lots.symbol
        and prices.expiry_date = lots.expiry_date
where {{ exdate.gate_is_open() }}
