with source as (
    {{ exdate.input_with_dates('calendar', 'date') }}
)

select
    source_file,
    source_line,
    typed_date as calendar_date,
    -- Only a word that names a session opens a day: a misspelt "closed" must not.
    case
        when lower(kind) in ('closed', 'holiday') then false
        when {{ exdate.matches('lower(kind)', '^(no|non|not)[^a-z]|holiday|closed') }}
            then null
        when {{ exdate.matches(
            'lower(kind)', 'session|^(open|trading|special|muhurat|weekend|budget|normal)'
        ) }} then true
    end as is_session,
    holiday is not null as is_official,
    -- NSE lists Diwali as a holiday, and holds a short session on it all the same.
    coalesce({{ exdate.matches('lower(holiday)', '[*]|muhurat|la(x|ksh)mi') }}, false)
        as is_diwali,
    date as written_date,
    kind
from source
