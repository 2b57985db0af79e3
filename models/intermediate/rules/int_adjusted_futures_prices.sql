-- The new futures price: any dividend comes off, the factor applies, and the result goes to the
-- nearest tick of the old price's band, half up. It is shown, but is in no file and no value.
-- SHRIRAMFIN, factor 5, at 2822.45: 2822.45 / 5 = 564.49, so 564.50.
with futures as (
    select
        expiries.offer_id,
        expiries.symbol,
        expiries.ex_date,
        expiries.expiry_date,
        expiries.settlement_price,
        expiries.settlement_price - adjustments.dividend_deducted as carry_forward_price,
        coalesce(expiries.futures_tick, ticks.tick) as tick,
        {{ exdate.millionths('expiries.settlement_price - adjustments.dividend_deducted') }}
            as net_price,
        {{ exdate.millionths('adjustments.multiplier') }} as multiplier,
        {{ exdate.millionths('adjustments.divisor') }} as divisor,
        {{ exdate.millionths('coalesce(expiries.futures_tick, ticks.tick)') }} as step
    from {{ ref('exdate', 'int_expiries_to_adjust') }} as expiries
    inner join {{ ref('exdate', 'int_adjustments') }} as adjustments
        on expiries.offer_id = adjustments.offer_id
    inner join {{ ref('exdate', 'tick_sizes') }} as ticks
        on
            ticks.applies_to = 'future'
            and expiries.ex_date between ticks.from_date and ticks.to_date
            and expiries.settlement_price between ticks.from_price and ticks.to_price
    where adjustments.effect = 'adjusts' and expiries.fate = 'carried'
),

rounded as (
    select
        *,
        {{ exdate.nearest('net_price * multiplier', 'divisor') }} as fine_price,
        {{ exdate.nearest('net_price * multiplier', 'divisor', step='step') }} as new_price
    from futures
)

select
    offer_id,
    symbol,
    ex_date,
    expiry_date,
    settlement_price,
    tick,
    cast(carry_forward_price as decimal(18, 6)) as carry_forward_price,
    {{ exdate.from_millionths('fine_price') }} as unrounded_futures_price,
    {{ exdate.from_millionths('new_price', 2) }} as adjusted_futures_price
from rounded
