with held as (
    select
        position_date,
        symbol,
        expiry_date,
        strike_price,
        option_type,
        count(*) as positions,
        cast(sum(long_quantity) as bigint) as long_quantity,
        cast(sum(short_quantity) as bigint) as short_quantity,
        cast(sum(adjusted_long_quantity) as bigint) as adjusted_long_quantity,
        cast(sum(adjusted_short_quantity) as bigint) as adjusted_short_quantity
    from {{ ref('exdate', 'adjusted_positions') }}
    where {{ exdate.is_published('position_date') }}
    group by position_date, symbol, expiry_date, strike_price, option_type
)

select
    contracts.position_date,
    contracts.symbol,
    contracts.ex_date,
    contracts.instrument,
    contracts.expiry_date,
    contracts.option_type,
    contracts.factor,
    contracts.factor_source,
    contracts.dividend_deducted,
    contracts.tick,
    contracts.strike_price,
    contracts.unrounded_strike_price,
    contracts.computed_strike_price,
    contracts.adjusted_strike_price,
    contracts.strike_source,
    contracts.market_lot,
    contracts.unrounded_market_lot,
    contracts.computed_market_lot,
    contracts.adjusted_market_lot,
    contracts.lot_source,
    contracts.settlement_price,
    contracts.carry_forward_price,
    contracts.unrounded_futures_price,
    contracts.adjusted_futures_price,
    held.positions,
    held.long_quantity,
    held.short_quantity,
    held.adjusted_long_quantity,
    held.adjusted_short_quantity
from {{ ref('exdate', 'int_adjusted_contracts') }} as contracts
inner join held
    on
        contracts.position_date = held.position_date
        and contracts.symbol = held.symbol
        and contracts.expiry_date = held.expiry_date
        and contracts.strike_price = held.strike_price
        and contracts.option_type = held.option_type
