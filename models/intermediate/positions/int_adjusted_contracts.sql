with ticks as (
    select * from {{ ref('exdate', 'tick_sizes') }}
),

published_strikes as (
    select
        symbol,
        ex_date,
        strike_price,
        max(adjusted_strike_price) as published_strike_price
    from {{ ref('exdate', 'stg_published_strikes') }}
    group by symbol, ex_date, strike_price
),

contracts as (
    select
        held.*,
        actions.factor,
        actions.factor_source,
        actions.dividend_deducted,
        actions.strike_tick as given_strike_tick,
        actions.futures_tick as given_futures_tick,
        held.instrument = 'FUTSTK' as is_future,
        -- A bonus or split divides prices by the factor; rights multiply. Lots go the other way.
        case when actions.factor_use = 'multiply' then actions.factor else 1 end as multiplier,
        case when actions.factor_use = 'divide' then actions.factor else 1 end as divisor,
        -- An extraordinary dividend comes off before any factor applies.
        case when held.instrument = 'FUTSTK' then held.settlement_price else held.strike_price end
        - actions.dividend_deducted as net_price
    from {{ ref('exdate', 'int_held_contracts') }} as held
    inner join {{ ref('exdate', 'int_actions') }} as actions
        on held.symbol = actions.symbol and held.ex_date = actions.ex_date
    where actions.status = 'adjusted'
),

ticked as (
    select
        contracts.*,
        published_strikes.published_strike_price,
        coalesce(
            case
                when contracts.is_future then contracts.given_futures_tick
                else contracts.given_strike_tick
            end,
            ticks.tick
        ) as tick
    from contracts
    left join ticks
        on
            ticks.applies_to = case when contracts.is_future then 'future' else 'strike' end
            and contracts.ex_date between ticks.from_date and ticks.to_date
            and coalesce(contracts.settlement_price, contracts.strike_price)
            between ticks.from_price and ticks.to_price
    left join published_strikes
        on
            contracts.symbol = published_strikes.symbol
            and contracts.ex_date = published_strikes.ex_date
            and contracts.strike_price = published_strikes.strike_price
),

computed as (
    select
        *,
        {{ exdate.unrounded('net_price', 'multiplier', 'divisor') }} as unrounded_price,
        {{ exdate.round_to_tick('net_price', 'multiplier', 'divisor', 'tick') }} as computed_price,
        {{ exdate.unrounded('market_lot', 'divisor', 'multiplier') }} as unrounded_market_lot,
        {{ exdate.round_lot('market_lot', 'divisor', 'multiplier') }} as computed_market_lot
    from ticked
)

select
    position_date,
    symbol,
    ex_date,
    instrument,
    expiry_date,
    option_type,
    factor,
    factor_source,
    dividend_deducted,
    tick,
    strike_price,
    case when not is_future then unrounded_price end as unrounded_strike_price,
    case when not is_future then computed_price end as computed_strike_price,
    case
        when is_future then strike_price else coalesce(published_strike_price, computed_price)
    end as adjusted_strike_price,
    case
        when published_strike_price is not null then 'published'
        when not is_future then 'computed'
    end as strike_source,
    market_lot,
    unrounded_market_lot,
    computed_market_lot,
    coalesce(published_lot, computed_market_lot) as adjusted_market_lot,
    case
        when published_lot is not null then 'published'
        when market_lot is not null then 'computed'
    end as lot_source,
    settlement_price,
    cast(case when is_future then net_price end as decimal(18, 6)) as carry_forward_price,
    case when is_future then unrounded_price end as unrounded_futures_price,
    case when is_future then computed_price end as adjusted_futures_price,
    source_file,
    source_line
from computed
