-- What this input says became of each listed contract. Where it shows that an action changed
-- nothing, or contradicts it, there is one row with no contract.
with actions as (
    select
        *,
        coalesce(is_reproduced, false) as is_confirmed
    from {{ ref('exdate', 'int_actions') }}
    where contracts_date = last_cum_date and not is_forecast
),

changes as (
    select
        actions.offer_id,
        contracts.instrument,
        contracts.expiry_date,
        contracts.option_type,
        contracts.instrument_id,
        contracts.strike_price,
        contracts.trading_symbol,
        contracts.next_trading_symbol,
        coalesce(expiries.market_lot, contracts.market_lot) as market_lot,
        case
            when expiries.fate = 'ends' then null
            when contracts.instrument = 'FUTSTK' then contracts.strike_price
            else strikes.adjusted_strike_price
        end as adjusted_strike_price,
        lots.adjusted_market_lot,
        case when expiries.fate = 'ends' then 'closed' else 'adjusted' end as outcome,
        {{ exdate.as_written('contracts.strike_price') }} || contracts.option_type as name_ending
    from actions
    inner join {{ ref('exdate', 'int_contracts') }} as contracts
        on actions.symbol = contracts.symbol and actions.last_cum_date = contracts.session_date
    inner join {{ ref('exdate', 'int_expiries_to_adjust') }} as expiries
        on actions.offer_id = expiries.offer_id and contracts.expiry_date = expiries.expiry_date
    left join {{ ref('exdate', 'int_adjusted_lots') }} as lots
        on actions.offer_id = lots.offer_id and contracts.expiry_date = lots.expiry_date
    left join {{ ref('exdate', 'int_adjusted_strikes') }} as strikes
        on actions.offer_id = strikes.offer_id and contracts.strike_price = strikes.strike_price
    where
        actions.market_effect in ('adjusts', 'closes')
        and actions.price_date = actions.last_cum_date
        and expiries.fate in ('carried', 'ends') and contracts.is_listed
        and contracts.instrument in ('FUTSTK', 'OPTSTK')
        and contracts.strike_price is not null and contracts.option_type is not null
)

select
    actions.symbol,
    actions.ex_date,
    actions.last_cum_date,
    actions.terms,
    actions.terms_source,
    actions.market_effect as effect,
    actions.factor,
    case when actions.factor is not null then actions.factor_use end as factor_use,
    actions.dividend_deducted,
    actions.is_confirmed,
    actions.source = 'typed' as is_typed,
    changes.instrument,
    changes.expiry_date,
    changes.option_type,
    changes.instrument_id,
    changes.strike_price,
    changes.adjusted_strike_price,
    changes.market_lot,
    changes.adjusted_market_lot,
    changes.trading_symbol,
    -- NSE's name for an option ends in its strike and type, as GAIL25FEB180CE does.
    case
        when changes.outcome = 'closed' then null
        when actions.is_confirmed and changes.next_trading_symbol is not null
            then changes.next_trading_symbol
        when changes.instrument = 'FUTSTK' then changes.trading_symbol
        when right(changes.trading_symbol, length(changes.name_ending)) = changes.name_ending
            then
                left(
                    changes.trading_symbol,
                    length(changes.trading_symbol) - length(changes.name_ending)
                ) || {{ exdate.as_written('changes.adjusted_strike_price') }} || changes.option_type
    end as adjusted_trading_symbol,
    changes.outcome
from actions
left join changes on actions.offer_id = changes.offer_id
where
    case
        when changes.offer_id is not null
            then changes.instrument = 'FUTSTK' or coalesce(changes.adjusted_strike_price, 1) > 0
        when actions.market_effect = 'nothing' then actions.is_confirmed or actions.source = 'typed'
        else actions.is_reproduced is false and actions.effect != 'unknown'
    end
