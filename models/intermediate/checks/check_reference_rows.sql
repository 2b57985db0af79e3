{% set nowhere = {'position_date': 'null', 'ex_date': 'null'} %}

with calendar as (
    select
        *,
        cast(null as string) as symbol,
        bool_and(is_session) over (partition by calendar_date, is_official) as is_session_in_all
    from {{ ref('exdate', 'stg_calendar') }}
)

select {{ exdate.problem('bad_date', 'date', 'written_date', **nowhere) }} from calendar
where calendar_date is null
union all
select {{ exdate.problem('bad_calendar_kind', 'kind', **nowhere) }} from calendar
where is_session is null
union all
select
    {{ exdate.problem(
        'sources_disagree', 'kind', detail="'Another row has ' || calendar_date || ' as closed.'", **nowhere
    ) }}
from calendar
where is_session and not is_session_in_all
union all
select
    {{ exdate.problem(
        'bad_date', 'change_date', 'written_change_date', symbol='old_symbol', **nowhere
    ) }}
from {{ ref('exdate', 'stg_symbol_changes') }}
where
    change_date is null
    and old_symbol in (select held.symbol from {{ ref('exdate', 'int_held_symbols') }} as held)
