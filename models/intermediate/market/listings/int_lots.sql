{% set expiry = 'session_date, symbol, expiry_date' %}

-- A bhavcopy of the older layout states no lot, but its figures may allow only one: the lot divides
-- every open interest, and puts the future's average price between its low and its high.
-- COALINDIA on 2020-11-18: 23637.30 lakhs in 5010 contracts at 125.80 to 128.80 leave 3664 to 3750,
-- and only 3700 of those divides the open interests.
with listings as (
    select * from {{ ref('exdate', 'int_listings') }}
),

-- The turnover is printed to a thousand rupees, which is a lakh of paise.
bounds as (
    select
        {{ expiry }},
        open_interest,
        1 + {{ exdate.quotient(
            exdate.paise('turnover_lakhs') ~ ' * 100000 - 100001',
            exdate.wide_integer('traded_contracts') ~ ' * ' ~ exdate.paise('high_price')
        ) }} as least_lot,
        {{ exdate.quotient(
            exdate.paise('turnover_lakhs') ~ ' * 100000 + 100000',
            exdate.wide_integer('traded_contracts') ~ ' * ' ~ exdate.paise('low_price')
        ) }} as greatest_lot
    from listings
    where instrument = 'FUTSTK' and market_lot is null and turnover_lakhs > 0
),

in_bounds as (
    select
        {{ expiry }},
        open_interest,
        {{ exdate.each_number('cast(least_lot as bigint)', 'cast(greatest_lot as bigint)') }} as lot
    from bounds
    where least_lot >= 1 and greatest_lot between least_lot and least_lot + 50000
),

candidates as (
    select {{ expiry }}, lot from in_bounds
    where open_interest % lot = 0
),

open_interests as (
    select {{ expiry }}, open_interest from listings
    union all
    select
        trade_date as session_date,
        symbol,
        expiry_date,
        open_interest
    from {{ ref('exdate', 'stg_prices') }}
    where market_lot is null and trade_date in (select candidates.session_date from candidates)
),

tested as (
    select
        candidates.session_date,
        candidates.symbol,
        candidates.expiry_date,
        candidates.lot,
        bool_and(held.open_interest % candidates.lot = 0) as divides_all
    from open_interests as held
    inner join candidates
        on
            held.session_date = candidates.session_date and held.symbol = candidates.symbol
            and held.expiry_date = candidates.expiry_date
    group by all
),

narrowed as (
    select
        *,
        count(*) over same_expiry as candidates,
        count(*) filter (where divides_all) over same_expiry as fitting
    from tested
    window same_expiry as (partition by {{ expiry }})
),

-- Of two lots that fit, and so lie close together, the one that another expiry has is the lot.
shared as (
    select
        *,
        divides_all and (
            fitting = 1 or bool_or(divides_all and fitting = 1)
                over (partition by session_date, symbol, lot)
        ) as is_the_lot
    from narrowed
),

inferred as (
    select
        {{ expiry }},
        min(lot) filter (where candidates = 1) as futures_lot,
        case when count(*) filter (where is_the_lot) = 1 then min(lot) filter (where is_the_lot) end
            as inferred_lot
    from shared
    group by {{ expiry }}
),

stated as (
    select
        {{ expiry }},
        max(market_lot) as stated_lot,
        min(open_interest) filter (where open_interest > 0) as least_open_interest
    from listings
    where expiry_date is not null
    group by {{ expiry }}
)

select
    stated.session_date,
    stated.symbol,
    stated.expiry_date,
    coalesce(stated.stated_lot, inferred.inferred_lot) as market_lot,
    -- This one is the same whether or not the day's options were stored.
    coalesce(stated.stated_lot, inferred.futures_lot) as futures_lot,
    coalesce(stated.stated_lot, inferred.inferred_lot, stated.least_open_interest, 100000000)
        as largest_lot
from stated
left join inferred
    on
        stated.session_date = inferred.session_date and stated.symbol = inferred.symbol
        and stated.expiry_date = inferred.expiry_date
