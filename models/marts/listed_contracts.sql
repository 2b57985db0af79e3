-- In this order, a whole market's night compresses to a few hundred kilobytes.
select
    contracts.session_date as position_date,
    contracts.symbol,
    contracts.instrument_id,
    contracts.expiry_date,
    contracts.option_type,
    contracts.strike_price,
    coalesce(max(strikes.adjusted_strike_price), contracts.strike_price) as expected_strike_price
from {{ ref('exdate', 'int_contracts') }} as contracts
inner join {{ ref('exdate', 'int_held_symbols') }} as held
    on contracts.symbol = held.symbol and contracts.session_date = held.position_date
left join {{ ref('exdate', 'int_actions') }} as actions
    on contracts.symbol = actions.symbol and contracts.session_date = actions.last_cum_date
left join {{ ref('exdate', 'int_adjusted_strikes') }} as strikes
    on actions.offer_id = strikes.offer_id and contracts.strike_price = strikes.strike_price
where
    held.is_open and contracts.instrument = 'OPTSTK' and contracts.instrument_id is not null
    and contracts.last_day > contracts.session_date
    and {{ exdate.is_published('contracts.session_date') }}
group by
    contracts.session_date, contracts.symbol, contracts.instrument_id, contracts.expiry_date,
    contracts.option_type, contracts.strike_price
order by
    contracts.session_date, contracts.symbol, contracts.expiry_date, contracts.option_type,
    contracts.strike_price
