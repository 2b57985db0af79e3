with held as (
    select
        position_date,
        symbol,
        ex_date,
        instrument,
        expiry_date,
        option_type,
        strike_price,
        factor,
        factor_source,
        dividend_deducted,
        count(*) as positions,
        cast(sum(long_quantity) as bigint) as long_quantity,
        cast(sum(short_quantity) as bigint) as short_quantity,
        cast(sum(adjusted_long_quantity) as bigint) as adjusted_long_quantity,
        cast(sum(adjusted_short_quantity) as bigint) as adjusted_short_quantity
    from {{ ref('exdate', 'adjusted_positions') }}
    where {{ exdate.is_published('position_date') }}
    group by all
),

endings as (
    select distinct
        position_date,
        symbol,
        expiry_date,
        actual_expiry_date
    from {{ ref('exdate', 'int_holdings') }}
)

select
    held.*,
    coalesce(strikes.tick, futures.tick) as tick,
    strikes.unrounded_strike_price,
    strikes.computed_strike_price,
    coalesce(strikes.adjusted_strike_price, held.strike_price) as adjusted_strike_price,
    strikes.strike_source,
    lots.market_lot,
    lots.unrounded_market_lot,
    lots.computed_market_lot,
    lots.adjusted_market_lot,
    lots.lot_source,
    futures.settlement_price,
    futures.carry_forward_price,
    futures.unrounded_futures_price,
    futures.adjusted_futures_price,
    underlying.settlement_price as expiry_futures_price,
    underlying.adjusted_futures_price as adjusted_expiry_futures_price,
    endings.actual_expiry_date
from held
inner join {{ ref('exdate', 'int_actions') }} as actions
    on held.symbol = actions.symbol and held.ex_date = actions.ex_date
inner join {{ ref('exdate', 'int_adjusted_lots') }} as lots
    on
        actions.offer_id = lots.offer_id
        and held.expiry_date = lots.expiry_date
left join {{ ref('exdate', 'int_adjusted_strikes') }} as strikes
    on
        actions.offer_id = strikes.offer_id
        and held.strike_price = strikes.strike_price
left join {{ ref('exdate', 'int_adjusted_futures_prices') }} as futures
    on
        actions.offer_id = futures.offer_id
        and held.expiry_date = futures.expiry_date
        and held.instrument = 'FUTSTK'
left join {{ ref('exdate', 'int_adjusted_futures_prices') }} as underlying
    on actions.offer_id = underlying.offer_id and held.expiry_date = underlying.expiry_date
left join endings
    on
        held.position_date = endings.position_date
        and held.symbol = endings.symbol
        and held.expiry_date = endings.expiry_date
