with expiries as (
    select
        session_date,
        symbol,
        expiry_date,
        min(last_day) as last_day,
        min(actual_expiry_date) as actual_expiry_date,
        max(market_lot) filter (where origin = 'earlier run') as remembered_lot,
        max(market_lot) filter (where origin in ('bhavcopy', 'master')) as listed_lot
    from {{ ref('exdate', 'int_contracts') }}
    group by session_date, symbol, expiry_date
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

offered as (
    select
        offers.offer_id,
        offers.symbol,
        offers.ex_date,
        offers.contracts_date,
        offers.futures_tick,
        offers.takes_factor,
        -- The exchange's lot goes with its own terms, not with a typed row that overrules them.
        offers.source = 'typed' and offers.is_bare as is_overruling,
        expiries.expiry_date,
        expiries.remembered_lot,
        case
            when expiries.last_day < offers.last_cum_date then 'expires'
            -- A contract that expires that night is among those that a merger ends.
            when offers.has_closure then 'ends'
            when expiries.last_day = offers.last_cum_date then 'expires'
            -- IOC's bonus went ex on expiry day, 2022-06-30, and June expired a day early.
            when
                offers.takes_factor and expiries.actual_expiry_date is null
                and expiries.expiry_date = offers.ex_date
                then 'expires_early'
            else 'carried'
        end as fate,
        max(circulars.adjusted_market_lot) as circular_lot
    from {{ ref('exdate', 'int_offers') }} as offers
    inner join expiries
        on offers.symbol = expiries.symbol and offers.contracts_date = expiries.session_date
    -- A circular gives one lot for all expiries, or one for each month.
    left join {{ ref('exdate', 'stg_circular_figures') }} as circulars
        on
            offers.figures_file = circulars.source_file
            and coalesce(last_day(circulars.expiry_date) = last_day(expiries.expiry_date), true)
    group by all
)

select
    offered.offer_id,
    offered.symbol,
    offered.ex_date,
    offered.expiry_date,
    offered.fate,
    offered.futures_tick,
    coalesce(quotes.market_lot, offered.remembered_lot) as market_lot,
    quotes.is_lot_disputed,
    quotes.settlement_price,
    -- A lot also changes by periodic revision, so under a dividend the next day's says nothing.
    case when offered.takes_factor then tomorrow.listed_lot end as listed_lot,
    case
        when quotes.typed_lot is not null or not offered.takes_factor then quotes.typed_lot
        when not offered.is_overruling then coalesce(tomorrow.listed_lot, offered.circular_lot)
    end as published_lot
from offered
left join quotes
    on
        offered.contracts_date = quotes.position_date
        and offered.symbol = quotes.symbol
        and offered.expiry_date = quotes.expiry_date
left join expiries as tomorrow
    on
        offered.ex_date = tomorrow.session_date
        and offered.symbol = tomorrow.symbol
        and offered.expiry_date = tomorrow.expiry_date
