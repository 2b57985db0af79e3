{{ config(meta={'is_view': true}) }}

select
    positions.*,
    adjustments.factor,
    adjustments.factor_source,
    -- A future has strike 0, before and after.
    coalesce(strikes.adjusted_strike_price, positions.strike_price) as adjusted_strike_price,
    strikes.strike_source
from {{ ref('exdate', 'int_adjusted_average_prices') }} as positions
inner join {{ ref('exdate', 'int_adjustments') }} as adjustments
    on positions.symbol = adjustments.symbol and positions.ex_date = adjustments.ex_date
left join {{ ref('exdate', 'int_adjusted_strikes') }} as strikes
    on
        positions.symbol = strikes.symbol
        and positions.ex_date = strikes.ex_date
        and positions.strike_price = strikes.strike_price
