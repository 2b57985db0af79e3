with held as (
    select * from {{ ref('exdate', 'int_contracts_to_adjust') }}
    where fate = 'carried'
),

options as (
    select
        held.*,
        strikes.computed_strike_price,
        strikes.adjusted_strike_price,
        row_number() over (
            partition by held.symbol, held.ex_date, held.strike_price
            order by held.source_file, held.source_line
        ) as row_in_strike,
        min(held.strike_price) over (
            partition by
                held.symbol, held.ex_date, held.expiry_date, held.option_type,
                strikes.adjusted_strike_price
        ) as lowest_strike_alike
    from held
    inner join {{ ref('exdate', 'int_adjusted_strikes') }} as strikes
        on
            held.symbol = strikes.symbol
            and held.ex_date = strikes.ex_date
            and held.strike_price = strikes.strike_price
),

expiries as (
    select
        expiries.*,
        lots.computed_market_lot,
        lots.adjusted_market_lot,
        prices.adjusted_futures_price
    from {{ ref('exdate', 'int_expiries_to_adjust') }} as expiries
    inner join {{ ref('exdate', 'int_adjusted_lots') }} as lots
        on
            expiries.symbol = lots.symbol
            and expiries.ex_date = lots.ex_date
            and expiries.expiry_date = lots.expiry_date
    left join {{ ref('exdate', 'int_adjusted_futures_prices') }} as prices
        on
            expiries.symbol = prices.symbol
            and expiries.ex_date = prices.ex_date
            and expiries.expiry_date = prices.expiry_date
)

select {{ exdate.problem('adjusted_to_zero', 'strike_price') }} from options
where row_in_strike = 1 and coalesce(adjusted_strike_price, 0) <= 0
union all
select {{ exdate.problem('adjusted_to_zero', 'settlement_price') }} from expiries
where adjusted_futures_price <= 0
union all
select {{ exdate.problem('adjusted_to_zero', 'market_lot') }} from expiries
where adjusted_market_lot = 0
union all
select
    {{ exdate.problem(
        'strikes_collide', 'strike_price',
        detail="'It and ' || lowest_strike_alike || ' become ' || adjusted_strike_price || '.'"
    ) }}
from options
where strike_price > lowest_strike_alike and adjusted_strike_price > 0
union all
select
    {{ exdate.problem(
        'published_differs', 'adjusted_strike_price',
        detail="'Strike ' || strike_price || ' computes to ' || computed_strike_price || '.'"
    ) }}
from options
where row_in_strike = 1 and adjusted_strike_price != computed_strike_price
union all
select
    {{ exdate.problem(
        'published_differs', 'adjusted_market_lot',
        detail="'Lot ' || market_lot || ' computes to ' || computed_market_lot || '.'"
    ) }}
from expiries
where adjusted_market_lot != computed_market_lot
union all
select
    {{ exdate.problem(
        'lower_source_differs', 'adjusted_market_lot',
        detail="'The exchange lists the lot ' || listed_lot || ' for ' || expiry_date || '.'"
    ) }}
from expiries
where adjusted_market_lot != listed_lot
