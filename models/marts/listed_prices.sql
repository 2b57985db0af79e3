{% set contract = 'trade_date, symbol, instrument, expiry_date, strike_price, option_type' %}
{% set digest = exdate.key_hash(['source_file', contract]) %}

-- Each symbol's prices of a day come from the one bhavcopy that speaks for it, and each contract's
-- from its first row there. check_prices tells of a row whose contract cannot be read.
with doubled as (
    select {{ digest }} as digest from {{ ref('exdate', 'stg_prices') }}
    group by all
    having count(*) > 1
),

-- To number every row would sort a year of them.
prices as (
    select
        *,
        1 as copy_number
    from {{ ref('exdate', 'stg_prices') }}
    where {{ digest }} not in (select doubled.digest from doubled)
    union all
    select
        *,
        row_number() over (
            partition by source_file, {{ contract }} order by source_line, close_price
        ) as copy_number
    from {{ ref('exdate', 'stg_prices') }}
    where {{ digest }} in (select doubled.digest from doubled)
)

select
    prices.trade_date,
    prices.symbol,
    prices.instrument,
    prices.expiry_date,
    prices.strike_price,
    prices.option_type,
    coalesce(prices.market_lot, lots.market_lot) as market_lot,
    prices.open_price,
    prices.high_price,
    prices.low_price,
    prices.close_price,
    prices.settlement_price,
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
where
    prices.copy_number = 1 and prices.instrument is not null and prices.expiry_date is not null
    and prices.strike_price is not null and prices.option_type is not null
    and {{ exdate.gate_is_open() }}
