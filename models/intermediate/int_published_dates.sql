with earlier_attempts as (
    {{ exdate.earlier_rows('run_dates', ['run_id', 'position_date']) }}
),

earlier_runs as (
    {{ exdate.earlier_rows('runs', ['run_id']) }}
),

earlier as (
    select earlier_attempts.position_date
    from earlier_attempts
    inner join earlier_runs on earlier_attempts.run_id = earlier_runs.run_id
),

dates as (
    select distinct position_date
    from {{ ref('exdate', 'int_position_counts') }}
    where position_date is not null
)

-- One error anywhere publishes nothing, even under `dbt run`, which has no test to stop it.
select
    dates.position_date,
    state.run_id,
    state.run_at,
    exists(
        select 1 from earlier
        where earlier.position_date = dates.position_date
    ) as is_restated
from dates
cross join {{ ref('exdate', 'warehouse_state') }} as state
where not exists (
    select 1 from {{ ref('exdate', 'input_problems') }} as problems
    where problems.severity = 'error'
)
