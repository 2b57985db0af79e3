with actions as (
    select * from {{ ref('exdate', 'int_actions') }}
),

strikes as (
    select
        symbol,
        ex_date,
        strike_price
    from {{ ref('exdate', 'int_contracts_to_adjust') }}
    where fate = 'carried' and instrument = 'OPTSTK'

    union distinct

    -- Strikes that nobody holds are adjusted too, to be compared with the exchange's.
    select
        actions.symbol,
        actions.ex_date,
        listings.strike_price
    from {{ ref('exdate', 'int_listings') }} as listings
    inner join actions
        on listings.symbol = actions.symbol and listings.session_date = actions.position_date
    where listings.instrument = 'OPTSTK'
),

published as (
    select
        symbol,
        ex_date,
        strike_price,
        adjusted_strike_price,
        1 as precedence
    from {{ ref('exdate', 'stg_published_strikes') }}

    union all

    select
        symbol,
        ex_date,
        strike_price,
        adjusted_strike_price,
        2 as precedence
    from {{ ref('exdate', 'int_circular_figures') }}
)

select
    strikes.symbol,
    strikes.ex_date,
    strikes.strike_price,
    coalesce(actions.strike_tick, ticks.tick) as tick,
    min_by(published.adjusted_strike_price, published.precedence) as published_strike_price
from strikes
inner join actions on strikes.symbol = actions.symbol and strikes.ex_date = actions.ex_date
inner join {{ ref('exdate', 'tick_sizes') }} as ticks
    on
        ticks.applies_to = 'strike'
        and strikes.ex_date between ticks.from_date and ticks.to_date
        and strikes.strike_price between ticks.from_price and ticks.to_price
left join published
    on
        strikes.symbol = published.symbol
        and strikes.ex_date = published.ex_date
        and strikes.strike_price = published.strike_price
group by all
