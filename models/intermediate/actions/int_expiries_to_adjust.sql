with expiries as (
    select
        position_date,
        symbol,
        ex_date,
        expiry_date,
        min(source_file) filter (where instrument = 'FUTSTK') as future_file,
        min(source_line) filter (where instrument = 'FUTSTK') as future_line,
        min(source_file) as source_file,
        min_by(source_line, (source_file, source_line)) as source_line
    from {{ ref('exdate', 'int_contracts_to_adjust') }}
    where fate in ('carried', 'ends') and expiry_date is not null
    group by position_date, symbol, ex_date, expiry_date
),

-- Where sources disagree the run stops, so which one max() takes is never published.
quotes as (
    select
        position_date,
        symbol,
        expiry_date,
        cast(max(figure) filter (where field = 'market_lot') as bigint) as market_lot,
        count(*) filter (where field = 'market_lot') > 1 as is_lot_disputed,
        cast(max(figure) filter (where field = 'adjusted_market_lot') as bigint) as typed_lot,
        max(figure) filter (where field = 'settlement_price') as settlement_price
    from {{ ref('exdate', 'int_quotes') }}
    group by position_date, symbol, expiry_date
),

-- A circular gives one lot for all expiries, or one for each month.
circular_lots as (
    select
        expiries.symbol,
        expiries.ex_date,
        expiries.expiry_date,
        max(figures.adjusted_market_lot) as market_lot
    from expiries
    inner join {{ ref('exdate', 'int_circular_figures') }} as figures
        on expiries.symbol = figures.symbol and expiries.ex_date = figures.ex_date
    where coalesce(last_day(figures.expiry_date) = last_day(expiries.expiry_date), true)
    group by expiries.symbol, expiries.ex_date, expiries.expiry_date
),

overruled as (
    select distinct
        symbol,
        ex_date
    from {{ ref('exdate', 'int_dissent') }}
    where chosen_source = 'typed'
),

listed_lots as (
    select
        session_date,
        symbol,
        expiry_date,
        max(market_lot) as market_lot
    from {{ ref('exdate', 'int_listings') }}
    group by session_date, symbol, expiry_date
)

select
    expiries.*,
    quotes.market_lot,
    quotes.is_lot_disputed,
    case when expiries.future_file is not null then quotes.settlement_price end as settlement_price,
    actions.futures_tick,
    -- A lot also changes by periodic revision, so under a dividend the next day's says nothing.
    case when actions.takes_factor then listed_lots.market_lot end as listed_lot,
    case
        when quotes.typed_lot is not null or not actions.takes_factor then quotes.typed_lot
        -- The exchange's lot goes with its own terms, not with a row that overrules them.
        when actions.strikes_moved is false or overruled.symbol is not null
            then circular_lots.market_lot
        else coalesce(circular_lots.market_lot, listed_lots.market_lot)
    end as published_lot
from expiries
inner join {{ ref('exdate', 'int_actions') }} as actions
    on expiries.symbol = actions.symbol and expiries.ex_date = actions.ex_date
left join quotes
    on
        expiries.position_date = quotes.position_date
        and expiries.symbol = quotes.symbol
        and expiries.expiry_date = quotes.expiry_date
left join overruled on expiries.symbol = overruled.symbol and expiries.ex_date = overruled.ex_date
left join circular_lots
    on
        expiries.symbol = circular_lots.symbol
        and expiries.ex_date = circular_lots.ex_date
        and expiries.expiry_date = circular_lots.expiry_date
left join listed_lots
    on
        expiries.symbol = listed_lots.symbol
        and expiries.ex_date = listed_lots.session_date
        and expiries.expiry_date = listed_lots.expiry_date
