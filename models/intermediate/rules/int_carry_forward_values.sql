{{ config(materialized='view') }}

-- A future is carried forward at its old quantity times its old settlement price, less any
-- extraordinary dividend, so rounding moves no money. An option carries 0.
-- GAIL, 2350 shares at 178.98 less 6.50: 2350 x 172.48 = 405328.00.
with valued as (
    select
        positions.*,
        prices.settlement_price,
        prices.carry_forward_price,
        prices.adjusted_futures_price,
    {% for side in ['long', 'short'] %}
        {{ exdate.value_of(side ~ '_quantity', 'coalesce(prices.settlement_price, 0)') }}
            as {{ side }}_value,
        {{ exdate.value_of(side ~ '_quantity', 'coalesce(prices.carry_forward_price, 0)') }}
            as carry_forward_{{ side }}_value{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('exdate', 'int_adjusted_quantities') }} as positions
    left join {{ ref('exdate', 'int_adjusted_futures_prices') }} as prices
        on
            positions.offer_id = prices.offer_id
            and case when positions.instrument = 'FUTSTK' then positions.expiry_date end
            = prices.expiry_date
)

-- What the new quantity at the new price would differ by. It is booked nowhere.
select
    *,
    try_cast({{ exdate.value_of(
        'adjusted_long_quantity - adjusted_short_quantity', 'coalesce(adjusted_futures_price, 0)'
    ) }} - (carry_forward_long_value - carry_forward_short_value) as decimal(18, 2))
        as rounding_residue
from valued
