with source as (
    {{ exdate.input_table('calendar') }}
),

dates as (
    {{ exdate.date_spellings('calendar', ['date']) }}
),

typed as (
    select
        source.*,
        dates.calendar_date,
        -- Only a word that names a session opens a day: a misspelt "closed" must not.
        case
            when lower(source.kind) in ('closed', 'holiday') then false
            when
                {{ exdate.matches('lower(source.kind)', '^(no|non|not)[^a-z]|holiday|closed') }}
                then null
            when {{ exdate.matches(
                'lower(source.kind)', 'session|^(open|trading|special|muhurat|weekend|budget|normal)'
            ) }} then true
        end as is_session
    from source
    left join dates on source.date = dates.spelling
)

select
    source_file,
    source_line,
    calendar_date,
    is_session,
    concat_ws(
        '',
        case when calendar_date is null then {{ exdate.fault('bad_date', 'date') }} end,
        case
            when is_session is null then {{ exdate.fault('bad_calendar_kind', 'kind') }}
            when is_session and not bool_and(is_session) over (partition by calendar_date)
                then {{ exdate.fault(
                    'sources_disagree', 'kind', detail="'Another row has this date as closed.'"
                ) }}
        end
    ) as faults
from typed
