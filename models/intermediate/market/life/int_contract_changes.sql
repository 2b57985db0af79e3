-- What each event made of each listed contract. One is confirmed if it was itself seen next day.
with changes as (
    select
        events.symbol,
        events.ex_date,
        events.last_cum_date,
        events.verdict,
        events.factor,
        contracts.instrument,
        contracts.expiry_date,
        contracts.option_type,
        contracts.instrument_id,
        contracts.strike_price,
        contracts.trading_symbol,
        contracts.next_day,
        contracts.next_symbol,
        contracts.next_expiry_date,
        contracts.next_strike_price,
        contracts.is_matched_by_id,
        contracts.is_consecutive,
        lots.adjusted_market_lot,
        coalesce(expiries.market_lot, listed_lots.market_lot) as market_lot,
        case when expiries.fate = 'ends' then 'closed' else 'adjusted' end as outcome,
        case
            when expiries.fate = 'ends' then null
            when contracts.instrument = 'FUTSTK' then contracts.strike_price
            else strikes.adjusted_strike_price
        end as adjusted_strike_price
    from {{ ref('exdate', 'int_events') }} as events
    inner join {{ ref('exdate', 'int_contracts') }} as contracts
        on events.symbol = contracts.symbol and events.last_cum_date = contracts.session_date
    inner join {{ ref('exdate', 'int_expiries_to_adjust') }} as expiries
        on events.offer_id = expiries.offer_id and contracts.expiry_date = expiries.expiry_date
    left join {{ ref('exdate', 'int_lots') }} as listed_lots
        on
            contracts.session_date = listed_lots.session_date
            and contracts.symbol = listed_lots.symbol
            and contracts.expiry_date = listed_lots.expiry_date
    left join {{ ref('exdate', 'int_adjusted_lots') }} as lots
        on events.offer_id = lots.offer_id and contracts.expiry_date = lots.expiry_date
    left join {{ ref('exdate', 'int_adjusted_strikes') }} as strikes
        on events.offer_id = strikes.offer_id and contracts.strike_price = strikes.strike_price
    where
        events.effect in ('adjusts', 'closes') and expiries.fate in ('carried', 'ends')
        and contracts.is_listed and contracts.instrument in ('FUTSTK', 'OPTSTK')
        and contracts.strike_price is not null and contracts.option_type is not null
)

select
    changes.symbol,
    changes.ex_date,
    changes.last_cum_date,
    changes.instrument,
    changes.expiry_date,
    changes.option_type,
    changes.instrument_id,
    changes.strike_price,
    changes.adjusted_strike_price,
    changes.market_lot,
    coalesce(
        changes.adjusted_market_lot,
        case
            when changes.factor is null and changes.outcome = 'adjusted' then changes.market_lot
        end
    ) as adjusted_market_lot,
    changes.trading_symbol,
    case
        when changes.outcome = 'adjusted'
            then coalesce(tomorrow.trading_symbol, {{ exdate.with_new_strike(
                'changes.trading_symbol', 'changes.strike_price', 'changes.adjusted_strike_price',
                'changes.option_type'
            ) }})
    end as adjusted_trading_symbol,
    changes.outcome,
    changes.verdict = 'reproduced' and (changes.outcome = 'closed' or (
        tomorrow.symbol is not null
        and (changes.next_strike_price is not null or not changes.is_matched_by_id)
    )) as is_confirmed
from changes
left join {{ ref('exdate', 'int_listings') }} as tomorrow
    on
        case when changes.verdict = 'reproduced' then changes.next_day end = tomorrow.session_date
        and changes.next_symbol = tomorrow.symbol
        and changes.next_expiry_date = tomorrow.expiry_date
        and changes.option_type = tomorrow.option_type
        and changes.adjusted_strike_price = tomorrow.strike_price and tomorrow.is_found_by_strike
where changes.instrument = 'FUTSTK' or coalesce(changes.adjusted_strike_price, 1) > 0
