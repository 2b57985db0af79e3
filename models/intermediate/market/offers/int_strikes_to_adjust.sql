-- Strikes that nobody holds are adjusted too, for the marts and to be compared with the exchange's.
with figures as (
    select * from {{ ref('exdate', 'int_known_claims') }}
    where action = 'figure' and strike_price is not null
),

strikes as (
    select distinct
        offers.offer_id,
        offers.symbol,
        offers.ex_date,
        offers.strike_tick,
        offers.figures_voice,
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
    coalesce(min(typed.adjusted_strike_price), min(printed.adjusted_strike_price))
        as published_strike_price,
    count(typed.adjusted_strike_price) > 0 as is_typed
from strikes
inner join {{ ref('exdate', 'tick_sizes') }} as ticks
    on
        ticks.applies_to = 'strike'
        and strikes.ex_date between ticks.from_date and ticks.to_date
        and strikes.strike_price between ticks.from_price and ticks.to_price
left join figures as typed
    on
        strikes.symbol = typed.symbol and strikes.ex_date = typed.ex_date
        and strikes.strike_price = typed.strike_price
        and typed.source = 'typed' and not typed.has_final_figures and not typed.needs_contracts
left join figures as printed
    on
        strikes.symbol = printed.symbol and strikes.ex_date = printed.ex_date
        and strikes.strike_price = printed.strike_price and strikes.figures_voice = printed.voice
group by all
