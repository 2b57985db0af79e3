select
    run_id,
    run_at,
    position_date,
    is_restated
from {{ ref('exdate', 'int_published_dates') }}
