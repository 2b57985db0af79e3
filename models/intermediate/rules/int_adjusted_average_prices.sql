{{ config(materialized='exdate_view') }}

-- The client's average price keeps the position's cost: any extraordinary dividend comes off a
-- future's, then old lot / new lot applies. Four decimals, half up. No exchange rule covers it.
-- CONCOR, bought at 640: 640 x 1250 / 1563 = 511.8362.
with costs as (
    select
        positions.*,
        adjustments.dividend_deducted,
        adjustments.factor,
        adjustments.factor_source,
        cast(case
            when positions.instrument = 'FUTSTK'
                then positions.average_price - adjustments.dividend_deducted
            else positions.average_price
        end as decimal(18, 6)) as net_price,
        coalesce(positions.market_lot, 1) as old_lot,
        coalesce(positions.adjusted_market_lot, 1) as new_lot
    from {{ ref('exdate', 'int_carry_forward_values') }} as positions
    inner join {{ ref('exdate', 'int_adjustments') }} as adjustments
        on positions.offer_id = adjustments.offer_id
),

rounded as (
    select
        *,
        {{ exdate.nearest(exdate.millionths('net_price') ~ ' * old_lot', 'new_lot', step='100') }}
            as new_price
    from costs
)

select
    *,
    case when net_price >= 0 then {{ exdate.from_millionths('new_price', 4) }} end
        as adjusted_average_price
from rounded
