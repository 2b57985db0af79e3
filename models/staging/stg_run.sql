with request as (
    {{ exdate.input_table('request') }}
),

-- Format 1 did not number its runs, so they are counted.
earlier as (
    select greatest(coalesce(max(run_number), 0), count(distinct run_id)) as runs
    from {{ ref('exdate', 'stg_earlier_attempts') }}
)

select
    '{{ invocation_id }}' as run_id,
    '{{ exdate.build_started_at() }}' as run_at,
    cast(earlier.runs + 1 as bigint) as run_number,
    (select max(cast(request.preview_days as int)) from request) as preview_days,
    (select count(nullif(lower(request.is_history), 'false')) > 0 from request) as is_history
from earlier
