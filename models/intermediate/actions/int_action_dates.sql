with actions as (
    select * from {{ ref('exdate', 'int_action_terms') }}
),

bundled_calendar as (
    select * from {{ ref('exdate', 'trading_calendar') }}
),

own_calendar as (
    select
        calendar_date,
        bool_and(is_session) as is_session
    from {{ ref('exdate', 'stg_calendar') }}
    group by calendar_date
),

calendar_years as (
    select year(calendar_date) as calendar_year from bundled_calendar
    union distinct
    select year(calendar_date) as calendar_year from own_calendar
),

holdings as (
    select
        position_date,
        symbol,
        sum(case when standing = 'open' then positions else 0 end) as open_positions,
        sum(case when standing = 'expiring' then positions else 0 end) as expiring_positions,
        sum(case when standing = 'unloaded' then positions else 0 end) as unloaded_positions
    from {{ ref('exdate', 'int_position_counts') }}
    group by position_date, symbol
),

position_dates as (
    select distinct position_date from holdings
),

days_before as (
    select distinct
        actions.ex_date,
        actions.ex_date - offsets.days_back as calendar_date
    from actions
    cross join (
        values (1), (2), (3), (4), (5), (6), (7), (8), (9), (10), (11), (12), (13), (14)
    ) as offsets (days_back)
),

days as (
    select
        days_before.ex_date,
        days_before.calendar_date,
        position_dates.position_date is not null as has_positions,
        coalesce(
            own_calendar.is_session,
            bundled_calendar.is_session,
            not {{ exdate.is_weekend('days_before.calendar_date') }}
        ) as is_session
    from days_before
    left join own_calendar on days_before.calendar_date = own_calendar.calendar_date
    left join bundled_calendar on days_before.calendar_date = bundled_calendar.calendar_date
    left join position_dates on days_before.calendar_date = position_dates.position_date
),

-- Positions that bear a date prove that it was a session.
previous_sessions as (
    select
        ex_date,
        max(calendar_date) as session_date,
        max_by(is_session, calendar_date) as is_calendar_session
    from days
    where is_session or has_positions
    group by ex_date
),

dated as (
    select
        actions.symbol,
        actions.ex_date,
        actions.is_closure,
        actions.is_listed,
        coalesce(actions.last_cum_date, previous_sessions.session_date) as last_cum_date,
        case
            when actions.last_cum_date is not null then 'published'
            when previous_sessions.is_calendar_session then 'calendar'
            else 'positions'
        end as last_cum_date_source
    from actions
    left join previous_sessions on actions.ex_date = previous_sessions.ex_date
),

week_before as (
    select
        dated.symbol,
        dated.ex_date,
        max(holdings.position_date) as other_position_date
    from dated
    inner join holdings
        on
            dated.symbol = holdings.symbol
            and holdings.position_date between dated.ex_date - 7 and dated.ex_date
    where
        holdings.open_positions > 0
        -- Positions of the ex-date itself suggest that the last cum date was typed as the ex-date.
        and (holdings.position_date < dated.ex_date or not dated.is_listed)
    group by dated.symbol, dated.ex_date
)

select
    dated.symbol,
    dated.ex_date,
    dated.last_cum_date,
    dated.last_cum_date_source,
    position_dates.position_date,
    calendar_years.calendar_year is not null as is_in_calendar,
    cast(coalesce(
        holdings.open_positions
        + case when dated.is_closure then holdings.expiring_positions else 0 end,
        0
    ) as bigint) as positions,
    coalesce(holdings.unloaded_positions > 0, false) as has_unloaded_positions,
    case when holdings.symbol is null then week_before.other_position_date end
        as other_position_date
from dated
left join position_dates on dated.last_cum_date = position_dates.position_date
left join holdings
    on dated.symbol = holdings.symbol and dated.last_cum_date = holdings.position_date
left join week_before on dated.symbol = week_before.symbol and dated.ex_date = week_before.ex_date
left join calendar_years on year(dated.last_cum_date) = calendar_years.calendar_year
