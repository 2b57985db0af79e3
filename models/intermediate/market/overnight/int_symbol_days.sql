-- What the contracts alone say of each symbol overnight: they stayed, moved, ended or vanished.
with contracts as (
    select
        contracts.session_date,
        contracts.symbol,
        max(contracts.last_day) as last_day,
        {{ exdate.early_ending(
            "max(contracts.last_day) filter (where contracts.actual_expiry_date is not null or contracts.origin = 'bhavcopy')",
            "max(contracts.expiry_date) filter (where contracts.actual_expiry_date is not null or contracts.origin = 'bhavcopy')"
        ) }} as ends_early_on,
        max(contracts.next_day) as next_day,
        max(contracts.next_symbol) as next_symbol,
        bool_or(contracts.is_consecutive) as is_consecutive,
        max(successions.next_origin) as next_origin,
        min(successions.next_source_file) as next_source_file,
        bool_or(contracts.instrument = 'OPTSTK') as has_options,
        bool_or(contracts.is_stray) as has_strays,
        count(*) filter (
            where contracts.open_interest > 0 and contracts.last_day > days.next_session
            and not (contracts.is_consecutive and (
                contracts.is_still_listed or contracts.next_strike_price is not null
                or (contracts.instrument = 'OPTSTK' and successions.are_next_options_left_out)
            ))
        ) as vanished,
        -- The older layout has no actual expiry. There a closure settles all at the share's close.
        count(contracts.actual_expiry_date) = 0 and count(contracts.open_interest) > 0
        and count(*) filter (where contracts.instrument = 'FUTSTK') > 1
        and count(
            distinct case when contracts.instrument = 'FUTSTK' then contracts.settlement_price end
        )
        = 1
            as do_futures_settle_alike,
        count(distinct contracts.settlement_price) = 1 as do_all_settle_alike
    from {{ ref('exdate', 'int_contracts') }} as contracts
    inner join {{ ref('exdate', 'int_successions') }} as successions
        on
            contracts.session_date = successions.session_date
            and contracts.symbol = successions.symbol
            and contracts.expiry_date = successions.expiry_date
    inner join {{ ref('exdate', 'int_recalled_days') }} as days
        on contracts.session_date = days.session_date and contracts.symbol = days.symbol
    group by contracts.session_date, contracts.symbol
),

-- After a demerger the open interest starts again from nil.
restarts as (
    select
        listings.session_date,
        listings.symbol,
        count(lots.market_lot) > 0 as has_lot
    from {{ ref('exdate', 'int_listings') }} as listings
    inner join {{ ref('exdate', 'int_lots') }} as lots
        on
            listings.session_date = lots.session_date and listings.symbol = lots.symbol
            and listings.expiry_date = lots.expiry_date
    where listings.open_interest > 0
    group by listings.session_date, listings.symbol
    having
        10 * count(*) filter (where {{ exdate.is_conserved('0', 'listings', 'lots.largest_lot') }})
        >= 9 * count(*)
),

bhavcopies as (
    select distinct session_date from {{ ref('exdate', 'int_listed_days') }}
    where origin = 'bhavcopy'
),

futures as (
    select
        position_date,
        symbol,
        min_by(figure, expiry_date) as futures_price
    from {{ ref('exdate', 'int_quotes') }}
    where field = 'settlement_price' and expiry_date >= position_date
    group by position_date, symbol
),

judged as (
    select
        days.*,
        contracts.last_day,
        contracts.next_symbol,
        contracts.next_source_file,
        contracts.is_consecutive,
        contracts.do_futures_settle_alike,
        contracts.next_day as followed_to,
        futures.futures_price,
        coalesce(next_days.is_in_input, false) as is_next_in_input,
        stays.is_by_id,
        stays.is_by_open_interest,
        stays.is_session_missing,
        stays.pairs,
        stays.misses,
        stays.unlisted,
        stays.next_open_options,
        stays.missed_strike,
        stays.listed_strike,
        stays.next_source_line,
        stays.story,
        contracts.is_consecutive and stays.symbol is not null as has_witness,
        days.origin in ('bhavcopy', 'master') and contracts.next_origin in ('bhavcopy', 'master')
            as are_both_whole,
        case
            when stays.is_by_open_interest and contracts.is_consecutive
                then 4 * stays.misses > stays.pairs
            when stays.symbol is not null then 2 * stays.misses > stays.pairs
            else days.is_whole and not contracts.has_options and contracts.has_strays
        end as has_moved,
        case
            when
                contracts.do_futures_settle_alike and case
                    when not contracts.is_consecutive
                        then contracts.do_all_settle_alike and contracts.has_options
                    when contracts.do_all_settle_alike and contracts.has_options
                        then restarts.symbol is not null
                    else restarts.has_lot and 10 * stays.misses > stays.pairs
                end then days.session_date
            else contracts.ends_early_on
        end as ends_early_on,
        case
            when days.origin != 'bhavcopy' or bhavcopies.session_date is null then 0
            else contracts.vanished
        end as vanished
    from contracts
    inner join {{ ref('exdate', 'int_recalled_days') }} as days
        on contracts.session_date = days.session_date and contracts.symbol = days.symbol
    left join {{ ref('exdate', 'int_stays') }} as stays
        on contracts.session_date = stays.session_date and contracts.symbol = stays.symbol
    left join restarts
        on contracts.next_day = restarts.session_date and contracts.symbol = restarts.symbol
    left join {{ ref('exdate', 'int_recalled_days') }} as next_days
        on contracts.next_day = next_days.session_date and contracts.next_symbol = next_days.symbol
    left join bhavcopies on days.next_session = bhavcopies.session_date
    left join futures
        on contracts.session_date = futures.position_date and contracts.symbol = futures.symbol
)

select
    session_date,
    symbol,
    origin,
    source_file,
    is_in_input,
    last_day,
    futures_price,
    cash_close,
    other_cash_close,
    cash_file,
    next_session,
    followed_to as next_day,
    next_symbol,
    next_source_file,
    is_consecutive,
    has_witness,
    has_moved,
    ends_early_on,
    vanished,
    do_futures_settle_alike,
    is_by_id,
    is_by_open_interest,
    is_session_missing,
    pairs,
    misses,
    unlisted,
    next_open_options,
    missed_strike,
    listed_strike,
    next_source_line,
    is_next_in_input,
    is_in_input or is_next_in_input as is_news,
    coalesce(are_both_whole, false) as are_both_whole,
    {{ exdate.comparison('misses', 'pairs', 'story') }} as comparison
from judged
-- A master lists a session that may still be ahead.
where origin != 'master' or futures_price is not null or has_witness
