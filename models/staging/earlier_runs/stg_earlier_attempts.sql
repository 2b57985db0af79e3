with attempts as (
    {{ exdate.earlier_rows('run_dates', 'run_id run_number run_at position_date') }}
),

runs as (
    {{ exdate.earlier_rows('runs', 'run_id run_number run_at') }}
)

select
    coalesce(attempts.run_id, runs.run_id) as run_id,
    coalesce(attempts.run_number, runs.run_number) as run_number,
    coalesce(attempts.run_at, runs.run_at) as run_at,
    attempts.position_date,
    runs.run_id is not null as has_passed
from attempts
full outer join runs on attempts.run_id = runs.run_id
