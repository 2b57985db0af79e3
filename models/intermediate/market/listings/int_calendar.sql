-- Which days are sessions. The exchange's own files prove one, and outrank every calendar.
with own_calendar as (
    select * from {{ ref('exdate', 'stg_calendar') }}
    where is_session is not null and calendar_date is not null
),

remembered as (
    select distinct
        session_date,
        previous_session
    from {{ ref('exdate', 'stg_kept_listings') }}
    where origin != 'positions'
),

proven_sessions as (
    select session_date as calendar_date from remembered
    union distinct
    select position_date as calendar_date from {{ ref('exdate', 'stg_contracts') }}
    where is_listing and other_market is null
    union distinct
    select trade_date as calendar_date from {{ ref('exdate', 'stg_cash_closes') }}
    where other_market is null
    union distinct
    select session_date as calendar_date from {{ ref('exdate', 'stg_contract_master') }}
),

-- What each source says of a day. The lowest precedence wins.
words as (
    select
        calendar_date,
        true as is_session,
        false as is_provisional,
        1 as precedence
    from proven_sessions
    union all
    select
        calendar_date,
        is_session or is_diwali as is_session,
        is_diwali as is_provisional,
        case when is_official then 4 else 2 end as precedence
    from own_calendar
    union all
    select
        calendar_date,
        is_session,
        is_provisional,
        case when is_provisional then 7 when is_session then 3 else 5 end as precedence
    from {{ ref('exdate', 'trading_calendar') }}
    -- NSE's own list of a year replaces the provisional one.
    where
        not is_provisional
        or year(calendar_date) not in (
            select year(own_calendar.calendar_date) from own_calendar
            where own_calendar.is_official
        )
    union all
    -- An earlier run may have been given a calendar that this one lacks.
    select
        remembered.previous_session + cast(numbers.n as int) as calendar_date,
        false as is_session,
        false as is_provisional,
        8 as precedence
    from remembered
    inner join range(1, 14) as numbers (n)
        on remembered.previous_session + cast(numbers.n as int) < remembered.session_date
),

best_words as (
    select
        calendar_date,
        min_by(is_session, precedence) as is_session,
        min_by(is_provisional, precedence) as is_provisional,
        min(precedence) = 1 as is_proven,
        bool_or(precedence between 2 and 7) as is_in_a_calendar
    from words
    group by calendar_date
),

-- Every day from 1990 to 2099, which are the years that a date may have.
spine as (
    select date '1990-01-01' + cast(numbers.n as int) as day from range(40177) as numbers (n)
),

days as (
    select
        spine.day,
        coalesce(best_words.is_provisional, false) as is_provisional,
        coalesce(best_words.is_proven, false) as is_proven,
        bool_or(coalesce(best_words.is_in_a_calendar, false)) over (partition by year(spine.day))
            as is_in_known_year,
        coalesce(
            best_words.is_session, fixed.reason is null and not {{ exdate.is_weekend('spine.day') }}
        ) as is_session
    from spine
    left join best_words on spine.day = best_words.calendar_date
    left join {{ ref('exdate', 'fixed_holidays') }} as fixed
        on month(spine.day) = fixed.month_of_year and day(spine.day) = fixed.day_of_month
),

with_neighbours as (
    select
        *,
        max(case when is_session then day end) over fortnight_before as previous_session,
        max(case when is_provisional then day end) over fortnight_before as last_provisional,
        min(case when is_session then day end)
            over (order by day rows between 1 following and 14 following) as next_session,
        bool_or(is_provisional) over (order by day rows between 1 preceding and 1 following)
            as is_beside_provisional
    from days
    window fortnight_before as (order by day rows between 14 preceding and 1 preceding)
)

select
    today.day,
    today.is_session,
    today.is_provisional,
    today.is_proven,
    today.previous_session,
    today.next_session,
    previous.previous_session as session_before,
    -- The previous session would be another day if this one were wrong.
    case when today.last_provisional >= today.previous_session then today.last_provisional end
        as provisional_date,
    previous.is_beside_provisional as is_near_provisional,
    coalesce(previous.is_in_known_year, false) as is_known_year
from with_neighbours as today
left join with_neighbours as previous on today.previous_session = previous.day
