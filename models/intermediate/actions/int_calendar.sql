with words as (
    select * from {{ ref('exdate', 'int_calendar_words') }}
),

best_words as (
    select
        calendar_date,
        min_by(is_session, precedence) as is_session,
        min_by(is_provisional, precedence) as is_provisional
    from words
    group by calendar_date
),

known_years as (
    select distinct year(calendar_date) as calendar_year from words
    where precedence > 1
),

position_dates as (
    select
        position_date,
        count(*) over () = 1 as is_only_date
    from {{ ref('exdate', 'int_held_symbols') }}
    group by position_date
),

asked as (
    select ex_date as day from {{ ref('exdate', 'stg_corporate_actions') }}
    union distinct
    select ex_date as day from {{ ref('exdate', 'stg_circulars') }}
    union distinct
    select position_date as day from position_dates
    union distinct
    select calendar_date as day from words
    where precedence = 1
),

fortnights as (
    select
        asked.day,
        asked.day - offsets.days_back as calendar_date
    from asked
    cross join (
        values (0), (1), (2), (3), (4), (5), (6), (7), (8), (9), (10), (11), (12), (13), (14)
    ) as offsets (days_back)
    where asked.day is not null
),

days as (
    select
        fortnights.day,
        fortnights.calendar_date,
        coalesce(best_words.is_provisional, false) as is_provisional,
        case
            -- A whole night's positions outweigh a provisional holiday, but no certain one.
            when best_words.is_provisional and position_dates.is_only_date then true
            when best_words.is_session is not null then best_words.is_session
            else fixed.reason is null and not {{ exdate.is_weekend('fortnights.calendar_date') }}
        end as is_session
    from fortnights
    left join best_words on fortnights.calendar_date = best_words.calendar_date
    left join position_dates on fortnights.calendar_date = position_dates.position_date
    left join {{ ref('exdate', 'fixed_holidays') }} as fixed
        on
            month(fortnights.calendar_date) = fixed.month_of_year
            and day(fortnights.calendar_date) = fixed.day_of_month
),

with_previous as (
    select
        *,
        max(case when is_session and calendar_date < day then calendar_date end)
            over (partition by day) as previous_session
    from days
)

select
    day,
    previous_session,
    bool_or(is_session and calendar_date = day) as is_session,
    max(calendar_date) filter (where is_session and calendar_date < previous_session)
        as session_before,
    -- The previous session would be another day if this one were wrong.
    max(calendar_date) filter (
        where is_provisional and calendar_date >= previous_session and calendar_date < day
    ) as provisional_date,
    bool_or(is_provisional and calendar_date between previous_session - 1 and previous_session + 1)
        as is_near_provisional,
    bool_or(known_years.calendar_year is not null) as is_known_year
from with_previous
left join known_years on year(with_previous.previous_session) = known_years.calendar_year
group by day, previous_session
