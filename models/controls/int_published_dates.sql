-- One error, in the input or in the results, publishes nothing: even under `dbt run`, which has no
-- test to stop it.
-- The row with no date stands for what describes the latest input as a whole.
-- `exdate history` gets that row alone, and only the marts of the market side heed it.
with dates as (
    select
        position_date,
        is_restated
    from {{ ref('exdate', 'int_nights') }}
    union all
    select
        null as position_date,
        false as is_restated
)

select
    dates.position_date,
    dates.is_restated,
    this_run.run_id,
    this_run.run_at,
    this_run.run_number,
    this_run.is_history
from dates
cross join {{ ref('exdate', 'stg_run') }} as this_run
where
    this_run.preview_days is null
    and (dates.position_date is null or not this_run.is_history)
    and not exists (
        select 1 from {{ ref('exdate', 'int_problems') }} as problems
        where problems.severity = 'error'
    )
    and not exists (select 1 from {{ ref('exdate', 'int_check_failures') }})
