-- Years of kept listings need not be read each night. A day comes back if it showed a change, if
-- this input has it or a day beside it, or if a source names an action in the gap that follows it.
with days as (
    select * from {{ ref('exdate', 'int_listed_days') }}
),

sessions_in_play as (
    select position_date as session_date from {{ ref('exdate', 'int_position_dates') }}
    {% for day in [
        'session_date', 'previous_day', 'next_day', 'previous_session', 'next_session'
    ] %}
        union distinct
        select {{ day }} from days
        where is_new
    {% endfor %}
),

gaps_with_claims as (
    select distinct
        days.symbol,
        days.session_date,
        days.next_day
    from days
    inner join {{ ref('exdate', 'int_claimed_days') }} as claims
        on
            days.symbol = claims.symbol and days.session_date < claims.ex_date
            and claims.ex_date <= coalesce(days.next_day, days.session_date + 100)
    where
        coalesce(days.next_day != days.next_session, true) and coalesce(claims.action, '') != 'none'
),

woken as (
    select
        symbol,
        session_date
    from gaps_with_claims
    union distinct
    select
        symbol,
        next_day as session_date
    from gaps_with_claims
),

recalled as (
    select
        days.*,
        in_play.session_date is not null as is_in_play
    from days
    left join sessions_in_play as in_play on days.session_date = in_play.session_date
    left join woken on days.symbol = woken.symbol and days.session_date = woken.session_date
    where days.showed_change or in_play.session_date is not null or woken.symbol is not null
),

closes as (
    select
        trade_date,
        symbol,
        close_price,
        source_file,
        true as is_given
    from {{ ref('exdate', 'stg_cash_closes') }}
    where other_market is null and close_price is not null
    union all
    select distinct
        session_date as trade_date,
        symbol,
        cash_close,
        source_file,
        false as is_given
    from {{ ref('exdate', 'stg_kept_listings') }}
    where cash_close is not null
),

best_closes as (
    select
        trade_date,
        symbol,
        coalesce(max(close_price) filter (where is_given), max(close_price)) as cash_close,
        min(close_price) filter (where is_given) as lowest_close,
        max_by(source_file, close_price) filter (where is_given) as cash_file
    from closes
    group by trade_date, symbol
)

select
    recalled.session_date,
    recalled.symbol,
    recalled.origin,
    recalled.source_file,
    recalled.given_file,
    recalled.is_whole,
    recalled.is_in_input,
    recalled.is_in_play,
    recalled.previous_session,
    recalled.next_session,
    recalled.previous_day,
    recalled.next_day,
    -- A day that came back only as the witness of the one before starts nothing.
    recalled.next_day is null or next_days.symbol is not null as is_followed,
    best_closes.cash_close,
    nullif(best_closes.lowest_close, best_closes.cash_close) as other_cash_close,
    best_closes.cash_file
from recalled
left join recalled as next_days
    on recalled.symbol = next_days.symbol and recalled.next_day = next_days.session_date
left join best_closes
    on recalled.session_date = best_closes.trade_date and recalled.symbol = best_closes.symbol
