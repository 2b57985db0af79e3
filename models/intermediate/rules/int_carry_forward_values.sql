{{ config(materialized='exdate_view') }}

-- A future is carried forward at its old quantity times its old settlement price, less any
-- extraordinary dividend, so rounding moves no money. An option carries 0.
-- GAIL, 2350 shares at 178.98 less 6.50: 2350 x 172.48 = 405328.00.
with priced as (
    select
        positions.*,
        {% for price in ['settlement_price', 'carry_forward_price', 'adjusted_futures_price'] %}
            case when positions.instrument = 'FUTSTK' then prices.{{ price }} end as {{ price }},
        {% endfor %}
        -- What rounding did to an option's intrinsic value, at the price of its expiry's future.
        -- ADANIENT's 2000 call: 3090 x (2443.10 - 1938.95) - 3000 x (2520 - 2000) = -2176.50.
        try_cast({{ exdate.value_of(
            'adjusted_long_quantity - adjusted_short_quantity',
            exdate.in_the_money('adjusted_strike_price', 'prices.adjusted_futures_price')
        ) }} - {{ exdate.value_of(
            'long_quantity - short_quantity',
            exdate.in_the_money('strike_price', 'prices.settlement_price')
        ) }} as decimal(18, 2)) as intrinsic_residue
    from {{ ref('exdate', 'int_adjusted_quantities') }} as positions
    left join {{ ref('exdate', 'int_adjusted_futures_prices') }} as prices
        on positions.offer_id = prices.offer_id and positions.expiry_date = prices.expiry_date
),

valued as (
    select
        *,
    {% for side in ['long', 'short'] %}
        {{ exdate.value_of(side ~ '_quantity', 'coalesce(settlement_price, 0)') }}
            as {{ side }}_value,
        {{ exdate.value_of(side ~ '_quantity', 'coalesce(carry_forward_price, 0)') }}
            as carry_forward_{{ side }}_value{{ ',' if not loop.last }}
    {% endfor %}
    from priced
)

-- What the new quantity at the new price would differ by. It is booked nowhere.
select
    *,
    try_cast({{ exdate.value_of(
        'adjusted_long_quantity - adjusted_short_quantity', 'coalesce(adjusted_futures_price, 0)'
    ) }} - (carry_forward_long_value - carry_forward_short_value) as decimal(18, 2))
        as rounding_residue
from valued
