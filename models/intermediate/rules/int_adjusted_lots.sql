-- The new lot: the factor applies the other way round from prices, and the result goes to the
-- nearest share, half up. A published lot wins.
-- CONCOR, factor 1.25: 1250 x 1.25 = 1562.5, so 1563.
with millionths as (
    -- What divides a price multiplies a lot.
    select
        expiries.*,
        {{ exdate.millionths('adjustments.divisor') }} as lot_multiplier,
        {{ exdate.millionths('adjustments.multiplier') }} as lot_divisor
    from {{ ref('exdate', 'int_expiries_to_adjust') }} as expiries
    inner join {{ ref('exdate', 'int_adjustments') }} as adjustments
        on expiries.offer_id = adjustments.offer_id
    where adjustments.effect = 'adjusts' and expiries.fate = 'carried'
),

rounded as (
    select
        *,
        {{ exdate.nearest('lot_multiplier * market_lot * 1000000', 'lot_divisor') }} as fine_lot,
        cast({{ exdate.nearest('lot_multiplier * market_lot', 'lot_divisor') }} as bigint)
            as new_lot
    from millionths
)

select
    offer_id,
    symbol,
    ex_date,
    expiry_date,
    market_lot,
    {{ exdate.from_millionths('fine_lot') }} as unrounded_market_lot,
    new_lot as computed_market_lot,
    coalesce(published_lot, new_lot) as adjusted_market_lot,
    case
        when published_lot is not null then 'published'
        when market_lot is not null then 'computed'
    end as lot_source
from rounded
