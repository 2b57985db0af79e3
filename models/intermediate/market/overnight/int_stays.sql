-- The trial of the idea that nothing happened overnight. With ids, an option misses if its strike
-- moved. Without, an open option misses if it breaks the law of open interest under its old strike.
-- On real days one in ten may do so when nothing happened, and after an adjustment half or more.
with options as (
    select
        *,
        case
            when is_matched_by_id then next_strike_price is not null
            else coalesce(open_interest > 0, true)
        end as is_tested,
        {{ exdate.strike_story('strike_price', 'next_strike_price', 'strike_price') }} as story
    from {{ ref('exdate', 'int_contracts') }}
    where instrument = 'OPTSTK' and is_listed and is_witnessed
),

marked as (
    select
        *,
        is_tested and coalesce(next_strike_price != strike_price, not is_still_listed) as is_gone
    from options
),

counted as (
    select
        session_date,
        symbol,
        bool_and(is_matched_by_id) as is_by_id,
        count(open_interest) > 0 and not bool_and(is_matched_by_id) as is_by_open_interest,
        count(*) filter (where is_tested) as pairs,
        count(*) filter (where is_gone) as gone,
        count(*) filter (where is_tested and is_stray and not is_matched_by_id) as strays,
        count(*) filter (where is_still_open) as still_open,
        count(*) filter (where not is_still_listed) as unlisted,
        min(strike_price) filter (where is_gone or is_stray) as missed_strike,
        min_by(next_strike_price, strike_price) filter (where is_gone) as listed_strike,
        min_by(next_source_line, (strike_price, next_source_line)) filter (where is_gone)
            as next_source_line,
        min_by(story, strike_price) filter (where is_gone) as story
    from marked
    group by session_date, symbol
),

next_days as (
    select
        session_date,
        symbol,
        max(next_open_options) as next_open_options
    from {{ ref('exdate', 'int_successions') }}
    group by session_date, symbol
),

market as (
    select
        session_date,
        count(*) as symbols
    from {{ ref('exdate', 'int_listed_days') }}
    group by session_date
),

weighed as (
    select
        counted.*,
        next_days.next_open_options,
        -- A session that no calendar knows of disturbs many symbols at once, and moves no strike.
        count(*) filter (
            where counted.gone = 0 and 10 * counted.strays > counted.pairs
            and 2 * counted.strays < counted.pairs
        ) over (partition by counted.session_date) >= greatest(5, 0.1 * market.symbols)
            as is_session_missing
    from counted
    inner join next_days
        on counted.session_date = next_days.session_date and counted.symbol = next_days.symbol
    inner join market on counted.session_date = market.session_date
)

select
    session_date, symbol, is_by_id, is_by_open_interest, is_session_missing, pairs, unlisted,
    next_open_options, missed_strike, listed_strike, next_source_line, story,
    {{ exdate.misses('gone', 'strays', 'next_open_options - still_open') }} as misses
from weighed
