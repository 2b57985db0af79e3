-- The new strike: any dividend comes off, the factor applies, and the result goes to the nearest
-- tick, half up. A published strike wins.
-- CROMPGREAV, factor 1.75: 640 / 1.75 = 365.714..., so 365.70.
with millionths as (
    -- In millionths of a rupee, so that no step leaves the whole numbers: 640 is 640000000.
    select
        strikes.*,
        {{ exdate.millionths('strikes.strike_price') }} as old_strike,
        {{ exdate.millionths('adjustments.dividend_deducted') }} as dividend,
        {{ exdate.millionths('adjustments.multiplier') }} as multiplier,
        {{ exdate.millionths('adjustments.divisor') }} as divisor,
        {{ exdate.millionths('strikes.tick') }} as step
    from {{ ref('exdate', 'int_strikes_to_adjust') }} as strikes
    inner join {{ ref('exdate', 'int_adjustments') }} as adjustments
        on strikes.offer_id = adjustments.offer_id
    where adjustments.effect = 'adjusts'
),

-- x / y to the nearest whole number is (2x + y) // 2y, where // drops the remainder.
-- For 640 that gives 7314 steps of 0.05. fine_strike goes to a millionth, and is only shown.
rounded as (
    select
        *,
        {{ exdate.nearest('(old_strike - dividend) * multiplier', 'divisor') }} as fine_strike,
        {{ exdate.nearest('(old_strike - dividend) * multiplier', 'divisor', step='step') }}
            as new_strike
    from millionths
)

select
    offer_id,
    symbol,
    ex_date,
    strike_price,
    tick,
    is_typed,
    {{ exdate.from_millionths('fine_strike') }} as unrounded_strike_price,
    {{ exdate.from_millionths('new_strike', 2) }} as computed_strike_price,
    coalesce(published_strike_price, {{ exdate.from_millionths('new_strike', 2) }})
        as adjusted_strike_price,
    case when published_strike_price is null then 'computed' else 'published' end as strike_source
from rounded
