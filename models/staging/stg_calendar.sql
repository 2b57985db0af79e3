with source as (
    {{ exdate.input_table('calendar') }}
),

dates as (
    {{ exdate.date_spellings('calendar', 'date') }}
)

select
    source.source_file,
    source.source_line,
    dates.calendar_date,
    -- Only a word that names a session opens a day: a misspelt "closed" must not.
    case
        when lower(source.kind) in ('closed', 'holiday') then false
        when {{ exdate.matches('lower(source.kind)', '^(no|non|not)[^a-z]|holiday|closed') }}
            then null
        when {{ exdate.matches(
            'lower(source.kind)', 'session|^(open|trading|special|muhurat|weekend|budget|normal)'
        ) }} then true
    end as is_session,
    source.holiday is not null as is_official,
    -- NSE lists Diwali as a holiday, and holds a short session on it all the same.
    coalesce({{ exdate.matches('lower(source.holiday)', '[*]|muhurat|la(x|ksh)mi') }}, false)
        as is_diwali,
    source.date as written_date,
    source.kind
from source
left join dates on source.date = dates.spelling
