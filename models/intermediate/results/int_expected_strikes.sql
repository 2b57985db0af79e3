-- Each option that tonight's listing has, with the strike that it should have next session.
with actions as (
    select * from {{ ref('exdate', 'int_actions') }}
    where position_date = last_cum_date and not is_none
)

select
    listings.session_date as position_date,
    listings.symbol,
    listings.instrument_id,
    listings.expiry_date,
    listings.option_type,
    listings.strike_price,
    coalesce(max(strikes.adjusted_strike_price), listings.strike_price) as expected_strike_price,
    listings.next_session,
    listings.next_strike_price,
    listings.next_source_file,
    listings.next_source_line
from {{ ref('exdate', 'int_listings') }} as listings
inner join {{ ref('exdate', 'int_held_symbols') }} as held
    on listings.symbol = held.symbol and listings.session_date = held.position_date
left join actions
    on listings.symbol = actions.symbol and listings.session_date = actions.position_date
left join {{ ref('exdate', 'int_adjusted_strikes') }} as strikes
    on
        actions.symbol = strikes.symbol
        and actions.ex_date = strikes.ex_date
        and listings.strike_price = strikes.strike_price
where
    held.is_open and listings.instrument = 'OPTSTK' and listings.instrument_id is not null
    and listings.last_day > listings.session_date
group by
    listings.session_date, listings.symbol, listings.instrument_id, listings.expiry_date,
    listings.option_type, listings.strike_price, listings.next_session, listings.next_strike_price,
    listings.next_source_file, listings.next_source_line
