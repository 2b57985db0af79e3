select
    run_id,
    run_at,
    run_number,
    position_date,
    is_restated
from {{ ref('exdate', 'int_published_dates') }}
where position_date is not null
