{{ config(meta={'is_view': true}) }}

-- The client's average price keeps the position's cost: any extraordinary dividend comes off a
-- future's, then old lot / new lot applies. Four decimals, half up. No exchange rule covers it.
-- CONCOR, bought at 640: 640 x 1250 / 1563 = 511.8362.
with costs as (
    select
        positions.*,
        adjustments.dividend_deducted,
        {{ exdate.millionths(
            "positions.average_price - case when positions.instrument = 'FUTSTK' then adjustments.dividend_deducted else 0 end"
        ) }} as net_cost,
        coalesce(positions.market_lot, 1) as old_lot,
        coalesce(positions.adjusted_market_lot, 1) as new_lot
    from {{ ref('exdate', 'int_carry_forward_values') }} as positions
    inner join {{ ref('exdate', 'int_adjustments') }} as adjustments
        on positions.symbol = adjustments.symbol and positions.ex_date = adjustments.ex_date
)

select
    *,
    case
        when net_cost >= 0
            then {{ exdate.from_millionths(exdate.nearest('net_cost * old_lot', 'new_lot', step='100'), 4) }}
    end as adjusted_average_price
from costs
