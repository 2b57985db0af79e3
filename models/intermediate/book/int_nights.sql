with dates as (
    select
        held.position_date,
        -- A whole night's positions outweigh a provisional holiday, but no certain one.
        calendar.is_session or (calendar.is_provisional and count(*) over () = 1) as is_session,
        calendar.previous_session,
        min(held.source_file) as source_file
    from {{ ref('exdate', 'int_held_symbols') }} as held
    inner join {{ ref('exdate', 'int_calendar') }} as calendar on held.position_date = calendar.day
    group by
        held.position_date, calendar.is_session, calendar.is_provisional, calendar.previous_session
),

attempts as (
    select * from {{ ref('exdate', 'stg_earlier_attempts') }}
),

-- A run of format 1 has no number, and kept no record of what was held.
recorded as (
    select distinct position_date from attempts
    where has_passed and run_number is not null
),

last_nights as (
    select
        dates.position_date,
        max(recorded.position_date) as last_night
    from dates
    inner join recorded on dates.position_date > recorded.position_date
    where dates.is_session
    group by dates.position_date
),

replaced as (
    select
        position_date,
        run_id,
        bool_or(has_passed) over (partition by position_date) as was_published,
        row_number() over (
            partition by position_date order by run_number desc nulls last, run_at desc
        ) as recency
    from attempts
)

select
    dates.*,
    -- The date from which actions are upcoming. A row dated on a closed day does not move it.
    coalesce(
        max(case when dates.is_session then dates.position_date end) over (),
        max(dates.position_date) over ()
    ) as latest_date,
    -- The night run before this one, unless this input has that night or a later one itself.
    case
        when last_nights.last_night > coalesce(
            lag(dates.position_date)
                over (partition by dates.is_session order by dates.position_date),
            date '1900-01-01'
        ) then last_nights.last_night
    end as last_night,
    replaced.run_id as earlier_run_id,
    coalesce(replaced.was_published, false) as is_restated
from dates
left join last_nights on dates.position_date = last_nights.position_date
left join replaced on dates.position_date = replaced.position_date and replaced.recency = 1
