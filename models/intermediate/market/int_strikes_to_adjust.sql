-- Strikes that nobody holds are adjusted too, for the marts and to be compared with the exchange's.
with strikes as (
    select distinct
        offers.offer_id,
        offers.symbol,
        offers.ex_date,
        offers.strike_tick,
        offers.figures_file,
        contracts.strike_price
    from {{ ref('exdate', 'int_offers') }} as offers
    inner join {{ ref('exdate', 'int_contracts') }} as contracts
        on offers.symbol = contracts.symbol and offers.contracts_date = contracts.session_date
    where contracts.instrument = 'OPTSTK' and not offers.is_none
)

select
    strikes.offer_id,
    strikes.symbol,
    strikes.ex_date,
    strikes.strike_price,
    coalesce(strikes.strike_tick, ticks.tick) as tick,
    coalesce(min(typed.adjusted_strike_price), min(circulars.adjusted_strike_price))
        as published_strike_price,
    count(typed.adjusted_strike_price) > 0 as is_typed
from strikes
inner join {{ ref('exdate', 'tick_sizes') }} as ticks
    on
        ticks.applies_to = 'strike'
        and strikes.ex_date between ticks.from_date and ticks.to_date
        and strikes.strike_price between ticks.from_price and ticks.to_price
left join {{ ref('exdate', 'stg_published_strikes') }} as typed
    on
        strikes.symbol = typed.symbol
        and strikes.ex_date = typed.ex_date
        and strikes.strike_price = typed.strike_price
left join {{ ref('exdate', 'stg_circular_figures') }} as circulars
    on
        strikes.figures_file = circulars.source_file
        and strikes.strike_price = circulars.strike_price
group by all
