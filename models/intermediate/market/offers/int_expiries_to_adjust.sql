-- What each offer means for each expiry: whether it is carried, and its lot, price and new lot.
with expiries as (
    select
        session_date,
        symbol,
        expiry_date,
        min(last_day) as last_day,
        min(actual_expiry_date) as actual_expiry_date,
        bool_or(is_consecutive and next_expiry_date is not null) as is_listed_next_day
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
        case
            when expiries.last_day < offers.last_cum_date then 'expires'
            -- A contract that expires that night is among those that a merger ends.
            when offers.has_closure then 'ends'
            when expiries.last_day = offers.last_cum_date then 'expires'
            -- IOC's bonus went ex on expiry day, 2022-06-30, and June expired a day early.
            when
                offers.takes_factor and expiries.actual_expiry_date is null
                and expiries.expiry_date = offers.ex_date
                and expiries.is_listed_next_day is not true
                then 'expires_early'
            else 'carried'
        end as fate,
        max(printed.adjusted_market_lot) as printed_lot
    from {{ ref('exdate', 'int_offers') }} as offers
    inner join expiries
        on offers.symbol = expiries.symbol and offers.contracts_date = expiries.session_date
    -- A circular gives one lot for all expiries, or one for each month.
    left join {{ ref('exdate', 'int_known_claims') }} as printed
        on
            offers.symbol = printed.symbol and offers.ex_date = printed.ex_date
            and offers.figures_voice = printed.voice and printed.action = 'figure'
            and coalesce(last_day(printed.expiry_date) = last_day(expiries.expiry_date), true)
    group by all
)

select
    offered.offer_id,
    offered.symbol,
    offered.ex_date,
    offered.expiry_date,
    offered.fate,
    offered.futures_tick,
    coalesce(quotes.market_lot, case when offered.takes_factor then lots.market_lot end)
        as market_lot,
    quotes.is_lot_disputed,
    quotes.settlement_price,
    -- A lot also changes by periodic revision, so under a dividend the next day's says nothing.
    case when offered.takes_factor then tomorrow.next_market_lot end as listed_lot,
    case
        when quotes.typed_lot is not null or not offered.takes_factor then quotes.typed_lot
        when not offered.is_overruling then coalesce(tomorrow.next_market_lot, offered.printed_lot)
    end as published_lot
from offered
left join quotes
    on
        offered.contracts_date = quotes.position_date
        and offered.symbol = quotes.symbol
        and offered.expiry_date = quotes.expiry_date
left join {{ ref('exdate', 'int_lots') }} as lots
    on
        offered.contracts_date = lots.session_date
        and offered.symbol = lots.symbol
        and offered.expiry_date = lots.expiry_date
left join {{ ref('exdate', 'int_successions') }} as tomorrow
    on
        offered.contracts_date = tomorrow.session_date
        and offered.ex_date = tomorrow.next_day
        and offered.symbol = tomorrow.symbol
        and offered.expiry_date = tomorrow.expiry_date
