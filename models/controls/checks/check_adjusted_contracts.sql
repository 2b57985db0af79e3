with held as (
    select
        held.*,
        coalesce(actions.figures_file || ' has the published figures.', '') as published_in
    from {{ ref('exdate', 'int_held_contracts') }} as held
    inner join {{ ref('exdate', 'int_actions') }} as actions on held.offer_id = actions.offer_id
    where held.fate = 'carried'
),

options as (
    select
        held.*,
        strikes.computed_strike_price,
        strikes.adjusted_strike_price,
        row_number() over (
            partition by held.offer_id, held.strike_price
            order by held.source_file, held.source_line
        ) as row_in_strike,
        min(held.strike_price) over (
            partition by
                held.offer_id, held.expiry_date, held.option_type, strikes.adjusted_strike_price
        ) as lowest_strike_alike
    from held
    inner join {{ ref('exdate', 'int_adjusted_strikes') }} as strikes
        on held.offer_id = strikes.offer_id and held.strike_price = strikes.strike_price
),

futures as (
    select
        held.*,
        prices.settlement_price,
        prices.adjusted_futures_price
    from held
    inner join {{ ref('exdate', 'int_adjusted_futures_prices') }} as prices
        on held.offer_id = prices.offer_id and held.expiry_date = prices.expiry_date
    where held.instrument = 'FUTSTK'
),

expiries as (
    select
        held.*,
        lots.market_lot,
        lots.computed_market_lot,
        lots.adjusted_market_lot,
        expiries.listed_lot
    from held
    inner join {{ ref('exdate', 'int_adjusted_lots') }} as lots
        on held.offer_id = lots.offer_id and held.expiry_date = lots.expiry_date
    inner join {{ ref('exdate', 'int_expiries_to_adjust') }} as expiries
        on held.offer_id = expiries.offer_id and held.expiry_date = expiries.expiry_date
    where held.is_first_in_expiry
)

select {{ exdate.problem('adjusted_to_zero', 'strike_price') }} from options
where row_in_strike = 1 and coalesce(adjusted_strike_price, 0) <= 0
union all
select {{ exdate.problem('adjusted_to_zero', 'settlement_price') }} from futures
where adjusted_futures_price <= 0
union all
select {{ exdate.problem('adjusted_to_zero', 'market_lot') }} from expiries
where adjusted_market_lot = 0
union all
select
    {{ exdate.problem(
        'strikes_collide', 'strike_price',
        detail="'It and ' || lowest_strike_alike || ' become ' || adjusted_strike_price || '.'"
    ) }}
from options
where strike_price > lowest_strike_alike and adjusted_strike_price > 0
union all
select
    {{ exdate.problem(
        'published_differs', 'adjusted_strike_price',
        detail="trim('The strike ' || strike_price || ' computes to ' || computed_strike_price || '. ' || published_in)"
    ) }}
from options
where row_in_strike = 1 and adjusted_strike_price != computed_strike_price
union all
select
    {{ exdate.problem(
        'published_differs', 'adjusted_market_lot',
        detail="trim('The lot ' || market_lot || ' computes to ' || computed_market_lot || '. ' "
        ~ "|| case when listed_lot is null then published_in else '' end)"
    ) }}
from expiries
where adjusted_market_lot != computed_market_lot
union all
select
    {{ exdate.problem(
        'lower_source_differs', 'adjusted_market_lot',
        detail="'The exchange lists the lot ' || listed_lot || ' for ' || expiry_date || '.'"
    ) }}
from expiries
where adjusted_market_lot != listed_lot
