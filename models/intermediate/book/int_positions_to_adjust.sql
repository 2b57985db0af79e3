{{ config(materialized='exdate_view') }}

with contracts as (
    select
        held.*,
        -- A future has strike 0, before and after.
        coalesce(strikes.adjusted_strike_price, held.strike_price) as adjusted_strike_price,
        strikes.strike_source
    from {{ ref('exdate', 'int_held_contracts') }} as held
    inner join {{ ref('exdate', 'int_actions') }} as actions on held.offer_id = actions.offer_id
    left join {{ ref('exdate', 'int_adjusted_strikes') }} as strikes
        on held.offer_id = strikes.offer_id and held.strike_price = strikes.strike_price
    where held.fate in ('carried', 'ends', 'expires', 'expires_early')
)

select
    positions.source_file,
    positions.source_line,
    {% for column in exdate.position_key() %}
        positions.{{ column }},
    {% endfor %}
    positions.member_type,
    positions.settlement_type,
    positions.long_quantity,
    positions.short_quantity,
    positions.average_price,
    contracts.offer_id,
    contracts.ex_date,
    contracts.fate,
    contracts.adjusted_strike_price,
    contracts.strike_source
from {{ ref('exdate', 'int_positions') }} as positions
inner join contracts
    on
        positions.position_date = contracts.position_date
        and positions.symbol = contracts.symbol
        and positions.instrument = contracts.instrument
        and positions.expiry_date = contracts.expiry_date
        and positions.strike_price = contracts.strike_price
        and positions.option_type = contracts.option_type
where not positions.is_nil
